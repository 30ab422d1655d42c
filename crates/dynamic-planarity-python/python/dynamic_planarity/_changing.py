"""What all graphs that change have in common: labels, NetworkX's words, the lock and pickles."""

from __future__ import annotations

import pickle
import threading
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from functools import partial
from typing import TYPE_CHECKING, Any

from ._checks import is_a
from ._drawing import MOST_SHOWN, to_svg
from ._native import Changing
from ._numbering import Edge, GraphLike, Numberable, Numbered, as_listed
from ._stored import VERSION, State, fields_of
from ._views import View

if TYPE_CHECKING:
    import networkx as nx
    import numpy as np
    from numpy.typing import NDArray
    from scipy.sparse import csr_array
    from typing_extensions import Self

    from ._trial import Trial


class ChangingGraph(Numberable):
    # Held by every method. It is re-entrant, since a label's `__hash__` may do anything.
    _lock: threading.RLock
    _core: Changing
    # The graph's nodes, oldest first. Ctrl-C may leave the core an isolated vertex that is not
    # here, or `_labels` a spare entry; nothing shows those.
    _ids: dict[Any, int]
    _labels: dict[int, Any]
    # A rollback puts the nodes that it brings back at the end of `_ids`, until `_in_order` runs.
    _is_in_order: bool
    # The open trials, and while there is one the nodes added or removed. A node that is removed in
    # a trial stays in `_labels`, which so keeps its place in the order.
    _trials: list[Trial]
    _changed_nodes: list[tuple[Hashable, int]]
    # It has no annotation, so that a pickle keeps it among the user's attributes.
    _is_multigraph = False

    def _store(self) -> Any:
        raise NotImplementedError

    def _restore(self, labels: list[Any], stored: Any) -> tuple[Changing, list[int]]:
        raise NotImplementedError

    def _start(self, labels: Sequence[Any], core: Changing, ids: list[int]) -> None:
        by_label = dict(zip(labels, ids, strict=False))
        if not len(by_label) == len(labels) == len(ids):
            raise ValueError("the nodes do not have one distinct label each")
        by_id = dict(zip(ids, labels, strict=True))
        self._lock, self._core, self._ids, self._labels = threading.RLock(), core, by_label, by_id
        self._is_in_order, self._trials, self._changed_nodes = True, [], []

    def _in_order(self) -> dict[Any, int]:
        """`_ids`, for those who go through all of it."""
        if not self._is_in_order:
            present = set(self._ids.values())
            self._ids = {node: at for at, node in self._labels.items() if at in present}
            self._is_in_order = True
        return self._ids

    def add_node(self, node: Hashable) -> None:
        """Adds a node without edges, unless it is there already."""
        self._extend([node])

    def add_nodes_from(self, nodes: Iterable[Hashable]) -> None:
        """Adds all these nodes, or after an error none."""
        self._extend(list(nodes))

    def remove_node(self, node: Hashable) -> None:
        """Removes a node and its edges. `KeyError` if it is not in the graph."""
        with self._lock:
            vertex = self._id(node)
            if self._trials:
                self._changed_nodes.append((self._labels[vertex], vertex))
            del self._ids[node]
            self._core.remove_vertex(vertex)
            if not self._trials:
                del self._labels[vertex]

    def add_edge(self, u: Hashable, v: Hashable) -> None:
        """Adds an edge, and its nodes if they are new. Only a multigraph takes it twice.

        >>> graph = dp.DynamicGraph()
        >>> graph.add_edge("a", "b")
        >>> graph.add_edge("b", "a")
        >>> list(graph.edges)
        [('a', 'b')]
        """
        with self._lock:
            a, b = self._ids.get(u), self._ids.get(v)
            if a is None or b is None:
                self._extend((u, v), [(0, 1)])
            else:
                self._core.add_edge(a, b, self._is_multigraph)

    def add_edges_from(self, edges: Iterable[Any]) -> None:
        """Adds all these edges, or after an error or Ctrl-C none.

        An edge is `(u, v)`. A weight or a dict of attributes may follow, and is not kept.
        """
        batch = number_batch(edges)
        self._extend(batch.labels, batch.graph.edges())

    def remove_edge(self, u: Hashable, v: Hashable) -> None:
        """Removes an edge, and keeps its nodes. `KeyError` if it is not in the graph."""
        with self._lock:
            a, b = self._ids.get(u), self._ids.get(v)
            if a is None or b is None or not self._core.remove_edge(a, b):
                raise KeyError(f"the edge {(u, v)!r} is not in the graph")

    def _extend(
        self,
        labels: Sequence[Hashable],
        edges: Iterable[tuple[int, int]] = (),
        insert: Callable[[int, int], object] | None = None,
    ) -> None:
        """Adds nodes, and edges between places in their list. Any exception undoes it all."""
        with self._lock:
            core, node_count, edge_count, added = self._core, len(self._ids), 0, []
            insert = insert or partial(core.add_edge, may_repeat=True)
            try:
                ids = list(map(self._intern, labels))
                edge_count = core.edge_count()
                for u, v in edges:
                    ends = ids[u], ids[v]
                    if self._is_multigraph or not core.has_edge(*ends):
                        added.append(ends)
                        insert(*ends)
            except BaseException:
                # The last of them may not have gone in.
                for ends in reversed(added[: core.edge_count() - edge_count]):
                    core.remove_edge(*ends)
                while len(self._ids) > node_count:
                    # Unlike `del`, this calls no `__hash__`, which may be what raised.
                    _, vertex = self._ids.popitem()
                    core.remove_vertex(vertex)
                    del self._labels[vertex]
                raise

    def _intern(self, node: Hashable) -> int:
        vertex = self._ids.get(node)
        if vertex is None:
            new = self._core.add_vertex()
            self._labels[new] = node
            if self._trials:
                self._changed_nodes.append((node, new))
            vertex = self._ids.setdefault(node, new)
        return vertex

    def _id(self, node: Hashable) -> int:
        vertex = self._ids.get(node)
        if vertex is None:
            raise KeyError(f"the node {node!r} is not in the graph")
        return vertex

    def _nodes_of(self, ids: Iterable[int]) -> list[Any]:
        return list(map(self._labels.__getitem__, ids))

    def _edges_of(self, ids: Iterable[tuple[int, int]]) -> list[Edge]:
        return [(self._labels[u], self._labels[v]) for u, v in ids]

    def __len__(self) -> int:
        with self._lock:
            return len(self._ids)

    def __contains__(self, node: object) -> bool:
        with self._lock:
            return node in self._ids

    def __iter__(self) -> Iterator[Any]:
        with self._lock:
            return iter(list(self._in_order()))

    @property
    def nodes(self) -> View[Any]:
        """The nodes, oldest first. An iteration does not see changes made during it."""
        return View(self.__iter__, self.__len__, self.__contains__)

    @property
    def edges(self) -> View[Edge]:
        """The edges, as pairs. An iteration does not see changes made during it.

        >>> graph = dp.DynamicGraph([(1, 2), (2, 3)])
        >>> for u, v in graph.edges:
        ...     graph.remove_edge(u, v)
        >>> len(graph.edges), len(graph.nodes)
        (0, 3)
        """
        return View(
            lambda: iter(self._numbered().edges()),
            self.number_of_edges,
            lambda edge: self.has_edge(*edge),
        )

    def has_node(self, node: Hashable) -> bool:
        """The same as `node in graph`."""
        return node in self

    def has_edge(self, u: Hashable, v: Hashable) -> bool:
        """Whether an edge joins these nodes, which need not be in the graph."""
        with self._lock:
            a, b = self._ids.get(u), self._ids.get(v)
            return a is not None and b is not None and self._core.has_edge(a, b)

    def number_of_nodes(self) -> int:
        """The same as `len(graph)`."""
        return len(self)

    def number_of_edges(self) -> int:
        """The number of edges, in constant time."""
        with self._lock:
            return self._core.edge_count()

    def neighbors(self, node: Hashable) -> list[Any]:
        """The nodes that an edge joins to this one, in no particular order."""
        with self._lock:
            return self._nodes_of(dict.fromkeys(self._core.neighbours(self._id(node))))

    def degree(self, node: Hashable) -> int:
        """The number of edges at a node, in time linear in it. A loop counts twice."""
        with self._lock:
            return len(self._core.neighbours(self._id(node)))

    def _numbered(self, weight: Hashable = None) -> Numbered:
        with self._lock:
            ids = self._in_order()
            return Numbered(list(ids), self._core.to_fixed(list(ids.values())))

    def to_networkx(self) -> nx.Graph[Any]:
        """A NetworkX graph with the same nodes and edges."""
        import networkx as nx

        numbered = self._numbered()
        graph: nx.Graph[Any] = nx.MultiGraph() if self._is_multigraph else nx.Graph()
        graph.add_nodes_from(numbered.labels)
        graph.add_edges_from(numbered.edges())
        return graph

    def to_numpy_array(self) -> NDArray[np.float64]:
        """The adjacency matrix, with its rows in the order of `nodes`.

        >>> dp.DynamicGraph([("a", "b")]).to_numpy_array()
        array([[0., 1.],
               [1., 0.]])
        """
        import numpy as np

        size, rows, columns = self._entries()
        matrix = np.zeros((size, size))
        np.add.at(matrix, (np.array(rows, int), np.array(columns, int)), 1)
        return matrix

    def to_scipy_sparse_array(self) -> csr_array[np.float64]:
        """The adjacency matrix in CSR form, with its rows in the order of `nodes`."""
        import numpy as np
        from scipy.sparse import csr_array

        size, rows, columns = self._entries()
        return csr_array((np.ones(len(rows)), (rows, columns)), shape=(size, size))

    def _entries(self) -> tuple[int, list[int], list[int]]:
        numbered = self._numbered()
        entries = numbered.graph.edges()
        entries += [(v, u) for u, v in entries if u != v]
        return len(numbered.labels), [u for u, _ in entries], [v for _, v in entries]

    def copy(self) -> Self:
        """An independent graph with the same labels."""
        copy = object.__new__(type(self))
        with self._lock:
            ids = self._in_order()
            vars(copy).update(vars(self))
            copy._start(list(ids), self._core.copy(), list(ids.values()))
        return copy

    def __copy__(self) -> Self:
        return self.copy()

    def __getstate__(self) -> State:
        with self._lock:
            own = ChangingGraph.__annotations__
            attributes = {name: value for name, value in vars(self).items() if name not in own}
            fields = {"nodes": list(self), "graph": self._store(), "attributes": attributes}
            return VERSION, fields

    def __setstate__(self, state: State) -> None:
        fields = fields_of(state)
        try:
            self._start(fields["nodes"], *self._restore(fields["nodes"], fields["graph"]))
        except ValueError as error:
            raise pickle.UnpicklingError(str(error)) from error
        vars(self).update(fields["attributes"])

    def _repr_svg_(self) -> str | None:
        return to_svg(self) if len(self) + self.number_of_edges() <= MOST_SHOWN else None

    def __repr__(self) -> str:
        with self._lock:
            counts = f"{len(self)} nodes and {self.number_of_edges()} edges"
        return f"<{type(self).__name__} with {counts}>"


def number_updates(graph: GraphLike) -> Numbered:
    """Each item of a list is an edge, as if it went to `add_edge`."""
    listed = as_listed(graph, None)
    return listed if listed.form == "list" else listed.paired()


def number_batch(edges: Any) -> Numbered:
    """Here an array of two columns is edges, even if it is square."""
    is_pairs = is_a(edges, "numpy", "ndarray") and edges.shape == (2, 2)
    return number_updates(edges.tolist() if is_pairs else edges)
