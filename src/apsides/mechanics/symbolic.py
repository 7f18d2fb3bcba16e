"""Results in symbols, through SymPy. Its expressions are built from our own trees, never from text."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

import sympy

from ..errors import SolverError
from ..expressions.functions import FUNCTIONS
from ..expressions.printing.tidying import number_tree, tidy
from ..expressions.tree import (
    ZERO,
    Call,
    Comparison,
    Constant,
    Measure,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    walk,
)  # fmt: skip

_FUNCTIONS = set(FUNCTIONS) - {"log10", "elliptic_k"}
# SymPy's time grows quickly with size, and a spec must not hang the program.
_MOST_NODES = 120
_LARGEST_POWER = 30


class SymbolicAlgebra:
    """`signs` gives +1 or -1 for each name whose sign is known."""

    def __init__(self, signs: Mapping[str, int]) -> None:
        self.signs = {"r": 1, **signs}
        self.r = self.symbol("r")

    def symbol(self, name: str) -> Any:
        known = {1: "positive", -1: "negative"}.get(self.signs.get(name, 0), "real")
        return sympy.Symbol(name, **{known: True})

    def read(self, tree: Node) -> Any:
        if sum(1 for _ in walk(tree)) > _MOST_NODES:
            raise SolverError("this formula is too long to work with in symbols.")
        return self._read(tree)

    def _read(self, node: Node) -> Any:
        match node:
            case Number(value):
                exact = Fraction(f"{value:.15g}")
                return sympy.Rational(exact.numerator, exact.denominator)
            case Name(name):
                return self.symbol(name)
            case Constant(name):
                return {"pi": sympy.pi, "e": sympy.E, "inf": sympy.oo}[name]
            case Measure(magnitude, unit):
                return self._read(magnitude) * self._read(Number(unit.size))
            case Negative(operand):
                return -self._read(operand)
            case Sum(terms):
                return sympy.Add(*map(self._read, terms))
            case Product(factors):
                return sympy.Mul(*map(self._read, factors))
            case Quotient(above, below):
                return self._read(above) / self._read(below)
            case Power(base, exponent) if not (
                (power := self._read(exponent)).is_number and abs(power) > _LARGEST_POWER
            ):
                return self._read(base) ** power
            case Call(name, (argument,)) if name in _FUNCTIONS:
                return getattr(sympy, "Abs" if name == "abs" else name)(self._read(argument))
        raise SolverError(
            "this formula cannot be worked with in symbols. Use powers and the usual functions."
        )

    def write(self, expression: Any) -> Node:
        """The shortest of a few standard forms."""
        forms = [expression, sympy.factor_terms(expression), sympy.factor_terms(sympy.expand(expression))]
        return tidy(_tree(min(forms, key=sympy.count_ops)))


def _tree(expression: Any) -> Node:
    if expression.is_Rational:
        return Quotient(number_tree(float(expression.p)), number_tree(float(expression.q)))
    if expression.is_Symbol:
        return Name(expression.name)
    if expression in (sympy.pi, sympy.E):
        return Constant("pi" if expression == sympy.pi else "e")
    parts = tuple(map(_tree, expression.as_ordered_terms() if expression.is_Add else expression.args))
    name = type(expression).__name__.lower()
    if expression.is_Add or expression.is_Mul:
        return Sum(parts) if expression.is_Add else Product(parts)
    if expression.is_Pow:
        return Power(*parts)
    if name in _FUNCTIONS:
        return Call(name, parts)
    raise SolverError("this result has no closed form in real numbers.")


class SymbolicOrbit:
    """`fields` holds `potential` or `force`, `mass`, and `circular` or `angular_momentum` (perhaps with `energy`)."""

    def __init__(self, fields: Mapping[str, Node], signs: Mapping[str, int]) -> None:
        self.algebra = SymbolicAlgebra(signs)
        self.given = {name: self.algebra.read(tree) for name, tree in fields.items()}
        self.r, self.mass = self.algebra.r, self.given["mass"]
        self.slope = -self.given["force"] if "force" in self.given else self.given["potential"].diff(self.r)

    def tree(self, quantity: str) -> Node:
        write = self.algebra.write
        if quantity == "stable":
            factors = sympy.Mul.make_args(sympy.factor(self.stiffness()))
            return Comparison((write(sympy.Mul(*[f for f in factors if not f.is_positive])), ZERO), (">",))
        if quantity == "circular_condition":
            return Comparison(
                (write(self.slope), write(self.angular_momentum() ** 2 / (self.mass * self.r**3))), ("=",)
            )
        if quantity not in _IN_SYMBOLS:
            raise SolverError(
                f"orbit.{quantity} has no general formula in symbols. Give numbers, or write it out."
            )
        return write(getattr(self, quantity)())

    def potential(self) -> Any:
        if "potential" in self.given:
            return self.given["potential"]
        found = sympy.integrate(sympy.expand(self.slope), self.r, conds="none", meijerg=False, heurisch=False)
        if found.has(sympy.Integral):
            raise SolverError(
                "this force has no potential in closed form that we can find. Give the potential."
            )
        return found

    def _on_circle(self, expression: Any) -> Any:
        if "circular" not in self.given:
            raise SolverError(
                "in symbols, this is known only for a circular orbit. State one with `circular`."
            )
        return expression.subs(self.r, self.given["circular"])

    def angular_momentum(self) -> Any:
        if "angular_momentum" in self.given:
            return self.given["angular_momentum"]
        return sympy.sqrt(sympy.expand(self._on_circle(self.mass * self.r**3 * self.slope)))

    def effective_potential(self) -> Any:
        return self.potential() + self.angular_momentum() ** 2 / (2 * self.mass * self.r**2)

    def stiffness(self) -> Any:
        return self._on_circle(sympy.expand(self.slope.diff(self.r) + 3 * self.slope / self.r))

    def virial(self) -> Any:
        """r V′/2, whose average over time is that of the kinetic energy."""
        return sympy.expand(self.r * self.slope / 2)

    def energy(self) -> Any:
        return (
            self.given["energy"]
            if "energy" in self.given
            else self._on_circle(self.potential() + self.virial())
        )

    def mean_kinetic(self) -> Any:
        if "circular" in self.given:
            return self._on_circle(self.virial())
        if not self.virial().has(self.r):
            return self.virial()
        ratio = sympy.cancel(sympy.powsimp(self.virial() / self.potential()))
        if ratio.has(self.r):
            raise SolverError("the virial theorem fixes the averages only in a power law or a logarithm.")
        return sympy.cancel(ratio / (1 + ratio)) * self.energy()

    def mean_potential(self) -> Any:
        return self.energy() - self.mean_kinetic()

    def orbital_frequency(self) -> Any:
        return sympy.sqrt(self._on_circle(self.slope / (self.mass * self.r)))

    def radial_frequency(self) -> Any:
        return sympy.sqrt(self.stiffness() / self.mass)

    def speed(self) -> Any:
        return sympy.sqrt(self._on_circle(self.r * self.slope / self.mass))

    def orbital_period(self) -> Any:
        return 2 * sympy.pi / self.orbital_frequency()

    def radial_period(self) -> Any:
        return 2 * sympy.pi / self.radial_frequency()

    def apsidal_angle(self) -> Any:
        return sympy.pi * sympy.sqrt(sympy.cancel(self._on_circle(self.slope / self.r) / self.stiffness()))


_IN_SYMBOLS = {name for name in vars(SymbolicOrbit) if name[0] != "_"} - {"tree"}


def force_from_orbit(path: Node, mass: Node, angular_momentum: Node, signs: Mapping[str, int]) -> Node:
    """F(r) = -(l² u²/m)(u″ + u), with u = 1/r, for the orbit r = path(theta)."""
    algebra = SymbolicAlgebra(signs)
    theta, radius, r = algebra.symbol("theta"), algebra.read(path), algebra.r
    bend = sympy.simplify((1 / radius).diff(theta, 2) + 1 / radius)
    # θ is removed through the one function of it that the orbit is built from.
    candidates = [bend] if not bend.has(theta) else []
    for atom in () if candidates else [*sorted(radius.atoms(sympy.Function), key=str), theta]:
        stand_in = sympy.Dummy("w", positive=True)
        if not (own := radius.subs(atom, stand_in)).has(theta):
            for value in sympy.solve(own - r, stand_in, check=False)[:2]:
                candidates.append(sympy.simplify(_in_terms_of(bend, atom, value)))
    for found in candidates:
        if not found.has(theta) and sympy.simplify(found.subs(r, radius) - bend) == 0:
            return algebra.write(-(algebra.read(angular_momentum) ** 2) * found / (algebra.read(mass) * r**2))
    raise SolverError("we cannot remove theta from this orbit's force. Write the force out.")


def _in_terms_of(expression: Any, atom: Any, value: Any) -> Any:
    if isinstance(atom, sympy.cos | sympy.sin):
        other = (sympy.sin if isinstance(atom, sympy.cos) else sympy.cos)(atom.args[0])
        expression = expression.subs(
            sympy.tan(atom.args[0]), sympy.sin(atom.args[0]) / sympy.cos(atom.args[0], evaluate=False)
        )
        expression = expression.subs(other, sympy.sqrt(1 - atom**2))
    return expression.subs(atom, value)
