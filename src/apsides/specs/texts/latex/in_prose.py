"""Pasted LaTeX outside maths, rewritten as Markdown."""

import re
import unicodedata
from collections.abc import Callable

from ....errors import ExpressionError
from ..neighbours import commands
from . import siunitx
from .in_maths import KNOWN, RULES
from .numbering import EquationNumbers
from .reading import END_OF_ROW, LatexReader, is_word_command
from .refusals import ADVICE

_NO_BREAK_SPACE = "\u00a0"
_LINE_BREAK = "  \n"
_NEW_PARAGRAPH = "\n\n"

# fmt: off
# The Markdown sign that stands on either side of the words.
_STYLES = {r"\emph": "*", r"\textit": "*", r"\textsl": "*", r"\underline": "*", r"\textbf": "**", r"\texttt": "`",
           **dict.fromkeys(commands("text", "textrm", "textsf", "textsc", "textnormal", "textup", "mbox"), "")}
_SWITCHES = {r"\em": "*", r"\it": "*", r"\sl": "*", r"\itshape": "*", r"\bf": "**", r"\bfseries": "**", r"\tt": "`",
             **dict.fromkeys(commands("rm", "sc", "small", "footnotesize", "normalsize", "large", "Large"), "")}
_SIGNS = {
    r"\ldots": "…", r"\dots": "…", r"\AA": "Å", r"\textdegree": "°", r"\degree": "°", r"\textendash": "–",
    r"\textemdash": "—", r"\ss": "ß", r"\LaTeX": "LaTeX", r"\,": _NO_BREAK_SPACE, r"\;": " ", "\\ ": " ", r"\/": "",
    r"\@": "", r"\quad": " ", r"\qquad": " ", r"\hfill": " ", r"\xspace": "",
}
_BREAKS = {
    r"\newline": _LINE_BREAK, r"\linebreak": _LINE_BREAK,
    **dict.fromkeys(commands("par", "smallskip", "medskip", "bigskip", "begin{center}", "end{center}"), _NEW_PARAGRAPH),
    **dict.fromkeys(commands("noindent", "indent", "centering", "newpage", "clearpage", "vfill"), ""),
}
_ACCENTS = {r"\"": "\u0308", r"\'": "\u0301", r"\`": "\u0300", r"\^": "\u0302", r"\~": "\u0303"}
# fmt: on
_LISTS = {r"\begin{itemize}": "- ", r"\begin{enumerate}": "1. "}
_MATHS_ON_THEIR_OWN = {*siunitx.RULES, r"\qty"}
KNOWN_IN_PROSE = frozenset({*_STYLES, *_SWITCHES, *_SIGNS, *_BREAKS})

_TIE = re.compile(r"(?<=[^\s(\[~\\=*|])(?<!\d(?=~\d))~(?=[^\s~])")  # as in Fig.~2, but not ~5 km or 5~10
_QUOTED = re.compile(r"``([^`]+?)''")
_GAP_AFTER_BREAK = re.compile(r"\\\\\[[-\d. ]+(?:pt|mm|cm|em|ex|in)\]")


def as_markdown(prose: str, numbers: EquationNumbers, hold_maths: Callable[[str], str]) -> str:
    r"""`hold_maths` takes any maths that is found, such as an `\SI`, and gives a mark to stand for it."""
    prose = _QUOTED.sub(r"“\1”", _TIE.sub(_NO_BREAK_SPACE, prose))
    if "\\" not in prose:
        return prose
    prose = _GAP_AFTER_BREAK.sub(lambda _: r"\newline ", prose)
    return _ProseRewriter(numbers, hold_maths).rewritten(prose)


class _ProseRewriter:
    def __init__(self, numbers: EquationNumbers, hold_maths: Callable[[str], str]) -> None:
        self.numbers = numbers
        self.hold_maths = hold_maths

    def rewritten(self, prose: str) -> str:
        reader = LatexReader(prose)
        markdown = ""
        while reader:
            token = reader.command = reader.take()
            piece = self.piece(token, reader)
            if piece.startswith(_LINE_BREAK):
                markdown = markdown.rstrip()
            markdown += piece
        return markdown

    def piece(self, token: str, reader: LatexReader) -> str:
        """The Markdown for the token just taken, and for any arguments that it has."""
        if token == "{" and reader.peek() in _SWITCHES:
            return self.rewritten(reader.up_to("}"))
        if not token.startswith("\\"):
            return token
        if token in _STYLES:
            return _styled(self.rewritten(reader.argument()), _STYLES[token], reader)
        if token in _SWITCHES:
            rest = "".join(reversed(reader.waiting)).lstrip()
            reader.waiting.clear()
            return _styled(self.rewritten(rest), _SWITCHES[token], reader)
        if token in _LISTS:
            return self.list(token, reader)
        if token in _MATHS_ON_THEIR_OWN:
            return self.hold_maths(RULES[token](reader))
        if token == r"\ensuremath":
            return self.hold_maths(reader.argument())
        if token in (r"\ref", r"\eqref"):
            return self.numbers.referred_to(reader)
        return _sign_or_space(token, reader)

    def list(self, begin: str, reader: LatexReader) -> str:
        marker = _LISTS[begin]
        if reader.option():
            raise reader.error("takes no option here. For (a), (b) and so on, write `parts`.")
        body = LatexReader(reader.up_to(begin.replace("begin", "end"), opening=begin))
        items = [""]
        depth = 0  # of lists within this one
        while body:
            token = body.take()
            depth += token.startswith(r"\begin") - token.startswith(r"\end")
            if token == r"\item" and depth == 0:
                items.append((body.option() or "") + " ")
            else:
                items[-1] += token
        lead, *entries = (self.rewritten(item).strip() for item in items)
        lines = [lead, ""]
        for number, entry in enumerate(entries, 1):
            own_marker = marker.replace("1", str(number))
            lines.append(own_marker + entry.replace("\n", "\n" + " " * len(own_marker)))
        reader.skip_spaces()
        return "\n".join(lines) + _NEW_PARAGRAPH


def _styled(words: str, sign: str, reader: LatexReader) -> str:
    """Markdown ends emphasis only straight after a word, or after punctuation that no letter follows."""
    inside = words.strip()
    before = words.removesuffix(words.lstrip())
    after = words.removeprefix(words.rstrip())
    if reader and reader.waiting[-1].isalnum() and not after:
        trimmed = inside.rstrip(".,:;!?)")
        inside, after = trimmed, inside.removeprefix(trimmed)
    if not inside:
        return words
    return f"{before}{sign}{inside}{sign}{after}"


def _sign_or_space(token: str, reader: LatexReader) -> str:
    """For a command that holds no words. Markdown's own escapes stay as they are."""
    if token in _SIGNS:
        if is_word_command(token) and reader.next_is("{"):
            return _SIGNS[token] + reader.argument()
        return _SIGNS[token]
    if token in _BREAKS:
        reader.skip_spaces()
        return _BREAKS[token]
    if token == END_OF_ROW and (not reader or reader.waiting[-1].isspace()):
        spaces = ""
        while reader and reader.waiting[-1].isspace():
            spaces += reader.take()
        return _NEW_PARAGRAPH if spaces.count("\n") > 1 else _LINE_BREAK
    if token in (r"\vspace", r"\hspace"):
        reader.accept("*")
        reader.argument()
        return " "
    if token in _ACCENTS and reader and re.fullmatch("[aeiounyAEIOUN{]", reader.waiting[-1]):
        return unicodedata.normalize("NFC", reader.argument() + _ACCENTS[token])
    if len(token) > 2:
        raise _refusal(token)
    return token


def _refusal(command: str) -> ExpressionError:
    if command in ADVICE:
        return ExpressionError(f"{command} is not LaTeX that a spec may use. {ADVICE[command]}")
    if command.startswith((r"\begin", r"\end")):
        return ExpressionError(f"{command} is never closed or opened, or is not an environment that we know.")
    advice = "Put it between dollars, or use Markdown."
    if command not in KNOWN:
        advice += " If it is your own, define it under `macros`."
    return ExpressionError(f"{command} stands outside maths. {advice}")
