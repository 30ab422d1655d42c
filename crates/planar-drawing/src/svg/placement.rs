//! Places the labels: inside their vertices, or beside them and as large as there is room for.

use std::f64::consts::TAU;

use super::scene::Scene;
use super::text;
use crate::geometry::{Point, Vector};
use crate::sorting::sort_by_number;

/// The most vertices for which labels try to keep out of each other's way.
const MOST_PLACED: usize = 30_000;

/// Labels grow together in this many rounds, by this factor in each.
const ROUNDS: i32 = 20;
const GROWTH: f64 = 1.12;

/// How many more rounds a label may grow once a fifth of them have stopped, so that the sizes stay alike.
const LEAD: i32 = 1;

/// The directions that a label tries, in twelfths of a turn from the widest corner of its vertex.
const TURNS: [f64; 12] = [0.0, 1.0, -1.0, 2.0, -2.0, 3.0, -3.0, 4.0, -4.0, 5.0, -5.0, 6.0];

/// A piece of text with its place and size.
#[derive(Clone, Copy)]
pub(super) struct Label<'a> {
    pub(super) text: &'a str,
    pub(super) centre: Point,
    pub(super) size: f64,
    /// That of the text at size one.
    width: f64,
}

impl<'a> Label<'a> {
    pub(super) fn new(text: &'a str, centre: Point, size: f64) -> Self {
        Self { text, centre, size, width: text::width(text) }
    }

    /// From the centre to a corner.
    pub(super) fn reach(&self) -> Vector {
        Vector::new(self.width + 0.2, 1.0) * (self.size / 2.0)
    }

    fn meets(&self, centre: Point, reach: Vector) -> bool {
        (self.centre - centre).abs().cmplt(self.reach() + reach).all()
    }

    /// The label at this `size`, just clear of `vertex` in the direction `angle`.
    fn beside(self, scene: &Scene, vertex: usize, size: f64, angle: f64) -> Self {
        let (way, reach) = (Vector::from_angle(angle), Self { size, ..self }.reach());
        let to_centre = (2.0 * way).clamp(Vector::NEG_ONE, Vector::ONE) * reach;
        let offset = way * (scene.extent(vertex) + 0.05 * size) + to_centre;
        Self { centre: scene.layout.points[vertex] + offset, size, ..self }
    }
}

pub(super) fn place<'a>(scene: &Scene, texts: &'a [String]) -> Vec<Label<'a>> {
    let at_vertices = texts.iter().zip(&scene.layout.points);
    let mut labels = Vec::from_iter(at_vertices.map(|(text, &at)| Label::new(text, at, 0.0)));
    if scene.labels_inside {
        for (vertex, label) in labels.iter_mut().enumerate() {
            label.size = scene.radii[vertex] * (1.6 / label.width).min(1.1);
        }
    } else if labels.len() > MOST_PLACED {
        for (vertex, label) in labels.iter_mut().enumerate() {
            let size =
                (scene.layout.clearances[vertex] / (label.width + 1.0)).min(scene.sizes.font);
            *label = label.beside(scene, vertex, size, scene.widest_corner(vertex).0);
        }
    } else {
        grow(scene, &mut labels);
    }
    labels
}

/// Starts the labels tiny, and lets each grow in its turn while it finds a place that covers no vertex and no other
/// label. Hubs go first, and stay a little ahead.
fn grow(scene: &Scene, labels: &mut [Label]) {
    let points = &scene.layout.points;
    let size = |vertex, round| {
        scene.sizes.font * scene.prominence(vertex).sqrt() * GROWTH.powi(round - ROUNDS)
    };
    let corners: Vec<f64> = (0..labels.len()).map(|vertex| scene.widest_corner(vertex).0).collect();
    for (vertex, label) in labels.iter_mut().enumerate() {
        *label = label.beside(scene, vertex, size(vertex, 0), corners[vertex]);
    }
    let mut growing: Vec<usize> = (0..labels.len()).collect();
    sort_by_number(&mut growing, |&vertex| -(scene.ways[vertex].len() as f64));
    let (mut nearby, mut last_round) = (Vec::new(), ROUNDS);
    for round in 1..=ROUNDS {
        // No label gets further from its vertex than this.
        let span = |vertex: usize| {
            scene.extent(vertex) + size(vertex, round) * (labels[vertex].width + 1.5)
        };
        let range = 2.0 * (0..labels.len()).map(span).fold(0.0, f64::max);
        let mut grown = 0;
        for &vertex in &growing {
            nearby.clear();
            scene.tree.near(points[vertex], points[vertex], range, |other, _| nearby.push(other));
            let size = size(vertex, round).min(labels[vertex].size * GROWTH);
            let is_free = |label: &Label| {
                nearby.iter().filter(|&&other| other != vertex).all(|&other| {
                    let disc = Vector::splat(scene.extent(other) + 0.3 * size);
                    !label.meets(points[other], disc)
                        && !label.meets(labels[other].centre, labels[other].reach())
                })
            };
            let mut tries = TURNS.iter().map(|turn| {
                labels[vertex].beside(scene, vertex, size, corners[vertex] + turn * TAU / 12.0)
            });
            if let Some(label) = tries.find(is_free) {
                labels[vertex] = label;
                grown += 1;
            }
        }
        if 5 * grown < 4 * labels.len() {
            last_round = last_round.min(round + LEAD);
        }
        if round == last_round {
            break;
        }
    }
}
