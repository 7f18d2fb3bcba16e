"""A paper for an imagined student, from an exam that is still being put together."""

from collections import defaultdict
from dataclasses import dataclass

from ...errors import ApsidesError, SpecError
from ...rendering.sheet import Sheet
from ...specs.bank import Bank
from ...specs.yaml_file import load_text
from ..exam import Exam, exam_in, settings_in
from ..papers.making import PaperPlan, Printing, paper_sheet
from ..people.person import Person
from .exam_text import ExamText


@dataclass(frozen=True)
class ExamInProgress:
    """An exam's text, which may be unsaved or have no problem yet, and all that is needed to read it."""

    written: ExamText
    bank: Bank
    may_drop: bool  # once papers are built, a problem may be worth 0 points

    def read(self) -> Exam:
        document = load_text(self.written.text, self.written.file)
        if not self.written.entries:
            return Exam(settings_in(document, self.bank), document.data["seed"], slots=())
        return exam_in(document, self.bank, may_drop=self.may_drop)


def faults_of(exam: ExamInProgress) -> list[str]:
    """Without their lines, so that a fault reads the same before and after a change elsewhere in the file."""
    try:
        exam.read()
    except SpecError as error:
        return [_without_line(each, exam.written.file) for each in error.errors]
    except ApsidesError as error:
        return [str(error)]
    return []


def _without_line(error: SpecError, exam_file: str) -> str:
    if error.place.file != exam_file:
        return str(error)
    keys = [key for key in error.place.field.split(".") if not key.isdigit()]
    return f"{keys[-1].replace('_', ' ').capitalize()}: {error.reason}"


def sample_sheet(exam: Exam, student: int) -> Sheet:
    picks = exam.picks(f"(sample {student})")
    printing = Printing(solutions=False, verify=False)
    return paper_sheet(PaperPlan(exam.settings, printing, Person(), True, "SAMPLE", picks))


def points_by_topic(exam: Exam, sheet: Sheet) -> dict[str, float]:
    """A draw from several topics counts under "", since its topic differs from paper to paper."""
    points: defaultdict[str, float] = defaultdict(float)
    for slot, problem in zip(exam.slots, sheet.items, strict=True):
        topics = {spec.topic for spec in slot.pool}
        topic = topics.pop() if len(topics) == 1 else ""
        points[topic] += problem.points
    return dict(points)
