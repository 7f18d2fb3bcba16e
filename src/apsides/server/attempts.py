"""One learner's work on one variant, and what a submission does to it. Nothing here touches the database."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from hashlib import sha256
from typing import Any

from ..exams.exam import Settings
from ..expressions.reading.parser import MOST_CHARACTERS
from ..grading.verdict import Verdict
from ..problems.part import Part
from ..problems.problem import Problem, problem_of
from ..problems.variant import Variant
from ..specs.bank import SpecCopy
from ..specs.givens import Draw

# What is left of a part's worth, as evidence of skill, after each further try and after each hint.
_RETRIED, _HINTED = 0.7, 0.85


def identifier(*parts: object) -> str:
    return sha256(repr(parts).encode(errors="replace")).hexdigest()[:32]


@dataclass(frozen=True)
class Submission:
    token: str
    time: float
    responses: dict[str, str]  # only those that were new
    marks: dict[str, dict[str, Any]]  # by part: a verdict, its `response`, and whether it `counted` as a try


@dataclass
class Standing:
    """How one part stands. Its best credit counts."""

    response: str = ""
    verdict: Verdict | None = None
    readable: str = ""  # the latest response that could be marked
    best: str = ""  # the latest of those that earned most
    tries: int = 0
    earned: float = 0.0
    credit: float = 0.0  # what it earned, or what an instructor gave
    skill: float = 0.0


@dataclass
class Attempt:
    id: str
    learner: str
    spec: SpecCopy
    seed: int
    draw: Draw
    settings: Settings
    points: float | None = None  # to which the parts are scaled
    paper: str = ""
    number: int = 0
    finished: bool = False
    drafts: dict[str, str] = field(default_factory=dict)
    hints: dict[str, int] = field(default_factory=dict)
    overrides: dict[str, float] = field(default_factory=dict)
    submissions: list[Submission] = field(default_factory=list)

    @cached_property
    def variant(self) -> Variant:
        return _variant(self.spec, self.seed, tuple(self.draw.items()), self.settings)

    @property
    def problem(self) -> Problem:
        return problem_of(self.spec)

    def worth(self, part: Part) -> float:
        return part.points * self.out_of / self.variant.points

    @property
    def out_of(self) -> float:
        return self.points or self.variant.points

    def standings(self) -> dict[str, Standing]:
        standings = {part.id: Standing() for part in self.variant.parts}
        for submission in self.submissions:
            for label, mark in submission.marks.items():
                own = standings[label]
                own.response = mark["response"]
                own.verdict = Verdict(mark["status"], mark["credit"], mark["message"], mark["read_as"])
                if own.verdict.is_attempt:
                    own.readable, own.tries = own.response, own.tries + mark["counted"]
                    if own.verdict.credit >= own.earned:
                        own.best, own.earned, own.credit = (
                            own.response,
                            own.verdict.credit,
                            own.verdict.credit,
                        )
                    own.skill = max(
                        own.skill, own.verdict.credit * _RETRIED ** (own.tries - 1) * _HINTED ** mark["hints"]
                    )
        for label, credit in self.overrides.items():
            standings[label].credit = credit
        return standings

    @property
    def score(self) -> float:
        standings = self.standings()
        return round(sum(self.worth(part) * standings[part.id].credit for part in self.variant.parts), 6)

    @property
    def skill(self) -> float | None:
        """From 0 to 1, or None while nothing has been tried."""
        standings = self.standings()
        if not self.finished and not any(own.tries for own in standings.values()):
            return None
        return (
            sum(part.points * standings[part.id].skill for part in self.variant.parts) / self.variant.points
        )

    @property
    def is_answered(self) -> bool:
        """Whether there is anything to grade."""
        has_tried = any(mark["counted"] for each in self.submissions for mark in each.marks.values())
        return has_tried or self.finished or bool(self.overrides)

    @property
    def is_begun(self) -> bool:
        """Whether the learner has left any trace on it."""
        has_typed = any(self.drafts.values()) or bool(self.submissions)
        return has_typed or self.finished or bool(self.hints or self.overrides)

    def is_over(self, limit: int | None = None) -> bool:
        """Given up, or with nothing left to gain."""
        return self.finished or all(
            own.credit == 1 or (limit and own.tries >= limit) for own in self.standings().values()
        )

    def keep_drafts(self, responses: Mapping[str, str]) -> None:
        if not self.finished:
            # One character over the limit is enough for the grader to say that it is too long.
            self.drafts |= {
                p.id: responses[p.id][: MOST_CHARACTERS + 1] for p in self.variant.parts if p.id in responses
            }

    def show_hint(self, part: Part, count: int) -> None:
        shown = self.hints.get(part.id, 0)
        self.hints[part.id] = max(shown, min(count, shown + 1, len(part.hints)))

    def submit(
        self, token: str, time: float, responses: Mapping[str, str], limit: int | None = None
    ) -> Submission | None:
        """Marks what is new. Neither an unreadable answer nor a repeated one costs a try."""
        if self.finished or any(earlier.token == token for earlier in self.submissions):
            return None
        standings = self.standings()
        new = {
            label: text
            for label, own in standings.items()
            if (text := responses.get(label, "").strip()[: MOST_CHARACTERS + 1]) not in ("", own.response)
            and not (limit and own.tries >= limit)
        }
        if not new:
            return None
        counting: dict[str, str] = {}
        marks = {}
        for label, own in standings.items():
            text = new.get(label, own.readable)
            verdict = self.variant.mark(counting | {label: text}).parts[label]
            # An error is carried only from the answer that counts, or a worse one could be fitted to a later guess.
            counting[label] = text if verdict.is_attempt and verdict.credit >= own.earned else own.best
            if label in new or verdict.credit > own.earned:  # a part that was not touched may gain by that
                counted = text != own.readable and verdict.is_attempt
                marks[label] = verdict.to_json() | {
                    "response": text,
                    "counted": counted,
                    "hints": self.hints.get(label, 0),
                }
            if own.earned <= own.credit < verdict.credit:
                self.overrides.pop(label, None)  # points given for an earlier try do not cap a better one
        self.submissions.append(Submission(token, time, new, marks))
        return self.submissions[-1]


@lru_cache(maxsize=256)
def _variant(spec: SpecCopy, seed: int, draw: tuple[tuple[str, str], ...], settings: Settings) -> Variant:
    return problem_of(spec).variant_of(dict(draw), seed, settings.rules())
