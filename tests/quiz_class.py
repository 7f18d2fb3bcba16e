"""A quiz with fixed numbers and a class of three, for trying the files that instructors bring.

Its keys are 8 km/s (1a, 1 point), 8 m/s^2 (1b, 1 point) and 2000 km (2a, 2 points).
"""

import shutil
from io import BytesIO
from pathlib import Path

from classroom import read_csv
from openpyxl import Workbook
from support import DATA, run_here

CASES = DATA / "class-files"
RIGHT = "8 km/s,8 m/s^2,2000 km"  # 4 points
HALF = "8 km/s,8 m/s^2,900 km"  # 2 points
WRONG = "1 km/s,1 m/s^2,3 km"
DRAFT = ("--format", "markdown", "--no-verify", "--no-solutions")


def lay_out(case=None):
    """The quiz's files in the current folder, and over them those of one case."""
    for path in CASES.iterdir():
        if path.is_file():
            shutil.copy(path, ".")
    if case:
        shutil.copytree(CASES / case, ".", dirs_exist_ok=True)


def write(name, *lines):
    Path(name).parent.mkdir(exist_ok=True)
    Path(name).write_text("\n".join(lines) + "\n", encoding="utf-8")
    return name


def write_workbook(name, hidden=(), **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, lines in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for line in lines:
            sheet.append(line.split(",") if isinstance(line, str) else line)
    book.save(data := BytesIO())
    Path(name).write_bytes(data.getvalue())
    return name


def build(*who, status=0):
    return run_here(
        "build", "exam.yaml", *(who or ("--roster", "roster.csv")), *DRAFT, "-o", "built", status=status
    )


def grade(*arguments, status=0):
    if not Path("built").exists():
        build()
    return run_here("grade", "built", *(arguments or ["responses.csv"]), "-o", "marks", status=status)


def regrade(*options, status=0):
    command = ("regrade", "built", "responses.csv", "--exam", "exam-after.yaml", "-o", "marks", "--no-verify")
    return run_here(*command, *options, status=status)


def totals():
    """Of the students who have one."""
    return {
        row["student"]: float(row["total"]) for row in read_csv(Path("marks/gradebook.csv")) if row["total"]
    }


def table(name):
    return read_csv(Path(name))


def papers():
    return sorted(path.stem for path in Path("built/papers").iterdir())


def code_of(student):
    return next(row["version"] for row in table("built/key.csv") if row["student"] == student)
