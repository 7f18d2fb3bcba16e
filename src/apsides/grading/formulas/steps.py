"""A formula or an equation as people write it, with a label or with its last step."""

import re

import numpy as np

from ...errors import ExpressionError
from ...expressions.tree import ZERO, Node, Number, names_in, walk
from ..responses import chains, effort, labels
from ..responses.chains import Step
from ..responses.trimming import cut, trimmed
from .error_bounds import bounded
from .reader import FormulaReader

_ROUNDED = 0.02  # how far a step with decimals in it may be from the next
_SYMPY_EQUATION = re.compile(r"Eq\((.*)\)")
_DEPENDS_ON = re.compile(r"(\w+) ?\( ?(\w+) ?\) ?(?==)")


def read_formula(text: str, algebra: FormulaReader, among: int = 1) -> Node:
    """The formula that trimmed text gives. `among` is the number of items that share the work allowed."""
    chain = chains.sides(text)
    if len(chain) == 1:
        return algebra.read_formula(text, among)
    among *= len(chain)

    def check(step: str, answer: Node) -> Step:
        try:
            tree = algebra.read_formula(step, among)
        except ExpressionError:
            return Step.UNKNOWN
        effort.check_effort([tree, answer], 2 * effort.LIST // among)
        if same_formula(tree, answer, algebra):
            return Step.AGREES
        # A step in other symbols may rest on a relation between them, such as v = ωr.
        numbers_put_in = not names_in(answer) and answer != ZERO and step != chain[0]
        return Step.DIFFERS if names_in(tree) <= names_in(answer) or numbers_put_in else Step.UNKNOWN

    return chains.last_value(chain, lambda last: algebra.read_formula(last, among), check, algebra.vocabulary)


def same_formula(one: Node, other: Node, algebra: FormulaReader) -> bool:
    """Whether two formulas agree wherever both have a value."""
    first, second = bounded(one, algebra.mild_points), bounded(other, algebra.mild_points)
    nodes = [*walk(one), *walk(other)]
    share = _ROUNDED if any(isinstance(node, Number) and "." in node.text for node in nodes) else 1e-9
    with np.errstate(all="ignore"):
        allowed = share * np.abs(second.value) + 8 * (first.error + second.error)
        return not np.any(np.abs(first.value - second.value) > allowed)


def read_equation(response: str, algebra: FormulaReader) -> Node:
    """The equation that a response states. Of a chain, that is its first side and its last."""
    text = trimmed(response, statement=True)
    if (sympy := _SYMPY_EQUATION.fullmatch(text)) and len(halves := cut(sympy[1], ", ")) == 2:
        text = " = ".join(halves)
    # In r(θ) = ..., the bracket names what r depends on.
    depends = _DEPENDS_ON.match(text)
    if depends and set(depends.groups()) <= algebra.vocabulary.declared:
        text = depends[1] + text[depends.end() :]
    chain = chains.sides(text)
    if len(chain) > 2 and labels.is_name(chain[0]) and not _is_readable(chain[0], algebra):
        chain = chain[1:]  # the F of F = mv^2/r = GMm/r^2
    if len(chain) <= 2:
        return algebra.read(" = ".join(chain))
    # The steps of T^2 = 4π²a³/(GM) = ... must be one formula, or the chain states two equations.
    left, *rights = (algebra.read_formula(side, len(chain)) for side in chain)
    effort.check_effort([left, *rights], effort.LIST)
    for side, tree in zip(chain[1:], rights[:-1], strict=False):
        if not same_formula(tree, rights[-1], algebra):
            raise ExpressionError(
                f'"{side[:40]}" and "{chain[-1][:40]}" differ. Give one equation, with one "=".'
            )
    return algebra.read(f"{chain[0]} = {chain[-1]}")


def _is_readable(text: str, algebra: FormulaReader) -> bool:
    try:
        algebra.read(text)
    except ExpressionError:
        return False
    return True
