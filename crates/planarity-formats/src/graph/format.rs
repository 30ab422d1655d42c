//! The formats of graph files, with the name and the reader of each.

use std::{
    fmt,
    io::{Empty, Read},
    str::FromStr,
};

use super::{
    Fit, Graph, Opening,
    adjacency::{self, dense, metis, rows, showg},
    arrows, dimacs, dot, edge_list, gexf, gml, graph6, graphml, konect, matrix_market, pajek,
    pasted, sif, tgf,
};
use crate::{
    Options,
    error::{Error, Result},
    options::choose,
    table::Table,
    text::{AnyText, Text},
};

/// A format of graph files. It parses from, and displays as, its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A table with one edge a row.
    EdgeList,
    /// DIMACS `p edge` and `p sp`, and PACE's `p tw` and the like.
    Dimacs,
    /// Nauty's format for small or dense graphs. Lines of sparse6 among them are read too.
    Graph6,
    /// Nauty's format for sparse graphs. Lines of graph6 among them are read too.
    Sparse6,
    /// GraphML.
    GraphMl,
    /// A vertex and its neighbours on each line: `adjlist`.
    AdjacencyList,
    /// A dense adjacency matrix.
    Matrix,
    /// The adjacency lists of METIS and Chaco.
    Metis,
    /// What nauty's `showg` and `listg` print.
    Showg,
    /// Edges drawn with signs: `a -- b`, `a -> b`, `a-b`.
    Arrows,
    /// Tuples, lists, sets, arrays and dicts, as a program has or prints them.
    Literal,
    /// JSON, as NetworkX, d3, Cytoscape and pandas write it.
    Json,
    /// The language of Graphviz.
    Dot,
    /// The Graph Modelling Language.
    Gml,
    /// Gephi's XML format.
    Gexf,
    /// Pajek's networks.
    Pajek,
    /// Matrix Market: `mtx`.
    MatrixMarket,
    /// The Trivial Graph Format.
    Tgf,
    /// Cytoscape's Simple Interaction Format.
    Sif,
    /// The edge lists of the KONECT collection.
    Konect,
}

/// Each format with its name, what says how well a file fits it, and its reader. Of two that are certain of a file,
/// the earlier reads it.
pub(super) fn formats<R: Read>() -> [(&'static str, Format, Recogniser, Reader<R>); 20] {
    use Reader::{Document, Several, Stream, TableOrDocument};
    let lists = TableOrDocument(rows::read, adjacency::read);
    [
        ("gexf", Format::Gexf, gexf::fit, Stream(gexf::read)),
        ("graphml", Format::GraphMl, graphml::fit, Reader::GraphMl),
        ("mtx", Format::MatrixMarket, matrix_market::fit, Document(matrix_market::read)),
        ("pajek", Format::Pajek, pajek::fit, Document(pajek::read)),
        ("dot", Format::Dot, dot::fit, Several(dot::read)),
        ("gml", Format::Gml, gml::fit, Several(gml::read)),
        ("showg", Format::Showg, showg::fit, Several(showg::read)),
        ("dimacs", Format::Dimacs, dimacs::fit, Stream(dimacs::read)),
        ("sparse6", Format::Sparse6, |opening| graph6::fit(opening, true), Reader::Graph6),
        ("graph6", Format::Graph6, |opening| graph6::fit(opening, false), Reader::Graph6),
        ("json", Format::Json, pasted::fit_json, Document(pasted::read)),
        ("literal", Format::Literal, pasted::fit, Document(pasted::read)),
        ("konect", Format::Konect, konect::fit, Document(konect::read)),
        ("matrix", Format::Matrix, dense::fit, Reader::Table(dense::read)),
        ("metis", Format::Metis, metis::fit, Document(metis::read)),
        ("adjlist", Format::AdjacencyList, adjacency::fit, lists),
        ("arrows", Format::Arrows, arrows::fit, Document(arrows::read)),
        ("tgf", Format::Tgf, tgf::fit, Document(tgf::read)),
        ("sif", Format::Sif, sif::fit, Document(sif::read)),
        ("edgelist", Format::EdgeList, edge_list::fit, Reader::Table(edge_list::read)),
    ]
}

fn names() -> [(&'static str, Format); 20] {
    formats::<Empty>().map(|(name, format, ..)| (name, format))
}

/// The graphs of a file, each with the line on which it starts.
pub(super) type Graphs = Vec<(u64, Graph)>;
type Recogniser = fn(&Opening) -> Fit;
type ReadTable = fn(Table, &Options) -> Result<Graph>;
type ReadDocument = fn(&str, &Options) -> Result<Graph>;

/// The reader of a format, by the input that it takes.
pub(super) enum Reader<R> {
    Table(ReadTable),
    /// The text is held whole.
    Document(ReadDocument),
    /// The first reads a sheet of a workbook, and the second reads text.
    TableOrDocument(ReadTable, ReadDocument),
    Stream(fn(Text<R>, &Options) -> Result<Graph>),
    Several(fn(&mut AnyText, &Options) -> Result<Graphs>),
    /// These two give their graphs one at a time, so their input may be endless.
    Graph6,
    GraphMl,
}

impl Format {
    pub(super) fn reader<R: Read>(self) -> Reader<R> {
        formats().into_iter().find(|entry| entry.1 == self).expect("every format is listed").3
    }

    /// Whether it is told only from a pattern, which the options of a table rule out.
    pub(super) fn is_pattern(self) -> bool {
        use Format::{AdjacencyList, Arrows, Metis, Showg, Sif, Tgf};
        [AdjacencyList, Arrows, Metis, Showg, Sif, Tgf].contains(&self)
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(names().iter().find(|(_, format)| format == self).map_or("", |(name, _)| name))
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        choose(name, &names())
    }
}
