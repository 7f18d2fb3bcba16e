"""Reading an answer as an author writes it: one formula, a list of them, a text, or some options."""

from ...errors import Place, SpecError, did_you_mean
from ...expressions.reading.normalize import normalize
from ...expressions.reading.units import parse_unit
from ...expressions.tree import Measure, Negative, Node, Product
from ...grading.declarations import Syntax
from ...grading.responses.trimming import bracketed_list, cut
from ..formulas import Formula, blame
from ..part_types import AnyType
from ..schema import AnswerSchema
from ..texts.templates import Template
from ..yaml_file import Trail
from .fields import FieldReader

AnswerOrVerify = AnswerSchema | dict[str, str]


def read_answer_text(
    reader: FieldReader, answer: AnswerSchema, answer_type: AnyType, trail: Trail
) -> Template | None:
    """None, unless this type's answers are texts."""
    if answer_type.in_spec.syntax is not Syntax.TEXT:
        return None
    if not isinstance(answer, str):
        reader.faults.refuse(reader.place(trail), f"a {answer_type.name} has one text here, not a list.")
        return None
    return reader.template(answer, trail)


def read_answer_formulas(
    reader: FieldReader, answer: AnswerOrVerify, answer_type: AnyType, trail: Trail
) -> tuple[Formula, ...]:
    """A formula for each component or member. There are none if this type's answers are not formulas."""
    if not answer_type.in_spec.has_formulas:
        return ()
    with reader.faults.noting():
        return _read_formulas(reader, answer, answer_type, trail)
    return (Formula.unreadable(reader.place(trail)),)


def _read_formulas(
    reader: FieldReader, answer: AnswerOrVerify, answer_type: AnyType, trail: Trail
) -> tuple[Formula, ...]:
    place = reader.place(trail)
    if not answer_type.in_spec.is_list:
        if not isinstance(answer, str):
            reason = f"a {answer_type.name} has one formula here. For a list, set `type: vector` or `set`."
            raise SpecError(place, reason)
        return (reader.formula(answer, trail),)
    if not isinstance(answer, str):
        return reader.formulas(list(answer), trail)
    with blame(place):
        trees = _read_list(reader, normalize(answer), trail)
    return tuple(Formula(tree, place) for tree in trees)


def _read_list(reader: FieldReader, text: str, trail: Trail) -> list[Node]:
    """The items of `a, b`, of `{a, b}`, or of `v*(a, b) m/s`, where the factor and the unit go to each."""
    bracketed = None
    if not _starts_as_call(text) and len(cut(text, ",")) <= 1:
        bracketed = bracketed_list(text, ",")
    if not bracketed:
        return _read_items(reader, text.removeprefix("{").removesuffix("}"), trail)

    before, inside, after = bracketed
    trees = _read_items(reader, inside, trail)
    if before == "-":
        trees = [Negative(tree) for tree in trees]
    elif before:
        factor = reader.formula(before.rstrip("*"), trail).tree
        trees = [Product((factor, tree)) for tree in trees]
    if after:
        trees = [Measure(tree, parse_unit(after)) for tree in trees]
    return trees


def _starts_as_call(text: str) -> bool:
    """Whether the brackets are a function's, as in `max(a, b)`, and not a list's, as in `v*(a, b)`."""
    up_to_comma = text.partition(",")[0]
    return text[:1] not in "([{-" and "*(" not in up_to_comma


def _read_items(reader: FieldReader, text: str, trail: Trail) -> list[Node]:
    return [reader.formula(item, trail).tree for item in cut(text, ",")]


def option_numbers(answer: AnswerOrVerify, labels: list[str], place: Place) -> tuple[int, ...]:
    """Where in `labels` each option that the answer names stands, counting from 0."""
    named = [answer] if isinstance(answer, str) else list(answer)
    for label in named:
        if label not in labels:
            raise SpecError(place, f'"{label}" is not one of the options.{did_you_mean(label, labels)}')
    return tuple(labels.index(label) for label in named)
