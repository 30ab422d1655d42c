//! Steps round vertices and faces in O(1), for walks that choose their way as they go.
//!
//! [`Embedding::next_around_face`] and its kin take O(log n), since they must find out which side of
//! the dart is its left. A [`Cursor`] is a dart that knows, and so does every cursor reached from it.
//!
//! ```
//! # use tree_cotree_embedding::Embedding;
//! let triangle = Embedding::from_rotations(&[(0, 1), (1, 2), (2, 0)], [[0, 5], [1, 2], [3, 4]])?;
//! let first = triangle.edges().next().expect("it has edges").dart();
//!
//! let (rings, start) = (triangle.rings(), triangle.cursor(first)?);
//! let second = rings.next_around_face(start);
//! assert_eq!(rings.dart(second), triangle.next_around_face(first)?);
//! assert_eq!(rings.source_index(second), rings.source_index(start.rev()));
//! assert_eq!(rings.next_around_face(second), rings.prev_around_face(start));
//! # Ok::<(), tree_cotree_embedding::Error>(())
//! ```

use std::fmt;
use std::marker::PhantomData;

use crate::flag::{Flag, Graph};
use crate::handles::Handles;
use crate::mates::Mates;
use crate::{Dart, EdgeId, Embedding, Error, Place, VertexId};

/// A dart, and the corner on its left. It borrows from its embedding, so it outlives no update.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Cursor<'a>(pub(crate) Flag, PhantomData<&'a ()>);

impl Cursor<'_> {
    /// `flag` is on the left of its dart.
    #[inline]
    pub(crate) fn new(flag: Flag) -> Self {
        Self(flag, PhantomData)
    }

    /// The same edge in the other direction. O(1).
    #[inline]
    #[must_use]
    pub fn rev(self) -> Self {
        Self::new(self.0.rev())
    }
}

/// The order of the darts round each vertex and face. Each method takes O(1).
///
/// Giving it a cursor of another embedding is a logic error: the answer is meaningless, and it may panic.
#[derive(Clone, Copy)]
pub struct Rings<'a> {
    pub(crate) mates: &'a Mates,
    pub(crate) edges: &'a Handles<EdgeId>,
}

impl fmt::Debug for Rings<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Rings").field("edges", &self.edges.len()).finish_non_exhaustive()
    }
}

impl Embedding {
    /// The rings, to move cursors on. O(1).
    pub fn rings(&self) -> Rings<'_> {
        Rings { mates: &self.plane.mates, edges: &self.edges }
    }

    /// A cursor on a dart, or on some dart that leaves a vertex. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] or [`Error::UnknownEdge`] if the place is not in the graph;
    /// [`Error::Isolated`] for a vertex without edges.
    pub fn cursor(&self, place: impl Into<Place>) -> Result<Cursor<'_>, Error> {
        Ok(Cursor::new(self.plane.orient(self.rings().flag(&self.vertices, place.into())?)))
    }
}

impl<'a> Rings<'a> {
    /// The next dart anticlockwise round its source.
    #[inline]
    pub fn next_around_vertex(self, dart: Cursor<'a>) -> Cursor<'a> {
        planarity_steps::count();
        Cursor::new(self.mates.turn(Graph::Primal, dart.0))
    }

    /// The next dart clockwise round its source.
    #[inline]
    pub fn prev_around_vertex(self, dart: Cursor<'a>) -> Cursor<'a> {
        planarity_steps::count();
        Cursor::new(self.mates.turn_back(Graph::Primal, dart.0))
    }

    /// The dart that leaves its target with the same face on its left.
    #[inline]
    pub fn next_around_face(self, dart: Cursor<'a>) -> Cursor<'a> {
        self.prev_around_vertex(dart.rev())
    }

    /// The dart that arrives at its source with the same face on its left.
    #[inline]
    pub fn prev_around_face(self, dart: Cursor<'a>) -> Cursor<'a> {
        self.next_around_vertex(dart).rev()
    }

    /// A number for the vertex that a dart leaves, which no other vertex has now. It is less than
    /// the most vertices that the graph has had, so it can index a table of marks.
    #[inline]
    pub fn source_index(self, dart: Cursor<'a>) -> usize {
        self.mates.vertex(dart.0) as usize
    }

    /// The degree of the vertex that a dart leaves.
    #[inline]
    pub fn source_degree(self, dart: Cursor<'a>) -> usize {
        self.mates.degree(self.mates.vertex(dart.0))
    }

    /// The handle of a dart.
    #[inline]
    pub fn dart(self, dart: Cursor<'a>) -> Dart {
        self.edges.dart(dart.0)
    }

    /// A flag on either side of a dart at this place.
    pub(crate) fn flag(self, vertices: &Handles<VertexId>, place: Place) -> Result<Flag, Error> {
        match place {
            Place::Vertex(vertex) => {
                self.mates.anchor(vertices.index(vertex)?).ok_or(Error::Isolated(vertex))
            }
            Place::Corner(dart) => self.edges.flag(dart),
        }
    }
}
