"""A tree's dimension, with an error where it has none."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from enum import Enum
from math import isfinite

from ..errors import ExpressionError
from .evaluation import ARITIES, Arity, evaluate, unknown_function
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
)
from .units.dimension import NUMBER, Dimension
from .vectors.operators import UNIT_VECTOR, VECTOR_OPERATORS

_ONE_ARGUMENT = Arity(1, 1)
_ROOT_POWERS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_LARGEST_POWER = 1e6


class NonQuantity(Enum):
    """What a tree is when it is no quantity."""

    CONDITION = "a condition"
    WORD = "a word"


# None is a quantity of unknown dimension: a symbol with no unit, or a bare zero.
DimensionOrKind = Dimension | NonQuantity | None
# Gives the dimension of a call from its arguments.
DimensionRule = Callable[["Dimensions", tuple[Node, ...]], DimensionOrKind]


def describe(dimension: DimensionOrKind) -> str:
    """In words, with the article: "a speed", "a condition"."""
    if dimension is None:
        return "a quantity"
    if isinstance(dimension, NonQuantity):
        return dimension.value
    return dimension.describe()


def _value_without_names(tree: Node) -> float | None:
    """The value of a tree that holds only numbers."""
    if names_in(tree):
        return None
    return float(evaluate(tree))


@dataclass(frozen=True)
class Dimensions:
    """Works out the dimensions of trees from those of their names."""

    names: Mapping[str, DimensionOrKind] = field(default_factory=dict)
    # The value of an exponent or a condition, where it has a fixed one.
    number: Callable[[Node], float | None] = _value_without_names
    # A rule for each function beyond the grammar's own.
    calls: Mapping[str, DimensionRule] = field(default_factory=dict)

    def quantity(self, node: Node) -> Dimension | None:
        """The dimension of what must be a quantity."""
        dimension = self.of(node)
        if isinstance(dimension, NonQuantity):
            raise ExpressionError(f"{_quoted(node)} is {dimension.value}, where a quantity is needed.")
        return dimension

    def standing_for(self, dimension: Dimension) -> Dimension:
        """What a quantity that has this dimension in SI has here."""
        return dimension

    def condition(self, node: Node) -> NonQuantity:
        """Refuses what is not a condition."""
        found = self.of(node)
        if found is not NonQuantity.CONDITION:
            raise ExpressionError(
                f"{_quoted(node)} is {describe(found)}, where a condition such as x > 0 is needed."
            )
        return NonQuantity.CONDITION

    def of(self, node: Node) -> DimensionOrKind:
        """The dimension of any tree, or what else it is."""
        match node:
            case Number():
                return NUMBER if node.value else None
            case Name():
                return self.names[node.name]
            case Constant():
                return None if node.name == "inf" else NUMBER
            case Word():
                return NonQuantity.WORD
            case Measure():
                magnitude = self.quantity(node.magnitude) or NUMBER
                return magnitude.times(node.unit.dimension)
            case Negative():
                return self.quantity(node.operand)
            case Sum():
                return self._shared_by(node.terms, "add")
            case Product():
                return self._of_product(node)
            case Quotient():
                return self._of_quotient(node)
            case Power():
                return self._of_power(node)
            case Call():
                return self._of_call(node.function, node.arguments)
            case Comparison():
                self._check_comparison(node)
                return NonQuantity.CONDITION
            case Logic():
                for operand in node.operands:
                    self.condition(operand)
                return NonQuantity.CONDITION
        raise AssertionError(f"unsettled reading: {node}")

    def _shared_by(self, nodes: tuple[Node, ...], verb: str) -> Dimension | None:
        """The one dimension that the nodes must have if we are to `verb` them."""
        dimensions = [self.quantity(node) for node in nodes]
        shared = None
        for node, dimension in zip(nodes, dimensions, strict=True):
            if dimension is None:
                continue
            if shared is None:
                shared, first = dimension, node
            elif dimension != shared:
                one = f"{shared.describe()} ({_quoted(first)})"
                other = f"{dimension.describe()} ({_quoted(node)})"
                raise ExpressionError(f"cannot {verb} {one} and {other}")
        return shared

    def _check_pure_number(self, node: Node, role: str) -> None:
        dimension = self.quantity(node)
        if dimension not in (None, NUMBER):
            raise ExpressionError(
                f"{role} must be a pure number, but {_quoted(node)} is {describe(dimension)}"
            )

    def _check_comparison(self, node: Comparison) -> None:
        """Quantities must share a dimension, and words can only be equal or unequal."""
        if self.of(node.operands[0]) is not NonQuantity.WORD:
            self._shared_by(node.operands, "compare")
            return
        is_equality = set(node.operators) <= {"=", "!="}
        if not is_equality or any(self.of(side) is not NonQuantity.WORD for side in node.operands):
            raise ExpressionError('A word can only equal another word in quotes, as in planet == "Mars".')

    def _of_product(self, node: Product) -> Dimension | None:
        total: Dimension | None = NUMBER
        for factor in node.factors:
            dimension = self.quantity(factor)
            if total is None or dimension is None:
                total = None  # the other factors are still checked
            else:
                total = total.times(dimension)
        return total

    def _of_quotient(self, node: Quotient) -> Dimension | None:
        numerator = self.quantity(node.numerator)
        denominator = self.quantity(node.denominator)
        if numerator is None or denominator is None:
            return None
        return numerator.over(denominator)

    def _of_power(self, node: Power) -> Dimension | None:
        """Unknown where the base has a dimension and the exponent has no fixed value."""
        self._check_pure_number(node.exponent, "a power")
        base = self.quantity(node.base)
        if base is None or base == NUMBER:
            return base
        exponent = node.exponent.value if isinstance(node.exponent, Number) else self.number(node.exponent)
        if exponent is None:
            return None
        if not isfinite(exponent) or max(map(abs, base)) * abs(exponent) > _LARGEST_POWER:
            raise ExpressionError(f"the power {_quoted(node.exponent)} is too large")
        return base.power(_with_exact_thirds(exponent))

    def _of_call(self, name: str, arguments: tuple[Node, ...]) -> DimensionOrKind:
        if name in self.calls:
            return self.calls[name](self, arguments)
        if name in VECTOR_OPERATORS:
            return self._of_vector_operator(name, arguments)
        self._check_call(name, len(arguments))
        if name == "if":
            return self._of_if(*arguments)
        if name in ("min", "max", "mod", "abs"):
            return self._shared_by(arguments, "compare")
        if name in ("atan2", "sign"):
            self._shared_by(arguments, "compare")
            return NUMBER

        (argument,) = arguments
        if name in _ROOT_POWERS:
            radicand = self.quantity(argument)
            if radicand is None:
                return None
            return radicand.power(_ROOT_POWERS[name])
        if name in ("log", "log10"):
            self.quantity(argument)  # log(a) - log(b) is sound, so a unit inside is let pass
        else:
            self._check_pure_number(argument, f"the argument of {name}")
        return NUMBER

    def _of_vector_operator(self, name: str, arguments: tuple[Node, ...]) -> Dimension | None:
        factors = tuple(argument for argument in arguments if not isinstance(argument, Word))
        dimension = self._of_product(Product(factors))
        if name == UNIT_VECTOR:
            return NUMBER
        return dimension

    def _check_call(self, name: str, count: int) -> None:
        """Refuses a function that we do not know, or the wrong number of arguments."""
        if name not in FUNCTIONS and name not in ARITIES:
            raise unknown_function(name, self.calls)
        arity = ARITIES.get(name, _ONE_ARGUMENT)
        if not arity.least <= count <= arity.most:
            noun = "argument" if arity.least == 1 else "arguments"
            raise ExpressionError(f"{name} takes {arity.least} {noun}, not {count}.")

    def _of_if(self, condition: Node, then: Node, otherwise: Node) -> DimensionOrKind:
        """The two branches must agree, unless the condition is fixed."""
        self.condition(condition)
        is_met = self.number(condition)
        if is_met is None:
            return self._shared_by((then, otherwise), "choose between")
        if is_met:
            return self.of(then)
        return self.of(otherwise)


def _with_exact_thirds(exponent: float) -> float:
    """A typed 0.333 stands for a third, and likewise up to 8/3."""
    if abs(exponent) >= 3:
        return exponent
    thirds = round(3 * exponent)
    is_near_thirds = 0 < abs(3 * exponent - thirds) < 0.011
    if is_near_thirds and thirds % 3 != 0:
        return thirds / 3
    return exponent


def _quoted(node: Node) -> str:
    """A term as a message quotes it: short, and without its sign."""
    if isinstance(node, Negative):
        node = node.operand
    return to_text(node)[:60]
