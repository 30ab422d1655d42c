//! Mirroring and flips, each as a few changes to the rings, the tours and the top trees.

use super::Plane;
use crate::flag::{Flag, Graph};
use crate::marks::Change;
use crate::tour::{Arcs, MOST_TWISTS, Root, Spot};

/// The closed curve of a separation flip, through two vertices and two faces.
#[derive(Clone, Copy, Debug)]
pub(crate) struct LocatedCurve {
    /// At each vertex, the flags just outside it, before and after what is mirrored. Flips further
    /// in leave these as they are.
    outside: [[Flag; 2]; 2],
    /// Where the tour is inside it. Good until the next update.
    root: Root,
    arcs: Arcs,
}

impl LocatedCurve {
    pub(crate) fn encloses(&self, other: &Self) -> bool {
        self.root == other.root && self.arcs.contain(&other.arcs)
    }
}

impl Plane {
    pub(crate) fn mirror(&mut self, corner: Flag) {
        self.need_tours();
        self.tidy();
        self.tours.mirror(self.tours.root(corner));
        self.searches.top_trees.note(Graph::BOTH.map(|graph| Change::Mirror(graph, [corner; 2])));
    }

    /// Moves what the tour passes from `before` to `last`, two corners that share a vertex and a
    /// face, into the corner `to` of that vertex.
    pub(crate) fn articulation_flip(
        &mut self,
        root: Root,
        [before, last]: [Spot; 2],
        to: Spot,
        mirror: bool,
    ) {
        self.tidy();
        self.splice_rings(before.flag, last.flag);
        let mut outside = last.flag;
        if mirror {
            self.tours.part(root, &before, &last);
            self.mirror(outside);
            outside = self.mates.mate(outside);
            let (host, guest) = (self.tours.locate(to.flag), self.tours.locate(outside));
            self.tours.merge(host, guest);
        } else {
            self.tours.shift(root, [before, last], to);
        }
        self.splice_rings(to.flag, outside);
        self.earn(1);
    }

    /// The curve round the darts that follow each corner of `after`, up to that of `last`.
    pub(crate) fn curve(&self, root: Root, after: [Spot; 2], last: [Spot; 2]) -> LocatedCurve {
        let outside = [0, 1].map(|end| [after[end].flag, self.mates.mate(last[end].flag)]);
        LocatedCurve { outside, root, arcs: Arcs::new(after, last) }
    }

    /// Mirrors what lies inside each of some curves, each of which encloses the next.
    pub(crate) fn separation_flips(&mut self, curves: &mut [LocatedCurve]) {
        self.tidy();
        let mut has_changed = false;
        for batch in curves.rchunks_mut(MOST_TWISTS) {
            if std::mem::replace(&mut has_changed, true) {
                batch.iter_mut().for_each(|curve| *curve = self.find_again(curve));
            }
            batch.iter().rev().for_each(|curve| self.twist_rings(curve));
            self.tours.twist(batch[0].root, batch.iter().map(|curve| curve.arcs));
        }
        self.earn(curves.len());
    }

    /// The corners of a curve as the rings now have them: `after`, and `last`.
    fn corners(&self, curve: &LocatedCurve) -> [[Flag; 2]; 2] {
        [
            curve.outside.map(|[after, _]| after),
            curve.outside.map(|[_, next]| self.mates.mate(next)),
        ]
    }

    fn find_again(&mut self, curve: &LocatedCurve) -> LocatedCurve {
        let [after, last] =
            self.corners(curve).map(|corners| corners.map(|corner| self.tours.locate(corner).0));
        self.curve(self.tours.root(after[0].flag), after, last)
    }

    /// Makes a separation flip everywhere but on the tour.
    fn twist_rings(&mut self, curve: &LocatedCurve) {
        let [after, last] = self.corners(curve);
        self.searches.top_trees.note(Graph::BOTH.into_iter().flat_map(|graph| {
            // The mirrored part keeps its vertices, but its two outer faces change places.
            let at_nodes = |[s, t]: [Flag; 2]| if graph == Graph::Primal { [s, t] } else { [t, s] };
            let (ends, inside) =
                (at_nodes(last), at_nodes(after.map(|flag| self.mates.mate(flag))));
            let splice =
                |end: usize, with: [Flag; 2]| Change::Splice(graph, [after[end], with[end]]);
            [
                splice(0, ends),
                splice(1, ends),
                Change::Mirror(graph, ends),
                splice(0, inside),
                splice(1, inside),
            ]
        }));
        (0..2).for_each(|end| self.mates.twist(after[end], last[end]));
    }
}
