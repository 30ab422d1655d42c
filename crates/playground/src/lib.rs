//! `dynamic-planarity` for JavaScript. Each binding checks its arguments, makes one call and converts the result.
//!
//! `cargo xtask playground` builds it. The doc comments here and `types.d.ts` become its TypeScript types.

mod arguments;
mod drawing;
mod error;
mod files;
mod graphs;
mod numbered;
mod options;
mod values;

pub use arguments::{Edges, Rotations};
pub use drawing::{layout, layout_curves, layout_dashed, layout_rotations, planarize};
pub use error::Exception;
pub use files::{read_graph, write_graph};
pub use graphs::{DynamicGraph, PlanarGraph, find_witness};

#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");
