"""A part as the only two things that every LMS can mark: a number in a range, and a choice."""

from dataclasses import dataclass
from decimal import Decimal
from math import floor, log10

from ..expressions.units.unit import NO_UNIT, Unit
from ..grading.declarations import AskedNumber, AsNumbers, AsOptions, AsPickTheFormula, InQuiz, Window
from ..problems.part import Part
from ..problems.variant import Variant
from ..specs.texts.text import Maths, Text
from .distractors import distractors, in_hashed_order

# Canvas rounds to four decimals, which must be a small share of the tolerance.
_FINEST = 2e-3
_LARGEST = 1e6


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
    match in_quiz(part):
        case AsNumbers(numbers):
            return [_number_box(number, part.unit or NO_UNIT) for number in numbers]
        case AsOptions() as asked:
            return [_choice_box(asked, part)]
        case AsPickTheFormula():
            return _pick_the_formula(variant, part)
    return []


def in_quiz(part: Part) -> InQuiz:
    return part.grader.answer.in_quiz(part.unit, part.grader.mistakes)


def _pick_the_formula(variant: Variant, part: Part) -> list[Box]:
    """With only one wrong option, a guess would earn too much."""
    wrong = [QuizOption(_full_size(text), False, say=say) for text, say in distractors(variant, part)]
    if len(wrong) < 2:
        return []
    right = QuizOption(_full_size(part.printed_answer), True)
    return [ChoiceBox(tuple(in_hashed_order([right, *wrong], variant.seed, part.id)))]


def _full_size(text: Text) -> Text:
    """Options differ in small ways, which an inline fraction would hide."""
    return Text(tuple(Maths(rf"\displaystyle {p.latex}") if isinstance(p, Maths) else p for p in text.pieces))


def _choice_box(asked: AsOptions, part: Part) -> ChoiceBox:
    """An option that the part itself prints keeps its maths."""
    printed = {text.plain: text for text in part.options}
    options = [
        QuizOption(
            printed.get(option.text) or Text((option.text,)), option.is_right, option.credit, option.say
        )
        for option in asked.options
    ]
    return ChoiceBox(tuple(options), asked.several)


def _exponent(value: float) -> int:
    return floor(log10(abs(value))) if value else 0


def _number_box(number: AskedNumber, unit: Unit) -> NumberBox:
    """In the part's unit, times a power of a thousand where the LMS would spoil the plain number."""
    name, key, mistakes = number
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
