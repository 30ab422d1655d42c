//! The invariants of the B-trees.

use super::flags::Masks;
use super::nodes::MINIMUM;
use super::{Flags, NONE, Tours};

impl Tours {
    /// Every tour, as its items with their flags. Panics if a B-tree is out of balance, has a wrong
    /// link, size or mask, or if a node is neither in a tour nor free.
    pub(in super::super) fn checked(&self) -> Vec<Vec<(u32, Flags)>> {
        let mut seen = vec![false; self.nodes.len()];
        for &node in &self.free {
            assert!(!std::mem::replace(&mut seen[node as usize], true), "node {node} freed twice");
            let state = (self.node(node).len(), self.size(node), self.node(node).masks);
            assert_eq!(state, (0, 0, Masks::default()), "free node {node} is not empty");
        }
        let mut tours = Vec::new();
        for node in 0..self.nodes.len() as u32 {
            if !seen[node as usize] && self.parent(node) == NONE {
                let mut tour = Vec::new();
                self.check_subtree(node, &mut seen, &mut tour);
                tours.push(tour);
            }
        }
        assert!(seen.iter().all(|&seen| seen), "a node has leaked");
        tours
    }

    fn check_subtree(&self, id: u32, seen: &mut [bool], tour: &mut Vec<(u32, Flags)>) {
        assert!(!std::mem::replace(&mut seen[id as usize], true), "node {id} is used twice");
        let node = self.node(id);
        let fewest = if self.parent(id) == NONE { 2 } else { MINIMUM };
        assert!(node.len() >= fewest, "node {id} has too few children");
        let (start, mut masks) = (tour.len(), Masks::default());
        for (index, &child) in node.children().iter().enumerate() {
            if node.height == 0 {
                assert_eq!(self.leaves[child as usize], id, "leaf of item {child}");
                tour.push((child, node.masks.get(index)));
                masks.set(index, node.masks.get(index));
            } else {
                assert_eq!(self.parent(child), id, "parent of node {child}");
                assert_eq!(self.node(child).height, node.height - 1, "height of node {child}");
                self.check_subtree(child, seen, tour);
                masks.set(index, self.node(child).masks.any());
            }
        }
        assert_eq!(node.masks, masks, "masks of node {id}");
        assert_eq!(self.size(id) as usize, tour.len() - start, "size of node {id}");
    }
}
