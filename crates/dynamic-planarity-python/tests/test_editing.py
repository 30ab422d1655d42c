"""What an editor needs: its own embedding, remedies, and many answers at once."""

import itertools
import math
import pickle

import networkx as nx
import numpy as np
import pytest
from checks import contents
from scipy.spatial import Delaunay

import dynamic_planarity as dp

KINDS = [dp.DynamicGraph, dp.PlanarGraph]


def cyclic(ring):
    start = ring.index(min(ring)) if ring else 0
    return ring[start:] + ring[:start]


def rotations(graph):
    return {node: cyclic(list(graph.neighbors_cw_order(node))) for node in graph}


def random_drawing(rng):
    points = [(rng.random(), rng.random()) for _ in range(30)]
    triangles = Delaunay(points).simplices.tolist()
    edges = {pair for corners in triangles for pair in itertools.combinations(sorted(corners), 2)}
    graph = nx.empty_graph(len(points))
    graph.add_edges_from(rng.sample(sorted(edges), 38))
    return graph, dict(enumerate(points))


@pytest.mark.parametrize("kind", KINDS)
def test_a_drawing_gives_its_embedding(kind, rng):
    for _ in range(10):
        model, pos = random_drawing(rng)
        for u, ring in rotations(kind(model, pos=pos)).items():
            angles = {v: math.atan2(pos[v][1] - pos[u][1], pos[v][0] - pos[u][0]) for v in model[u]}
            assert ring == cyclic(sorted(angles, key=angles.get, reverse=True))


@pytest.mark.parametrize("kind", KINDS)
def test_an_embedding_is_kept(kind, rng):
    for _ in range(10):
        model, pos = random_drawing(rng)
        drawn, embedding = dp.PlanarGraph(model, pos=pos), nx.PlanarEmbedding()
        embedding.add_nodes_from(model)
        embedding.set_data(rotations(drawn))
        assert rotations(kind(embedding)) == rotations(kind(drawn)) == rotations(drawn)
        drawn.add_edge(0, 0)
        assert contents(kind(drawn)) == contents(drawn)
    torus = nx.PlanarEmbedding()
    torus.set_data({u: [v for v in range(4) if v != u] for u in range(4)})
    with pytest.raises(ValueError, match="cross"):
        kind(torus)


@pytest.mark.parametrize(
    ("c", "message"),
    [
        ((1, -1), r"the edges \('a', 'b'\) and \('c', 'd'\) cross"),
        ((1, 0), r"the vertex 'c' lies on the edge \('a', 'b'\)"),
        ((2, 0), "the vertices 'b' and 'c' are in one place"),
        ((1, math.inf), "a coordinate of 'c' is not finite"),
        ((1, 2, 3), "no two coordinates for the node 'c'"),
    ],
)
def test_a_faulty_drawing_is_refused_by_name(c, message):
    pos = {"a": (0, 0), "b": np.array([2, 0]), "c": c, "d": (1, 1)}
    with pytest.raises(ValueError, match=message):
        dp.PlanarGraph([("a", "b"), ("c", "d")], pos=pos)


@pytest.mark.parametrize("kind", KINDS)
def test_the_edges_in_the_way_come_in_order_and_change_nothing(kind):
    graph = kind(nx.grid_2d_graph(7, 7))
    before, way = rotations(graph), graph.edges_in_the_way((1, 1), (1, 5))
    assert rotations(graph) == before
    assert len(way) == 2
    assert [sum(y for _, y in edge) < 6 for edge in way] == [True, False]
    for edge in way:
        assert not graph.can_add_edge((1, 1), (1, 5))
        graph.remove_edge(*edge)
    assert graph.edges_in_the_way((1, 1), (1, 5)) == graph.edges_in_the_way((1, 1), "new") == []


def test_a_refusal_offers_the_edges_in_the_way():
    edges = list(nx.complete_graph(5).edges)
    for refused in [
        lambda: dp.PlanarGraph(edges[:9]).add_edge(3, 4),
        lambda: dp.PlanarGraph(edges[:2]).add_edges_from(edges),
    ]:
        with pytest.raises(dp.NotPlanarError) as caught:
            refused()
        (edge,) = caught.value.edges_in_the_way()
        assert set(edge) < {0, 1, 2}
        assert pickle.loads(pickle.dumps(caught.value)).edges_in_the_way() == [edge]
    with pytest.raises(dp.NotPlanarError) as caught:
        dp.PlanarGraph(edges)
    with pytest.raises(RuntimeError, match="planar_subgraph"):
        caught.value.edges_in_the_way()


def test_the_addable_pairs_are_those_of_can_add_edge(rng):
    graph = dp.DynamicGraph(nx.disjoint_union(random_drawing(rng)[0], nx.complete_graph(5)))
    # The new node takes the place of the old inside, and comes last outside.
    graph.remove_node(3)
    graph.add_edge("new", 0)
    faces, matrix = graph.faces(), graph.addable_matrix()
    lists = [graph.addable_from(u) for u in graph]
    assert (graph.faces(), matrix.dtype) == (faces, bool)
    for u, row, found in zip(graph, matrix, lists, strict=True):
        fit = [v for v in graph if v != u and not graph.has_edge(u, v) and graph.can_add_edge(u, v)]
        assert found == fit == list(itertools.compress(graph, row))
    assert dp.PlanarGraph().addable_matrix().shape == (0, 0)


@pytest.mark.parametrize("form", [list, iter, np.array])
def test_a_batch_is_the_loop_over_try_add_edge(form, rng):
    pairs = [(rng.randrange(3, 30), rng.randrange(5, 30)) for _ in range(40)]
    pairs += [(rng.randrange(30, 45), rng.randrange(30, 45)) for _ in range(100)]
    batch, loop = (dp.DynamicGraph(nx.complete_graph(5)) for _ in range(2))
    pairs = [(0, 99), *pairs]
    assert list(batch.try_add_edges(form(pairs))) == [loop.try_add_edge(*pair) for pair in pairs]
    assert contents(batch) == contents(loop)
    for bad in [[(50, 51), (52,)], np.ones((2, 3)), np.array([[50, np.nan]])]:
        with pytest.raises(ValueError, match=r"an edge|two columns"):
            batch.try_add_edges(bad)
    assert contents(batch) == contents(loop)


def state(graph):
    around = [graph.neighbors_cw_order(node) for node in graph]
    return list(graph), list(graph.edges), around, graph.faces(), graph.blocked_edges()


def edit(graph, rng, depth):
    """Makes random changes, some of them in trials."""
    for _ in range(8):
        u, v, choice = rng.randrange(12), rng.randrange(12), rng.random()
        if choice < 0.2 and depth < 3:
            before, keeps = state(graph), rng.random() < 0.4
            with graph.trial() as trial:
                edit(graph, rng, depth + 1)
                after = state(graph.copy())
                if keeps:
                    trial.keep()
            assert state(graph) == (after if keeps else before)
            assert all(graph.has_edge(*edge) for edge in graph.edges)
            assert len(list(graph.edges)) == len(graph.edges)
        elif choice < 0.25 and u in graph:
            graph.remove_node(u)
        elif graph.has_edge(u, v):
            graph.remove_edge(u, v)
        else:
            (graph.add_edge if type(graph) is dp.DynamicGraph else graph.try_add_edge)(u, v)


@pytest.mark.parametrize("kind", KINDS)
def test_a_trial_is_undone_exactly_or_kept(kind, rng):
    graph = kind()
    for _ in range(40):
        edit(graph, rng, 0)
    assert len(graph._labels) == len(graph)


def test_an_exception_undoes_a_trial_and_a_pickle_is_in_none():
    graph = dp.PlanarGraph(nx.path_graph(3))

    def fail():
        with graph.trial() as trial:
            graph.remove_node(0)
            trial.keep()
            raise KeyError(trial, pickle.dumps(graph))

    with pytest.raises(KeyError) as caught:
        fail()
    trial, stored = caught.value.args
    assert (list(graph), list(pickle.loads(stored))) == ([0, 1, 2], [1, 2])
    with pytest.raises(RuntimeError, match="not open"):
        trial.keep()
