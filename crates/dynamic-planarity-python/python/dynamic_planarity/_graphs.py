"""The two graphs that keep an embedding."""

from __future__ import annotations

from collections.abc import Hashable, Iterable
from functools import partial
from itertools import chain
from typing import TYPE_CHECKING, Any

from ._changing import ChangingGraph, number_batch
from ._checks import Positions, is_a, positions_of
from ._native import Changing
from ._numbering import Edge, GraphLike, number, number_edges, number_embedded, pairs_in
from ._trial import Trial
from ._witness import Witness, find_witness, label_witness, refusal, require_planar

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray


class EmbeddedGraph(ChangingGraph):
    def __init__(self, graph: GraphLike = (), *, pos: Positions | None = None) -> None:
        given = (number_embedded(graph) if pos is None else None) or number(graph)
        if pos is not None:
            loaded = given.graph.load_drawing(positions_of(given.labels, pos), given.labels)
        elif given.rotations is not None and not given.blocked:
            loaded = given.graph.load_rotations(given.rotations)
        else:
            if isinstance(self, PlanarGraph):
                require_planar(given)
            loaded = given.graph.load()
        self._start(given.labels, *loaded)

    def _store(self) -> str:
        return self._core.store(list(self._in_order().values()))

    def _restore(self, labels: list[Any], stored: str) -> tuple[Changing, list[int]]:
        return Changing.restore(stored)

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
                self._extend((u, v), [(0, 1)])
            return fits

    def try_add_edges(self, pairs: Iterable[Any]) -> Any:
        """Gives each pair in turn to `try_add_edge`, and tells for each whether it went in.

        For a NumPy array of two columns the result is a Boolean array, and otherwise a list.

        >>> dp.PlanarGraph().try_add_edges(nx.complete_graph(5).edges)[-2:]
        [True, False]
        """
        is_array = is_a(pairs, "numpy", "ndarray")
        edges = pairs_in(pairs) if is_array else number_edges(pairs, (), None).edges()
        ends = list(chain.from_iterable(edges))
        with self._lock:
            new = [node for node in dict.fromkeys(ends) if node not in self._ids]
            self.add_nodes_from(new)
            try:
                added = self._core.try_add_edges(list(map(self._ids.__getitem__, ends)))
            finally:
                # As in `try_add_edge`, a node comes into being only with an edge.
                for node in new:
                    if not self.degree(node):
                        self.remove_node(node)
        if is_array:
            import numpy as np

            return np.array(added, dtype=bool)
        return added

    def trial(self) -> Trial:
        """A `with` block whose changes are undone when it ends, unless `keep()` is called on it.

        The nodes and edges, their order, the embedding and the blocked edges are then exactly as
        they were. An exception always undoes it. Trials nest, and other threads wait until the
        outermost ends. A copy or a pickle has the changes so far, and is in no trial.

        Undoing costs about what the changes did, whatever the size of the graph. But the amortised
        bounds do not hold across it, as one expensive call can be made again and again.

        >>> graph = dp.PlanarGraph(nx.path_graph(3))
        >>> with graph.trial() as trial:
        ...     graph.add_edge(0, 2)
        ...     if len(graph.faces()) > 2:
        ...         trial.keep()
        >>> list(graph.edges)
        [(0, 1), (1, 2)]
        """
        return Trial(self)

    def addable_from(self, u: Hashable) -> list[Any]:
        """The nodes that `u` is not joined to and could be, in the order of `nodes`.

        They are those for which `can_add_edge` says yes. It changes nothing, and takes about
        linear time.

        >>> dp.PlanarGraph(nx.path_graph(4)).addable_from(0)
        [2, 3]
        """
        with self._lock:
            found = set(self._core.addable_from(self._id(u)))
            return [node for node, vertex in self._in_order().items() if vertex in found]

    def addable_matrix(self) -> NDArray[np.bool_]:
        """`addable_from` for all nodes, as a symmetric Boolean array in the order of `nodes`.

        >>> dp.PlanarGraph(nx.path_graph(3)).addable_matrix()[0]
        array([False, False,  True])
        """
        import numpy as np

        with self._lock:
            entries = self._core.addable_matrix(list(self._in_order().values()))
            return np.frombuffer(entries, dtype=np.bool_).reshape(len(self._ids), len(self._ids))

    def edges_in_the_way(self, u: Hashable, v: Hashable) -> list[Edge]:
        """The fewest edges that a new edge must cross, over all embeddings, from `u` to `v`.

        Removing them lets it in, and there are none if it fits already. In a component that is not
        planar, its other blocked edges follow. It changes nothing, and its cost follows the faces
        between the two nodes.

        >>> graph = dp.PlanarGraph(nx.octahedral_graph())
        >>> (edge,) = graph.edges_in_the_way(0, 5)
        >>> graph.remove_edge(*edge)
        >>> graph.try_add_edge(0, 5)
        True
        """
        with self._lock:
            # An edge to a new node fits wherever a loop does.
            ends = [self._ids[node] for node in (u, v) if node in self._ids]
            way = self._core.edges_in_the_way(ends[0], ends[-1]) if ends else []
            return self._edges_of(way)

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
            found = self._core.refusal(ends[0], ends[-1]) if ends else None
            return label_witness(found, self._labels)

    def blocked_edges(self) -> list[Edge]:
        """The edges that are left out of the embedding for now, in linear time.

        Only a component that is not planar has any. They need not be as few as possible.
        """
        with self._lock:
            return self._edges_of(self._core.blocked_edges())

    def neighbors_cw_order(self, node: Hashable) -> list[Any]:
        """The neighbours clockwise, without those along blocked edges. A loop comes twice.

        >>> sorted(dp.PlanarGraph(nx.wheel_graph(5)).neighbors_cw_order(0))
        [1, 2, 3, 4]
        """
        with self._lock:
            return self._nodes_of(reversed(self._core.anticlockwise(self._id(node))))

    def faces(self) -> list[list[Any]]:
        """The nodes round each face, as `traverse_face` lists them, in linear time.

        Each component is embedded by itself, so each that has an edge has its own outer face.

        >>> sorted(map(len, dp.PlanarGraph(nx.house_graph()).faces()))
        [3, 4, 5]
        """
        with self._lock:
            return list(map(self._nodes_of, self._core.faces()))

    def traverse_face(self, u: Hashable, v: Hashable) -> list[Any]:
        """The nodes round the face on the right of the edge from `u` to `v`, starting at `u`.

        `KeyError` if the edge is blocked, or not in the graph.

        >>> dp.PlanarGraph(nx.cycle_graph(4)).traverse_face(2, 1)
        [2, 1, 0, 3]
        """
        with self._lock:
            face = self._core.face(self._id(u), self._id(v))
            if face is None:
                raise KeyError(f"the edge {(u, v)!r} is not in the embedding")
            return self._nodes_of(face)


class DynamicGraph(EmbeddedGraph):
    """A graph that takes every edge, and always knows whether it is planar.

    Nodes are any hashable objects. An update or a query takes amortised O(log³ n) time. An edge
    with no room in the embedding is *blocked* until removals make room. As in `networkx.Graph`,
    two nodes have at most one edge between them; there are no weights or other attributes.

    `graph` is a NetworkX graph, pairs, a NumPy array, a SciPy sparse matrix, a pandas DataFrame,
    a dict of neighbours, or a graph or edge list of this package. A `networkx.PlanarEmbedding`
    keeps its embedding, and so does a graph of this package that is planar. With `pos`, which maps
    each node to `(x, y)`, the embedding is that of the drawing with straight edges; a `ValueError`
    names what keeps it from being plane, such as two edges that cross.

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

    def _restore(self, labels: list[Any], stored: str) -> tuple[Changing, list[int]]:
        core, ids = super()._restore(labels, stored)
        if not core.is_planar():
            raise ValueError("the stored graph is damaged: it is not planar")
        return core, ids

    def add_edge(self, u: Hashable, v: Hashable) -> None:
        """Adds an edge and its nodes, or raises `NotPlanarError`. Adding it again does nothing."""
        if not self.try_add_edge(u, v):
            raise refusal(
                (u, v), partial(self.witness, (u, v)), partial(self.edges_in_the_way, u, v)
            )

    def add_edges_from(self, edges: Iterable[Any]) -> None:
        """Adds all these edges, or raises `NotPlanarError` and adds none.

        An edge is `(u, v)`. A weight or a dict of attributes may follow, and is not kept.
        """
        batch = number_batch(edges)

        def find() -> Witness | None:
            return find_witness(number([*self.edges, *batch.edges()]))

        def find_way(edge: Edge) -> list[Edge]:
            """The edges of the batch that came before may be in the way too."""
            edges, copy = batch.edges(), self.copy()
            copy.try_add_edges(edges[: edges.index(edge)])
            return copy.edges_in_the_way(*edge)

        def insert(u: int, v: int) -> None:
            if not self._core.try_add_edge(u, v):
                edge = self._labels[u], self._labels[v]
                raise refusal(edge, find, partial(find_way, edge))

        self._extend(batch.labels, batch.graph.edges(), insert)
