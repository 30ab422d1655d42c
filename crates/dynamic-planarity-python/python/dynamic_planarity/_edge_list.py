"""Weighted edges, as the filters and the readers give them."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from itertools import chain
from typing import TYPE_CHECKING, Any

from ._drawing import MOST_SHOWN, to_svg
from ._numbering import Numberable, Numbered, number_edges
from ._stored import Stored

if TYPE_CHECKING:
    import networkx as nx
    import pandas as pd

WeightedEdge = tuple[Any, Any, Any]


class EdgeList(Stored, Numberable, list[WeightedEdge]):
    """A list of `(source, target, weight)`. The weight is None where the input had none.

    `nodes` holds all the nodes of the input, those without an edge too. Every function that takes
    a graph takes an edge list.

    >>> edges = dp.EdgeList([("a", "b", 0.5)], nodes=["a", "b", "c"])
    >>> print(edges.to_networkx())
    Graph with 3 nodes and 1 edges
    >>> edges.to_pandas()
      source target  weight
    0      a      b     0.5
    """

    nodes: Sequence[Any]
    # What a picture shows for each node, if the file that it came from says.
    _shown: dict[Any, str] | None = None

    def __init__(
        self, edges: Iterable[WeightedEdge] = (), nodes: Sequence[Hashable] | None = None
    ) -> None:
        super().__init__(edges)
        ends = chain.from_iterable(edge[:2] for edge in self)
        self.nodes = list(dict.fromkeys(ends)) if nodes is None else nodes

    def to_networkx(self) -> nx.Graph[Any]:
        """A NetworkX `Graph`, or a `MultiGraph` if there are parallel edges, with `weight` set."""
        import networkx as nx

        def fill(graph: nx.Graph[Any]) -> nx.Graph[Any]:
            graph.add_nodes_from(self.nodes)
            graph.add_edges_from((u, v, {} if w is None else {"weight": w}) for u, v, w in self)
            return graph

        graph = fill(nx.Graph())
        return graph if graph.number_of_edges() == len(self) else fill(nx.MultiGraph())

    def to_pandas(self) -> pd.DataFrame:
        """A DataFrame with the columns `source`, `target` and `weight`."""
        import pandas as pd

        return pd.DataFrame(list(self), columns=["source", "target", "weight"])

    def _numbered(self, weight: Hashable) -> Numbered:
        return number_edges(self, self.nodes, weight)

    def _repr_svg_(self) -> str | None:
        return to_svg(self) if len(self.nodes) + len(self) <= MOST_SHOWN else None
