"""Response files with a row for each answer, or as in Brightspace for each option of a choice."""

from collections import Counter
from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from functools import cache

from ...errors import ApsidesError
from ...spreadsheets.cells import squeezed
from ...spreadsheets.rich_text import plain_text
from ...spreadsheets.tables import Row, Table
from ...wording import listed, quoted
from ..people.columns import IdentityColumns, role_of
from ..people.person import canonical
from .labels import answer_in, item_named
from .submissions import Contents, RowContent
from .timing import TimingColumns

_LABELS = ("item", "qtitle", "questiontitle", "question", "qtext", "questiontext", "problem")
_ANSWERS = ("response", "studentanswer", "answer")
_CHECKED, _UNCHECKED = "checked", "unchecked"
_WRITTEN_TYPES = ("WR", "LA")  # Brightspace puts these under "Answer", and short answers under "Answer Match"


@dataclass(frozen=True)
class LongColumns:
    """The columns that name the item and hold the answer."""

    labels: list[int]  # any of them may name the item
    part: int | None  # its letter, where that stands apart from the problem's number
    answer: int
    match: int | None  # Brightspace's "Answer Match"
    question_type: int | None  # and its "Q Type"

    @classmethod
    def of(cls, headings: Sequence[str], answers: Sequence[str] = _ANSWERS) -> "LongColumns | None":
        """None if the file has another shape."""
        plain = [squeezed(heading) for heading in headings]

        def find(*names: str) -> list[int]:
            return [plain.index(name) for name in names if name in plain]

        def first(*names: str) -> int | None:
            return next(iter(find(*names)), None)

        answer = first(*answers)
        labels = find(*_LABELS)
        part = first("part")
        if not labels:  # then "part" names the whole item
            labels = find("part")
            part = None
        if not labels or answer is None:
            return None
        return cls(labels, part, answer, first("answermatch"), first("qtype"))

    def columns(self) -> set[int]:
        return {at for at in (*self.labels, self.part, self.answer, self.match) if at is not None}


@dataclass
class _AnswerRow:
    """One row: an answer, or one option of a choice."""

    row: Row
    item: str | None
    is_version: bool  # the question asks for the version code
    text: str
    is_option: bool


def read_long(
    table: Table, columns: LongColumns, items: Sequence[str], identity: IdentityColumns, timing: TimingColumns
) -> Contents:
    """The answers, gathered by student and by attempt."""
    answers = _named_answers(table, columns, items)
    by_student: dict[Hashable, list[_AnswerRow]] = {}
    for answer in answers:
        by_student.setdefault(_whose(answer.row, identity), []).append(answer)
    contents = [content for own in by_student.values() for content in _attempts(table, own, timing)]
    contents.sort(key=lambda content: content.row.line)
    sources = [at for at in (columns.answer, columns.match) if at is not None]
    reading = (
        f"a row for each answer, with the item from {' or '.join(map(table.title, columns.labels))} "
        f"and the answer from {' or '.join(map(table.title, sources))}"
    )
    return Contents(contents, reading, columns.columns())


def _whose(row: Row, identity: IdentityColumns) -> Hashable:
    """What the rows of one student share: their ids and name, or else their version code."""
    details = identity.details(row.cells)
    code = details.pop("version", "")
    if any(details.values()):
        return tuple(map(canonical, details.values()))
    return code


def _named_answers(table: Table, columns: LongColumns, items: Sequence[str]) -> list[_AnswerRow]:
    """Each row's answer. A question that names no item is left out only if no item is missing."""

    @cache
    def named(text: str) -> str | None:
        return item_named(text, items)

    answers = []
    unnamed = []
    for row in table.rows:
        labels = _labels(row, columns)
        found = list(dict.fromkeys(filter(None, map(named, labels))))
        # A question's text may start like an item by chance, as "2a is the major axis" does.
        if len(found) > 1 and found[1] in items and found[0] not in labels:
            raise ApsidesError(
                f"{table.place(row)}: this row names both {found[0]} and {found[1]}. Keep one."
            )
        answer = _AnswerRow(
            row=row,
            item=found[0] if found else None,
            is_version=not found and "version" in map(role_of, labels),
            text=_text(table, row, columns),
            is_option=_is_option(row, columns),
        )
        if answer.item or answer.is_version:
            answers.append(answer)
        elif answer.text:
            unnamed.append(row)
    if unnamed:
        _report_unnamed(table, columns, unnamed, items, {answer.item for answer in answers})
    return answers


def _labels(row: Row, columns: LongColumns) -> list[str]:
    """The cells of a row that may name its item."""
    labels = [row.cells[at] for at in columns.labels]
    if columns.part is not None and labels[0][-1:].isdecimal():
        labels[0] += row.cells[columns.part]
    return labels


def _report_unnamed(
    table: Table, columns: LongColumns, rows: list[Row], items: Sequence[str], seen: set[str | None]
) -> None:
    """Refuse the rows that name no item, or note that they were left out."""

    def question(row: Row) -> str:
        return quoted(plain_text(next(filter(None, _labels(row, columns)), "")))

    # In a list that was typed, such a row is a slip. In an LMS's export, it may be one more question.
    if columns.question_type is None or not seen >= set(items):
        raise ApsidesError(
            f"{table.place(rows[0])}: {question(rows[0])} names no item. It was looked for under "
            f"{listed(map(table.title, columns.labels))}. The items are {', '.join(items)}."
        )
    questions = listed(dict.fromkeys(map(question, rows)))
    table.notes.append(f"{table.name}: these questions name no item, and were not read: {questions}.")


def _is_option(row: Row, columns: LongColumns) -> bool:
    return columns.match is not None and squeezed(row.cells[columns.match]) in (_CHECKED, _UNCHECKED)


def _text(table: Table, row: Row, columns: LongColumns) -> str:
    """The student's answer in a row. An option that was not ticked gives none."""
    answer = answer_in(row.cells[columns.answer])
    if columns.match is None:
        return answer
    match = answer_in(row.cells[columns.match])
    if _is_option(row, columns):
        return answer if squeezed(match) == _CHECKED else ""
    if not answer or not match or answer == match:
        return answer or match
    if columns.question_type is not None and row.cells[columns.question_type] in _WRITTEN_TYPES:
        return answer
    raise ApsidesError(
        f"{table.place(row)}: {table.title(columns.answer)} holds {quoted(answer)}, and "
        f"{table.title(columns.match)} holds {quoted(match)}. Empty the one that is not the student's answer."
    )


def _attempts(table: Table, answers: list[_AnswerRow], timing: TimingColumns) -> list[RowContent]:
    """One student's rows, gathered into attempts where the file shows which belong together."""
    by_stamp: dict[int | str, list[_AnswerRow]] = {}
    for answer in answers:
        when = timing.timing(answer.row.cells)
        by_stamp.setdefault(when.number or when.started or when.ended, []).append(answer)
    if "" in by_stamp:
        return _single_answers(answers)
    groups = list(by_stamp.values())
    if timing.number is None and not _are_attempts(table, groups):
        return _single_answers(answers)
    return [_attempt(table, group) for group in groups]


def _are_attempts(table: Table, groups: list[list[_AnswerRow]]) -> bool:
    """Whether the rows that share a time are attempts. A form may stamp each answer, or each problem, by itself."""
    items = [{answer.item for answer in group} for group in groups]
    repeat_an_item = sum(map(len, items)) > len(set().union(*items))
    if not repeat_an_item or all(len(each) == 1 for each in items):
        return False
    if any(each != items[0] for each in items):
        lines = listed(group[0].row.line for group in groups)
        raise ApsidesError(
            f"{table.name}: the rows of one student from lines {lines} may be separate attempts, or answers and "
            'their corrections. Remove the rows that should not count, or number the attempts in a column "attempt".'
        )
    return True


def _attempt(table: Table, answers: list[_AnswerRow]) -> RowContent:
    """The rows of one attempt, as if they were one row."""
    content = RowContent(answers[0].row, details=_details(answers))
    boxes: Counter[str] = Counter()
    for answer in answers:
        if not answer.item:
            continue
        earlier = content.answers.get(answer.item, "")
        content.answers[answer.item] = _with_another(earlier, answer.text)
        if answer.text not in ("", earlier) and not answer.is_option:
            boxes[answer.item] += 1
    if several := [item for item, count in boxes.items() if count > 1]:
        table.notes.append(
            f"{table.place(content.row)}: this attempt has several rows for {listed(several)}, which were read as a list."
        )
    return content


def _single_answers(answers: list[_AnswerRow]) -> list[RowContent]:
    """Each answer by itself. The options of one choice make one answer."""
    details = _details(answers)
    contents = []
    choices: dict[str, RowContent] = {}
    for answer in answers:
        if not answer.item:
            continue
        if answer.is_option and answer.item in choices:
            ticked = choices[answer.item].answers
            ticked[answer.item] = _with_another(ticked[answer.item], answer.text)
            continue
        content = RowContent(answer.row, {answer.item: answer.text}, details, is_whole=False)
        contents.append(content)
        if answer.is_option:
            choices[answer.item] = content
    return contents


def _details(answers: list[_AnswerRow]) -> dict[str, str]:
    """The last version code that the student gives in answer to a question."""
    codes = [answer.text for answer in answers if answer.is_version and answer.text]
    return {"version": codes[-1]} if codes else {}


def _with_another(answer: str, more: str) -> str:
    """Several ticked options, or several boxes of one question, make a list."""
    if not answer or not more or answer == more:
        return answer or more
    return f"{answer}; {more}"
