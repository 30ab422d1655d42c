"""One graph or table gives one result, in whatever form it comes."""

import csv
import datetime
import io
import itertools

import networkx as nx
import numpy as np
import pandas as pd
import polars
import pytest
from scipy import sparse

import dynamic_planarity as dp


def random_graph(rng, kind):
    """No two weights are equal, so that the order of the edges decides nothing."""
    size = rng.randint(5, 11)
    pairs = [pair for pair in itertools.combinations(range(size), 2) if rng.random() < 0.7]
    if kind is nx.MultiGraph:
        pairs += [*rng.choices(pairs, k=3), (0, 0), (0, 0)]
    graph = nx.empty_graph(size, kind)
    graph.add_weighted_edges_from((u, v, rng.uniform(-1, 3)) for u, v in pairs)
    return graph


def listed_forms(graph):
    directed = graph.to_directed()
    arcs = list(directed.edges(data="weight"))
    yield from [graph, nx.MultiGraph(graph), directed, nx.MultiDiGraph(directed), arcs]
    yield from [graph.edges, directed.edges, graph.adj, nx.to_dict_of_dicts(graph)]
    yield from [nx.to_pandas_edgelist(graph), nx.to_pandas_edgelist(directed)]
    yield dp.read_graph(io.StringIO(nx.to_pandas_edgelist(directed).to_csv(index=False)))


def matrix_forms(graph):
    matrix = nx.to_numpy_array(graph)
    rounded = matrix * (1 + 1e-15 * np.tri(len(matrix)))
    squares = [matrix, rounded, np.triu(matrix), np.tril(matrix)]
    squares += [nx.to_numpy_array(graph, nonedge=code) for code in (np.inf, np.nan)]
    for square in squares:
        yield from [square, pd.DataFrame(square), sparse.csr_array(square)]
        text = pd.DataFrame(square).to_csv(na_rep="nan")
        yield dp.read_graph(io.StringIO(text), format="matrix", header=True, row_labels=True)
    yield nx.from_numpy_array(rounded, create_using=nx.DiGraph)


def weighted(edges):
    return [(sorted(map(int, ends)), round(float(weight), 9)) for *ends, weight in edges]


@pytest.mark.parametrize("kind", [nx.Graph, nx.MultiGraph])
def test_a_graph_gives_the_result_of_its_file_in_every_form(kind, rng, dynplanar, tmp_path):
    for _ in range(8):
        graph = random_graph(rng, kind)
        nx.to_pandas_edgelist(graph).to_csv(tmp_path / "graph.csv", index=False)
        rows = csv.reader(io.StringIO(dynplanar("subgraph", tmp_path / "graph.csv")))
        expected = weighted(list(rows)[1:])
        for form in [*listed_forms(graph), *(matrix_forms(graph) if kind is nx.Graph else ())]:
            assert weighted(dp.planar_subgraph(form)) == expected
            assert dp.is_planar(form) == nx.is_planar(graph)
            assert len(dp.planarize(form, steps=0).edges) == graph.number_of_edges()
            unweighted = dp.planar_subgraph(form, weight=None)
            assert len(unweighted) + len(unweighted.left_out) == graph.number_of_edges()


def test_both_arcs_of_k5_make_one_crossing(caplog):
    for arcs in [nx.complete_graph(5, nx.DiGraph), itertools.permutations(range(5), 2)]:
        assert len(dp.planarize(arcs).crossings) == 1
    assert caplog.text.count("both directions count once (10 of them)") == 1


@pytest.mark.parametrize("form", [list, nx.DiGraph, lambda _: np.array([[0, 2], [3, 0]])])
def test_arcs_of_unequal_weight_are_settled_as_in_a_file(form):
    graph = form([(0, 1, {"weight": 2}), (1, 0, {"weight": 3})])
    for choice in ["max", "min", "keep"]:
        file = dp.read_graph(io.StringIO("a b 2\nb a 3\n"), both_ways=choice)
        found = dp.planar_subgraph(graph, both_ways=choice)
        assert sorted(edge[2] for edge in found) == [edge[2] for edge in file]
    with pytest.raises(ValueError, match="from 1 to 0 weighs 3, but 2 the other way"):
        dp.planar_subgraph(graph, both_ways="merge")
    for rank, weight in [("weight", 3), ("distance", 2)]:
        with pytest.warns(UserWarning, match='both_ways="keep"'):
            assert dp.planar_subgraph(graph, rank=rank) == [(0, 1, weight)]


def table_forms(frame, is_labelled):
    yield from [frame, frame.to_numpy(), frame.to_numpy().tolist()]
    yield polars.DataFrame({name: frame[name].to_numpy() for name in frame})
    yield io.StringIO(frame.to_csv(index=is_labelled))


def pmfg_weights(form, **options):
    return [round(weight, 9) for *_, weight in dp.pmfg(form, **options)]


def test_a_table_gives_the_result_of_its_file_in_every_form(rng):
    for rows in [6, 15, 40]:
        values = np.random.default_rng(rng.getrandbits(32)).normal(size=(rows, 9))
        table = pd.DataFrame(values).add_prefix("s").mask(values > 1.5)
        matrix = table.corr(min_periods=min(max(3, (rows + 1) // 2), 10))
        expected = pmfg_weights(matrix)
        for damaged in [matrix, matrix * np.tri(9), matrix.where(np.tri(9).T > 0)]:
            assert all(pmfg_weights(form) == expected for form in table_forms(damaged, True))
        for form in table_forms(table.fillna(-99.99), False):
            assert pmfg_weights(form, observations=True, missing=-99.99) == expected


def test_a_code_for_a_gap_gives_a_warning_in_every_form():
    table = pd.DataFrame({"a": [0.1, -99.99, 0.3, 0.2], "b": [0.5, 0.1, 0.2, 0.4]})
    for form in table_forms(table, False):
        with pytest.warns(UserWarning, match="may be a code"):
            dp.pmfg(form, observations=True)


def test_distances_give_a_warning_in_every_form_unless_ranked(rng):
    values = np.random.default_rng(rng.getrandbits(32)).normal(size=(50, 9))
    distances = np.sqrt(2 * (1 - pd.DataFrame(values).add_prefix("s").corr()))
    for form in table_forms(distances, True):
        with pytest.warns(UserWarning, match='rank="distance" or rank="weight"'):
            doubted = dp.pmfg(form)
    assert doubted == dp.pmfg(distances, rank="weight") != dp.pmfg(distances, rank="distance")


@pytest.mark.parametrize("day", [datetime.date(2020, 1, 1), datetime.datetime(2020, 1, 1), "May"])
def test_a_date_in_polars_is_no_series(day):
    table = polars.DataFrame({"day": [day] * 3, "a": [1, 2, 4], "b": [3, 1, 2]})
    with pytest.raises((TypeError, ValueError), match="the column 'day'"):
        dp.pmfg(table, observations=True)
