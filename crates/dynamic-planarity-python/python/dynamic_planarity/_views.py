"""`graph.nodes` and `graph.edges`, which as in NetworkX may be used as they are or called."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator
from typing import Any, TypeVar

Item = TypeVar("Item")


class View(Collection[Item]):
    """Follows its graph. Each iteration is over a copy, so the graph may change meanwhile."""

    def __init__(
        self,
        items: Callable[[], Iterator[Item]],
        count: Callable[[], int],
        contains: Callable[[Any], bool],
    ) -> None:
        self._items, self._count, self._contains = items, count, contains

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
