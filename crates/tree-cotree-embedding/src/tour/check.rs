//! The invariants of the tours, for tests.

use super::tree::{NONE, NodeIndex, is_leaf};
use super::{Block, Step, Tours};

impl Tours {
    /// Panics unless these are all the tours, just collected, with sound trees and brackets.
    pub(crate) fn check(&mut self, tours: &[Vec<Step>]) {
        let mut leaves = 0;
        for steps in tours {
            leaves += self.check_node(self.root(steps[0].corner).0);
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
        assert_eq!(leaves + self.unused_leaves.len(), self.blocks.len(), "a leaf has leaked");
        assert_eq!(
            leaves - tours.len() + self.unused_branches.len(),
            self.blocks.len(),
            "a branch has leaked"
        );
    }

    /// Returns the number of leaves under `x`.
    fn check_node(&mut self, x: NodeIndex) -> usize {
        let node = *self.node(x);
        let mut leaves = 0;
        if is_leaf(x) {
            let block = self.block(x);
            assert!(
                block.len() >= if node.parent == NONE { 2 } else { Block::MINIMUM },
                "a block is too short"
            );
            for step in (0..block.len()).map(|place| block.step(place)) {
                assert_eq!(
                    [step.corner, step.origin()].map(|flag| self.homes[flag.index()]),
                    [x; 2]
                );
            }
            leaves += 1;
            self.summarise_leaf(x);
        } else {
            for child in node.children {
                assert_eq!(self.node(child).parent, x);
                leaves += self.check_node(child);
            }
            let [first, second] = node.children.map(|child| self.node(child).height);
            assert!(first.abs_diff(second) <= 1, "a branch is out of balance");
            self.summarise_branch(x);
        }
        let fresh = self.node(x);
        assert_eq!(
            (node.len, node.unmatched, node.height),
            (fresh.len, fresh.unmatched, fresh.height)
        );
        leaves
    }
}
