//! Updates, flips and queries on an embedding and on a naive one, by walks, by tours and on the top trees.
//!
//! The comparison is that of the crate's own model test; here coverage steers it.

#![no_main]

#[path = "../../crates/tree-cotree-embedding/tests/embedding/model/queries.rs"]
mod queries;
#[path = "../../crates/tree-cotree-embedding/tests/embedding/model/twin.rs"]
mod twin;

use planarity_fuzz::Choices;
use planarity_oracle::rng;
use tree_cotree_embedding::{Shortcuts, Walking};
use twin::Twin;

libfuzzer_sys::fuzz_target!(|input: &[u8]| {
    let choices = &mut Choices::new(input);
    let mut twin = Twin::new(1 + choices.below(128));
    while !choices.is_empty() {
        let [kind, high, low] = [16, 256, 256].map(|bound| choices.below(bound));
        let rng = &mut rng((high << 8 | low) as u64);
        match kind {
            0 => twin.real.force_top_trees(low % 2 == 1),
            1 => {
                let walks = [Walking::Briefly, Walking::Never, Walking::WhileCheaper][low % 3];
                twin.real.set_shortcuts(Shortcuts { walks, ..Shortcuts::ALL });
            }
            2 | 3 => queries::compare(&mut twin, rng),
            // A burst, so that a short input can make tours of many blocks.
            4 => (0..16).for_each(|_| twin.change(rng)),
            _ => twin.change(rng),
        }
        twin.real.check_invariants();
        twin.compare_rotations();
    }
});
