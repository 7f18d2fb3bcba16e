"""Pairing submissions with students and papers. Whatever does not pair cleanly is reported."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...errors import ApsidesError
from ...wording import listed, quoted
from ..people.directory import Directory, Found, Unidentified
from ..people.names import likeness
from ..people.person import Person
from ..record import BuiltExam, Paper
from .counting import Counts, Sitting, UnknownOrder, counting_answers
from .submissions import SubmissionInFile
from .versions import VersionCodes

_MOST_ERRORS = 10


@dataclass(frozen=True, slots=True)
class HandedIn:
    """What one student handed in. `answers` is None if nothing came."""

    student: Person
    paper: Paper
    answers: dict[str, str] | None


class Unmatched(NamedTuple):
    submission: SubmissionInFile
    why: str

    def __str__(self) -> str:
        return f"{self.submission.place}: {_named(self.submission)} {self.why}."


@dataclass
class Matched:
    work: list[HandedIn] = field(default_factory=list)
    unmatched: list[Unmatched] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


class _Placed(NamedTuple):
    student: int  # in the directory
    sitting: Sitting
    doubt: str


def match(built: BuiltExam, submissions: Sequence[SubmissionInFile], counts: Counts = "last") -> Matched:
    return _Matcher(built, counts).run(submissions)


class _Matcher:
    def __init__(self, built: BuiltExam, counts: Counts) -> None:
        self.built, self.counts = built, counts
        self.owners = Directory(paper.owner for paper in built.papers)
        # Unnamed papers have no roster, so the class is whoever hands in.
        self.students = Directory() if built.by_version else self.owners
        self.codes = VersionCodes(built)
        self.matched = Matched()
        self.said: set[str] = set()
        self.first_papers: dict[int, int] = {}

    def run(self, submissions: Sequence[SubmissionInFile]) -> Matched:
        by_student: dict[int, list[_Placed]] = {}
        for submission in submissions:
            if not submission.answers and not submission.person.id:
                continue
            try:
                placed = (
                    self._on_version(submission) if self.built.by_version else self._on_roster(submission)
                )
            except Unidentified as error:
                self._set_aside(submission, str(error))
            else:
                by_student.setdefault(placed.student, []).append(placed)
        errors = []
        for at in range(len(self.students.people)):
            try:
                self.matched.work.append(self._work_of(at, by_student.get(at, [])))
            except UnknownOrder as error:
                errors.append(str(error))
        if errors:
            raise ApsidesError("\n".join(errors[:_MOST_ERRORS]))
        if absent := [each.student for each in self.matched.work if each.answers is None]:
            self.matched.notes.append(
                f"No answers came from {listed(absent, most=200)}. Their marks are left empty."
            )
        return self.matched

    def _note(self, submission: SubmissionInFile, message: str) -> None:
        if message not in self.said:  # once, though a student may have many rows
            self.said.add(message)
            self.matched.notes.append(f"{submission.place}: {message}")

    def _set_aside(self, submission: SubmissionInFile, why: str) -> None:
        self.matched.unmatched.append(Unmatched(submission, why))
        self._note(submission, f"{_named(submission)} {why}. Not marked: see unmatched.csv.")

    def _on_roster(self, submission: SubmissionInFile) -> _Placed:
        coded = self.codes.paper(submission.code)
        found = self._owner(submission, coded)
        student = self.owners.people[found.at]
        if submission.code and coded is None:
            code = quoted(submission.code)
            self._note(
                submission, f"{student} gives the unknown code {code}, and is marked on their own paper."
            )
        elif coded is not None and coded != found.at:
            other = self.owners.people[coded]
            if not submission.person.name and len(submission.person.ids) == 1:
                found = found._replace(doubt=found.doubt or f"gives the code of {other}")
            self._note(submission, f"{student} gives the code of {other}, and is marked on that paper.")
        paper = found.at if coded is None else coded
        return _Placed(found.at, Sitting(submission, paper), found.doubt)

    def _owner(self, submission: SubmissionInFile, coded: int | None) -> Found:
        """A version code says whose row this is only where the row names nobody else."""
        person = submission.person
        if coded is not None and not person.id:
            return Found(coded)
        if coded is not None and not person.ids and coded in self.owners.namesakes(person):
            return Found(coded)
        if found := self.owners.identify(person):
            return found
        if coded is not None and self._is_named(person, self.owners.people[coded]):
            owner = self.owners.people[coded]
            return Found(coded, f"is not on the roster, but has the name and the version code of {owner}")
        raise Unidentified(self._why_unknown(submission, coded))

    @staticmethod
    def _is_named(person: Person, student: Person) -> bool:
        """In full: a surname alone may be a sister's."""
        if not person.name or not student.name:
            return False
        names = likeness(person.name, student.name)
        return names.is_same or (names.fits and names.shared > 1)

    def _why_unknown(self, submission: SubmissionInFile, coded: int | None) -> str:
        if submission.spoilt_id:
            return _spoilt(submission.spoilt_id)
        if not submission.person.id:
            return "names no student"
        if coded is not None:
            return (
                f"is not on the roster, and gives the version code of {self.owners.people[coded]}. If the id is "
                "mistyped, mend it; if this is a late student, add them with `apsides build`"
            )
        if namesakes := self.owners.namesakes(submission.person):
            return f"is not on the roster, though {self.owners.people[namesakes[0]]} has that name"
        return "is not on the roster"

    def _on_version(self, submission: SubmissionInFile) -> _Placed:
        if submission.spoilt_id:
            raise Unidentified(_spoilt(submission.spoilt_id))
        paper = self._version_sat(submission)
        person = submission.person if submission.person.id else self.owners.people[paper]
        found = self.students.identify(person) or Found(self.students.add(person))
        student = self.students.people[found.at]
        if found.doubt and person.name and not likeness(person.name, student.name).nearly_fits:
            raise Unidentified(f"gives the same id as {student}")
        if self.first_papers.setdefault(found.at, paper) != paper and not person.ids:
            raise Unidentified("has the name of a student who sat another version. Give each an id")
        return _Placed(found.at, Sitting(submission, paper), found.doubt)

    def _version_sat(self, submission: SubmissionInFile) -> int:
        paper = self.codes.paper(submission.code)
        if paper is not None:
            return paper
        if owner := self.owners.identify(submission.person):  # as key.csv names them
            return owner.at
        if submission.code:
            raise Unidentified(f"gives the unknown version code {quoted(submission.code)}")
        raise Unidentified("gives no version code. If a column has it, name that with --version-column")

    def _work_of(self, at: int, placed: list[_Placed]) -> HandedIn:
        student = self.students.people[at]
        sittings = self._trusted(student, placed)
        if not any(sitting.submission.answers for sitting in sittings):
            paper = placed[0].sitting.paper if self.built.by_version else at
            return HandedIn(student, self.built.papers[paper], None)
        counted = counting_answers(student, sittings, self.counts)
        self.matched.notes += counted.notes
        sat = self.built.papers[counted.paper]
        if stray := sorted(counted.answers.keys() - {item for item, _, _ in sat.items()}):
            given = listed(f"{item} ({quoted(counted.answers[item], 30)})" for item in stray)
            self.matched.notes.append(
                f"{counted.place}: {student} answers {given}, which their paper does not have."
            )
        return HandedIn(student, sat, counted.answers)

    def _trusted(self, student: Person, placed: list[_Placed]) -> list[Sitting]:
        """A row that may be somebody else's never displaces one that is surely the student's."""
        answered = [each for each in placed if each.sitting.submission.answers]
        has_sure_row = any(not each.doubt for each in answered)
        claimants = {str(each.sitting.submission.person).casefold() for each in answered if each.doubt}
        trusted = []
        for each in placed:
            submission = each.sitting.submission
            if each.doubt and submission.answers and (has_sure_row or len(claimants) > 1):
                self._set_aside(submission, f"{each.doubt}, and another row is given as {student}")
                continue
            if each.doubt and submission.answers:
                self._note(
                    submission, f"{_named(submission)} {each.doubt}. It is marked as {student}: check that."
                )
            trusted.append(each.sitting)
        return trusted


def _named(submission: SubmissionInFile) -> str:
    return str(submission.person)[:200] or "this row"


def _spoilt(id: str) -> str:
    return (
        f'cannot be found: a spreadsheet has spoilt the id "{id}". '
        "Export the file again, and do not save it from the spreadsheet"
    )
