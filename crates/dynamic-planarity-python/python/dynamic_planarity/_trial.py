"""Changes to a graph that can be undone exactly."""

from __future__ import annotations

from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from typing_extensions import Self

    from ._changing import ChangingGraph


class Trial:
    """What `graph.trial()` gives."""

    def __init__(self, graph: ChangingGraph) -> None:
        self._graph, self._is_kept, self._start = graph, False, 0

    def keep(self) -> None:
        """Keeps the changes when the block ends, unless an exception ends it."""
        if self not in self._graph._trials:
            raise RuntimeError("the trial is not open")
        self._is_kept = True

    def __enter__(self) -> Self:
        graph = self._graph
        if self in graph._trials:
            raise RuntimeError("the trial is open already")
        graph._lock.acquire()
        graph._core.open_trial()
        graph._trials.append(self)
        self._is_kept, self._start = False, len(graph._changed_nodes)
        return self

    def __exit__(self, kind: type[BaseException] | None, *_: object) -> None:
        graph = self._graph
        if graph._trials[-1:] != [self]:
            raise RuntimeError("only the innermost open trial can end")
        try:
            undoes = kind is not None or not self._is_kept
            graph._core.close_trial(undoes)
            graph._trials.pop()
            if undoes or not graph._trials:
                self._follow_core()
        finally:
            graph._lock.release()

    def _follow_core(self) -> None:
        """Gives the labels back to the nodes that are there now, and drops the others."""
        graph = self._graph
        while len(graph._changed_nodes) > self._start:
            node, vertex = graph._changed_nodes.pop()
            if not graph._core.has_vertex(vertex):
                graph._labels.pop(vertex, None)
                if graph._ids.get(node) == vertex:
                    del graph._ids[node]
            elif graph._ids.get(node) != vertex:
                graph._ids[node] = vertex
                graph._is_in_order = False
