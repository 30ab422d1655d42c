"""What a call tells its caller on the way: progress, notes and warnings."""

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


def reporter(progress: Progress) -> Report:
    # People pass `bar.update` as readily as `bar`.
    is_update = getattr(progress, "__name__", None) == "update"
    bar = getattr(progress, "__self__", None) if is_update else progress
    if isinstance(bar, Bar):

        def report(done: int, total: int) -> None:
            bar.total = total
            bar.update(done - bar.n)

        return report
    if callable(progress):
        return progress
    if progress is not None:
        raise TypeError("progress is a function of (done, total), or a bar such as tqdm()")
    return lambda done, total: None


def results(
    job: Running[Result], progress: Progress = None, read: Callable[[], bytes] = bytes
) -> Iterator[Result]:
    """Waits for each result of a job, and meanwhile reports and reads for it."""
    try:
        report = reporter(progress)
        while True:
            step, result, done = job.poll()
            if step == "end":
                return
            if done is not None:
                report(*done)
            if step == "result":
                yield result
            elif step == "bytes":
                job.feed(read())
    finally:
        job.abandon()


def wait(job: Running[Result], progress: Progress = None) -> Result:
    """The one result of a job."""
    return next(results(job, progress))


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
