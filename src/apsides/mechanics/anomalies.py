"""Position from time and time from position on a Kepler orbit, as angles in radians.

Arguments are floats or arrays, which broadcast. On an ellipse the anomalies count whole turns together,
and on every conic they are negative before periapsis.
"""

from collections.abc import Iterator

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import SolverError
from .kepler_equation import EllipticEquation, HyperbolicEquation, KeplerEquation, ParabolicEquation
from .number_checks import Array, Values, checked_result, finite_array


def _checked_arguments(name: str, anomaly: ArrayLike, eccentricity: ArrayLike) -> tuple[Array, Array]:
    """An anomaly and an eccentricity, checked, as arrays of one shape."""
    angle = finite_array(name, anomaly)
    e = finite_array("eccentricity", eccentricity)
    if (e < 0).any():
        raise SolverError(f"the eccentricity cannot be negative, as {e.min():g} is")
    try:
        # The absolute value clears the sign of -0.0, which is later divided by.
        angle, e = np.broadcast_arrays(angle, np.abs(e))
    except ValueError:
        raise SolverError(
            f"the {name} and the eccentricity have shapes {angle.shape} and {e.shape}, which do not match"
        ) from None
    return angle, e


def _hyperbolic_equation(e: Array, repulsive: bool) -> HyperbolicEquation:
    """Kepler's equation on the branch that an attracted or a repelled body follows. Needs e > 1."""
    if repulsive:
        return HyperbolicEquation(e, gap=e + 1, opening=np.sqrt((e - 1) / (e + 1)))
    return HyperbolicEquation(e, gap=e - 1, opening=np.sqrt((e + 1) / (e - 1)))


def _equations(e: Array, repulsive: bool) -> Iterator[tuple[NDArray[np.bool_], KeplerEquation]]:
    """For each kind of conic among the eccentricities: which of them it covers, and its equation."""
    if repulsive and (e <= 1).any():
        raise SolverError(f"under repulsion the orbit is a hyperbola, which needs e > 1, not {e.min():g}")
    ellipses = e < 1
    if ellipses.any():
        yield ellipses, EllipticEquation(e[ellipses], gap=1 - e[ellipses])
    parabolas = e == 1
    if parabolas.any():
        yield parabolas, ParabolicEquation()
    hyperbolas = e > 1
    if hyperbolas.any():
        yield hyperbolas, _hyperbolic_equation(e[hyperbolas], repulsive)


@np.errstate(all="ignore")
def eccentric_anomaly(mean_anomaly: Values, eccentricity: Values | float) -> Values:
    """Solve Kepler's equation, ψ - e sin ψ = M, for ψ in radians. Needs 0 ≤ e < 1."""
    mean, e = _checked_arguments("mean anomaly", mean_anomaly, eccentricity)
    if (e >= 1).any():
        raise SolverError(f"the eccentric anomaly is for an ellipse, which needs e < 1, not {e.max():g}")
    anomaly = EllipticEquation(e, gap=1 - e).auxiliary_from_mean(mean)
    return checked_result("eccentric anomaly", anomaly, like=mean_anomaly)


@np.errstate(all="ignore")
def hyperbolic_anomaly(
    mean_anomaly: Values, eccentricity: Values | float, *, repulsive: bool = False
) -> Values:
    """Solve e sinh H - H = M for H, or e sinh H + H = M under repulsion. H is a pure number. Needs e > 1."""
    mean, e = _checked_arguments("mean anomaly", mean_anomaly, eccentricity)
    if (e <= 1).any():
        raise SolverError(f"the hyperbolic anomaly is for a hyperbola, which needs e > 1, not {e.min():g}")
    anomaly = _hyperbolic_equation(e, repulsive).auxiliary_from_mean(mean)
    return checked_result("hyperbolic anomaly", anomaly, like=mean_anomaly)


@np.errstate(all="ignore")
def parabolic_anomaly(mean_anomaly: Values) -> Values:
    """Solve Barker's equation, D + D³/3 = M, for D = tan(θ/2), a pure number. M may have any finite value."""
    anomaly = ParabolicEquation().auxiliary_from_mean(finite_array("mean anomaly", mean_anomaly))
    return checked_result("parabolic anomaly", anomaly, like=mean_anomaly)


@np.errstate(all="ignore")
def true_anomaly(mean_anomaly: Values, eccentricity: Values | float, *, repulsive: bool = False) -> Values:
    """The angle θ from periapsis, in radians, at the mean anomaly M. Needs e ≥ 0, or e > 1 under repulsion.

    ellipse, e < 1:    M = ψ - e sin ψ,   tan(θ/2) = sqrt((1 + e)/(1 - e)) tan(ψ/2)
    parabola, e = 1:   M = D + D³/3,      tan(θ/2) = D
    hyperbola, e > 1:  M = e sinh H - H,  tan(θ/2) = sqrt((e + 1)/(e - 1)) tanh(H/2)
    under repulsion:   M = e sinh H + H,  tan(θ/2) = sqrt((e - 1)/(e + 1)) tanh(H/2)
    """
    mean, e = _checked_arguments("mean anomaly", mean_anomaly, eccentricity)
    theta = np.empty(mean.shape)
    for where, equation in _equations(e, repulsive):
        theta[where] = equation.true_from_mean(mean[where])
    return checked_result("true anomaly", theta, like=mean_anomaly)


@np.errstate(all="ignore")
def mean_anomaly(true_anomaly: Values, eccentricity: Values | float, *, repulsive: bool = False) -> Values:
    """The mean anomaly M at the angle θ from periapsis, both in radians, by the equations of `true_anomaly`.

    On a parabola it needs |θ| < π, and on a hyperbola a θ between the asymptotes.
    """
    theta, e = _checked_arguments("true anomaly", true_anomaly, eccentricity)
    mean = np.empty(theta.shape)
    for where, equation in _equations(e, repulsive):
        mean[where] = equation.mean_from_true(theta[where])
    return checked_result("mean anomaly", mean, like=true_anomaly)
