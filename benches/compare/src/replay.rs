//! Runs a trace through the facade.

use dynamic_planarity::{DynamicGraph, EdgeId, Error, VertexId};
use flip_finder::observe::Shortcuts;
use planarity_oracle::trace::Op;
use rustc_hash::FxHashMap;

/// A [`DynamicGraph`] with the tables that take a trace's numbers to its handles.
#[derive(Debug, Default)]
pub struct Replay {
    graph: DynamicGraph,
    vertices: Vec<Option<VertexId>>,
    /// The newest edge between two vertices.
    edges: FxHashMap<(u32, u32), EdgeId>,
    /// For each parallel edge, the one before it.
    older: FxHashMap<EdgeId, EdgeId>,
}

impl Replay {
    /// Carries out one line and answers it.
    ///
    /// # Panics
    ///
    /// If it deletes an edge that is not there.
    pub fn apply(&mut self, op: Op) -> bool {
        self.answer(op).expect("the handles are live and the graph is within its limits")
    }

    /// From now on, sends every search to the top trees and takes no shortcut.
    pub fn force_top_trees(&mut self) {
        let planar = self.graph.planar_subgraph_mut();
        planar.embedding_mut().force_top_trees(true);
        planar.set_shortcuts(Shortcuts::NONE);
    }

    fn answer(&mut self, op: Op) -> Result<bool, Error> {
        match op {
            Op::Add(u, v) => {
                let (a, b) = (self.vertex(u)?, self.vertex(v)?);
                let edge = self.graph.add_edge(a, b)?;
                self.remember(u, v, edge);
            }
            Op::Del(u, v) => {
                let edge = self.edges.remove(&key(u, v)).expect("a deletion finds its edge");
                self.edges.extend(self.older.remove(&edge).map(|older| (key(u, v), older)));
                self.graph.remove_edge(edge)?;
            }
            Op::Try(u, v) => {
                let (a, b) = (self.vertex(u)?, self.vertex(v)?);
                return match self.graph.try_add_edge(a, b) {
                    Err(Error::NotPlanar) => Ok(false),
                    added => added.map(|edge| self.remember(u, v, edge)).and(Ok(true)),
                };
            }
            Op::Can(u, v) => {
                let (a, b) = (self.vertex(u)?, self.vertex(v)?);
                return self.graph.can_add_edge(a, b);
            }
            Op::ComponentPlanar(u) => {
                let vertex = self.vertex(u)?;
                return self.graph.is_component_planar(vertex);
            }
            Op::Planar => {}
        }
        Ok(self.graph.is_planar())
    }

    fn vertex(&mut self, number: usize) -> Result<VertexId, Error> {
        if self.vertices.len() <= number {
            self.vertices.resize(number + 1, None);
        }
        match self.vertices[number] {
            Some(vertex) => Ok(vertex),
            None => Ok(*self.vertices[number].insert(self.graph.add_vertex()?)),
        }
    }

    fn remember(&mut self, u: usize, v: usize, edge: EdgeId) {
        self.older.extend(self.edges.insert(key(u, v), edge).map(|older| (edge, older)));
    }
}

/// The ends of an edge, whichever way round they are named.
pub(crate) fn key(u: usize, v: usize) -> (u32, u32) {
    (u.min(v) as u32, u.max(v) as u32)
}
