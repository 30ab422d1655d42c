"""Times the installed package beside NetworkX and `dynplanar replay`, and checks that they agree.

Install an optimised build first, with `pip install .`. The exit status is 1 if a ratio is under its
target. Times are processor times, all threads included.
"""

from __future__ import annotations

import gc
import itertools
import operator
import os
import random
import statistics
import subprocess
import sys
import sysconfig
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

import networkx as nx
import numpy as np
import pandas as pd

import dynamic_planarity as dp

SEED = 1
Edge = tuple[int, int]
Operation = tuple[str, int, int]
# A job, its target for the ratio, the peer's seconds, and ours.
Row = tuple[str, float, float, float]


def clock() -> float:
    times = os.times()
    return time.process_time() + times.children_user + times.children_system


def race(
    peer: Callable[[], Any],
    ours: Callable[[], Any],
    agree: Callable[[Any, Any], bool],
    rounds: int = 9,
) -> tuple[float, float]:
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


def mesh(width: int, height: int, rng: random.Random | None = None) -> nx.Graph[int]:
    graph: nx.Graph[int] = nx.empty_graph(width * height)
    graph.add_edges_from(shuffled_grid(width, height, rng or random.Random(SEED))[: 2 * len(graph)])
    return graph


def planarity_tests() -> Iterator[Row]:
    def same_edges(theirs: Any, ours: Any) -> bool:
        ours[1].check_structure()
        return set(theirs[1].edges) == set(ours[1].edges)

    def both_refute(*results: Any) -> bool:
        return not any(planar or nx.is_planar(found) for planar, found in results)

    def beside_networkx(name: str, *arguments: Any) -> tuple[Callable[[], Any], Callable[[], Any]]:
        peer = partial(getattr(nx, name), *arguments, backend="networkx")
        return peer, partial(getattr(dp, name), *arguments)

    planar, other = mesh(100, 100), mesh(25, 20)
    other.add_edge(5 * 25 + 5, 14 * 25 + 19)
    times = race(*beside_networkx("is_planar", planar), operator.and_)
    yield "`is_planar`, mesh of 10⁴ vertices", 30, *times
    times = race(*beside_networkx("check_planarity", planar), same_edges)
    yield "`check_planarity` on it", 5, *times
    times = race(*beside_networkx("check_planarity", other, True), both_refute, rounds=3)
    yield "a counterexample, mesh of 500 and a long edge", 500, *times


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


def market(series: int, has_factors: bool) -> pd.DataFrame:
    rng = np.random.default_rng(SEED)
    days, sectors = 500, 10
    common = rng.normal(size=(days, 1)) * rng.uniform(0.3, 1, series)
    sector = rng.normal(size=(days, sectors))[:, rng.integers(sectors, size=series)]
    returns = has_factors * (common + 0.7 * sector) + rng.normal(size=(days, series))
    return pd.DataFrame(returns).add_prefix("s")


def filters() -> Iterator[Row]:
    # A market and sectors fill the graph, and so end the loop, in about half the tests.
    for series, has_factors in (
        ("series with a market and sectors", True),
        ("independent series", False),
    ):
        matrix = market(100, has_factors).corr()
        times = race(partial(pmfg_by_loop, matrix), partial(dp.pmfg, matrix), operator.eq, rounds=3)
        yield f"`pmfg` of 100 {series}", 2000, *times

    pmfg = partial(dp.pmfg, market(3000, has_factors=True), observations=True)
    times = race(pmfg, partial(dp.dbht, pmfg()), lambda a, b: a.nodes == list(b.labels), rounds=3)
    yield "`dbht` of 3,000 series, beside their `pmfg`", 1 / 3, *times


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


def updates() -> Iterator[Row]:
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
    yield "mesh updates at 10⁵ vertices", 0.5, command - (clock() - start), calls


def addable_pairs() -> Iterator[Row]:
    def matrix_by_loop(graph: dp.PlanarGraph) -> Any:
        matrix = np.zeros((64, 64), dtype=bool)
        for u, v in itertools.combinations(range(64), 2):
            if graph.can_add_edge(u, v) and not graph.has_edge(u, v):
                matrix[u, v] = matrix[v, u] = True
        return matrix

    def list_by_loop(u: int) -> list[int]:
        return [
            v for v in large if large.can_add_edge(u, v) and u != v and not large.has_edge(u, v)
        ]

    def beside(loop: Any, call: Any, items: list[Any], agree: Any) -> tuple[float, float]:
        return race(lambda: list(map(loop, items)), lambda: list(map(call, items)), agree)

    rng = random.Random(SEED)
    small = [dp.PlanarGraph(mesh(8, 8, rng)) for _ in range(64)]
    times = beside(matrix_by_loop, dp.PlanarGraph.addable_matrix, small, np.array_equal)
    yield "`addable_matrix`, 64 graphs of 64 vertices", 10, *times
    large, sources = dp.PlanarGraph(mesh(50, 40)), random.Random(SEED).sample(range(2000), 20)
    times = beside(list_by_loop, large.addable_from, sources, operator.eq)
    yield "`addable_from`, 20 vertices of a mesh of 2,000", 3, *times


def edges_in_the_way() -> Iterator[Row]:
    """The mean for vertices three steps apart each way, beside one test with no conversion."""
    graph, rng = dp.PlanarGraph(mesh(316, 316)), random.Random(SEED)
    fixed, starts = graph._numbered().graph, rng.sample(range(312 * 316), 200)
    pairs = [(u, u + 3 * 316 + 3) for u in starts if u % 316 < 313]
    test, ways = race(
        fixed.is_planar,
        lambda: [graph.edges_in_the_way(*pair) for pair in pairs],
        lambda _, ways: [not way for way in ways] == [graph.can_add_edge(*pair) for pair in pairs],
        rounds=5,
    )
    yield "`edges_in_the_way`, mesh of 10⁵, beside one static test", 100, test, ways / len(pairs)


def main() -> int:
    print(f"NetworkX {nx.__version__}, Python {sys.version.split()[0]}, seed {SEED}\n")
    print("| job | peer | here | ratio | target |\n| --- | ---: | ---: | ---: | ---: |")
    status = 0
    rows = planarity_tests(), filters(), updates(), addable_pairs(), edges_in_the_way()
    for name, target, peer, ours in itertools.chain(*rows):
        times = f"{1000 * peer:,.0f} ms | {1000 * ours:,.1f} ms"
        print(f"| {name} | {times} | {peer / ours:,.2f} | {target:,.4g} |", flush=True)
        status |= peer / ours < target
    return status


if __name__ == "__main__":
    sys.exit(main())
