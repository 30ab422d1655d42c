//! Adds edges to a map until no more fit.

use planarity_static::HalfEdgeGraph;

use super::PlaneMap;
use crate::NONE;
use crate::layout::Part;
use crate::triangulation::fill_faces;

/// What [`PlaneMap::triangulation`] gives.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Triangulation {
    /// The new edges. None is a loop, or joins vertices that are joined already.
    pub added: Vec<(usize, usize)>,
    /// The corners of each face, anticlockwise as seen from that face: 2n − 4 triangles for n ≥ 3 vertices, and none
    /// for fewer.
    pub triangles: Vec<[usize; 3]>,
}

impl PlaneMap {
    /// Joins the components and cuts every face, the outer one too, into triangles, in expected O(n log n) time.
    ///
    /// Loops play no part, and parallel edges count as one. So n ≥ 3 vertices end with 3n − 6 pairs joined, which is
    /// the most that a planar graph can have.
    ///
    /// # Examples
    ///
    /// ```
    /// let path = planar_drawing::PlaneMap::new(5, &[(0, 1), (1, 2), (2, 3)])?;
    /// let triangulation = path.triangulation();
    /// assert_eq!((triangulation.added.len(), triangulation.triangles.len()), (6, 6));
    /// # Ok::<(), planar_drawing::Error>(())
    /// ```
    pub fn triangulation(&self) -> Triangulation {
        let parts = self.simple_parts();
        let edge_count = parts.iter().map(|part| part.graph.dart_count() / 2).sum();
        let mut whole = HalfEdgeGraph::new(self.vertex_count(), edge_count);
        // A vertex of the last part, with a dart that leaves it and has the outer face on its left.
        let (mut last, mut offset) = (None, 0);
        for Part { vertices, graph, outer } in parts {
            for (number, &vertex) in vertices.iter().enumerate() {
                graph.rotation(number).for_each(|dart| whole.attach(offset + dart, vertex));
            }
            let mut corner = match outer {
                NONE => (vertices[0], NONE),
                _ => (vertices[graph.source(outer)], offset + outer),
            };
            if let Some(last) = last {
                let link = whole.add_edge();
                for (dart, (vertex, previous)) in [(link, last), (link ^ 1, corner)] {
                    match previous {
                        NONE => whole.attach(dart, vertex),
                        _ => whole.attach_after(dart, previous),
                    }
                }
                corner.1 = link ^ 1;
            }
            (last, offset) = (Some(corner), offset + graph.dart_count());
        }

        let mut triangles = Vec::new();
        if whole.vertex_count() >= 3 {
            fill_faces(&mut whole, None);
            let corners = |dart| [whole.source(dart), whole.target(dart), whole.apex(dart)];
            triangles = whole.faces().into_iter().map(corners).collect();
        }
        Triangulation { added: whole.edges().skip(edge_count).collect(), triangles }
    }
}
