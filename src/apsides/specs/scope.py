"""The meaning of every name for one draw: its value, its dimension, or its formula in the symbols."""

from collections import ChainMap
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial
from math import isfinite
from typing import Any, Generic, TypeVar

from ..errors import ExpressionError, did_you_mean
from ..expressions.dimensional import DimensionOrKind, Dimensions, NonQuantity
from ..expressions.evaluation import OfTree, evaluate
from ..expressions.printing.simplifying import simplified
from ..expressions.reading.parser import parse_formula
from ..expressions.tree import Call, Name, Node, rewrite
from ..expressions.units.dimension import LENGTH, NUMBER, Dimension
from ..grading.formulas.symbols import Symbol
from . import measuring, solver_functions
from .expansion import Expansion
from .formulas import MEASURED, Formula, blame, free_names
from .givens import Draw, Printed, read_cell
from .situations import Situation, quantities
from .solver_functions import Signature
from .spec import DeclaredSymbol, PartSpec, Spec

Item = TypeVar("Item")


class _Lazy(Mapping[str, Item], Generic[Item]):
    """Works each item out when it is first asked for."""

    def __init__(self, find: Callable[[str], Item], listed: Mapping[str, Item] | None = None) -> None:
        self.find, self.listed = find, listed or {}
        self.found: dict[str, Item] = dict(self.listed)

    def __getitem__(self, name: str) -> Item:
        if name not in self.found:
            self.found[name] = self.find(name)
        return self.found[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.listed)

    def __len__(self) -> int:
        return len(self.listed)

    def __bool__(self) -> bool:
        return True


@dataclass(frozen=True)
class Scope:
    """`fixed` gives values to symbols or overrides a name's; `edit` changes every formula before it is used."""

    spec: Spec
    draw: Draw
    part_spec: PartSpec | None = None
    fixed: Mapping[str, Any] = field(default_factory=dict)
    edit: Callable[[Node], Node] | None = None

    def within(self, part_spec: PartSpec) -> "Scope":
        return replace(self, part_spec=part_spec)

    def where(self, values: Mapping[str, Any]) -> "Scope":
        return replace(self, fixed={**self.fixed, **values})

    @property
    def symbols(self) -> Mapping[str, DeclaredSymbol]:
        return (self.part_spec or self.spec).symbols

    def cell(self, name: str) -> Printed | Node | str:
        text = self.draw[name]
        return parse_formula(text[1:], self.spec.places) if text.startswith("=") else read_cell(text)

    def definition(self, name: str) -> Formula | None:
        """The formula behind a name, if it has one."""
        if name == "answer" and self.part_spec and self.part_spec.answer:
            return self.part_spec.answer[0]
        if name in self.draw:
            cell = self.cell(name)
            return None if isinstance(cell, Printed | str) else Formula(cell, self.spec.places[name])
        return self.spec.lets.get(name)

    def tree(self, formula: Formula) -> Node:
        return self.edit(formula.tree) if self.edit else formula.tree

    def undefined(self, name: str) -> ExpressionError:
        cure = (
            did_you_mean(name, [*self.spec.places, *self.symbols])
            or " Define it under given, let or symbols."
        )
        return ExpressionError(f'"{name}" is not defined.{cure}')

    def measured(self, name: str) -> tuple[Situation, str, Signature]:
        """The situation behind `orbit.r_min` or `simulated.transfer.speed`, and the quantity asked."""
        prefix, *middle, quantity = name.split(".")
        situation = (self.part_spec or self.spec).situations.get(".".join(middle))
        if not situation or prefix not in ("simulated", situation.kind):
            wanted = (
                f'orbit "{middle[0]}" under `orbits`'
                if middle
                else "orbit"
                if prefix == "simulated"
                else prefix
            )
            raise ExpressionError(f"{name} needs a complete {wanted}. Add one to the spec or to this part.")
        known = quantities(
            situation.kind, simulated=prefix == "simulated", coordinate=lambda: self.coordinate(situation)
        )
        if quantity not in known:
            cure = did_you_mean(quantity, known) or f" There are {', '.join(known)}."
            raise ExpressionError(f"{name} is not something that we can work out.{cure}")
        return situation, quantity, known[quantity]

    def coordinate(self, situation: Situation) -> Dimension:
        """A length, unless a well is in an angle."""
        if situation.kind != "well":
            return LENGTH
        position = self.dimension(situation.fields["position"])
        declared = self.symbols.get(situation.coordinate)
        is_angle = situation.coordinate in ("theta", "phi", "psi")
        own = position if isinstance(position, Dimension) else declared and declared.symbol.dimension
        return own or (NUMBER if is_angle else LENGTH)

    # Values

    def value(self, formula: Formula) -> Any:
        with blame(formula.place):
            return self.evaluate(self.tree(formula))

    def evaluate(self, tree: Node) -> Any:
        return evaluate(tree, self._values, self._calls)

    def number(self, formula: Formula) -> float:
        value = float(self.value(formula))
        if not isfinite(value):
            with blame(formula.place):
                raise ExpressionError(
                    "this is not a finite real number for these givens. Look for a division by zero or the root "
                    "of a negative, and rule such draws out under `require`."
                )
        return value

    def holds(self, formula: Formula) -> bool:
        return bool(self.value(formula))

    @cached_property
    def _values(self) -> Mapping[str, Any]:
        return _Lazy(self._value_of)

    def _value_of(self, name: str) -> Any:
        if name in self.fixed:
            return self.fixed[name]
        if name.startswith(MEASURED):
            return self._measure(name)
        if formula := self.definition(name):
            return self.value(formula)
        if name in self.draw:
            cell = self.cell(name)
            return cell.value if isinstance(cell, Printed) else cell
        if name in self.symbols:
            raise ExpressionError(
                f'"{name}" is a symbol, and a number is needed here. For an answer, set `type: formula`.'
            )
        raise self.undefined(name)

    @cached_property
    def _calls(self) -> Mapping[str, Callable[..., Any]]:
        def find(name: str) -> Callable[..., Any]:
            if name == "force_from_orbit":
                return OfTree(lambda *trees: self.evaluate(self.in_symbols().expanded(Call(name, trees))))
            if not name.startswith(MEASURED):
                raise KeyError(name)
            return (
                OfTree(partial(self._measure, name))
                if name.endswith(".mean")
                else partial(self._measure, name)
            )

        return _Lazy(find, solver_functions.VALUES)

    def _measure(self, name: str, *arguments: Any) -> Any:
        situation, quantity, _ = self.measured(name)
        if quantity in measuring.FUNCTIONS_OF_R:
            return self.evaluate(self.in_symbols().expanded(Name(name)))
        if quantity == "mean":
            average = rewrite(
                arguments[0],
                lambda n: Name(situation.coordinate) if n == Name("x") and situation.kind == "well" else None,
            )
            arguments = (self.expanded(average, frozenset({situation.coordinate})),)
        fields = self.numbers_of(situation)
        return measuring.measure(
            situation, fields, quantity, arguments, simulated=name.startswith("simulated.")
        )

    def numbers_of(self, situation: Situation) -> dict[str, float | Node]:
        """The situation for the solver or the simulator: numbers, and a tree for the potential."""
        return {
            key: self.expanded(self.tree(formula), own)
            if (own := situation.own_names(key))
            else self.number(formula)
            for key, formula in situation.fields.items()
        }

    # Dimensions

    def dimension(
        self, formula: Formula, variables: Mapping[str, DimensionOrKind] | None = None
    ) -> DimensionOrKind:
        """`variables` are the coordinates of a potential, which outrank the problem's own names."""
        with blame(formula.place):
            return self.dimensions(variables).of(formula.tree)

    def dimensions(self, variables: Mapping[str, DimensionOrKind] | None = None) -> Dimensions:
        names = ChainMap(dict(variables), self._dimensions_by_name) if variables else self._dimensions_by_name  # type: ignore[arg-type]
        return Dimensions(names, partial(self._constant, frozenset(variables or ())), self._call_dimensions)

    def _constant(self, variables: frozenset[str], tree: Node) -> float | None:
        if self.symbols_in(tree) or variables & free_names(tree) or self.uses(tree, MEASURED):
            return None
        return float(self.evaluate(tree))

    @cached_property
    def _dimensions_by_name(self) -> Mapping[str, DimensionOrKind]:
        return _Lazy(self._dimension_of)

    def _dimension_of(self, name: str) -> DimensionOrKind:
        if name.startswith(MEASURED):
            return self.measured(name)[2](self.dimensions(), ())
        if formula := self.definition(name):
            return self.dimension(formula)
        if name in self.draw:
            cell = self.cell(name)
            return cell.unit.dimension if isinstance(cell, Printed) else NonQuantity.WORD
        if name in self.symbols:
            return self.symbols[name].symbol.dimension
        raise self.undefined(name)

    @cached_property
    def _call_dimensions(self) -> Mapping[str, Callable[[Dimensions, tuple[Node, ...]], DimensionOrKind]]:
        def find(name: str) -> Callable[[Dimensions, tuple[Node, ...]], DimensionOrKind]:
            if not name.startswith(MEASURED):
                raise KeyError(name)
            situation, quantity, signature = self.measured(name)
            if quantity != "mean":
                return signature
            inside = self.dimensions({"x" if situation.kind == "well" else "r": self.coordinate(situation)})
            return lambda _, arguments: signature(inside, arguments) or inside.quantity(arguments[0])

        return _Lazy(find, solver_functions.DIMENSIONS)

    # Formulas

    def reach(self, tree: Node) -> frozenset[str]:
        """Every name that the tree depends on, through any number of definitions."""
        return frozenset().union(*(self._reach[name] for name in free_names(tree)))

    @cached_property
    def _reach(self) -> Mapping[str, frozenset[str]]:
        def find(name: str) -> frozenset[str]:
            if name in self.fixed:
                return frozenset({name})
            if name.startswith(MEASURED):
                situation, quantity, _ = self.measured(name)
                parts = [self.reach(f.tree) - situation.own_names(key) for key, f in situation.fields.items()]
                return frozenset({name}).union(*parts, {"r"} if quantity in measuring.FUNCTIONS_OF_R else ())
            formula = self.definition(name)
            return self.reach(self.tree(formula)) | {name} if formula else frozenset({name})

        return _Lazy(find)

    def uses(self, tree: Node, prefixes: str | tuple[str, ...]) -> bool:
        return any(name.startswith(prefixes) for name in self.reach(tree))

    def symbols_in(self, tree: Node) -> frozenset[str]:
        return self.reach(tree) & self.symbols.keys() - self.fixed.keys()

    @property
    def declared(self) -> dict[str, Symbol]:
        return {name: each.symbol for name, each in self.symbols.items()}

    def in_symbols(self) -> "Scope":
        """The same scope, with no symbol given a value."""
        return replace(
            self, fixed={name: value for name, value in self.fixed.items() if name not in self.symbols}
        )

    def expanded(self, tree: Node, variables: frozenset[str] = frozenset()) -> Node:
        return Expansion(self, variables).of(tree)

    def tidied(self, tree: Node) -> Node:
        positive = frozenset(name for name, declared in self.symbols.items() if declared.symbol.low >= 0)
        return simplified(self.expanded(tree), positive)

    def formula(self, formula: Formula) -> Node:
        """The formula in the symbols alone, tidied for print."""
        with blame(formula.place):
            return self.tidied(self.tree(formula))
