//! Checkpoints. While one is open, each change notes the change that would undo it.

use std::sync::atomic::{AtomicU64, Ordering};

use crate::flag::Flag;
use crate::mates::Vertex;
use crate::{ArticulationFlip, Dart, EdgeId, Embedding, Error, Place, SeparationFlip, VertexId};

/// A moment that one graph can go back to. No other graph takes it, not even a copy.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use = "a graph keeps a record of every change until its checkpoint is closed"]
pub struct Checkpoint(u64);

/// What a rollback does about one change. It names the embedding as that change left it.
#[derive(Clone, Copy, Debug)]
pub(super) enum Undo {
    RemoveVertex(VertexId),
    RestoreVertex(VertexId),
    RemoveEdge(EdgeId),
    RestoreEdge(EdgeId, [Place; 2]),
    /// The dart from which a vertex's darts are listed, which insertions and deletions change.
    Anchor(Vertex, Flag),
    Mirror(VertexId),
    Articulation(ArticulationFlip),
    /// The darts just outside what is mirrored, at both vertices. Flips further out leave these alone.
    Separation {
        after: [Dart; 2],
        before: [Dart; 2],
    },
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Journal {
    /// The open checkpoints, oldest first, each with the length that `undos` had.
    open: Vec<(Checkpoint, usize)>,
    /// Empty unless a checkpoint is open.
    undos: Vec<Undo>,
}

impl Journal {
    #[inline]
    pub(super) fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    #[inline]
    pub(super) fn note(&mut self, undo: Undo) {
        if self.is_open() {
            self.undos.push(undo);
        }
    }

    /// Closes a checkpoint and the later ones, and returns where its undos start.
    fn close(&mut self, checkpoint: Checkpoint) -> Result<usize, Error> {
        let depth = self.open.binary_search_by_key(&checkpoint.0, |(open, _)| open.0);
        let first = depth.ok().and_then(|depth| self.open.drain(depth..).next());
        first.map(|(_, start)| start).ok_or(Error::UnknownCheckpoint)
    }
}

impl Embedding {
    /// Opens a checkpoint, which [`rollback`](Self::rollback) or [`commit`](Self::commit) closes. Amortised O(1).
    ///
    /// Checkpoints nest. While one is open, each change takes O(log n) more time and keeps a record, and
    /// a deletion's bound is amortised. A copy of the graph, or a stored one, has all the changes so
    /// far and no checkpoint.
    ///
    /// ```
    /// let mut plane = tree_cotree_embedding::Embedding::new();
    /// let [u, v] = [plane.add_vertex()?, plane.add_vertex()?];
    /// let old = plane.add_edge(u, v)?;
    ///
    /// let checkpoint = plane.checkpoint();
    /// plane.remove_edge(old)?;
    /// let new = plane.add_edge(v, u)?;
    /// plane.rollback(checkpoint)?;
    /// assert!(plane.contains_edge(old) && !plane.contains_edge(new));
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    pub fn checkpoint(&mut self) -> Checkpoint {
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let checkpoint = Checkpoint(NEXT.fetch_add(1, Ordering::Relaxed));
        self.journal.open.push((checkpoint, self.journal.undos.len()));
        checkpoint
    }

    /// Undoes every change since a checkpoint, and closes it and all later ones. It returns the number of
    /// flips that this took, and takes amortised O(log² n) for each change or flip that it undoes.
    ///
    /// All handles are then as they were, and so is the order in which anything is listed. Handles made
    /// since the checkpoint name nothing. Later calls may choose other corners than they would have.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownCheckpoint`] if it is closed already, or belongs to another graph.
    pub fn rollback(&mut self, checkpoint: Checkpoint) -> Result<usize, Error> {
        let start = self.journal.close(checkpoint)?;
        // Without its journal, the embedding notes nothing of what follows.
        let mut journal = std::mem::take(&mut self.journal);
        let mut flips = 0;
        for undo in journal.undos.drain(start..).rev() {
            self.undo(undo).expect("the embedding is as the change left it");
            flips += usize::from(matches!(undo, Undo::Articulation(_) | Undo::Separation { .. }));
        }
        self.journal = journal;
        Ok(flips)
    }

    /// Keeps the changes since a checkpoint, and closes it and all later ones. An earlier one can still
    /// undo them. O(1) for each change.
    ///
    /// # Errors
    ///
    /// [`Error::UnknownCheckpoint`] if it is closed already, or belongs to another graph.
    pub fn commit(&mut self, checkpoint: Checkpoint) -> Result<(), Error> {
        self.journal.close(checkpoint)?;
        if !self.journal.is_open() {
            self.drop_journal();
        }
        Ok(())
    }

    /// Closes all checkpoints, and frees the handles that they have held on to.
    pub(super) fn drop_journal(&mut self) {
        for undo in std::mem::take(&mut self.journal).undos {
            match undo {
                Undo::RestoreVertex(vertex) => self.vertices.release(vertex),
                Undo::RestoreEdge(edge, _) => self.edges.release(edge),
                _ => {}
            }
        }
    }

    fn undo(&mut self, undo: Undo) -> Result<(), Error> {
        match undo {
            Undo::RemoveVertex(vertex) => self.remove_vertex(vertex)?,
            Undo::RestoreVertex(vertex) => _ = self.vertices.restore(vertex),
            Undo::RemoveEdge(edge) => self.remove_edge(edge)?,
            Undo::RestoreEdge(edge, [a, b]) => _ = self.insert_edge((a, b), Some(edge))?,
            Undo::Anchor(vertex, anchor) => self.plane.mates.set_anchor(vertex, anchor),
            Undo::Mirror(vertex) => self.mirror(vertex)?,
            Undo::Articulation(flip) => self.articulation_flip(flip)?,
            Undo::Separation { after, before: [s, t] } => {
                let last = [self.prev_around_vertex(s)?, self.prev_around_vertex(t)?];
                self.separation_flip(SeparationFlip { after, last })?;
            }
        }
        Ok(())
    }

    /// The undos that set the anchors of these vertices back to what they are now.
    #[cold]
    pub(super) fn anchors(&self, ends: [Vertex; 2]) -> [Option<Undo>; 2] {
        ends.map(|end| Some(Undo::Anchor(end, self.plane.mates.anchor(end)?)))
    }

    /// Notes how to put back an edge that is about to be removed.
    #[cold]
    pub(super) fn note_removal(&mut self, edge: EdgeId) -> Result<(), Error> {
        let darts = [edge.dart(), edge.dart().rev()];
        let place = |dart: Dart| {
            // Only a loop has its other dart in the way.
            let mut earlier = self.prev_around_vertex(dart)?;
            if earlier == dart.rev() {
                earlier = self.prev_around_vertex(earlier)?;
            }
            Ok(if earlier == dart { self.source(dart)?.into() } else { Place::Corner(earlier) })
        };
        let places = [place(darts[0])?, place(darts[1])?];
        let flag = self.edges.flag(darts[0])?;
        let anchors = self.anchors([flag, flag.rev()].map(|end| self.plane.mates.vertex(end)));
        self.journal.undos.extend(anchors.into_iter().flatten());
        // A loop that is put into one corner has its first dart first, so this one is then mirrored.
        if let Place::Corner(after) = places[0]
            && self.prev_around_vertex(darts[0])? == darts[1]
        {
            let flip = ArticulationFlip { after, last: darts[1], to: after, mirror: true };
            self.journal.note(Undo::Articulation(flip));
        }
        self.journal.note(Undo::RestoreEdge(edge, places));
        Ok(())
    }

    /// Notes the inverse of a valid flip that is about to be made.
    #[cold]
    pub(super) fn note_articulation(&mut self, flip: ArticulationFlip) -> Result<(), Error> {
        let last = if flip.mirror { self.next_around_vertex(flip.after)? } else { flip.last };
        let inverse = ArticulationFlip { after: flip.to, last, to: flip.after, ..flip };
        self.journal.note(Undo::Articulation(inverse));
        Ok(())
    }

    /// The same for nested flips, which count as made from the innermost out.
    #[cold]
    pub(super) fn note_separations(&mut self, flips: &[SeparationFlip]) -> Result<(), Error> {
        for &SeparationFlip { after, last: [s, t] } in flips.iter().rev() {
            let before = [self.next_around_vertex(s)?, self.next_around_vertex(t)?];
            self.journal.note(Undo::Separation { after, before });
        }
        Ok(())
    }
}
