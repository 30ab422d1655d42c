//! `dynplanar check --keep`: the graphs that get one verdict, as the file has them.

use std::io::{self, BufRead, BufReader, BufWriter, IsTerminal, Read, Write};

use dynamic_planarity::formats::Format;

use super::verdict::Property;
use super::{Held, bar};
use crate::failure::{Failure, Result};
use crate::graphs::Graphs;
use crate::input::{Input, Recorder};
use crate::output::Output;

#[derive(Clone, Copy, Debug, clap::ValueEnum)]
pub(super) enum Keep {
    Planar,
    Nonplanar,
    Outerplanar,
    Nonouterplanar,
}

impl Keep {
    /// What is asked of each graph, and the answer for which it is kept.
    pub(super) fn question(self) -> (Property, bool) {
        match self {
            Self::Planar => (Property::Planar, true),
            Self::Nonplanar => (Property::Planar, false),
            Self::Outerplanar => (Property::Outerplanar, true),
            Self::Nonouterplanar => (Property::Outerplanar, false),
        }
    }

    /// Reads the next graph, if there is one, and says whether it is kept.
    fn next(self, input: &Input, graphs: &mut Graphs) -> Result<Option<bool>> {
        let Some(graph) = graphs.next()? else { return Ok(None) };
        let (property, wanted) = self.question();
        let holds = property.holds(graph.vertex_count(), graph.edges());
        Ok(Some(holds.map_err(|error| input.fault(error))? == wanted))
    }
}

pub(super) fn run(keep: Keep, input: &Input, output: &Output, stream: bool) -> Result {
    let mut bytes = BufReader::new(input.open()?);
    // An earlier filter in the pipe may have kept nothing.
    if bytes.fill_buf().map_err(|error| input.fault(error))?.is_empty() {
        return output.write(|_| Ok(()));
    }
    // The format is not known until some of the file has been read, so a copy is kept until then.
    let mut file = Recorder::new(bytes);
    let is_copy_off = file.is_off.clone();
    let is_on_screen = output.path().is_none() && io::stdout().is_terminal();
    let mut graphs = Graphs::new(input, &mut file, bar(input, stream || is_on_screen))?;

    if matches!(graphs.reader.format(), Format::Graph6 | Format::Sparse6) {
        is_copy_off.set(true);
        if output.path().is_none() {
            let out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
            return copy_lines(keep, input, graphs, out, stream, Failure::writing_stdout);
        }
        let mut held = Held::new();
        copy_lines(keep, input, graphs, &mut held.0, false, Held::failure)?;
        return held.write_to(output, |_| Ok(()));
    }

    let is_kept = keep.next(input, &mut graphs)? == Some(true);
    if graphs.next()?.is_some() {
        let cause = "a second graph; --keep takes several only in graph6 and sparse6";
        return Err(input.fault_at(graphs.reader.line(), cause));
    }
    graphs.finish();
    let mut copy = Vec::new();
    file.rewound().read_to_end(&mut copy).map_err(|error| input.fault(error))?;
    output.write(|out| out.write_all(if is_kept { &copy } else { &[] }))
}

/// Copies the header, even if no graph is kept, and the lines of the graphs that are: just what nauty's `planarg` does.
fn copy_lines(
    keep: Keep,
    input: &Input,
    mut graphs: Graphs,
    mut out: impl Write,
    flushes: bool,
    failure: fn(io::Error) -> Failure,
) -> Result {
    let mut next = keep.next(input, &mut graphs)?;
    out.write_all(graphs.reader.graph6_header().unwrap_or_default().as_bytes()).map_err(failure)?;
    while let Some(is_kept) = next {
        if let Some(line) = graphs.reader.graph6_line().filter(|_| is_kept) {
            out.write_all(line.as_bytes()).and_then(|()| out.write_all(b"\n")).map_err(failure)?;
        }
        if flushes {
            out.flush().map_err(failure)?;
        }
        next = keep.next(input, &mut graphs)?;
    }
    out.flush().map_err(failure)?;
    graphs.finish();
    Ok(())
}
