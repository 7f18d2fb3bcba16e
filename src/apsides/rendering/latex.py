"""LaTeX that pdflatex compiles with `texlive-latex-recommended` alone."""

import re
import unicodedata
from typing import ClassVar

from ..expressions.printing.maths import SIGNS
from ..specs.texts.text import Image, Maths
from .figures.drawing import Drawing
from .figures.output.latex import as_latex
from .latex_images import carried_file, pdf_name, with_files_in_preamble
from .markup import Writer

# The characters that pdflatex's T1 fonts have.
_PRINTABLE = re.compile(
    r"(?![ĦħĸĿŀŉŦŧſ])"  # not these Latin letters
    r"["
    r" -~"  # ASCII
    r"\xa1-\u017f"  # the letters of most European languages
    r"\u0218-\u021b"  # Romanian s and t with a comma
    r"–—‘’“”„…•€"
    r"]"
)
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


def _spellings() -> dict[str, str]:
    """How to write each character that LaTeX would misread, or has only as a command."""
    spellings: dict[str, str] = {}
    for command, sign in SIGNS.items():
        is_in_text_font = sign.isascii() or sign in "°…·ı"
        if not is_in_text_font:
            spellings.setdefault(sign, f"$\\{command}$")
    for char in "#$%&_{}":
        spellings[char] = "\\" + char
    for char in "[]`":
        spellings[char] = "{" + char + "}"
    for raised, plain in zip("⁰¹²³⁴⁵⁶⁷⁸⁹⁻", "0123456789-", strict=True):
        spellings[raised] = rf"\textsuperscript{{{plain}}}"
    for lowered, plain in zip("₀₁₂₃₄₅₆₇₈₉", "0123456789", strict=True):
        spellings[lowered] = rf"\textsubscript{{{plain}}}"
    return spellings | {
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "\n": " ",
        "\u00a0": "~",
        "−": "$-$",
        "″": "$''$",
        "′": "$'$",
        "√": r"$\surd$",
    }


_SPELLINGS = _spellings()


def unprintable(text: str) -> str:
    """The characters that pdflatex has no glyph for, once each."""
    characters = dict.fromkeys(unicodedata.normalize("NFC", text))
    return "".join(char for char in characters if char not in _SPELLINGS and not _PRINTABLE.match(char))


class LatexWriter(Writer):
    """Writes the body of a LaTeX document."""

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
        return "".join(_spelled(char) for char in unicodedata.normalize("NFC", text))

    def maths(self, maths: Maths) -> str:
        latex = _NOT_ASCII.sub(lambda match: rf"\text{{{self.escape(match[0])}}}", maths.latex)
        if maths.display:
            return rf"\[{latex}\]"
        return f"${latex}$"

    def figure(self, drawing: Drawing, alt: str) -> str:
        return f"% {self.escape(alt)}\n\\centerline{{{as_latex(drawing)}}}"

    def image(self, image: Image) -> str:
        width = rf"\ifdim{image.width}mm>\linewidth\linewidth\else{image.width}mm\fi"
        picture = carried_file(image.file) + rf"\includegraphics[width={width}]{{{pdf_name(image.file)}}}"
        described = f"% {self.escape(image.alt)}\n{picture}"
        if image.display:
            return rf"\begin{{center}}{described}\end{{center}}"
        return described

    def finished(self, document: str) -> str:
        return with_files_in_preamble(document)

    def table(self, rows: list[list[str]]) -> str:
        columns = "l" * len(rows[0])
        heading, *body = [" & ".join(row) + r" \\" for row in rows]
        lines = [
            rf"\begin{{center}}\begin{{tabular}}{{{columns}}}\hline",
            heading,
            r"\hline",
            *body,
            r"\hline\end{tabular}\end{center}",
        ]
        return "\n".join(lines)


def _spelled(char: str) -> str:
    """A character as LaTeX. One that it cannot print loses its accents, or becomes a question mark."""
    if char in _SPELLINGS:
        return _SPELLINGS[char]
    if _PRINTABLE.match(char):
        return char
    without_accents = unicodedata.normalize("NFD", char)[0]
    if without_accents.isascii() and without_accents.isalpha():
        return without_accents
    if char.isspace():
        return " "
    return "?"
