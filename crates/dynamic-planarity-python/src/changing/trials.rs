//! Checkpoints of a graph with an embedding, whose table of edges follows each rollback.

use dynamic_planarity::{Checkpoint, DynamicGraph};
use pyo3::PyResult;

use super::Changing;
use super::multigraph::Id;
use super::plane::handle;
use crate::value_error;

#[derive(Default)]
pub(super) struct Trials {
    /// Oldest first, each with the length that `changed` had.
    open: Vec<(Checkpoint, usize)>,
    /// While a trial is open, each edge that has been added or removed, with the key of its ends.
    changed: Vec<([Id; 2], Id)>,
}

impl Trials {
    pub(super) fn note(&mut self, ends: [Id; 2], edge: Id) {
        self.changed.extend((!self.open.is_empty()).then_some((ends, edge)));
    }
}

pub(super) fn open(changing: &mut Changing) -> PyResult<()> {
    let checkpoint = changing.graph_mut::<DynamicGraph>()?.checkpoint();
    changing.trials.open.push((checkpoint, changing.trials.changed.len()));
    Ok(())
}

pub(super) fn close(changing: &mut Changing, undoes: bool) -> PyResult<()> {
    let last = changing.trials.open.pop();
    let (checkpoint, start) = last.ok_or_else(|| value_error("no trial is open"))?;
    if undoes {
        changing.graph_mut::<DynamicGraph>()?.rollback(checkpoint).map_err(value_error)?;
        for (ends, edge) in changing.trials.changed.split_off(start).into_iter().rev() {
            if changing.graph::<DynamicGraph>()?.contains_edge(handle(edge)) {
                changing.edges.insert(ends, edge);
            } else {
                changing.edges.remove(&ends);
            }
        }
    } else {
        changing.graph_mut::<DynamicGraph>()?.commit(checkpoint).map_err(value_error)?;
    }
    if changing.trials.open.is_empty() {
        changing.trials = Trials::default();
    }
    Ok(())
}
