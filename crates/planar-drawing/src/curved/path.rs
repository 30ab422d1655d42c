//! An edge as a path of nodes.

use crate::geometry::{Point, angle};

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

/// The nodes that are vertices, each with the caller's number for it.
pub(super) fn vertices(nodes: &[Node]) -> impl Iterator<Item = (usize, usize)> {
    nodes.iter().enumerate().filter_map(|(node, kind)| match *kind {
        Node::Vertex(vertex) => Some((node, vertex)),
        _ => None,
    })
}

pub(super) struct EdgePath {
    pub(super) edge: usize,
    /// From the first end to the second.
    pub(super) nodes: Vec<usize>,
}

impl EdgePath {
    pub(super) fn ends(&self) -> (usize, usize) {
        (self.nodes[0], self.nodes[self.nodes.len() - 1])
    }

    pub(super) fn is_loop(&self) -> bool {
        self.ends().0 == self.ends().1
    }

    /// The ends of each piece.
    pub(super) fn pieces(&self) -> impl Iterator<Item = (usize, usize)> {
        self.nodes.array_windows().map(|&[u, v]| (u, v))
    }

    /// How far it turns anticlockwise at each inner node.
    pub(super) fn turns(&self, points: &[Point]) -> impl Iterator<Item = f64> {
        let piece = |two: &[usize]| points[two[1]] - points[two[0]];
        self.nodes.windows(3).map(move |three| angle(piece(three), piece(&three[1..])))
    }
}
