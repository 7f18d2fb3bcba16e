"""One problem with one set of numbers."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

from ..grading.declarations import LineReading
from ..grading.number_text import Response
from ..specs.figures import Figure
from ..specs.scope import Scope
from ..specs.texts.text import Text
from .marking import Result, check_labels, mark
from .notation import Notation
from .part import Part


@dataclass(frozen=True)
class Given:
    """A drawn value, and how it is printed."""

    value: float | str  # in SI
    text: str


@dataclass(frozen=True)
class Variant:
    """What one student is asked, with the keys to mark it by."""

    problem: str
    seed: int
    title: str
    given: Mapping[str, Given]
    statement: Text
    figure: Figure | None
    parts: tuple[Part, ...]
    notation: Notation
    scope: Scope = field(repr=False, compare=False)

    @property
    def points(self) -> float:
        return sum(part.points for part in self.parts)

    def figures(self) -> list[Figure]:
        """Every figure, those of the solutions too."""
        figures = [self.figure]
        for part in self.parts:
            figures += [part.figure, part.solution_figure]
        return [figure for figure in figures if figure]

    def mark(self, responses: Mapping[str, Any], *, diagnose: bool = True) -> Result:
        """Marks responses, given by part: `{"a": "7.66 km/s"}`. A part left out is blank."""
        result = mark(self.scope, self.parts, responses, diagnose=diagnose)
        if not self.notation.printed:
            return result
        verdicts = {}
        for label, verdict in result.parts.items():
            lines = tuple(line._replace(read_as=self.notation.latex(line.read_as)) for line in verdict.lines)
            read_as = self.notation.latex(verdict.read_as)
            if read_as != verdict.read_as or lines:
                verdict = replace(verdict, read_as=read_as, lines=lines)
            verdicts[label] = verdict
        return replace(result, parts=verdicts)

    def preview(self, label: str, response: Response) -> tuple[str, str]:
        """How a response to a part would be read, as LaTeX, or else why it cannot be."""
        read_as, why = self._part(label).grader.preview(response)
        return self.notation.latex(read_as), why

    def preview_lines(self, label: str, response: Response) -> list[LineReading]:
        """The same for each line of a derivation. It is empty for any other part."""
        lines = self._part(label).grader.preview_lines(response)
        return [line._replace(read_as=self.notation.latex(line.read_as)) for line in lines]

    def _part(self, label: str) -> Part:
        check_labels(self.parts, [label])
        return next(part for part in self.parts if part.id == label)

    def to_json(self, *, solutions: bool = False) -> dict[str, Any]:
        """Without `solutions`, it holds no key, answer, solution or hint."""
        data: dict[str, Any] = {
            "problem": self.problem,
            "seed": self.seed,
            "title": self.title,
            "given": {name: {"value": given.value, "text": given.text} for name, given in self.given.items()},
            "statement": self.statement.markdown,
        }
        if self.figure:
            data["figure"] = self.figure.alt
        data["parts"] = [part.to_json(solutions=solutions) for part in self.parts]
        return data
