//! One numbered case of a suite. It fails by panicking.

use planarity_oracle::Rng64;
use rand::Rng;

use crate::catch::{catch, fail_again};
use crate::script::{Edge, Step, vertex_count};
use crate::shrink::Shrinker;
use crate::tally::Tally;
use crate::{Path, Settings};

/// A case at work. What it does depends only on its number and the settings.
pub(crate) struct Trial<'a> {
    pub(crate) number: u64,
    pub(crate) settings: &'a Settings,
    pub(crate) rng: Rng64,
    pub(crate) tally: Tally,
    /// The latest script, which is saved if the case fails.
    pub(crate) script: Vec<Step>,
    /// Called before each script, so that the runner can tell a long case from a hang.
    on_script: &'a dyn Fn(),
}

impl<'a> Trial<'a> {
    pub(crate) fn new(number: u64, settings: &'a Settings, on_script: &'a dyn Fn()) -> Self {
        // The odd multiplier keeps neighbouring seeds from sharing cases.
        let seed = settings.seed.wrapping_mul(0x9e37_79b9_7f4a_7c15).wrapping_add(number);
        let rng = planarity_oracle::rng(seed);
        Self { number, settings, rng, tally: Tally::default(), script: Vec::new(), on_script }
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
        script: Vec<Step>,
        check: impl Fn(&[Step], &mut Tally) -> T,
    ) -> T {
        (self.on_script)();
        self.script = script;
        catch(|| check(&self.script, &mut self.tally)).unwrap_or_else(|message| {
            let quietly = |script: &[Step]| drop(check(script, &mut Tally::default()));
            let mut shrinker = Shrinker::new(&self.script, message, quietly);
            shrinker.shrink_script();
            self.script = shrinker.items;
            fail_again(shrinker.message)
        })
    }

    /// The same for a check of a whole graph, which is given its number of vertices and its edges.
    pub(crate) fn check_graph(
        &mut self,
        edges: &[Edge],
        check: impl Fn(usize, &[Edge], &mut Tally),
    ) {
        self.check(Step::add_all(edges), |script, tally| {
            let edges: Vec<Edge> = script.iter().filter_map(|step| step.insertion()).collect();
            check(vertex_count(script), &edges, tally);
        });
    }
}
