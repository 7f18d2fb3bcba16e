"""Givens that a key needs, but that the student never sees."""

from collections.abc import Iterator

from ..expressions.tree import Name, Node, children
from ..problems.printing import asked_inserts
from ..problems.variant import Variant
from ..specs.formulas import MEASURED
from ..specs.givens import Printed
from ..specs.scope import Scope
from .findings import Finding


def check_givens_are_printed(variant: Variant) -> Iterator[Finding]:
    """A finding for each such given, at the first part that needs it."""
    if _has_graph_to_read(variant):
        return
    scope = variant.scope
    part_specs = [part.spec for part in variant.parts]
    printed = {insert.formula.tree for insert in asked_inserts(scope, part_specs)}
    printed |= {Name(name) for name in scope.spec.constants}
    # A formula that is printed shows the numbers in it.
    shown_in_formulas: set[str] = set()
    for tree in printed:
        if scope.symbols_in(tree):
            shown_in_formulas |= scope.reach(tree)

    known = set(printed)
    for part_spec in part_specs:
        for item in part_spec.answer:
            for name in _givens_needed(scope.within(part_spec), item.tree, known):
                if name not in shown_in_formulas:
                    message = f"this key needs the given {name}, which the question never prints."
                    yield Finding("unprinted-given", part_spec.place, message, variant.seed)


def _has_graph_to_read(variant: Variant) -> bool:
    """A graph with a scale may show any of the givens."""
    figures = [variant.figure, *(part.figure for part in variant.parts)]
    return any(figure and figure.units for figure in figures)


def _givens_needed(scope: Scope, tree: Node, known: set[Node]) -> Iterator[str]:
    """The givens with a unit that the tree depends on, other than through `known`. Adds all it visits to that."""
    if tree in known:
        return
    known.add(tree)
    if isinstance(tree, Name) and not tree.name.startswith(MEASURED):
        if definition := scope.definition(tree.name):
            yield from _givens_needed(scope, definition.tree, known)
        elif _is_given_with_unit(scope, tree.name):
            yield tree.name
    for child in children(tree):
        yield from _givens_needed(scope, child, known)


def _is_given_with_unit(scope: Scope, name: str) -> bool:
    """In natural units, any number may stand for one."""
    if name not in scope.draw:
        return False
    cell = scope.cell(name)
    return isinstance(cell, Printed) and bool(cell.unit.factors or scope.spec.ones)
