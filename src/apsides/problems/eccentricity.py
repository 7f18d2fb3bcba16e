"""Whether a part asks for an eccentricity, by its formulas and never by its wording."""

from ..expressions.tree import Call, Comparison, Name, Node
from ..specs.scope import Scope
from ..specs.spec import PartSpec

_NAMES = ("e", "ecc", "eccentricity")
_COMPONENTS = ("e_x", "e_y", "e_z")  # of the eccentricity vector


def is_eccentricity(scope: Scope, part_spec: PartSpec) -> bool:
    """Whether the answer, or the `verify` that must equal it, is an eccentricity and nothing more."""
    trees = [part_spec.answer[0].tree]
    for route in part_spec.verify:
        tree = route.tree
        if not isinstance(tree, Comparison):
            trees.append(tree)
        elif Name("answer") in tree.operands or trees[0] in tree.operands:
            trees += [side for side in tree.operands if side != Name("answer")]
    return any(_stands_for_one(scope, tree) for tree in trees)


def _stands_for_one(scope: Scope, tree: Node) -> bool:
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
    return formula is not None and _stands_for_one(scope, formula.tree)
