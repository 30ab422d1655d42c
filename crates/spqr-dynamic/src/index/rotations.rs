//! The caller's rotation system, checked to be a planar embedding of the graph.

use std::borrow::Borrow;

use crate::forest::Forest;
use crate::{Error, NONE};

pub(super) struct Rotations {
    /// For each vertex, a dart that leaves it, or `NONE`.
    first: Vec<u32>,
    /// For each dart, the next one round its vertex. `NONE` where an edge has been removed.
    next: Vec<u32>,
}

impl Rotations {
    pub(super) fn new(
        forest: &Forest,
        lists: impl IntoIterator<Item: IntoIterator<Item: Borrow<usize>>>,
    ) -> Result<Self, Error> {
        let expected = forest.vertices.ids().last().map_or(0, |last| last.index() + 1);
        let mut lists = lists.into_iter();
        let (mut first, mut next) =
            (vec![NONE; expected], vec![NONE; 2 * forest.edges.index_bound()]);
        for (vertex, first) in first.iter_mut().enumerate() {
            let mut last: Option<usize> = None;
            for dart in lists.next().ok_or(Error::RotationCount { expected })? {
                let dart = *dart.borrow();
                let ends = forest.edges.at(dart / 2).map(|edge| forest[edge].ends);
                if ends.is_none_or(|ends| ends[dart % 2].index() != vertex) {
                    return Err(Error::MisplacedDart { dart, vertex });
                } else if next[dart] != NONE {
                    return Err(Error::RepeatedDart(dart));
                }
                match last.replace(dart) {
                    Some(last) => next[last] = dart as u32,
                    None => *first = dart as u32,
                }
                next[dart] = *first;
            }
        }
        if lists.next().is_some() {
            return Err(Error::RotationCount { expected });
        }
        let rotations = Self { first, next };
        rotations.check_planar(forest)?;
        Ok(rotations)
    }

    /// Euler's formula: V − E + F is 2 in a planar component, and less in any other.
    fn check_planar(&self, forest: &Forest) -> Result<(), Error> {
        let mut darts =
            forest.edges.ids().flat_map(|edge| [0, 1].map(|end| 2 * edge.index() + end));
        if let Some(dart) = darts.find(|&dart| self.next[dart] == NONE) {
            return Err(Error::MissingDart(dart));
        }
        let isolated = forest.vertices.ids().filter(|vertex| self.first[vertex.index()] == NONE);
        let face_count = trace_faces(&self.next).1 as usize + isolated.count();
        let is_planar =
            forest.vertices.len() + face_count == 2 * forest.components.len() + forest.edges.len();
        if is_planar { Ok(()) } else { Err(Error::CrossingRotations) }
    }

    /// One more than the greatest index of a vertex.
    pub(super) fn vertex_bound(&self) -> usize {
        self.first.len()
    }

    pub(super) fn darts_around(&self, vertex: u32) -> impl Iterator<Item = u32> {
        let first = self.first[vertex as usize];
        let next = move |&dart: &u32| Some(self.next[dart as usize]).filter(|&next| next != first);
        std::iter::successors((first != NONE).then_some(first), next)
    }
}

/// The face of each dart, and how many faces there are. `next` gives the next dart round a vertex,
/// or `NONE` for a number that is no dart.
pub(super) fn trace_faces(next: &[u32]) -> (Vec<u32>, u32) {
    let mut faces = vec![NONE; next.len()];
    let mut face_count = 0;
    for mut dart in 0..next.len() {
        if next[dart] != NONE && faces[dart] == NONE {
            while faces[dart] == NONE {
                faces[dart] = face_count;
                dart = next[dart ^ 1] as usize;
            }
            face_count += 1;
        }
    }
    (faces, face_count)
}
