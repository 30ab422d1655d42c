//! Storing the trees that the static algorithm finds.

use super::half_edges::HalfEdges;
use super::vertex_removal::DECOMPOSITION;
use super::{Block, Component, Forest, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;
use crate::split::{PalmTree, Role, Tree, for_each_block};

/// A rigid node with fewer slots gets its half-edges in O(1) when it first loses one, so that can wait.
const LARGE_SKELETON: usize = 32;

impl Forest {
    /// The ends of every edge must be below `vertex_count`.
    pub(crate) fn build(vertex_count: usize, edges: &[[u32; 2]]) -> Self {
        let mut forest = Self { halves: HalfEdges::for_build(edges.len()), ..Self::default() };
        forest.vertices.reserve(vertex_count);
        forest.edges.reserve(edges.len());
        // With room for virtual slots, and for those that the first updates make.
        forest.slots.reserve(edges.len() + edges.len() / 8);
        let vertex = |name: u32| Id::<Vertex>::new(name as usize);
        let palm = PalmTree::new(vertex_count, edges);

        for _ in 0..vertex_count {
            forest.vertices.insert(Vertex::ISOLATED);
        }
        let mut component = Id::UNSET;
        for (name, is_first) in palm.vertices_by_component() {
            if is_first {
                component = forest.components.insert(Component::default());
            }
            forest.add_member(vertex(name), component);
        }
        for ends in edges {
            forest.link_edge(ends.map(vertex));
        }
        // Storing a tree sets the ends. Reading them from the edge would only wait for memory.
        forest.store_blocks(&palm, vertex, |forest, edge| {
            forest.new_real_slot(Id::new(edge as usize), [Id::UNSET; 2])
        });
        forest
    }

    /// The palm tree of the graph that `slots` make up, searched from `root`, and the vertex that
    /// each of its numbers stands for.
    pub(super) fn search(
        &mut self,
        root: Id<Vertex>,
        slots: &[Id<Slot>],
    ) -> (PalmTree, Vec<Id<Vertex>>) {
        self.numbering.cover(self.vertices.index_bound());
        self.numbering.number(root);
        let ends = slots.iter().map(|&slot| self.slots[slot].ends);
        let edges: Vec<_> = ends.map(|ends| ends.map(|end| self.numbering.number(end))).collect();
        let vertices = self.numbering.vertices().to_vec();
        self.numbering.clear();
        self.work += DECOMPOSITION * slots.len() as u64;
        (PalmTree::new(vertices.len(), &edges), vertices)
    }

    /// Adds every block of `palm`, hanging as its search tree does. See [`Self::store_tree`].
    pub(super) fn store_blocks(
        &mut self,
        palm: &PalmTree,
        vertex: impl Fn(u32) -> Id<Vertex>,
        input: impl Fn(&mut Self, u32) -> Id<Slot>,
    ) {
        for_each_block(palm, |tree| {
            let block = self.new_block(vertex(tree.head), 0);
            self.store_tree(tree, block, &vertex, |forest, edge| {
                forest[block].edge_count += 1;
                input(forest, edge)
            });
            self.update_tops();
        });
    }

    /// Adds the nodes of `tree` to `block`, leaving its root without a parent. `vertex` translates
    /// the tree's vertices, and `input` supplies a loose slot for each edge it was built from.
    pub(super) fn store_tree(
        &mut self,
        tree: &Tree,
        block: Id<Block>,
        vertex: impl Fn(u32) -> Id<Vertex>,
        mut input: impl FnMut(&mut Self, u32) -> Id<Slot>,
    ) {
        let rigid = tree.nodes().filter(|&(kind, _)| kind == NodeKind::Rigid);
        self.rigid_slots.reserve(rigid.map(|(_, edges)| edges.len()).sum());
        // The root needs no entry, which spares most blocks an allocation.
        let mut parent_slots = vec![Id::UNSET; tree.nodes().len() - 1];
        for (position, (kind, edges)) in tree.nodes().enumerate() {
            let node = self.new_node(kind, block);
            let is_large = kind == NodeKind::Rigid && edges.len() >= LARGE_SKELETON;
            for edge in edges {
                let ends = edge.ends.map(&vertex);
                let slot = match edge.role {
                    Role::Input(index) => input(self, index),
                    Role::Parent => *self[node].parent.insert(parent_slots[position - 1]),
                    Role::Child(child) => {
                        let [here, there] = self.new_twins(ends);
                        parent_slots[child as usize - 1] = there;
                        here
                    }
                };
                self[slot].ends = ends;
                if is_large {
                    self.put_in_ring(slot, node);
                } else {
                    self.attach(slot, node);
                }
            }
            if is_large {
                self.list_slots(node);
                self.add_halves(node);
            }
        }
    }
}
