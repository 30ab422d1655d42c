//! `dynamic-planarity` for JavaScript. Each binding checks its arguments, makes one call and converts the result.
//!
//! `cargo xtask playground` builds it. The doc comments here and `types.d.ts` become its TypeScript types.

mod arguments;
mod crossings;
mod drawing;
mod error;
mod graphs;
mod numbered;
mod numbers;
mod options;
mod reading;
mod values;
mod witness;
mod writing;

pub use crossings::planarize;
pub use drawing::{layout, layout_curves, layout_dashed, layout_rotations};
pub use error::Exception;
pub use graphs::{DynamicGraph, PlanarGraph};
pub use reading::read_graph;
use wasm_bindgen::prelude::wasm_bindgen;
pub use witness::find_witness;
pub use writing::write_graph;

#[wasm_bindgen(typescript_custom_section)]
const TYPES: &str = include_str!("types.d.ts");
