"""Whether a part asks for an eccentricity, by its formulas and never by its wording."""

from ..expressions.tree import Call, Comparison, Name, Node
from ..specs.scope import Scope, same_for_any_numbers
from ..specs.spec import PartSpec

_NAMES = ("e", "ecc", "eccentricity")
_COMPONENTS = ("e_x", "e_y", "e_z")  # of the eccentricity vector


@same_for_any_numbers
def is_eccentricity(scope: Scope, part_spec: PartSpec) -> bool:
    """Whether the answer, or the `verify` that must equal it, is an eccentricity and nothing more."""
    answer = part_spec.answer[0].tree
    trees = [answer]
    for route in part_spec.verify:
        tree = route.tree
        if not isinstance(tree, Comparison):
            trees.append(tree)
        elif Name("answer") in tree.operands or answer in tree.operands:
            trees += [side for side in tree.operands if side != Name("answer")]
    return any(_names_an_eccentricity(scope, tree) for tree in trees)


def _names_an_eccentricity(scope: Scope, tree: Node) -> bool:
    """Whether the tree names an eccentricity, itself or through its definition."""
    if isinstance(tree, Call):
        return tree.function.endswith(".eccentricity")
    if not isinstance(tree, Name):
        return False
    name = tree.name
    if name in _NAMES or name.endswith(".eccentricity"):
        return True
    if "e" in scope.spec.written.notation and name.startswith("e_") and name not in _COMPONENTS:
        return True
    formula = scope.definition(name)
    return formula is not None and _names_an_eccentricity(scope, formula.tree)
