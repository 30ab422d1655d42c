"""`graph.nodes` and `graph.edges`, which as in NetworkX may be used as they are or called."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass
from typing import Any, TypeVar

Item = TypeVar("Item")


@dataclass(eq=False, repr=False)
class View(Collection[Item]):
    """Follows its graph. Each iteration is over a copy, so the graph may change meanwhile."""

    _items: Callable[[], Iterator[Item]]
    _count: Callable[[], int]
    _contains: Callable[[Any], bool]

    def __iter__(self) -> Iterator[Item]:
        return self._items()

    def __len__(self) -> int:
        return self._count()

    def __contains__(self, item: object) -> bool:
        return self._contains(item)

    def __call__(self) -> View[Item]:
        return self

    def __repr__(self) -> str:
        return f"View({list(self)!r})"
