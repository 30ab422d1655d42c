//! `dynplanar check`: a verdict for each graph of a file, and on request its proof.

mod report;

use std::io::{self, BufWriter, Seek, Write};

use dynamic_planarity::formats::{Format, Graph, GraphReader};
use dynamic_planarity::one_off::{self, Touched};
use indicatif::ProgressBar;

use crate::failure::{Failure, Result};
use crate::flags::GraphFile;
use crate::input::{EDGES, Input, VERTICES};
use crate::output::Output;
use report::{Answer, Verdict};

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

pub(crate) fn run(arguments: Arguments) -> Result {
    let Arguments { wanted, stream, output, file } = arguments;
    let input = file.unweighted();
    if stream {
        let mut out = BufWriter::new(io::stdout().lock());
        return for_each_graph(&input, ProgressBar::hidden(), |graph, format| {
            let written =
                report::write(&mut out, &judge(&input, graph, format, wanted)?, wanted.json);
            written.and_then(|()| out.flush()).map_err(Failure::writing_stdout)
        });
    }
    output.check(&input)?;
    let cannot_hold = |error| Failure::writing("a temporary file", error);
    let mut held = BufWriter::with_capacity(1 << 16, tempfile::spooled_tempfile(HELD_IN_MEMORY));
    let mut hold = |graph: &Graph, format| {
        report::write(&mut held, &judge(&input, graph, format, wanted)?, wanted.json)
            .map_err(cannot_hold)
    };
    // A graph of untouched vertices is far smaller than its embedding, so it waits as it is.
    let mut waiting = None;
    for_each_graph(&input, input.progress_bar(), |graph, format| {
        if let Some((earlier, format)) = waiting.take() {
            hold(&earlier, format)?;
        }
        let kept = Touched::new(graph.vertex_count(), graph.edges()).vertex_count();
        waiting = (kept < graph.vertex_count()).then(|| (graph.clone(), format));
        if waiting.is_none() { hold(graph, format) } else { Ok(()) }
    })?;
    let last = waiting
        .as_ref()
        .map(|(graph, format)| judge(&input, graph, *format, wanted))
        .transpose()?;
    held.rewind().map_err(cannot_hold)?;
    output.write(|out| {
        io::copy(held.get_mut(), out)?;
        last.map_or(Ok(()), |verdict| report::write(out, &verdict, wanted.json))
    })
}

fn for_each_graph(
    input: &Input,
    bar: ProgressBar,
    mut visit: impl FnMut(&Graph, Format) -> Result,
) -> Result {
    let unreadable = |error| input.unreadable(error);
    let bytes = bar.wrap_read(input.open()?);
    let mut reader = GraphReader::new(bytes, input.options()).map_err(unreadable)?;
    let format = reader.format();
    let (mut summary, mut graphs, mut vertices, mut edges) = (format.to_string(), 0, 0, 0);
    while let Some(graph) = reader.next_graph().map_err(unreadable)? {
        if !graph.notes().is_empty() {
            bar.suspend(|| input.heed(graph.notes()))?;
        }
        if graphs == 0 {
            summary = graph.summary().to_owned();
        }
        (graphs, vertices, edges) =
            (graphs + 1, vertices + graph.vertex_count(), edges + graph.edge_count());
        visit(graph, format)?;
    }
    bar.finish_and_clear();
    let counts = [(graphs, ["graph", "graphs"]), (vertices, VERTICES), (edges, EDGES)];
    input.tell(&summary, &counts[usize::from(graphs == 1)..]);
    Ok(())
}

fn judge<'a>(
    input: &Input,
    graph: &'a Graph,
    format: Format,
    wanted: Wanted,
) -> Result<Verdict<'a>> {
    let touched = Touched::new(graph.vertex_count(), graph.edges());
    let answer = answer(touched.vertex_count(), touched.edges(), wanted)
        .map_err(|error| input.fault(error))?;
    Ok(Verdict { graph, touched, format, answer })
}

fn answer(
    vertex_count: usize,
    edges: &[(usize, usize)],
    wanted: Wanted,
) -> std::result::Result<Answer, one_off::Error> {
    if wanted.embedding {
        match one_off::embed(vertex_count, edges)? {
            Some(embedding) => return Ok(Answer::Planar(Some(embedding))),
            None if !wanted.witness => return Ok(Answer::NonPlanar(None)),
            None => {}
        }
    }
    Ok(if wanted.witness {
        let witness = one_off::kuratowski(vertex_count, edges)?;
        witness.map_or(Answer::Planar(None), |witness| Answer::NonPlanar(Some(witness)))
    } else if one_off::is_planar(vertex_count, edges)? {
        Answer::Planar(None)
    } else {
        Answer::NonPlanar(None)
    })
}
