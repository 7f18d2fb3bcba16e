"""Reading the keys of `given` and `constants`: fixed values, grids, lists and rows of tables."""

from collections.abc import Callable, Mapping
from decimal import Decimal, InvalidOperation

from ...errors import ExpressionError, Place, SpecError, did_you_mean
from ...expressions.reading.units import parse_unit
from ..formulas import blame
from ..givens import Draw, Source, Steps, read_cell
from ..schema import GridSchema, PickSchema, TableSchema

# Finds a table by its name.
Tables = Callable[[str], TableSchema]

_MOST_STEPS = 10**9
_TOO_LARGE_EXPONENT = 200


def read_source(name: str, given: str | PickSchema | GridSchema, place: Place, tables: Tables) -> Source:
    with blame(place):
        if isinstance(given, GridSchema):
            return Source(name, place, steps=_steps_of_grid(given))
        if isinstance(given, PickSchema):
            rows = _rows_to_pick_from(name, given, tables)
        else:
            rows = [{name: given}]
        _check_rows(rows, place)
        return Source(name, place, rows)


def constant_row(name: str, tables: Tables) -> Draw:
    """A constant's `value` and `latex`."""
    rows = tables("constants").rows
    _check_is_in_table(name, rows, "a constant")
    return rows[name]


def _steps_of_grid(grid: GridSchema) -> Steps:
    start = _plain_number(grid.start)
    stop = _plain_number(grid.to)
    step = _plain_number(grid.step)
    if step <= 0 or stop < start:
        raise ExpressionError("step must be above zero, and `to` may not be below `from`.")
    steps_to_stop = (stop - start) / step
    if steps_to_stop > _MOST_STEPS:
        raise ExpressionError("this grid has over a billion values. Take a larger step.")
    return Steps(start, step, count=int(steps_to_stop) + 1, unit=_checked_unit(grid.unit))


def _plain_number(text: str) -> Decimal:
    reason = "from, to and step must be plain numbers. Put their unit under `unit`."
    try:
        number = Decimal(text)
    except InvalidOperation:
        raise ExpressionError(reason) from None
    if not number.is_finite() or abs(number.adjusted()) >= _TOO_LARGE_EXPONENT:
        raise ExpressionError(reason)
    return number


def _checked_unit(unit: str) -> str:
    """The unit as it follows a number."""
    parse_unit(unit)
    if unit == "1":
        return ""
    return unit


def _rows_to_pick_from(name: str, given: PickSchema, tables: Tables) -> list[Draw]:
    unit = _checked_unit(given.unit)
    if isinstance(given.pick, list):
        return [_listed_row(name, item, unit) for item in given.pick]

    table = tables(given.pick).rows if isinstance(given.pick, str) else given.pick
    for label in given.only:
        _check_is_in_table(label, table, "a row")
    labels = given.only or list(table)
    return [{name: label, **_chosen_columns(table[label], given.columns)} for label in labels]


def _listed_row(name: str, item: str | Draw, unit: str) -> Draw:
    """An item of a list is one value, or else a whole row."""
    if isinstance(item, str):
        return {name: f"{item} {unit}".strip()}
    return item


def _chosen_columns(row: Draw, columns: Mapping[str, str]) -> Draw:
    """The cells that `columns` asks for, under the spec's own names. Without `columns`, all of them."""
    if not columns:
        return row
    cells = {}
    for name, column in columns.items():
        _check_is_in_table(column, row, "a column")
        cells[name] = row[column]
    return cells


def _check_rows(rows: list[Draw], place: Place) -> None:
    """There must be some, all with the same columns, and with cells that can be read."""
    if not rows:
        raise SpecError(place, "there is nothing to pick from. List some values.")
    for row in rows:
        odd_columns = row.keys() ^ rows[0].keys()
        if odd_columns:
            reason = f'only some of the rows have "{min(odd_columns)}". Give every row the same columns.'
            raise SpecError(place, reason)
        for text in row.values():
            read_cell(text)


def _check_is_in_table(name: str, table: Mapping[str, object], what: str) -> None:
    if name not in table:
        cure = did_you_mean(name, table) or f" It has {', '.join(table)}."
        raise ExpressionError(f'"{name}" is not {what} of this table.{cure}')
