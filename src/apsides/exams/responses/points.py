"""Reading files of points that were given by hand. They come in the same shapes as response files."""

import re
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from ...errors import ApsidesError
from ...spreadsheets.cells import squeezed
from ...spreadsheets.tables import Table
from ...wording import listed
from ..record import BuiltExam
from .labels import item_named
from .long import LongColumns
from .reading import ReadingOptions, ResponseReader, Responses
from .submissions import Contents
from .wide import count_answer_columns, read_wide

NUMBER = r"\d+(?:[.,]\d*)?|[.,]\d+"

_POINTS_HEADINGS = ("points", "marks", "mark", "score", "grade")
_POINTS = "points?|pts|marks?|score|grade"
_BEFORE_ITEM = re.compile(rf"(?i)^(?:{_POINTS})(?: for)?[ _:-]+")  # Points - 1a
_AFTER_ITEM = re.compile(rf"(?i)\[(?:{_POINTS})\]$|^\S+[ _-]+\(?(?:{_POINTS})\)?$")  # 1a points
_REMARKS = re.compile(r"(?i)[ _(\[-](?:comments?|feedback|notes?|remarks?|marker|max|maximum)[)\]]?$")
_OUT_OF = re.compile(rf"(?i)\bout of ({NUMBER})\)?$")
_WHOLE_PROBLEM = re.compile(r"(?i)(?:(?:q|p|question|problem) ?)?\d{1,2}(?:\.? *[(\[].*)?")


def read_points_files(paths: Sequence[Path], built: BuiltExam, options: ReadingOptions) -> Responses:
    """The rows of every file. Each "answer" is a cell of points, as it was typed."""
    return _PointsReader(built, options).read_files(paths)


class _PointsReader(ResponseReader):
    content = "points"

    def count_item_columns(self, headings: Sequence[str]) -> int:
        return count_answer_columns([_BEFORE_ITEM.sub("", heading) for heading in headings], self.items)

    def long_columns(self, headings: Sequence[str]) -> LongColumns | None:
        """Where a file has both answers and points, the points are meant."""
        if columns := LongColumns.of(headings, _POINTS_HEADINGS):
            return replace(columns, match=None)
        return LongColumns.of(headings)

    def read_by_student(self, table: Table, taken: set[int]) -> Contents:
        columns = self._columns_of_points(table, taken)
        if not columns:
            return read_wide(table, self.items, taken, self.built.uneven_problems())
        for at in columns:
            _take_scale_from_heading(table, at)
        # To the reader of answers, a heading such as "1a points" would be a form's own score.
        bare_headings = [columns.get(at, "") for at in range(len(table.headings))]
        contents = read_wide(replace(table, headings=bare_headings), self.items, taken)
        contents.reading = f"points from {listed(map(table.title, columns), most=30)}"
        return contents

    def _columns_of_points(self, table: Table, taken: set[int]) -> dict[int, str]:
        """The item of each. Beside "1a points", a plain "1a" holds the student's answer."""
        plain = {}
        called_points = {}
        for at in table.columns_other_than(taken):
            heading = table.headings[at]
            item = item_named(_BEFORE_ITEM.sub("", heading), self.items)
            if item is None or _REMARKS.search(heading):
                continue
            if _BEFORE_ITEM.match(heading) or _AFTER_ITEM.search(heading):
                called_points[at] = item
            else:
                plain[at] = item
        others = {at: item for at, item in plain.items() if item not in called_points.values()}
        return dict(sorted((others | called_points).items()))

    def note_unread_columns(self, table: Table, read: set[int]) -> None:
        unread = [at for at in table.columns_other_than(read) if table.filled_cells(at)]
        for at in unread:
            if _WHOLE_PROBLEM.fullmatch(table.headings[at]) and not self._has_parts_of(table, at, read):
                raise ApsidesError(
                    f"{table.name}: {table.title(at)} names no item. Give the points of each part in a column "
                    f"of its own. The items are {', '.join(self.items)}."
                )
        if named := [table.title(at) for at in unread if squeezed(table.headings[at]) != "total"]:
            table.notes.append(f"{table.name}: these columns were not read as points: {listed(named, 30)}.")

    def _has_parts_of(self, table: Table, column: int, read: set[int]) -> bool:
        """Whether a column for a whole problem only adds up others that were read."""
        number = re.findall(r"\d+", table.headings[column])[0]
        return any(re.findall(r"\d+", table.headings[at])[:1] == [number] for at in read)


def _take_scale_from_heading(table: Table, column: int) -> None:
    """Under "1a (out of 4)", a 3 means "3 of 4"."""
    scale = _OUT_OF.search(table.headings[column])
    if scale is None:
        return
    for row in table.rows:
        if re.fullmatch(NUMBER, row.cells[column]):
            row.cells[column] = f"{row.cells[column]} of {scale[1]}"
