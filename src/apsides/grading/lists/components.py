"""Cutting a vector that is written as a list into the texts of its components."""

import re

from ...errors import ExpressionError
from ..responses.listing import list_items, with_common_factor
from ..responses.trimming import bracketed_list, cut, unlabelled

# The label of one component, with its axis: x =, v_y =, v0z =, x_0 =.
AXIS_LABEL = re.compile(r"(?:[^\W\d]_?0?_?)?(?P<axis>[xyz])(?:_?0)? ?=")

_ANGLE_BRACKETS = re.compile(r"^([^<>]*)<([^<>]*)>")  # <3, -4>
_ARRAY_BRACKETS = re.compile(r"^\(\[(.*)\]\)")  # ([3, -4])
_TRANSPOSE = re.compile(r"(?<=[)\]])\^(?:T|\{T\})")  # (3, -4)^T
_PARTED_BY_BARS = re.compile(r"\([-+\d,. ]+(\|[-+\d,. ]+)+\)[^|]*")  # (3 | -4)
_COMMON_EXPONENT = re.compile(r"(?<=[)\]])[eE]([-+]?\d+)\b")  # (3, -4)e3
_NUMBER = r"[-+]?[\d.]+(?:e[-+]?\d+)?"
_SPACED = re.compile(rf"\[ ?({_NUMBER}(?: {_NUMBER})*) ?\]")  # [3 -4]
# (3 -4 0). It takes three numbers, since (3 -4) could be a difference.
_SPACED_IN_ROUND = re.compile(rf"\( ?({_NUMBER}(?: {_NUMBER}){{2,}}) ?\)")
_OPENS_WITH_BRACKET = re.compile(r"[-+]?[(\[{]")


def component_texts(text: str, count: int | None) -> list[str] | None:
    """Each component as it would be written alone, or None for what is no list. `count` is the number asked."""
    text = _in_usual_notation(text)
    is_unbracketed = not _OPENS_WITH_BRACKET.match(text) or len(cut(text, "[;,]")) > 1
    if is_unbracketed:
        items = list_items(text)
        if len(items) > 1 and (len(items) == count or not bracketed_list(text)):
            return _in_order(items)
    bracketed = bracketed_list(text)
    if not bracketed:
        return None
    items = _in_order(list_items(bracketed.inside))
    return with_common_factor(bracketed.before, items, bracketed.after)


def _in_usual_notation(text: str) -> str:
    """A vector as NumPy, MATLAB or another textbook writes it, with our brackets and separators."""
    text = text.removeprefix("array").removeprefix("np.array")
    text = _ANGLE_BRACKETS.sub(r"\1(\2)", text)
    text = _ARRAY_BRACKETS.sub(r"(\1)", text)
    text = _TRANSPOSE.sub("", text)
    if _PARTED_BY_BARS.fullmatch(text):
        text = text.replace("|", ";")
    text = _COMMON_EXPONENT.sub(r"*10^(\1)", text)
    if spaced := _SPACED.match(text) or _SPACED_IN_ROUND.match(text):
        numbers = "; ".join(spaced[1].split())
        text = f"({numbers}){text[spaced.end() :]}"
    return text


def _in_order(texts: list[str]) -> list[str]:
    """Without their labels, and in the order of the axes that labels such as `v_y =` name."""
    axes = [_axis_named_in(text) for text in texts]
    is_in_order = all(axis in ("", own) for axis, own in zip(axes, "xyz", strict=False))
    if not is_in_order:
        if sorted(axes) != list("xyz"[: len(axes)]):
            raise ExpressionError("The labels do not name each axis once. Give the components in order.")
        by_axis = dict(zip(axes, texts, strict=True))
        texts = [by_axis[axis] for axis in sorted(axes)]
    return [unlabelled(text) for text in texts]


def _axis_named_in(text: str) -> str:
    label = AXIS_LABEL.match(text)
    return label["axis"] if label else ""
