//! The parts into which two faces, or two vertices, cut a graph.

use tree_cotree_embedding::SeparationFlip;
use tree_cotree_embedding::rings::{Cursor, Rings};
use tree_cotree_embedding::survey::{Corner, Dual, GraphKind, Node, Primal, Survey, View};

use super::cycle::Cycle;
use super::{Face, Graph, Vertex};

/// What lies on one side of a closed curve through two nodes and two faces.
#[derive(Clone, Copy)]
pub(crate) struct Slice<'a, S> {
    view: View<'a, S>,
    /// The two arcs of the tour that pass it, each from one corner on the curve to another.
    arcs: [[Corner<'a>; 2]; 2],
    /// The two nodes on the curve.
    pub(crate) ends: [Node<'a, S>; 2],
}

impl<'a, S: GraphKind> Slice<'a, S> {
    /// The nodes common to two faces, on either side of `cycle`, cut the graph into slices.
    /// This is the one that holds `goal`, a corner of `goal_node`.
    pub(crate) fn round(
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
    pub(crate) fn size(&self) -> usize {
        self.arcs.iter().map(|&[from, to]| self.view.distance(from, to)).sum()
    }

    pub(crate) fn holds(&self, corner: Corner<'a>) -> bool {
        self.arcs
            .iter()
            .any(|&[from, to]| self.view.distance(from, corner) < self.view.distance(from, to))
    }

    /// Whether the edge of a dart is in it: whether the tour arrives at that corner from inside.
    pub(crate) fn holds_dart(&self, dart: Corner<'a>) -> bool {
        self.arcs.iter().any(|&[from, to]| {
            (1..=self.view.distance(from, to)).contains(&self.view.distance(from, dart))
        })
    }

    /// At each of its two ends, the corner before its darts, and the last of those darts.
    pub(crate) fn corners(&self, rings: Rings<'a>) -> [[Cursor<'a>; 2]; 2] {
        let [[a, b], [c, d]] = self.arcs.map(|arc| arc.map(Cursor::from));
        if rings.source_index(a) == rings.source_index(b) {
            [[a, b], [c, d]]
        } else {
            [[a, d], [c, b]]
        }
    }
}

impl<'a> Slice<'a, Primal> {
    /// The flip that mirrors it, with the corner `last[0]` in one of its two faces.
    pub(super) fn flip(&self, survey: &Survey<'a>, face: Face<'a>) -> SeparationFlip {
        let [s, t] = self.corners(survey.rings());
        let ends = if face.has_corner(survey.corner_at(s[1])) { [s, t] } else { [t, s] };
        let [s, t] = ends.map(|end| end.map(|corner| survey.rings().dart(corner)));
        SeparationFlip { after: [s[0], t[0]], last: [s[1], t[1]] }
    }
}

/// v's separation class at the pair s, t: a slice of the dual, whose ends are the faces that bound it.
pub(crate) fn class_round<'a>(
    graph: Graph<'a>,
    [s, t]: [Vertex<'a>; 2],
    at_v: Corner<'a>,
) -> Option<Slice<'a, Dual>> {
    let cycle = Cycle::between(graph.dual(), s, t)?;
    Slice::round(&cycle, [s, t], graph.face(at_v), at_v)
}
