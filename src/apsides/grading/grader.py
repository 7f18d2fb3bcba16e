"""From a key and a typed response to a verdict, whatever the type of the answer."""

import warnings
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from ..errors import ExpressionError, InvalidKeyError, UnclearKeyWarning
from ..expressions.reading.normalize import is_blank
from ..expressions.reading.parser import MOST_CHARACTERS
from .answer_type import AnswerType, KnownMistake
from .declarations import LineReading
from .diagnosis import Working
from .key import Json, Key, flag
from .natural_units import without_asking_for_a_unit, without_remark_on_units
from .number_text import Response
from .types import ANSWER_TYPES, DEFAULT_TYPE
from .verdict import BLANK, Mark, Verdict

_MOST_REMEMBERED = 1024
_LONGEST_REMEMBERED = 10_000
_WHAT_A_KEY_IS = 'A key is an object with a "type" and an "answer".'
_OUR_FAULT = Verdict(
    "unreadable", 0.0, "We could not mark this, through a fault of ours. Try writing it another way."
)

_remembered: dict[str, "Grader"] = {}


class ReadingPreview(NamedTuple):
    """How a response would be read, as LaTeX, or else why it cannot be. Never whether it is right."""

    read_as: str
    why_not: str


@dataclass(frozen=True, slots=True, eq=False)
class Grader:
    """A key and its listed mistakes, ready to mark responses with."""

    answer: AnswerType[Any, Any]
    mistakes: tuple[KnownMistake, ...]
    diagnose: bool
    warnings: tuple[str, ...] = ()  # they show the key, so they are for its author alone

    def as_text(self, response: object) -> str:
        """What a student would type for a response, which may be a number or a list."""
        if isinstance(response, str):
            return self.answer.as_typed(response)
        if response is None:
            return ""
        items = response if isinstance(response, list | tuple) else [response]
        return "; ".join(map(self.answer.as_typed, items))

    def read(self, response: str) -> Any:
        most = self.answer.most_characters
        if len(response) > most:
            usual = f"An answer may have at most {most:,} characters. Shorten it."
            raise ExpressionError(self.answer.too_long or usual)
        ones = self.answer.key.ones
        if not ones:
            return self.answer.read(response)
        try:
            return self.answer.read(without_remark_on_units(response, ones))
        except ExpressionError as error:
            raise ExpressionError(without_asking_for_a_unit(str(error))) from None

    def preview(self, response: Response) -> ReadingPreview:
        text = self.as_text(response)
        if is_blank(text):
            return ReadingPreview("", "")
        try:
            return ReadingPreview(self.answer.latex(self.read(text)), "")
        except ExpressionError as error:
            return ReadingPreview("", str(error))

    def preview_lines(self, response: Response) -> list[LineReading]:
        """How each line of some working would be read. Empty for any other answer, or if none of it can be."""
        if not self.answer.on_page.is_multiline:
            return []
        try:
            return self.answer.line_readings(self.read(self.as_text(response)))
        except ExpressionError:
            return []

    def verdict(self, response: str, *, diagnose: bool = True, working: Working | None = None) -> Verdict:
        """`working` is that of the formula behind a numeric key, where it is known. A bug of ours costs no mark."""
        try:
            return self.grade(response, diagnose=diagnose, working=working)
        except Exception:
            import logging  # slow to import, and seldom needed

            logging.getLogger(__name__).exception("Could not mark %r", response[:200])
            return _OUR_FAULT

    def grade(self, response: str, *, diagnose: bool = True, working: Working | None = None) -> Verdict:
        """Unlike `verdict`, lets a bug of ours raise."""
        if len(response) <= self.answer.most_characters and is_blank(response):
            return BLANK
        try:
            reading = self.read(response)
            mark = self.answer.mark_knowing(reading, working) if working else self.answer.mark(reading)
        except ExpressionError as error:
            return Verdict("unreadable", 0.0, str(error))
        explain = diagnose and self.diagnose
        if not explain:
            mark = self.answer.without_diagnosis(mark)
        if mark.is_wrong:
            mark = self._mark_of_wrong(reading, mark, explain=explain)
        return mark.verdict(self.answer.latex(reading))

    def _mark_of_wrong(self, reading: Any, diagnosed: Mark, *, explain: bool) -> Mark:
        """A listed mistake outranks our own diagnosis, and keeps its credit where nothing may be explained."""
        listed = self._listed_mistake(reading)
        if explain:
            return listed or diagnosed
        if listed and listed.credit:
            return Mark(listed.credit, "Partly right.")
        return diagnosed

    def _listed_mistake(self, reading: Any) -> Mark | None:
        for listed, answer in self.mistakes:
            try:
                mark = answer.mark_as_mistake(reading)
            except ExpressionError:
                continue
            if answer.shows_mistake(mark):
                return Mark(listed.credit * mark.credit, listed.say)
        return None

    def accepts_exactly(self, text: str) -> bool:
        """Whether the text is right with no leeway for the decimals in its formulas."""
        try:
            reading = self.answer.without_leeway(self.read(text))
            return self.answer.mark(reading).credit == 1
        except ExpressionError:
            return False


def compile_key(key: Key | Json) -> Grader:
    """Checks a key and readies it. The most recent keys are remembered."""
    name = f"Key{vars(key)}" if isinstance(key, Key) else repr(key)
    if grader := _remembered.get(name):
        return grader
    try:
        grader = _compile(key if isinstance(key, Key) else key_from_json(key))
    except ExpressionError as error:
        raise InvalidKeyError(f"The key cannot be read. {error}") from None
    if len(_remembered) >= _MOST_REMEMBERED:
        _remembered.clear()
    # Another kind of mapping may not show its content in its `repr`.
    if isinstance(key, Key | dict) and len(name) < _LONGEST_REMEMBERED:
        _remembered[name] = grader
    return grader


def key_from_json(data: Json) -> Key:
    if not isinstance(data, Mapping):
        raise InvalidKeyError(_WHAT_A_KEY_IS)
    name = data.get("type", DEFAULT_TYPE)
    if not isinstance(name, str) or name not in ANSWER_TYPES:
        raise InvalidKeyError(f'"type" must be one of {", ".join(ANSWER_TYPES)}.')
    if "answer" not in data and not ANSWER_TYPES[name].in_spec.is_marked_by_hand:
        raise InvalidKeyError(_WHAT_A_KEY_IS)
    return ANSWER_TYPES[name].key_class.from_json(name, data)


def _compile(key: Key) -> Grader:
    answer = _ready(key)
    unclear = _unclear("The key", key.answer, answer)
    mistakes = []
    for listed in key.mistakes:
        mistaken = _ready(answer.key_of_mistake(listed.answer))
        mistakes.append(KnownMistake(listed, mistaken))
        unclear += _unclear("The mistake", listed.answer, mistaken)
    return Grader(answer, tuple(mistakes), flag(key.diagnose, "diagnose", default=True), tuple(unclear))


def _ready(key: Key) -> AnswerType[Any, Any]:
    if isinstance(key.answer, str) and len(key.answer) > MOST_CHARACTERS:
        raise InvalidKeyError(f'"answer" may have at most {MOST_CHARACTERS:,} characters.')
    answer_type = ANSWER_TYPES[key.type]
    text = answer_type.answer_as_text(key)
    return answer_type(key if text is key.answer else replace(key, answer=text))


def _unclear(what: str, written: object, answer: AnswerType[Any, Any]) -> list[str]:
    rivals = answer.rival_readings(str(written))
    if not rivals:
        return []
    return [f'{what} "{written}" can be read two ways. {rival}' for rival in dict.fromkeys(rivals)]


def compare(key: Json, response: Response, *, diagnose: bool = True) -> Verdict:
    """Marks a response against a key. Only a faulty key raises; any response gets a verdict.

    A key that can be read two ways gives a Python warning.
    """
    grader = compile_key(key)
    for warning in grader.warnings:
        warnings.warn(warning, UnclearKeyWarning, stacklevel=2)
    return grader.verdict(grader.as_text(response), diagnose=diagnose)


def compare_to_json(key: Json, response: Response, *, diagnose: bool = True) -> dict[str, Any]:
    """The verdict as JSON, with a list of `warnings` for the key's author if there are any."""
    grader = compile_key(key)
    verdict = grader.verdict(grader.as_text(response), diagnose=diagnose).to_json()
    return {**verdict, "warnings": list(grader.warnings)} if grader.warnings else verdict


def preview(key: Json, response: Response) -> ReadingPreview:
    return compile_key(key).preview(response)
