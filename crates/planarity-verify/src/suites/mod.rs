//! The suites.

mod differential;
mod exhaustive;
mod flips;
mod layers;
mod loading;
mod scaling;
mod searches;
mod spqr;
mod whole_graphs;

use crate::Settings;
use crate::tally::Tally;
use crate::trial::Trial;

/// A named list of cases, with a check on what they add up to.
#[derive(Debug)]
pub struct Suite {
    pub(crate) name: &'static str,
    pub(crate) about: &'static str,
    /// Whether every number is a case, so that a budget can make the run longer.
    pub(crate) is_endless: bool,
    /// The number of cases in a run without a budget.
    pub(crate) case_count: fn(&Settings) -> u64,
    pub(crate) run_case: fn(&mut Trial<'_>),
    /// Checks what the cases of a whole run add up to. Like `run_case`, it fails by panicking.
    pub(crate) conclude: fn(&Settings, &Tally),
}

impl Suite {
    /// Every suite, in the order of a full run.
    pub const ALL: [&'static Self; 8] = [
        &differential::SUITE,
        &exhaustive::SUITE,
        &flips::SUITE,
        &layers::SUITE,
        &scaling::SUITE,
        &searches::SUITE,
        &spqr::SUITE,
        &whole_graphs::SUITE,
    ];

    /// The suite with this name.
    pub fn named(name: &str) -> Option<&'static Self> {
        Self::ALL.into_iter().find(|suite| suite.name == name)
    }

    /// Its name on the command line.
    pub fn name(&self) -> &'static str {
        self.name
    }

    /// What it checks, in a line.
    pub fn about(&self) -> &'static str {
        self.about
    }
}
