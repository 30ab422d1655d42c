//! Takes a map apart into connected simple graphs.

use planarity_static::HalfEdgeGraph;
use rustc_hash::FxHashMap;

use super::PlaneMap;
use crate::components::split;
use crate::layout::Part;
use crate::{NONE, orbit};

impl PlaneMap {
    /// The components without their loops, and with one edge of each bundle: one on the outer face, if there is one.
    pub(crate) fn simple_parts(&self) -> Vec<Part> {
        let graph = &self.graph;
        let mut numbers = vec![NONE; graph.vertex_count()];
        // What each dart that is kept becomes.
        let mut kept = vec![NONE; graph.dart_count()];
        let components = split(graph.vertex_count(), &graph.edges().collect::<Vec<_>>());
        let parts = components.into_iter().zip(&self.outer).map(|(component, &outer)| {
            let vertices = component.vertices;
            if component.edges.is_empty() {
                return Part { vertices, graph: HalfEdgeGraph::new(1, 0), outer: NONE };
            }
            let outer = outer.expect("it has an edge");
            (0..).zip(&vertices).for_each(|(number, &vertex)| numbers[vertex] = number);
            let mut unclaimed: FxHashMap<_, usize> = component.edges.into_iter().zip(0..).collect();
            let mut simple = HalfEdgeGraph::new(vertices.len(), unclaimed.len());
            let all_darts = || vertices.iter().flat_map(|&vertex| graph.rotation(vertex));
            for dart in graph.face(outer).chain(all_darts()) {
                let (u, v) = (numbers[graph.source(dart)], numbers[graph.target(dart)]);
                if let Some(edge) = unclaimed.remove(&(u.min(v), u.max(v))) {
                    kept[dart] = 2 * edge + usize::from(u > v);
                    kept[dart ^ 1] = kept[dart] ^ 1;
                }
            }
            for dart in all_darts().filter(|&dart| kept[dart] != NONE) {
                simple.attach(kept[dart], numbers[graph.source(dart)]);
            }
            let outer = orbit(outer, |dart| graph.previous_around_vertex(dart))
                .map(|dart| kept[dart])
                .find(|&dart| dart != NONE)
                .expect("the vertex has a neighbour");
            Part { vertices, graph: simple, outer }
        });
        parts.collect()
    }
}
