//! Tells the format of a file, and hands it to that format's reader.

use std::{io::Read, vec};

use super::{
    Format, Graph,
    format::Reader,
    graph6,
    graphml::GraphMl,
    recognise::{self, Verdict},
};
use crate::{
    Options,
    error::{Error, Result, bail},
    note::summary,
    table::{Grid, Table, workbook},
    text::Text,
};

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
        bail!(reader.line(), "a second graph, where one is expected");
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
    verdict: Verdict,
    options: Options,
    /// `None` after the last graph, and after an error.
    source: Option<Source<R>>,
    graph: Graph,
    line: u64,
    graph6_header: Option<&'static str>,
}

#[derive(Debug)]
enum Source<R> {
    /// With the sheet, if the input is a workbook.
    Unread(Box<Text<R>>, Option<Grid>),
    Graph6(Box<Text<R>>),
    /// The graphs of a file that was read whole, each with its line.
    Held(vec::IntoIter<(u64, Graph)>),
    Xml(Box<GraphMl<R>>),
}

impl<R: Read> GraphReader<R> {
    /// Prepares to read `input`. Unless the format is given, this reads the first 256 KiB to tell it.
    /// A workbook is read whole.
    ///
    /// # Errors
    ///
    /// If the format has to be told and the input is unreadable, empty, in a format that is not read,
    /// or fits two formats equally well.
    pub fn new(input: R, options: &Options) -> Result<Self> {
        let mut text = Text::new(input, options);
        text.copy = Some(Vec::new());
        let may_be_sheet = options.format.is_none_or(|format| {
            matches!(format.reader::<R>(), Reader::Table(_) | Reader::TableOrDocument(..))
        });
        let sheet = if may_be_sheet { workbook::read(&mut text, options)? } else { None };
        let verdict = recognise::verdict(&mut text, sheet.as_ref(), options)?;
        // Only DOT can name its encoding anywhere in the file.
        text.copy.take_if(|_| verdict.format != Format::Dot);
        let source = Some(Source::Unread(Box::new(text), sheet));
        let mut graph = Graph::default();
        graph.details.summary = verdict.format.to_string();
        Ok(Self { verdict, options: options.clone(), source, graph, line: 1, graph6_header: None })
    }

    /// The format, as given or told. O(1).
    pub fn format(&self) -> Format {
        self.verdict.format
    }

    /// The line on which the last graph started; 1 in the formats that hold only one. O(1).
    pub fn line(&self) -> u64 {
        self.line
    }

    /// The last graph as its line has it, if the format is graph6 or sparse6. That is without a header, the line's
    /// end, or spaces. O(1) but for those spaces.
    ///
    /// ```
    /// # use planarity_formats::{GraphReader, Options};
    /// let mut reader = GraphReader::new(">>graph6<<Bw\r\n".as_bytes(), &Options::default())?;
    /// reader.next_graph()?;
    /// assert_eq!((reader.graph6_header(), reader.graph6_line()), (Some(">>graph6<<"), Some("Bw")));
    /// # Ok::<(), planarity_formats::Error>(())
    /// ```
    pub fn graph6_line(&self) -> Option<&str> {
        let Some(Source::Graph6(text)) = &self.source else { return None };
        Some(graph6::without_header(text.line()))
    }

    /// The header with which a file in graph6 or sparse6 starts, if it has one. It is known after the first call of
    /// [`next_graph`](Self::next_graph), even if that found no graph. O(1).
    pub fn graph6_header(&self) -> Option<&'static str> {
        self.graph6_header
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
        let found = match self.source.take() {
            None => None,
            Some(Source::Unread(text, sheet)) => {
                let source = self.start(*text, sheet);
                self.source = Some(source.map_err(|error| self.verdict.explain(error))?);
                return self.next_graph();
            }
            Some(Source::Graph6(mut text)) => {
                if !graph6::read(&mut *text, &mut self.graph, &mut self.graph6_header)? {
                    return Ok(None);
                }
                self.line = text.line_number();
                self.source = Some(Source::Graph6(text));
                return Ok(Some(&self.graph));
            }
            Some(Source::Held(mut graphs)) => {
                graphs.next().inspect(|_| self.source = Some(Source::Held(graphs)))
            }
            Some(Source::Xml(mut xml)) => {
                xml.next_graph(&self.options)?.inspect(|_| self.source = Some(Source::Xml(xml)))
            }
        };
        let Some(found) = found else { return Ok(None) };
        (self.line, self.graph) = found;
        self.graph.details.notes.extend(self.verdict.warning());
        self.graph.details.summary =
            summary(&[&self.format().to_string(), &self.graph.details.summary]);
        Ok(Some(&self.graph))
    }

    /// Hands the input to the reader of its format.
    fn start(&self, mut text: Text<R>, sheet: Option<Grid>) -> Result<Source<R>> {
        let options = &self.options;
        let held = |graph| Source::Held(vec![(1, graph)].into_iter());
        let mut graphs = match (self.format().reader(), sheet) {
            (Reader::Table(read) | Reader::TableOrDocument(read, _), Some(sheet)) => {
                return read(Table::from_grid(text, sheet), options).map(held);
            }
            (Reader::Table(read), _) => {
                return read(Table::open(text, options)?, options).map(held);
            }
            (Reader::Stream(read), _) => return read(text, options).map(held),
            (Reader::Graph6, _) => return Ok(Source::Graph6(Box::new(text))),
            (Reader::GraphMl, _) => return Ok(Source::Xml(Box::new(GraphMl::new(text)))),
            (Reader::Document(read) | Reader::TableOrDocument(_, read), _) => {
                vec![(1, read(&text.take_rest()?, options)?)]
            }
            (Reader::Several(read), _) => read(&mut text, options)?,
        };
        graphs.iter_mut().take(1).for_each(|(_, graph)| graph.details.notes.extend(text.note()));
        Ok(Source::Held(graphs.into_iter()))
    }
}
