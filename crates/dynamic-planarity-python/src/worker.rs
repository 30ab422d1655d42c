//! Long calls. They run on other threads while Python's own waits without the GIL, and wakes to
//! look for Ctrl-C.
//!
//! No call here runs Python code. At exit, Python ends a daemon thread wherever it is, and that
//! aborts the process if Rust frames are on its stack. So a job that reports progress or reads a
//! file is a [`Running`], which `_feedback.py` serves from a loop of its own.

use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;
use std::{io, thread};

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const WAKE_INTERVAL: Duration = Duration::from_millis(50);
/// A linear job on fewer vertices and edges ends before the first waking would come.
const SMALL: usize = 100_000;
/// How many results a job may be ahead of Python.
const MOST_UNCLAIMED: usize = 256;

/// A value that becomes a Python object on the thread that has the GIL.
type Convert = Box<dyn FnOnce(Python<'_>) -> PyResult<Py<PyAny>> + Send>;

enum Event {
    Result(Convert),
    NeedsBytes(Sender<Vec<u8>>),
    Failure(PyErr),
}

#[derive(Default)]
struct Status {
    is_abandoned: AtomicBool,
    progress: Mutex<Option<(u64, u64)>>,
}

/// A job as its own threads see it.
#[derive(Clone)]
pub(crate) struct Job {
    status: Arc<Status>,
    events: SyncSender<Event>,
}

impl Job {
    /// Notes the progress, and tells whether anybody still waits for the result.
    pub(crate) fn report(&self, done: u64, total: u64) -> bool {
        *lock(&self.status.progress) = Some((done, total));
        !self.status.is_abandoned.load(Ordering::Relaxed)
    }

    /// For a callback that cannot say "stop". If nobody waits any more, it does not return.
    pub(crate) fn report_or_leave(&self, done: u64, total: u64) {
        if !self.report(done, total) {
            leave();
        }
    }

    /// Hands a result over. If nobody waits any more, it does not return.
    pub(crate) fn give(&self, result: impl for<'py> IntoPyObject<'py> + Send + 'static) {
        if self.events.send(Event::Result(Box::new(|py| result.into_py_any(py)))).is_err() {
            leave();
        }
    }

    /// The next bytes of the file, and none at its end. Python reads them once it has taken all
    /// results so far.
    pub(crate) fn next_bytes(&self) -> io::Result<Vec<u8>> {
        let (sender, receiver) = mpsc::channel();
        _ = self.events.send(Event::NeedsBytes(sender));
        receiver.recv().map_err(io::Error::other)
    }
}

/// Unlike a panic, this prints nothing.
fn leave() -> ! {
    panic::resume_unwind(Box::new(()))
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

fn internal_error() -> PyErr {
    PyRuntimeError::new_err("internal error in dynamic_planarity")
}

/// A job as Python sees it.
#[pyclass(frozen, generic, module = "dynamic_planarity._native")]
pub(crate) struct Running {
    status: Arc<Status>,
    /// `None` once the job is abandoned.
    events: Mutex<Option<Receiver<Event>>>,
    reader: Mutex<Option<Sender<Vec<u8>>>>,
}

#[pymethods]
impl Running {
    /// Waits a moment, and says what is next: a "result" with its value, the need of "bytes", the
    /// "end", or to "wait" again.
    fn poll(&self, py: Python<'_>) -> PyResult<(&'static str, Py<PyAny>)> {
        let receive = |time| match &*lock(&self.events) {
            Some(events) => events.recv_timeout(time),
            None => Err(RecvTimeoutError::Disconnected),
        };
        let event = receive(Duration::ZERO).or_else(|_| py.detach(|| receive(WAKE_INTERVAL)));
        let step = match event {
            Ok(Event::Result(convert)) => return Ok(("result", convert(py)?)),
            Ok(Event::Failure(error)) => return Err(error),
            Ok(Event::NeedsBytes(reader)) => {
                *lock(&self.reader) = Some(reader);
                "bytes"
            }
            Err(RecvTimeoutError::Timeout) => "wait",
            Err(RecvTimeoutError::Disconnected) => "end",
        };
        Ok((step, py.None()))
    }

    fn feed(&self, bytes: Vec<u8>) {
        _ = lock(&self.reader).take().map(|reader| reader.send(bytes));
    }

    fn progress(&self) -> Option<(u64, u64)> {
        *lock(&self.status.progress)
    }

    /// The job then ends at its next report, result or read.
    fn abandon(&self) {
        self.status.is_abandoned.store(true, Ordering::Relaxed);
        (*lock(&self.events), *lock(&self.reader)) = (None, None);
    }
}

impl Drop for Running {
    fn drop(&mut self) {
        self.abandon();
    }
}

/// Starts a job that gives one result, on at most so many threads, or on every core.
pub(crate) fn start<T: for<'py> IntoPyObject<'py> + Send + 'static>(
    threads: Option<NonZeroUsize>,
    work: impl FnOnce(&Job) -> PyResult<T> + Send + 'static,
) -> PyResult<Running> {
    start_stream(threads, |job| work(job).map(|result| job.give(result)))
}

/// As [`start`], for a job that [gives](Job::give) any number of results.
pub(crate) fn start_stream(
    threads: Option<NonZeroUsize>,
    work: impl FnOnce(&Job) -> PyResult<()> + Send + 'static,
) -> PyResult<Running> {
    let (sender, receiver) = mpsc::sync_channel(MOST_UNCLAIMED);
    let job = Job { status: Arc::default(), events: sender };
    let status = job.status.clone();
    spawn(threads, move || {
        if let Err(error) = catch(|| work(&job)) {
            _ = job.events.send(Event::Failure(error));
        }
    })?;
    Ok(Running { status, events: Some(receiver).into(), reader: None.into() })
}

/// Does a job that takes one thread and makes no reports. After Ctrl-C it runs on to its end.
pub(crate) fn run_alone<T: Send + 'static>(
    py: Python<'_>,
    work: impl FnOnce() -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    let (sender, mut receiver) = mpsc::channel();
    spawn(Some(NonZeroUsize::MIN), move || _ = sender.send(catch(work)))?;
    loop {
        let receiver = &mut receiver;
        let outcome = py.detach(move || receiver.recv_timeout(WAKE_INTERVAL));
        py.check_signals()?;
        match outcome {
            Ok(result) => return result,
            Err(RecvTimeoutError::Timeout) => {}
            Err(RecvTimeoutError::Disconnected) => return Err(internal_error()),
        }
    }
}

/// As [`run_alone`] for a job of about linear time, which is spared the thread if it is small.
pub(crate) fn run_linear<T: Send + 'static>(
    py: Python<'_>,
    size: usize,
    work: impl FnOnce() -> PyResult<T> + Send + 'static,
) -> PyResult<T> {
    if size < SMALL { py.detach(work) } else { run_alone(py, work) }
}

fn spawn(threads: Option<NonZeroUsize>, work: impl FnOnce() + Send + 'static) -> PyResult<()> {
    let count = threads.map_or(0, |most| match most.get() {
        1 => 1,
        most => thread::available_parallelism().map_or(most, |cores| most.min(cores.get())),
    });
    // The global pool would have no threads in a child that `multiprocessing` has forked.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count).build();
    pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?.spawn(work);
    Ok(())
}

fn catch<T>(work: impl FnOnce() -> PyResult<T>) -> PyResult<T> {
    panic::catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| Err(internal_error()))
}
