"""Positions and pictures."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from . import _native
from ._feedback import wait
from ._numbering import GraphLike, number, number_weighted
from ._witness import require_planar

# A notebook asks for a picture of every result, so it gets only those that are quick to draw.
MOST_SHOWN = 4000


def planar_layout(G: GraphLike) -> dict[Any, tuple[float, float]]:
    """Positions at which no straight edges cross, as `networkx.draw` takes them for `pos`.

    They lie between -1 and 1, and come from the edges alone. A graph that is not planar raises
    `NotPlanarError`; the layout of its `planar_subgraph` has a position for every node.

    >>> pos = dp.planar_layout(nx.dodecahedral_graph())
    >>> len(set(pos.values()))
    20
    """
    graph = number(G)
    require_planar(graph)
    points = _native.layout(graph.graph)
    if not points:
        return {}
    xs, ys = zip(*points, strict=True)
    x0, y0 = (min(xs) + max(xs)) // 2, (min(ys) + max(ys)) // 2
    # Dividing by a power of two is exact, so no crossing comes of it.
    scale = 1 << max(max(xs) - x0, max(ys) - y0).bit_length()
    positions = (((x - x0) / scale, (y0 - y) / scale) for x, y in points)
    return dict(zip(graph.labels, positions, strict=True))


def to_svg(G: GraphLike, *, labels: bool = True) -> str:
    """A picture of a graph with straight edges and no crossings, as `dynplanar draw` makes it.

    If the graph is not planar, the edges that `planar_subgraph` leaves out are dashed arcs. For
    a picture with few crossings instead, see `planarize`.

    >>> "<svg" in dp.to_svg(nx.petersen_graph(), labels=False)
    True
    """
    graph = number_weighted(G, "weight", "max")
    planar, left_out = graph.graph, []
    if not planar.is_planar():
        kept = wait(_native.greedy_subgraph(planar, graph.ranked_weights(), "weight", None))
        edges = planar.edges()
        left_out = [edges[index] for index in others(kept, len(edges))]
        planar = _native.Fixed(len(graph.labels), [edges[index] for index in kept])
    return _native.svg(planar, left_out, texts(graph.labels) if labels else None)


def notebook_svg(G: GraphLike, node_count: int, edge_count: int) -> str | None:
    return to_svg(G) if node_count + edge_count <= MOST_SHOWN else None


def others(indices: list[int], count: int) -> list[int]:
    return sorted(set(range(count)).difference(indices))


def texts(labels: Sequence[Any]) -> list[str]:
    """Half of a surrogate pair is no text to Rust or to XML."""
    return [str(label).encode(errors="replace").decode() for label in labels]
