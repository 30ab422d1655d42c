//! Insertions and deletions.

use super::{Edge, Walks};
use crate::flag::{Flag, Graph};
use crate::mates::{Mates, Vertex};

/// The face on the left of an edge's first dart, and the one on its right.
type EdgeFaces = [u32; 2];

impl Walks {
    /// The left flags of a corner of each vertex in one face.
    pub(crate) fn link(&mut self, mates: &Mates, ends: [Vertex; 2]) -> Option<[Flag; 2]> {
        Some(self.shared_face(mates, ends).ok()?.map(|flag| {
            let (climb, _) = self.climb(mates.vertex(flag));
            if self.is_left(flag, climb) { flag } else { mates.mate(flag) }
        }))
    }

    /// Adds an edge, on the left of the given dart at each end that has one. `new_edge` gives its index.
    /// `None` if the ends are in one component but have no such corners in one face.
    pub(crate) fn add_edge(
        &mut self,
        mates: &mut Mates,
        ends: [Vertex; 2],
        darts: [Option<Flag>; 2],
        new_edge: impl FnOnce() -> u32,
    ) -> Option<u32> {
        let given = darts.map(|dart| {
            let (dart, (climb, _)) = (dart?, self.climb(mates.vertex(dart?)));
            Some(if self.is_left(dart, climb) { dart } else { dart.far_side() })
        });
        let mut lower_end = None;
        let (corners, faces) = match self.corners_in_one_face(mates, ends, given) {
            Some([a, b]) if a == b => ([Some(a); 2], [self.new_face(), self.face(a)]),
            Some(corners) => self.cross_face(mates, corners),
            None if ends[0] == ends[1] && given[0].is_none() => {
                ([None; 2], [self.new_face(), self.new_face()])
            }
            None => {
                let corners = [0, 1].map(|end| given[end].or(mates.anchor(ends[end])));
                let (corners, face, lower) = self.join(mates, corners)?;
                lower_end = Some(lower);
                (corners, [face; 2])
            }
        };

        let edge = new_edge();
        if self.edges.len() <= edge as usize {
            self.edges.resize(edge as usize + 1, Edge::default());
        }
        let is_reversed = corners.map(|corner| corner.is_some_and(|flag| self.handedness(flag)));
        self.edges[edge as usize] = Edge { faces, climbed: 0, is_reversed };
        faces.into_iter().for_each(|face| self.faces[face as usize].len += 1);
        if let Some(lower) = lower_end {
            self.hang(ends[lower], edge, ends[1 - lower]);
        }
        mates.add_edge(edge, ends, corners, |_| ());
        Some(edge)
    }

    pub(crate) fn remove_edge(&mut self, mates: &mut Mates, edge: u32) {
        let dart = Flag::new(edge, 0);
        let [short, long] = self.shorter_first([dart, dart.far_side()]);
        let (face, is_bridge) = (self.face(long), self.face(short) == self.face(long));
        let ends = [short, short.far_end()];
        match ends.into_iter().find(|&end| self.node(mates.vertex(end)).edge == edge) {
            Some(up) if is_bridge => self.cut_bridge(mates, mates.vertex(up)),
            Some(up) => self.replace_tree_edge(mates, up),
            None => {}
        }
        if !is_bridge {
            self.merge_faces(mates, [short, long]);
        }
        self.shorten(face, 2);
        let beside = ends.map(|end| mates.mate(end));
        mates.remove_edge(dart, |_| ());
        if is_bridge && beside.iter().all(|flag| flag.edge() != edge) {
            self.name_apart(mates, beside);
        }
    }

    fn corners_in_one_face(
        &mut self,
        mates: &Mates,
        [u, v]: [Vertex; 2],
        given: [Option<Flag>; 2],
    ) -> Option<[Flag; 2]> {
        let mut in_face_of = |corner, vertex| {
            self.steps += mates.degree(vertex);
            let mut corners = mates.around(Graph::Primal, mates.anchor(vertex)?);
            corners.find(|&other| self.face(other) == self.face(corner))
        };
        match given {
            [Some(a), Some(b)] => (self.face(a) == self.face(b)).then_some([a, b]),
            [a, b] if u == v => a.or(b).or(mates.anchor(u)).map(|corner| [corner; 2]),
            [Some(a), None] => Some([a, in_face_of(a, v)?]),
            [None, Some(b)] => Some([in_face_of(b, u)?, b]),
            [None, None] => {
                let are_still_right = |&[a, b]: &[Flag; 2]| {
                    [a, b].map(|flag| mates.vertex(flag)) == [u, v] && self.face(a) == self.face(b)
                };
                self.last_link
                    .filter(are_still_right)
                    .or_else(|| self.shared_face(mates, [u, v]).ok())
            }
        }
    }

    /// Names the two parts of a face between two of its corners. Returns flags of those corners that
    /// are both left ones or both right ones.
    fn cross_face(&mut self, mates: &Mates, [a, b]: [Flag; 2]) -> ([Option<Flag>; 2], EdgeFaces) {
        let (starts, ends) = ([a, mates.mate(a)], [b, mates.mate(b)]);
        let [start, end] = self.split_face(mates, starts, |arrival| ends.contains(&arrival));
        let b = if start == a { mates.mate(end) } else { end };
        ([Some(a), Some(b)], [self.face(starts[1]), self.face(a)])
    }

    /// Prepares for an edge between two components, unless the corners are in one. Returns their left
    /// flags, the face of the edge, and the end that is to hang from the other.
    fn join(
        &mut self,
        mates: &Mates,
        corners: [Option<Flag>; 2],
    ) -> Option<([Option<Flag>; 2], u32, usize)> {
        let [Some(a), Some(b)] = corners else {
            let face = corners[0].or(corners[1]).map(|corner| self.face(corner));
            let face = face.unwrap_or_else(|| self.new_face());
            return Some((corners, face, usize::from(corners[0].is_some())));
        };
        let [(from_a, depth_a), (from_b, depth_b)] = [a, b].map(|at| self.climb(mates.vertex(at)));
        if from_a.root == from_b.root {
            return None;
        }
        self.merge_faces(mates, [a, b]);
        self.forget_reads();
        let left = [(a, from_a), (b, from_b)].map(|(flag, climb)| {
            Some(if self.is_left(flag, climb) { flag } else { mates.mate(flag) })
        });
        Some((left, self.face(a), usize::from(depth_b < depth_a)))
    }
}
