"""Positions and pictures."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from typing import Any

from ._feedback import Progress, wait
from ._marks import Groups, Labels, marks
from ._numbering import GraphLike, Numbered, number, number_embedded, number_weighted
from ._witness import require_planar

# A notebook asks for a picture of every result, so it gets only those that are quick to draw.
MOST_SHOWN = 4000

Point = tuple[float, float]


def planar_layout(
    G: GraphLike,
    *,
    pos: Mapping[Any, Iterable[float]] | None = None,
    fixed: Iterable[Hashable] | None = None,
    outer: Iterable[Hashable] | None = None,
    scale: float | None = None,
    center: Iterable[float] | None = None,
    progress: Progress = None,
) -> dict[Any, Point]:
    """Positions at which no straight edges cross, as `networkx.draw` takes them for `pos`.

    Without options they lie between -1 and 1. A `DynamicGraph`, a `PlanarGraph` or a
    `networkx.PlanarEmbedding` is drawn in its own embedding. A graph that is not planar raises
    `NotPlanarError`; the layout of its `planar_subgraph` has a position for every node.

    Parameters
    ----------
    pos
        Previous positions to stay close to, in any units, which the result then has too. They may
        lack nodes, have others, or have crossings. If they are a clear drawing, nothing moves.
    fixed
        Nodes that stay exactly at their `pos`. `ValueError` if no such drawing is found.
    outer
        Nodes to put on the outer face. `ValueError` if no face can have them all.
    scale, center
        As in `networkx.spring_layout`, the mean position becomes `center`, and the furthest
        coordinate is `scale` from it. With `fixed`, neither is used.
    progress
        A tqdm bar, or a function of `(done, total)`. It counts per cent.

    >>> graph = nx.dodecahedral_graph()
    >>> pos = dp.planar_layout(graph)
    >>> graph.remove_edge(0, 1)
    >>> dp.planar_layout(graph, pos=pos) == pos
    True
    """
    graph = number_embedded(G) or number(G)
    if scale is not None and not 0 < scale < math.inf:
        raise ValueError(f"scale is a finite number above 0, not {scale}")
    middle = None if center is None else as_point(center, "center")
    previous = previous_points(graph, {} if pos is None else pos)
    # As in NetworkX, a fixed node that is not in the graph is passed over.
    pins = [] if fixed is None else [graph.places[node] for node in fixed if node in graph.places]
    for pin in pins:
        if previous is None or previous[pin] is None:
            raise ValueError(f"the fixed node {graph.labels[pin]!r} has no position in pos")
    try:
        outside = [] if outer is None else [graph.places[node] for node in outer]
    except KeyError as absent:
        raise KeyError(f"the node {absent} of outer= is not in the graph") from None
    if graph.blocked:
        require_planar(graph)
    try:
        points = wait(graph.graph.layout(graph.rotations, outside, previous, pins), progress)
    except ValueError:
        require_planar(graph)
        raise
    points = [(x, -y) for x, y in points] if previous else [*map(to_unit_square(points), points)]
    if points and not pins and (scale, middle) != (None, None):
        points = rescaled(points, scale or (None if previous else 1), middle or (0, 0))
    return dict(zip(graph.labels, points, strict=True))


def to_svg(
    G: GraphLike, *, labels: Labels = True, groups: Groups = None, progress: Progress = None
) -> str:
    """A picture of a graph with straight edges and no crossings, as `dynplanar draw` makes it.

    If the graph is not planar, the edges that `planar_subgraph` leaves out are dashed arcs. For
    a picture with few crossings instead, see `planarize`. A graph that has an embedding is drawn
    in it, with its blocked edges dashed. `progress` is as in `planar_layout`.

    Parameters
    ----------
    labels
        Whether to write each node's name beside it; or a dict or Series with the text for each
        node. As in `nx.draw`, a node that it lacks gets no text.
    groups
        Colours the nodes and adds a legend. It is a dict or Series from nodes to groups, a list of
        sets of nodes, or the name of a node attribute. A node without a group is grey.

    >>> picture = dp.to_svg(nx.karate_club_graph(), labels={0: "coach"}, groups="club")
    >>> ">coach<" in picture and ">Officer<" in picture
    True
    """
    graph = number_embedded(G) or number_weighted(G, "weight", "max")
    names = marks(G, graph.labels, labels, groups)
    if graph.rotations is not None:
        return wait(graph.graph.embedded_svg(graph.rotations, graph.blocked, names), progress)
    weights = None if graph.graph.is_planar() else graph.ranked_weights()
    return wait(graph.graph.dashed_svg(weights, names), progress)


def as_point(value: Iterable[float], what: object) -> Point:
    try:
        x, y = map(float, value)
    except (TypeError, ValueError):
        x = y = math.nan
    if not (abs(x) <= 1e100 and abs(y) <= 1e100):
        raise ValueError(f"the position of {what!r} is two finite numbers, not {value!r}")
    return x, y


def previous_points(
    graph: Numbered, pos: Mapping[Any, Iterable[float]]
) -> list[Point | None] | None:
    """The positions on a page, whose y grows downwards, if any node has one."""
    if not isinstance(pos, Mapping):
        raise TypeError("pos is a dict from nodes to positions")
    points = [as_point(pos[node], node) if node in pos else None for node in graph.labels]
    return [point and (point[0], -point[1]) for point in points] if any(points) else None


def rescaled(points: list[Point], scale: float | None, center: Point) -> list[Point]:
    x0, y0 = (math.fsum(axis) / len(points) for axis in zip(*points, strict=True))
    reach = max(max(abs(x - x0), abs(y - y0)) for x, y in points)
    factor = scale / reach if scale and reach else 1
    return [(center[0] + (x - x0) * factor, center[1] + (y - y0) * factor) for x, y in points]


def to_unit_square(points: Sequence[Point]) -> Callable[[Point], Point]:
    """The map that takes these points of a page to between -1 and 1, with y upwards."""
    xs, ys = zip(*points or [(0, 0)], strict=True)
    x0, y0 = (min(xs) + max(xs)) // 2, (min(ys) + max(ys)) // 2
    # Dividing by a power of two is exact, so no crossing comes of it.
    scale = 1 << int(max(max(xs) - x0, max(ys) - y0)).bit_length()
    return lambda point: ((point[0] - x0) / scale, (y0 - point[1]) / scale)
