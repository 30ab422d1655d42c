"""What a call tells its caller on the way: progress, notes and warnings."""

from __future__ import annotations

import logging
import sys
import warnings
from collections.abc import Callable, Iterable, Iterator
from types import FrameType
from typing import Any, Protocol, TypeVar, runtime_checkable

from ._native import Running

Result = TypeVar("Result")
Report = Callable[[int, int], object]
logger = logging.getLogger("dynamic_planarity")


@runtime_checkable
class Bar(Protocol):
    """The part of a tqdm bar that is used."""

    n: Any
    total: Any

    def update(self, n: Any, /) -> object: ...


Progress = Report | Bar | None


def reporter(progress: Progress) -> Report | None:
    if progress is None:
        return None
    # People pass `bar.update` as readily as `bar`.
    bar = getattr(progress, "__self__", 0) if _is_update(progress) else progress
    if isinstance(bar, Bar):

        def report(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)

        return report
    if callable(progress):
        return progress
    raise TypeError("progress is a function of (done, total), or a bar such as tqdm()")


def _is_update(progress: Progress) -> bool:
    return getattr(progress, "__name__", None) == "update"


def results(
    job: Running[Result], report: Report | None = None, read: Callable[[], bytes] = bytes
) -> Iterator[Result]:
    """Waits for each result of a job, and serves it meanwhile. An exception abandons the job."""
    try:
        while True:
            step, result = job.poll()
            if step == "end":
                return
            if report is not None and (progress := job.progress()) is not None:
                report(*progress)
            if step == "result":
                yield result
            elif step == "bytes":
                job.feed(read())
    finally:
        job.abandon()


def wait(job: Running[Result], report: Report | None = None) -> Result:
    """The one result of a job."""
    return next(results(job, report))


def tell(notes: Iterable[tuple[str, bool]]) -> None:
    """Warns of each doubt, at the user's own line, and logs each safe guess."""
    for text, is_doubt in notes:
        if is_doubt:
            warnings.warn(text, stacklevel=_depth_in_package())
        else:
            logger.warning("note: %s", text)


def _depth_in_package() -> int:
    frame: FrameType | None = sys._getframe()
    depth = 0
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, depth = frame.f_back, depth + 1
    return depth
