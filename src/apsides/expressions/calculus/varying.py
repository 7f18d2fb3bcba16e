"""Which symbol is a function of which, and the names of their derivatives."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import NamedTuple

from .operators import HIGHEST_ORDER

TIME = "t"  # derivatives by this symbol have dots, and all others have primes
BAR = "_bar"  # T_bar is the time average of T


class Rate(NamedTuple):
    """A derivative of one symbol. That of order 0 is the symbol itself."""

    symbol: str
    variable: str
    order: int

    @property
    def name(self) -> str:
        """As in `r_ddot` and `u''`."""
        if self.order == 0:
            return self.symbol
        if self.variable == TIME:
            return f"{self.symbol}_{'d' * self.order}ot"
        return self.symbol + "'" * self.order

    def next(self) -> "Rate":
        return self._replace(order=self.order + 1)


@dataclass(frozen=True)
class Varying:
    """`{"u": "theta", "theta": "t"}` says that u is a function of θ, which is a function of t."""

    function_of: Mapping[str, str] = field(default_factory=dict)

    def __bool__(self) -> bool:
        return bool(self.function_of)

    @cached_property
    def variables(self) -> tuple[str, ...]:
        """The symbols of which something is a function."""
        return tuple(dict.fromkeys(self.function_of.values()))

    def chain(self, symbol: str) -> list[str]:
        """The symbol, its variable, that one's variable, and so on. It stops before it would go round."""
        chain = [symbol]
        while (variable := self.function_of.get(chain[-1])) and variable not in chain:
            chain.append(variable)
        return chain

    def rate_named(self, name: str) -> Rate | None:
        """The function, or its derivative by its own variable, that has this name."""
        if name in self.function_of:
            return Rate(name, self.function_of[name], 0)
        symbol = name.rstrip("'")
        order = len(name) - len(symbol)
        if not order:
            symbol, _, dots = name.rpartition("_")
            order = dots.count("d")
        if not order or symbol not in self.function_of:
            return None
        rate = Rate(symbol, self.function_of[symbol], order)
        return rate if rate.name == name else None

    def varies(self, name: str) -> bool:
        """Whether the name is a variable, a function of one, or a derivative."""
        return name in self.variables or self.rate_named(name) is not None

    def depends_on(self, name: str, variable: str) -> bool:
        """Whether the name is a function of the variable, perhaps by way of others."""
        rate = self.rate_named(name)
        return rate is not None and variable in self.chain(rate.variable)

    def written_rates(self, symbols: Iterable[str]) -> dict[str, Rate]:
        """By name, each derivative of these symbols that can be written with dots or primes.

        Anything may have a dot once there is a time, so that `E_dot = 0` can be said of a constant.
        """
        rates = []
        for symbol in symbols:
            variables = {self.function_of.get(symbol)}
            if TIME in self.variables and symbol != TIME:
                variables.add(TIME)
            for variable in filter(None, variables):
                rates += [Rate(symbol, variable, order) for order in range(1, HIGHEST_ORDER + 1)]
        return {rate.name: rate for rate in rates}

    def written_averages(self, symbols: Iterable[str]) -> dict[str, str]:
        """For each name such as `T_bar`, the symbol that it is the average of."""
        if not self:
            return {}
        return {symbol + BAR: symbol for symbol in symbols}
