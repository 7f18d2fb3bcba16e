"""From a JSON key and a typed response to a verdict."""

import logging
import warnings
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import ExpressionError, InvalidKeyError, UnclearKeyWarning
from ..expressions.reading.normalize import is_blank
from ..expressions.reading.parser import MOST_CHARACTERS
from ..expressions.tree import Node
from .diagnosis import Working
from .formulas.decimals import with_exact_decimals
from .key import Key, Options, flag, fraction, only_known, text_of
from .number_text import Response, as_text, with_numbers_as_text
from .types.choice.choice import ChoiceKey
from .types.equation import EquationKey
from .types.formula import FormulaKey
from .types.quantity import QuantityKey
from .types.range.range import RangeKey
from .types.set import SetKey
from .types.vector import VectorKey
from .unclear import key_warnings
from .verdict import BLANK, WRONG, Mark, Verdict

TYPES: dict[str, type[Key[Any]]] = {
    "quantity": QuantityKey,
    "formula": FormulaKey,
    "equation": EquationKey,
    "vector": VectorKey,
    "range": RangeKey,
    "set": SetKey,
    "choice": ChoiceKey,
}
_COMMON = frozenset({"type", "answer", "credit", "mistakes", "diagnose"})
_MOST_MISTAKES = 20
_MOST_CACHED = 1024
_OUR_FAULT = Verdict(
    "unreadable", 0.0, "We could not mark this, through a fault of ours. Try writing it another way."
)

_log = logging.getLogger(__name__)
_cache: dict[str, "Grader"] = {}


@dataclass(frozen=True, slots=True)
class Mistake:
    key: Key[Any]
    say: str
    credit: float


@dataclass(frozen=True, slots=True)
class Grader:
    """A key with its author's list of mistakes."""

    key: Key[Any]
    mistakes: tuple[Mistake, ...]
    diagnose: bool
    warnings: tuple[str, ...] = ()  # for the key's author alone

    def read(self, response: str) -> Any:
        if len(response) > MOST_CHARACTERS:
            raise ExpressionError(f"An answer may have at most {MOST_CHARACTERS:,} characters. Shorten it.")
        return self.key.read(response)

    def grade(self, response: str, *, diagnose: bool = True, working: Working | None = None) -> Verdict:
        """Unlike `verdict`, lets a bug of ours raise."""
        if len(response) <= MOST_CHARACTERS and is_blank(response):
            return BLANK
        try:
            reading = self.read(response)
            if working and isinstance(self.key, QuantityKey):
                mark = self.key.mark(reading, working)
            else:
                mark = self.key.mark(reading)
        except ExpressionError as error:
            return Verdict("unreadable", 0.0, str(error))
        explain = diagnose and self.diagnose
        if not mark.credit and not explain:
            mark = WRONG
        if self.mistakes and not mark.credit and (found := self._mistake(reading)):
            mark = found if explain else Mark(found.credit, "Partly right." if found.credit else "")
        return mark.verdict(self.key.latex(reading))

    def accepts_exactly(self, text: str) -> bool:
        """Whether the text is right with no leeway for the decimals in its formulas."""
        try:
            reading = self.read(text)
            if isinstance(reading, list):
                return self.key.mark([_exact(item) for item in reading]).credit == 1
            return self.key.mark(_exact(reading)).credit == 1
        except ExpressionError:
            return False

    def _mistake(self, reading: Any) -> Mark | None:
        for mistake in self.mistakes:
            try:
                found = mistake.key.mark(reading)
            except ExpressionError:
                continue
            # A quantity without its unit still shows the mistake. Part of a set or a choice does not.
            if found.credit == 1 or (found.credit and isinstance(self.key, QuantityKey)):
                return Mark(mistake.credit * found.credit, mistake.say)
        return None

    def verdict(self, response: str, *, diagnose: bool = True, working: Working | None = None) -> Verdict:
        """`working` is that of the formula behind a numeric key, where it is known."""
        try:
            return self.grade(response, diagnose=diagnose, working=working)
        except Exception:
            _log.exception("Could not mark %r", response[:200])
            return _OUR_FAULT


def _exact(reading: object) -> object:
    return with_exact_decimals(reading) if isinstance(reading, Node) else reading


def compile_key(key: Options) -> Grader:
    """Checks a key and readies it. The most recent keys are remembered."""
    name = repr(key)
    grader = _cache.get(name)
    if grader is None:
        try:
            grader = _compile(key)
        except ExpressionError as error:
            raise InvalidKeyError(f"The key cannot be read. {error}") from None
        if len(_cache) >= _MOST_CACHED:
            _cache.clear()
        if isinstance(key, dict) and len(name) < 10_000:
            _cache[name] = grader
    return grader


def _compile(key: Options) -> Grader:
    if not isinstance(key, Mapping) or "answer" not in key:
        raise InvalidKeyError('A key is an object with a "type" and an "answer".')
    kind = key.get("type", "quantity")
    if not isinstance(kind, str) or kind not in TYPES:
        raise InvalidKeyError(f'"type" must be one of {", ".join(TYPES)}.')
    options = {name: value for name, value in key.items() if value is not None or name == "answer"} | {
        "type": kind
    }
    only_known(options, TYPES[kind].OPTIONS | _COMMON, f"a {kind} key")
    listed = options.get("mistakes", [])
    if not isinstance(listed, list) or len(listed) > _MOST_MISTAKES:
        raise InvalidKeyError(f'"mistakes" must be a list of at most {_MOST_MISTAKES}.')
    main = _typed_key(options)
    unclear = key_warnings("The key", options["answer"], main)
    mistakes = []
    for mistake in listed:
        mistake = only_known(mistake, {"answer", "say", "credit"}, "a mistake")
        say, credit = text_of(mistake.get("say"), "say"), fraction(mistake.get("credit", 0), "credit")
        mistakes.append(Mistake(_typed_key(main.like(options, mistake.get("answer"))), say, credit))
        unclear += key_warnings("The mistake", mistake.get("answer"), mistakes[-1].key)
    return Grader(main, tuple(mistakes), flag(options, "diagnose", default=True), tuple(unclear))


def _typed_key(options: Options) -> Key[Any]:
    if isinstance(options["answer"], str) and len(options["answer"]) > MOST_CHARACTERS:
        raise InvalidKeyError(f'"answer" may have at most {MOST_CHARACTERS:,} characters.')
    return TYPES[options["type"]](with_numbers_as_text(options))


def compare(key: Options, response: Response, *, diagnose: bool = True) -> Verdict:
    """Marks a response against a key. Only a faulty key raises; any response gets a verdict.

    A key that can be read two ways gives a Python warning.
    """
    grader = compile_key(key)
    for warning in grader.warnings:
        warnings.warn(warning, UnclearKeyWarning, stacklevel=2)
    return grader.verdict(as_text(response, key), diagnose=diagnose)


def compare_to_json(key: Options, response: Response, *, diagnose: bool = True) -> dict[str, Any]:
    """The verdict as JSON, with a list of `warnings` for the key's author if there are any."""
    grader = compile_key(key)
    verdict = grader.verdict(as_text(response, key), diagnose=diagnose).to_json()
    return {**verdict, "warnings": list(grader.warnings)} if grader.warnings else verdict


def preview(key: Options, response: Response) -> tuple[str, str]:
    """How a response would be read, as LaTeX, or else why it cannot be. Never whether it is right."""
    grader = compile_key(key)
    response = as_text(response, key)
    if is_blank(response):
        return "", ""
    try:
        return grader.key.latex(grader.read(response)), ""
    except ExpressionError as error:
        return "", str(error)
