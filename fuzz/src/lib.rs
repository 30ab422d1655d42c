//! What the fuzz targets share: ways to turn the fuzzer's bytes into files and into operations.

mod choices;
mod file;
mod model;

pub use choices::Choices;
pub use file::File;
pub use model::{Model, Step};
