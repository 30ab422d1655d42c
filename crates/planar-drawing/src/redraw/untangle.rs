//! Mends a drawn triangulation in which some triangles turn the wrong way.
//!
//! Swapping dummy edges mends some. Then the vertices of the others are contracted until none is left, and brought back
//! in the reverse order: each to its old place if it fits there, and otherwise to one where it does.

use super::previous::Previous;
use crate::contraction::{
    Contraction, MOST_DARTS, Star, contract_round, darts, middle_of_kernel, stars,
};
use crate::forces::{Barrier, Forces};
use crate::geometry::{Point, from_segment};
use crate::mesh::Mesh;
use crate::triangulation::EdgeSet;

/// After this many rounds, each also contracts the vertices further and further from the wrong triangles.
const CAREFUL_ROUNDS: usize = 24;

/// A vertex returns to its old place only if the far sides of its triangles are this many spacings away.
const LEAST_HEIGHT: f64 = 0.01;

/// After each round, the vertices that could not return are moved this often to even out their triangles.
const SWEEPS: usize = 4;

/// The vertices that have moved, or `None` if one found no grid point to return to.
pub(super) fn untangle(mesh: &mut Mesh, previous: &Previous) -> Option<Vec<usize>> {
    let mut suspects: Vec<_> = (0..mesh.vertex_count()).filter(|&v| !is_sound(mesh, v)).collect();
    if suspects.is_empty() {
        return Some(suspects);
    }
    let mut edges = EdgeSet::new(mesh.graph.edges());
    swap_dummy_edges(mesh, &mut suspects, &mut edges);
    let rounds = contract_all(mesh, suspects, previous, &mut edges)?;

    let (mut moved, mut forces) = (Vec::new(), Forces::new(mesh.points.len()));
    for round in rounds.into_iter().rev() {
        for contraction in round.into_iter().rev() {
            contraction.undo(&mut mesh.graph);
            let Contraction { vertex, star, .. } = contraction;
            let point = mesh.points[vertex];
            let least =
                if previous.is_fixed[vertex] { 0.0 } else { LEAST_HEIGHT * previous.spacing };
            let is_far = |(a, b)| from_segment(point, a, b).0.length() >= least;
            let has_room = darts(&star).map(|dart| mesh.far_side(dart)).all(is_far);
            if !(has_room && is_sound(mesh, vertex)) {
                let middle = middle_of_kernel(mesh, &star, previous.spacing);
                mesh.try_place(vertex, middle).then(|| moved.push(vertex))?;
            }
        }
        (0..SWEEPS).for_each(|_| even_out(mesh, &moved, previous.spacing, &mut forces));
    }
    Some(moved)
}

/// Whether all the triangles at a vertex turn anticlockwise.
fn is_sound(mesh: &Mesh, vertex: usize) -> bool {
    mesh.fits(vertex, mesh.points[vertex])
}

/// How wrong a triangle is: nothing if it turns anticlockwise, and otherwise more than its area.
fn fault(a: Point, b: Point, c: Point) -> i128 {
    (1 - a.area(b, c)).max(0)
}

/// Makes the swaps that lessen the fault, and adds the vertices at them to the suspects.
fn swap_dummy_edges(mesh: &mut Mesh, suspects: &mut Vec<usize>, edges: &mut EdgeSet) {
    let mut pending: Vec<_> = suspects.iter().flat_map(|&v| mesh.graph.rotation(v)).collect();
    // Each swap gains something, but a tangle could offer very many small gains.
    let mut swaps_left = 4 * pending.len();
    while let Some(dart) = pending.pop().filter(|_| swaps_left > 0) {
        let ([from, to, left, right], graph) = (mesh.quadrilateral(dart), &mesh.graph);
        let before = fault(from, to, left) + fault(to, from, right);
        let gains = fault(from, right, left) + fault(to, left, right) < before;
        let apexes = [graph.apex(dart), graph.apex(dart ^ 1)];
        if gains && !mesh.is_fixed(dart) && edges.insert(apexes[0], apexes[1]) {
            edges.remove(graph.source(dart), graph.target(dart));
            for dart in [dart, dart ^ 1] {
                pending.extend([graph.next_around_vertex(dart), graph.prev_around_vertex(dart)]);
            }
            suspects.extend(apexes);
            mesh.graph.swap_diagonal(dart);
            swaps_left -= 1;
        }
    }
}

/// Contracts vertices in rounds until all triangles are sound. No two vertices of a round are neighbours.
fn contract_all(
    mesh: &mut Mesh,
    mut suspects: Vec<usize>,
    previous: &Previous,
    edges: &mut EdgeSet,
) -> Option<Vec<Vec<Contraction>>> {
    let mut rounds = Vec::new();
    // The last attempt at a round in which each vertex was a candidate.
    let mut listed = vec![0; mesh.points.len()];
    let (mut widening, mut spares_fixed) = (0, true);
    for attempt in 1.. {
        let mut is_new =
            |&v: &usize| !mesh.is_frame(v) && std::mem::replace(&mut listed[v], attempt) != attempt;
        suspects.retain(|v| !mesh.is_frame(*v) && !is_sound(mesh, *v) && is_new(v));
        if suspects.is_empty() {
            break;
        }
        let (mut candidates, mut done) = (suspects.clone(), 0);
        let radius = widening + rounds.len().saturating_sub(CAREFUL_ROUNDS);
        for _ in 0..radius {
            let rim = std::mem::replace(&mut done, candidates.len())..done;
            for place in rim {
                candidates.extend(mesh.graph.neighbours(candidates[place]).filter(&mut is_new));
            }
        }
        let is_everything = done == candidates.len();
        candidates.retain(|&vertex| !(spares_fixed && previous.is_fixed[vertex]));
        candidates.sort_by_cached_key(|&vertex| {
            let change = best_star(mesh, vertex, edges).map(|(change, _)| change);
            (previous.homes[vertex].is_some(), change)
        });

        let round = contract_round(mesh, &candidates, edges, |mesh, vertex, edges| {
            let (_, star) = best_star(mesh, vertex, edges)?;
            suspects.extend(darts(&star).map(|dart| mesh.graph.target(dart)));
            Some(star)
        });
        if !round.is_empty() {
            rounds.push(round);
            widening /= 2;
        } else if !is_everything {
            widening = 2 * widening + 1;
        } else if !std::mem::take(&mut spares_fixed) {
            return None;
        }
    }
    Some(rounds)
}

/// The contraction of a vertex that leaves the least fault, and how much that changes.
fn best_star(mesh: &Mesh, vertex: usize, edges: &EdgeSet) -> Option<(i128, Star)> {
    let rated = stars(mesh, vertex, MOST_DARTS, edges).map(|star| {
        let sides = darts(&star).map(|dart| mesh.far_side(dart));
        let before: i128 = sides.clone().map(|(a, b)| fault(mesh.points[vertex], a, b)).sum();
        let target = mesh.far_side(star[0] as usize).0;
        let after: i128 =
            sides.take(star.len() - 1).skip(1).map(|(a, b)| fault(target, a, b)).sum();
        (after - before, star)
    });
    rated.min_by_key(|&(change, _)| change)
}

/// Moves each of the vertices away from the sides of its triangles, and its sides away from the vertices that face them.
fn even_out(mesh: &mut Mesh, vertices: &[usize], spacing: f64, forces: &mut Forces) {
    let barrier = Barrier { strength: spacing.powi(3), range: 0.5 * spacing };
    for &vertex in vertices {
        let Mesh { graph, points, .. } = &*mesh;
        forces.clear(vertex);
        for dart in graph.rotation(vertex) {
            let (head, apex) = (graph.target(dart), graph.apex(dart));
            for [corner, a, b] in [[vertex, head, apex], [head, apex, vertex], [apex, vertex, head]]
            {
                forces.repel_from_edge(points, corner, (a, b), barrier);
            }
        }
        forces.push(vertex, Default::default(), 1.0 / spacing);
        let step = forces.take_step(vertex);
        let (share, _) = mesh.room_for(vertex, step);
        mesh.try_place(vertex, mesh.points[vertex] + step * share);
    }
}
