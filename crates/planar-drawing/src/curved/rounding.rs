//! Rounds off the corners of the paths.
//!
//! A corner is cut at a point of each of its two pieces, and replaced by the parabola that touches both there. That
//! lies in the triangle of the corner and the two cuts. If the triangle holds no other node, no other piece can enter
//! it, nor another such triangle, so nothing new crosses. At a crossing all four cuts are equally far away. The ends of
//! the two parabolas then alternate round a circle, and they cross inside it.

use arrayvec::ArrayVec;

use super::component::Planarized;
use super::path::EdgePath;
use crate::geometry::{Point, Vector, angle, from_segment};
use crate::kd_tree::KdTree;

/// The share of its distance from a corner's pieces that a node keeps from the curve.
const KEPT_DISTANCE: f64 = 0.5;

/// What a corner's cuts shrink by until there is room.
const SHRINKING: f64 = 0.75;

/// The most that a polyline turns at a point, in radians, and the most that it strays from its curve.
const FLAT_TURN: f64 = 0.06;
const FLATNESS: f64 = 0.01;

/// A path becomes a straight line if it strays from that by no more than this, or than the second share of the
/// narrowest gap in the drawing.
const STRAYING: (f64, f64) = (0.008, 0.1);

pub(super) struct Rounded {
    /// The place of each node, where a crossing is now that of the curves.
    pub(super) points: Vec<Point>,
    /// The control points of each path.
    pub(super) curves: Vec<Vec<Point>>,
}

/// The control points of a parabola.
type Link = [Point; 3];

pub(super) fn round_off(component: &Planarized) -> Rounded {
    let Planarized { points, paths, .. } = component;
    // The nodes before and after each node, on each path that passes it.
    let mut passes = vec![ArrayVec::<[usize; 2], 2>::new(); points.len()];
    for three in paths.iter().flat_map(|path| path.nodes.windows(3)) {
        passes[three[1]].push([three[0], three[2]]);
    }
    let tree = KdTree::new(points);
    let least_gap = component.clearances.iter().copied().fold(f64::INFINITY, f64::min);
    // Coordinates are rounded to this, which keeps them short in the file and is still far finer than any gap.
    let grain = [100, 10].into_iter().find(|&grain| least_gap > grain as f64 * 1e-3).unwrap_or(1);
    let straying = STRAYING.0.min(STRAYING.1 * least_gap);
    let mut rounded = Rounded { points: points.clone(), curves: Vec::new() };
    let mut corners = Vec::with_capacity(points.len());
    for (node, passes) in passes.iter().enumerate() {
        let links = cut_corners(component, &tree, node, passes);
        if let [first, second] = links[..] {
            rounded.points[node] = meeting(first, second).snapped(grain);
        }
        corners.push(links.into_iter());
    }

    for path in paths {
        let inner = &path.nodes[1..path.nodes.len() - 1];
        let link = |&node: &usize| corners[node].next().expect("each pass has a corner");
        let mut links: Vec<Link> = inner.iter().map(link).collect();
        if is_straight(path, points, straying) {
            links.clear();
        }
        let (first, last) = path.ends();
        rounded.curves.push(chain(points[first], &links, points[last], grain));
    }
    rounded
}

fn is_straight(path: &EdgePath, points: &[Point], straying: f64) -> bool {
    let (first, last) = path.ends();
    let distance = |node: usize| from_segment(points[node], points[first], points[last]).0.length();
    first != last && path.nodes.iter().all(|&node| distance(node) <= straying)
}

/// The control points of the links, with straight ones in between.
fn chain(start: Point, links: &[Link], end: Point, grain: i64) -> Vec<Point> {
    let line_to = |curve: &mut Vec<Point>, to: Point| {
        let from = curve[curve.len() - 1];
        // A line too short for the grid to give it a direction is left to the next link.
        let span = (to.x - from.x).abs().max((to.y - from.y).abs());
        if links.is_empty() || span > 100 * (grain - 1) + 2 {
            curve.extend([Point { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, to]);
        }
    };
    let mut curve = vec![start];
    for &[from, corner, to] in links {
        line_to(&mut curve, from.snapped(grain));
        curve.extend([corner, to.snapped(grain)]);
    }
    line_to(&mut curve, end);
    curve.pop();
    curve.push(end);
    curve
}

/// The widest parabolas for which there is room at `node`, one for each of its `passes`.
fn cut_corners(
    component: &Planarized,
    tree: &KdTree,
    node: usize,
    passes: &[[usize; 2]],
) -> Vec<Link> {
    let corner = component.points[node];
    let arm = |other: usize| component.points[other] - corner;
    // Two corners share a piece, and a vertex needs none of it.
    let share = |other: usize| if component.nodes[other].is_vertex() { 1.0 } else { 0.5 };
    let most = |other: usize| arm(other).length() * share(other);
    let mut limit = match passes {
        [_, _] => passes.iter().flatten().map(|&other| most(other)).fold(f64::INFINITY, f64::min),
        _ => passes.iter().flatten().map(|&other| most(other)).fold(0.0, f64::max),
    };
    loop {
        let cut = |other: usize| corner + arm(other).normalize_or_zero() * most(other).min(limit);
        let links: Vec<Link> = passes.iter().map(|&[a, b]| [cut(a), corner, cut(b)]).collect();
        let has_room = |(&link, ends): (&Link, &[usize; 2])| {
            let [from, _, to] = link;
            let height = from_segment(corner, from, to).0.length();
            let mut is_free = true;
            let is_whole = tree.near(from, to, height.max(1e-5), |other, _| {
                is_free &=
                    other == node || ends.contains(&other) || spares(link, component.points[other]);
            });
            is_free && is_whole
        };
        if limit < component.clearances[node] / 2.0 || links.iter().zip(passes).all(has_room) {
            return links;
        }
        limit *= SHRINKING;
    }
}

/// Whether `point` is outside the triangle of the link, and not much nearer to the curve than to its corner's pieces.
fn spares(link @ [from, corner, to]: Link, point: Point) -> bool {
    let sides = [(from, corner), (corner, to), (to, from)];
    let is_outside = sides.iter().any(|&(a, b)| point.turns_left(a, b))
        && sides.iter().any(|&(a, b)| point.turns_left(b, a));
    let distance = |a, b| from_segment(point, a, b).0.length();
    let middle = at(link, 0.5);
    is_outside
        && distance(from, middle).min(distance(middle, to))
            >= KEPT_DISTANCE * distance(from, corner).min(distance(corner, to))
}

fn offset([from, corner, to]: Link, along: f64) -> Vector {
    (from - corner) * (1.0 - along).powi(2) + (to - corner) * along.powi(2)
}

fn at(link: Link, along: f64) -> Point {
    link[1] + offset(link, along)
}

/// Where two parabolas round one corner cross.
fn meeting(first: Link, second: Link) -> Point {
    // A point is on the left of a parabola if it is on the left of the tangent at the place that it is level with.
    let side = |point: Vector| {
        let chord = first[2] - first[0];
        let level = bisect(|along| (offset(first, along) - point).dot(chord) > 0.0);
        chord.perp_dot(point - offset(first, level)) > 0.0
    };
    let end_side = side(offset(second, 1.0));
    at(second, bisect(|along| side(offset(second, along)) == end_side))
}

/// Where `is_past` turns true between zero and one.
fn bisect(is_past: impl Fn(f64) -> bool) -> f64 {
    let (mut along, mut step) = (0.5, 0.25);
    for _ in 0..20 {
        along += if is_past(along) { -step } else { step };
        step /= 2.0;
    }
    along
}

/// Points along a chain of parabolas.
pub(crate) fn flatten(curve: &[Point]) -> Vec<Point> {
    let mut points = vec![curve[0]];
    for link in curve.windows(3).step_by(2) {
        let link = [link[0], link[1], link[2]];
        let turn = angle(link[1] - link[0], link[2] - link[1]).abs();
        let bulge = from_segment(link[1], link[0], link[2]).0.length() / 2.0;
        let steps = (turn / FLAT_TURN).max((bulge / FLATNESS).sqrt()).ceil() as u32;
        points.extend((1..steps).map(|step| at(link, f64::from(step) / f64::from(steps))));
        points.push(link[2]);
    }
    points.dedup();
    points
}
