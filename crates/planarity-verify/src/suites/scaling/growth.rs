//! Judges how a cost grows, whatever its constant factor.

/// How much faster than its bound a cost may grow. Trees gain whole levels at a time, and small
/// graphs give few samples.
const SLACK: f64 = 1.35;

/// A cost is compared with those on graphs at least 2⁴ times smaller.
const GAP: u32 = 4;

/// The worst growth in a series of `(log₂ n, cost)`, as a multiple of that of (log n)^`power`.
///
/// A cost is held to the highest of the earlier ones, each scaled up by the bound. From 2⁸ or 2¹² to
/// 2¹⁶ vertices, √n outgrows log² n by a factor of at least 2.25, and n by one of 9.
pub(super) fn excess(series: &[(u32, f64)], power: i32) -> f64 {
    // One more step keeps costs near zero from making large ratios.
    let scaled = |&(log, cost): &(u32, f64)| (cost + 1.0) / f64::from(log).powi(power);
    let against_earlier = |point: &(u32, f64)| {
        let earlier = series.iter().filter(|(log, _)| log + GAP <= point.0);
        Some(scaled(point) / earlier.map(scaled).reduce(f64::max)?)
    };
    // The first comparison rests on the smallest graph alone, which is too noisy.
    series.iter().filter_map(against_earlier).skip(1).fold(0.0, f64::max)
}

pub(super) fn is_too_fast(excess: f64) -> bool {
    excess > SLACK
}

#[cfg(test)]
mod tests {
    use super::*;

    fn fails(power: i32, cost: impl Fn(f64) -> f64) -> bool {
        is_too_fast(excess(&[8, 10, 12, 14, 16].map(|log| (log, cost(log.into()))), power))
    }

    #[test]
    fn walks_fail_and_constant_factors_do_not() {
        assert!(!fails(2, |log| 1e6 * log * log));
        assert!(fails(2, |log| 1e6 * log * log * log * log));
        assert!(fails(2, |log| (log / 2.0).exp2()));
        assert!(fails(2, |log| 20.0 * log + log.exp2() / 20.0));
        assert!(fails(1, |log| 20.0 * log + 4.0 * (log / 2.0).exp2()));
        assert!(fails(0, |log| log * log));
    }
}
