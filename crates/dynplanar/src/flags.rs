//! The flags that say how to read a file, in layers: text, tables, graphs, weighted graphs.

use std::path::PathBuf;

use clap::builder::{BoolishValueParser, ValueParser};
use dynamic_planarity::formats::{BothWays, Decimal, Encoding, Format, Options, Separator};

use crate::input::{Diagnostics, Input};

pub(crate) const READING: &str = "Reading (told from the file unless given)";

pub(crate) fn yes_or_no() -> ValueParser {
    BoolishValueParser::new().into()
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = READING)]
pub(crate) struct TextFlags {
    /// The encoding of a file without a byte-order mark, such as latin1 or shift_jis
    #[arg(long, value_name = "NAME")]
    encoding: Option<Encoding>,
}

impl TextFlags {
    pub(crate) fn options(self) -> Options {
        let mut options = Options::default();
        options.encoding = self.encoding;
        options
    }
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = READING)]
pub(crate) struct TableFlags {
    /// What separates cells: tab, semicolon, comma, bar or space
    #[arg(long, value_name = "NAME")]
    separator: Option<Separator>,
    /// The decimal mark: point or comma
    #[arg(long, value_name = "MARK")]
    decimal: Option<Decimal>,
    /// How many lines stand above the table and its header
    #[arg(long, value_name = "N")]
    skip_lines: Option<u64>,
    /// Whether lines that start with #, % or // are comments
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no(), hide_possible_values = true)]
    comments: Option<bool>,
    /// Whether the first row names the columns
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no(), hide_possible_values = true)]
    header: Option<bool>,
    /// The sheet of a workbook, by name or by number from 1
    #[arg(long, value_name = "NAME")]
    sheet: Option<String>,
    /// The two columns that hold an edge's ends, by name or by number from 1
    #[arg(long, value_name = "FROM,TO", value_parser = two_columns)]
    ends: Option<[String; 2]>,
    #[command(flatten)]
    text: TextFlags,
    #[command(flatten)]
    diagnostics: Diagnostics,
}

impl TableFlags {
    /// The `file`, read by these flags and by whatever `more` sets.
    pub(crate) fn input(self, file: PathBuf, more: impl FnOnce(&mut Options)) -> Input {
        let mut options = self.text.options();
        options.separator = self.separator;
        options.decimal = self.decimal;
        options.skip_lines = self.skip_lines;
        options.comments = self.comments;
        options.header = self.header;
        options.sheet = self.sheet;
        options.ends = self.ends;
        more(&mut options);
        Input::new(file, options, self.diagnostics)
    }
}

#[derive(Debug, clap::Args)]
pub(crate) struct GraphFile {
    /// The graph file, or - for standard input
    #[arg(help_heading = None)]
    file: PathBuf,
    /// edgelist, adjlist, matrix, arrows, literal, json, dimacs, graph6, sparse6, showg, metis,
    /// graphml, gexf, gml, dot, pajek, mtx, tgf, sif or konect
    #[arg(long, value_name = "NAME", help_heading = READING)]
    format: Option<Format>,
    /// What becomes of `u v` with `v u`: one edge (merge, the default), one with the max or min
    /// weight, or two (keep)
    #[arg(long, value_name = "RULE", help_heading = READING)]
    both_ways: Option<BothWays>,
    /// Whether an entry that a Matrix Market file stores as zero is an edge
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no(), hide_possible_values = true)]
    #[arg(help_heading = READING)]
    zero_edges: Option<bool>,
    #[command(flatten)]
    table: TableFlags,
}

impl GraphFile {
    /// The file for a job in which weights play no part, so that none can be at fault.
    pub(crate) fn unweighted(self) -> Input {
        self.weighted(WeightFlags { weight: None, ignore_weights: true })
    }

    pub(crate) fn weighted(self, weights: WeightFlags) -> Input {
        self.table.input(self.file, |options| {
            options.format = self.format;
            options.both_ways = self.both_ways.unwrap_or_default();
            options.zero_edges = self.zero_edges;
            options.weight = weights.weight;
            options.ignore_weights = weights.ignore_weights;
        })
    }
}

#[derive(Debug, clap::Args)]
#[command(next_help_heading = READING)]
pub(crate) struct WeightFlags {
    /// The column (by name or by number from 1) or attribute that holds the weight
    #[arg(long, value_name = "COLUMN")]
    weight: Option<String>,
    /// Read no weights
    #[arg(long, conflicts_with = "weight")]
    ignore_weights: bool,
}

fn two_columns(text: &str) -> Result<[String; 2], &'static str> {
    match text.split(',').map(str::trim).collect::<Vec<_>>()[..] {
        [from, to] if !from.is_empty() && !to.is_empty() => Ok([from.into(), to.into()]),
        _ => Err("expected two columns, such as 1,2 or from,to"),
    }
}
