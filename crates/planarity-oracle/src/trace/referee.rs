//! Answers each operation afresh with the static test.

use super::Op;
use crate::graphs::Graph;
use crate::{components, is_planar};

/// An [`Op::Del`] named two vertices with no edge between them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no edge between {0} and {1}")]
#[non_exhaustive]
pub struct MissingEdge(pub usize, pub usize);

/// A plain multigraph that knows the right answer to every [`Op`].
///
/// Vertices are indices: time and memory grow with the greatest one mentioned.
#[derive(Clone, Debug, Default)]
pub struct Referee {
    graph: Graph,
}

impl Referee {
    /// A referee with an empty graph.
    pub fn new() -> Self {
        Self::default()
    }

    /// The graph as it stands, in O(1) time. A deletion reorders the edges.
    pub fn graph(&self) -> &Graph {
        &self.graph
    }

    /// Carries out `op` and answers it, in O(n + m log n) time.
    ///
    /// # Errors
    ///
    /// If `op` deletes an edge that is not there. The graph is then as it was.
    pub fn apply(&mut self, op: Op) -> Result<bool, MissingEdge> {
        match op {
            Op::Add(u, v) => self.add_edge(u, v),
            Op::Del(u, v) => self.remove_edge(u, v)?,
            Op::Try(u, v) | Op::Can(u, v) => {
                self.add_edge(u, v);
                let fits = self.is_component_planar(u);
                if !fits || matches!(op, Op::Can(..)) {
                    self.graph.edges.pop();
                }
                return Ok(fits);
            }
            Op::Planar => {}
            Op::ComponentPlanar(u) => {
                self.mention(u);
                return Ok(self.is_component_planar(u));
            }
        }
        Ok(is_planar(self.graph.vertex_count, &self.graph.edges))
    }

    fn mention(&mut self, vertex: usize) {
        self.graph.vertex_count = self.graph.vertex_count.max(vertex + 1);
    }

    fn add_edge(&mut self, u: usize, v: usize) {
        self.mention(u.max(v));
        self.graph.edges.push((u, v));
    }

    fn remove_edge(&mut self, u: usize, v: usize) -> Result<(), MissingEdge> {
        let index = self.graph.edges.iter().rposition(|&edge| edge == (u, v) || edge == (v, u));
        self.graph.edges.swap_remove(index.ok_or(MissingEdge(u, v))?);
        Ok(())
    }

    fn is_component_planar(&self, vertex: usize) -> bool {
        let mut edges = self.graph.edges.clone();
        let components = components(self.graph.vertex_count, edges.iter().copied());
        edges.retain(|&(u, _)| components[u] == components[vertex]);
        is_planar(self.graph.vertex_count, &edges)
    }
}
