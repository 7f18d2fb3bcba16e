"""One part of a variant."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..expressions.units.unit import Unit
from ..specs.figures import Figure
from ..specs.spec import PartSpec
from ..specs.texts.text import Text


@dataclass(frozen=True)
class Part:
    id: str
    type: str
    points: float
    ask: Text
    key: Mapping[str, Any]
    answer: str  # text that the grader accepts
    printed_answer: Text
    solution: Text
    hints: tuple[Text, ...]
    options: tuple[Text, ...]
    unit: Unit | None
    figure: Figure | None
    solution_figure: Figure | None
    spec: PartSpec = field(repr=False, compare=False)

    @property
    def takes_several(self) -> bool:
        return isinstance(self.key["answer"], list)

    def to_json(self, *, solutions: bool) -> dict[str, Any]:
        data: dict[str, Any] = {
            "id": self.id,
            "type": self.type,
            "ask": self.ask.markdown,
            "points": self.points,
        }
        if self.figure:
            data["figure"] = self.figure.alt
        if self.options:
            data |= {"options": [option.markdown for option in self.options], "several": self.takes_several}
        if solutions:
            data |= {"key": self.key, "answer": self.answer, "solution": self.solution.markdown}
            data["hints"] = [hint.markdown for hint in self.hints]
        return data
