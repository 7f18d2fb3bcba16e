"""The extremes of a problem's grids, where faults hide from random seeds."""

from collections.abc import Iterator, Sequence
from hashlib import sha256
from heapq import nsmallest
from itertools import product
from math import prod

from ..specs.givens import Draw, Source

Corner = tuple[int, ...]

_MOST_CORNERS = 32
_SEEDS_SEARCHED = 60_000


def corners(sources: Sequence[Source]) -> Iterator[Corner]:
    """Both ends of each grid with every row of each pick; or, where those are too many, a fixed sample."""
    ends = [sorted({0, source.count - 1}) if source.steps else range(source.count) for source in sources]
    if prod(map(len, ends)) <= 2 * _MOST_CORNERS:
        yield from product(*ends)
        return
    yield from (tuple(own[at] for own in ends) for at in (0, -1))
    for number in range(_MOST_CORNERS):
        digests = (sha256(f"{number}/{source.name}".encode()).digest()[0] for source in sources)
        yield tuple(
            own[(digest if len(own) == 2 else number) % len(own)]
            for own, digest in zip(ends, digests, strict=True)
        )


def draw_at(sources: Sequence[Source], corner: Corner) -> Draw:
    return {
        name: text for source, at in zip(sources, corner, strict=True) for name, text in source.at(at).items()
    }


def seeds_near(sources: Sequence[Source], corner: Corner, count: int) -> list[int]:
    """The seeds whose draws share most with the corner."""
    varying = [(source, at) for source, at in zip(sources, corner, strict=True) if source.count > 1]

    def distance(seed: int) -> float:
        gaps = (abs(source.index(seed, 0) - at) / source.count for source, at in varying)
        return sum(1 + gap for gap in gaps if gap)

    return nsmallest(
        count, range(min(_SEEDS_SEARCHED, 20 * prod(source.count for source, _ in varying))), key=distance
    )
