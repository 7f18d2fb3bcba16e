"""The LaTeX that every typesetter of ours is given, and its Unicode form.

Only listed commands pass. That keeps `\\input` and `\\write18` away from TeX, and keeps every document
within what all our typesetters are tested on. `specs.texts.latex` rewrites what authors paste in these commands.
"""

import re
from collections import deque
from collections.abc import Callable
from functools import lru_cache
from itertools import islice

from ...errors import ExpressionError, did_you_mean
from ...regex_later import RegexLater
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
    "leftarrow": "←", "Leftarrow": "⇐", "leftrightarrow": "↔", "longrightarrow": "⟶", "mapsto": "↦",
    "uparrow": "↑", "downarrow": "↓", "wedge": "∧", "vee": "∨", "otimes": "⊗", "bullet": "∙", "dagger": "†",
    "cong": "≅", "doteq": "≐", "mid": "∣", "notin": "∉", "subset": "⊂", "subseteq": "⊆", "setminus": "∖",
    "forall": "∀", "exists": "∃", "therefore": "∴", "because": "∵", "angle": "∠", "triangle": "△", "top": "⊤",
    "iint": "∬", "iiint": "∭", "vdots": "⋮", "ddots": "⋱", "lfloor": "⌊", "rfloor": "⌋", "lceil": "⌈",
    "rceil": "⌉", "varpi": "ϖ", "Upsilon": "Υ", "imath": "ı", "jmath": "ȷ",
    "{": "{", "}": "}", "%": "%", "&": "&", "#": "#", "_": "_", "$": "$", "|": "‖",
}
SPACES = {",": " ", ";": " ", ":": " ", " ": " ", "!": "", "quad": "  ", "qquad": "   ", "\\": "; "}
OPERATORS = ["sin", "cos", "tan", "cot", "sec", "csc", "sinh", "cosh", "tanh", "coth",
             "arcsin", "arccos", "arctan", "exp", "ln", "log", "min", "max", "lim"]
ACCENTS = {"dot": "\u0307", "ddot": "\u0308", "hat": "\u0302", "vec": "\u20d7", "bar": "\u0304",
           "tilde": "\u0303", "overline": "\u0305", "dddot": "\u20db", "check": "\u030c",
           "underline": "\u0332", "overrightarrow": "\u20d7"}
FONTS = ["mathrm", "mathbf", "mathcal", "mathit", "mathbb", "mathsf", "mathtt", "mathfrak",
         "boldsymbol", "text", "textrm", "operatorname"]
FRACTIONS = ["frac", "tfrac", "dfrac"]
FRAMES = ["boxed", "underbrace", "overbrace", "phantom"]  # each has one argument
STACKS = ["overset", "underset", "binom"]  # each has two
BIG_SIZES = [size + side for size in ("big", "Big", "bigg", "Bigg") for side in ("", "l", "r")]
SIZES = ["left", "right", *BIG_SIZES, "displaystyle"]
ENVIRONMENTS = ["aligned", "gathered", "cases", "matrix", "pmatrix"]
# fmt: on
COMMANDS = frozenset(
    [
        *SIGNS,
        *SPACES,
        *OPERATORS,
        *ACCENTS,
        *FONTS,
        *FRACTIONS,
        *FRAMES,
        *STACKS,
        *SIZES,
        "sqrt",
        "begin",
        "end",
    ]
)

TOKEN = RegexLater(
    r"\\(?:begin|end)\{[^{}]*\}"  # the start or the end of an environment
    r"|\\[A-Za-z]+|\\."  # a command
    r"|.",
    re.DOTALL,
)

# Checking

_TEXT = RegexLater(r"(\\text\{[^{}]*\})")
# Reversed, so that a sign with several commands takes the first.
_AS_COMMANDS = {ord(sign): f"\\{name} " for name, sign in reversed(SIGNS.items()) if not sign.isascii()}
_AS_COMMANDS |= {ord("−"): "-", ord("°"): r"^\circ ", ord("′"): "'", ord("²"): "^2", ord("³"): "^3"}
_ESCAPED = {"%": r"\%", "#": r"\#", "$": r"\$"}
_MOST_BRACES = 30


@lru_cache(maxsize=4096)
def checked_maths(latex: str) -> str:
    """The same maths, with Unicode signs as commands. Refuses whatever is not on the list."""
    latex = _with_signs_as_commands(latex)
    if "^^" in latex:
        raise ExpressionError('"^^" is not allowed in maths. Use braces for a power of a power.')
    tokens = TOKEN.findall(latex)
    open_braces = 0
    for token in tokens:
        if token.startswith("\\"):
            _check_command(token)
        elif token == "{":
            open_braces += 1
        elif token == "}":
            open_braces -= 1
        if not 0 <= open_braces <= _MOST_BRACES:
            break
    if open_braces:
        raise ExpressionError(
            f"the braces do not match in ${latex.strip()[:60]}$. Close each one that you open."
        )
    escaped = "".join([_ESCAPED.get(token, token) for token in tokens])
    return " ".join(escaped.split())


def _with_signs_as_commands(latex: str) -> str:
    """Turns each Unicode sign into its command, except inside `\\text`."""
    pieces = _TEXT.split(latex)  # maths and text by turns
    pieces[::2] = [maths.translate(_AS_COMMANDS) for maths in pieces[::2]]
    return "".join(pieces)


def _check_command(token: str) -> None:
    """Refuses a command or an environment that is not on the list."""
    name = token[1:]
    environment = ""
    if name != "{":
        name, _, environment = name.partition("{")
    if name in ("begin", "end") and environment.removesuffix("}") not in ENVIRONMENTS:
        raise ExpressionError(f"{token} is not allowed in maths. Use {', '.join(ENVIRONMENTS)}.")
    if name not in COMMANDS:
        advice = did_you_mean(token, ["\\" + command for command in COMMANDS if len(command) > 1])
        raise ExpressionError(f"{token} is not one of the LaTeX commands that a spec may use.{advice}")


# As Unicode

_RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻"
_RAISED = dict(zip("0123456789-+n°′", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ°′", strict=True))
_LOWERED = dict(zip("0123456789☉⊕", "₀₁₂₃₄₅₆₇₈₉☉⊕", strict=True))
_PLAIN_CHARACTERS = {"-": "−", "~": " ", "'": "′"}
_DOUBLE_STRUCK = str.maketrans("CNQRZ", "ℂℕℚℝℤ")

_FIRST_NUMBER = RegexLater(r"(?P<sign>-?)(?P<digits>[0-9]+(?:\.[0-9]+)?)")
_SPARE_SPACES = RegexLater(
    r"(?<=[(⟨]) +"  # after an opening bracket
    r"| +(?=[)⟩,])"  # before a closing bracket or a comma
    r"|(?<= ) +"  # after another space
)
_OPERATOR = rf"(?:{'|'.join(OPERATORS)})[⁻¹²³]*"  # sin, sin², sin⁻¹
# What would otherwise seem to take only the top of a fraction.
_TAKES_ARGUMENT = RegexLater(rf"(?:\d|{_OPERATOR}) *$")
# What would otherwise seem to take the bottom of a fraction too: (sin θ)/π is not sin θ/π.
_ENDS_IN_ARGUMENT = RegexLater(rf"\b{_OPERATOR} +[^ ()]+$")
_ENDS_IN_BARE_ROOT = RegexLater(r"√[\w.]+$")
_STARTS_FACTOR = RegexLater(
    r"[\w(]"
    r"|\\(?!right|quad|qquad|approx|le\b|ge\b|times|\W|text|end|to\b)"  # any command but these
)
_INNERMOST_BRACKETS = RegexLater(r"\([^()]*\)")
_ONE_FACTOR = RegexLater(
    r"[\d.]+"  # a number
    r"|√?(?:d?[^\W\d]"  # or a letter, perhaps under a root or after the d of a derivative,
    r"(?:_\w+|[₀-₉☉⊕\u0300-\u036f])*)"  # with its subscripts and accents
    r"[⁰¹²³⁴-⁹⁻]*"  # and its power
)
_INNER_SIGN = RegexLater(r"(?<!^)[-+−/×]")


def but_for_first_number(convert: Callable[[str], str], latex: str) -> str:
    """Convert maths with a 1 in place of any number that it starts with, and put the number back.

    The numbers in a class all differ, but what follows them recurs, so `convert` can remember it.
    """
    match = _FIRST_NUMBER.match(latex)
    if match is None:
        return convert(latex)
    with_one = match["sign"] + "1" + latex[match.end() :]
    return convert(with_one).replace("1", match["digits"], 1)


def to_unicode(latex: str) -> str:
    """Maths as a terminal or a plain message can show it: `√(GM/r²)`."""
    return but_for_first_number(_as_unicode, latex)


@lru_cache(maxsize=4096)
def _as_unicode(latex: str) -> str:
    text = _UnicodeMaths(TOKEN.findall(latex)).read_group()
    return _SPARE_SPACES.sub("", text).strip()


def _as_operand(text: str, *, bracket_products: bool = False) -> str:
    """A numerator, a denominator or a radicand, in brackets if it needs them on one line."""
    text = text.strip()
    outline = text
    for _ in range(2):  # what is in brackets, up to two deep, counts as one letter
        outline = _INNERMOST_BRACKETS.sub("x", outline)
    if _ONE_FACTOR.fullmatch(outline):
        return text
    if bracket_products or _INNER_SIGN.search(outline):
        return f"({text})"
    return text


class _UnicodeMaths:
    """Uses up LaTeX tokens. Each `read_` method returns the Unicode for those that it has used."""

    def __init__(self, tokens: list[str]) -> None:
        self.tokens = deque(tokens)
        self.between_cells = ""

    def peek(self) -> str:
        """The next token, or nothing at the end."""
        if self.tokens:
            return self.tokens[0]
        return ""

    def accept(self, token: str) -> bool:
        """Takes the next token if it is this one, and says whether it was."""
        if self.peek() != token:
            return False
        self.tokens.popleft()
        return True

    def read_group(self, closing: str = "", *, verbatim: bool = False) -> str:
        """All up to the closing bracket, or to the end. `verbatim` is for words, whose signs stay as typed."""
        text = ""
        while self.tokens:
            token = self.tokens.popleft()
            if token == closing:
                break
            if verbatim and len(token) == 1:
                piece = token
            else:
                piece = self.read_piece(token)
            text = _with_piece(text, piece, is_fraction=token[1:] in FRACTIONS)
        return text

    def read_argument(self, *, verbatim: bool = False) -> str:
        """The group or the one piece that a command acts on."""
        while self.peek() == " ":
            self.tokens.popleft()
        if verbatim and self.accept("{"):
            return self.read_group("}", verbatim=True)
        if not self.tokens:
            return ""
        return self.read_piece(self.tokens.popleft()).strip()

    def read_piece(self, token: str) -> str:
        """The character, group or command that begins with the token just taken."""
        if token == "{":
            return self.read_group("}")
        if token in ("^", "_"):
            return self.read_script(token)
        if token.startswith("\\"):
            return self.read_command(token[1:])
        if token == "&":
            return self.between_cells
        return _PLAIN_CHARACTERS.get(token, token)

    def read_command(self, name: str) -> str:
        """A command, with its arguments."""
        if name in FRACTIONS:
            return self.read_fraction()
        if name == "sqrt":
            return self.read_root()
        if name in FRAMES:
            return self.read_frame(name)
        if name in STACKS:
            return self.read_stack(name)
        if name.startswith("begin{"):
            return self.read_environment(name.removeprefix("begin{").removesuffix("}"))
        if name in ACCENTS:
            letters = self.read_argument()
            return letters[:1] + ACCENTS[name] + letters[1:]
        if name == "operatorname":
            return self.spaced_operator(self.read_argument())
        if name == "mathbb":
            return self.read_argument().translate(_DOUBLE_STRUCK)
        if name in FONTS:
            return self.read_argument(verbatim=name.startswith("text"))
        if name in SIZES:
            self.accept(".")  # \left. is no bracket at all
            return ""
        if name in OPERATORS:
            return self.spaced_operator(name)
        return SIGNS.get(name) or SPACES.get(name, "")

    def spaced_operator(self, name: str) -> str:
        if self.peek() in ("^", "_", "("):
            return f" {name}"
        return f" {name} "

    def read_frame(self, name: str) -> str:
        """A box becomes square brackets. The label of a brace follows what it spans."""
        inside = self.read_argument()
        if name == "phantom":
            return " "
        if name == "boxed":
            return f"[{inside}]"
        while self.peek() == " ":
            self.tokens.popleft()
        if self.accept("_") or self.accept("^"):
            return f"{_as_operand(inside)} [{self.read_argument().strip()}]"
        return _as_operand(inside)

    def read_stack(self, name: str) -> str:
        first = self.read_argument()
        second = self.read_argument()
        if name == "binom":
            return f"C({first}, {second})"
        return f"{second}[{first}]"

    def read_environment(self, name: str) -> str:
        """Rows have semicolons between them, and the cells of a matrix or of a case have commas."""
        outer = self.between_cells
        self.between_cells = "" if name in ("aligned", "gathered") else ", "
        rows = self.read_group(rf"\end{{{name}}}").strip().removesuffix(";")
        self.between_cells = outer
        rows = re.sub(r", *,", ",", re.sub(r" +;", ";", rows))
        if name == "pmatrix":
            return f"({rows})"
        if name == "cases":
            return f"{{{rows}}}"
        return rows

    def read_script(self, sign: str) -> str:
        """A power or a subscript, in small characters where Unicode has them all."""
        script = self.read_argument().replace(" ", "").replace("−", "-")
        small = _RAISED if sign == "^" else _LOWERED
        if all(char in small for char in script):
            return "".join(small[char] for char in script)
        if len(script) == 1 or (sign == "_" and script.isalnum()):
            return sign + script
        return f"{sign}({script})"

    def read_fraction(self) -> str:
        """`a/b`, in brackets if a factor follows."""
        numerator = _as_operand(self.read_argument())
        if _ENDS_IN_ARGUMENT.search(numerator):
            numerator = f"({numerator})"
        denominator = _as_operand(self.read_argument(), bracket_products=True)
        following = "".join(islice(self.tokens, 8)).replace("\\,", "").lstrip()
        if _STARTS_FACTOR.match(following):
            return f"({numerator}/{denominator})"
        return f"{numerator}/{denominator}"

    def read_root(self) -> str:
        """`√x`, or `³√x`."""
        order = ""
        if self.accept("["):
            order = "".join(_RAISED.get(char, char) for char in self.read_group("]"))
        radicand = _as_operand(self.read_argument(), bracket_products=True)
        return f"{order}√{radicand}"


def _with_piece(text: str, piece: str, *, is_fraction: bool) -> str:
    """The text and then the piece, with the brackets or spacing that keep their meanings apart."""
    if is_fraction and _TAKES_ARGUMENT.search(text):
        if _INNERMOST_BRACKETS.fullmatch(piece):
            return text + piece
        return f"{text}({piece})"
    if piece[:1].isalpha() and _ENDS_IN_BARE_ROOT.search(text):
        return f"{text} {piece}"  # √2 A is not √(2A)
    if piece in ("^", "_") or (piece and piece[0] in _RAISED_DIGITS):
        return text.rstrip() + piece
    return text + piece
