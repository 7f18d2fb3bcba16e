"""Typst, which makes a PDF with no TeX."""

from typing import ClassVar

from ..specs.texts.text import Maths
from .figures.backends import as_typst
from .figures.drawing import Drawing
from .markup import Writer
from .typst_maths import string, to_typst


class TypstWriter(Writer):
    PATTERNS: ClassVar[dict[str, str]] = {
        "em": "#emph[{}];",
        "strong": "#strong[{}];",
        "softbreak": " ",
        "hardbreak": "#linebreak();",
        "bullet_list": "#list({})",
        "ordered_list": "#enum({})",
        "list_item": "[{}],",
    }

    def escape(self, text: str) -> str:
        return f"#{string(text)};" if text.strip() else " " * bool(text)

    def maths(self, maths: Maths) -> str:
        typst = to_typst(maths.latex).strip()
        if maths.display:
            return f"$ {typst} $"
        is_short_number = (
            r"\times 10" in maths.latex and len(maths.latex) < 110 and maths.latex.count("=") < 2
        )
        return f"#box[${typst}$];" if is_short_number else f"${typst}$"  # in a box, it is not broken at the ×

    def figure(self, drawing: Drawing, alt: str) -> str:
        return f"#figure(alt: {string(alt)})[{as_typst(drawing)}]"

    def table(self, rows: list[list[str]]) -> str:
        head, *body = ("".join(f"[{cell}]," for cell in row) for row in rows)
        rule = "table.hline(stroke: 0.5pt),"
        return f"#align(center, table(columns: {len(rows[0])}, stroke: none, {rule}{head}{rule}{''.join(body)}{rule}))"
