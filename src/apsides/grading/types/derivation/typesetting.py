"""A line of working for print: its words as they were typed, and its equations as LaTeX."""

import re

from ....expressions.reading.normalize import normalize
from ...declarations import Typeset
from .reading import Line

_LATEX_OR_PLAIN = re.compile(r"[$\\]")


def typeset(line: Line) -> list[str | Typeset]:
    """A line with dollars has been typeset by its author, and is left as it is."""
    if "$" in line.text or not line.chains:
        return [line.text]
    rest = line.text
    if not rest.isascii() or _LATEX_OR_PLAIN.search(rest):
        rest = normalize(rest)
    rest = " ".join(rest.split())
    if not all(chain.text in rest for chain in line.chains):
        return [Typeset(line.latex)]
    pieces: list[str | Typeset] = []
    for chain in sorted(line.chains, key=lambda chain: rest.index(chain.text)):
        before, _, rest = rest.partition(chain.text)
        pieces += [before, Typeset(chain.latex_as_written)]
    return [piece for piece in [*pieces, rest] if piece != ""]
