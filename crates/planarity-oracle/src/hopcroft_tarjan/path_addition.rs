//! The second phase: paths are added one at a time, each to the left or the right of a cycle.
//!
//! The *segment* of an arc is that arc with everything below it. Its *path* starts with the arc and
//! follows lightest arcs until it has taken a frond; with tree arcs, the path closes a cycle. The
//! other arcs out of the path start smaller segments, which are embedded from the far end of the
//! path backwards. Two of them *interlace* if they cannot lie on the same side of the cycle.

use super::NONE;
use super::attachments::{AttachmentPool, Attachments};
use super::palm_tree::{Arc, PalmTree};

pub(super) struct NotPlanar;

/// Segments tied by interlacing, so that the side of one fixes the sides of all: Hopcroft and
/// Tarjan's "block". Only attachments before the current vertex are kept, and there is at least one.
#[derive(Clone, Copy)]
struct Group {
    left: Attachments,
    right: Attachments,
}

impl Group {
    fn flip(&mut self) {
        std::mem::swap(&mut self.left, &mut self.right);
    }
}

/// A path whose segments are being embedded.
struct Path {
    start: usize,
    /// The head of its frond: the least attachment of its whole segment.
    end: usize,
    /// The vertex that the walk back to `start` has reached, and its next arc to embed.
    current: usize,
    next_arc: usize,
    /// The groups from this index on are this path's own.
    first_group: usize,
}

pub(super) struct PathAddition<'a> {
    tree: &'a PalmTree,
    pool: AttachmentPool,
    /// Among one path's groups, no attachment exceeds an attachment of a later group.
    groups: Vec<Group>,
    /// The paths that wait for a smaller segment, each starting on the one before.
    waiting: Vec<Path>,
}

impl<'a> PathAddition<'a> {
    pub(super) fn new(tree: &'a PalmTree) -> Self {
        Self {
            tree,
            pool: AttachmentPool::with_capacity(tree.arcs.len()),
            groups: Vec::with_capacity(tree.arcs.len()),
            waiting: Vec::with_capacity(tree.vertices.len()),
        }
    }

    /// Embeds the block that the tree arc `entry` leads into.
    pub(super) fn embed_block(&mut self, entry: usize) -> Result<(), NotPlanar> {
        let mut path = self.find_path(self.tree.arcs[entry]);
        loop {
            if path.current == path.start {
                let attachments = self.close(&path)?;
                let Some(outer) = self.waiting.pop() else { return Ok(()) };
                path = outer;
                self.place(attachments, &path)?;
            } else if path.next_arc == NONE {
                self.step_back(&mut path);
            } else {
                let arc = self.tree.arcs[path.next_arc];
                path.next_arc = arc.next;
                self.waiting.push(path);
                path = self.find_path(arc);
            }
        }
    }

    fn find_path(&self, first: Arc) -> Path {
        let mut last = first;
        while !last.is_frond() {
            last = self.tree.arcs[self.tree.vertices[last.to].first_arc];
        }
        Path {
            start: first.from,
            end: last.to,
            current: last.from,
            next_arc: last.next,
            first_group: self.groups.len(),
        }
    }

    /// Puts a segment on the left of `path`, and moves those that it interlaces to the right.
    fn place(&mut self, segment: Attachments, path: &Path) -> Result<(), NotPlanar> {
        let least = self.pool.least(segment);
        let mut merged = Group { left: segment, right: Attachments::EMPTY };
        while let Some(mut group) = self.groups[path.first_group..].last().copied() {
            self.clear_left(&mut group, least)?;
            if !self.pool.exceeds(group.right, least) {
                break;
            }
            self.groups.pop();
            self.pool.append(&mut merged.left, group.left);
            self.pool.append(&mut merged.right, group.right);
        }
        self.groups.push(merged);
        Ok(())
    }

    /// Turns `group` so that nothing on its left is attached beyond `vertex`.
    fn clear_left(&self, group: &mut Group, vertex: usize) -> Result<(), NotPlanar> {
        if self.pool.exceeds(group.left, vertex) {
            group.flip();
        }
        if self.pool.exceeds(group.left, vertex) { Err(NotPlanar) } else { Ok(()) }
    }

    /// Moves one vertex towards the start. Attachments there can obstruct nothing any more.
    fn step_back(&mut self, path: &mut Path) {
        let parent = self.tree.vertices[path.current].parent;
        while let Some(group) = self.groups[path.first_group..].last_mut() {
            self.pool.remove(&mut group.left, parent);
            self.pool.remove(&mut group.right, parent);
            if !(group.left.is_empty() && group.right.is_empty()) {
                break;
            }
            self.groups.pop();
        }
        path.current = parent;
        if parent != path.start {
            // The first arc out of an inner vertex is the path's own.
            path.next_arc = self.tree.arcs[self.tree.vertices[parent].first_arc].next;
        }
    }

    /// Gathers the attachments of a finished path's segment. The rest of the graph takes one side
    /// of the tree path from `end` to `start`, so whatever meets its inside must fit on the other.
    fn close(&mut self, path: &Path) -> Result<Attachments, NotPlanar> {
        let mut attachments = Attachments::EMPTY;
        for index in (path.first_group..self.groups.len()).rev() {
            let mut group = self.groups[index];
            self.clear_left(&mut group, path.end)?;
            self.pool.append(&mut attachments, group.right);
            self.pool.append(&mut attachments, group.left);
        }
        self.groups.truncate(path.first_group);
        let end = self.pool.singleton(path.end);
        self.pool.append(&mut attachments, end);
        Ok(attachments)
    }
}
