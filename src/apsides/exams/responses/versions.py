"""Which paper a typed version code means."""

import re

from ...spreadsheets.cells import squeezed
from ...spreadsheets.rich_text import plain_text
from ..record import BuiltExam

# A spreadsheet or an LMS may add decimals: "1.0" is version 1, and never version 10.
_VERSION_NUMBER = re.compile(r"(?i)(?:(?:version|paper|v)[ .#-]{0,2})?(\d{1,6})(?:[.,]0{1,4}|\.)?")


class VersionCodes:
    """The codes of a built exam's papers."""

    def __init__(self, built: BuiltExam) -> None:
        self._by_code = {squeezed(paper.code): at for at, paper in enumerate(built.papers)}
        self._numbered = len(built.papers) if built.by_version else 0

    def is_printed_code(self, text: str) -> bool:
        return squeezed(plain_text(text)) in self._by_code

    def paper(self, text: str) -> int | None:
        """Its place in the exam. Unnamed papers may also be given by their number."""
        text = plain_text(text)
        number = _VERSION_NUMBER.fullmatch(text)
        if number and 1 <= int(number[1]) <= self._numbered:
            return int(number[1]) - 1
        return self._by_code.get(squeezed(text).removeprefix("version"))
