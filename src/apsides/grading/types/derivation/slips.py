"""Saying why an equation is false, where one small change would make it true."""

import numpy as np

from ....expressions.printing.plain import to_text
from ....expressions.tree import Name, Negative, Node, names_in
from .equations import Equation
from .forms import is_constant
from .points import Points

_LONGEST_QUOTE = 60
NOT_TRUE = "This does not follow from the lines above, and is not true for this problem."


def why_false(equation: Equation, points: Points) -> str:
    residual = points.of(equation.residual).value[0, :, 0]
    if not np.isfinite(residual).any():
        return "This has no real value here. Look for a root of a negative number, or a division by zero."
    terms = equation.terms
    with np.errstate(all="ignore"):
        # What each term would have to be multiplied by, for the equation to hold.
        factors = [1 - residual / points.of(term).value[0, :, 0] for term in terms]
    if len(terms) == 2:
        return _name_slip(factors[0], "between the two sides", points)
    if any("[x]" in name for name in names_in(equation.residual)):
        return NOT_TRUE  # its terms are in components, which the student did not write
    for term, factor in zip(terms, factors, strict=True):
        if np.allclose(factor, 0, atol=1e-7) and len(terms) > 2:
            return f"The term {_quoted(term)} does not belong here."
        slip = _name_slip(factor, f"in the term {_quoted(term)}", points)
        if slip != NOT_TRUE and len(terms) > 2:
            return slip
    return NOT_TRUE


def _name_slip(factor: np.ndarray, where: str, points: Points) -> str:
    if not np.isfinite(factor).all() or np.abs(factor).min() < 1e-7:
        return NOT_TRUE
    if np.allclose(factor, -1):
        return f"A sign is wrong {where}."
    if is_constant(factor):
        return f"A numerical factor is wrong {where}."
    for unknown in points.space.domains:
        if isinstance(unknown, Name) and not unknown.name.startswith("≈"):
            with np.errstate(all="ignore"):
                power = np.log(factor) / np.log(np.abs(points.of(unknown).value[0, :, 0]))
            if is_constant(power):
                return f"A power of {unknown.name} is wrong {where}."
    return NOT_TRUE


def _quoted(term: Node) -> str:
    if isinstance(term, Negative):
        term = term.operand
    return to_text(term)[:_LONGEST_QUOTE]
