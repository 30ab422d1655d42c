//! Plays a script on a large graph, with nothing between the calls but finding handles.

use flip_finder::{EdgeId, Embedding, VertexId, observe};
use planarity_general::DynamicGraph;
use planarity_oracle::trace::Op;
use rustc_hash::FxHashMap;
use tree_cotree_embedding::Shortcuts;

use crate::Path;
use crate::script::{Edge, Step};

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
        let mut count = 1;
        for step in script {
            step.renamed(|name| {
                count = count.max(name + 1);
                name
            });
        }
        let vertices = (0..count).map(|_| embedding.add_vertex().unwrap()).collect();
        let mut graph = DynamicGraph::from(embedding);
        if path.is_some_and(|path| !path.has_shortcuts()) {
            graph.planar_subgraph_mut().set_shortcuts(observe::Shortcuts::NONE);
        }
        Self { graph, vertices, edges: FxHashMap::default() }
    }

    /// Makes one call, and gives its answer if it is a question.
    pub(crate) fn play(&mut self, step: Step) -> Option<bool> {
        let (Step::Op(op), Self { graph, vertices, edges }) = (step, self) else { return None };
        match op {
            Op::Add(u, v) | Op::Try(u, v) => {
                let add = if op == Op::Add(u, v) {
                    DynamicGraph::add_edge
                } else {
                    DynamicGraph::try_add_edge
                };
                let edge = add(graph, vertices[u], vertices[v]);
                edges.entry((u.min(v), u.max(v))).or_default().extend(edge);
                None
            }
            Op::Del(u, v) => {
                graph.remove_edge(edges.get_mut(&(u.min(v), u.max(v)))?.pop()?).unwrap();
                None
            }
            Op::Can(u, v) => Some(graph.can_add_edge(vertices[u], vertices[v]).unwrap()),
            Op::Planar => Some(graph.is_planar()),
            Op::ComponentPlanar(u) => Some(graph.is_component_planar(vertices[u]).unwrap()),
        }
    }

    /// The edges that the graph should have.
    pub(super) fn edges(&self) -> Vec<Edge> {
        self.edges.iter().flat_map(|(&ends, copies)| copies.iter().map(move |_| ends)).collect()
    }
}
