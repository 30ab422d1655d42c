//! The invariants of the tours, for tests.

use super::run::Node;
use super::tree::Link;
use super::{Block, Branch, Step, Tours};

impl Tours {
    /// Panics unless these are all the tours, just collected, with sound trees and brackets.
    pub(crate) fn check(&mut self, tours: &[Vec<Step>]) {
        let mut counts = [self.leaves.unused.len(), self.branches.unused.len()];
        for steps in tours {
            self.check_node(self.root(steps[0].corner).0, &mut counts);
            let mut open = [Vec::new(), Vec::new()];
            for step in steps {
                let open = &mut open[step.tree as usize];
                if step.opens {
                    open.push(step.corner);
                } else {
                    assert_eq!(
                        open.pop(),
                        Some(step.corner.rev()),
                        "brackets of different edges match"
                    );
                }
            }
            assert!(open.iter().all(Vec::is_empty), "a bracket never closes");
        }
        assert_eq!(
            counts,
            [self.leaves.items.len(), self.branches.items.len()],
            "a node has leaked"
        );
    }

    /// Adds the leaves and the branches under `node` to `counts`.
    fn check_node(&mut self, node: Node, counts: &mut [usize; 2]) {
        counts[usize::from(!node.is_leaf())] += 1;
        let is_root = self.link(node) == Link::ROOT;
        if node.is_leaf() {
            let block = self.block(node.index);
            assert!(
                block.len() >= if is_root { 2 } else { Block::MINIMUM },
                "a block is too short"
            );
            for step in (0..block.len()).map(|place| block.step(place)) {
                let homes = [step.corner, step.origin()].map(|flag| self.homes[flag.index()]);
                assert_eq!(homes, [node.index; 2]);
            }
            let drawn = self.summary(node);
            return assert_eq!(drawn, self.summarise_leaf(node.index));
        }
        let branch = self.branch(node.index).clone();
        let fewest = if is_root { 2 } else { Branch::MINIMUM };
        assert!(branch.runs().len() >= fewest, "a branch has too few children");
        for (slot, &run) in branch.runs().iter().enumerate() {
            let link = self.link(run.node);
            assert_eq!((link.above(run.node), link.slot()), (node, slot));
            self.check_node(run.node, counts);
            assert_eq!(run, self.summary(run.node));
        }
        let mut fresh = Branch::default();
        fresh.fill(branch.runs());
        fresh.redraw();
        assert_eq!(branch, fresh);
    }
}
