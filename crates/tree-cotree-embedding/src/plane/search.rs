//! The first node on a tree path that touches given faces: by leaps, or else on the top trees.
//!
//! A leap goes to the next corner of a face, or back to the path, whichever is wanted and missing.
//! It skips any stretch of the tour in O(log n), so leaps are many only where the path and the
//! faces keep passing each other without touching. The [budget](super::budget) bounds those.

use super::Component;
use super::budget::OutOfLeaps;
use crate::flag::Graph;
use crate::marks::Sought;
use crate::tour::{Span, Spot};

/// One side of a tree path: the `len` corners from `first` on, forwards or backwards along the tour.
struct Bank<'a> {
    first: Spot,
    len: u32,
    is_right: bool,
    face: &'a Span,
}

/// A tree path between two nodes.
struct Path {
    tree: Graph,
    ends: [Span; 2],
}

impl Component<'_> {
    /// The first corner of `node`, from its own first on, that is in `face`.
    pub(crate) fn touch(&mut self, tree: Graph, node: &Span, face: &Span) -> Option<Spot> {
        self.plane.earn(1);
        self.leap_to_touch(tree, node, face).unwrap_or_else(|OutOfLeaps| {
            Some(self.search_marks(tree, &node.first, &node.first, Some(face), None)?[0])
        })
    }

    /// A corner of `u` and one of `v` in one face.
    pub(crate) fn linkable(&mut self, tree: Graph, u: &Span, v: &Span) -> Option<[Spot; 2]> {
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
        self.plane.earn(1);
        self.leap_along(tree, start, end, right, left)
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
        let [forwards, backwards] =
            self.plane.marks().search(tree, start.flag, end.flag, sought)?;
        let len = self.len();
        let mut corner =
            |steps: u32| self.plane.tours.select(self.root, (start.rank + steps) % len);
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
        let (mut corner, mut passed) = (node.first, 0);
        while passed < self.len() {
            self.plane.budget.spend()?;
            if face.has_corner(tree.other(), &corner) {
                return Ok(Some(corner));
            }
            let in_face = self.next_corner(tree.other(), face, &corner);
            let at_node = self.next_corner(tree, node, &in_face);
            passed += self.distance(&corner, &in_face) + self.distance(&in_face, &at_node);
            corner = at_node;
        }
        Ok(None)
    }

    fn leap_along(
        &mut self,
        tree: Graph,
        start: &Spot,
        end: &Spot,
        right: Option<&Span>,
        left: Option<&Span>,
    ) -> Result<Option<[Spot; 2]>, OutOfLeaps> {
        let left_len = self.distance(end, start);
        let right = right.map(|face| Bank {
            first: *start,
            len: self.len() - left_len,
            is_right: true,
            face,
        });
        let left = left.map(|face| Bank {
            first: self.plane.tours.before(self.root, start),
            len: left_len,
            is_right: false,
            face,
        });
        let path = Path { tree, ends: [self.node(tree, start), self.node(tree, end)] };
        let banks = match (right, left) {
            (Some(right), Some(left)) => [right, left],
            (Some(bank), None) | (None, Some(bank)) => {
                return Ok(self
                    .first_touch(&path, &bank, &path.ends[0])?
                    .map(|(corner, _)| [corner; 2]));
            }
            (None, None) => return Ok(None),
        };

        // Each bank in turn catches up with the other, until they stop at one node.
        let (mut node, mut corners) = (path.ends[0], [*start; 2]);
        for (round, side) in [0, 1].into_iter().cycle().enumerate() {
            let Some((corner, reached)) = self.first_touch(&path, &banks[side], &node)? else {
                break;
            };
            corners[side] = corner;
            if round > 0 && reached.first.rank == node.first.rank {
                return Ok(Some(corners));
            }
            node = reached;
        }
        Ok(None)
    }

    /// The first corner of a bank that is in its face and at a node of the path, from the node `from` on.
    fn first_touch(
        &mut self,
        path: &Path,
        bank: &Bank<'_>,
        from: &Span,
    ) -> Result<Option<(Spot, Span)>, OutOfLeaps> {
        let tree = path.tree;
        let (mut corner, mut passed) = (bank.first, 0);
        if from.first.rank != path.ends[0].first.rank {
            corner = self.leap(bank, tree, from, &corner, &mut passed);
        }
        let mut node = None;
        while passed < bank.len {
            self.plane.budget.spend()?;
            let in_face = self.leap(bank, tree.other(), bank.face, &corner, &mut passed);
            if passed >= bank.len {
                break;
            }
            let nearest = match node
                .or(Some(*from))
                .filter(|known: &Span| known.has_corner(tree, &in_face))
            {
                Some(known) => known,
                None => self.meet(tree, &in_face, &path.ends[0], &path.ends[1]),
            };
            if nearest.has_corner(tree, &in_face) {
                return Ok(Some((in_face, nearest)));
            }
            corner = self.leap(bank, tree, &nearest, &in_face, &mut passed);
            node = Some(nearest);
        }
        Ok(None)
    }

    /// Goes along a bank to the next corner of a node of `tree`, and adds the distance to `passed`.
    fn leap(
        &mut self,
        bank: &Bank<'_>,
        tree: Graph,
        node: &Span,
        from: &Spot,
        passed: &mut u32,
    ) -> Spot {
        let to = if bank.is_right {
            self.next_corner(tree, node, from)
        } else {
            self.prev_corner(tree, node, from)
        };
        *passed += if bank.is_right { self.distance(from, &to) } else { self.distance(&to, from) };
        to
    }
}
