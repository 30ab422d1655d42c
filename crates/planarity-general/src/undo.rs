//! Checkpoints. The planar subgraph undoes its own changes; the edges and the piles follow here.

#[cfg(doc)]
use crate::Embedding;
use crate::edges::Edge;
use crate::{Checkpoint, DynamicGraph, EdgeId, Error, VertexId};

#[derive(Clone, Copy, Debug)]
pub(crate) enum Change {
    AddedVertex(VertexId),
    AddedEdge(EdgeId),
    RemovedEdge(EdgeId, Edge),
    Unblocked(EdgeId),
}

#[derive(Debug, Default)]
pub(crate) struct Journal {
    /// The open checkpoints, oldest first.
    open: Vec<Mark>,
    /// Empty unless a checkpoint is open.
    changes: Vec<Change>,
}

#[derive(Debug)]
struct Mark {
    checkpoint: Checkpoint,
    change_count: usize,
    refused: Option<EdgeId>,
}

/// A copy has no checkpoint.
impl Clone for Journal {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl Journal {
    pub(crate) fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    /// Notes a change if a checkpoint is open, and tells whether one is.
    #[inline]
    pub(crate) fn note(&mut self, change: Change) -> bool {
        self.changes.extend(self.is_open().then_some(change));
        self.is_open()
    }

    /// Closes a checkpoint that the planar subgraph has accepted, and the later ones.
    fn close(&mut self, checkpoint: Checkpoint) -> Mark {
        let mut closed = std::iter::from_fn(|| self.open.pop());
        closed.find(|mark| mark.checkpoint == checkpoint).expect("the checkpoint is open")
    }
}

impl DynamicGraph {
    /// As [`Embedding::checkpoint`].
    pub fn checkpoint(&mut self) -> Checkpoint {
        let (checkpoint, change_count) = (self.planar.checkpoint(), self.journal.changes.len());
        self.journal.open.push(Mark { checkpoint, change_count, refused: self.refused });
        checkpoint
    }

    /// As [`PlanarGraph::rollback`](flip_finder::PlanarGraph::rollback). The same edges are then blocked
    /// as were at the checkpoint.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownCheckpoint`] if it is closed already, or belongs to another graph.
    pub fn rollback(&mut self, checkpoint: Checkpoint) -> Result<(), Error> {
        self.planar.rollback(checkpoint)?;
        let Mark { change_count, refused, .. } = self.journal.close(checkpoint);
        for change in self.journal.changes.split_off(change_count).into_iter().rev() {
            self.undo(change);
        }
        self.refused = refused;
        self.review_piles();
        Ok(())
    }

    /// As [`Embedding::commit`].
    ///
    /// # Errors
    ///
    /// [`Error::UnknownCheckpoint`] if it is closed already, or belongs to another graph.
    pub fn commit(&mut self, checkpoint: Checkpoint) -> Result<(), Error> {
        self.planar.commit(checkpoint)?;
        self.journal.close(checkpoint);
        if !self.journal.is_open() {
            for change in std::mem::take(&mut self.journal.changes) {
                if let Change::RemovedEdge(id, _) = change {
                    self.edges.release(id);
                }
            }
        }
        Ok(())
    }

    fn undo(&mut self, change: Change) {
        match change {
            Change::AddedVertex(vertex) => {
                self.piles.index.iter_mut().for_each(|index| index.remove_vertex(vertex));
            }
            Change::AddedEdge(id) => {
                self.detach(id, self.edges[id]);
                self.edges.slots.remove(id);
            }
            Change::RemovedEdge(id, edge) => {
                self.edges.restore(id, edge);
                self.attach(id, edge);
            }
            Change::Unblocked(id) => {
                let Edge { ends, embedded } = self.edges[id];
                self.owners.remove(embedded.expect("it was unblocked"));
                self.edges[id].embedded = None;
                self.piles.block(id, ends);
            }
        }
    }
}
