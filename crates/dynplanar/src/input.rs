//! The file that a command reads, and how its faults and the guesses about it are told.

use std::fmt::{self, Display};
use std::fs::File;
use std::io::{self, Read};
use std::path::PathBuf;

use dynamic_planarity::formats::{self, Note, Options, Setting};

use crate::failure::{Failure, Result, say};

/// A file and how to read it. It displays as the file's name.
#[derive(Debug)]
pub(crate) struct Input {
    /// Its `file_name` is the file to open, or `None` for standard input.
    options: Options,
}

impl Input {
    pub(crate) fn new(path: PathBuf, mut options: Options) -> Self {
        options.file_name = (path.as_os_str() != "-").then_some(path);
        Self { options }
    }

    pub(crate) fn options(&self) -> &Options {
        &self.options
    }

    pub(crate) fn open(&self) -> Result<Box<dyn Read>> {
        let Some(path) = &self.options.file_name else { return Ok(Box::new(io::stdin().lock())) };
        Ok(Box::new(File::open(path).map_err(|error| self.fault(error))?))
    }

    pub(crate) fn fault(&self, cause: impl Display) -> Failure {
        Failure::new(self, cause)
    }

    pub(crate) fn fault_at(&self, line: u64, cause: impl Display) -> Failure {
        self.fault(format_args!("line {line}: {cause}"))
    }

    /// A reader's error, with the flag that may settle it.
    pub(crate) fn unreadable(&self, error: formats::Error) -> Failure {
        self.fault(format_args!("{error}{}", hint(error.setting())))
    }

    pub(crate) fn show_notes(&self, notes: &[Note]) {
        for note in notes {
            say(format_args!("note: {self}: {note}{}", hint(Some(note.setting()))));
        }
    }
}

impl Display for Input {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.options.file_name {
            Some(path) => path.display().fmt(f),
            None => f.write_str("standard input"),
        }
    }
}

fn hint(setting: Option<Setting>) -> String {
    setting.and_then(flag).map(|flag| format!(" (see {flag})")).unwrap_or_default()
}

fn flag(setting: Setting) -> Option<&'static str> {
    Some(match setting {
        Setting::Format => "--format",
        Setting::Encoding => "--encoding",
        Setting::Separator => "--separator",
        Setting::Decimal => "--decimal",
        Setting::SkipLines => "--skip-lines",
        Setting::Comments => "--comments",
        Setting::Header => "--header",
        Setting::RowLabels => "--row-labels",
        Setting::Ends => "--ends",
        Setting::Weight => "--weight",
        Setting::BothWays => "--both-ways",
        Setting::Tolerance => "--tolerance",
        _ => return None,
    })
}
