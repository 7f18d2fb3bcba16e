"""What a part claims, with only those of the drawn values that can bear on it.

Many students' parts make the very same claim: a formula in symbols, say, or a value that only one given enters.
It need be proved only once.
"""

from typing import NamedTuple

from ..expressions.tree import names_in
from ..problems.part import Part
from ..specs.formulas import Formula
from ..specs.scope import Scope
from ..specs.spec import PartSpec, Spec
from .routes import verify_formulas


class _Allowance(NamedTuple):
    """All that a proof takes from the part's tolerance, which an exam may set."""

    relative: float
    absolute: float | None
    modulo: float | None


class Claim(NamedTuple):
    """Two claims are equal only if their proofs would be the same, step for step."""

    spec_text: str
    label: str  # of the part
    when: Formula | None  # which of its cases this is
    givens: tuple[tuple[str, str], ...]  # each name, and what was drawn for it
    rounded: tuple[tuple[str, float], ...]  # the `let`s that count at their printed values
    formulas: tuple[Formula, ...]  # of its answer
    answer: str
    allowance: _Allowance | None

    def scope_for(self, spec: Spec, part_spec: PartSpec) -> Scope:
        """It has no other givens. So a proof that needed one would fail, and could not pass for everybody."""
        return Scope(spec, dict(self.givens), fixed=dict(self.rounded)).within(part_spec)


def claim_of(scope: Scope, part: Part) -> Claim:
    """`scope` is the variant's own."""
    names = _names_behind(scope, part.spec)
    givens = {name: drawn for name, drawn in scope.draw.items() if name in names}
    rounded = {name: value for name, value in scope.fixed.items() if name in names}
    return Claim(
        spec_text=scope.spec.document.text,
        label=part.spec.label,
        when=part.spec.when,
        givens=tuple(givens.items()),
        rounded=tuple(rounded.items()),
        formulas=part.spec.answer,
        answer=part.answer,
        allowance=_allowance_of(part),
    )


def _allowance_of(part: Part) -> _Allowance | None:
    tolerance = part.grader.answer.tolerance
    if tolerance is None:
        return None
    return _Allowance(tolerance.relative, tolerance.absolute, tolerance.modulo)


def _names_behind(scope: Scope, part_spec: PartSpec) -> set[str]:
    """Every name in the part's proof, and in the definitions of those names. One too many does no harm."""
    names = {"r"}  # `orbit.effective_potential` is a function of r, and does not say so
    for formula in _formulas_in_proof(part_spec):
        names |= names_in(formula.tree)
    waiting = list(names)
    while waiting:
        if definition := scope.definition(waiting.pop()):
            new_names = names_in(definition.tree) - names
            names |= new_names
            waiting += new_names
    return names


def _formulas_in_proof(part_spec: PartSpec) -> list[Formula]:
    formulas = [*part_spec.answer, *part_spec.assume, *verify_formulas(part_spec)]
    formulas += [option.right for option in part_spec.options]
    for situation in part_spec.situations.values():
        formulas += situation.fields.values()
    return formulas
