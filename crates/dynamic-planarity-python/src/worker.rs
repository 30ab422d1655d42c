//! Long calls. They run on other threads while Python's own waits without the GIL, and wakes to
//! look for Ctrl-C.
//!
//! No call here runs Python code. At exit, Python ends a daemon thread wherever it is, and that
//! aborts the process if Rust frames are on its stack. So a job that reports progress or reads a
//! file is a [`Running`], and the loop that calls the user's code for it is in `_feedback.py`.

use std::io::{self, Cursor, Read};
use std::num::NonZeroUsize;
use std::panic::{self, AssertUnwindSafe};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender, SyncSender};
use std::sync::{Arc, Mutex, Weak};
use std::thread;
use std::time::Duration;

use pyo3::IntoPyObjectExt;
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;

const WAKE_INTERVAL: Duration = Duration::from_millis(50);
/// A linear job on fewer vertices and edges than this ends within one `WAKE_INTERVAL`.
const SMALL: usize = 100_000;
/// How many results a job may be ahead of Python.
const MOST_UNCLAIMED: usize = 256;

/// The most threads that a job may use, or `None` for one on each core.
pub(crate) type Threads = Option<NonZeroUsize>;
pub(crate) const ONE_THREAD: Threads = Some(NonZeroUsize::MIN);

/// How much is done, and of what total.
type Progress = Option<(u64, u64)>;

/// A result or an error, which becomes a Python object on the thread that has the GIL.
type Outcome = Box<dyn FnOnce(Python<'_>) -> PyResult<Py<PyAny>> + Send>;

enum Event {
    Outcome(Outcome),
    NeedsBytes(Sender<Vec<u8>>),
}

/// A job as its own threads see it.
pub(crate) struct Job {
    /// It is gone once nobody waits for the job.
    progress: Weak<Mutex<Progress>>,
    events: SyncSender<Event>,
}

impl Job {
    /// Notes the progress, and tells whether anybody still waits for the result.
    fn report(&self, done: u64, total: u64) -> bool {
        self.progress.upgrade().map(|it| *it.lock().unwrap() = Some((done, total))).is_some()
    }

    /// Reports the share that is done, in per cent. If nobody waits any more, it gives 1, which stops the library.
    pub(crate) fn report_share(&self, done: f64) -> f64 {
        f64::from(!self.report((done * 100.0) as u64, 100))
    }

    /// For a callback that cannot say "stop". If nobody waits any more, it does not return.
    pub(crate) fn report_or_leave(&self, done: u64, total: u64) {
        if !self.report(done, total) {
            leave();
        }
    }

    /// Hands a result over. If nobody waits any more, it does not return.
    pub(crate) fn give(&self, result: impl for<'py> IntoPyObject<'py> + Send + 'static) {
        let event = Event::Outcome(Box::new(|py| result.into_py_any(py)));
        self.events.send(event).unwrap_or_else(|_| leave());
    }

    /// The file that Python reads for this job, a chunk at a time.
    pub(crate) fn input(&self) -> impl Read {
        Input { job: self, chunk: Cursor::default() }
    }
}

/// Ends the job. Unlike a panic, this prints nothing.
fn leave() -> ! {
    panic::resume_unwind(Box::new(()))
}

struct Input<'a> {
    job: &'a Job,
    chunk: Cursor<Vec<u8>>,
}

impl Read for Input<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        if self.chunk.position() == self.chunk.get_ref().len() as u64 {
            let (sender, receiver) = mpsc::channel();
            _ = self.job.events.send(Event::NeedsBytes(sender));
            self.chunk = Cursor::new(receiver.recv().map_err(io::Error::other)?);
        }
        self.chunk.read(buffer)
    }
}

/// A job as Python sees it.
#[pyclass(generic, module = "dynamic_planarity._native")]
#[derive(Default)]
pub(crate) struct Running {
    progress: Arc<Mutex<Progress>>,
    events: Option<Mutex<Receiver<Event>>>,
    reader: Option<Sender<Vec<u8>>>,
}

#[pymethods]
impl Running {
    /// Waits a moment, and says what is next: a "result" with its value, the need of "bytes", the
    /// "end", or to "wait" again. The latest progress comes with it.
    fn poll(&mut self, py: Python<'_>) -> PyResult<(&'static str, Option<Py<PyAny>>, Progress)> {
        let events = self.events.as_ref().ok_or_else(internal_error)?;
        let receive = |time| events.lock().unwrap().recv_timeout(time);
        let event = receive(Duration::ZERO).or_else(|_| py.detach(|| receive(WAKE_INTERVAL)));
        let (step, result) = match event {
            Ok(Event::Outcome(convert)) => ("result", Some(convert(py)?)),
            Ok(Event::NeedsBytes(reader)) => {
                self.reader = Some(reader);
                ("bytes", None)
            }
            Err(RecvTimeoutError::Timeout) => ("wait", None),
            Err(RecvTimeoutError::Disconnected) => ("end", None),
        };
        Ok((step, result, *self.progress.lock().unwrap()))
    }

    /// Gives the job the next bytes of its file, or none at the end of that.
    fn feed(&mut self, bytes: Vec<u8>) {
        _ = self.reader.take().map(|reader| reader.send(bytes));
    }

    /// The job then ends at its next report, result or read.
    fn abandon(&mut self) {
        *self = Self::default();
    }
}

/// Starts a job, which [gives](Job::give) any number of results.
pub(crate) fn start(
    threads: Threads,
    work: impl FnOnce(&Job) -> PyResult<()> + Send + 'static,
) -> PyResult<Running> {
    let ((events, receiver), progress) = (mpsc::sync_channel(MOST_UNCLAIMED), Arc::default());
    let job = Job { progress: Arc::downgrade(&progress), events };
    let count = threads.map_or(0, |most| match most.get() {
        1 => 1,
        most => thread::available_parallelism().map_or(most, |cores| most.min(cores.get())),
    });
    // The global pool would have no threads in a child that `multiprocessing` has forked.
    let pool = rayon::ThreadPoolBuilder::new().num_threads(count).build();
    pool.map_err(|error| PyRuntimeError::new_err(error.to_string()))?.spawn(move || {
        let outcome = panic::catch_unwind(AssertUnwindSafe(|| work(&job)));
        if let Err(error) = outcome.unwrap_or_else(|_| Err(internal_error())) {
            _ = job.events.send(Event::Outcome(Box::new(|_| Err(error))));
        }
    });
    Ok(Running { progress, events: Some(receiver.into()), reader: None })
}

/// Does a job of about linear time that makes no reports. After Ctrl-C it runs on to its end.
pub(crate) fn run_linear<T: Send + 'static>(
    py: Python<'_>,
    size: usize,
    work: impl FnOnce() -> T + Send + 'static,
) -> PyResult<T> {
    if size < SMALL {
        return Ok(py.detach(work));
    }
    let (sender, mut receiver) = mpsc::channel();
    thread::Builder::new().spawn(move || _ = sender.send(work()))?;
    loop {
        let receiver = &mut receiver;
        match py.detach(move || receiver.recv_timeout(WAKE_INTERVAL)) {
            Err(RecvTimeoutError::Timeout) => py.check_signals()?,
            outcome => return outcome.map_err(|_| internal_error()),
        }
    }
}

fn internal_error() -> PyErr {
    PyRuntimeError::new_err("internal error in dynamic_planarity")
}
