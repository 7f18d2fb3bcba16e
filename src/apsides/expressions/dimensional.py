"""A tree's dimension, with an error where it has none."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from math import isfinite

from ..errors import ExpressionError
from .evaluation import ARITIES, evaluate, unknown_function
from .functions import FUNCTIONS
from .printing.plain import to_text
from .tree import (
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
    names_in,
)  # fmt: skip
from .units.dimension import NUMBER, Dimension


class NonQuantity(Enum):
    """What a tree is when it is no quantity."""

    CONDITION = "a condition"
    WORD = "a word"


# None is a quantity of unknown dimension: a symbol with no unit, or a bare zero.
DimensionOrKind = Dimension | NonQuantity | None


def _literal(tree: Node) -> float | None:
    return None if names_in(tree) else float(evaluate(tree))


def describe(sort: DimensionOrKind) -> str:
    return "a quantity" if sort is None else sort.value if isinstance(sort, NonQuantity) else sort.describe()


@dataclass(frozen=True)
class Dimensions:
    """Works out dimensions from those of the names. `number` gives an exponent's value, where it has one."""

    names: Mapping[str, DimensionOrKind] = field(default_factory=dict)
    number: Callable[[Node], float | None] = _literal
    calls: Mapping[str, Callable[["Dimensions", tuple[Node, ...]], DimensionOrKind]] = field(
        default_factory=dict
    )

    def quantity(self, node: Node) -> Dimension | None:
        sort = self.of(node)
        if isinstance(sort, NonQuantity):
            raise ExpressionError(f"{_quoted(node)} is {sort.value}, where a quantity is needed.")
        return sort

    def condition(self, node: Node) -> NonQuantity:
        if (sort := self.of(node)) is not NonQuantity.CONDITION:
            raise ExpressionError(
                f"{_quoted(node)} is {describe(sort)}, where a condition such as x > 0 is needed."
            )
        return NonQuantity.CONDITION

    def of(self, node: Node) -> DimensionOrKind:
        match node:
            case Number(value):
                return NUMBER if value else None
            case Name(name):
                return self.names[name]
            case Constant(name):
                return None if name == "inf" else NUMBER
            case Word():
                return NonQuantity.WORD
            case Measure(magnitude, unit):
                return (self.quantity(magnitude) or NUMBER).times(unit.dimension)
            case Negative(operand):
                return self.quantity(operand)
            case Sum(terms):
                return self.alike(terms, "add")
            case Product(factors):
                total: Dimension | None = NUMBER
                for factor in factors:
                    own = self.quantity(factor)
                    total = total.times(own) if total and own else None
                return total
            case Quotient(numerator, denominator):
                above, below = self.quantity(numerator), self.quantity(denominator)
                return above.over(below) if above and below else None
            case Power(base, exponent):
                return self.raised(base, exponent)
            case Call(name, arguments):
                return self.call(name, arguments)
            case Comparison(operands, operators):
                if self.of(operands[0]) is not NonQuantity.WORD:
                    self.alike(operands, "compare")
                elif set(operators) - {"=", "!="} or any(
                    self.of(side) is not NonQuantity.WORD for side in operands
                ):
                    raise ExpressionError(
                        'A word can only equal another word in quotes, as in planet == "Mars".'
                    )
                return NonQuantity.CONDITION
            case Logic(_, operands):
                for operand in operands:
                    self.condition(operand)
                return NonQuantity.CONDITION
        raise AssertionError(f"unsettled reading: {node}")

    def alike(self, nodes: tuple[Node, ...], verb: str) -> Dimension | None:
        known = [(own, node) for node in nodes if (own := self.quantity(node))]
        for own, node in known[1:]:
            if own != known[0][0]:
                first = f"{known[0][0].describe()} ({_quoted(known[0][1])})"
                raise ExpressionError(f"cannot {verb} {first} and {own.describe()} ({_quoted(node)})")
        return known[0][0] if known else None

    def pure(self, node: Node, role: str) -> None:
        if (own := self.quantity(node)) not in (None, NUMBER):
            raise ExpressionError(f"{role} must be a pure number, but {_quoted(node)} is {describe(own)}")

    def raised(self, base: Node, exponent: Node) -> Dimension | None:
        self.pure(exponent, "a power")
        own = self.quantity(base)
        if own is None or own == NUMBER:
            return own
        power = exponent.value if isinstance(exponent, Number) else self.number(exponent)
        if power is None:
            return None
        if not isfinite(power) or max(map(abs, own)) * abs(power) > 1e6:
            raise ExpressionError(f"the power {_quoted(exponent)} is too large")
        # A typed 0.333 stands for a third.
        return own.power(
            next((n / 3 for n in range(-8, 9) if 0 < abs(3 * power - n) < 0.011 and n % 3), power)
        )

    def call(self, name: str, arguments: tuple[Node, ...]) -> DimensionOrKind:
        if name in self.calls:
            return self.calls[name](self, arguments)
        if name not in FUNCTIONS and name not in ARITIES:
            raise unknown_function(name, self.calls)
        least, most = ARITIES.get(name, (1, 1))
        if not least <= len(arguments) <= most:
            raise ExpressionError(f"{name} takes {least} argument{'s' * (least > 1)}, not {len(arguments)}.")
        if name == "if":
            self.condition(arguments[0])
            test = self.number(arguments[0])
            return (
                self.alike(arguments[1:], "choose between")
                if test is None
                else self.of(arguments[1 if test else 2])
            )
        if name in ("min", "max", "mod", "abs", "atan2", "sign"):
            own = self.alike(arguments, "compare")
            return NUMBER if name in ("atan2", "sign") else own
        if name in ("sqrt", "cbrt"):
            own = self.quantity(arguments[0])
            return own and own.power(1 / 2 if name == "sqrt" else 1 / 3)
        if name in ("log", "log10"):
            self.quantity(arguments[0])  # log(a) - log(b) is sound, so a unit inside is let pass
        else:
            self.pure(arguments[0], f"the argument of {name}")
        return NUMBER


def _quoted(node: Node) -> str:
    return to_text(node.operand if isinstance(node, Negative) else node)[:60]
