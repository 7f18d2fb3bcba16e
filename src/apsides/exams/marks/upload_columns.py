"""Which column of an LMS's gradebook takes an exam's marks, out of how much, and with which decimal sign."""

import re
import unicodedata
from dataclasses import dataclass

from ...errors import ApsidesError
from ...spreadsheets.cells import squeezed, squeezed_set
from ...spreadsheets.tables import Row, Table
from ...wording import listed, quoted
from ..people.columns import IdentityColumns
from ..people.non_students import POINTS_POSSIBLE, is_summary

_NUMBER = r"\d[\d.,]*"
_POINTS = r"(?:pts?\.?|points?|marks?|Punkte)"
# How a heading states its maximum.
_MAXIMA = (
    rf"Total Pts: (?:up to )?({_NUMBER})",  # Blackboard
    rf"\[[^\[\]:]+: ?({_NUMBER})[^\[\]]*\] ?\|\d+$",  # and in its other languages
    rf"MaxPoints: ?({_NUMBER})",  # Brightspace
    rf"\[({_NUMBER})\]$",  # Sakai
    rf"^(?:Grade|Score|Marks?|Points) ?/ ?({_NUMBER})$",  # Moodle's reports
    rf"[(\[]({_NUMBER}) ?{_POINTS}[)\]]$",
    rf"(?:[(\[]| )(?:out of|max(?:imum)?[.:]*|/) ?({_NUMBER})(?: ?{_POINTS})?[)\]]?$",
)
_STATED_MAXIMUM = re.compile("|".join(_MAXIMA), re.IGNORECASE)
# What LMSs put round an assignment's title.
_TRIMMINGS = re.compile(
    r" \(\d+\)$"  # Canvas
    r"| ?\[Total Pts.*| ?(?:\[[^\[\]]*\] ?)?\|\d+$"  # Blackboard
    r"| Points Grade.*| ?<Numeric .*"  # Brightspace
    r"|^(?:Assignment|Quiz|External tool): | \(Real\)$"  # Moodle
)
_MAXIMUM_ROWS = POINTS_POSSIBLE | squeezed_set(
    "points, max, maximum, max points, maximum points, max marks, maximum marks, max score, out of"
)
_MAXIMUM_COLUMNS = (
    "maximum grade, max grade, max points, maximum points, max score, maximum mark, max marks, "
    "points possible, out of, Bestwertung, note maximale, calificación máxima"
).split(", ")
_MAXIMUM_WORD = re.compile(r"(?i)\b(?:max|m[aá]xim\w+|massim[oa]|maksym\w+|максимальн\w+)\b")
_YES = squeezed_set("yes, ja, oui, sí, sim, tak, да")
_NO = squeezed_set("no, nein, non, nee, não, nej, nie, нет")
_PLAIN_HEADINGS = ("grade", "score", "mark", "marks", "points", "Bewertung", "note", "calificación")

# The headings of columns that must not get marks. Sakai starts them with * and #.
_COMMENTS = re.compile(r"(?i)^\* |\b(?:comments?|feedback|notes|remarks?|Kommentare?|commentaires?)\b")
_READ_ONLY = re.compile(
    r"(?i)^# |\bread[ -]only\b|Total Pts: up to|\b(?:current|final) (?:score|points)$|\bcourse total\b"
    r"|\b(?:numerator|denominator|status)$|\blast modified\b|can be changed|\bmaximum grade\b"
)
_NOT_POINTS = re.compile(
    r"(?i)(?:%|\b(?:percent(?:age)?|Prozent(?:satz)?|pourcentage|porcentaje|percentuale))\)?$|\((?:letter|Note|lettre|letra)\)$"
    r"|\b(?:text grade|grade symbol|scheme symbol|weighted grade)\b"
    r"|Total Pts: [\d.,]+ (?:text|complete)"
)
_EXCUSED = squeezed_set("EX, N/A, exempt, exempted, excused")
_AWAITED = squeezed_set("needs grading, in progress, not yet graded, absent, missing, MI")
_DECIMAL = re.compile(r"\d+(?P<sign>[.,])(?P<decimals>\d\d?|\d{4,})")  # three digits may be thousands
_GROUPED = re.compile(
    r"""
    (?P<whole> \d{1,3} (?: (?P<separator>[.,]) \d{3} )+ )  # the 1,234 of 1,234.5
    (?!(?P=separator)) [.,] (?P<decimals>\d+)
    """,
    re.VERBOSE,
)


@dataclass(frozen=True)
class MarksColumn:
    """The column that takes the marks, and what they are out of."""

    at: int
    maximum: float | None  # as the file states it
    maximum_column: int | None = None  # where it does so in each row

    def maximum_in(self, table: Table, row: Row) -> float | None:
        """The maximum for one student's row."""
        if self.maximum_column is None:
            return self.maximum
        return _stated_number(table, row.cells[self.maximum_column]) or self.maximum


def is_excused(cell: str) -> bool:
    return squeezed(cell) in _EXCUSED


def number_in(cell: str) -> float | None:
    """With either decimal sign, and perhaps grouped in thousands."""
    text = re.sub(r"\s", "", unicodedata.normalize("NFKC", cell))
    if grouped := _GROUPED.fullmatch(text):
        whole = grouped["whole"].replace(grouped["separator"], "")
        text = f"{whole}.{grouped['decimals']}"
    if not re.fullmatch(r"-?\d+(?:[.,]\d*)?(?:[eE][-+]?\d{1,2})?", text):
        return None
    return float(text.replace(",", "."))


def maximum_row(table: Table) -> Row | None:
    """As Canvas has under its headings."""
    identity = IdentityColumns(table.headings)
    for row in table.rows[:5]:
        person = identity.person(row.cells)
        # A student called Max has more to their name, or an id.
        said = {squeezed(text) for text in (person.name, *person.ids.values())} - {""}
        if _is_labelled_maximum(row) and said <= _MAXIMUM_ROWS:
            return row
    return None


def _check_no_unknown_maximum(table: Table, at: int) -> None:
    """A row above the students, with a number but no id, may be the maximum in a language that we lack."""
    identity = IdentityColumns(table.headings)
    if not identity.id_roles:
        return
    for row in table.rows:
        person = identity.person(row.cells)
        if person.ids:
            return
        if number_in(row.cells[at]) and not is_summary(person, row.cells):
            raise ApsidesError(
                f"{table.place(row)}: this row has {row.cells[at]} under {table.title(at)}, and no id. If that is "
                'the maximum, call the row "Points Possible". If it is a student, give them an id.'
            )


def _is_labelled_maximum(row: Row) -> bool:
    return not _MAXIMUM_ROWS.isdisjoint(map(squeezed, row.cells))


def _maximum_column(table: Table) -> int | None:
    """As Moodle's grading worksheet has. Under a heading that we know less well, it must hold one number throughout."""
    if (known := table.find(*_MAXIMUM_COLUMNS)) is not None:
        return known
    for at, heading in enumerate(table.headings):
        cells = set(table.filled_cells(at))
        if _MAXIMUM_WORD.search(heading) and len(cells) == 1 and number_in(cells.pop()):
            return at
    return None


def locked_lines(table: Table) -> set[int]:
    """Moodle's worksheet says after the maximum, with yes or no, whether each grade can be changed."""
    at = table.find("Grade can be changed")
    if at is None and (maxima := _maximum_column(table)) is not None and maxima + 1 < len(table.headings):
        at = maxima + 1
    if at is None or not set(map(squeezed, table.filled_cells(at))) <= _YES | _NO:
        return set()
    return {row.line for row in table.rows if squeezed(row.cells[at]) in _NO}


def marks_column(table: Table, title: str, named: str | None, out_of: float) -> MarksColumn:
    """The one that the instructor names, or else the one with the exam's title. It is added if there is none."""
    at = _find(table, named or title, loosely=bool(named))
    if at is None and not named and _maximum_column(table) is not None:
        at = table.find(*_PLAIN_HEADINGS)  # a worksheet for one assignment
    if at is not None:
        return _with_its_maximum(table, at)
    at = _add_column(table, named or title, out_of)
    return MarksColumn(at, out_of if maximum_row(table) else None)


def _with_its_maximum(table: Table, at: int) -> MarksColumn:
    """The maximum may be in the heading, in a row below or above the headings, or in a column of its own."""
    if in_heading := _maximum_in_heading(table.headings[at]):
        return MarksColumn(at, _stated_number(table, in_heading))
    if row := maximum_row(table):
        return MarksColumn(at, _stated_number(table, row.cells[at]))
    for row in table.title_rows:
        if _is_labelled_maximum(row):
            return MarksColumn(at, _stated_number(table, _maximum_in_title_row(row, at)))
    maxima = _maximum_column(table)
    if maxima is not None and (abs(maxima - at) == 1 or at == table.find(*_PLAIN_HEADINGS)):
        first = next(iter(table.filled_cells(maxima)), "")
        return MarksColumn(at, _stated_number(table, first), maxima)
    _check_no_unknown_maximum(table, at)
    return MarksColumn(at, None)


def _maximum_in_heading(heading: str) -> str:
    """As it is written there, or nothing."""
    stated = _STATED_MAXIMUM.search(heading)
    if not stated:
        return ""
    return next(number for number in stated.groups() if number)


def _maximum_in_title_row(row: Row, at: int) -> str:
    """The row's only number, or else its cell over the column."""
    numbers = [cell for cell in row.cells if number_in(cell) is not None]
    if len(numbers) == 1:
        return numbers[0]
    if at < len(row.cells):
        return row.cells[at]
    return ""


def _stated_number(table: Table, text: str) -> float | None:
    """A maximum, or None for an empty cell. 1.000 may be one or a thousand, so it is refused."""
    if text in ("", "-"):
        return None
    number = number_in(text)
    if number is None or re.fullmatch(r"[1-9][.,]000", text):
        raise ApsidesError(
            f"{table.name}: the maximum, {quoted(text)}, cannot be read for sure. Write it as 20 or 7.50."
        )
    return number


def _words(text: str) -> list[str]:
    return [squeezed(word) for word in re.findall(r"[^\W\d_]+|\d+", text)]


def _find(table: Table, wanted: str, *, loosely: bool) -> int | None:
    """The one column with this title that can take marks. None if no column has the title."""
    found = _candidates(table, wanted, loosely=loosely)
    if not found:
        return None
    objections = {at: _objection(table, at, wanted) for at in found}
    fit = [at for at in found if not objections[at]]
    if not fit:
        raise ApsidesError(
            f"{table.name}: the column {table.title(found[0])} {objections[found[0]]}, so it cannot take marks. "
            "Name the column for them with --column."
        )
    if len(fit) > 1:
        headings = " or ".join(f'"{table.headings[at]}"' for at in fit[:4])
        raise ApsidesError(f'{table.name}: "{wanted}" could be {headings}. Give one whole after --column.')
    return fit[0]


def _candidates(table: Table, wanted: str, *, loosely: bool) -> list[int]:
    """The columns with that very heading; or else with that title; or, `loosely`, with those words."""
    columns = list(enumerate(table.headings))
    if loosely and (whole := [at for at, heading in columns if heading == wanted]):
        return whole
    titled = [
        at for at, heading in columns if _words(wanted) in (_words(heading), _words(_title_in(heading)))
    ]
    if titled or not loosely:
        return titled
    # "Quiz 1" is not in "Quiz 10" or in "Quiz 1.5".
    within = re.compile(rf"(?i)(?<!\w){re.escape(wanted)}(?!\w|[.,]\d)")
    return [at for at, heading in columns if within.search(heading)]


def _title_in(heading: str) -> str:
    """A heading without what the LMS put round the assignment's title."""
    heading = unicodedata.normalize("NFKC", heading)
    return _STATED_MAXIMUM.sub("", _TRIMMINGS.sub("", heading))


def _objection(table: Table, at: int, title: str) -> str:
    """Why a column cannot take marks, or nothing."""
    if at in IdentityColumns(table.headings).columns():
        return "says who a student is"
    maxima = maximum_row(table)
    maximum = maxima.cells[at] if maxima else ""
    if maximum.startswith("("):  # Canvas's "(read only)", in any language
        return "is read-only"
    if not maximum and (objection := _objection_to_heading(table.headings[at], title)):
        return objection
    return _objection_to_cells(table.filled_cells(at), maximum)


def _objection_to_cells(cells: list[str], maximum: str) -> str:
    """A column of marks holds mostly numbers. `maximum` is its own cell in the row of maxima."""
    cells = [cell for cell in cells if squeezed(cell) not in _EXCUSED | _AWAITED]
    texts = [cell for cell in cells if number_in(cell) is None and cell is not maximum]
    if len(texts) > len(cells) / 2:
        return f"holds text, such as {quoted(texts[0])}"
    return ""


def _objection_to_heading(heading: str, title: str) -> str:
    # An exam may itself be called "Feedback loops". Only what stands round its title shows a column of comments.
    surroundings = heading
    if heading != title:
        surroundings = re.sub(re.escape(title), "Title", heading, flags=re.IGNORECASE)
    if _COMMENTS.search(surroundings):
        return "holds comments"
    if _READ_ONLY.search(heading):
        return "is read-only"
    if _NOT_POINTS.search(heading):
        return "does not hold points"
    return ""


def _add_column(table: Table, title: str, out_of: float) -> int:
    """Add an empty column for the marks, and return its place."""
    alike = [table.title(at) for at in _candidates(table, title, loosely=True)]
    hint = f", such as {listed(alike)}" if alike else ""
    table.notes.append(
        f'{table.name} has no column "{title}", so one was added. --column names one that is there{hint}.'
    )
    at = len(table.headings)
    heading = title
    if squeezed(table.headings[-1]) == "endoflineindicator":  # Brightspace
        at -= 1
        heading = f"{title} Points Grade"
    maxima = maximum_row(table)
    table.headings.insert(at, heading)
    for row in table.rows:
        row.cells.insert(at, f"{out_of:g}" if row is maxima else "")
    return at


def decimal_sign(table: Table, column: MarksColumn) -> str:
    """That of the column itself and its maximum; or else of the file's other columns of marks."""
    own = table.filled_cells(column.at)
    if column.maximum_column is not None:
        own += table.filled_cells(column.maximum_column)
    if in_heading := _maximum_in_heading(table.headings[column.at]):
        own.append(in_heading)
    maxima = maximum_row(table)
    others = [cell for at in range(len(table.headings)) for cell in _written_as_marks(table, at)]
    for cells in (own, maxima.cells if maxima else [], others):
        signs = {number["sign"] for cell in cells if (number := _DECIMAL.fullmatch(cell))}
        if len(signs) == 1:
            return signs.pop()
        if signs:
            # Semicolons part the cells where the comma is taken.
            return "," if table.separator == ";" else "."
    return "."


def _written_as_marks(table: Table, at: int) -> list[str]:
    """A column's cells, if they look like marks. An LMS gives marks a fixed count of decimals; "1,2" may be a list."""
    cells = [cell for cell in table.filled_cells(at) if not is_excused(cell)]
    if table.separator == ";":
        are_marks = all(number_in(cell) is not None for cell in cells)
    else:
        counts = {_count_decimals(cell) for cell in cells}
        are_marks = len(counts) == 1 and min(counts) > 1
    return cells if are_marks else []


def _count_decimals(cell: str) -> int:
    number = _DECIMAL.fullmatch(cell)
    return len(number["decimals"]) if number else 0
