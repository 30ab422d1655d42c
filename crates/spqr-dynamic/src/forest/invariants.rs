//! Checks everything that the declarations of the records promise.

use rustc_hash::{FxHashMap, FxHashSet};

use super::half_edges::HalfEdge;
use super::{Block, Content, Forest, Node, Slot, Vertex};
use crate::NodeKind;
use crate::arena::Id;

impl Forest {
    pub(crate) fn check_invariants(&self) {
        assert!(self.pending.is_empty(), "top slots are up to date between operations");
        assert!(self.numbering.vertices().is_empty(), "no vertex keeps a number");
        self.check_graph();
        self.check_block_cut_forest();
        self.nodes.ids().for_each(|node| self.check_node(node));
        self.block_ids().for_each(|block| self.check_block(block));
        assert_eq!(self.block_ids().count(), self.block_count(), "the aliases are counted");

        let lens = |only_rigid: bool| -> usize {
            let nodes = self.nodes.ids().map(|node| self[node]);
            nodes.filter(|n| !only_rigid || n.kind == NodeKind::Rigid).map(|n| n.len as usize).sum()
        };
        assert_eq!(lens(false), self.slots.len(), "every slot is in a ring");
        assert_eq!(lens(true), self.rigid_slots.len(), "only rigid slots are in the table");
        let toured: usize = self.block_ids().map(|block| self.slots_of(block).count()).sum();
        assert_eq!(toured, self.slots.len(), "every slot is in a block's tree");
    }

    fn check_graph(&self) {
        let mut listings = 0;
        for vertex in self.vertices.ids() {
            assert_eq!(self[self[vertex].component].members[self[vertex].rank as usize], vertex);
            let mut previous = None;
            for dart in self.darts_at(vertex) {
                assert_eq!(self[dart.edge()].ends[dart.side()], vertex, "listed at its own end");
                assert_eq!(self[dart].previous, previous);
                previous = Some(dart);
                listings += 1;
            }
        }
        for edge in self.edges.ids() {
            let [u, v] = self[edge].ends;
            assert_eq!(self[u].component, self[v].component, "an edge stays in its component");
            listings -= if u == v { 1 } else { 2 };
            assert_eq!(self[edge].slot.is_none(), u == v, "only a loop has no slot");
            assert!(self[edge].slot.is_none_or(|slot| self[slot].content == Content::Real(edge)));
        }
        assert_eq!(listings, 0, "every edge is listed at its ends");
        let sizes = self.components.ids().map(|component| self[component].members.len());
        assert!(sizes.clone().all(|size| size > 0) && sizes.sum::<usize>() == self.vertices.len());
    }

    fn check_block_cut_forest(&self) {
        let roots: Vec<_> = self.vertices.ids().filter(|&v| self[v].top.is_none()).collect();
        assert_eq!(roots.len(), self.components.len(), "a component has one root");
        let mut rooted: FxHashSet<_> = roots.into_iter().collect();
        for mut vertex in self.vertices.ids() {
            let mut path = Vec::new();
            while !rooted.contains(&vertex) {
                path.push(vertex);
                assert!(path.len() <= self.vertices.len(), "heads lead to a root");
                let top = self[vertex].top.expect("only a root has no top slot");
                assert!(self[top.slot].ends.contains(&vertex), "a top slot is at its vertex");
                let block = self.labelled(top.label);
                assert_eq!(block, self.block_at(top.slot));
                vertex = self[block].head;
            }
            rooted.extend(path);
        }
    }

    fn check_node(&self, node: Id<Node>) {
        let Node { kind, len, first, parent, .. } = self[node];
        let block = self.block_of(node);
        assert!(self[block].target.is_none(), "an alias points straight at a block");
        assert!(len >= 3 || (kind == NodeKind::Parallel && len == self[block].edge_count));
        assert!(
            parent.is_none_or(|parent| self[parent].node == node && self.twin(parent).is_some())
        );
        let mut degrees = FxHashMap::default();
        for (position, slot) in (1..).zip(self.ring(node)) {
            let Slot { ends: ends @ [u, v], next, content, .. } = self[slot];
            assert!(self[slot].node == node && self[next].previous == slot && u != v);
            assert_eq!(next == first, position == len, "the ring has the length recorded");
            let same_ends = match content {
                Content::Real(edge) => {
                    assert_eq!(self[edge].slot, Some(slot));
                    self[edge].ends
                }
                Content::Virtual { twin } => {
                    self.check_twins(slot, twin);
                    self[twin].ends
                }
            };
            assert!(same_ends == [u, v] || same_ends == [v, u]);
            for end in ends {
                *degrees.entry(end).or_insert(0) += 1;
                let top = self[self.top(end, block)];
                assert!(top.ends.contains(&end), "a top slot is at its vertex");
                assert_eq!(top.node == node, !self.is_pole(end, node), "a top slot is topmost");
            }
            match kind {
                NodeKind::Series => assert_eq!(self[next].ends[0], v, "a cycle is in order"),
                NodeKind::Rigid => assert_eq!(self.slot_between(node, ends), Some(slot)),
                NodeKind::Parallel => {}
            }
        }
        let fits = |degree: u32| match kind {
            NodeKind::Series => degree == 2,
            NodeKind::Parallel => degree == len,
            NodeKind::Rigid => degree >= 3,
        };
        assert!(degrees.values().copied().all(fits), "a skeleton has the shape of its kind");
        if self[node].has_halves {
            assert_eq!(kind, NodeKind::Rigid, "only a rigid node keeps its half-edges");
            degrees.into_iter().for_each(|(end, degree)| self.check_halves(node, end, degree));
        }
    }

    fn check_halves(&self, node: Id<Node>, vertex: Id<Vertex>, degree: u32) {
        let start = self.halves.at(self.slot_at(vertex, node), vertex);
        let mut count = 0;
        for half in self.halves.around(start) {
            let HalfEdge { next, far, .. } = self.halves[half];
            let slot = self[half.slot()];
            let side = usize::from(half != half.slot().halves()[0]);
            assert_eq!((slot.node, slot.ends[side], slot.ends[1 - side]), (node, vertex, far));
            assert_eq!(self.halves[next].previous, half);
            count += 1;
        }
        assert_eq!(count, degree, "one ring has all the half-edges at a vertex of a skeleton");
    }

    fn check_twins(&self, slot: Id<Slot>, twin: Id<Slot>) {
        assert_eq!(self.twin(twin), Some(slot));
        let [here, there] = [slot, twin].map(|side| self[self[side].node]);
        assert_eq!(self.block_at(slot), self.block_at(twin));
        assert!(here.kind != there.kind || here.kind == NodeKind::Rigid, "the tree is canonical");
        assert_ne!(here.parent == Some(slot), there.parent == Some(twin), "one is the parent");
    }

    fn check_block(&self, block: Id<Block>) {
        let Block { head, head_slot, edge_count, .. } = self[block];
        assert!(self.block_at(head_slot) == block && self[head_slot].ends.contains(&head));
        let real = self.slots_of(block).filter(|&slot| self.twin(slot).is_none());
        assert_eq!(real.count(), edge_count as usize);
        let roots = self.nodes_of(block).filter(|&node| self[node].parent.is_none());
        assert_eq!(roots.count(), 1, "a tree has one root");
    }
}
