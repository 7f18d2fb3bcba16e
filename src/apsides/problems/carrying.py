"""Errors carried forward: a later answer that follows from the student's own earlier one earns its credit.

A choice is never carried. With few options, a student could pick an earlier answer to suit the guess, and
win either way.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations
from typing import Any

from ..errors import ApsidesError
from ..expressions.evaluation import evaluate
from ..expressions.tree import Measure, Name, Node, Number, Product, names_in, rewrite, walk
from ..expressions.units import dimension as dim
from ..grading.formulas.symbols import ENOUGH_POINTS
from ..grading.grader import compile_key
from ..grading.items import Amounts
from ..grading.quantities.amounts import Amount
from ..grading.types.formula import FormulaKey
from ..grading.types.quantity import QuantityKey
from ..grading.types.set import SetKey
from ..grading.types.vector import VectorKey
from ..grading.verdict import Mark, Verdict
from ..specs.scope import Scope
from .answers import si_unit, write_answer
from .eccentricity import is_eccentricity
from .part import Part

# A slip of prefix moves an answer by a thousand; much further, and it describes some other problem.
_FARTHEST = 2000
_LIGHT = 299792458.0
# Only these may come out with either sign. A negative mass, length, time or eccentricity is impossible.
_SIGNED = frozenset({dim.ENERGY, dim.FORCE, dim.ACCELERATION, dim.POWER, dim.Dimension(0, 2, -2)})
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
    key = compile_key(part.key).key
    values: Sequence[Node | None] = []
    if isinstance(key, QuantityKey):
        values = [_quantity(scope, key, part, response)]
    elif isinstance(key, FormulaKey):
        values = [_formula(key, response)]
    elif isinstance(key, SetKey | VectorKey) and isinstance(key.items, Amounts):
        values = _members(key.items, key.read(response), ordered=isinstance(key, VectorKey))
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


def _members(key: Amounts, amounts: Sequence[Amount], *, ordered: bool) -> list[Node]:
    """In the order of the key's. A set's members pair up by size, and must be all there and all different."""
    if len(amounts) != key.count or any(amount.dimension != key.tolerance.dimension for amount in amounts):
        return []
    values = [amount.value for amount in amounts]
    if not ordered:
        ranks = sorted(range(key.count), key=key.values.__getitem__)
        values = [sorted(values)[ranks.index(at)] for at in range(key.count)]
        if len(set(values)) < len(values) or (min(values) <= 0 < min(key.values)):
            return []
    for value, true in zip(values, key.values, strict=True):
        too_fast = key.tolerance.dimension == dim.SPEED and abs(value) >= _LIGHT
        if too_fast or (true and not 1 / _FARTHEST <= abs(value / true) <= _FARTHEST):
            return []
    return [Measure(Number(value), si_unit(key.tolerance.dimension)) for value in values]


def _quantity(scope: Scope, key: QuantityKey, part: Part, response: str) -> Node | None:
    amount = key.read(response)
    if amount.bare and key.tolerance.unit_given:
        amount = key.tolerance.meanings([amount])[0][0][0]
    if amount.dimension != key.tolerance.dimension or not _is_possible(scope, amount.value, key, part):
        return None
    return Measure(Number(amount.value), si_unit(amount.dimension))


def _is_possible(scope: Scope, value: float, key: QuantityKey, part: Part, *, any_size: bool = False) -> bool:
    true, dimension = key.answer.value, key.tolerance.dimension
    if not value or (true and not any_size and not 1 / _FARTHEST <= abs(value / true) <= _FARTHEST):
        return False
    if value < 0 < true and dimension not in _SIGNED:
        return False
    if dimension == dim.NUMBER and true != 1 and is_eccentricity(scope, part.spec):
        return (value < 1) == (true < 1) and value != 1
    return dimension != dim.SPEED or abs(value) < _LIGHT


def _formula(key: FormulaKey, response: str) -> Node | None:
    tree = key.read(response)
    if key.algebra.wrong_dimension(tree) or key.target.match(tree) or len(key.probed) < ENOUGH_POINTS:
        return None
    ratios = evaluate(tree, key.probes) / key.probed
    signed = key.algebra.wanted in _SIGNED or key.algebra.wanted is None
    possible = (
        (abs(ratios) > 1 / _FARTHEST) & (abs(ratios) < _FARTHEST) & ((ratios > 0) | (key.probed < 0) | signed)
    )
    return tree if possible.mean() >= 0.5 else None


def carried_verdict(
    scope: Scope, part: Part, response: str, verdict: Verdict, earlier: Sequence[Earlier]
) -> Verdict:
    """The better of the verdict as it stands and the one that follows from the student's own answers."""
    if part.type == "choice":
        return verdict
    scope = scope.within(part.spec)
    used = _sub_formulas(scope, part)
    earlier = [each for each in earlier if used.intersection(each.values)][-_MOST_EARLIER:]
    share = compile_key(part.key).key.credit.carried
    for count in range(len(earlier), 0, -1):
        for chosen in combinations(earlier, count):
            key = _key_after(scope, part, chosen)
            if (
                key is None
                or key["answer"] == part.key["answer"]
                or _hides_the_work(scope, part, chosen, key)
            ):
                continue
            found = compile_key(key).verdict(response, diagnose=False)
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


def _key_after(scope: Scope, part: Part, earlier: Sequence[Earlier]) -> Mapping[str, Any] | None:
    """The part's key if the earlier answers were right, or None where they make it impossible."""
    values = {target: value for each in earlier for target, value in each.values.items()}
    own = replace(scope, edit=lambda tree: rewrite(tree, values.get))
    try:
        answer = write_answer(own, part.spec, part.spec.answer, part.key).exact
        key = {name: value for name, value in part.key.items() if name != "mistakes"} | {"answer": answer}
        carried, true = compile_key(key).key, compile_key(part.key).key
    except ApsidesError:
        return None
    if isinstance(carried, QuantityKey) and isinstance(true, QuantityKey):
        # How far off it is has been judged on the earlier answer, so only its sign and kind count here.
        if not _is_possible(scope, carried.answer.value, true, part, any_size=True):
            return None
    return key


def _hides_the_work(scope: Scope, part: Part, earlier: Sequence[Earlier], key: Mapping[str, Any]) -> bool:
    """Whether the earlier answers are so extreme that this one no longer depends on them, as it should."""
    if part.type != "quantity" or compile_key(part.key).verdict(key["answer"]).credit == 1:
        return False
    for each in earlier:
        moved = _key_after(scope, part, [other.scaled(2) if other is each else other for other in earlier])
        if moved and compile_key(key).verdict(moved["answer"]).credit and _matters(scope, part, each):
            return True
    return False


def _matters(scope: Scope, part: Part, earlier: Earlier) -> bool:
    key = _key_after(scope, part, [earlier])
    return key is None or compile_key(part.key).verdict(key["answer"]).credit < 1
