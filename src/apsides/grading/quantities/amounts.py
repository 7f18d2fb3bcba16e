"""Numbers with units: reading one, and holding it against a key."""

import re
from collections.abc import Sequence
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
from ...expressions.tree import (
    Call,
    Constant,
    Measure,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    has_condition,
    rewrite,
    walk,
)
from ...expressions.units.dimension import NUMBER, Dimension
from ...expressions.units.unit import NO_UNIT, Unit, unit_of
from ..key import Credit, NumericKey, flag, text_of
from ..verdict import RIGHT, Mark

_VOCABULARIES = {decimal: Vocabulary(units=True, decimal=decimal) for decimal in (None, "point", "comma")}
_DIMENSIONS = Dimensions()
_CLEAN = re.compile(
    r"(-?)(\d{1,15}(?:\.\d{1,17})?(?:[eE][+-]?\d\d?)?)( [A-Za-z][A-Za-z0-9/^ ()-]{0,30})?", re.ASCII
)
USUAL_TOLERANCE = "1%"
_ROUNDING = 4 * 2.0**-52


class Amount(NamedTuple):
    value: float  # in SI
    unit: Unit  # NO_UNIT for a bare number
    dimension: Dimension
    numeral: str  # the digits typed, where the amount is one plain number
    latex: str
    directed: bool = False  # whether a word such as "inward" came with it

    @property
    def bare(self) -> bool:
        return self.unit is NO_UNIT

    def in_unit(self, unit: Unit) -> "Amount":
        """A bare number, taken to be in that unit."""
        return self._replace(value=self.value * unit.size, unit=unit, dimension=unit.dimension)


class Meaning(NamedTuple):
    """One way to take a response's amounts."""

    amounts: Sequence[Amount]
    unit_missing: bool  # whether it supplies a unit that the student left out


def read_amount(
    text: str, wanted: Dimension | None = None, decimal: str | None = None, among: int = 1
) -> Amount:
    """Normalized text as an amount. `wanted` settles a unit such as `ms^-1`."""
    tree = parse(text, _VOCABULARIES[decimal])
    return amount_of(settle(tree, lambda reading: has_dimension(reading, wanted), among=among))


def read_clean_amount(text: str, wanted: Dimension | None) -> Amount | None:
    """The commonest response, such as `7.66e3 m/s`, without the parser. None where it is anything else."""
    match = _CLEAN.fullmatch(text)
    unit = _unit_after_number(match[3] or "", wanted) if match else None
    if match is None or unit is None:
        return None
    numeral = Numeral.as_typed(match[2])
    value = float(match[1] + match[2]) * unit.size
    latex = unit.latex_with(match[1] + numeral.latex)
    return Amount(value, unit, unit.dimension, numeral.text, latex) if isfinite(value) else None


@lru_cache(maxsize=2048)
def _unit_after_number(text: str, wanted: Dimension | None) -> Unit | None:
    if not text:
        return NO_UNIT
    try:
        tree = settle(parse(normalize("1" + text), _VOCABULARIES[None]), lambda t: has_dimension(t, wanted))
    except ExpressionError:
        return None
    plain = isinstance(tree, Measure) and isinstance(tree.magnitude, Number) and tree.magnitude.text == "1"
    return tree.unit if plain and isinstance(tree, Measure) else None


def has_dimension(tree: Node, wanted: Dimension | None) -> bool:
    try:
        return _DIMENSIONS.of(tree) == wanted or wanted is None
    except ExpressionError:
        return False


def amount_of(tree: Node) -> Amount:
    if has_condition(tree):
        raise ExpressionError("There is more than one value here. Give only the final one, with its unit.")
    try:
        dimension = _DIMENSIONS.quantity(tree) or NUMBER
    except ExpressionError as error:
        raise ExpressionError(
            f"The units do not go together: {error}. Give one value with one unit."
        ) from None
    value = float(evaluate(tree))
    if not isfinite(value):
        raise ExpressionError(
            "This has no finite value. Look for a division by zero or the root of a negative."
        )
    tree = _with_one_unit(tree)
    numeral, latex = _numeral(tree), to_latex(tree)
    if numeral.endswith("0."):  # the point says that the zeros count
        latex = latex.replace(numeral[:-1], numeral, 1)
    return Amount(value, _leading_unit(tree), dimension, numeral, latex)


def _with_one_unit(tree: Node) -> Node:
    """`(7.66 km)/s` as 7.66 km/s."""
    match tree:
        case Negative(operand):
            return Negative(_with_one_unit(operand))
        case Measure(Negative(Measure() as inner), unit):
            return Negative(_with_one_unit(Measure(inner, unit)))
        case Measure(Measure(magnitude, inner_unit), unit):
            return _with_one_unit(Measure(magnitude, unit_of(inner_unit.factors + unit.factors)))
    return tree


def _numeral(tree: Node) -> str:
    """The digits that give an amount's figures, where it is one number and perhaps a power of ten."""
    match tree:
        case Number(_, text):
            return text
        case Negative(inner) | Measure(inner, _) | Quotient(inner, Measure(Number(1, "1"), _)):
            return _numeral(inner)
        case Product((inner, scale)) if (power := _power_of_ten(scale)) is not None:
            digits, _, exponent = _numeral(inner).partition("e")
            return f"{digits}e{int(exponent or 0) + power}" if digits else ""
    return ""


def _power_of_ten(tree: Node) -> int | None:
    match tree:
        case Measure(inner, _):
            return _power_of_ten(inner)
        case Power(Number(10), Number(power)) if power in range(100):
            return int(power)
        case Power(Number(10), Negative(Number(power))) if power in range(100):
            return -int(power)
    return None


def _leading_unit(tree: Node) -> Unit:
    """The unit that the amount is given in. Degrees inside a sine are used up, and do not count."""
    if isinstance(tree, Measure):
        return tree.unit
    if isinstance(tree, Quotient):
        below = tuple((symbol, -power) for symbol, power in _leading_unit(tree.denominator).factors)
        return (
            unit_of(_leading_unit(tree.numerator).factors + below) if below else _leading_unit(tree.numerator)
        )
    outside = rewrite(
        tree, lambda n: Constant("e") if isinstance(n, Call) and n.function not in ("sqrt", "abs") else None
    )
    return next((node.unit for node in walk(outside) if isinstance(node, Measure)), NO_UNIT)


def key_amount(value: object, name: str, wanted: Dimension | None = None) -> Amount:
    return _key_amount(text_of(value, name), wanted)


@lru_cache(maxsize=1024)
def _key_amount(text: str, wanted: Dimension | None) -> Amount:
    return read_clean_amount(text, wanted) or read_amount(normalize(text), wanted, "point")


def share_unit(amounts: Sequence[Amount]) -> list[Amount]:
    """In `6700 and 42200 km` the one unit, written last, serves all."""
    with_unit = [amount for amount in amounts if not amount.bare]
    if len(with_unit) != 1 or any(a.value for a in amounts[amounts.index(with_unit[0]) + 1 :]):
        return list(amounts)
    unit = with_unit[0].unit
    return [
        a.in_unit(unit)._replace(latex=unit.latex_with(a.latex)) if a.bare and a.value else a for a in amounts
    ]


class Tolerance:
    """How near is near enough, for amounts of one dimension."""

    def __init__(self, key: NumericKey, amounts: Sequence[Amount], credit: Credit) -> None:
        sized = [amount for amount in amounts if amount.value or not amount.bare]
        if len({amount.dimension for amount in sized}) > 1:
            raise InvalidKeyError("The values in the answer differ in dimension.")
        self.unit = next((amount.unit for amount in sized if not amount.bare), NO_UNIT)
        self.dimension = sized[0].dimension if sized else NUMBER
        self.credit = credit
        self.decimal = key.decimal_sign
        self.unit_given = flag(key.unit_given, "unit_given", default=False)
        self.figures = key.figures
        if self.figures is not None and (type(self.figures) is not int or not 1 <= self.figures <= 12):
            raise InvalidKeyError('"figures" must be a whole number from 1 to 12.')
        self.modulo = None if key.modulo is None else self._size(key.modulo, "modulo")
        if self.modulo == 0:
            raise InvalidKeyError('"modulo" must be above zero.')
        stated = text_of(USUAL_TOLERANCE if key.tolerance is None else key.tolerance, "tolerance").strip()
        self.relative = key_amount(stated, "tolerance").value if stated.endswith("%") else 0.0
        self.absolute = None if stated.endswith("%") else self._size(stated, "tolerance")
        if not 0 <= self.relative < 1:
            raise InvalidKeyError('"tolerance" must be from 0% to under 100%.')

    def _size(self, value: object, name: str) -> float:
        amount = key_amount(value, name, self.dimension)
        unclear = amount.bare and self.unit.size != 1
        if amount.value < 0 or (amount.value and (amount.dimension != self.dimension or unclear)):
            example = f"0.5 {self.unit.text}".strip()
            raise InvalidKeyError(
                f'"{name}" must be positive and have a unit like the answer, as in "{example}".'
            )
        return amount.value

    def read(self, text: str, among: int = 1) -> Amount:
        return self.admit(read_amount(text, self.dimension, self.decimal, among))

    def admit(self, amount: Amount) -> Amount:
        """Keeps cycles and radians apart: turns convert to either, but neither converts to the other."""
        typed, own = amount.unit, self.unit
        # 37 °C is 310 K as a temperature and 37 K as a difference, and the key does not say which it is.
        if self.dimension.temperature and amount.dimension != self.dimension and _is_celsius(typed):
            raise ExpressionError(IN_KELVIN)
        if amount.dimension != self.dimension or not (typed.cycles or typed.turns or own.cycles or own.turns):
            return amount
        if (typed.cycles and own.radians) or (typed.radians and own.cycles):
            raise ExpressionError(f"Cycles and radians are different things. Give this answer in {own.text}.")
        if typed.turns and own.cycles:
            return amount._replace(value=amount.value / tau**typed.turns)
        if typed.cycles and own.turns:
            return amount._replace(value=amount.value * tau**own.turns)
        angular = all(unit.turns or unit.radians for unit in (typed, own))
        if (typed.turns or own.turns) and not amount.bare and not angular:
            cure = f"Give this answer in {own.text}." if own.text else "Give a plain number."
            raise ExpressionError(f"This could count turns or radians. {cure}")
        return amount

    def allowance(self, key: float) -> float:
        return self.relative * abs(key) if self.absolute is None else self.absolute

    def near(self, value: float, key: float, allowance: float | None = None) -> bool:
        allowance = self.allowance(key) if allowance is None else allowance
        gap = value - key
        if self.modulo:
            if abs(value) > 1e6 * self.modulo:
                return False
            gap = remainder(gap, self.modulo)
        # The edge itself is inside, whatever the last bits of the floats say.
        return abs(gap) <= allowance + _ROUNDING * max(abs(key), abs(value))

    def agrees(self, amount: Amount, key: float, allowance: float | None = None) -> bool:
        if amount.dimension != self.dimension and (amount.value or not amount.bare):
            return False
        if self.near(amount.value, key, allowance):
            return True
        if amount.directed and self.near(-amount.value, key, allowance):
            raise ExpressionError(
                "We cannot tell a sign from a direction in words. Give a signed number alone."
            )
        # Whoever asks for two figures must accept the key rounded to two, whatever the tolerance.
        size = amount.unit.size
        return bool(self.figures and key) and self.near(
            amount.value, float(round_to_figures(key / size, self.figures or 0)) * size, 0.0
        )

    def meanings(self, amounts: Sequence[Amount]) -> list[Meaning]:
        """The ways to take amounts that may lack their unit, the likeliest first."""
        if self.unit is NO_UNIT or not any(amount.bare and amount.value for amount in amounts):
            return [Meaning(amounts, unit_missing=False)]

        def all_in(unit: Unit) -> list[Amount]:
            return [a.in_unit(unit)._replace(dimension=self.dimension) if a.bare else a for a in amounts]

        if self.unit_given:
            in_radians = self.dimension == NUMBER and any(_is_in_radians(amount) for amount in amounts)
            return [Meaning(amounts if in_radians else all_in(self.unit), unit_missing=False)]
        in_si = Meaning(all_in(NO_UNIT), unit_missing=self.dimension != NUMBER)
        return [in_si, Meaning(all_in(self.unit), unit_missing=True)]

    def mark_right(self, amounts: Sequence[Amount], *, unit_missing: bool) -> Mark:
        """The mark for amounts whose values are right."""
        if not unit_missing and not self.figures:
            return RIGHT
        credit, faults = 1.0, []
        if unit_missing:
            credit *= self.credit.missing_unit
            faults.append("its unit is missing")
        if not all(self._has_figures(amount) for amount in amounts):
            credit *= self.credit.figures
            faults.append("it does not have the number of significant figures that was asked")
        return Mark(credit, f"The value is right, but {' and '.join(faults)}.") if faults else RIGHT

    def _has_figures(self, amount: Amount) -> bool:
        if not self.figures or not amount.value:
            return True
        least, most = significant_figures(amount.numeral)
        return least <= self.figures <= most

    def wrong_dimension(self, amounts: Sequence[Amount]) -> str:
        for amount in amounts:
            if amount.dimension != self.dimension and not amount.bare:
                return name_dimensions(amount.dimension, self.dimension)
        return ""


def _is_celsius(unit: Unit) -> bool:
    """Whether the unit was typed as °C, C or degrees, which read as an angle and a coulomb."""
    return any(symbol in ("C", "deg") for symbol, _ in unit.factors)


def _is_in_radians(amount: Amount) -> bool:
    """`pi/3` and `acos(0.5)` are, whatever unit was given. Dividing by π turns radians into degrees."""
    return bool(re.search(r"\\pi|\\arc", amount.latex)) and not re.search(r"\}\{[^{}]*\\pi", amount.latex)


def name_dimensions(given: Dimension, asked: Dimension) -> str:
    return f"That is {given.describe()}; {asked.describe()} was asked."
