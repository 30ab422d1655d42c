//! `dynplanar replay`: one answer for each operation of a trace.

mod explain;
mod named_graph;
mod stats;

use std::io::{self, BufWriter, Read, Write};
use std::mem::ManuallyDrop;
use std::path::PathBuf;

use dynamic_planarity::formats::TraceReader;

use crate::failure::{Failure, Result, say};
use crate::flags::TextFlags;
use crate::input::Input;
use explain::Explainer;
use named_graph::NamedGraph;
use stats::Stats;

const EXAMPLES: &str = "\
Operations, one a line, and what `yes` means:
  add U V    insert the edge               the whole graph is planar now
  del U V    delete one such edge          the whole graph is planar now
  try U V    insert the edge if `can U V`  it was inserted
  can U V                                  the edge's component would be planar
  planar                                   the whole graph is planar
  planar U                                 the component of U is planar

A vertex is any word. Blank lines and # comments are skipped.

Examples:
  dynplanar replay updates.trace
  dynplanar replay --explain updates.trace
  dynplanar replay --stats updates.trace.gz > answers.txt
  printf 'add a b\\ncan a c\\n' | dynplanar replay -";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// The trace, or - for standard input
    trace: PathBuf,
    /// Show each operation beside its answer, and for a no the K5 or K3,3 to blame
    #[arg(long)]
    explain: bool,
    /// Report operations, flips and time on standard error
    #[arg(long)]
    stats: bool,
    #[command(flatten)]
    text: TextFlags,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let input = Input::new(arguments.trace, arguments.text.options(), Default::default());
    let mut trace = TraceReader::new(input.open()?, input.options());
    let mut answers = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let mut stats = arguments.stats.then(Stats::start);
    // The process is about to end, which frees the graph faster than dropping it would.
    let mut graph = ManuallyDrop::new(NamedGraph::default());

    let explainer = arguments.explain.then(Explainer::default);
    let outcome =
        answer_all(&input, &mut trace, &mut graph, stats.as_mut(), explainer, &mut answers);
    // The answers above a bad line stand. If it was a flush that stopped the trace, this one says so.
    answers.flush().map_err(Failure::writing_stdout)?;
    input.show_notes(&trace.notes())?;
    outcome?;
    if let Some(stats) = stats {
        say(stats.report(graph.graph().flip_count()));
    }
    Ok(())
}

fn answer_all(
    input: &Input,
    trace: &mut TraceReader<impl Read>,
    graph: &mut NamedGraph,
    mut stats: Option<&mut Stats>,
    mut explainer: Option<Explainer>,
    answers: &mut impl Write,
) -> Result {
    while let Some((line, operation)) =
        trace.next_operation_with(|| answers.flush()).map_err(|error| input.unreadable(error))?
    {
        let answer = match &mut stats {
            Some(stats) => stats.time(line, || graph.apply(operation)),
            None => graph.apply(operation),
        };
        let written = match (answer.map_err(|cause| input.fault_at(line, cause))?, &mut explainer) {
            (answer, Some(explainer)) => explainer.write(answers, graph, operation, answer),
            (true, None) => answers.write_all(b"yes\n"),
            (false, None) => answers.write_all(b"no\n"),
        };
        written.map_err(Failure::writing_stdout)?;
    }
    Ok(())
}
