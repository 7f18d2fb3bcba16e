"""Taking commands and their arguments from LaTeX, as TeX does."""

import re
from collections.abc import Iterable

from ....errors import ExpressionError
from ....expressions.printing.maths import TOKEN

END_OF_ROW = "\\\\"
_WORD_COMMAND = re.compile(r"\\[A-Za-z]+")
_ENDS_OF_GROUP = ("}", "&", END_OF_ROW, r"\right")


def is_word_command(token: str) -> bool:
    r"""True of `\alpha`, and not of `\,`."""
    return _WORD_COMMAND.fullmatch(token) is not None


def joined(tokens: Iterable[str]) -> str:
    """With a space wherever a letter would run into the name of a command."""
    pieces = [""]
    for token in tokens:
        if token.isascii() and token.isalpha() and is_word_command(pieces[-1]):
            pieces.append(" ")
        pieces.append(token)
    return "".join(pieces)


def nesting_change(token: str) -> int:
    r"""1 for a token that opens a group, an environment or a `\left`; -1 for one that closes it."""
    if token in ("{", r"\left") or token.startswith(r"\begin{"):
        return 1
    if token in ("}", r"\right") or token.startswith(r"\end{"):
        return -1
    return 0


def split_at(latex: str, separator: str) -> list[str]:
    """The pieces between separators, such as `&`. One inside a group does not count."""
    pieces = [""]
    depth = 0
    for token in TOKEN.findall(latex):
        # An author may open a bracket in one row and close it in the next, so only true groups count.
        if token not in (r"\left", r"\right"):
            depth += nesting_change(token)
        if token == separator and depth == 0:
            pieces.append("")
        else:
            pieces[-1] += token
    return pieces


class LatexReader:
    """Uses up LaTeX from left to right. `command` is the one whose arguments are being read, for errors."""

    def __init__(self, latex: str) -> None:
        self.waiting: list[str] = TOKEN.findall(latex)[::-1]  # the next token is last
        self.command = ""

    def __bool__(self) -> bool:
        return bool(self.waiting)

    def error(self, reason: str) -> ExpressionError:
        return ExpressionError(f"{self.command} {reason}")

    def take(self) -> str:
        return self.waiting.pop()

    def put_back(self, latex: str) -> None:
        self.waiting.extend(TOKEN.findall(latex)[::-1])

    def next_is(self, token: str) -> bool:
        """Whether this token comes next, with no space before it."""
        return self.waiting[-1:] == [token]

    def peek(self) -> str:
        """The next token that is not a space, or "" at the end."""
        return next((token for token in reversed(self.waiting) if not token.isspace()), "")

    def skip_spaces(self) -> None:
        while self.waiting and self.waiting[-1].isspace():
            self.take()

    def accept(self, token: str) -> bool:
        """Takes this token if it is the next but for spaces, and says whether it was."""
        if self.peek() != token:
            return False
        self.skip_spaces()
        self.take()
        return True

    def argument(self) -> str:
        """What stands in the next braces, or else the next token."""
        if self.accept("{"):
            return self.up_to("}")
        if self.peek() in ("", "$", *_ENDS_OF_GROUP):
            raise self.error("lacks an argument. Put each of its arguments in braces.")
        self.skip_spaces()
        return self.take()

    def further_argument(self) -> str | None:
        """An argument in braces that may be left out."""
        if self.accept("{"):
            return self.up_to("}")
        return None

    def option(self) -> str | None:
        """What stands in square brackets, if they come next."""
        if self.accept("["):
            return self.up_to("]", opening="[")
        return None

    def up_to(self, closing: str, opening: str = "") -> str:
        """All before a closing token, which is dropped. Braces nest, and so does `opening`."""
        tokens: list[str] = []
        braces = 0
        others = 0
        while self.waiting:
            token = self.take()
            if braces == 0 and token == closing:
                if others == 0:
                    return joined(tokens)
                others -= 1
            elif braces == 0 and token == opening:
                others += 1
            elif token == "{":
                braces += 1
            elif token == "}":
                braces -= 1
            tokens.append(token)
        raise self.error(f"is never closed. Add {closing}.")

    def rest_of_group(self) -> str:
        r"""All that a switch such as `\rm` acts on: up to the end of its group, or of its cell."""
        tokens = []
        depth = 0
        while self.waiting:
            token = self.waiting[-1]
            if depth == 0 and (token in _ENDS_OF_GROUP or nesting_change(token) < 0):
                break
            depth += nesting_change(token)
            tokens.append(self.take())
        return joined(tokens).lstrip()
