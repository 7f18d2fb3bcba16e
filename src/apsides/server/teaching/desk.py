"""The marking desk: one part at a time, across the class."""

from functools import partial
from math import isfinite
from typing import Any, NamedTuple
from zlib import crc32

from flask import Blueprint, Response, request
from werkzeug.exceptions import BadRequest, Conflict, NotFound

from ...errors import ApsidesError
from ...exams.marks.decisions import read_points
from ...exams.marks.desk.entries import DeskEntry, MarkEntry, RubricItem
from ...exams.marks.desk.marked_class import MarkedClass
from ...exams.marks.desk.marker import Marker, OvertakenError, Rubric
from ..site import see
from ..sitting.second_looks import answer_request, open_requests
from . import marking_runs
from .access import exam_to_mark, teacher
from .desk_view import AnswerAtDesk, Asked, DeskPlace, PartAtDesk
from .frame import EXAM, exam_page
from .scan_view import ScanAtDesk
from .workspace import ExamFiles

_MOST_COMMENTS = 9
_HISTORY_PAGE = 100

routes = Blueprint("desk", __name__, url_prefix=f"{EXAM}/desk")


class HistoryLine(NamedTuple):
    number: int
    entry: DeskEntry
    is_undone: bool
    place: DeskPlace | None


@routes.get("")
def parts(owner: str, name: str) -> Response:
    """Each part, with how much of it waits."""
    exam = exam_to_mark(owner, name)
    marked = exam.marked()
    asked = _asked(exam)
    progress = [marked.progress(part) for part in marked.answers] if marked else []
    requests = {
        each.part: sum((answer.student, each.part.item) in asked for answer in marked.answers[each.part])
        for each in progress
        if marked
    }
    return exam_page(
        exam,
        "desk",
        "desk-parts",
        progress=progress,
        requests=requests,
        place=DeskPlace,
        has_new_answers=marking_runs.has_new_answers(exam),
        outcome=marking_runs.outcome(exam),
    )


@routes.get("/answer")
def answer(owner: str, name: str) -> Any:
    exam = exam_to_mark(owner, name)
    desk = PartAtDesk(_marked(exam), DeskPlace.of(request.args), _asked(exam))
    if desk.place.number is not None:
        return _answer_page(exam, desk)
    current = teacher()
    start = 0 if current.owns(exam) else crc32(current.name.encode()) / 2**32
    number = desk.first(start)
    if number is None:  # nothing waits, so the marker has come to look through them all
        return _go(exam, desk.place._replace(number=0, shows_all=True))
    return _go(exam, desk.place._replace(number=number))


@routes.get("/scan")
def scan(owner: str, name: str) -> Response:
    """A picture of one answer, or a page of its paper."""
    exam = exam_to_mark(owner, name)
    place = DeskPlace.of(request.args)
    answers = _marked(exam).answers.get(place.part, [])
    is_there = place.number is not None and place.number < len(answers)
    pictures = ScanAtDesk.of(exam.pile(), answers[place.number or 0]) if is_there else None
    if pictures is None:
        raise NotFound("There is no such picture.")
    jpeg = pictures.jpeg(request.args.get("what", ""), request.args.get("number", 0, type=int))
    return Response(jpeg, mimetype="image/jpeg")


@routes.post("/answer")
def decide(owner: str, name: str) -> Any:
    """Save a decision, and go on if it finishes this answer."""
    exam = exam_to_mark(owner, name)
    marked = _marked(exam)
    marker = Marker(marked, teacher().name)
    place = DeskPlace.of(request.args)
    asked = _asked(exam)
    try:
        with marked.log.locked():
            desk = PartAtDesk(marked, place, asked)
            shown = AnswerAtDesk(marked, desk.group)
            goes_on = _act(marker, shown)
        if goes_on and desk.request_of(shown.answer):
            _reply_to_request(exam, shown)
    except ApsidesError as error:
        status = 409 if isinstance(error, OvertakenError) else 400
        return _answer_page(exam, PartAtDesk(marked, place, asked), str(error), status)
    if not goes_on:
        return _go(exam, place)
    return _go(exam, PartAtDesk(marked, place, _asked(exam)).onward())


def _act(marker: Marker, shown: AnswerAtDesk) -> bool:
    """Do what the form asks. Says whether that finishes with this answer."""
    action, _, number = request.form.get("action", "").partition("-")
    group = shown.group
    if action == "next" and request.form.get("points", "").strip():
        action = "points"
    has_new_typing = request.form.get("typed", shown.typed).strip() != shown.typed
    if action in ("points", "next") and has_new_typing and not request.form.get("points"):
        action = "type"  # Enter in that box sends the form's first button
    comment = request.form.get("comment", "").replace("\r\n", "\n")
    if action == "comment" and number:
        comment = request.form.get(f"comment-{number}", "")
    has_new_comment = comment.strip() != request.form.get("was-comment", "").replace("\r\n", "\n").strip()
    if action == "next" and not has_new_comment:
        return True
    marker.check_unchanged(group, request.form.get("stamp", ""))
    if has_new_comment:
        marker.comment(group, comment)
    match action:
        case "tick" if number.isdecimal():
            marker.tick(group, list(set(shown.ticks) ^ {int(number)}), shown.rubric)
        case "full":
            marker.give_full_marks(group, shown.rubric)
        case "zero":
            marker.give_credit(group, 0)
        case "keep" if shown.has_proposal or not shown.mark.needs_review:
            _keep(marker, shown)
        case "points":
            marker.give_points(group, _number(request.form.get("points", "")))
        case "mistake" if shown.can_be_typed:
            marker.transcribe(group, request.form.get(f"mistake-{number}", ""))  # the value that was shown
        case "type" if shown.can_be_typed:
            marker.transcribe(group, request.form.get("typed", ""))
        case "comment" | "next":
            pass
        case _:
            raise BadRequest("There is no such action.")
    return action not in ("tick", "comment", "type")


def _keep(marker: Marker, shown: AnswerAtDesk) -> None:
    """A proposed mark that waits becomes the marker's own. Any other already stands."""
    if shown.mark.needs_review:
        marker.give_credit(shown.group, shown.graded.credit)


def _number(text: str) -> float:
    number = read_points(text.replace("−", "-"))
    if number is None or not isfinite(number):
        raise ApsidesError(f'"{text[:20]}" is not a number of points.')
    return number


@routes.post("/rubric")
def change_rubric(owner: str, name: str) -> Any:
    exam = exam_to_mark(owner, name)
    marked = _marked(exam)
    desk = PartAtDesk(marked, DeskPlace.of(request.args), _asked(exam))
    try:
        with marked.log.locked():
            items = _rubric_in_form(AnswerAtDesk(marked, desk.group))
            Marker(marked, teacher().name).change_rubric(
                desk.place.part, items, request.form.get("seen", type=int)
            )
    except ApsidesError as error:
        return _answer_page(exam, desk, str(error), 409 if isinstance(error, OvertakenError) else 400)
    return _go(exam, desk.place)


def _rubric_in_form(shown: AnswerAtDesk) -> Rubric:
    """The form has a row for each item, and one more to add an item in."""
    out_of = shown.proposed.points
    if not out_of:
        raise ApsidesError("This part is dropped, so it has no points to share.")
    items = []
    rows = zip(request.form.getlist("text"), request.form.getlist("points"), strict=False)
    for at, (text, typed) in enumerate(rows):
        is_new = at >= len(shown.rubric)
        if is_new and not text.strip() and not typed.strip():
            continue
        if not text.strip() and at >= len(shown.part.rubric):
            raise ApsidesError("Say what each item is for. To stop using one, give it 0 points.")
        share = _number(typed) / out_of
        if not is_new and round(share * out_of, 2) == round(shown.rubric[at].share * out_of, 2):
            share = shown.rubric[at].share  # it was only rounded for the form
        items.append(RubricItem(text=text.strip()[:300], share=share))
    if len(items) < len(shown.rubric):
        raise OvertakenError("Somebody has just changed this rubric, so your change was not saved.")
    return tuple(items)


@routes.post("/undo")
def undo(owner: str, name: str) -> Any:
    """Take back a decision, and go to the answer that it was about. A marker can take back only their own."""
    exam = exam_to_mark(owner, name)
    marked = _marked(exam)
    marker = Marker(marked, teacher().name)
    with marked.log.locked():
        number = request.form.get("entry", -1, type=int)
        is_own = 0 <= number < len(marked.log.entries) and marked.log.entries[number].by == marker.name
        if not is_own and not teacher().owns(exam):
            raise Conflict("You can undo only your own decisions.")
        entry = marker.undo(number)
    here = DeskPlace.of(request.args)
    if "item" not in request.args:
        return see(f"{exam.url}/desk/history")
    there = _place_of(marked, entry)
    if there is None:
        return _go(exam, here)
    return _go(exam, here._replace(part=there.part, number=there.number, is_alone=False))


@routes.get("/history")
def history(owner: str, name: str) -> Response:
    """Who decided what, the latest first."""
    exam = exam_to_mark(owner, name)
    marked = _marked(exam)
    log = marked.log
    end = min(len(log.entries), max(0, request.args.get("before", len(log.entries), type=int)))
    start = max(0, end - _HISTORY_PAGE)
    lines = [
        HistoryLine(number, log.entries[number], number in log.undone, _place_of(marked, log.entries[number]))
        for number in reversed(range(start, end))
    ]
    return exam_page(exam, "desk", "desk-history", lines=lines, start=start, log=log)


def _place_of(marked: MarkedClass, entry: DeskEntry) -> DeskPlace | None:
    if isinstance(entry, MarkEntry):
        for each in marked.answers.get(entry.part, []):
            if each.student in entry.students:
                return DeskPlace(entry.part, each.number)
    return None


def _marked(exam: ExamFiles) -> MarkedClass:
    marked = exam.marked()
    if marked is None:
        raise Conflict("There are no answers to mark yet.")
    return marked


def _asked(exam: ExamFiles) -> Asked:
    return {(look.student, look.item): look.reason for look in open_requests(exam)}


def _reply_to_request(exam: ExamFiles, shown: AnswerAtDesk) -> None:
    """The marker's comment is their reply to a student who asked for a second look."""
    student, item = shown.answer.student, shown.answer.printed.item
    for look in open_requests(exam):
        has_changed = shown.decision is not None and shown.decision.time > look.asked
        is_passed_by = request.form.get("action") == "next" and not has_changed
        if (look.student, look.item) == (student, item) and not is_passed_by:
            comment = request.form.get("comment", "").replace("\r\n", "\n").strip()
            is_new = comment != _comment_before(shown, look.asked)
            reply = comment if comment and is_new else "It has been looked at again."
            answer_request(exam, student, item, reply, teacher().name)


def _comment_before(shown: AnswerAtDesk, moment: float) -> str:
    """The comment that the student had already seen, which is no reply to them."""
    for entry in reversed(shown.marked.log.entries):
        if isinstance(entry, MarkEntry) and entry.part == shown.answer.part and entry.time < moment:
            if shown.answer.student in entry.students:
                return entry.comment
    return ""


def _go(exam: ExamFiles, place: DeskPlace | None) -> Any:
    """To an answer, or back to the list of parts if none is left."""
    if place is None:
        return see(f"{exam.url}/desk")
    return see(f"{exam.url}/desk/answer?{place.query()}")


def _answer_page(exam: ExamFiles, desk: PartAtDesk, error: str = "", status: int = 200) -> Response:
    marked = desk.marked
    shown = AnswerAtDesk(marked, desk.group)
    comment = shown.decision.comment if shown.decision else ""
    return exam_page(
        exam,
        "desk",
        "desk-answer",
        status,
        desk=desk,
        shown=shown,
        scan_of=partial(ScanAtDesk.of, exam.pile() if shown.proposed.scan else None),
        students=marked.stored.students,
        comment=comment,
        typed_comment=request.form.get("comment", comment),  # it is not lost to an error
        comments=marked.comments(desk.place.part)[:_MOST_COMMENTS],
        rubric_number=marked.log.rubric_number(desk.place.part),
        last_action=Marker(marked, teacher().name).last_action(),
        error=error,
    )
