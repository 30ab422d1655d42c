//! What each edge is worth to the user, and what the moves gain by it.

use crate::{Ranking, Subgraph};

pub(super) struct EdgeValues {
    /// In units of 2 to the power `exponent`. With a power of two, whole weights stay exact.
    values: Vec<f64>,
    exponent: i32,
    /// The moves only keep edges that gain something. So if no edge has a positive worth, all are raised by this much.
    /// That keeps the order of subgraphs with equally many edges, such as the maximal ones of a complete graph.
    raise: i64,
}

impl EdgeValues {
    /// The weights are finite.
    pub(super) fn new(weights: &[f64], ranking: Ranking) -> Self {
        let largest = weights.iter().fold(0.0, |largest, weight| weight.abs().max(largest));
        // There is room to add up all the edges three times, also after raising has trebled them.
        let bits = 58 - (weights.len() + 1).ilog2() as i32;
        let exponent = libm::frexp(largest).1 - bits;
        let scaled = weights.iter().map(|&weight| libm::ldexp(weight, -exponent));
        let least = scaled.clone().fold(f64::INFINITY, f64::min);
        let greatest = scaled.clone().fold(f64::NEG_INFINITY, f64::max);
        let value = |weight: f64| match ranking {
            Ranking::Weight => weight,
            Ranking::AbsoluteWeight => weight.abs(),
            Ranking::Distance => greatest - weight + least.abs(),
        };
        let is_raised = ranking == Ranking::Weight && greatest <= 0.0;
        let raise = if is_raised { -rounded(least) - rounded(greatest) } else { 0 };
        Self { values: scaled.map(value).collect(), exponent, raise }
    }

    pub(super) fn edge_count(&self) -> usize {
        self.values.len()
    }

    /// An integer, so that the sums of a long search are exact and do not drift.
    pub(super) fn gain(&self, edge: usize) -> i64 {
        rounded(self.values[edge]) + self.raise
    }

    /// Whether the first edges are worth more than the second. Those in both are not added up, so that a large
    /// weight cannot hide a difference between small ones.
    pub(super) fn exceeds(&self, first: &[usize], second: &[usize]) -> bool {
        let mut signs = vec![0.0; self.values.len()];
        first.iter().for_each(|&edge| signs[edge] += 1.0);
        second.iter().for_each(|&edge| signs[edge] -= 1.0);
        signs.iter().zip(&self.values).map(|(sign, value)| sign * value).sum::<f64>() > 0.0
    }

    /// The subgraph of the `kept` edges, given that every planar subgraph leaves out positive gains of `least_loss` or more.
    pub(super) fn subgraph(&self, kept: Vec<usize>, least_loss: u64) -> Subgraph {
        let mut is_left_out = vec![true; self.values.len()];
        kept.iter().for_each(|&edge| is_left_out[edge] = false);
        let edges = 0..self.values.len();
        let left_out = edges.clone().filter(|&edge| is_left_out[edge]);
        // Raised gains rank only subgraphs of equal size, so they prove nothing.
        let positive = if self.raise == 0 { least_loss.cast_signed() } else { 0 };
        let gain = |edge: usize| rounded(self.values[edge]);
        let bound = positive + edges.map(|edge| gain(edge).min(0)).sum::<i64>();
        let is_optimal =
            left_out.clone().map(gain).sum::<i64>() <= bound || kept.len() == self.values.len();
        let loss =
            libm::ldexp(left_out.fold(0.0, |sum, edge| sum + self.values[edge]), self.exponent);
        let bound =
            if is_optimal { loss } else { libm::ldexp(bound as f64, self.exponent).min(loss) };
        Subgraph::new(kept, is_optimal, loss, bound)
    }

    pub(super) fn in_units_of_weight(&self, gain: u64) -> f64 {
        libm::ldexp(gain as f64, self.exponent)
    }
}

/// Away from zero, so that no edge loses its sign.
fn rounded(value: f64) -> i64 {
    value.abs().ceil().copysign(value) as i64
}
