"""The printed values of a problem, and how a seed draws them."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from functools import lru_cache
from hashlib import sha256
from math import isfinite

from ..errors import ExpressionError, Place, SpecError, did_you_mean
from ..expressions.numerals import Numeral
from ..expressions.reading.parser import parse_formula
from ..expressions.reading.units import parse_unit
from ..expressions.tree import Node, names_in
from ..expressions.units.unit import Unit
from .formulas import blame
from .schema import GridSchema, PickSchema, TableSchema

# Each name's value as text. This is all that an exam must store to keep a student's numbers.
Draw = dict[str, str]
Tables = Callable[[str], TableSchema]

NUMBER_FIRST = re.compile(
    r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d{1,3})?)(?![\d.]) *(.*)", re.ASCII | re.DOTALL
)
_MOST_STEPS = 10**9


@dataclass(frozen=True, slots=True)
class Printed:
    """A number exactly as the student sees it."""

    numeral: Numeral
    unit: Unit

    @property
    def value(self) -> float:
        return self.numeral.value * self.unit.size

    @property
    def unicode(self) -> str:
        return self.numeral.unicode + self.unit.after_number(latex=False)

    @property
    def latex(self) -> str:
        return self.unit.latex_with(self.numeral.latex)

    @property
    def text(self) -> str:
        return f"{self.numeral.text} {self.unit.text}".strip()


@lru_cache(maxsize=8192)
def read_cell(text: str) -> Printed | Node | str:
    """A number with its unit; a formula, either constant (`5/2`) or after `=`; or else a word."""
    if text.startswith("="):
        return parse_formula(text[1:])
    try:
        if match := NUMBER_FIRST.fullmatch(text.replace("−", "-")):
            printed = Printed(Numeral.as_typed(match[1]), parse_unit(match[2]))
            return printed if isfinite(printed.value) else text
    except ExpressionError:
        pass
    try:
        tree = parse_formula(text)
    except ExpressionError:
        return text
    return text if names_in(tree) or text[0] in "\"'" else tree


@dataclass(frozen=True, slots=True)
class Steps:
    start: Decimal
    step: Decimal
    count: int
    unit: str

    def text(self, index: int) -> str:
        return f"{Numeral.of(self.start + self.step * index).text} {self.unit}".strip()


@dataclass(frozen=True, slots=True)
class Source:
    """One key of `given`: its rows, or its grid."""

    name: str
    place: Place
    rows: Sequence[Draw] = ()
    steps: Steps | None = None

    @property
    def count(self) -> int:
        return self.steps.count if self.steps else len(self.rows)

    def at(self, index: int) -> Draw:
        return {self.name: self.steps.text(index)} if self.steps else self.rows[index]

    def index(self, seed: int, attempt: int) -> int:
        """Depends on the seed and this name alone. Changing this would change every student's numbers."""
        digest = sha256(f"apsides/1/{seed}/{attempt}/{self.name}".encode()).digest()
        return int.from_bytes(digest[:16], "big") % self.count


def draw(sources: Sequence[Source], seed: int, attempt: int) -> Draw:
    return {name: text for source in sources for name, text in source.at(source.index(seed, attempt)).items()}


def source_of(name: str, given: str | PickSchema | GridSchema, place: Place, tables: Tables) -> Source:
    with blame(place):
        if isinstance(given, GridSchema):
            return Source(name, place, steps=_steps(given))
        rows = [{name: given}] if isinstance(given, str) else _rows(name, given, tables)
        if not rows:
            raise SpecError(place, "there is nothing to pick from. List some values.")
        for row in rows:
            if odd := row.keys() ^ rows[0].keys():
                raise SpecError(
                    place, f'only some of the rows have "{min(odd)}". Give every row the same columns.'
                )
            for text in row.values():
                read_cell(text)
        return Source(name, place, rows)


def _steps(grid: GridSchema) -> Steps:
    try:
        start, stop, step = (Decimal(text) for text in (grid.start, grid.to, grid.step))
        if not all(number.is_finite() and abs(number.adjusted()) < 200 for number in (start, stop, step)):
            raise InvalidOperation
    except InvalidOperation:
        raise ExpressionError(
            "from, to and step must be plain numbers. Put their unit under `unit`."
        ) from None
    if step <= 0 or stop < start:
        raise ExpressionError("step must be above zero, and `to` may not be below `from`.")
    if (stop - start) / step > _MOST_STEPS:
        raise ExpressionError("this grid has over a billion values. Take a larger step.")
    parse_unit(grid.unit)
    return Steps(start, step, int((stop - start) / step) + 1, "" if grid.unit == "1" else grid.unit)


def _rows(name: str, given: PickSchema, tables: Tables) -> list[Draw]:
    parse_unit(given.unit)
    if isinstance(given.pick, list):
        unit = "" if given.unit == "1" else given.unit
        return [{name: f"{row} {unit}".strip()} if isinstance(row, str) else row for row in given.pick]
    rows = tables(given.pick).rows if isinstance(given.pick, str) else given.pick
    labels = [_member(label, rows, "a row") for label in given.only] or list(rows)
    return [{name: label, **_columns(rows[label], given.columns)} for label in labels]


def _columns(row: Draw, columns: Mapping[str, str]) -> Draw:
    return {name: row[_member(column, row, "a column")] for name, column in columns.items()} or row


def _member(name: str, table: Mapping[str, object], what: str) -> str:
    if name not in table:
        cure = did_you_mean(name, table) or f" It has {', '.join(table)}."
        raise ExpressionError(f'"{name}" is not {what} of this table.{cure}')
    return name


def constant_row(name: str, tables: Tables) -> Draw:
    rows = tables("constants").rows
    return rows[_member(name, rows, "a constant")]
