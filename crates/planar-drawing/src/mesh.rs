//! A drawn triangulation, and the only changes that keep it free of crossings.

use arrayvec::ArrayVec;
use planarity_static::HalfEdgeGraph;
use rustc_hash::FxHashMap;

use crate::geometry::{Point, Vector, from_segment};

/// A graph with its dummy edges and its *frame*, which is a far-off triangle round it.
///
/// Invariant: every face but the outside of the frame is a triangle that turns strictly anticlockwise.
pub(crate) struct Mesh {
    pub(crate) graph: HalfEdgeGraph,
    pub(crate) points: Vec<Point>,
    /// The darts below this are the user's; the others belong to dummy edges and the frame.
    pub(crate) real_darts: usize,
}

/// The most of a triangle's area that one move may take.
const SQUEEZE: f64 = 0.4;

/// The most dummy edges that a clearance is measured through, for each triangle at the vertex.
const LOOK_THROUGH: usize = 16;

/// The corners of a frame that is about this far from `centre`, clockwise.
pub(crate) fn frame(centre: Point, distance: f64) -> [Point; 3] {
    [(0.0, 2.0), (1.75, -1.0), (-1.75, -1.0)].map(|way| centre + Vector::from(way) * distance)
}

impl Mesh {
    /// The number of vertices without the frame, whose corners come last and never move.
    pub(crate) fn vertex_count(&self) -> usize {
        self.points.len() - 3
    }

    /// The points without the frame.
    pub(crate) fn inner_points(&self) -> &[Point] {
        &self.points[..self.vertex_count()]
    }

    pub(crate) fn is_frame(&self, vertex: usize) -> bool {
        vertex >= self.vertex_count()
    }

    pub(crate) fn is_real(&self, dart: usize) -> bool {
        dart < self.real_darts
    }

    /// Whether `dart` is the user's or a side of the frame.
    pub(crate) fn is_fixed(&self, dart: usize) -> bool {
        self.is_real(dart)
            || (self.is_frame(self.graph.source(dart)) && self.is_frame(self.graph.target(dart)))
    }

    /// The side that faces the source of `dart` in the triangle on its left.
    pub(crate) fn far_side(&self, dart: usize) -> (Point, Point) {
        (self.points[self.graph.target(dart)], self.points[self.graph.apex(dart)])
    }

    /// Moves `vertex` to `point` if the invariant allows, and tells whether it did.
    pub(crate) fn try_place(&mut self, vertex: usize, point: Point) -> bool {
        let fits = self.fits(vertex, point);
        if fits {
            self.points[vertex] = point;
        }
        fits
    }

    pub(crate) fn fits(&self, vertex: usize, point: Point) -> bool {
        let mut sides = self.graph.rotation(vertex).map(|dart| self.far_side(dart));
        sides.all(|(a, b)| point.turns_left(a, b))
    }

    /// Moves every point, frame included, if the invariant allows, and tells whether it did.
    pub(crate) fn try_map(&mut self, map: impl Fn(Point) -> Point) -> bool {
        let mapped = self.points.iter().map(|&point| map(point)).collect();
        let before = std::mem::replace(&mut self.points, mapped);
        let valid = self.is_valid();
        if !valid {
            self.points = before;
        }
        valid
    }

    pub(crate) fn is_valid(&self) -> bool {
        (0..self.vertex_count()).all(|vertex| self.fits(vertex, self.points[vertex]))
    }

    /// The share of `step` that `vertex` can comfortably take and, if that is not all, the side in its way.
    pub(crate) fn room_for(&self, vertex: usize, step: Vector) -> (f64, Option<usize>) {
        let mut room = (1.0, None);
        for dart in self.graph.rotation(vertex) {
            let (a, b) = self.far_side(dart);
            let (area, loss) = ((b - a).perp_dot(self.points[vertex] - a), step.perp_dot(b - a));
            if loss > 0.0 && loss * room.0 > SQUEEZE * area {
                room = (SQUEEZE * area.max(0.0) / loss, Some(self.graph.next_around_face(dart)));
            }
        }
        room
    }

    /// The share of `step` that `vertex` can comfortably take, once a dummy edge in its way has been swapped.
    pub(crate) fn make_room_for(&mut self, vertex: usize, step: Vector) -> f64 {
        match self.room_for(vertex, step) {
            (_, Some(side)) if self.try_swap(side) => self.room_for(vertex, step).0,
            (share, _) => share,
        }
    }

    /// The corners of the two triangles at `dart`: its source, its target, the apex on its left and that on its right.
    pub(crate) fn quadrilateral(&self, dart: usize) -> [Point; 4] {
        let graph = &self.graph;
        [graph.source(dart), graph.target(dart), graph.apex(dart), graph.apex(dart ^ 1)]
            .map(|vertex| self.points[vertex])
    }

    /// Swaps a dummy edge for the other diagonal of its two triangles if the invariant allows, and tells
    /// whether it did.
    fn try_swap(&mut self, dart: usize) -> bool {
        let [from, to, left, right] = self.quadrilateral(dart);
        let may_swap =
            !self.is_fixed(dart) && from.turns_left(right, left) && to.turns_left(left, right);
        if may_swap {
            self.graph.swap_diagonal(dart);
        }
        may_swap
    }

    /// Puts a new vertex in the middle of each of the user's edges in `wanted` where the invariant allows, and returns
    /// them by the edges' ends. The old vertices keep their numbers, but for the frame.
    pub(crate) fn split(&mut self, wanted: &[(usize, usize)]) -> FxHashMap<(usize, usize), usize> {
        let darts: FxHashMap<_, _> = (0..self.real_darts)
            .map(|dart| ((self.graph.source(dart), self.graph.target(dart)), dart))
            .collect();
        let (vertex_count, dart_count) = (self.vertex_count(), self.graph.dart_count());
        let mut middles = FxHashMap::default();
        for &ends in wanted {
            if self.try_split(darts[&ends]) {
                middles.insert(ends, vertex_count + middles.len());
            }
        }

        // The user's darts must come first again, and the frame last.
        let (real_darts, added) = (self.real_darts, middles.len());
        let renumbered = |dart: usize| match dart.checked_sub(dart_count) {
            None if dart < real_darts => dart,
            None => dart + 2 * added,
            Some(new) if new % 6 < 2 => real_darts + 2 * (new / 6) + new % 6,
            Some(new) => dart_count + 2 * added + 4 * (new / 6) + new % 6 - 2,
        };
        let mut order: Vec<usize> = (0..self.points.len()).collect();
        order[vertex_count..].rotate_left(3);
        self.points[vertex_count..].rotate_left(3);
        let rings = order.iter().map(|&vertex| self.graph.rotation(vertex).map(renumbered));
        self.graph = HalfEdgeGraph::from_rotations(self.graph.dart_count() / 2, rings);
        self.real_darts += 2 * added;
        middles
    }

    /// Adds a vertex and three edges, of which the first is the second half of `dart`.
    fn try_split(&mut self, dart: usize) -> bool {
        let [from, to, left, right] = self.quadrilateral(dart);
        let middle = from + (to - from) * 0.5;
        let sides = [(from, right), (right, to), (to, left), (left, from)];
        if !sides.iter().all(|&(a, b)| middle.turns_left(a, b)) {
            return false;
        }
        let graph = &mut self.graph;
        let [left_corner, right_corner] =
            [dart, dart ^ 1].map(|dart| graph.next_around_vertex(dart) ^ 1);
        let vertex = graph.add_vertex();
        let [onward, to_left, to_right] = [(); 3].map(|()| graph.add_edge());
        graph.attach_after(onward ^ 1, dart ^ 1);
        graph.detach(dart ^ 1);
        graph.attach_after(to_left ^ 1, left_corner);
        graph.attach_after(to_right ^ 1, right_corner);
        for dart in [onward, to_left, dart ^ 1, to_right] {
            graph.attach(dart, vertex);
        }
        self.points.push(middle);
        true
    }

    /// One pass of swaps towards the constrained Delaunay triangulation, in which what is near is adjacent.
    pub(crate) fn tidy_dummy_edges(&mut self) {
        for dart in (self.real_darts..self.graph.dart_count()).step_by(2) {
            self.tidy(dart);
        }
    }

    /// Swaps a dummy edge if the Delaunay triangulation would have the other diagonal.
    pub(crate) fn tidy(&mut self, dart: usize) {
        let [from, to, left, right] = self.quadrilateral(dart);
        let (a, b, c, d) = (from - left, to - left, to - right, from - right);
        // The sine of the sum of the angles at the two apexes.
        if a.perp_dot(b) * c.dot(d) + a.dot(b) * c.perp_dot(d) < 0.0 {
            self.try_swap(dart);
        }
    }

    /// The radius, up to `limit`, of a disc round `vertex` that meets no other vertex and no edge but its own.
    pub(crate) fn clearance(&self, vertex: usize, limit: f64) -> f64 {
        let (graph, centre) = (&self.graph, self.points[vertex]);
        let mut radius = limit;
        self.look_round(vertex, limit, |side, distance, is_last| {
            let ends = [graph.source(side), graph.target(side)]
                .map(|end| (self.points[end] - centre).length());
            radius = if is_last { distance } else { radius.min(ends[0]).min(ends[1]) };
            radius
        });
        radius
    }

    /// Visits the sides of triangles that face `vertex` within `range`, with their distances. Dummy edges are not
    /// drawn, so the search goes through them into the triangles beyond; `visit` is told where it does not, and gives
    /// the range from then on.
    pub(crate) fn look_round(
        &self,
        vertex: usize,
        mut range: f64,
        mut visit: impl FnMut(usize, f64, bool) -> f64,
    ) {
        let (graph, centre) = (&self.graph, self.points[vertex]);
        let mut sides = ArrayVec::<_, { LOOK_THROUGH + 1 }>::new();
        for dart in graph.rotation(vertex) {
            sides.push(graph.next_around_face(dart));
            let mut looks = 0;
            while let Some(side) = sides.pop() {
                let (a, b) = (self.points[graph.source(side)], self.points[graph.target(side)]);
                let distance = from_segment(centre, a, b).0.length();
                if distance >= range || !centre.turns_left(a, b) {
                    continue;
                }
                let is_last = self.is_fixed(side) || looks == LOOK_THROUGH;
                range = visit(side, distance, is_last);
                if !is_last {
                    looks += 1;
                    sides.extend([
                        graph.prev_around_vertex(side),
                        graph.next_around_vertex(side ^ 1) ^ 1,
                    ]);
                }
            }
        }
    }
}
