//! What the fuzz targets share: ways to turn the fuzzer's bytes into files and into operations.

mod choices;
mod file;
mod graphs;
mod model;

pub use choices::Choices;
pub use file::File;
pub use graphs::check_graphs;
pub use model::{Model, Step};
