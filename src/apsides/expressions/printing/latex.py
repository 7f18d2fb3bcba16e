"""A tree as LaTeX."""

import re
from functools import lru_cache

from ..calculus.operators import AVERAGE, DERIVATIVE, PARTIAL, VALUE_AT
from ..functions import FUNCTIONS
from ..greek import LETTERS
from ..numerals import Numeral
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
    walk,
)
from ..vectors.operators import ARROWED, CROSS_PRODUCT, DOT_PRODUCT, HAT, SIGNED_PRODUCT, UNIT_VECTOR

# The command for a name or a subscript.
_COMMANDS = {
    **{name: "\\" + name for name in LETTERS},
    **{letter: "\\" + name for name, letter in LETTERS.items()},
    "inf": r"\infty",
    "sun": r"\odot",
    "earth": r"\oplus",
}
_CONSTANTS = {"pi": r"\pi", "e": r"\mathrm{e}", "inf": r"\infty"}
_COMPARISON_SIGNS = {"<=": r"\le", ">=": r"\ge", "!=": r"\ne"}
_PRODUCT_SIGNS = {CROSS_PRODUCT: r"\times", DOT_PRODUCT: r"\cdot"}
_ESCAPES = {char: "\\" + char for char in "#$%&_{}"} | {"\\": "/", "^": " ", "~": " "}
_POWER_ON_NAME = ("sin", "cos", "tan", "sinh", "cosh")  # as in sin²θ

_LIKE_THOUSANDS = re.compile(r"(?<!\d)[1-9]\d{0,2}\.\d{3}(?!\d)")  # 1.234
_DECIMAL_POINT = re.compile(r"(?<=\d)\.(?=\d)")
_NUMBERED_NAME = re.compile(r"(\D+)(\d+)")  # r0
_PLAIN_NUMBER = re.compile(r"[\d.]+")


def text_latex(text: str) -> str:
    """Any text, upright and harmless inside maths."""
    escaped = "".join(_ESCAPES.get(char, char) for char in text)
    return rf"\text{{{escaped}}}"


def with_decimal_sign(latex: str, decimal: str | None) -> str:
    """With decimal commas, where those are in use and a point would seem to group thousands."""
    if decimal == "comma" and _LIKE_THOUSANDS.search(latex):
        return _DECIMAL_POINT.sub("{,}", latex)
    return latex


@lru_cache(maxsize=1024)
def name_latex(name: str, *, is_vector: bool = False) -> str:
    r"""A name as a symbol: `theta_0_dot` is `\dot{\theta}_{0}`. Of `orbit.r_min`, only `r_min` shows."""
    if name.endswith("'"):
        return name_latex(name[:-1], is_vector=is_vector) + "'"
    _, _, last_part = name.rpartition(".")
    stem, *subscripts = last_part.strip("_").split("_")
    if not subscripts and (numbered := _NUMBERED_NAME.fullmatch(stem)):
        stem = numbered[1]
        subscripts = [numbered[2]]
    latex = _word_latex(stem)
    if is_vector:
        latex = rf"\mathbf{{{latex}}}" if len(latex) == 1 else rf"\boldsymbol{{{latex}}}"
    if subscripts and subscripts[-1] in ("dot", "ddot", "dddot", "hat", "bar"):
        accent = subscripts.pop()
        latex = rf"\{accent}{{{latex}}}"
    if subscripts:
        latex += "_{" + ",".join(map(_word_latex, subscripts)) + "}"
    return latex


def _word_latex(word: str) -> str:
    """One part of a name. A word of several letters is upright."""
    if word in _COMMANDS:
        return _COMMANDS[word]
    if len(word) <= 1 or word.isdigit():
        return word
    return rf"\mathrm{{{word}}}"


def to_latex(node: Node, *, small: bool = False) -> str:
    """The tree as LaTeX. `small` is for exponents, where a fraction takes a slash."""
    match node:
        case Number():
            return _number(node)
        case Name(name):
            return name_latex(name)
        case Constant(name):
            return _CONSTANTS[name]
        case Word(text):
            return text_latex(text)
        case Measure(magnitude, unit):
            return unit.latex_with(_factor(magnitude, small))
        case Negative(operand):
            return "-" + _factor(operand, small)
        case Sum(terms):
            return _sum(terms, small)
        case Product(factors):
            return _product(factors, small)
        case Quotient(numerator, denominator):
            return _quotient(numerator, denominator, small)
        case Power(Call(name, (argument,)), Number() as exponent) if name in _POWER_ON_NAME:
            return rf"\{name}^{{{to_latex(exponent)}}}{_argument(argument, small)}"
        case Power(base, exponent):
            return _power(base, exponent, small)
        case Call(name, arguments):
            return _call(name, arguments, small)
        case Comparison(operands, operators):
            return _comparison(operands, operators)
        case Logic("not", (operand,)):
            return r"\text{not }" + _in_brackets(to_latex(operand))
        case Logic(word, operands):
            return _joined_conditions(word, operands)
    raise AssertionError(f"unsettled reading: {node}")


def _in_brackets(latex: str) -> str:
    """In brackets, which grow round a fraction or a root."""
    if r"\frac" in latex or r"\sqrt" in latex:
        return rf"\left({latex}\right)"
    return f"({latex})"


def _number(number: Number) -> str:
    """With the digits as typed, if it was typed."""
    if number.text.isdigit():
        return number.text
    if number.text:
        return Numeral.as_typed(number.text).latex
    return Numeral.shortest(number.value).latex


def _factor(node: Node, small: bool) -> str:
    """A node with the brackets that it needs in a product, or after a sign."""
    latex = to_latex(node, small=small)
    if isinstance(node, Sum | Comparison | Logic) or latex.startswith("-"):
        return _in_brackets(latex)
    return latex


def _sum(terms: tuple[Node, ...], small: bool) -> str:
    first, *others = terms
    latex = to_latex(first, small=small)
    for term in others:
        if isinstance(term, Negative):
            latex += " - " + _factor(term.operand, small)
        else:
            latex += " + " + _factor(term, small)
    return latex


def _product(factors: tuple[Node, ...], small: bool) -> str:
    latex = ""
    previous = None
    for factor in factors:
        if (small and isinstance(factor, Quotient)) or _is_product_of_vectors(factor):
            factor_latex = _in_brackets(to_latex(factor))
        else:
            factor_latex = _factor(factor, small)
        if previous is not None:
            latex += _times_sign(previous, factor, factor_latex)
        latex += factor_latex
        previous = factor
    return latex


def _times_sign(left: Node, right: Node, right_latex: str) -> str:
    """What stands between two factors: a space, unless that could be misread."""
    like_mixed_number = isinstance(left, Number) and right_latex.startswith(r"\frac")
    if right_latex[0].isdigit() or isinstance(left, Measure) or like_mixed_number:
        return r" \times "
    if isinstance(left, Power):
        left = left.base
    is_symbol = not isinstance(right, Call) or _is_bold(right)
    if isinstance(left, Call) and _prints_by_name(left.function) and is_symbol:
        return r" \cdot "  # or the factor would join the argument
    return " "


def _quotient(numerator: Node, denominator: Node, small: bool) -> str:
    if not small:
        return rf"\frac{{{to_latex(numerator)}}}{{{to_latex(denominator)}}}"
    if isinstance(denominator, Product | Quotient):
        below = _in_brackets(to_latex(denominator))
    else:
        below = _factor(denominator, small)
    return f"{_factor(numerator, small)}/{below}"


def _power(base: Node, exponent: Node, small: bool) -> str:
    latex = to_latex(base, small=small)
    is_enclosed = isinstance(base, Call) and (base.function == AVERAGE or _is_size_of_vector(base))
    if not isinstance(base, Name | Constant) and not is_enclosed and not _PLAIN_NUMBER.fullmatch(latex):
        latex = _in_brackets(latex)
    return f"{latex}^{{{to_latex(exponent, small=True)}}}"


def _prints_by_name(function: str) -> bool:
    """Whether a function prints as its name and then its argument, as sin does and sqrt does not."""
    return function in FUNCTIONS and bool(FUNCTIONS[function].latex)


def _argument(node: Node, small: bool) -> str:
    """What follows a function's name. A lone symbol needs no brackets."""
    latex = to_latex(node, small=small)
    if isinstance(node, Name):
        return " " + latex
    return _in_brackets(latex)


def _call(name: str, arguments: tuple[Node, ...], small: bool) -> str:
    if name in (ARROWED, UNIT_VECTOR):
        return _vector(name, arguments[0])
    if name in (CROSS_PRODUCT, DOT_PRODUCT):
        return f" {_PRODUCT_SIGNS[name]} ".join(_vector_factor(vector, small) for vector in arguments)
    if name == SIGNED_PRODUCT:
        return " ".join(_vector_factor(piece, small) for piece in arguments)
    if name == "exp":
        return _exponential(arguments[0])
    if name == AVERAGE and len(arguments) == 1:
        return rf"\left\langle {to_latex(arguments[0], small=small)}\right\rangle"
    if name in (DERIVATIVE, PARTIAL):
        return _derivative(name, *arguments)
    if name == VALUE_AT:
        return _value_at(*arguments)
    if _prints_by_name(name):
        return FUNCTIONS[name].latex + _argument(arguments[0], small)
    inside = ", ".join(to_latex(argument, small=small) for argument in arguments)
    if name == "sqrt":
        return rf"\sqrt{{{inside}}}"
    if name == "cbrt":
        return rf"\sqrt[3]{{{inside}}}"
    if name == "abs":
        return rf"\left|{inside}\right|"
    if name == "elliptic_k":
        return "K" + _in_brackets(inside)
    return text_latex(name) + _in_brackets(inside)


def _vector(operator: str, name: Node) -> str:
    """In bold, and with its hat if it is a unit vector."""
    if isinstance(name, Call):
        (name,) = name.arguments
    assert isinstance(name, Name)
    hat = HAT if operator == UNIT_VECTOR else ""
    return name_latex(name.name + hat, is_vector=True)


def _vector_factor(node: Node, small: bool) -> str:
    """What stands beside a dot or a cross, or the sign itself."""
    if isinstance(node, Word):
        return _PRODUCT_SIGNS[node.text]
    if _is_product_of_vectors(node):
        return _in_brackets(to_latex(node, small=small))
    return _factor(node, small)


def _is_product_of_vectors(node: Node) -> bool:
    return isinstance(node, Call) and node.function in (CROSS_PRODUCT, DOT_PRODUCT, SIGNED_PRODUCT)


def _is_bold(node: Node) -> bool:
    return isinstance(node, Call) and node.function in (ARROWED, UNIT_VECTOR)


def _is_size_of_vector(call: Call) -> bool:
    return call.function == "abs" and any(map(_is_bold, walk(call)))


def _derivative(operator: str, operand: Node, variable: Node, order: Node) -> str:
    d = "d" if operator == DERIVATIVE else r"\partial"
    power = "" if order == Number(1) else f"^{{{to_latex(order)}}}"
    below = f"{d} {to_latex(variable)}{power}"
    if isinstance(operand, Name) or _is_bold(operand):
        return rf"\frac{{{d}{power} {to_latex(operand)}}}{{{below}}}"
    return rf"\frac{{{d}{power}}}{{{below}}}\left({to_latex(operand)}\right)"


def _value_at(operand: Node, variable: Node, point: Node) -> str:
    if isinstance(operand, Name) or _is_bold(operand):
        return to_latex(operand) + _in_brackets(to_latex(point))
    return rf"\left.{to_latex(operand)}\right|_{{{to_latex(variable)} = {to_latex(point)}}}"


def _exponential(exponent: Node) -> str:
    if exponent in (Number(2), Number(3), Number(4)):
        return rf"\exp({to_latex(exponent)})"  # or it would pass for a power of a declared e
    return rf"\mathrm{{e}}^{{{to_latex(exponent, small=True)}}}"


def _comparison(operands: tuple[Node, ...], operators: tuple[str, ...]) -> str:
    first, *others = operands
    latex = to_latex(first)
    for sign, side in zip(operators, others, strict=True):
        latex += f" {_COMPARISON_SIGNS.get(sign, sign)} {to_latex(side)}"
    return latex


def _joined_conditions(word: str, conditions: tuple[Node, ...]) -> str:
    """Conditions with `and` or `or` between them."""
    parts = []
    for condition in conditions:
        latex = to_latex(condition)
        if isinstance(condition, Logic):
            latex = _in_brackets(latex)
        parts.append(latex)
    return rf"\ \text{{{word}}}\ ".join(parts)
