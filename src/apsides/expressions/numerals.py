"""Printing numbers as a textbook sets them."""

from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

FIGURES = 4
_SUPERSCRIPTS = str.maketrans("0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻")
# From 0.001 to 999999, a number needs no power of ten.
_PLAIN_POWERS = range(-3, 6)


def superscript(power: str) -> str:
    """A whole power in raised digits, and any other as `^(1.5)`."""
    if power.lstrip("-").isdigit():
        return power.translate(_SUPERSCRIPTS)
    return f"^({power})"


@dataclass(frozen=True, slots=True)
class Numeral:
    """A number as it is written: signed digits, and perhaps a power of ten."""

    digits: str
    exponent: int | None = None

    @classmethod
    def as_typed(cls, text: str) -> "Numeral":
        """Keeps trailing zeros, which say how well a value is known."""
        digits, _, exponent = text.lower().lstrip("+").partition("e")
        digits = digits.rstrip(".")
        if digits.lstrip("-").startswith("."):
            digits = digits.replace(".", "0.")
        if exponent:
            return cls(digits, int(exponent))
        return cls(digits)

    @classmethod
    def of(cls, number: Decimal) -> "Numeral":
        """With exactly the digits that `number` has."""
        if not number:
            return cls("0")
        power_of_ten = number.adjusted()
        if power_of_ten in _PLAIN_POWERS:
            return cls(f"{number:f}")
        digits, _, _ = f"{number:e}".partition("e")
        is_written_as_integer = number.as_tuple().exponent == 0
        if is_written_as_integer:  # then its trailing zeros only hold places
            digits = digits.rstrip("0").rstrip(".")
        return cls(digits, power_of_ten)

    @classmethod
    def rounded(cls, value: float, figures: int) -> "Numeral":
        """To that many significant figures, all of them shown and no more."""
        if not value:
            return cls("0")
        number = round_to_figures(value, figures)
        power_of_ten = number.adjusted()
        decimal_places = figures - 1 - power_of_ten
        if power_of_ten in _PLAIN_POWERS and decimal_places >= 0:
            return cls(f"{number:.{decimal_places}f}")
        mantissa = number.scaleb(-power_of_ten)
        return cls(f"{mantissa:.{figures - 1}f}", power_of_ten)

    @classmethod
    def shortest(cls, value: float, figures: int = FIGURES) -> "Numeral":
        """Exactly where a few digits can, and otherwise rounded."""
        exact = Decimal(f"{value:.13g}").normalize()
        most_digits = figures
        if abs(exact.adjusted()) < 6:
            most_digits = max(figures, 6)
        if len(exact.as_tuple().digits) <= most_digits:
            return cls.of(exact)
        if 1e4 <= abs(value) < 99999:  # 42164 is shorter than 4.216 × 10⁴
            figures = max(figures, 5)
        return cls.rounded(value, figures)

    @property
    def text(self) -> str:
        """As typed: `1.5e3`."""
        if self.exponent is None:
            return self.digits
        return f"{self.digits}e{self.exponent}"

    @property
    def value(self) -> float:
        return float(self.text)

    @property
    def unicode(self) -> str:
        """As printed: `1.5 × 10³`."""
        digits = self.digits.replace("-", "−")
        if self.exponent is None:
            return digits
        return f"{digits} × 10{superscript(str(self.exponent))}"

    @property
    def latex(self) -> str:
        r"""As typeset: `1.5 \times 10^{3}`."""
        if self.exponent is None:
            return self.digits
        return rf"{self.digits} \times 10^{{{self.exponent}}}"


def round_to_figures(value: float, figures: int) -> Decimal:
    """Rounds to that many significant figures. A half goes away from zero."""
    # Thirteen digits first, so that the last bits of a float never decide a half.
    return Context(prec=figures, rounding=ROUND_HALF_UP).create_decimal(f"{value:.13g}")


def significant_figures(text: str) -> tuple[int, int]:
    """The least and the most figures that a numeral may have: 2400 has from 2 to 4."""
    mantissa, _, _ = text.partition("e")
    digits = mantissa.replace(".", "").lstrip("-0")
    if "." in mantissa:
        return len(digits), len(digits)
    return len(digits.rstrip("0")), len(digits)
