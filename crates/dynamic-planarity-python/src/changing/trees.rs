//! A changing graph with its blocks and their SPQR trees.

use dynamic_planarity::spqr::{Block, Decomposition, Error, NodeKind, VertexId};
use pyo3::prelude::*;
use rustc_hash::FxHashMap;

use super::Changing;
use super::multigraph::{Id, Multigraph};
use crate::fixed::Fixed;
use crate::value_error;

/// Its kind, and the edges of its skeleton. A virtual one has the place of its twin's node.
type Node = (&'static str, Vec<(Id, Id, Option<usize>)>);
/// Its vertices, its edges and its tree.
type BlockParts = (Vec<Id>, Vec<(Id, Id)>, Vec<Node>);

fn id(vertex: VertexId) -> Id {
    vertex.index() as Id
}

fn ends((u, v): (VertexId, VertexId)) -> (Id, Id) {
    (id(u), id(v))
}

fn handle(trees: &Decomposition, vertex: Id) -> PyResult<VertexId> {
    trees.vertex(vertex as usize).ok_or_else(|| value_error("the node is not in the graph"))
}

impl Multigraph for Decomposition {
    fn boxed_clone(&self) -> Box<dyn Multigraph> {
        Box::new(self.clone())
    }

    fn add_vertex(&mut self) -> PyResult<Id> {
        self.add_vertex().map(id).map_err(value_error)
    }

    fn remove_vertex(&mut self, vertex: Id) -> PyResult<()> {
        self.remove_vertex(handle(self, vertex)?).map_err(value_error)
    }

    fn add_edge(&mut self, u: Id, v: Id) -> PyResult<Id> {
        let edge = self.add_edge(handle(self, u)?, handle(self, v)?).map_err(value_error)?;
        Ok(edge.index() as Id)
    }

    fn remove_edge(&mut self, edge: Id) -> PyResult<()> {
        let edge = self.edge(edge as usize).ok_or_else(|| value_error("there is no such edge"))?;
        self.remove_edge(edge).map_err(value_error)
    }

    fn neighbours(&self, vertex: Id) -> PyResult<Vec<Id>> {
        let edges = self.edges_at(handle(self, vertex)?).map_err(value_error)?;
        let far_end = |(u, v)| if u == vertex { v } else { u };
        Ok(edges.flat_map(|edge| self.endpoints(edge)).map(ends).map(far_end).collect())
    }

    fn edges(&self) -> Vec<(Id, (Id, Id))> {
        let with_ends = |edge| self.endpoints(edge).map(|pair| (edge.index() as Id, ends(pair)));
        self.edges().flat_map(with_ends).collect()
    }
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
            let (u, v) = ends(edge.endpoints());
            (u, v, edge.twin().map(|twin| places[&twin.node().index()]))
        });
        (kind, skeleton.collect())
    });
    let edges = block.edges().flat_map(|edge| trees.endpoints(edge)).map(ends);
    (block.vertices().map(id).collect(), edges.collect(), nodes.collect())
}

/// Makes and reads a [`Changing`] that has SPQR trees.
#[pyclass(frozen, module = "dynamic_planarity._native")]
pub(crate) struct TreeView(Py<Changing>);

impl TreeView {
    fn ask<T>(
        &self,
        py: Python<'_>,
        [u, v]: [Id; 2],
        ask: impl FnOnce(&Decomposition, VertexId, VertexId) -> Result<T, Error>,
    ) -> PyResult<T> {
        let changing = self.0.try_borrow(py)?;
        let trees = changing.graph()?;
        ask(trees, handle(trees, u)?, handle(trees, v)?).map_err(value_error)
    }

    /// Reads the whole graph, without the GIL.
    fn read<T: Send>(
        &self,
        py: Python<'_>,
        read: impl FnOnce(&Decomposition) -> T + Send,
    ) -> PyResult<T> {
        let changing = self.0.try_borrow(py)?;
        let trees = changing.graph()?;
        Ok(py.detach(|| read(trees)))
    }
}

#[pymethods]
impl TreeView {
    #[new]
    fn new(graph: Py<Changing>) -> Self {
        Self(graph)
    }

    /// The graph, and the id of each vertex.
    #[staticmethod]
    fn load(py: Python<'_>, graph: &Fixed, is_multigraph: bool) -> PyResult<(Changing, Vec<Id>)> {
        graph.run_linear(py, move |graph| {
            let edges = if is_multigraph { graph.edges.to_vec() } else { graph.distinct_edges() };
            let trees = Decomposition::from_edges(graph.vertex_count, &edges);
            let trees = trees.map_err(value_error)?;
            let vertices = trees.vertices().map(id).collect();
            Ok((Changing::new(trees), vertices))
        })
    }

    fn blocks(&self, py: Python<'_>) -> PyResult<Vec<BlockParts>> {
        self.read(py, |trees| trees.blocks().map(|block| parts(trees, block)).collect())
    }

    fn cut_vertices(&self, py: Python<'_>) -> PyResult<Vec<Id>> {
        self.read(py, |trees| {
            let is_cut = |&vertex: &VertexId| trees.is_cut_vertex(vertex) == Ok(true);
            trees.vertices().filter(is_cut).map(id).collect()
        })
    }

    /// How many independent paths join two vertices, counting up to three.
    fn connectivity(&self, py: Python<'_>, u: Id, v: Id) -> PyResult<usize> {
        self.ask(py, [u, v], |trees, u, v| {
            let levels =
                [trees.connected(u, v)?, trees.biconnected(u, v)?, trees.triconnected(u, v)?];
            Ok(levels.into_iter().filter(|&is_met| is_met).count())
        })
    }

    /// One other vertex, or else two, without which no path joins these.
    fn separator(&self, py: Python<'_>, u: Id, v: Id) -> PyResult<Option<Vec<Id>>> {
        self.ask(py, [u, v], |trees, u, v| {
            Ok(match trees.cut_vertex_between(u, v)? {
                Some(cut) => Some(vec![id(cut)]),
                None => trees.separation_pair_between(u, v)?.map(|(s, t)| vec![id(s), id(t)]),
            })
        })
    }
}
