//! Graph files.

mod dimacs;
mod edge_list;
mod format;
mod graph6;
mod graphml;
mod listing;

use std::io::Read;

use crate::{
    Labels, Note, Options,
    error::{Error, Result},
    labels::Texts,
    text::Text,
};
pub(crate) use edge_list::named_ends;
pub use format::Format;
use graphml::GraphMl;

/// An undirected graph as a file gives it. It may have loops and parallel edges.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    labels: Labels,
    edges: Vec<(usize, usize)>,
    /// Empty, or one for each edge, like `weight_texts`.
    weights: Vec<f64>,
    weight_texts: Texts,
    notes: Vec<Note>,
}

impl Graph {
    /// The number of vertices. O(1).
    pub fn vertex_count(&self) -> usize {
        self.labels.len()
    }

    /// The number of edges. O(1).
    pub fn edge_count(&self) -> usize {
        self.edges.len()
    }

    /// What the file calls each vertex. Named vertices are in order of first mention. O(1).
    pub fn labels(&self) -> &Labels {
        &self.labels
    }

    /// The edges in file order, with ends in `0..vertex_count()`. O(1).
    pub fn edges(&self) -> &[(usize, usize)] {
        &self.edges
    }

    /// A finite weight for each edge, or `None` if no edge has one. O(1).
    pub fn weights(&self) -> Option<&[f64]> {
        (!self.weights.is_empty()).then_some(&self.weights)
    }

    /// The weight of an edge in the file's own digits, with a decimal point and no grouping: `1.50` for
    /// `1,50`. `None` if there is no such edge, or no weights. O(1).
    pub fn weight_text(&self, edge: usize) -> Option<&str> {
        (edge < self.weights.len()).then(|| self.weight_texts.get(edge))
    }

    /// The guesses made in reading. O(1).
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }
}

/// Reads a file that holds one graph, at the cost of [`GraphReader::next_graph`].
///
/// # Errors
///
/// As [`GraphReader`], and if the file holds no graph or several.
///
/// # Examples
///
/// ```
/// use planarity_formats::{Options, read_graph};
///
/// let graph = read_graph("p edge 3 2\ne 1 2\ne 2 3\n".as_bytes(), &Options::default())?;
/// assert_eq!((graph.vertex_count(), graph.edges()), (3, &[(0, 1), (1, 2)][..]));
/// # Ok::<(), planarity_formats::Error>(())
/// ```
pub fn read_graph(input: impl Read, options: &Options) -> Result<Graph> {
    let mut reader = GraphReader::new(input, options)?;
    reader.next_graph()?.ok_or_else(|| Error::invalid("the file holds no graph"))?;
    let graph = std::mem::take(&mut reader.graph);
    if reader.next_graph()?.is_some() {
        return Err(Error::invalid("a second graph, where one is expected").at(reader.line()));
    }
    Ok(graph)
}

/// Reads the graphs of a file one at a time. A graph6 or sparse6 stream takes no allocation for a graph.
///
/// ```
/// use planarity_formats::{Format, GraphReader, Options};
///
/// let mut reader = GraphReader::new("Bw\nD~{\n".as_bytes(), &Options::default())?;
/// assert_eq!(reader.format(), Format::Graph6);
/// let mut edge_counts = Vec::new();
/// while let Some(graph) = reader.next_graph()? {
///     edge_counts.push(graph.edge_count());
/// }
/// assert_eq!(edge_counts, [3, 10]);
/// # Ok::<(), planarity_formats::Error>(())
/// ```
#[derive(Debug)]
pub struct GraphReader<R> {
    format: Format,
    options: Options,
    /// `None` after the last graph, and after an error.
    source: Option<Source<R>>,
    graph: Graph,
    line: u64,
}

#[derive(Debug)]
enum Source<R> {
    Lines(Box<Text<R>>),
    Xml(Box<GraphMl<R>>),
}

impl<R: Read> GraphReader<R> {
    /// Prepares to read `input`. Unless the format is given, this reads the first 256 KiB to tell it.
    ///
    /// # Errors
    ///
    /// If the format has to be told and the input is unreadable, empty, or in a format that is not read.
    pub fn new(input: R, options: &Options) -> Result<Self> {
        let mut text = Text::new(input, options);
        let format = options
            .format
            .map_or_else(|| format::detect(&mut text, options.file_name.as_deref()), Ok)?;
        let source = match format {
            Format::GraphMl => Source::Xml(Box::new(GraphMl::new(text))),
            _ => Source::Lines(Box::new(text)),
        };
        Ok(Self {
            format,
            options: options.clone(),
            source: Some(source),
            graph: Graph::default(),
            line: 1,
        })
    }

    /// The format, as given or told. O(1).
    pub fn format(&self) -> Format {
        self.format
    }

    /// The line on which the last graph started; 1 in the formats that hold only one. O(1).
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The next graph, or `None` at the end and after an error. Clone it to keep it.
    ///
    /// Memory is linear in the text of the graph, and so is expected time, except that pairing the two
    /// directions of edges sorts those at each vertex: O(d log d) at a vertex of degree d.
    ///
    /// # Errors
    ///
    /// If the input is unreadable, malformed, ambiguous or past the [`limits`](crate::limits).
    pub fn next_graph(&mut self) -> Result<Option<&Graph>> {
        match self.source.take() {
            None => return Ok(None),
            Some(Source::Xml(mut xml)) => {
                let Some(found) = xml.next_graph(&self.options)? else { return Ok(None) };
                (self.line, self.graph) = found;
                self.source = Some(Source::Xml(xml));
            }
            Some(Source::Lines(mut text)) => match self.format {
                Format::EdgeList => self.graph = edge_list::read(*text, &self.options)?,
                Format::Dimacs => self.graph = dimacs::read(&mut text, &self.options)?,
                _ if graph6::read(&mut text, &mut self.graph)? => {
                    self.line = text.line_number();
                    self.source = Some(Source::Lines(text));
                }
                _ => return Ok(None),
            },
        }
        Ok(Some(&self.graph))
    }
}
