//! The faces of a map, and its dual.

use super::PlaneMap;
use crate::NONE;

/// The faces of a [`PlaneMap`]. Face 0 is the outer one, and each component shares its outside with what is round it, so
/// there are `edges - vertices + components + 1`.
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
    /// Walk `w` is `darts[starts[w]..starts[w + 1]]`.
    darts: Vec<usize>,
    starts: Vec<usize>,
    /// Face `f` has the walks `first_walks[f]..first_walks[f + 1]`.
    first_walks: Vec<usize>,
}

impl PlaneMap {
    /// Lists the faces, in linear time. The inner ones are in the order of their lowest darts.
    pub fn faces(&self) -> Faces {
        let graph = &self.graph;
        let mut left = vec![NONE; graph.dart_count()];
        for &outer in self.outer.iter().flatten() {
            graph.face(outer).for_each(|dart| left[dart] = 0);
        }
        // For each face, the lowest dart of each of its walks.
        let mut walks = vec![Vec::new()];
        for start in 0..graph.dart_count() {
            if left[start] == NONE {
                graph.face(start).for_each(|dart| left[dart] = walks.len());
                walks.push(vec![start]);
            }
        }
        for (component, &outer) in self.outer.iter().enumerate() {
            let face = self.enclosing.get(component).and_then(|&dart| Some(left[dart?]));
            walks[face.unwrap_or(0)].extend(outer.and_then(|dart| graph.face(dart).min()));
        }

        let mut faces = Faces { left, darts: Vec::new(), starts: vec![0], first_walks: vec![0] };
        for (face, starts) in walks.into_iter().enumerate() {
            for start in starts {
                graph.face(start).for_each(|dart| faces.left[dart] = face);
                faces.darts.extend(graph.face(start));
                faces.starts.push(faces.darts.len());
            }
            faces.first_walks.push(faces.starts.len() - 1);
        }
        faces
    }
}

impl Faces {
    /// The number of faces, which is at least one, in constant time.
    pub fn count(&self) -> usize {
        self.first_walks.len() - 1
    }

    /// The closed walks that bound `face`, or `None` if there is no such face, in constant time each. A walk is the
    /// darts that have the face on their left, in order from the lowest, so it passes a bridge twice.
    ///
    /// The first walk of an inner face goes round it. The others, and all those of the outer face, go round the
    /// components with edges that lie in the face: its *holes*. Only a map made from positions has holes in an inner face.
    pub fn walks(&self, face: usize) -> Option<impl ExactSizeIterator<Item = &[usize]> + Clone> {
        let walk = |walk: usize| &self.darts[self.starts[walk]..self.starts[walk + 1]];
        (face < self.count())
            .then(|| (self.first_walks[face]..self.first_walks[face + 1]).map(walk))
    }

    /// The edges of the dual graph, whose vertices are the faces, in constant time each: for each edge in turn, the
    /// faces on its left and on its right, going from its first end. A bridge gives a loop.
    pub fn dual(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + Clone {
        self.left.chunks_exact(2).map(|sides| (sides[0], sides[1]))
    }
}
