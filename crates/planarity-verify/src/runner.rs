//! Hands a suite's cases to threads, until they are done, one fails or the budget is spent.

use std::collections::BTreeMap;
use std::ops::Range;
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::catch::catch;
use crate::trial::Trial;
use crate::{Outcome, Settings, Suite};

/// How far a suite has got.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress {
    /// The share of the work that is done, from 0 to 1.
    pub share: f64,
    /// The operations checked so far.
    pub operations: u64,
}

/// What the threads share.
struct Run {
    outcome: Outcome,
    started: Instant,
    /// The cases that have yet to start.
    waiting: Range<u64>,
    /// Each case under way, and when it began its latest script.
    running: BTreeMap<u64, Instant>,
}

impl Run {
    /// The share of `--seconds` or `--operations` that has been used.
    fn spent(&self) -> f64 {
        let Outcome { settings, tally, .. } = &self.outcome;
        f64::max(
            settings.seconds.map_or(0.0, |most| self.started.elapsed().as_secs_f64() / most as f64),
            settings.operations.map_or(0.0, |most| tally.operations as f64 / most as f64),
        )
    }

    fn start_case(&mut self) -> Option<u64> {
        let case = self.waiting.next().filter(|_| self.outcome.passed() && self.spent() < 1.0)?;
        self.running.insert(case, Instant::now());
        Some(case)
    }
}

impl Suite {
    /// Runs the suite, and calls `show` several times a second. A thread that hangs is left behind.
    pub fn run(&'static self, settings: &Settings, mut show: impl FnMut(Progress)) -> Outcome {
        let (started, planned) = (Instant::now(), (self.case_count)(settings));
        let mut outcome = Outcome::new(self, settings);
        let has_budget = settings.seconds.is_some() || settings.operations.is_some();
        let usual_cases = if has_budget && self.is_endless { 0..u64::MAX } else { 0..planned };
        let cases = settings.case.clone().unwrap_or(usual_cases);
        if cases.end > planned && !self.is_endless {
            outcome.fail(None, format!("there is no case {}", cases.end - 1), Vec::new());
            return outcome;
        }
        let run = Run { outcome, started, waiting: cases.clone(), running: BTreeMap::new() };
        let run = Arc::new(Mutex::new(run));
        let spawn = |_| {
            let (settings, run) = (settings.clone(), run.clone());
            thread::spawn(move || self.work(&settings, &run))
        };
        let threads: Vec<_> = (0..settings.threads.get()).map(spawn).collect();

        while !threads.iter().all(JoinHandle::is_finished) {
            thread::sleep(Duration::from_millis(100));
            let mut run = run.lock().unwrap();
            let has_hung = |since: &Instant| since.elapsed().as_secs() >= settings.patience;
            if let Some((&case, _)) = run.running.iter().find(|(_, since)| has_hung(since)) {
                let message = format!("no answer within {} seconds", settings.patience);
                run.outcome.fail(Some(case), message, Vec::new());
                break;
            }
            let done = run.outcome.cases as f64 / (cases.end - cases.start) as f64;
            let operations = run.outcome.tally.operations;
            show(Progress { share: run.spent().max(done).min(1.0), operations });
        }

        let mut outcome = run.lock().unwrap().outcome.clone();
        outcome.is_partial =
            settings.case.is_some() || (!self.is_endless && outcome.cases < planned);
        if outcome.passed()
            && !outcome.is_partial
            && let Err(message) = catch(|| (self.conclude)(settings, &outcome.tally))
        {
            outcome.fail(None, message, Vec::new());
        }
        outcome.elapsed = started.elapsed();
        outcome
    }

    fn work(&self, settings: &Settings, run: &Mutex<Run>) {
        let start_case = || run.lock().unwrap().start_case();
        while let Some(case) = start_case() {
            let on_script = || _ = run.lock().unwrap().running.insert(case, Instant::now());
            let mut trial = Trial::new(case, settings, &on_script);
            let result = catch(|| (self.run_case)(&mut trial));
            let Run { outcome, running, .. } = &mut *run.lock().unwrap();
            running.remove(&case);
            outcome.cases += 1;
            outcome.tally.merge(trial.tally);
            if let Err(message) = result {
                outcome.fail(Some(case), message, trial.script);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::Step;
    use crate::tally::Tally;

    const fn suite(run_case: fn(&mut Trial<'_>)) -> Suite {
        let conclude = |_: &Settings, tally: &Tally| tally.require(&["luck"]);
        Suite { name: "toy", about: "", is_endless: true, case_count: |_| 9, run_case, conclude }
    }

    #[test]
    fn a_panic_is_shrunk_saved_and_given_a_command() {
        static TOY: Suite = suite(|trial| {
            let script: Vec<_> = (0..trial.number as usize).map(|v| Step::can((v, v))).collect();
            trial.check(script, |script, _| assert!(!script.contains(&Step::can((5, 5))), "five"))
        });
        let folder = std::env::temp_dir().join(format!("planarity-verify-{}", std::process::id()));
        let settings = Settings { failures: folder.clone(), ..Settings::default() };
        let report = TOY.run(&settings, |_| {}).save_failure().unwrap();
        assert!(report.contains("five"), "{report}");
        assert!(report.contains("cargo xtask verify toy --seed 1 --case 6"), "{report}");
        let trace = std::fs::read_to_string(folder.join("toy-1-6.trace")).unwrap();
        assert!(trace.lines().filter(|line| !line.starts_with('#')).eq(["can 5 5 # yes"]));
        std::fs::remove_dir_all(folder).unwrap();
    }

    #[test]
    fn a_hang_and_an_empty_run_both_fail() {
        static HANGS: Suite = suite(|_| {
            loop {
                thread::park();
            }
        });
        static IDLES: Suite = suite(|_| {});
        let settings = Settings { patience: 1, ..Settings::default() };
        for (suite, cause) in [(&HANGS, "no answer within"), (&IDLES, "no luck")] {
            assert!(suite.run(&settings, |_| {}).save_failure().unwrap().contains(cause));
        }
    }
}
