"""Times as the instructor types and reads them, in their own time zone."""

from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cache
from zoneinfo import ZoneInfo, available_timezones

from ...errors import ApsidesError
from ...wording import quoted

_YEARS = range(2000, 2200)


@cache
def zone_names() -> list[str]:
    return ["UTC", *sorted(name for name in available_timezones() if "/" in name)]


@dataclass(frozen=True)
class LocalTimes:
    zone: str

    def __post_init__(self) -> None:
        if self.zone not in zone_names():
            raise ApsidesError(f"There is no time zone {quoted(self.zone)}. Choose one from the list.")

    def _local(self, seconds: float) -> datetime:
        return datetime.fromtimestamp(seconds, ZoneInfo(self.zone))

    def in_words(self, seconds: float) -> str:
        moment = self._local(seconds)
        return f"{moment:%a} {moment.day} {moment:%b %Y, %H:%M %Z}"

    def in_field(self, seconds: float | None) -> str:
        return "" if seconds is None else f"{self._local(seconds):%Y-%m-%dT%H:%M}"

    def read(self, text: str, what: str, was: float | None = None) -> float | None:
        """A field's time, in seconds since 1970. If it still shows `was`, that is kept to the second."""
        if text == self.in_field(was):
            return was
        if not text:
            return None
        try:
            typed = datetime.strptime(text.replace(" ", "T"), "%Y-%m-%dT%H:%M")
        except ValueError:
            raise ApsidesError(f"{what} must be a date and a time, such as 2027-03-11 09:00.") from None
        if typed.year not in _YEARS:
            raise ApsidesError(f"{what} is in the year {typed.year}. Check it.")
        moment = typed.replace(tzinfo=ZoneInfo(self.zone))
        if moment.utcoffset() != moment.replace(fold=1).utcoffset():
            raise ApsidesError(
                f"{what} falls in the hour when the clocks change in {self.zone}. Choose another."
            )
        return moment.astimezone(UTC).timestamp()
