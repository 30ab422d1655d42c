//! Loading a whole graph in linear time, on a breadth-first forest with every edge on level 0.

use super::forests::Item;
use super::lists::Lists;
use super::tours::{Flag, Flags};
use super::{Connectivity, Edge, NONE, Role};

/// The edges at each vertex, loops left out.
struct Adjacency {
    /// Vertex `v` has the entries `starts[v]..starts[v + 1]`.
    starts: Vec<u32>,
    /// A neighbour and the edge to it.
    entries: Vec<[u32; 2]>,
}

/// A vertex of a breadth-first tree.
#[derive(Clone, Copy)]
struct Visit {
    vertex: u32,
    /// The edge to the parent and the parent's place in the search order; `NONE` at the root.
    edge: u32,
    parent: u32,
    /// How many items the descendants take in the tour: three each.
    span: u32,
}

impl Connectivity {
    /// The structure for these edges, none marked, in time linear in the largest vertex and edge.
    /// Panics if an edge's number comes twice.
    pub(crate) fn from_edges(edges: impl Iterator<Item = (u32, [u32; 2])>) -> Self {
        let mut this = Self::default();
        this.edges.reserve(edges.size_hint().0);
        for (edge, ends) in edges {
            planarity_steps::count();
            this.register(edge, ends);
        }
        let tour_ends = this.lay_out_forest();
        let flags = this.list_remaining_edges();
        this.tours.load(&tour_ends, &flags);
        this.earn_credit(this.edges.len());
        this
    }

    /// Chooses the tree edges, and numbers the items in the order of their tours. Returns the
    /// number after the last item of each tour.
    fn lay_out_forest(&mut self) -> Vec<u32> {
        let vertex_count = self.base_items.len();
        assert!(vertex_count < NONE as usize / 3, "too many items for 32-bit indices");
        let adjacency = Adjacency::new(vertex_count, &self.edges);
        self.items.table.reserve(3 * vertex_count.min(adjacency.entries.len()));
        let mut seen = vec![false; vertex_count];
        let (mut tree, mut tour_ends) = (Vec::new(), Vec::new());
        for root in 0..vertex_count as u32 {
            planarity_steps::count();
            if !seen[root as usize] && !adjacency.at(root).is_empty() {
                adjacency.search(root, &mut seen, &mut tree);
                self.lay_out_tree(&mut tree);
                tour_ends.push(self.items.table.len() as u32);
            }
        }
        tour_ends
    }

    /// Appends a tree's items. A subtree's run is an arc, its top vertex, the runs of that
    /// vertex's children, and the other arc.
    fn lay_out_tree(&mut self, tree: &mut [Visit]) {
        for index in (1..tree.len()).rev() {
            planarity_steps::count();
            tree[tree[index].parent as usize].span += tree[index].span + 3;
        }
        let start = self.items.table.len();
        self.items.table.resize(start + 1 + tree[0].span as usize, Item::new(tree[0].vertex));
        self.base_items[tree[0].vertex as usize] = start as u32;
        // Siblings are consecutive in the search order, so one cursor places them all.
        let (mut current_parent, mut cursor) = (NONE, 0);
        for &Visit { vertex, edge, parent, span } in &tree[1..] {
            planarity_steps::count();
            if parent != current_parent {
                current_parent = parent;
                cursor = self.item(tree[parent as usize].vertex, 0) + 1;
            }
            let (item, arcs) = (cursor + 1, [cursor, cursor + span + 2]);
            cursor += span + 3;
            self.base_items[vertex as usize] = item;
            self.items[item].owner = vertex;
            self.items[arcs[0]].owner = edge;
            self.items[arcs[1]].owner = edge;
            let record = &mut self.edges[edge as usize];
            (record.role, record.items) = (Role::Tree, arcs);
        }
    }

    /// Lists the edges outside the forest as spare, and returns the flags of every item.
    fn list_remaining_edges(&mut self) -> Vec<Flags> {
        let mut flags = vec![Flags::default(); self.items.table.len()];
        self.spares = Lists::with_bound(2 * self.edges.len());
        for (edge, record) in (0..).zip(&mut self.edges) {
            planarity_steps::count();
            if record.role == Role::Tree {
                flags[record.items[0] as usize] = Some(Flag::Tree).into();
            } else if record.has_distinct_ends() {
                record.role = Role::Spare;
                record.items = record.ends.map(|vertex| self.base_items[vertex as usize]);
                for (dart, item) in (2 * edge..).zip(record.items) {
                    self.spares.push(&mut self.items[item].first_spare, dart);
                    flags[item as usize] = Some(Flag::Spare).into();
                }
            }
        }
        flags
    }
}

impl Edge {
    /// False for loops, and for the numbers that no edge has had.
    fn has_distinct_ends(&self) -> bool {
        self.ends[0] != self.ends[1]
    }
}

impl Adjacency {
    fn new(vertex_count: usize, edges: &[Edge]) -> Self {
        let proper = || (0..).zip(edges).filter(|(_, record)| record.has_distinct_ends());
        let mut starts = vec![0; vertex_count + 1];
        for (_, record) in proper() {
            planarity_steps::count();
            starts[record.ends[0] as usize] += 1;
            starts[record.ends[1] as usize] += 1;
        }
        let mut total = 0;
        for start in &mut starts {
            planarity_steps::count();
            total += *start;
            *start = total;
        }
        // Each run is filled from its end, which leaves `starts` at its beginning.
        let mut entries = vec![[0; 2]; total as usize];
        for (edge, &Edge { ends: [u, v], .. }) in proper() {
            planarity_steps::count();
            for (near, far) in [(u, v), (v, u)] {
                starts[near as usize] -= 1;
                entries[starts[near as usize] as usize] = [far, edge];
            }
        }
        Self { starts, entries }
    }

    fn at(&self, vertex: u32) -> &[[u32; 2]] {
        let vertex = vertex as usize;
        &self.entries[self.starts[vertex] as usize..self.starts[vertex + 1] as usize]
    }

    /// Fills `tree` with the component of `root` in breadth-first order.
    fn search(&self, root: u32, seen: &mut [bool], tree: &mut Vec<Visit>) {
        tree.clear();
        tree.push(Visit { vertex: root, edge: NONE, parent: NONE, span: 0 });
        seen[root as usize] = true;
        let mut parent = 0;
        while let Some(visit) = tree.get(parent as usize) {
            for &[vertex, edge] in self.at(visit.vertex) {
                planarity_steps::count();
                if !std::mem::replace(&mut seen[vertex as usize], true) {
                    tree.push(Visit { vertex, edge, parent, span: 0 });
                }
            }
            parent += 1;
        }
    }
}
