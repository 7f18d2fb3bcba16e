"""Wrong options for a symbolic answer or a range. The grader proves each one wrong, and unlike the others."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from hashlib import sha256
from typing import TypeVar

from ..errors import ApsidesError
from ..expressions.printing.tidying import number_tree
from ..expressions.tree import ZERO, Comparison, Logic, Name, Node, Product, Sum
from ..grading.declarations import Syntax
from ..grading.grader import compile_key
from ..problems.answers import is_symbolic, range_tree, write_answer
from ..problems.part import Part
from ..problems.variant import Variant
from ..specs.formulas import Formula
from ..specs.texts.text import Maths, Text

_WANTED = 3
_FACTORS = [2, 1 / 2, 3, 1 / 3, 3 / 2, 2 / 3, 4, 1 / 4]
_REVERSED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}

Thing = TypeVar("Thing")
Answer = list[Node]


def in_hashed_order(things: Sequence[Thing], *salt: object) -> list[Thing]:
    return [
        things[at]
        for at in sorted(range(len(things)), key=lambda at: sha256(repr((salt, at)).encode()).digest())
    ]


def distractors(variant: Variant, part: Part) -> list[tuple[Text, str]]:
    """Each with what to say to a student who picks it."""
    scope, part_spec = variant.scope.within(part.spec), part.spec
    key = part.answer_key.without("decimal")
    graders = [compile_key(key)]
    found: list[tuple[Text, str]] = []
    for answer, say in _candidates(variant, part):
        try:
            written = write_answer(
                scope,
                part_spec,
                [Formula(tree, part_spec.place) for tree in answer],
                key.value_of("tolerance"),
            )
            against_key, *against_others = (grader.verdict(written.exact) for grader in graders)
            if against_key.status == "incorrect" and all(verdict.credit < 1 for verdict in against_others):
                graders.append(compile_key(key.with_answer(written.exact)))
                found.append((variant.notation.text(Text((Maths(written.value.latex),))), say))
        except ApsidesError:
            continue
        if len(found) == _WANTED:
            break
    return found


def _candidates(variant: Variant, part: Part) -> Iterator[tuple[Answer, str]]:
    """The key and one slip, each with and without a second slip, so that the key is not the one in the middle."""
    scope, part_spec = variant.scope.within(part.spec), part.spec
    variable = Name(part_spec.written.variable or "")

    def trees(items: Sequence[Formula]) -> Answer:
        return [
            scope.formula(item) if is_symbolic(scope, part_spec) else range_tree(scope, item)
            for item in items
        ]

    def each(change: Callable[[Node], Node], answer: Answer) -> Answer:
        return (
            [*map(change, answer)]
            if part_spec.syntax is Syntax.MEMBERS
            else [*answer[:-1], change(answer[-1])]
        )

    key, slips = trees(part_spec.answer), []
    for mistake, listed in zip(part_spec.mistakes, part.answer_key.mistakes, strict=False):
        if not mistake.credit and len(part_spec.mistakes) == len(part.answer_key.mistakes):
            slips.append((trees(mistake.answer), listed.say))
    first, *factors = in_hashed_order(_FACTORS, variant.seed, part.id)
    slips += [
        (each(lambda tree: _turned(tree, variable), key), ""),
        (each(lambda t: _scaled(t, first, variable), key), ""),
    ]
    if len(slips) > 4:
        yield from slips[:3]
    for slip, say in slips:
        if slip != key:
            yield slip, say
            for answer in (key, slip):
                yield each(lambda tree: _scaled(tree, factors[0], variable), answer), ""
    for factor in factors[1:]:
        yield [_scaled(tree, factor, variable) for tree in key], ""


def _scaled(tree: Node, factor: float, variable: Node) -> Node:
    match tree:
        case Logic(_, operands):
            return replace(tree, operands=tuple(_scaled(operand, factor, variable) for operand in operands))
        case Comparison((left, right), ("=",)):
            sides = (
                (_scaled(left, factor, variable), right)
                if right == ZERO
                else (left, _scaled(right, factor, variable))
            )
            return replace(tree, operands=sides)
        case Comparison(operands):
            return replace(
                tree,
                operands=tuple(s if s == variable else Product((number_tree(factor), s)) for s in operands),
            )
        case Sum((*rest, last)):
            return Sum((*rest, _scaled(last, factor, variable)))
    return Product((number_tree(factor), tree))


def _turned(tree: Node, variable: Node) -> Node:
    """With an inequality reversed, or the sign of a last term."""
    match tree:
        case Comparison(operands, (operator,)) if operator in _REVERSED:
            return Comparison(operands, (_REVERSED[operator],))
        case Sum() | Comparison((_, Sum()), ("=",)):
            return _scaled(tree, -1, variable)
    return tree
