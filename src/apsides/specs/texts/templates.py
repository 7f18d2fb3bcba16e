"""An author's text before its values are known: `{{ formula | unit }}` and `{% if %}`, and nothing more.

This is our own grammar and not Jinja's, so that a template has no loops, no attributes and no calls to
guard, and so that braces next to LaTeX's own mean what they seem to.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field, replace

from ...errors import Place, SpecError
from ...expressions.reading.units import parse_unit
from ...expressions.units.unit import Unit
from ..formulas import Formula, blame
from .text import SLOT, Text, Value, assemble

_TAG = re.compile(r"\{\{(?!\{)([^{}\\$]*)\}\}|\{%-?([^{}%]*?)-?%\}|(\{\{ +[\w(]|\{%)")
_MOST_CHARACTERS = 20_000
_MOST_TAGS = 200


@dataclass(frozen=True, slots=True)
class Insert:
    formula: Formula
    unit: Unit | None = None
    figures: int | None = None
    exact: bool = False  # as a fraction or a root, not a decimal


@dataclass(frozen=True, slots=True)
class Branch:
    condition: Formula | None
    body: "list[str | Insert | list[Branch]]" = field(default_factory=list)


Body = list[str | Insert | list[Branch]]


@dataclass(frozen=True, slots=True)
class Template:
    body: Body
    place: Place

    @classmethod
    def parse(cls, source: str, place: Place, names: Iterable[str], *, block: bool = False) -> "Template":
        if len(source) > _MOST_CHARACTERS or len(_TAG.findall(source)) > _MOST_TAGS:
            raise SpecError(
                place, f"a text may have at most {_MOST_CHARACTERS:,} characters and {_MOST_TAGS} tags."
            )
        source = re.sub("[\ue000-\uf8ff]", "", source).strip()
        top: Body = []
        open_ifs: list[list[Branch]] = []
        start = 0
        for tag in _TAG.finditer(source):
            here = (
                replace(place, line=place.line + 1 + source.count("\n", 0, tag.start())) if block else place
            )
            body = open_ifs[-1][-1].body if open_ifs else top
            body.append(source[start : tag.start()])
            start = tag.end()
            if tag[3]:
                raise SpecError(here, "this tag is never closed. Write {{ name }}, or {% if condition %}.")
            if tag[1] is not None:
                body.append(_insert(tag[1], here, names))
                continue
            if source[start : start + 1] == "\n" and source[: tag.start()][-1:] in "\n":
                start += 1  # a tag on a line of its own leaves no empty line
            word, _, condition = tag[2].strip().partition(" ")
            if word not in ("if", "elif", "else", "endif"):
                raise SpecError(
                    here, f"{{% {word} %}} is not allowed. A text has if, elif, else and endif, and no loops."
                )
            if word == "if":
                open_ifs.append([])
                body.append(open_ifs[-1])
            elif not open_ifs:
                raise SpecError(here, f"{{% {word} %}} has no {{% if %}} before it.")
            if word == "endif":
                open_ifs.pop()
            else:
                open_ifs[-1].append(Branch(None if word == "else" else Formula.parse(condition, here, names)))
        if open_ifs:
            raise SpecError(place, "an {% if %} is never closed. Add {% endif %}.")
        template = cls([*top, source[start:]], place)
        template.fill(lambda _: Value("x", "x"), lambda _: True)
        template.fill(lambda _: Value("x", "x"), lambda _: False)
        return template

    def tags(self) -> Iterator[Insert | Formula]:
        """Every insert and condition, in all branches."""
        pending = self.body[::-1]
        while pending:
            item = pending.pop()
            if isinstance(item, Insert):
                yield item
            elif isinstance(item, list):
                yield from (branch.condition for branch in item if branch.condition)
                pending += [part for branch in item for part in branch.body][::-1]

    def chosen(self, holds: Callable[[Formula], bool]) -> Iterator[str | Insert]:
        """The text and inserts of the branches that apply."""
        pending = self.body[::-1]
        while pending:
            item = pending.pop()
            if isinstance(item, list):
                pending += next((b.body[::-1] for b in item if not b.condition or holds(b.condition)), [])
            else:
                yield item

    def fill(self, show: Callable[[Insert], Value | str], holds: Callable[[Formula], bool]) -> Text:
        items = list(self.chosen(holds))
        source = "".join(item if isinstance(item, str) else SLOT for item in items)
        with blame(self.place):
            return assemble(source.strip(), [show(item) for item in items if isinstance(item, Insert)])


def _insert(tag: str, place: Place, names: Iterable[str]) -> Insert:
    text, *filters = (part.strip() for part in tag.split("|"))
    insert = Insert(Formula.parse(text, place, names))
    for word in filters:
        if word == "exact":
            insert = replace(insert, exact=True)
        elif word in map(str, range(1, 13)):
            insert = replace(insert, figures=int(word))
        else:
            with blame(place):
                insert = replace(insert, unit=parse_unit(word))
    return insert
