"""From a built exam and response files to every student's marks. Nothing is written here."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path

from ...errors import ApsidesError
from ...parallel import Progress, silent
from ...spreadsheets.cells import number_text
from ...spreadsheets.times import DateOrder
from ...wording import listed
from ..exam import Settings
from ..people.person import canonical
from ..quizzes.classes import QuizClass
from ..record import BuiltExam
from ..responses.counting import Counts
from ..responses.matching import HandedIn, Matched, Unmatched, match
from ..responses.points import read_points_files
from ..responses.reading import ReadingOptions, Responses, read_responses
from ..responses.submissions import SubmissionInFile
from .by_hand import BY_HAND, HandMarks, PointsRows, read_hand_marks
from .decision_files import DecisionFiles
from .decisions import Decision
from .desk.log import DeskLog
from .desk.transcripts import Transcripts
from .marking import Marked
from .on_paper import PaperAnswers, notes_on_blanks
from .overrides import Overrides
from .rulings import Rulings
from .scanned import ScannedWork
from .sharing import share_decisions
from .whole_class import mark_class


@dataclass(frozen=True)
class Sources:
    """The instructor's files, and how to read them."""

    responses: Sequence[Path]  # a later file's submissions are the later ones
    counts: Counts | None = None  # the last, by default
    id_column: str | None = None
    version_column: str | None = None
    dates: DateOrder | None = None
    encoding: str | None = None
    gradebooks: Sequence[Path] = ()
    column: str | None = None
    templates: Path | None = None
    marks: Sequence[Path] = ()  # of points given by hand
    drop: Sequence[str] = ()
    full_marks: Sequence[str] = ()
    upload_partial: bool = False  # whether a student with anything waiting is uploaded
    scans: ScannedWork = field(default_factory=ScannedWork)
    rosters: Sequence[Path] = ()  # for a quiz, since papers were built for a class that is known
    quiz: QuizClass | None = None  # what the responses to a quiz were found to hold

    @property
    def reading_options(self) -> ReadingOptions:
        return ReadingOptions(self.id_column, self.version_column, self.dates, self.encoding)


@dataclass(frozen=True)
class Decided:
    """What the instructor has decided so far, as a folder of results holds it."""

    files: DecisionFiles = field(default_factory=DecisionFiles)
    kept_marks: Path | None = None  # the points that earlier runs were given
    rulings: Rulings = field(default_factory=Rulings)
    desk: DeskLog | None = None


@dataclass(frozen=True)
class ClassMarks:
    """Each student's paper, with its marks as they stand."""

    built: BuiltExam
    marked: list[Marked]

    @property
    def sat(self) -> list[Marked]:
        """The papers of those who handed anything in."""
        return [each for each in self.marked if each.marks]

    @property
    def finished(self) -> list[Marked]:
        """The papers that have a total."""
        return [each for each in self.sat if not each.waiting]

    @property
    def unfinished(self) -> list[Marked]:
        """The papers with anything that waits for the instructor."""
        return [each for each in self.sat if each.waiting]

    @property
    def totals(self) -> list[float]:
        """Of the finished papers. One that lost more to a dropped part than others did is scaled up."""
        out_of = self.out_of
        return [paper.share * out_of for paper in self.finished]

    @property
    def out_of(self) -> float:
        """The points of a paper."""
        return max(paper.out_of for paper in self.sat)

    @property
    def unreadable(self) -> int:
        """How many answers wait because we could not read or check them."""
        return sum(mark.status != "pending" for each in self.marked for mark in each.waiting)

    @property
    def pending(self) -> int:
        """How many answers wait because only a person can mark them."""
        return sum(mark.status == "pending" for each in self.marked for mark in each.waiting)


@dataclass(frozen=True)
class Graded(ClassMarks):
    """A class's marks, and all that the instructor should be told about them."""

    sources: Sources
    unmatched: list[Unmatched]
    decisions: DecisionFiles
    by_hand: HandMarks
    rulings: Rulings
    readings: list[str]  # how each file was read
    notes: list[str]
    before_desk: list[Marked]  # as `marked`, but without what was decided on screen
    desk_entries: int  # how many lines of the desk's log are counted


def grade(
    built: BuiltExam,
    sources: Sources,
    decided: Decided | None = None,
    progress: Progress = silent,
    printed: BuiltExam | None = None,
) -> Graded:
    """Read the responses, pair them with papers, mark them, and apply the instructor's decisions.

    In a regrade, `printed` is the exam as it was when the papers were marked by hand.
    """
    decided = decided or Decided()
    files = _read_files(built, sources, decided)
    matched = _matched(built, sources, files)
    by_hand = read_hand_marks(_points_rows(matched, files), printed or built)
    overrides = Overrides(decided.files, matched.work)
    rulings = decided.rulings.with_flags(sources.drop, sources.full_marks)
    ruling_notes = list(rulings.notes(built))
    _check_no_clash(by_hand, overrides, matched.work)

    marked = _mark(built.settings, matched.work, overrides, progress)
    by_hand.note_what_they_replace(marked)
    shared = share_decisions(overrides, [by_hand.applied_to(paper) for paper in marked])
    again = sorted(shared.papers)
    remarked = _mark(built.settings, [matched.work[at] for at in again], overrides, silent)
    for at, paper in zip(again, remarked, strict=True):
        marked[at] = paper
    on_paper = PaperAnswers(matched.work, by_hand, has_scans=bool(sources.scans.rows))
    marked = [on_paper.left_waiting(by_hand.applied_to(paper)) for paper in marked]
    marked = rulings.applied_to(built, list(map(sources.scans.applied_to, marked)))

    readings = [*files.responses.readings, *files.given.readings]
    notes = [*files.responses.notes, *files.given.notes, *matched.notes, *notes_on_blanks(marked)]
    notes += [*sources.scans.notes(), *ruling_notes, *by_hand.notes, *overrides.notes, *shared.notes]
    desk = decided.desk
    return Graded(
        built,
        _with_desk(built, marked, desk, notes) if desk else marked,
        sources,
        matched.unmatched,
        overrides.files,
        by_hand,
        rulings,
        readings,
        notes,
        before_desk=marked,
        desk_entries=len(desk.entries) if desk else 0,
    )


def _with_desk(built: BuiltExam, papers: list[Marked], desk: DeskLog, notes: list[str]) -> list[Marked]:
    """The papers with what was decided on screen. Adds a note for each such decision that no longer holds."""
    transcripts = Transcripts(built.settings, desk)
    decided = []
    for paper in papers:
        work = paper.work
        student = canonical(work.student.id)
        for mark in paper.marks:
            if why := desk.why_lapsed(student, mark):
                notes.append(
                    f"The mark given on screen to {work.student} for {mark.item} is not used: {why}."
                )
        decided.append(Marked(work, transcripts.marks_of(student, work.paper, paper.marks)))
    return decided


@dataclass(frozen=True)
class _ClassFiles:
    """All that was read about the students."""

    responses: Responses
    kept: Responses  # points, from earlier runs
    given: Responses  # and from this one

    @cached_property
    def _kept_places(self) -> set[str]:
        return {row.place for row in self.kept.submissions}

    def is_kept(self, row: SubmissionInFile) -> bool:
        return row.place in self._kept_places


def _read_files(built: BuiltExam, sources: Sources, decided: Decided) -> _ClassFiles:
    kept = [decided.kept_marks] if decided.kept_marks else []
    if not (sources.responses or sources.marks or kept or sources.scans.rows):
        raise ApsidesError(
            "Give a file of responses, or a file of points with --marks, or both. Or scan the papers first."
        )
    options = sources.reading_options
    return _ClassFiles(
        responses=sources.quiz.responses
        if sources.quiz
        else read_responses(sources.responses, built, options),
        kept=read_points_files(kept, built, ReadingOptions(encoding=sources.encoding)),
        given=read_points_files(sources.marks, built, options),
    )


def _matched(built: BuiltExam, sources: Sources, files: _ClassFiles) -> Matched:
    """Refuses to go on with nothing to mark, or without a row of the points that were kept."""
    points = [*files.kept.submissions, *files.given.submissions]
    scanned = sources.scans.rows
    matched = match(built, files.responses.submissions, sources.counts or "last", points, scanned)
    if sources.quiz:
        matched.unmatched[:0] = sources.quiz.unmatched
    for unmatched in matched.unmatched:
        if files.is_kept(unmatched.submission):
            raise ApsidesError(f"{unmatched} Mend that row, or delete it.")
    if sources.responses and not any(work.answers for work in matched.work) and not (points or scanned):
        raise _nothing_to_mark(sources.responses, files.responses, matched, "answers")
    if all(work.answers is None for work in matched.work):
        raise _nothing_to_mark([*sources.responses, *sources.marks], files.given, matched, "points")
    return matched


def _nothing_to_mark(paths: Sequence[Path], read: Responses, matched: Matched, content: str) -> ApsidesError:
    why = str(matched.unmatched[0]) if matched.unmatched else f"It holds no {content}."
    accounts = [reading for reading in read.readings if reading.startswith("Read ")]
    first_line = f"{listed(paths) or BY_HAND}: nothing here could be marked. {why}"
    return ApsidesError("\n".join([first_line, *accounts, *read.notes]))


def _points_rows(matched: Matched, files: _ClassFiles) -> list[PointsRows]:
    students = []
    for work, rows in zip(matched.work, matched.points, strict=True):
        kept = [row for row in rows if files.is_kept(row)]
        given = [row for row in rows if not files.is_kept(row)]
        students.append(PointsRows(work, kept, given))
    return students


def _check_no_clash(by_hand: HandMarks, overrides: Overrides, handed_in: Sequence[HandedIn]) -> None:
    """Both are the instructor's word, and nothing says which is the later."""
    clashes = []
    for work in handed_in:
        for item, entry in overrides.of(work).items():
            mark = by_hand.of(work).get(item)
            if mark is None or entry.points is None:
                continue
            if not mark.agrees_with(Decision(entry.points, entry.out_of or 0)):
                clashes.append(
                    f"{mark.place} gives {work.student} {mark} for {item}, but {entry.place} gives "
                    f"{number_text(entry.points)}. Make them agree, or empty one."
                )
    if clashes:
        raise ApsidesError("\n".join(clashes))


def _mark(
    settings: Settings, handed_in: Sequence[HandedIn], overrides: Overrides, progress: Progress
) -> list[Marked]:
    """The grader's marks, with the decisions of `overrides.csv` and `review.csv`."""
    marked = mark_class(settings, [overrides.reread(work) for work in handed_in], progress)
    return [overrides.remark(each, as_sent) for each, as_sent in zip(marked, handed_in, strict=True)]
