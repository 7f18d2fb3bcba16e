"""A spec with every formula and text parsed: what a problem is made from."""

from collections.abc import Hashable, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..errors import Place
from ..expressions.units.unit import Unit
from ..grading.declarations import InSpec, Syntax
from ..grading.formulas.symbols import Symbol
from .any_numbers import SharedFacts
from .figures import FigureSpec
from .formulas import Formula
from .givens import Source
from .part_types import AnyType
from .schema import CreditSchema, Marking, QuestionSchema, SpecSchema
from .situations import Situation
from .texts.templates import Template
from .yaml_file import Document

Situations = Mapping[str, Situation]  # by name; the main one has none

_MARKING_OPTIONS = tuple(Marking.model_fields)
_KINDS_OF_CREDIT = tuple(CreditSchema.model_fields)


@dataclass(frozen=True)
class DeclaredSymbol:
    symbol: Symbol
    json: dict[str, Any]  # its declaration, as a key holds it


@dataclass(frozen=True)
class OptionSpec:
    """One option of a choice."""

    label: str
    text: Template
    right: Formula  # the condition under which it is right
    verify: Formula | None  # the same, by a second route


@dataclass(frozen=True)
class MistakeSpec:
    """Its answer is in `answer`, `options` or `answer_text`, as the part's own is."""

    answer: tuple[Formula, ...]
    options: tuple[int, ...]
    answer_text: Template | None
    say: Template
    credit: float
    place: Place


@dataclass(frozen=True)
class CriterionSpec:
    """One line of a rubric."""

    text: Template
    points: float


@dataclass(frozen=True)
class StatedEquation:
    """A law or a definition."""

    formula: Formula
    is_approximate: bool


WorkingLine = tuple[str | Formula, ...]  # text, and the values to put into it


@dataclass(frozen=True)
class DerivationSpec:
    laws: tuple[StatedEquation, ...]
    definitions: tuple[StatedEquation, ...]
    working: tuple[WorkingLine, ...]
    working_place: Place

    def equations(self) -> list[Formula]:
        return [equation.formula for equation in (*self.laws, *self.definitions)]

    def inserts(self) -> list[Formula]:
        return [piece for line in self.working for piece in line if isinstance(piece, Formula)]


@dataclass(frozen=True)
class PartSpec:
    """A part, in one of its cases.

    By its type's syntax, the answer is in `answer` (a formula for each component or member), in `options`, or in
    `answer_text`. The other two are empty.
    """

    label: str
    answer_type: AnyType
    points: float
    place: Place
    written: QuestionSchema
    when: Formula | None  # None for the part as it stands, which applies if no case does
    lead_in: Template | None  # on a first sub-part. Like the statement, it sees only the spec's own names
    ask: Template
    answer: tuple[Formula, ...]
    options: tuple[OptionSpec, ...]
    answer_text: Template | None
    own_options: Mapping[str, Any]  # those of its type's key that the schema does not list
    derivation: DerivationSpec | None
    verify: tuple[Formula, ...]
    measurements: Mapping[str, Formula]  # in place of `verify`: how symbols are measured on the motion
    unit: Unit | None
    symbols: Mapping[str, DeclaredSymbol]
    assume: tuple[Formula, ...]
    situations: Situations
    mistakes: tuple[MistakeSpec, ...]
    hints: tuple[Template, ...]
    solution: Template | None
    rubric: tuple[CriterionSpec, ...]
    figure: FigureSpec | None
    solution_figure: FigureSpec | None

    def __hash__(self) -> int:
        return hash(self.label)

    @property
    def in_spec(self) -> InSpec:
        return self.answer_type.in_spec

    @property
    def syntax(self) -> Syntax:
        return self.in_spec.syntax

    def texts(self) -> Iterator[Template]:
        """Every text of the part that a student may see."""
        yield self.ask
        yield from self.hints
        for option in self.options:
            yield option.text
        for mistake in self.mistakes:
            yield mistake.say
        if self.answer_text:
            yield self.answer_text
        for mistake in self.mistakes:
            if mistake.answer_text:
                yield mistake.answer_text
        if self.solution:
            yield self.solution
        for criterion in self.rubric:
            yield criterion.text


@dataclass(frozen=True)
class Spec:
    """A whole problem, before any values are drawn. `written` is what its author wrote, as text."""

    document: Document
    written: SpecSchema
    sources: tuple[Source, ...]
    constants: Mapping[str, str]  # the LaTeX symbol of each
    symbols: Mapping[str, DeclaredSymbol]
    lets: Mapping[str, Formula]
    require: tuple[Formula, ...]
    situations: Situations
    statement: Template
    figure: FigureSpec | None
    parts: tuple[tuple[PartSpec, ...], ...]  # the cases of each part, in the order in which they are tried
    places: Mapping[str, Place] = field(default_factory=dict)  # where each name is defined
    ones: tuple[str, ...] = ()  # the constants that `natural_units` sets to 1; they are among the `lets`
    shared_facts: dict[Hashable, SharedFacts] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )


def _set_in(written: object, names: tuple[str, ...]) -> dict[str, Any]:
    return {name: value for name in names if (value := getattr(written, name)) is not None}


def marking_options(*schemas: Marking) -> dict[str, Any]:
    """The marking options that an exam, a spec and a part set, as a key holds them. Later ones win."""
    options: dict[str, Any] = {}
    for written in schemas:
        own = _set_in(written, _MARKING_OPTIONS)
        if "credit" in own:
            own["credit"] = options.get("credit", {}) | _set_in(own["credit"], _KINDS_OF_CREDIT)
        options |= own
    return options
