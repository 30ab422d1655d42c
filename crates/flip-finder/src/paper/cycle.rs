//! Fundamental cycles, in the graph or its dual.

use tree_cotree_embedding::survey::{Corner, GraphKind, Node, View};

/// The cycle that a dart outside the tree closes with it, directed along that dart.
#[derive(Clone, Copy)]
pub(crate) struct Cycle<'a, S> {
    pub(crate) view: View<'a, S>,
    /// The closing dart and its reverse.
    darts: [Corner<'a>; 2],
    /// The nodes that those two leave.
    pub(crate) ends: [Node<'a, S>; 2],
}

impl<'a, S: GraphKind> Cycle<'a, S> {
    /// The cycle that parts two faces and runs along the first. `None` if they are the same.
    pub(crate) fn between(
        view: View<'a, S>,
        left: Node<'a, S::Dual>,
        right: Node<'a, S::Dual>,
    ) -> Option<Self> {
        Some(Self::closed_by(view, view.dual().step(left, right)?))
    }

    pub(crate) fn closed_by(view: View<'a, S>, dart: Corner<'a>) -> Self {
        let darts = [dart, view.rev(dart)];
        Self { view, darts, ends: darts.map(|dart| view.node(dart)) }
    }

    pub(crate) fn closing_dart(&self) -> Corner<'a> {
        self.darts[0]
    }

    pub(crate) fn reverse(&self) -> Self {
        Self {
            view: self.view,
            darts: [self.darts[1], self.darts[0]],
            ends: [self.ends[1], self.ends[0]],
        }
    }

    pub(crate) fn has_on_left(&self, face: Node<'a, S::Dual>) -> bool {
        self.view.distance(self.darts[0], face.corner())
            < self.view.distance(self.darts[0], self.darts[1])
    }

    /// Where the tree path from a node meets the cycle: the paper's π.
    pub(crate) fn project(&self, node: Node<'a, S>) -> Node<'a, S> {
        self.view.meet(node, self.ends[0], self.ends[1])
    }

    /// The dart by which the cycle leaves one of its nodes.
    pub(crate) fn leave(&self, node: Node<'a, S>) -> Corner<'a> {
        self.view.step(node, self.ends[0]).unwrap_or(self.darts[0])
    }

    /// The dart by which the cycle enters one of its nodes.
    pub(crate) fn enter(&self, node: Node<'a, S>) -> Corner<'a> {
        self.view.step(node, self.ends[1]).map_or(self.darts[0], |back| self.view.rev(back))
    }

    /// Searches once round the cycle, from the head of its dart `start`.
    pub(crate) fn scan(
        &self,
        start: Corner<'a>,
        right: Option<Node<'a, S::Dual>>,
        left: Option<Node<'a, S::Dual>>,
    ) -> Option<[Corner<'a>; 2]> {
        let [dart, twin] = self.darts;
        let to_the_end =
            (start != dart).then(|| self.view.search(self.view.rev(start), dart, right, left));
        to_the_end.flatten().or_else(|| self.view.search(twin, start, right, left))
    }

    /// Searches once round the cycle the other way, from the tail of its dart `start`.
    /// Right and left are still those of this cycle.
    pub(crate) fn scan_back(
        &self,
        start: Corner<'a>,
        right: Option<Node<'a, S::Dual>>,
        left: Option<Node<'a, S::Dual>>,
    ) -> Option<[Corner<'a>; 2]> {
        self.reverse().scan(self.view.rev(start), left, right)
    }
}
