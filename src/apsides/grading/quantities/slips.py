"""Naming the slip behind a wrong number."""

from decimal import Decimal

from ...expressions.numerals import significant_figures
from ...expressions.units import dimension as dim
from ..diagnosis import POWERS, RECIPROCAL, ROOT, ROUNDING, SQUARE, Slips, Working, raised
from .amounts import Amount, Tolerance

# A wrong answer this near is put down to rounding.
_NEARLY = 0.05
# A slip must give the response to its last digit, but for this much rounding on the way.
_ROUNDING_ON_THE_WAY = 0.003
# Under this many radians an angle is as good as its sine, so a wrong power of ten comes through whole.
_SMALL_ANGLE = 0.1
# A wrong power that keeps the right unit must be this many times off. Nearer, chance explains it as well.
_FAR_OFF = 10


def name_slip(amount: Amount, answer: Amount, tolerance: Tolerance, working: Working | None) -> str:
    """What may have turned the key's `answer` into `amount`, or nothing. `working` is the key's, if known."""
    key, value = answer.value, amount.value
    widest = min(tolerance.relative or 0.01, 0.02)
    closeness = min(widest, _ROUNDING_ON_THE_WAY + _half_last_digit(amount.numeral))

    def gives(other: float, within: float = closeness) -> bool:
        return abs(value - other) <= within * abs(other)

    if amount.dimension != tolerance.dimension:
        named = tolerance.wrong_dimension([amount])
        for power, message in POWERS:
            if amount.dimension == tolerance.dimension.power(power) and gives(raised(key, power), widest):
                return f"{named} {message}"
        return named
    if not key or not value:
        return ""
    if abs(value - key) <= _NEARLY * abs(key):
        return ROUNDING
    working = working or Working.guessed(tolerance.dimension)
    has_angle = working.inverse_circular or _holds_angle(answer) or _holds_angle(amount)
    is_angle = has_angle and tolerance.dimension == dim.NUMBER
    slips = Slips(
        root=working.root,
        pi=working.pi,
        cycles=tolerance.dimension in (dim.TIME, dim.FREQUENCY),
        degrees=has_angle,
        prefixes=not is_angle or abs(key) < _SMALL_ANGLE,
    )
    if found := slips.find(key, gives):
        return found
    is_far_off = not 1 / _FAR_OFF < abs(value / key) < _FAR_OFF
    if is_angle or not (is_far_off or tolerance.dimension == dim.NUMBER):
        return ""
    for power, message in _possible_powers(working):
        size = amount.unit.size
        if gives(raised(key, power)) or gives(raised(key / size, power) * size):
            return message
    return ""


def _possible_powers(working: Working) -> list[tuple[float, str]]:
    possible = {
        RECIPROCAL: working.ratio,
        SQUARE: working.inner_root,
        ROOT: working.inner_root or working.square,
    }
    return [(power, message) for power, message in POWERS if possible[message]]


def _holds_angle(amount: Amount) -> bool:
    """Whether it is written as an angle or an angle's rate: `60 deg`, `2 rad/s`, `pi/3` or `acos(0.5)`."""
    if amount.bare:
        return amount.dimension == dim.NUMBER and (r"\pi" in amount.latex or r"\arc" in amount.latex)
    return bool(amount.unit.radians or amount.unit.turns)


def _half_last_digit(numeral: str) -> float:
    """Half a unit of the last significant digit, relative to the number. Zero for what is not one numeral."""
    figures, _ = significant_figures(numeral)
    if not figures:
        return 0.0
    digits = Decimal(numeral).as_tuple().digits[:figures]
    return float(Decimal("0.5") / Decimal((0, digits, 0)))
