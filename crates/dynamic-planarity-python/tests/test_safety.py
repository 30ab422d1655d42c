"""Unruly labels, threads, forks, Ctrl-C and progress."""

import _thread
import gc
import io
import itertools
import multiprocessing
import os
import random
import signal
import subprocess
import sys
import threading
import time
import weakref
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import networkx as nx
import numpy as np
import pytest
from checks import contents, edge_set
from tqdm import tqdm

import dynamic_planarity as dp

KINDS = [dp.DynamicGraph, dp.PlanarGraph, dp.Decomposition]


class Unruly:
    """A label that acts on its nth hashing."""

    def __init__(self, calls, action):
        self.calls, self.action = calls, action

    def __hash__(self):
        self.calls -= 1
        if self.calls == 0:
            self.action()
        return 7


def fail():
    raise ZeroDivisionError


@pytest.fixture
def ctrl_c():
    """Sees that Ctrl-C raises, even if the tests were started with it ignored."""
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield _thread.interrupt_main
    signal.signal(signal.SIGINT, before)


@pytest.fixture
def matrix(rng):
    """So large that `pmfg` is still at work when it first wakes."""
    return np.corrcoef(np.random.default_rng(rng.getrandbits(32)).normal(size=(1200, 20)))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    "update",
    [
        lambda graph, label: graph.add_edge("new", label),
        lambda graph, label: graph.add_edges_from([(0, 2), ("new", 1), (label, 0)]),
        lambda graph, label: graph.add_nodes_from(["new", label]),
    ],
)
def test_a_hash_that_raises_at_any_call_changes_nothing(kind, update):
    graph = kind(nx.path_graph(3))
    for calls in itertools.count(1):
        with suppress(ZeroDivisionError):
            update(graph, label := Unruly(calls, fail))
            break
        assert contents(graph) == contents(nx.path_graph(3))
    assert calls > 2
    grown = graph.number_of_edges()
    for calls in itertools.count(1):
        with suppress(ZeroDivisionError):
            label.calls = calls
            graph.remove_node(label)
            break
        assert (len(graph), graph.number_of_edges()) == (5, grown)
    assert list(graph) == [0, 1, 2, "new"]


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("calls", [1, 2, 3])
def test_a_hash_may_change_the_graph(kind, calls):
    graph = kind(nx.path_graph(3))
    with suppress(ValueError):
        graph.add_edge(0, Unruly(calls, lambda: graph.remove_node(0)))
    assert graph.has_edge(1, 2)
    assert contents(graph.to_networkx()) == contents(graph)


def test_a_networkx_graph_that_changes_while_it_is_read_is_an_error():
    label = Unruly(0, lambda: graph.add_edge(0, "new"))
    graph = nx.Graph([(0, label), (0, 1)])
    label.calls = 2
    with pytest.raises(RuntimeError, match="changed size"):
        dp.is_planar(graph)


@pytest.mark.parametrize("kind", KINDS)
def test_a_graph_may_change_under_its_iterators(kind):
    graph = kind(nx.path_graph(3))
    graph.add_edges_from((u + 10, v + 10) for u, v in graph.edges)
    for node in graph:
        graph.add_edge(node, -1)
        graph.remove_node(node)
    assert contents(graph) == ([-1], set())


def test_a_label_that_holds_its_graph_is_collected():
    graph = dp.DynamicGraph()
    graph.add_node(Unruly(0, graph.is_planar))
    alive = weakref.ref(graph)
    del graph
    gc.collect()
    assert alive() is None


@pytest.mark.parametrize("kind", KINDS)
def test_threads_may_share_a_graph(kind, rng):
    class Slow(int):
        # Python code in a hash lets another thread in.
        def __hash__(self):
            return int(self)

    def work(share, seed):
        own, rng = edges[share::4], random.Random(seed)
        for _ in range(10):
            graph.add_edges_from(own)
            for edge in rng.sample(own, len(own)):
                graph.remove_edge(*edge)
            assert dp.is_planar(graph.copy().to_networkx())
            assert (graph.blocks if kind is dp.Decomposition else graph.faces)()
        for edge in own:
            graph.add_edge(*edge)

    grid = nx.convert_node_labels_to_integers(nx.grid_2d_graph(12, 12))
    graph, edges = kind([(-1, -2)]), [(Slow(u), Slow(v)) for u, v in grid.edges]
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(work, range(4), [rng.random() for _ in range(4)]))
    finally:
        sys.setswitchinterval(interval)
    assert edge_set(graph.edges) == edge_set([(-1, -2), *edges])


@pytest.mark.skipif(not hasattr(os, "fork"), reason="needs fork")
@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_has_threads_of_its_own(matrix):
    expected = dp.pmfg(matrix[:150, :150])
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert pool.apply_async(dp.pmfg, [matrix[:150, :150]]).get(timeout=60) == expected


def test_another_thread_runs_during_pmfg_and_its_ctrl_c_stops_it(matrix, ctrl_c, capfd):
    started, reports = threading.Event(), []

    def progress(*report):
        reports.append(report)
        started.set()

    presser = threading.Thread(target=lambda: started.wait(60) and ctrl_c())
    presser.start()
    with pytest.raises(KeyboardInterrupt):
        dp.pmfg(matrix, progress=progress)
    presser.join()
    assert all(done < total for done, total in reports)
    assert capfd.readouterr().err == ""


def test_what_progress_raises_comes_through(matrix):
    with pytest.raises(ZeroDivisionError):
        dp.pmfg(matrix, progress=lambda done, total: fail())


@pytest.mark.parametrize("kind", KINDS)
def test_ctrl_c_at_any_line_of_a_batch_undoes_it(kind, ctrl_c):
    def trace(frame, event, _):
        nonlocal lines
        if event == "line" and frame.f_code.co_name in ("_extend", "_intern"):
            # Once the last edge is in, the batch stands.
            lines -= graph.number_of_edges() < 5
            if lines == 0:
                lines = -1
                ctrl_c()
        return trace

    graph = kind(nx.path_graph(3))
    for first in itertools.count(1):
        lines, before = first, sys.gettrace()
        with suppress(KeyboardInterrupt):
            sys.settrace(trace)
            try:
                graph.add_edges_from([(0, 2), (2, "a"), ("a", "b")])
            finally:
                sys.settrace(before)
            break
        assert contents(graph) == contents(nx.path_graph(3))
    assert first > 20
    assert contents(graph.copy())[0] == [0, 1, 2, "a", "b"]


@pytest.mark.parametrize("pass_as", [lambda bar: bar, lambda bar: bar.update])
def test_a_tqdm_bar_is_filled(matrix, samples, pass_as):
    with tqdm(file=io.StringIO()) as bar:
        dp.pmfg(matrix[:50, :50], progress=pass_as(bar))
        assert bar.n == bar.total == 144
    with tqdm(file=io.StringIO()) as bar:
        dp.read_graph(samples / "states.txt", progress=pass_as(bar))
        assert bar.n == bar.total == (samples / "states.txt").stat().st_size


@pytest.mark.skipif(not os.path.isdir("/proc/self/task"), reason="counts threads as Linux does")
@pytest.mark.parametrize("search", [dp.planarize, dp.planar_subgraph])
def test_ctrl_c_ends_a_search_and_its_threads(search, ctrl_c):
    before = set(os.listdir("/proc/self/task"))
    with pytest.raises(KeyboardInterrupt):
        search(nx.hypercube_graph(5), seconds=3600, progress=lambda *_: ctrl_c())
    deadline = time.monotonic() + 60
    while set(os.listdir("/proc/self/task")) - before:
        assert time.monotonic() < deadline
        time.sleep(0.01)


EXIT_INSIDE = """
import itertools, sys, threading, time, types, dynamic_planarity as dp

class Slow:
    # This runs once Python has begun to end its threads, and gives them time to wake.
    def __del__(self, sleep=time.sleep):
        sleep(0.1)

def stay(*_):
    entered.set()
    while True:
        time.sleep(0.001)

class Label:
    hashes = itertools.count()

    def __hash__(self):
        return stay() if next(self.hashes) == 2 else 7

entered, sys.slow, edges = threading.Event(), Slow(), list(itertools.combinations(range(20), 2))
file = types.SimpleNamespace(read=lambda size: stay() if size else b"")
threading.Thread(target=lambda: {}, daemon=True).start()
assert entered.wait(60)
"""


@pytest.mark.parametrize(
    "call",
    [
        "dp.planarize(edges, seconds=5, progress=stay)",
        "dp.pmfg([[1, 0.5], [0.5, 1]], progress=stay)",
        "dp.read_graph(file)",
        "list(dp.read_trace(file))",
        "dp.is_planar([(Label(), 1)] * 3)",
    ],
)
def test_python_may_exit_while_a_daemon_thread_is_in_the_users_code(call):
    subprocess.run([sys.executable, "-c", EXIT_INSIDE.format(call)], check=True, timeout=120)
