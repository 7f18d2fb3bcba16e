"""An answer with its last step shown: `T = 2π/ω = 92.4 min`. The last value is the answer."""

import re
from collections.abc import Callable
from enum import Enum
from typing import TypeVar

from ...errors import ExpressionError
from ...expressions.reading.vocabulary import Vocabulary
from . import labels
from .trimming import EQUALS, cut

Reading = TypeVar("Reading")
MOST_STEPS = 8

# What leads from one equation to the next: an arrow, "so", "therefore".
_THEREFORE = re.compile(r"(?i)[,;.]? ?(?:⇒|=>|->|\b(?:so|therefore|hence|thus|giving)\b,?) ?")


class Step(Enum):
    """How an earlier step stands to the last value."""

    AGREES = "agrees"
    DIFFERS = "differs"
    UNKNOWN = "is in symbols that have no value here"


def conclusion(text: str) -> str:
    """What follows the last "so" or arrow, where that leads from one equation to another."""
    if text.count("=") + text.count("≈") < 2:
        return text
    *before, last = cut(text, _THEREFORE)
    if before and EQUALS.search(before[-1]) and EQUALS.search(last):
        return last
    *before, last = cut(text, "[,;] ")
    if len(before) == 1 and _is_solved_by(before[0], last):
        return last
    return text


def _is_solved_by(first: str, second: str) -> bool:
    """As `v^2 = 4` is by `v = 2`. Two values for `v` itself are two answers, and neither is a step."""
    if not (EQUALS.search(first) and EQUALS.search(second)):
        return False
    subject, *_ = cut(first, EQUALS)
    name, *_ = cut(second, EQUALS)
    if labels.is_name(subject) or not labels.is_one_statement(subject):
        return False
    return labels.is_name(name) and labels.names_in_text(subject) == {name}


def sides(text: str) -> list[str]:
    """What stands between the equals signs."""
    if "=" not in text and "≈" not in text:
        return [text]
    found = cut(conclusion(text), EQUALS)
    if len(found) > MOST_STEPS + 1:
        raise ExpressionError(f"This shows more than {MOST_STEPS} steps. Give only the last.")
    return found


def last_value(
    chain: list[str],
    read: Callable[[str], Reading],
    check: Callable[[str, Reading], Step],
    vocabulary: Vocabulary | None = None,
) -> Reading:
    """Reads the last side of a chain. `check` holds an earlier side against it."""
    *steps, last = chain
    if steps and not (last and all(map(labels.is_one_statement, steps))):
        raise ExpressionError("We cannot find one final value here. Give that alone.")
    answer = read(last)
    for at, text in enumerate(steps):
        if labels.is_name(text):
            continue
        step = check(text, answer)
        if step is Step.DIFFERS:
            raise differing(text, last)
        if step is Step.UNKNOWN and at == 0 and not labels.is_combination(text, vocabulary):
            raise labels.not_a_label(text)
    return answer


def differing(one: str, other: str) -> ExpressionError:
    """The error for two steps that are said to be equal, and are not."""
    return ExpressionError(f'"{one[:40]}" and "{other[:40]}" are not the same. Give only your final answer.')
