//! `dynplanar check`: a verdict for each graph of a file, and on request its proof.

mod report;

use std::io::{self, BufWriter, Seek, Write};

use dynamic_planarity::formats::{Graph, GraphReader};
use dynamic_planarity::one_off::{self, Kuratowski, RotationSystem};
use indicatif::ProgressBar;

use crate::failure::{Failure, Result};
use crate::flags::GraphFile;
use crate::input::Input;
use crate::output::Output;

/// Verdicts that wait for the end of the file move to a temporary file past this size.
const HELD_IN_MEMORY: usize = 16 << 20;

const EXAMPLES: &str = "\
Examples:
  dynplanar check roads.gr
  dynplanar check --witness circuit.csv
  dynplanar check --embedding --witness --json network.graphml
  nauty-geng 9 | dynplanar check --format graph6 - | grep -c '^planar'";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    #[command(flatten)]
    wanted: Wanted,
    /// Print each verdict at once. Otherwise none is printed until the whole file has proved sound
    #[arg(long, conflicts_with = "output")]
    stream: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    file: GraphFile,
}

#[derive(Clone, Copy, Debug, clap::Args)]
struct Wanted {
    /// For a planar graph, list each vertex's neighbours anticlockwise
    #[arg(long)]
    embedding: bool,
    /// For any other, give a subdivision of K5 or K3,3 (a Kuratowski subgraph)
    #[arg(long)]
    witness: bool,
    /// Print a line of JSON for each graph
    #[arg(long)]
    json: bool,
}

/// The answer, with its proof if that was asked for.
#[derive(Debug)]
enum Verdict {
    Planar(Option<RotationSystem>),
    NonPlanar(Option<Kuratowski>),
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let Arguments { wanted, stream, output, file } = arguments;
    let input = file.unweighted();
    if stream {
        let mut out = BufWriter::new(io::stdout().lock());
        return judge_all(&input, wanted, ProgressBar::hidden(), |graph, verdict| {
            let written = report::write(&mut out, graph, verdict, wanted.json);
            written.and_then(|()| out.flush()).map_err(Failure::writing_stdout)
        });
    }
    output.check(&input)?;
    let cannot_hold = |error| Failure::writing("a temporary file", error);
    let mut held = BufWriter::with_capacity(1 << 16, tempfile::spooled_tempfile(HELD_IN_MEMORY));
    judge_all(&input, wanted, input.progress_bar(), |graph, verdict| {
        report::write(&mut held, graph, verdict, wanted.json).map_err(cannot_hold)
    })?;
    held.rewind().map_err(cannot_hold)?;
    output.write(|out| io::copy(held.get_mut(), out).map(drop))
}

fn judge_all(
    input: &Input,
    wanted: Wanted,
    bar: ProgressBar,
    mut report: impl FnMut(&Graph, &Verdict) -> Result,
) -> Result {
    let unreadable = |error| input.unreadable(error);
    let bytes = bar.wrap_read(input.open()?);
    let mut reader = GraphReader::new(bytes, input.options()).map_err(unreadable)?;
    while let Some(graph) = reader.next_graph().map_err(unreadable)? {
        if !graph.notes().is_empty() {
            bar.suspend(|| input.show_notes(graph.notes()));
        }
        report(graph, &judge(graph, wanted).map_err(|error| input.fault(error))?)?;
    }
    Ok(())
}

fn judge(graph: &Graph, wanted: Wanted) -> std::result::Result<Verdict, one_off::Error> {
    let (vertex_count, edges) = (graph.vertex_count(), graph.edges());
    if wanted.embedding {
        match one_off::embed(vertex_count, edges)? {
            Some(embedding) => return Ok(Verdict::Planar(Some(embedding))),
            None if !wanted.witness => return Ok(Verdict::NonPlanar(None)),
            None => {}
        }
    }
    Ok(if wanted.witness {
        let witness = one_off::kuratowski(vertex_count, edges)?;
        witness.map_or(Verdict::Planar(None), |witness| Verdict::NonPlanar(Some(witness)))
    } else if one_off::is_planar(vertex_count, edges)? {
        Verdict::Planar(None)
    } else {
        Verdict::NonPlanar(None)
    })
}
