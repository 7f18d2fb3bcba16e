"""The key, fed back in every shape that an LMS or a form gives, earns full marks."""

import datetime
from io import BytesIO

import pytest
from classroom import STUDENTS, Class, csv_text, shares, small_exam
from openpyxl import Workbook

from apsides import ApsidesError
from apsides.exams.people.roster import read_roster

FULL = dict.fromkeys((id for id, _, _ in STUDENTS), 1)


def wide(c):
    return [["student", *c.items], *([id, *c.answers(id)] for id, _, _ in STUDENTS)]


def long(c):
    return [
        ["Email", "Item", "Response"],
        *([e.upper(), i, a] for s, _, e in STUDENTS for i, a in zip(c.items, c.answers(s), strict=True)),
    ]


def by_code(c):
    return [
        ["Version code", *c.items],
        *([c.codes[id].lower().replace("-", " "), *c.answers(id)] for id, _, _ in STUDENTS),
    ]


def resaved(c):
    head = ["Student ID", *(f"Q{item[0]} ({item[1].upper()})" for item in c.items)]
    rows = [[id.lstrip("0").upper(), *c.answers(id)] for id, _, _ in STUDENTS]
    return [["Midterm 2"], [], head, rows[0], [""] * len(head), *rows[1:], []]


def google(c):
    head = [
        "Timestamp",
        "Email Address",
        "Score",
        *(f"{item}. Your answer, with its unit" for item in c.items),
    ]
    return [head, *(["12/21/2026 10:00:00", email, "0 / 10", *c.answers(id)] for id, _, email in STUDENTS)]


def microsoft(c):
    head = ["ID", "Start time", "Completion time", "Email", "Name", "Total points", "Quiz feedback"]
    head += [title for item in c.items for title in (item, f"Points - {item}", f"Feedback - {item}")]
    # Its row numbers are the other students' ids.
    return [head] + [
        [
            422 - n,
            "12/21/26 9:00",
            "12/21/26 9:50",
            email,
            name,
            "",
            "",
            *(x for a in c.answers(id) for x in (a, "0", "")),
        ]
        for n, (id, name, email) in enumerate(STUDENTS)
    ]


def canvas(c):
    head = ["name", "id", "sis_id", "section", "section_id", "submitted", "attempt"]
    head += [title for n, item in enumerate(c.items) for title in (f"{9100 + n}: {item}", "1.0")]
    return [[*head, "n correct", "n incorrect", "score"]] + [
        [
            name,
            70 + n,
            id,
            "A",
            3,
            "2026-12-21 10:00:00 UTC",
            1,
            *(x for a in c.answers(id) for x in (a, "0.0")),
            0,
            0,
            0,
        ]
        for n, (id, name, _) in enumerate(STUDENTS)
    ]


def canvas_by_position(c):
    head, *rows = canvas(c)
    return [[title.split(":")[0] + ": Type your answer" if ": " in title else title for title in head], *rows]


_MOODLE = [
    "Surname",
    "First name",
    "Email address",
    "State",
    "Started on",
    "Completed",
    "Time taken",
    "Grade/10.00",
]
_SAT = ["Finished", "21 December 2026  9:00 AM", "21 December 2026  9:50 AM", "50 mins", "0.00"]


def moodle(c):
    head = _MOODLE + [f"Response {n}" for n in range(1, len(c.items) + 1)]
    return [head, *([name, "", email, *_SAT, *c.answers(id, "-")] for id, name, email in STUDENTS)]


def moodle_cloze(c):
    def cell(id, problem):
        own = [row["answer"] for row in c.key if row["student"] == id and row["item"][0] == problem]
        return "; ".join(f"part {n}: {answer}" for n, answer in enumerate(own, 1))

    head = _MOODLE + [f"{word} {n}" for n in "1234" for word in ("Question", "Response", "Right answer")]
    return [head] + [
        [name, "", email, *_SAT, *(x for n in "1234" for x in ("Find", cell(id, n), "part 1: 0"))]
        for id, name, email in STUDENTS
    ]


def blackboard(c):
    items = c.items[::-1]
    head = [
        f"{word} {n}"
        for n in range(1, len(items) + 1)
        for word in ("Question ID", "Question", "Answer", "Auto Score")
    ]
    return [["Username", "Last Name", "First Name", *head]] + [
        [
            id,
            name,
            "",
            *(
                x
                for i, a in zip(items, c.answers(id, "<Unanswered>")[::-1], strict=True)
                for x in ("Q", f"{i}: Find", a, 0)
            ),
        ]
        for id, name, _ in STUDENTS
    ]


def brightspace(c):
    return [
        ["OrgDefinedId", *c.items, "End-of-Line Indicator"],
        *([f"#{id}", *c.answers(id), "#"] for id, _, _ in STUDENTS),
    ]


def workbook(rows, formats=()):
    book = Workbook()
    book.active.append(["Notes"])
    sheet = book.create_sheet("Form")
    for row in rows:
        sheet.append(row)
    for cell, pattern in formats:
        sheet[cell].number_format = pattern
    book.save(data := BytesIO())
    return data.getvalue()


SHAPES = [
    wide,
    long,
    by_code,
    resaved,
    google,
    microsoft,
    canvas,
    canvas_by_position,
    moodle,
    moodle_cloze,
    blackboard,
    brightspace,
]
SAVES = {
    "csv": lambda rows: csv_text(rows).encode(),
    "semicolons": lambda rows: csv_text(rows, ";").encode("utf-8-sig"),
    "sep": lambda rows: ("sep=;\r\n" + csv_text(rows, ";")).encode(),
    "utf-16": lambda rows: csv_text(rows, "\t").encode("utf-16"),
    "old-mac": lambda rows: csv_text(rows).replace("\r\n", "\r").encode(),
    "code-page": lambda rows: csv_text(rows).encode("cp1252", "replace"),
    "xlsx": workbook,
}


@pytest.mark.parametrize("save", SAVES)
@pytest.mark.parametrize("shape", SHAPES)
def test_the_key_scores_full_marks(midterm, shape, save):
    assert shares(midterm.grade(SAVES[save](shape(midterm)))) == FULL


def test_the_key_file_itself_scores_full_marks(midterm):
    graded = midterm.grade((midterm.out / "key.csv").read_bytes())
    assert shares(graded) == FULL
    assert graded.notes == []


@pytest.mark.parametrize(
    "cell", ["2-Jan", "Jan-02", "01/02/2026", "2026-01-02", "02.01.26", "1. Feb", datetime.date(2026, 1, 2)]
)
def test_a_date_is_flagged_and_not_misread(midterm, cell):
    rows = [["student", "1b"], ["00421", cell]]
    mark = midterm.grade(rows if isinstance(cell, str) else workbook(rows)).marked[0].marks[1]
    assert (mark.status, "date" in mark.message) == ("unreadable", True)


@pytest.mark.parametrize(
    ("cell", "pattern", "text"),
    [
        (2.5, "0.00", "2.50"),
        (2.567, "0.0", "2.567"),
        (0.25, "0%", "25%"),
        ("=-r2", "General", "-r2"),
        (3, "General", "3"),
    ],
)
def test_a_workbook_gives_what_was_typed(midterm, cell, pattern, text):
    graded = midterm.grade(workbook([["student", "1b"], [421, cell]], [("B2", pattern)]))
    assert graded.marked[0].marks[1].response == text


def test_a_workbooks_number_is_read_under_decimal_commas(tmp_path):
    c = Class(tmp_path, small_exam(tmp_path, "decimal: comma"), "id\n1\n", "--format", "markdown")
    value = round(float(c.answers("1")[1].replace(",", ".")), 3)
    assert c.grade(workbook([["id", "1b"], [1, value]])).marked[0].marks[1].status == "correct"


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("", "empty"),
        ("who,what\nx,y\n", "no row of headings"),
        ("student,1a\n00421,7,66 km\n", ":2: this row has more cells"),
        ("student,1a,1b\n00422,1,2\n00421,7,66 km,\n", ":3: this row has more cells"),
        ('student,1a\n00421,"7 km\n00422,8 km\n', ":2: a double quote"),
        ("student,1a,Q1a\n00421,1 km,2 km\n", "both answer 1a"),
        ("student,Response 1,Response 2\n00421,1 km,2\n", "cannot be paired"),
        ("student,item,answer\n00421,first,1 km\n", ':2: "first" names no item'),
        ("student,1a\n999,1 km\n", "not on the roster"),
        (b"\xd0\xcf\x11\xe0 and so on", "old or password-protected"),
        ("student,1a\n00421,5 µm ± é ü\n".encode() + b"00422,\xb5", ":3: a character here is not UTF-8"),
        (b"PK\x03\x04 and so on", "cannot be read as .xlsx"),
    ],
)
def test_a_file_that_cannot_be_read_safely_says_why(midterm, content, cause):
    with pytest.raises(ApsidesError, match=cause):
        midterm.grade(content)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (
            "Student,ID,SIS User ID,SIS Login ID,Section,Quiz (1)\n,,,,,Manual Posting\n    Points Possible,,,,,10\n"
            '"Ng, Al",7,0042,al,A,\n"Bo, Di",8,,di,A,\n"Student, Test",9,,x,A,\n',
            [("0042", "Ng, Al"), ("8", "Bo, Di")],
        ),
        (
            "First name,Last name,ID number,Email address,Groups\nAl,Ng,,al@example.edu,\n",
            [("al@example.edu", "Al Ng")],
        ),
        ("Vorname;Nachname;E-Mail-Adresse\nAl;Ng;al@example.edu\n", [("al@example.edu", "Al Ng")]),
        (
            '"Last Name"\t"First Name"\t"Username"\t"Quiz [Total Pts: 10] |1"\nNg\tAl\tang\t\n',
            [("ang", "Al Ng")],
        ),
        ("OrgDefinedId,Username,End-of-Line Indicator\n#0042,#ang,#\n", [("0042", "")]),
        ("Class list\n\nName\nAl Ng\n", [("Al Ng", "Al Ng")]),
        ("id,name\n1,Al\n1,Al\n", [("1", "Al")]),
    ],
)
def test_rosters(tmp_path, text, expected):
    (tmp_path / "r.csv").write_text(text, encoding="utf-16")
    assert [(each.id, each.name) for each in read_roster([tmp_path / "r.csv"]).students] == expected


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("id,name\n007,Al\n7,Bo\n", ":3: .* same id"),
        ("id\n1.23E+11\n", "spoilt"),
        ("id,name\n", "no students"),
        ("id,x\n,1\n", ":2: .* no id"),
    ],
)
def test_faulty_rosters(tmp_path, text, cause):
    (tmp_path / "r.csv").write_text(text)
    with pytest.raises(ApsidesError, match=cause):
        read_roster([tmp_path / "r.csv"])
