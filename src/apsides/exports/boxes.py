"""A part as the only two things that every LMS can mark: a number in a range, and a choice."""

from dataclasses import dataclass
from decimal import Decimal
from math import floor, log10

from ..expressions.units.unit import Unit
from ..grading.grader import compile_key
from ..grading.items import Amounts
from ..grading.types.quantity import QuantityKey
from ..problems.part import Part
from ..problems.variant import Variant
from ..specs.texts.text import Maths, Text
from .distractors import distractors, in_hashed_order

# Canvas rounds to four decimals, which must be a small share of the tolerance.
_FINEST = 2e-3
_LARGEST = 1e6
_ORDINALS = ["smallest", "second smallest", "third smallest", "fourth smallest"]


@dataclass(frozen=True)
class Window:
    value: float
    tolerance: float
    credit: float = 1.0
    say: str = ""

    @property
    def ends(self) -> tuple[float, float]:
        return self.value - self.tolerance, self.value + self.tolerance


@dataclass(frozen=True)
class NumberBox:
    prompt: Text  # says what to type, and in which unit
    key: Window
    mistakes: tuple[Window, ...] = ()
    power: int = 0  # of ten, by which it was rescaled


@dataclass(frozen=True)
class QuizOption:
    text: Text
    right: bool
    credit: float = 0.0  # of a listed mistake
    say: str = ""


@dataclass(frozen=True)
class ChoiceBox:
    options: tuple[QuizOption, ...]
    several: bool = False


Box = NumberBox | ChoiceBox


def decimal_text(value: float) -> str:
    """With no exponent, which not every LMS reads."""
    return f"{Decimal(f'{value + 0.0:.12g}'):f}"


def boxes_for(variant: Variant, part: Part) -> list[Box]:
    """Nothing, if the part cannot be asked in this way."""
    grader = compile_key(part.key)
    key = grader.key
    if part.options:
        return [_choice(part)]
    if isinstance(key, QuantityKey) and part.unit:
        value, turn = key.answer.value, key.tolerance.modulo
        mistakes = [
            Window(own.answer.value, own.tolerance.allowance(own.answer.value), each.credit, each.say)
            for each in grader.mistakes
            if isinstance(own := each.key, QuantityKey) and own.tolerance.dimension == key.tolerance.dimension
        ]
        tolerance = key.tolerance.allowance(value)
        if figures := part.spec.written.figures:  # the key, rounded as asked, must pass
            tolerance = max(
                tolerance, 0.5001 * 10.0 ** (_exponent(value / part.unit.size) + 1 - figures) * part.unit.size
            )
        name = "your answer"
        if turn:
            # A key just under a whole turn would have half its window beyond the stated range.
            start = -turn / 2 if min(value % turn, -value % turn) < tolerance else 0
            value = (value - start) % turn + start
            name += f", between {start / part.unit.size:.4g} and {(start + turn) / part.unit.size:.4g},"
        return [_number(name, part.unit, Window(value, tolerance), mistakes)]
    if isinstance(items := getattr(key, "items", None), Amounts) and part.unit and 0 < items.count <= 4:
        windows = list(map(Window, items.values, items.allowances))
        if part.type == "vector":
            names = [f"the {ordinal} component" for ordinal in ("first", "second", "third", "fourth")]
        else:
            windows.sort(key=lambda window: window.value)
            names = [f"the {ordinal} value" for ordinal in (*_ORDINALS[: items.count - 1], "largest")]
        return [_number(name, part.unit, window, []) for name, window in zip(names, windows, strict=False)]
    wrong = [QuizOption(_full_size(text), False, say=say) for text, say in distractors(variant, part)]
    options = in_hashed_order(
        [QuizOption(_full_size(part.printed_answer), True), *wrong], variant.seed, part.id
    )
    return [ChoiceBox(tuple(options))] if len(options) > 2 else []


def _full_size(text: Text) -> Text:
    """Options differ in small ways, which an inline fraction would hide."""
    return Text(tuple(Maths(rf"\displaystyle {p.latex}") if isinstance(p, Maths) else p for p in text.pieces))


def _choice(part: Part) -> ChoiceBox:
    answer = part.key["answer"]
    slips = {each["answer"]: each for each in part.key.get("mistakes", ()) if not part.takes_several}
    options = (
        QuizOption(
            text,
            plain in answer if part.takes_several else plain == answer,
            slip.get("credit", 0),
            slip.get("say", ""),
        )
        for text, plain in zip(part.options, part.key["options"], strict=True)
        for slip in [slips.get(plain, {})]
    )
    return ChoiceBox(tuple(options), part.takes_several)


def _exponent(value: float) -> int:
    return floor(log10(abs(value))) if value else 0


def _number(name: str, unit: Unit, key: Window, mistakes: list[Window]) -> NumberBox:
    """In the part's unit, times a power of a thousand where the LMS would spoil the plain number."""
    value, tolerance, power = key.value / unit.size, key.tolerance / unit.size, 0
    if abs(value) >= _LARGEST or 0 < tolerance < _FINEST:
        power = 3 * (_exponent(value or tolerance) // 3)
        while 0 < tolerance / 10.0**power < _FINEST:
            power -= 3
    size = unit.size * 10.0**power
    stated: tuple[str | Maths, ...]
    if power:
        stated = (" in units of ", Maths(f"10^{{{power}}}{unit.after_number(latex=True)}"))
    else:
        stated = (
            (" in ", "degrees" if unit.text == "deg" else Maths(unit.latex))
            if unit.factors
            else (" as a plain decimal",)
        )
    key, *scaled = (Window(w.value / size, w.tolerance / size, w.credit, w.say) for w in (key, *mistakes))
    return NumberBox(
        Text((f"Give {name}", *stated, ", with no unit typed." if unit.factors else ".")),
        key,
        tuple(scaled),
        power,
    )
