"""Errors carried forward: a later answer that follows from the student's own earlier one earns its credit.

A choice is never carried. With few options, a student could pick an earlier answer to suit the guess, and
win either way.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations

from ..errors import ApsidesError
from ..expressions.tree import Name, Node, Number, Product, names_in, rewrite, walk
from ..grading.grader import Grader, compile_key
from ..grading.verdict import CARRIED_FROM, Mark, Verdict
from ..specs.part_labels import printed_label
from ..specs.scope import Scope, same_for_any_numbers
from ..specs.spec import PartSpec
from .answers import exact_answer
from .eccentricity import is_eccentricity
from .part import Part

# Every combination of the earlier answers is tried, so only the latest few are kept.
_MOST_EARLIER = 4


@dataclass(frozen=True)
class EarlierAnswer:
    """A student's answer to an earlier part, ready to be put into later formulas."""

    label: str
    values: Mapping[Node, Node]  # a piece of a formula, and the student's value for it

    def scaled(self, factor: float) -> "EarlierAnswer":
        """Scale each value by a different power of the factor, so that their ratios move too."""
        distinct = dict.fromkeys(self.values.values())
        factors = {value: Number(factor**power) for power, value in enumerate(distinct, 1)}
        scaled = {piece: Product((factors[value], value)) for piece, value in self.values.items()}
        return replace(self, values=scaled)


def earlier_answer(scope: Scope, part: Part, response: str) -> EarlierAnswer | None:
    """None where the response gives nothing that a later part could follow from."""
    if not part.spec.answer:
        return None
    given = part.grader.answer.values_to_carry(response, is_eccentricity=is_eccentricity(scope, part.spec))
    values = {}
    for item, value in zip(part.spec.answer, given, strict=False):
        if value:
            for piece in ways_to_write(scope, item.tree):
                values[piece] = value
    if not values:
        return None
    return EarlierAnswer(part.id, values)


@same_for_any_numbers
def ways_to_write(scope: Scope, answer: Node) -> Sequence[Node]:
    """A later formula may use the answer by its name, or write out the formula behind that name again."""
    ways = [answer]
    while isinstance(answer, Name) and (definition := scope.definition(answer.name)):
        answer = definition.tree
        ways.append(answer)
    return [way for way in ways if _is_worked_out(scope, way)]


def _is_worked_out(scope: Scope, tree: Node) -> bool:
    """A plain number, a given or a symbol is not, so a student's value never takes its place."""
    if isinstance(tree, Name) and (tree.name in scope.draw or tree.name in scope.symbols):
        return False
    return bool(names_in(tree))


@same_for_any_numbers
def builds_on(scope: Scope, later: PartSpec, earlier: PartSpec) -> bool:
    """Whether the earlier part's answer goes into the later one's."""
    pieces = _pieces_of_formulas(scope.within(later), later)
    return any(pieces.intersection(ways_to_write(scope, item.tree)) for item in earlier.answer)


def carried_verdict(
    scope: Scope, part: Part, response: str, verdict: Verdict, earlier: Sequence[EarlierAnswer]
) -> Verdict:
    """The better of the verdict as it stands and the one that follows from the student's own answers."""
    # A result that is to be shown is printed in the question, so no earlier error can change it.
    if not part.spec.in_spec.has_formulas or part.spec.derivation:
        return verdict
    scope = scope.within(part.spec)
    pieces = _pieces_of_formulas(scope, part.spec)
    relevant = [answer for answer in earlier if pieces.intersection(answer.values)]
    for chosen in _combinations_largest_first(relevant[-_MOST_EARLIER:]):
        carried = _grader_after(scope, part, chosen)
        if carried is None or _answer_of(carried) == part.answer_key.answer:
            continue
        if _hides_the_work(scope, part, chosen, carried):
            continue
        following = carried.verdict(response, diagnose=False)
        credit = following.credit * part.grader.answer.credit.carried
        if credit > verdict.credit:
            reason = _reason(scope, part, chosen, following)
            verdict = Mark(credit, reason).verdict(verdict.read_as)
    return verdict


def answer_following(scope: Scope, part: Part, earlier: Sequence[EarlierAnswer]) -> str | None:
    """What a student gets who goes on rightly from all their earlier answers. None if those do not bear on it."""
    if not part.spec.in_spec.has_formulas or part.spec.derivation:
        return None
    scope = scope.within(part.spec)
    pieces = _pieces_of_formulas(scope, part.spec)
    relevant = [answer for answer in earlier if pieces.intersection(answer.values)]
    carried = _grader_after(scope, part, relevant[-_MOST_EARLIER:]) if relevant else None
    return _answer_of(carried) if carried else None


def _combinations_largest_first(earlier: Sequence[EarlierAnswer]) -> Iterator[Sequence[EarlierAnswer]]:
    """A student may have used some earlier answers, and worked the others out afresh."""
    for count in range(len(earlier), 0, -1):
        yield from combinations(earlier, count)


def _reason(scope: Scope, part: Part, chosen: Sequence[EarlierAnswer], following: Verdict) -> str:
    """Tell the student which earlier answers the error came from."""
    blamed = [answer for answer in chosen if _matters(scope, part, answer)] or chosen
    labels = " and ".join(printed_label(answer.label) for answer in blamed)
    reason = f"{CARRIED_FROM} {labels}, so the error is carried forward."
    if following.credit < 1:
        reason += f" {following.message}"
    return reason


@same_for_any_numbers
def _pieces_of_formulas(scope: Scope, part_spec: PartSpec) -> frozenset[Node]:
    """Every piece of every formula that the part's answer depends on."""
    names: set[str] = set()
    for item in part_spec.answer:
        names |= scope.reach(item.tree)
    formulas = list(part_spec.answer)
    for name in names:
        if definition := scope.definition(name):
            formulas.append(definition)
    if any(name.startswith(("orbit.", "well.")) for name in names):
        for situation in part_spec.situations.values():
            formulas += situation.fields.values()
    return frozenset(node for formula in formulas for node in walk(formula.tree))


def _grader_after(scope: Scope, part: Part, earlier: Sequence[EarlierAnswer]) -> Grader | None:
    """The part's grader if the earlier answers were right, or None where they make its answer impossible."""
    values: dict[Node, Node] = {}
    for answer in earlier:
        values.update(answer.values)
    students_own = replace(scope, edit=lambda tree: rewrite(tree, values.get))
    try:
        tolerance = part.answer_key.value_of("tolerance")
        following = exact_answer(students_own, part.spec, part.spec.answer, tolerance)
        carried = compile_key(part.answer_key.with_answer(following))
    except ApsidesError:
        return None
    if not part.grader.answer.could_be(carried.answer, is_eccentricity=is_eccentricity(scope, part.spec)):
        return None
    return carried


def _answer_of(grader: Grader) -> str:
    return str(grader.answer.key.answer)


def _hides_the_work(scope: Scope, part: Part, earlier: Sequence[EarlierAnswer], carried: Grader) -> bool:
    """Whether the earlier answers are so extreme that this one no longer depends on them, as it should."""
    if not part.spec.in_spec.is_one_number or part.grader.verdict(_answer_of(carried)).credit == 1:
        return False
    for answer in earlier:
        with_one_doubled = [other.scaled(2) if other is answer else other for other in earlier]
        moved = _grader_after(scope, part, with_one_doubled)
        if moved is None:
            continue
        hardly_moves = carried.verdict(_answer_of(moved)).credit > 0
        if hardly_moves and _matters(scope, part, answer):
            return True
    return False


def _matters(scope: Scope, part: Part, earlier: EarlierAnswer) -> bool:
    """Whether this earlier answer alone is enough to make the part's answer wrong."""
    carried = _grader_after(scope, part, [earlier])
    return carried is None or part.grader.verdict(_answer_of(carried)).credit < 1
