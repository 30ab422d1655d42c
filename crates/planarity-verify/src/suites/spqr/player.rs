//! Plays the updates of a script on a [`Decomposition`].

use planarity_oracle::trace::Op;
use rustc_hash::FxHashMap;
use spqr_dynamic::{Decomposition, EdgeId, VertexId};

use crate::script::Step;
use crate::shape::edge_list;

#[derive(Default)]
pub(crate) struct TreePlayer {
    pub(crate) trees: Decomposition,
    vertices: FxHashMap<usize, VertexId>,
    /// By their ends, the lesser first. Those of a removed vertex stay, under its stale handle.
    pub(crate) edges: FxHashMap<(VertexId, VertexId), Vec<EdgeId>>,
}

impl TreePlayer {
    /// Questions, and steps that are about embeddings, do nothing.
    pub(crate) fn play(&mut self, step: Step) {
        match step {
            Step::Op(Op::Add(u, v) | Op::Try(u, v)) => {
                let (u, v) = (self.vertex(u), self.vertex(v));
                let edge = self.trees.add_edge(u, v).unwrap();
                self.between(u, v).push(edge);
            }
            Step::Op(Op::Del(u, v)) => {
                let (u, v) = (self.vertex(u), self.vertex(v));
                if let Some(edge) = self.between(u, v).pop() {
                    self.trees.remove_edge(edge).unwrap();
                }
            }
            Step::RemoveVertex(name) => {
                if let Some(vertex) = self.vertices.remove(&name) {
                    self.trees.remove_vertex(vertex).unwrap();
                }
            }
            Step::Reload(_) => self.build_afresh(),
            _ => {}
        }
    }

    pub(crate) fn vertex(&mut self, name: usize) -> VertexId {
        *self.vertices.entry(name).or_insert_with(|| self.trees.add_vertex().unwrap())
    }

    fn between(&mut self, u: VertexId, v: VertexId) -> &mut Vec<EdgeId> {
        self.edges.entry((u.min(v), u.max(v))).or_default()
    }

    fn build_afresh(&mut self) {
        let (vertex_count, edges) = edge_list(&self.trees);
        self.trees = Decomposition::from_edges(vertex_count, &edges).unwrap();
        for vertex in self.vertices.values_mut() {
            *vertex = self.trees.vertex(vertex.index()).unwrap();
        }
        self.edges.clear();
        for edge in self.trees.edges().collect::<Vec<_>>() {
            let (u, v) = self.trees.endpoints(edge).unwrap();
            self.between(u, v).push(edge);
        }
    }
}
