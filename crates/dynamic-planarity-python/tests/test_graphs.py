import itertools
import pickle

import networkx as nx
import pytest
from checks import check_witness, component_is_planar, contents, edge_set

import dynamic_planarity as dp

KINDS = [dp.DynamicGraph, dp.PlanarGraph, dp.Decomposition]
LABELS = [0, 1, 2.5, "a", "b", (0, 1), frozenset("xy"), b"c", range(3), -1]


def check_embedding(graph):
    embedding = nx.PlanarEmbedding()
    embedding.set_data({node: graph.neighbors_cw_order(node) for node in graph})
    embedding.check_structure()
    blocked = edge_set(graph.blocked_edges())
    assert bool(blocked) != graph.is_planar()
    assert edge_set(embedding.edges) == edge_set(graph.edges) - blocked
    sides = []
    for face in graph.faces():
        assert face == graph.traverse_face(*face[:2]) == embedding.traverse_face(*face[:2])
        sides += itertools.pairwise([*face, face[0]])
    assert len(sides) == len(set(sides)) == len(embedding.edges)


@pytest.mark.parametrize("kind", [dp.DynamicGraph, dp.PlanarGraph])
def test_random_updates_agree_with_networkx(kind, rng):
    graph, model, refusals = kind(), nx.Graph(), 0
    for _ in range(500):
        u, v = rng.sample(LABELS, 2)
        grown = nx.Graph([*model.edges, (u, v)])
        fits = component_is_planar(grown, u)
        assert graph.can_add_edge(u, v) == fits == (graph.witness((u, v)) is None)
        if not fits:
            check_witness(graph.witness((u, v)), grown.edges)
            refusals += 1
        roll = rng.random()
        if roll < 0.02 and u in model:
            graph.remove_node(u)
            model.remove_node(u)
        elif roll < 0.5 and model.has_edge(u, v):
            graph.remove_edge(u, v)
            model.remove_edge(u, v)
        elif roll < 0.7 or (kind is dp.PlanarGraph and not fits):
            assert graph.try_add_edge(u, v) == fits
            model.add_edges_from([(u, v)] * fits)
        else:
            graph.add_edge(u, v)
            model.add_edge(u, v)
        assert contents(graph) == contents(model)
        assert graph.number_of_edges() == model.number_of_edges()
        assert graph.is_planar() == nx.is_planar(model) == (graph.witness() is None)
        if not graph.is_planar():
            check_witness(graph.witness(), model.edges)
        if u in model:
            assert (set(graph.neighbors(u)), graph.degree(u)) == (set(model[u]), model.degree(u))
        check_embedding(graph)
    assert refusals > 25


@pytest.mark.parametrize("kind", KINDS)
def test_an_edge_added_twice_is_one_edge(kind):
    graph = kind([(1, 2), (2, 1)])
    graph.add_edge(2, 1)
    graph.add_edges_from([(1, 2), (1, 2, {"weight": 3})])
    assert len(graph.edges()) == 1
    graph.remove_edge(1, 2)
    assert (graph.has_edge(1, 2), list(graph), graph.has_node(2)) == (False, [1, 2], True)


@pytest.mark.parametrize("kind", KINDS)
def test_loops_are_edges(kind):
    graph = kind()
    graph.add_edge("a", "a")
    assert (len(graph), graph.degree("a"), graph.neighbors("a")) == (1, 2, ["a"])
    graph.remove_node("a")
    assert graph.number_of_nodes() == graph.number_of_edges() == 0


def test_a_loop_bounds_a_face():
    graph = dp.PlanarGraph([(1, 1), (1, 2)])
    assert sorted(map(sorted, graph.faces())) == [[1], [1, 1, 2]]
    assert sorted(graph.neighbors_cw_order(1)) == [1, 1, 2]


@pytest.mark.parametrize("kind", KINDS)
def test_views_follow_the_graph(kind):
    graph = kind()
    nodes, edges = graph.nodes, graph.edges
    graph.add_nodes_from("ab")
    graph.add_node("c")
    graph.add_edge("a", "b")
    assert (list(nodes()), "c" in nodes, len(nodes)) == (["a", "b", "c"], True, 3)
    assert (("b", "a") in edges, ("a", "c") in edges) == (True, False)
    assert repr(graph) == f"<{kind.__name__} with 3 nodes and 1 edges>"


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize(
    ("error", "method", "arguments"),
    [
        (KeyError, "remove_edge", (0, 2)),
        (KeyError, "remove_edge", (0, "new")),
        (KeyError, "remove_node", ("new",)),
        (KeyError, "neighbors", ("new",)),
        (TypeError, "add_edge", ("new", [])),
        (TypeError, "add_nodes_from", (["new", {}],)),
        (TypeError, "add_edges_from", ([(0, 2), ("new", [])],)),
        (TypeError, "add_edges_from", ([(0, 2), 7],)),
        (TypeError, "add_edges_from", (("ab", "cd"),)),
        (ValueError, "add_edges_from", ([(0, 2), (1, 2, 3, 4)],)),
    ],
)
def test_bad_input_changes_nothing(kind, error, method, arguments):
    graph = kind(nx.path_graph(3))
    with pytest.raises(error):
        getattr(graph, method)(*arguments)
    assert contents(graph) == contents(nx.path_graph(3))


def test_a_blocked_edge_is_on_no_face():
    graph = dp.DynamicGraph(nx.complete_graph(5))
    with pytest.raises(KeyError, match="not in the embedding"):
        graph.traverse_face(*graph.blocked_edges()[0])


def test_a_refusal_gives_its_witness_and_keeps_it():
    graph = dp.PlanarGraph(nx.octahedral_graph())
    with pytest.raises(dp.NotPlanarError) as asked_early:
        graph.add_edge(0, 5)
    with pytest.raises(dp.NotPlanarError) as asked_late:
        graph.add_edge(0, 5)
    witness = asked_early.value.witness()
    check_witness(witness, [*graph.edges, (0, 5)])
    graph.remove_node(1)
    assert asked_early.value.witness() == witness
    with pytest.raises(RuntimeError, match="has changed"):
        asked_late.value.witness()


def test_a_refused_batch_adds_nothing():
    graph = dp.PlanarGraph(nx.octahedral_graph())
    batch = [(0, 1), (0, "x"), ("x", "y"), ("y", 5)]
    with pytest.raises(dp.NotPlanarError, match=r"\('y', 5\)") as refusal:
        graph.add_edges_from(batch)
    assert contents(graph) == contents(nx.octahedral_graph())
    check_witness(refusal.value.witness(), [*graph.edges, *batch])
    graph.add_edges_from(batch[:3])
    assert graph.number_of_edges() == 14


def test_trees_follow_random_updates(rng):
    trees, model, kinds = dp.Decomposition(), nx.Graph(), set()
    for _ in range(250):
        u, v = rng.sample(LABELS, 2)
        for graph in (trees, model):
            graph.add_edge(u, v)
        if rng.random() < 0.05:
            for graph in (trees, model):
                graph.remove_node(u)
        while model.number_of_edges() > 16:
            edge = rng.choice(list(model.edges))
            for graph in (trees, model):
                graph.remove_edge(*edge)
        blocks = trees.blocks()
        expected = nx.biconnected_component_edges(model)
        assert {frozenset(edge_set(block.edges)) for block in blocks} == {
            frozenset(edge_set(edges)) for edges in expected
        }
        assert set(trees.articulation_points()) == set(nx.articulation_points(model))
        for block in blocks:
            check_tree(block)
            kinds |= {skeleton.kind for skeleton in block.tree}
        if len(model) > 1:
            check_separation(trees, model, *rng.sample(list(model), 2))
    assert kinds == {"series", "parallel", "rigid"}


def check_tree(block):
    assert set(block.nodes) == {node for edge in block.edges for node in edge}
    real = [edge for skeleton in block.tree for edge in skeleton.edges]
    assert edge_set(real) == (edge_set(block.edges) if len(block.edges) > 1 else set())
    for place, skeleton in enumerate(block.tree):
        for u, v, twin in skeleton.virtual_edges:
            assert {(u, v, place), (v, u, place)} & set(block.tree[twin].virtual_edges)
        shape = nx.Graph(edge[:2] for edge in skeleton.edges + skeleton.virtual_edges)
        kind = {1: "parallel", 2: "series"}.get(nx.node_connectivity(shape), "rigid")
        assert skeleton.kind == kind


def check_separation(trees, model, u, v):
    paths = min(3, nx.node_connectivity(model, u, v))
    assert trees.connectivity(u, v) == paths
    separator = trees.separator(u, v)
    if model.has_edge(u, v) or paths in (0, 3):
        assert separator is None
    else:
        assert len(separator) == paths
        assert not nx.has_path(model.subgraph(set(model) - set(separator)), u, v)


def test_parallel_edges_in_a_decomposition_are_kept_or_warned_of():
    circuit = nx.MultiGraph([("in", "gnd"), ("in", "mid"), ("mid", "gnd"), ("mid", "gnd")])
    for form in [circuit, list(circuit.edges()), circuit.to_directed()]:
        with pytest.warns(UserWarning, match="multigraph=True"):
            dp.Decomposition(form)
    assert dp.Decomposition(circuit, multigraph=False).number_of_edges() == 3
    assert dp.Decomposition(nx.complete_graph(3, nx.DiGraph)).number_of_edges() == 3
    (block,) = dp.Decomposition(circuit, multigraph=True).blocks()
    assert sorted(skeleton.kind for skeleton in block.tree) == ["parallel", "series"]


def test_a_multigraph_decomposition_follows_networkx(rng):
    trees, model = dp.Decomposition(multigraph=True), nx.MultiGraph()
    for _ in range(400):
        u, v, choice = rng.randrange(5), rng.randrange(5), rng.random()
        for graph in (trees, model):
            if choice < 0.05 and u in graph:
                graph.remove_node(u)
            elif choice < 0.6 and graph.has_edge(u, v):
                graph.remove_edge(u, v)
            elif choice < 0.9:
                graph.add_edge(u, v)
            else:
                graph.add_edges_from([(u, v), (v, u)])
        trees = rng.choice([trees, trees.copy(), pickle.loads(pickle.dumps(trees))])
        assert trees.number_of_edges() == trees.to_networkx().size() == model.size()
        assert (trees.to_numpy_array() == nx.to_numpy_array(model, list(trees))).all()
