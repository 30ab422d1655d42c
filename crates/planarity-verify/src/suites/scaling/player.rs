//! Plays a script on a large graph, with nothing between the calls but finding handles.

use flip_finder::{EdgeId, Embedding, VertexId};
use planarity_general::DynamicGraph;
use planarity_oracle::trace::Op;
use rustc_hash::FxHashMap;

use crate::script::{Edge, Step};
use crate::session::Layer;

pub(crate) struct Player {
    pub(crate) graph: DynamicGraph,
    pub(super) vertices: Vec<VertexId>,
    edges: FxHashMap<Edge, Vec<EdgeId>>,
}

impl Player {
    /// A graph with the script's vertices, on the top trees if the script starts so.
    pub(crate) fn new(script: &[Step]) -> Self {
        let mut embedding = Embedding::new();
        let is_on_top_trees = script.first() == Some(&Step::ForceTopTrees);
        embedding.force_top_trees(is_on_top_trees);
        let mut count = 1;
        for step in script {
            step.renamed(|name| {
                count = count.max(name + 1);
                name
            });
        }
        let vertices = (0..count).map(|_| embedding.add_vertex().unwrap()).collect();
        let mut graph = DynamicGraph::from(embedding);
        if is_on_top_trees {
            graph.drop_shortcuts();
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
