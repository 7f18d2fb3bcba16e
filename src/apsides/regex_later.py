"""A regular expression that is compiled when it is first used.

Reading answers takes hundreds of them, and one run needs few. Compiling them all would take a fifth of `compare`.
"""

import re
from collections.abc import Callable, Iterator
from typing import Any


class RegexLater:
    """Stands for `re.compile(pattern, flags)`. Call its methods: the functions of `re` do not take it."""

    match: Callable[..., re.Match[str] | None]
    fullmatch: Callable[..., re.Match[str] | None]
    search: Callable[..., re.Match[str] | None]
    finditer: Callable[..., Iterator[re.Match[str]]]
    findall: Callable[..., list[Any]]
    split: Callable[..., list[str]]
    sub: Callable[..., str]
    subn: Callable[..., tuple[str, int]]

    def __init__(self, pattern: str, flags: int = 0) -> None:
        self.pattern = pattern
        self._flags = flags

    def __getattr__(self, name: str) -> Any:
        """Python asks only for what is missing, so each method is fetched once, and is then as quick as ever."""
        if name.startswith("_"):  # as `copy` and `pickle` ask, before there is a pattern
            raise AttributeError(name)
        method = getattr(re.compile(self.pattern, self._flags), name)
        setattr(self, name, method)
        return method
