"""Reading what a derivation part has beside its result: laws, definitions and the author's working."""

import re
from collections.abc import Callable, Mapping

from ...expressions.tree import Comparison, Name
from ..formulas import Formula
from ..schema import QuestionSchema
from ..spec import DerivationSpec, StatedEquation, WorkingLine
from ..yaml_file import Trail
from .fields import FieldReader

TrailOf = Callable[[str], Trail]

_INSERT = re.compile(r"\{\{(.*?)\}\}")
_ABOUT_EQUAL = re.compile(r"≈|~|\\approx")


def read_derivation(reader: FieldReader, written: QuestionSchema, trail_of: TrailOf) -> DerivationSpec:
    return DerivationSpec(
        laws=_read_equations(reader, written.laws or [], trail_of("laws")),
        definitions=_read_equations(reader, written.definitions or [], trail_of("definitions")),
        working=_read_working(reader, written.working or "", trail_of("working")),
        working_place=reader.place(trail_of("working")),
    )


def _read_equations(reader: FieldReader, texts: list[str], trail: Trail) -> tuple[StatedEquation, ...]:
    equations = []
    for at, text in enumerate(texts):
        formula = reader.formula(_ABOUT_EQUAL.sub("=", text), (*trail, at))
        if not isinstance(formula.tree, Comparison) or formula.tree.operators != ("=",):
            _refuse(reader, formula, 'this must be one equation, with one "=".')
            continue
        equations.append(StatedEquation(formula, is_approximate=bool(_ABOUT_EQUAL.search(text))))
    return tuple(equations)


def _read_working(reader: FieldReader, text: str, trail: Trail) -> tuple[WorkingLine, ...]:
    """It is written as a student would write it, but may have {{ values }}."""
    if "{%" in text:
        reader.faults.refuse(
            reader.place(trail), "working cannot have {% if %}. Give the part `cases` instead."
        )
    lines = []
    for line in filter(str.strip, text.splitlines()):
        pieces: list[str | Formula] = []
        for at, piece in enumerate(_INSERT.split(line.strip())):  # text and inserts by turns
            pieces.append(reader.formula(piece, trail) if at % 2 else piece)
        lines.append(tuple(pieces))
    return tuple(lines)


def read_measurements(reader: FieldReader, written: QuestionSchema, trail: Trail) -> dict[str, Formula]:
    """A `verify` that measures symbols on the simulated motion: `{T: simulated.radial_period}`, or `T = ...`."""
    if isinstance(written.verify, Mapping):
        return {name: reader.formula(text, (*trail, name)) for name, text in written.verify.items()}
    texts = [written.verify] if isinstance(written.verify, str) else written.verify or []
    measurements = {}
    for formula in (reader.formula(text, trail) for text in texts):
        match formula.tree:
            case Comparison((Name(name), measurement), ("=",)):
                measurements[name] = Formula(measurement, formula.place)
            case _:
                reason = "say how to measure some of the symbols, as in {T: simulated.radial_period}."
                _refuse(reader, formula, reason)
    return measurements


def _refuse(reader: FieldReader, formula: Formula, reason: str) -> None:
    """Unless the formula could not be read at all, which has been said already."""
    if formula != Formula.unreadable(formula.place):
        reader.faults.refuse(formula.place, reason)
