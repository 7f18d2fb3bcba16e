"""Whether two amounts in one response are the same but for rounding, as 7.7 km/s and 7660 m/s are."""

from decimal import Decimal

from ...expressions.numerals import significant_figures
from .amounts import Amount

# Two values agree within this share of their size.
_SAME = 0.01
# They also agree within the rounding of the shorter, up to this share.
_MOST_ROUNDING = 0.05


def same_amount(one: Amount, other: Amount) -> bool:
    """Whether two amounts agree but for rounding. A bare number is in SI or in the other's unit."""
    if one.bare == other.bare:
        return one.dimension == other.dimension and same_value(one, other)
    bare, measured = (one, other) if one.bare else (other, one)
    return same_value(bare, measured) or same_value(bare.in_unit(measured.unit), measured)


def same_value(one: Amount, other: Amount) -> bool:
    """Whether the values in SI agree but for rounding, whatever their dimensions."""
    size = max(abs(one.value), abs(other.value))
    coarser_rounding = max(_half_digit(one), _half_digit(other))
    rounding = min(coarser_rounding, _MOST_ROUNDING * size)
    return abs(one.value - other.value) <= max(_SAME * size, rounding)


def _half_digit(amount: Amount) -> float:
    """Half of the last digit that was typed, in SI."""
    if not amount.numeral or not amount.value:
        return 0.0
    figures, _ = significant_figures(amount.numeral)
    power_of_last_digit = Decimal(amount.numeral).adjusted() - figures + 1
    return 0.5 * 10.0**power_of_last_digit * amount.unit.size
