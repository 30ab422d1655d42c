//! Rows of labels as CSV that is safe to open in a spreadsheet, and that reads back as it was written.

use std::borrow::Cow;
use std::fmt::Display;
use std::io::Write;

use dynamic_planarity::formats::Labels;

use crate::failure::{Result, say};
use crate::output::Output;

/// What a spreadsheet takes for the start of a formula. Some accept the full-width forms too.
const FORMULA_STARTS: [char; 8] = ['=', '+', '-', '@', '＝', '＋', '－', '＠'];

#[derive(Debug, clap::Args)]
pub(crate) struct Table {
    /// Leave labels as they are, even those that a spreadsheet would run as formulas. Otherwise
    /// these get an apostrophe in front
    #[arg(long)]
    raw_labels: bool,
    #[command(flatten)]
    pub(crate) output: Output,
}

impl Table {
    /// Writes a row for each edge, given as its ends and its weight.
    pub(crate) fn write_edges(
        &self,
        labels: &Labels,
        edges: impl Iterator<Item = ((usize, usize), impl Display)>,
    ) -> Result {
        self.write("source,target,weight", labels, edges.map(|(ends, rest)| (ends.into(), rest)))
    }

    /// Writes rows that start with the labels of some vertices, and end with numbers.
    pub(crate) fn write<const VERTICES: usize>(
        &self,
        header: &str,
        labels: &Labels,
        rows: impl Iterator<Item = ([usize; VERTICES], impl Display)>,
    ) -> Result {
        let mut first_guarded = None;
        self.output.write(|out| {
            writeln!(out, "{header}")?;
            for (vertices, numbers) in rows {
                for label in vertices.into_iter().filter_map(|vertex| labels.get(vertex)) {
                    let mut text = label.to_string();
                    if !self.raw_labels && needs_guard(&text) {
                        first_guarded.get_or_insert(label);
                        text.insert(0, '\'');
                    }
                    write!(out, "{},", cell(&text))?;
                }
                writeln!(out, "{numbers}")?;
            }
            Ok(())
        })?;
        if let Some(label) = first_guarded {
            say(format_args!(
                "note: labels that a spreadsheet would run as formulas, such as {:?}, have an \
                 apostrophe in front (see --raw-labels)",
                label.to_string()
            ));
        }
        Ok(())
    }
}

/// Whether a label could run as a formula. Apostrophes in front do not count, so that `=a` and `'=a`
/// both gain one and stay different.
fn needs_guard(label: &str) -> bool {
    let bare = label.trim_start_matches(|c: char| c == '\'' || c.is_whitespace() || c.is_control());
    let is_number = bare.ends_with(|c: char| c.is_ascii_digit()) && bare.parse::<f64>().is_ok();
    bare.starts_with(FORMULA_STARTS) && !is_number
}

/// Quotes more than CSV demands: also what a reader could take for another separator or a comment.
fn cell(text: &str) -> Cow<'_, str> {
    let is_plain = !text.contains([',', '"', '\n', '\r', ';', '\t', '|'])
        && !text.starts_with(['#', '%', '/'])
        && text == text.trim();
    if is_plain { text.into() } else { format!("\"{}\"", text.replace('"', "\"\"")).into() }
}

#[cfg(test)]
mod tests {
    use super::needs_guard;

    #[test]
    fn formulas_are_guarded_but_names_and_numbers_are_not() {
        for label in ["=1+1", "+A1", "-2+3", "@SUM(A1)", "\t=1", "'=1", "＝1", "-inf", "-A1"] {
            assert!(needs_guard(label), "{label}");
        }
        for label in ["HLA-A", "a=b", "'s-Hertogenbosch", "-1", "-0.5", "-1e-3", "+4420", ""] {
            assert!(!needs_guard(label), "{label}");
        }
    }
}
