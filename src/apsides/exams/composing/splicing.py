"""Changing one piece of a YAML text, and leaving every other character as its author wrote it.

PyYAML says where each value stands, and writes the new ones. A library that writes the whole file again would
change its spacing, and would leave a comment behind when the item under it moves.
"""

import re
from dataclasses import dataclass
from math import inf
from typing import Any

import yaml

_COMMENT = re.compile(r"(?<!\S)#.*")
_INDENT = "  "


class _TextDumper(yaml.SafeDumper):
    """Our files hold only text, so 5 and true need no quotes."""

    yaml_implicit_resolvers: dict[Any, Any] = {}


def inline(value: object) -> str:
    """A text, list or mapping on one line, fit to stand inside brackets."""
    if value in ("~", "null"):
        return f"'{value}'"
    text = yaml.dump(
        [value], Dumper=_TextDumper, default_flow_style=True, allow_unicode=True, sort_keys=False, width=inf
    )
    return text.strip()[1:-1]


def root_of(text: str) -> Any:
    return yaml.compose(text, yaml.BaseLoader)


def pair_in(mapping: Any, key: str) -> Any:
    """The nodes of a key and its value, if the mapping has it."""
    for pair in mapping.value:
        if pair[0].value == key:
            return pair
    return None


def end_of(text: str, node: Any) -> int:
    """Just after a value's last character. The parser's own mark may lie beyond the comments that follow."""
    if isinstance(node, yaml.ScalarNode) or node.flow_style:
        return len(text[: node.end_mark.index].rstrip())
    last = node.value[-1]
    if isinstance(node, yaml.MappingNode):
        _key, last = last
    return end_of(text, last)


def _line_start(text: str, index: int) -> int:
    return text.rfind("\n", 0, index) + 1


def _line_end(text: str, index: int) -> int:
    """The index of the newline. Every text here ends with one."""
    return text.index("\n", index)


def _comment_in(piece: str) -> str:
    comment = _COMMENT.search(piece)
    return f"  {comment[0]}" if comment else ""


def with_value(text: str, mapping: Any, key: str, value: object) -> str:
    """Set a key of one of the text's mappings. With None, remove it."""
    pair = pair_in(mapping, key)
    if pair is None:
        return text if value is None else _with_new_key(text, mapping, key, value)
    if value is None:
        return _without_key(text, mapping, pair)
    key_node, value_node = pair
    start = key_node.start_mark.index
    end = end_of(text, value_node)
    if mapping.flow_style:
        return f"{text[:start]}{key}: {inline(value)}{text[end:]}"
    line_end = _line_end(text, end)
    after = text[end:line_end]
    if getattr(value_node, "style", None) in ("|", ">"):
        after = _comment_in(text[start : _line_end(text, start)])
    return text[:start] + _block_pair(key, value, key_node.start_mark.column, after) + text[line_end:]


def _block_pair(key: str, value: object, column: int, comment: str = "") -> str:
    if not isinstance(value, str) or "\n" not in value:
        return f"{key}: {inline(value)}{comment}"
    lines = [f"{key}: |{comment}"]
    for line in value.rstrip("\n").split("\n"):
        lines.append(" " * column + _INDENT + line if line else "")
    return "\n".join(lines)


def _with_new_key(text: str, mapping: Any, key: str, value: object) -> str:
    _last_key, last_value = mapping.value[-1]
    end = end_of(text, last_value)
    if mapping.flow_style:
        return f"{text[:end]}, {key}: {inline(value)}{text[end:]}"
    column = mapping.value[0][0].start_mark.column
    end = _line_end(text, end)
    return f"{text[:end]}\n{' ' * column}{_block_pair(key, value, column)}{text[end:]}"


def _without_key(text: str, mapping: Any, pair: Any) -> str:
    key_node, value_node = pair
    start = key_node.start_mark.index
    end = end_of(text, value_node)
    place = mapping.value.index(pair)
    if mapping.flow_style and place > 0:
        _key, previous = mapping.value[place - 1]
        return text[: end_of(text, previous)] + text[end:]
    line_start = _line_start(text, start)
    if text[line_start:start].strip():  # it follows a dash or a brace, so the next key moves up
        next_key, _value = mapping.value[place + 1]
        return text[:start] + text[next_key.start_mark.index :]
    line_end = _line_end(text, end)
    comment = text[end:line_end].strip()
    if comment:
        return text[:start] + comment + text[line_end:]
    return text[:line_start] + text[line_end + 1 :]


@dataclass
class ListLines:
    """A text, cut round the items of one list. An item holds its own lines and the comments just above them."""

    before: str
    items: list[str]
    after: str
    indent: str = _INDENT

    @classmethod
    def of(cls, text: str, key: str) -> "ListLines":
        key_node, node = pair_in(root_of(text), key)
        if isinstance(node, yaml.ScalarNode) or node.flow_style:
            return cls._from_brackets(text, key_node, node)
        first_dash = _line_start(text, node.start_mark.index)
        start = _line_end(text, key_node.end_mark.index) + 1
        before = text[:start]
        items = []
        for item in node.value:
            end = _line_end(text, end_of(text, item)) + 1
            items.append(text[start:end])
            start = end
        return cls(before, items, text[start:], text[first_dash : node.start_mark.index])

    @classmethod
    def _from_brackets(cls, text: str, key_node: Any, node: Any) -> "ListLines":
        """A list in [ ], or with no value, is given a line for each item."""
        start = key_node.end_mark.index
        written = [""]
        gaps = []
        for item in node.value if isinstance(node, yaml.SequenceNode) else []:
            gaps.append(text[start : item.start_mark.index])
            start = item.end_mark.index
            written.append(f"{_INDENT}- {text[item.start_mark.index : start]}")
        end = _line_end(text, end_of(text, node))
        gaps.append(text[start:end])
        written[0] = text[: key_node.end_mark.index] + ":"
        lines = []
        for line, gap in zip(written, gaps, strict=True):
            comments = "".join(f"  {comment}" for comment in _COMMENT.findall(gap))
            lines.append(f"{line}{comments}\n")
        return cls(lines[0], lines[1:], text[end + 1 :])

    def append(self, value: object) -> None:
        self.items.append(f"{self.indent}- {inline(value)}\n")

    def text(self) -> str:
        return self.before + "".join(self.items) + self.after
