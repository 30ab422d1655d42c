//! Joining and splitting connected components, at the cost of the smaller side.

use super::{Component, Dart, Edge, Forest, TopSlot, Vertex};
use crate::NodeKind;
use crate::arena::Id;

/// A search that relabels what it reaches, one edge at a time so that two can take turns.
struct Relabelling {
    label: Id<Component>,
    reached: Vec<Id<Vertex>>,
    /// How many of the vertices reached have had all their edges followed.
    done: usize,
    next_dart: Option<Id<Dart>>,
}

impl Relabelling {
    fn new(forest: &mut Forest, start: Id<Vertex>, label: Id<Component>) -> Self {
        forest[start].component = label;
        let next_dart = forest[start].first_dart;
        Self { label, reached: vec![start], done: 0, next_dart }
    }

    /// Returns whether there is more to do.
    fn advance(&mut self, forest: &mut Forest) -> bool {
        let Some(dart) = self.next_dart else {
            self.done += 1;
            let next = self.reached.get(self.done);
            self.next_dart = next.and_then(|&vertex| forest[vertex].first_dart);
            return next.is_some();
        };
        let neighbour = forest[dart.edge()].ends[1 - dart.side()];
        self.next_dart = forest[dart].next;
        if forest[neighbour].component != self.label {
            forest[neighbour].component = self.label;
            self.reached.push(neighbour);
        }
        true
    }
}

impl Forest {
    /// Lists a vertex in a component, without removing it from any other.
    pub(super) fn add_member(&mut self, vertex: Id<Vertex>, component: Id<Component>) {
        self[vertex].component = component;
        self[vertex].rank = self[component].members.len() as u32;
        self[component].members.push(vertex);
    }

    /// Makes a block of an edge between two components, hanging the smaller from the larger.
    pub(super) fn add_bridge(&mut self, edge: Id<Edge>) {
        let [u, v] = self[edge].ends;
        let size = |vertex: Id<Vertex>| self[self[vertex].component].members.len();
        let [lower, head] = if size(u) < size(v) { [u, v] } else { [v, u] };
        let (smaller, larger) = (self[lower].component, self[head].component);
        for vertex in std::mem::take(&mut self[smaller].members) {
            self.add_member(vertex, larger);
        }
        self.components.remove(smaller);
        self.make_root_vertex(lower);

        let slot = self.new_real_slot(edge, [u, v]);
        let block = self.new_block(head, 1);
        let node = self.new_node(NodeKind::Parallel, block);
        self.attach(slot, node);
    }

    /// Reverses the path from `vertex` to the root of its block-cut tree.
    fn make_root_vertex(&mut self, mut vertex: Id<Vertex>) {
        let mut top = self[vertex].top.take();
        while let Some(TopSlot { slot, label }) = top {
            let block = self.labelled(label);
            let head_slot = std::mem::replace(&mut self[block].head_slot, slot);
            vertex = std::mem::replace(&mut self[block].head, vertex);
            top = self[vertex].top.replace(TopSlot { slot: head_slot, label: block.into() });
        }
    }

    /// Gives one side of a bridge that has just been unlinked a component of its own.
    pub(super) fn split_component(&mut self, ends: [Id<Vertex>; 2]) {
        let whole = self[ends[0]].component;
        let part = self.components.insert(Component::default());
        // The two sides never meet, so they can share the new label until one has finished.
        let [mut smaller, mut larger] = ends.map(|end| Relabelling::new(self, end, part));
        while smaller.advance(self) {
            std::mem::swap(&mut smaller, &mut larger);
        }
        for vertex in larger.reached {
            self[vertex].component = whole;
        }
        for vertex in smaller.reached {
            let rank = self[vertex].rank;
            self[whole].members.swap_remove(rank as usize);
            if let Some(&moved) = self[whole].members.get(rank as usize) {
                self[moved].rank = rank;
            }
            self.add_member(vertex, part);
        }
        // Otherwise a component that has shrunk would keep memory for all that it once had.
        let members = &mut self[whole].members;
        if members.capacity() > 4 * members.len() {
            members.shrink_to_fit();
        }
    }
}
