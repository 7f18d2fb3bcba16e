"""Derivatives of a tree, and the integral of a sum of powers. SymPy is too slow to import for these."""

from functools import cache

from ..errors import SolverError
from ..expressions.evaluation import evaluate
from ..expressions.reading.parser import parse_formula
from ..expressions.tree import (
    ONE,
    TWO,
    ZERO,
    Call,
    Comparison,
    Measure,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    difference,
    names_in,
    product,
    substitute,
)  # fmt: skip

# fmt: off
_SLOPES = {
    "sqrt": "1/(2*sqrt(x))", "cbrt": "1/(3*cbrt(x)^2)", "abs": "sign(x)", "sign": "0", "exp": "exp(x)",
    "log": "1/x", "log10": "1/(x*log(10))", "sin": "cos(x)", "cos": "-sin(x)", "tan": "1/cos(x)^2",
    "cot": "-1/sin(x)^2", "sec": "tan(x)/cos(x)", "csc": "-cos(x)/sin(x)^2", "asin": "1/sqrt(1 - x^2)",
    "acos": "-1/sqrt(1 - x^2)", "atan": "1/(1 + x^2)", "acot": "-1/(1 + x^2)", "sinh": "cosh(x)", "cosh": "sinh(x)",
    "tanh": "1/cosh(x)^2", "coth": "-1/sinh(x)^2", "sech": "-tanh(x)/cosh(x)", "asinh": "1/sqrt(x^2 + 1)",
    "acosh": "1/sqrt(x^2 - 1)", "atanh": "1/(1 - x^2)",
}
# fmt: on


@cache
def _slope(function: str) -> Node:
    if function not in _SLOPES:
        raise SolverError(f"the solver cannot differentiate {function}. Write the potential without it.")
    return parse_formula(_SLOPES[function])


def as_branches(call: Call) -> Call:
    """`min` and `max` as `if`."""
    first, *rest = call.arguments
    other = rest[0] if len(rest) == 1 else Call(call.function, tuple(rest))
    return Call("if", (Comparison((first, other), ("<" if call.function == "min" else ">",)), first, other))


def derivative(tree: Node, variable: str) -> Node:
    def slope(node: Node) -> Node:
        if variable not in names_in(node):
            return ZERO
        match node:
            case Name():
                return ONE
            case Negative(operand):
                return Negative(slope(operand))
            case Measure(magnitude, unit):
                return Measure(slope(magnitude), unit)
            case Sum(terms):
                return _sum([slope(term) for term in terms])
            case Product(factors):
                return _sum(
                    [_times(*factors[:at], slope(f), *factors[at + 1 :]) for at, f in enumerate(factors)]
                )
            case Quotient(above, below):
                first = ZERO if (rise := slope(above)) == ZERO else Quotient(rise, below)
                return _sum(
                    [
                        first,
                        _times(Negative(node), ZERO if (s := slope(below)) == ZERO else Quotient(s, below)),
                    ]
                )
            case Power(base, exponent):
                lowered = base if exponent == TWO else Power(base, difference(exponent, ONE))
                return _sum(
                    [
                        _times(exponent, lowered, slope(base)),
                        _times(node, Call("log", (base,)), slope(exponent)),
                    ]
                )
            case Call("if", (condition, then, otherwise)):
                return Call("if", (condition, slope(then), slope(otherwise)))
            case Call("min" | "max"):
                return slope(as_branches(node))
            case Call(function, arguments):
                return _times(substitute(_slope(function), {"x": arguments[0]}), slope(arguments[0]))
        raise SolverError("a potential must be a formula, not a condition.")

    return slope(tree)


def _times(*factors: Node) -> Node:
    return ZERO if ZERO in factors else product([factor for factor in factors if factor != ONE])


def _sum(terms: list[Node]) -> Node:
    terms = [term for term in terms if term != ZERO]
    return Sum(tuple(terms)) if len(terms) > 1 else terms[0] if terms else ZERO


def integral_of_powers(tree: Node, variable: str) -> Node | None:
    """The integral with no constant added, if the tree, which has no other name, is a sum of powers."""
    terms = _powers(tree, variable)
    if terms is None:
        return None
    x = Name(variable)
    return _sum(
        [
            _times(factor, Call("log", (Call("abs", (x,)),)))
            if power == -1
            else Quotient(_times(factor, Power(x, Sum((Number(power), ONE)))), Sum((Number(power), ONE)))
            for factor, power in terms
        ]
    )


def _powers(node: Node, variable: str) -> list[tuple[Node, float]] | None:
    if not names_in(node):
        return [(node, 0.0)]
    match node:
        case Name():
            return [(ONE, 1.0)]
        case Negative(operand):
            return _powers(Product((Number(-1.0), operand)), variable)
        case Quotient(above, below):
            return _powers(Product((above, Power(below, Number(-1.0)))), variable)
        case Call("sqrt", (argument,)):
            return _powers(Power(argument, Number(0.5)), variable)
        case Sum(parts):
            each = [_powers(part, variable) for part in parts]
            return None if None in each else [term for terms in each for term in terms or []]
        case Power(base, exponent) if (
            not names_in(exponent) and len(terms := _powers(base, variable) or []) == 1
        ):
            power = float(evaluate(exponent))
            # (x²)^½ is |x|, not x.
            return (
                [(Power(terms[0][0], exponent), terms[0][1] * power)]
                if power % 1 == 0 or terms[0][1] % 2
                else None
            )
        case Product(factors):
            total: list[tuple[Node, float]] = [(ONE, 0.0)]
            for factor in factors:
                if (own := _powers(factor, variable)) is None or len(own) * len(total) > 50:
                    return None
                total = [(_times(a, b), p + q) for a, p in total for b, q in own]
            return total
    return None
