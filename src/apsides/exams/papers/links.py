"""The private links that are printed on papers, and the table that lists them."""

import re
from collections.abc import Iterable, Mapping
from pathlib import Path

from ...errors import ApsidesError
from ...spreadsheets.cells import squeezed
from ...spreadsheets.delimited import csv_bytes
from ...spreadsheets.reading import read_tables
from ...spreadsheets.tables import Wanted
from ...wording import quoted
from ..people.person import Person, canonical

_NEEDED = ("student", "link")
_LINK = re.compile(r"https?://[!-~]{1,200}")  # a longer one makes squares too small to print


def links_table(students: Iterable[Person], links: Mapping[str, str]) -> bytes:
    """For a mail merge, and for `build --links`. `links` are by each student's id."""
    rows = [("student", "name", "email", "link")]
    for student in students:
        rows.append((student.id, student.name, student.ids.get("email", ""), links[student.id]))
    return csv_bytes(rows, encoding="utf-8-sig")


def read_links(path: Path) -> dict[str, str]:
    """By student id."""
    links: dict[str, str] = {}
    taken = set()
    for table in read_tables(path, Wanted(_fitness, 'columns "student" and "link"'), None):
        student_at, link_at = (list(map(squeezed, table.headings)).index(heading) for heading in _NEEDED)
        for row in table.rows:
            student = canonical(row.cells[student_at])
            link = row.cells[link_at]
            if not _LINK.fullmatch(link):
                raise ApsidesError(
                    f"{table.place(row)}: {quoted(link)} is no link. One starts with https:// or http://, "
                    "and has at most 200 more characters, with no space."
                )
            if student in links or link in taken:
                raise ApsidesError(f"{table.place(row)}: this student or this link is in an earlier row too.")
            links[student] = link
            taken.add(link)
    return links


def _fitness(headings: list[str]) -> int:
    return int(set(_NEEDED) <= set(map(squeezed, headings)))
