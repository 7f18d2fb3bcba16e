"""What a student must be told about a numeric answer, because the mark depends on it."""

import re

from ..declarations import Instruction
from ..key import NumericKey

_COUNTS = "one two three four five six seven eight nine".split()
# How a sentence about the answer begins: "Give", "Express your answer", "Answer".
_ASKING = (
    r"(?i:answer|(?:give|state|express|report|write|quote|round)(?: it| (?:the|your) (?:answer|result))?)"
)


def numeric_instructions(key: NumericKey, unit: str) -> list[Instruction]:
    instructions = []
    if key.figures:
        instructions.append(_figures_instruction(key.figures))
    if key.unit_given and unit:
        instructions.append(Instruction(f"Give the answer in {unit}.", f"{_ASKING} in {re.escape(unit)}"))
    return instructions


def _figures_instruction(figures: int) -> Instruction:
    noun = "figure" if figures == 1 else "figures"
    count = "|".join([str(figures), *_COUNTS[figures - 1 : figures]])
    said_already = f"{_ASKING} (?:to |with )?(?:{count}) significant (?:figure|digit)s?"
    return Instruction(f"Give {figures} significant {noun}.", said_already)
