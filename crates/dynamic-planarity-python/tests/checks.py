"""Checkers that lean on NetworkX alone."""

import itertools
from fractions import Fraction

import networkx as nx


def edge_set(edges):
    return {frozenset(edge[:2]) for edge in edges}


def contents(graph):
    return list(graph.nodes), edge_set(graph.edges)


def check_witness(witness, edges):
    assert edge_set(witness.edges) <= edge_set(edges)
    inner = [node for path in witness.paths for node in path[1:-1]]
    assert len({*inner, *witness.branch_nodes}) == len(inner) + len(witness.branch_nodes)
    branches = witness.branch_nodes
    if witness.kind == "K5":
        pairs, count = itertools.combinations(branches, 2), 10
    else:
        pairs, count = itertools.product(branches[:3], branches[3:]), 9
    assert edge_set((path[0], path[-1]) for path in witness.paths) == edge_set(pairs)
    assert len(witness.paths) == count


def check_no_crossing(positions, edges):
    exact = {node: tuple(map(Fraction, point)) for node, point in positions.items()}
    assert len(set(exact.values())) == len(exact)

    def turn(*nodes):
        (ax, ay), (bx, by), (cx, cy) = (exact[node] for node in nodes)
        return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)

    for (a, b), (c, d) in itertools.combinations(edges, 2):
        assert turn(a, b, c) * turn(a, b, d) >= 0 or turn(c, d, a) * turn(c, d, b) >= 0


def component_is_planar(graph, node):
    return nx.is_planar(graph.subgraph(nx.node_connected_component(graph, node)))
