"""The two graphs that keep an embedding."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import partial
from typing import Any

from ._changing import ChangingGraph, number_batch
from ._drawing import Embeddable, Embedding, notebook_svg
from ._native import Changing, PlaneView
from ._numbering import Edge, GraphLike, Numbered, number
from ._witness import Witness, find_witness, label_witness, refusal, require_planar


class EmbeddedGraph(ChangingGraph, Embeddable):
    def __init__(self, graph: GraphLike = ()) -> None:
        numbered = number(graph)
        self._start(numbered.labels, *self._load(numbered))

    def _load(self, graph: Numbered) -> tuple[Changing, list[int]]:
        return PlaneView.load(graph.graph)

    def _store(self) -> str:
        return PlaneView(self._core).store(list(self._ids.values()))

    def _restore(self, labels: list[Any], stored: str) -> tuple[Changing, list[int]]:
        return PlaneView.restore(stored)

    def is_planar(self) -> bool:
        """Whether the whole graph is planar, in constant time."""
        with self._lock:
            return self._core.is_planar()

    def can_add_edge(self, u: Hashable, v: Hashable) -> bool:
        """Whether the component that held this edge would be planar.

        It adds nothing, not even a new node, but may change the embedding.

        >>> graph = dp.PlanarGraph(nx.octahedral_graph())
        >>> graph.can_add_edge(0, 5), graph.can_add_edge(0, "new")
        (False, True)
        """
        with self._lock:
            a, b = self._ids.get(u), self._ids.get(v)
            # An edge to a new node fits wherever a loop does.
            if a is None:
                return b is None or self._core.can_add_edge(b, b)
            return self._core.can_add_edge(a, a if b is None else b)

    def try_add_edge(self, u: Hashable, v: Hashable) -> bool:
        """Adds the edge if `can_add_edge` says yes, and gives that answer.

        >>> graph = dp.PlanarGraph()
        >>> [edge for edge in nx.complete_graph(5).edges if not graph.try_add_edge(*edge)]
        [(3, 4)]
        """
        with self._lock:
            a, b = self._ids.get(u), self._ids.get(v)
            if a is not None and b is not None:
                return self._core.try_add_edge(a, b)
            fits = self.can_add_edge(u, v)
            if fits:
                self._extend((u, v), ((0, 1),), self._core.add_edge)
            return fits

    def witness(self, edge: Edge | None = None) -> Witness | None:
        """Why the graph is not planar, or with an `edge` why `can_add_edge` says no to it.

        It is None if there is no such reason. Finding one takes linear time.

        >>> graph = dp.PlanarGraph(nx.octahedral_graph())
        >>> graph.witness() is None
        True
        >>> graph.witness((0, 5)).to_networkx().has_edge(0, 5)
        True
        """
        with self._lock:
            if edge is None:
                return None if self.is_planar() else find_witness(self._numbered())
            u, v = edge
            ends = [self._ids[node] for node in (u, v) if node in self._ids]
            found = PlaneView(self._core).refusal(ends[0], ends[-1]) if ends else None
            return label_witness(found, self._labels)

    def blocked_edges(self) -> list[Edge]:
        """The edges that are left out of the embedding for now, in linear time.

        Only a component that is not planar has any. They need not be as few as possible.
        """
        with self._lock:
            return self._edges_of(PlaneView(self._core).blocked_edges())

    def neighbors_cw_order(self, node: Hashable) -> list[Any]:
        """The neighbours clockwise, without those along blocked edges. A loop comes twice.

        >>> sorted(dp.PlanarGraph(nx.wheel_graph(5)).neighbors_cw_order(0))
        [1, 2, 3, 4]
        """
        with self._lock:
            return self._nodes_of(reversed(PlaneView(self._core).anticlockwise(self._id(node))))

    def faces(self) -> list[list[Any]]:
        """The nodes round each face, as `traverse_face` lists them, in linear time.

        Each component is embedded by itself, so each that has an edge has its own outer face.

        >>> sorted(map(len, dp.PlanarGraph(nx.house_graph()).faces()))
        [3, 4, 5]
        """
        with self._lock:
            return list(map(self._nodes_of, PlaneView(self._core).faces()))

    def traverse_face(self, u: Hashable, v: Hashable) -> list[Any]:
        """The nodes round the face on the right of the edge from `u` to `v`, starting at `u`.

        `KeyError` if the edge is blocked, or not in the graph.

        >>> dp.PlanarGraph(nx.cycle_graph(4)).traverse_face(2, 1)
        [2, 1, 0, 3]
        """
        with self._lock:
            face = PlaneView(self._core).face(self._id(u), self._id(v))
            if face is None:
                raise KeyError(f"the edge {(u, v)!r} is not in the embedding")
            return self._nodes_of(face)

    def _embedding(self) -> Embedding:
        with self._lock:
            clockwise = list(map(self.neighbors_cw_order, self._ids))
            return Embedding(self._numbered(), clockwise, self.blocked_edges())

    def _repr_svg_(self) -> str | None:
        return notebook_svg(self, len(self), self.number_of_edges())


class DynamicGraph(EmbeddedGraph):
    """A graph that takes every edge, and always knows whether it is planar.

    Nodes are any hashable objects. An update or a query takes amortised O(log³ n) time. An edge
    with no room in the embedding is *blocked* until removals make room. As in `networkx.Graph`,
    two nodes have at most one edge between them; there are no weights or other attributes.

    `graph` is a NetworkX graph, pairs, a NumPy array, a SciPy sparse matrix, a pandas DataFrame,
    a dict of neighbours, or a graph or edge list of this package.

    >>> graph = dp.DynamicGraph(nx.complete_bipartite_graph(3, 3))
    >>> graph.is_planar()
    False
    >>> graph.remove_edge(0, 3)
    >>> graph.is_planar(), len(graph.faces())
    (True, 4)
    """


class PlanarGraph(EmbeddedGraph):
    """A graph that stays planar, by refusing with `NotPlanarError` what would not fit.

    In all else it is like a `DynamicGraph`.

    >>> graph = dp.PlanarGraph(nx.octahedral_graph())
    >>> graph.add_edge(0, 5)
    Traceback (most recent call last):
    dynamic_planarity.NotPlanarError: the edge (0, 5) would make the graph non-planar
    """

    def _load(self, graph: Numbered) -> tuple[Changing, list[int]]:
        require_planar(graph)
        return super()._load(graph)

    def _restore(self, labels: list[Any], stored: str) -> tuple[Changing, list[int]]:
        core, ids = super()._restore(labels, stored)
        if not core.is_planar():
            raise ValueError("the stored graph is damaged: it is not planar")
        return core, ids

    def add_edge(self, u: Hashable, v: Hashable) -> None:
        """Adds an edge and its nodes, or raises `NotPlanarError`. Adding it again does nothing."""
        if not self.try_add_edge(u, v):
            message = f"the edge {(u, v)!r} would make the graph non-planar"
            raise refusal(message, partial(self.witness, (u, v)))

    def add_edges_from(self, edges: Iterable[Any]) -> None:
        """Adds all these edges, or raises `NotPlanarError` and adds none.

        An edge is `(u, v)`. A weight or a dict of attributes may follow, and is not kept.
        """
        batch = number_batch(edges)

        def find() -> Witness | None:
            return find_witness(number([*self.edges, *batch.edges()]))

        def insert(u: int, v: int) -> None:
            if not self._core.try_add_edge(u, v):
                edge = self._labels[u], self._labels[v]
                raise refusal(f"the edge {edge!r} would make the graph non-planar", find)

        self._extend(batch.labels, batch.graph.edges(), insert)
