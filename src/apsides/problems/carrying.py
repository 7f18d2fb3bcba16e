"""Errors carried forward: a later answer that follows from the student's own earlier one earns its credit.

A choice is never carried. With few options, a student could pick an earlier answer to suit the guess, and
win either way.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from ..errors import ApsidesError
from ..expressions.tree import Name, Node, Number, Product, names_in, rewrite, walk
from ..grading.grader import Grader, compile_key
from ..grading.verdict import Mark, Verdict
from ..specs.scope import Scope
from .answers import write_answer
from .eccentricity import is_eccentricity
from .part import Part

_MOST_EARLIER = 4


@dataclass(frozen=True)
class Earlier:
    """A student's answer, as the values that stand in for pieces of later formulas."""

    label: str
    values: Mapping[Node, Node]

    def scaled(self, factor: float) -> "Earlier":
        """Each member by a power of its own, so that their ratios move too."""
        powers = {value: power for power, value in enumerate(dict.fromkeys(self.values.values()), 1)}
        return replace(
            self, values={t: Product((Number(factor ** powers[v]), v)) for t, v in self.values.items()}
        )


def earlier_answer(scope: Scope, part: Part, response: str) -> Earlier | None:
    """None where the response gives nothing that a later part could follow from."""
    if not part.spec.answer:
        return None
    values = part.grader.answer.values_to_carry(response, is_eccentricity=is_eccentricity(scope, part.spec))
    pairs = zip(part.spec.answer, values, strict=False)
    found = {target: value for item, value in pairs if value for target in _targets(scope, item.tree)}
    return Earlier(part.id, found) if found else None


def _targets(scope: Scope, answer: Node) -> list[Node]:
    """The answer may be a name, or the formula behind one, written out again further on."""
    targets = [answer]
    while isinstance(targets[-1], Name) and (formula := scope.definition(targets[-1].name)):
        targets.append(formula.tree)
    return [
        t
        for t in targets
        if names_in(t) and not (isinstance(t, Name) and t.name in {*scope.draw, *scope.symbols})
    ]


def carried_verdict(
    scope: Scope, part: Part, response: str, verdict: Verdict, earlier: Sequence[Earlier]
) -> Verdict:
    """The better of the verdict as it stands and the one that follows from the student's own answers."""
    if not part.spec.in_spec.has_formulas:
        return verdict
    scope = scope.within(part.spec)
    used = _sub_formulas(scope, part)
    earlier = [each for each in earlier if used.intersection(each.values)][-_MOST_EARLIER:]
    share = part.grader.answer.credit.carried
    for count in range(len(earlier), 0, -1):
        for chosen in combinations(earlier, count):
            carried = _grader_after(scope, part, chosen)
            if carried is None or _answer_of(carried) == part.answer_key.answer:
                continue
            if _hides_the_work(scope, part, chosen, carried):
                continue
            found = carried.verdict(response, diagnose=False)
            if found.credit * share > verdict.credit:
                blamed = [each for each in chosen if _matters(scope, part, each)] or chosen
                labels = " and ".join(f"({each.label})" for each in blamed)
                reason = f"This follows from your answer to {labels}, so the error is carried forward."
                more = f" {found.message}" if found.credit < 1 else ""
                verdict = Mark(found.credit * share, reason + more).verdict(verdict.read_as)
    return verdict


def _sub_formulas(scope: Scope, part: Part) -> set[Node]:
    names = set().union(*(scope.reach(item.tree) for item in part.spec.answer))
    formulas = [*part.spec.answer, *filter(None, map(scope.definition, names))]
    if any(name.startswith(("orbit.", "well.")) for name in names):
        formulas += [f for situation in part.spec.situations.values() for f in situation.fields.values()]
    return {node for formula in formulas for node in walk(formula.tree)}


def _grader_after(scope: Scope, part: Part, earlier: Sequence[Earlier]) -> Grader | None:
    """For the part's key if the earlier answers were right, or None where they make it impossible."""
    values = {target: value for each in earlier for target, value in each.values.items()}
    students_own = replace(scope, edit=lambda tree: rewrite(tree, values.get))
    try:
        written = write_answer(
            students_own, part.spec, part.spec.answer, part.answer_key.value_of("tolerance")
        )
        carried = compile_key(part.answer_key.with_answer(written.exact))
    except ApsidesError:
        return None
    if not part.grader.answer.could_be(carried.answer, is_eccentricity=is_eccentricity(scope, part.spec)):
        return None
    return carried


def _answer_of(grader: Grader) -> str:
    return str(grader.answer.key.answer)


def _hides_the_work(scope: Scope, part: Part, earlier: Sequence[Earlier], carried: Grader) -> bool:
    """Whether the earlier answers are so extreme that this one no longer depends on them, as it should."""
    if not part.spec.in_spec.is_one_number or part.grader.verdict(_answer_of(carried)).credit == 1:
        return False
    for each in earlier:
        with_one_doubled = [other.scaled(2) if other is each else other for other in earlier]
        moved = _grader_after(scope, part, with_one_doubled)
        if moved and carried.verdict(_answer_of(moved)).credit and _matters(scope, part, each):
            return True
    return False


def _matters(scope: Scope, part: Part, earlier: Earlier) -> bool:
    carried = _grader_after(scope, part, [earlier])
    return carried is None or part.grader.verdict(_answer_of(carried)).credit < 1
