"""Large planar subgraphs."""

from __future__ import annotations

import math
from collections.abc import Callable, Hashable
from functools import cache, cached_property

from ._checks import BothWays, Rank, check_budget, check_count, check_rank
from ._edge_list import EdgeList, WeightedEdge
from ._feedback import Progress, wait
from ._numbering import GraphLike, number_weighted
from ._stored import VERSION, State

# The loss, the lower bound, and whether the two are equal.
Quality = tuple[float, float, bool]


class Subgraph(EdgeList):
    """The edges that `planar_subgraph` keeps, the best first, as an `EdgeList`.

    `left_out` holds the other edges, of which none would fit. `loss` is what they are worth in
    sum, or without weights their number. Every maximal planar subgraph has a loss of at least
    `lower_bound`. `is_optimal` says whether this one has just that; otherwise it may or may not be
    the best. If a weight is infinite, the loss is NaN and the bound minus infinity.

    Unless there was a search, these three are worked out when one is first read, or the subgraph is
    copied or pickled. That can take about as long again as finding the subgraph did.
    """

    left_out: list[WeightedEdge]
    # The default stands in for what an older pickle lacks.
    _quality: Callable[[], Quality] = staticmethod(lambda: (math.nan, -math.inf, False))

    @cached_property
    def loss(self) -> float:
        return self._quality()[0]

    @cached_property
    def lower_bound(self) -> float:
        return self._quality()[1]

    @cached_property
    def is_optimal(self) -> bool:
        return self._quality()[2]

    def __getstate__(self) -> State:
        quality = {name: getattr(self, name) for name in ("loss", "lower_bound", "is_optimal")}
        return VERSION, {
            name: it for name, it in vars(self).items() if name != "_quality"
        } | quality


def planar_subgraph(
    G: GraphLike,
    *,
    weight: Hashable = "weight",
    rank: Rank = "weight",
    both_ways: BothWays | None = None,
    search: bool = False,
    seconds: float | None = None,
    steps: int | None = None,
    seed: int | None = None,
    threads: int | None = None,
    progress: Progress = None,
) -> Subgraph:
    """A maximal planar subgraph, as `dynplanar subgraph` gives it.

    Edges are tried from the best to the worst, ties in their own order, and each is kept if the
    graph stays planar.

    Parameters
    ----------
    weight
        The attribute or column that holds the weight, or None to use none. If only some edges
        have one, the others count as 1.
    rank, threads
        As in `pmfg`.
    both_ways
        What an arc and its reverse become: one edge with the "max" or the "min" of their weights,
        one that must have a single weight ("merge"), or two ("keep"). By default they are one, and
        if their weights differ a warning says that the greater is taken, or the lesser distance.
    search
        Goes on to look for a subgraph with more edges, or more weight. Giving any of the next
        three does that too.
    seconds, steps, seed
        As in `planarize`.
    progress
        A tqdm bar, or a function of `(done, total)`. It counts the edges kept, or in a search
        per cent.

    >>> dp.planar_subgraph(nx.complete_graph(5)).left_out
    [(3, 4, None)]
    >>> len(dp.planar_subgraph(nx.petersen_graph(), search=True))
    13
    """
    check_rank(rank)
    check_budget(seconds, steps, seed)
    check_count("threads", threads, 1)
    graph = number_weighted(G, weight, both_ways, "min" if rank == "distance" else "max")
    edges, weights = graph.edges(), graph.ranked_weights()
    if weights is None and edges and (rank != "weight" or weight not in ("weight", None)):
        raise ValueError(f"the edges have no weights to rank (weight={weight!r})")

    if search or (seconds, steps, seed) != (None, None, None):
        for edge, value in zip(edges, weights or (), strict=False):
            if math.isinf(value):
                raise ValueError(f"a search cannot add up the infinite weight of {edge!r}")
        job = graph.graph.subgraph(weights, rank, (seconds, steps, seed or 0), threads)
        kept, quality = wait(job, progress)
    else:
        kept, quality = wait(graph.graph.greedy(weights, rank, threads), progress), None

    def pick(indices: list[int]) -> list[WeightedEdge]:
        return [(*edges[at], graph.weights[at] if graph.weights else None) for at in indices]

    result, fixed = Subgraph(pick(kept), graph.labels), graph.graph
    result.left_out = pick(sorted(set(range(len(edges))).difference(kept)))
    result._quality = cache(
        lambda: quality or wait(fixed.subgraph(weights, rank, None, threads))[1]
    )
    return result
