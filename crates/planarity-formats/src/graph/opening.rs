//! The *opening* of a file is its first lines, from which its format is recognised.

use std::cell::OnceCell;

use crate::{
    Options,
    table::{Grid, Table},
    text::{Text, content_lines},
};

/// How well the opening of a file fits a format.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Fit {
    No,
    /// It can be read so, but nothing shows that it was meant to be.
    Possible,
    /// It has a pattern that chance would seldom give.
    Likely,
    /// It says so itself, or can be nothing else.
    Certain,
}

impl Fit {
    pub(super) fn when(self, holds: bool) -> Self {
        if holds { self } else { Self::No }
    }

    pub(super) fn likely_if(is_shown: bool) -> Self {
        if is_shown { Self::Likely } else { Self::Possible }
    }
}

pub(super) struct Opening<'a> {
    /// The start of the file, in whole lines unless the first is very long. Empty for a workbook.
    pub(super) text: &'a str,
    /// Whether the file goes on.
    pub(super) is_cut: bool,
    pub(super) options: &'a Options,
    /// In lower case, and before any `.gz`.
    extension: String,
    table: OnceCell<Option<Table<'static>>>,
}

impl<'a> Opening<'a> {
    pub(super) fn new(text: &'a str, is_cut: bool, options: &'a Options) -> Self {
        let name = options.file_name.as_ref().and_then(|path| path.file_name()).unwrap_or_default();
        let name = name.to_string_lossy().to_ascii_lowercase();
        let extension =
            name.trim_end_matches(".gz").rsplit_once('.').unwrap_or_default().1.to_owned();
        Self { text, is_cut, options, extension, table: OnceCell::new() }
    }

    pub(super) fn of_grid(grid: &Grid, options: &'a Options) -> Self {
        let table = Table::from_grid(Text::of(""), grid.start());
        Self { table: Some(table).into(), ..Self::new("", false, options) }
    }

    pub(super) fn is_named(&self, extensions: &[&str]) -> bool {
        extensions.contains(&self.extension.as_str())
    }

    /// The lines that are neither blank nor comments, trimmed.
    pub(super) fn lines(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        content_lines(self.text).map(|(_, line)| line)
    }

    /// The first rows, if it splits into any.
    pub(super) fn table(&self) -> Option<&Table<'static>> {
        let open = || {
            let mut table = Table::open(Text::of(self.text), self.options).ok()?;
            table.is_complete &= !self.is_cut;
            Some(table)
        };
        self.table.get_or_init(open).as_ref().filter(|table| !table.sample.is_empty())
    }
}
