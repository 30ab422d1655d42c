"""The NetworkX backend `dynamic_planarity`. NetworkX looks its functions up here by name."""

from typing import Any

from . import _planarity


def convert_from_nx(graph: Any, **_: Any) -> Any:
    """Converting is part of each call, so that no copy can go stale."""
    return graph


def convert_to_nx(result: Any, **_: Any) -> Any:
    return result


def is_planar(G: Any) -> bool:
    _forget_conversion(G)
    return _planarity.is_planar(G)


def check_planarity(G: Any, counterexample: bool = False) -> tuple[bool, Any]:
    _forget_conversion(G)
    return _planarity.check_planarity(G, counterexample)


def _forget_conversion(graph: Any) -> None:
    """NetworkX has cached the graph inside itself, and would warn of that at the next call."""
    cache = getattr(graph, "__networkx_cache__", None) or {}
    cache.get("backends", {}).pop("dynamic_planarity", None)
