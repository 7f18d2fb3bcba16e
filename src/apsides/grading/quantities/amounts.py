"""Numbers with units: reading one, and holding it against a key."""

import re
from collections.abc import Callable, Sequence
from functools import lru_cache
from math import isfinite, remainder, tau
from typing import NamedTuple

from ...errors import ExpressionError, InvalidKeyError
from ...expressions.dimensional import Dimensions
from ...expressions.evaluation import evaluate
from ...expressions.numerals import Numeral, round_to_figures, significant_figures
from ...expressions.printing.latex import to_latex
from ...expressions.reading.ambiguity import settle
from ...expressions.reading.lexer import IN_KELVIN
from ...expressions.reading.normalize import normalize
from ...expressions.reading.parser import parse
from ...expressions.reading.vocabulary import Vocabulary
from ...expressions.tree import Measure, Negative, Node, Number, has_condition
from ...expressions.units.dimension import NUMBER, Dimension
from ...expressions.units.unit import NO_UNIT, Unit
from ..key import Credit, NumericKey, flag, text_of
from ..verdict import RIGHT, Mark
from .as_written import leading_unit, numeral_in, with_one_unit

USUAL_TOLERANCE = "1%"

_DIMENSIONS = Dimensions()
# A number with a decimal point, then perhaps a space and a unit, all in ASCII: -7.66e3 m/s.
_CLEAN_AMOUNT = re.compile(
    r"(?P<sign>-?)"
    r"(?P<digits>\d{1,15}(?:\.\d{1,17})?)"
    r"(?:[eE](?P<exponent>[+-]?\d\d?))?"
    r"(?P<unit> (?![xX] ?10)[A-Za-z][A-Za-z0-9/^_ ()-]{0,30})?",
    re.ASCII,
)
# These two are sought in an amount's LaTeX.
_PI_OR_ARC_FUNCTION = re.compile(r"\\pi|\\arc")
_OVER_PI = re.compile(r"\}\{[^{}]*\\pi")
# The last two bits of a float, relative to its size.
_FLOAT_ROUNDING = 4 * 2.0**-52
# Beyond this many whole turns, an angle is not reduced to the first.
_MOST_TURNS = 1e6


class Amount(NamedTuple):
    """A number and its unit, from a key or a response."""

    value: float  # in SI
    unit: Unit  # NO_UNIT for a bare number
    dimension: Dimension
    numeral: str  # the digits typed, where the amount is one plain number
    latex: str
    directed: bool = False  # whether a word such as "inward" came with it

    @property
    def bare(self) -> bool:
        """Whether it was written with no unit."""
        return self.unit is NO_UNIT

    def in_unit(self, unit: Unit) -> "Amount":
        """A bare number, taken to be in that unit."""
        return self._replace(value=self.value * unit.size, unit=unit, dimension=unit.dimension)


class Meaning(NamedTuple):
    """One way to take a response's amounts."""

    amounts: Sequence[Amount]
    unit_missing: bool  # whether it supplies a unit that was left out or, in natural units, takes one away


@lru_cache(maxsize=64)
def _vocabulary(decimal: str | None = None, ones: tuple[str, ...] = ()) -> Vocabulary:
    return Vocabulary(units=True, decimal=decimal, ones=ones)


def read_amount(
    text: str,
    wanted: Dimension | None = None,
    decimal: str | None = None,
    among: int = 1,
    ones: tuple[str, ...] = (),
) -> Amount:
    """Normalized text as an amount. `wanted` settles a unit such as `ms^-1`."""
    tree = parse(text, _vocabulary(decimal, ones))
    return amount_of(settle(tree, lambda reading: has_dimension(reading, wanted), among=among))


def read_clean_amount(text: str, wanted: Dimension | None) -> Amount | None:
    """The commonest response, such as `7.66e3 m/s`, without the parser. None where it is anything else."""
    match = _CLEAN_AMOUNT.fullmatch(text)
    if match is None:
        return None
    sign, digits, exponent, unit_text = match.groups("")
    unit = _unit_after_number(unit_text, wanted)
    if unit is None:
        return None
    return amount_from_digits(sign, digits, int(exponent) if exponent else None, unit)


def amount_from_digits(sign: str, digits: str, exponent: int | None, unit: Unit) -> Amount | None:
    """One number with its unit. None if a float cannot hold it."""
    text = latex = digits
    if exponent is not None:
        numeral = Numeral(digits, exponent)
        text, latex = numeral.text, numeral.latex
    value = float(sign + text) * unit.size
    if not isfinite(value):
        return None
    return Amount(value, unit, unit.dimension, text, unit.latex_with(sign + latex))


@lru_cache(maxsize=2048)
def _unit_after_number(text: str, wanted: Dimension | None) -> Unit | None:
    """The unit that the parser reads in what follows a number. None if that is more than a unit."""
    if not text:
        return NO_UNIT
    try:
        readings = parse(normalize("1" + text), _vocabulary())
        tree = settle(readings, lambda reading: has_dimension(reading, wanted))
    except ExpressionError:
        return None
    match tree:
        case Measure(Number(text="1"), unit):
            return unit
    return None


def has_dimension(tree: Node, wanted: Dimension | None) -> bool:
    """Whether its units go together and give that dimension. With None, any dimension will do."""
    try:
        return _DIMENSIONS.of(tree) == wanted or wanted is None
    except ExpressionError:
        return False


def _value_of(tree: Node) -> float:
    """Most are one number with its unit, which needs no evaluator."""
    match tree:
        case Number(value):
            return float(value)
        case Measure(Number(value), unit):
            return float(value * unit.size)
        case Negative(Number() | Measure(Number(), _) as size):
            return -_value_of(size)
    return float(evaluate(tree))


def amount_of(tree: Node) -> Amount:
    """Works out a formula in numbers and units."""
    if has_condition(tree):
        raise ExpressionError("There is more than one value here. Give only the final one, with its unit.")
    try:
        dimension = _DIMENSIONS.quantity(tree) or NUMBER
    except ExpressionError as error:
        raise ExpressionError(
            f"The units do not go together: {error}. Give one value with one unit."
        ) from None
    value = _value_of(tree)
    if not isfinite(value):
        raise ExpressionError(
            "This has no finite value. Look for a division by zero or the root of a negative."
        )
    tree = with_one_unit(tree)
    numeral = numeral_in(tree)
    latex = to_latex(tree)
    if numeral.endswith("0."):  # the point says that the zeros count
        latex = latex.replace(numeral[:-1], numeral, 1)
    return Amount(value, leading_unit(tree), dimension, numeral, latex)


def key_amount(value: object, name: str, wanted: Dimension | None = None) -> Amount:
    """The amount that a key gives under the option `name`. Its decimals have a point."""
    return _key_amount(text_of(value, name), wanted)


@lru_cache(maxsize=1024)
def _key_amount(text: str, wanted: Dimension | None) -> Amount:
    return read_clean_amount(text, wanted) or read_amount(normalize(text), wanted, "point")


def share_unit(amounts: Sequence[Amount]) -> list[Amount]:
    """In `6700 and 42200 km` the one unit, written last, serves all."""
    with_unit = [amount for amount in amounts if not amount.bare]
    if len(with_unit) != 1:
        return list(amounts)
    later = amounts[amounts.index(with_unit[0]) + 1 :]
    if any(amount.value for amount in later):
        return list(amounts)
    unit = with_unit[0].unit
    shared = []
    for amount in amounts:
        if amount.bare and amount.value:
            amount = amount.in_unit(unit)._replace(latex=unit.latex_with(amount.latex))
        shared.append(amount)
    return shared


class Tolerance:
    """How near is near enough, for amounts of one dimension."""

    def __init__(self, key: NumericKey, amounts: Sequence[Amount], credit: Credit) -> None:
        self.dimension, self.unit = _dimension_and_unit(amounts)
        self.ones = key.ones
        if self.ones and self.dimension != NUMBER:
            raise InvalidKeyError("An answer in natural units is a plain number.")
        self.wants_no_unit = bool(self.ones) and self.unit is NO_UNIT  # an angle may still be in degrees
        self.credit = credit
        self.decimal = key.decimal_sign
        self.unit_given = flag(key.unit_given, "unit_given", default=False)
        self.figures = _checked_figures(key.figures)
        self.modulo = None if key.modulo is None else self._read_modulo(key.modulo)
        self.relative = 0.0
        self.absolute: float | None = None  # in SI; where there is one, `relative` does not count
        stated = _stated_tolerance(key)
        if stated.endswith("%"):
            self.relative = _read_percentage(stated)
        else:
            self.absolute = self._read_size(stated, "tolerance")

    def _read_modulo(self, stated: str) -> float:
        modulo = self._read_size(stated, "modulo")
        if modulo == 0:
            raise InvalidKeyError('"modulo" must be above zero.')
        return modulo

    def _read_size(self, stated: object, name: str) -> float:
        """In SI, an option that has the answer's dimension."""
        amount = key_amount(stated, name, self.dimension)
        if not amount.value:
            return amount.value
        # Beside an answer in degrees, a bare 0.5 could be in degrees or in radians.
        is_unit_unclear = amount.bare and self.unit.size != 1
        if amount.value < 0 or amount.dimension != self.dimension or is_unit_unclear:
            example = f"0.5 {self.unit.text}".strip()
            raise InvalidKeyError(
                f'"{name}" must be positive and have a unit like the answer, as in "{example}".'
            )
        return amount.value

    def read(self, text: str, among: int = 1) -> Amount:
        """Normalized text as an amount that can be held against the key."""
        return self.admit(read_amount(text, self.dimension, self.decimal, among, self.ones))

    def admit(self, amount: Amount) -> Amount:
        """The amount, ready to hold against the key. Refuses one whose unit leaves its size open."""
        typed, own = amount.unit, self.unit
        if amount.dimension != self.dimension:
            # 37 °C is 310 K as a temperature and 37 K as a difference, and the key does not say which it is.
            if self.dimension.temperature and _is_celsius(typed):
                raise ExpressionError(IN_KELVIN)
            return amount
        if typed.cycles or typed.turns or own.cycles or own.turns:
            return _with_turns_converted(amount, own)
        return amount

    def allowance(self, key: float) -> float:
        """How far a value may be from the key, in SI."""
        if self.absolute is None:
            return self.relative * abs(key)
        return self.absolute

    def near(self, value: float, key: float, allowance: float | None = None) -> bool:
        """Whether the value is within the allowance, but for any whole turns of `modulo`."""
        if allowance is None:
            allowance = self.allowance(key)
        gap = value - key
        if self.modulo:
            if abs(value) > _MOST_TURNS * self.modulo:
                return False
            gap = remainder(gap, self.modulo)
        # The edge itself is inside, whatever the last bits of the floats say.
        return abs(gap) <= allowance + _FLOAT_ROUNDING * max(abs(key), abs(value))

    def agrees(self, amount: Amount, key: float, allowance: float | None = None) -> bool:
        """Whether the amount is right in dimension and in value. A bare zero has any dimension."""
        if amount.dimension != self.dimension and (amount.value or not amount.bare):
            return False
        if self.near(amount.value, key, allowance):
            return True
        if amount.directed and self.near(-amount.value, key, allowance):
            raise ExpressionError(
                "We cannot tell a sign from a direction in words. Give a signed number alone."
            )
        if not self.figures or not key:
            return False
        # Whoever asks for two figures must accept the key rounded to two, whatever the tolerance.
        size = amount.unit.size
        rounded_key = float(round_to_figures(key / size, self.figures)) * size
        return self.near(amount.value, rounded_key, 0.0)

    def meanings(self, amounts: Sequence[Amount]) -> list[Meaning]:
        """The ways to take amounts that may lack their unit, the likeliest first."""
        if self.wants_no_unit and any(amount.dimension != NUMBER for amount in amounts):
            return [Meaning([_without_unit(amount) for amount in amounts], unit_missing=True)]
        if self.unit is NO_UNIT or not any(map(_may_lack_unit, amounts)):
            return [Meaning(amounts, unit_missing=False)]
        if not self.unit_given:
            in_si = Meaning(self._all_in(NO_UNIT, amounts), unit_missing=self.dimension != NUMBER)
            in_unit_of_key = Meaning(self._all_in(self.unit, amounts), unit_missing=True)
            return [in_si, in_unit_of_key]
        if self.dimension == NUMBER and any(map(_is_in_radians, amounts)):
            return [Meaning(amounts, unit_missing=False)]
        return [Meaning(self._all_in(self.unit, amounts), unit_missing=False)]

    def _all_in(self, unit: Unit, amounts: Sequence[Amount]) -> list[Amount]:
        """With each bare number taken to be in that unit, and of the key's dimension."""
        taken = []
        for amount in amounts:
            if amount.bare:
                amount = amount.in_unit(unit)._replace(dimension=self.dimension)
            taken.append(amount)
        return taken

    def best_mark(self, amounts: Sequence[Amount], mark_values: Callable[[Sequence[Amount]], Mark]) -> Mark:
        """The mark for the meaning that earns most. `mark_values` judges values, and not units or figures."""
        marks = []
        for meaning in self.meanings(amounts):
            mark = mark_values(meaning.amounts)
            if mark.credit:
                form = self.mark_right(meaning.amounts, unit_missing=meaning.unit_missing)
                mark = Mark(mark.credit * form.credit, mark.reason or form.reason)
            marks.append(mark)
        return max(marks, key=lambda mark: mark.credit)

    def mark_right(self, amounts: Sequence[Amount], *, unit_missing: bool) -> Mark:
        """The mark for amounts whose values are right."""
        if not unit_missing and not self.figures:
            return RIGHT
        credit = 1.0
        faults = []
        if unit_missing:
            credit *= self.credit.missing_unit
            faults.append("in natural units it has no unit" if self.wants_no_unit else "its unit is missing")
        if not all(self._has_figures(amount) for amount in amounts):
            credit *= self.credit.figures
            faults.append("it does not have the number of significant figures that was asked")
        if not faults:
            return RIGHT
        return Mark(credit, f"The value is right, but {' and '.join(faults)}.")

    def _has_figures(self, amount: Amount) -> bool:
        """Whether it shows the significant figures that were asked. A zero always does."""
        if not self.figures or not amount.value:
            return True
        least, most = significant_figures(amount.numeral)
        return least <= self.figures <= most

    def wrong_dimension(self, amounts: Sequence[Amount]) -> str:
        """What to say of the first amount whose unit has another dimension than the key's, or nothing."""
        if self.wants_no_unit:
            return ""  # `meanings` takes the unit away
        for amount in amounts:
            if amount.dimension != self.dimension and not amount.bare:
                return name_dimensions(amount.dimension, self.dimension)
        return ""


def _dimension_and_unit(amounts: Sequence[Amount]) -> tuple[Dimension, Unit]:
    """The dimension that a key's amounts share, and the first unit among them."""
    dimension = None
    unit = NO_UNIT
    for amount in amounts:
        if not amount.value and amount.bare:
            continue  # a bare zero goes with any dimension
        if dimension is None:
            dimension = amount.dimension
        elif amount.dimension != dimension:
            raise InvalidKeyError("The values in the answer differ in dimension.")
        if unit is NO_UNIT:
            unit = amount.unit
    return dimension or NUMBER, unit


def _may_lack_unit(amount: Amount) -> bool:
    """Zero needs none."""
    return amount.unit is NO_UNIT and amount.value != 0


def _without_unit(amount: Amount) -> Amount:
    """The number that was typed before a unit. An angle keeps its size."""
    if amount.dimension == NUMBER:
        return amount
    return amount._replace(value=amount.value / amount.unit.size, unit=NO_UNIT, dimension=NUMBER)


def _checked_figures(figures: int | None) -> int | None:
    if figures is not None and (type(figures) is not int or not 1 <= figures <= 12):
        raise InvalidKeyError('"figures" must be a whole number from 1 to 12.')
    return figures


def _stated_tolerance(key: NumericKey) -> str:
    if key.tolerance is None:
        return USUAL_TOLERANCE
    return text_of(key.tolerance, "tolerance").strip()


@lru_cache(maxsize=64)
def _read_percentage(tolerance: str) -> float:
    share = key_amount(tolerance, "tolerance").value
    if not 0 <= share < 1:
        raise InvalidKeyError('"tolerance" must be from 0% to under 100%.')
    return share


def _with_turns_converted(amount: Amount, own: Unit) -> Amount:
    """Keeps cycles and radians apart: turns convert to either, but neither converts to the other.

    `own` is the key's unit. In SI a turn counts as 2π and a cycle as 1, so 60 rpm is 2π rad/s or 1 Hz.
    """
    typed = amount.unit
    if (typed.cycles and own.radians) or (typed.radians and own.cycles):
        raise ExpressionError(f"Cycles and radians are different things. Give this answer in {own.text}.")
    if typed.turns and own.cycles:
        return amount._replace(value=amount.value / tau**typed.turns)
    if typed.cycles and own.turns:
        return amount._replace(value=amount.value * tau**own.turns)
    if (typed.turns or own.turns) and not amount.bare:
        _check_both_count_angles(typed, own)
    return amount


def _check_both_count_angles(typed: Unit, own: Unit) -> None:
    """Beside rpm, a plain 1/s does not say what it counts."""
    if all(unit.turns or unit.radians for unit in (typed, own)):
        return
    cure = f"Give this answer in {own.text}." if own.text else "Give a plain number."
    raise ExpressionError(f"This could count turns or radians. {cure}")


def _is_celsius(unit: Unit) -> bool:
    """Whether the unit was typed as °C, C or degrees, which read as an angle and a coulomb."""
    return any(symbol in ("C", "deg") for symbol, _ in unit.factors)


def _is_in_radians(amount: Amount) -> bool:
    """`pi/3` and `acos(0.5)` are, whatever unit was given. Dividing by π turns radians into degrees."""
    return bool(_PI_OR_ARC_FUNCTION.search(amount.latex)) and not _OVER_PI.search(amount.latex)


def name_dimensions(given: Dimension, asked: Dimension) -> str:
    """What to tell a student who gave, say, a length for a speed."""
    return f"That is {given.describe()}; {asked.describe()} was asked."
