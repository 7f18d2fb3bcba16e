"""Grading and regrading into a folder of results that remembers earlier runs."""

from contextlib import ExitStack
from dataclasses import dataclass, replace
from glob import escape
from hashlib import sha256
from pathlib import Path

from ...errors import ApsidesError
from ...parallel import Progress, silent
from ...wording import listed
from .. import record
from ..exam import Exam
from ..folders import Manifest, Results
from ..quizzes.classes import read_class
from ..quizzes.record import SUFFIX, QuizRecord, is_quiz_record, read_quiz_record, replace_record
from ..record import BuiltExam, read_built_exam
from . import earlier
from .by_hand import BY_HAND
from .decision_files import OVERRIDES, REVIEW, DecisionFiles
from .desk.following import follow_papers
from .desk.log import DeskLog
from .gradebook import Change
from .grading import Decided, Graded, Sources, grade
from .result_files import write_results
from .rulings import RULINGS, Rulings
from .scanned import ScannedWork

_AS_EDITED = "as-edited/"
# The files that the instructor may edit. A decision must be in the overrides before it leaves the review list.
_DECISION_FILES = (BY_HAND, RULINGS, OVERRIDES, REVIEW)


@dataclass(frozen=True)
class Regraded:
    """The class's new marks, and whose differ from the old."""

    graded: Graded
    changes: list[Change]


def grade_into(
    output: Path,
    built_folder: Path,
    sources: Sources,
    *,
    replace_files: bool = False,
    progress: Progress = silent,
) -> Graded:
    """Mark the responses to a built exam, or to the quiz whose record is named. Write the results to `output`."""
    kept = _read_record(built_folder)
    with Results(output, "grade", kept.id, replace=replace_files) as results:
        before = results.memory.get("marks", {})
        sources, notes = earlier.as_before(sources, results.memory)
        sources = _with_class(sources, kept, built_folder)
        built = _papers_of(kept, sources)
        decided = _decisions_in(results, sources)
        graded = grade(built, sources, decided, progress)
        if decided.desk and follow_papers(decided.desk, graded.before_desk):
            graded = grade(built, sources, decided, progress)
        earlier.check_none_lost(results.memory, graded, output)
        changes = earlier.changes(before, graded)
        notes += [f"Changed since last time: {change}" for change in changes if not change.only_ends_waiting]
        graded.notes[:0] = notes + earlier.notes_on_papers_gone(results.memory, graded)
        write_results(graded, results)
        _finish(results, graded)
    return graded


def regrade_into(
    output: Path,
    built_folder: Path,
    exam: Exam,
    sources: Sources,
    *,
    apply: bool = False,
    verify: bool = True,
    replace_files: bool = False,
    progress: Progress = silent,
) -> Regraded:
    """With the keys, points and marking rules of today's exam file. Only `apply` writes anything."""
    from . import mending  # and with it all that makes papers

    kept = _read_record(built_folder)
    with ExitStack() as folders:
        results = folders.enter_context(Results(output, "grade", kept.id))
        results.replace = replace_files  # edited files may be written over, but not another exam's
        mended_record = _mended(kept, exam, verify=verify, progress=progress)
        sources, notes = earlier.as_before(sources, results.memory)
        sources = _with_class(sources, kept, built_folder)
        built = _papers_of(kept, sources)
        mended = _papers_of(mended_record, sources)
        decided = _decisions_in(results, sources)
        before = results.memory.get("marks", {})
        if decided.desk and len(decided.desk.entries) != results.memory.get("desk_entries", 0):
            before = {}  # what was marked on screen since is no doing of this regrade
        if not before or decided.files.lack_a_scale:
            # This also records what each item was worth when its points were given by hand.
            as_printed = grade(built, sources, decided, progress)
            before = before or earlier.marks_of(as_printed)
            decided = replace(decided, files=as_printed.decisions)
        after = grade(mended, sources, decided, progress, printed=built)
        after.notes[:0] = notes
        if not replace_files:
            earlier.check_none_lost(results.memory, after, output)
        if apply and isinstance(mended_record, QuizRecord):
            write_results(after, results)
            _finish(results, after)  # the marks go first, as they do for papers
            replace_record(mended_record, built_folder)
        elif apply:
            keys = folders.enter_context(Results(_folder_of(built_folder), "build", built.id))
            keys.replace = replace_files
            mending.write_mended(mended, keys, sources.templates, progress)
            write_results(after, results)
            keys.check_ready()
            # The marks go first: their overrides say what each item was worth, which the old record will not.
            _finish(results, after)
            keys.finish(keep=lambda _: True, last=[record.FILE])
    return Regraded(after, list(earlier.changes(before, after)))


def _with_class(sources: Sources, kept: BuiltExam | QuizRecord, place: Path) -> Sources:
    """With the scans of printed papers, or with who drew which variants of a quiz."""
    if isinstance(kept, QuizRecord):
        options = sources.reading_options
        sat = read_class(kept, sources.responses, sources.rosters, options, sources.counts or "last")
        return replace(sources, quiz=sat)
    if sources.rosters:
        raise ApsidesError(
            "--roster is for an exported quiz. To add a student to papers, run `apsides build` again."
        )
    return replace(sources, scans=ScannedWork(_folder_of(place)))


def _papers_of(kept: BuiltExam | QuizRecord, sources: Sources) -> BuiltExam:
    if isinstance(kept, BuiltExam):
        return kept
    assert sources.quiz
    return sources.quiz.built(kept)


def _mended(
    kept: BuiltExam | QuizRecord, exam: Exam, *, verify: bool, progress: Progress
) -> BuiltExam | QuizRecord:
    from . import mending

    if isinstance(kept, BuiltExam):
        return mending.mended(kept, exam, verify=verify, progress=progress)
    return replace(kept, variants=mending.mended(kept.variants, exam, verify=verify, progress=progress))


def _folder_of(built: Path) -> Path:
    """A built exam may be named by its folder or by its record."""
    return built if built.is_dir() else built.parent


def _read_record(place: Path) -> BuiltExam | QuizRecord:
    if is_quiz_record(place):
        return read_quiz_record(place)
    if place.suffix != ".json" and not (place / record.FILE).exists():
        near = (
            place.glob(f"*{SUFFIX}")
            if place.is_dir()
            else place.parent.glob(f"{escape(place.stem)}-*{SUFFIX}")
        )
        if records := sorted(near):
            raise ApsidesError(
                f"{place}: to mark an exported quiz, give its record in place of this: {listed(records)}."
            )
    return _read_built(place)


def _read_built(built: Path) -> BuiltExam:
    """A build that was killed while it wrote over papers may have left new ones beside the old record."""
    folder = _folder_of(built)
    if Manifest.read(folder, "build").memory.get(record.REPRINTING):
        raise ApsidesError(
            f"{folder}: a build was stopped while it replaced these papers, so they may not match {record.FILE}. "
            "Run that build again."
        )
    return read_built_exam(built)


def _decisions_in(results: Results, sources: Sources) -> Decided:
    """What the instructor has written in the folder. Decisions on another exam do not apply."""
    overrides = results.take_in(OVERRIDES)
    review = results.take_in(REVIEW)
    kept_marks = results.take_in(BY_HAND)
    rulings = results.take_in(RULINGS)
    if not results.is_same_exam:
        return Decided()
    files = DecisionFiles.read(overrides, review, sources.encoding)
    desk = DeskLog(results.folder, results.exam).catch_up()
    return Decided(files, kept_marks, Rulings.read(rulings, sources.encoding), desk)


def _finish(results: Results, graded: Graded) -> None:
    """Put the files in place, and remember the marks and options for next time."""
    results.memory = earlier.memory_of(graded)
    for name in _DECISION_FILES:
        if results.is_foreign(name):
            _keep_copy(results, name)
    results.finish(keep=lambda name: name.startswith(_AS_EDITED), last=_DECISION_FILES)


def _keep_copy(results: Results, name: str) -> None:
    """For whatever cannot be carried over, such as a remark typed over one of our own cells."""
    edited = (results.folder / name).read_bytes()
    results.add(f"{_AS_EDITED}{Path(name).stem}-{sha256(edited).hexdigest()[:8]}.csv", edited)
