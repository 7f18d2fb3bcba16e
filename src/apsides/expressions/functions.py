"""The mathematical functions of the grammar."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np


class Function(NamedTuple):
    """A function of one argument, for floats or arrays."""

    value: Callable[[Any], Any]
    latex: str = ""  # its name in LaTeX, where it is printed as a name
    spellings: str = ""  # its other names, with spaces between


def _elliptic_k(parameter: Any) -> Any:
    """The complete elliptic integral K(m) = ∫ dθ/√(1 − m sin²θ), from 0 to π/2. Needs m = k² ≤ 1.

    It is π/(2 M), where M is the arithmetic-geometric mean of 1 and √(1 − m).
    """
    arithmetic = 1.0
    geometric = np.sqrt(1 - parameter)
    for _ in range(10):
        arithmetic, geometric = (arithmetic + geometric) / 2, np.sqrt(arithmetic * geometric)
    integral = np.where(parameter == 1, np.inf, np.pi / (2 * arithmetic))
    return integral[()]  # a float for a float, and an array for an array


FUNCTIONS = {
    "sqrt": Function(np.sqrt, spellings="sqr root wurzel racine raiz"),
    "cbrt": Function(np.cbrt),
    "abs": Function(np.abs),
    "sign": Function(np.sign, r"\operatorname{sgn}", "sgn"),
    "exp": Function(np.exp),
    "log": Function(np.log, r"\ln", "ln log_e"),
    "log10": Function(np.log10, r"\log_{10}", "lg log_10"),
    "sin": Function(np.sin, r"\sin", "sen"),
    "cos": Function(np.cos, r"\cos"),
    "tan": Function(np.tan, r"\tan", "tg"),
    "cot": Function(lambda x: 1 / np.tan(x), r"\cot", "ctg cotg cotan"),
    "sec": Function(lambda x: 1 / np.cos(x), r"\sec"),
    "csc": Function(lambda x: 1 / np.sin(x), r"\csc", "cosec"),
    "asin": Function(np.arcsin, r"\arcsin", "arcsin arcsen"),
    "acos": Function(np.arccos, r"\arccos", "arccos"),
    "atan": Function(np.arctan, r"\arctan", "arctan arctg"),
    "acot": Function(lambda x: np.arctan(1 / x), r"\operatorname{arccot}", "arccot"),
    "sinh": Function(np.sinh, r"\sinh", "senh sh"),
    "cosh": Function(np.cosh, r"\cosh", "ch"),
    "tanh": Function(np.tanh, r"\tanh"),
    "coth": Function(lambda x: 1 / np.tanh(x), r"\coth"),
    "sech": Function(lambda x: 1 / np.cosh(x), r"\operatorname{sech}"),
    "asinh": Function(np.arcsinh, r"\operatorname{arsinh}", "arsinh arcsinh"),
    "acosh": Function(np.arccosh, r"\operatorname{arcosh}", "arcosh arccosh"),
    "atanh": Function(np.arctanh, r"\operatorname{artanh}", "artanh arctanh"),
    "elliptic_k": Function(_elliptic_k, spellings="ellipk elliptick"),
}

# What students may type besides. The parser writes each out in the functions above.
_SHORTHANDS = {
    "asec": "arcsec",
    "acsc": "arccsc arccosec",
    "csch": "cosech",
    "acoth": "arcoth arccoth",
    "asech": "arsech arcsech",
    "acsch": "arcsch arccsch arcosech",
    "cbrt": "cuberoot",
    "sqrt": "squareroot",
    "nthroot": "surd",
    "pow": "power",
    "log_2": "",
}


def _by_spelling(other_spellings: dict[str, str]) -> dict[str, str]:
    """The function for each spelling, from the other spellings of each function."""
    functions = {}
    for name, others in other_spellings.items():
        for spelling in [name, *others.split()]:
            functions[spelling] = name
    return functions


SPELLINGS = _by_spelling({name: function.spellings for name, function in FUNCTIONS.items()})
STUDENT_SPELLINGS = SPELLINGS | _by_spelling(_SHORTHANDS)

_STUDENT_FUNCTIONS = STUDENT_SPELLINGS.values()
INVERSES = {name: f"a{name}" for name in _STUDENT_FUNCTIONS if f"a{name}" in _STUDENT_FUNCTIONS}
CONSTANTS = {"pi": np.pi, "e": np.e, "inf": np.inf}
