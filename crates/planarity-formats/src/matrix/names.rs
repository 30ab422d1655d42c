//! Checks the row labels of a matrix against its column labels.

use crate::{
    Labels, Setting,
    error::{Error, Result, quote},
    labels::Interner,
    table::{add_label, is_rewritten_by_r},
};

#[derive(Debug)]
pub(super) struct Names {
    columns: Option<Interner>,
    rows: Interner,
    /// Whether every row so far has the label of its column.
    agree: bool,
    /// Whether the rows so far are just numbered, from 0 and from 1.
    count_from: [bool; 2],
}

impl Names {
    pub(super) fn new(columns: Option<Interner>) -> Self {
        Self { columns, rows: Interner::default(), agree: true, count_from: [true; 2] }
    }

    pub(super) fn add_row(&mut self, label: &str) -> Result<()> {
        let index = self.rows.len();
        add_label(&mut self.rows, label)?;
        let label = self.rows.name(index);
        let Some(column) = self.columns.as_ref().map(|columns| columns.name(index)) else {
            return Ok(());
        };
        self.agree &= column == label || is_rewritten_by_r(column, label);
        for (first, counts) in self.count_from.iter_mut().enumerate() {
            *counts &= label.parse() == Ok(first + index);
        }
        if self.agree || self.count_from.contains(&true) {
            return Ok(());
        }
        let cause = format!(
            "row {} is labelled {}, but that column is {}",
            index + 1,
            quote(label),
            quote(column)
        );
        Err(Error::invalid(cause).see(Setting::Header))
    }

    pub(super) fn into_labels(self, size: usize) -> Labels {
        match self.columns {
            _ if self.agree && self.rows.len() == size => self.rows.into_labels(),
            Some(columns) => columns.into_labels(),
            None => Labels::numbered(0, size),
        }
    }
}
