//! A graph that changes, whose edges are known by their ends. It keeps an embedding, or else SPQR trees.
//!
//! Nothing here calls Python code, and its Python owner holds a lock round every call.

mod plane;
mod trees;

use std::collections::BTreeSet;

use dynamic_planarity::spqr::Decomposition;
use dynamic_planarity::{Checkpoint, DynamicGraph};
use pyo3::prelude::*;
use rustc_hash::FxHashMap;

use crate::fixed::Fixed;
use crate::value_error;
use Kind::{Plane, Trees};
use plane::{handle, id};

/// A handle of a vertex or an edge, as a number that Python can hold.
type Id = u64;
/// The ends of an edge, the lesser first.
type Pair = [Id; 2];

#[derive(Clone)]
enum Kind {
    /// It serves Python's `PlanarGraph` too, which blocks no edge.
    Plane(Box<DynamicGraph>),
    Trees(Box<Decomposition>),
}

#[pyclass(module = "dynamic_planarity._native")]
pub(crate) struct Changing {
    graph: Kind,
    /// An edge of `graph` for each pair that has one.
    edges: FxHashMap<Pair, Id>,
    /// All other edges. Only a multigraph has any.
    parallel: BTreeSet<(Pair, Id)>,
    /// The open trials, oldest first, each with the length that `undos` had.
    trials: Vec<(Checkpoint, usize)>,
    /// While a trial is open, each pair whose entry in `edges` has changed, with the entry that it had.
    undos: Vec<(Pair, Option<Id>)>,
}

fn pair(u: Id, v: Id) -> Pair {
    [u.min(v), u.max(v)]
}

impl Kind {
    /// Each edge with its ends.
    fn edges(&self) -> Vec<(Id, (Id, Id))> {
        match self {
            Plane(graph) => graph.edges().map(|it| (id(it), plane::ends(graph, it))).collect(),
            Trees(graph) => {
                graph.edges().map(|it| (it.index() as Id, trees::ends(graph, it))).collect()
            }
        }
    }
}

impl Changing {
    fn new(graph: Kind) -> Self {
        let listed = graph.edges();
        let edges = FxHashMap::with_capacity_and_hasher(listed.len(), <_>::default());
        let mut new = Self { graph, edges, parallel: [].into(), trials: vec![], undos: vec![] };
        listed.into_iter().for_each(|(edge, (u, v))| new.record(pair(u, v), edge));
        new
    }

    fn record(&mut self, ends: Pair, edge: Id) {
        self.undos.extend((!self.trials.is_empty()).then_some((ends, None)));
        self.parallel.extend(self.edges.insert(ends, edge).map(|earlier| (ends, earlier)));
    }

    /// Takes one of the edges between these ends out of the tables.
    fn forget(&mut self, ends: Pair) -> Option<Id> {
        if let Some(&entry) = self.parallel.range((ends, 0)..=(ends, Id::MAX)).next() {
            return self.parallel.take(&entry).map(|(_, edge)| edge);
        }
        let edge = self.edges.remove(&ends);
        self.undos.extend((!self.trials.is_empty()).then_some((ends, edge)));
        edge
    }
}

#[pymethods]
impl Changing {
    fn copy(&self, py: Python<'_>) -> Self {
        py.detach(|| {
            let (edges, parallel) = (self.edges.clone(), self.parallel.clone());
            Self { graph: self.graph.clone(), edges, parallel, trials: vec![], undos: vec![] }
        })
    }

    fn add_vertex(&mut self) -> PyResult<Id> {
        match &mut self.graph {
            Plane(graph) => graph.add_vertex().map(id).map_err(value_error),
            Trees(graph) => graph.add_vertex().map(trees::id).map_err(value_error),
        }
    }

    fn remove_vertex(&mut self, vertex: Id) -> PyResult<()> {
        for neighbour in self.neighbours(vertex)? {
            self.forget(pair(vertex, neighbour));
        }
        match &mut self.graph {
            Plane(graph) => graph.remove_vertex(handle(vertex)).map_err(value_error),
            Trees(graph) => graph.remove_vertex(trees::handle(graph, vertex)?).map_err(value_error),
        }
    }

    /// Adds an edge if there is none between these vertices, or if it `may_repeat` one.
    fn add_edge(&mut self, u: Id, v: Id, may_repeat: bool) -> PyResult<()> {
        let edge = match &mut self.graph {
            _ if !may_repeat && self.edges.contains_key(&pair(u, v)) => return Ok(()),
            Plane(graph) => id(graph.add_edge(handle(u), handle(v)).map_err(value_error)?),
            Trees(graph) => {
                let (u, v) = (trees::handle(graph, u)?, trees::handle(graph, v)?);
                graph.add_edge(u, v).map_err(value_error)?.index() as Id
            }
        };
        self.record(pair(u, v), edge);
        Ok(())
    }

    /// Whether there was such an edge.
    fn remove_edge(&mut self, u: Id, v: Id) -> PyResult<bool> {
        let Some(edge) = self.forget(pair(u, v)) else { return Ok(false) };
        match &mut self.graph {
            Plane(graph) => graph.remove_edge(handle(edge)).map_err(value_error)?,
            Trees(graph) => {
                let edge =
                    graph.edge(edge as usize).expect("the tables hold only edges of the graph");
                graph.remove_edge(edge).map_err(value_error)?;
            }
        }
        Ok(true)
    }

    fn has_edge(&self, u: Id, v: Id) -> bool {
        self.edges.contains_key(&pair(u, v))
    }

    fn edge_count(&self) -> usize {
        self.edges.len() + self.parallel.len()
    }

    /// The far end of each edge at a vertex, which for a loop comes twice.
    fn neighbours(&self, vertex: Id) -> PyResult<Vec<Id>> {
        let far_end = |(u, v)| if u == vertex { v } else { u };
        Ok(match &self.graph {
            Plane(graph) => {
                let edges = graph.edges_at(handle(vertex)).map_err(value_error)?;
                edges.map(|edge| far_end(plane::ends(graph, edge))).collect()
            }
            Trees(graph) => {
                let edges = graph.edges_at(trees::handle(graph, vertex)?).map_err(value_error)?;
                edges.map(|edge| far_end(trees::ends(graph, edge))).collect()
            }
        })
    }

    /// A copy in which the vertices are numbered in the order given.
    fn to_fixed(&self, py: Python<'_>, vertices: Vec<Id>) -> PyResult<Fixed> {
        py.detach(|| {
            let numbers: FxHashMap<_, _> = vertices.iter().zip(0..).collect();
            let number = |vertex| numbers.get(&vertex).copied();
            let edges = self.graph.edges().into_iter().map(|(_, (u, v))| number(u).zip(number(v)));
            let edges: Option<_> = edges.collect();
            Fixed::new(vertices.len(), edges.ok_or_else(|| value_error("a node has no label"))?)
        })
    }
}
