"""A built exam, and ways to answer it."""

import csv
from io import StringIO
from itertools import count

from support import SAMPLES, run

from apsides.exams.marks import grading
from apsides.exams.record import read_built_exam

STUDENTS = [
    ("00421", "O'Brien & Søn_1", "ob@example.edu"),
    ("00422", "李明", "li@example.edu"),
    ("../x", "Иван Παπάς", "iv@example.edu"),
    ("Ab7", "=1+1", "eq@example.edu"),
]


def csv_text(rows, separator=","):
    text = StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return text.getvalue()


def read_csv(path):
    return list(csv.DictReader(StringIO(path.read_text(encoding="utf-8-sig"))))


ROSTER = csv_text([("student", "name", "email"), *STUDENTS])


def small_exam(folder, *lines, spec=None):
    """One problem, whose parts are a length, an eccentricity and a period."""
    (folder / "probe.yaml").write_text(spec or (SAMPLES / "kepler-probe.yaml").read_text())
    path = folder / "exam.yaml"
    path.write_text(
        "\n".join(
            ["format: 1", "title: Quiz", "seed: long-enough-to-be-secret", "problems: [probe.yaml]", *lines]
        )
    )
    return path


class Class:
    def __init__(self, folder, exam, roster=ROSTER, *options):
        self.folder, self.out, self.numbers = folder, folder / "out", count()
        (folder / "roster.csv").write_text(roster, encoding="utf-8")
        who = ["--roster", folder / "roster.csv"] if roster else []
        self.said = run("build", exam, *who, "-o", self.out, *options)
        self.built = read_built_exam(self.out)
        self.key = read_csv(self.out / "key.csv")
        self.items = self.built.items()
        self.codes = {row["student"]: row["version"] for row in self.key}

    def answers(self, student, blank=""):
        own = {row["item"]: row["answer"] for row in self.key if row["student"] == student}
        return [own.get(item, blank) for item in self.items]

    def write(self, content, suffix=".csv"):
        path = self.folder / f"responses{next(self.numbers)}{suffix}"
        content = csv_text(content) if isinstance(content, list) else content
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return path

    def grade(self, content, suffix=".csv", **options):
        return grading.grade(self.built, grading.Sources([self.write(content, suffix)], **options), None)


def shares(graded):
    return {
        each.work.student.id: round(each.total / each.work.paper.points, 6) if each.marks else None
        for each in graded.marked
    }
