"""Blocks and their SPQR trees."""

from __future__ import annotations

from collections.abc import Hashable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from ._changing import ChangingGraph, number_updates
from ._feedback import tell
from ._native import Changing, Fixed
from ._numbering import Edge, GraphLike
from ._stored import Stored

if TYPE_CHECKING:
    from ._native import _Skeleton


@dataclass(frozen=True)
class Skeleton(Stored):
    """A node of an SPQR tree: a cycle, a bundle of parallel edges, or a triconnected graph.

    `edges` are edges of the graph. Each of `virtual_edges` is `(u, v, place)`, and stands for all
    that lies beyond the neighbouring skeleton `block.tree[place]`.
    """

    kind: Literal["series", "parallel", "rigid"]
    edges: list[Edge]
    virtual_edges: list[tuple[Any, Any, int]]


@dataclass(frozen=True)
class Block(Stored):
    """A maximal biconnected subgraph with its SPQR tree, or a bridge, whose `tree` is empty."""

    nodes: list[Any]
    edges: list[Edge]
    tree: list[Skeleton]


class Decomposition(ChangingGraph):
    """A graph with its blocks and their SPQR trees, kept up to date. It need not be planar.

    It is made and changed as a `DynamicGraph` is. Adding an edge takes amortised O(log n) time.
    Removing one is fast in meshes and road networks, but linear at worst.

    With `multigraph=True` it keeps parallel edges, as `networkx.MultiGraph` does: each `add_edge`
    adds one, and each `remove_edge` removes one. Otherwise they count once, with a warning if
    `graph` has some, unless `multigraph=False`.

    >>> trees = dp.Decomposition(nx.cycle_graph(4))
    >>> [skeleton.kind for skeleton in trees.blocks()[0].tree]
    ['series']
    >>> trees.add_edge(0, 2)
    >>> sorted(skeleton.kind for skeleton in trees.blocks()[0].tree)
    ['parallel', 'series', 'series']
    >>> circuit = dp.Decomposition([("a", "b")] * 3, multigraph=True)
    >>> [(skeleton.kind, len(skeleton.edges)) for skeleton in circuit.blocks()[0].tree]
    [('parallel', 3)]
    """

    def __init__(self, graph: GraphLike = (), *, multigraph: bool | None = None) -> None:
        if multigraph:
            self._is_multigraph = True
        numbered = number_updates(graph)
        if multigraph is None and numbered.paired().graph.has_parallel_edges():
            tell([("parallel edges count once (see multigraph=True or multigraph=False)", True)])
        self._start(numbered.labels, *numbered.graph.load_trees(self._is_multigraph))

    def _store(self) -> list[tuple[int, int]]:
        return self._numbered().graph.edges()

    def _restore(self, labels: list[Any], stored: Any) -> tuple[Changing, list[int]]:
        return Fixed(len(labels), stored).load_trees(is_multigraph=True)

    def blocks(self) -> list[Block]:
        """A copy of the blocks, in linear time. Loops and isolated nodes are in none."""
        with self._lock:
            return [
                Block(self._nodes_of(nodes), self._edges_of(edges), list(map(self._skeleton, tree)))
                for nodes, edges, tree in self._core.blocks()
            ]

    def _skeleton(self, skeleton: _Skeleton) -> Skeleton:
        (kind, edges), labels = skeleton, self._labels
        return Skeleton(
            kind,
            [(labels[u], labels[v]) for u, v, twin in edges if twin is None],
            [(labels[u], labels[v], twin) for u, v, twin in edges if twin is not None],
        )

    def articulation_points(self) -> list[Any]:
        """The nodes that are in several blocks, in linear time."""
        with self._lock:
            return self._nodes_of(self._core.cut_vertices())

    def connectivity(self, u: Hashable, v: Hashable) -> int:
        """How many paths join two nodes without sharing another: 0, 1, 2, or 3 for three or more.

        It takes constant time. A node and itself give 3.

        >>> dp.Decomposition(nx.cycle_graph(5)).connectivity(0, 2)
        2
        """
        with self._lock:
            return self._core.connectivity(self._id(u), self._id(v))

    def separator(self, u: Hashable, v: Hashable) -> list[Any] | None:
        """One other node, or else two, whose removal would part `u` from `v`.

        It is None if they are adjacent, triconnected or apart already. The time is linear in the
        part of the trees between them.

        >>> sorted(dp.Decomposition(nx.cycle_graph(4)).separator(0, 2))
        [1, 3]
        """
        with self._lock:
            found = self._core.separator(self._id(u), self._id(v))
            return None if found is None else self._nodes_of(found)
