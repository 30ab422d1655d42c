//! Sequences of updates and queries, as `dynplanar replay` reads them, and their right answers.
//!
//! ```
//! use planarity_oracle::trace::{Family, Referee};
//!
//! let mut referee = Referee::new();
//! for op in Family::Mesh.generate(25, 1) {
//!     println!("{op}: {}", referee.apply(op)?);
//! }
//! # Ok::<(), planarity_oracle::trace::MissingEdge>(())
//! ```

mod family;
mod hostile;
mod nests;
mod referee;
mod script;
mod workloads;

pub use family::{Family, UnknownFamily};
pub use referee::{MissingEdge, Referee};

use std::fmt;

/// One line of a trace, with a yes-or-no answer. A vertex exists from its first mention.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    /// Inserts the edge. Is the whole graph planar now?
    Add(usize, usize),
    /// Deletes one such edge. Is the whole graph planar now?
    Del(usize, usize),
    /// Inserts the edge if [`Op::Can`] says yes. Was it inserted?
    Try(usize, usize),
    /// Would the component that would hold the edge be planar?
    Can(usize, usize),
    /// Is the whole graph planar?
    Planar,
    /// Is this vertex's component planar?
    ComponentPlanar(usize),
}

impl fmt::Display for Op {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Add(u, v) => write!(f, "add {u} {v}"),
            Self::Del(u, v) => write!(f, "del {u} {v}"),
            Self::Try(u, v) => write!(f, "try {u} {v}"),
            Self::Can(u, v) => write!(f, "can {u} {v}"),
            Self::Planar => write!(f, "planar"),
            Self::ComponentPlanar(u) => write!(f, "planar {u}"),
        }
    }
}
