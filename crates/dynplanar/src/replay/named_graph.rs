//! A graph whose vertices are words, and whose edges are named by their ends.

use dynamic_planarity::formats::Operation;
use dynamic_planarity::{DynamicGraph, EdgeId, Error, VertexId};
use rustc_hash::FxHashMap;

#[derive(Debug, Default)]
pub(super) struct NamedGraph {
    graph: DynamicGraph,
    /// Words of up to seven bytes, packed with their length so that a look-up follows no pointer.
    short_names: FxHashMap<u64, VertexId>,
    long_names: FxHashMap<Box<str>, VertexId>,
    /// The newest edge between two vertices, the lesser first.
    newest: FxHashMap<[VertexId; 2], EdgeId>,
    /// For an edge that was parallel to others when it came, the newest of those.
    older: FxHashMap<EdgeId, EdgeId>,
}

impl NamedGraph {
    /// Carries out an operation and answers it.
    pub(super) fn apply(
        &mut self,
        operation: Operation<'_>,
    ) -> Result<bool, Box<dyn std::error::Error>> {
        Ok(match operation {
            Operation::Add(u, v) => {
                let (u, v) = (self.vertex(u)?, self.vertex(v)?);
                let edge = self.graph.add_edge(u, v)?;
                self.remember(edge, u, v);
                self.graph.is_planar()
            }
            Operation::Delete(from, to) => {
                let (u, v) = (self.vertex(from)?, self.vertex(to)?);
                let missing = || format!("there is no edge between {from:?} and {to:?} to delete");
                let edge = self.forget(u, v).ok_or_else(missing)?;
                self.graph.remove_edge(edge)?;
                self.graph.is_planar()
            }
            Operation::Try(u, v) => {
                let (u, v) = (self.vertex(u)?, self.vertex(v)?);
                match self.graph.try_add_edge(u, v) {
                    Err(Error::NotPlanar) => return Ok(false),
                    added => self.remember(added?, u, v),
                }
                true
            }
            Operation::Can(u, v) => {
                let (u, v) = (self.vertex(u)?, self.vertex(v)?);
                self.graph.can_add_edge(u, v)?
            }
            Operation::Planar => self.graph.is_planar(),
            Operation::ComponentPlanar(u) => {
                let u = self.vertex(u)?;
                self.graph.is_component_planar(u)?
            }
        })
    }

    pub(super) fn graph(&self) -> &DynamicGraph {
        &self.graph
    }

    /// The vertex with this name, if it has been mentioned.
    pub(super) fn find(&self, name: &str) -> Option<VertexId> {
        let found = pack(name).map(|key| self.short_names.get(&key));
        found.unwrap_or_else(|| self.long_names.get(name)).copied()
    }

    /// The vertex with this name, which exists from its first mention.
    fn vertex(&mut self, name: &str) -> Result<VertexId, Error> {
        if let Some(vertex) = self.find(name) {
            return Ok(vertex);
        }
        let vertex = self.graph.add_vertex()?;
        match pack(name) {
            Some(key) => self.short_names.insert(key, vertex),
            None => self.long_names.insert(name.into(), vertex),
        };
        Ok(vertex)
    }

    /// Remembers an edge that has just been added between these vertices.
    fn remember(&mut self, edge: EdgeId, u: VertexId, v: VertexId) {
        if let Some(older) = self.newest.insert([u.min(v), u.max(v)], edge) {
            self.older.insert(edge, older);
        }
    }

    /// Forgets one edge between these vertices, and returns it.
    fn forget(&mut self, u: VertexId, v: VertexId) -> Option<EdgeId> {
        let ends = [u.min(v), u.max(v)];
        let edge = self.newest.remove(&ends)?;
        if let Some(older) = self.older.remove(&edge) {
            self.newest.insert(ends, older);
        }
        Some(edge)
    }
}

fn pack(name: &str) -> Option<u64> {
    (name.len() < 8)
        .then(|| name.bytes().fold(name.len() as u64, |key, byte| key << 8 | u64::from(byte)))
}
