//! A graph that changes, whose edges are known by their ends.
//!
//! Nothing here calls Python code, and its Python owner holds a lock round every call.

mod multigraph;
mod plane;
mod trees;
mod trials;

use std::any::Any;
use std::collections::BTreeSet;

use dynamic_planarity::DynamicGraph;
use pyo3::exceptions::PyTypeError;
use pyo3::prelude::*;
use rustc_hash::FxHashMap;

use crate::fixed::Fixed;
use crate::value_error;
use multigraph::{Id, Multigraph};
pub(crate) use plane::PlaneView;
pub(crate) use trees::TreeView;

#[pyclass(module = "dynamic_planarity._native")]
pub(crate) struct Changing {
    graph: Box<dyn Multigraph>,
    /// An edge of `graph` for each pair that has one, by the [`key`] of its ends.
    edges: FxHashMap<[Id; 2], Id>,
    /// All other edges, with the keys of their ends. Only a multigraph has any.
    parallel: BTreeSet<([Id; 2], Id)>,
    trials: trials::Trials,
}

fn key(u: Id, v: Id) -> [Id; 2] {
    [u.min(v), u.max(v)]
}

impl Changing {
    fn new(graph: impl Multigraph) -> Self {
        let listed = graph.edges();
        let edges = FxHashMap::with_capacity_and_hasher(listed.len(), <_>::default());
        let mut changing = Self {
            graph: Box::new(graph),
            edges,
            parallel: BTreeSet::new(),
            trials: <_>::default(),
        };
        listed.into_iter().for_each(|(edge, (u, v))| changing.record(key(u, v), edge));
        changing
    }

    fn record(&mut self, ends: [Id; 2], edge: Id) {
        self.trials.note(ends, edge);
        self.parallel.extend(self.edges.insert(ends, edge).map(|earlier| (ends, earlier)));
    }

    /// Takes one of the edges between these ends out of the tables.
    fn forget(&mut self, ends: [Id; 2]) -> Option<Id> {
        match self.parallel.range((ends, 0)..=(ends, Id::MAX)).next().copied() {
            Some(entry) => self.parallel.take(&entry).map(|(_, edge)| edge),
            None => self.edges.remove(&ends).inspect(|&edge| self.trials.note(ends, edge)),
        }
    }

    fn graph<G: Multigraph>(&self) -> PyResult<&G> {
        (&*self.graph as &dyn Any).downcast_ref().ok_or_else(other_kind)
    }

    fn graph_mut<G: Multigraph>(&mut self) -> PyResult<&mut G> {
        (&mut *self.graph as &mut dyn Any).downcast_mut().ok_or_else(other_kind)
    }
}

fn other_kind() -> PyErr {
    PyTypeError::new_err("this kind of graph has no such method")
}

#[pymethods]
impl Changing {
    fn copy(&self, py: Python<'_>) -> Self {
        py.detach(|| Self {
            graph: self.graph.boxed_clone(),
            edges: self.edges.clone(),
            parallel: self.parallel.clone(),
            trials: <_>::default(),
        })
    }

    fn add_vertex(&mut self) -> PyResult<Id> {
        self.graph.add_vertex()
    }

    fn remove_vertex(&mut self, vertex: Id) -> PyResult<()> {
        for neighbour in self.graph.neighbours(vertex)? {
            self.forget(key(vertex, neighbour));
        }
        self.graph.remove_vertex(vertex)
    }

    fn add_edge(&mut self, u: Id, v: Id) -> PyResult<()> {
        if self.has_edge(u, v) { Ok(()) } else { self.add_parallel_edge(u, v) }
    }

    /// Adds an edge even if there is one between these vertices.
    fn add_parallel_edge(&mut self, u: Id, v: Id) -> PyResult<()> {
        self.graph.add_edge(u, v).map(|edge| self.record(key(u, v), edge))
    }

    /// Whether there was such an edge.
    fn remove_edge(&mut self, u: Id, v: Id) -> PyResult<bool> {
        let Some(edge) = self.forget(key(u, v)) else { return Ok(false) };
        self.graph.remove_edge(edge).map(|()| true)
    }

    fn has_edge(&self, u: Id, v: Id) -> bool {
        self.edges.contains_key(&key(u, v))
    }

    fn edge_count(&self) -> usize {
        self.edges.len() + self.parallel.len()
    }

    /// The far end of each edge at a vertex, which for a loop comes twice.
    fn neighbours(&self, vertex: Id) -> PyResult<Vec<Id>> {
        self.graph.neighbours(vertex)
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

    fn has_vertex(&self, vertex: Id) -> PyResult<bool> {
        Ok(self.graph::<DynamicGraph>()?.contains_vertex(plane::handle(vertex)))
    }

    fn open_trial(&mut self) -> PyResult<()> {
        trials::open(self)
    }

    /// Ends the last trial.
    fn close_trial(&mut self, undoes: bool) -> PyResult<()> {
        trials::close(self, undoes)
    }

    // The three calls of a loop that keeps a graph planar. They are spared the detour of a view.

    fn is_planar(&self) -> PyResult<bool> {
        self.graph().map(DynamicGraph::is_planar)
    }

    fn can_add_edge(&mut self, u: Id, v: Id) -> PyResult<bool> {
        plane::can_add_edge(self.graph_mut()?, u, v)
    }

    fn try_add_edge(&mut self, u: Id, v: Id) -> PyResult<bool> {
        if self.has_edge(u, v) {
            return self.can_add_edge(u, u);
        }
        let added = plane::try_add_edge(self.graph_mut()?, u, v)?;
        added.inspect(|&edge| self.record(key(u, v), edge));
        Ok(added.is_some())
    }

    /// `try_add_edge` for each two of these ends in turn.
    fn try_add_edges(&mut self, py: Python<'_>, ends: Vec<Id>) -> PyResult<Vec<bool>> {
        py.detach(|| ends.as_chunks().0.iter().map(|&[u, v]| self.try_add_edge(u, v)).collect())
    }
}
