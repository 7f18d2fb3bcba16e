"""How well each topic is known, and what to practise next."""

import random
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...specs.bank import BankEntry

_DAY = 86_400
_NEWEST = 0.4  # the weight of the latest problem
_GOOD = 0.7
_LONGEST_GAP = 60 * _DAY


class Outcome(NamedTuple):
    problem: str
    topic: str
    skill: float
    time: float


@dataclass(frozen=True)
class Mastery:
    topic: str
    level: float = 0.0  # from 0 to 1
    problems: int = 0
    review_at: float | None = None

    def is_due(self, now: float) -> bool:
        return self.review_at is not None and self.review_at <= now

    def urgency(self, now: float) -> float:
        """A topic that went badly comes before one that was never tried."""
        return (1.1 - self.level if self.problems else 0.5) ** 2 + self.is_due(now)


def mastery_of(topic: str, outcomes: Sequence[Outcome]) -> Mastery:
    """A moving average. The gap before a review grows with each good day, and a poor result resets it."""
    own = sorted(
        (outcome for outcome in outcomes if outcome.topic == topic), key=lambda outcome: outcome.time
    )
    level, good_days = 0.0, set[float]()
    for outcome in own:
        level += _NEWEST * (outcome.skill - level)
        good_days = good_days | {outcome.time // _DAY} if outcome.skill >= _GOOD else set()
    gap = min(_DAY * 2.5 ** min(len(good_days), 9), _LONGEST_GAP)
    return Mastery(topic, level, len(own), own[-1].time + gap if own else None)


def next_problem(
    entries: Sequence[BankEntry], outcomes: Sequence[Outcome], now: float, chance: random.Random | None = None
) -> BankEntry:
    """A topic by its urgency, then one of its least practised problems, at a level that suits."""
    chance = chance or random.SystemRandom()
    topics = [mastery_of(topic, outcomes) for topic in sorted({entry.topic for entry in entries})]
    (chosen,) = chance.choices(topics, [each.urgency(now) for each in topics])
    seen = Counter(outcome.problem for outcome in outcomes)
    offered = [entry for entry in entries if entry.topic == chosen.topic]
    fewest = min(seen[entry.id] for entry in offered)
    offered = [entry for entry in offered if seen[entry.id] == fewest]
    return chance.choices(offered, [0.25 ** abs(entry.level - 1 - 2 * chosen.level) for entry in offered])[0]
