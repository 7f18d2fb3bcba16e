"""The dimensions that a function of a spec takes and gives."""

from dataclasses import dataclass
from typing import NamedTuple

from ..errors import ExpressionError
from ..expressions.dimensional import DimensionOrKind, Dimensions
from ..expressions.printing.plain import to_text
from ..expressions.tree import Node
from ..expressions.units.dimension import Dimension


class FunctionParameter(NamedTuple):
    name: str
    dimension: Dimension | None  # None if any will do


@dataclass(frozen=True)
class Signature:
    """What a function takes, by name, and what it gives."""

    result: DimensionOrKind
    takes: tuple[FunctionParameter, ...] = ()

    def __call__(self, dimensions: Dimensions, arguments: tuple[Node, ...]) -> DimensionOrKind:
        """The dimension of a call with these arguments."""
        self.check(dimensions, arguments)
        return self.result

    def check(self, dimensions: Dimensions, arguments: tuple[Node, ...]) -> None:
        """Refuses the wrong number of arguments, or one of the wrong dimension."""
        if len(arguments) != len(self.takes):
            names = ", ".join(parameter.name for parameter in self.takes)
            raise ExpressionError(f"this function takes ({names}).")
        for argument, parameter in zip(arguments, self.takes, strict=True):
            found = dimensions.quantity(argument)
            wanted = parameter.dimension
            if found and wanted and found != dimensions.standing_for(wanted):
                raise ExpressionError(
                    f"{parameter.name} must be {wanted.describe()}, but {to_text(argument)} is {found.describe()}"
                )


def signature(result: DimensionOrKind, **takes: Dimension | None) -> Signature:
    """`signature(SPEED, r=LENGTH)` gives a speed from a length, which is called r."""
    parameters = tuple(FunctionParameter(name, dimension) for name, dimension in takes.items())
    return Signature(result, parameters)
