"""From arrays, DataFrames and lists of rows to the native matrix and observations."""

from __future__ import annotations

import math
from array import array
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ._checks import check_distinct, is_a
from ._feedback import tell
from ._native import Matrix, MatrixBuilder, Observations, ObservationsBuilder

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


def to_native(
    data: Any, observations: bool, keywords: list[tuple[str, object]]
) -> tuple[Sequence[Any], Matrix | Observations]:
    table = _table(data, is_matrix=not observations)
    size = len(table.labels)
    builder: MatrixBuilder | ObservationsBuilder
    if observations:
        builder = ObservationsBuilder(size, table.row_count, keywords)
    elif table.row_count == size:
        builder = MatrixBuilder(size, table.are_columns, keywords)
    else:
        raise ValueError(
            f"a matrix is square, but this has {table.row_count} rows and {size} columns "
            "(for raw series, see observations=True)"
        )
    for slab in table.slabs():
        builder.extend(slab, table.labels)
    native, notes = builder.finish()
    tell(notes)
    return table.labels, native


def _table(data: Any, is_matrix: bool) -> Table:
    if is_a(data, "pandas", "DataFrame"):
        table = _of_frame(data, is_matrix)
    elif hasattr(data, "__array__") and hasattr(data, "columns"):
        table = _of_other_frame(data)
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
        _check_column(label, dtype)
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


def _of_other_frame(frame: Any) -> Table:
    """A frame of Polars or Arrow goes by columns, since as a whole it turns dates into numbers."""
    import numpy as np

    labels = list(getattr(frame, "column_names", frame.columns))

    def column(label: Any) -> bytes:
        values = np.asarray(frame[label])
        _check_column(label, values.dtype)
        try:
            return values.astype(float, copy=False).tobytes()
        except (TypeError, ValueError) as error:
            raise type(error)(f"the column {label!r} does not hold numbers: {error}") from None

    def columns(start: int, stop: int) -> bytes:
        return b"".join(map(column, labels[start:stop]))

    return Table(len(frame), labels, columns, are_columns=True)


def _check_column(label: Any, dtype: Any) -> None:
    if dtype.kind not in "biufO":
        raise TypeError(f"the column {label!r} holds {dtype}, not real numbers")


def _of_array(data: Any, is_matrix: bool) -> Table:
    import numpy as np

    values = data if np.ma.isMaskedArray(data) else np.asarray(data)
    if values.ndim != 2:
        raise ValueError(f"expected a table of two dimensions, not of the shape {values.shape}")
    if values.dtype.kind not in "biufO":
        raise TypeError(f"expected real numbers, not {values.dtype}")
    row_count, column_count = values.shape
    are_columns = not is_matrix or values.flags.f_contiguous
    lines = values.T if are_columns else values

    def slab(start: int, stop: int) -> bytes:
        return bytes(np.ma.filled(lines[start:stop].astype(float, copy=False), np.nan).tobytes())

    return Table(row_count, range(column_count), slab, are_columns)


def _of_rows(rows: Sequence[Any]) -> Table:
    width = len(rows[0]) if rows else 0
    if any(len(row) != width for row in rows):
        raise ValueError("the rows differ in length")

    def columns(start: int, stop: int) -> bytes:
        cells = (row[column] for column in range(start, min(stop, width)) for row in rows)
        return array("d", (math.nan if cell is None else cell for cell in cells)).tobytes()

    return Table(len(rows), range(width), columns, are_columns=True)
