//! The calls for a changing graph that has blocks and SPQR trees.

use dynamic_planarity::spqr::{Block, Decomposition, EdgeId, Error, NodeKind, VertexId};
use pyo3::prelude::*;
use rustc_hash::FxHashMap;

use super::{Changing, Id, Trees};
use crate::fixed::Fixed;
use crate::value_error;

/// A node of an SPQR tree: its kind, and the edges of its skeleton. A virtual edge has the place of its twin's node.
type Node = (&'static str, Vec<(Id, Id, Option<usize>)>);
/// The vertices, the edges and the tree of a block.
type BlockParts = (Vec<Id>, Vec<(Id, Id)>, Vec<Node>);

pub(super) fn id(vertex: VertexId) -> Id {
    vertex.index() as Id
}

pub(super) fn handle(trees: &Decomposition, vertex: Id) -> PyResult<VertexId> {
    trees.vertex(vertex as usize).ok_or_else(|| value_error("the node is not in the graph"))
}

pub(super) fn ends(trees: &Decomposition, edge: EdgeId) -> (Id, Id) {
    trees.endpoints(edge).map(|(u, v)| (id(u), id(v))).expect("the edge is in the graph")
}

fn parts(trees: &Decomposition, block: Block<'_>) -> BlockParts {
    let places: FxHashMap<_, _> = block.nodes().map(|node| node.index()).zip(0..).collect();
    let nodes = block.nodes().map(|node| {
        let kind = match node.kind() {
            NodeKind::Series => "series",
            NodeKind::Parallel => "parallel",
            NodeKind::Rigid => "rigid",
        };
        let skeleton = node.edges().map(|edge| {
            let (u, v) = edge.endpoints();
            (id(u), id(v), edge.twin().map(|twin| places[&twin.node().index()]))
        });
        (kind, skeleton.collect())
    });
    let edges = block.edges().map(|edge| ends(trees, edge));
    (block.vertices().map(id).collect(), edges.collect(), nodes.collect())
}

#[pymethods]
impl Fixed {
    /// A graph with SPQR trees, and the id of each vertex.
    fn load_trees(&self, py: Python<'_>, is_multigraph: bool) -> PyResult<(Changing, Vec<Id>)> {
        self.run_linear(py, move |graph| {
            let edges = if is_multigraph { graph.edges.to_vec() } else { graph.distinct_edges() };
            let trees = Decomposition::from_edges(graph.vertex_count, &edges)?;
            let vertices = trees.vertices().map(id).collect();
            Ok::<_, Error>((Changing::new(Trees(trees.into())), vertices))
        })
    }
}

impl Changing {
    fn trees(&self) -> &Decomposition {
        let Trees(trees) = &self.graph else { unreachable!("the graph has no trees") };
        trees
    }
}

#[pymethods]
impl Changing {
    fn blocks(&self, py: Python<'_>) -> Vec<BlockParts> {
        py.detach(|| self.trees().blocks().map(|block| parts(self.trees(), block)).collect())
    }

    fn cut_vertices(&self, py: Python<'_>) -> Vec<Id> {
        let is_cut = |&vertex: &VertexId| self.trees().is_cut_vertex(vertex) == Ok(true);
        py.detach(|| self.trees().vertices().filter(is_cut).map(id).collect())
    }

    /// How many independent paths join two vertices, counting up to three.
    fn connectivity(&self, u: Id, v: Id) -> PyResult<usize> {
        let (trees, u, v) = (self.trees(), handle(self.trees(), u)?, handle(self.trees(), v)?);
        let levels = [trees.connected(u, v), trees.biconnected(u, v), trees.triconnected(u, v)];
        levels.into_iter().map(|is_met| is_met.map(usize::from).map_err(value_error)).sum()
    }

    /// One other vertex, or else two, without which no path joins these.
    fn separator(&self, u: Id, v: Id) -> PyResult<Option<Vec<Id>>> {
        let (trees, u, v) = (self.trees(), handle(self.trees(), u)?, handle(self.trees(), v)?);
        if let Some(cut) = trees.cut_vertex_between(u, v).map_err(value_error)? {
            return Ok(Some(vec![id(cut)]));
        }
        let pair = trees.separation_pair_between(u, v).map_err(value_error)?;
        Ok(pair.map(|(s, t)| vec![id(s), id(t)]))
    }
}
