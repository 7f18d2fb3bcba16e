"""What a piece of working earns, and what its writer is told."""

from collections.abc import Sequence
from typing import NamedTuple

from ....wording import listed
from ...verdict import LineStatus, LineVerdict, Mark

# Short of full credit, working earns these shares of the part's points.
_FOR_ALL_THE_LAWS = 0.6
_FOR_CARRYING_THROUGH = 0.2


class Progress(NamedTuple):
    """How far the working has got."""

    share_of_laws: float  # that its sound lines bring in
    has_result: bool  # in a sound line
    has_equivalent: bool  # a sound line has the result's solutions, but algebra is left to do
    is_carried_through: bool  # it ends in a carried line, in the result's symbols alone


def mark_of(lines: tuple[LineVerdict, ...], progress: Progress) -> Mark:
    unreadable = numbers_of(lines, "unreadable")
    if progress.has_result and not numbers_of(lines, "false"):
        if unreadable:
            return Mark(1.0, f"Correct. We could not check {_named(unreadable)}, but did not need to.", lines)
        return Mark(1.0, "", lines)
    if unreadable:
        return Mark(0.0, f"Line {unreadable[0]}: {lines[unreadable[0] - 1].message}", lines, is_unsure=True)
    if all(line.status == "words" for line in lines):
        return Mark(0.0, "There is no equation here. Write one step on each line.", lines, is_unsure=True)
    if progress.has_equivalent and not numbers_of(lines, "false"):
        return Mark(0.0, "Finish by writing the result in the form that was asked.", lines, is_unsure=True)
    credit = _FOR_ALL_THE_LAWS * progress.share_of_laws
    if credit and (progress.has_result or progress.is_carried_through):
        credit += _FOR_CARRYING_THROUGH
    return Mark(round(credit, 3), reason_for(lines, credit), lines)


def reason_for(lines: Sequence[LineVerdict], credit: float) -> str:
    """Why the working is short of full credit."""
    if false := numbers_of(lines, "false"):
        return f"Line {false[0]} is the first that is false. {lines[false[0] - 1].message}".strip()
    if not credit:
        return "No line brings in the physics. Start from a law, and work towards the result."
    if unsupported := numbers_of(lines, "unsupported"):
        return f"Line {unsupported[-1]} is true, but rests on physics that you have not brought in."
    return "Every line is sound, but the working stops short of the result."


def numbers_of(lines: Sequence[LineVerdict], status: LineStatus) -> list[int]:
    """From 1, among the lines that are not blank."""
    return [number for number, line in enumerate(lines, 1) if line.status == status]


def _named(numbers: Sequence[int]) -> str:
    return f"{'line' if len(numbers) == 1 else 'lines'} {listed(numbers)}"
