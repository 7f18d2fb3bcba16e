"""Writing a formula in vectors as formulas in their Cartesian components.

The components of r are the scalars `r[x]`, `r[y]` and `r[z]`. A function of a vector, such as V(r), is a
function of its size, and that variable keeps the vector's own name.
"""

from collections.abc import Sequence

from ...errors import ExpressionError
from ..calculus.differentiation import plus, times
from ..calculus.operators import AVERAGE, DERIVATIVE, PARTIAL, VALUE_AT, value_at
from ..tree import (
    ONE,
    TWO,
    ZERO,
    Call,
    Comparison,
    Logic,
    Name,
    Negative,
    Node,
    Number,
    Power,
    Quotient,
    Sum,
    children,
    difference,
    names_in,
    rewrite,
    size_written_out,
    with_children,
)
from .names import VectorNames
from .operators import ARROWED, CROSS_PRODUCT, DOT_PRODUCT, HAT, ON_EACH_AXIS, UNIT_VECTOR, arrowed, size_of

AXES = "xyz"
Components = tuple[Node, ...]  # three for a vector, and one for a scalar

_MOST_NODES = 1000
_ALONG_AXES: dict[str, Components] = {
    "x_hat": (ONE, ZERO, ZERO),
    "y_hat": (ZERO, ONE, ZERO),
    "z_hat": (ZERO, ZERO, ONE),
}


def component_names(symbol: str) -> list[str]:
    return [f"{symbol}[{axis}]" for axis in AXES]


def components_of(tree: Node, vectors: VectorNames) -> Components:
    """For a tree whose kinds are sorted. Derivatives stay as they are written, to be worked out afterwards."""
    match tree:
        case Name():
            return (_of_scalar_name(tree, vectors),)
        case Call(function, (Name(name),)) if function == ARROWED:
            return _of_vector_name(name, vectors)
        case Call(function, (operand, Name(variable), last)) if function in (DERIVATIVE, PARTIAL, VALUE_AT):
            return _of_calculus(function, operand, variable, last, vectors)
        case Power(Call("abs", (inside,)), Number(value) as exponent) if value % 2 == 0:
            return (_even_power(components_of(inside, vectors), exponent),)
    parts = [components_of(child, vectors) for child in children(tree)]
    if all(len(part) == 1 for part in parts):
        return (with_children(tree, tuple(part[0] for part in parts)),)
    if isinstance(tree, Call) and tree.function != AVERAGE:
        return _of_operator(tree.function, [in_three(part) for part in parts])
    # What is left is linear, so each axis stands alone. A scalar factor goes with each.
    return tuple(with_children(tree, on_axis) for on_axis in zip(*map(in_three, parts), strict=True))


def term_by_term(tree: Node, vectors: VectorNames) -> Node:
    """One tree, in which each term that is a vector holds its components. So a sum keeps its shape."""
    if not vectors:
        return tree
    if isinstance(tree, Sum | Negative | Comparison | Logic):
        return with_children(tree, tuple(term_by_term(child, vectors) for child in children(tree)))
    components = components_of(tree, vectors)
    if size_written_out(components[0]) > _MOST_NODES:
        raise ExpressionError("This has too many products of vectors for us to work through. Simplify it.")
    if len(components) == 1:
        return components[0]
    return Call(ON_EACH_AXIS, components)


def in_three(components: Components) -> Components:
    """A scalar, once for each axis."""
    if len(components) == 1:
        return components * len(AXES)
    return components


def _of_scalar_name(name: Name, vectors: VectorNames) -> Node:
    rate = vectors.varying.rate_named(name.name)
    if rate and rate.variable in vectors:
        return value_at(name, rate.variable, _size(_of_vector_name(rate.variable, vectors)))
    return name


def _of_vector_name(name: str, vectors: VectorNames) -> Components:
    if name in _ALONG_AXES:
        return _ALONG_AXES[name]
    symbol = vectors.symbol_of[name]
    marks = name.removeprefix(symbol)  # its dots, primes or bar
    components = tuple(Name(component + marks) for component in component_names(symbol))
    if name.endswith(HAT):
        return _unit_vector(components)
    return components


def _of_calculus(function: str, operand: Node, variable: str, last: Node, vectors: VectorNames) -> Components:
    """A derivative, whose `last` argument is its order, or a value at the point `last`."""
    (last,) = components_of(last, vectors)
    if variable not in vectors:
        return tuple(Call(function, (part, Name(variable), last)) for part in components_of(operand, vectors))
    call = Call(function, (_in_size_of(variable, operand, vectors), Name(variable), last))
    if function == VALUE_AT:
        return (call,)
    return (value_at(call, variable, _size(_of_vector_name(variable, vectors))),)


def _in_size_of(variable: str, operand: Node, vectors: VectorNames) -> Node:
    """A scalar function of |r|, with the plain variable r in that place."""
    size = size_of(arrowed(Name(variable)))

    def lowered(node: Node) -> Node | None:
        if node == size:
            return Name(variable)
        if not isinstance(node, Call) or node.function not in (ARROWED, "abs", DOT_PRODUCT):
            return None
        first, *others = components_of(node, vectors)
        if others or variable in names_in(node):
            raise ExpressionError(
                f"A derivative by {variable} is one by its size, so it needs a scalar function of |{variable}|."
            )
        return first

    return rewrite(operand, lowered)


def _of_operator(function: str, vectors: Sequence[Components]) -> Components:
    if function == CROSS_PRODUCT:
        return _cross(*vectors)
    if function == DOT_PRODUCT:
        return (dot(*vectors),)
    if function == UNIT_VECTOR:
        return _unit_vector(*vectors)
    assert function == "abs", function
    return (_size(*vectors),)


def dot(a: Components, b: Components) -> Node:
    """a · b = a_x b_x + a_y b_y + a_z b_z."""
    return plus([times(one, other) for one, other in zip(a, b, strict=True)])


def _cross(a: Components, b: Components) -> Components:
    """(a × b)_x = a_y b_z - a_z b_y, and so on in cyclic order."""
    return tuple(difference(times(a[i], b[j]), times(a[j], b[i])) for i, j in ((1, 2), (2, 0), (0, 1)))


def _size(a: Components) -> Node:
    return Call("sqrt", (dot(a, a),))


def _unit_vector(a: Components) -> Components:
    size = _size(a)
    return tuple(Quotient(component, size) for component in a)


def _even_power(a: Components, exponent: Number) -> Node:
    """|a|ⁿ = (a · a)^(n/2), which has a derivative even where a is zero."""
    if len(a) == 1:
        return Power(a[0], exponent)
    if exponent == TWO:
        return dot(a, a)
    return Power(dot(a, a), Number(exponent.value / 2))
