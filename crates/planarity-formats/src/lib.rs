//! Readers for graphs, similarity matrices and edge traces, as people and their tools save them.
//!
//! | to read | call |
//! | --- | --- |
//! | one graph, in any [`Format`] | [`read_graph`] |
//! | a stream of graphs | [`GraphReader`] |
//! | a square, symmetric matrix | [`read_matrix`] |
//! | observations, one column a series | [`read_observations`] |
//! | the group or the position of each vertex | [`read_groups`], [`read_coordinates`] |
//! | insertions, deletions and queries, one a line | [`TraceReader`] |
//!
//! Each takes any [`std::io::Read`], buffers it, and sees through gzip, encodings and
//! line endings. Input that is wrong, ambiguous or past the [`limits`] gives an [`Error`] with the
//! line, the cause and, if there is one, the field of [`Options`] that settles it. A guess that is
//! safe enough to make is reported as a [`Note`], and one that is in doubt as a note that
//! [is a warning](Note::is_warning). The [`rules`] serve data that is not in a file.
//!
//! [`write_graph`] writes a graph as DOT, GraphML, graph6 or an edge list, and [`Boxes`] gives it a layout for Graphviz.
//!
//! With the feature `workbooks`, a table may also be a sheet of an `.xlsx` or `.ods` file.
//!
//! ```
//! use planarity_formats::{Options, read_graph};
//!
//! let file = "from;to;weight\r\nBern;Genève;0,5\r\nGenève;Bern;0,5\r\nBern;Chur;2\r\n";
//! let graph = read_graph(file.as_bytes(), &Options::default())?;
//! assert_eq!(graph.edges(), [(0, 1), (0, 2)]);
//! assert_eq!(graph.weights(), Some(&[0.5, 2.0][..]));
//! assert_eq!(graph.labels().get(1).unwrap().to_string(), "Genève");
//! # Ok::<(), planarity_formats::Error>(())
//! ```

mod error;
mod gaps;
mod graph;
mod labels;
pub mod limits;
mod matrix;
mod note;
mod number;
mod observations;
mod options;
pub mod rules;
mod table;
mod text;
mod trace;
mod vertex_table;

pub use error::{Contents, Error, ErrorKind, Setting};
pub use graph::{Boxes, Format, Graph, GraphReader, read_graph, write_graph};
pub use labels::{Label, Labels};
pub use matrix::{Matrix, read_matrix};
pub use note::Note;
pub use observations::{Observations, read_observations};
pub use options::{BothWays, Decimal, Encoding, Options, Separator};
pub use trace::{Operation, TraceReader};
pub use vertex_table::{Coordinates, Groups, read_coordinates, read_groups};
