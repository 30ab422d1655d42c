//! The names of the faces. When faces merge or split, the shorter one is renamed.
//!
//! A walk along a face *leaves* each vertex by one flag of a corner and *arrives* by the other.

use super::Walks;
use crate::flag::{Flag, Graph};
use crate::mates::{Mates, Vertex};

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Face {
    /// The number of edge sides that have its name. At zero the name is unused.
    pub(super) len: u32,
    /// When it was last marked as a face of an end in [`Walks::shared_face`].
    pub(super) at_end: u32,
    /// When a scan last met it, plus one if that meeting was odd.
    pub(super) met: u32,
    /// Its flag where either mark was last set.
    pub(super) flag: Flag,
}

/// The faces round one vertex: the time that they are marked with, and their total length.
#[derive(Clone, Copy)]
pub(super) struct Marked {
    pub(super) time: u32,
    pub(super) len: usize,
}

impl Face {
    pub(super) fn clear_marks(&mut self) {
        (self.at_end, self.met) = (0, 0);
    }
}

impl Walks {
    /// A flag of each vertex in one face, or else the marks that it has left on the faces of each.
    pub(super) fn shared_face(
        &mut self,
        mates: &Mates,
        ends: [Vertex; 2],
    ) -> Result<[Flag; 2], [Marked; 2]> {
        let mut marked = [(); 2].map(|()| Marked { time: self.tick(), len: 0 });
        let [Some(at_u), Some(at_v)] = ends.map(|end| mates.anchor(end)) else {
            return Err(marked);
        };
        for (end, mut flag) in [at_u, at_v].into_iter().enumerate() {
            self.steps += mates.degree(ends[end]);
            for _ in 0..mates.degree(ends[end]) {
                let face = self.face(flag);
                let face = &mut self.faces[face as usize];
                if end == 1 && face.at_end == marked[0].time {
                    return Ok([face.flag, flag]);
                }
                (face.at_end, face.flag) = (marked[end].time, flag);
                marked[end].len = marked[end].len.saturating_add(face.len as usize);
                flag = mates.turn(Graph::Primal, flag);
            }
        }
        Err(marked)
    }

    pub(super) fn new_face(&mut self) -> u32 {
        self.unused_faces.pop().unwrap_or_else(|| {
            self.faces.push(Face::default());
            self.faces.len() as u32 - 1
        })
    }

    /// Takes some sides off the count of a face.
    pub(super) fn shorten(&mut self, face: u32, sides: u32) {
        self.faces[face as usize].len -= sides;
        if self.faces[face as usize].len == 0 {
            self.unused_faces.push(face);
        }
    }

    /// Names the sides on a walk that leaves by one flag and arrives by another, and returns their number.
    pub(super) fn name_sides(
        &mut self,
        mates: &Mates,
        [mut flag, last]: [Flag; 2],
        face: u32,
    ) -> u32 {
        let mut sides = 1;
        loop {
            self.edge_mut(flag).faces[flag.half(Graph::Dual)] = face;
            if flag.far_end() == last {
                break;
            }
            (flag, sides) = (mates.mate(flag.far_end()), sides + 1);
        }
        self.faces[face as usize].len += sides;
        self.steps += sides as usize;
        sides
    }

    /// The same for sides that have a name already.
    pub(super) fn rename(&mut self, mates: &Mates, walk: [Flag; 2], face: u32) {
        let (old, sides) = (self.face(walk[0]), self.name_sides(mates, walk, face));
        self.shorten(old, sides);
    }

    /// Two flags, of which the first is in the shorter face.
    pub(super) fn shorter_first(&self, [a, b]: [Flag; 2]) -> [Flag; 2] {
        let len = |flag| self.faces[self.face(flag) as usize].len;
        if len(a) <= len(b) { [a, b] } else { [b, a] }
    }

    /// Gives one name to the different faces of two flags, before they are joined.
    pub(super) fn merge_faces(&mut self, mates: &Mates, flags: [Flag; 2]) {
        let [short, long] = self.shorter_first(flags);
        self.rename(mates, [short, mates.mate(short)], self.face(long));
    }

    /// Walks from two flags in step, and gives a new name to the walk that first arrives where `is_end`
    /// says. That walk is returned.
    pub(super) fn split_face(
        &mut self,
        mates: &Mates,
        starts: [Flag; 2],
        is_end: impl Fn(Flag) -> bool,
    ) -> [Flag; 2] {
        let [mut a, mut b] = starts.map(Flag::far_end);
        while !is_end(a) && !is_end(b) {
            (a, b) = (mates.turn(Graph::Dual, a), mates.turn(Graph::Dual, b));
            self.steps += 1;
        }
        let walk = if is_end(a) { [starts[0], a] } else { [starts[1], b] };
        let face = self.new_face();
        self.rename(mates, walk, face);
        walk
    }

    /// Gives different names to the faces of two flags, which were one face until just now.
    pub(super) fn name_apart(&mut self, mates: &Mates, flags: [Flag; 2]) {
        let ends = flags.map(|flag| mates.mate(flag));
        self.split_face(mates, flags, |arrival| ends.contains(&arrival));
    }
}
