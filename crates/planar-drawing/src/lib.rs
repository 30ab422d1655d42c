//! Draws a planar graph with straight edges and no crossings. [`layout`] places the vertices, and [`Svg`]
//! writes the picture. A [`PlaneMap`] settles the embedding and the outer face, and gives the faces, the dual and a
//! triangulation. A [`CurvedLayout`] draws any graph, with given crossings. A [`Drawer`] makes any of them with options,
//! such as a time limit.
//!
//! ```
//! use planar_drawing::{Svg, layout};
//!
//! let edges = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
//! let layout = layout(4, &edges)?;
//!
//! let mut file = Vec::new();
//! Svg::new(&layout, &edges).labels(["a", "b", "c", "d"]).write_to(&mut file)?;
//! assert!(file.ends_with(b"</svg>\n"));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Why nothing crosses
//!
//! Each component is embedded, set inside a triangular frame and filled up with invisible *dummy edges* until every
//! face is a triangle. A drawing of that in which every triangle turns anticlockwise has no crossing. Coordinates
//! are integers, so the test is exact, and no vertex is placed or moved unless its triangles pass it.

mod components;
mod contraction;
mod curved;
mod drawer;
mod embedding;
mod error;
mod flips;
mod forces;
mod geometry;
mod hierarchy;
mod kd_tree;
mod layout;
mod map;
mod mesh;
mod nearby;
mod orientation;
mod outer_face;
mod packing;
mod redraw;
mod relaxation;
mod schedule;
mod shift;
mod sorting;
mod svg;
mod triangulation;

pub use curved::CurvedLayout;
pub use curved::boxes::BoxLayout;
pub use drawer::{Drawer, Progress};
pub use error::{Error, MAX_VERTICES};
pub use layout::{Layout, layout};
pub use map::{Faces, PlaneMap, PositionError, Triangulation};
pub use svg::Svg;

/// Stands for a missing vertex or dart.
const NONE: usize = usize::MAX;

/// The cycle of the permutation `step` that begins at `start`.
fn orbit(start: usize, step: impl Fn(usize) -> usize) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(start), move |&item| Some(step(item)).filter(|&next| next != start))
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
