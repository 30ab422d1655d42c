//! The faces of a map, and its dual.

use std::ops::Range;

use super::PlaneMap;
use crate::NONE;

/// The faces of a [`PlaneMap`]. Face 0 is the outer one, which all components share, so there are
/// `edges - vertices + components + 1`.
///
/// # Examples
///
/// ```
/// use planar_drawing::PlaneMap;
///
/// let square_with_a_diagonal = [(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)];
/// let map = PlaneMap::new(4, &square_with_a_diagonal)?;
/// let faces = map.faces();
/// assert_eq!(faces.count(), 3);
///
/// let outline = faces.walks(0).and_then(|mut walks| walks.next()).expect("there is an edge");
/// let corners: Vec<usize> = outline.iter().filter_map(|&dart| map.source(dart)).collect();
/// assert_eq!(corners.len(), 4);
///
/// let dual: Vec<(usize, usize)> = faces.dual().collect();
/// assert!(dual[4] == (1, 2) || dual[4] == (2, 1));
/// # Ok::<(), planar_drawing::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Faces {
    /// The face on the left of each dart.
    left: Vec<usize>,
    /// Walk `w` is `darts[starts[w]..starts[w + 1]]`. Those of the outer face come first.
    darts: Vec<usize>,
    starts: Vec<usize>,
    outer_walk_count: usize,
}

impl PlaneMap {
    /// Lists the faces, in linear time. The inner ones are in the order of their lowest darts.
    pub fn faces(&self) -> Faces {
        let dart_count = self.graph.dart_count();
        let outer = self.outer.iter().filter(|&&dart| dart != NONE);
        let mut faces = Faces {
            left: vec![NONE; dart_count],
            darts: Vec::with_capacity(dart_count),
            starts: vec![0],
            outer_walk_count: outer.clone().count(),
        };
        let outer = outer.filter_map(|&dart| self.graph.face(dart).min());
        for start in outer.chain(0..dart_count) {
            if faces.left[start] == NONE {
                let face = faces.starts.len().saturating_sub(faces.outer_walk_count);
                for dart in self.graph.face(start) {
                    faces.left[dart] = face;
                    faces.darts.push(dart);
                }
                faces.starts.push(faces.darts.len());
            }
        }
        faces
    }
}

impl Faces {
    /// The number of faces, which is at least one, in constant time.
    pub fn count(&self) -> usize {
        self.starts.len() - self.outer_walk_count
    }

    /// The closed walks that bound `face`, or `None` if there is no such face, in constant time each. A walk is the
    /// darts that have the face on their left, in order from the lowest, so it passes a bridge twice.
    ///
    /// An inner face has one walk. The outer face has one for each component that has an edge.
    pub fn walks(&self, face: usize) -> Option<impl ExactSizeIterator<Item = &[usize]> + Clone> {
        let walk = |walk: usize| &self.darts[self.starts[walk]..self.starts[walk + 1]];
        (face < self.count()).then(|| self.walks_of(face).map(walk))
    }

    fn walks_of(&self, face: usize) -> Range<usize> {
        let end = self.outer_walk_count + face;
        if face == 0 { 0..end } else { end - 1..end }
    }

    /// The edges of the dual graph, whose vertices are the faces, in constant time each: for each edge in turn, the
    /// faces on its left and on its right, going from its first end. A bridge gives a loop.
    pub fn dual(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + Clone {
        self.left.chunks_exact(2).map(|sides| (sides[0], sides[1]))
    }
}
