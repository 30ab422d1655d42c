"""The planar maximally filtered graph."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ._checks import Rank, check_count, check_rank
from ._edge_list import EdgeList
from ._feedback import Progress, tell, wait
from ._files import Options, is_source, read_native_table
from ._tables import to_native

if TYPE_CHECKING:
    from typing_extensions import Unpack

MOST_NAMED = 20
LIKE_DISTANCES = (
    "the values look like distances, but the greatest are kept first, as if they were "
    'similarities (see rank="distance" or rank="weight")'
)


def pmfg(
    matrix: Any,
    *,
    observations: bool = False,
    rank: Rank | None = None,
    min_overlap: int | None = None,
    threads: int | None = None,
    progress: Progress = None,
    **options: Unpack[Options],
) -> EdgeList:
    """The planar maximally filtered graph of a symmetric matrix, as `dynplanar pmfg` gives it.

    Pairs are tried from the best to the worst, ties in row-major order, and each is kept if the
    graph stays planar. The result has the edges in that order: 3n - 6 of them, without gaps.

    Parameters
    ----------
    matrix
        An array, a DataFrame, a list of rows, or a file. The diagonal is ignored. NaN is a gap,
        for which its mirror image stands in; a pair with no value is never an edge. One triangle
        may be all zeros.
    observations
        The table has one column a series instead. Each pair gets its Pearson correlation over the
        rows that both have, as in pandas. A series that never changes gets no edge.
    rank
        Which pairs come first: those of greatest "weight", of greatest "absolute" weight, or of
        least, as for a "distance". The default is "weight", with a warning if the values look like
        distances.
    min_overlap
        The fewest rows that two series must share. By default 10, or half the rows if that is
        fewer, but at least 3.
    threads
        The most threads to use, by default one for each core. The result is the same.
    progress
        A tqdm bar, or a function of `(done, total)`. It counts the edges kept.
    options
        `tolerance` is how far an entry may be from its mirror image, as a fraction (2e-6), and
        `missing` names codes for a gap, such as -99.99. The other options of `read_graph` apply
        to a file.

    >>> names = ["oil", "gas", "gold"]
    >>> matrix = pd.DataFrame([[1, 0.8, 0.1], [0.8, 1, 0.3], [0.1, 0.3, 1]], names, names)
    >>> dp.pmfg(matrix)
    [('oil', 'gas', 0.8), ('gas', 'gold', 0.3), ('oil', 'gold', 0.1)]
    >>> returns = np.random.default_rng(1).normal(size=(250, 40))
    >>> print(dp.pmfg(returns, observations=True).to_networkx())
    Graph with 40 nodes and 114 edges
    """
    if rank is not None:
        check_rank(rank)
    check_count("min_overlap", min_overlap)
    check_count("threads", threads, 1)
    if observations and rank == "distance":
        raise ValueError("observations give correlations, so 'distance' would keep the least alike")
    if min_overlap is not None and not observations:
        raise ValueError("min_overlap applies only with observations=True")

    if is_source(matrix):
        labels, table = read_native_table(matrix, observations, None, options)
    elif unused := options.keys() - ({"missing"} if observations else {"missing", "tolerance"}):
        raise TypeError(f"pmfg() takes no argument {min(unused)!r} with this input")
    else:
        labels, table = to_native(matrix, not observations, list(options.items()))
    if rank is None and table.looks_like_distances:
        tell([(LIKE_DISTANCES, True)])
    kept, gap_count = wait(table.pmfg(rank or "weight", threads, min_overlap), progress)
    if gap_count:
        _note_gaps(gap_count, labels, kept)
    return EdgeList(((labels[u], labels[v], weight) for u, v, weight in kept), labels)


def _note_gaps(count: int, labels: Sequence[Any], kept: list[tuple[int, int, float]]) -> None:
    touched = {end for u, v, _ in kept for end in (u, v)}
    lone = [repr(label) for place, label in enumerate(labels) if place not in touched]
    note = f"no value, and so no edge, for {count} of the pairs"
    if lone:
        more = f" and {len(lone) - MOST_NAMED} more" if len(lone) > MOST_NAMED else ""
        note += f"; no edge at all for {', '.join(lone[:MOST_NAMED])}{more}"
    tell([(note, False)])
