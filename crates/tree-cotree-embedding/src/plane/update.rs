//! Insertions, deletions and flips, each as a few changes to the rings, the tours and the top trees.

use super::Plane;
use crate::flag::{Flag, Graph};
use crate::rings::Vertex;
use crate::tour::{Root, Spot, Step};

impl Plane {
    /// Adds an edge at a corner of each end, or `None` at an end without edges.
    /// Two corners of one component share a face.
    pub(crate) fn add_edge(
        &mut self,
        edge: u32,
        ends: [Vertex; 2],
        corners: [Option<(Spot, Root)>; 2],
    ) {
        let darts = [0, 1].map(|end| Flag::new(edge, end));
        let tree = match corners {
            [Some((_, a)), Some((_, b))] if a == b => Graph::Dual,
            _ if ends[0] == ends[1] => Graph::Dual,
            _ => Graph::Primal,
        };
        let mut after = corners.map(|corner| corner.map(|(spot, _)| spot.flag));
        if ends[0] == ends[1] && after[0] == after[1] {
            after[1] = Some(darts[0]);
        }

        self.rings.add_loose_edge(edge, ends);
        for marks in self.marks.iter_mut().flatten() {
            marks.add_loose_edge(edge);
        }
        for (corner, dart) in after.into_iter().zip(darts) {
            if let Some(corner) = corner {
                self.splice_rings(corner, dart);
            }
        }
        for marks in self.marks.iter_mut().flatten() {
            marks.link(tree, edge);
        }
        self.tours.reserve_edges(self.rings.edge_capacity());
        self.add_steps(darts, tree, corners);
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

    pub(crate) fn remove_edge(&mut self, edge: u32) {
        self.straighten();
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
        for marks in self.marks.iter_mut().flatten() {
            marks.cut(tree, edge);
        }
        for dart in [spot.flag, spot.flag.rev()] {
            let neighbour = self.rings.turn_back(Graph::Primal, dart);
            self.splice_rings(neighbour, dart);
            self.rings.forget_dart(dart, neighbour);
            self.tours.remove(dart);
        }
        for marks in self.marks.iter_mut().flatten() {
            marks.remove_loose_edge(edge);
        }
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
        for marks in self.marks.iter_mut().flatten() {
            marks.cut(Graph::Primal, spot.flag.edge());
            marks.cut(Graph::Dual, other.flag.edge());
            marks.link(Graph::Primal, other.flag.edge());
            marks.link(Graph::Dual, spot.flag.edge());
        }
        true
    }

    pub(crate) fn mirror(&mut self, corner: Flag) {
        self.tours.mirror(self.tours.root(corner));
        for marks in self.marks.iter_mut().flatten() {
            Graph::BOTH.into_iter().for_each(|graph| marks.mirror(graph, [corner; 2]));
        }
    }

    /// Moves what the tour passes from `before` to `last`, two corners that share a vertex and a
    /// face, into the corner `to` of that vertex.
    pub(crate) fn articulation_flip(
        &mut self,
        root: Root,
        [before, last]: [Spot; 2],
        to: Flag,
        mirror: bool,
    ) {
        self.tours.part(root, &before, &last);
        self.splice_rings(before.flag, last.flag);
        let mut outside = last.flag;
        if mirror {
            self.mirror(outside);
            outside = self.rings.mate(outside);
        }
        let (host, guest) = (self.tours.locate(to), self.tours.locate(outside));
        self.tours.merge(host, guest);
        self.splice_rings(to, outside);
        self.earn(1);
    }

    /// Mirrors what the tour passes from `corners[0]` to `corners[1]` and from `corners[2]` to
    /// `corners[3]`. They come in this order, and the ends of each arc share a node of `shared`.
    pub(crate) fn separation_flip(&mut self, root: Root, corners: [Spot; 4], shared: Graph) {
        let flags = corners.map(|spot| spot.flag);
        let starts = [flags[0], flags[2]];
        // The arc ends that are at the same node of `graph` as the two starts.
        let ends = |graph: Graph| {
            if graph == shared { [flags[1], flags[3]] } else { [flags[3], flags[1]] }
        };

        for marks in self.marks.iter_mut().flatten() {
            for graph in Graph::BOTH {
                (0..2).for_each(|i| marks.splice(graph, starts[i], ends(graph)[i]));
                marks.mirror(graph, ends(graph));
                // The mirrored part keeps its vertices, but its two outer faces change places.
                let inside = |i: usize| {
                    self.rings.mate(starts[if graph == Graph::Primal { i } else { 1 - i }])
                };
                (0..2).for_each(|i| marks.splice(graph, starts[i], inside(i)));
            }
        }
        (0..2).for_each(|i| self.rings.twist(starts[i], ends(Graph::Primal)[i]));

        let first = (0..4).min_by_key(|&i| corners[i].rank).unwrap_or(0);
        let in_order = std::array::from_fn(|i| corners[(first + i) % 4]);
        if first % 2 == 0 {
            self.tours.twist(root, in_order, shared);
        } else {
            // An arc passes the start of the tour: mirror the rest instead, and then everything.
            let root = self.tours.twist(root, in_order, shared.other());
            self.tours.mirror(root);
        }
        self.earn(1);
    }

    /// Exchanges what follows two corners everywhere but on the tour.
    fn splice_rings(&mut self, a: Flag, b: Flag) {
        self.rings.splice(a, b);
        for marks in self.marks.iter_mut().flatten() {
            Graph::BOTH.into_iter().for_each(|graph| marks.splice(graph, a, b));
        }
    }
}
