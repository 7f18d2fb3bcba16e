"""Self-testing, as the browser and the terminal share it."""

import random
import time
from dataclasses import dataclass
from secrets import randbelow, token_hex
from typing import Any

import sqlalchemy as sa

from ...errors import ApsidesError
from ...exams.exam import Settings
from ...problems.problem import problem_of
from ...specs.bank import Bank, BankEntry, SpecCopy
from ..attempts import Attempt, identifier
from ..storage import attempts as stored
from ..storage import withheld
from ..storage.database import Database
from ..storage.tables import attempts, mocks
from .mastery import Mastery, Outcome, mastery_of, next_problem

# The one learner of a machine's own server, and of its terminal.
LOCAL = "local"
# So that an answer typed in the last second still arrives.
_GRACE = 5


class NoSuchProblem(ApsidesError):
    pass


class Withheld(ApsidesError):
    def __init__(self) -> None:
        super().__init__(
            "This problem is set for a grade on this server, so it is not open for practice just now."
        )


@dataclass(frozen=True)
class Mock:
    id: str
    started: float
    deadline: float
    finished: bool
    attempts: list[Attempt]

    @property
    def score(self) -> float:
        return sum(attempt.score for attempt in self.attempts)

    @property
    def out_of(self) -> float:
        return sum(attempt.out_of for attempt in self.attempts)


@dataclass(frozen=True)
class Practice:
    database: Database
    bank: Bank
    notation: tuple[str, ...] = ()

    def entries(self, topic: str | None = None, level: int | None = None, words: str = "") -> list[BankEntry]:
        with self.database.reading() as connection:
            held = withheld.problems(connection)
        return [entry for entry in self.bank.entries(topic, level, words) if entry.id not in held]

    def spec(self, problem: str) -> SpecCopy:
        """By its id, never its path."""
        try:
            path = self.bank.path_of(problem)
        except ApsidesError as error:
            raise NoSuchProblem(str(error)) from None
        if self.is_withheld(spec := self.bank.copy(path, problem)):
            raise Withheld
        return spec

    def is_withheld(self, spec: SpecCopy) -> bool:
        with self.database.reading() as connection:
            return withheld.holds(connection, spec)

    def attempt(self, learner: str, problem: str, seed: int) -> Attempt:
        """The stored one, or a new one that is stored when it first changes."""
        spec = self.spec(problem)
        fresh = self._fresh(identifier(learner, problem, seed), learner, spec, seed)
        with self.database.reading() as connection:
            return stored.current(connection, fresh)

    def _fresh(self, id: str, learner: str, spec: SpecCopy, seed: int, **more: Any) -> Attempt:
        return Attempt(
            id, learner, spec, seed, problem_of(spec).draw(seed), Settings("", notation=self.notation), **more
        )

    def history(self, learner: str) -> list[sa.Row[Any]]:
        """The latest first."""
        columns = attempts.c["problem", "topic", "seed", "paper", "skill", "updated"]
        query = sa.select(*columns).where(attempts.c.learner == learner).order_by(attempts.c.updated.desc())
        with self.database.reading() as connection:
            return list(connection.execute(query))

    def outcomes(self, learner: str) -> list[Outcome]:
        return [
            Outcome(r.problem, r.topic, r.skill, r.updated)
            for r in self.history(learner)
            if r.skill is not None
        ]

    def mastery(self, learner: str) -> list[Mastery]:
        outcomes = self.outcomes(learner)
        return [
            mastery_of(topic, outcomes) for topic in sorted({entry.topic for entry in self.bank.entries()})
        ]

    def _candidates(self, topic: str | None, level: int | None) -> list[BankEntry]:
        if not (entries := self.entries(topic, level)):
            raise NoSuchProblem("No problem is open with that topic and level. Try another level.")
        return entries

    def choose(self, learner: str, topic: str | None = None, level: int | None = None) -> str:
        return next_problem(self._candidates(topic, level), self.outcomes(learner), time.time()).id

    def new_seed(self, problem: str, unlike: int | None = None) -> int:
        """One whose numbers differ from those of `unlike`, where the problem has any others."""
        draw = problem_of(self.spec(problem)).draw
        seeds = [randbelow(10**6) for _ in range(12)]
        return next((seed for seed in seeds if unlike is None or draw(seed) != draw(unlike)), seeds[0])

    def start_mock(self, learner: str, count: int, minutes: int, topic: str | None, level: int | None) -> str:
        """From as many topics as it can. It is shorter where too few problems match."""
        entries = self._candidates(topic, level)
        random.shuffle(entries)
        turn = {
            entry: [other.topic for other in entries[:at]].count(entry.topic)
            for at, entry in enumerate(entries)
        }
        chosen = sorted(sorted(entries, key=turn.__getitem__)[:count], key=lambda entry: entry.level)
        id = token_hex(16)
        fresh = [
            self._fresh(
                identifier(id, number),
                learner,
                self.spec(entry.id),
                randbelow(2**52),
                paper=id,
                number=number,
            )
            for number, entry in enumerate(chosen, 1)
        ]
        with self.database.writing() as connection:
            now = time.time()
            connection.execute(
                mocks.insert().values(
                    id=id, learner=learner, started=now, deadline=now + 60 * minutes, finished=False
                )
            )
            for attempt in fresh:
                stored.add(connection, attempt)
        return id

    def mocks(self, learner: str, id: str | None = None) -> list[Mock]:
        """The latest ten. One whose time has run out is handed in as it stands."""
        query = sa.select(mocks).where(mocks.c.learner == learner, *([mocks.c.id == id] if id else []))
        with self.database.reading() as connection:
            rows = connection.execute(query.order_by(mocks.c.started.desc()).limit(10)).all()
        late = {row.id for row in rows if not row.finished and time.time() > row.deadline + _GRACE}
        for each in late:
            self.hand_in(each)
        with self.database.reading() as connection:
            return [
                Mock(
                    r.id,
                    r.started,
                    r.deadline,
                    r.finished or r.id in late,
                    stored.find(connection, attempts.c.paper == r.id),
                )
                for r in rows
            ]

    def hand_in(self, mock: str) -> None:
        with self.database.writing() as connection:
            connection.execute(mocks.update().where(mocks.c.id == mock).values(finished=True))
            for each in stored.find(connection, attempts.c.paper == mock):
                with stored.changing(connection, each) as attempt:
                    attempt.submit("paper", time.time(), attempt.drafts)
                    attempt.finished = True
