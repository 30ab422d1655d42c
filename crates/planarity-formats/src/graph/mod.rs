//! Graph files. Each format has a function `fit`, which says how well the first lines of a file fit it, and a function
//! `read`. [`format::formats`] lists them, and [`recognise`] chooses among the formats.

mod adjacency;
mod arrows;
mod attributes;
mod build;
mod diagrams;
mod dimacs;
mod dot;
pub(crate) mod edge_list;
mod edges;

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
pub(crate) mod write;

use crate::{Labels, Note, labels::Texts};
use attributes::Attributes;
pub use dot::boxes::Boxes;
use edges::Edges;
pub use format::Format;
use format::Graphs;
use nodes::Nodes;
use opening::{Fit, Opening};
use positions::{Positions, YAxis};
pub use reader::{GraphReader, read_graph};
pub use write::write_graph;

/// An undirected graph as a file gives it. It may have loops and parallel edges.
///
/// Two are equal if they have the same labels, edges, weights and notes. What only some formats hold does not count:
/// positions, shown labels and the attributes of DOT. Nor does the summary.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Graph {
    labels: Labels,
    edges: Vec<(usize, usize)>,
    /// Empty, or one for each edge, like `weight_texts`.
    weights: Vec<f64>,
    weight_texts: Texts,
    details: Details,
}

/// What is known of a graph beside its vertices, edges and weights.
#[derive(Clone, Debug, Default)]
struct Details {
    notes: Vec<Note>,
    summary: String,
    positions: Positions,
    attributes: Attributes,
}

/// Only the notes count, so that the same graph is equal in any format.
impl PartialEq for Details {
    fn eq(&self, other: &Self) -> bool {
        self.notes == other.notes
    }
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

    /// The text that a picture should show for a vertex, or `None` if there is no such vertex. It is the vertex's
    /// [label](Self::labels) unless the file has another text for it: DOT's attribute `label` without its markup, or a
    /// name that cannot serve as a label because it repeats. It takes time linear in the text.
    ///
    /// ```
    /// use planarity_formats::{Options, read_graph};
    ///
    /// let graph = read_graph(&br#"graph { gw [label="API\ngateway"]; gw -- db }"#[..], &Options::default())?;
    /// assert_eq!(graph.shown_label(0).unwrap(), "API\ngateway");
    /// assert_eq!(graph.shown_label(1).unwrap(), "db");
    /// # Ok::<(), planarity_formats::Error>(())
    /// ```
    pub fn shown_label(&self, vertex: usize) -> Option<String> {
        let (name, attributes) = (self.labels.get(vertex)?.to_string(), &self.details.attributes);
        let from_dot = dot::label::of_vertex(attributes, vertex, &name).map(|label| label.text());
        Some(from_dot.or(self.labels.shown(vertex).map(String::from)).unwrap_or(name))
    }

    /// Whether any [shown label](Self::shown_label) may differ from its label. O(1).
    #[doc(hidden)]
    pub fn may_show_other_labels(&self) -> bool {
        self.has_dot_attributes() || self.labels.shows_others()
    }

    /// Whether the graph was read from DOT. Then [`write_graph`] gives back as DOT what the graph itself has no place for:
    /// weights that were not read, other attributes, and both arcs of an edge that was listed both ways. O(1).
    pub fn has_dot_attributes(&self) -> bool {
        self.details.attributes.are_from_dot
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
        self.details.positions.get(vertex)
    }

    /// The guesses made in reading. O(1).
    pub fn notes(&self) -> &[Note] {
        &self.details.notes
    }

    /// How the file was read, for people: its format, and the columns that were taken. O(1).
    pub fn summary(&self) -> &str {
        &self.details.summary
    }
}
