//! The verification suites behind `cargo xtask verify`. `docs/verification.md` says what each proves.
//!
//! A [`Suite`] is a list of numbered cases. A case draws a script from the seed, and runs it through a
//! check that panics if anything is wrong; the script is then shrunk, and saved as a trace.
//!
//! ```
//! use planarity_verify::{Settings, Suite};
//!
//! let mut settings = Settings::default();
//! settings.vertices = 5;
//! let outcome = Suite::named("exhaustive").expect("it is listed").run(&settings, |_| {});
//! assert!(outcome.passed());
//! ```

mod catch;
mod finder;
mod generate;
mod outcome;
mod path;
mod rotations;
mod runner;
mod script;
mod session;
mod settings;
mod shrink;
mod suites;
mod tally;
mod trial;

// The models that three crates keep for their own tests, which the suites run at length.
#[rustfmt::skip]
#[path = "../../tree-cotree-embedding/tests/embedding/model/queries.rs"]
mod queries;
#[rustfmt::skip]
#[path = "../../spqr-dynamic/tests/trees/shape.rs"]
mod shape;
#[rustfmt::skip]
#[path = "../../tree-cotree-embedding/tests/embedding/model/twin.rs"]
mod twin;
#[rustfmt::skip]
#[path = "../../planarity-formats/tests/read/writers.rs"]
mod writers;

pub use outcome::{Outcome, table};
pub use path::Path;
pub use runner::Progress;
pub use settings::Settings;
pub use suites::Suite;
