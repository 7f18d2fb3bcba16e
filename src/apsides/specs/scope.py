"""The meaning of every name for one draw: its value, its dimension, or its formula in the symbols."""

from collections import ChainMap
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property, partial, wraps
from math import isfinite
from typing import Any, TypeVar, TypeVarTuple

from ..errors import ExpressionError, SpecError, UndefinedError, did_you_mean
from ..expressions.calculus.dimensions import RULES as CALCULUS_RULES
from ..expressions.calculus.dimensions import with_derived_names
from ..expressions.calculus.varying import Varying
from ..expressions.dimensional import DimensionOrKind, DimensionRule, Dimensions, NonQuantity
from ..expressions.evaluation import OfTree, evaluate
from ..expressions.printing.simplifying import simplified
from ..expressions.printing.tidying import tidy
from ..expressions.reading.parser import parse_formula
from ..expressions.tree import Call, Name, Node, rewrite
from ..expressions.units.dimension import LENGTH, NUMBER, Dimension
from ..expressions.vectors.kinds import KindSorter
from ..expressions.vectors.names import VectorNames
from ..grading.formulas.symbols import Symbol, varying_of, vectors_of
from . import measuring, solver_functions
from .any_numbers import SharedFacts, outline_of
from .expansion import Expansion
from .formulas import MEASURED, Formula, blame, free_names
from .givens import Draw, Printed, read_cell
from .lazy import LazyMapping
from .natural_units import NaturalDimensions
from .quantities import MeasuredQuantity, measured_quantity, situation_name_in
from .situations import Situation
from .spec import DeclaredSymbol, PartSpec, Situations, Spec

Fact = TypeVar("Fact")
Arguments = TypeVarTuple("Arguments")

_ANGLES = ("theta", "phi", "psi")


@dataclass(frozen=True)
class Scope:
    """`fixed` gives values to symbols or overrides a name's; `edit` changes every formula before it is used."""

    spec: Spec
    draw: Draw
    part_spec: PartSpec | None = None
    fixed: Mapping[str, Any] = field(default_factory=dict)
    edit: Callable[[Node], Node] | None = None
    # Each is kept, with all the values that it has worked out.
    _within_parts: dict[PartSpec, "Scope"] = field(
        default_factory=dict, init=False, repr=False, compare=False
    )
    # The exponents and conditions that some dimension has turned on, as that of r^n does on n.
    _deciding: list[Node] = field(default_factory=list, init=False, repr=False, compare=False)

    def within(self, part_spec: PartSpec) -> "Scope":
        """The same scope, with a part's own symbols and situations, and its `answer`."""
        if part_spec is self.part_spec and not part_spec.derivation:
            return self
        if part_spec not in self._within_parts:
            fixed = self.fixed
            if part_spec.derivation:
                fixed = {name: value for name, value in fixed.items() if name not in part_spec.symbols}
            self._within_parts[part_spec] = Scope(self.spec, self.draw, part_spec, fixed, self.edit)
        return self._within_parts[part_spec]

    def where(self, values: Mapping[str, Any]) -> "Scope":
        """The same scope, with these names fixed at these values."""
        return replace(self, fixed={**self.fixed, **values})

    def in_symbols(self) -> "Scope":
        """The same scope, with no symbol given a value."""
        still_fixed = {name: value for name, value in self.fixed.items() if name not in self.symbols}
        return replace(self, fixed=still_fixed)

    @cached_property
    def shared_facts(self) -> SharedFacts:
        """An edit may change what any name depends on, so then only the dimensions are shared."""
        kind_of_scope = (self.part_spec, outline_of(self.draw), *self.fixed)
        facts = self.spec.shared_facts.get(kind_of_scope)
        if facts is None:
            facts = self.spec.shared_facts[kind_of_scope] = SharedFacts()
        if self.edit:
            return SharedFacts(dimensions=facts.dimensions)
        return facts

    # What each name is

    @property
    def symbols(self) -> Mapping[str, DeclaredSymbol]:
        return (self.part_spec or self.spec).symbols

    @property
    def declared(self) -> dict[str, Symbol]:
        """The symbols, as the grader knows them."""
        return {name: declared.symbol for name, declared in self.symbols.items()}

    @property
    def situations(self) -> Situations:
        return (self.part_spec or self.spec).situations

    def is_symbol(self, name: str) -> bool:
        """Whether it is a symbol, perhaps with dots, primes or a bar."""
        return name in self.symbols or name in self.derived_names

    @cached_property
    def varying(self) -> Varying:
        return varying_of(self.declared)

    @cached_property
    def vectors(self) -> VectorNames:
        return vectors_of(self.declared)

    @cached_property
    def derived_names(self) -> dict[str, str]:
        """For each name such as `r_dot`, `u'` or `T_bar` that has no meaning of its own, its symbol."""
        names = {name: rate.symbol for name, rate in self.varying.written_rates(self.symbols).items()}
        names |= self.varying.written_averages(self.symbols)
        taken = {*self.spec.places, *self.symbols}
        return {name: symbol for name, symbol in names.items() if name not in taken}

    @cached_property
    def shadowed(self) -> frozenset[str]:
        """The givens, constants and `let` names that are symbols in this part."""
        return frozenset((self.symbols.keys() & self.spec.places.keys()) - self.spec.symbols.keys())

    def is_drawn(self, name: str) -> bool:
        return name in self.draw and name not in self.shadowed

    def is_fixed(self, name: str) -> bool:
        return name in self.fixed

    def cell(self, name: str) -> Printed | Node | str:
        """What was drawn for a given: a number with its unit, a formula or a word."""
        text = self.draw[name]
        if text.startswith("="):
            return parse_formula(text[1:], self.spec.places)
        return read_cell(text)

    def definition(self, name: str) -> Formula | None:
        """The formula behind a name, if it has one."""
        if name == "answer" and self.part_spec and self.part_spec.answer:
            return self.part_spec.answer[0]
        if name in self.shadowed:
            return None
        if name not in self.draw:
            return self.spec.lets.get(name)
        cell = self.cell(name)
        if isinstance(cell, Printed | str):
            return None
        return Formula(cell, self.spec.places[name])

    def tree(self, formula: Formula) -> Node:
        """The formula's tree, after any `edit`."""
        if self.edit:
            return self.edit(formula.tree)
        return formula.tree

    def defining_tree(self, name: str) -> Node | None:
        """The tree of a name's definition, after any `edit`."""
        formula = self.definition(name)
        if formula is None:
            return None
        return self.tree(formula)

    def undefined(self, name: str) -> ExpressionError:
        """The error for a name that has no meaning."""
        known = [*self.spec.places, *self.symbols]
        cure = did_you_mean(name, known) or " Define it under given, let or symbols."
        return UndefinedError(f'"{name}" is not defined.{cure}', name)

    def measured(self, name: str) -> MeasuredQuantity:
        """What `orbit.r_min` or `simulated.transfer.speed` asks, and of which situation."""
        return measured_quantity(name, self.situations, self.coordinate_dimension)

    # Values

    def value(self, formula: Formula) -> Any:
        """A number, a word, or the truth of a condition."""
        with blame(formula.place):
            return self.evaluate(self.tree(formula))

    def evaluate(self, tree: Node) -> Any:
        return evaluate(tree, self._values, self._functions)

    def number(self, formula: Formula) -> float:
        """The formula's value, which must be finite and real."""
        value = float(self.value(formula))
        if not isfinite(value):
            raise SpecError(
                formula.place,
                "this is not a finite real number for these givens. Look for a division by zero or the root "
                "of a negative, and rule such draws out under `require`.",
            )
        return value

    def holds(self, formula: Formula) -> bool:
        return bool(self.value(formula))

    def numbers_of(self, situation: Situation) -> dict[str, float | Node]:
        """The situation for the solver or the simulator: numbers, and a tree for the potential."""
        numbers: dict[str, float | Node] = {}
        for key, formula in situation.fields.items():
            variables = situation.variables_of(key)
            if variables:
                numbers[key] = self.expanded(self.tree(formula), variables)
            else:
                numbers[key] = self.number(formula)
        return numbers

    @cached_property
    def _values(self) -> Mapping[str, Any]:
        return LazyMapping(self._value_of)

    def _value_of(self, name: str) -> Any:
        if name in self.fixed:
            return self.fixed[name]
        if name.startswith(MEASURED):
            return self._measure(name)
        if formula := self.definition(name):
            return self.value(formula)
        if self.is_drawn(name):
            cell = self.cell(name)
            return cell.value if isinstance(cell, Printed) else cell
        if self.is_symbol(name):
            raise ExpressionError(
                f'"{name}" is a symbol, and a number is needed here. For an answer, set `type: formula`.'
            )
        raise self.undefined(name)

    @cached_property
    def _functions(self) -> Mapping[str, Callable[..., Any]]:
        return LazyMapping(self._function_named, listed=solver_functions.VALUES)

    def _function_named(self, name: str) -> Callable[..., Any]:
        """For the functions whose meaning depends on this scope."""
        if name == "force_from_orbit":
            return OfTree(lambda *arguments: self._value_by_formula(Call(name, arguments)))
        if not name.startswith(MEASURED):
            raise KeyError(name)
        measure = partial(self._measure, name)
        if name.endswith(".mean"):
            return OfTree(measure)
        return measure

    def _value_by_formula(self, tree: Node) -> Any:
        """For what must be derived in the symbols before their values can go in."""
        return self.evaluate(self.in_symbols().expanded(tree))

    @cached_property
    def _situations_in_numbers(self) -> Mapping[str, dict[str, float | Node]]:
        return LazyMapping(lambda name: self.numbers_of(self.situations[name]))

    def _measure(self, name: str, *arguments: Any) -> Any:
        """Asks the solver or the simulator."""
        measured = self.measured(name)
        situation = measured.situation
        if measured.is_function_of_r:
            return self._value_by_formula(Name(name))
        if measured.is_time_average:
            arguments = (self._function_to_average(arguments[0], situation),)
        numbers = self._situations_in_numbers[situation_name_in(name)]
        return measuring.measure(
            situation, numbers, measured.quantity, arguments, simulated=measured.is_simulated
        )

    def _function_to_average(self, tree: Node, situation: Situation) -> Node:
        """The f of `mean(f)`, in the coordinate alone. In a well, x stands for any coordinate."""
        coordinate = Name(situation.coordinate)
        if situation.kind == "well":
            tree = rewrite(tree, lambda node: coordinate if node == Name("x") else None)
        return self.expanded(tree, frozenset({situation.coordinate}))

    # Dimensions

    def dimension(
        self, formula: Formula, variables: Mapping[str, DimensionOrKind] | None = None
    ) -> DimensionOrKind:
        """`variables` are the coordinates of a potential, which outrank the problem's own names."""
        known = {} if variables else self.shared_facts.dimensions
        with blame(formula.place):
            if dimension := known.get(formula.tree):
                return dimension
            dimension = self.dimensions(variables).of(formula.tree)
            if not self._deciding:
                known[formula.tree] = dimension
            return dimension

    def dimensions(self, variables: Mapping[str, DimensionOrKind] | None = None) -> Dimensions:
        """What finds the dimension of any tree in this scope."""
        by_name = self._dimensions_by_name
        if variables:
            by_name = ChainMap(dict(variables), by_name)  # type: ignore[arg-type]
        value_if_constant = partial(self._value_if_constant, frozenset(variables or ()))
        if self.spec.ones:
            return NaturalDimensions(by_name, value_if_constant, self._dimension_rules)
        return Dimensions(by_name, value_if_constant, self._dimension_rules)

    def coordinate_dimension(self, situation: Situation) -> Dimension:
        """A length, unless a well's position, its symbol or its name says otherwise."""
        if situation.kind != "well":
            return LENGTH
        position = self.dimension(situation.fields["position"])
        if isinstance(position, Dimension):
            return position
        declared = self.symbols.get(situation.coordinate)
        if declared and declared.symbol.dimension:
            return declared.symbol.dimension
        if situation.coordinate in _ANGLES:
            return NUMBER
        return LENGTH

    def _value_if_constant(self, variables: frozenset[str], tree: Node) -> float | None:
        """An exponent's value, if that needs no symbol, no variable and no solver."""
        names = free_names(tree)
        if names:
            self._deciding.append(tree)
        if self.symbols_in(tree) or variables & names or self.uses(tree, MEASURED):
            return None
        return float(self.evaluate(tree))

    @cached_property
    def _dimensions_by_name(self) -> Mapping[str, DimensionOrKind]:
        return LazyMapping(self._dimension_of)

    def _dimension_of(self, name: str) -> DimensionOrKind:
        if name.startswith(MEASURED):
            no_arguments = ()
            return self.measured(name).signature(self.dimensions(), no_arguments)
        if formula := self.definition(name):
            return self.dimension(formula)
        if self.is_drawn(name):
            cell = self.cell(name)
            return cell.unit.dimension if isinstance(cell, Printed) else NonQuantity.WORD
        if name in self.symbols:
            return self.symbols[name].symbol.dimension
        if name in self.derived_names:
            of_symbols = {symbol: declared.dimension for symbol, declared in self.declared.items()}
            return with_derived_names(of_symbols, self.varying)[name]
        raise self.undefined(name)

    @cached_property
    def _dimension_rules(self) -> Mapping[str, DimensionRule]:
        rules = dict(solver_functions.DIMENSIONS)
        if self.varying:
            rules |= CALCULUS_RULES
        return LazyMapping(self._dimension_rule_of, listed=rules)

    def _dimension_rule_of(self, name: str) -> DimensionRule:
        """For a function such as `orbit.speed_at`."""
        if not name.startswith(MEASURED):
            raise KeyError(name)
        measured = self.measured(name)
        if not measured.is_time_average:
            return measured.signature
        variable = "x" if measured.situation.kind == "well" else "r"
        inside = self.dimensions({variable: self.coordinate_dimension(measured.situation)})

        def dimension_of_average(_outside: Dimensions, arguments: tuple[Node, ...]) -> DimensionOrKind:
            measured.signature.check(inside, arguments)
            return inside.quantity(arguments[0])

        return dimension_of_average

    # What a formula depends on

    def reach(self, tree: Node) -> frozenset[str]:
        """Every name that the tree depends on, through any number of definitions."""
        known = self.shared_facts.reaches
        names: set[str] = set()
        for name in free_names(tree):
            if name not in known:
                known[name] = self._reach_of(name)
            names |= known[name]
        return frozenset(names)

    def uses(self, tree: Node, prefixes: str | tuple[str, ...]) -> bool:
        """Whether the tree depends on a name with such a start, as in `simulated.`."""
        return any(name.startswith(prefixes) for name in self.reach(tree))

    def symbols_in(self, tree: Node) -> frozenset[str]:
        """The symbols that the tree depends on, and that have no value."""
        symbols_without_value = self.symbols.keys() - self.fixed.keys()
        return self.reach(tree) & symbols_without_value

    def _reach_of(self, name: str) -> frozenset[str]:
        """The name itself, and all that it depends on."""
        names = frozenset({name})
        if name in self.fixed:
            return names
        if name.startswith(MEASURED):
            measured = self.measured(name)
            for key, formula in measured.situation.fields.items():
                names |= self.reach(formula.tree) - measured.situation.variables_of(key)
            if measured.is_function_of_r:
                names |= {"r"}
        elif definition := self.definition(name):
            names |= self.reach(self.tree(definition))
        elif name in self.derived_names:
            names |= {self.derived_names[name]}
        return names

    # Formulas in the symbols

    def formula(self, formula: Formula) -> Node:
        """The formula in the symbols alone, tidied for print."""
        with blame(formula.place):
            return self.tidied(self.tree(formula))

    def expanded(self, tree: Node, variables: frozenset[str] = frozenset()) -> Node:
        """The tree with every name written out, except the symbols and `variables`."""
        return Expansion(self, variables).of(tree)

    def tidied(self, tree: Node) -> Node:
        """The tree written out and simplified."""
        positive = frozenset(name for name, symbol in self.declared.items() if symbol.low >= 0)
        return simplified(self.with_kinds_sorted(self.expanded(tree)), positive)

    def with_kinds_sorted(self, tree: Node) -> Node:
        """A tree that is written out, with its vectors told from its scalars. Refuses one that mixes them."""
        if not self.vectors:
            return tree
        return KindSorter(self.vectors).of(tree).tree

    def derived(self, name: str) -> Node:
        """The solver's formula for a quantity such as `orbit.r_min`, in the symbols."""
        scope = self.in_symbols()
        measured = scope.measured(name)
        situation = measured.situation
        fields = {}
        for key, formula in situation.fields.items():
            written_out = scope.expanded(scope.tree(formula), situation.variables_of(key))
            fields[key] = tidy(written_out)
        return measuring.derive(situation, fields, measured.quantity, scope.declared)

    def force_from_orbit(self, arguments: tuple[Node, ...]) -> Node:
        """The force that gives a path r(θ), as a formula in r."""
        scope = self.in_symbols()
        written_out = tuple(scope.tidied(argument) for argument in arguments)
        return measuring.force_from_orbit(written_out, self.declared)


def same_for_any_numbers(
    find: Callable[[Scope, *Arguments], Fact],
) -> Callable[[Scope, *Arguments], Fact]:
    """Remembers the result of a function that looks at a problem's formulas, and at none of their values."""

    @wraps(find)
    def remembering(scope: Scope, *arguments: *Arguments) -> Fact:
        known = scope.shared_facts.results
        question = (find, *arguments)
        if question not in known:
            known[question] = find(scope, *arguments)
        fact: Fact = known[question]
        return fact

    return remembering
