"""Results in symbols, through SymPy. Each holds in any consistent units, for r > 0.

V is the potential, m the mass, l the angular momentum, E the energy, and a prime means d/dr.
"""

from collections.abc import Mapping
from typing import Any

import sympy

from ..errors import SolverError
from ..expressions.tree import ZERO, Comparison, Node
from .sympy_trees import SympyReader, shortest_tree

# What a spec may ask for as `orbit.X`, besides the two conditions. Each is a method of `SymbolicOrbit`.
_FORMULAS = (
    "potential",
    "effective_potential",
    "virial",
    "angular_momentum",
    "energy",
    "mean_kinetic",
    "mean_potential",
    "speed",
    "stiffness",
    "orbital_frequency",
    "radial_frequency",
    "orbital_period",
    "radial_period",
    "apsidal_angle",
)


class SymbolicOrbit:
    """`fields` holds `potential` or `force`, `mass`, and `circular` or `angular_momentum` (perhaps with `energy`).

    `signs` gives +1 or -1 for each name whose sign is known.
    """

    def __init__(self, fields: Mapping[str, Node], signs: Mapping[str, int]) -> None:
        reader = SympyReader(signs)
        self._given = {name: reader.read(tree) for name, tree in fields.items()}
        self._r = reader.symbol("r")
        self._mass = self._given["mass"]
        if "force" in self._given:
            self._slope = -self._given["force"]  # V′ = -F
        else:
            self._slope = self._given["potential"].diff(self._r)

    def tree(self, quantity: str) -> Node:
        """The formula or the condition that a spec calls `orbit.<quantity>`."""
        if quantity == "stable":
            return self._stability_condition()
        if quantity == "circular_condition":
            return self._circular_condition()
        if quantity not in _FORMULAS:
            raise SolverError(
                f"orbit.{quantity} has no general formula in symbols. Give numbers, or write it out."
            )
        formula = getattr(self, quantity)
        return shortest_tree(formula())

    # Functions of r

    def potential(self) -> Any:
        """V as given, or -∫ F dr with no constant added."""
        if "potential" in self._given:
            return self._given["potential"]
        # SymPy's slower methods are turned off, so that a spec cannot hang the program.
        potential = sympy.integrate(
            sympy.expand(self._slope), self._r, conds="none", meijerg=False, heurisch=False
        )
        if potential.has(sympy.Integral):
            raise SolverError(
                "this force has no potential in closed form that we can find. Give the potential."
            )
        return potential

    def effective_potential(self) -> Any:
        """V_eff = V + l²/(2mr²)."""
        return self.potential() + self.angular_momentum() ** 2 / (2 * self._mass * self._r**2)

    def virial(self) -> Any:
        """r V′/2, whose average over time is that of the kinetic energy."""
        return sympy.expand(self._r * self._slope / 2)

    def _circular_condition(self) -> Node:
        """V′ = l²/(mr³), which holds at the radius of a circular orbit."""
        attraction = shortest_tree(self._slope)
        centrifugal_force = shortest_tree(self.angular_momentum() ** 2 / (self._mass * self._r**3))
        return Comparison((attraction, centrifugal_force), ("=",))

    # The constants of the motion, and averages over time

    def angular_momentum(self) -> Any:
        """l as given, or sqrt(m r³ V′) on a circle."""
        if "angular_momentum" in self._given:
            return self._given["angular_momentum"]
        l_squared = self._on_circle(self._mass * self._r**3 * self._slope)
        return sympy.sqrt(sympy.expand(l_squared))

    def energy(self) -> Any:
        """E as given, or V + r V′/2 on a circle."""
        if "energy" in self._given:
            return self._given["energy"]
        return self._on_circle(self.potential() + self.virial())

    def mean_kinetic(self) -> Any:
        """The virial theorem, ⟨T⟩ = ⟨r V′/2⟩. Needs a circle, or a bound orbit in a logarithm or a power law.

        In a power law r V′/2 = c V for a constant c, so that ⟨T⟩ = c E/(1 + c).
        """
        virial = self.virial()
        if "circular" in self._given:
            return self._on_circle(virial)
        if not virial.has(self._r):  # a logarithm
            return virial
        c = sympy.cancel(sympy.powsimp(virial / self.potential()))
        if c.has(self._r):
            raise SolverError("the virial theorem fixes the averages only in a power law or a logarithm.")
        return sympy.cancel(c / (1 + c)) * self.energy()

    def mean_potential(self) -> Any:
        """⟨V⟩ = E - ⟨T⟩. Needs what ⟨T⟩ does."""
        return self.energy() - self.mean_kinetic()

    # A circular orbit, which needs V′ > 0, and small oscillations about it, which need V_eff″ > 0

    def _on_circle(self, expression: Any) -> Any:
        """The expression at the radius of the circle."""
        if "circular" not in self._given:
            raise SolverError(
                "in symbols, this is known only for a circular orbit. State one with `circular`."
            )
        return expression.subs(self._r, self._given["circular"])

    def speed(self) -> Any:
        """v = sqrt(r V′/m)."""
        return sympy.sqrt(self._on_circle(self._r * self._slope / self._mass))

    def orbital_frequency(self) -> Any:
        """ω_θ = sqrt(V′/(mr))."""
        return sympy.sqrt(self._on_circle(self._slope / (self._mass * self._r)))

    def orbital_period(self) -> Any:
        """2π/ω_θ."""
        return 2 * sympy.pi / self.orbital_frequency()

    def stiffness(self) -> Any:
        """V_eff″ = V″ + 3V′/r."""
        curvature = self._slope.diff(self._r)
        return self._on_circle(sympy.expand(curvature + 3 * self._slope / self._r))

    def _stability_condition(self) -> Node:
        """V_eff″ > 0, without the factors that are known to be positive."""
        factors = sympy.Mul.make_args(sympy.factor(self.stiffness()))
        deciding_factors = [factor for factor in factors if not factor.is_positive]
        return Comparison((shortest_tree(sympy.Mul(*deciding_factors)), ZERO), (">",))

    def radial_frequency(self) -> Any:
        """ω_r = sqrt(V_eff″/m)."""
        return sympy.sqrt(self.stiffness() / self._mass)

    def radial_period(self) -> Any:
        """2π/ω_r."""
        return 2 * sympy.pi / self.radial_frequency()

    def apsidal_angle(self) -> Any:
        """π ω_θ/ω_r = π sqrt(V′/(r V_eff″)), in radians, from periapsis to apoapsis."""
        ratio_squared = self._on_circle(self._slope / self._r) / self.stiffness()
        return sympy.pi * sympy.sqrt(sympy.cancel(ratio_squared))


def force_from_orbit(path: Node, mass: Node, angular_momentum: Node, signs: Mapping[str, int]) -> Node:
    """The orbit equation, F(r) = -(l² u²/m)(d²u/dθ² + u) with u = 1/r, for the orbit r = path(theta).

    Needs a path that depends on θ through one function, such as cos θ.
    """
    reader = SympyReader(signs)
    r = reader.symbol("r")
    theta = reader.symbol("theta")
    radius = reader.read(path)
    u = 1 / radius
    bending = sympy.simplify(u.diff(theta, 2) + u)
    for bending_in_r in _without_theta(bending, radius, theta, r):
        # A candidate may come from the wrong root, so it is put back and checked.
        if not bending_in_r.has(theta) and sympy.simplify(bending_in_r.subs(r, radius) - bending) == 0:
            l = reader.read(angular_momentum)
            m = reader.read(mass)
            return shortest_tree(-(l**2) * bending_in_r / (m * r**2))
    raise SolverError("we cannot remove theta from this orbit's force. Write the force out.")


def _without_theta(expression: Any, radius: Any, theta: Any, r: Any) -> list[Any]:
    """Candidates for the expression in terms of r, on the orbit r = radius(θ).

    The orbit is solved for the one function of θ that it is built from, or for θ itself.
    """
    if not expression.has(theta):
        return [expression]
    candidates = []
    functions = sorted(radius.atoms(sympy.Function), key=str)
    for function in [*functions, theta]:
        w = sympy.Dummy("w", positive=True)
        radius_in_w = radius.subs(function, w)
        if radius_in_w.has(theta):
            continue
        roots = sympy.solve(radius_in_w - r, w, check=False)
        for root in roots[:2]:
            candidates.append(sympy.simplify(_replace_function(expression, function, root)))
    return candidates


def _replace_function(expression: Any, function: Any, value: Any) -> Any:
    """Put a value for a function of θ. For a sine or a cosine, the other follows from sin² + cos² = 1."""
    if isinstance(function, sympy.cos | sympy.sin):
        (angle,) = function.args
        other = sympy.sin(angle) if isinstance(function, sympy.cos) else sympy.cos(angle)
        expression = expression.subs(sympy.tan(angle), sympy.sin(angle) / sympy.cos(angle, evaluate=False))
        expression = expression.subs(other, sympy.sqrt(1 - function**2))
    return expression.subs(function, value)
