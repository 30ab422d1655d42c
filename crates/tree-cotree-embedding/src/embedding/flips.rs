//! The two kinds of flip, and the checks that their corners bound what they should.

use crate::flag::{Flag, Graph};
use crate::plane::LocatedCurve;
use crate::tour::{Root, Spot};
use crate::{Dart, Embedding, Error};

/// Moves what hangs from a cut vertex between two corners of one face into another of its corners.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ArticulationFlip {
    /// The darts after this one, anticlockwise, move.
    pub after: Dart,
    /// The last dart that moves.
    pub last: Dart,
    /// The corner that they go into: a dart of the same vertex that does not move.
    pub to: Dart,
    /// Whether the part is also mirrored.
    pub mirror: bool,
}

/// Mirrors what lies on one side of a closed curve through two vertices and two faces.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SeparationFlip {
    /// At each of the two vertices, the darts after this one, anticlockwise, are mirrored.
    pub after: [Dart; 2],
    /// At each of the two vertices, the last dart that is mirrored.
    pub last: [Dart; 2],
}

impl Embedding {
    /// Makes an articulation flip. Amortised O(log² n), however much moves.
    ///
    /// ```
    /// # use tree_cotree_embedding::{ArticulationFlip, Embedding};
    /// // A star with its edges in the order a, b, c.
    /// let rotations = [vec![0, 2, 4], vec![1], vec![3], vec![5]];
    /// let mut star = Embedding::from_rotations(&[(0, 1), (0, 2), (0, 3)], rotations)?;
    /// let darts: Vec<_> = star.edges().map(|edge| edge.dart()).collect();
    /// let [a, b, c] = [darts[0], darts[1], darts[2]];
    ///
    /// star.articulation_flip(ArticulationFlip { after: a, last: b, to: c, mirror: false })?;
    /// assert_eq!(star.next_around_vertex(c)?, b);
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if a dart's edge is not in the graph; [`Error::InvalidFlip`] unless all
    /// three corners are at one vertex, `after` and `last` differ and are in one face, and `to` does
    /// not move.
    pub fn articulation_flip(&mut self, flip: ArticulationFlip) -> Result<(), Error> {
        let (root, [after, last, to]) = self.locate_flip([flip.after, flip.last, flip.to])?;
        let component = self.plane.component(root);
        let moved = 1..=component.distance(&after, &last);
        let valid = !moved.is_empty()
            && !moved.contains(&component.distance(&after, &to))
            && [last, to]
                .iter()
                .all(|other| self.plane.tours.same_node(Graph::Primal, &after, other))
            && self.plane.tours.same_node(Graph::Dual, &after, &last);
        if !valid {
            return Err(Error::InvalidFlip);
        }
        if self.journal.is_open() {
            self.note_articulation(flip)?;
        }
        self.plane.articulation_flip(root, [after, last], to, flip.mirror);
        Ok(())
    }

    /// Makes a separation flip. Amortised O(log² n), however much is mirrored.
    ///
    /// ```
    /// # use tree_cotree_embedding::{Embedding, SeparationFlip};
    /// // Four parallel edges, in the order a, b, c, d at one end and so the opposite at the other.
    /// let mut bond = Embedding::from_rotations(&[(0, 1); 4], [[0, 2, 4, 6], [7, 5, 3, 1]])?;
    /// let darts: Vec<_> = bond.edges().map(|edge| edge.dart()).collect();
    /// let [a, b, c, d] = [darts[0], darts[1], darts[2], darts[3]];
    ///
    /// // b and c change places.
    /// bond.separation_flip(SeparationFlip { after: [a, d.rev()], last: [c, b.rev()] })?;
    /// assert_eq!(bond.next_around_vertex(a)?, c);
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownEdge`] if a dart's edge is not in the graph; [`Error::InvalidFlip`] unless the
    /// corners are at two different vertices and in two different faces, with `after` at each vertex in
    /// the face of `last` at the other.
    pub fn separation_flip(&mut self, flip: SeparationFlip) -> Result<(), Error> {
        self.separation_flips(&[flip])
    }

    /// Makes nested separation flips, several times faster than one by one. Amortised O(log² n) for each.
    ///
    /// Each mirrors a part of what the one before it mirrors. All are named as the embedding is now.
    ///
    /// ```
    /// # use tree_cotree_embedding::{Embedding, SeparationFlip};
    /// let mut bond = Embedding::from_rotations(&[(0, 1); 4], [[0, 2, 4, 6], [7, 5, 3, 1]])?;
    /// let darts: Vec<_> = bond.edges().map(|edge| edge.dart()).collect();
    /// let [a, b, c, d] = [darts[0], darts[1], darts[2], darts[3]];
    ///
    /// // b, c and d are mirrored, and among them b and c are mirrored back.
    /// bond.separation_flips(&[
    ///     SeparationFlip { after: [a, a.rev()], last: [d, b.rev()] },
    ///     SeparationFlip { after: [a, d.rev()], last: [c, b.rev()] },
    /// ])?;
    /// assert_eq!([bond.next_around_vertex(a)?, bond.next_around_vertex(d)?], [d, b]);
    /// # Ok::<(), tree_cotree_embedding::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`separation_flip`](Self::separation_flip), and [`Error::InvalidFlip`] unless they
    /// are nested. None is made then.
    pub fn separation_flips(&mut self, flips: &[SeparationFlip]) -> Result<(), Error> {
        let mut curves: Vec<LocatedCurve> = Vec::with_capacity(flips.len());
        for &flip in flips {
            let curve = self.curve(flip)?;
            if curves.last().is_some_and(|outer| !outer.encloses(&curve)) {
                return Err(Error::InvalidFlip);
            }
            curves.push(curve);
        }
        if self.journal.is_open() {
            self.note_separations(flips)?;
        }
        self.plane.separation_flips(&mut curves);
        Ok(())
    }

    fn curve(
        &mut self,
        SeparationFlip { after, last }: SeparationFlip,
    ) -> Result<LocatedCurve, Error> {
        let (root, [after_s, after_t, last_s, last_t]) =
            self.locate_flip([after[0], after[1], last[0], last[1]])?;
        let vertex = |corner: Spot| self.plane.mates.vertex(corner.flag);
        let share_a_face = |a, b| self.plane.tours.same_node(Graph::Dual, a, b);
        let is_valid = [after_s, after_t].map(vertex) == [last_s, last_t].map(vertex)
            && vertex(after_s) != vertex(after_t)
            && share_a_face(&after_s, &last_t)
            && share_a_face(&after_t, &last_s)
            && !share_a_face(&after_s, &after_t);
        let curve = || self.plane.curve(root, [after_s, after_t], [last_s, last_t]);
        is_valid.then(curve).ok_or(Error::InvalidFlip)
    }

    fn locate_flip<const N: usize>(
        &mut self,
        darts: [Dart; N],
    ) -> Result<(Root, [Spot; N]), Error> {
        let mut flags = [Flag::default(); N];
        for (flag, dart) in flags.iter_mut().zip(darts) {
            *flag = self.edges.flag(dart)?;
        }
        self.plane.need_tours();
        let located = flags.map(|flag| self.plane.tours.locate(flag));
        let (_, root) = located[0];
        if located.iter().any(|&(_, other)| other != root) {
            return Err(Error::InvalidFlip);
        }
        Ok((root, located.map(|(spot, _)| spot)))
    }
}
