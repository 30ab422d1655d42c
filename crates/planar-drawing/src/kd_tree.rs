//! A k-d tree of the vertices, which finds those near an edge and lumps together those far from a point.

use std::ops::Range;

use arrayvec::ArrayVec;

use crate::geometry::{Point, Vector};

/// The most vertices in a cell that is not split.
const LEAF: usize = 8;

/// A cell counts as one body from this many of its radii away.
const FAR: f64 = 2.5;

/// Added to each squared distance, so that the repulsion stays finite.
const SOFTENING: f64 = 0.01;

/// The most cells that one search opens. It bounds the work where the drawing is still a tangle, or an edge very long.
const MOST_OPENED: usize = 256;

/// The length of a stretch of `KdTree::all_near`, in ranges.
const STRETCH: f64 = 16.0;

#[derive(Clone)]
struct Cell {
    /// A range of `KdTree::members`.
    members: Range<usize>,
    /// The mean of the members, and the radius of a disc round it that holds them.
    centre: Vector,
    radius: f64,
}

pub(crate) struct KdTree {
    members: Vec<(usize, Vector)>,
    /// The halves of cell `i` are `2 * i` and `2 * i + 1`, and the whole is cell 1.
    cells: Vec<Cell>,
}

impl KdTree {
    /// O(n log n) time.
    pub(crate) fn new(points: &[Point]) -> Self {
        let mut members: Vec<_> = points.iter().map(|&point| point.vector()).enumerate().collect();
        let whole = Cell { members: 0..points.len(), centre: Vector::ZERO, radius: 0.0 };
        let mut cells = vec![whole; 2 * points.len().div_ceil(LEAF).next_power_of_two()];
        for index in 1..cells.len() {
            let Range { start, end } = cells[index].members;
            let own = &mut members[start..end];
            let sum: Vector = own.iter().map(|member| member.1).sum();
            let centre = sum * (1.0 / own.len().max(1) as f64);
            let offsets = own.iter().map(|member| member.1 - centre);
            let radius = offsets.clone().map(Vector::length_squared).fold(0.0, f64::max);
            let width = offsets.fold(0.0, |width, Vector { x, y }| width + x * x - y * y);
            (cells[index].centre, cells[index].radius) = (centre, radius.sqrt());
            if 2 * index < cells.len() {
                let (axis, half) = (usize::from(width <= 0.0), own.len() / 2);
                own.select_nth_unstable_by(half, |a, b| a.1[axis].total_cmp(&b.1[axis]));
                cells[2 * index].members = start..start + half;
                cells[2 * index + 1].members = start + half..end;
            }
        }
        Self { members, cells }
    }

    /// Visits the vertices within `range` of the segment from `a` to `b`, each with the square of its distance. It returns
    /// false if it stopped at `MOST_OPENED` cells, and so may have missed some.
    pub(crate) fn near(
        &self,
        a: Point,
        b: Point,
        range: f64,
        mut visit: impl FnMut(usize, f64),
    ) -> bool {
        let (start, segment) = (a.vector(), b - a);
        let scale = 1.0 / segment.dot(segment).max(1e-18);
        let squared_gap = |point: Vector| {
            let offset = point - start;
            let gap = offset - segment * (offset.dot(segment) * scale).clamp(0.0, 1.0);
            gap.dot(gap)
        };
        self.search(
            |cell, is_last| !is_last && squared_gap(cell.centre) < (range + cell.radius).powi(2),
            |vertex, point| {
                let squared_gap = squared_gap(point);
                if squared_gap < range * range {
                    visit(vertex, squared_gap);
                }
            },
        )
    }

    /// The distance, up to `range`, from a vertex at `point` to the nearest other one, and what `near` returned.
    pub(crate) fn nearest_other(&self, vertex: usize, point: Point, range: f64) -> (f64, bool) {
        let mut nearest = range;
        let is_whole = self.near(point, point, range, |other, squared_gap| {
            if other != vertex {
                nearest = nearest.min(squared_gap.sqrt());
            }
        });
        (nearest, is_whole)
    }

    /// Like `near`, but a long segment is searched in stretches, so that the limit is seldom reached.
    pub(crate) fn all_near(&self, a: Point, b: Point, range: f64, mut visit: impl FnMut(usize)) {
        let stretches =
            ((b - a).length() / (STRETCH * range)).ceil().clamp(1.0, MOST_OPENED as f64);
        let stop = |stretch: u32| a + (b - a) * (f64::from(stretch) / stretches);
        for stretch in 0..stretches as u32 {
            self.near(stop(stretch), stop(stretch + 1), range, |vertex, _| visit(vertex));
        }
    }

    /// The sums over all other vertices of `gap / distance³` and `1 / distance³`, with far cells taken as one body
    /// (Barnes and Hut, "A hierarchical O(N log N) force-calculation algorithm").
    pub(crate) fn field(&self, point: Point) -> (Vector, f64) {
        let point = point.vector();
        let add = |sums: &mut (Vector, f64), gap: Vector, count: usize| {
            let squared = gap.dot(gap) + SOFTENING;
            let strength =
                if gap.dot(gap) > 0.0 { count as f64 / (squared * squared.sqrt()) } else { 0.0 };
            *sums = (sums.0 + gap * strength, sums.1 + strength);
        };
        let (mut far, mut near) = <_>::default();
        self.search(
            |cell, is_last| {
                let gap = point - cell.centre;
                let is_body = is_last || gap.dot(gap) > (FAR * cell.radius).powi(2);
                if is_body {
                    add(&mut far, gap, cell.members.len());
                }
                !is_body
            },
            |_, other| add(&mut near, point - other, 1),
        );
        (far.0 + near.0, far.1 + near.1)
    }

    /// Goes down through the cells that `open` accepts, and visits the members of the leaves among them. `open` is
    /// told when the limit has been reached, and must then refuse.
    fn search(
        &self,
        mut open: impl FnMut(&Cell, bool) -> bool,
        mut visit: impl FnMut(usize, Vector),
    ) -> bool {
        let mut pending = ArrayVec::<usize, 64>::new();
        pending.push(1);
        let mut opened = 0;
        while let Some(index) = pending.pop() {
            let cell = &self.cells[index];
            if !open(cell, opened == MOST_OPENED) {
                continue;
            }
            opened += 1;
            if 2 * index < self.cells.len() {
                pending.extend([2 * index, 2 * index + 1]);
            } else {
                self.members[cell.members.clone()]
                    .iter()
                    .for_each(|&(vertex, point)| visit(vertex, point));
            }
        }
        opened < MOST_OPENED
    }
}

#[cfg(test)]
mod tests {
    use rand::Rng;

    use super::*;
    use crate::geometry::{UNIT, from_segment};

    #[test]
    fn searches_agree_with_a_look_at_every_point() {
        let seed = 1;
        let rng = &mut planarity_oracle::rng(seed);
        let mut coordinate = || rng.random_range(0..30 * UNIT);
        let points: Vec<_> = (0..700).map(|_| Point { x: coordinate(), y: coordinate() }).collect();
        let tree = KdTree::new(&points);
        for pair in points.chunks(2) {
            let (a, b) = (pair[0], pair[1]);
            let mut found = Vec::new();
            assert!(tree.near(a, b, 1.5, |vertex, _| found.push(vertex)));
            found.sort_unstable();
            let is_near = |&vertex: &usize| from_segment(points[vertex], a, b).0.length() < 1.5;
            assert!((0..points.len()).filter(is_near).eq(found), "seed {seed}");

            let gaps = points.iter().filter(|&&other| other != a).map(|&other| a - other);
            let pushes = gaps.map(|gap| gap * (gap.dot(gap) + SOFTENING).powf(-1.5));
            let total: f64 = pushes.clone().map(Vector::length).sum();
            let error = pushes.fold(tree.field(a).0, |rest, push| rest - push);
            assert!(error.length() < 0.05 * total, "seed {seed}");
        }
    }
}
