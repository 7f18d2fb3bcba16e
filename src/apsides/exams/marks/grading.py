"""From a built exam and response files to every student's marks. Nothing is written here."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from ...errors import ApsidesError
from ...parallel import Progress, silent
from ...spreadsheets.times import DateOrder
from ...wording import listed
from ..record import BuiltExam
from ..responses.counting import Counts
from ..responses.matching import Unmatched, match
from ..responses.reading import ReadingOptions, read_responses
from .decision_files import DecisionFiles
from .marking import Marked, mark_class
from .overrides import Overrides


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


@dataclass(frozen=True)
class Graded:
    """A class's marks, and all that the instructor should be told about them."""

    built: BuiltExam
    marked: list[Marked]
    unmatched: list[Unmatched]
    decisions: DecisionFiles
    readings: list[str]  # how each file was read
    notes: list[str]

    @property
    def sat(self) -> list[Marked]:
        """The papers of those who handed anything in."""
        return [each for each in self.marked if each.marks]

    @property
    def mean(self) -> float:
        """The mean total of those who sat the exam."""
        totals = [marked.total for marked in self.sat]
        return sum(totals) / len(totals)

    @property
    def out_of(self) -> float:
        """The points of a paper."""
        return self.sat[0].work.paper.points

    @property
    def unreadable(self) -> int:
        """How many answers wait for the instructor."""
        return sum(mark.needs_review for each in self.marked for mark in each.marks)


def grade(
    built: BuiltExam, sources: Sources, decided: DecisionFiles | None = None, progress: Progress = silent
) -> Graded:
    """Read the responses, pair them with papers, mark them, and apply the instructor's decisions."""
    options = ReadingOptions(sources.id_column, sources.version_column, sources.dates, sources.encoding)
    responses = read_responses(sources.responses, built, options)
    matched = match(built, responses.submissions, sources.counts or "last")
    if not any(work.answers for work in matched.work):
        why = str(matched.unmatched[0]) if matched.unmatched else "It holds no answers."
        lines = [
            f"{listed(sources.responses)}: nothing here could be marked. {why}",
            *responses.readings[:-1],
        ]
        raise ApsidesError("\n".join([*lines, *responses.notes]))
    overrides = Overrides(decided or DecisionFiles(), matched.work)
    marked = mark_class(built.settings, [overrides.reread(work) for work in matched.work], progress)
    marked = [overrides.remark(each, as_sent) for each, as_sent in zip(marked, matched.work, strict=True)]
    notes = [*responses.notes, *matched.notes, *overrides.notes]
    return Graded(built, marked, matched.unmatched, overrides.files, responses.readings, notes)
