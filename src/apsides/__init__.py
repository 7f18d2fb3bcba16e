"""A problem generator and auto-grader for central-force mechanics.

The public API is `__all__` and nothing else.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from . import _threads, closed_form  # noqa: F401
from .errors import ApsidesError, InvalidKeyError
from .grading import Verdict, compare

if TYPE_CHECKING:
    from .mechanics.solving import solve
    from .problems.problem import load
    from .rendering.sheet import render

__all__ = ["ApsidesError", "InvalidKeyError", "Verdict", "closed_form", "compare", "load", "render", "solve"]

# A program that only marks answers never pays for importing these.
_LAZY = {"load": "problems.problem", "render": "rendering.sheet", "solve": "mechanics.solving"}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'apsides' has no attribute {name!r}")
    return getattr(import_module(f".{_LAZY[name]}", __name__), name)
