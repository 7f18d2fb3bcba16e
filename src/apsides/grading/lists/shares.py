"""Credit for finding some of the right items."""

from ..verdict import RIGHT, WRONG, Mark


def share_found(found: int, spare: int, wanted: int, weight: float) -> Mark:
    """Each wrong item cancels a right one, so that listing everything earns nothing.

    Of the `wanted` items, `found` were given, along with `spare` wrong ones.
    """
    if found == wanted and not spare:
        return RIGHT
    if found <= spare:
        return WRONG
    credit = weight * (found - spare) / wanted
    if spare:
        return Mark(credit, "Some of these are right, but not all.")
    return Mark(credit, "What you gave is right, but there is more.")
