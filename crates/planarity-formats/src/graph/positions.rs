//! The coordinates that a file gives its vertices. A value that is no number is no coordinate.

use rustc_hash::FxHashMap;

/// Which way y grows.
#[derive(Clone, Copy, Debug)]
pub(super) enum YAxis {
    Up,
    /// As on a screen.
    Down,
}

/// The x and the upward y of each vertex that has either; the other may be NaN.
#[derive(Clone, Debug, Default)]
pub(super) struct Positions(FxHashMap<usize, [f64; 2]>);

impl Positions {
    pub(super) fn get(&self, vertex: usize) -> Option<(f64, f64)> {
        self.0.get(&vertex).filter(|at| !at[0].is_nan() && !at[1].is_nan()).map(|&at| at.into())
    }

    /// Takes x and then y, each if it is there.
    pub(super) fn set(&mut self, vertex: usize, texts: [Option<&str>; 2], y_axis: YAxis) {
        self.set_values(vertex, texts.map(number), y_axis);
    }

    pub(super) fn set_values(&mut self, vertex: usize, [x, y]: [Option<f64>; 2], y_axis: YAxis) {
        let y = y.map(|y| if matches!(y_axis, YAxis::Up) { y } else { 0.0 - y });
        for (axis, value) in [x, y].into_iter().enumerate() {
            value.inspect(|&value| self.0.entry(vertex).or_insert([f64::NAN; 2])[axis] = value);
        }
    }

    /// Takes `3,4`, which may have brackets, a third number and Graphviz's `!`.
    pub(super) fn set_pair(&mut self, vertex: usize, text: &str) {
        let mut parts = text.trim_matches(['(', ')', '[', ']', '!', ' ']).split(',');
        self.set(vertex, [parts.next(), parts.next()], YAxis::Up);
    }
}

pub(super) fn number(text: Option<&str>) -> Option<f64> {
    text?.trim_matches(['"', ' ']).parse().ok()
}
