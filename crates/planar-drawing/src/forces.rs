//! Adds up what pulls and pushes each vertex.

use crate::geometry::{Point, Vector, from_segment};

/// The force on a vertex, and the symmetric matrix of how fast it fades as the vertex gives way.
#[derive(Clone, Copy, Default)]
struct Sum {
    force: Vector,
    xx: f64,
    xy: f64,
    yy: f64,
}

impl Sum {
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

/// A force along a direction of length one, and how fast it fades as what it pushes gives way.
#[derive(Clone, Copy)]
pub(crate) struct Push {
    pub(crate) direction: Vector,
    pub(crate) force: f64,
    pub(crate) stiffness: f64,
}

impl Barrier {
    /// The push across `gap`, and its energy.
    fn across(self, gap: Vector) -> Option<(Push, f64)> {
        let squared = gap.length_squared();
        (squared < self.range * self.range).then(|| {
            let near = 1.0 / squared.sqrt().max(1e-9);
            let (excess, scale) = (near - 1.0 / self.range, 2.0 * self.strength * near * near);
            let (force, stiffness) = (scale * excess, scale * near * (near + 2.0 * excess));
            (Push { direction: gap * near, force, stiffness }, self.strength * excess * excess)
        })
    }
}

pub(crate) struct Forces {
    sums: Vec<Sum>,
    /// That of the springs and barriers, since it was last cleared.
    pub(crate) energy: f64,
}

impl Forces {
    pub(crate) fn new(vertex_count: usize) -> Self {
        Self { sums: vec![Sum::default(); vertex_count], energy: 0.0 }
    }

    /// A spring that pulls `u` and `v` together with `tension` for each unit of its length.
    pub(crate) fn pull(&mut self, points: &[Point], u: usize, v: usize, tension: f64) {
        let force = (points[v] - points[u]) * tension;
        self.energy += force.dot(points[v] - points[u]) / 2.0;
        self.sums[u].add_evenly(force, tension);
        self.sums[v].add_evenly(-force, tension);
    }

    pub(crate) fn repel(&mut self, points: &[Point], u: usize, v: usize, barrier: Barrier) {
        if let Some((Push { direction, force, stiffness }, energy)) =
            barrier.across(points[u] - points[v])
        {
            self.energy += energy;
            self.sums[u].add_along(direction, force, stiffness);
            self.sums[v].add_along(direction, -force, stiffness);
        }
    }

    pub(crate) fn repel_from_edge(
        &mut self,
        points: &[Point],
        vertex: usize,
        (a, b): (usize, usize),
        barrier: Barrier,
    ) {
        let (gap, along) = from_segment(points[vertex], points[a], points[b]);
        if let Some((push, energy)) = barrier.across(gap) {
            self.energy += energy;
            self.push_apart(vertex, (a, b), along, push);
        }
    }

    /// Pushes `vertex` one way, and the point that lies the share `along` from `a` to `b` the other way.
    pub(crate) fn push_apart(
        &mut self,
        vertex: usize,
        (a, b): (usize, usize),
        along: f64,
        push: Push,
    ) {
        let Push { direction, force, stiffness } = push;
        self.sums[vertex].add_along(direction, force, stiffness);
        for (end, share) in [(a, 1.0 - along), (b, along)] {
            self.sums[end].add_along(direction, -force * share, stiffness * share);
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
            arm.perp() * (1.0 / arm.dot(arm))
        };
        let (at_a, at_b) = (-gradient(a), gradient(b));
        let gradients = [(a, at_a), (b, at_b), (corner, -(at_a + at_b))];
        // All three give way at once, so each is told of the others' effect too.
        let total: f64 = gradients.iter().map(|(_, gradient)| gradient.length()).sum();
        for (vertex, gradient) in gradients {
            let scale = stiffness * gradient.length();
            self.sums[vertex].add_along(
                gradient.normalize_or_zero(),
                scale * lack,
                scale * total / 2.0,
            );
        }
        self.energy += stiffness * lack * lack / 2.0;
    }

    /// Pulls the inner vertices of `path` and the line through its ends together.
    pub(crate) fn line_up(&mut self, points: &[Point], path: &[usize], stiffness: f64) {
        let (first, last) = (path[0], path[path.len() - 1]);
        let across = (points[last] - points[first]).normalize_or_zero().perp();
        for &vertex in &path[1..path.len() - 1] {
            let (gap, along) = from_segment(points[vertex], points[first], points[last]);
            for (end, share) in [(vertex, -1.0), (first, 1.0 - along), (last, along)] {
                let force = stiffness * across.dot(gap) * share;
                self.sums[end].add_along(across, force, stiffness * share.abs());
            }
        }
    }

    /// A force from outside, and how fast it fades in any direction.
    pub(crate) fn push(&mut self, vertex: usize, force: Vector, stiffness: f64) {
        self.sums[vertex].add_evenly(force, stiffness);
    }

    /// The sum of the forces on `vertex` so far.
    pub(crate) fn on(&self, vertex: usize) -> Vector {
        self.sums[vertex].force
    }

    pub(crate) fn clear(&mut self, vertex: usize) {
        self.sums[vertex] = Sum::default();
    }

    /// Clears the forces on `vertex`, and returns the step that would balance them if nothing else moved.
    pub(crate) fn take_step(&mut self, vertex: usize) -> Vector {
        let Sum { force, xx, xy, yy } = std::mem::take(&mut self.sums[vertex]);
        // A little stiffness all round keeps the matrix invertible.
        let floor = 1e-9 * (xx + yy) + 1e-3;
        let (xx, yy) = (xx + floor, yy + floor);
        Vector::new(yy * force.x - xy * force.y, xx * force.y - xy * force.x)
            * (1.0 / (xx * yy - xy * xy))
    }
}
