//! What the library's changing graphs have in common.

use std::any::Any;

use pyo3::PyResult;

/// A handle of a vertex or an edge, as a number that Python can hold.
pub(super) type Id = u64;

pub(super) trait Multigraph: Any + Send + Sync {
    fn boxed_clone(&self) -> Box<dyn Multigraph>;
    fn add_vertex(&mut self) -> PyResult<Id>;
    fn remove_vertex(&mut self, vertex: Id) -> PyResult<()>;
    fn add_edge(&mut self, u: Id, v: Id) -> PyResult<Id>;
    fn remove_edge(&mut self, edge: Id) -> PyResult<()>;
    /// The far end of each edge at a vertex, which for a loop comes twice.
    fn neighbours(&self, vertex: Id) -> PyResult<Vec<Id>>;
    /// Each edge with its ends.
    fn edges(&self) -> Vec<(Id, (Id, Id))>;
}
