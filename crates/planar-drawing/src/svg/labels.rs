//! Places the labels: inside their vertices, or beside them where they cover least.

use std::f64::consts::TAU;

use rustc_hash::FxHashSet;

use super::scene::{FONT, Scene, heading};
use super::text;
use crate::geometry::{Point, Vector};

/// The most vertices for which labels try to keep out of each other's way.
const DODGING_LIMIT: usize = 20_000;

/// The most cells that a label is taken to reach from its centre, which bounds the work for very long ones.
const REACH_LIMIT: f64 = 40.0;

#[derive(Clone, Copy)]
pub(super) struct Label<'a> {
    pub(super) text: &'a str,
    pub(super) centre: Point,
    pub(super) size: f64,
}

impl Label<'_> {
    /// From the centre to a corner.
    pub(super) fn reach(&self) -> Vector {
        Vector { x: text::width(self.text), y: 0.9 } * (self.size / 2.0)
    }
}

pub(super) fn place<'a>(scene: &Scene, texts: &[&'a str]) -> Vec<Label<'a>> {
    let points = &scene.layout.points;
    let texts = texts.iter().copied().enumerate();
    if scene.labels_inside {
        let size = |vertex, text| scene.radius(vertex) * (1.6 / text::width(text)).min(1.1);
        return texts
            .map(|(vertex, text)| Label { text, centre: points[vertex], size: size(vertex, text) })
            .collect();
    }
    if points.len() > DODGING_LIMIT {
        return texts
            .map(|(vertex, text)| beside(scene, vertex, text, scene.widest_corner(vertex).0))
            .collect();
    }

    let side = FONT * scene.weight / 3.0;
    let mut taken = FxHashSet::default();
    for (vertex, &point) in points.iter().enumerate() {
        taken.extend(cells(point, Vector { x: 0.7, y: 0.7 } * scene.radius(vertex), side));
    }
    let dodge = |(vertex, text)| {
        let widest = scene.widest_corner(vertex).0;
        let turns = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0];
        let tries = turns.map(|eighths| beside(scene, vertex, text, widest + eighths * TAU / 8.0));
        let covered = |label: &Label| {
            cells(label.centre, label.reach(), side).filter(|at| taken.contains(at)).count()
        };
        let best = tries.into_iter().min_by_key(covered).unwrap_or(tries[0]);
        taken.extend(cells(best.centre, best.reach(), side));
        best
    };
    texts.map(dodge).collect()
}

fn beside<'a>(scene: &Scene, vertex: usize, text: &'a str, angle: f64) -> Label<'a> {
    let size = (scene.layout.clearances[vertex] * 0.5)
        .clamp(0.6 * FONT * scene.weight, FONT * scene.weight);
    let label = Label { text, centre: scene.layout.points[vertex], size };
    let way = heading(angle);
    let lean = |part: f64| (2.0 * part).clamp(-1.0, 1.0);
    let to_centre = Vector { x: lean(way.x) * label.reach().x, y: lean(way.y) * label.reach().y };
    Label {
        centre: label.centre + (way * (scene.extent(vertex) + 0.25 * size) + to_centre),
        ..label
    }
}

/// The squares of a grid whose middles a rectangle covers.
fn cells(centre: Point, reach: Vector, side: f64) -> impl Iterator<Item = (i64, i64)> {
    let span = |middle: f64, reach: f64| {
        let reach = (reach / side).min(REACH_LIMIT);
        (middle / side - reach).ceil() as i64..=(middle / side + reach).floor() as i64
    };
    let middle = centre - Point::ORIGIN;
    let rows = span(middle.y, reach.y);
    span(middle.x, reach.x).flat_map(move |x| rows.clone().map(move |y| (x, y)))
}
