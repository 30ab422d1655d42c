//! Plays a script on a large graph, with nothing between the calls but finding handles.

use flip_finder::{EdgeId, Embedding, VertexId, observe};
use planarity_general::DynamicGraph;
use planarity_oracle::is_planar;
use planarity_oracle::trace::Op;
use rustc_hash::FxHashMap;
use tree_cotree_embedding::Shortcuts;

use crate::Path;
use crate::script::{Edge, Step, vertex_count};

pub(crate) struct Player {
    pub(crate) graph: DynamicGraph,
    pub(super) vertices: Vec<VertexId>,
    edges: FxHashMap<Edge, Vec<EdgeId>>,
}

/// The path that a script takes from its start, unless it leaves the choice to the graph.
pub(super) fn path_of(script: &[Step]) -> Option<Path> {
    if let Some(&Step::Take(path)) = script.first() { Some(path) } else { None }
}

impl Player {
    /// A graph with the script's vertices, on its path.
    pub(crate) fn new(script: &[Step]) -> Self {
        let mut embedding = Embedding::new();
        let path = path_of(script).inspect(|path| path.set(&mut embedding));
        if path == Some(Path::Paper) {
            // Straightening belongs to the embedding. Without it, queries between poles spend all the leaps
            // that updates save. That is within the bound, but at these sizes it looks like faster growth.
            embedding.set_shortcuts(Shortcuts { detours: true, ..Shortcuts::NONE });
        }
        let vertices = (0..vertex_count(script)).map(|_| embedding.add_vertex().unwrap()).collect();
        let mut graph = DynamicGraph::from(embedding);
        path.inspect(|path| graph.set_most_listed(path.most_listed()));
        if path.is_some_and(|path| !path.has_shortcuts()) {
            graph.planar_subgraph_mut().set_shortcuts(observe::Shortcuts::NONE);
        }
        Self { graph, vertices, edges: FxHashMap::default() }
    }

    /// Makes one call, and gives its answer if it is a question.
    pub(crate) fn play(&mut self, step: Step) -> Option<bool> {
        let (Step::Op(op), Self { graph, vertices, edges }) = (step, self) else { return None };
        let mut record =
            |u: usize, v, edge| edges.entry((u.min(v), u.max(v))).or_default().extend(edge);
        match op {
            Op::Add(u, v) => record(u, v, graph.add_edge(vertices[u], vertices[v])),
            Op::Try(u, v) => record(u, v, graph.try_add_edge(vertices[u], vertices[v])),
            Op::Del(u, v) => {
                graph.remove_edge(edges.get_mut(&(u.min(v), u.max(v)))?.pop()?).unwrap()
            }
            Op::Can(u, v) => return Some(graph.can_add_edge(vertices[u], vertices[v]).unwrap()),
            Op::Planar => return Some(graph.is_planar()),
            Op::ComponentPlanar(u) => return Some(graph.is_component_planar(vertices[u]).unwrap()),
        }
        None
    }

    /// Asks the graph and the oracle whether it is planar.
    pub(super) fn check_verdict(&self) {
        let present = self.edges.iter().filter(|(_, copies)| !copies.is_empty());
        let edges: Vec<Edge> = present.map(|(&ends, _)| ends).collect();
        assert_eq!(
            self.graph.is_planar(),
            is_planar(self.vertices.len(), &edges),
            "the final verdict"
        );
    }
}
