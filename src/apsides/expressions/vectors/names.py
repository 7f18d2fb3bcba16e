"""Which names stand for vectors."""

from dataclasses import dataclass, field
from functools import cached_property

from ..calculus.operators import HIGHEST_ORDER, average_of, derivative_of
from ..calculus.varying import BAR, TIME, Rate, Varying
from ..tree import Call, Name, Node
from .operators import HAT, UNIT_VECTOR, arrowed, size_of


@dataclass(frozen=True)
class VectorNames:
    """The symbols that are declared as vectors. Their derivatives and averages are vectors too."""

    declared: frozenset[str] = frozenset()
    varying: Varying = field(default_factory=Varying)

    def __bool__(self) -> bool:
        return bool(self.declared)

    def __contains__(self, name: str) -> bool:
        return name in self.symbol_of

    @cached_property
    def rates(self) -> dict[str, Rate]:
        return self.varying.written_rates(self.declared)

    @cached_property
    def symbol_of(self) -> dict[str, str]:
        """For each name of a vector, the declared one that it is made from: r for `r`, `r_dot` and `r_bar`."""
        symbols = {name: name for name in self.declared}
        symbols |= {name: rate.symbol for name, rate in self.rates.items()}
        return symbols | self.varying.written_averages(self.declared)

    @cached_property
    def hats(self) -> dict[str, Node]:
        """What `r_hat` and `r_hat_dot` stand for."""
        hats: dict[str, Node] = {}
        for symbol in sorted(self.declared):
            unit_vector = Call(UNIT_VECTOR, (Name(symbol),))
            hats[symbol + HAT] = unit_vector
            if TIME in self.varying.variables:
                for order in range(1, HIGHEST_ORDER + 1):
                    hats[Rate(symbol + HAT, TIME, order).name] = derivative_of(unit_vector, TIME, order)
        return hats

    def without_arrow(self, name: str) -> Node:
        """What books mean by the letter with no arrow: r is |r|, and ṙ is d|r|/dt."""
        symbol = self.symbol_of[name]
        size = size_of(arrowed(Name(symbol)))
        if name in self.rates:
            rate = self.rates[name]
            return derivative_of(size, rate.variable, rate.order)
        if name == symbol + BAR:
            return average_of(size)
        return size
