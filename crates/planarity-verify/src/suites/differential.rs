//! Random scripts through each layer, against the oracle.

use dynamic_planarity::{DynamicGraph, PlanarGraph};
use flip_finder::observe::{Case, Shortcuts};
use rand::Rng;

use crate::finder::Finder;
use crate::generate::{self, pick};
use crate::session::{EVERY_PATH, Session};
use crate::tally::Tally;
use crate::trial::Trial;
use crate::{Path, Settings, Suite};

pub(super) static SUITE: Suite = Suite {
    name: "differential",
    about: "every answer and embedding of each layer, on random scripts, against the oracle",
    is_endless: true,
    case_count: |_| 20_000,
    run_case,
    conclude,
};

fn run_case(trial: &mut Trial<'_>) {
    use Path::{Switching, Tours, Walks};
    let in_turn = [Tours, Walks, Tours, Switching, Tours][trial.number as usize % 5];
    let path = trial.settings.path.unwrap_or(in_turn);
    // The last two layers take no walks.
    let (layer, rng) = (trial.number / 5 % if path == Tours { 5 } else { 3 }, &mut trial.rng);
    // A step costs time linear in the graph. A few graphs are large enough for tours of many blocks.
    let size = match rng.random_range(0..500) {
        0 => rng.random_range(100..300),
        1..25 => rng.random_range(30..70),
        _ => pick(&[7, 9, 11, 13, 16, 20, 26], rng),
    };
    let mut script = generate::script(size, layer == 2, rng);
    // A checkpoint sends every flip to the tours.
    if path != Walks && rng.random_ratio(1, 4) {
        script = generate::with_checkpoints(script, rng);
    }
    let script = trial.on_path(if layer == 3 { Path::Paper } else { path }, 40, script);
    trial.check(script, |script, tally| match layer {
        0 => Session::of_finder(Finder::new(Shortcuts::ALL)).run(script, tally),
        1 => Session::<PlanarGraph>::default().run(script, tally),
        2 => Session::<DynamicGraph>::default().run(script, tally),
        3 => Session::of_finder(Finder::new(Shortcuts::NONE)).run(script, tally),
        _ => Session::of_finder(Finder::new(Shortcuts::LOW_LIMITS)).run(script, tally),
    });
}

fn conclude(settings: &Settings, tally: &Tally) {
    if settings.path.is_none_or(|path| path == Path::Tours) {
        let missed: Vec<_> =
            Case::ALL.iter().filter(|case| !tally.finder_cases.contains_key(case)).collect();
        assert!(missed.is_empty(), "the run never reached these cases of the finder: {missed:?}");
    }
    tally.require(&["refusals that the oracle confirmed", "flips"]);
    if settings.path == Some(Path::Walks) {
        assert_eq!(tally.count(EVERY_PATH[0]), tally.operations, "the operations made by walks");
    } else {
        tally.require(&["rollbacks"]);
    }
    tally.require(match settings.path {
        None => &EVERY_PATH,
        Some(Path::Walks) => &EVERY_PATH[..1],
        Some(Path::Switching) => &EVERY_PATH[..3],
        Some(_) => &EVERY_PATH[3..],
    });
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_case_that_is_never_reached_fails_the_suite() {
        let mut tally = Tally::default();
        tally.finder_cases.extend(Case::ALL[1..].iter().map(|&case| (case, 1)));
        let message = crate::catch::catch(|| conclude(&Settings::default(), &tally)).unwrap_err();
        assert!(message.contains(&format!("[{:?}]\n", Case::ALL[0])), "{message}");
    }
}
