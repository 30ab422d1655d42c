//! The path-addition test of Hopcroft and Tarjan, *Efficient Planarity Testing*, with the
//! bookkeeping of Mehlhorn and Mutzel, *On the Embedding Phase of the Hopcroft and Tarjan Planarity
//! Testing Algorithm*.

mod palm_tree;
mod path_addition;

use palm_tree::PalmTree;

/// Marks a missing vertex or arc.
const NONE: usize = usize::MAX;

/// Tells whether a multigraph is planar, in O(n + m log m) time and without recursion.
///
/// Loops, parallel edges and several components are all allowed.
///
/// # Panics
///
/// If an edge has an end that is not below `vertex_count`.
///
/// # Examples
///
/// ```
/// use planarity_oracle::{graphs, is_planar};
///
/// let k5 = graphs::complete(5);
/// assert!(!is_planar(5, &k5.edges));
/// assert!(is_planar(5, &k5.edges[1..]));
/// ```
pub fn is_planar(vertex_count: usize, edges: &[(usize, usize)]) -> bool {
    let tree = PalmTree::new(vertex_count, edges);
    tree.block_entries.iter().all(|&entry| path_addition::embed_block(&tree, entry).is_ok())
}
