//! `dynplanar pmfg`: the planar maximally filtered graph of a matrix, or of correlations.

use std::fmt::{self, Display};
use std::path::PathBuf;

use dynamic_planarity::formats::{self, Labels};
use dynamic_planarity::subgraph::{self, correlations};

use crate::edge_table::EdgeTable;
use crate::failure::{Failure, Result, say};
use crate::flags::{READING, TableFlags, yes_or_no};
use crate::greedy::{Greedy, Rank};
use crate::input::Input;
use crate::progress;

const EXAMPLES: &str = "\
The pairs above the diagonal are tried by falling weight, ties in row-major order.
The result is CSV with the header source,target,weight, in the order accepted.

Examples:
  dynplanar pmfg correlations.csv
  dynplanar pmfg --rank distance distances.tsv.gz --output network.csv
  dynplanar pmfg --observations --rank absolute returns.csv
  dynplanar pmfg --observations --series-in-rows expression.tsv";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// A square, symmetric matrix, with or without labels, or - for standard input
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
    table: EdgeTable,
    /// Whether the first column names the rows
    #[arg(long, value_name = "yes|no", value_parser = yes_or_no(), hide_possible_values = true)]
    #[arg(help_heading = READING)]
    row_labels: Option<bool>,
    /// How far an entry may be from its mirror image, as a fraction [default: 2e-6]
    #[arg(long, value_name = "FRACTION", value_parser = not_negative, help_heading = READING)]
    #[arg(conflicts_with = "observations")]
    tolerance: Option<f64>,
    #[command(flatten)]
    reading: TableFlags,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let Arguments { observations, greedy, table, .. } = arguments;
    if observations && greedy.rank == Some(Rank::Distance) {
        let cause = "--observations gives correlations, so this would keep the least alike pairs";
        return Err(Failure::new("--rank distance", cause));
    }
    let mut options = arguments.reading.options();
    options.row_labels = arguments.row_labels;
    options.series_in_rows = arguments.series_in_rows;
    options.tolerance = arguments.tolerance;
    let input = Input::new(arguments.matrix, options);
    table.output.check(&input)?;
    greedy.start_threads()?;

    let (labels, upper) = if observations { correlate(&input)? } else { read_matrix(&input)? };
    let size = labels.len();
    let edges = greedy.filter(size).pmfg(size, &upper).map_err(|error| input.fault(error))?;
    table.write(&labels, edges.iter().map(|edge| ((edge.source, edge.target), digits(edge.weight))))
}

fn read_matrix(input: &Input) -> Result<(Labels, Vec<f64>)> {
    let matrix = input.read(formats::read_matrix)?;
    input.show_notes(matrix.notes());
    Ok(matrix.into_parts())
}

fn correlate(input: &Input) -> Result<(Labels, Vec<f64>)> {
    let table = input.read(formats::read_observations)?;
    input.show_notes(table.notes());
    let (labels, values) = table.into_parts();
    if is_symmetric(labels.len(), &values) {
        say(format_args!("note: {input}: this looks like a matrix, which needs no --observations"));
    }
    match progress::during("correlating", || correlations(labels.len(), &values)) {
        Ok(upper) => Ok((labels, upper)),
        Err(subgraph::Error::ConstantSeries { series }) => {
            let name = labels.get(series).map(|label| label.to_string()).unwrap_or_default();
            Err(input.fault(format_args!("series {name:?} never changes, so has no correlations")))
        }
        Err(error) => Err(input.fault(error)),
    }
}

fn is_symmetric(width: usize, values: &[f64]) -> bool {
    let is_mirrored = |i: usize, j: usize| values[i * width + j] == values[j * width + i];
    values.len() == width * width && (0..width).all(|i| (0..i).all(|j| is_mirrored(i, j)))
}

/// The fewest digits that read back as the weight, with an exponent only if it is tiny or huge.
fn digits(weight: f64) -> impl Display {
    let is_moderate = weight == 0.0 || (1e-6..1e16).contains(&weight.abs());
    fmt::from_fn(move |f| if is_moderate { write!(f, "{weight}") } else { write!(f, "{weight:e}") })
}

fn not_negative(text: &str) -> std::result::Result<f64, &'static str> {
    text.parse().ok().filter(|&number| number >= 0.0).ok_or("expected a number from 0 up, or inf")
}
