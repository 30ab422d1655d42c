//! The formats of graph files, and their names.

use std::{fmt, str::FromStr};

use crate::{
    error::{Error, Result},
    options::choose,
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

/// Each format with its name. Of two that are certain of a file, the earlier reads it.
pub(super) const FORMATS: [(&str, Format); 20] = [
    ("gexf", Format::Gexf),
    ("graphml", Format::GraphMl),
    ("mtx", Format::MatrixMarket),
    ("pajek", Format::Pajek),
    ("dot", Format::Dot),
    ("gml", Format::Gml),
    ("showg", Format::Showg),
    ("dimacs", Format::Dimacs),
    ("sparse6", Format::Sparse6),
    ("graph6", Format::Graph6),
    ("json", Format::Json),
    ("literal", Format::Literal),
    ("konect", Format::Konect),
    ("matrix", Format::Matrix),
    ("metis", Format::Metis),
    ("adjlist", Format::AdjacencyList),
    ("arrows", Format::Arrows),
    ("tgf", Format::Tgf),
    ("sif", Format::Sif),
    ("edgelist", Format::EdgeList),
];

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(FORMATS.iter().find(|(_, format)| format == self).map_or("", |(name, _)| name))
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        choose(name, &FORMATS)
    }
}
