//! The drawing that never fails: the shift method of de Fraysseix, Pach and Pollack, *How to Draw a Planar Graph on
//! a Grid*, with relative offsets to make it linear. It is lopsided, so it is the last resort.

use planarity_static::HalfEdgeGraph;

use crate::geometry::{Point, UNIT};
use crate::mesh::Mesh;
use crate::{NONE, orbit};

/// The vertices are added one by one, each above a stretch of the *contour*, which is the upper outline of those before
/// it. This is a vertex, with the ends of that stretch.
struct Step {
    vertex: usize,
    left: usize,
    right: usize,
}

pub(crate) fn draw(graph: HalfEdgeGraph, real_darts: usize) -> Mesh {
    let count = graph.vertex_count();
    let [base_left, top, base_right] = [count - 3, count - 2, count - 1];
    let steps =
        reverse_canonical_order(&graph, Step { vertex: top, left: base_left, right: base_right });

    // Each x is relative to an anchor: the left neighbour on the contour or, once covered, the covering vertex.
    let mut points = vec![Point::ORIGIN; count];
    let mut anchors = vec![base_left; count];
    let mut next = vec![base_right; count];
    for &Step { vertex, left, right } in steps.iter().rev() {
        points[next[left]].x += 1;
        points[right].x += 1;
        let covered = || {
            std::iter::successors(Some(next[left]), |&at| Some(next[at]))
                .take_while(|&at| at != right)
        };
        let width = covered().map(|at| points[at].x).sum::<i64>() + points[right].x;
        let x = (width + points[right].y - points[left].y) / 2;
        points[vertex] = Point { x, y: points[left].y + x };
        points[right].x = width - x;
        let mut offset = -x;
        for at in covered() {
            offset += points[at].x;
            (points[at].x, anchors[at]) = (offset, vertex);
        }
        (next[left], next[vertex], anchors[right], anchors[vertex]) = (vertex, right, vertex, left);
    }
    for vertex in steps.iter().map(|step| step.vertex).chain([base_right]) {
        points[vertex].x += points[anchors[vertex]].x;
    }
    let points =
        points.into_iter().map(|Point { x, y }| Point { x: x * UNIT, y: y * UNIT }).collect();
    Mesh { graph, points, real_darts }
}

/// The reverse of a canonical order: takes off, one by one, vertices of the contour that have no chord.
fn reverse_canonical_order(graph: &HalfEdgeGraph, top: Step) -> Vec<Step> {
    let count = graph.vertex_count();
    let mut sides = vec![(NONE, NONE); count];
    let mut on_contour = vec![false; count];
    let mut chords = vec![0_i32; count];
    sides[top.vertex] = (top.left, top.right);
    [top.vertex, top.left, top.right].into_iter().for_each(|vertex| on_contour[vertex] = true);

    let mut steps = Vec::with_capacity(count);
    let mut candidates = vec![top.vertex];
    while let Some(vertex) = candidates.pop() {
        if !on_contour[vertex] || chords[vertex] > 0 || vertex == top.left || vertex == top.right {
            continue;
        }
        on_contour[vertex] = false;
        let (left, right) = sides[vertex];
        steps.push(Step { vertex, left, right });

        let to_left = graph.rotation(vertex).find(|&dart| graph.target(dart) == left);
        let to_left = to_left.expect("the contour is a path");
        let below = || {
            orbit(to_left, |dart| graph.next_around_vertex(dart))
                .take_while(|&dart| graph.target(dart) != right)
        };
        for dart in below() {
            let (from, to) = (graph.target(dart), graph.apex(dart));
            (sides[from].1, sides[to].0) = (to, from);
        }
        if graph.apex(to_left) == right {
            chords[left] -= 1;
            chords[right] -= 1;
            candidates.extend([left, right]);
        }
        for uncovered in below().skip(1).map(|dart| graph.target(dart)) {
            on_contour[uncovered] = true;
            candidates.push(uncovered);
            let (before, after) = sides[uncovered];
            let is_chord = |&other: &usize| on_contour[other] && other != before && other != after;
            for other in graph.neighbours(uncovered).filter(is_chord) {
                chords[uncovered] += 1;
                chords[other] += 1;
            }
        }
    }
    steps
}

#[cfg(test)]
mod tests {
    use planarity_oracle::{graphs, rng};

    use crate::{embedding, orientation, relaxation, triangulation};

    #[test]
    fn every_triangle_turns_anticlockwise() {
        for seed in 0..300 {
            let (size, rng) = (3 + seed as usize, &mut rng(seed));
            for graph in [
                graphs::nested(size, rng),
                graphs::random_triangulation(size, rng),
                graphs::star(size),
            ] {
                let mut plane =
                    embedding::embed_components(size, &graph.edges, &[]).unwrap().remove(0).graph;
                let real_darts = plane.dart_count();
                triangulation::triangulate(&mut plane, Some(0));
                let mut mesh = super::draw(plane, real_darts);
                assert!(mesh.is_valid(), "seed {seed}");
                relaxation::relax(
                    &mut mesh,
                    5,
                    &mut crate::schedule::Schedule::new(Box::new(|_| 0.0)),
                );
                orientation::normalise(&mut mesh);
                assert!(mesh.is_valid(), "seed {seed}, relaxed");
            }
        }
    }
}
