"""The label and the group of each node in a picture."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping, Sequence
from typing import TYPE_CHECKING, Any, TypeAlias

from ._checks import is_a
from ._feedback import tell

if TYPE_CHECKING:
    import pandas as pd

Labels: TypeAlias = "bool | Mapping[Any, Any] | pd.Series[Any]"
Groups: TypeAlias = "Mapping[Any, Any] | pd.Series[Any] | Iterable[Iterable[Hashable]] | str | None"


def marks(
    G: object, nodes: Sequence[Any], labels: Labels, groups: Groups
) -> tuple[list[str] | None, list[str | None] | None]:
    """The text of each node's label and the name of its group, as the native calls take them."""
    texts: list[str] | None = None
    if (given := _as_mapping(labels)) is not None:
        texts = [text or "" for text in _look_up(given, nodes, "labels")]
    elif labels:
        shown = getattr(G, "_shown", None) or {}
        texts = [_text(shown.get(node, node)) for node in nodes]
    return texts, None if groups is None else _look_up(_by_node(G, groups), nodes, "groups")


def _as_mapping(value: Any) -> Mapping[Any, Any] | None:
    if is_a(value, "pandas", "Series"):
        return dict(value.dropna().items())
    return value if isinstance(value, Mapping) else None


def _by_node(G: Any, groups: Any) -> Mapping[Any, Any]:
    if (given := _as_mapping(groups)) is not None:
        return given
    if isinstance(groups, str):
        if not is_a(G, "networkx", "Graph"):
            raise TypeError("groups= can name an attribute only for a NetworkX graph")
        return dict(G.nodes(data=groups))
    by_node: dict[Any, int] = {}
    for number, group in enumerate(groups):
        if isinstance(group, str) or not isinstance(group, Iterable):
            raise TypeError("groups= is a dict from nodes to groups, or a list of sets of nodes")
        for node in group:
            if by_node.setdefault(node, number) != number:
                raise ValueError(f"the node {node!r} is in two groups")
    return by_node


def _look_up(given: Mapping[Any, Any], nodes: Sequence[Any], keyword: str) -> list[str | None]:
    """A value that is None or NaN is missing."""
    values = [given.get(node) for node in nodes]
    texts = [None if value is None or _is_nan(value) else _text(value) for value in values]
    if given and nodes and texts.count(None) == len(texts):
        tell([(f"{keyword}= has a value for no node of the graph, such as {nodes[0]!r}", True)])
    return texts


def _is_nan(value: object) -> bool:
    return isinstance(value, float) and value != value


def _text(value: object) -> str:
    """Half of a surrogate pair is no text to Rust or to XML."""
    return str(value).encode(errors="replace").decode()
