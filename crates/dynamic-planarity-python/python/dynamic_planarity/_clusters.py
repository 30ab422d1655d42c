"""The clusters of a planar maximally filtered graph."""

from __future__ import annotations

from collections.abc import Hashable, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from ._checks import check_count, is_a
from ._feedback import Progress, tell, wait
from ._numbering import GraphLike, Numbered, number_weighted
from ._stored import Stored

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

LIKE_DISTANCES = (
    "the weights rise from the first edge to the last, as distances do, but were taken for "
    "correlations (see distances=)"
)


@dataclass(frozen=True, repr=False)
class Clustering(Stored):
    """What `dbht` finds.

    `labels` maps each node to its cluster, in the order of the network's nodes. The clusters are
    numbered from 0. `bubbles` are the nodes of the pieces into which its separating triangles cut
    the network.
    """

    labels: dict[Any, int]
    bubbles: list[list[Any]]
    _merges: list[tuple[int, int, float, int]]

    @property
    def linkage(self) -> NDArray[np.float64]:
        """The hierarchy as SciPy's linkage matrix, whose leaves are in the order of `labels`.

        The merges within a cluster of s nodes are at the heights 1/(s - 1), 1/(s - 2), and so on
        up to 1. A merge of clusters is at the number of clusters that it joins.
        """
        import numpy as np

        return np.array(self._merges, dtype=float).reshape(-1, 4)

    def __repr__(self) -> str:
        count = len(set(self.labels.values()))
        return f"<Clustering of {len(self.labels)} nodes in {count} clusters>"


def dbht(
    network: GraphLike,
    *,
    weight: Hashable = "weight",
    distances: Any = None,
    threads: int | None = None,
    progress: Progress = None,
) -> Clustering:
    """The clusters of the directed bubble hierarchical tree, as `dynplanar clusters` gives them.

    A negative weight counts with its sign, and every tie goes to the bubble that is listed first.

    Parameters
    ----------
    network
        A maximal planar graph whose weights are similarities, such as a `pmfg` or a TMFG.
    weight
        The attribute or column that holds the weight.
    distances
        The lengths of the edges: a matrix of all pairs (a DataFrame, or an array in the order of
        the nodes), one number for each edge, a function of the weight, or the name of an attribute
        or column. By default each weight must be a correlation r, and the length is
        sqrt(2 (1 - r)).
    threads
        The most threads to use, by default one for each core. The result is the same.
    progress
        A tqdm bar, or a function of `(done, total)`. It counts per cent.

    >>> sectors = np.kron(np.eye(2), np.full((4, 4), 0.7)) + 0.1
    >>> dp.dbht(dp.pmfg(sectors)).labels
    {0: 0, 1: 0, 2: 0, 3: 0, 4: 1, 5: 1, 6: 1, 7: 1}
    """
    check_count("threads", threads, 1)
    graph = number_weighted(network, weight, "merge")
    weights, nodes = _values(graph, weight), graph.labels
    lengths = None if distances is None else _lengths(network, graph, weights, distances)
    job = graph.graph.dbht(weights, lengths, list(map(repr, nodes)), threads)
    labels, merges, bubbles, is_doubtful = wait(job, progress)
    if is_doubtful:
        tell([(LIKE_DISTANCES, True)])
    named = [[nodes[vertex] for vertex in bubble] for bubble in bubbles]
    return Clustering(dict(zip(nodes, labels, strict=True)), named, merges)


def _values(graph: Numbered, name: Hashable) -> list[float]:
    for index, edge in enumerate(graph.edges()):
        if graph.weights is None or graph.weights[index] is None:
            raise ValueError(f"the edge {edge!r} has no {name!r}")
    return graph.ranked_weights() or []


def _lengths(
    network: GraphLike, graph: Numbered, weights: list[float], distances: Any
) -> Sequence[float]:
    if isinstance(distances, str):
        if not (is_a(network, "networkx", "Graph") or distances in getattr(network, "columns", ())):
            raise ValueError(f"the network has no attribute or column {distances!r}")
        return _values(number_weighted(network, distances, "merge"), distances)
    if callable(distances):
        return list(map(distances, weights))
    if is_a(distances, "pandas", "DataFrame"):
        return [distances.at[edge] for edge in graph.edges()]
    if len(distances) and hasattr(next(iter(distances)), "__len__"):
        if {len(distances), len(distances[0])} != {len(graph.labels)}:
            raise ValueError("a matrix of distances has a row and a column for each node")
        return [distances[u][v] for u, v in graph.graph.edges()]
    return list(distances)
