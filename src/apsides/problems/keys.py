"""A part's key for one draw: its options, its answer and its listed mistakes."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from ..errors import SpecError
from ..expressions.printing.plain import to_text
from ..expressions.tree import names_in
from ..grading.grader import compile_key
from ..grading.key import Answer, Key
from ..specs.formulas import blame
from ..specs.scope import Scope
from ..specs.spec import MistakeSpec, PartSpec, marking_options
from .answers import exact_answer, is_symbolic
from .derivations import laws_for_key
from .notation import Notation

Options = dict[str, Any]


class MistakenAnswer(NamedTuple):
    """A listed mistake, and the answer that it gives for this draw."""

    spec: MistakeSpec
    answer: Answer


def key_for(
    scope: Scope, part_spec: PartSpec, marking: Options, answer: Answer, notation: Notation, **more: Any
) -> Key:
    """The key without its mistakes. It takes only those of the options that its type has."""
    written = part_spec.written
    options: Options = {
        **marking,
        "figures": written.figures,
        "modulo": written.modulo,
        "unit_given": written.unit_given,
        "variable": written.variable,
        **part_spec.own_options,
        **more,
    }
    if ones := scope.spec.ones:
        options["natural_units"] = [spelling for name in ones for spelling in (name, *notation.aliases(name))]
    if part_spec.derivation:
        options |= laws_for_key(scope, part_spec.derivation)
    names = {written.variable} if written.variable else set()
    symbolic = is_symbolic(scope, part_spec)
    if symbolic:
        names.update(written.in_terms_of or part_spec.symbols)
        names = {link for name in names for link in scope.varying.chain(name)}  # r brings its t
        options["tolerance"] = None
    if symbolic or written.variable:
        options |= _symbol_options(scope, part_spec, names, notation)
    key_class = part_spec.answer_type.key_class
    taken = {name: value for name, value in options.items() if name in key_class.option_names()}
    return key_class(type=part_spec.answer_type.name, answer=answer, **taken)


def _symbol_options(scope: Scope, part_spec: PartSpec, names: set[str], notation: Notation) -> Options:
    """The options of a key whose answer may use these names."""
    symbols = {}
    for name, declared in part_spec.symbols.items():
        if name in names:
            symbols[name] = _with_aliases(declared.json, notation.aliases(name))
    options: Options = {"symbols": symbols}
    # Where e is an eccentricity that the answer may not use, it must not pass for 2.718.
    if "e" not in names and _has_its_own_e(scope, part_spec):
        options["euler"] = False
    if assumptions := _assumptions_about(scope, part_spec, names):
        options["assume"] = assumptions
    return options


def _has_its_own_e(scope: Scope, part_spec: PartSpec) -> bool:
    written = scope.spec.written
    return "e" in {*scope.draw, *part_spec.symbols, *written.let, *written.notation}


def _assumptions_about(scope: Scope, part_spec: PartSpec, names: set[str]) -> list[str]:
    """The conditions under `assume` that are about these names and no others."""
    assumptions = []
    for condition in part_spec.assume:
        tree = scope.formula(condition)
        used = {scope.derived_names.get(name, name) for name in names_in(tree)}
        if used and used <= names:
            assumptions.append(to_text(tree))
    return assumptions


def _with_aliases(declaration: Mapping[str, Any], aliases: Sequence[str]) -> Mapping[str, Any]:
    """A symbol's declaration, with the notation's aliases after the author's."""
    if not aliases:
        return declaration
    both = dict.fromkeys([*declaration.get("aliases", []), *aliases])
    return {**declaration, "aliases": list(both)}


def mistaken_formulas(scope: Scope, part_spec: PartSpec, tolerance: str | None) -> list[MistakenAnswer]:
    """Each mistake's answer. One with no value for this draw cannot be made, and is left out."""
    found = []
    for mistake in part_spec.mistakes:
        try:
            answer = exact_answer(scope, part_spec, mistake.answer, tolerance)
        except SpecError:
            continue
        found.append(MistakenAnswer(mistake, answer))
    return found


def accepted_mistakes(scope: Scope, part_specs: Sequence[PartSpec]) -> list[MistakeSpec]:
    """The listed mistakes that would be marked right for this draw."""
    found = []
    for part_spec in part_specs:
        if part_spec.mistakes and part_spec.in_spec.has_formulas:
            found += _accepted_in_part(scope.within(part_spec), part_spec)
    return found


def _accepted_in_part(scope: Scope, part_spec: PartSpec) -> list[MistakeSpec]:
    marking = marking_options(scope.spec.written, part_spec.written)
    tolerance = marking.get("tolerance")
    answer = exact_answer(scope, part_spec, part_spec.answer, tolerance)
    with blame(part_spec.place):
        key = key_for(scope, part_spec, marking, answer, Notation())
        grader = compile_key(key.without("figures"))
    mistaken = mistaken_formulas(scope, part_spec, tolerance)
    return [mistake.spec for mistake in mistaken if grader.accepts_exactly(str(mistake.answer))]
