"""Drawings with few crossings."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import TYPE_CHECKING, Any, NamedTuple

from ._checks import check_budget, check_count
from ._drawing import MOST_SHOWN, Point, to_unit_square
from ._edge_list import EdgeList
from ._feedback import Progress, wait
from ._marks import Groups, Labels, marks
from ._numbering import Edge, GraphLike, number_edges, number_weighted
from ._stored import Stored

if TYPE_CHECKING:
    import networkx as nx


@dataclass(frozen=True)
class Crossing(Stored):
    """A point at which two `edges` cross. `index` is its place in `Planarization.crossings`."""

    index: int
    edges: tuple[Edge, Edge]

    def __str__(self) -> str:
        return f"x{self.index}"


class CurvedLayout(NamedTuple):
    """A drawing of a `Planarization`, whose `edges` and `crossings` give the order of the lists.

    `positions` has a point for each node. A curve runs from an edge's first end to its second, as
    points that are close enough to be joined by straight lines.
    """

    positions: dict[Any, Point]
    curves: list[list[Point]]
    crossings: list[Point]


@dataclass(frozen=True, repr=False)
class Planarization(Stored):
    """Which edges of a graph cross, and in what order.

    `routes[k]` holds the crossings along `edges[k]`, from its first end. No edge crosses itself,
    an adjacent edge, or another edge twice. Every drawing has at least `lower_bound` crossings.
    `is_optimal` says whether this one has just so many; otherwise it may or may not be the best.
    """

    nodes: Sequence[Any]
    edges: list[Edge]
    crossings: list[Crossing]
    routes: list[list[Crossing]]
    is_optimal: bool
    lower_bound: int = 0

    def to_networkx(self) -> nx.Graph[Any]:
        """The planar graph in which each `Crossing` is a node.

        >>> print(dp.planarize(nx.complete_graph(5)).to_networkx())
        Graph with 6 nodes and 12 edges
        """
        paths = ([u, *route, v] for (u, v), route in zip(self.edges, self.routes, strict=True))
        pieces = ((u, v, None) for path in paths for u, v in pairwise(path))
        return EdgeList(pieces, [*self.nodes, *self.crossings]).to_networkx()

    def layout(self, *, progress: Progress = None) -> CurvedLayout:
        """The positions and curves of `to_svg`, between -1 and 1.

        >>> positions, curves, crossings = dp.planarize(nx.complete_graph(5)).layout()
        >>> len(positions), len(curves), len(crossings)
        (5, 10, 1)
        """
        graph = number_edges(self.edges, self.nodes, None)
        points, curves, crossings = wait(graph.graph.curved_layout(self._route_indices()), progress)
        fit = to_unit_square([*points, *chain.from_iterable(curves)])
        return CurvedLayout(
            dict(zip(graph.labels, map(fit, points), strict=True)),
            [list(map(fit, curve)) for curve in curves],
            list(map(fit, crossings)),
        )

    def to_svg(
        self, *, labels: Labels = True, groups: Groups = None, progress: Progress = None
    ) -> str:
        """A picture with just these crossings, in which each edge is one smooth curve.

        The arguments are those of `dynamic_planarity.to_svg`.
        """
        graph = number_edges(self.edges, self.nodes, None)
        names = marks(self, graph.labels, labels, groups)
        return wait(graph.graph.curved_svg(self._route_indices(), names), progress)

    def _route_indices(self) -> list[list[int]]:
        return [[crossing.index for crossing in route] for route in self.routes]

    def _repr_svg_(self) -> str | None:
        size = len(self.nodes) + len(self.edges) + 3 * len(self.crossings)
        return self.to_svg() if size <= MOST_SHOWN else None

    def __repr__(self) -> str:
        return f"<Planarization with {len(self.edges)} edges and {len(self.crossings)} crossings>"


def planarize(
    G: GraphLike,
    *,
    seconds: float | None = None,
    steps: int | None = None,
    seed: int = 0,
    threads: int | None = None,
    progress: Progress = None,
) -> Planarization:
    """Looks for a drawing with few crossings, as `dynplanar planarize` does.

    Parameters
    ----------
    seconds, steps
        How long to search, and how many moves to try. Without either, the search takes from a
        fraction of a second to some tens of seconds, by the size of the graph.
    seed
        The seed of the random moves. Without `seconds`, the same seed gives the same result on
        every machine.
    threads
        The most threads to use, by default one for each core.
    progress
        A tqdm bar, or a function of `(done, total)`. It counts per cent.

    >>> len(dp.planarize(nx.petersen_graph()).crossings)
    2
    """
    check_budget(seconds, steps, seed)
    check_count("threads", threads, 1)
    graph = number_weighted(G, None, None)
    job = graph.graph.planarize((seconds, steps, seed), threads)
    routes, is_optimal, lower_bound = wait(job, progress)

    edges, through = graph.edges(), defaultdict(list)
    for edge, route in zip(edges, routes, strict=True):
        for index in route:
            through[index].append(edge)
    crossings = [Crossing(index, (one, other)) for index, (one, other) in sorted(through.items())]
    passed = [[crossings[index] for index in route] for route in routes]
    return Planarization(graph.labels, edges, crossings, passed, is_optimal, lower_bound)
