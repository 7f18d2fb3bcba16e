"""A formula or an equation as people write it, with a label or with its last step."""

import re

import numpy as np

from ...errors import ExpressionError
from ...expressions.tree import ZERO, Name, Node, Number, names_in, walk
from ..responses import chains, effort, labels
from ..responses.chains import Step
from ..responses.trimming import cut, trimmed
from .error_bounds import SAFETY_FACTOR, bounded
from .reader import FormulaReader, mild_points_of

# How far a step may be from the next, relative to its size.
_SLACK = 1e-9
_SLACK_WITH_DECIMALS = 0.02
_SYMPY_EQUATION = re.compile(r"Eq\((?P<sides>.*)\)")
_FUNCTION_OF = re.compile(r"(?P<name>\w+) ?\( ?(?P<variable>\w+) ?\) ?(?==)")


def read_formula(text: str, reader: FormulaReader, among: int = 1) -> Node:
    """The formula that trimmed text gives. `among` is the number of items that share the work allowed."""
    chain = chains.sides(text)
    if len(chain) == 1:
        return reader.read_formula(text, among)
    return _last_formula(chain, reader, among * len(chain))


def _last_formula(chain: list[str], reader: FormulaReader, among: int) -> Node:
    """The last side of a chain such as `v = ωr = 2πr/T`, once the earlier ones are checked against it."""

    def read(side: str) -> Node:
        return reader.read_formula(side, among)

    def check(side: str, answer: Node) -> Step:
        try:
            step = read(side)
        except ExpressionError:
            return Step.UNKNOWN
        effort.check_effort([step, answer], 2 * effort.LIST // among)
        if same_formula(step, answer, reader):
            return Step.AGREES
        has_no_other_symbols = names_in(step) <= names_in(answer)
        numbers_were_put_in = not names_in(answer) and answer != ZERO and side != chain[0]
        if has_no_other_symbols or numbers_were_put_in:
            return Step.DIFFERS
        # A step in other symbols may rest on a relation between them, such as v = ωr.
        return Step.UNKNOWN

    return chains.last_value(chain, read, check, reader.vocabulary)


def same_formula(one: Node, other: Node, reader: FormulaReader) -> bool:
    """Whether two formulas agree wherever both have a value."""
    if reader.symbols.is_plain and not reader.own_names:
        points = reader.mild_points
    else:
        unknowns = reader.unknowns.copy()
        unknowns.add_own(reader.own_names)
        one, other = unknowns.plain(one), unknowns.plain(other)
        points = mild_points_of(unknowns.symbols)
    first = bounded(one, points)
    second = bounded(other, points)
    slack = _SLACK
    if _has_decimal_point(one) or _has_decimal_point(other):
        slack = _SLACK_WITH_DECIMALS
    with np.errstate(all="ignore"):
        allowed = slack * np.abs(second.value) + SAFETY_FACTOR * (first.error + second.error)
        differs = np.abs(first.value - second.value) > allowed
    return not differs.any()


def _has_decimal_point(tree: Node) -> bool:
    return any(isinstance(node, Number) and "." in node.text for node in walk(tree))


def read_equation(response: str, reader: FormulaReader) -> Node:
    """The equation that a response states. Of a chain, that is its first side and its last."""
    text = trimmed(reader.with_arrows_kept(response), statement=True)
    text = _without_sympy_notation(text)
    text = _without_function_notation(text, reader)
    chain = chains.sides(text)
    if len(chain) > 2 and _is_label(chain[0], reader):
        chain = chain[1:]
    if len(chain) <= 2:
        return reader.read(" = ".join(chain))
    _check_steps_agree(chain, reader)
    return reader.read(f"{chain[0]} = {chain[-1]}")


def _without_sympy_notation(text: str) -> str:
    """`Eq(a, b)` as `a = b`."""
    found = _SYMPY_EQUATION.fullmatch(text)
    if not found:
        return text
    sides = cut(found["sides"], ", ")
    if len(sides) != 2:
        return text
    return " = ".join(sides)


def _without_function_notation(text: str, reader: FormulaReader) -> str:
    """`r(θ) = ...` as `r = ...`. The bracket only names what r depends on."""
    found = _FUNCTION_OF.match(text)
    name = reader.vocabulary.meanings.get(found["name"]) if found else None
    if isinstance(name, Name) and reader.symbols.varying.rate_named(name.name):
        return text  # the parser knows its variable, and V(r_0) is not V
    if found and {found["name"], found["variable"]} <= reader.vocabulary.declared:
        return found["name"] + text[found.end() :]
    return text


def _is_label(side: str, reader: FormulaReader) -> bool:
    """Whether this is a name that has no meaning here, like the F of `F = mv^2/r = GMm/r^2`."""
    if not labels.is_name(side):
        return False
    try:
        reader.read(side)
    except ExpressionError:
        return True
    return False


def _check_steps_agree(chain: list[str], reader: FormulaReader) -> None:
    """The steps of `T^2 = 4π²a³/(GM) = ...` must be one formula, or the chain states two equations."""
    trees = [reader.read_formula(side, len(chain)) for side in chain]
    effort.check_effort(trees, effort.LIST)
    for side, step in zip(chain[1:-1], trees[1:-1], strict=True):
        if not same_formula(step, trees[-1], reader):
            raise ExpressionError(
                f'"{side[:40]}" and "{chain[-1][:40]}" differ. Give one equation, with one "=".'
            )
