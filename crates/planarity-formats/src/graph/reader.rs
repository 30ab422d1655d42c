//! Tells the format of a file, and hands it to that format's reader.

use std::{io::Read, vec};

use super::{
    Format, Graph,
    adjacency::{dense, lists, metis, rows, showg},
    arrows, dimacs, dot, edge_list, gexf, gml, graph6,
    graphml::GraphMl,
    konect, matrix_market, pajek, pasted,
    recognise::{self, Verdict},
    sif, tgf,
};
use crate::{
    Options,
    error::{Error, Result},
    note::Summary,
    table::{Table, workbook},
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
    verdict: Verdict,
    options: Options,
    /// `None` after the last graph, and after an error.
    source: Option<Source<R>>,
    graph: Graph,
    line: u64,
}

#[derive(Debug)]
enum Source<R> {
    Lines(Box<Text<R>>),
    Sheet(Box<Table<R>>),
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
        let is_table = matches!(
            options.format,
            None | Some(Format::EdgeList | Format::AdjacencyList | Format::Matrix)
        );
        let (verdict, source) = if is_table && let Some(sheet) = workbook::read(&mut text, options)?
        {
            (
                recognise::sheet(&sheet, options)?,
                Source::Sheet(Box::new(Table::from_grid(text, sheet))),
            )
        } else {
            match recognise::text(&mut text, options)? {
                verdict if verdict.format == Format::GraphMl => {
                    (verdict, Source::Xml(Box::new(GraphMl::new(text))))
                }
                verdict => (verdict, Source::Lines(Box::new(text))),
            }
        };
        let graph =
            Graph { summary: Summary::of([Some(verdict.format.to_string())]), ..Graph::default() };
        Ok(Self { verdict, options: options.clone(), source: Some(source), graph, line: 1 })
    }

    /// The format, as given or told. O(1).
    pub fn format(&self) -> Format {
        self.verdict.format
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
        let (format, options) = (self.verdict.format, &self.options);
        let found = match self.source.take() {
            None => None,
            Some(Source::Lines(mut text)) if matches!(format, Format::Graph6 | Format::Sparse6) => {
                if !graph6::read(&mut text, &mut self.graph)? {
                    return Ok(None);
                }
                self.line = text.line_number();
                self.source = Some(Source::Lines(text));
                return Ok(Some(&self.graph));
            }
            Some(Source::Lines(text)) => {
                let graphs = read_all(format, *text, options)
                    .map_err(|error| self.verdict.explain(error))?;
                self.next_held(graphs.into_iter())
            }
            Some(Source::Held(graphs)) => self.next_held(graphs),
            Some(Source::Sheet(table)) => Some((
                1,
                read_table(format, *table, options).map_err(|error| self.verdict.explain(error))?,
            )),
            Some(Source::Xml(mut xml)) => {
                xml.next_graph(options)?.inspect(|_| self.source = Some(Source::Xml(xml)))
            }
        };
        let Some(found) = found else { return Ok(None) };
        (self.line, self.graph) = found;
        self.graph.notes.extend(self.verdict.warning());
        self.graph.summary =
            Summary::of([format.to_string(), self.graph.summary().to_owned()].map(Some));
        Ok(Some(&self.graph))
    }

    fn next_held(&mut self, mut graphs: vec::IntoIter<(u64, Graph)>) -> Option<(u64, Graph)> {
        graphs.next().inspect(|_| self.source = Some(Source::Held(graphs)))
    }
}

/// The graphs of a file in any format but those of endless streams, each with its line.
fn read_all<R: Read>(
    format: Format,
    mut text: Text<R>,
    options: &Options,
) -> Result<Vec<(u64, Graph)>> {
    let graph = match format {
        Format::EdgeList | Format::Matrix => {
            read_table(format, Table::open(text, options)?, options)?
        }
        Format::Dimacs => dimacs::read(&mut text, options)?,
        Format::Gexf => gexf::read(text, options)?,
        _ => {
            let mut graphs = read_document(format, &text.take_rest()?, options)?;
            graphs.iter_mut().take(1).for_each(|(_, graph)| graph.notes.extend(text.note()));
            return Ok(graphs);
        }
    };
    Ok(vec![(1, graph)])
}

fn read_document(format: Format, text: &str, options: &Options) -> Result<Vec<(u64, Graph)>> {
    let read = match format {
        Format::Dot => return dot::read(text, options),
        Format::Gml => return gml::read(text, options),
        Format::Showg => return showg::read(text, options),
        Format::AdjacencyList => lists::read,
        Format::Arrows => arrows::read,
        Format::Konect => konect::read,
        Format::MatrixMarket => matrix_market::read,
        Format::Metis => metis::read,
        Format::Pajek => pajek::read,
        Format::Sif => sif::read,
        Format::Tgf => tgf::read,
        _ => pasted::read,
    };
    Ok(vec![(1, read(text, options)?)])
}

fn read_table<R: Read>(format: Format, table: Table<R>, options: &Options) -> Result<Graph> {
    match format {
        Format::Matrix => dense::read(table, options),
        Format::AdjacencyList => rows::read(table, options),
        _ => edge_list::read(table, options),
    }
}
