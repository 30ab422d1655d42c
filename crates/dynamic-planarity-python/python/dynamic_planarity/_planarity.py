"""NetworkX's two planarity functions, and two for outerplanarity."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

from ._graphs import EmbeddedGraph
from ._numbering import GraphLike, number
from ._witness import Witness, find_witness, label_witness

if TYPE_CHECKING:
    import networkx as nx


def is_planar(G: GraphLike) -> bool:
    """Whether a graph is planar, in linear time. `G` is anything that makes a `DynamicGraph`.

    >>> dp.is_planar(nx.grid_2d_graph(30, 30)), dp.is_planar(nx.petersen_graph())
    (True, False)
    """
    return G.is_planar() if isinstance(G, EmbeddedGraph) else number(G).graph.is_planar()


def check_planarity(G: GraphLike, counterexample: bool = False) -> tuple[bool, Any]:
    """`networkx.check_planarity` in linear time, the counterexample too. It needs NetworkX.

    For a planar graph the result is True and a `networkx.PlanarEmbedding`. For any other it is
    False and None, or with `counterexample` a Kuratowski subgraph as a `networkx.Graph`.

    >>> planar, embedding = dp.check_planarity(nx.cycle_graph(4))
    >>> planar, embedding.traverse_face(0, 1)
    (True, [0, 1, 2, 3])
    >>> planar, subgraph = dp.check_planarity(nx.complete_graph(5), counterexample=True)
    >>> planar, subgraph.number_of_edges()
    (False, 10)
    """
    graph = number(G)
    rotations = graph.graph.rotations()
    if rotations is not None:
        return True, _embedding(graph.labels, rotations)
    witness = find_witness(graph) if counterexample else None
    return False, None if witness is None else witness.to_networkx()


def is_outerplanar(G: GraphLike) -> bool:
    """Whether a graph can be drawn without crossings and with every node on the outer face.

    It takes linear time. `planar_layout(G, outer=list(G))` gives such a drawing.

    >>> dp.is_outerplanar(nx.cycle_graph(5)), dp.is_outerplanar(nx.wheel_graph(5))
    (True, False)
    """
    return number(G).graph.is_outerplanar()


def outerplanar_obstruction(G: GraphLike) -> Witness | None:
    """A subdivision of K4 or K2,3 in the graph, or None if it is outerplanar, in linear time.

    >>> dp.outerplanar_obstruction(nx.complete_bipartite_graph(2, 3)).kind
    'K2,3'
    """
    graph = number(G)
    return label_witness(graph.graph.outerplanar_obstruction(), graph.labels)


def _embedding(labels: Sequence[Any], rotations: list[list[int]]) -> nx.PlanarEmbedding[Any]:
    import networkx as nx

    embedding: Any = nx.PlanarEmbedding()
    embedding.add_nodes_from(labels)
    if not hasattr(embedding, "add_half_edge"):
        # Before 3.3, NetworkX has another record of where a rotation starts.
        rings = ([labels[v] for v in reversed(ring)] for ring in rotations)
        embedding.set_data(dict(zip(labels, rings, strict=True)))
    else:
        _fill(embedding, labels, rotations)
    return embedding  # type: ignore[no-any-return]


def _fill(embedding: Any, labels: Sequence[Any], rotations: list[list[int]]) -> None:
    """Writes the half-edges into their dicts, since `set_data` takes several times as long."""
    arriving = list(embedding._pred.values())
    for node, ring, leaving in zip(labels, rotations, embedding._succ.values(), strict=True):
        around = [labels[v] for v in ring]
        before, after = around[-1:] + around, around[1:] + around[:1]
        for v, neighbour, cw, ccw in zip(ring, around, before, after, strict=False):
            leaving[neighbour] = arriving[v][node] = {"cw": cw, "ccw": ccw}
