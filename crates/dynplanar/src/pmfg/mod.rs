//! `dynplanar pmfg`: the planar maximally filtered graph of a matrix, or of correlations.

mod gaps;

use std::path::PathBuf;

use dynamic_planarity::formats::{self, Graph, Labels};

use crate::failure::{Failure, Result};
use crate::flags::{READING, TableFlags, yes_or_no};
use crate::greedy::{Greedy, Rank};
use crate::input::{Input, VERTICES};
use crate::output::GraphForm;
use crate::table::Table;
use gaps::{Gaps, PAIRS};

const EXAMPLES: &str = "\
The pairs above the diagonal are tried by falling weight, ties in row-major order.
The result is CSV with the header source,target,weight, in the order accepted.

Examples:
  dynplanar pmfg correlations.csv
  dynplanar pmfg --rank distance distances.tsv.gz --output network.csv
  dynplanar pmfg --observations --rank absolute returns.csv
  dynplanar pmfg --observations --missing -99.99 --sheet monthly returns.xlsx
  dynplanar pmfg --observations --series-in-rows expression.tsv";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// A symmetric matrix (a square, one triangle, or a pair and its value on each row), or - for standard input
    matrix: PathBuf,
    /// The file holds observations instead, one column a series: use their Pearson correlations
    #[arg(long)]
    observations: bool,
    /// The observations have one row a series, as tables of gene expression do
    #[arg(long, requires = "observations")]
    series_in_rows: bool,
    #[command(flatten)]
    greedy: Greedy,
    #[command(flatten)]
    form: GraphForm,
    #[command(flatten)]
    table: Table,
    /// Whether the first column names the rows
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no(), hide_possible_values = true)]
    #[arg(help_heading = READING)]
    row_labels: Option<bool>,
    /// How far an entry may be from its mirror image, as a fraction [default: 2e-6]
    #[arg(long, value_name = "FRACTION", value_parser = not_negative, help_heading = READING)]
    #[arg(conflicts_with = "observations")]
    tolerance: Option<f64>,
    /// The column of a matrix in long form that holds the values, by name or by number from 1
    #[arg(long, value_name = "COLUMN", help_heading = READING, conflicts_with = "observations")]
    weight: Option<String>,
    #[command(flatten)]
    reading: TableFlags,
    #[command(flatten)]
    gaps: Gaps,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let Arguments { observations, greedy, form, table, gaps, .. } = arguments;
    if observations && greedy.rank == Some(Rank::Distance) {
        let cause = "--observations gives correlations, so this would keep the least alike pairs";
        return Err(Failure::new("--rank distance", cause));
    }
    let input = arguments.reading.input(arguments.matrix, |options| {
        options.row_labels = arguments.row_labels;
        options.series_in_rows = arguments.series_in_rows;
        options.tolerance = arguments.tolerance;
        options.weight = arguments.weight;
        options.allow_gaps = !gaps.refuse_gaps;
        options.missing = gaps.missing.clone();
    });
    table.output.check(&input, &form.kinds(None))?;
    greedy.threads.start()?;

    let (labels, upper) =
        if observations { correlate(&input, &gaps)? } else { read_matrix(&input, greedy.rank)? };
    let size = labels.len();
    let edges =
        greedy.filter(size).allow_gaps().pmfg(size, &upper).map_err(|error| input.fault(error))?;
    let (ends, weights): (Vec<_>, Vec<_>) =
        edges.iter().map(|edge| ((edge.source, edge.target), edge.weight)).unzip();
    let graph = Graph::new(labels.iter(), &ends).and_then(|graph| graph.with_weights(&weights));
    table.write_graph(&graph.map_err(|error| input.fault(error))?, &form)
}

fn read_matrix(input: &Input, rank: Option<Rank>) -> Result<(Labels, Vec<f64>)> {
    let matrix = input.read(formats::read_matrix)?;
    input.show_notes(matrix.notes())?;
    if rank.is_none() && matrix.looks_like_distances() {
        input.warn(
            "the values look like distances, but the greatest are kept first, as if they were \
             similarities (see --rank distance or --rank weight)",
        )?;
    }
    input.tell(matrix.summary(), &[(matrix.size(), VERTICES), (matrix.upper().len(), PAIRS)]);
    gaps::note_unknown(input, matrix.upper(), 0, "no value");
    Ok(matrix.into_parts())
}

fn correlate(input: &Input, gaps: &Gaps) -> Result<(Labels, Vec<f64>)> {
    let table = input.read(formats::read_observations)?;
    input.show_notes(table.notes())?;
    let counts = [
        (table.series_count(), ["series"; 2]),
        (table.observation_count(), ["observation", "observations"]),
    ];
    input.tell(table.summary(), &counts);
    let (labels, values) = table.into_parts();
    if is_symmetric(labels.len(), &values) {
        input.note("this looks like a matrix, which needs no --observations");
    }
    gaps.correlate(input, &labels, &values).map(|upper| (labels, upper))
}

fn is_symmetric(width: usize, values: &[f64]) -> bool {
    let is_mirrored = |i: usize, j: usize| values[i * width + j] == values[j * width + i];
    values.len() == width * width && (0..width).all(|i| (0..i).all(|j| is_mirrored(i, j)))
}

fn not_negative(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse().ok().filter(|&number| number >= 0.0).ok_or("expected a number from 0 up, or inf")
}
