"""Checks on the numbers that enter and leave the closed-form solvers."""

import math
from typing import Any, TypeVar, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ..errors import SolverError

Array = NDArray[np.float64]
# A float in gives a float out, and an array gives an array.
Values = TypeVar("Values", float, Array)


def finite(name: str, value: float) -> float:
    """The value as a float. Infinity and NaN are refused, with `name` in the message."""
    if not math.isfinite(value):
        raise SolverError(f"the {name} must be finite, not {value}")
    return float(value)


def positive(name: str, value: float) -> float:
    """The value as a float, which must be finite and above zero."""
    if finite(name, value) <= 0:
        raise SolverError(f"the {name} must be positive, not {value:g}")
    return float(value)


def finite_array(name: str, values: ArrayLike) -> Array:
    """The values as an array of floats, which must all be finite."""
    array = np.asarray(values, dtype=np.float64)
    if not np.isfinite(array).all():
        raise SolverError(f"the {name} must be finite, not {array[~np.isfinite(array)][0]}")
    return array


def vector_pair(
    first_name: str, first: ArrayLike, second_name: str, second: ArrayLike
) -> tuple[Array, Array]:
    """Two vectors of one shape: broadcasting a scalar against a vector would hide a mistake."""
    one = finite_array(first_name, first)
    other = finite_array(second_name, second)
    if one.shape != other.shape:
        raise SolverError(f"the {first_name} and the {second_name} must have the same number of components")
    return one, other


def in_range(name: str, value: float) -> float:
    """A result, once it is known that nothing overflowed on the way to it."""
    if not math.isfinite(value):
        raise SolverError(f"the {name} is beyond the range of floating-point numbers")
    return value


def checked_result(name: str, values: ArrayLike, *, like: Values) -> Values:
    """As `in_range`, for a result that is a float or an array as the argument `like` was."""
    array = np.asarray(values, dtype=np.float64)
    largest = float(np.abs(array).max(initial=0))
    in_range(name, largest)
    shaped: Any = array
    if array.ndim == 0 and np.ndim(like) == 0:
        shaped = float(array)
    return cast(Values, shaped)
