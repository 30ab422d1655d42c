//! The curves of the dashed edges, which keep clear of every vertex that they do not end at.
//!
//! Each vertex has a disc round it that dashed edges stay out of, and no two discs overlap. An edge takes the simple
//! curve that meets the fewest discs, and goes round the rims of those.

use super::scene::Scene;
use crate::geometry::{Point, Vector, angle};
use crate::sorting::{cheapest, sort_by_number};

/// How far the control point of a curve may be from the middle of its edge, in lengths of the edge. None is straight,
/// or it could hide along a solid edge.
const BENDS: [f64; 12] = [0.15, -0.15, 0.3, -0.3, 0.22, -0.22, 0.08, -0.08, 0.4, -0.4, 0.55, -0.55];

/// Once the curves that were tried are this long together, each further edge gets the first bend.
const LONGEST_TRIALS: f64 = 2e5;

/// Once this many discs have been gone round, further edges ignore them. The picture is then solid with dashes.
const MOST_DETOURS: usize = 200_000;

/// The most that a curve strays from the straight pieces that stand for it, and the radians of a piece of a rim.
const FLATNESS: f64 = 0.003;
const RIM_STEP: f64 = 0.35;

pub(super) struct Arc {
    /// Points from one end to the other, to be joined by straight lines.
    pub(super) points: Vec<Point>,
    /// The control point, if they lie on one quadratic curve.
    pub(super) control: Option<Point>,
}

/// Where a curve is in the disc of a vertex, as places from 0 at its first point to 1 at its second, and so on.
struct Overlap {
    vertex: usize,
    from: f64,
    to: f64,
}

struct Discs<'a> {
    scene: &'a Scene<'a>,
    radii: Vec<f64>,
    largest: f64,
}

/// An arc for each of the edges, none of which is a loop.
pub(super) fn arcs(scene: &Scene, edges: &[(usize, usize)]) -> Vec<Arc> {
    if edges.is_empty() {
        return Vec::new();
    }
    let (discs, points) = (Discs::new(scene), &scene.layout.points);
    let (mut tried, mut detours) = (0.0, 0);
    let arc = |&(u, v): &(usize, usize)| {
        let curve = |bend| Arc::curve(points[u], points[v], bend);
        if detours > MOST_DETOURS {
            return curve(BENDS[0]);
        }
        let bends = &BENDS[..if tried < LONGEST_TRIALS { BENDS.len() } else { 1 }];
        tried += bends.len() as f64 * (points[u] - points[v]).length();
        let trials = bends.iter().map(|&bend| {
            let arc = curve(bend);
            let overlaps = discs.overlaps(&arc.points, (u, v));
            (discs.cost(&arc, &overlaps, (u, v)) + 0.2 * bend.abs(), (arc, overlaps))
        });
        let (arc, overlaps) = cheapest(trials).expect("a bend is tried");
        detours += overlaps.len();
        if overlaps.is_empty() { arc } else { discs.detour(&arc.points, &overlaps) }
    };
    edges.iter().map(arc).collect()
}

impl Arc {
    fn curve(from: Point, to: Point, bend: f64) -> Self {
        let chord = to - from;
        let control = chord * 0.5 + chord.perp() * bend;
        let steps = ((bend.abs() * chord.length() / (2.0 * FLATNESS)).sqrt() as u32).max(8);
        let at =
            |along: f64| from + (control * (2.0 * along * (1.0 - along)) + chord * (along * along));
        let points = (0..steps).map(|step| at(f64::from(step) / f64::from(steps))).chain([to]);
        Self { points: points.collect(), control: Some(from + control) }
    }
}

fn at(line: &[Point], place: f64) -> Point {
    let piece = (place as usize).min(line.len() - 2);
    line[piece] + (line[piece + 1] - line[piece]) * (place - piece as f64)
}

impl<'a> Discs<'a> {
    fn new(scene: &'a Scene<'a>) -> Self {
        let radius = |(vertex, &point): (usize, &Point)| {
            let wanted = 1.6 * scene.radii[vertex] + 3.0 * scene.sizes.line;
            0.499 * scene.tree.nearest_other(vertex, point, wanted / 0.499).0
        };
        let radii: Vec<f64> = scene.layout.points.iter().enumerate().map(radius).collect();
        Self { scene, largest: radii.iter().copied().fold(0.0, f64::max), radii }
    }

    /// In their order along the line.
    fn overlaps(&self, line: &[Point], (u, v): (usize, usize)) -> Vec<Overlap> {
        let mut overlaps = Vec::new();
        for (start, ends) in line.windows(2).enumerate() {
            let piece = ends[1] - ends[0];
            self.scene.tree.all_near(ends[0], ends[1], self.largest, |vertex| {
                let centre = self.scene.layout.points[vertex] - ends[0];
                let middle = centre.dot(piece) / piece.dot(piece);
                let gap = centre - piece * middle;
                let half = ((self.radii[vertex].powi(2) - gap.dot(gap)) / piece.dot(piece)).sqrt();
                if vertex != u && vertex != v && middle + half > 0.0 && middle - half < 1.0 {
                    let [from, to] =
                        [-half, half].map(|side| start as f64 + (middle + side).clamp(0.0, 1.0));
                    overlaps.push(Overlap { vertex, from, to });
                }
            });
        }
        sort_by_number(&mut overlaps, |overlap| overlap.from);
        overlaps.dedup_by(|next, last| {
            let is_same = next.vertex == last.vertex;
            if is_same {
                last.to = next.to;
            }
            is_same
        });
        overlaps
    }

    /// How far it cuts into discs, and how closely it leaves its ends beside solid edges.
    fn cost(&self, arc: &Arc, overlaps: &[Overlap], (u, v): (usize, usize)) -> f64 {
        let line = &arc.points;
        let depths = overlaps.iter().map(|&Overlap { vertex, from, to }| {
            1.0 + (at(line, to) - at(line, from)).length() / self.radii[vertex]
        });
        let starts = [(u, line[1] - line[0]), (v, line[line.len() - 2] - line[line.len() - 1])];
        let closeness = starts.map(|(end, own): (usize, Vector)| {
            let own = own.normalize_or_zero();
            let partings =
                self.scene.ways[end].iter().map(|way| way.normalize_or_zero().distance(own));
            1.0 - partings.take(64).fold(0.4, f64::min) / 0.4
        });
        depths.chain(closeness).sum()
    }

    /// The line with each overlap replaced by the shorter way round the rim.
    fn detour(&self, line: &[Point], overlaps: &[Overlap]) -> Arc {
        let (mut points, mut next) = (Vec::new(), 0);
        for &Overlap { vertex, from, to } in overlaps {
            points.extend(line.iter().take(from.ceil() as usize).skip(next));
            next = to as usize + 1;
            let centre = self.scene.layout.points[vertex];
            let (entry, exit) = (at(line, from) - centre, at(line, to) - centre);
            let (start, turn) = (entry.to_angle(), angle(entry, exit));
            let steps = (turn.abs() / RIM_STEP) as u32 + 1;
            let angles = (0..=steps).map(|step| start + turn * f64::from(step) / f64::from(steps));
            points.extend(angles.map(|at| centre + Vector::from_angle(at) * self.radii[vertex]));
        }
        points.extend(&line[next.min(line.len() - 1)..]);
        Arc { points, control: None }
    }
}
