"""What a part's formula shows of how its answer is worked out, so that only possible slips are offered."""

from dataclasses import replace

from ..expressions.evaluation import ARITIES
from ..expressions.functions import FUNCTIONS
from ..expressions.tree import Call, Constant, Name, Node, Power, Sum, children, walk
from ..expressions.units.dimension import Dimension
from ..grading.diagnosis import Working, is_root
from ..specs.formulas import MEASURED
from ..specs.scope import Scope, same_for_any_numbers
from ..specs.spec import PartSpec

_ROOT, _PI = "root", "pi"
_SOLVER_FACTORS = {
    "circular_speed": {_ROOT},
    "escape_speed": {_ROOT},
    "frequency_ratio": {_ROOT},
    "orbital_period": {_ROOT, _PI},
    "apsidal_angle": {_ROOT, _PI},
}
# A factor of the argument is a factor of the value.
_SCALING = frozenset({"sqrt", "cbrt", "abs", "min", "max", "figures"})


@same_for_any_numbers
def working_of(scope: Scope, part_spec: PartSpec, dimension: Dimension) -> Working:
    """The working of a numeric answer. Where the solver gives it, we guess from its dimension."""
    answer = part_spec.answer[0].tree
    definitions = {}
    for name in scope.reach(answer):
        if formula := scope.definition(name):
            definitions[name] = formula.tree
    trees = [answer, *definitions.values()]
    guess = Working.guessed(dimension)
    if scope.spec.ones:  # in natural units, the dimension rules nothing out
        guess = replace(guess, root=True, pi=True)
    factors = _Factors(definitions, guess).of(answer)
    working = replace(Working.seen_in(*trees), root=_ROOT in factors, pi=_PI in factors)
    if any(_is_from_solver(node) for tree in trees for node in walk(tree)):
        return replace(working, ratio=True, square=True, inner_root=True)
    return working


def _is_from_solver(node: Node) -> bool:
    if isinstance(node, Call):
        return node.function not in {*FUNCTIONS, *ARITIES, "figures"}
    return isinstance(node, Name) and node.name.startswith(MEASURED)


class _Factors:
    """Whether a root and pi are factors of a whole formula. Inside a sine, or in one term of two, they are not."""

    def __init__(self, definitions: dict[str, Node], guess: Working) -> None:
        self.definitions = definitions
        self.guessed: set[str] = set()  # for a value that the solver gives
        if guess.root:
            self.guessed.add(_ROOT)
        if guess.pi:
            self.guessed.add(_PI)
        self.known: dict[str, set[str]] = {}

    def of(self, node: Node) -> set[str]:
        """Which of the two are factors of this node."""
        own = {_ROOT} if is_root(node) else set()
        match node:
            case Constant("pi"):
                return {_PI}
            case Name(name) if name in self.definitions:
                if name not in self.known:
                    self.known[name] = self.of(self.definitions[name])
                return self.known[name]
            case Call(function) if function in _SOLVER_FACTORS:
                return _SOLVER_FACTORS[function]
            case Call() | Name() if _is_from_solver(node):
                return self.guessed
            case Call("if", (_, then, otherwise)):
                return self.of(then) | self.of(otherwise)
            case Call(function) if function not in _SCALING:
                return set()
            case Sum(terms):
                return set.intersection(*map(self.of, terms))
            case Power(base):
                return own | self.of(base)
        return own.union(*map(self.of, children(node)))
