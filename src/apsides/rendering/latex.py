"""LaTeX that pdflatex compiles with `texlive-latex-recommended` alone."""

import re
import unicodedata
from typing import ClassVar

from ..expressions.printing.maths import SIGNS
from ..specs.texts.text import Maths
from .figures.backends import as_latex
from .figures.drawing import Drawing
from .markup import Writer

_ESCAPES = {char: "\\" + char for char in "#$%&_{}"} | {
    "\\": r"\textbackslash{}",
    "^": r"\textasciicircum{}",
    "~": r"\textasciitilde{}",
    **{char: f"{{{char}}}" for char in "[]`"},
    "\n": " ",
    "\u00a0": "~",
    "−": "$-$",
    "″": "$''$",
    "′": "$'$",
    "√": r"$\surd$",
}
_ESCAPES = {
    sign: f"$\\{name}$" for name, sign in reversed(SIGNS.items()) if not sign.isascii() and sign not in "°…·"
} | _ESCAPES
_ESCAPES |= {
    char: rf"\textsuperscript{{{plain}}}" for char, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True)
}
_ESCAPES |= {char: rf"\textsubscript{{{digit}}}" for digit, char in enumerate("₀₁₂₃₄₅₆₇₈₉")}
# What pdflatex's T1 fonts cover, less the Latin letters that they lack.
_PRINTABLE = re.compile(r"(?![ĦħĸĿŀŉŦŧſ])[ -~\xa1-\u017f\u0218-\u021b–—‘’“”„…•€]")


def unprintable(text: str) -> str:
    """The characters that pdflatex has no glyph for."""
    text = unicodedata.normalize("NFC", text)
    return "".join(
        dict.fromkeys(char for char in text if char not in _ESCAPES and not _PRINTABLE.match(char))
    )


class LatexWriter(Writer):
    PATTERNS: ClassVar[dict[str, str]] = {
        "em": r"\emph{{}}",
        "strong": r"\textbf{{}}",
        "code_inline": r"\texttt{{}}",
        "softbreak": "\n",
        "hardbreak": "\\newline\n",
        "bullet_list": "\\begin{itemize}\n{}\\end{itemize}",
        "ordered_list": "\\begin{enumerate}\n{}\\end{enumerate}",
        "list_item": "\\item {}\n",
    }

    def escape(self, text: str) -> str:
        text = unicodedata.normalize("NFC", text)
        return "".join(
            _ESCAPES.get(char) or (char if _PRINTABLE.match(char) else _nearest(char)) for char in text
        )

    def maths(self, maths: Maths) -> str:
        latex = re.sub(r"[^\x00-\x7f]", lambda match: rf"\text{{{self.escape(match[0])}}}", maths.latex)
        return rf"\[{latex}\]" if maths.display else f"${latex}$"

    def figure(self, drawing: Drawing, alt: str) -> str:
        return f"% {self.escape(alt)}\n\\centerline{{{as_latex(drawing)}}}"

    def table(self, rows: list[list[str]]) -> str:
        head, *body = (" & ".join(row) + r" \\" for row in rows)
        lines = [rf"\begin{{center}}\begin{{tabular}}{{{'l' * len(rows[0])}}}\hline", head, r"\hline", *body]
        return "\n".join([*lines, r"\hline\end{tabular}\end{center}"])


def _nearest(char: str) -> str:
    base = unicodedata.normalize("NFD", char)[0]
    return base if base.isascii() and base.isalpha() else " " if char.isspace() else "?"
