//! The second phase: paths are added one at a time, each to the left or the right of a cycle.
//!
//! The *segment* of an arc is that arc with everything below it. Its *path* starts with the arc and
//! follows lightest arcs until it has taken a frond; with tree arcs, the path closes a cycle. The
//! other arcs out of the path start smaller segments, which are embedded from the far end of the
//! path backwards. Two of them *interlace* if they cannot lie on the same side of the cycle.

use std::collections::LinkedList;

use super::palm_tree::{Arc, PalmTree};

pub(super) struct NotPlanar;

/// The vertices at which segments meet a cycle, greatest first. Two lists are joined in O(1).
type Attachments = LinkedList<usize>;

fn exceeds(list: &Attachments, vertex: usize) -> bool {
    list.front().is_some_and(|&greatest| greatest > vertex)
}

/// Segments tied by interlacing, so that the side of one fixes the sides of all: Hopcroft and
/// Tarjan's "block". Only attachments before the current vertex are kept, and there is at least one.
struct Group {
    left: Attachments,
    right: Attachments,
}

impl Group {
    /// Turns the group so that nothing on its left is attached beyond `vertex`.
    fn clear_left(&mut self, vertex: usize) -> Result<(), NotPlanar> {
        if exceeds(&self.left, vertex) {
            std::mem::swap(&mut self.left, &mut self.right);
        }
        if exceeds(&self.left, vertex) { Err(NotPlanar) } else { Ok(()) }
    }
}

/// Embeds the block that the tree arc `entry` leads into.
pub(super) fn embed_block(tree: &PalmTree, entry: Arc) -> Result<(), NotPlanar> {
    // Each path but the last waits for the segment of the next, which starts on it.
    let mut paths = vec![Path::new(tree, entry)];
    while let Some(path) = paths.last_mut() {
        if path.current == path.start {
            let segment = path.close()?;
            paths.pop();
            paths.last_mut().map_or(Ok(()), |outer| outer.place(segment))?;
        } else if let Some(&arc) = tree.arcs.get(path.next_arc)
            && arc.from == path.current
        {
            path.next_arc += 1;
            paths.push(Path::new(tree, arc));
        } else {
            path.step_back(tree);
        }
    }
    Ok(())
}

/// A path whose segments are being embedded.
struct Path {
    start: usize,
    /// The head of its frond: the least attachment of its whole segment.
    end: usize,
    /// The vertex that the walk back to `start` has reached, and the index of its next arc to embed.
    current: usize,
    next_arc: usize,
    /// No attachment exceeds an attachment of a later group.
    groups: Vec<Group>,
}

impl Path {
    fn new(tree: &PalmTree, first: Arc) -> Self {
        let (mut last, mut index) = (first, 0);
        while last.from < last.to {
            index = tree.vertices[last.to].first_arc;
            last = tree.arcs[index];
        }
        let (start, end) = (first.from, last.to);
        Self { start, end, current: last.from, next_arc: index + 1, groups: Vec::new() }
    }

    /// Puts a segment on the left, and moves those that it interlaces to the right.
    fn place(&mut self, segment: Attachments) -> Result<(), NotPlanar> {
        let least = *segment.back().expect("a segment has a frond");
        let mut merged = Group { left: segment, right: Attachments::new() };
        while let Some(group) = self.groups.last_mut() {
            group.clear_left(least)?;
            if !exceeds(&group.right, least) {
                break;
            }
            merged.left.append(&mut group.left);
            merged.right.append(&mut group.right);
            self.groups.pop();
        }
        self.groups.push(merged);
        Ok(())
    }

    /// Moves one vertex towards the start. Attachments there can obstruct nothing any more.
    fn step_back(&mut self, tree: &PalmTree) {
        self.current = tree.vertices[self.current].parent;
        while let Some(Group { left, right }) = self.groups.last_mut() {
            for list in [&mut *left, &mut *right] {
                while list.front() == Some(&self.current) {
                    list.pop_front();
                }
            }
            if !(left.is_empty() && right.is_empty()) {
                break;
            }
            self.groups.pop();
        }
        if self.current != self.start {
            // The first arc out of an inner vertex is the path's own.
            self.next_arc = tree.vertices[self.current].first_arc + 1;
        }
    }

    /// Gathers the attachments of a finished path's segment. The rest of the graph takes one side
    /// of the tree path from `end` to `start`, so whatever meets its inside must fit on the other.
    fn close(&mut self) -> Result<Attachments, NotPlanar> {
        let mut attachments = Attachments::new();
        while let Some(mut group) = self.groups.pop() {
            group.clear_left(self.end)?;
            attachments.append(&mut group.right);
            attachments.append(&mut group.left);
        }
        attachments.push_back(self.end);
        Ok(attachments)
    }
}
