//! Making the flips that a search has found.
//!
//! A flip is named by flags on v's side of it, which the flips before it leave as they are.

use super::Walks;
use crate::flag::Flag;
use crate::mates::Mates;

/// Some edges in a row at one vertex, by the outer flags of the first and the last.
#[derive(Clone, Copy, Debug)]
pub(super) struct Fan {
    pub(super) first: Flag,
    pub(super) last: Flag,
}

#[derive(Clone, Copy, Debug)]
pub(super) enum Flip {
    /// Mirrors what lies between two fans. Their first flags are in one face, and their last in another.
    Separation([Fan; 2]),
    /// Takes out a fan that has one face on both sides, opens it at the corner of `opening`, and
    /// puts it into the corner of `to`.
    Articulation { fan: Fan, to: Flag, opening: Flag },
}

impl Walks {
    /// Makes the flips of the last search, and returns their number. O(n) in all, since no side of an
    /// edge is renamed more than a few times.
    pub(crate) fn make_flips(&mut self, mates: &mut Mates) -> usize {
        let mut made = 0;
        for index in 0..self.plan.len() {
            made += match self.plan[index] {
                Flip::Separation(fans) => self.separation_flip(mates, fans),
                Flip::Articulation { fan, to, opening } => {
                    self.articulation_flips(mates, fan, [to, opening])
                }
            };
        }
        made
    }

    fn separation_flip(&mut self, mates: &mut Mates, [s, t]: [Fan; 2]) -> usize {
        let [near, far] = [s.first, s.last].map(|flag| self.face(flag));
        self.rename(mates, [s.first, t.first], far);
        self.rename(mates, [s.last, t.last], near);
        for Fan { first, last } in [s, t] {
            let mut flag = first;
            loop {
                self.steps += 1;
                self.edge_mut(flag).is_reversed[flag.end()] ^= true;
                if flag.far_side() == last {
                    break;
                }
                flag = mates.mate(flag.far_side());
            }
            mates.twist(mates.mate(first), last);
        }
        self.forget_reads();
        1
    }

    /// It counts as two flips if both sides of the cut vertex go to another face.
    fn articulation_flips(
        &mut self,
        mates: &mut Mates,
        fan: Fan,
        [to, opening]: [Flag; 2],
    ) -> usize {
        let stays = [to, opening].iter().any(|&flag| self.face(flag) == self.face(fan.first));
        let outside = mates.mate(fan.last);
        mates.splice(fan.first, outside);
        self.name_apart(mates, [fan.first, outside]);
        self.merge_faces(mates, [to, opening]);
        // Two left flags or two right ones, so that nothing is mirrored.
        let is_alike = self.handedness(to) == self.handedness(opening);
        mates.splice(to, if is_alike { opening } else { mates.mate(opening) });
        if stays { 1 } else { 2 }
    }
}
