"""Rows of a class list, a report or a gradebook that are about no student."""

import re
from collections.abc import Sequence

from ...spreadsheets.cells import squeezed, squeezed_set
from .names import name_key
from .person import Person

# Rows that an LMS always writes, and that need no mention.
POINTS_POSSIBLE = squeezed_set(
    "Points Possible, Mögliche Punkte, Points possibles, Puntos posibles, Pontos possíveis"
)
_FURNITURE = POINTS_POSSIBLE | squeezed_set("Overall average, Group average")
_POSTING_POLICIES = frozenset({"Manual Posting", "Muted"})

_SUMS = (
    "totals?|subtotal|averages?|avg|mean|median|count|sum|maximum|minimum|st(?:andar)?d\\.? ?dev(?:iation)?|"
    "gesamt|summe|anzahl|durchschnitt|mittelwert|moyenne|promedio|totale|totaal|итого|всего|合计|合計"
)
_STUDENTS = "students?|rows?|records?|participants?|enrolled|enrol?lment"
_SUMMARY = re.compile(
    rf"(?i)(?:(?:grand|class|section|overall) )?(?:{_SUMS})(?: (?:of )?(?:{_STUDENTS}|points|score))?"
    rf"(?:[ :=(]+\d.*|:)?"  # "Total: 2 students"
    rf"|\d+ (?:{_STUDENTS})\b.*"
    rf"|(?:n|(?:number of )?(?:{_STUDENTS})) ?[:=] ?\d+"
    r"|(?:report )?(?:printed|generated|exported|downloaded)[ :].*\d.*|page \d+ of \d+|end of (?:report|list)"
)
_TEST_NAMES = frozenset(map(name_key, ["Test Student", "Demo Student", "ZZDemo ZZStudent"]))
_PREVIEW_LOGIN = "_previewuser"  # Blackboard's


def is_furniture(person: Person, cells: Sequence[str]) -> bool:
    """A row that the LMS always writes, such as "Points Possible"."""
    if not person.id and not _POSTING_POLICIES.isdisjoint(cells):
        return True
    return squeezed(cells[0]) in _FURNITURE or squeezed(person.name) in _FURNITURE


def is_summary(person: Person, cells: Sequence[str]) -> bool:
    """A total, an average or a footer. A student may be called Mean, but then has an id too."""
    said = [text for text in (person.name, *person.ids.values()) if text]
    if not said:
        return bool(_SUMMARY.fullmatch(next(filter(None, cells))))
    if not _SUMMARY.fullmatch(person.id):
        return False
    return all(text == person.id or not any(map(str.isalpha, text)) for text in said)


def is_test_student(person: Person) -> bool:
    """The one that an LMS makes for a teacher to see a course as students do."""
    if any(id.casefold().endswith(_PREVIEW_LOGIN) for id in person.ids.values()):
        return True
    return name_key(person.name) in _TEST_NAMES
