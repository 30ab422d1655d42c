"""Why a graph is not planar."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Any, Literal

from ._numbering import Edge, Numbered
from ._stored import VERSION, State, Stored, fields_of

if TYPE_CHECKING:
    import networkx as nx

    from ._native import _Witness


@dataclass(frozen=True)
class Witness(Stored):
    """A subdivision of K5 or K3,3, which no planar graph holds.

    `branch_nodes` are the five nodes of K5, or three of one side of K3,3 and then three of the
    other. `paths` are the ten or nine paths between them, which share only their ends.

    From `outerplanar_obstruction` it is a subdivision of K4 or K2,3, which no outerplanar graph
    holds. That has six paths, and of K2,3 the side of two nodes comes first.

    >>> witness = dp.DynamicGraph(nx.petersen_graph()).witness()
    >>> witness.kind, len(witness.branch_nodes), len(witness.paths)
    ('K3,3', 6, 9)
    """

    kind: Literal["K5", "K3,3", "K4", "K2,3"]
    branch_nodes: list[Any]
    paths: list[list[Any]]

    @property
    def edges(self) -> list[Edge]:
        """Its edges, path by path. A planar (or outerplanar) subgraph lacks at least one."""
        return [edge for path in self.paths for edge in pairwise(path)]

    def to_networkx(self) -> nx.Graph[Any]:
        """Its edges as a NetworkX graph."""
        import networkx as nx

        return nx.from_edgelist(self.edges)


class NotPlanarError(ValueError):
    """An edge or a graph was refused, because the result would not be planar.

    >>> try:
    ...     dp.PlanarGraph(nx.complete_graph(5))
    ... except dp.NotPlanarError as error:
    ...     error.witness().kind
    'K5'
    """

    _find: Callable[[], Witness | None] | None = None
    _found: Witness | None = None
    _find_way: Callable[[], list[Edge]] | None = None

    def witness(self) -> Witness:
        """A K5 or K3,3 among the graph's edges and those refused.

        The first call finds it, in linear time, so a refusal that nobody asks about stays cheap.
        Ask before changing the graph: if the edges would fit by then, this is a `RuntimeError`.
        """
        found = self._settle()
        if found is None:
            raise RuntimeError("the graph has changed since the refusal, and holds no witness")
        return found

    def edges_in_the_way(self) -> list[Edge]:
        """The fewest edges whose removal would let the refused edge in, from its first end.

        Ask before changing the graph. If a whole graph was refused, this is a `RuntimeError`.
        """
        if self._find_way is None:
            raise RuntimeError(
                "no single edge was refused (for a whole graph, see planar_subgraph)"
            )
        return self._find_way()

    def _settle(self) -> Witness | None:
        if self._found is None and self._find is not None:
            self._found = self._find()
        return self._found

    def __reduce__(self) -> tuple[Any, ...]:
        """The findings travel between processes, and the graph does not."""
        way = self._find_way and self._find_way()
        return type(self), self.args, (VERSION, {"witness": self._settle(), "way": way})

    def __setstate__(self, state: State) -> None:  # type: ignore[override]
        self._found = fields_of(state)["witness"]
        if (way := fields_of(state).get("way")) is not None:
            self._find_way = way.copy


def refusal(
    edge: Edge, find: Callable[[], Witness | None], find_way: Callable[[], list[Edge]]
) -> NotPlanarError:
    error = NotPlanarError(f"the edge {edge!r} would make the graph non-planar")
    error._find, error._find_way = find, find_way
    return error


def require_planar(graph: Numbered) -> None:
    if not graph.graph.is_planar():
        error = NotPlanarError("the graph is not planar")
        error._find = partial(find_witness, graph)
        raise error


def find_witness(graph: Numbered) -> Witness | None:
    return label_witness(graph.graph.witness(), graph.labels)


def label_witness(
    found: _Witness | None, labels: Sequence[Any] | Mapping[int, Any]
) -> Witness | None:
    if found is None:
        return None
    kind, branches, paths = found
    named = [[labels[node] for node in nodes] for nodes in [branches, *paths]]
    return Witness(kind, named[0], named[1:])
