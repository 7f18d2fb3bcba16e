"""YAML as authors mean it: every scalar stays text, and keeps its line."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from string import ascii_lowercase
from typing import Any

import yaml

from ..errors import Place, SpecError
from ..expressions.printing.maths import COMMANDS
from ..files import read_text

Trail = tuple[str | int, ...]

_LOADER = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MOST_DEPTH = 20
_MOST_SIZE = 1_000_000
_NODE_SIZE = 50  # so that a file holds at most 20,000 values, aliases expanded
_ESCAPE = re.compile(r"\\(?:x[0-9a-fA-F]{2}|u[0-9a-fA-F]{4}|U[0-9a-fA-F]{8}|([A-Za-z]+)|.)", re.DOTALL)
_EATEN = "double quotes eat the backslash in {}. Use single quotes, or a | block."
# In a line's indent, after its dash, or after its key.
_ODD_SPACE = re.compile(r"[ -]*(?:\w+:)?[\xa0\u2002-\u200a\u202f\u3000]|.*[{,] *\w+:\xa0")
_CURES = {
    "mapping values are not allowed": 'Put text that holds ": " in single quotes, or check the indentation.',
    "cannot start any token": "Indent with spaces, not tabs, and put text that starts with a sign in quotes.",
    "expected ',' or": "Close the bracket. Inside [ ] or { }, put a formula that has commas in quotes.",
}


@dataclass
class Document:
    """The data of one file, and where each piece of it stands."""

    name: str
    text: str
    data: Any = None
    lines: dict[Trail, int] = field(default_factory=dict)
    blocks: set[Trail] = field(default_factory=set)

    def place(self, *trail: str | int) -> Place:
        """The place of the longest start of the trail that the file has."""
        known = trail
        while known and known not in self.lines:
            known = known[:-1]
        names = [
            str(step)
            if isinstance(step, str)
            else ascii_lowercase[step % 26]
            if before == "parts"
            else str(step + 1)
            for before, step in zip((None, *trail), trail, strict=False)
        ]
        return Place(self.name, self.lines.get(known, 1), ".".join(names))


def load_file(path: Path) -> Document:
    return load_text(read_text(path), str(path))


def load_text(text: str, name: str) -> Document:
    document = Document(name, text)
    try:
        _Builder(document).run()
    except yaml.MarkedYAMLError as error:
        mark, problem = error.problem_mark, error.problem or ""
        if error.context_mark and (
            "expected ',' or" in problem or "end of stream" in problem or "':'" in problem
        ):
            mark = error.context_mark
        line = mark.line + 1 if mark else 1
        source = [*text.split("\n"), ""][min(line - 1, text.count("\n") + 1)]
        key = re.match(r"[\s-]*(\w+):", source)
        place = Place(name, line, key[1] if key else "")
        if "escape" in problem or "hexdecimal" in problem or "hexadecimal" in problem:
            command = re.search(r"\\[A-Za-z]+|\\.", source)
            raise SpecError(place, _EATEN.format(command[0] if command else "this text")) from None
        cure = next(
            (cure for sign, cure in _CURES.items() if sign in problem), "Check the indentation and quotes."
        )
        if odd_space := _odd_space(text, name, up_to=line):
            raise odd_space from None
        raise SpecError(place, f"this is not valid YAML: {problem}. {cure}") from None
    except (yaml.YAMLError, UnicodeError):
        odd = re.search(r"[\x00-\x08\x0b-\x1f\x7f-\x84\x86-\x9f]", text)
        line = text.count("\n", 0, odd.start()) + 1 if odd else 1
        raise SpecError(Place(name, line), "there is a control character here. Remove it.") from None
    return document


def _odd_space(text: str, name: str, up_to: int) -> SpecError | None:
    """YAML takes a no-break space for a letter, and stumbles only on that line or a later one."""
    for line, source in reversed(list(enumerate(text.split("\n")[:up_to], 1))):
        if _ODD_SPACE.match(source):
            return SpecError(
                Place(name, line),
                "there is a no-break space here, as copied from a web page. Type a plain one.",
            )
    return None


class _Builder:
    def __init__(self, document: Document) -> None:
        self.document = document
        self.events: Iterator[Any] = yaml.parse(document.text, _LOADER)
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.size = 0

    def run(self) -> None:
        for event in self.events:
            if isinstance(event, yaml.NodeEvent):
                found = self.node(event, ())
                if self.document.data is not None and found is not None:
                    raise self.error(
                        event, (), "a file holds one document. Move this one to a file of its own."
                    )
                self.document.data = self.document.data if found is None else found

    def error(self, event: Any, trail: Trail, reason: str) -> SpecError:
        place = self.document.place(*trail)
        return SpecError(Place(place.file, event.start_mark.line + 1, place.field), reason)

    def node(self, event: Any, trail: Trail) -> Any:
        self.document.lines.setdefault(trail, event.start_mark.line + 1)
        before = self.size
        self.size += _NODE_SIZE + len(getattr(event, "value", ""))
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.error(event, trail, f"the alias *{event.anchor} is not defined above.")
            value, size = self.anchors[event.anchor]
            self.size += size
        if self.size > _MOST_SIZE or len(trail) > _MOST_DEPTH:
            raise self.error(
                event, trail[:3], "the file is too large or too deep once its aliases are expanded."
            )
        if isinstance(event, yaml.AliasEvent):
            return value
        if event.tag not in (None, "!", "tag:yaml.org,2002:str"):
            raise self.error(event, trail, "YAML tags (!...) are not allowed. Remove it.")
        if isinstance(event, yaml.ScalarEvent):
            value = self.scalar(event, trail)
        elif isinstance(event, yaml.SequenceStartEvent):
            value = []
            while not isinstance(item := next(self.events), yaml.SequenceEndEvent):
                value.append(self.node(item, (*trail, len(value))))
        else:
            value = self.mapping(trail)
        if event.anchor:
            self.anchors[event.anchor] = value, self.size - before
        return value

    def scalar(self, event: Any, trail: Trail) -> str | None:
        if event.style == '"':
            lines = self.document.text.split("\n")[event.start_mark.line : event.end_mark.line + 1]
            lines[-1] = lines[-1][: event.end_mark.column]
            for escape in _ESCAPE.finditer("\n".join(lines)[event.start_mark.column :]):
                if escape[1] and (escape[1][0] != "n" or escape[1] in COMMANDS):
                    raise self.error(event, trail, _EATEN.format(escape[0]))
        elif event.style == "|":
            self.document.blocks.add(trail)
        return None if not event.style and event.value in ("", "~", "null") else str(event.value)

    def mapping(self, trail: Trail) -> dict[str, Any]:
        own: dict[str, Any] = {}
        merged: dict[str, Any] = {}
        while type(key := next(self.events)) is not yaml.MappingEndEvent:
            if not hasattr(key, "value"):
                raise self.error(key, trail, "text that starts with {{ must be in single quotes.")
            name = self.scalar(key, trail) or key.value
            if name in own:
                first = self.document.lines[(*trail, name)]
                raise self.error(
                    key, (*trail, name), f"this key is already on line {first}. Remove or rename one."
                )
            self.document.lines[(*trail, name)] = key.start_mark.line + 1
            value = self.node(next(self.events), (*trail, name))
            if name == "<<" and isinstance(value, dict):
                merged |= value
            else:
                own[name] = value
        return merged | own
