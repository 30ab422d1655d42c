import inspect
import os
import pickle
import subprocess
import sys

import networkx as nx
import pytest
from checks import edge_set

import dynamic_planarity as dp

BACKEND = "dynamic_planarity"


def python(*words, **variables):
    """Runs a fresh interpreter, since NetworkX reads its settings once."""
    done = subprocess.run(
        [sys.executable, *words],
        env=os.environ | variables,
        capture_output=True,
        text=True,
        timeout=120,
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


@pytest.mark.parametrize("name", ["is_planar", "check_planarity"])
def test_the_signatures_are_those_of_networkx(name):
    def parameters(function):
        return [
            (p.name, p.kind, p.default) for p in inspect.signature(function).parameters.values()
        ]

    assert parameters(getattr(dp, name)) == parameters(getattr(nx, name).orig_func)


@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_results_are_those_of_networkx(kind, rng):
    verdicts = set()
    for _ in range(100):
        graph = nx.empty_graph([("node", place) for place in range(rng.randint(1, 12))], kind)
        graph.add_edges_from(rng.choices(list(graph), k=2) for _ in range(rng.randint(0, 40)))
        expected, embedding = nx.check_planarity(graph)
        planar, proof = dp.check_planarity(graph, counterexample=True)
        assert planar is expected is dp.is_planar(graph)
        verdicts.add(planar)
        if planar:
            proof.check_structure()
            assert type(proof) is nx.PlanarEmbedding
            assert (list(proof), set(proof.edges)) == (list(embedding), set(embedding.edges))
            assert all(proof.pred[v][u] is proof[u][v] for u, v in proof.edges)
            assert len(nx.combinatorial_embedding_to_pos(proof)) == len(graph)
        else:
            assert dp.check_planarity(graph) == (False, None)
            assert edge_set(proof.edges) <= edge_set(graph.edges)
            assert not nx.is_planar(proof)
    assert verdicts == {True, False}


def test_the_backend_leaves_no_trace_in_a_graph():
    graph = nx.complete_graph(5)
    for _ in range(2):
        assert nx.is_planar(graph, backend=BACKEND) is False
        assert len(nx.check_planarity(graph, True, backend=BACKEND)[1].edges) == 10
    assert not graph.__networkx_cache__["backends"]
    assert nx.is_planar(graph.subgraph(range(4)), backend=BACKEND)
    assert nx.utils.graphs_equal(pickle.loads(pickle.dumps(graph)), graph)


def test_the_settings_alone_switch_existing_code_over():
    program = """
import networkx as nx
nx.algorithms.planarity.LRPlanarity = None
graph = nx.wheel_graph(6)
print(nx.is_planar(graph), nx.check_planarity(graph)[0], len(nx.planar_layout(graph)))
"""
    settings = {
        "NETWORKX_BACKEND_PRIORITY": BACKEND,
        "NETWORKX_BACKEND_PRIORITY_GENERATORS": BACKEND,
    }
    assert python("-W", "error", "-c", program, **settings) == "True True 6\n"


def test_the_tests_of_networkx_pass_on_the_backend(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    report = python(
        *["-m", "pytest", "-p", "no:cacheprovider", "-rP", "--log-level=DEBUG", "--pyargs"],
        "networkx.algorithms.tests.test_planarity",
        NETWORKX_TEST_BACKEND=BACKEND,
        # They build their graphs with functions that only NetworkX has.
        NETWORKX_FALLBACK_TO_NX="1",
    )
    summary = report.splitlines()[-1]
    assert "passed" in summary
    assert not any(word in summary for word in ["xfailed", "skipped", "deselected"])
    assert f"Using backend '{BACKEND}' for call to 'check_planarity'" in report


def test_no_other_package_is_needed():
    program = """
import sys
sys.modules.update(dict.fromkeys(["networkx", "numpy", "pandas", "scipy", "typing_extensions"]))
import dynamic_planarity as dp
edges = dp.pmfg([[1, 2, 3], [2, 1, 4], [3, 4, 1]])
print(len(dp.PlanarGraph(edges).faces()), len(dp.planar_layout(edges)))
"""
    assert python("-c", program) == "2 3\n"


def test_outerplanarity_agrees_with_networkx_on_a_graph_with_an_apex():
    shapes = {"K4": nx.complete_graph(4), "K2,3": nx.complete_bipartite_graph(2, 3)}
    for graph in nx.graph_atlas_g()[:209]:
        graph = nx.relabel_nodes(graph, str)
        expected = nx.is_planar(
            nx.Graph([*graph.edges, *((v, 0) for v in graph)]), backend="networkx"
        )
        witness = dp.outerplanar_obstruction(graph)
        assert dp.is_outerplanar(graph) == (witness is None) == expected
        if witness:
            assert all(graph.has_edge(*edge) for edge in witness.edges)
            ends = nx.Graph((path[0], path[-1]) for path in witness.paths)
            assert nx.is_isomorphic(ends, shapes[witness.kind])
