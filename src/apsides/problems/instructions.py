"""What a student must be told because the mark depends on it."""

import re
from collections.abc import Iterable

from ..grading.declarations import Instruction
from ..specs.texts.text import Maths, Text
from .notation import Notation


def with_instructions(ask: Text, instructions: Iterable[Instruction], notation: Notation) -> Text:
    """The question, followed by each instruction that the marking relies on.

    One is left out only where a whole sentence of the author's gives that very instruction. Said twice, it does
    no harm; left unsaid, it costs marks.
    """
    unsaid = [each for each in instructions if not _is_said_in(ask.plain, each)]
    for instruction in unsaid:
        ask += notation.text(_with_maths(f" {instruction.sentence}"))
    return ask


def _with_maths(sentence: str) -> Text:
    """What stands between dollar signs is maths."""
    pieces: list[str | Maths] = []
    for at, piece in enumerate(sentence.split("$")):
        pieces.append(Maths(piece) if at % 2 else piece)
    return Text(tuple(pieces))


def _is_said_in(question: str, instruction: Instruction) -> bool:
    if not instruction.said_already:
        return False
    sentences = re.split(r"[.?!]\)?(?:\s+|$)", question)
    return any(re.fullmatch(instruction.said_already, sentence.strip("() ")) for sentence in sentences)
