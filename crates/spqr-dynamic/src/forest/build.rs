//! Storing the trees that the static algorithm finds.

use super::{Block, Component, Forest, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;
use crate::split::{PalmTree, Role, Tree, for_each_block};

impl Forest {
    /// The ends of every edge must be below `vertex_count`.
    pub(crate) fn build(vertex_count: usize, edges: &[[u32; 2]]) -> Self {
        let mut forest = Self::default();
        forest.vertices.reserve(vertex_count);
        forest.edges.reserve(edges.len());
        forest.slots.reserve(edges.len());
        let vertex = |name: u32| Id::<Vertex>::new(name as usize);
        let palm = PalmTree::new(vertex_count, edges);

        for _ in 0..vertex_count {
            forest.add_loose_vertex();
        }
        let mut component = Id::UNSET;
        for (name, is_first) in palm.vertices_by_component() {
            if is_first {
                component = forest.components.insert(Component::default());
            }
            forest.enrol(vertex(name), component);
        }
        for ends in edges {
            forest.link_edge(ends.map(vertex));
        }
        forest.plant_blocks(&palm, vertex, |forest, edge| {
            forest.new_real_slot(Id::new(edge as usize))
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
        self.effort.decomposed(slots.len());
        (PalmTree::new(vertices.len(), &edges), vertices)
    }

    /// Adds every block of `palm`, hanging as its search tree does. See [`Self::plant`].
    pub(super) fn plant_blocks(
        &mut self,
        palm: &PalmTree,
        vertex: impl Fn(u32) -> Id<Vertex>,
        input: impl Fn(&mut Self, u32) -> Id<Slot>,
    ) {
        for_each_block(palm, |tree| {
            let block = self.new_block(vertex(tree.head), 0);
            self.plant(tree, block, &vertex, |forest, edge| {
                forest[block].edge_count += 1;
                input(forest, edge)
            });
            self.settle_homes();
        });
    }

    /// Adds the nodes of `tree` to `block`, leaving its root without a parent. `vertex` translates
    /// the tree's vertices, and `input` supplies a loose slot for each edge it was built from.
    pub(super) fn plant(
        &mut self,
        tree: &Tree,
        block: Id<Block>,
        vertex: impl Fn(u32) -> Id<Vertex>,
        mut input: impl FnMut(&mut Self, u32) -> Id<Slot>,
    ) {
        let rigid = tree.nodes().filter(|&(kind, _)| kind == NodeKind::Rigid);
        let rigid_ends = rigid.flat_map(|(_, edges)| edges).map(|edge| edge.ends.map(&vertex));
        self.hubs.reserve(rigid_ends.filter(|&ends| self.hubs.are_hubs(ends)).count());
        // The root needs no entry, which spares most blocks an allocation.
        let mut parent_slots = vec![Id::UNSET; tree.nodes().len() - 1];
        for (position, (kind, edges)) in tree.nodes().enumerate() {
            let node = self.new_node(kind, block);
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
                match kind {
                    NodeKind::Rigid => self.append(slot, node),
                    NodeKind::Series | NodeKind::Parallel => self.attach(slot, node),
                }
            }
            if kind == NodeKind::Rigid {
                self.weave_rigid(node);
            }
        }
    }
}
