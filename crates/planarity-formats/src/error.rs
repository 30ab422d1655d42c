//! What a reader says about its input: errors, and notes on the guesses that it made.

use std::{fmt, io};

pub(crate) type Result<T> = std::result::Result<T, Error>;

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
        let cause = cause.into();
        Self(Box::new(Details {
            kind,
            line: None,
            cause,
            setting: None,
            looks_like: None,
            io: None,
        }))
    }

    pub(crate) fn invalid(cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Invalid, cause)
    }

    pub(crate) fn ambiguous(setting: Setting, cause: impl Into<String>) -> Self {
        Self::new(ErrorKind::Ambiguous, cause).see(setting)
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

/// A guess that a reader made, to be shown to the user. It displays as `line 1: skipped as a title`.
/// Its methods take constant time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    line: Option<u64>,
    setting: Option<Setting>,
    message: String,
}

impl Note {
    pub(crate) fn new(line: Option<u64>, setting: Setting, message: impl Into<String>) -> Self {
        Self { line, setting: Some(setting), message: message.into() }
    }

    /// A note that only a change to the file can answer.
    pub(crate) fn without_setting(line: u64, message: String) -> Self {
        Self { line: Some(line), setting: None, message }
    }

    /// The line that the guess is about, counted from 1, unless it is about the whole file.
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// The guess in words, without the line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The option that overrules the guess, if one does.
    pub fn setting(&self) -> Option<Setting> {
        self.setting
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)
    }
}

/// The user's text as a message shows it: in quotes, cut short, with control characters escaped.
pub(crate) fn quote(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((cut, _)) => format!("{:?}...", &text[..cut]),
        None => format!("{text:?}"),
    }
}
