//! Joining and splitting connected components, at the cost of the smaller side.

use super::{Component, Edge, Forest, Vertex};
use crate::NodeKind;
use crate::arena::Id;

/// A search that relabels what it reaches, one edge at a time so that two can race.
struct Flood {
    label: Id<Component>,
    reached: Vec<Id<Vertex>>,
    /// How many of the vertices reached have had all their edges followed.
    done: usize,
    next_edge: Option<Id<Edge>>,
    edge_count: u32,
}

impl Flood {
    fn new(forest: &mut Forest, start: Id<Vertex>, label: Id<Component>) -> Self {
        forest[start].component = label;
        let next_edge = forest[start].first_edge;
        Self { label, reached: vec![start], done: 0, next_edge, edge_count: 0 }
    }

    /// Returns whether there is more to do.
    fn advance(&mut self, forest: &mut Forest) -> bool {
        let Some(edge) = self.next_edge else {
            self.done += 1;
            let next = self.reached.get(self.done);
            self.next_edge = next.and_then(|&vertex| forest[vertex].first_edge);
            return next.is_some();
        };
        let vertex = self.reached[self.done];
        let neighbour = forest[edge].opposite(vertex);
        self.next_edge = forest[edge].next_at(vertex);
        self.edge_count += u32::from(forest[edge].ends[0] == vertex);
        if forest[neighbour].component != self.label {
            forest[neighbour].component = self.label;
            self.reached.push(neighbour);
        }
        true
    }
}

impl Forest {
    /// Adds an edge between two components, hanging the smaller from the larger.
    pub(super) fn add_bridge(&mut self, ends @ [u, v]: [Id<Vertex>; 2]) -> Id<Edge> {
        let weight = |vertex: Id<Vertex>| self[self[vertex].component].weight;
        let [lower, head] = if weight(u) < weight(v) { [u, v] } else { [v, u] };
        let (smaller, larger) = (self[lower].component, self[head].component);
        let mut flood = Flood::new(self, lower, larger);
        while flood.advance(self) {}
        self[larger].weight += self[smaller].weight;
        self.components.remove(smaller);
        self.make_root_vertex(lower);

        let edge = self.link_edge(ends);
        let slot = self.new_real_slot(edge);
        let block = self.new_block(head, 1);
        let node = self.new_node(NodeKind::Parallel, block);
        self.attach(slot, node);
        edge
    }

    /// Reverses the path from `vertex` to the root of its block-cut tree.
    fn make_root_vertex(&mut self, mut vertex: Id<Vertex>) {
        let mut home = self[vertex].home.take();
        while let Some(slot) = home {
            let block = self.block_at(slot);
            let head_home = std::mem::replace(&mut self[block].head_home, slot);
            vertex = std::mem::replace(&mut self[block].head, vertex);
            home = self[vertex].home.replace(head_home);
        }
    }

    /// Gives one side of a bridge that has just been unlinked a component of its own.
    pub(super) fn split_component(&mut self, ends: [Id<Vertex>; 2]) {
        let whole = self[ends[0]].component;
        let part = self.components.insert(Component { weight: 0 });
        // The two sides never meet, so they can share the new label until one has won.
        let [mut smaller, mut larger] = ends.map(|end| Flood::new(self, end, part));
        while smaller.advance(self) {
            std::mem::swap(&mut smaller, &mut larger);
        }
        for vertex in larger.reached {
            self[vertex].component = whole;
        }
        let weight = smaller.reached.len() as u32 + smaller.edge_count;
        self[part].weight = weight;
        self[whole].weight -= weight;
    }
}
