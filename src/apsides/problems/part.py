"""One part of a variant."""

from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from ..expressions.units.unit import Unit
from ..grading.declarations import OnPage, OnPaper
from ..grading.grader import Grader, compile_key
from ..grading.key import Key, ListedMistake
from ..specs.figures import Figure
from ..specs.part_labels import letter_of, numeral_of, printed_label
from ..specs.spec import PartSpec
from ..specs.texts.text import Text
from .axes import with_curve
from .rubrics import Criterion, rubric_as_list, scaled


@dataclass(frozen=True)
class Part:
    """One question, with its numbers filled in, its key and its solution."""

    id: str  # such as b, or b.ii for a sub-part
    points: float
    lead_in: Text  # what all the sub-parts of a part share; only the first of them has it
    own_ask: Text
    answer_key: Key
    answer: str  # text that the grader accepts
    printed_answer: Text
    solution: Text
    rubric: tuple[Criterion, ...]
    hints: tuple[Text, ...]
    options: tuple[Text, ...]
    unit: Unit | None
    figure: Figure | None
    solution_figure: Figure | None
    spec: PartSpec = field(repr=False, compare=False)
    axes: Figure | None = None  # empty, for an answer that is drawn
    # In a variant that is only for marking, the key is without its listed mistakes until they are needed.
    mistakes_to_come: Callable[[], tuple[ListedMistake, ...]] | None = field(
        default=None, repr=False, compare=False
    )
    working: Text = field(default_factory=Text)  # the lines with which a derivation's solution begins

    @property
    def ask(self) -> Text:
        """The question after any lead-in, so that a program or a template that knows no sub-parts loses nothing."""
        if not self.lead_in:
            return self.own_ask
        return self.lead_in + Text(("\n\n",)) + self.own_ask

    @property
    def label(self) -> str:
        """As it is printed: (b), or (b)(ii)."""
        return printed_label(self.id)

    @property
    def letter(self) -> str:
        return letter_of(self.id)

    @property
    def numeral(self) -> str:
        """Empty unless this is a sub-part."""
        return numeral_of(self.id)

    @property
    def type(self) -> str:
        return self.answer_key.type

    @property
    def key(self) -> dict[str, Any]:
        """The key as JSON, which `apsides.compare` takes. Our own code uses `answer_key`."""
        return self.answer_key.to_json()

    @cached_property
    def grader(self) -> Grader:
        return compile_key(self.answer_key)

    @cached_property
    def with_its_mistakes(self) -> "Part":
        if self.mistakes_to_come is None:
            return self
        key = replace(self.answer_key, mistakes=self.mistakes_to_come())
        return replace(self, answer_key=key, mistakes_to_come=None)

    @property
    def on_page(self) -> OnPage:
        return self.spec.answer_type.on_page

    @property
    def on_paper(self) -> OnPaper:
        return self.spec.answer_type.on_paper

    @property
    def takes_several(self) -> bool:
        """Whether the student may choose more than one option."""
        return isinstance(self.answer_key.answer, list)

    @property
    def is_marked_by_hand(self) -> bool:
        return self.spec.in_spec.is_marked_by_hand

    @property
    def has_answer(self) -> bool:
        """Whether there is a short answer to print after the solution. A written part need not have one."""
        return bool(self.answer) or not self.is_marked_by_hand

    def rubric_worth(self, points: float) -> tuple[Criterion, ...]:
        """The rubric, scaled to what the part is worth in an exam."""
        return scaled(self.rubric, points)

    def drawing_of(self, response: str) -> Figure | None:
        """A response on the part's axes, if it is a drawing."""
        return with_curve(self.axes, self.grader.answer.drawn_strokes(response), "the curve that was drawn")

    def printed_rubric(self, points: float) -> Text:
        """The same as a list, to print with the solution."""
        return rubric_as_list(self.rubric, points)

    def to_json(self, *, solutions: bool) -> dict[str, Any]:
        """Without `solutions`, it holds only what a student may see."""
        data: dict[str, Any] = {
            "id": self.id,
            "type": self.type,
            "ask": self.ask.markdown,
            "points": self.points,
        }
        if self.lead_in:
            data["lead_in"] = self.lead_in.markdown
            data["own_ask"] = self.own_ask.markdown
        if self.figure:
            data["figure"] = self.figure.alt
        if self.axes:
            (zero_at,) = self.axes.values("zero_at")
            data["axes"] = {"x": self.axes.label("x"), "y": self.axes.label("y"), "zero_at": zero_at}
        if self.options:
            data["options"] = [option.markdown for option in self.options]
            data["several"] = self.takes_several
        if solutions:
            data["key"] = self.key
            data["answer"] = self.answer
            data["solution"] = self.solution.markdown
            data["hints"] = [hint.markdown for hint in self.hints]
            if self.rubric:
                data["rubric"] = [criterion.to_json() for criterion in self.rubric]
        return data
