//! What has been checked.

use std::borrow::Cow;
use std::collections::BTreeMap;

use flip_finder::observe::Case;

type Label = Cow<'static, str>;

/// Counts and measurements, which add up over cases and threads.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tally {
    pub(crate) operations: u64,
    pub(crate) counts: BTreeMap<Label, u64>,
    /// The greatest value of each measure, and where it was seen.
    pub(crate) peaks: BTreeMap<Label, (f64, String)>,
    /// How often each case of the finder decided something.
    pub(crate) finder_cases: BTreeMap<Case, u64>,
    /// Measurements that are shown only on request.
    pub(crate) details: Vec<String>,
}

impl Tally {
    pub(crate) fn add(&mut self, label: impl Into<Label>, count: u64) {
        *self.counts.entry(label.into()).or_default() += count;
    }

    pub(crate) fn count(&self, label: &str) -> u64 {
        self.counts.get(label).copied().unwrap_or_default()
    }

    pub(crate) fn peak(&mut self, label: impl Into<Label>, value: f64, place: String) {
        let peak = self.peaks.entry(label.into()).or_insert((f64::MIN, String::new()));
        if (value, &place) > (peak.0, &peak.1) {
            *peak = (value, place);
        }
    }

    pub(crate) fn merge(&mut self, other: Self) {
        self.operations += other.operations;
        self.details.extend(other.details);
        for (label, count) in other.counts {
            self.add(label, count);
        }
        for (label, (value, place)) in other.peaks {
            self.peak(label, value, place);
        }
        for (case, count) in other.finder_cases {
            *self.finder_cases.entry(case).or_default() += count;
        }
    }

    /// Panics unless each of these was counted: a check that never applied proves nothing.
    pub(crate) fn require(&self, labels: &[&str]) {
        labels.iter().for_each(|label| assert!(self.count(label) > 0, "the run had no {label}"));
    }
}
