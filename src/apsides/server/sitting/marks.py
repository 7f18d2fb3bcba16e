"""The marks that a student is shown."""

from typing import NamedTuple

from ...exams.marks.desk.marks_file import MARKS_FILE
from ...exams.marks.items import ItemMark
from ...exams.marks.marking import Marked
from ...exams.marks.whole_class import mark_class
from ...exams.record import Paper
from ...exams.responses.matching import HandedIn
from .gathering import within_a_cell
from .seats import Seat
from .store import OnlineExam
from .work import Receipt, answers_among

_FROM_A_TEACHER = ("overridden", "dropped", "granted")


class ShownMarks(NamedTuple):
    marked: Marked
    is_provisional: bool  # the instructor has not marked the class since this was handed in

    @property
    def paper(self) -> Paper:
        """The one that was marked, which is a classmate's if they sat that by mistake."""
        return self.marked.work.paper

    @property
    def by_item(self) -> dict[str, ItemMark]:
        return {mark.item: mark for mark in self.marked.marks}


def marks_of(exam: OnlineExam, seat: Seat) -> ShownMarks | None:
    """The class's marks as they stand; or the grader's own, for work that those do not cover yet."""
    official = _official(exam, seat)
    receipt = seat.handed_in
    if receipt is None or (official and _covers(exam, official, seat, receipt)):
        return official
    answers = {item: within_a_cell(answer) for item, answer in receipt.answers.items()}
    work = HandedIn(seat.paper.owner, seat.paper, answers, frozenset(exam.built.items()))
    (marked,) = mark_class(exam.built.settings, [work])
    earlier = official.by_item if official and official.paper is seat.paper else {}
    marks = [_unless_decided(mark, earlier.get(mark.item)) for mark in marked.marks]
    return ShownMarks(Marked(work, marks), is_provisional=True)


def _official(exam: OnlineExam, seat: Seat) -> ShownMarks | None:
    marked = exam.files.marked()
    marks = marked.marks_of(seat.student) if marked else []
    if not marked or not marks:
        return None
    code = marked.stored.students[seat.student].version
    for paper in exam.built.papers:
        if paper.code == code and [each.item for each in paper.items()] == [mark.item for mark in marks]:
            return ShownMarks(Marked(HandedIn(seat.paper.owner, paper, None), marks), is_provisional=False)
    return None


def _covers(exam: OnlineExam, official: ShownMarks, seat: Seat, receipt: Receipt) -> bool:
    """Marks of other answers still stand if they are newer, since an uploaded file may replace the online work."""
    marked_answers = answers_among({item: mark.response for item, mark in official.by_item.items()})
    if marked_answers == receipt.answers:
        return True
    if any(marked_answers == earlier.answers for earlier in seat.work.receipts):
        return False
    return (exam.files.results_folder / MARKS_FILE).stat().st_mtime > receipt.time


def _unless_decided(mark: ItemMark, earlier: ItemMark | None) -> ItemMark:
    if earlier and earlier.status in _FROM_A_TEACHER and earlier.response == mark.response:
        return earlier
    return mark
