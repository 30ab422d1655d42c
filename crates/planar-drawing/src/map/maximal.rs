//! Adds edges to a map until no more fit.

use super::PlaneMap;
use crate::triangulation::triangulate;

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
        let (mut whole, outer) = self.simple();
        let (edge_count, mut last) = (whole.dart_count() / 2, None);
        // Each component is joined to the one before, at a corner of its outer face or at its only vertex.
        for (component, outer) in whole.breadth_first(0..self.vertex_count()).iter().zip(outer) {
            let mut corner = (component[0].0, outer);
            if let Some(last) = last {
                let link = whole.add_edge();
                for (dart, (vertex, previous)) in [(link, last), (link ^ 1, corner)] {
                    match previous {
                        Some(previous) => whole.attach_after(dart, previous),
                        None => whole.attach(dart, vertex),
                    }
                }
                corner.1 = Some(link ^ 1);
            }
            last = Some(corner);
        }

        let mut triangles = Vec::new();
        if whole.vertex_count() >= 3 {
            triangulate(&mut whole, None);
            let corners = |dart| [whole.source(dart), whole.target(dart), whole.apex(dart)];
            triangles = whole.faces().into_iter().map(corners).collect();
        }
        Triangulation { added: whole.edges().skip(edge_count).collect(), triangles }
    }
}
