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
        if other == NUMBER:
            return self
        return Dimension(*[_snap(a + b) for a, b in zip(self, other, strict=True)])

    def over(self, other: "Dimension") -> "Dimension":
        if other == NUMBER:
            return self
        return Dimension(*[_snap(a - b) for a, b in zip(self, other, strict=True)])

    def power(self, exponent: float) -> "Dimension":
        return Dimension(*[_snap(a * exponent) for a in self])

    def describe(self) -> str:
        """The dimension in words, with its article: "a speed"."""
        return _NAMED[self][0] if self in _NAMED else f"a quantity in {self.si_unit()}"

    def si_unit(self) -> str:
        """The SI unit that a textbook would use, as text."""
        if self in _NAMED:
            return _NAMED[self][1]
        bases = zip(("kg", "m", "s", "A", "K", "mol"), self, strict=True)
        return " ".join(base if power == 1 else f"{base}^{power:.12g}" for base, power in bases if power)


def _snap(power: float) -> float:
    # On a grid of 1/5040000, three thirds make exactly one.
    return power if power % 1 == 0 else round(power * 5040000) / 5040000


NUMBER = Dimension()
MASS = Dimension(mass=1)
LENGTH = Dimension(length=1)
TIME = Dimension(time=1)
TEMPERATURE = Dimension(temperature=1)
FREQUENCY = Dimension(time=-1)
SPEED = Dimension(0, 1, -1)
ACCELERATION = Dimension(0, 1, -2)
FORCE = Dimension(1, 1, -2)
ENERGY = Dimension(1, 2, -2)
POWER = Dimension(1, 2, -3)
ANGULAR_MOMENTUM = Dimension(1, 2, -1)
GRAVITATIONAL_PARAMETER = Dimension(0, 3, -2)
FORCE_CONSTANT = Dimension(1, 3, -2)
CHARGE = Dimension(time=1, current=1)

_NAMED = {
    NUMBER: ("a pure number", ""),
    MASS: ("a mass", "kg"),
    LENGTH: ("a length", "m"),
    TIME: ("a time", "s"),
    TEMPERATURE: ("a temperature", "K"),
    FREQUENCY: ("a rate", "s^-1"),
    SPEED: ("a speed", "m/s"),
    ACCELERATION: ("an acceleration", "m/s^2"),
    FORCE: ("a force", "N"),
    ENERGY: ("an energy", "J"),
    POWER: ("a power", "W"),
    ANGULAR_MOMENTUM: ("an angular momentum", "kg m^2/s"),
    GRAVITATIONAL_PARAMETER: ("a volume per time squared", "m^3/s^2"),
    FORCE_CONSTANT: ("an energy times a length", "J m"),
    CHARGE: ("a charge", "C"),
    Dimension(0, 2, 0): ("an area", "m^2"),
    Dimension(0, 3, 0): ("a volume", "m^3"),
    Dimension(0, -1, 0): ("an inverse length", "m^-1"),
    Dimension(0, 0, 2): ("a time squared", "s^2"),
    Dimension(0, 2, -1): ("an area per time", "m^2/s"),
    Dimension(0, 2, -2): ("a speed squared", "m^2/s^2"),
    Dimension(1, 1, -1): ("a momentum", "kg m/s"),
    Dimension(1, 2, 0): ("a moment of inertia", "kg m^2"),
    Dimension(1, -3, 0): ("a density", "kg/m^3"),
    Dimension(1, 0, -2): ("a stiffness", "N/m"),
    Dimension(1, -1, -2): ("a pressure", "Pa"),
}
