"""Figures, drawn in black and white from a variant's own values.

To draw a new kind of figure, write a module in `kinds/` with a function `draw`, and list it in `KINDS`.
Every kind of document can then show it. What a spec may say about it is declared in `specs/`.
"""

from collections.abc import Callable
from functools import lru_cache

from ...specs.figures import Figure
from ...specs.formulas import blame
from .drawing import Drawing
from .kinds import binary, orbit, potential, rosette, scattering, sketch

KINDS: dict[str, Callable[[Figure], Drawing]] = {
    "orbit": orbit.draw,
    "rosette": rosette.draw,
    "potential": potential.draw,
    "scattering": scattering.draw,
    "binary": binary.draw,
    "sketch": sketch.draw,  # no spec asks for this one: it comes with an answer that is drawn
}


@lru_cache(maxsize=256)
def draw(figure: Figure) -> Drawing:
    """The lines and labels of a figure. An error names the place in the spec that declares it."""
    with blame(figure.place):
        return KINDS[figure.kind](figure)
