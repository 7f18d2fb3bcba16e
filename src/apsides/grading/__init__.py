"""A key and a response give a verdict."""

from .grader import compare, compare_to_json, compile_key, preview
from .number_text import NumberText, read_json
from .verdict import Verdict

__all__ = [
    "NumberText",
    "Verdict",
    "compare",
    "compare_to_json",
    "compile_key",
    "preview",
    "read_json",
]
