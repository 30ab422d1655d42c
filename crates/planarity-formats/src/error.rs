//! Why a reader refuses its input.

use std::io;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// [`Error::invalid`], with a cause that is formatted.
macro_rules! invalid {
    ($($cause:tt)*) => { $crate::Error::invalid(format!($($cause)*)) };
}

/// Returns an [`invalid`] error, on a line if that comes first.
macro_rules! bail {
    ($cause:literal $($rest:tt)*) => { return Err($crate::error::invalid!($cause $($rest)*)) };
    ($line:expr, $($cause:tt)*) => { return Err($crate::error::invalid!($($cause)*).at($line)) };
}
pub(crate) use {bail, invalid};

/// [`Error::at`], for a result.
pub(crate) trait At {
    fn at(self, line: u64) -> Self;
}

impl<T> At for Result<T> {
    #[inline]
    fn at(self, line: u64) -> Self {
        self.map_err(|error| error.at(line))
    }
}

/// An option, and the value of it that picks one reading.
pub(crate) type Choice = (Setting, String);

/// Why the input was not read. It displays as `line 3: the cause`; the caller adds the file's name.
/// Its methods take constant time.
///
/// ```
/// use planarity_formats::{ErrorKind, Options, Setting, read_graph};
///
/// let error = read_graph("a b 1\nb a 3\n".as_bytes(), &Options::default()).unwrap_err();
/// assert_eq!((error.kind(), error.line()), (ErrorKind::Ambiguous, Some(2)));
/// assert_eq!(error.setting(), Some(Setting::BothWays));
/// ```
#[derive(Debug, thiserror::Error)]
#[error(transparent)]
pub struct Error(Box<Details>);

#[derive(Debug, thiserror::Error)]
#[error("{}{cause}", line.map(|line| format!("line {line}: ")).unwrap_or_default())]
struct Details {
    kind: ErrorKind,
    line: Option<u64>,
    cause: String,
    setting: Option<Setting>,
    choices: Vec<Choice>,
    looks_like: Option<Contents>,
    io: Option<io::Error>,
}

/// The class of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The underlying reader failed, or the callback of a [`TraceReader`](crate::TraceReader) did.
    Io,
    /// The bytes are not text: damaged gzip, a binary file, or an unknown encoding.
    Encoding,
    /// The text breaks the rules of its format.
    Invalid,
    /// The text has more than one reading; [`Error::setting`] names the option that picks one.
    Ambiguous,
    /// The input is past one of the [`limits`](crate::limits).
    TooLarge,
}

/// A field of [`Options`](crate::Options), named so that a program can point to its own flag for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Setting {
    /// [`Options::format`](crate::Options::format)
    Format,
    /// [`Options::encoding`](crate::Options::encoding)
    Encoding,
    /// [`Options::separator`](crate::Options::separator)
    Separator,
    /// [`Options::decimal`](crate::Options::decimal)
    Decimal,
    /// [`Options::skip_lines`](crate::Options::skip_lines)
    SkipLines,
    /// [`Options::comments`](crate::Options::comments)
    Comments,
    /// [`Options::header`](crate::Options::header)
    Header,
    /// [`Options::row_labels`](crate::Options::row_labels)
    RowLabels,
    /// [`Options::ends`](crate::Options::ends)
    Ends,
    /// [`Options::weight`](crate::Options::weight)
    Weight,
    /// [`Options::both_ways`](crate::Options::both_ways)
    BothWays,
    /// [`Options::tolerance`](crate::Options::tolerance)
    Tolerance,
    /// [`Options::sheet`](crate::Options::sheet)
    Sheet,
    /// [`Options::missing`](crate::Options::missing)
    Missing,
    /// [`Options::zero_edges`](crate::Options::zero_edges)
    ZeroEdges,
}

impl Setting {
    pub(crate) fn to(self, value: impl ToString) -> Choice {
        (self, value.to_string())
    }

    /// Every value, if there are only a few.
    pub(crate) fn choices(self) -> Vec<Choice> {
        let values: &[&str] = match self {
            Self::Comments | Self::Header | Self::RowLabels | Self::ZeroEdges => &["yes", "no"],
            Self::Decimal => &["point", "comma"],
            Self::BothWays => &["max", "min", "keep"],
            _ => &[],
        };
        values.iter().map(|value| self.to(value)).collect()
    }
}

/// What a table holds, and so which reader it needs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Contents {
    /// Edges, for [`read_graph`](crate::read_graph).
    EdgeList,
    /// A symmetric matrix, for [`read_matrix`](crate::read_matrix).
    Matrix,
    /// Series of values, for [`read_observations`](crate::read_observations).
    Observations,
}

impl Error {
    /// The class of the error.
    pub fn kind(&self) -> ErrorKind {
        self.0.kind
    }

    /// The line at fault, counted from 1, unless the fault is the whole file's.
    pub fn line(&self) -> Option<u64> {
        self.0.line
    }

    /// The cause in words, without the line.
    pub fn message(&self) -> &str {
        &self.0.cause
    }

    /// The option that may get the file read.
    pub fn setting(&self) -> Option<Setting> {
        self.0.setting
    }

    /// For each reading that the file allows, the option and the value that pick it, where those
    /// are known: `(Setting::Header, "yes")`, `(Setting::Ends, "2,3")`.
    pub fn choices(&self) -> &[(Setting, String)] {
        &self.0.choices
    }

    /// What the file seems to hold, if it may have been given to the wrong reader.
    pub fn looks_like(&self) -> Option<Contents> {
        self.0.looks_like
    }

    /// The failure behind an error of kind [`ErrorKind::Io`].
    pub fn io_error(&self) -> Option<&io::Error> {
        self.0.io.as_ref()
    }

    #[cold]
    pub(crate) fn new(kind: ErrorKind, cause: impl Into<String>) -> Self {
        let (cause, choices) = (cause.into(), Vec::new());
        let (line, setting, looks_like, io) = Default::default();
        Self(Box::new(Details { kind, line, cause, setting, choices, looks_like, io }))
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    pub(crate) fn ambiguous(setting: Setting, cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Ambiguous, cause).see(setting).between(setting.choices())
    }

    pub(crate) fn between(mut self, choices: Vec<Choice>) -> Self {
        self.0.choices = choices;
        self
    }

    /// Adds to the cause.
    pub(crate) fn adding(mut self, remark: &str) -> Self {
        self.0.cause = format!("{}; {remark}", self.0.cause);
        self
    }

    /// Places the error on `line`, unless it already has a place.
    pub(crate) fn at(mut self, line: u64) -> Self {
        self.0.line.get_or_insert(line);
        self
    }

    pub(crate) fn see(mut self, setting: Setting) -> Self {
        self.0.setting = Some(setting);
        self
    }

    /// Marks a fault of the text as one that other `contents` would explain.
    pub(crate) fn suggesting(mut self, contents: Option<Contents>) -> Self {
        self.0.looks_like = contents.filter(|_| self.0.kind == ErrorKind::Invalid);
        self
    }

    pub(crate) fn in_column(mut self, index: usize) -> Self {
        self.0.cause = format!("column {}: {}", index + 1, self.0.cause);
        self
    }
}

impl From<io::Error> for Error {
    fn from(io: io::Error) -> Self {
        let mut error = Self::new(ErrorKind::Io, io.to_string());
        error.0.io = Some(io);
        error
    }
}

/// The user's text as a message shows it: in quotes, cut short, with control characters escaped.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("{:?}...", &text[..cut]),
        None => format!("{text:?}"),
    }
}
