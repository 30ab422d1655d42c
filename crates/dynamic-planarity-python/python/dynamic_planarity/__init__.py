"""Planarity for graphs that change and graphs that do not, with NetworkX's words.

>>> import dynamic_planarity as dp
>>> graph = dp.DynamicGraph((house, well) for house in "abc" for well in "xyz")
>>> graph.is_planar(), graph.witness().kind
(False, 'K3,3')
>>> graph.remove_edge("a", "x")
>>> graph.is_planar()
True
"""

from . import _native
from ._clusters import Clustering, dbht
from ._crossings import Crossing, CurvedLayout, Planarization, planarize
from ._decomposition import Block, Decomposition, Skeleton
from ._drawing import planar_layout, to_svg
from ._edge_list import EdgeList
from ._files import read_graph, read_graphs, read_table, read_trace
from ._graphs import DynamicGraph, PlanarGraph
from ._planarity import check_planarity, is_outerplanar, is_planar, outerplanar_obstruction
from ._pmfg import pmfg
from ._subgraph import Subgraph, planar_subgraph
from ._witness import NotPlanarError, Witness

__version__: str = _native.VERSION
__all__ = [
    "Block",
    "Clustering",
    "Crossing",
    "CurvedLayout",
    "Decomposition",
    "DynamicGraph",
    "EdgeList",
    "NotPlanarError",
    "PlanarGraph",
    "Planarization",
    "Skeleton",
    "Subgraph",
    "Witness",
    "check_planarity",
    "dbht",
    "is_outerplanar",
    "is_planar",
    "outerplanar_obstruction",
    "planar_layout",
    "planar_subgraph",
    "planarize",
    "pmfg",
    "read_graph",
    "read_graphs",
    "read_table",
    "read_trace",
    "to_svg",
]

# Pickles name a class or function by its module, so they must not see the private ones.
for _name in __all__:
    globals()[_name].__module__ = __name__
del _name
