"""Reading the tags of an author's text: `{{ formula | unit }}` and `{% if %}`, and nothing more.

This is our own grammar and not Jinja's, so that a template has no loops, no attributes and no calls to
guard, and so that braces next to LaTeX's own mean what they seem to.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace

from ...errors import ApsidesError, Place, SpecError
from ...expressions.reading.units import parse_unit
from ..faults import Faults
from ..formulas import Formula, blame
from ..texts.cutting import image_marks
from ..texts.images.marks import image_of
from ..texts.material import Material
from ..texts.templates import Branch, IfBlock, Insert, Template, TemplateItem
from ..texts.text import Value

_TAG = re.compile(
    r"\{\{(?!\{)(?P<insert>[^{}\\$]*)\}\}"
    r"|\{%-?(?P<control>[^{}%]*?)-?%\}"
    r"|(?P<unclosed>\{\{ +[\w(]|\{%)"
)
# One of these holds a value's place while a text is filled in, so an author may not use them.
_PRIVATE_CHARACTERS = re.compile("[\ue000-\uf8ff]")
_COMMAND = re.compile(r"\\[A-Za-z]+(?:\{[^{}]*\})?")
_COUNTS_OF_FIGURES = frozenset(str(count) for count in range(1, 13))
_MOST_CHARACTERS = 20_000
_MOST_TAGS = 200


def parse_template(
    source: str, place: Place, names: Iterable[str], faults: Faults, material: Material, *, is_block: bool
) -> Template:
    """`is_block` is for a `|` block of YAML. It keeps its lines, so an error can name a tag's own line."""
    if len(source) > _MOST_CHARACTERS or len(_TAG.findall(source)) > _MOST_TAGS:
        reason = f"a text may have at most {_MOST_CHARACTERS:,} characters and {_MOST_TAGS} tags."
        raise SpecError(place, reason)
    source = _PRIVATE_CHARACTERS.sub("", source).strip()

    lines = _SourceLines(source, place, is_block)
    builder = _TemplateBuilder(names, faults)
    start = 0
    for tag in _TAG.finditer(source):
        builder.add(source[start : tag.start()])
        with faults.noting():
            builder.add_tag(tag, lines.place_of(tag.start()))
        start = tag.end()
        if tag["control"] is not None and _has_own_line(tag, source):
            start += 1  # so that the tag leaves no empty line
    if builder.open_blocks and builder.is_sound:
        faults.note(SpecError(place, "an {% if %} is never closed. Add {% endif %}."))
    builder.add(source[start:])

    if not _has_sound_images(lines, material, faults):
        material = replace(material, images=None)
    template = Template(builder.body, place, material)
    if builder.is_sound and not builder.open_blocks and not material.lacks_macros:
        try:
            _check_maths(template)
        except SpecError as error:
            faults.note(lines.at_its_command(error))
    return template


@dataclass(frozen=True)
class _SourceLines:
    """A text, and where in its file it stands."""

    source: str
    place: Place
    is_block: bool

    def place_of(self, position: int) -> Place:
        if not self.is_block:
            return self.place
        lines_above = self.source.count("\n", 0, position)
        return replace(self.place, line=self.place.line + 1 + lines_above)

    def at_its_command(self, error: SpecError) -> SpecError:
        """An error that starts by naming a command moves to its line, if the text has it on only one."""
        command = _COMMAND.match(error.reason)
        if not command:
            return error
        uses = re.finditer(re.escape(command[0]) + "(?![A-Za-z])", self.source)
        places = {self.place_of(use.start()) for use in uses}
        if len(places) != 1:
            return error
        return SpecError(places.pop(), error.reason)


def _has_sound_images(lines: _SourceLines, material: Material, faults: Faults) -> bool:
    """Notes the error of each image at its own line, whichever branch it is in."""
    if material.images is None:
        return True
    is_sound = True
    for mark in image_marks(lines.source):
        try:
            image_of(mark, material.images)
        except ApsidesError as error:
            faults.note(SpecError(lines.place_of(mark.start()), str(error)))
            is_sound = False
    return is_sound


def _has_own_line(tag: re.Match[str], source: str) -> bool:
    starts_line = tag.start() == 0 or source[tag.start() - 1] == "\n"
    return starts_line and source.startswith("\n", tag.end())


def _check_maths(template: Template) -> None:
    """Fills the text with a stand-in value: once with every condition met, and once with none."""
    stand_in = Value("x", "x")
    template.fill(show=lambda _: stand_in, holds=lambda _: True)
    template.fill(show=lambda _: stand_in, holds=lambda _: False)


class _TemplateBuilder:
    """Collects text and tags, each into the branch that it stands in."""

    def __init__(self, names: Iterable[str], faults: Faults) -> None:
        self.names = names
        self.faults = faults
        self.is_sound = True  # until a faulty tag leaves it unclear where the branches start and end
        self.body: list[TemplateItem] = []
        self.open_blocks: list[IfBlock] = []  # the innermost last

    def add(self, item: TemplateItem) -> None:
        if self.open_blocks:
            open_branch = self.open_blocks[-1].branches[-1]
            open_branch.body.append(item)
        else:
            self.body.append(item)

    def add_tag(self, tag: re.Match[str], place: Place) -> None:
        if tag["unclosed"]:
            self.is_sound = False
            raise SpecError(place, "this tag is never closed. Write {{ name }}, or {% if condition %}.")
        if tag["insert"] is not None:
            insert = Insert(Formula.unreadable(place))
            with self.faults.noting():
                insert = _read_insert(tag["insert"], place, self.names)
            self.add(insert)
        else:
            self.add_control(tag["control"], place)

    def add_control(self, control: str, place: Place) -> None:
        """For what stands between `{%` and `%}`."""
        word, _, condition_text = control.strip().partition(" ")
        if word not in ("if", "elif", "else", "endif"):
            if word.startswith("end") and not self.is_sound:
                return
            self.is_sound = False
            reason = f"{{% {word} %}} is not allowed. A text has if, elif, else and endif, and no loops."
            raise SpecError(place, reason)
        if word == "if":
            block = IfBlock()
            self.add(block)
            self.open_blocks.append(block)
        elif not self.open_blocks:
            if not self.is_sound:
                return
            self.is_sound = False
            raise SpecError(place, f"{{% {word} %}} has no {{% if %}} before it.")

        if word == "endif":
            self.open_blocks.pop()
            return
        condition = None
        if word != "else":
            condition = Formula.unreadable(place)
            with self.faults.noting():
                condition = Formula.parse(condition_text, place, self.names)
        self.open_blocks[-1].branches.append(Branch(condition))


def _read_insert(text: str, place: Place, names: Iterable[str]) -> Insert:
    """A formula, and after each `|` a unit, a number of figures or `exact`."""
    formula_text, *filters = (piece.strip() for piece in text.split("|"))
    insert = Insert(Formula.parse(formula_text, place, names))
    for word in filters:
        if word == "exact":
            insert = replace(insert, exact=True)
        elif word in _COUNTS_OF_FIGURES:
            insert = replace(insert, figures=int(word))
        else:
            with blame(place):
                insert = replace(insert, unit=parse_unit(word))
    return insert
