//! Paths in either spanning tree of one component. Each method takes O(log n).

use super::{Plane, SearchState};
use crate::flag::Graph;
use crate::mates::Mates;
use crate::tour::{Root, Span, Spot, Tours};

/// One component, held still so that spots and spans in it stay good.
#[derive(Debug)]
pub(crate) struct Component<'a> {
    pub(crate) mates: &'a Mates,
    pub(crate) tours: &'a mut Tours,
    pub(super) searches: &'a mut SearchState,
    pub(crate) root: Root,
}

impl Plane {
    pub(crate) fn component(&mut self, root: Root) -> Component<'_> {
        self.searches.memo.forget();
        Component { mates: &self.mates, tours: &mut self.tours, searches: &mut self.searches, root }
    }
}

impl Component<'_> {
    pub(crate) fn len(&self) -> u32 {
        self.tours.len(self.root)
    }

    /// Steps along the tour from one corner to another.
    pub(crate) fn distance(&self, from: &Spot, to: &Spot) -> u32 {
        to.rank.checked_sub(from.rank).unwrap_or_else(|| to.rank + self.len() - from.rank)
    }

    pub(crate) fn node(&mut self, tree: Graph, corner: &Spot) -> Span {
        self.ancestor(tree, corner, corner.depth(tree))
    }

    /// The first corner of `node` from `from` on, round the tour. As a dart, it leads towards `from`.
    pub(crate) fn next_corner(&mut self, tree: Graph, node: &Span, from: &Spot) -> Spot {
        let depth = node.first.depth(tree);
        if !node.covers(from) {
            node.first
        } else if from.depth(tree) == depth {
            *from
        } else {
            self.next_return(tree, from, depth)
        }
    }

    /// The first corner of `node` from `from` on, backwards round the tour.
    pub(crate) fn prev_corner(&mut self, tree: Graph, node: &Span, from: &Spot) -> Spot {
        let depth = node.first.depth(tree);
        if !node.covers(from) {
            let way_out = self.locate(node.first.flag.rev());
            self.tours.before(self.root, &way_out)
        } else if from.depth(tree) == depth {
            *from
        } else {
            self.last_departure(tree, from, depth)
        }
    }

    /// The node on all three tree paths between three nodes, each of which may be [`Span::alone`].
    pub(crate) fn meet(&mut self, tree: Graph, mut nodes: [&Span; 3]) -> Span {
        nodes.sort_unstable_by_key(|node| {
            (node.start, node.first.depth(tree), node.end == node.start)
        });
        // The answer is the deepest of their common ancestors, and the middle one is under it.
        let [first, middle, last] = nodes;
        let depth = self.fork_depth(tree, first, middle).max(self.fork_depth(tree, middle, last));
        match nodes
            .into_iter()
            .find(|node| node.first.depth(tree) == depth && node.covers(&middle.first))
        {
            Some(known) => *known,
            None => self.ancestor(tree, &middle.first, depth),
        }
    }

    /// A dart of some edge on the tree path between the nodes of two corners, if these differ.
    pub(crate) fn dart_between(&mut self, tree: Graph, a: &Spot, b: &Spot) -> Option<Spot> {
        let (earlier, later) = if a.rank < b.rank { (a, b) } else { (b, a) };
        let (tours, depth) = (&mut self.tours, earlier.depth(tree));
        let common = tours.common_depth(tree, a, b);
        if common < depth {
            Some(tours.next_return(tree, earlier, depth - 1))
        } else {
            (common < later.depth(tree))
                .then(|| tours.last_climb(tree, later, later.depth(tree) - 1))
        }
    }

    /// The depth of the lowest common ancestor. `earlier` starts no later than `later`.
    fn fork_depth(&mut self, tree: Graph, earlier: &Span, later: &Span) -> i32 {
        if earlier.covers(&later.first) {
            earlier.first.depth(tree)
        } else {
            self.common_depth(tree, &earlier.first, &later.first)
        }
    }
}
