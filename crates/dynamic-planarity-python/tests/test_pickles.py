import copy
import pickle
import pickletools
from pathlib import Path

import networkx as nx
import pytest
from checks import check_witness, contents, edge_set

import dynamic_planarity as dp

KINDS = [dp.DynamicGraph, dp.PlanarGraph, dp.Decomposition]
# Written by the first release. Never write it again: a new version gets a file of its own.
FIXTURE = Path(__file__).parent / "fixtures/version-1.pickle"


class Named(dp.PlanarGraph):
    pass


def cyclic_faces(graph):
    faces = [list(map(repr, face)) for face in graph.faces()]
    return sorted(min(face[i:] + face[:i] for i in range(len(face))) for face in faces)


def through_pickle(value):
    return pickle.loads(pickle.dumps(value))


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("duplicate", [copy.copy, copy.deepcopy, through_pickle])
def test_a_duplicate_is_whole_and_independent(kind, duplicate):
    graph = kind(nx.grid_2d_graph(3, 3))
    graph.remove_node((0, 0))
    graph.add_edges_from([("new", (1, 1)), ("new", "new")])
    if kind is dp.DynamicGraph:
        graph.add_edges_from(nx.complete_graph(6).edges)
    before, twin = contents(graph), duplicate(graph)
    assert (type(twin), contents(twin)) == (kind, before)
    if kind is not dp.Decomposition:
        assert cyclic_faces(twin) == cyclic_faces(graph)
        assert twin.blocked_edges() == graph.blocked_edges()
    twin.remove_edge((1, 1), "new")
    twin.add_edge("newer", (1, 1))
    assert contents(graph) == before != contents(twin)


@pytest.mark.parametrize("duplicate", [copy.copy, through_pickle])
def test_a_subclass_keeps_its_attributes(duplicate):
    graph = Named([(1, 2)])
    graph.name = "path"
    assert (type(duplicate(graph)), duplicate(graph).name) == (Named, "path")


@pytest.mark.parametrize("protocol", [0, pickle.HIGHEST_PROTOCOL])
def test_todays_pickles_of_every_class_load_and_name_no_private_module(protocol):
    stored = pickle.loads(FIXTURE.read_bytes())
    stored["since"] = [dp.dbht([(0, 1, 0.5)]), stored["planarization"].layout()]
    data = pickle.dumps(stored, protocol)
    check_fixture(pickle.loads(data))
    assert not any("planarity._" in str(text) for _, text, _ in pickletools.genops(data))
    classes = [name for name in dp.__all__ if isinstance(getattr(dp, name), type)]
    assert all(name.encode() in data for name in classes)


def test_the_pickles_of_version_1_load():
    check_fixture(pickle.loads(FIXTURE.read_bytes()))


def check_fixture(stored):
    k5 = nx.complete_graph("abcde")
    assert contents(stored["dynamic"]) == contents(k5)
    assert edge_set(stored["dynamic"].blocked_edges()) == edge_set([("d", "e")])
    assert contents(stored["planar"]) == ([1, 2, (3, 4), "lone"], edge_set([(1, 2), (2, (3, 4))]))
    assert stored["planar"].traverse_face(1, 2) == [1, 2, (3, 4), 2]
    assert stored["trees"].connectivity(0, 2) == 2
    assert stored["blocks"][0].tree[0].kind == "series"
    check_witness(stored["error"].witness(), k5.edges)
    assert str(stored["error"]) == "the graph is not planar"
    assert (stored["edges"], list(stored["edges"].nodes)) == ([(0, 1, 0.5)], [0, 1])
    assert (len(stored["subgraph"]), stored["subgraph"].left_out) == (9, [("d", "e", None)])
    assert (stored["subgraph"].is_optimal, stored["planarization"].is_optimal) == (False, True)
    assert stored["planarization"].to_networkx().number_of_edges() == 12


def test_a_later_version_is_refused():
    _, fields = dp.DynamicGraph().__getstate__()
    with pytest.raises(pickle.UnpicklingError, match="version 2"):
        dp.DynamicGraph().__setstate__((2, fields))


@pytest.mark.parametrize(
    ("kind", "damage"),
    [
        (dp.DynamicGraph, {"graph": "[]"}),
        (dp.DynamicGraph, {"nodes": [0, 1]}),
        (dp.DynamicGraph, {"nodes": [0, 1, 2, 3, 3]}),
        (dp.PlanarGraph, {}),
        (dp.Decomposition, {"graph": [(0, 5)]}),
    ],
)
def test_a_damaged_pickle_is_refused(kind, damage):
    version, fields = dp.DynamicGraph(nx.complete_graph(5)).__getstate__()
    with pytest.raises(pickle.UnpicklingError):
        kind().__setstate__((version, fields | damage))
