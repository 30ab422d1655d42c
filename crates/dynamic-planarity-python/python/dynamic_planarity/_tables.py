"""From arrays, DataFrames and lists of rows to the native matrix and observations."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ._checks import check_distinct, is_a
from ._native import Matrix, Observations

# The most values that are converted at once.
SLAB_VALUES = 1 << 17


@dataclass(frozen=True)
class Table:
    row_count: int
    # One for each column.
    labels: Sequence[Any]
    # Some rows or columns, from one number to another, as the bytes of doubles.
    lines: Callable[[int, int], bytes]
    are_columns: bool

    def slabs(self) -> Iterator[bytes]:
        step = max(1, SLAB_VALUES // max(1, self.row_count))
        return (self.lines(start, start + step) for start in range(0, len(self.labels), step))


def to_matrix(data: Any, tolerance: float) -> tuple[Sequence[Any], Matrix]:
    table = _table(data, is_matrix=True)
    if table.row_count != len(table.labels):
        raise ValueError(
            f"a matrix is square, but this has {table.row_count} rows and {len(table.labels)} "
            "columns (for raw series, see observations=True)"
        )
    return table.labels, Matrix(table.labels, table.slabs(), table.are_columns, tolerance)


def to_observations(data: Any) -> tuple[Sequence[Any], Observations]:
    table = _table(data, is_matrix=False)
    return table.labels, Observations(table.labels, table.slabs(), table.row_count)


def _table(data: Any, is_matrix: bool) -> Table:
    if is_a(data, "pandas", "DataFrame"):
        table = _of_frame(data, is_matrix)
    elif hasattr(data, "__array__"):
        table = _of_array(data, is_matrix)
    elif isinstance(data, Sequence) and not any(isinstance(row, Mapping) for row in data):
        table = _of_rows(data)
    else:
        raise TypeError(
            f"expected an array, a DataFrame, a list of rows or a file, not {type(data).__name__} "
            "(for a graph or a sparse matrix, see planar_subgraph)"
        )
    if not isinstance(table.labels, range):
        check_distinct(table.labels)
    return table


def _of_frame(frame: Any, is_matrix: bool) -> Table:
    labels = frame.columns.tolist()
    for label, dtype in zip(labels, frame.dtypes.tolist(), strict=True):
        if dtype.kind not in "biufO":
            raise TypeError(f"the column {label!r} holds {dtype}, not real numbers")
    order: Any = slice(None)
    if is_matrix and len(frame) == len(labels):
        rows, unlabelled = frame.index.tolist(), list(range(len(labels)))
        if rows != labels and set(rows) == set(labels):
            check_distinct(labels)
            order = frame.index.get_indexer(frame.columns)
        elif labels == unlabelled:
            labels = rows
        elif rows not in (labels, unlabelled):
            raise ValueError(
                "the rows and the columns of a matrix have the same labels, and these do not "
                "(for raw series, see observations=True)"
            )

    def columns(start: int, stop: int) -> bytes:
        part = frame if stop - start >= len(labels) else frame.iloc[:, start:stop]
        slab = part.to_numpy(dtype=float, na_value=math.nan)
        return bytes(slab[order].tobytes(order="F"))

    return Table(len(frame), labels, columns, are_columns=True)


def _of_array(data: Any, is_matrix: bool) -> Table:
    import numpy as np

    values = data if np.ma.isMaskedArray(data) else np.asarray(data)
    if values.ndim != 2:
        raise ValueError(f"expected a table of two dimensions, not of the shape {values.shape}")
    if values.dtype.kind not in "biufO":
        raise TypeError(f"expected real numbers, not {values.dtype}")
    row_count, column_count = values.shape
    # Other libraries' data frames have `columns` too.
    labels = list(data.columns) if hasattr(data, "columns") else range(column_count)
    are_columns = not is_matrix or values.flags.f_contiguous
    lines = values.T if are_columns else values

    def slab(start: int, stop: int) -> bytes:
        return bytes(np.ma.filled(lines[start:stop].astype(float, copy=False), np.nan).tobytes())

    return Table(row_count, labels, slab, are_columns)


def _of_rows(rows: Sequence[Any]) -> Table:
    width = len(rows[0]) if rows else 0
    if any(len(row) != width for row in rows):
        raise ValueError("the rows differ in length")

    def columns(start: int, stop: int) -> bytes:
        cells = (row[column] for column in range(start, min(stop, width)) for row in rows)
        return array("d", (math.nan if cell is None else cell for cell in cells)).tobytes()

    return Table(len(rows), range(width), columns, are_columns=True)
