"""The commands of the physics and braket packages."""

from ....expressions.greek import LETTERS, VARIANTS
from . import siunitx
from .expanding import Rule, around, fixed
from .reading import LatexReader, is_word_command

_CLOSING = {"(": ")", "[": "]", "|": "|"}
_NABLA = r"\boldsymbol{\nabla}"
_UPRIGHT_D = r"\mathrm{d}"


def _between(opening: str, inside: str, closing: str) -> str:
    if is_word_command(opening):
        opening += " "
    return rf"\left{opening}{inside}\right{closing}"


def _bracketed(opening: str, closing: str, *, count: int = 1) -> Rule:
    """For a command that puts its arguments in brackets, with commas between."""

    def rule(reader: LatexReader) -> str:
        reader.accept("*")
        return _between(opening, ", ".join(reader.argument() for _ in range(count)), closing)

    return rule


def _derivative(sign: str) -> Rule:
    r"""`\dv{x}{t}`, `\dv[2]{x}{t}`, `\dv{t}`, `\pdv{f}{x}{y}`, and with a star on one line."""

    def rule(reader: LatexReader) -> str:
        is_flat = reader.accept("*")
        order = reader.option()
        function = reader.argument()
        variable = reader.further_argument()
        if variable is None:
            function, variable = "", function
        power = f"^{{{order}}}" if order else ""
        below = f"{sign}{{{variable}}}{power}"
        if sign == r"\partial" and reader.next_is("{"):
            power = "^{2}"
            below = rf"{sign}{{{variable}}}\,{sign}{{{reader.argument()}}}"
        above = f"{sign}{power}{{{function}}}"
        if is_flat:
            return f"{above}/{below}"
        return rf"\frac{{{above}}}{{{below}}}"

    return rule


def _differential(reader: LatexReader) -> str:
    r"""`\dd x`, `\dd{x}` or `\dd[3]{x}`. The x is left where it stands."""
    if reader.next_is("["):
        return f"{_UPRIGHT_D}^{{{reader.option()}}}"
    return _UPRIGHT_D


def _bold(reader: LatexReader) -> str:
    """A vector is upright, unless it has a star or is Greek, which has no upright bold in LaTeX."""
    has_star = reader.accept("*")
    letter = reader.argument()
    is_greek = any(f"\\{name}" in letter for name in (*LETTERS, *VARIANTS, "nabla"))
    if has_star or is_greek:
        return rf"\boldsymbol{{{letter}}}"
    return rf"\mathbf{{{letter}}}"


def _quantity(reader: LatexReader) -> str:
    r"""`\qty` is brackets that grow in one package, and a number with its unit in the other."""
    opening = reader.peek()
    if opening in _CLOSING:
        reader.accept(opening)
        inside = reader.up_to(_CLOSING[opening], opening)
        if opening == "[" and reader.next_is("{"):
            reader.put_back(f"[{inside}]")
            return siunitx.number_and_unit(reader)
        return _between(opening, inside, _CLOSING[opening])
    inside = reader.argument()
    if reader.peek() == "{":
        reader.put_back(f"{{{inside}}}")
        return siunitx.number_and_unit(reader)
    return _between(r"\{", inside, r"\}")


def _evaluated(reader: LatexReader) -> str:
    r"""`\eval{x}_0^1`, `\eval(x|_0^1` or `\eval[x|_0^1`."""
    reader.accept("*")
    for opening in "([":
        if reader.accept(opening):
            return _between(opening, reader.up_to("|"), "|")
    return _between(".", reader.argument(), "|")


def _angled(*pieces: str) -> str:
    return _between(r"\langle", "|".join(pieces), r"\rangle")


def _average(reader: LatexReader) -> str:
    reader.accept("*")
    quantity = reader.argument()
    if reader.next_is("{"):
        state = reader.argument()
        return _angled(state, quantity, state)
    return _angled(quantity)


def _inner_product(reader: LatexReader) -> str:
    reader.accept("*")
    first = reader.argument()
    if reader.next_is("{"):
        return _angled(first, reader.argument())
    if "|" in first:
        return _angled(first)
    return _angled(first, first)


def _matrix(reader: LatexReader) -> str:
    r"""`\mqty(a & b \\ c & d)`, in the brackets that it is written with."""
    opening = reader.peek()
    if opening not in _CLOSING:
        return rf"\begin{{matrix}}{reader.argument()}\end{{matrix}}"
    reader.accept(opening)
    rows = reader.up_to(_CLOSING[opening], opening)
    return _between(opening, rf"\begin{{matrix}}{rows}\end{{matrix}}", _CLOSING[opening])


RULES: dict[str, Rule] = {
    r"\dv": _derivative(_UPRIGHT_D),
    r"\odv": _derivative(_UPRIGHT_D),
    r"\derivative": _derivative(_UPRIGHT_D),
    r"\pdv": _derivative(r"\partial"),
    r"\partialderivative": _derivative(r"\partial"),
    r"\fdv": _derivative(r"\delta"),
    r"\dd": _differential,
    r"\vb": _bold,
    r"\va": lambda reader: rf"\vec{{{_bold(reader)}}}",
    r"\vu": lambda reader: rf"\hat{{{_bold(reader)}}}",
    r"\grad": fixed(_NABLA),
    r"\gradient": fixed(_NABLA),
    r"\divergence": fixed(rf"{_NABLA} \cdot "),
    r"\curl": fixed(rf"{_NABLA} \times "),
    r"\laplacian": fixed(r"\nabla^{2}"),
    r"\cross": fixed(r"\times "),
    r"\cp": fixed(r"\times "),
    r"\vdot": fixed(r"\cdot "),
    r"\abs": _bracketed("|", "|"),
    r"\norm": _bracketed(r"\|", r"\|"),
    r"\pqty": _bracketed("(", ")"),
    r"\bqty": _bracketed("[", "]"),
    r"\Bqty": _bracketed(r"\{", r"\}"),
    r"\vqty": _bracketed("|", "|"),
    r"\comm": _bracketed("[", "]", count=2),
    r"\pb": _bracketed(r"\{", r"\}", count=2),
    r"\bra": _bracketed(r"\langle", "|"),
    r"\ket": _bracketed("|", r"\rangle"),
    r"\braket": _inner_product,
    r"\expval": _average,
    r"\ev": _average,
    r"\qty": _quantity,
    r"\eval": _evaluated,
    r"\order": around(r"\mathcal{O}\left(", r"\right)"),
    r"\mqty": _matrix,
    r"\pmqty": around(r"\begin{pmatrix}", r"\end{pmatrix}"),
    r"\qq": around(r"\quad\text{", r"}\quad "),
    r"\qand": fixed(r"\quad\text{and}\quad "),
    r"\qc": fixed(r",\quad "),
}
