"""From any graph that a user may hold to labels and numbered edges."""

from __future__ import annotations

import math
import numbers
import os
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter
from typing import Any

from ._checks import check_distinct, is_a
from ._native import Fixed

# A NetworkX graph, pairs, an array, a sparse matrix or one of this package's graphs. Their
# packages are optional, so no type can name them all.
GraphLike = Any
Edge = tuple[Any, Any]


@dataclass(frozen=True)
class Numbered:
    labels: Sequence[Any]
    graph: Fixed
    # For each edge its weight as given, or None.
    weights: Sequence[Any] | None = None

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


class Numberable:
    """A graph of this package."""

    def _numbered(self, weight: Hashable) -> Numbered:
        raise NotImplementedError


def number(graph: GraphLike, weight: Hashable = None) -> Numbered:
    """Weights are read if `weight` is not None, and it names the attribute that holds them."""
    if isinstance(graph, Numberable):
        return graph._numbered(weight)
    if is_a(graph, "networkx", "Graph"):
        if weight is None:
            return number_adjacency(graph)
        return number_edges(graph.edges(data=weight), graph, weight)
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
    if _is_small_matrix(graph):
        raise ValueError("these lists could be edges or a matrix; give tuples or a NumPy array")
    return number_edges(graph, (), weight)


def number_adjacency(graph: Any) -> Numbered:
    """The fast way in from NetworkX, on which parallel edges count once."""
    labels = list(map(itemgetter(0), graph.adjacency()))
    places = dict(zip(labels, range(len(labels)), strict=True))
    neighbourhoods = map(itemgetter(1), graph.adjacency())
    return Numbered(labels, Fixed.from_adjacency(places, neighbourhoods, graph.is_directed()))


def number_edges(edges: Iterable[Any], nodes: Iterable[Hashable], weight: Hashable) -> Numbered:
    places = {node: place for place, node in enumerate(dict.fromkeys(nodes))}
    ends, weights = [], []
    for edge in edges:
        u, v, data = (*edge, None) if type(edge) is tuple and len(edge) == 2 else _unpack(edge)
        ends.append((places.setdefault(u, len(places)), places.setdefault(v, len(places))))
        if weight is not None:
            weights.append(data.get(weight) if isinstance(data, Mapping) else data)
    return Numbered(list(places), Fixed(len(places), ends), None if weight is None else weights)


def _unpack(edge: Any) -> tuple[Any, ...]:
    if isinstance(edge, str | bytes | Mapping) or not isinstance(edge, Iterable):
        raise TypeError(f"an edge is a pair of nodes, not {edge!r}")
    parts = tuple(edge)
    if len(parts) == 2:
        return (*parts, None)
    if len(parts) != 3:
        raise ValueError(f"an edge is (u, v) or (u, v, weight), not {edge!r}")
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
        return number_edges(graph(data=False if weight is None else weight), (), weight)
    if is_a(graph, "networkx.classes.reportviews", "NodeView"):
        raise TypeError("expected a graph or its edges, not its nodes")
    if graph and all(_is_edge_with_attributes(*item) for item in graph.items()):
        raise ValueError("the keys of this dict could be edges or nodes; give a list of edges")
    return number_edges(_edges_of_mapping(graph), graph, weight)


def _is_edge_with_attributes(key: object, value: object) -> bool:
    is_pair = isinstance(key, tuple) and len(key) == 2
    return is_pair and isinstance(value, Mapping) and all(isinstance(name, str) for name in value)


def _edges_of_mapping(graph: Mapping[Any, Any]) -> Iterable[tuple[Any, Any, Any]]:
    """The edges of `{u: [v, ...]}` or `{u: {v: data}}`. One listed at both ends comes once."""
    seen: dict[Edge, Any] = {}
    for u, neighbours in graph.items():
        if isinstance(neighbours, str | bytes) or not isinstance(neighbours, Iterable):
            raise TypeError(f"the neighbours of {u!r} are a collection, not {neighbours!r}")
        for v in neighbours:
            data = neighbours[v] if isinstance(neighbours, Mapping) else None
            if (v, u) not in seen or seen[v, u] != data:
                seen[u, v] = data
                yield u, v, data


def _is_small_matrix(rows: object) -> bool:
    """Whether three lists of three are symmetric with an empty diagonal."""
    if not (isinstance(rows, list) and len(rows) == 3):
        return False
    if not all(isinstance(row, list) and len(row) == 3 for row in rows):
        return False
    return all(rows[i][j] == (0 if i == j else rows[j][i]) for i in range(3) for j in range(3))


def _number_frame(frame: Any, weight: Hashable) -> Numbered:
    columns = frame.columns.tolist()
    check_distinct(columns)
    if len(frame) == len(columns) and set(frame.index) == set(columns):
        if columns == [0, 1]:
            return _number_array(frame.to_numpy(), weight)
        matrix = frame.reindex(index=frame.columns).to_numpy(dtype=float)
        return _number_matrix(matrix, columns, weight)
    ends = ["source", "target"] if {"source", "target"} <= set(columns) else columns
    if len(ends) != 2:
        raise ValueError(
            "a DataFrame is a graph if it has the columns 'source' and 'target', "
            "just two columns, or the same labels on its rows and columns"
        )
    if frame[ends].isna().to_numpy().any():
        raise ValueError("an edge in the DataFrame lacks an end")
    wanted = [*ends, weight] if weight in columns and weight not in ends else ends
    return number_edges(zip(*(frame[name].tolist() for name in wanted), strict=True), (), weight)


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
        if (array != array).any():
            raise ValueError("an edge in the array has NaN as an end")
        return number_edges(map(tuple, array.tolist()), (), None)
    return _number_matrix(array, range(len(array)), weight)


def _number_matrix(matrix: Any, labels: Sequence[Any], weight: Hashable) -> Numbered:
    """Each entry that is not zero is an edge, and two equal mirror images are one."""
    import numpy as np

    if matrix.ndim != 2 or matrix.shape[0] != matrix.shape[1]:
        raise ValueError(f"expected a square matrix or rows of two, not the shape {matrix.shape}")
    if matrix.dtype.kind not in "biuf":
        raise TypeError(f"an adjacency matrix holds real numbers, not {matrix.dtype}")
    rows, columns = matrix.nonzero()
    if len(rows) == 0:
        return Numbered(labels, Fixed(len(labels), []))
    values = np.asarray(matrix[rows, columns]).ravel()
    if np.isnan(values).any():
        raise ValueError("the adjacency matrix holds NaN, which is neither an edge nor none")
    is_new = (rows <= columns) | (values != np.asarray(matrix[columns, rows]).ravel())
    ends = list(zip(rows[is_new].tolist(), columns[is_new].tolist(), strict=True))
    weights = None if weight is None else values[is_new].tolist()
    return Numbered(labels, Fixed(len(labels), ends), weights)
