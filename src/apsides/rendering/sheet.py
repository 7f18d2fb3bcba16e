"""Problems laid out as a document."""

import json
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from string import ascii_uppercase
from typing import Literal, overload

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError
from jinja2.sandbox import SandboxedEnvironment

from ..errors import ApsidesError
from ..files import shipped
from ..problems.variant import Variant
from ..specs.texts.text import Text
from .html import HtmlWriter
from .latex import LatexWriter
from .markdown import MarkdownWriter
from .markup import Writer
from .maths_font import embedded_maths_font
from .pdf import latex_pdf, typst_pdf
from .typst import TypstWriter

# Each language, with its file suffix and its writer.
LANGUAGES: dict[str, tuple[str, Writer]] = {
    "markdown": ("md", MarkdownWriter()),
    "latex": ("tex", LatexWriter()),
    "html": ("html", HtmlWriter()),
    "typst": ("typ", TypstWriter()),
}
FORMATS = ("markdown", "latex", "html", "pdf", "json")


@dataclass(frozen=True)
class SheetProblem:
    """A problem on a sheet. `weight` scales the points of its parts."""

    variant: Variant
    weight: float = 1.0


@dataclass(frozen=True)
class Candidate:
    """Whose paper this is. Without a name, there is a line to write one on."""

    code: str
    name: str = ""
    student: str = ""

    @property
    def label(self) -> str:
        return f"{self.name} ({self.student})" if self.name and self.student else self.name or self.student


@dataclass(frozen=True)
class Sheet:
    items: Sequence[SheetProblem]
    title: str = ""
    course: str = ""
    instructions: Text = field(default_factory=Text)
    formulas: Text = field(default_factory=Text)
    candidate: Candidate | None = None
    solutions: bool = False
    paper_size: str = "a4"

    @property
    def points(self) -> float:
        return sum(item.variant.points * item.weight for item in self.items)

    @property
    def has_boxes(self) -> bool:
        return self.candidate is not None and not self.solutions


def points(value: float) -> str:
    return f"{round(value, 2):g} point{'s' * (round(value, 2) != 1)}"


@cache
def environment(language: str, overrides: Path | None = None) -> SandboxedEnvironment:
    """Templates print `<< value >>`, since braces are LaTeX's and Typst's own. Every value is escaped."""
    env = SandboxedEnvironment(
        loader=FileSystemLoader([*([overrides] if overrides else []), shipped("templates")]),
        undefined=StrictUndefined,
        finalize=LANGUAGES[language][1].finalize,
        variable_start_string="<<",
        variable_end_string=">>",
        block_start_string="<%",
        block_end_string="%>",
        comment_start_string="<#",
        comment_end_string="#>",
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
        auto_reload=False,
    )
    env.filters["points"] = points
    env.globals |= {"letters": ascii_uppercase, "maths_font": embedded_maths_font}
    return env


def fill_template(name: str, language: str, overrides: Path | None = None, **values: object) -> str:
    file = f"{name}.{LANGUAGES[language][0]}"
    try:
        text = environment(language, overrides).get_template(file).render(values)
    except TemplateError as error:
        if overrides is None:
            raise
        raise ApsidesError(f"{overrides / file}:{getattr(error, 'lineno', 1)}: {error}") from None
    return re.sub(r"\n{3,}", "\n\n", text).lstrip()


def sheet_text(sheet: Sheet, language: str, overrides: Path | None = None) -> str:
    return fill_template("sheet", language, overrides, sheet=sheet)


def sheet_pdf(sheet: Sheet, overrides: Path | None = None, *, pdflatex: bool = False) -> bytes:
    if pdflatex:
        return latex_pdf(sheet_text(sheet, "latex", overrides))
    return typst_pdf(sheet_text(sheet, "typst", overrides))


@overload
def render(variant: Variant, format: Literal["pdf"], *, solutions: bool = False) -> bytes: ...
@overload
def render(
    variant: Variant, format: Literal["markdown", "latex", "html", "json"] = ..., *, solutions: bool = False
) -> str: ...
@overload
def render(variant: Variant, format: str, *, solutions: bool = False) -> str | bytes: ...
def render(variant: Variant, format: str = "markdown", *, solutions: bool = False) -> str | bytes:
    """A variant as a whole document: bytes for `pdf`, and text for the other formats."""
    if format not in FORMATS:
        raise ApsidesError(f'There is no format "{format}". The formats are {", ".join(FORMATS)}.')
    if format == "json":
        return json.dumps(variant.to_json(solutions=solutions), indent=2, ensure_ascii=False) + "\n"
    sheet = Sheet([SheetProblem(variant)], solutions=solutions)
    return sheet_pdf(sheet) if format == "pdf" else sheet_text(sheet, format)
