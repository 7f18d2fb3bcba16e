"""A mapping that works each item out when it is first asked for."""

from collections.abc import Callable, Iterator, Mapping
from typing import TypeVar

Item = TypeVar("Item")


class LazyMapping(Mapping[str, Item]):
    """`find` works out an item that is not among the `listed` ones. A loop sees only those that are listed."""

    def __init__(self, find: Callable[[str], Item], listed: Mapping[str, Item] | None = None) -> None:
        self.find = find
        self.listed = listed or {}
        self.found: dict[str, Item] = dict(self.listed)

    def __getitem__(self, name: str) -> Item:
        if name not in self.found:
            self.found[name] = self.find(name)
        return self.found[name]

    def __iter__(self) -> Iterator[str]:
        return iter(self.listed)

    def __len__(self) -> int:
        return len(self.listed)

    def __bool__(self) -> bool:
        """Never empty, even with nothing listed."""
        return True
