//! A drawn triangulation, and the only changes that keep it free of crossings.

use arrayvec::ArrayVec;

use crate::geometry::{Point, Vector, from_segment};
use crate::plane_graph::PlaneGraph;

/// Invariant: every face but the outside of the frame is a triangle that turns strictly anticlockwise.
pub(crate) struct Mesh {
    pub(crate) graph: PlaneGraph,
    pub(crate) points: Vec<Point>,
    /// The darts below this are the user's; the others are scaffolding.
    pub(crate) real_darts: usize,
}

/// The most of a triangle's area that one move may take.
const SQUEEZE: f64 = 0.4;

/// The most scaffolding edges that a clearance is measured through, for each triangle at the vertex.
const LOOK_THROUGH: usize = 16;

impl Mesh {
    /// The number of vertices without the frame, whose corners come last and never move.
    pub(crate) fn vertex_count(&self) -> usize {
        self.points.len() - 3
    }

    pub(crate) fn is_frame(&self, vertex: usize) -> bool {
        vertex >= self.vertex_count()
    }

    pub(crate) fn is_real(&self, dart: usize) -> bool {
        dart < self.real_darts
    }

    /// Whether `dart` is the user's or a side of the frame.
    fn is_fixed(&self, dart: usize) -> bool {
        self.is_real(dart)
            || (self.is_frame(self.graph.tail(dart)) && self.is_frame(self.graph.head(dart)))
    }

    /// The side that faces the tail of `dart` in the triangle on its left.
    pub(crate) fn far_side(&self, dart: usize) -> (Point, Point) {
        (self.points[self.graph.head(dart)], self.points[self.graph.apex(dart)])
    }

    /// Moves `vertex` to `point` if the invariant allows, and tells whether it did.
    pub(crate) fn try_place(&mut self, vertex: usize, point: Point) -> bool {
        let fits = self.fits(vertex, point);
        if fits {
            self.points[vertex] = point;
        }
        fits
    }

    fn fits(&self, vertex: usize, point: Point) -> bool {
        self.graph
            .darts_around(vertex)
            .map(|dart| self.far_side(dart))
            .all(|(a, b)| point.turns_left(a, b))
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
        for dart in self.graph.darts_around(vertex) {
            let (a, b) = self.far_side(dart);
            let (area, loss) = ((b - a).cross(self.points[vertex] - a), step.cross(b - a));
            if loss > 0.0 && loss * room.0 > SQUEEZE * area {
                room = (SQUEEZE * area.max(0.0) / loss, Some(self.graph.next_in_face(dart)));
            }
        }
        room
    }

    /// The corners of the two triangles at `dart`: its tail, its head, the apex on its left and that on its right.
    fn quadrilateral(&self, dart: usize) -> [Point; 4] {
        let graph = &self.graph;
        [graph.tail(dart), graph.head(dart), graph.apex(dart), graph.apex(dart ^ 1)]
            .map(|vertex| self.points[vertex])
    }

    /// Swaps a scaffolding edge for the other diagonal of its two triangles if the invariant allows, and tells
    /// whether it did.
    pub(crate) fn try_swap(&mut self, dart: usize) -> bool {
        if self.is_fixed(dart) {
            return false;
        }
        let [tail, head, left, right] = self.quadrilateral(dart);
        if !(tail.turns_left(right, left) && head.turns_left(left, right)) {
            return false;
        }
        let corners = [dart, dart ^ 1].map(|dart| (dart, self.graph.next(dart) ^ 1));
        for (dart, corner) in corners {
            self.graph.detach(dart);
            self.graph.attach_after(dart, corner);
        }
        true
    }

    /// One pass of swaps towards the constrained Delaunay triangulation, in which what is near is adjacent.
    pub(crate) fn tidy_scaffolding(&mut self) {
        for dart in (self.real_darts..self.graph.dart_count()).step_by(2) {
            let [tail, head, left, right] = self.quadrilateral(dart);
            let (a, b, c, d) = (tail - left, head - left, head - right, tail - right);
            // The sine of the sum of the angles at the two apexes.
            if a.cross(b) * c.dot(d) + a.dot(b) * c.cross(d) < 0.0 {
                self.try_swap(dart);
            }
        }
    }

    /// The radius, up to `limit`, of a disc round `vertex` that meets no other vertex and no edge but its own.
    pub(crate) fn clearance(&self, vertex: usize, limit: f64) -> f64 {
        let (graph, centre) = (&self.graph, self.points[vertex]);
        let mut radius = limit;
        // Scaffolding is not drawn, so the disc may reach through it into the triangles beyond.
        let mut sides = ArrayVec::<_, { LOOK_THROUGH + 1 }>::new();
        for dart in graph.darts_around(vertex) {
            sides.push(graph.next_in_face(dart));
            let mut looks = 0;
            while let Some(side) = sides.pop() {
                let (a, b) = (self.points[graph.tail(side)], self.points[graph.head(side)]);
                let distance = from_segment(centre, a, b).0.length();
                if distance >= radius || !centre.turns_left(a, b) {
                    continue;
                }
                radius = radius.min((a - centre).length()).min((b - centre).length());
                if self.is_fixed(side) || looks == LOOK_THROUGH {
                    radius = distance;
                } else {
                    looks += 1;
                    sides.extend([graph.previous(side), graph.next(side ^ 1) ^ 1]);
                }
            }
        }
        radius
    }
}
