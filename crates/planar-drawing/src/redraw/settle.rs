//! Gives the vertices room, and draws them towards their previous places.
//!
//! The pull of a vertex's previous place is as strong right there as it is nearby, like friction. So a vertex moves only
//! if it is pressed hard, and most stay exactly where they were. A vertex is *awake* while it is moving, and only those
//! and their neighbours are looked at.

use super::previous::Previous;
use crate::forces::{Barrier, Forces};
use crate::geometry::{Point, Vector};
use crate::mesh::Mesh;
use crate::relaxation::momentum;
use crate::schedule::Schedule;

const MOST_SWEEPS: usize = 120;
const MOST_MOMENTUM: f64 = 0.7;

/// The share of its balancing step that a vertex takes. Its neighbours move too, so all of it would overshoot.
const STEP: f64 = 0.8;

/// How much harder than others a fixed vertex is drawn to its place.
const FIXED_PULL: f64 = 100.0;

/// At this many spacings from its place, a vertex is drawn there half as hard. So one that cannot get back gives way
/// to those that can.
const HALF_PULL: f64 = 3.0;

/// The length of an edge at a new vertex, in spacings.
const NEW_EDGE: f64 = 0.8;

// These lengths are in gaps.
/// Two vertices push each other at this distance as hard as a place pulls.
const BETWEEN_VERTICES: f64 = 1.3;
/// A vertex this near to its place goes right there, unless it is pressed.
const NEAR_HOME: f64 = 0.1;
/// A vertex wakes if it would like a longer step than the first, and rests after a shorter one than the second.
const WAKING: f64 = 0.03;
const RESTING: f64 = 0.01;
/// A vertex with less clearance than this does not rest while it moves at all, as it gains room only gradually.
const TIGHT: f64 = 0.2;
/// How far the pull of its place takes a vertex in one step, and how far it takes one out of the picture's square.
const FREE_STEP: f64 = 2.0;
const OVERHANG: f64 = 0.025;

struct Settling<'a> {
    mesh: &'a mut Mesh,
    previous: &'a Previous<'a>,
    /// The distance at which an edge pushes a vertex as hard as its place pulls.
    gap: f64,
    forces: Forces,
    velocities: Vec<Vector>,
    /// The last sweep in which each vertex was looked at.
    seen: Vec<usize>,
}

/// Starts with the `awake` vertices, and ends when none moves.
pub(super) fn settle(
    mesh: &mut Mesh,
    previous: &Previous,
    mut awake: Vec<usize>,
    gap: f64,
    schedule: &mut Schedule,
) {
    let count = mesh.points.len();
    let (velocities, seen) = (vec![Vector::ZERO; count], vec![0; count]);
    let mut settling =
        Settling { mesh, previous, gap, forces: Forces::new(count), velocities, seen };
    let mut sweep = 0;
    schedule.sweeps(0..MOST_SWEEPS, (8 * awake.len()).min(count), |sweeps_left| {
        sweep += 1;
        let momentum = momentum(sweeps_left).min(MOST_MOMENTUM);
        awake = settling.sweep(std::mem::take(&mut awake), sweep, momentum);
        !awake.is_empty()
    });
}

impl Settling<'_> {
    /// Moves the vertices that are awake, and returns those that are to move next.
    fn sweep(&mut self, mut vertices: Vec<usize>, sweep: usize, momentum: f64) -> Vec<usize> {
        let Self { mesh, seen, .. } = self;
        let mut is_new = |&vertex: &usize| std::mem::replace(&mut seen[vertex], sweep) != sweep;
        vertices.retain(&mut is_new);
        let (awake_count, mut darts) = (vertices.len(), Vec::new());
        for &vertex in &vertices {
            let graph = &mesh.graph;
            darts.clear();
            darts.extend(graph.rotation(vertex).flat_map(|it| [it, graph.next_around_face(it)]));
            darts.retain(|&dart| !mesh.is_fixed(dart));
            darts.iter().for_each(|&dart| mesh.tidy(dart));
        }
        for place in 0..awake_count {
            let neighbours = mesh.graph.neighbours(vertices[place]);
            vertices.extend(neighbours.filter(|&other| !mesh.is_frame(other)).filter(&mut is_new));
        }
        vertices.iter().for_each(|&vertex| self.forces.clear(vertex));
        vertices.iter().for_each(|&vertex| self.add_forces(vertex));

        let mut next = Vec::new();
        for (place, &vertex) in vertices.iter().enumerate() {
            let step = self.step(vertex);
            let is_awake = match place < awake_count {
                true => self.advance(vertex, step, momentum),
                false => step.length() > WAKING * self.gap,
            };
            if is_awake {
                next.push(vertex);
            }
        }
        next
    }

    /// Pushes a vertex away from the edges and vertices near it.
    fn add_forces(&mut self, vertex: usize) {
        let Self { mesh, forces, gap, .. } = self;
        let (graph, points) = (&mesh.graph, &mesh.points);
        let barrier = Barrier { strength: gap.powi(3), range: 2.0 * *gap };
        mesh.look_round(vertex, barrier.range, |side, _, is_last| {
            if is_last && mesh.is_real(side) {
                let ends = (graph.source(side), graph.target(side));
                forces.repel_from_edge(points, vertex, ends, barrier);
            }
            barrier.range
        });
        let wide = BETWEEN_VERTICES * *gap;
        let barrier = Barrier { strength: wide.powi(3), range: 2.0 * wide };
        let is_own_pair = |&other: &usize| other < vertex || self.seen[other] != self.seen[vertex];
        for other in graph.neighbours(vertex).filter(is_own_pair) {
            forces.repel(points, vertex, other, barrier);
        }
    }

    /// The step that a vertex would like to take.
    fn step(&mut self, vertex: usize) -> Vector {
        let Self { mesh, previous, forces, gap, .. } = self;
        let (point, gap) = (mesh.points[vertex], *gap);
        let (offset, reach) = (point - previous.centre, Vector::splat(previous.reach));
        let inwards = offset.clamp(-reach, reach) - offset;
        if inwards.length() > 0.0 {
            forces.push(vertex, inwards * (1.0 / (OVERHANG * gap)), 1.0 / (OVERHANG * gap));
        }
        if let Some(home) = previous.homes[vertex] {
            let (way, force) = (home - point, forces.on(vertex));
            let distance = way.length();
            let pull = 1.0 / (1.0 + distance / (HALF_PULL * previous.spacing));
            let is_fixed = previous.is_fixed[vertex];
            if distance < NEAR_HOME * gap && (is_fixed || force.length() <= pull) {
                return way;
            }
            let pull = if is_fixed { FIXED_PULL } else { pull };
            let direction = if distance > 0.0 { way } else { -force }.normalize_or_zero();
            forces.push(vertex, direction * pull, 0.5 * pull / distance.max(NEAR_HOME * gap));
        } else {
            let own = mesh.graph.rotation(vertex).filter(|&dart| mesh.is_real(dart));
            for way in own.map(|dart| mesh.far_side(dart).0 - point) {
                let slack =
                    way.normalize_or_zero() * (NEW_EDGE * previous.spacing).min(way.length());
                let stiffness = 1.0 / previous.spacing;
                forces.push(vertex, (way - slack) * stiffness, stiffness);
            }
        }
        forces.push(vertex, Vector::ZERO, 1.0 / (FREE_STEP * gap));
        forces.take_step(vertex) * STEP
    }

    /// Moves a vertex as far as its triangles allow, and tells whether it is still on its way.
    fn advance(&mut self, vertex: usize, step: Vector, momentum: f64) -> bool {
        let Self { mesh, previous, velocities, .. } = self;
        let point = mesh.points[vertex];
        let velocity = std::mem::take(&mut velocities[vertex]);
        let is_homeward = |home: &Point| (*home - point - step).length() == 0.0;
        let home = previous.homes[vertex].filter(is_homeward);
        let keeps_speed = home.is_none() && velocity.dot(step) > 0.0;
        let step = if keeps_speed { step + velocity * momentum } else { step };
        let share = mesh.make_room_for(vertex, step);
        let has_moved =
            mesh.try_place(vertex, home.filter(|_| share == 1.0).unwrap_or(point + step * share));
        if has_moved && share == 1.0 {
            velocities[vertex] = step;
        }
        let is_tight = || mesh.clearance(vertex, TIGHT * self.gap) < TIGHT * self.gap;
        has_moved
            && (step.length() > RESTING * self.gap || mesh.points[vertex] != point && is_tight())
    }
}
