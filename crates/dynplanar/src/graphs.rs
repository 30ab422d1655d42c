//! A file of any number of graphs, read one at a time.

use std::io::Read;

use dynamic_planarity::formats::{Graph, GraphReader};
use indicatif::ProgressBar;

use crate::failure::Result;
use crate::input::{EDGES, GRAPHS, Input, VERTICES};

pub(crate) struct Graphs<'a> {
    pub(crate) reader: GraphReader<Box<dyn Read + 'a>>,
    input: &'a Input,
    bar: ProgressBar,
    /// How the first graph was read.
    summary: String,
    /// The graphs, vertices and edges so far.
    counts: [usize; 3],
}

impl<'a> Graphs<'a> {
    /// Reads the `bytes` of the `input`, and counts them on the `bar`.
    pub(crate) fn new(input: &'a Input, bytes: impl Read + 'a, bar: ProgressBar) -> Result<Self> {
        let bytes: Box<dyn Read> = Box::new(bar.wrap_read(bytes));
        let reader =
            GraphReader::new(bytes, input.options()).map_err(|error| input.unreadable(error))?;
        Ok(Self { summary: reader.format().to_string(), reader, input, bar, counts: [0; 3] })
    }

    /// The next graph, whose notes have been shown.
    pub(crate) fn next(&mut self) -> Result<Option<&Graph>> {
        let next = self.reader.next_graph().map_err(|error| self.input.unreadable(error))?;
        let Some(graph) = next else { return Ok(None) };
        if !graph.notes().is_empty() {
            self.bar.suspend(|| self.input.show_notes(graph.notes()))?;
        }
        let [graphs, vertices, edges] = self.counts;
        if graphs == 0 {
            self.summary = graph.summary().to_owned();
        }
        self.counts = [graphs + 1, vertices + graph.vertex_count(), edges + graph.edge_count()];
        Ok(Some(graph))
    }

    /// Says what was read.
    pub(crate) fn finish(self) {
        self.bar.finish_and_clear();
        let [graphs, vertices, edges] = self.counts;
        let counts = [(graphs, GRAPHS), (vertices, VERTICES), (edges, EDGES)];
        self.input.tell(&self.summary, &counts[usize::from(graphs == 1)..]);
    }
}
