//! `dynplanar check`: a verdict for each graph of a file and on request its proof, or the graphs that get one verdict.

mod keep;
mod report;
mod verdict;

use std::io::{self, BufWriter, Seek, Write};

use dynamic_planarity::formats::Graph;
use dynamic_planarity::one_off::Touched;
use indicatif::ProgressBar;
use tempfile::SpooledTempFile;

use crate::failure::{Failure, Result};
use crate::flags::GraphFile;
use crate::graphs::Graphs;
use crate::input::Input;
use crate::output::{Kind, Output, Writer};
use keep::Keep;
use verdict::{Proofs, Property, Question};

/// Results that wait for the end of the file move to a temporary file past this size.
const HELD_IN_MEMORY: usize = 16 << 20;

const EXAMPLES: &str = "\
Examples:
  dynplanar check roads.gr
  dynplanar check --witness circuit.csv
  dynplanar check --embedding --witness --json network.graphml
  dynplanar check --outerplanar --witness molecule.gml
  nauty-geng 9 | dynplanar check --keep planar - > planar.g6";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Ask instead whether the graph can be drawn without crossings and with every vertex on the
    /// outer face
    #[arg(long)]
    outerplanar: bool,
    #[command(flatten)]
    proofs: Proofs,
    /// Print a line of JSON for each graph
    #[arg(long)]
    json: bool,
    /// Print the graphs that get this verdict, as the file has them. A file of several must be in
    /// graph6 or sparse6
    #[arg(long, value_name = "VERDICT", conflicts_with_all = ["embedding", "witness", "json"])]
    keep: Option<Keep>,
    /// Print each result at once. Otherwise no verdict is printed until the whole file has proved sound
    #[arg(long, conflicts_with = "output")]
    stream: bool,
    #[command(flatten)]
    output: Output,
    #[command(flatten)]
    file: GraphFile,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let Arguments { outerplanar, proofs, json, keep, stream, output, file } = arguments;
    let property = if outerplanar { Property::Outerplanar } else { Property::Planar };
    let input = file.unweighted();
    let kinds = [Kind::Text.or_json(json), Kind::Json];
    output.check(&input, if keep.is_some() { &[] } else { &kinds })?;
    if let Some(keep) = keep {
        if outerplanar && keep.question().0 != property {
            let cause = "with --outerplanar, the verdicts are outerplanar and nonouterplanar";
            return Err(Failure::new("--keep", cause));
        }
        return keep::run(keep, &input, &output, stream);
    }

    let mut graphs = Graphs::new(&input, input.open()?, bar(&input, stream))?;
    let question = Question { format: graphs.reader.format(), property, proofs, json };
    let fault = |error| input.fault(error);
    if stream {
        let mut out = BufWriter::new(io::stdout().lock());
        while let Some(graph) = graphs.next()? {
            let written = question.ask(graph).map_err(fault)?.write(&mut out);
            written.and_then(|()| out.flush()).map_err(Failure::writing_stdout)?;
        }
        graphs.finish();
        return Ok(());
    }

    let mut held = Held::new();
    let mut hold = |graph: &Graph| {
        question.ask(graph).map_err(fault)?.write(&mut held.0).map_err(Held::failure)
    };
    // A graph of untouched vertices is far smaller than its embedding, so it waits as it is.
    let mut waiting = None;
    while let Some(graph) = graphs.next()? {
        if let Some(earlier) = waiting.take() {
            hold(&earlier)?;
        }
        if Touched::new(graph.vertex_count(), graph.edges()).vertex_count() < graph.vertex_count() {
            waiting = Some(graph.clone());
        } else {
            hold(graph)?;
        }
    }
    graphs.finish();
    let last = waiting.as_ref().map(|graph| question.ask(graph)).transpose().map_err(fault)?;
    held.write_to(&output, |out| last.map_or(Ok(()), |verdict| verdict.write(out)))
}

/// A bar for the bytes read, unless results may be printed while it shows.
fn bar(input: &Input, is_printing: bool) -> ProgressBar {
    if is_printing { ProgressBar::hidden() } else { input.progress_bar() }
}

/// Results that wait for the end of the file.
struct Held(BufWriter<SpooledTempFile>);

impl Held {
    fn new() -> Self {
        Self(BufWriter::with_capacity(1 << 16, tempfile::spooled_tempfile(HELD_IN_MEMORY)))
    }

    fn failure(error: io::Error) -> Failure {
        Failure::writing("a temporary file", error)
    }

    /// Writes them, and after them the `rest`.
    fn write_to(
        mut self,
        output: &Output,
        rest: impl FnOnce(&mut Writer) -> io::Result<()>,
    ) -> Result {
        self.0.rewind().map_err(Self::failure)?;
        output.write(|out| io::copy(self.0.get_mut(), out).and_then(|_| rest(out)))
    }
}
