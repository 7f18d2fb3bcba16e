"""A part's answer for one draw, in each syntax that an author may write it in."""

import re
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
from .derivations import working_text
from .keys import MistakenAnswer, Options, mistaken_formulas
from .printing import Printer

_POINT_AMONG_DIGITS = re.compile(r"(?<=\d)\.(?=\d)")


@dataclass(frozen=True)
class PartAnswer:
    """A part's answer in each form that a variant needs, with its listed mistakes."""

    for_key: Answer
    typed: str  # as a student might give it
    printed: Text
    inserted: Value | str  # what {{ answer }} prints in a solution
    mistakes: Sequence[MistakenAnswer]
    unit: Unit | None = None
    options: tuple[Text, ...] = ()


def answer_from_formulas(printer: Printer, part_spec: PartSpec, marking: Options) -> PartAnswer:
    """For an answer that is worked out: numbers, formulas, an equation or a range."""
    tolerance = marking.get("tolerance")
    written = write_answer(printer.scope, part_spec, part_spec.answer, tolerance)
    typed = written.typed
    if part_spec.derivation:
        typed = working_text(printer.scope, part_spec.derivation, result=written.exact)
        if marking.get("decimal") == "comma":
            typed = _POINT_AMONG_DIGITS.sub(",", typed)
    elif marking.get("decimal") == "comma":
        typed = typed.replace(",", ";").replace(".", ",")
    shown: Value | Maths = written.value
    if not written.value.unicode:
        shown = Maths(written.value.latex)
    return PartAnswer(
        for_key=written.exact,
        typed=typed,
        printed=printer.notation.text(Text((shown,))),
        inserted=written.value,
        mistakes=mistaken_formulas(printer.scope, part_spec, tolerance),
        unit=written.unit,
    )


def answer_from_text(printer: Printer, part_spec: PartSpec) -> PartAnswer:
    """For an answer in words, which the part's type reads for itself."""
    text = printer.fill(part_spec.answer_text)
    mistakes = [MistakenAnswer(each, printer.fill(each.answer_text).plain) for each in part_spec.mistakes]
    printed = text
    if part_spec.in_spec.is_marked_by_hand and not text:
        printed = Text(("Marked by hand.",))
    return PartAnswer(
        for_key=text.plain,
        typed=text.plain,
        printed=printed,
        inserted=text.with_images_in_words().markdown,
        mistakes=mistakes,
    )


def answer_from_options(printer: Printer, part_spec: PartSpec, shuffle_seed: int | None) -> PartAnswer:
    """The options keep the author's order unless there is a seed to shuffle them by."""
    texts = [printer.fill(option.text) for option in part_spec.options]
    order = _printed_order(part_spec, shuffle_seed)
    options = tuple(texts[at] for at in order)
    right = _right_options(printer.scope, part_spec)
    right_as_printed = sorted(order.index(at) for at in right)

    def named(places: Sequence[int]) -> Answer:
        names = [texts[at].plain for at in places]
        if _takes_several(part_spec):
            return names
        return names[0]

    return PartAnswer(
        for_key=named(right),
        typed=", ".join(map(_letter, right_as_printed)),
        printed=_lettered(options, right_as_printed),
        inserted="; ".join(texts[at].with_images_in_words().markdown for at in right),
        mistakes=[MistakenAnswer(mistake, named(mistake.options)) for mistake in part_spec.mistakes],
        options=options,
    )


def _printed_order(part_spec: PartSpec, shuffle_seed: int | None) -> list[int]:
    """The options' places in the spec, in the order in which they are printed."""
    order = list(range(len(part_spec.options)))
    if shuffle_seed is not None:
        order.sort(key=lambda at: sha256(f"{shuffle_seed}/{part_spec.label}/{at}".encode()).digest())
    return order


def _right_options(scope: Scope, part_spec: PartSpec) -> list[int]:
    """The places in the spec of the options that are right for this draw."""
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
        if not printed:
            gap = ""
        elif printed.plain.endswith("."):
            gap = " "
        else:
            gap = "; "
        printed += Text((f"{gap}{_letter(place)} ", *options[place].pieces))
    return printed
