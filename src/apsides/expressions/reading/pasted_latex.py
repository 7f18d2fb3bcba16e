"""LaTeX from an equation editor, rewritten as plain text."""

import re

from ...errors import ExpressionError
from ..functions import STUDENT_SPELLINGS
from . import latex_commands as commands
from .vector_marks import ARROW, without_arrows

MOST_NESTING = 50
TOO_DEEP = f"This is nested more than {MOST_NESTING} levels deep. Write it more simply."
EULER = "ℯ"  # Euler's number, even where the problem has an e of its own

_TOKEN = re.compile(r"\\([A-Za-z]+) ?|\\(.)|(.)", re.DOTALL)
_OVER = re.compile(r"\\over(?![A-Za-z])")
_OPTIONS = re.compile(r"\[[^\]]{0,80}\]")
_LETTER = re.compile(r"[^\W\d]")
_ONE_SYMBOL = re.compile(r" ?[^\W\d](?:_\w|_\{\w+\})? ?")
_BEFORE = [
    (re.compile(r"\\begin ?\{[pbB]?(?:small)?matrix\}"), "("),
    (re.compile(r"\\end ?\{[pbB]?(?:small)?matrix\}"), ")"),
    (re.compile(r"\\(?:begin|end) ?\{(?:equation|align|aligned|gather|split|math|displaymath)\*?\}"), ""),
    (re.compile(r"\\(?:left|right)\.|\$"), ""),
    (re.compile(r"(?:\\\\ {0,9})?& ?(?==|\\approx)"), ""),  # the lines of a chain, aligned at their signs
    (re.compile("&"), ";"),
    (re.compile(r"^([\d. ]+k?m)\\(s|h)$"), r"\1/\2"),  # m\s is a slip of the finger, and no command
    # An upright e is Euler's, but not in the e^2 of an editor that sets every letter upright.
    (re.compile(r"\\mathrm\{e\}(?=\^\{(?![2-4]\}))"), f" {EULER}"),
]
_AFTER = [
    (re.compile(r"\^ ?(?:\{ ?(°|'+) ?\}|(°|'))"), r"\1\2"),
    (re.compile(r"\{ ?\}(?=[\^°])"), ""),
    (re.compile(r"(?<=\d)\{([,.])\}"), r"\1"),
    (re.compile(r"(?<![^\W\d])μ (?=(?:[msJNg]|rad|as)\b)"), "μ"),
    (re.compile(r"\{ ?([-+=×·/]) ?\}"), r"\1"),
    (re.compile(r"(?<![\^_])\{ ?d ?\}(?=[\w^ ])"), "d"),  # {\rm d}t
]


def from_latex(text: str) -> str:
    for pattern, plain in _BEFORE:
        text = pattern.sub(plain, text)
    text = _Rewriter(text).run(0)
    if ARROW in text:
        text = without_arrows(text)
    for pattern, plain in _AFTER:
        text = pattern.sub(plain, text)
    return text


class _Rewriter:
    def __init__(self, text: str) -> None:
        self.text, self.at = text, 0
        self.in_unit = False

    def run(self, depth: int, closing: str = "") -> str:
        """The plain text up to the closing bracket, or to the end."""
        pieces: list[str] = []
        while self.at < len(self.text):
            if self.text[self.at] == closing:
                self.at += 1
                return "".join(pieces)
            if over := _OVER.match(self.text, self.at):
                self.at = over.end()
                label, equals, above = "".join(pieces).rpartition("=")
                return f"{label}{equals}(({above})/({self.run(depth + 1, closing)}))"
            pieces.append(self.piece(depth))
        if closing:
            raise ExpressionError(f'A "{closing}" is missing at the end. Close each bracket that you open.')
        return "".join(pieces)

    def piece(self, depth: int) -> str:
        """One character, group or command."""
        if depth > MOST_NESTING:
            raise ExpressionError(TOO_DEEP)
        match = _TOKEN.match(self.text, self.at)
        assert match is not None
        self.at = match.end()
        command = match[1] or match[2]
        if not command:
            return "{" + self.run(depth + 1, "}") + "}" if match[3] == "{" else match[3]
        if command in commands.PLAIN:
            return commands.PLAIN[command]
        if self.in_unit and command in commands.IN_UNITS:
            return commands.IN_UNITS[command]
        if command in ("SI", "qty", "si", "unit", "ang", "tothe"):
            return self.siunitx(command, depth)
        if command == "sqrt":
            return self.root(depth)
        if command in STUDENT_SPELLINGS and command not in ("abs", "root"):
            return f" {command}" + ("" if self.text.startswith("_", self.at) else " ")
        return self.with_arguments(command, depth)

    def with_arguments(self, command: str, depth: int) -> str:
        def argument() -> str:
            return self.argument(command, depth)

        if command in commands.FONTS:
            return argument()
        if command in commands.VECTORS:
            inner = argument()
            return ARROW + inner + ARROW if _LETTER.search(inner) else inner
        if command == "underline":  # under one symbol it marks a vector, and under more it is emphasis
            inner = argument()
            return ARROW + inner + ARROW if _ONE_SYMBOL.fullmatch(inner) else inner
        if command in commands.SCRIPTS:
            return f"{commands.SCRIPTS[command]}{{{argument()}}}"
        if command in commands.DROPPED:
            argument()
            return " " if command == "hspace" else ""
        if command in commands.FRACTIONS:
            return f"(({argument()})/({argument()}))"
        if command in commands.ACCENTS:
            return f"{argument().strip()}_{commands.ACCENTS[command]} "
        if command in ("abs", "norm"):
            return f" abs({argument()})"
        if command == "dv":
            return f"((d{argument()})/(d{argument()}))"
        raise ExpressionError(f'We do not read the LaTeX command "\\{command}". Type the answer without it.')

    def root(self, depth: int) -> str:
        order = ""
        if self.text.startswith("[", self.at):
            self.at += 1
            order = self.run(depth + 1, "]").strip()
        inner = self.argument("sqrt", depth)
        if order == "3":  # unlike a power, a cube root takes a negative number
            return f" cbrt({inner})"
        return f"(({inner})^(1/({order})))" if order else f" sqrt({inner})"

    def siunitx(self, command: str, depth: int) -> str:
        if command == "qty" and self.text.startswith("(", self.at):
            return ""  # the physics package's brackets
        if options := _OPTIONS.match(self.text, self.at):
            self.at = options.end()
        if command == "ang":
            parts = self.argument(command, depth).split(";", 2)
            return " ".join(part + sign for part, sign in zip(parts, "°'\"", strict=False) if part)
        if command == "tothe":
            return f"^({self.argument(command, depth)}) "
        number = self.argument(command, depth) if command in ("SI", "qty") else ""
        self.in_unit = True
        unit = self.argument(command, depth)
        self.in_unit = False
        return f"{number} {unit}"

    def argument(self, command: str, depth: int) -> str:
        while self.text.startswith(" ", self.at):
            self.at += 1
        if self.at >= len(self.text):
            raise ExpressionError(f'"\\{command}" has nothing to act on. Complete it, or remove it.')
        if self.text[self.at] == "{":
            self.at += 1
            return self.run(depth + 1, "}")
        return self.piece(depth + 1)
