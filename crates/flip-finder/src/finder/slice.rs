//! The parts into which two faces, or two vertices, cut a graph.

use tree_cotree_embedding::rings::{Cursor, Rings};
use tree_cotree_embedding::survey::{Corner, Dual, GraphKind, Node, Primal, Survey, View};

use super::curve::{Curve, Fan};
use super::cycle::Cycle;
use super::{Face, Graph, Vertex};

/// What lies on one side of a closed curve through two nodes and two faces.
#[derive(Clone, Copy)]
pub(super) struct Slice<'a, S> {
    view: View<'a, S>,
    /// The two arcs of the tour that pass it, each from one corner on the curve to another.
    arcs: [[Corner<'a>; 2]; 2],
    /// The two nodes on the curve.
    pub(super) ends: [Node<'a, S>; 2],
}

impl<'a, S: GraphKind> Slice<'a, S> {
    /// The nodes common to two faces, on either side of `cycle`, cut the graph into slices.
    /// This is the one that holds `goal`, a corner of `goal_node`.
    pub(super) fn round(
        cycle: &Cycle<'a, S>,
        [left, right]: [Node<'a, S::Dual>; 2],
        goal_node: Node<'a, S>,
        goal: Corner<'a>,
    ) -> Option<Self> {
        let view = cycle.view;
        let foot = cycle.project(goal_node);
        // If the foot is itself common to both faces, the goal is on one side of it or the other.
        for side in [Cycle::leave, Cycle::enter] {
            let start = side(cycle, foot);
            let ahead = cycle.scan(start, Some(right), Some(left))?;
            let behind = cycle.scan_back(start, Some(right), Some(left))?;
            let ends = [view.node(ahead[0]), view.node(behind[0])];
            if ends[0] == ends[1] {
                return None;
            }
            let mut corners = [ahead[0], ahead[1], behind[0], behind[1]];
            corners.sort_unstable_by_key(|&corner| view.distance(start, corner));
            let [a, b, c, d] = corners;
            let slice = Self { view, arcs: [[d, a], [b, c]], ends };
            if slice.holds(goal) {
                return Some(slice);
            }
            if ends[1] != foot {
                break;
            }
        }
        None
    }

    /// Twice its number of edges.
    pub(super) fn size(&self) -> usize {
        self.arcs.iter().map(|&[from, to]| self.view.distance(from, to)).sum()
    }

    pub(super) fn holds(&self, corner: Corner<'a>) -> bool {
        self.arcs
            .iter()
            .any(|&[from, to]| self.view.distance(from, corner) < self.view.distance(from, to))
    }

    /// Whether the edge of a dart is in it: whether the tour arrives at that corner from inside.
    pub(super) fn holds_dart(&self, dart: Corner<'a>) -> bool {
        self.arcs.iter().any(|&[from, to]| {
            (1..=self.view.distance(from, to)).contains(&self.view.distance(from, dart))
        })
    }

    /// The curve round it.
    pub(super) fn curve(&self, rings: Rings<'a>) -> Curve<'a> {
        let [[a, b], [c, d]] = self.arcs.map(|arc| arc.map(Cursor::from));
        let last = if rings.source_index(a) == rings.source_index(b) { [b, d] } else { [d, b] };
        let fan = |after, last| Fan { first: rings.next_around_vertex(after), last };
        Curve { ends: [fan(a, last[0]), fan(c, last[1])] }
    }
}

impl<'a> Slice<'a, Primal> {
    /// The curve round it, with one of its two faces as the near one.
    pub(super) fn curve_facing(&self, survey: &Survey<'a>, near: Face<'a>) -> Curve<'a> {
        let curve = self.curve(survey.rings());
        if near.has_corner(survey.corner_at(curve.near_corner())) { curve } else { curve.turned() }
    }
}

/// v's separation class at the pair s, t: a slice of the dual, whose ends are the faces that bound it.
pub(super) fn class_round<'a>(
    graph: Graph<'a>,
    [s, t]: [Vertex<'a>; 2],
    at_v: Corner<'a>,
) -> Option<Slice<'a, Dual>> {
    let cycle = Cycle::between(graph.dual(), s, t)?;
    Slice::round(&cycle, [s, t], graph.face(at_v), at_v)
}
