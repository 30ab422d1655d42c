"""Times the installed package beside NetworkX and `dynplanar replay`, and checks that they agree.

Install an optimised build first, with `pip install .`. The exit status is 1 if a ratio is under its
target. Times are processor times, all threads included.
"""

from __future__ import annotations

import gc
import itertools
import os
import random
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd

import dynamic_planarity as dp

SEED = 1
Edge = tuple[int, int]
Operation = tuple[str, int, int]
# The peer's seconds, and ours.
Times = tuple[float, float]


def clock() -> float:
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def race(
    peer: Callable[[], Any], ours: Callable[[], Any], agree: Callable[[Any, Any], bool], rounds: int
) -> Times:
    """The median time of each, over rounds in which they take turns."""
    times: tuple[list[float], list[float]] = [], []
    for _ in range(rounds):
        results = []
        for job, spent in zip((peer, ours), times, strict=True):
            gc.collect()
            start = clock()
            results.append(job())
            spent.append(clock() - start)
        if not agree(*results):
            raise AssertionError("the results differ")
    return statistics.median(times[0]), statistics.median(times[1])


def shuffled_grid(width: int, height: int, rng: random.Random) -> list[Edge]:
    """The edges of a grid with a random diagonal in each square."""
    count = width * height
    edges = [(v, v + 1) for v in range(count) if (v + 1) % width]
    edges += [(v, v + width) for v in range(count - width)]
    corners = (v for v in range(count - width) if (v + 1) % width)
    edges += [rng.choice([(v, v + width + 1), (v + 1, v + width)]) for v in corners]
    rng.shuffle(edges)
    return edges


def mesh(width: int, height: int) -> nx.Graph[int]:
    graph: nx.Graph[int] = nx.empty_graph(width * height)
    graph.add_edges_from(shuffled_grid(width, height, random.Random(SEED))[: 2 * len(graph)])
    return graph


def time_is_planar() -> Times:
    graph = mesh(100, 100)
    return race(
        lambda: nx.is_planar(graph, backend="networkx"),
        lambda: dp.is_planar(graph),
        lambda theirs, ours: theirs and ours,
        rounds=9,
    )


def time_embedding() -> Times:
    def agree(theirs: Any, ours: Any) -> bool:
        ours[1].check_structure()
        return set(theirs[1].edges) == set(ours[1].edges)

    graph = mesh(100, 100)
    return race(
        lambda: nx.check_planarity(graph, backend="networkx"),
        lambda: dp.check_planarity(graph),
        agree,
        rounds=9,
    )


def time_counterexample() -> Times:
    graph = mesh(25, 20)
    graph.add_edge(5 * 25 + 5, 14 * 25 + 19)
    return race(
        lambda: nx.check_planarity(graph, True, backend="networkx"),
        lambda: dp.check_planarity(graph, True),
        lambda *results: not any(planar or nx.is_planar(found) for planar, found in results),
        rounds=3,
    )


def pmfg_by_loop(matrix: pd.DataFrame) -> list[tuple[str, str, float]]:
    names, values = list(matrix.columns), matrix.to_numpy()
    pairs = itertools.combinations(range(len(names)), 2)
    graph: nx.Graph[int] = nx.Graph()
    kept = []
    for u, v in sorted(pairs, key=lambda pair: -values[pair]):
        graph.add_edge(u, v)
        if nx.check_planarity(graph, backend="networkx")[0]:
            kept.append((names[u], names[v], values[u, v]))
        else:
            graph.remove_edge(u, v)
        if len(kept) == 3 * len(names) - 6:
            break
    return kept


def time_pmfg(has_factors: bool) -> Times:
    """A market and sectors fill the graph, and so end the loop, in about half the tests."""
    rng = np.random.default_rng(SEED)
    days, series, sectors = 500, 100, 10
    market = rng.normal(size=(days, 1)) * rng.uniform(0.3, 1, series)
    sector = rng.normal(size=(days, sectors))[:, rng.integers(sectors, size=series)]
    returns = has_factors * (market + 0.7 * sector) + rng.normal(size=(days, series))
    matrix = pd.DataFrame(returns).add_prefix("s").corr()
    return race(lambda: pmfg_by_loop(matrix), lambda: dp.pmfg(matrix), list.__eq__, rounds=3)


def mesh_trace(side: int) -> list[Operation]:
    """Builds a mesh, and then for each vertex swaps an edge for another and asks about a pair."""
    rng, count = random.Random(SEED), side * side
    edges = shuffled_grid(side, side, rng)
    trace = [("add", *edge) for edge in edges[: 2 * count]]
    for _ in range(count):
        old, new = rng.randrange(2 * count), rng.randrange(2 * count, len(edges))
        reach, near = rng.choice([2, 3, 8, side]), rng.randrange(count)
        x, y = ((at + rng.randint(-reach, reach)) % side for at in (near % side, near // side))
        trace += [("del", *edges[old]), ("add", *edges[new]), ("can", near, y * side + x)]
        edges[old], edges[new] = edges[new], edges[old]
    return trace


def replay_by_calls(trace: list[Operation]) -> list[bool]:
    graph, answers = dp.DynamicGraph(), []
    for operation, u, v in trace:
        if operation == "can":
            answers.append(graph.can_add_edge(u, v))
            continue
        if operation == "add":
            graph.add_edge(u, v)
        else:
            graph.remove_edge(u, v)
        answers.append(graph.is_planar())
    return answers


def time_updates() -> Times:
    def replay(path: Path | str) -> bytes:
        command = Path(sysconfig.get_path("scripts"), "dynplanar")
        return subprocess.check_output([command, "replay", path])

    trace = mesh_trace(316)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "mesh.trace")
        path.write_text("".join(f"{operation} {u} {v}\n" for operation, u, v in trace))
        command, calls = race(
            lambda: replay(path),
            lambda: replay_by_calls(trace),
            lambda text, answers: [word == b"yes" for word in text.split()] == answers,
            rounds=5,
        )
    # The wheel's command starts an interpreter, which a native one would not.
    start = clock()
    replay(os.devnull)
    return command - (clock() - start), calls


JOBS: list[tuple[str, Callable[[], Times], float]] = [
    ("`is_planar`, mesh of 10⁴ vertices", time_is_planar, 30),
    ("`check_planarity` on it", time_embedding, 5),
    ("a counterexample, mesh of 500 and a long edge", time_counterexample, 500),
    ("`pmfg` of 100 series with a market and sectors", lambda: time_pmfg(True), 2000),
    ("`pmfg` of 100 independent series", lambda: time_pmfg(False), 2000),
    ("mesh updates at 10⁵ vertices", time_updates, 0.5),
]


def main() -> int:
    print(f"NetworkX {nx.__version__}, Python {sys.version.split()[0]}, seed {SEED}\n")
    print("| job | peer | here | ratio | target |\n| --- | ---: | ---: | ---: | ---: |")
    status = 0
    for name, job, target in JOBS:
        peer, ours = job()
        cells = f"{1000 * peer:,.0f} ms | {1000 * ours:,.1f} ms | {peer / ours:,.2f} | {target:,}"
        print(f"| {name} | {cells} |", flush=True)
        status |= peer / ours < target
    return status


if __name__ == "__main__":
    sys.exit(main())
