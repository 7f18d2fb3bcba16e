"""The strokes of a drawing, from their JSON."""

import json
from math import isfinite

import numpy as np

from ....errors import ExpressionError
from ...formulas.symbols import Array

MOST_POINTS = 5000
TOO_MANY_POINTS = f"A sketch may have at most {MOST_POINTS:,} points. Clear it, and draw the curve once."

_FORMAT = "A drawing is a list of strokes, and each stroke a list of points: [[[x, y], [x, y], ...], ...]."
_OVERRUN = 0.25  # how far a hand may stray past the frame


def is_drawing(response: str) -> bool:
    return response.lstrip().startswith("[")


def read_strokes(response: str) -> list[Array]:
    """Each stroke as rows of (x, y). What runs off the frame is put on its edge."""
    strokes = [stroke for stroke in _listed_strokes(response) if stroke]
    if sum(map(len, strokes)) > MOST_POINTS:
        raise ExpressionError(TOO_MANY_POINTS)
    if not strokes or not all(_is_point(point) for stroke in strokes for point in stroke):
        raise ExpressionError(_FORMAT)
    arrays = [np.array(stroke) for stroke in strokes]
    xs, ys = np.concatenate(arrays).T
    is_beside_frame = xs.min() < -_OVERRUN or xs.max() > 1 + _OVERRUN
    if is_beside_frame or np.median(np.abs(ys)) > 1 + 4 * _OVERRUN:
        raise ExpressionError(
            "The drawing is outside the frame, where x runs from 0 to 1 and y from -1 to 1."
        )
    return [np.clip(stroke, [0, -1], [1, 1]) for stroke in arrays]


def _listed_strokes(response: str) -> list[list[object]]:
    if ";" in response:  # a Python list of strokes comes as its items, with semicolons between
        response = f"[{response.replace(';', ',')}]"
    try:
        strokes = json.loads(response, parse_int=float)
    except (ValueError, RecursionError):
        raise ExpressionError(_FORMAT) from None
    if not all(isinstance(stroke, list) for stroke in strokes):
        raise ExpressionError(_FORMAT)
    if strokes and _is_point(strokes[0]):
        return [strokes]
    return list(strokes)


def _is_point(point: object) -> bool:
    if not isinstance(point, list) or len(point) != 2:
        return False
    return all(isinstance(number, float) and isfinite(number) for number in point)
