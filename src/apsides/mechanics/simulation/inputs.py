"""The numbers and formulas that a spec gives for a situation, read and checked."""

import math
from collections.abc import Mapping

from ...errors import SolverError
from ...expressions.tree import Node, Number

# Nested keys are joined with dots, as in "launch.speed" and "start.0.mass".
Fields = Mapping[str, float | Node]


def read_number(fields: Fields, key: str, default: float | None = None) -> float:
    """A field that must be a finite number. Without a default, it must be given."""
    value = fields.get(key, default)
    if not isinstance(value, int | float) or not math.isfinite(value):
        raise SolverError(f"{key} must be a finite number.")
    return float(value)


def read_positive(fields: Fields, key: str) -> float:
    """A field that must be a finite number above zero."""
    value = read_number(fields, key)
    if value <= 0:
        raise SolverError(f"{key} must be positive.")
    return value


def read_formula(fields: Fields, key: str) -> Node:
    """A field as a formula. A plain number counts as a constant one."""
    value = fields[key]
    if isinstance(value, int | float):
        return Number(float(value))
    return value


def require_finite(value: float, what: str) -> float:
    """The value itself, or an error that names it if it is infinite or NaN."""
    if not math.isfinite(value):
        raise SolverError(f"{what} has no finite value.")
    return value
