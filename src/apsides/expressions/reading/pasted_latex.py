"""LaTeX from an equation editor, rewritten as plain text."""

import re

from ...errors import ExpressionError
from ...regex_later import RegexLater
from ..functions import STUDENT_SPELLINGS
from . import latex_commands as commands
from .nesting import MOST_NESTING, TOO_DEEP
from .vector_marks import ARROW, without_arrows
from .vocabulary import EULER_SIGN

_TOKEN = RegexLater(r"\\(?P<word>[A-Za-z]+) ?|\\(?P<sign>.)|(?P<char>.)", re.DOTALL)
_OVER = RegexLater(r"\\over(?![A-Za-z])")
_OPTIONS = RegexLater(r"\[[^\]]{0,80}\]")
_DIFFERENTIALS = {"dv": "d", "pdv": "∂"}
_LETTER = RegexLater(r"[^\W\d]")
_ONE_SYMBOL = RegexLater(r" ?[^\W\d](?:_\w|_\{\w+\})? ?")
_ONE_NAME = RegexLater(rf"[ {ARROW}]*[^\W\d]+(?:_\w+|_\{{\w+\}})?[ {ARROW}]*")
_TAKE_ONE_ARGUMENT = {
    *commands.FONTS, *commands.VECTORS, *commands.SCRIPTS, *commands.DROPPED, *commands.ACCENTS,
    "underline", "abs", "norm",
}  # fmt: skip

# Patterns with their replacements, applied in order before the commands are read.
_PREPARATIONS = [
    # A column vector becomes a list in brackets.
    (RegexLater(r"\\begin ?\{[pbB]?(?:small)?matrix\}"), "("),
    (RegexLater(r"\\end ?\{[pbB]?(?:small)?matrix\}"), ")"),
    # What only sets the maths on the page is dropped.
    (RegexLater(r"\\(?:begin|end) ?\{(?:equation|align|aligned|gather|split|math|displaymath)\*?\}"), ""),
    (RegexLater(r"\\(?:left|right)\.|\$"), ""),
    (RegexLater(r"(?:\\\\ {0,9})?& ?(?==|\\approx)"), ""),  # the lines of a chain, aligned at their signs
    (RegexLater("&"), ";"),  # the entries of a row
    (RegexLater(r"^([\d. ]+k?m)\\(s|h)$"), r"\1/\2"),  # m\s is a slip of the finger, and no command
    # An upright e is Euler's, but not in the e^2 of an editor that sets every letter upright.
    (RegexLater(r"\\mathrm\{e\}(?=\^\{(?![2-4]\}))"), f" {EULER_SIGN}"),
]
# The same, for afterwards.
_CLEANUPS = [
    (RegexLater(r"\^ ?(?:\{ ?(°|'+) ?\}|(°|'))"), r"\1\2"),  # a degree sign or a prime is no power
    (RegexLater(r"\{ ?\}(?=[\^°])"), ""),  # {}^\circ
    (RegexLater(r"(?<=\d)\{([,.])\}"), r"\1"),  # 1{,}5
    (RegexLater(r"(?<![^\W\d])μ (?=(?:[msJNg]|rad|as)\b)"), "μ"),  # \mu\,m
    (RegexLater(r"\{ ?([-+=×·/]) ?\}"), r"\1"),  # {\times}
    (RegexLater(r"(?<![\^_])\{ ?d ?\}(?=[\w^ ])"), "d"),  # {\rm d}t
]


def from_latex(text: str) -> str:
    """The plain text that says the same: `\\frac{a}{b}` becomes `((a)/(b))`."""
    for pattern, replacement in _PREPARATIONS:
        text = pattern.sub(replacement, text)
    text = _PastedLatex(text).read_group(depth=0)
    if ARROW in text:
        text = without_arrows(text)
    for pattern, replacement in _CLEANUPS:
        text = pattern.sub(replacement, text)
    return text


class _PastedLatex:
    """Moves along LaTeX. Each `read_` method returns the plain text for what it has moved past."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.position = 0
        self.in_unit = False  # inside the unit of a siunitx command

    def next_is(self, char: str) -> bool:
        return self.text.startswith(char, self.position)

    def read_group(self, depth: int, closing: str = "") -> str:
        """All up to the closing bracket, or to the end."""
        pieces: list[str] = []
        while self.position < len(self.text):
            if self.text[self.position] == closing:
                self.position += 1
                return "".join(pieces)
            if over := _OVER.match(self.text, self.position):
                self.position = over.end()
                label, equals, numerator = "".join(pieces).rpartition("=")
                denominator = self.read_group(depth + 1, closing)
                return f"{label}{equals}(({numerator})/({denominator}))"
            pieces.append(self.read_piece(depth))
        if closing:
            raise ExpressionError(f'A "{closing}" is missing at the end. Close each bracket that you open.')
        return "".join(pieces)

    def read_piece(self, depth: int) -> str:
        """One character, group or command."""
        if depth > MOST_NESTING:
            raise ExpressionError(TOO_DEEP)
        token = _TOKEN.match(self.text, self.position)
        assert token is not None
        self.position = token.end()
        char = token["char"]
        if char == "{":
            return "{" + self.read_group(depth + 1, "}") + "}"
        if char:
            return char
        return self.read_command(token["word"] or token["sign"], depth)

    def read_command(self, command: str, depth: int) -> str:
        """The command that has just been passed, with its arguments."""
        if command in commands.PLAIN:
            return commands.PLAIN[command]
        if self.in_unit and command in commands.IN_UNITS:
            return commands.IN_UNITS[command]
        if command in commands.SIUNITX:
            return self.read_siunitx(command, depth)
        if command == "sqrt":
            return self.read_root(depth)
        if command in STUDENT_SPELLINGS and command not in ("abs", "root"):
            if self.next_is("_"):  # \log_{10}
                return f" {command}"
            return f" {command} "
        if command in commands.FRACTIONS or command in _DIFFERENTIALS:
            return self.read_fraction(command, depth)
        if command in _TAKE_ONE_ARGUMENT:
            return _with_one_argument(command, self.read_argument(command, depth))
        raise ExpressionError(f'We do not read the LaTeX command "\\{command}". Type the answer without it.')

    def read_fraction(self, command: str, depth: int) -> str:
        """`\\frac{a}{b}`, or the derivative `\\dv{r}{t}`."""
        if command in _DIFFERENTIALS:
            return self.read_derivative(command, depth)
        numerator = self.read_argument(command, depth)
        denominator = self.read_argument(command, depth)
        return f"(({numerator})/({denominator}))"

    def read_derivative(self, command: str, depth: int) -> str:
        """`\\dv{r}{t}`, `\\dv[2]{r}{t}`, or the operator `\\dv{t}` before a bracket."""
        d = _DIFFERENTIALS[command]
        power = ""
        if self.next_is("["):
            self.position += 1
            power = "^" + self.read_group(depth + 1, "]").strip()
        first = self.read_argument(command, depth)
        if self.next_is("("):
            return f"(({d}{power})/({d}{first}{power}))"
        variable = self.read_argument(command, depth)
        if not _ONE_NAME.fullmatch(first):
            first = f"({first})"
        return f"(({d}{power}{first})/({d}{variable}{power}))"

    def read_root(self, depth: int) -> str:
        """`\\sqrt{x}` or `\\sqrt[n]{x}`."""
        order = ""
        if self.next_is("["):
            self.position += 1
            order = self.read_group(depth + 1, "]").strip()
        radicand = self.read_argument("sqrt", depth)
        if not order:
            return f" sqrt({radicand})"
        if order == "3":  # unlike a power, a cube root takes a negative number
            return f" cbrt({radicand})"
        return f"(({radicand})^(1/({order})))"

    def read_siunitx(self, command: str, depth: int) -> str:
        """A quantity, a unit or an angle of the siunitx package."""
        if command == "qty" and self.next_is("("):
            return ""  # the physics package's brackets
        if options := _OPTIONS.match(self.text, self.position):
            self.position = options.end()
        if command == "ang":  # \ang{degrees;minutes;seconds}
            parts = self.read_argument(command, depth).split(";", 2)
            return " ".join(part + sign for part, sign in zip(parts, "°'\"", strict=False) if part)
        if command == "tothe":
            return f"^({self.read_argument(command, depth)}) "
        number = ""
        if command in ("SI", "qty"):
            number = self.read_argument(command, depth)
        self.in_unit = True
        unit = self.read_argument(command, depth)
        self.in_unit = False
        return f"{number} {unit}"

    def read_argument(self, command: str, depth: int) -> str:
        """A group without its braces, or else one piece."""
        while self.next_is(" "):
            self.position += 1
        if self.position >= len(self.text):
            raise ExpressionError(f'"\\{command}" has nothing to act on. Complete it, or remove it.')
        if self.text[self.position] == "{":
            self.position += 1
            return self.read_group(depth + 1, "}")
        return self.read_piece(depth + 1)


def _with_one_argument(command: str, argument: str) -> str:
    """The plain text for a command whose argument is already plain."""
    if command in commands.VECTORS and _LETTER.search(argument):
        return ARROW + argument + ARROW
    if command == "underline" and _ONE_SYMBOL.fullmatch(argument):  # under more than a symbol it is emphasis
        return ARROW + argument + ARROW
    if command in commands.SCRIPTS:
        return commands.SCRIPTS[command] + "{" + argument + "}"
    if command == "hspace":
        return " "
    if command in commands.DROPPED:
        return ""
    if commands.ACCENTS.get(command) == "bar" and not _ONE_NAME.fullmatch(argument):
        return f"<{argument}> "  # the average of 1/r is not 1/r_bar
    if command in commands.ACCENTS:
        return f"{argument.strip()}_{commands.ACCENTS[command]} "
    if command in ("abs", "norm"):
        return f" abs({argument})"
    return argument  # only its look was changed
