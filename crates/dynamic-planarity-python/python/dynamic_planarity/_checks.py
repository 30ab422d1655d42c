"""Checks of arguments."""

import math
import operator
import sys
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import Any, Literal, get_args

Rank = Literal["weight", "absolute", "distance"]
BothWays = Literal["merge", "max", "min", "keep"]
Positions = Mapping[Any, Any]


def is_a(value: object, module: str, name: str) -> bool:
    """`isinstance` for a class of an optional package, which it does not import."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def check_count(name: str, value: int | None, least: int = 0) -> None:
    if value is not None and not least <= operator.index(value) < 2**64:
        raise ValueError(f"{name} is a whole number from {least} to 2**64 - 1, not {value}")


def check_budget(seconds: float | None, steps: int | None, seed: int | None) -> None:
    if seconds is not None and not 0 <= seconds < math.inf:
        raise ValueError(f"seconds is a finite number from 0 up, not {seconds}")
    check_count("steps", steps)
    check_count("seed", seed)


def check_rank(rank: Rank) -> None:
    if rank not in get_args(Rank):
        raise ValueError(f"rank is 'weight', 'absolute' or 'distance', not {rank!r}")


def check_distinct(labels: Sequence[Hashable]) -> None:
    for label, count in Counter(labels).most_common(1):
        if count > 1:
            raise ValueError(f"the label {label!r} is used {count} times")


def positions_of(nodes: Iterable[Hashable], pos: Positions) -> list[tuple[float, float]]:
    def position(node: Hashable) -> tuple[float, float]:
        try:
            x, y = pos[node]
            return float(x), float(y)
        except (LookupError, TypeError, ValueError):
            raise ValueError(f"pos has no two coordinates for the node {node!r}") from None

    return list(map(position, nodes))
