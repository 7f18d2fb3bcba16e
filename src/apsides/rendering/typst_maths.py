"""The LaTeX that specs may use, as Typst maths.

The list of commands is short and closed, so a direct translation can be exact, with no general converter
to trust.
"""

import re
from functools import lru_cache

from ..expressions.printing.maths import BIG_SIZES, FRACTIONS, OPERATORS, SIGNS, TOKEN

# Where the sign that TeX prints differs from the one that we use in plain text.
_SIGNS = SIGNS | {
    "epsilon": "ϵ",
    "phi": "ϕ",
    "vartheta": "ϑ",
    "varrho": "ϱ",
    "odot": "⊙",
    "circ": "∘",
    "cdot": "⋅",
    "hbar": "ℏ",
    "imath": "𝚤",
    "jmath": "𝚥",
}
_SPACES = {
    ",": "thin",
    ":": "med",
    ";": "thick",
    " ": "space",
    "!": "#h(-0.17em)",
    "quad": "quad",
    "qquad": "wide",
}
_ACCENTS_AND_FONTS = {
    "dot": "dot({})",
    "ddot": "dot.double({})",
    "hat": "hat({})",
    "vec": "arrow({})",
    "bar": "macron({})",
    "tilde": "tilde({})",
    "overline": "overline({})",
    "mathrm": "upright({})",
    "mathbf": "upright(bold({}))",
    "boldsymbol": "bold({})",
    "mathcal": "cal({})",
    "mathit": "italic({})",
    "mathbb": "bb({})",
    "mathsf": "upright(sans({}))",
    "mathtt": "mono({})",
    "mathfrak": "frak({})",
    "dddot": "dot.triple({})",
    "check": "caron({})",
    "underline": "underline({})",
    "overrightarrow": "arrow({})",
    "phantom": "std.hide({})",
}
_STACKS = {
    "overset": "attach(limits({1}),t:{0})",
    "underset": "attach(limits({1}),b:{0})",
    "binom": "binom({0},{1})",
}
_BIG_HEIGHTS = {"big": 1.2, "Big": 1.8, "bigg": 2.4, "Bigg": 3.0}  # in em
_BRACKET_CLASSES = {"l": "opening", "r": "closing"}
_BOXED = '#box(stroke:0.4pt,inset:3pt,text(top-edge:"bounds",bottom-edge:"bounds",$display({})$))/**/'
_FRACTION_SIZES = {"frac": "{}", "tfrac": "inline({})", "dfrac": "display({})"}
_NOTHING = "zws"  # a space of no width, for where Typst needs something
_END_OF_ROW = "\\\\"

_CONTROL_CHARACTER = re.compile(r"[\x00-\x1f]")
_STARTS_WITH_WORD = re.compile(r"(?!_)[\w#]")
_ENDS_WITH_WORD = re.compile(r"[\w)]$")
_FINAL_SUBSCRIPT = re.compile(
    r"""
    _ \(
    (?: [^()] | \( [^()]* \) )*   # it may hold brackets, one deep
    \) $
    """,
    re.VERBOSE,
)


def typst_string(text: str) -> str:
    """A Typst string literal, in which nothing is markup."""
    text = _CONTROL_CHARACTER.sub(" ", text)
    text = text.replace("\\", "\\\\").replace('"', '\\"')
    return f'"{text}"'


@lru_cache(maxsize=8192)
def to_typst(latex: str) -> str:
    """LaTeX maths as Typst maths, both without their dollars."""
    return _TypstTranslator(TOKEN.findall(latex.lstrip())).up_to()


def _character(char: str) -> str:
    """A character, with a backslash if Typst might give it a meaning of its own."""
    if char.isascii() and not char.isalnum() and char not in "+-='":
        return "\\" + char
    return char


def _joined(typst: str, piece: str) -> str:
    """Typst maths with one more piece at its end."""
    if piece == "'" and (subscript := _FINAL_SUBSCRIPT.search(typst)):
        # After the subscript, Typst would put the prime on it.
        return typst[: subscript.start()] + "'" + subscript[0]
    if not typst and piece.startswith(("^", "_", "'")):
        return _NOTHING + piece
    # A space beside a bar or a string would show, so only words are kept apart.
    if _STARTS_WITH_WORD.match(piece) and _ENDS_WITH_WORD.search(typst):
        return f"{typst} {piece}"
    return typst + piece


class _TypstTranslator:
    """Reads LaTeX tokens from left to right. Each method takes what it names, and returns it as Typst."""

    def __init__(self, tokens: list[str]) -> None:
        self.waiting = tokens[::-1]  # the next token is last, where it is quick to take
        self.length = len(tokens)

    def peek(self, ahead: int = 0) -> str:
        """A token still to come, or "" beyond the end."""
        if ahead < len(self.waiting):
            return self.waiting[-1 - ahead]
        return ""

    def take(self) -> str:
        """The next token, or "" at the end."""
        if self.waiting:
            return self.waiting.pop()
        return ""

    def skip_spaces(self) -> None:
        while self.waiting and self.waiting[-1].isspace():
            self.waiting.pop()

    def up_to(self, *closing: str) -> str:
        """All before a closing token, which is left for the caller."""
        typst = ""
        self.skip_spaces()
        while self.waiting and self.waiting[-1] not in closing:
            typst = _joined(typst, self.piece())
            self.skip_spaces()
        return typst

    def group(self, closing: str) -> str:
        """All before a closing token, which is dropped."""
        typst = self.up_to(closing)
        self.take()
        return typst

    def argument(self) -> str:
        """A command's argument. As in TeX, that of x^23 is the 2 alone."""
        self.skip_spaces()
        if not self.waiting:
            return _NOTHING
        if self.peek().isdigit():
            return self.take()
        return self.piece() or _NOTHING

    def piece(self) -> str:
        """One character, number, group in braces, or command with its arguments."""
        token = self.take()
        if token == "{":
            return self.group("}")
        if token in ("^", "_"):
            return self.script(token)
        if token.isdigit():
            return self.number(token)
        if token.startswith("\\"):
            return self.command(token[1:])
        if token == "&":
            return "&"
        if token == "~":
            return "space"
        return _character(token)

    def script(self, sign: str) -> str:
        """A superscript or a subscript."""
        script = self.argument()
        if sign == "^" and script == "∘":
            return "degree"
        return f"{sign}({script})"

    def number(self, first_digit: str) -> str:
        number = first_digit + self.digits()
        if self.peek() == "." and self.peek(1).isdigit():
            number += self.take() + self.digits()
        return number

    def digits(self) -> str:
        digits = ""
        while self.peek().isdigit():
            digits += self.take()
        return digits

    def command(self, name: str) -> str:
        if name in FRACTIONS:
            return _FRACTION_SIZES[name].format(f"frac({self.argument()},{self.argument()})")
        if name in _STACKS:
            return _STACKS[name].format(self.argument(), self.argument())
        if name == "boxed":
            return _BOXED.format(self.argument())
        if name in ("underbrace", "overbrace"):
            return self.brace(name)
        if name in BIG_SIZES:
            return self.big_bracket(name)
        if name == "sqrt":
            return self.root()
        if name in _ACCENTS_AND_FONTS:
            return _ACCENTS_AND_FONTS[name].format(self.argument())
        if name in ("text", "textrm"):
            return f"upright({self.words()})"
        if name == "operatorname":
            return f"op({self.words()})"
        if name == "left":
            return self.stretched_brackets()
        if name.startswith("begin"):
            return self.environment(name.removeprefix("begin{").removesuffix("}"))
        return _command_without_arguments(name)

    def brace(self, name: str) -> str:
        """A brace under or over some maths, with its label."""
        spanned = self.argument()
        self.skip_spaces()
        if self.peek() != ("_" if name == "underbrace" else "^"):
            return f"{name}({spanned})"
        self.take()
        return f"{name}({spanned},{self.argument()})"

    def big_bracket(self, size: str) -> str:
        bracket = self.bracket()
        if not bracket:
            return ""
        kind = _BRACKET_CLASSES.get(size[-1], "normal")
        return f'class("{kind}",stretch({bracket},size:#{_BIG_HEIGHTS[size.rstrip("lr")]}em))'

    def root(self) -> str:
        degree = ""
        if self.peek() == "[":
            self.take()
            degree = self.group("]")
        if degree:
            return f"root({degree},{self.argument()})"
        return f"sqrt({self.argument()})"

    def words(self) -> str:
        r"""The argument of a command such as \text, as a string."""
        self.skip_spaces()
        first = self.take()
        if not self.waiting:
            return typst_string("")
        if first != "{":
            return typst_string(first)
        words = ""
        depth = 1
        while self.waiting and depth > 0:
            token = self.take()
            if token == "{":
                depth += 1
            elif token == "}":
                depth -= 1
            elif token.startswith("\\"):
                words += SIGNS.get(token[1:], " ")
            else:
                words += token
        return typst_string(words)

    def stretched_brackets(self) -> str:
        r"""All from a \left to its \right."""
        opening = self.bracket()
        inside = self.group(r"\right")
        closing = self.bracket()
        return f"lr({opening}{inside}{closing})"

    def bracket(self) -> str:
        """In LaTeX, a full stop stands for no bracket."""
        bracket = self.argument()
        if bracket == _character("."):
            return ""
        return bracket

    def environment(self, name: str) -> str:
        """A matrix, a list of cases, or aligned equations."""
        starts_maths = len(self.waiting) == self.length - 1
        rows = self.rows(end=f"\\end{{{name}}}")
        if name in ("matrix", "pmatrix"):
            matrix = ";".join(",".join(cell or _NOTHING for cell in row) for row in rows)
            return f"mat({matrix})" if name == "pmatrix" else f"mat(delim:#none,{matrix})"
        if name == "cases":
            cases = ",".join(" & quad ".join(row) for row in rows)
            return f"cases({cases})"
        for row in rows:
            row[2::2] = [
                f"quad {cell}" for cell in row[2::2]
            ]  # a gap between equations that stand side by side
        self.skip_spaces()
        if starts_maths and not self.waiting:
            return " \\ ".join(" & ".join(row) for row in rows)
        # Beside other maths, the rows must be one block.
        lines = [
            " & ".join(f"display({cell or _NOTHING})" for cell in _with_spaced_relations(row)) for row in rows
        ]
        return f"mat(delim:#none,row-gap:#0.5em,{';'.join(lines)})"

    def rows(self, end: str) -> list[list[str]]:
        """The cells of an environment, row by row."""
        rows = []
        while self.waiting:
            cells = [self.up_to("&", _END_OF_ROW, end)]
            while (separator := self.take()) == "&":
                cells.append(self.up_to("&", _END_OF_ROW, end))
            rows.append(cells)
            if separator == end:
                break
        return rows


def _with_spaced_relations(cells: list[str]) -> list[str]:
    """A sign at the start of a cell has its usual space only if something stands before it."""
    return [cells[0], *(f"{_NOTHING} {cell}" for cell in cells[1:])]


def _command_without_arguments(name: str) -> str:
    r"""An operator, a line break, a space or a sign. \displaystyle gives nothing."""
    if name in OPERATORS:
        return name
    if name == "\\":
        return "\\ "
    if name in _SPACES:
        return _SPACES[name]
    return _character(_SIGNS.get(name, ""))
