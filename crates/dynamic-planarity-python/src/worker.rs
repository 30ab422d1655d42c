//! Long calls. They run on other threads while Python's own waits without the GIL, and wakes to
//! look for Ctrl-C and to report progress.

use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError, mpsc};
use std::thread;
use std::time::Duration;

use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const WAKE_INTERVAL: Duration = Duration::from_millis(50);
/// A linear job on fewer vertices and edges ends before the first waking would come.
const SMALL: usize = 100_000;

/// A Python function of the work done and the work in all.
pub(crate) type Progress<'py> = Option<Bound<'py, PyAny>>;

/// What a job shares with the thread that waits for it.
#[derive(Default)]
pub(crate) struct Job {
    is_abandoned: AtomicBool,
    progress: Mutex<Option<(u64, u64)>>,
}

impl Job {
    /// Notes the progress, and tells whether anybody still waits for the result.
    pub(crate) fn report(&self, done: u64, total: u64) -> bool {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner) = Some((done, total));
        !self.is_abandoned.load(Ordering::Relaxed)
    }

    /// For a callback that cannot say "stop". If nobody waits any more, it does not return.
    pub(crate) fn report_or_leave(&self, done: u64, total: u64) {
        if !self.report(done, total) {
            // Unlike a panic, this prints nothing.
            panic::resume_unwind(Box::new(()));
        }
    }

    fn pass_on(&self, progress: &Progress<'_>) -> PyResult<()> {
        let latest = *self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        match (progress, latest) {
            (Some(progress), Some(latest)) => progress.call1(latest).map(drop),
            _ => Ok(()),
        }
    }
}

/// Does a job on at most so many threads, or on every core.
///
/// An exception from a signal handler or from `progress` abandons the job, which then ends at its
/// next report.
pub(crate) fn run<T: Send + 'static>(
    py: Python<'_>,
    threads: Option<NonZeroUsize>,
    progress: &Progress<'_>,
    work: impl FnOnce(&Job) -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let count = threads.map_or(0, |most| match most.get() {
        1 => 1,
        most => thread::available_parallelism().map_or(most, |cores| most.min(cores.get())),
    });
    // The global pool would have no threads in a child that `multiprocessing` has forked.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count).build();
    let pool = pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?;

    let job = Arc::new(Job::default());
    let (sender, mut receiver) = mpsc::channel();
    pool.spawn({
        let job = job.clone();
        move || _ = sender.send(panic::catch_unwind(AssertUnwindSafe(|| work(&job))))
    });
    loop {
        let receiver = &mut receiver;
        let outcome = py.detach(move || receiver.recv_timeout(WAKE_INTERVAL));
        let heard = py.check_signals().and_then(|()| job.pass_on(progress));
        heard.inspect_err(|_| job.is_abandoned.store(true, Ordering::Relaxed))?;
        match outcome {
            Ok(Ok(result)) => return result,
            Err(mpsc::RecvTimeoutError::Timeout) => {}
            _ => return Err(PyRuntimeError::new_err("internal error in dynamic_planarity")),
        }
    }
}

/// Does a job that takes one thread and makes no reports.
pub(crate) fn run_alone<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    run(py, Some(NonZeroUsize::MIN), &None, |_| work())
}

/// As [`run_alone`] for a job of about linear time, which is spared the thread if it is small.
pub(crate) fn run_linear<T: Send + 'static>(
    py: Python<'_>,
    size: usize,
    work: impl FnOnce() -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    if size < SMALL { py.detach(work) } else { run_alone(py, work) }
}
