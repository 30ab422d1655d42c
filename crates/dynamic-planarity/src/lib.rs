//! Keeps track of whether a graph is planar, and of an embedding, while edges come and go.

pub use flip_finder::{Dart, EdgeId, Embedding, Error, PlanarGraph, VertexId};
#[cfg(feature = "drawing")]
pub use planar_drawing as drawing;
pub use planar_subgraph as subgraph;
#[cfg(feature = "formats")]
pub use planarity_formats as formats;
pub use planarity_general::DynamicGraph;
pub use planarity_static as one_off;
pub use spqr_dynamic as spqr;
