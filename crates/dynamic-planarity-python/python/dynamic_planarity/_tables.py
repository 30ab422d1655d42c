"""From arrays, DataFrames and lists of rows to the native table."""

import math
from array import array
from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from ._checks import check_distinct, is_a
from ._feedback import tell
from ._native import Table, TableBuilder

# The most values that are converted at once.
CHUNK_VALUES = 1 << 17


class Source(NamedTuple):
    row_count: int
    # One for each column.
    labels: Sequence[Any]
    # Some rows or columns, from one number to another, as the bytes of doubles.
    lines: Callable[[int, int], bytes]
    are_columns: bool = True


def to_native(
    data: Any, is_matrix: bool, keywords: list[tuple[str, object]]
) -> tuple[Sequence[Any], Table]:
    row_count, labels, lines, are_columns = _source(data, is_matrix)
    if not isinstance(labels, range):
        check_distinct(labels)
    if is_matrix and row_count != len(labels):
        raise ValueError(
            f"a matrix is square, but this has {row_count} rows and {len(labels)} columns "
            "(for raw series, see observations=True)"
        )
    builder = TableBuilder((row_count, len(labels)), is_matrix, are_columns, keywords)
    step = max(1, CHUNK_VALUES // max(1, row_count))
    for start in range(0, len(labels), step):
        builder.extend(lines(start, start + step), labels)
    table, notes = builder.finish()
    tell(notes)
    return labels, table


def _source(data: Any, is_matrix: bool) -> Source:
    if is_a(data, "pandas", "DataFrame"):
        return _of_frame(data, is_matrix)
    if hasattr(data, "__array__"):
        return _of_other_frame(data) if hasattr(data, "columns") else _of_array(data, is_matrix)
    if isinstance(data, Sequence) and not any(isinstance(row, Mapping) for row in data):
        return _of_rows(data)
    raise TypeError(
        f"expected an array, a DataFrame, a list of rows or a file, not {type(data).__name__} "
        "(for a graph or a sparse matrix, see planar_subgraph)"
    )


def _of_frame(frame: Any, is_matrix: bool) -> Source:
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
        chunk = part.to_numpy(dtype=float, na_value=math.nan)
        return bytes(chunk[order].tobytes(order="F"))

    return Source(len(frame), labels, columns)


def _of_other_frame(frame: Any) -> Source:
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

    return Source(len(frame), labels, columns)


def _check_column(label: Any, dtype: Any) -> None:
    if dtype.kind not in "biufO":
        raise TypeError(f"the column {label!r} holds {dtype}, not real numbers")


def _of_array(data: Any, is_matrix: bool) -> Source:
    import numpy as np

    values = data if np.ma.isMaskedArray(data) else np.asarray(data)
    if values.ndim != 2:
        raise ValueError(f"expected a table of two dimensions, not of the shape {values.shape}")
    if values.dtype.kind not in "biufO":
        raise TypeError(f"expected real numbers, not {values.dtype}")
    row_count, column_count = values.shape
    are_columns = not is_matrix or values.flags.f_contiguous
    lines = values.T if are_columns else values

    def chunk(start: int, stop: int) -> bytes:
        return bytes(np.ma.filled(lines[start:stop].astype(float, copy=False), np.nan).tobytes())

    return Source(row_count, range(column_count), chunk, are_columns)


def _of_rows(rows: Sequence[Any]) -> Source:
    width = len(rows[0]) if rows else 0
    if any(len(row) != width for row in rows):
        raise ValueError("the rows differ in length")

    def columns(start: int, stop: int) -> bytes:
        cells = (row[column] for column in range(start, min(stop, width)) for row in rows)
        return array("d", (math.nan if cell is None else cell for cell in cells)).tobytes()

    return Source(len(rows), range(width), columns)
