//! The first node on a tree path that touches given faces: by leaps, or else on the top trees.
//!
//! A leap goes to the next corner of a face, or back to the path, whichever is wanted and missing.
//! It skips any stretch of the tour in O(log n), so leaps are many only where the path and the
//! faces keep passing each other without touching. The [budget](super::budget) bounds those,
//! and straightening the [detours](super::detours) makes them rare.

use super::budget::OutOfLeaps;
use super::detours::Detour;
use super::nearby::TooLarge;
use super::{Component, Plane, switch};
use crate::flag::{Flag, Graph};
use crate::marks::Sought;
use crate::mates::Vertex;
use crate::tour::{Span, Spot};

/// A walk notes the detours that it meets after this many leaps.
const LEAPS_BEFORE_NOTING: u32 = 6;

/// A walk along one side of a tree path, forwards on the right and backwards on the left.
struct Walk<'a> {
    is_right: bool,
    face: &'a Span,
    corner: Spot,
    /// The corners of this side from `corner` on; zero or less once it is past them.
    remaining: i64,
    /// The node of the path that `corner` is at or hangs from.
    node: Span,
    /// Whether `corner` is at `node` itself and in `face`.
    touches: bool,
    leaps: u32,
}

impl Plane {
    /// A corner of each vertex in one face.
    pub(crate) fn link(&mut self, u: Vertex, v: Vertex) -> Option<[Flag; 2]> {
        let anchors = [self.mates.anchor(u)?, self.mates.anchor(v)?];
        if let Some(walks) = &mut self.walks {
            let corners = walks.link(&self.mates, [u, v]);
            self.pay_for_walks(switch::LINK);
            return corners;
        }
        self.searches.scan_for_link(&self.mates, &self.tours, [u, v]).unwrap_or_else(|TooLarge| {
            self.prepare_search();
            let [(at_u, root), (at_v, other_root)] =
                anchors.map(|anchor| self.tours.locate(anchor));
            if root != other_root {
                return None;
            }
            let mut component = self.component(root);
            let [u, v] = [at_u, at_v].map(|corner| component.node(Graph::Primal, &corner));
            Some(component.search_for_link(Graph::Primal, &u, &v)?.map(|corner| corner.flag))
        })
    }
}

impl Component<'_> {
    /// The first corner of `node`, from its own first on, that is in `face`.
    pub(crate) fn touch(&mut self, tree: Graph, node: &Span, face: &Span) -> Option<Spot> {
        self.searches.start_search(tree);
        self.leap_to_touch(tree, node, face).unwrap_or_else(|OutOfLeaps| {
            Some(self.search_marks(tree, &node.first, &node.first, Some(face), None)?[0])
        })
    }

    /// A corner of `u` and one of `v` in one face.
    pub(crate) fn linkable(&mut self, tree: Graph, u: &Span, v: &Span) -> Option<[Spot; 2]> {
        let vertex = |node: &Span| self.mates.vertex(node.first.flag);
        match (tree == Graph::Primal)
            .then(|| self.searches.scan_for_link(self.mates, self.tours, [u, v].map(vertex)))
        {
            Some(Ok(corners)) => Some(corners?.map(|corner| self.locate(corner))),
            _ => self.search_for_link(tree, u, v),
        }
    }

    fn search_for_link(&mut self, tree: Graph, u: &Span, v: &Span) -> Option<[Spot; 2]> {
        if u.first.rank == v.first.rank {
            return Some([u.first; 2]);
        }
        // The dual cycle through a tree edge between them parts them, so it has all their common faces.
        let dart = self.next_corner(tree, u, &v.first);
        let twin = self.locate(dart.flag.rev());
        let [at_v, at_u] = self.search(tree.other(), [&twin, &dart], Some(v), Some(u))?;
        Some([at_u, at_v])
    }

    /// See [`View::search`](crate::survey::View::search).
    pub(crate) fn search(
        &mut self,
        tree: Graph,
        [start, end]: [&Spot; 2],
        right: Option<&Span>,
        left: Option<&Span>,
    ) -> Option<[Spot; 2]> {
        self.searches.start_search(tree);
        self.leap_along(tree, [start, end], right, left)
            .unwrap_or_else(|OutOfLeaps| self.search_marks(tree, start, end, right, left))
    }

    fn search_marks(
        &mut self,
        tree: Graph,
        start: &Spot,
        end: &Spot,
        right: Option<&Span>,
        left: Option<&Span>,
    ) -> Option<[Spot; 2]> {
        let sought = Sought {
            right: right.map(|face| face.first.flag),
            left: left.map(|face| face.first.flag),
        };
        let [forwards, backwards] = self.marks(tree).search(start.flag, end.flag, sought)?;
        let len = self.len();
        let mut corner = |steps: u32| self.tours.select(self.root, (start.rank + steps) % len);
        let (on_right, on_left) =
            (right.map(|_| corner(forwards)), left.map(|_| corner(len - backwards)));
        Some([on_right.or(on_left)?, on_left.or(on_right)?])
    }

    fn leap_to_touch(
        &mut self,
        tree: Graph,
        node: &Span,
        face: &Span,
    ) -> Result<Option<Spot>, OutOfLeaps> {
        let (mut corner, mut passed, mut leaps) = (node.first, 0, 0);
        while passed < self.len() {
            self.searches.budget.spend()?;
            if face.has_corner(tree.other(), &corner) {
                return Ok(Some(corner));
            }
            let in_face = self.next_corner(tree.other(), face, &corner);
            let at_node = self.next_corner(tree, node, &in_face);
            passed += self.distance(&corner, &in_face) + self.distance(&in_face, &at_node);
            (corner, leaps) = (at_node, leaps + 1);
            if leaps > LEAPS_BEFORE_NOTING {
                self.note_detour(Detour { tree, along: at_node.flag, round: in_face.flag });
            }
        }
        Ok(None)
    }

    fn leap_along(
        &mut self,
        tree: Graph,
        [start, end]: [&Spot; 2],
        right: Option<&Span>,
        left: Option<&Span>,
    ) -> Result<Option<[Spot; 2]>, OutOfLeaps> {
        let path = [self.node(tree, start), Span::alone(*end)];
        let walk = |is_right: bool, face, corner: Spot, len: u32| Walk {
            is_right,
            face,
            corner,
            remaining: len.into(),
            node: path[0],
            touches: false,
            leaps: 0,
        };
        let left_len = self.distance(end, start);
        let mut walks = [
            right.map(|face| walk(true, face, *start, self.len() - left_len)),
            left.map(|face| walk(false, face, self.tours.before(self.root, start), left_len)),
        ];

        // No node before `node` will do. The sides take turns, so either can end a hopeless search.
        let mut node = path[0];
        loop {
            let mut moved = false;
            for walk in walks.iter_mut().flatten() {
                if !walk.touches || walk.node.first.rank != node.first.rank {
                    self.searches.budget.spend()?;
                    if !self.advance(tree, &path, walk, &node) {
                        return Ok(None);
                    }
                    (node, moved) = (walk.node, true);
                }
            }
            if !moved {
                let mut corners = walks.iter().flatten().map(|walk| walk.corner);
                return Ok(corners.next().map(|first| [first, corners.next().unwrap_or(first)]));
            }
        }
    }

    /// Takes a walk back to the path, no earlier than `node`, and on to its face. False at the path's end.
    fn advance(&mut self, tree: Graph, path: &[Span; 2], walk: &mut Walk<'_>, node: &Span) -> bool {
        // The first node may have no corner on the left, and then that walk starts past it.
        if walk.remaining > 0 && (walk.leaps > 0 || node.first.rank != path[0].first.rank) {
            self.leap(walk, tree, node);
        }
        if walk.remaining > 0 {
            self.leap(walk, tree.other(), walk.face);
        }
        walk.leaps += 1;
        if walk.remaining > 0 {
            let is_at_node = node.has_corner(tree, &walk.corner);
            walk.node = if is_at_node {
                *node
            } else {
                self.meet(tree, [&Span::alone(walk.corner), node, &path[1]])
            };
            walk.touches = walk.node.has_corner(tree, &walk.corner);
            if walk.leaps > LEAPS_BEFORE_NOTING && !is_at_node {
                self.note_walk(tree, walk, node);
            }
        }
        walk.remaining > 0
    }

    /// Notes the detour by which a walk has come back to its face, from `node`.
    fn note_walk(&mut self, tree: Graph, walk: &Walk<'_>, node: &Span) {
        // It is the path itself, or a branch that hangs from it.
        let towards = if walk.touches { &node.first } else { &walk.corner };
        let along = self.next_corner(tree, &walk.node, towards).flag;
        let corner = walk.corner.flag;
        let round = if walk.is_right { corner } else { self.mates.turn(tree, corner) };
        self.note_detour(Detour { tree, along, round });
    }

    /// Takes a walk to the next corner of a node of `tree`.
    fn leap(&mut self, walk: &mut Walk<'_>, tree: Graph, node: &Span) {
        let from = walk.corner;
        walk.corner = if walk.is_right {
            self.next_corner(tree, node, &from)
        } else {
            self.prev_corner(tree, node, &from)
        };
        let steps = if walk.is_right {
            self.distance(&from, &walk.corner)
        } else {
            self.distance(&walk.corner, &from)
        };
        walk.remaining -= i64::from(steps);
    }
}
