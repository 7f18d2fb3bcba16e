"""Physical dimensions, and their names."""

from typing import NamedTuple


class Dimension(NamedTuple):
    """Powers of the SI base quantities."""

    mass: float = 0
    length: float = 0
    time: float = 0
    current: float = 0
    temperature: float = 0
    amount: float = 0

    def times(self, other: "Dimension") -> "Dimension":
        """The dimension of a product."""
        if other == NUMBER:
            return self
        return Dimension(*[_on_grid(mine + theirs) for mine, theirs in zip(self, other, strict=True)])

    def over(self, other: "Dimension") -> "Dimension":
        """The dimension of a quotient."""
        if other == NUMBER:
            return self
        return Dimension(*[_on_grid(mine - theirs) for mine, theirs in zip(self, other, strict=True)])

    def power(self, exponent: float) -> "Dimension":
        """The dimension of a power."""
        return Dimension(*[_on_grid(power * exponent) for power in self])

    def describe(self) -> str:
        """The dimension in words, with its article: "a speed"."""
        if self in _NAMED:
            return _NAMED[self].words
        return f"a quantity in {self.si_unit()}"

    def si_unit(self) -> str:
        """The SI unit that a textbook would use, as text."""
        if self in _NAMED:
            return _NAMED[self].si_unit
        factors = []
        for base_unit, power in zip(_BASE_UNITS, self, strict=True):
            if power == 1:
                factors.append(base_unit)
            elif power != 0:
                factors.append(f"{base_unit}^{power:.12g}")
        return " ".join(factors)


class _DimensionName(NamedTuple):
    """What a textbook calls a dimension, and the unit that it gives it."""

    words: str
    si_unit: str


_BASE_UNITS = ("kg", "m", "s", "A", "K", "mol")
_GRID = 5040000  # 7! × 1000, so that small fractions and short decimals fall on it


def _on_grid(power: float) -> float:
    """Rounds a fractional power, so that three thirds make exactly one."""
    if power % 1 == 0:
        return power
    return round(power * _GRID) / _GRID


NUMBER = Dimension()
MASS = Dimension(mass=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
FREQUENCY = Dimension(time=-1)
SPEED = Dimension(length=1, time=-1)
ACCELERATION = Dimension(length=1, time=-2)
FORCE = Dimension(mass=1, length=1, time=-2)
ENERGY = Dimension(mass=1, length=2, time=-2)
POWER = Dimension(mass=1, length=2, time=-3)
ANGULAR_MOMENTUM = Dimension(mass=1, length=2, time=-1)
GRAVITATIONAL_PARAMETER = Dimension(length=3, time=-2)
FORCE_CONSTANT = Dimension(mass=1, length=3, time=-2)
CHARGE = Dimension(time=1, current=1)

_NAMED = {
    NUMBER: _DimensionName("a pure number", ""),
    MASS: _DimensionName("a mass", "kg"),
    LENGTH: _DimensionName("a length", "m"),
    TIME: _DimensionName("a time", "s"),
    TEMPERATURE: _DimensionName("a temperature", "K"),
    FREQUENCY: _DimensionName("a rate", "s^-1"),
    SPEED: _DimensionName("a speed", "m/s"),
    ACCELERATION: _DimensionName("an acceleration", "m/s^2"),
    FORCE: _DimensionName("a force", "N"),
    ENERGY: _DimensionName("an energy", "J"),
    POWER: _DimensionName("a power", "W"),
    ANGULAR_MOMENTUM: _DimensionName("an angular momentum", "kg m^2/s"),
    GRAVITATIONAL_PARAMETER: _DimensionName("a volume per time squared", "m^3/s^2"),
    FORCE_CONSTANT: _DimensionName("an energy times a length", "J m"),
    CHARGE: _DimensionName("a charge", "C"),
    Dimension(length=2): _DimensionName("an area", "m^2"),
    Dimension(length=3): _DimensionName("a volume", "m^3"),
    Dimension(length=-1): _DimensionName("an inverse length", "m^-1"),
    Dimension(time=2): _DimensionName("a time squared", "s^2"),
    Dimension(length=2, time=-1): _DimensionName("an area per time", "m^2/s"),
    Dimension(length=2, time=-2): _DimensionName("a speed squared", "m^2/s^2"),
    Dimension(mass=1, length=1, time=-1): _DimensionName("a momentum", "kg m/s"),
    Dimension(mass=1, length=2): _DimensionName("a moment of inertia", "kg m^2"),
    Dimension(mass=1, length=-3): _DimensionName("a density", "kg/m^3"),
    Dimension(mass=1, time=-2): _DimensionName("a stiffness", "N/m"),
    Dimension(mass=1, length=-1, time=-2): _DimensionName("a pressure", "Pa"),
}
