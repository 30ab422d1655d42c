//! Insertions and deletions, each as a few changes to the rings, the tours and the top trees.

use super::{Plane, switch};
use crate::flag::{Flag, Graph};
use crate::marks::Change;
use crate::mates::Vertex;
use crate::tour::{Root, Spot, Step};

impl Plane {
    pub(crate) fn add_vertex(&mut self, vertex: Vertex) {
        self.mates.reserve_vertex(vertex);
        if let Some(walks) = &mut self.walks {
            walks.reserve_vertices(&self.mates);
            self.pay_for_walks(0);
        }
    }

    /// Adds an edge at a corner of each end, or `None` at an end without edges, in a graph with tours.
    /// Two corners of one component share a face.
    pub(crate) fn add_edge(
        &mut self,
        edge: u32,
        ends: [Vertex; 2],
        corners: [Option<(Spot, Root)>; 2],
    ) {
        self.tidy();
        let tree = match corners {
            [Some((_, a)), Some((_, b))] if a == b => Graph::Dual,
            _ if ends[0] == ends[1] => Graph::Dual,
            _ => Graph::Primal,
        };
        let (top_trees, after) =
            (&mut self.searches.top_trees, corners.map(|corner| Some(corner?.0.flag)));
        top_trees.note([Change::AddLooseEdge(edge)]);
        self.mates.add_edge(edge, ends, after, |corners| top_trees.note_splice(corners));
        top_trees.note([Change::Link(tree, edge)]);
        self.tours.reserve_edges(self.mates.edge_capacity());
        self.add_steps([0, 1].map(|end| Flag::new(edge, end)), tree, corners);
        self.earn(1);
    }

    /// Puts the two steps of a new edge on the tour.
    fn add_steps(&mut self, darts: [Flag; 2], tree: Graph, corners: [Option<(Spot, Root)>; 2]) {
        // From the corner at one end, the tour steps over that end's dart or follows it to the other end.
        let step_from = |end: usize, opens: bool| Step {
            corner: if tree == Graph::Dual { darts[end] } else { darts[end].rev() },
            tree,
            opens,
        };
        let there_and_back = |end: usize| [step_from(end, true), step_from(1 - end, false)];
        let spots = match corners {
            [None, None] => return self.tours.add_tour(&there_and_back(0)),
            [Some((spot, _)), None] => return self.tours.insert_after(&spot, &there_and_back(0)),
            [None, Some((spot, _))] => return self.tours.insert_after(&spot, &there_and_back(1)),
            [Some((a, _)), Some((b, _))] if a.flag == b.flag => {
                return self.tours.insert_after(&a, &there_and_back(0));
            }
            [Some(a), Some(b)] if tree == Graph::Dual => [a.0, b.0],
            [Some(a), Some(b)] => {
                self.tours.merge(a, b);
                [a, b].map(|(spot, _)| self.tours.locate(spot.flag).0)
            }
        };
        let later = usize::from(spots[0].rank < spots[1].rank);
        self.tours.insert_after(&spots[later], &[step_from(later, false)]);
        self.tours.insert_after(&spots[1 - later], &[step_from(1 - later, true)]);
    }

    /// On the tours O(log n) worst case: the top trees only get notes, and no table is copied to make it grow.
    pub(crate) fn remove_edge(&mut self, edge: u32) {
        if let Some(walks) = &mut self.walks {
            walks.remove_edge(&mut self.mates, edge);
            return self.pay_for_walks(switch::DELETION);
        }
        let (spot, root) = self.tours.locate(Flag::new(edge, 0));
        let mut tree = self.tours.step(&spot).tree;
        if tree == Graph::Primal {
            let twin = self.tours.locate(spot.flag.rev()).0;
            if self.replace_tree_edge(root, spot, twin) {
                tree = Graph::Dual;
            } else {
                self.tours.part_at_bridge(root, &spot, &twin);
            }
        }
        self.searches.top_trees.note([Change::Cut(tree, edge)]);
        self.mates.remove_edge(spot.flag, |corners| self.searches.top_trees.note_splice(corners));
        self.tours.remove(spot.flag);
        self.tours.remove(spot.flag.rev());
        self.searches.top_trees.note([Change::RemoveLooseEdge(edge)]);
        self.earn(1);
    }

    /// Moves a tree edge to the dual tree, in exchange for an edge on the dual path between its two
    /// faces. False if it is a bridge, which has one face on both sides.
    fn replace_tree_edge(&mut self, root: Root, spot: Spot, twin: Spot) -> bool {
        let Some(other) = self.component(root).dart_between(Graph::Dual, &spot, &twin) else {
            return false;
        };
        let mut spots = [spot, twin, other, self.tours.locate(other.flag.rev()).0];
        spots.sort_unstable_by_key(|spot| spot.rank);
        self.tours.exchange(root, spots);
        self.searches.top_trees.note([
            Change::Cut(Graph::Primal, spot.flag.edge()),
            Change::Cut(Graph::Dual, other.flag.edge()),
            Change::Link(Graph::Primal, other.flag.edge()),
            Change::Link(Graph::Dual, spot.flag.edge()),
        ]);
        true
    }

    /// Exchanges what follows two corners everywhere but on the tour.
    pub(super) fn splice_rings(&mut self, a: Flag, b: Flag) {
        self.mates.splice(a, b);
        self.searches.top_trees.note_splice([a, b]);
    }
}
