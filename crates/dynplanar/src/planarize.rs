//! `dynplanar planarize`: few crossings, and which edges make them.

use std::io::{self, Write};

use dynamic_planarity::crossings::Planarization;
use dynamic_planarity::formats::Graph;

use crate::failure::Result;
use crate::flags::GraphFile;
use crate::graphs::Graphs;
use crate::input::{Input, counted};
use crate::json::{self, array, object};
use crate::output::{Kind, Output};
use crate::search::{self, SearchFlags};
use crate::threads::Threads;
use crate::words::write_words;

const EXAMPLES: &str = "\
It prints the number of crossings, and then the two edges of each. No edge
crosses itself, an adjacent edge, or another edge twice. Without --seconds or
--steps the budget grows with the graph. A graph whose first drawing would have
more than 500,000 crossings is refused. A note says when the result is proved
the best. In a file of several graphs, each gets all the steps, and they share
the seconds.

Examples:
  dynplanar planarize circuit.csv
  dynplanar planarize --seconds 10 --json network.graphml
  dynplanar draw --crossings circuit.csv --output circuit.svg";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Print each edge with its crossings, in order from its first end, and the lower bound, as
    /// a line of JSON for each graph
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
    arguments.output.check(&input, &[Kind::Text.or_json(arguments.json), Kind::Json])?;
    arguments.threads.start()?;
    // All are read first, so that a fault in the last does not waste the searches.
    let mut file = Graphs::new(&input, input.open()?, input.progress_bar())?;
    let mut graphs = Vec::new();
    while let Some(graph) = file.next()?.cloned() {
        graphs.push((file.reader.line(), graph));
    }
    file.finish();
    let drawings = search::planarize(&input, &graphs, &arguments.search, budget)?;
    let write = if arguments.json { write_json } else { write_text };
    let mut results = graphs.iter().map(|(_, graph)| graph).zip(&drawings);
    arguments.output.write(|out| results.try_for_each(|(graph, it)| write(out, graph, it)))?;
    tell_bounds(&input, &drawings);
    Ok(())
}

/// That a planar graph has its best drawing goes without saying.
fn tell_bounds(input: &Input, drawings: &[Planarization]) {
    let crossed = || drawings.iter().filter(|drawing| drawing.crossing_count() > 0);
    let (count, proved) = (crossed().count(), crossed().filter(|it| it.is_optimal()).count());
    match drawings {
        _ if count == 0 => {}
        [drawing] => {
            let bound = counted(drawing.lower_bound(), ["crossing", "crossings"]);
            let bound = format!("every drawing has at least {bound}");
            search::tell_bound(input, proved == 1, bound);
        }
        _ if proved > 0 || input.is_verbose() => input.note(format_args!(
            "proved the best for {proved} of {} (see --json)",
            counted(count, ["non-planar graph", "non-planar graphs"])
        )),
        _ => {}
    }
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
    let report = object! {
        crossing_count: drawing.crossing_count(),
        edges: array(edges),
        lower_bound: drawing.lower_bound(),
        is_optimal: drawing.is_optimal(),
    };
    json::write_line(&mut out, &report)
}
