"""A vector, as components in brackets or as a sum of unit vectors."""

import re
from dataclasses import replace
from typing import Any

from ...errors import ExpressionError, InvalidKeyError
from ...expressions.reading.ambiguity import settle
from ...expressions.reading.normalize import normalize
from ...expressions.reading.parser import parse
from ...expressions.tree import (
    ONE,
    ZERO,
    Measure,
    Name,
    Negative,
    Node,
    Product,
    Quotient,
    Sum,
    names_in,
    product,
    walk,
)
from ..declarations import AskedNumber, InSpec, OnPage, SymbolUse, Syntax, Window
from ..key import NumericOrSymbolicKey, text_of
from ..lists.items import Matches
from ..lists.list_answer import ListAnswer
from ..responses import chains, effort
from ..responses.chains import Step
from ..responses.trimming import bracketed_list, cut, list_items, trimmed, unlabelled, with_common_factor
from ..verdict import RIGHT, WRONG, Mark

_BASIS = {
    spelling: axis
    for axis, (letter, coordinate) in enumerate(zip("ijk", "xyz", strict=True))
    for spelling in (
        letter,
        coordinate,
        f"{letter}_hat",
        f"{coordinate}_hat",
        f"e_{coordinate}",
        f"u_{coordinate}",
        f"e_{coordinate}_hat",
    )
}
_NUMBER = r"[-+]?[\d.]+(?:e[-+]?\d+)?"
_SPACED = re.compile(rf"\[ ?({_NUMBER}(?: {_NUMBER})*) ?\]")
_SPACED_IN_ROUND = re.compile(rf"\( ?({_NUMBER}(?: {_NUMBER}){{2,}}) ?\)")  # (3 -4) could be a difference
_AXIS = re.compile(r"(?:[^\W\d]_?0?_?)?([xyz])(?:_?0)? ?=")


class VectorAnswer(ListAnswer):
    name = "vector"
    in_spec = InSpec(Syntax.COMPONENTS, SymbolUse.IF_ANY)
    on_page = OnPage("Its components, and any unit")

    def __init__(self, key: NumericOrSymbolicKey) -> None:
        texts = _components(normalize(text_of(key.answer, "answer")), None)
        if not texts:
            raise InvalidKeyError('A vector\'s answer lists its components, as in "(3, -4, 0) km/s".')
        super().__init__(key, texts, is_vector=True)
        names = self.items.vocabulary.names
        self.basis = {
            name: axis for name, axis in _BASIS.items() if name not in self.items.vocabulary.declared
        }
        self.vocabulary = replace(self.items.vocabulary, names={**dict.fromkeys(self.basis, ()), **names})

    def read(self, response: str) -> list[Any]:
        text = trimmed(response)
        if len(cut(text, r";|(?<!\d),|,(?!\d)|,(?=[^,=]*=)")) > 1:
            # The label may be the first component's, and not the whole vector's.
            return self._read_one(text if _AXIS.match(text) else unlabelled(text))
        chain = chains.sides(text)
        if len(chain) > 1:
            effort.check_list(chain)
        return chains.last_value(chain, self._read_one, self._check, self.items.vocabulary)

    def _check(self, step: str, answer: list[Any]) -> Step:
        """Holds an earlier step against the last. One that is no vector is in symbols."""
        try:
            components = self._read_one(step)
        except ExpressionError:
            return Step.UNKNOWN
        return Step.AGREES if all(map(self.items.same, components, answer)) else Step.DIFFERS

    def _read_one(self, text: str) -> list[Any]:
        texts = _components(text, self.items.count)
        if texts and len(texts) == self.items.count:
            return self.items.read(texts)
        words = re.findall(r"[^\W\d]\w*", text)
        pieces = {piece for word in set(words) for piece, _ in self.vocabulary.split(word) or ()}
        if not pieces.isdisjoint(self.basis) and not (texts and re.search(r";|, ", text)):
            return self._read_sum(text)
        example = ", ".join("xyzw"[: self.items.count]) if self.items.count <= 4 else "a, b, ..."
        raise ExpressionError(
            f"A vector of {self.items.count} components was asked. Write it as ({example})."
        )

    def _read_sum(self, text: str) -> list[Any]:
        def fits(tree: Node) -> bool:
            try:
                return all(self.items.fits(part) for part in self._resolve(tree).values())
            except ExpressionError:
                return False

        tree = settle(parse(text, self.vocabulary), fits, among=self.items.count)
        effort.check_effort([tree], effort.TO_SOLVE)
        parts = self._resolve(tree)
        if max(parts) >= self.items.count:
            raise ExpressionError(f"A vector of {self.items.count} components was asked. Leave out the rest.")
        return [self.items.of_tree(parts.get(axis, ZERO)) for axis in range(self.items.count)]

    def _resolve(self, tree: Node) -> dict[int, Node]:
        """The coefficient of each unit vector."""

        def directed(node: Node) -> bool:
            return not names_in(node).isdisjoint(self.basis)

        match tree:
            case Name(name) if name in self.basis:
                return {self.basis[name]: ONE}
            case Negative(operand):
                return {axis: Negative(part) for axis, part in self._resolve(operand).items()}
            case Measure(magnitude, unit):
                return {axis: Measure(part, unit) for axis, part in self._resolve(magnitude).items()}
            case Quotient(numerator, denominator) if not directed(denominator):
                return {axis: Quotient(part, denominator) for axis, part in self._resolve(numerator).items()}
            case Product(factors) if len(vectors := [f for f in factors if directed(f)]) == 1:
                others = [factor for factor in factors if factor is not vectors[0]]
                found = self._resolve(vectors[0]).items()
                return {axis: product(others if part == ONE else [*others, part]) for axis, part in found}
            case Sum(terms) if shared := _under_one_unit(terms):
                return self._resolve(shared)
            case Sum(terms):
                each = [self._resolve(term) for term in terms]
                sums = {axis: [parts[axis] for parts in each if axis in parts] for axis in set().union(*each)}
                return {
                    axis: Sum(tuple(parts)) if len(parts) > 1 else parts[0] for axis, parts in sums.items()
                }
        raise ExpressionError("Each term needs exactly one unit vector, as in 3i - 4j. Or write (3, -4).")

    def latex(self, reading: list[Any]) -> str:
        return r"\left(" + r",\ ".join(map(self.items.latex, reading)) + r"\right)"

    def mark(self, reading: list[Any]) -> Mark:
        return self.items.mark(reading, _score)

    def prompt(self) -> str:
        example = "(x, y, z)" if self.items.count == 3 else "(x, y)"
        return f"Its components, as {example}, and any unit"

    def in_order_of_key(self, values: list[float], true_values: list[float]) -> list[float]:
        return values

    def asked_numbers(self, windows: list[Window]) -> list[AskedNumber]:
        ordinals = ("first", "second", "third", "fourth")
        return [
            AskedNumber(f"the {ordinal} component", window)
            for ordinal, window in zip(ordinals, windows, strict=False)
        ]


def _score(matches: Matches) -> Mark:
    if all(at in found for at, found in enumerate(matches)):
        return RIGHT
    shuffled = all(matches) and len(set().union(*matches)) == len(matches)
    return Mark(0.0, "Check the order of the components.") if shuffled else WRONG


def _components(text: str, count: int | None) -> list[str] | None:
    text = re.sub(r"^([^<>]*)<([^<>]*)>", r"\1(\2)", text.removeprefix("array").removeprefix("np.array"))
    text = re.sub(r"^\(\[(.*)\]\)", r"(\1)", text)
    text = re.sub(r"(?<=[)\]])\^(?:T|\{T\})", "", text)
    if re.fullmatch(r"\([-+\d,. ]+(\|[-+\d,. ]+)+\)[^|]*", text):
        text = text.replace("|", ";")
    text = re.sub(r"(?<=[)\]])[eE]([-+]?\d+)\b", r"*10^(\1)", text)
    if spaced := _SPACED.match(text) or _SPACED_IN_ROUND.match(text):
        text = f"({'; '.join(spaced[1].split())}){text[spaced.end() :]}"
    unbracketed = not re.match(r"[-+]?[(\[{]", text) or len(cut(text, "[;,]")) > 1
    bare = list_items(text) if unbracketed else []
    if len(bare) > 1 and (len(bare) == count or not bracketed_list(text)):
        return _in_order(bare)
    found = bracketed_list(text)
    if not found:
        return None
    before, inside, after = found
    return with_common_factor(before, _in_order(list_items(inside)), after)


def _in_order(texts: list[str]) -> list[str]:
    """Without their labels, and in the order of the axes that labels such as `v_y =` name."""
    axes = [label[1] if (label := _AXIS.match(text)) else "" for text in texts]
    if all(axis in ("", own) for axis, own in zip(axes, "xyz", strict=False)):
        return [unlabelled(text) for text in texts]
    if sorted(axes) != list("xyz"[: len(axes)]):
        raise ExpressionError("The labels do not name each axis once. Give the components in order.")
    return [unlabelled(text) for _, text in sorted(zip(axes, texts, strict=True))]


def _under_one_unit(terms: tuple[Node, ...]) -> Node | None:
    """In `3i - 4j km/s` the one unit, written last, serves all."""
    *others, last = terms
    measure = last.operand if isinstance(last, Negative) else last
    if not isinstance(measure, Measure) or any(isinstance(n, Measure) for o in others for n in walk(o)):
        return None
    bare = measure.magnitude if measure is last else Negative(measure.magnitude)
    return Measure(Sum((*others, bare)), measure.unit)
