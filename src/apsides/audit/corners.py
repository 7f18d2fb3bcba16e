"""The extremes of a problem's grids, where faults hide from random seeds."""

from collections.abc import Iterator, Sequence
from hashlib import sha256
from heapq import nsmallest
from itertools import product
from math import prod

from ..specs.givens import Draw, Source

Corner = tuple[int, ...]  # for each source, the index of a row or of a step

_MOST_CORNERS = 32
_SEEDS_SEARCHED = 60_000


def corners(sources: Sequence[Source]) -> Iterator[Corner]:
    """Both ends of each grid with every row of each pick; or, where those are too many, a fixed sample."""
    extremes = [_extremes(source) for source in sources]
    if prod(map(len, extremes)) <= 2 * _MOST_CORNERS:
        yield from product(*extremes)
        return
    yield tuple(indices[0] for indices in extremes)
    yield tuple(indices[-1] for indices in extremes)
    for number in range(_MOST_CORNERS):
        yield tuple(_sampled_extreme(source, number) for source in sources)


def _extremes(source: Source) -> Sequence[int]:
    if source.steps:
        return sorted({0, source.count - 1})
    return range(source.count)


def _sampled_extreme(source: Source, number: int) -> int:
    """For the sample's corner of this number. Two extremes are tossed for, and more are taken in turn."""
    extremes = _extremes(source)
    if len(extremes) == 2:
        toss = sha256(f"{number}/{source.name}".encode()).digest()[0]
        return extremes[toss % 2]
    return extremes[number % len(extremes)]


def draw_at(sources: Sequence[Source], indices: Sequence[int]) -> Draw:
    """The draw that takes this row or step of each source."""
    numbers: Draw = {}
    for source, index in zip(sources, indices, strict=True):
        numbers.update(source.at(index))
    return numbers


def describe_corner(sources: Sequence[Source], corner: Corner) -> str:
    """As in "h = 200 km, planet = Mars". A row of a table is known by its first column."""
    described = []
    for source, index in _varying(sources, corner):
        first_column = next(iter(source.at(index).values()))
        described.append(f"{source.name} = {first_column}")
    return ", ".join(described)


def seeds_near(sources: Sequence[Source], corner: Corner, count: int) -> list[int]:
    """The seeds whose draws share most with the corner."""
    varying = _varying(sources, corner)

    def distance(seed: int) -> float:
        """One for each given that differs, and a fraction for how far off it is."""
        gaps = (abs(source.index(seed, 0) - index) / source.count for source, index in varying)
        return sum(1 + gap for gap in gaps if gap)

    possible_draws = prod(source.count for source in sources)
    searched = range(min(_SEEDS_SEARCHED, 20 * possible_draws))
    return nsmallest(count, searched, key=distance)


def _varying(sources: Sequence[Source], corner: Corner) -> list[tuple[Source, int]]:
    """Each source that has more than one value, with its index at the corner."""
    return [(source, index) for source, index in zip(sources, corner, strict=True) if source.count > 1]
