"""The two ways to reach a key a second time."""

from dataclasses import replace
from enum import Enum, auto

from ..expressions.tree import Call, Name, Node, rewrite
from ..specs.formulas import Formula
from ..specs.scope import Scope
from ..specs.spec import PartSpec

# The names of what the solver works out start with these.
SOLVED = ("orbit.", "well.")
_NOT_SIMULATED = (".virial", ".circular_condition")


class SecondRoute(Enum):
    VERIFY = auto()  # the formulas that the author wrote under `verify`
    SIMULATOR = auto()  # the answer's own formulas, with the simulator in the solver's place


def verify_formulas(part_spec: PartSpec) -> list[Formula]:
    """All that is under `verify`, in the part and in its options."""
    of_options = [option.verify for option in part_spec.options if option.verify]
    return [*part_spec.verify, *of_options]


def can_be_simulated(scope: Scope, part_spec: PartSpec) -> bool:
    """Whether the key comes from the solver, and the simulator can measure all that it takes from there."""
    formulas = [*part_spec.answer, *(option.right for option in part_spec.options)]
    solved: set[str] = set()
    for formula in formulas:
        solved.update(name for name in scope.reach(formula.tree) if name.startswith(SOLVED))
    return bool(solved) and not any(name.endswith(_NOT_SIMULATED) for name in solved)


def simulating(scope: Scope) -> Scope:
    """The same scope, with the simulator in the solver's place."""
    return replace(scope, edit=_with_simulator)


def _with_simulator(tree: Node) -> Node:
    return rewrite(tree, _simulated_node)


def _simulated_node(node: Node) -> Node | None:
    if isinstance(node, Call) and node.function.startswith(SOLVED):
        arguments = tuple(map(_with_simulator, node.arguments))
        return Call(_simulated_name(node.function), arguments)
    if isinstance(node, Name) and node.name.startswith(SOLVED):
        name = _simulated_name(node.name)
        if name.endswith(".effective_potential"):  # a function of r, which is measured at one r at a time
            return Call(f"{name}_at", (Name("r"),))
        return Name(name)
    return None


def _simulated_name(name: str) -> str:
    """`orbit.r_min` becomes `simulated.r_min`."""
    _, _, quantity = name.partition(".")
    return f"simulated.{quantity}"
