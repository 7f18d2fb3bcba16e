"""One student's work on one problem, on paper or online."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...grading.verdict import BLANK, Verdict
from ...problems.part import Part
from ...problems.problem import Problem, problem_of
from ...problems.variant import Variant
from ...specs.bank import SpecCopy
from ...specs.givens import Draw
from ..exam import Settings
from ..points import NO_ROUNDING, points_by_part, why_not_rounded
from ..record import Paper, PrintedProblem
from .decisions import Decision
from .items import RULED, ItemMark
from .submissions import Standing, Submission, mark_parts

_HINTS_IN_A_STEP = 2


class Remark(NamedTuple):
    """What a teacher's decision on one part tells the student."""

    entry: int  # the decision's place in the desk's log
    reasons: str = ""  # the ticked items of the rubric
    comment: str = ""


@dataclass
class Attempt:
    """A problem with one student's numbers, all that they sent for it, and what a teacher decided."""

    id: str  # under which a server stores it
    learner: str
    spec: SpecCopy
    seed: int
    draw: Draw
    settings: Settings
    points: float | None = None  # to which the parts are scaled
    paper: str = ""  # the paper, mock exam or assignment that it belongs to
    number: int = 0  # of the problem there
    finished: bool = False
    flagged: bool = False  # in a mock exam: to come back to
    drafts: dict[str, str] = field(default_factory=dict)  # by part: typed, but perhaps not sent
    hints: dict[str, int] = field(default_factory=dict)  # by part: how many were shown
    theory_shown: list[str] = field(default_factory=list)  # in practice: the parts whose theory was asked for
    steps: dict[str, int] = field(default_factory=dict)  # in practice, by part: steps of its solution shown
    solutions_shown: list[str] = field(default_factory=list)  # in practice: the parts that were given up
    overrides: dict[str, float] = field(default_factory=dict)  # by part: the credit that a teacher gave
    remarks: dict[str, Remark] = field(default_factory=dict)  # by part: of the decision that stands
    rulings: dict[str, str] = field(default_factory=dict)  # by part: "dropped", or "granted" to everyone
    self_marks: dict[str, list[int]] = field(default_factory=dict)  # by part: the rubric's lines, as ticked
    submissions: list[Submission] = field(default_factory=list)
    printed: PrintedProblem | None = None  # on paper, the keys and points are frozen as they were printed

    @classmethod
    def on_paper(cls, learner: str, paper: Paper, number: int, settings: Settings) -> "Attempt":
        """At the problem with this number on a printed paper, with nothing handed in yet."""
        attempt = cls.of_printed(paper.questions[number - 1], number, settings)
        attempt.learner = learner
        attempt.paper = paper.code
        return attempt

    @classmethod
    def of_printed(cls, printed: PrintedProblem, number: int, settings: Settings) -> "Attempt":
        """The same, where it does not matter whose paper it is."""
        return cls(
            id="",
            learner="",
            spec=printed.spec,
            seed=printed.seed,
            draw=printed.draw,
            settings=settings,
            points=printed.points,
            number=number,
            printed=printed,
        )

    # The problem, and what it is worth.

    @cached_property
    def variant(self) -> Variant:
        if self.printed:
            return self.printed.variant(self.settings.rules(worked=False))
        return _variant(self.spec, self.seed, tuple(self.draw.items()), self.settings)

    @property
    def problem(self) -> Problem:
        return problem_of(self.spec)

    @property
    def out_of(self) -> float:
        """The points for the whole problem, less those of any part that was dropped."""
        if "dropped" in self.rulings.values():
            return sum(self.worth(part) for part in self.variant.parts)
        return self._points_as_set

    @property
    def _points_as_set(self) -> float:
        if self.printed:
            return self.printed.points
        return self.points or self.variant.points

    @property
    def checked_parts(self) -> list[Part]:
        """Those that the grader marks."""
        return [part for part in self.variant.parts if not part.is_marked_by_hand]

    @property
    def written_parts(self) -> list[Part]:
        """Those that only a person can mark."""
        return [part for part in self.variant.parts if part.is_marked_by_hand]

    @property
    def checked_out_of(self) -> float:
        """The points for the parts that the grader marks. In practice, the score is out of these."""
        return round(sum(self.worth(part) for part in self.checked_parts), 6)

    def worth(self, part: Part) -> float:
        """The points for one part."""
        if self.rulings.get(part.id) == "dropped":
            return 0
        if self.printed:
            return self.printed.key_of(part.id).points
        rounding = self.settings.round_points
        if why_not_rounded(self._points_as_set, len(self.variant.parts), rounding):
            rounding = (
                NO_ROUNDING  # the student kept a version with more parts than the edited exam allows for
            )
        return points_by_part(self.variant, self._points_as_set, rounding)[part.id]

    def ruling_on(self, part: Part) -> str:
        """For the student. Empty unless the part is dropped or given to everyone."""
        return RULED.get(self.rulings.get(part.id, ""), "")

    def item(self, part: Part) -> str:
        """The part's name on the paper, such as 2b."""
        return f"{self.number}{part.id}"

    # How it stands.

    def standings(self) -> dict[str, Standing]:
        """How each part stands, by its letter."""
        standings = {part.id: Standing() for part in self.variant.parts}
        for submission in self.submissions:
            for label, mark in submission.marks.items():
                standings[label].take(mark)
        for label, credit in self.overrides.items():
            standings[label].credit = credit
        return standings

    def item_marks(self) -> list[ItemMark]:
        """For each part, the latest response and its verdict, with the credit that counts."""
        standings = self.standings()
        return [self._item_mark(part, standings[part.id]) for part in self.variant.parts]

    def _item_mark(self, part: Part, standing: Standing) -> ItemMark:
        verdict = standing.verdict or BLANK
        mark = ItemMark(
            item=self.item(part),
            points=self.worth(part),
            response=standing.response,
            status=verdict.status,
            credit=standing.earned,
            message=verdict.message,
            read_as=verdict.read_as,
            type=part.type,
        )
        if part.id in self.rulings:
            return mark.ruled(self.rulings[part.id])
        if part.id in self.overrides:
            return mark.overridden(self.overrides[part.id])
        return mark

    @property
    def score(self) -> float:
        """The points that the student has for the problem."""
        return round(sum(mark.earned for mark in self.item_marks()), 6)

    @property
    def skill(self) -> float | None:
        """How well the student did unaided, from 0 to 1. None while no part that we check has been tried."""
        standings = self.standings()
        parts = self.checked_parts
        has_tried = any(standing.tries for standing in standings.values())
        if not parts or not (has_tried or self.finished or self.solutions_shown):
            return None
        points = sum(part.points * standings[part.id].skill for part in parts)
        return points / sum(part.points for part in parts)

    def waiting_parts(self) -> list[Part]:
        """Those that a teacher should look at, and has given no points."""
        verdicts = (mark.verdict for sent in self.submissions for mark in sent.marks.values())
        if not any(verdict.needs_teacher for verdict in verdicts):
            return []  # without the cost of making the variant
        standings = self.standings()
        decided = {*self.overrides, *self.rulings}
        undecided = [part for part in self.variant.parts if part.id not in decided]
        return [part for part in undecided if standings[part.id].verdicts_in_doubt() and self.worth(part)]

    def is_locked(self, part: Part) -> bool:
        """Whether it takes no further answer: its solution was shown, or a teacher has marked what is written."""
        if part.id in self.solutions_shown:
            return True
        return part.is_marked_by_hand and part.id in self.overrides

    def is_settled(self, part: Part) -> bool:
        """In practice, whether the student knows its true answer: they found it, or were shown it."""
        return self.finished or part.id in self.solutions_shown or self.standings()[part.id].was_right

    def unsent_draft(self, part: Part) -> str:
        """What is typed for a part, if it is not what was last handed in."""
        draft = self.drafts.get(part.id, "").strip()
        if draft == self.standings()[part.id].response:
            return ""
        return draft

    def unchecked_parts(self) -> list[Part]:
        """Those with a draft that was not handed in, and on which no teacher has decided."""
        decided = {*self.overrides, *self.rulings}
        return [part for part in self.variant.parts if part.id not in decided and self.unsent_draft(part)]

    @property
    def is_answered(self) -> bool:
        """Whether there is anything to grade."""
        has_tried = any(mark.counted for sent in self.submissions for mark in sent.marks.values())
        return has_tried or self.finished or bool(self.overrides)

    @property
    def is_begun(self) -> bool:
        """Whether the student has left any trace on it."""
        has_typed = any(self.drafts.values()) or bool(self.submissions)
        return has_typed or self.finished or bool(self.hints or self.steps or self.overrides or self.remarks)

    def is_over(self, limit: int | None = None) -> bool:
        """Whether it was given up, or has nothing left to gain within a limit of tries."""
        if self.finished:
            return True
        standings = self.standings()
        checked = [standings[part.id] for part in self.checked_parts]
        has_no_more_to_gain = all(each.credit == 1 or each.is_out_of_tries(limit) for each in checked)
        return has_no_more_to_gain and self._has_written_all()

    def is_worked_through(self) -> bool:
        """As `is_over`, for practice. There an error that was carried forward is still to be put right."""
        if self.finished:
            return True
        return all(map(self.is_settled, self.checked_parts)) and self._has_written_all()

    def _has_written_all(self) -> bool:
        standings = self.standings()
        return all((standings[part.id].verdict or BLANK).is_attempt for part in self.written_parts)

    # What the student does.

    def keep_drafts(self, responses: Mapping[str, str]) -> None:
        """Remember what is typed, without marking it."""
        if self.finished:
            return
        for part in self.variant.parts:
            if part.id in responses:
                self.drafts[part.id] = _cut_short(responses[part.id], part)

    def show_hint(self, part: Part, count: int) -> None:
        """Show a part's first `count` hints, but only one more than before."""
        shown = self.hints.get(part.id, 0)
        allowed = min(count, shown + 1, len(part.hints))
        self.hints[part.id] = max(shown, allowed)

    def submit(
        self, token: str, time: float, responses: Mapping[str, str], limit: int | None = None
    ) -> Submission | None:
        """Take one of several tries. Only what is new is marked, so a repeated answer costs no try."""
        if self.finished or any(earlier.token == token for earlier in self.submissions):
            return None
        new = {}
        standings = self.standings()
        for part in self.variant.parts:
            standing = standings[part.id]
            response = _cut_short(responses.get(part.id, "").strip(), part)
            is_open = not (standing.is_out_of_tries(limit) or self.is_locked(part))
            if is_open and response and response != standing.response:
                new[part.id] = response
        if not new:
            return None
        return self.record(token, time, new)

    def record(self, token: str, time: float, responses: dict[str, str]) -> Submission:
        """Mark these responses just as they are, and keep them as a submission."""
        standings = self.standings()
        marks = {}
        for label, mark in mark_parts(self.variant, responses, standings, self._help_taken()).items():
            standing = standings[label]
            credit = mark.verdict.credit
            # A part that was not touched may gain, by an error that is carried forward.
            if label in responses or (credit > standing.earned and label not in self.solutions_shown):
                marks[label] = mark
            if label in self.overrides:
                if standing.is_outdone(standing.credit, by=credit):
                    del self.overrides[label]
                    self.remarks.pop(label, None)
            elif label in responses:  # a comment was on the answer that this one replaces
                self.remarks.pop(label, None)
        submission = Submission(token, time, responses, marks)
        self.submissions.append(submission)
        return submission

    def _help_taken(self) -> dict[str, int]:
        """By part, counted in hints."""
        labels = {*self.hints, *self.steps}
        return {
            label: self.hints.get(label, 0) + _HINTS_IN_A_STEP * self.steps.get(label, 0) for label in labels
        }

    # What is left to a teacher.

    def leave_for_teacher(self, part: Part, why: str) -> None:
        """Take back the verdict on a part of the last submission, since the response is in doubt."""
        marks = self.submissions[-1].marks
        marks[part.id] = marks[part.id]._replace(verdict=Verdict("unreadable", 0.0, why), counted=False)

    def decide(self, part: Part, decision: Decision | None) -> None:
        """Give a part a teacher's points. None gives it the grader's again.

        The share is kept, and not the points, so it scales if the problem's points change.
        """
        self.remarks.pop(part.id, None)
        if decision is None:
            self.overrides.pop(part.id, None)
        else:
            self.overrides[part.id] = decision.credit

    def would_stand(self, part: Part, credit: float | None, since: int) -> bool:
        """Whether a decision that was made after `since` submissions outlasts the later ones, as in `record`.

        A mere comment has no credit.
        """
        standing = Standing()
        for number, sent in enumerate(self.submissions):
            mark = sent.marks.get(part.id)
            if mark is None:
                continue
            if number >= since:
                if credit is None or part.is_marked_by_hand:
                    if part.id in sent.responses:
                        return False
                elif standing.is_outdone(credit, by=mark.verdict.credit):
                    return False
            standing.take(mark)
        return True


def _cut_short(response: str, part: Part) -> str:
    """One character over the limit is enough for the grader to say that it is too long. Prose is kept whole."""
    if part.is_marked_by_hand:
        return response
    return response[: part.spec.answer_type.most_characters + 1]


@lru_cache(maxsize=256)
def _variant(spec: SpecCopy, seed: int, draw: tuple[tuple[str, str], ...], settings: Settings) -> Variant:
    return problem_of(spec).variant_of(dict(draw), seed, settings.rules())
