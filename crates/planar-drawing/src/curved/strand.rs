//! An edge as a path of nodes.

use crate::geometry::Point;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Node {
    Vertex(usize),
    Crossing(usize),
    Bend,
}

impl Node {
    pub(super) fn is_vertex(self) -> bool {
        matches!(self, Self::Vertex(_))
    }
}

pub(super) struct Strand {
    pub(super) edge: usize,
    /// From the first end to the second.
    pub(super) nodes: Vec<usize>,
}

impl Strand {
    pub(super) fn ends(&self) -> (usize, usize) {
        (self.nodes[0], self.nodes[self.nodes.len() - 1])
    }

    /// How far it turns anticlockwise at each inner node.
    pub(super) fn turns(&self, points: &[Point]) -> impl Iterator<Item = f64> {
        let piece = |two: &[usize]| points[two[1]] - points[two[0]];
        self.nodes.windows(3).map(move |three| piece(three).angle_to(piece(&three[1..])))
    }
}
