//! One numbered case of a suite, and how it fails.

use std::sync::atomic::{AtomicU64, Ordering};

use planarity_oracle::Rng64;
use rand::Rng;

use crate::catch::catch;
use crate::script::Step;
use crate::shrink::Shrinker;
use crate::tally::Tally;
use crate::{Path, Settings};

/// What went wrong, and the smallest script found that shows it.
#[derive(Clone, Debug)]
pub(crate) struct Failure {
    pub(crate) message: String,
    /// Empty if no script is to blame.
    pub(crate) script: Vec<Step>,
}

impl From<String> for Failure {
    fn from(message: String) -> Self {
        Self { message, script: Vec::new() }
    }
}

/// A case at work. What it does depends only on its number and the settings.
pub(crate) struct Trial<'a> {
    pub(crate) number: u64,
    pub(crate) settings: &'a Settings,
    pub(crate) rng: Rng64,
    pub(crate) tally: Tally,
    /// Goes up with each script, so that the runner can tell a long case from a hang.
    pulse: &'a AtomicU64,
}

impl<'a> Trial<'a> {
    pub(crate) fn new(number: u64, settings: &'a Settings, pulse: &'a AtomicU64) -> Self {
        // The odd multiplier keeps neighbouring seeds from sharing cases.
        let seed = settings.seed.wrapping_mul(0x9e37_79b9_7f4a_7c15).wrapping_add(number);
        Self { number, settings, rng: planarity_oracle::rng(seed), tally: Tally::default(), pulse }
    }

    /// Puts a script on a path. Of those on the tours, one in `one_in` goes to the top trees.
    pub(crate) fn on_path(&mut self, path: Path, one_in: u32, mut script: Vec<Step>) -> Vec<Step> {
        let is_on_tours = matches!(path, Path::Tours | Path::Paper);
        let goes_further = is_on_tours && self.rng.random_ratio(1, one_in);
        script.insert(0, Step::Take(if goes_further { Path::TopTrees } else { path }));
        script
    }

    /// Runs a check that panics if anything is wrong, and if it does, shrinks the script.
    pub(crate) fn check<T>(
        &mut self,
        script: &[Step],
        check: impl Fn(&[Step], &mut Tally) -> T,
    ) -> Result<T, Failure> {
        self.pulse.fetch_add(1, Ordering::Relaxed);
        catch(|| check(script, &mut self.tally)).map_err(|message| {
            let quietly = |script: &[Step]| drop(check(script, &mut Tally::default()));
            let mut shrinker = Shrinker::new(script, message, quietly);
            shrinker.shrink_script();
            Failure { message: shrinker.message, script: shrinker.items }
        })
    }
}
