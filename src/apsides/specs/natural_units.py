"""Problems in natural units, such as G = M = 1, in which every quantity is a pure number."""

from ..errors import ExpressionError
from ..expressions.dimensional import DimensionOrKind, Dimensions
from ..expressions.tree import Measure, Node
from ..expressions.units.dimension import NUMBER, Dimension
from ..expressions.units.unit import Unit
from ..grading.formulas.symbols import NAME

NO_UNITS = "Under `natural_units`, everything but an angle is a plain number."


def names_set_to_one(equation: str) -> tuple[str, ...]:
    """The G and the M of "G = M = 1"."""
    *names, value = (side.strip() for side in equation.split("="))
    if not names or value != "1" or not all(map(NAME.fullmatch, names)):
        raise ExpressionError("this should say which constants are 1, as in `natural_units: G = M = 1`.")
    return tuple(names)


def check_is_plain(unit: Unit) -> None:
    """Degrees and percentages are pure numbers, so they may stay."""
    if unit.dimension != NUMBER:
        raise ExpressionError(f'"{unit.text}" is a unit. {NO_UNITS}')


class NaturalDimensions(Dimensions):
    """Tells quantities from conditions and words, but no length from a time."""

    def of(self, node: Node) -> DimensionOrKind:
        if isinstance(node, Measure):
            check_is_plain(node.unit)
        found = super().of(node)
        if isinstance(found, Dimension):
            return NUMBER
        return found

    def standing_for(self, dimension: Dimension) -> Dimension:
        return NUMBER
