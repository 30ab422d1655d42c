//! `dynplanar planarize`: few crossings, and which edges make them.

use std::io::{self, Write};

use dynamic_planarity::crossings::Planarization;
use dynamic_planarity::formats::Graph;

use crate::failure::Result;
use crate::flags::GraphFile;
use crate::json::{self, array, object};
use crate::output::Output;
use crate::search::{self, SearchFlags};
use crate::threads::Threads;
use crate::words::write_words;

const EXAMPLES: &str = "\
It prints the number of crossings, and then the two edges of each. No edge
crosses itself, an adjacent edge, or another edge twice. Without --seconds or
--steps the budget grows with the graph. A graph whose first drawing would have
more than 500,000 crossings is refused.

Examples:
  dynplanar planarize circuit.csv
  dynplanar planarize --seconds 10 --json network.graphml
  dynplanar draw --crossings circuit.csv --output circuit.svg";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Print each edge with its crossings, in order from its first end, as JSON
    #[arg(long)]
    json: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    search: SearchFlags,
    #[command(flatten)]
    file: GraphFile,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let budget = arguments.search.start().unwrap_or_default();
    let input = arguments.file.unweighted();
    arguments.output.check(&input)?;
    arguments.threads.start()?;
    let graph = input.read_graph()?;
    let drawing = search::planarize(&input, &graph, budget)?;
    let write = if arguments.json { write_json } else { write_text };
    arguments.output.write(|out| write(out, &graph, &drawing))
}

fn write_text(mut out: &mut dyn Write, graph: &Graph, drawing: &Planarization) -> io::Result<()> {
    let mut pairs = vec![Vec::new(); drawing.crossing_count()];
    for (&(u, v), route) in graph.edges().iter().zip(drawing.routes()) {
        route.iter().for_each(|&crossing| pairs[crossing].push([u, v]));
    }
    writeln!(out, "crossings {}", pairs.len())?;
    for pair in pairs {
        write_words(&mut out, " ", graph, pair[0])?;
        write_words(&mut out, " |", graph, pair[1])?;
        writeln!(out)?;
    }
    Ok(())
}

fn write_json(mut out: &mut dyn Write, graph: &Graph, drawing: &Planarization) -> io::Result<()> {
    let edges = graph.edges().iter().zip(drawing.routes()).map(|(&(u, v), route)| {
        object! { ends: json::labels(graph.labels(), [u, v]), crossings: route }
    });
    json::write_line(
        &mut out,
        &object! { crossing_count: drawing.crossing_count(), edges: array(edges) },
    )
}
