"""Kepler's equation on each conic, in forms that lose no digits as e approaches 1.

Each class links the mean anomaly M and the true anomaly θ through its own auxiliary anomaly. The
textbook ψ - e sin ψ cancels near periapsis, so it is written as a sum of positive terms,
gap ψ + e (ψ - sin ψ). The gap, r_min/|a|, is passed apart from e because an orbit can know it far better
than 1 - e does. `anomalies` and `conics` check the arguments, and are what other code should call.

Angles are in radians, and everything else here is a pure number.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from ..errors import SolverError
from .number_checks import Array

# The starting values are close enough that fewer than ten steps are ever taken.
_MAX_STEPS = 40
# 1/19!, ..., 1/3!: enough for full precision while |x| < 1.
_SERIES = [1 / math.factorial(n) for n in range(19, 1, -2)]
_TINY = np.finfo(np.float64).tiny


def _x_minus_sin(x: Array) -> Array:
    """x - sin x, by its series x³/3! - x⁵/5! + ... where the two terms would cancel."""
    return np.where(np.abs(x) < 1, x**3 * np.polyval(_SERIES, -x * x), x - np.sin(x))


def _sinh_minus_x(x: Array) -> Array:
    """sinh x - x, by its series x³/3! + x⁵/5! + ... where the two terms would cancel."""
    return np.where(np.abs(x) < 1, x**3 * np.polyval(_SERIES, x * x), np.sinh(x) - x)


def _newton_from_above(
    function: Callable[[Array], Array], slope: Callable[[Array], Array], target: Array, x: Array
) -> Array:
    """Solve function(x) = target by Newton's method. From above, a rising convex function cannot overshoot."""
    unsettled = target > 0
    for _ in range(_MAX_STEPS):
        step = np.where(unsettled, (function(x) - target) / slope(x), 0)
        x = x - step
        # Convergence is quadratic, so after so small a step only rounding is left.
        unsettled = unsettled & (np.abs(step) > 1e-11 * x + _TINY)
        if not unsettled.any():
            return x
    raise SolverError("Kepler's equation did not converge")


def _split_turns(angle: Array) -> tuple[Array, Array]:
    """An angle as its whole turns, in radians, and a rest within ±π."""
    # The tangent reduces by the true π, where a remainder would use the rounded one.
    rest = np.where(np.abs(angle) <= np.pi, angle, 2 * np.arctan(np.tan(angle / 2)))
    return math.tau * np.round((angle - rest) / math.tau), rest


@dataclass(frozen=True, slots=True)
class EllipticEquation:
    """M = ψ - e sin ψ and tan(θ/2) = sqrt((1 + e)/(1 - e)) tan(ψ/2), with gap = 1 - e. For 0 ≤ e < 1."""

    eccentricity: Array | float
    gap: Array | float

    def mean_from_auxiliary(self, psi: Array) -> Array:
        """M = (1 - e) ψ + e (ψ - sin ψ)."""
        return self.gap * psi + self.eccentricity * _x_minus_sin(psi)

    def _slope(self, psi: Array) -> Array:
        """dM/dψ = 1 - e cos ψ = (1 - e) + 2e sin²(ψ/2)."""
        slope: Array = self.gap + 2 * self.eccentricity * np.sin(psi / 2) ** 2
        return slope

    def _solve_within_turn(self, mean: Array) -> Array:
        """ψ, for |M| ≤ π."""
        size = np.abs(mean)
        # Either term of M alone bounds ψ, since ψ - sin ψ ≥ ψ³/π². `fmin` passes over a 0/0.
        bound = np.fmin(size / self.gap, np.cbrt(np.pi**2 * size / self.eccentricity))
        psi = _newton_from_above(self.mean_from_auxiliary, self._slope, size, np.fmin(bound, np.pi))
        return np.copysign(psi, mean)

    def auxiliary_from_mean(self, mean: Array) -> Array:
        """ψ, for any M."""
        turns, rest = _split_turns(mean)
        return turns + self._solve_within_turn(rest)

    def true_from_mean(self, mean: Array) -> Array:
        """θ = 2 arctan(sqrt((1 + e)/(1 - e)) tan(ψ/2)), plus the whole turns of M."""
        turns, rest = _split_turns(mean)
        # Rounding may carry ψ past π, where the tangent would change sign.
        psi = np.clip(self._solve_within_turn(rest), -np.pi, np.pi)
        theta: Array = turns + 2 * np.arctan(np.sqrt((1 + self.eccentricity) / self.gap) * np.tan(psi / 2))
        return theta

    def mean_from_true(self, theta: Array) -> Array:
        """M at ψ = 2 arctan(sqrt((1 - e)/(1 + e)) tan(θ/2)), plus the whole turns of θ."""
        turns, _ = _split_turns(theta)
        psi = 2 * np.arctan(np.sqrt(self.gap / (1 + self.eccentricity)) * np.tan(theta / 2))
        return turns + self.mean_from_auxiliary(psi)

    def relative_radius(self, theta: Array) -> Array:
        """r/r_min = (1 + e)/(1 + e cos θ)."""
        one_plus_e_cos = self.gap + 2 * self.eccentricity * np.cos(theta / 2) ** 2
        ratio: Array = (1 + self.eccentricity) / one_plus_e_cos
        return ratio


@dataclass(frozen=True, slots=True)
class ParabolicEquation:
    """Barker's equation, M = D + D³/3, with D = tan(θ/2). For e = 1 and |θ| < π."""

    def auxiliary_from_mean(self, mean: Array) -> Array:
        """D = 2 sinh(arsinh(3M/2)/3): Cardano's root, written so as not to cancel for small M."""
        return 2 * np.sinh(np.arcsinh(1.5 * mean) / 3)

    def true_from_mean(self, mean: Array) -> Array:
        """θ = 2 arctan D."""
        return 2 * np.arctan(self.auxiliary_from_mean(mean))

    def _auxiliary_from_true(self, theta: Array) -> Array:
        """D = tan(θ/2)."""
        if (np.abs(theta) >= np.pi).any():
            raise SolverError("a parabola never reaches a true anomaly of ±π or beyond")
        return np.tan(theta / 2)

    def mean_from_true(self, theta: Array) -> Array:
        """M = D + D³/3."""
        d = self._auxiliary_from_true(theta)
        return d + d**3 / 3

    def relative_radius(self, theta: Array) -> Array:
        """r/r_min = 1 + D²."""
        return 1 + self._auxiliary_from_true(theta) ** 2


@dataclass(frozen=True, slots=True)
class HyperbolicEquation:
    """M = e sinh H ∓ H and tan(θ/2) = opening tanh(H/2), the lower sign under repulsion.

    Here gap = e ∓ 1 and opening = sqrt((e ± 1)/(e ∓ 1)). For e > 1, and θ between the asymptotes.
    """

    eccentricity: Array | float
    gap: Array | float
    opening: Array | float

    def _slope(self, h: Array) -> Array:
        """dM/dH = e cosh H ∓ 1 = (e ∓ 1) + 2e sinh²(H/2)."""
        slope: Array = self.gap + 2 * self.eccentricity * np.sinh(h / 2) ** 2
        return slope

    def mean_from_auxiliary(self, h: Array) -> Array:
        """M = (e ∓ 1) H + e (sinh H - H)."""
        return self.gap * h + self.eccentricity * _sinh_minus_x(h)

    def auxiliary_from_mean(self, mean: Array) -> Array:
        """H, for any M."""
        size = np.abs(mean)
        # Either term of M alone bounds H; far out, e sinh H ≤ M + H then does much better.
        bound = np.fmin(size / self.gap, np.cbrt(6) * np.cbrt(size / self.eccentricity))
        bound = np.fmin(bound, np.arcsinh((size + bound) / self.eccentricity))
        h = _newton_from_above(self.mean_from_auxiliary, self._slope, size, bound)
        return np.copysign(h, mean)

    def true_from_mean(self, mean: Array) -> Array:
        """θ = 2 arctan(opening tanh(H/2))."""
        h = self.auxiliary_from_mean(mean)
        return 2 * np.arctan(self.opening * np.tanh(h / 2))

    def _half_tanh(self, theta: Array) -> Array:
        """tanh(H/2) = tan(θ/2)/opening."""
        half_tanh: Array = np.tan(theta / 2) / self.opening
        beyond = (np.abs(theta) >= np.pi) | (np.abs(half_tanh) >= 1)
        if beyond.any():
            asymptote = np.broadcast_to(2 * np.arctan(self.opening), beyond.shape)[beyond][0]
            raise SolverError(
                f"the true anomaly must lie between the hyperbola's asymptotes, at ±{asymptote:.6g} rad"
            )
        return half_tanh

    def mean_from_true(self, theta: Array) -> Array:
        """M at H = 2 artanh(tan(θ/2)/opening)."""
        h = 2 * np.arctanh(self._half_tanh(theta))
        return self.mean_from_auxiliary(h)

    def relative_radius(self, theta: Array) -> Array:
        """r/r_min = (e ± 1)/(e cos θ ± 1)."""
        half_tanh = self._half_tanh(theta)
        ratio: Array = 1 / (np.cos(theta / 2) ** 2 * (1 - half_tanh) * (1 + half_tanh))
        return ratio


KeplerEquation = EllipticEquation | ParabolicEquation | HyperbolicEquation
