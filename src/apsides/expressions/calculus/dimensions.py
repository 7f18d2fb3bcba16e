"""The dimensions of derivatives, averages and values at a point."""

from collections.abc import Mapping

from ...errors import ExpressionError
from ..dimensional import DimensionOrKind, DimensionRule, Dimensions, describe
from ..evaluation import evaluate
from ..tree import Node
from ..units.dimension import Dimension
from .operators import AVERAGE, DERIVATIVE, PARTIAL, VALUE_AT
from .varying import Varying


def with_derived_names(names: Mapping[str, DimensionOrKind], varying: Varying) -> dict[str, DimensionOrKind]:
    """The dimensions of the symbols, and of each one with dots, primes or a bar."""
    derived: dict[str, DimensionOrKind] = {}
    for name, rate in varying.written_rates(names).items():
        derived[name] = _per(names[rate.symbol], names.get(rate.variable), rate.order)
    for name, symbol in varying.written_averages(names).items():
        derived[name] = names[symbol]
    return derived | dict(names)


def _per(dimension: DimensionOrKind, of_variable: DimensionOrKind, order: float) -> Dimension | None:
    if isinstance(dimension, Dimension) and isinstance(of_variable, Dimension):
        return dimension.over(of_variable.power(order))
    return None


def _of_derivative(dimensions: Dimensions, arguments: tuple[Node, ...]) -> DimensionOrKind:
    operand, variable, order = arguments
    return _per(dimensions.quantity(operand), dimensions.quantity(variable), float(evaluate(order)))


def _of_average(dimensions: Dimensions, arguments: tuple[Node, ...]) -> DimensionOrKind:
    return dimensions.quantity(arguments[0])


def _of_value_at(dimensions: Dimensions, arguments: tuple[Node, ...]) -> DimensionOrKind:
    operand, variable, point = arguments
    wanted = dimensions.quantity(variable)
    found = dimensions.quantity(point)
    if wanted and found and wanted != found:
        raise ExpressionError(f"the argument must be {describe(wanted)}, not {describe(found)}")
    return dimensions.quantity(operand)


RULES: dict[str, DimensionRule] = {
    DERIVATIVE: _of_derivative,
    PARTIAL: _of_derivative,
    AVERAGE: _of_average,
    VALUE_AT: _of_value_at,
}


def dimensions_of(names: Mapping[str, DimensionOrKind], varying: Varying) -> Dimensions:
    """Works out dimensions in these symbols, with the operators of calculus if any symbol varies."""
    if not varying:
        return Dimensions(names)
    return Dimensions(with_derived_names(names, varying), calls=RULES)
