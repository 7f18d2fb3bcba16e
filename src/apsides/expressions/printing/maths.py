"""The LaTeX that authors may write between dollars, and its Unicode form.

Only listed commands pass. That keeps `\\input` and `\\write18` away from TeX, and keeps every document
within what all our typesetters are tested on.
"""

import re

from ...errors import ExpressionError, did_you_mean
from ..greek import LETTERS, VARIANTS

# fmt: off
SIGNS = {
    **LETTERS, **VARIANTS,
    "times": "×", "cdot": "·", "pm": "±", "mp": "∓", "div": "÷", "le": "≤", "leq": "≤", "ge": "≥", "geq": "≥",
    "ne": "≠", "neq": "≠", "approx": "≈", "simeq": "≃", "sim": "∼", "equiv": "≡", "propto": "∝", "ll": "≪",
    "gg": "≫", "to": "→", "rightarrow": "→", "Rightarrow": "⇒", "implies": "⟹", "Leftrightarrow": "⇔",
    "iff": "⟺", "in": "∈", "cup": "∪", "cap": "∩", "perp": "⊥", "parallel": "∥", "infty": "∞", "partial": "∂",
    "nabla": "∇", "int": "∫", "oint": "∮", "sum": "∑", "prod": "∏", "langle": "⟨", "rangle": "⟩", "odot": "☉",
    "oplus": "⊕", "circ": "°", "prime": "′", "ldots": "…", "dots": "…", "cdots": "⋯", "emptyset": "∅",
    "lesssim": "≲", "gtrsim": "≳", "star": "⋆", "ast": "∗", "lvert": "|", "rvert": "|",
    "{": "{", "}": "}", "%": "%", "&": "&", "#": "#", "_": "_", "$": "$", "|": "‖",
}
SPACES = {",": " ", ";": " ", ":": " ", " ": " ", "!": "", "quad": "  ", "qquad": "   ", "\\": "; "}
OPERATORS = ["sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth",
             "arcsin", "arccos", "arctan", "exp", "ln", "log", "min", "max", "lim"]
ACCENTS = {"dot": "\u0307", "ddot": "\u0308", "hat": "\u0302", "vec": "\u20d7", "bar": "\u0304",
           "tilde": "\u0303", "overline": "\u0305"}
FONTS = ["mathrm", "mathbf", "mathcal", "mathit", "boldsymbol", "text", "textrm", "operatorname"]
FRACTIONS = ["frac", "tfrac", "dfrac"]
SIZES = ["left", "right", "big", "Big", "bigl", "bigr", "Bigl", "Bigr", "displaystyle"]
ENVIRONMENTS = ["aligned", "cases", "pmatrix"]
# fmt: on
COMMANDS = frozenset(
    [*SIGNS, *SPACES, *OPERATORS, *ACCENTS, *FONTS, *FRACTIONS, *SIZES, "sqrt", "begin", "end"]
)

TOKEN = re.compile(r"\\(?:begin|end)\{[^{}]*\}|\\[A-Za-z]+|\\.|.", re.DOTALL)
_AS_COMMANDS = {ord(sign): f"\\{name} " for name, sign in reversed(SIGNS.items()) if not sign.isascii()}
_AS_COMMANDS |= {ord("−"): "-", ord("°"): r"^\circ ", ord("′"): "'", ord("²"): "^2", ord("³"): "^3"}
_RAISED = dict(zip("0123456789-+n°′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ°′", strict=True))
_LOWERED = dict(zip("0123456789☉⊕", "₀₁₂₃₄₅₆₇₈₉☉⊕", strict=True))
_MOST_DEPTH = 30


def checked_maths(latex: str) -> str:
    """The same maths, with Unicode signs as commands. Refuses whatever is not on the list."""
    pieces = re.split(r"(\\text\{[^{}]*\})", latex)
    latex = "".join(p if i % 2 else p.translate(_AS_COMMANDS) for i, p in enumerate(pieces))
    if "^^" in latex:
        raise ExpressionError('"^^" is not allowed in maths. Use braces for a power of a power.')
    depth, tokens = 0, TOKEN.findall(latex)
    for token in tokens:
        name, _, environment = token[1:].partition("{") if len(token) > 2 else (token[1:], "", "")
        if name in ("begin", "end") and environment[:-1] not in ENVIRONMENTS:
            raise ExpressionError(f"{token} is not allowed in maths. Use {', '.join(ENVIRONMENTS)}.")
        if token[0] == "\\" and name not in COMMANDS:
            cure = did_you_mean(token, ["\\" + command for command in COMMANDS if len(command) > 1])
            raise ExpressionError(f"{token} is not one of the LaTeX commands that a spec may use.{cure}")
        depth += (token == "{") - (token == "}")
        if not 0 <= depth <= _MOST_DEPTH:
            break
    if depth:
        raise ExpressionError(
            f"the braces do not match in ${latex.strip()[:60]}$. Close each one that you open."
        )
    return " ".join("".join("\\" + t if t in "%#$" else t for t in tokens).split())


def to_unicode(latex: str) -> str:
    """Maths as a terminal or a plain message can show it: `√(GM/r²)`."""
    text = _Plain(TOKEN.findall(latex)).run()
    return re.sub(r"(?<=[(⟨]) +| +(?=[)⟩,])|(?<= ) +", "", text).strip()


# What would otherwise seem to take only the top of a fraction.
_TAKES_ARGUMENT = re.compile(rf"(?:\d|(?:{'|'.join(OPERATORS)})[⁻¹²³]*) *$")
# What would otherwise seem to take the bottom of a fraction too: (sin θ)/π is not sin θ/π.
_ENDS_IN_ARGUMENT = re.compile(rf"\b(?:{'|'.join(OPERATORS)})[⁻¹²³]* +[^ ()]+$")


def _grouped(text: str, *, below: bool = False) -> str:
    text = text.strip()
    flat = re.sub(r"\([^()]*\)", "x", re.sub(r"\([^()]*\)", "x", text))
    simple = re.fullmatch(r"[\d.]+|√?(?:d?[^\W\d](?:_\w+|[₀-₉☉⊕\u0300-\u036f])*)[⁰¹²³⁴-⁹⁻]*", flat)
    return text if simple or not (below or re.search(r"(?<!^)[-+−/×]", flat)) else f"({text})"


class _Plain:
    def __init__(self, tokens: list[str]) -> None:
        self.tokens = tokens[::-1]

    def run(self, closing: str = "", *, verbatim: bool = False) -> str:
        text = ""
        while self.tokens and self.tokens[-1] != closing:
            first = self.tokens[-1]
            piece = self.tokens.pop() if verbatim and len(first) == 1 else self.piece()
            if first[1:] in FRACTIONS and _TAKES_ARGUMENT.search(text):
                piece = piece if re.fullmatch(r"\([^()]*\)", piece) else f"({piece})"
            elif piece[:1].isalpha() and re.search(r"√[\w.]+$", text):
                text += " "  # √2 A is not √(2A)
            if piece in tuple("^_") or piece[:1] in "⁰¹²³⁴⁵⁶⁷⁸⁹⁻":
                text = text.rstrip() if piece else text
            text += piece
        del self.tokens[-1:]
        return text

    def argument(self, *, verbatim: bool = False) -> str:
        while self.tokens and self.tokens[-1] == " ":
            self.tokens.pop()
        if verbatim and self.tokens[-1:] == ["{"]:
            self.tokens.pop()
            return self.run("}", verbatim=True)
        return self.piece().strip() if self.tokens else ""

    def piece(self) -> str:
        token = self.tokens.pop()
        name = token[1:]
        if token == "{":
            return self.run("}")
        if token in ("^", "_"):
            script, small = (
                self.argument().replace(" ", "").replace("−", "-"),
                _RAISED if token == "^" else _LOWERED,
            )
            if all(char in small for char in script):
                return "".join(small[char] for char in script)
            return token + (
                script if (script.isalnum() and token == "_") or len(script) == 1 else f"({script})"
            )
        if token[0] != "\\":
            return {"-": "−", "~": " ", "&": "", "'": "′"}.get(token, token)
        if name in FRACTIONS:
            above = _grouped(self.argument())
            if _ENDS_IN_ARGUMENT.search(above):
                above = f"({above})"
            fraction = f"{above}/{_grouped(self.argument(), below=True)}"
            following = "".join(self.tokens[-8:][::-1]).replace("\\,", "").lstrip()
            is_factor = re.match(
                r"[\w(]|\\(?!right|quad|qquad|approx|le\b|ge\b|times|\W|text|end|to\b)", following
            )
            return f"({fraction})" if is_factor else fraction
        if name == "sqrt":
            order = self.tokens.pop() and self.run("]") if self.tokens[-1:] == ["["] else ""
            return (
                "".join(_RAISED.get(char, char) for char in order)
                + "√"
                + _grouped(self.argument(), below=True)
            )
        if name in ACCENTS:
            letter = self.argument()
            return letter[:1] + ACCENTS[name] + letter[1:]
        if name in FONTS:
            return self.argument(verbatim=name.startswith("text"))
        if name in SIZES and self.tokens[-1:] == ["."]:
            self.tokens.pop()
        if name in OPERATORS:
            return f" {name}" + ("" if self.tokens[-1:] in (["^"], ["_"], ["("]) else " ")
        return SIGNS.get(name) or SPACES.get(name, "")
