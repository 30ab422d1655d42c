//! Rows of labels as CSV that is safe to open in a spreadsheet, and that reads back as it was written.

use std::fmt::Display;
use std::io::Write;

use dynamic_planarity::formats::{Graph, Labels, rules::csv_cell};

use crate::failure::{Result, say};
use crate::output::{GraphForm, Output};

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
    /// Writes a row for each edge, unless the `form` asks for another format.
    pub(crate) fn write_graph(&self, graph: &Graph, form: &GraphForm) -> Result {
        if let Some(to) = form.to {
            return self.output.write_graph(graph, to);
        }
        let row = |(edge, &(u, v))| ([u, v], graph.weight_text(edge).unwrap_or_default());
        let rows = graph.edges().iter().enumerate().map(row);
        self.write("source,target,weight", graph.labels(), rows)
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
                    let (cell, is_guarded) = csv_cell(&label.to_string(), !self.raw_labels);
                    first_guarded = first_guarded.or(is_guarded.then_some(label));
                    write!(out, "{cell},")?;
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
