"""What a student must be told about a numeric answer, because the mark depends on it."""

import re

from ..declarations import Instruction
from ..key import NumericKey

_COUNT_IN_WORDS = dict(enumerate("one two three four five six seven eight nine".split(), start=1))
# How a sentence about the answer begins: "Give", "Express your answer", "Answer".
_ASKING = (
    r"(?i:answer|(?:give|state|express|report|write|quote|round)(?: it| (?:the|your) (?:answer|result))?)"
)


def numeric_instructions(key: NumericKey, unit: str) -> list[Instruction]:
    """The figures and the unit to give, where the key asks for them."""
    instructions = []
    if key.figures:
        instructions.append(_figures_instruction(key.figures))
    if key.unit_given and unit:
        instructions.append(Instruction(f"Give the answer in {unit}.", f"{_ASKING} in {re.escape(unit)}"))
    return instructions


def _figures_instruction(figures: int) -> Instruction:
    noun = "figure" if figures == 1 else "figures"
    count = str(figures)
    if figures in _COUNT_IN_WORDS:
        count += f"|{_COUNT_IN_WORDS[figures]}"
    said_already = f"{_ASKING} (?:to |with )?(?:{count}) significant (?:figure|digit)s?"
    return Instruction(f"Give {figures} significant {noun}.", said_already)
