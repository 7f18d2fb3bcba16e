"""Sharing a problem's points among its parts. Paper, LTI and quiz files all do it here."""

from collections.abc import Sequence
from math import floor, isclose

from ..errors import ApsidesError
from ..problems.variant import Variant
from ..wording import counted

# By an exam's `round_points`, what each part's points must be a multiple of.
_STEPS = {"whole": 1.0, "half": 0.5}
NO_ROUNDING = "no"


def points_by_part(variant: Variant, total: float | None, rounding: str) -> dict[str, float]:
    """What each part is worth when the problem is worth `total`. None leaves the spec's own total."""
    points = [part.points for part in variant.parts]
    if total is None:
        total = variant.points
    else:
        weight = total / variant.points
        points = [own * weight for own in points]
    if rounding != NO_ROUNDING and total > 0:
        if why := why_not_rounded(total, len(points), rounding):
            raise ApsidesError(f"{variant.problem} {why}")
        points = _rounded(points, _STEPS[rounding])
    return {part.id: worth for part, worth in zip(variant.parts, points, strict=True)}


def why_not_rounded(total: float, parts: int, rounding: str) -> str:
    """The rest of a sentence about a problem whose points cannot be shared as asked. Empty if they can."""
    if rounding == NO_ROUNDING or total == 0:
        return ""
    step = _STEPS[rounding]
    steps = round(total / step)
    if not isclose(steps * step, total):
        fault = f"is worth {total:g}, which {rounding} points cannot add up to"
        cure = f"Set its `points` to a multiple of {step:g}"
    elif steps < parts:
        fault = f"is worth {total:g} and has {counted(parts, 'part')}, so with {rounding} points one would get none"
        cure = f"Set its `points` to {parts * step:g} or more"
    else:
        return ""
    return f"{fault}. {cure}, or change `round_points`."


def _rounded(exact: Sequence[float], step: float) -> list[float]:
    """The nearest multiples of `step` that have the same sum, with none at zero. A tie favours the later part."""
    shares = [round(points / step, 9) for points in exact]
    steps = [max(floor(share), 1) for share in shares]
    wanted = round(sum(shares))
    places = range(len(shares))

    def claim(at: int) -> tuple[float, float, int]:
        shortfall = round(shares[at] - steps[at], 6)
        return shortfall, shares[at], at

    while sum(steps) < wanted:
        steps[max(places, key=claim)] += 1
    while sum(steps) > wanted:
        can_give = [at for at in places if steps[at] > 1]
        steps[min(can_give, key=claim)] -= 1
    return [count * step for count in steps]
