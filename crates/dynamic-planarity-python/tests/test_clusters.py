import csv
import io
import pickle

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from scipy.cluster import hierarchy

import dynamic_planarity as dp


@pytest.fixture
def matrix(rng):
    generator = np.random.default_rng(rng.getrandbits(32))
    returns = generator.normal(size=(200, 5)).repeat(12, axis=1) + generator.normal(size=(200, 60))
    return pd.DataFrame(returns).add_prefix("s").corr()


def partition(pairs):
    groups = {}
    for node, cluster in pairs:
        groups.setdefault(cluster, set()).add(node)
    return set(map(frozenset, groups.values()))


def test_the_clusters_are_the_commands_and_those_of_the_linkage(matrix, dynplanar, tmp_path):
    network, reports = dp.pmfg(matrix), []
    found = dp.dbht(network, progress=lambda *report: reports.append(report))
    clusters = partition(found.labels.items())
    assert (list(found.labels), reports[-1]) == (network.nodes, (100, 100))
    assert len(clusters) >= 5
    assert sum(len(bubble) - 3 for bubble in found.bubbles) == 60 - 3

    network.to_pandas().to_csv(tmp_path / "network.csv", index=False)
    _, *rows = csv.reader(io.StringIO(dynplanar("clusters", tmp_path / "network.csv")))
    assert partition(rows) == clusters
    assert hierarchy.is_valid_linkage(found.linkage)
    assert hierarchy.is_monotonic(found.linkage)
    for cut in [
        hierarchy.fcluster(found.linkage, len(clusters), "maxclust"),
        hierarchy.cut_tree(found.linkage, len(clusters))[:, 0],
    ]:
        assert partition(zip(network.nodes, cut, strict=True)) == clusters
    assert pickle.loads(pickle.dumps(found)) == found == dp.dbht(network, threads=1)


def test_distances_may_come_in_any_form(matrix):
    network, lengths = dp.pmfg(matrix), np.exp(-5 * matrix)
    graph = network.to_networkx()
    nx.set_edge_attributes(graph, {edge: lengths.at[edge] for edge in graph.edges}, "km")
    expected = dp.dbht(network, distances=lengths.iloc[::-1])
    assert expected != dp.dbht(network)
    each = [lengths.at[u, v] for u, v, _ in network]
    for form in [lengths.to_numpy(), each, lambda weight: np.exp(-5 * weight)]:
        assert dp.dbht(network, distances=form) == expected
    assert dp.dbht(graph, distances="km").labels == expected.labels


@pytest.mark.parametrize("size", [0, 1, 2, 3])
def test_a_tiny_network_is_one_cluster(size):
    found = dp.dbht(dp.pmfg(np.ones((size, size))))
    assert (found.labels, found.linkage.shape) == (
        dict.fromkeys(range(size), 0),
        (max(size - 1, 0), 4),
    )


def test_what_is_no_pmfg_of_correlations_is_refused_or_doubted(matrix):
    network = dp.pmfg(matrix)
    for given, options, message in [
        (network[1:], {}, "not maximal planar"),
        (dp.pmfg(9 * matrix), {}, r"no correlation \(see distances=\)"),
        (nx.complete_graph(4), {}, "has no 'weight'"),
        (network, {"distances": "km"}, "no attribute or column 'km'"),
        (network, {"distances": np.eye(3)}, "for each node"),
        (network, {"distances": lambda weight: -1}, "not finite and 0 or more"),
    ]:
        with pytest.raises(ValueError, match=message):
            dp.dbht(given, **options)
    with pytest.warns(UserWarning, match="as distances do"):
        dp.dbht(dp.pmfg((1 - matrix) / 2, rank="distance"))
