"""A tree as plain text that the grader reads back to the same value."""

from ..calculus.operators import DERIVATIVE, PARTIAL, VALUE_AT
from ..tree import (
    Call,
    Comparison,
    Constant,
    Logic,
    Measure,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Product,
    Quotient,
    Sum,
    Word,
)
from ..vectors.operators import ARROWED, CROSS_PRODUCT, DOT_PRODUCT, HAT, SIGNED_PRODUCT, UNIT_VECTOR

# How tightly a piece of text holds together, from the loosest to the tightest.
_LOGIC, _COMPARISON, _SUM, _SIGNED, _PRODUCT, _POWER, _ATOM = range(7)


def to_text(node: Node, *, explicit: bool = False) -> str:
    """The tree as text. `explicit` also brackets a quotient inside a product, to tell two readings apart."""
    return _TreeText(explicit).write(node)


def _precedence(node: Node) -> int:
    """How tightly the text of this node holds together."""
    match node:
        case Call(function) if function in (CROSS_PRODUCT, DOT_PRODUCT, SIGNED_PRODUCT):
            return _SIGNED
        case Name() | Constant() | Call() | Word():
            return _ATOM
        case Number():
            return _SIGNED if _digits(node).startswith("-") else _ATOM
        case Product() | Quotient():
            return _PRODUCT
        case Power(Constant("e")):  # written as exp(x)
            return _ATOM
        case Power():
            return _POWER
        case Measure() | Negative():
            return _SIGNED
        case Sum():
            return _SUM
        case Comparison():
            return _COMPARISON
    return _LOGIC


def _is_call_of(function: str, node: Node) -> bool:
    return isinstance(node, Call) and node.function == function


def _digits(number: Number) -> str:
    """The digits as typed, or else enough to give the same float."""
    return number.text or f"{number.value:.17g}"


class _TreeText:
    """Writes trees with no more brackets than they need."""

    def __init__(self, explicit: bool) -> None:
        self.explicit = explicit

    def write(self, node: Node) -> str:
        """The text of a node, with no brackets round it."""
        match node:
            case Number():
                return _digits(node)
            case Constant("e"):
                return "exp(1)"
            case Name(name) | Constant(name):
                return name
            case Word(text):
                return f'"{text}"'
            case Measure(magnitude, unit):
                return f"{self.operand(magnitude, _ATOM)} {unit.text}"
            case Negative(operand):
                return "-" + self.after_sign(operand)
            case Sum():
                return self.sum(node)
            case Product():
                return self.product(node)
            case Quotient():
                return self.quotient(node)
            case Power(Constant("e"), exponent):
                return f"exp({self.write(exponent)})"
            case Power(base, exponent):
                return f"{self.operand(base, _ATOM)}^{self.operand(exponent, _ATOM)}"
            case Call(function, (operand, Name(variable), Number(order))) if function in (
                DERIVATIVE,
                PARTIAL,
            ):
                return self.derivative("d" if function == DERIVATIVE else "∂", operand, variable, int(order))
            case Call():
                return self.call(node)
            case Comparison():
                return self.comparison(node)
            case Logic("not", (operand,)):
                return "not " + self.operand(operand, _COMPARISON)
            case Logic(word, operands):
                return f" {word} ".join(self.operand(operand, _COMPARISON) for operand in operands)
        raise AssertionError(f"unsettled reading: {node}")

    def call(self, node: Call) -> str:
        function = node.function
        first, *others = node.arguments
        if function == VALUE_AT and (isinstance(first, Name) or _is_call_of(ARROWED, first)):
            return f"{self.write(first)}({self.write(others[1])})"
        if function == ARROWED:
            return self.write(first)
        if function == UNIT_VECTOR:
            return self.write(first) + HAT
        if function in (CROSS_PRODUCT, DOT_PRODUCT):
            return f" {function} ".join(self.operand(vector, _POWER) for vector in node.arguments)
        if function == SIGNED_PRODUCT:
            return " ".join(self.operand(piece, _PRODUCT).strip('"') for piece in node.arguments)
        return f"{function}({', '.join(map(self.write, node.arguments))})"

    def operand(self, node: Node, least_precedence: int) -> str:
        """The text of a node, in brackets if it holds together less tightly than its place needs."""
        text = self.write(node)
        if _precedence(node) < least_precedence:
            return f"({text})"
        return text

    def derivative(self, d: str, operand: Node, variable: str, order: int) -> str:
        power = f"^{order}" if order > 1 else ""
        above = self.write(operand)
        if not isinstance(operand, Name) and not _is_call_of(ARROWED, operand):
            above = f"({above})"
        return f"({d}{power}{above}/{d}{variable}{power})"

    def after_sign(self, node: Node) -> str:
        """What follows a plus or a minus. A measure or a product of vectors needs no brackets there."""
        if isinstance(node, Measure | Call):
            return self.write(node)
        return self.operand(node, _PRODUCT)

    def sum(self, node: Sum) -> str:
        first, *others = node.terms
        text = self.operand(first, _SIGNED)
        for term in others:
            if isinstance(term, Negative):
                text += " - " + self.after_sign(term.operand)
            else:
                text += " + " + self.after_sign(term)
        return text

    def product(self, node: Product) -> str:
        factors = []
        for factor in node.factors:
            if self.explicit and isinstance(factor, Quotient):
                factors.append(f"({self.write(factor)})")
            else:
                factors.append(self.operand(factor, _PRODUCT))
        return "*".join(factors)

    def quotient(self, node: Quotient) -> str:
        numerator = self.operand(node.numerator, _PRODUCT)
        _, caret, last_exponent = numerator.rpartition("^")
        if caret and last_exponent.isdigit() and isinstance(node.denominator, Number):
            numerator = f"({numerator})"  # so that it cannot pass for a fractional power
        return f"{numerator}/{self.operand(node.denominator, _POWER)}"

    def comparison(self, node: Comparison) -> str:
        first, *others = node.operands
        text = self.operand(first, _SUM)
        for sign, side in zip(node.operators, others, strict=True):
            text += f" {sign} {self.operand(side, _SUM)}"
        return text
