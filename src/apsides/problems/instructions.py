"""What a student must be told because the mark depends on it."""

import re

from ..specs.spec import PartSpec
from ..specs.texts.text import Text
from .answers import takes_several

_COUNTS = "one two three four five six seven eight nine".split()
# How a sentence about the answer begins: "Give", "Express your answer", "Answer".
_ASKING = (
    r"(?i:answer|(?:give|state|express|report|write|quote|round)(?: it| (?:the|your) (?:answer|result))?)"
)
_CHOOSING = r"(?i:(?:choose|select|tick|check|mark) all (?:those )?that (?:apply|are true|are correct))"


def with_instructions(ask: Text, part_spec: PartSpec, unit: str) -> Text:
    """The question, followed by each instruction that the marking relies on.

    One is left out only where a whole sentence of the author's gives that very instruction. Said twice, it does
    no harm; left unsaid, it costs marks.
    """
    question, figures = ask.plain, part_spec.written.figures
    instructions = []
    if figures and not _has_sentence(question, _asking_for_figures(figures)):
        noun = "figure" if figures == 1 else "figures"
        instructions.append(f" Give {figures} significant {noun}.")
    if (
        part_spec.written.unit_given
        and unit
        and not _has_sentence(question, f"{_ASKING} in {re.escape(unit)}")
    ):
        instructions.append(f" Give the answer in {unit}.")
    if part_spec.type == "choice" and takes_several(part_spec) and not _has_sentence(question, _CHOOSING):
        instructions.append(" Choose all that apply.")
    return ask + Text(tuple(instructions))


def _asking_for_figures(figures: int) -> str:
    spellings = [str(figures), *_COUNTS[figures - 1 : figures]]
    return f"{_ASKING} (?:to |with )?(?:{'|'.join(spellings)}) significant (?:figure|digit)s?"


def _has_sentence(text: str, pattern: str) -> bool:
    sentences = re.split(r"[.?!]\)?(?:\s+|$)", text)
    return any(re.fullmatch(pattern, sentence.strip("() ")) for sentence in sentences)
