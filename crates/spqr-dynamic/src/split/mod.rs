//! The blocks of a static multigraph and the SPQR tree of each, in linear time.
//!
//! This is Hopcroft and Tarjan, *Dividing a Graph into Triconnected Components*, as corrected by
//! Gutwenger and Mutzel, *A Linear Time Implementation of SPQR-Trees*. One depth-first search of
//! the whole graph (`palm`) finds the blocks. Each block is then laid out as a sequence of paths
//! (`paths`), cut at its separation pairs (`search`) into pieces (`pieces`), and the pieces are
//! joined into the canonical tree (`tree`).

mod palm;
mod paths;
mod pieces;
mod search;
mod tree;

pub(crate) use palm::PalmTree;
pub(crate) use tree::{Role, Tree};

/// Calls `visit` with the tree of each block. A block on two vertices is one parallel node, however
/// few its edges.
pub(crate) fn for_each_block(palm: &PalmTree, mut visit: impl FnMut(&Tree)) {
    let mut search = search::Search::default();
    let mut tree = Tree::default();
    let mut numbers = vec![0; palm.vertices.len()];
    for &entry in palm.block_entries.iter().rev() {
        search.paths.lay_out(palm, entry, &mut numbers, &mut search.pieces);
        search.run();
        tree.assemble(&search.pieces, &search.paths);
        visit(&tree);
    }
}
