"""A student's printed paper as forms on a page, and what those forms send back."""

import json
import re
import unicodedata
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from ...exams.exam import Settings
from ...exams.marks.items import ItemMark
from ...exams.record import Paper, PrintedProblem
from ...problems.part import Part
from ...problems.variant import Variant
from ...rendering.markup import Markup
from ...specs.bank import SpecCopy
from .. import answering
from ..answering import AnswerForm
from ..attempts import Attempt, Standing
from ..working_lines import marked_lines

_LINE_END = re.compile(r"\r\n?")


def attempts_at(paper: Paper, settings: Settings, *, worked: bool = False) -> list[Attempt]:
    """One for each problem. Without `worked`, they hold no worked solution."""
    attempts = []
    for number, printed in enumerate(paper.questions, 1):
        attempt = Attempt.on_paper(paper.owner.id, paper, number, settings)
        attempt.variant = _variant(printed.spec, json.dumps(printed.to_json(0)), settings, worked)
        attempts.append(attempt)
    return attempts


@lru_cache(maxsize=2048)
def _variant(spec: SpecCopy, printed: str, settings: Settings, worked: bool) -> Variant:
    """Kept, since the live preview needs it again at each key press."""
    return PrintedProblem.from_json(json.loads(printed), [spec]).variant(settings.rules(worked=worked))


def by_part(attempt: Attempt, by_item: Mapping[str, str]) -> dict[str, str]:
    parts = attempt.variant.parts
    return {part.id: by_item[attempt.item(part)] for part in parts if attempt.item(part) in by_item}


def posted(attempts: Sequence[Attempt], saved: Mapping[str, str]) -> dict[str, str]:
    """By item, what the form sent."""
    typed = {}
    for attempt in attempts:
        attempt.drafts = by_part(attempt, saved)
        sent = answering.posted(attempt)
        for part in attempt.variant.parts:
            if part.id in sent:
                typed[attempt.item(part)] = _fit_for_a_file(sent[part.id])
    return typed


def _fit_for_a_file(text: str) -> str:
    """It looks the same, and is just what a response file will give back."""
    text = _LINE_END.sub("\n", text).replace("\0", "\ufffd")
    return unicodedata.normalize("NFC", text)


class UnreadAnswer(NamedTuple):
    item: str
    field: str
    why: str


def unread_answers(attempts: Sequence[Attempt], answers: Mapping[str, str]) -> list[UnreadAnswer]:
    """It asks only what the live preview does, so it tells nothing of what is right."""
    found = []
    for attempt in attempts:
        for part in attempt.variant.parts:
            item = attempt.item(part)
            if item in answers and (why := _why_unread(attempt.variant, part, answers[item])):
                found.append(UnreadAnswer(item, answering.field_name(attempt, part), why))
    return found


def _why_unread(variant: Variant, part: Part, answer: str) -> str:
    for number, line in enumerate(variant.preview_lines(part.id, answer), 1):
        if line.why_not:
            return f"Line {number}: {line.why_not}"
    _, why = variant.preview(part.id, answer)
    return why


@dataclass(frozen=True)
class PaperForm(AnswerForm):
    """One problem. Its answers come with no verdict, and `marks` has those that the student may see."""

    hints: bool = False
    answers: Mapping[str, str] = field(default_factory=dict)  # by item
    marks: Mapping[str, ItemMark] = field(default_factory=dict)

    @cached_property
    def standings(self) -> dict[str, Standing]:
        answers = by_part(self.attempt, self.answers)
        return {part.id: Standing(response=answers.get(part.id, "")) for part in self.attempt.variant.parts}

    def text(self, part: Part) -> str:
        return self.standings[part.id].response

    def mark(self, part: Part) -> ItemMark | None:
        return self.marks.get(self.attempt.item(part))

    def reading(self, part: Part) -> Markup:
        mark = self.mark(part)
        is_unchanged = mark and mark.response == self.text(part).strip()
        if mark and is_unchanged and mark.lines and not mark.needs_review:
            return marked_lines(self.attempt.variant.preview_lines(part.id, mark.response), mark.lines)
        return super().reading(part)
