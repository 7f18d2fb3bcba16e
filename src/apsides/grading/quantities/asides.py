"""A bracket after an amount. It may multiply it, as in `2(450 km)`, or say it again: `7660 m/s (7.66 km/s)`."""

import re
from typing import NamedTuple

from ...errors import ExpressionError
from ...expressions.units.dimension import NUMBER, Dimension
from .amounts import Amount
from .rounding import same_amount, same_value

# A plus or minus after a number or a bracket, as in 1 - 0.1.
_SUM = re.compile(r"[\d)] ?[-+]")


class AmountWithAside(NamedTuple):
    """`A (B)`, where each of the two reads as an amount."""

    main: Amount
    main_text: str
    aside: Amount
    aside_text: str
    is_spaced: bool  # whether a space stands before the bracket

    def is_product(self, wanted: Dimension) -> bool:
        """Whether the bracket multiplies, as in `2(450 km)`, `7000 km (1 - 0.1)` and `(2 kg)(3 m/s)`."""
        main, aside = self.main, self.aside
        if aside.bare and _SUM.search(self.aside_text):
            return True
        if main.bare:
            return self._multiplies_bare_number()
        if self._are_brackets_side_by_side():
            return True
        if main.dimension == wanted:
            return False
        is_restated = main.dimension == aside.dimension and self.is_spaced and same_amount(main, aside)
        return not is_restated

    def _multiplies_bare_number(self) -> bool:
        main, aside = self.main, self.aside
        if aside.bare:
            has_plain_number = bool(main.numeral or aside.numeral)
            return not (self.is_spaced and has_plain_number)
        if aside.dimension == NUMBER:  # an angle or a percentage
            return self._are_brackets_side_by_side()
        if not main.numeral:
            return True
        return not (self.is_spaced or same_amount(main, aside))

    def _are_brackets_side_by_side(self) -> bool:
        return not self.is_spaced and self.main_text.startswith("(") and self.main_text.endswith(")")

    def said_once(self, wanted: Dimension) -> str:
        """The one text to keep, where the bracket is no factor. The two must say the same."""
        main, aside = self.main, self.aside
        only_product_fits = main.dimension != wanted and main.dimension.times(aside.dimension) == wanted
        if not same_amount(main, aside) or (only_product_fits and not main.bare):
            raise ExpressionError(
                f'We cannot tell how "{self.aside_text[:40]}" goes with "{self.main_text[:40]}". '
                'Give one value, or put "*" between them for a product.'
            )
        only_aside_has_unit = main.bare and (aside.dimension != NUMBER or not same_value(main, aside))
        if only_aside_has_unit:
            return self.aside_text
        return self.main_text
