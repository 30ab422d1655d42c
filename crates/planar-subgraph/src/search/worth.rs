//! What each edge is worth to the search, in integers, so that sums are exact and do not drift.

use crate::Ranking;

pub(super) struct Worth {
    units: Vec<i64>,
    /// A unit is 2 to this power. With a power of two, whole weights stay exact.
    exponent: i32,
}

impl Worth {
    /// The weights are finite.
    pub(super) fn new(weights: &[f64], ranking: Ranking) -> Self {
        let largest = weights.iter().fold(0.0, |largest, weight| weight.abs().max(largest));
        // There is room to add up all the edges, also after mirroring has trebled them.
        let bits = 60 - (weights.len() + 1).ilog2() as i32;
        let exponent = libm::frexp(largest).1 - bits;
        let scaled = |weight: f64| libm::ldexp(weight, -exponent);
        let rounded = |weight: f64| (scaled(weight.abs()).ceil().copysign(weight)) as i64;
        let mut units: Vec<_> = weights.iter().copied().map(rounded).collect();

        let least = units.iter().copied().min().unwrap_or(0);
        let greatest = units.iter().copied().max().unwrap_or(0);
        for unit in &mut units {
            *unit = match ranking {
                Ranking::Weight if greatest > 0 => *unit,
                Ranking::Weight => *unit - least - greatest,
                Ranking::AbsoluteWeight => unit.abs(),
                Ranking::Distance => least.abs() + greatest - *unit,
            };
        }
        Self { units, exponent }
    }

    pub(super) fn of(&self, edge: usize) -> i64 {
        self.units[edge]
    }

    pub(super) fn of_all(&self, edges: &[usize]) -> i64 {
        edges.iter().map(|&edge| self.of(edge)).sum()
    }

    pub(super) fn in_units_of_weight(&self, worth: u64) -> f64 {
        libm::ldexp(worth as f64, self.exponent)
    }
}
