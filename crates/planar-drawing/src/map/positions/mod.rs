//! The map that a straight-line drawing shows.

mod error;
mod sweep;

use std::cmp::Ordering;

use planarity_static::HalfEdgeGraph;
use robust::Coord;

pub use error::PositionError;

use super::PlaneMap;
use crate::components::component_numbers;
use crate::error::validate_map;

/// The largest coordinate is scaled to about 2 to this power, and no other but zero may then be under 2 to its
/// negative. Between them, no product in the exact test of a turn overflows or loses a digit.
const EXPONENT: i32 = 480;

/// A point. They are ordered from left to right, and then upwards.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
struct Site(f64, f64);

impl Site {
    fn order(self, other: Self) -> Ordering {
        self.partial_cmp(&other).expect("the coordinates are finite")
    }

    /// `Greater` if this point is to the left of the line from `from` to `to`, and `Equal` if it is on it. It is exact.
    fn side_of(self, from: Self, to: Self) -> Ordering {
        let [from, to, point] = [from, to, self].map(|Self(x, y)| Coord { x, y });
        robust::orient2d(from, to, point).partial_cmp(&0.0).expect("nothing overflows")
    }
}

impl PlaneMap {
    /// The map of a drawing with straight edges, in which y grows upwards, in O(n log n) time. The tests are exact.
    ///
    /// Its outer faces are the drawing's, and a component inside a face is a hole of that face in
    /// [`faces`](Self::faces). Parallel edges lie side by side, and a loop encloses nothing.
    ///
    /// # Errors
    ///
    /// A [`PositionError`] that names two edges that cross, two vertices in one place, a vertex on an edge, or a
    /// vertex with an unusable coordinate.
    ///
    /// # Examples
    ///
    /// ```
    /// use planar_drawing::PlaneMap;
    ///
    /// // A triangle, and inside it an edge of its own.
    /// let positions = [(0.0, 0.0), (9.0, 0.0), (0.0, 9.0), (1.0, 1.0), (2.0, 1.0)];
    /// let faces = PlaneMap::from_positions(&positions, &[(0, 1), (1, 2), (2, 0), (3, 4)])?.faces();
    /// assert_eq!(faces.walks(1).map(|walks| walks.len()), Some(2));
    /// # Ok::<(), planar_drawing::PositionError>(())
    /// ```
    pub fn from_positions(
        positions: &[(f64, f64)],
        edges: &[(usize, usize)],
    ) -> Result<Self, PositionError> {
        validate_map(positions.len(), edges)?;
        let sites = scaled(positions)?;
        let mut order: Vec<_> = (0..sites.len()).collect();
        order.sort_by(|&u, &v| sites[u].order(sites[v]));
        if let Some(&[u, v]) = order.array_windows().find(|&&[u, v]| sites[u] == sites[v]) {
            return Err(PositionError::SamePlace { vertices: [u, v] });
        }
        let graph = rotations(&sites, edges);
        let below = sweep::darts_below(&graph, &sites, &order)?;

        let (components, count) = component_numbers(&graph);
        let (mut outer, mut enclosing) = (vec![None; count], vec![None; count]);
        let (mut is_seen, mut is_outer) = (vec![false; count], vec![false; graph.dart_count()]);
        for vertex in order {
            let component = components[vertex];
            // The first vertex of a component has the outside on its left, after its last dart.
            if !std::mem::replace(&mut is_seen[component], true) {
                outer[component] = graph.rotation(vertex).last();
                let outline = outer[component].into_iter().flat_map(|dart| graph.face(dart));
                outline.for_each(|dart| is_outer[dart] = true);
                enclosing[component] = match below[vertex] {
                    Some(dart) if is_outer[dart] => enclosing[components[graph.source(dart)]],
                    dart => dart,
                };
            }
        }
        Ok(Self { graph, components, outer, enclosing })
    }
}

/// Multiplying by a power of two changes no turn.
fn scaled(positions: &[(f64, f64)]) -> Result<Vec<Site>, PositionError> {
    if let Some(vertex) = positions.iter().position(|(x, y)| !(x.is_finite() && y.is_finite())) {
        return Err(PositionError::NotFinite { vertex });
    }
    let largest = positions.iter().fold(0.0, |most, (x, y)| x.abs().max(y.abs()).max(most));
    let (shift, least) = (EXPONENT - libm::frexp(largest).1, libm::scalbn(1.0, -EXPONENT));
    let scale =
        |at: f64| Some(libm::scalbn(at, shift)).filter(|new| at == 0.0 || new.abs() >= least);
    let site = |(vertex, &(x, y))| {
        scale(x).zip(scale(y)).map(|(x, y)| Site(x, y)).ok_or(PositionError::OutOfScale { vertex })
    };
    positions.iter().enumerate().map(site).collect()
}

/// Each rotation starts with the darts to later sites, from the lowest up. Its loops come last.
fn rotations(sites: &[Site], edges: &[(usize, usize)]) -> HalfEdgeGraph {
    let source = |dart: usize| <[usize; 2]>::from(edges[dart / 2])[dart % 2];
    let mut darts: Vec<_> = (0..2 * edges.len()).collect();
    darts.sort_unstable_by(|&a, &b| {
        source(a).cmp(&source(b)).then_with(|| {
            let [from, to_a, to_b] = [a, a ^ 1, b ^ 1].map(|dart| sites[source(dart)]);
            let half = |to: Site| (to == from, to < from);
            // Parallel edges come in opposite orders at their two ends.
            let among_parallels = if to_a < from { b.cmp(&a) } else { a.cmp(&b) };
            (half(to_a).cmp(&half(to_b)))
                .then_with(|| to_a.side_of(from, to_b))
                .then(to_a.order(to_b))
                .then(among_parallels)
        })
    });
    let mut graph = HalfEdgeGraph::new(sites.len(), edges.len());
    darts.into_iter().for_each(|dart| graph.attach(dart, source(dart)));
    graph
}
