"""Reading the times in a column, one cell at a time, so that an odd cell spoils no other."""

import re
from collections.abc import Iterable
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from functools import cache, cached_property
from typing import Any, Literal

DateOrder = Literal["day-first", "month-first"]
DATE_ORDERS: tuple[DateOrder, ...] = ("day-first", "month-first")

_YEAR_LAST = re.compile(  # 03/04/2026
    r"(?<![\d:./-])(?P<first>\d\d?)(?P<sign>[-/.]) ?(?P<second>\d\d?)(?P=sign) ?(?P<year>\d{4}|\d\d)(?![\d:])"
)
_YEAR_FIRST = re.compile(  # 2026/4/3
    r"^(?P<year>\d{4})(?P<sign>[-/.]) ?(?P<month>\d\d?)(?P=sign) ?(?P<day>\d\d?)(?!\d)\.?"
)
_ONE_DIGIT_HOUR = re.compile(r"(?<= )(?=\d:)")
_HALF_OF_DAY = re.compile(r"(?i)\b([ap])\. ?m\.")  # as in Spanish
_NUMBER = re.compile(r"\d+(?:[.,]\d+)?")
_TIME_OF_DAY = re.compile(r"(\d+):(\d\d)(?::(\d\d))?")
_HOUR_AND_MINUTE = re.compile(r"(?<![\d.])\d\d?[:.h]\d\d(?!\d)")
_YEAR = re.compile(r"(?<![\d.])20\d\d(?!\d)")
_LONGEST = 80

# Spreadsheets count days from this date, and servers count seconds or milliseconds from 1970.
_DAY_ZERO = datetime(1899, 12, 30, tzinfo=UTC)
_PLAUSIBLE_DAYS = (30_000, 80_000)
_PLAUSIBLE_SECONDS = (1e9, 4e9)


def looks_like_a_time(cell: str) -> bool:
    """Whether a cell has a date and an hour, in whatever language."""
    if len(cell) > _LONGEST:
        return False
    without_date, dates = _YEAR_LAST.subn(" ", cell)
    return bool((dates or _YEAR.search(cell)) and _HOUR_AND_MINUTE.search(without_date))


class TimeColumn:
    """The times of one file. Its other dates may show whether 03/04/2026 is in March or in April."""

    def __init__(self, cells: Iterable[str], stated_order: DateOrder | None = None) -> None:
        self.cells = set(cells)
        self.stated_order = stated_order

    @cached_property
    def _shown_order(self) -> DateOrder | None:
        """The order of the dates that can be read in only one way, if they agree."""
        shown = {_only_order(date) for cell in self.cells if (date := _YEAR_LAST.search(cell))} - {None}
        return shown.pop() if len(shown) == 1 else None

    def seconds(self, cell: str, fallback: DateOrder) -> float | None:
        """Since 1970, or None if the cell is no time. `fallback` serves where nothing shows the order."""
        if not cell or len(cell) > _LONGEST:
            return None
        if _NUMBER.fullmatch(cell):
            return _counted_time(float(cell.replace(",", ".")))
        if clock := _TIME_OF_DAY.fullmatch(cell):
            return _since_midnight(clock)
        order = self.stated_order or self._shown_order or fallback
        text = _YEAR_FIRST.sub(lambda date: _iso_date(date["year"], date["month"], date["day"]), cell)
        text = _YEAR_LAST.sub(lambda date: _reordered(date, order), text, count=1)
        return _written_time(" ".join(text.split()))


def _since_midnight(clock: re.Match[str]) -> float | None:
    """In seconds. With 24 hours or more it is a duration, and no time."""
    hours, minutes, seconds = map(int, clock.groups(default="0"))
    if hours >= 24:
        return None
    return 3600 * hours + 60 * minutes + seconds


def _only_order(date: re.Match[str]) -> DateOrder | None:
    """The order that a date must have, if only one is possible."""
    if int(date["second"]) > 12:
        return "month-first"
    if int(date["first"]) > 12 or date["sign"] == ".":
        return "day-first"
    return None


def _reordered(date: re.Match[str], order: DateOrder) -> str:
    """The date in ISO form. `order` serves where the date itself does not show one."""
    if (_only_order(date) or order) == "day-first":
        return _iso_date(date["year"], month=date["second"], day=date["first"])
    return _iso_date(date["year"], month=date["first"], day=date["second"])


def _iso_date(year: str, month: str, day: str) -> str:
    century = "20" if len(year) == 2 else ""
    return f"{century}{year}-{int(month):02}-{int(day):02}"


def _counted_time(number: float) -> float | None:
    """A spreadsheet's count of days, or a server's of seconds or milliseconds, in seconds since 1970."""
    if _PLAUSIBLE_DAYS[0] < number < _PLAUSIBLE_DAYS[1]:
        return (_DAY_ZERO + timedelta(days=number)).timestamp()
    for seconds in (number, number / 1000):
        if _PLAUSIBLE_SECONDS[0] < seconds < _PLAUSIBLE_SECONDS[1]:
            return seconds
    return None


def _written_time(text: str) -> float | None:
    """In seconds since 1970. A time with no zone is taken as UTC."""
    time = None
    with suppress(ValueError):
        time = datetime.fromisoformat(_ONE_DIGIT_HOUR.sub("0", text.removesuffix(" UTC")))
    if time is None and any(map(str.isdigit, text)):
        time = _time_in_any_language(text)
    if time is None:
        return None
    return time.replace(tzinfo=time.tzinfo or UTC).timestamp()


def _time_in_any_language(text: str) -> datetime | None:
    # A date that is already in ISO order must not be turned round by the language's own.
    parser = _parser(year_first=bool(re.search(r"\d{4}-\d\d-\d\d", text)))
    try:
        time: datetime | None = parser.get_date_data(_HALF_OF_DAY.sub(r"\1m", text)).date_obj
    except (ValueError, OverflowError):
        return None
    return time


@cache
def _parser(*, year_first: bool) -> Any:
    from dateparser.date import DateDataParser

    settings: Any = {"REQUIRE_PARTS": ["day", "month"], "PARSERS": ["absolute-time"]}
    if year_first:
        settings["DATE_ORDER"] = "YMD"
    return DateDataParser(settings=settings)
