"""A spec with every formula and text parsed: what a problem is made from."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..errors import Place
from ..expressions.units.unit import Unit
from ..grading.declarations import InSpec, Syntax
from ..grading.formulas.symbols import Symbol
from .figures import FigureSpec
from .formulas import Formula
from .givens import Source
from .part_types import AnyType
from .schema import Marking, QuestionSchema, SpecSchema
from .situations import Situation
from .texts.templates import Template
from .yaml_file import Document

Situations = Mapping[str, Situation]  # by name; the main one has none


@dataclass(frozen=True)
class DeclaredSymbol:
    symbol: Symbol
    json: dict[str, Any]


@dataclass(frozen=True)
class OptionSpec:
    label: str
    text: Template
    right: Formula
    verify: Formula | None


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
    when: Formula | None
    ask: Template
    answer: tuple[Formula, ...]
    options: tuple[OptionSpec, ...]
    answer_text: Template | None
    own_options: Mapping[str, Any]  # those of its type's key that the schema does not list
    verify: tuple[Formula, ...]
    unit: Unit | None
    symbols: Mapping[str, DeclaredSymbol]
    assume: tuple[Formula, ...]
    situations: Situations
    mistakes: tuple[MistakeSpec, ...]
    hints: tuple[Template, ...]
    solution: Template | None
    figure: FigureSpec | None
    solution_figure: FigureSpec | None

    @property
    def in_spec(self) -> InSpec:
        return self.answer_type.in_spec

    @property
    def syntax(self) -> Syntax:
        return self.in_spec.syntax

    def texts(self) -> Iterator[Template]:
        yield from (self.ask, *self.hints, *(o.text for o in self.options), *(m.say for m in self.mistakes))
        yield from filter(None, [self.answer_text, *(mistake.answer_text for mistake in self.mistakes)])
        if self.solution:
            yield self.solution


@dataclass(frozen=True)
class Spec:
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
    parts: tuple[tuple[PartSpec, ...], ...]  # the forms of each part, in the order in which they are tried
    places: Mapping[str, Place] = field(default_factory=dict)  # where each name is defined


def marking_options(*schemas: Marking) -> dict[str, Any]:
    """The options that the shapes set, as a key holds them. Later shapes win."""
    options: dict[str, Any] = {}
    for written in schemas:
        own = written.model_dump(include=set(Marking.model_fields), exclude_none=True)
        options |= own | ({"credit": options.get("credit", {}) | own["credit"]} if "credit" in own else {})
    return options
