import networkx as nx
import numpy as np
import pandas as pd
import pytest
from checks import contents, edge_set
from scipy import sparse

import dynamic_planarity as dp

MODEL = nx.house_graph()
EDGES = list(MODEL.edges)
MATRIX = nx.to_numpy_array(MODEL)


@pytest.mark.parametrize(
    "source",
    [
        MODEL,
        MODEL.to_directed(),
        nx.DiGraph((v, u) for u, v in EDGES),
        nx.MultiGraph(EDGES * 2),
        nx.check_planarity(MODEL)[1],
        nx.Graph([*EDGES, (0, 9)]).subgraph(MODEL),
        MODEL.adj,
        MODEL.edges,
        MODEL.edges(data=True),
        nx.DiGraph(EDGES).in_edges,
        nx.MultiGraph(EDGES * 2).edges,
        EDGES,
        set(map(frozenset, EDGES)),
        [[u, v, 0.5] for u, v in EDGES],
        nx.to_dict_of_lists(MODEL),
        nx.to_dict_of_dicts(MODEL),
        np.array(EDGES),
        MATRIX,
        MATRIX.astype(bool),
        nx.to_numpy_array(MODEL, nonedge=np.inf),
        nx.to_numpy_array(MODEL, nonedge=np.nan),
        np.tril(MATRIX).astype(np.uint8),
        sparse.csr_array(MATRIX),
        sparse.coo_matrix(np.triu(MATRIX)),
        sparse.dok_array(MATRIX),
        nx.to_pandas_adjacency(MODEL).iloc[::-1],
        nx.to_pandas_edgelist(MODEL).assign(colour="red"),
        pd.DataFrame(EDGES, columns=["from", "to"]),
        pd.DataFrame(EDGES, columns=["Source", "Target"]).assign(Weight=2),
        dp.Decomposition(MODEL),
        dp.EdgeList((u, v, None) for u, v in EDGES),
    ],
    ids=lambda source: type(source).__name__,
)
def test_every_kind_of_input_gives_the_graph(source):
    graph = dp.PlanarGraph(source)
    assert (sorted(graph), edge_set(graph.edges)) == contents(MODEL)
    assert {type(node) for node in graph} == {int}


def test_a_graph_converts_back_with_its_loops_and_lone_nodes():
    model = nx.Graph([("b", "a"), ("a", "a")])
    model.add_node("lone")
    graph = dp.DynamicGraph(model)
    assert contents(graph.to_networkx()) == contents(model)
    assert (graph.to_numpy_array() == nx.to_numpy_array(model)).all()
    assert (graph.to_scipy_sparse_array().toarray() == nx.to_numpy_array(model)).all()
    assert dp.DynamicGraph().to_numpy_array().shape == (0, 0)
    assert dp.DynamicGraph([]).to_networkx().number_of_nodes() == 0


def test_attributes_are_never_taken_for_neighbours_nor_keys_for_weights():
    model = nx.MultiGraph([("a", "b", {"weight": 2}), ("b", "c", {"weight": 3})])
    assert sorted(dp.planar_subgraph(model.edges)) == [("a", "b", 2), ("b", "c", 3)]
    with pytest.raises(TypeError, match="not its nodes"):
        dp.DynamicGraph(model.nodes)
    with pytest.raises(ValueError, match="could be edges or nodes"):
        dp.DynamicGraph(dict(nx.Graph(model).edges))
    grid = nx.grid_2d_graph(2, 2)
    assert contents(dp.DynamicGraph(nx.to_dict_of_dicts(grid))) == contents(grid)


def test_a_stored_zero_is_no_edge():
    matrix = sparse.coo_array(([1, -1, 0, 2], ([0, 0, 1, 0], [1, 1, 2, 2])), shape=(3, 3))
    assert contents(dp.DynamicGraph(matrix)) == ([0, 1, 2], edge_set([(0, 2)]))


def test_a_square_array_of_two_is_edges_where_only_edges_can_be_meant():
    graph = dp.DynamicGraph(np.array([["a", "b"], ["b", "c"]]))
    graph.add_edges_from(np.array([[5, 6], [6, 7]]))
    assert list(graph.edges) == [("a", "b"), ("b", "c"), (5, 6), (6, 7)]


@pytest.mark.parametrize(
    ("source", "error", "message"),
    [
        ("graph.txt", TypeError, "read_graph"),
        (7, TypeError, "not iterable"),
        ({(0, 1): 2.5}, TypeError, "neighbours"),
        ([("a", "b", "c")], TypeError, "third item"),
        ([[0, 1, 1], [1, 0, 0], [1, 0, 0]], ValueError, "edges or a matrix"),
        (MATRIX.tolist(), ValueError, "an edge is"),
        (np.array([[0, 1], [1, 2]]), ValueError, "two edges or a matrix"),
        (np.ones((4, 3)), ValueError, "shape"),
        (np.ones((3, 3), dtype=complex), TypeError, "real numbers"),
        (np.full((3, 2), np.nan), ValueError, "NaN"),
        (np.ma.masked_equal(MATRIX, 1), ValueError, "masked"),
        (sparse.csr_array((3, 2)), ValueError, "shape"),
        (pd.DataFrame({"source": [1, 2, 3], "target": [2, None, 1]}), ValueError, "lacks an end"),
        (pd.DataFrame({"a": [1], "b": [2], "c": [3]}), ValueError, "'source' and 'target'"),
    ],
)
def test_doubtful_input_is_refused(source, error, message):
    with pytest.raises(error, match=message):
        dp.DynamicGraph(source)


def test_an_edge_list_keeps_parallel_edges_in_networkx():
    graph = dp.EdgeList([(1, 2, 0.5), (2, 1, None)]).to_networkx()
    assert list(graph.edges(data=True)) == [(1, 2, {"weight": 0.5}), (1, 2, {})]


@pytest.mark.parametrize(
    "rows",
    [
        [[1, 0.5, 0.2], [0.5, 1, 0.3], [0.2, 0.3, 1]],
        [(1, 0.5, 0.2), (0.5, 1, 0.3), (0.2, 0.3, 1)],
        [[0, 1, 0], [0, 0, 1], [1, 0, 0]],
        [[5, 2, 3], [2, 5, 4], [3, 4, 5]],
        [[0, 0.5], [0.5, 0]],
        list(np.eye(3)),
    ],
)
def test_rows_that_may_be_a_matrix_give_a_warning(rows):
    with pytest.warns(UserWarning, match="read as edges"):
        dp.is_planar(rows)


def test_a_few_weighted_edges_give_no_warning():
    assert len(dp.planar_subgraph([[0, 1, 0.5], [1, 2, 3], [2, 0, 1]])) == 3
    assert len(dp.planar_subgraph([(0, 1, 2), (1, 2, 3), (2, 3, 4)])) == 3


def test_a_table_of_partly_weighted_edges_is_read_back():
    edges = dp.planar_subgraph(nx.Graph([(0, 1, {"weight": 4}), (1, 2)]))
    assert dp.planar_subgraph(edges.to_pandas()) == [(0, 1, 4), (1, 2, None)]
