"""A tree as LaTeX."""

import re
from functools import lru_cache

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
)

_COMMANDS = {spelling: "\\" + name for name, letter in LETTERS.items() for spelling in (name, letter)}
_COMMANDS |= {"inf": r"\infty", "sun": r"\odot", "earth": r"\oplus"}
_SIGNS = {"<=": r"\le", ">=": r"\ge", "!=": r"\ne"}
_ESCAPES = {char: "\\" + char for char in "#$%&_{}"} | {"\\": "/", "^": " ", "~": " "}


def text_latex(text: str) -> str:
    """Any text, upright and harmless inside maths."""
    return r"\text{" + "".join(_ESCAPES.get(char, char) for char in text) + "}"


def with_decimal_sign(latex: str, decimal: str | None) -> str:
    """With decimal commas, where those are in use and a point would seem to group thousands."""
    if decimal == "comma" and re.search(r"(?<!\d)[1-9]\d{0,2}\.\d{3}(?!\d)", latex):
        return re.sub(r"(?<=\d)\.(?=\d)", "{,}", latex)
    return latex


@lru_cache(maxsize=1024)
def name_latex(name: str) -> str:
    stem, *marks = name.rpartition(".")[2].strip("_").split("_")
    if not marks and (numbered := re.fullmatch(r"(\D+)(\d+)", stem)):
        stem, marks = numbered[1], [numbered[2]]
    latex = _word_latex(stem)
    if marks and marks[-1] in ("dot", "ddot", "hat"):
        latex = rf"\{marks.pop()}{{{latex}}}"
    return latex + (f"_{{{','.join(map(_word_latex, marks))}}}" if marks else "")


def _word_latex(word: str) -> str:
    return _COMMANDS.get(word) or (word if len(word) <= 1 or word.isdigit() else rf"\mathrm{{{word}}}")


def to_latex(node: Node, *, small: bool = False) -> str:
    """`small` is for exponents, where a fraction takes a slash."""
    match node:
        case Number(value, text):
            if text.isdigit():
                return text
            return (Numeral.as_typed(text) if text else Numeral.shortest(value)).latex
        case Name(name):
            return name_latex(name)
        case Constant(name):
            return {"pi": r"\pi", "e": r"\mathrm{e}", "inf": r"\infty"}[name]
        case Word(text):
            return text_latex(text)
        case Measure(magnitude, unit):
            return unit.latex_with(_factor(magnitude, small))
        case Negative(operand):
            return "-" + _factor(operand, small)
        case Sum((first, *terms)):
            latex = to_latex(first, small=small)
            for term in terms:
                latex += (
                    f" - {_factor(term.operand, small)}"
                    if isinstance(term, Negative)
                    else f" + {_factor(term, small)}"
                )
            return latex
        case Product(factors):
            return _product(factors, small)
        case Quotient(numerator, denominator) if small:
            below = (
                _bracketed(denominator)
                if isinstance(denominator, Product | Quotient)
                else _factor(denominator, small)
            )
            return f"{_factor(numerator, small)}/{below}"
        case Quotient(numerator, denominator):
            return rf"\frac{{{to_latex(numerator)}}}{{{to_latex(denominator)}}}"
        case Power(Call(name, (argument,)), Number() as power) if name in (
            "sin",
            "cos",
            "tan",
            "sinh",
            "cosh",
        ):
            return rf"\{name}^{{{to_latex(power)}}}{_argument(argument, small)}"
        case Power(base, exponent):
            latex = to_latex(base, small=small)
            bare = isinstance(base, Name | Constant) or re.fullmatch(r"[\d.]+", latex)
            return f"{latex if bare else _brackets(latex)}^{{{to_latex(exponent, small=True)}}}"
        case Call(name, arguments):
            return _call(name, arguments, small)
        case Comparison((first, *others), operators):
            links = (f" {_SIGNS.get(s, s)} {to_latex(o)}" for s, o in zip(operators, others, strict=True))
            return to_latex(first) + "".join(links)
        case Logic("not", (operand,)):
            return r"\text{not }" + _bracketed(operand)
        case Logic(word, operands):
            parts = [_bracketed(part) if isinstance(part, Logic) else to_latex(part) for part in operands]
            return rf"\ \text{{{word}}}\ ".join(parts)
    raise AssertionError(f"unsettled reading: {node}")


def _brackets(latex: str) -> str:
    return rf"\left({latex}\right)" if r"\frac" in latex or r"\sqrt" in latex else f"({latex})"


def _bracketed(node: Node) -> str:
    return _brackets(to_latex(node))


def _factor(node: Node, small: bool) -> str:
    latex = to_latex(node, small=small)
    return _brackets(latex) if isinstance(node, Sum | Comparison | Logic) or latex.startswith("-") else latex


def _product(factors: tuple[Node, ...], small: bool) -> str:
    latex = ""
    for before, factor in zip((None, *factors), factors, strict=False):
        own = _bracketed(factor) if small and isinstance(factor, Quotient) else _factor(factor, small)
        call = before.base if isinstance(before, Power) else before
        if before is None:
            joint = ""
        elif (
            own[0].isdigit()
            or isinstance(before, Measure)
            or (isinstance(before, Number) and own.startswith(r"\frac"))
        ):
            joint = r" \times "
        elif isinstance(call, Call) and call.function in FUNCTIONS and FUNCTIONS[call.function].latex:
            joint = " " if isinstance(factor, Call) else r" \cdot "  # or it would join the argument
        else:
            joint = " "
        latex += joint + own
    return latex


def _argument(node: Node, small: bool) -> str:
    latex = to_latex(node, small=small)
    return " " + latex if isinstance(node, Name) else _brackets(latex)


def _call(name: str, arguments: tuple[Node, ...], small: bool) -> str:
    if name == "exp" and arguments[0] in (Number(2), Number(3), Number(4)):
        return rf"\exp({to_latex(arguments[0])})"  # or it would pass for a power of a declared e
    if name == "exp":
        return rf"\mathrm{{e}}^{{{to_latex(arguments[0], small=True)}}}"
    if name in FUNCTIONS and FUNCTIONS[name].latex:
        return FUNCTIONS[name].latex + _argument(arguments[0], small)
    inner = ", ".join(to_latex(argument, small=small) for argument in arguments)
    if name in ("sqrt", "cbrt"):
        return rf"\sqrt{'[3]' if name == 'cbrt' else ''}{{{inner}}}"
    if name == "abs":
        return rf"\left|{inner}\right|"
    return ("K" if name == "elliptic_k" else text_latex(name)) + _brackets(inner)
