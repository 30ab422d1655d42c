"""From any graph that a user may hold to labels and numbered edges."""

from __future__ import annotations

import math
import numbers
import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import nullcontext
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from operator import itemgetter
from typing import Any, Literal

from ._checks import BothWays, check_distinct, is_a
from ._feedback import tell
from ._native import Fixed, edge_entries

# A NetworkX graph, pairs, an array, a sparse matrix or one of this package's graphs. Their
# packages are optional, so no type can name them all.
GraphLike = Any
Edge = tuple[Any, Any]
# An input holds undirected "edges"; or "arcs", of which one and its reverse are an edge; or it is
# a "list", which may be either and is read as arcs, like a file.
Form = Literal["edges", "arcs", "list"]


@dataclass(frozen=True)
class Numbered:
    """A graph whose vertices are the places in `labels`."""

    labels: Sequence[Any]
    graph: Fixed
    # For each edge its weight as given, or None.
    weights: Sequence[Any] | None = None
    form: Form = "edges"
    # From `number_embedded`: the neighbours anticlockwise, without loops and the `blocked` edges.
    rotations: list[list[int]] | None = None
    blocked: Sequence[tuple[int, int]] = ()

    @cached_property
    def places(self) -> dict[Any, int]:
        return {node: place for place, node in enumerate(self.labels)}

    def edges(self) -> list[Edge]:
        labels = self.labels
        return [(labels[u], labels[v]) for u, v in self.graph.edges()]

    def ranked_weights(self) -> list[float] | None:
        """The weights to rank by, if there are any. As in NetworkX, a missing one is 1."""
        if self.weights is None or all(weight is None for weight in self.weights):
            return None
        weights = [1.0 if weight is None else weight for weight in self.weights]
        for index, weight in enumerate(weights):
            if not _is_number(weight):
                raise TypeError(f"the weight of {self.edges()[index]!r} is {weight!r}, no number")
            if math.isnan(weight):
                raise ValueError(f"the weight of {self.edges()[index]!r} is NaN")
        return weights

    def paired(self, both_ways: BothWays = "merge") -> Numbered:
        """The undirected edges. Only with "merge" can weights be a `ValueError`."""
        if self.form == "edges":
            return self
        try:
            weights = self.ranked_weights()
        except (TypeError, ValueError):
            # Whoever ranks the edges will say so; a picture of a planar graph never does.
            return self
        graph, sources = self.graph.paired(weights, both_ways, self.labels)
        given = self.weights
        return Numbered(self.labels, graph, given and [given[source] for source in sources])


class Numberable:
    """A graph of this package."""

    def _numbered(self, weight: Hashable) -> Numbered:
        raise NotImplementedError


def number(graph: GraphLike) -> Numbered:
    """The undirected edges, parallel ones included, without weights."""
    return as_listed(graph, None).paired()


def number_embedded(graph: GraphLike) -> Numbered | None:
    """As `number`, with the embedding. It is None for a graph that keeps no embedding."""
    if not hasattr(graph, "neighbors_cw_order"):
        return None
    with getattr(graph, "_lock", nullcontext()):
        numbered = number(graph)
        places = numbered.places
        rings = ([places[v] for v in graph.neighbors_cw_order(u)] for u in numbered.labels)
        rotations = [[v for v in reversed(ring) if v != u] for u, ring in enumerate(rings)]
        blocked = graph.blocked_edges() if hasattr(graph, "blocked_edges") else []
    ends = [(places[u], places[v]) for u, v in blocked]
    return replace(numbered, rotations=rotations, blocked=ends)


def number_weighted(
    graph: GraphLike, weight: Hashable, both_ways: BothWays | None, otherwise: BothWays = "max"
) -> Numbered:
    """As `number`, with the weights in the attribute `weight` unless that is None.

    Without `both_ways`, unequal weights of an arc and its reverse give a warning and `otherwise`.
    """
    listed = as_listed(graph, weight)
    try:
        paired = listed.paired(both_ways or "merge")
    except ValueError as doubt:
        if both_ways is not None:
            raise
        tell([(f"{doubt}; {otherwise!r} was taken", True)])
        return listed.paired(otherwise)
    if listed.form == "list" and (count := listed.graph.edge_count() - paired.graph.edge_count()):
        tell([(f"edges listed in both directions count once ({count} of them)", False)])
    return paired


def as_listed(graph: GraphLike, weight: Hashable) -> Numbered:
    if isinstance(graph, Numberable):
        return graph._numbered(weight)
    if is_a(graph, "networkx", "Graph"):
        return _number_networkx(graph, weight)
    if is_a(graph, "pandas", "DataFrame"):
        return _number_frame(graph, weight)
    if is_a(graph, "numpy", "ndarray"):
        return _number_array(graph, weight)
    if is_a(graph, "scipy.sparse", "spmatrix") or is_a(graph, "scipy.sparse", "sparray"):
        matrix = graph.tocsr(copy=True)
        matrix.sum_duplicates()
        return _number_matrix(matrix, range(matrix.shape[0]), weight)
    if isinstance(graph, Mapping):
        return _number_mapping(graph, weight)
    if isinstance(graph, str | bytes | os.PathLike) or hasattr(graph, "read"):
        raise TypeError("expected a graph; for a file, call read_graph first")
    if hasattr(graph, "columns"):
        raise TypeError("expected a graph; of data frames, only those of pandas are taken")
    _doubt_small_matrix(graph)
    return number_edges(graph, (), weight, "list")


def _number_networkx(graph: Any, weight: Hashable) -> Numbered:
    form: Form = "arcs" if graph.is_directed() else "edges"
    if weight is not None or graph.is_multigraph():
        edges = graph.edges(data=False if weight is None else weight)
        return number_edges(edges, graph, weight, form)
    # A loop in Python would outlast the test of planarity.
    labels = list(map(itemgetter(0), graph.adjacency()))
    places = dict(zip(labels, range(len(labels)), strict=True))
    neighbourhoods = list(map(itemgetter(1), graph.adjacency()))
    neighbours = list(map(places.__getitem__, chain.from_iterable(neighbourhoods)))
    fixed = Fixed.from_adjacency(list(map(len, neighbourhoods)), neighbours, graph.is_directed())
    return Numbered(labels, fixed, None, form)


def number_edges(
    edges: Iterable[Any], nodes: Iterable[Hashable], weight: Hashable, form: Form = "edges"
) -> Numbered:
    places = {node: place for place, node in enumerate(dict.fromkeys(nodes))}
    ends, weights = [], []
    for edge in edges:
        u, v, data = (*edge, None) if type(edge) is tuple and len(edge) == 2 else _unpack(edge)
        ends.append((places.setdefault(u, len(places)), places.setdefault(v, len(places))))
        if weight is not None:
            weights.append(data.get(weight) if isinstance(data, Mapping) else data)
    fixed = Fixed(len(places), ends)
    return Numbered(list(places), fixed, None if weight is None else weights, form)


def _unpack(edge: Any) -> tuple[Any, ...]:
    if isinstance(edge, str | bytes | Mapping) or not isinstance(edge, Iterable):
        raise TypeError(f"an edge is a pair of nodes, not {edge!r}")
    parts = tuple(edge)
    if len(parts) == 2:
        return (*parts, None)
    if len(parts) != 3:
        raise ValueError(
            f"an edge is (u, v) or (u, v, weight), not {edge!r} (a matrix is an array)"
        )
    if not (parts[2] is None or _is_number(parts[2]) or isinstance(parts[2], Mapping)):
        raise TypeError(f"the third item of {edge!r} is neither a weight nor a dict of attributes")
    return parts


def _is_number(value: object) -> bool:
    if isinstance(value, float | int | numbers.Real):
        return True
    return is_a(value, "decimal", "Decimal") or is_a(value, "numpy", "bool_")


def _number_mapping(graph: Any, weight: Hashable) -> Numbered:
    # NetworkX's `edges` and `nodes` are mappings too, but to attributes and not to neighbours.
    if is_a(graph, "networkx.classes.reportviews", "OutEdgeView"):
        return number_edges(graph(data=False if weight is None else weight), (), weight, "arcs")
    if is_a(graph, "networkx.classes.reportviews", "NodeView"):
        raise TypeError("expected a graph or its edges, not its nodes")
    if graph and all(_is_edge_with_attributes(*item) for item in graph.items()):
        raise ValueError("the keys of this dict could be edges or nodes; give a list of edges")
    return number_edges(_arcs_of_mapping(graph), graph, weight, "arcs")


def _is_edge_with_attributes(key: object, value: object) -> bool:
    is_pair = isinstance(key, tuple) and len(key) == 2
    return is_pair and isinstance(value, Mapping) and all(isinstance(name, str) for name in value)


def _arcs_of_mapping(graph: Mapping[Any, Any]) -> Iterable[tuple[Any, Any, Any]]:
    """The arcs of `{u: [v, ...]}`, `{u: {v: data}}` or a multigraph's `{u: {v: {key: data}}}`."""
    for u, neighbours in graph.items():
        if isinstance(neighbours, str | bytes) or not isinstance(neighbours, Iterable):
            raise TypeError(f"the neighbours of {u!r} are a collection, not {neighbours!r}")
        for v in neighbours:
            data = neighbours[v] if isinstance(neighbours, Mapping) else None
            if isinstance(data, Mapping) and data and all(map(_is_keyed_edge, data.items())):
                yield from ((u, v, attributes) for attributes in data.values())
            else:
                yield u, v, data


def _is_keyed_edge(item: tuple[object, object]) -> bool:
    return isinstance(item[0], int) and isinstance(item[1], Mapping)


def _doubt_small_matrix(rows: Any) -> None:
    """Two rows of two numbers, or three of three, are read as edges but may be a matrix."""
    if not (isinstance(rows, list | tuple) and len(rows) in (2, 3)):
        return
    if not all(_is_row(row, len(rows)) for row in rows):
        return
    places = range(len(rows))
    is_symmetric = all(rows[i][j] == rows[j][i] for i in places for j in places)
    is_hollow = not any(rows[i][i] for i in places)
    is_binary = all(entry in (0, 1) for row in rows for entry in row)
    has_fractional_end = not all(float(end).is_integer() for row in rows for end in row[:2])
    has_pattern = is_symmetric or is_hollow
    # A tuple is an edge's usual form, so it takes more to cast doubt on one.
    if any(isinstance(row, tuple) for row in rows):
        is_doubtful = has_fractional_end and has_pattern
    elif len(rows) == 3 and is_symmetric and is_hollow:
        raise ValueError("these lists could be edges or a matrix; give tuples or a NumPy array")
    else:
        is_doubtful = has_fractional_end or (len(rows) == 3 and (has_pattern or is_binary))
    if is_doubtful:
        tell([("these rows were read as edges; give a matrix as an array, edges as tuples", True)])


def _is_row(row: Any, length: int) -> bool:
    is_sequence = isinstance(row, list | tuple) or is_a(row, "numpy", "ndarray")
    return is_sequence and len(row) == length and all(map(_is_number, row))


def _number_frame(frame: Any, weight: Hashable) -> Numbered:
    columns = frame.columns.tolist()
    check_distinct(columns)
    if len(frame) == len(columns) and set(frame.index) == set(columns):
        if columns == [0, 1]:
            return _number_array(frame.to_numpy(), weight)
        matrix = frame.reindex(index=frame.columns).to_numpy(dtype=float, na_value=math.nan)
        return _number_matrix(matrix, columns, weight)
    # As in a file, the letter case of a heading does not matter.
    named = {name.lower(): name for name in columns if isinstance(name, str)}
    named |= {name: name for name in columns}
    ends = [named["source"], named["target"]] if {"source", "target"} <= named.keys() else columns
    if len(ends) != 2:
        raise ValueError(
            "a DataFrame is a graph if it has the columns 'source' and 'target', "
            "just two columns, or the same labels on its rows and columns"
        )
    if frame[ends].isna().to_numpy().any():
        raise ValueError("an edge in the DataFrame lacks an end")
    parts = [frame[name].tolist() for name in ends]
    if weight in named and named[weight] not in ends:
        # A frame has NaN for the weight of an edge that has none.
        parts.append(frame[named[weight]].to_numpy(dtype=object, na_value=None).tolist())
    return number_edges(zip(*parts, strict=True), (), weight, "list")


def _number_array(array: Any, weight: Hashable) -> Numbered:
    import numpy as np

    if np.ma.is_masked(array):
        raise ValueError("the array has masked entries; fill them first")
    array = np.asarray(array)
    is_numeric = array.dtype.kind in "biufc"
    if array.shape == (2, 2) and is_numeric:
        if array[0, 0] != 0 or array[1, 1] != 0:
            raise ValueError(
                "a 2 x 2 array could be two edges or a matrix; give .tolist() or a sparse matrix"
            )
    elif array.shape == (0,) or (array.ndim == 2 and array.shape[1] == 2):
        return number_edges(map(tuple, pairs_in(array)), (), None, "list")
    return _number_matrix(array, range(len(array)), weight)


def pairs_in(array: Any) -> Any:
    """The rows of an array of edges."""
    if array.size and array.shape[1:] != (2,):
        raise ValueError(f"expected an array of two columns, not of the shape {array.shape}")
    if (array != array).any():
        raise ValueError("an edge in the array has NaN as an end")
    return array.tolist()


def _number_matrix(matrix: Any, labels: Sequence[Any], weight: Hashable) -> Numbered:
    import numpy as np

    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"expected a square matrix or rows of two, not the shape {matrix.shape}")
    if matrix.dtype.kind not in "biuf":
        raise TypeError(f"an adjacency matrix holds real numbers, not {matrix.dtype}")
    rows, columns = matrix.nonzero()
    if len(rows) == 0:
        return Numbered(labels, Fixed(len(labels), []))
    values = np.asarray(matrix[rows, columns]).ravel()
    arcs = edge_entries(values.astype(float).tobytes())
    ends = list(zip(rows[arcs].tolist(), columns[arcs].tolist(), strict=True))
    weights = None if weight is None else values[arcs].tolist()
    return Numbered(labels, Fixed(len(labels), ends), weights, "arcs")
