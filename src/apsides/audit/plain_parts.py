"""A part with vectors or derivatives, rewritten in plain symbols, so that it can be worked out at a point."""

from dataclasses import replace

from ..expressions.tree import ONE, Comparison, Name, Node, Product, names_in, rewrite
from ..grading.formulas.symbols import Symbols
from ..grading.formulas.unknowns import Unknowns
from ..specs.formulas import MEASURED, Formula, blame
from ..specs.scope import Scope
from ..specs.situations import Situation
from ..specs.spec import DeclaredSymbol, PartSpec

_ANSWER = Name("answer")


def in_plain_symbols(scope: Scope, part_spec: PartSpec) -> PartSpec:
    """The part's formulas in components and independent unknowns. A vector is taken along a random direction."""
    if not scope.varying and not scope.vectors:
        return part_spec
    writer = _PlainWriter(scope)
    answer = tuple(map(writer.formula, part_spec.answer))
    verify = part_spec.verify
    if verify and len(answer) == 1 and _ANSWER.name in names_in(verify[0].tree):
        # The equation may differentiate the answer, or take its size. So the answer goes in, times a factor.
        scaled_key = Product((_ANSWER, writer.written_out(part_spec.answer[0].tree)))
        tree = rewrite(verify[0].tree, lambda node: scaled_key if node == _ANSWER else None)
        verify = (replace(verify[0], tree=tree),)
        answer = (replace(answer[0], tree=ONE),)
    verify = tuple(map(writer.formula, verify))
    assume = tuple(map(writer.formula, part_spec.assume))
    situations = {name: writer.situation(situation) for name, situation in part_spec.situations.items()}
    return replace(
        part_spec,
        answer=answer,
        verify=verify,
        assume=assume,
        situations=situations,
        symbols=writer.symbols(),
    )


class _PlainWriter:
    def __init__(self, scope: Scope) -> None:
        self.scope = scope
        self.unknowns = Unknowns(Symbols(scope.declared))

    def written_out(self, tree: Node) -> Node:
        """With each name that stands for a formula in the symbols replaced by that formula."""

        def definition_of(node: Node) -> Node | None:
            if not isinstance(node, Name) or node == _ANSWER or not self.scope.symbols_in(node):
                return None
            definition = self.scope.defining_tree(node.name)
            return self.written_out(definition) if definition else None

        return rewrite(tree, definition_of)

    def formula(self, formula: Formula) -> Formula:
        with blame(formula.place):
            tree = self.scope.with_kinds_sorted(self.written_out(formula.tree))
            if isinstance(tree, Comparison):
                return replace(
                    formula, tree=replace(tree, operands=tuple(map(self.unknowns.plain, tree.operands)))
                )
            return replace(formula, tree=self.unknowns.plain(tree))

    def situation(self, situation: Situation) -> Situation:
        """A potential has a variable of its own, and stays as it is."""
        fields = dict(situation.fields)
        for key, formula in situation.fields.items():
            if not situation.variables_of(key):
                fields[key] = self.formula(formula)
        return replace(situation, fields=fields)

    def symbols(self) -> dict[str, DeclaredSymbol]:
        """The unknowns that have been met, less the names that have values of their own."""
        symbols = {}
        for name, symbol in self.unknowns.declared.items():
            has_value = name in self.scope.spec.places or name.startswith(MEASURED) or name == _ANSWER.name
            if name in self.scope.symbols or not has_value:
                symbols[name] = DeclaredSymbol(symbol, {})
        return symbols
