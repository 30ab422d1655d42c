"""The version that every pickle carries, so that later releases can load it."""

import pickle
from typing import Any

VERSION = 1
State = tuple[int, dict[str, Any]]


def fields_of(state: State) -> dict[str, Any]:
    if state[0] != VERSION:
        raise pickle.UnpicklingError(
            f"this release of dynamic_planarity cannot load a pickle of version {state[0]!r}"
        )
    return state[1]


class Stored:
    """An object that is pickled as its attributes."""

    def __getstate__(self) -> State:
        return VERSION, vars(self)

    def __setstate__(self, state: State) -> None:
        vars(self).update(fields_of(state))
