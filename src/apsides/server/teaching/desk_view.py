"""What the marking desk shows for one answer, and where it can go from there."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple
from urllib.parse import urlencode

from werkzeug.exceptions import NotFound

from ...exams.marks.desk.entries import DeskPart, MarkEntry
from ...exams.marks.desk.key_card import MistakeOnPaper, in_other_units, mistakes_on_paper
from ...exams.marks.desk.marked_class import DeskAnswer, MarkedClass
from ...exams.marks.desk.marker import Rubric, stamp_of
from ...exams.marks.items import ItemMark
from ...grading.types import ANSWER_TYPES
from ...problems.part import Part
from ...problems.variant import Variant
from ...rendering.markup import Markup
from ...specs.texts.text import Text
from ..working_lines import marked_lines

Group = list[DeskAnswer]
Asked = Mapping[tuple[str, str], str]  # by student and item: why they ask for a second look


class ShownCriterion(NamedTuple):
    text: Text | str
    own_text: str  # empty where it has the spec's words
    points: float
    is_ticked: bool


class DeskPlace(NamedTuple):
    """Where a marker is. The address holds no name, since names may be hidden."""

    part: DeskPart
    number: int | None = None  # of an answer to that part, from 0
    shows_all: bool = False  # and not only what needs a person
    is_alone: bool = False  # apart from the answers that equal it
    shows_names: bool = False

    def with_names(self, shows_names: bool) -> "DeskPlace":
        return self._replace(shows_names=shows_names)

    def with_all(self, shows_all: bool) -> "DeskPlace":
        return self._replace(shows_all=shows_all)

    def alone(self, number: int) -> "DeskPlace":
        return self._replace(number=number, is_alone=True)

    def query(self) -> str:
        fields: dict[str, object] = {"item": self.part.item, "problem": self.part.problem}
        if self.number is not None:
            fields["answer"] = self.number
        flags = {"all": self.shows_all, "alone": self.is_alone, "names": self.shows_names}
        return urlencode(fields | {name: 1 for name, is_set in flags.items() if is_set})

    @classmethod
    def of(cls, fields: Mapping[str, str]) -> "DeskPlace":
        number = fields.get("answer", "")
        return cls(
            DeskPart(fields.get("item", ""), fields.get("problem", "")),
            int(number) if number.isdecimal() and len(number) < 9 else None,
            shows_all="all" in fields,
            is_alone="alone" in fields,
            shows_names="names" in fields,
        )


@dataclass(frozen=True)
class PartAtDesk:
    """The answers to one part that the marker goes through."""

    marked: MarkedClass
    place: DeskPlace
    asked: Asked

    @cached_property
    def answers(self) -> list[DeskAnswer]:
        if self.place.part not in self.marked.answers:
            raise NotFound("This exam has no such part.")
        return self.marked.answers[self.place.part]

    @cached_property
    def groups(self) -> list[Group]:
        """A student who asks for a second look stands alone, so that the reply is to them."""
        asking = [answer for answer in self.answers if self.request_of(answer)] if self.asked else []
        apart = {answer.number for answer in asking}
        others = [answer for answer in self.answers if answer.number not in apart and self._is_shown(answer)]
        groups = self.marked.groups(others) + [[answer] for answer in asking]
        return sorted(groups, key=lambda group: group[0].number)

    def _is_shown(self, answer: DeskAnswer) -> bool:
        if self.place.shows_all or answer.number == self.place.number:
            return True
        return self.marked.state(answer).is_for_a_person

    def request_of(self, answer: DeskAnswer) -> str:
        return self.asked.get((answer.student, answer.printed.item), "")

    def is_waiting(self, group: Group) -> bool:
        return self.marked.state(group[0]).is_waiting or bool(self.request_of(group[0]))

    @cached_property
    def waiting(self) -> list[Group]:
        return list(filter(self.is_waiting, self.groups))

    def first(self, share_of_the_way: float) -> int | None:
        """The answer to begin with. Markers begin at different places, so that they seldom meet."""
        groups = self.groups if self.place.shows_all else self.waiting
        if not groups:
            return None
        return groups[int(share_of_the_way * len(groups))][0].number

    @cached_property
    def position(self) -> int:
        """Of the group that is shown, among `groups`."""
        for position, group in enumerate(self.groups):
            if any(answer.number == self.place.number for answer in group):
                return position
        raise NotFound("This part has no such answer.")

    @cached_property
    def group(self) -> Group:
        """The answers that a decision here covers."""
        whole = self.groups[self.position]
        if self.place.is_alone:
            return [answer for answer in whole if answer.number == self.place.number]
        return whole

    def beside(self, step: int) -> DeskPlace | None:
        """The next group or the one before, marked or not."""
        position = self.position + step
        if not 0 <= position < len(self.groups):
            return None
        return self.place._replace(number=self.groups[position][0].number, is_alone=False)

    def onward(self) -> DeskPlace | None:
        """The next group that waits, going round to the start. When all are shown, simply the next."""
        if self.place.shows_all:
            return self.beside(1)
        here = self.groups[self.position][0].number
        others = [group[0].number for group in self.waiting if group[0].number != here]
        if not others:
            return None
        number = next((other for other in others if other > here), others[0])
        return self.place._replace(number=number, is_alone=False)


@dataclass(frozen=True)
class AnswerAtDesk:
    """One group of equal answers, shown through the first of them."""

    marked: MarkedClass
    group: Sequence[DeskAnswer]

    @property
    def answer(self) -> DeskAnswer:
        return self.group[0]

    @cached_property
    def variant(self) -> Variant:
        return self.answer.printed.question.variant(self.marked.built.settings.rules())

    @cached_property
    def part(self) -> Part:
        return next(part for part in self.variant.parts if part.id == self.answer.printed.key.part)

    @property
    def lead_in(self) -> Text:
        """What a sub-part shares with the others of its letter."""
        return next(part.lead_in for part in self.variant.parts if part.letter == self.part.letter)

    @property
    def proposed(self) -> ItemMark:
        return self.answer.proposed

    @property
    def mark(self) -> ItemMark:
        return self.marked.mark(self.answer)

    @property
    def graded(self) -> ItemMark:
        """What the grader says, with whatever was typed in from the paper."""
        return self.marked.graded(self.answer)

    @property
    def decision(self) -> MarkEntry | None:
        return self.marked.decision(self.answer)

    @property
    def why_lapsed(self) -> str:
        return self.marked.log.why_lapsed(self.answer.student, self.proposed)

    @property
    def stamp(self) -> str:
        return stamp_of(self.marked, self.group)

    @property
    def has_proposal(self) -> bool:
        return self.graded.status not in ("pending", "unreadable")

    @property
    def lines(self) -> Markup | None:
        """Working, with the verdict on each line."""
        if not self.proposed.lines:
            return None
        return marked_lines(
            self.variant.preview_lines(self.part.id, self.proposed.response), self.proposed.lines
        )

    def earlier_answers(self) -> list[ItemMark]:
        """This student's answers to the problem's earlier parts, from which an error may have been carried."""
        paper = self.answer.paper
        earlier = []
        for printed, mark in zip(paper.items(), self.marked.marks_of(self.answer.student), strict=True):
            if printed.item == self.answer.printed.item:
                break
            if printed.question is self.answer.printed.question:
                earlier.append(mark)
        return earlier

    # An answer on paper

    @property
    def is_on_paper(self) -> bool:
        return not self.proposed.response and (self.proposed.status == "pending" or bool(self.proposed.scan))

    @property
    def can_be_typed(self) -> bool:
        """Whether a marker may type in what one student wrote."""
        return self.is_on_paper and len(self.group) == 1 and not self.part.spec.answer_type.is_handwritten

    @property
    def typed(self) -> str:
        return self.marked.log.typed(self.answer.student, self.proposed)

    @property
    def other_units(self) -> list[str]:
        return in_other_units(self.part)

    @cached_property
    def mistakes(self) -> list[MistakeOnPaper]:
        if not self.can_be_typed:
            return []
        earlier = zip(self.variant.parts, self.earlier_answers(), strict=False)
        responses = {part.id: mark.response for part, mark in earlier if mark.response}
        return mistakes_on_paper(self.variant, self.part, responses)

    def untyped_errors(self) -> list[str]:
        """The earlier items that lost points, or have no mark yet, and from which no error can be carried."""
        return [
            mark.item
            for mark in self.earlier_answers()
            if mark.credit < 1 and not mark.response and not ANSWER_TYPES[mark.type].is_handwritten
        ]

    # The rubric

    @cached_property
    def rubric(self) -> Rubric:
        return self.marked.log.rubric_for(self.answer.part, self.proposed)

    @property
    def ticks(self) -> tuple[int, ...]:
        return self.decision.ticks or () if self.decision else ()

    def criteria(self) -> list[ShownCriterion]:
        of_spec = [criterion.text for criterion in self.part.rubric]
        shown = []
        for at, item in enumerate(self.rubric):
            text = item.text or (of_spec[at] if at < len(of_spec) else "")
            shown.append(ShownCriterion(text, item.text, item.share * self.proposed.points, at in self.ticks))
        return shown
