import math
import random
from xml.etree import ElementTree

import networkx as nx
import pandas as pd
import pytest
from checks import check_no_crossing, check_witness

import dynamic_planarity as dp

SVG = "{http://www.w3.org/2000/svg}"


def group(picture, name):
    return ElementTree.fromstring(picture).find(f".//{SVG}g[@class='{name}']")


@pytest.mark.parametrize(
    "graph",
    [nx.empty_graph(0), nx.empty_graph(1), nx.path_graph(2), nx.triangular_lattice_graph(4, 6)],
)
def test_a_layout_has_no_crossing(graph):
    pos = dp.planar_layout(graph)
    assert list(pos) == list(graph)
    assert all(-1 <= coordinate <= 1 for point in pos.values() for coordinate in point)
    check_no_crossing(pos, graph.edges)


def test_a_graph_that_is_not_planar_takes_the_layout_of_its_subgraph():
    graph = nx.petersen_graph()
    with pytest.raises(dp.NotPlanarError) as refusal:
        dp.planar_layout(graph)
    check_witness(refusal.value.witness(), graph.edges)
    assert list(dp.planar_layout(dp.planar_subgraph(graph))) == list(graph)


@pytest.mark.parametrize("name", ["kite.txt", "utilities.csv", "library.dot"])
def test_a_picture_is_that_of_the_command(samples, dynplanar, name):
    graph = dp.read_graph(samples / name)
    assert dp.to_svg(graph) == dynplanar("draw", samples / name)
    assert dp.to_svg(graph, labels=False) == dynplanar("draw", "--no-labels", samples / name)


@pytest.mark.parametrize(
    "make", [dp.DynamicGraph, dp.PlanarGraph, dp.Decomposition, dp.planar_subgraph, dp.planarize]
)
def test_a_notebook_shows_small_graphs_with_their_labels_as_text(make):
    picture = make([("<script>", (1, "&")), ((1, "&"), "\udc80")])._repr_svg_()
    assert {text.text for text in group(picture, "labels")} == {"<script>", "(1, '&')", "?"}
    assert ElementTree.fromstring(make([])._repr_svg_()).tag == f"{SVG}svg"
    assert make(nx.path_graph(3000))._repr_svg_() is None


def test_labels_may_be_a_mapping():
    graph = nx.path_graph(3)
    for labels in [{0: "<a>", 2: 0, 7: "x"}, pd.Series({0: "<a>", 1: None, 2: "0"})]:
        for picture in [dp.to_svg(graph, labels=labels), dp.planarize(graph).to_svg(labels=labels)]:
            assert {text.text for text in group(picture, "labels")} - {None} == {"<a>", "0"}
    with pytest.warns(UserWarning, match="no node of the graph"):
        dp.to_svg(graph, labels={"0": "a"})


def test_groups_in_any_form_are_those_of_the_command(dynplanar, tmp_path):
    graph = nx.path_graph("abcd")
    by_node = {"a": 0, "b": 1, "c": 0}
    nx.set_node_attributes(graph, by_node, "side")
    (tmp_path / "graph.txt").write_text("a b\nb c\nc d\n")
    (tmp_path / "groups.txt").write_text("a 0\nb 1\nc 0\n")
    expected = dynplanar("draw", tmp_path / "graph.txt", "--groups", tmp_path / "groups.txt")
    for groups in [by_node | {"d": math.nan}, pd.Series(by_node), [{"a", "c"}, ["b"]], "side"]:
        assert dp.to_svg(graph, groups=groups) == expected
    with pytest.raises(TypeError, match="list of sets"):
        dp.to_svg(graph, groups=[0, 1, 0, 1])
    with pytest.raises(ValueError, match="two groups"):
        dp.to_svg(graph, groups=[{"a"}, {"a"}])


def test_a_picture_with_crossings_has_every_edge():
    assert len(group(dp.planarize(nx.petersen_graph(), steps=100).to_svg(), "edges")) == 15


def clockwise(pos, graph, node):
    def angle(other):
        return math.atan2(pos[other][1] - pos[node][1], pos[other][0] - pos[node][0])

    return sorted(graph.neighbors(node), key=angle, reverse=True)


def check_embedding(pos, graph):
    for node in graph:
        drawn, own = clockwise(pos, graph, node), list(graph.neighbors_cw_order(node))
        assert not own or any(drawn == own[at:] + own[:at] for at in range(len(own)))


def shuffled_tree(seed):
    rng, tree = random.Random(seed), nx.random_labeled_tree(20, seed=seed)
    embedding = nx.PlanarEmbedding()
    embedding.set_data({node: rng.sample(list(tree[node]), len(tree[node])) for node in tree})
    return embedding


@pytest.mark.parametrize("seed", range(3))
def test_an_embedding_is_drawn_as_it_is(seed):
    embedding = shuffled_tree(seed)
    for graph in embedding, dp.PlanarGraph(nx.Graph(embedding)):
        check_embedding(dp.planar_layout(graph), graph)
        circles = group(dp.to_svg(graph), "vertices")
        points = ((float(circle.get("cx")), -float(circle.get("cy"))) for circle in circles)
        check_embedding(dict(zip(graph, points, strict=True)), graph)


def test_the_picture_of_a_changing_graph_has_its_loops_and_blocked_edges():
    picture = dp.DynamicGraph([(0, 0), *nx.complete_graph(5).edges])._repr_svg_()
    assert (len(group(picture, "edges")), len(group(picture, "left-out"))) == (10, 1)


def test_the_outer_face_can_be_chosen():
    pos = dp.planar_layout(nx.complete_graph(4), outer=[0, 2, 3])
    assert all(min(axis) < axis[1] < max(axis) for axis in zip(*pos.values(), strict=True))
    with pytest.raises(ValueError, match="no face"):
        dp.planar_layout(nx.complete_graph(4), outer=range(4))
    with pytest.raises(KeyError, match="outer"):
        dp.planar_layout(nx.complete_graph(4), outer=[4])


def test_a_layout_reports_its_progress():
    reports = []
    dp.planar_layout(nx.grid_2d_graph(9, 9), progress=lambda *report: reports.append(report))
    assert reports == sorted(reports)
    assert reports[-1] == (100, 100)


def test_the_curves_of_a_planarization_join_its_positions():
    found = dp.planarize(nx.petersen_graph(), steps=100)
    positions, curves, crossings = found.layout()
    assert [(curve[0], curve[-1]) for curve in curves] == [
        (positions[u], positions[v]) for u, v in found.edges
    ]
    assert len(crossings) == len(found.crossings)
    assert all(abs(x) <= 1 and abs(y) <= 1 for curve in curves for x, y in curve)


def test_a_layout_follows_the_one_before():
    graph = nx.grid_2d_graph(6, 6)
    pos = {node: (10.0 * node[0], 0.1 + 10.0 * node[1]) for node in graph}
    assert dp.planar_layout(graph, pos={**pos, "gone": (1e9, 0)}) == pos
    graph.add_edges_from([((2, 2), (3, 3)), ((2, 3), "new")])
    assert dp.planar_layout(graph, pos=pos).items() >= pos.items()

    graph.remove_edge((2, 2), (3, 2))
    graph.add_edge((2, 1), (3, 3))
    after = dp.planar_layout(graph, pos={**pos, (4, 4): (0, 0)}, fixed=[(2, 1), "gone"])
    check_no_crossing(after, graph.edges)
    assert after[2, 1] == pos[2, 1]
    assert sum(after[node] != pos[node] for node in pos) < 6


def test_an_embedding_is_kept_whatever_the_previous_positions():
    pos = dp.planar_layout(shuffled_tree(0))
    for embedding in shuffled_tree(0), shuffled_tree(1):
        check_embedding(dp.planar_layout(embedding, pos=pos), embedding)
    assert dp.planar_layout(shuffled_tree(0), pos=pos) == pos


def test_scale_and_center_are_those_of_networkx():
    graph = nx.house_graph()
    plain = nx.rescale_layout_dict(dp.planar_layout(graph), 3)
    for node, point in dp.planar_layout(graph, scale=3, center=(10, 20)).items():
        assert point == pytest.approx(plain[node] + (10, 20))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"pos": {0: (0, math.nan)}}, "position of 0"),
        ({"pos": {0: (0, 1, 2)}}, "position of 0"),
        ({"fixed": [1]}, "fixed node 1"),
        ({"pos": nx.circular_layout(range(4)), "fixed": range(4)}, "keeps the fixed"),
        ({"scale": 0}, "scale"),
    ],
)
def test_what_a_layout_cannot_do_is_refused(options, message):
    with pytest.raises(ValueError, match=message):
        dp.planar_layout(nx.complete_graph(4), **options)
