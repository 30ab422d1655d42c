//! The order in which edges are tried.

/// Which weights are tried first. Ties keep the order of the input, and 0 ties with −0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Ranking {
    /// The greatest: for similarities.
    #[default]
    Weight,
    /// The furthest from zero: for correlations whose sign does not matter.
    AbsoluteWeight,
    /// The least: for distances.
    Distance,
}

impl Ranking {
    /// An integer that is lower for a weight that is tried earlier. The weight is not NaN.
    pub(crate) fn key(self, weight: f64) -> u64 {
        let rising = match self {
            Self::Weight => -weight,
            Self::AbsoluteWeight => -weight.abs(),
            Self::Distance => weight,
        };
        // Adding zero turns −0 into 0.
        let bits = (rising + 0.0).to_bits();
        if rising < 0.0 { !bits } else { bits | 1 << 63 }
    }
}
