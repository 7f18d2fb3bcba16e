"""Problems laid out as a document, by the templates.

Instructors' own templates use the attributes of the classes here, and the filters and globals of `environment`.
"""

import json
import os
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from pathlib import Path
from string import ascii_uppercase
from typing import Any, Literal, NamedTuple, overload

from jinja2 import FileSystemLoader, StrictUndefined, TemplateError
from jinja2.runtime import Context, Macro
from jinja2.sandbox import SandboxedEnvironment

from ..errors import ApsidesError
from ..files import shipped
from ..problems.part import Part
from ..problems.variant import Variant
from ..specs.spec import Spec
from ..specs.texts.text import Text
from ..specs.theory.library import TheoryLibrary
from ..specs.theory.pages import TheorySection, page_of
from .breaking import SiteWriter
from .html import HtmlWriter
from .latex import LatexWriter
from .markdown import MarkdownWriter
from .markup import Markup, Writer
from .maths_font import embedded_maths_font
from .pdf import latex_pdf, typst_pdf
from .qr_codes import QrCode
from .typst import TypstWriter
from .working_room import WorkingRoom, working_room


class DocumentLanguage(NamedTuple):
    """A language that templates are written in. `suffix` ends the names of its files."""

    suffix: str
    writer: Writer


LANGUAGES = {
    "markdown": DocumentLanguage("md", MarkdownWriter()),
    "latex": DocumentLanguage("tex", LatexWriter()),
    "html": DocumentLanguage("html", HtmlWriter()),
    "typst": DocumentLanguage("typ", TypstWriter()),
}
# The site's pages are HTML too, but they are no documents, and their maths wraps.
_WRITERS = {name: language.writer for name, language in LANGUAGES.items()} | {"site": SiteWriter()}
BankFolders = Iterable[str | os.PathLike[str]]
FORMATS = ("markdown", "latex", "html", "pdf", "json")


@dataclass(frozen=True)
class SheetProblem:
    """A problem on a sheet. `weight` scales the points of its parts."""

    variant: Variant
    weight: float = 1.0
    rooms: Mapping[str, float | None] = field(
        default_factory=dict
    )  # by part, in millimetres, where it is set
    theory: str | None = None  # its `theory_line`, if that has been looked up already

    @property
    def points(self) -> float:
        return self.variant.points * self.weight

    @property
    def indent(self) -> float:
        """Of its parts, in ems: enough for the longest of their labels."""
        longest = max(len(part.label) for part in self.variant.parts)
        return round(0.46 * longest + 0.82, 1)

    def room(self, part: Part) -> WorkingRoom:
        return working_room(part, self.rooms.get(part.id))


@dataclass(frozen=True)
class Candidate:
    """Whose paper this is. Without a name, there is a line to write one on."""

    code: str
    name: str = ""
    student: str = ""

    @property
    def label(self) -> str:
        """The name and the student's id, or whichever of them is known."""
        if self.name and self.student:
            return f"{self.name} ({self.student})"
        return self.name or self.student


@dataclass(frozen=True)
class Sheet:
    """All that a document shows. With a candidate it is an exam paper, or that paper's solutions."""

    items: Sequence[SheetProblem]
    title: str = ""
    course: str = ""
    instructions: Text = field(default_factory=Text)
    formulas: Text = field(default_factory=Text)
    candidate: Candidate | None = None
    solutions: bool = False
    paper_size: str = "a4"
    link: QrCode | None = None  # the candidate's private page
    is_coded: bool = False  # codes and a foot line will be stamped on it, and its boxes looked for
    banks: tuple[Path, ...] = ()  # an instructor's own, which may hold pages of theory

    @property
    def points(self) -> float:
        return sum(item.points for item in self.items)

    @property
    def has_boxes(self) -> bool:
        """Whether it is written on: each part then has its room, and a box if its answer is short."""
        return self.candidate is not None and not self.solutions

    def theory(self, item: SheetProblem) -> str:
        """The titles of what to read for a problem, in one line. It is empty unless solutions are shown."""
        if not self.solutions:
            return ""
        if item.theory is not None:
            return item.theory
        return theory_line(TheoryLibrary(self.banks), item.variant.scope.spec)


def theory_line(library: TheoryLibrary, spec: Spec) -> str:
    """The titles of what to read for a problem."""
    titles: dict[str, list[str]] = {}
    for passage in library.sections_for(spec):
        sections = titles.setdefault(page_of(passage).title, [])
        if isinstance(passage, TheorySection):
            sections.append(f"“{passage.title}”")
    return "; ".join(", ".join([page, *sections]) for page, sections in titles.items())


def _points_text(points: float) -> str:
    """As in "1 point" and "2.5 points"."""
    rounded = round(points, 2)
    if rounded == 1:
        return "1 point"
    return f"{rounded:g} points"


class _Environment(SandboxedEnvironment):
    def call(self, context: Context, function: Any, /, *arguments: Any, **options: Any) -> Any:
        """A macro of the site's gives HTML whose values are escaped already, so it is not escaped again."""
        result = super().call(context, function, *arguments, **options)
        if isinstance(function, Macro) and (context.name or "").startswith("site/"):
            return Markup(result)
        return result


@cache
def environment(language: str, overrides: Path | None = None) -> SandboxedEnvironment:
    """The templates of one language. Those in the folder `overrides` take the place of our own.

    Templates print `<< value >>`, since braces are LaTeX's and Typst's own. Every value is escaped.
    """
    folders = [shipped("templates")]
    if overrides:
        folders.insert(0, overrides)
    env = _Environment(
        loader=FileSystemLoader(folders),
        undefined=StrictUndefined,
        finalize=_WRITERS[language].finalize,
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
    env.filters["points"] = _points_text
    env.globals |= {"letters": ascii_uppercase, "maths_font": embedded_maths_font}
    return env


def fill_template(name: str, language: str, overrides: Path | None = None, **values: object) -> str:
    """A template such as "sheet" or "key", filled in, with never two blank lines in a row."""
    file = f"{name}.{LANGUAGES[language].suffix}"
    try:
        text = environment(language, overrides).get_template(file).render(values)
    except TemplateError as error:
        if overrides is None:
            raise  # a fault in our own template, which no instructor can mend
        line = getattr(error, "lineno", 1)
        raise ApsidesError(f"{overrides / file}:{line}: {error}") from None
    return LANGUAGES[language].writer.finished(re.sub(r"\n\n\n+", "\n\n", text).lstrip())


def sheet_text(sheet: Sheet, language: str, overrides: Path | None = None) -> str:
    """A sheet as a document in one of the `LANGUAGES`."""
    return fill_template("sheet", language, overrides, sheet=sheet)


def sheet_pdf(sheet: Sheet, overrides: Path | None = None, *, pdflatex: bool = False) -> bytes:
    """A sheet as a PDF, made by Typst unless pdflatex is asked for."""
    if pdflatex:
        return latex_pdf(sheet_text(sheet, "latex", overrides))
    return typst_pdf(sheet_text(sheet, "typst", overrides))


@overload
def render(
    variant: Variant, format: Literal["pdf"], *, solutions: bool = False, banks: BankFolders = ()
) -> bytes: ...
@overload
def render(
    variant: Variant,
    format: Literal["markdown", "latex", "html", "json"] = ...,
    *,
    solutions: bool = False,
    banks: BankFolders = (),
) -> str: ...
@overload
def render(
    variant: Variant, format: str, *, solutions: bool = False, banks: BankFolders = ()
) -> str | bytes: ...
def render(
    variant: Variant, format: str = "markdown", *, solutions: bool = False, banks: BankFolders = ()
) -> str | bytes:
    """A variant as a whole document: bytes for `pdf`, and text for the other formats.

    `banks` are your own folders, in which the solutions look for their pages of theory.
    """
    if format not in FORMATS:
        raise ApsidesError(f'There is no format "{format}". The formats are {", ".join(FORMATS)}.')
    if format == "json":
        return json.dumps(variant.to_json(solutions=solutions), indent=2, ensure_ascii=False) + "\n"
    sheet = Sheet([SheetProblem(variant)], solutions=solutions, banks=tuple(map(Path, banks)))
    if format == "pdf":
        return sheet_pdf(sheet)
    return sheet_text(sheet, format)
