from xml.etree import ElementTree

import networkx as nx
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


@pytest.mark.parametrize("name", ["kite.txt", "utilities.csv"])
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


def test_a_picture_with_crossings_has_every_edge():
    assert len(group(dp.planarize(nx.petersen_graph(), steps=100).to_svg(), "edges")) == 15
