//! Adds up what pulls and pushes each vertex.

use crate::geometry::{Point, Vector, from_segment};

/// The force on a vertex, and the symmetric matrix of how fast it fades as the vertex gives way.
#[derive(Clone, Copy, Default)]
struct Load {
    force: Vector,
    xx: f64,
    xy: f64,
    yy: f64,
}

impl Load {
    fn add_along(&mut self, direction: Vector, force: f64, stiffness: f64) {
        self.force += direction * force;
        self.xx += stiffness * direction.x * direction.x;
        self.xy += stiffness * direction.x * direction.y;
        self.yy += stiffness * direction.y * direction.y;
    }

    fn add_evenly(&mut self, force: Vector, stiffness: f64) {
        self.force += force;
        self.xx += stiffness;
        self.yy += stiffness;
    }
}

/// A repulsion with the energy `strength * (1 / distance - 1 / range)²`, and none beyond its range.
#[derive(Clone, Copy)]
pub(crate) struct Barrier {
    pub(crate) strength: f64,
    pub(crate) range: f64,
}

impl Barrier {
    /// The direction, force, stiffness and energy across `gap`.
    fn across(self, gap: Vector) -> Option<(Vector, f64, f64, f64)> {
        let squared = gap.dot(gap);
        (squared < self.range * self.range).then(|| {
            let near = 1.0 / squared.sqrt().max(1e-9);
            let (excess, scale) = (near - 1.0 / self.range, 2.0 * self.strength * near * near);
            (
                gap * near,
                scale * excess,
                scale * near * (near + 2.0 * excess),
                self.strength * excess * excess,
            )
        })
    }
}

pub(crate) struct Forces {
    loads: Vec<Load>,
    /// That of the springs and barriers, since it was last cleared.
    pub(crate) energy: f64,
}

impl Forces {
    pub(crate) fn new(vertex_count: usize) -> Self {
        Self { loads: vec![Load::default(); vertex_count], energy: 0.0 }
    }

    /// A spring that pulls `u` and `v` together with `tension` for each unit of its length.
    pub(crate) fn pull(&mut self, points: &[Point], u: usize, v: usize, tension: f64) {
        let force = (points[v] - points[u]) * tension;
        self.energy += force.dot(points[v] - points[u]) / 2.0;
        self.loads[u].add_evenly(force, tension);
        self.loads[v].add_evenly(force * -1.0, tension);
    }

    pub(crate) fn part_vertices(&mut self, points: &[Point], u: usize, v: usize, barrier: Barrier) {
        if let Some((direction, force, stiffness, energy)) = barrier.across(points[u] - points[v]) {
            self.energy += energy;
            self.loads[u].add_along(direction, force, stiffness);
            self.loads[v].add_along(direction, -force, stiffness);
        }
    }

    pub(crate) fn part_from_edge(
        &mut self,
        points: &[Point],
        vertex: usize,
        (a, b): (usize, usize),
        barrier: Barrier,
    ) {
        let (gap, along) = from_segment(points[vertex], points[a], points[b]);
        if let Some((direction, force, stiffness, energy)) = barrier.across(gap) {
            self.energy += energy;
            self.part(vertex, (a, b), along, direction, force, stiffness);
        }
    }

    /// Pushes `vertex` in a direction, and the point that lies the share `along` from `a` to `b` in the opposite one.
    pub(crate) fn part(
        &mut self,
        vertex: usize,
        (a, b): (usize, usize),
        along: f64,
        direction: Vector,
        force: f64,
        stiffness: f64,
    ) {
        self.loads[vertex].add_along(direction, force, stiffness);
        for (end, share) in [(a, 1.0 - along), (b, along)] {
            self.loads[end].add_along(direction, -force * share, stiffness * share);
        }
    }

    /// A spring that would widen the anticlockwise angle from `a` round `corner` to `b` by `lack`.
    pub(crate) fn open_corner(
        &mut self,
        points: &[Point],
        [a, corner, b]: [usize; 3],
        lack: f64,
        stiffness: f64,
    ) {
        let gradient = |end: usize| {
            let arm = points[end] - points[corner];
            arm.perpendicular() * (1.0 / arm.dot(arm))
        };
        let (at_a, at_b) = (gradient(a) * -1.0, gradient(b));
        let gradients = [(a, at_a), (b, at_b), (corner, (at_a + at_b) * -1.0)];
        // All three give way at once, so each is told of the others' effect too.
        let total: f64 = gradients.iter().map(|(_, gradient)| gradient.length()).sum();
        for (vertex, gradient) in gradients {
            let scale = stiffness * gradient.length();
            self.loads[vertex].add_along(gradient.direction(), scale * lack, scale * total / 2.0);
        }
        self.energy += stiffness * lack * lack / 2.0;
    }

    /// Pulls the inner vertices of `path` and the line through its ends together.
    pub(crate) fn line_up(&mut self, points: &[Point], path: &[usize], stiffness: f64) {
        let (first, last) = (path[0], path[path.len() - 1]);
        let across = (points[last] - points[first]).direction().perpendicular();
        for &vertex in &path[1..path.len() - 1] {
            let (gap, along) = from_segment(points[vertex], points[first], points[last]);
            for (end, share) in [(vertex, -1.0), (first, 1.0 - along), (last, along)] {
                let force = stiffness * across.dot(gap) * share;
                self.loads[end].add_along(across, force, stiffness * share.abs());
            }
        }
    }

    /// A force from outside, and how fast it fades in any direction.
    pub(crate) fn push(&mut self, vertex: usize, force: Vector, stiffness: f64) {
        self.loads[vertex].add_evenly(force, stiffness);
    }

    /// The sum of the forces on `vertex` so far.
    pub(crate) fn on(&self, vertex: usize) -> Vector {
        self.loads[vertex].force
    }

    pub(crate) fn clear(&mut self, vertex: usize) {
        self.loads[vertex] = Load::default();
    }

    /// Clears the load on `vertex`, and returns the step that would balance it if nothing else moved.
    pub(crate) fn take_step(&mut self, vertex: usize) -> Vector {
        let Load { force, xx, xy, yy } = std::mem::take(&mut self.loads[vertex]);
        // A little stiffness all round keeps the matrix invertible.
        let floor = 1e-9 * (xx + yy) + 1e-3;
        let (xx, yy) = (xx + floor, yy + floor);
        Vector { x: yy * force.x - xy * force.y, y: xx * force.y - xy * force.x }
            * (1.0 / (xx * yy - xy * xy))
    }
}
