//! Deals a suite's cases out to threads, until they are done, one fails or the budget is spent.

use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, mpsc};
use std::thread;
use std::time::{Duration, Instant};

use crate::catch::catch;
use crate::tally::Tally;
use crate::trial::{Failure, Trial};
use crate::{Outcome, Settings, Suite};

/// The case number of a thread that has none.
const IDLE: u64 = u64::MAX;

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
struct Queue {
    next: AtomicU64,
    end: u64,
    is_closed: AtomicBool,
}

/// What a thread shows of itself.
struct Worker {
    case: AtomicU64,
    pulse: AtomicU64,
}

type Finished = (u64, Tally, Result<(), Failure>);

impl Suite {
    /// Runs the suite, and calls `show` several times a second. A thread that hangs is left behind.
    pub fn run(&'static self, settings: &Settings, mut show: impl FnMut(Progress)) -> Outcome {
        let started = Instant::now();
        let planned = (self.case_count)(settings);
        let mut outcome = Outcome::new(self, settings);
        let has_budget = settings.seconds.is_some() || settings.operations.is_some();
        let cases = match settings.case.clone() {
            Some(cases) if cases.end > planned && !self.is_endless => {
                outcome.failure =
                    Some((None, format!("there is no case {}", cases.end - 1).into()));
                return outcome;
            }
            Some(cases) => cases,
            None if has_budget && self.is_endless => 0..IDLE,
            None => 0..planned,
        };
        let queue = Queue { next: cases.start.into(), end: cases.end, is_closed: false.into() };
        let (queue, (sender, receiver)) = (Arc::new(queue), mpsc::channel());
        let mut workers: Vec<_> = (0..settings.threads.get())
            .map(|_| (self.spawn(settings.clone(), queue.clone(), sender.clone()), 0, started))
            .collect();
        drop(sender);

        let mut shown = started;
        loop {
            match receiver.recv_timeout(Duration::from_millis(200)) {
                Ok((case, tally, result)) => outcome.record(case, tally, result),
                Err(mpsc::RecvTimeoutError::Timeout) => {}
                Err(mpsc::RecvTimeoutError::Disconnected) => break,
            }
            if let Some(case) = hung_case(&mut workers, settings.patience) {
                let message = format!("no answer within {} seconds", settings.patience);
                outcome.record(case, Tally::default(), Err(message.into()));
                queue.is_closed.store(true, Relaxed);
                break;
            }
            let operations = outcome.tally.operations;
            let spent = f64::max(
                settings.seconds.map_or(0.0, |most| started.elapsed().as_secs_f64() / most as f64),
                settings.operations.map_or(0.0, |most| operations as f64 / most as f64),
            );
            if spent >= 1.0 || outcome.failure.is_some() {
                queue.is_closed.store(true, Relaxed);
            }
            if shown.elapsed() > Duration::from_millis(200) {
                let done = outcome.cases as f64 / (cases.end - cases.start) as f64;
                show(Progress { share: spent.max(done).min(1.0), operations });
                shown = Instant::now();
            }
        }

        outcome.is_partial =
            settings.case.is_some() || (!self.is_endless && outcome.cases < planned);
        if outcome.failure.is_none() && !outcome.is_partial {
            let verdict = (self.conclude)(settings, &outcome.tally);
            outcome.failure = verdict.err().map(|message| (None, message.into()));
        }
        outcome.elapsed = started.elapsed();
        outcome
    }

    fn spawn(
        &'static self,
        settings: Settings,
        queue: Arc<Queue>,
        sender: mpsc::Sender<Finished>,
    ) -> Arc<Worker> {
        let worker = Arc::new(Worker { case: IDLE.into(), pulse: 0.into() });
        let watched = worker.clone();
        thread::spawn(move || {
            while !queue.is_closed.load(Relaxed) {
                let take = |next| (next < queue.end).then(|| next + 1);
                let Ok(case) = queue.next.fetch_update(Relaxed, Relaxed, take) else { break };
                worker.pulse.fetch_add(1, Relaxed);
                worker.case.store(case, Relaxed);
                let mut trial = Trial::new(case, &settings, &worker.pulse);
                let result = catch(|| (self.run_case)(&mut trial));
                let result = result.unwrap_or_else(|message| Err(message.into()));
                if result.is_err() {
                    queue.is_closed.store(true, Relaxed);
                }
                // Nobody listens once another thread has hung.
                _ = sender.send((case, trial.tally, result));
            }
            worker.case.store(IDLE, Relaxed);
        });
        watched
    }
}

/// A case whose pulse has stood still for too long. Each worker comes with its last pulse and when that changed.
fn hung_case(workers: &mut [(Arc<Worker>, u64, Instant)], patience: u64) -> Option<u64> {
    workers.iter_mut().find_map(|(worker, last_pulse, since)| {
        let (case, pulse) = (worker.case.load(Relaxed), worker.pulse.load(Relaxed));
        if pulse != *last_pulse {
            (*last_pulse, *since) = (pulse, Instant::now());
        }
        (case != IDLE && since.elapsed().as_secs() >= patience).then_some(case)
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::script::Step;

    const fn suite(run_case: fn(&mut Trial<'_>) -> Result<(), Failure>) -> Suite {
        let conclude = |_: &Settings, tally: &Tally| tally.require(&["luck"]);
        Suite { name: "toy", about: "", is_endless: true, case_count: |_| 9, run_case, conclude }
    }

    #[test]
    fn a_panic_is_shrunk_saved_and_given_a_command() {
        static TOY: Suite = suite(|trial| {
            let script: Vec<_> = (0..trial.number as usize).map(|v| Step::can((v, v))).collect();
            trial.check(&script, |script, _| assert!(!script.contains(&Step::can((5, 5))), "five"))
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
        static IDLES: Suite = suite(|_| Ok(()));
        let settings = Settings { patience: 1, ..Settings::default() };
        for (suite, cause) in [(&HANGS, "no answer within"), (&IDLES, "no luck")] {
            assert!(suite.run(&settings, |_| {}).save_failure().unwrap().contains(cause));
        }
    }
}
