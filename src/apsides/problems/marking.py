"""Marking all the parts of a variant, with errors carried forward."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ..errors import ApsidesError
from ..grading.verdict import Verdict
from ..specs.scope import Scope
from .carrying import Earlier, carried_verdict, earlier_answer
from .part import Part
from .working import working_of


@dataclass(frozen=True)
class Result:
    score: float
    points: float
    parts: Mapping[str, Verdict]

    def to_json(self) -> dict[str, Any]:
        parts = {label: verdict.to_json() for label, verdict in self.parts.items()}
        return {"score": self.score, "points": self.points, "parts": parts}


def check_labels(parts: Sequence[Part], asked: Iterable[str]) -> None:
    labels = [part.id for part in parts]
    for label in asked:
        if label not in labels:
            raise ApsidesError(f'This problem has no part "{label}". Its parts are {", ".join(labels)}.')


def mark(
    scope: Scope, parts: Sequence[Part], responses: Mapping[str, Any], *, diagnose: bool = True
) -> Result:
    check_labels(parts, responses)
    verdicts: dict[str, Verdict] = {}
    answered: list[tuple[Part, str]] = []
    for part in parts:
        response = part.grader.as_text(responses.get(part.id))
        verdict = _own_verdict(scope, part, response, diagnose=diagnose)
        if verdict.is_attempt:
            if verdict.credit < 1:
                earlier: list[Earlier] = [e for p, text in answered if (e := earlier_answer(scope, p, text))]
                verdict = carried_verdict(scope, part, response, verdict, earlier)
            answered.append((part, response))
        verdicts[part.id] = verdict
    score = sum(part.points * verdicts[part.id].credit for part in parts)
    return Result(round(score, 10), sum(part.points for part in parts), verdicts)


def _own_verdict(scope: Scope, part: Part, response: str, *, diagnose: bool) -> Verdict:
    """The verdict on one part alone. A wrong number is diagnosed in the light of the part's formula."""
    verdict = part.grader.verdict(response, diagnose=diagnose)
    number = part.grader.answer.number
    if verdict.status != "incorrect" or not diagnose or number is None or not part.spec.answer:
        return verdict
    working = working_of(scope.within(part.spec), part.spec.answer[0].tree, number.dimension)
    return part.grader.verdict(response, working=working)
