"""The mathematical functions of the grammar."""

from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np


class Function(NamedTuple):
    """A function of one argument, for floats or arrays."""

    value: Callable[[Any], Any]
    latex: str = ""
    spellings: str = ""


def _elliptic_k(parameter: Any) -> Any:
    """K(m) by the arithmetic-geometric mean, with the parameter convention m = k²."""
    a, b = 1.0, np.sqrt(1 - parameter)
    for _ in range(10):
        a, b = (a + b) / 2, np.sqrt(a * b)
    return np.where(parameter == 1, np.inf, np.pi / (2 * a))[()]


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

SPELLINGS = {
    spelling: name for name, function in FUNCTIONS.items() for spelling in [name, *function.spellings.split()]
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
STUDENT_SPELLINGS = SPELLINGS | {
    spelling: name for name, others in _SHORTHANDS.items() for spelling in [name, *others.split()]
}
INVERSES = {
    name: "a" + name for name in STUDENT_SPELLINGS.values() if "a" + name in STUDENT_SPELLINGS.values()
}
CONSTANTS = {"pi": np.pi, "e": np.e, "inf": np.inf}
