"""Credit for finding some of the right items."""

from ..verdict import RIGHT, WRONG, Mark


def share_found(found: int, spare: int, wanted: int, weight: float) -> Mark:
    """Each wrong item cancels a right one, so that listing everything earns nothing."""
    if found == wanted and not spare:
        return RIGHT
    if found <= spare:
        return WRONG
    reason = (
        "Some of these are right, but not all." if spare else "What you gave is right, but there is more."
    )
    return Mark(weight * (found - spare) / wanted, reason)
