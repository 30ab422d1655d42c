//! Takes a map apart into connected simple graphs.

use rustc_hash::FxHashMap;

use super::PlaneMap;
use crate::NONE;
use crate::components::split;
use crate::layout::Part;
use crate::plane_graph::{PlaneGraph, orbit};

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
                return Part { vertices, graph: PlaneGraph::new(1, 0), outer: NONE };
            }
            (0..).zip(&vertices).for_each(|(number, &vertex)| numbers[vertex] = number);
            let mut unclaimed: FxHashMap<_, usize> = component.edges.into_iter().zip(0..).collect();
            let mut simple = PlaneGraph::new(vertices.len(), unclaimed.len());
            let all_darts = || vertices.iter().flat_map(|&vertex| graph.darts_around(vertex));
            for dart in graph.face(outer).chain(all_darts()) {
                let (u, v) = (numbers[graph.tail(dart)], numbers[graph.head(dart)]);
                if let Some(edge) = unclaimed.remove(&(u.min(v), u.max(v))) {
                    kept[dart] = 2 * edge + usize::from(u > v);
                    kept[dart ^ 1] = kept[dart] ^ 1;
                }
            }
            for dart in all_darts().filter(|&dart| kept[dart] != NONE) {
                simple.attach(kept[dart], numbers[graph.tail(dart)]);
            }
            let outer = orbit(outer, |dart| graph.previous_at_tail(dart))
                .map(|dart| kept[dart])
                .find(|&dart| dart != NONE)
                .expect("the vertex has a neighbour");
            Part { vertices, graph: simple, outer }
        });
        parts.collect()
    }
}
