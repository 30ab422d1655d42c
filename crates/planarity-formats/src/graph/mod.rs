//! Graph files. Each format has a `fit`, which says how well the opening of a file fits it, and a
//! `read`. [`Format::handler`] names the two, and [`recognise`] chooses among the formats.

mod adjacency;
mod arrows;
mod diagrams;
mod dimacs;
mod dot;
pub(crate) mod edge_list;
mod edges;
mod foreign;
mod format;
mod gexf;
mod gml;
mod graph6;
mod graphml;
mod konect;
mod matrix_market;
mod nodes;
mod opening;
mod pajek;
mod pasted;
mod positions;
mod reader;
mod recognise;
mod scan;
mod sif;
mod tgf;

use crate::{Labels, Note, labels::Texts, note::Uncompared};
use edges::Edges;
pub use format::Format;
use format::Graphs;
use nodes::Nodes;
use opening::{Fit, Opening};
use positions::{Positions, YAxis};
pub use reader::{GraphReader, read_graph};

/// An undirected graph as a file gives it. It may have loops and parallel edges.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    labels: Labels,
    edges: Vec<(usize, usize)>,
    /// Empty, or one for each edge, like `weight_texts`.
    weights: Vec<f64>,
    weight_texts: Texts,
    positions: Positions,
    notes: Vec<Note>,
    summary: Uncompared<String>,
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

    /// The x and y of a vertex, if the file gives them. Here y grows upwards, so it is negated where the
    /// file's grows downwards. Expected O(1).
    pub fn position(&self, vertex: usize) -> Option<(f64, f64)> {
        self.positions.get(vertex)
    }

    /// The guesses made in reading. O(1).
    pub fn notes(&self) -> &[Note] {
        &self.notes
    }

    /// How the file was read, for people: its format, and the columns that were taken. O(1).
    pub fn summary(&self) -> &str {
        &self.summary.0
    }
}
