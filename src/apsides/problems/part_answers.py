"""A part's answer for one draw, in each syntax that an author may write it in."""

from collections.abc import Sequence
from dataclasses import dataclass
from hashlib import sha256
from string import ascii_uppercase

from ..errors import SpecError
from ..expressions.units.unit import Unit
from ..grading.key import Answer
from ..specs.scope import Scope
from ..specs.spec import PartSpec
from ..specs.texts.text import Maths, Text, Value
from .answers import write_answer
from .keys import MistakenAnswer, Options, mistaken_formulas
from .printing import Printer


@dataclass(frozen=True)
class PartAnswer:
    for_key: Answer
    typed: str  # as a student might give it
    printed: Text
    inserted: Value | str  # what {{ answer }} prints in a solution
    mistakes: Sequence[MistakenAnswer]
    unit: Unit | None = None
    options: tuple[Text, ...] = ()


def answer_from_formulas(printer: Printer, part_spec: PartSpec, marking: Options) -> PartAnswer:
    tolerance = marking.get("tolerance")
    written = write_answer(printer.scope, part_spec, part_spec.answer, tolerance)
    typed = written.typed
    if marking.get("decimal") == "comma":
        typed = typed.replace(",", ";").replace(".", ",")
    shown = written.value if written.value.unicode else Maths(written.value.latex)
    return PartAnswer(
        for_key=written.exact,
        typed=typed,
        printed=printer.notation.text(Text((shown,))),
        inserted=written.value,
        mistakes=mistaken_formulas(printer.scope, part_spec, tolerance),
        unit=written.unit,
    )


def answer_from_text(printer: Printer, part_spec: PartSpec) -> PartAnswer:
    text = printer.fill(part_spec.answer_text)
    mistakes = [MistakenAnswer(each, printer.fill(each.answer_text).plain) for each in part_spec.mistakes]
    return PartAnswer(text.plain, text.plain, text, text.markdown, mistakes)


def answer_from_options(printer: Printer, part_spec: PartSpec, shuffle_seed: int | None) -> PartAnswer:
    """The options keep the author's order unless there is a seed to shuffle them by."""
    texts = [printer.fill(option.text) for option in part_spec.options]
    order = list(range(len(texts)))
    if shuffle_seed is not None:
        order.sort(key=lambda at: sha256(f"{shuffle_seed}/{part_spec.label}/{at}".encode()).digest())
    options = tuple(texts[at] for at in order)
    right = _right_options(printer.scope, part_spec)
    right_as_printed = sorted(order.index(at) for at in right)

    def named(places: Sequence[int]) -> Answer:
        names = [texts[at].plain for at in places]
        return names if _takes_several(part_spec) else names[0]

    return PartAnswer(
        for_key=named(right),
        typed=", ".join(map(_letter, right_as_printed)),
        printed=_lettered(options, right_as_printed),
        inserted="; ".join(texts[at].markdown for at in right),
        mistakes=[MistakenAnswer(mistake, named(mistake.options)) for mistake in part_spec.mistakes],
        options=options,
    )


def _right_options(scope: Scope, part_spec: PartSpec) -> list[int]:
    right = [at for at, option in enumerate(part_spec.options) if scope.holds(option.right)]
    if not right:
        raise SpecError(
            part_spec.place, "no option is right for these givens. Mend the conditions, or add a `require`."
        )
    if len(right) > 1 and not _takes_several(part_spec):
        raise SpecError(
            part_spec.place, "more than one option is right. Mend the conditions, or set `several: true`."
        )
    return right


def _takes_several(part_spec: PartSpec) -> bool:
    if part_spec.written.several is not None:
        return part_spec.written.several
    return isinstance(part_spec.written.answer, list)


def _letter(place: int) -> str:
    return f"({ascii_uppercase[place]})"


def _lettered(options: Sequence[Text], places: Sequence[int]) -> Text:
    """As in "(A) the period; (C) the energy"."""
    printed = Text()
    for place in places:
        gap = ""
        if printed:
            gap = " " if printed.plain.endswith(".") else "; "
        printed += Text((f"{gap}{_letter(place)} ", *options[place].pieces))
    return printed
