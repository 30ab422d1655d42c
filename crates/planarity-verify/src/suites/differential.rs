//! Random scripts through each layer, against the oracle.

use dynamic_planarity::{DynamicGraph, PlanarGraph};
use flip_finder::observe::Case;
use rand::Rng;

use crate::generate::{self, pick};
use crate::session::{Cramped, Finder, NoShortcuts, run};
use crate::tally::Tally;
use crate::trial::{Failure, Trial};
use crate::{Settings, Suite};

pub(super) static SUITE: Suite = Suite {
    name: "differential",
    about: "every answer and embedding of each layer, on random scripts, against the oracle",
    is_endless: true,
    case_count: |_| 14_000,
    run_case,
    conclude,
};

fn run_case(trial: &mut Trial<'_>) -> Result<(), Failure> {
    let (layer, rng) = (trial.number % 5, &mut trial.rng);
    // A step costs time linear in the graph. A few graphs are large enough for tours of many blocks.
    let size = match rng.random_range(0..500) {
        0 => rng.random_range(100..300),
        1..25 => rng.random_range(30..70),
        _ => pick(&[7, 9, 11, 13, 16, 20, 26], rng),
    };
    let script = generate::script(size, layer == 3, rng);
    let script = trial.sometimes_on_top_trees(40, script);
    match layer {
        0 => trial.check(&script, run::<Finder>),
        1 => trial.check(&script, run::<Finder<NoShortcuts>>),
        2 => trial.check(&script, run::<PlanarGraph>),
        3 => trial.check(&script, run::<DynamicGraph>),
        _ => trial.check(&script, run::<Finder<Cramped>>),
    }
}

fn conclude(_: &Settings, tally: &Tally) -> Result<(), String> {
    let missed: Vec<_> =
        Case::ALL.iter().filter(|case| !tally.finder_cases.contains_key(case)).collect();
    if !missed.is_empty() {
        return Err(format!("the run never reached these cases of the finder: {missed:?}"));
    }
    tally.require(&["operations on the top trees", "refusals that the oracle confirmed", "flips"])
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_case_that_is_never_reached_fails_the_suite() {
        let mut tally = Tally::default();
        tally.finder_cases.extend(Case::ALL[1..].iter().map(|&case| (case, 1)));
        let message = conclude(&Settings::default(), &tally).unwrap_err();
        assert!(message.ends_with(&format!("[{:?}]", Case::ALL[0])), "{message}");
    }
}
