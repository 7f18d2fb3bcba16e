"""Which equations follow from which, by the rank of their gradients.

Near a point where some equations hold, a further one adds nothing if its gradient is a combination of theirs.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

import numpy as np

from ...formulas.symbols import Array
from .equations import Equation
from .points import Points

_NEGLIGIBLE = 1e-7  # a gradient, as a share of its equation's size

# Gradients of some equations. The axes are the point, the equation and the coordinate.
Gradients = Array


def gradients(equations: Iterable[Equation], points: Points) -> Gradients:
    """Each is scaled by its equation's size. An equation between things that vary has one for each moment."""
    rows = [np.zeros((0, len(points), points.space.width))]
    with np.errstate(all="ignore"):
        for equation in equations:
            residual = points.of(equation.residual)
            rows.append(residual.gradient / residual.size)
    return np.nan_to_num(np.concatenate(rows).transpose(1, 0, 2), nan=0, posinf=0, neginf=0)


@dataclass(frozen=True)
class Span:
    """All the combinations of some gradients. At each point, the rows of `basis` are orthonormal or zero."""

    basis: Gradients

    @classmethod
    def of(cls, rows: Gradients, negligible: float = _NEGLIGIBLE) -> "Span":
        return cls(rows[:, :0]).joined_with(rows, negligible)

    def remainder(self, rows: Gradients) -> Gradients:
        """What is left of each row when its part in the span is taken away."""
        for _ in range(2):  # the second pass removes the rounding of the first
            rows = rows - rows @ self.basis.transpose(0, 2, 1) @ self.basis
        return rows

    def joined_with(self, rows: Gradients, negligible: float = _NEGLIGIBLE) -> "Span":
        if not rows.size:
            return self
        _, lengths, directions = np.linalg.svd(self.remainder(rows), full_matrices=False)
        is_new = lengths > negligible
        new = (directions * is_new[:, :, None])[:, is_new.any(axis=0)]
        return Span(np.concatenate([self.basis, new], axis=1))

    def holds_at(self, rows: Gradients) -> Any:
        """At each point, whether every row is in the span."""
        return (np.linalg.norm(self.remainder(rows), axis=2) <= _NEGLIGIBLE).all(axis=1)

    def holds(self, rows: Gradients) -> bool:
        """Most points decide, since one may lie where gradients line up by chance."""
        return bool(self.holds_at(rows).mean() > 0.5)

    def rank_at(self) -> Any:
        return np.round((self.basis**2).sum(axis=(1, 2)))

    @property
    def rank(self) -> int:
        return int(np.median(self.rank_at()))
