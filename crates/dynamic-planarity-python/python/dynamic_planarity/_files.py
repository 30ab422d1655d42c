"""Reading the files that the command line reads."""

from __future__ import annotations

import os
from collections.abc import Iterator, Sequence
from contextlib import nullcontext
from itertools import islice, repeat
from typing import IO, TYPE_CHECKING, Any, TypedDict

from . import _native
from ._checks import BothWays
from ._edge_list import EdgeList
from ._feedback import Progress, reporter, results, tell

if TYPE_CHECKING:
    import pandas as pd
    from typing_extensions import Unpack

Source = str | os.PathLike[str] | IO[bytes] | IO[str]
CHUNK_BYTES = 1 << 20


class Options(TypedDict, total=False):
    both_ways: BothWays | None
    comments: bool | None
    decimal: str | None
    encoding: str | None
    ends: Sequence[str | int] | None
    format: str | None
    header: bool | None
    ignore_weights: bool | None
    missing: float | str | Sequence[float | str] | None
    row_labels: bool | None
    separator: str | None
    series_in_rows: bool | None
    sheet: str | int | None
    skip_lines: int | None
    tolerance: float | None
    weight: str | int | None
    zero_edges: bool | None


def read_graph(
    source: Source, *, progress: Progress = None, **options: Unpack[Options]
) -> EdgeList:
    """Reads a graph in any format that `dynplanar` reads, from a path or an open file.

    The format is told from the contents. The options are the command's flags: `--skip-lines 2` is
    `skip_lines=2`, and `--header no` is `header=False`. Columns and sheets count from 1. A name in
    the file stays a string even if it is all digits; a format without names gives integers.

    A file that is wrong or ambiguous raises `ValueError`, with its line and the option that may
    settle it. If there is another fair reading, a `UserWarning` says so. `progress` counts bytes.

    >>> dp.read_graph(io.StringIO("graph { a -- b -- c [weight=2] }"))
    [('a', 'b', 2.0), ('b', 'c', 2.0)]
    """
    graphs = list(islice(read_graphs(source, progress=progress, **options), 2))
    if len(graphs) != 1:
        amount = "several graphs (see read_graphs)" if graphs else "no graph"
        raise ValueError(f"{_name(source)}: the file holds {amount}")
    return graphs[0]


def read_graphs(
    source: Source, *, progress: Progress = None, **options: Unpack[Options]
) -> Iterator[EdgeList]:
    r"""Reads the graphs of a file one at a time, as `read_graph` reads one.

    >>> [dp.is_planar(graph) for graph in dp.read_graphs(io.BytesIO(b"C~\nD~{\n"))]
    [True, False]
    """
    for names, shown, ends, weights in _read("graphs", source, progress, options):
        labels, pairs = _labels(*names), zip(ends, weights or repeat(None), strict=False)
        edges = EdgeList(((labels[u], labels[v], weight) for (u, v), weight in pairs), labels)
        if shown:
            edges._shown = dict(zip(labels, shown, strict=True))
        yield edges


def read_table(
    source: Source,
    *,
    observations: bool = False,
    progress: Progress = None,
    **options: Unpack[Options],
) -> pd.DataFrame:
    r"""Reads a symmetric matrix, or `observations`, as `dynplanar pmfg` does. It needs pandas.

    A gap is NaN, and so is the diagonal of a matrix. The rows of observations are numbered.
    Options and errors are as in `read_graph`. `pmfg` takes a file without this detour.

    >>> dp.read_table(io.StringIO(";a;b\na;1;0,5\nb;0,5;1\n"))
         a    b
    a  NaN  0.5
    b  0.5  NaN
    """
    import numpy as np
    import pandas as pd

    labels, table = read_native_table(source, observations, progress, options)
    values, size = np.frombuffer(table.to_bytes()), len(labels)
    if observations:
        return pd.DataFrame(values.reshape(-1, size), columns=list(labels), copy=True)
    square, start = np.full((size, size), np.nan), 0
    for row in range(size):
        end = start + size - row - 1
        square[row, row + 1 :] = square[row + 1 :, row] = values[start:end]
        start = end
    return pd.DataFrame(square, index=list(labels), columns=list(labels), copy=False)


def read_trace(source: Source, *, encoding: str | None = None) -> Iterator[tuple[str, ...]]:
    r"""Reads the operations of a trace for `dynplanar replay`, one at a time.

    >>> list(dp.read_trace(io.StringIO("add a b  # a comment\nplanar\n")))
    [('add', 'a', 'b'), ('planar',)]
    """
    return (tuple(words) for words in _read("trace", source, None, {"encoding": encoding}) if words)


def read_native_table(
    source: Source, observations: bool, progress: Progress, options: Options
) -> tuple[Sequence[Any], _native.Table]:
    ((names, table),) = _read(
        "observations" if observations else "matrix", source, progress, options
    )
    return _labels(*names), table


def _labels(start: int, stop: int, texts: list[str]) -> Sequence[Any]:
    return range(start, stop) or texts


def is_source(value: object) -> bool:
    return isinstance(value, str | os.PathLike) or callable(getattr(value, "read", None))


def _path(source: Source) -> str | None:
    path = source if isinstance(source, str | os.PathLike) else getattr(source, "name", None)
    return os.fsdecode(path) if isinstance(path, str | os.PathLike) else None


def _name(source: Source) -> str:
    return (_path(source) or "the input").encode(errors="backslashreplace").decode()


def _read(contents: str, source: Any, progress: Progress, options: Options) -> Iterator[Any]:
    """The results of a native reader, to which it feeds the file."""
    if not is_source(source):
        raise TypeError(f"expected a path or an open file, not {type(source).__name__}")
    report, done, is_path = reporter(progress), 0, isinstance(source, str | os.PathLike)
    keywords = {"file_name": _path(source), **options}
    with open(source, "rb") if is_path else nullcontext(source) as file:
        size = os.fstat(file.fileno()).st_size if is_path else 0
        # Unlike `read`, `read1` does not wait for a pipe to fill the chunk.
        read: Any = getattr(file, "read1", file.read)
        if isinstance(read(0), str):
            keywords["encoding"] = "utf-8"

        def next_chunk() -> bytes:
            nonlocal done
            chunk = read(CHUNK_BYTES)
            data: bytes = chunk.encode() if isinstance(chunk, str) else chunk
            done += len(data)
            report(done, max(done, size))
            return data

        job = _native.read(contents, _name(source), list(keywords.items()))
        for result, notes in results(job, read=next_chunk):
            tell(notes)
            yield result
