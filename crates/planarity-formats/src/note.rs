//! What a reader says of a file that it has read.

use std::fmt;

use crate::error::{Choice, Setting};

/// A guess that a reader made, to be shown to the user. It displays as `line 1: skipped as a title`.
/// Its methods take constant time.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Note {
    line: Option<u64>,
    setting: Option<Setting>,
    message: String,
    is_warning: bool,
    /// Empty unless it is a warning.
    choices: Vec<Choice>,
}

impl Note {
    pub(crate) fn new(line: Option<u64>, setting: Setting, message: impl Into<String>) -> Self {
        Self { setting: Some(setting), ..Self::without_setting(line, message) }
    }

    /// A note that only a change to the file can answer.
    pub(crate) fn without_setting(line: Option<u64>, message: impl Into<String>) -> Self {
        Self { is_warning: false, ..Self::warning(line, message, Vec::new()) }
    }

    /// A doubt, which any of the `choices` settles. If there is none, the file must be changed.
    pub(crate) fn warning(
        line: Option<u64>,
        message: impl Into<String>,
        choices: Vec<Choice>,
    ) -> Self {
        let setting = choices.first().map(|choice| choice.0);
        Self { line, setting, message: message.into(), is_warning: true, choices }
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

    /// Whether the file has another fair reading, so that the result may be wrong.
    ///
    /// ```
    /// use planarity_formats::{Options, Setting, read_graph};
    ///
    /// let graph = read_graph("0 1 2\n1 2 3\n2 3 0\n".as_bytes(), &Options::default())?;
    /// let doubt = graph.notes().iter().find(|note| note.is_warning()).unwrap();
    /// assert_eq!(doubt.choices()[1], (Setting::Format, "adjlist".to_owned()));
    /// # Ok::<(), planarity_formats::Error>(())
    /// ```
    pub fn is_warning(&self) -> bool {
        self.is_warning
    }

    /// For a warning, the option and the value that pick each reading, as in
    /// [`Error::choices`](crate::Error::choices). There are none if only a change to the file settles it.
    pub fn choices(&self) -> &[(Setting, String)] {
        &self.choices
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

/// How a file was read: those of the `phrases` that are not empty, with commas between.
pub(crate) fn summary(phrases: &[&str]) -> String {
    phrases.iter().copied().filter(|phrase| !phrase.is_empty()).collect::<Vec<_>>().join(", ")
}

/// What a reader says of a table of numbers.
#[derive(Clone, Debug, Default)]
pub(crate) struct Report {
    pub(crate) notes: Vec<Note>,
    pub(crate) summary: String,
}

/// The summary is left out, so that the same numbers are equal in any layout.
impl PartialEq for Report {
    fn eq(&self, other: &Self) -> bool {
        self.notes == other.notes
    }
}
