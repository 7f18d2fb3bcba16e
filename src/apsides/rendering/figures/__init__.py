"""Figures, drawn in black and white from a variant's own values."""

from collections.abc import Callable
from functools import lru_cache

from ...specs.figures import Figure
from ...specs.formulas import blame
from .drawing import Drawing
from .orbits import binary, orbit, rosette, scattering
from .potentials import potential

KINDS: dict[str, Callable[[Figure], Drawing]] = {
    "orbit": orbit,
    "rosette": rosette,
    "potential": potential,
    "scattering": scattering,
    "binary": binary,
}


@lru_cache(maxsize=256)
def draw(figure: Figure) -> Drawing:
    with blame(figure.place):
        return KINDS[figure.kind](figure)
