import csv
import io
import json
import math
import pickle
from collections import Counter

import networkx as nx
import numpy as np
import pytest
from checks import edge_set
from scipy import sparse

import dynamic_planarity as dp


@pytest.fixture
def graph(rng):
    graph = nx.relabel_nodes(nx.gnm_random_graph(20, 60, seed=rng), "v{}".format)
    nx.set_edge_attributes(graph, {edge: rng.randint(-9, 40) for edge in graph.edges}, "weight")
    graph.add_node("lone")
    return graph


@pytest.fixture
def file(graph, tmp_path):
    nx.to_pandas_edgelist(graph).to_csv(tmp_path / "graph.csv", index=False)
    return tmp_path / "graph.csv"


def worth(edges):
    return sum(weight for _, _, weight in edges)


@pytest.mark.parametrize("options", [{}, {"steps": 2000}, {"seconds": 0}, {"seconds": 0.05}])
def test_a_subgraph_is_planar_and_maximal(graph, options):
    found = dp.planar_subgraph(graph, **options)
    assert sorted(found + found.left_out) == sorted(graph.edges(data="weight"))
    assert list(found.to_networkx()) == list(graph)
    assert nx.is_planar(found.to_networkx())
    assert not any(nx.is_planar(nx.Graph(e[:2] for e in [*found, out])) for out in found.left_out)
    assert worth(found) >= worth(dp.planar_subgraph(graph))


def test_a_search_finds_more_and_the_same_on_any_threads(graph):
    greedy = dp.planar_subgraph(graph, weight=None)
    found = dp.planar_subgraph(graph, weight=None, steps=3000, seed=5)
    assert len(found) > len(greedy)
    assert found == dp.planar_subgraph(graph, weight=None, steps=3000, seed=5, threads=1)
    assert not greedy.is_optimal
    assert dp.planar_subgraph(nx.complete_graph(6), search=True).is_optimal


@pytest.mark.parametrize("options", [{}, {"steps": 200}])
def test_the_bounds_are_those_of_the_command(file, dynplanar, options):
    flags = [f"--{name}={value}" for name, value in options.items()]
    report = json.loads(dynplanar("subgraph", file, "--json", "--rank=absolute", *flags))
    found = dp.planar_subgraph(dp.read_graph(file), rank="absolute", **options)
    assert (found.loss, found.lower_bound) == (report["loss"], report["lower_bound"])
    assert 0 < found.lower_bound < found.loss == sum(abs(w) for _, _, w in found.left_out)


def test_a_bound_proves_some_results_the_best():
    k6, k7 = (dp.planarize(nx.complete_graph(n)) for n in (6, 7))
    assert (k6.lower_bound, k6.is_optimal, k7.lower_bound, k7.is_optimal) == (3, True, 6, False)
    greedy = dp.planar_subgraph(nx.complete_graph(6))
    assert (greedy.loss, greedy.lower_bound, greedy.is_optimal) == (3, 3, True)
    endless = dp.planar_subgraph((u, v, math.inf) for u, v in nx.complete_graph(5).edges)
    assert (len(endless), endless.lower_bound, endless.is_optimal) == (9, -math.inf, False)


@pytest.mark.parametrize("rank", ["weight", "absolute", "distance"])
@pytest.mark.parametrize("options", [{}, {"steps": 500, "seed": 3}])
def test_a_subgraph_is_that_of_the_command(file, dynplanar, rank, options):
    flags = [f"--{name}={value}" for name, value in options.items()]
    _, *rows = csv.reader(io.StringIO(dynplanar("subgraph", file, "--rank", rank, *flags)))
    found = dp.planar_subgraph(dp.read_graph(file), rank=rank, **options)
    assert found == [(u, v, float(weight)) for u, v, weight in rows]


def test_weights_come_from_every_kind_of_input():
    matrix = 5 - 5 * np.eye(5)
    matrix[1, 2] = matrix[2, 1] = 2
    graph = nx.from_numpy_array(matrix, edge_attr="km")
    forms = [matrix, sparse.csr_array(matrix), graph, graph.edges(data=True)]
    forms += [graph.edges(data="km"), nx.to_dict_of_dicts(graph), nx.to_pandas_edgelist(graph)]
    for form in forms:
        assert dp.planar_subgraph(form, weight="km").left_out == [(1, 2, 2)]
    del graph.edges[0, 3]["km"]
    assert dp.planar_subgraph(graph, weight="km").left_out == [(0, 3, None)]


@pytest.mark.parametrize(
    ("weight", "options", "error", "message"),
    [
        ("heavy", {}, TypeError, "weight of .'a', 'b'."),
        (np.nan, {}, ValueError, "weight of .'a', 'b'."),
        (np.inf, {"search": True}, ValueError, "weight of .'a', 'b'."),
        (1, {"weight": "wieght"}, ValueError, "no weights"),
        (None, {"rank": "distance"}, ValueError, "no weights"),
        (1, {"seconds": np.nan}, ValueError, "seconds"),
        (1, {"steps": -1}, ValueError, "steps"),
        (1, {"seed": 0.5}, TypeError, "integer"),
    ],
)
def test_bad_input_is_refused(weight, options, error, message):
    with pytest.raises(error, match=message):
        dp.planar_subgraph([("a", "b", {"weight": weight})], **options)


@pytest.mark.parametrize(
    ("graph", "count"),
    [
        (nx.empty_graph(), 0),
        (nx.wheel_graph(6), 0),
        (nx.complete_graph(6), 3),
        (nx.heawood_graph(), 3),
        (nx.MultiGraph([*nx.complete_graph(5).edges] * 2 + [(0, 0)]), 4),
    ],
)
def test_known_crossing_numbers_are_reached(graph, count):
    found = dp.planarize(graph, steps=2000)
    assert len(found.crossings) == count
    assert found.edges == list(graph.edges())


def test_the_crossings_make_the_graph_planar(graph):
    found = dp.planarize(graph, steps=200)
    assert found == dp.planarize(graph, steps=200, threads=1)
    assert found != dp.planarize(graph, steps=200, seed=1)
    assert Counter(point for route in found.routes for point in route) == Counter(
        found.crossings * 2
    )
    for edge, route in zip(found.edges, found.routes, strict=True):
        assert all(edge in crossing.edges for crossing in route)
    assert len(edge_set(crossing.edges for crossing in found.crossings)) == len(found.crossings)
    planar = found.to_networkx()
    assert nx.is_planar(planar)
    assert dict(planar.degree) == dict(graph.degree) | dict.fromkeys(found.crossings, 4)


@pytest.mark.parametrize("search", [dp.planarize, dp.planar_subgraph])
def test_a_search_reports_per_cent(graph, search):
    reports = []
    search(graph, seconds=0.2, progress=lambda *report: reports.append(report))
    assert reports == sorted(reports)
    assert reports[-1] == (100, 100)


def test_the_bound_of_a_greedy_subgraph_is_for_the_graph_as_it_was_and_is_pickled():
    graph = nx.complete_graph(6)
    found = dp.planar_subgraph(graph)
    assert "lower_bound" not in vars(found)
    graph.clear()
    found.left_out.clear()
    for twin in [pickle.loads(pickle.dumps(found)), found]:
        assert (twin.loss, twin.lower_bound, twin.is_optimal) == (3, 3, True)
