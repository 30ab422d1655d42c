//! Questions about the spanning trees of one component and of its dual.
//!
//! This is what a flip finder works with. To walk round vertices and faces, use [`Embedding`] itself.
//!
//! The edges of a component are split between a spanning tree and a spanning tree of the dual, the
//! *cotree*. Which edge is in which may change between surveys. The *tour* goes round the tree anticlockwise
//! and steps over the other edges. It meets every corner once, and it goes round the cotree too.
//!
//! The graph and its dual share their darts, corners and tour, so a [`View`] of either answers the
//! same questions. In the dual, a dart leads from the face on its left to the face on its right.
//!
//! ```
//! # use tree_cotree_embedding::Embedding;
//! let mut path = Embedding::new();
//! let [a, b, c] = [path.add_vertex()?, path.add_vertex()?, path.add_vertex()?];
//! let first = path.add_edge(a, b)?;
//! path.add_edge(b, c)?;
//!
//! let survey = path.survey(first.dart())?;
//! let (graph, from, to) = (survey.view(), survey.vertex(a)?, survey.vertex(c)?);
//! let step = graph.step(from, to).expect("the vertices differ");
//! assert_eq!(survey.dart(step), first.dart());
//! // A bridge has one face on both sides.
//! assert_eq!(graph.face(step), graph.face(graph.rev(step)));
//! # Ok::<(), tree_cotree_embedding::Error>(())
//! ```

use std::cell::RefCell;
use std::fmt;
use std::marker::PhantomData;

use crate::flag::Graph;
use crate::handles::Handles;
use crate::plane::Component;
use crate::rings::{Cursor, Rings};
use crate::tour::{Span, Spot};
use crate::{Dart, Embedding, Error, Place, VertexId};

mod sealed {
    pub trait Sealed {
        const GRAPH: crate::flag::Graph;
    }
}

/// [`Primal`] or [`Dual`].
pub trait GraphKind: sealed::Sealed + Copy + fmt::Debug + Eq + 'static {
    /// The graph whose nodes are this one's faces.
    type Dual: GraphKind<Dual = Self>;
}

/// The graph itself: its nodes are vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primal {}

/// The dual graph: its nodes are faces, and its faces are vertices.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dual {}

impl sealed::Sealed for Primal {
    const GRAPH: Graph = Graph::Primal;
}

impl sealed::Sealed for Dual {
    const GRAPH: Graph = Graph::Dual;
}

impl GraphKind for Primal {
    type Dual = Dual;
}

impl GraphKind for Dual {
    type Dual = Primal;
}

/// A dart, and the corner on its left, with its place on the tour.
#[derive(Clone, Copy, Debug)]
pub struct Corner<'a>(Spot, PhantomData<&'a ()>);

impl Corner<'_> {
    fn new(spot: Spot) -> Self {
        Self(spot, PhantomData)
    }
}

impl PartialEq for Corner<'_> {
    fn eq(&self, other: &Self) -> bool {
        self.0.flag == other.0.flag
    }
}

impl Eq for Corner<'_> {}

impl<'a> From<Corner<'a>> for Cursor<'a> {
    #[inline]
    fn from(corner: Corner<'a>) -> Self {
        Self::new(corner.0.flag)
    }
}

/// A vertex, or in the [`Dual`] a face.
#[derive(Clone, Copy, Debug)]
pub struct Node<'a, S>(Span, PhantomData<&'a S>);

impl<'a, S: GraphKind> Node<'a, S> {
    fn new(span: Span) -> Self {
        Self(span, PhantomData)
    }

    /// One of its corners, always the same.
    pub fn corner(self) -> Corner<'a> {
        Corner::new(self.0.first)
    }

    /// Whether the corner is one of its own. O(1).
    pub fn has_corner(self, corner: Corner<'a>) -> bool {
        self.0.has_corner(S::GRAPH, &corner.0)
    }
}

impl<S: GraphKind> PartialEq for Node<'_, S> {
    fn eq(&self, other: &Self) -> bool {
        self.corner() == other.corner()
    }
}

impl<S: GraphKind> Eq for Node<'_, S> {}

/// One component of an [`Embedding`], held still while it is questioned.
///
/// Its corners and nodes borrow from it, so none outlives an update. Giving it those of another
/// embedding is a logic error: the answer is meaningless, and it may panic.
pub struct Survey<'a> {
    component: RefCell<Component<'a>>,
    vertices: &'a Handles<VertexId>,
    rings: Rings<'a>,
}

impl fmt::Debug for Survey<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Survey")
            .field("corners", &self.component.borrow().len())
            .finish_non_exhaustive()
    }
}

impl Embedding {
    /// Starts a survey of the component that a dart or a vertex is in. Amortised O(log n).
    ///
    /// It leaves the embedding as it is, but rearranges the structure that holds it.
    ///
    /// # Errors
    ///
    /// [`Error::Isolated`] for a vertex without edges.
    pub fn survey(&mut self, place: impl Into<Place>) -> Result<Survey<'_>, Error> {
        let flag = self.rings().flag(&self.vertices, place.into())?;
        self.plane.prepare_search();
        let root = self.plane.tours.root(flag);
        let component = self.plane.component(root);
        let rings = Rings { mates: component.mates, edges: &self.edges };
        Ok(Survey { component: RefCell::new(component), vertices: &self.vertices, rings })
    }
}

impl<'a> Survey<'a> {
    /// The graph itself; [`View::dual`] gives its dual.
    pub fn view(&'a self) -> View<'a, Primal> {
        View { survey: self, kind: PhantomData }
    }

    /// Finds a dart on the tour. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::DifferentComponents`] if it is not in this component.
    pub fn corner(&self, dart: Dart) -> Result<Corner<'a>, Error> {
        self.locate(self.rings.edges.flag(dart)?).map(Corner::new)
    }

    /// Finds a vertex in the tree. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::DifferentComponents`] if it is not in this component.
    pub fn vertex(&self, vertex: VertexId) -> Result<Node<'a, Primal>, Error> {
        let corner = self.corner_of(vertex)?;
        Ok(Node::new(self.component.borrow_mut().node(Graph::Primal, &corner.0)))
    }

    /// The rings, to move cursors on while the survey lasts. O(1).
    pub fn rings(&self) -> Rings<'a> {
        self.rings
    }

    /// A corner of a vertex. It is found faster than the vertex itself. O(log n).
    ///
    /// # Errors
    ///
    /// [`Error::DifferentComponents`] if it is not in this component.
    pub fn corner_of(&self, vertex: VertexId) -> Result<Corner<'a>, Error> {
        let anchor = self.rings.mates.anchor(self.vertices.index(vertex)?);
        self.locate(anchor.ok_or(Error::DifferentComponents)?).map(Corner::new)
    }

    /// Finds on the tour a cursor that was reached from one of this survey's corners. O(log n).
    #[inline]
    pub fn corner_at(&self, cursor: Cursor<'a>) -> Corner<'a> {
        Corner::new(self.component.borrow_mut().locate(cursor.0))
    }

    /// A hint that a cursor may soon be [located](Self::corner_at) or turned round its vertex. It changes
    /// only the speed. O(1).
    #[inline]
    pub fn prefetch(&self, cursor: Cursor<'a>) {
        self.component.borrow().tours.prefetch_home(cursor.0);
        self.rings.mates.prefetch_neighbours(cursor.0);
    }

    /// The handle of a corner. O(1).
    pub fn dart(&self, corner: Corner<'a>) -> Dart {
        self.rings.dart(corner.into())
    }

    /// The handle of a vertex. O(1).
    pub fn vertex_id(&self, vertex: Node<'a, Primal>) -> VertexId {
        self.vertices.key(self.rings.mates.vertex(vertex.0.first.flag))
    }

    fn locate(&self, flag: crate::flag::Flag) -> Result<Spot, Error> {
        let mut component = self.component.borrow_mut();
        let (spot, root) = component.tours.locate(flag);
        if root == component.root { Ok(spot) } else { Err(Error::DifferentComponents) }
    }
}

/// The graph or its dual, with its spanning tree. Each method takes O(log n) unless it says otherwise.
#[derive(Clone, Copy, Debug)]
pub struct View<'a, S> {
    survey: &'a Survey<'a>,
    kind: PhantomData<S>,
}

impl<'a, S: GraphKind> View<'a, S> {
    /// The same component with nodes and faces exchanged. O(1).
    pub fn dual(self) -> View<'a, S::Dual> {
        View { survey: self.survey, kind: PhantomData }
    }

    /// The node that a dart leaves.
    pub fn node(self, corner: Corner<'a>) -> Node<'a, S> {
        Node::new(self.component().node(S::GRAPH, &corner.0))
    }

    /// The face on the left of a dart.
    pub fn face(self, corner: Corner<'a>) -> Node<'a, S::Dual> {
        self.dual().node(corner)
    }

    /// Whether two corners are of one node. It is faster than finding either node.
    pub fn is_same_node(self, a: Corner<'a>, b: Corner<'a>) -> bool {
        self.component().tours.same_node(S::GRAPH, &a.0, &b.0)
    }

    /// The opposite dart.
    pub fn rev(self, dart: Corner<'a>) -> Corner<'a> {
        Corner::new(self.component().locate(dart.0.flag.rev()))
    }

    /// Whether the edge of a dart is in this graph's spanning tree. O(1).
    pub fn is_in_tree(self, dart: Corner<'a>) -> bool {
        self.component().tours.step(&dart.0).tree == S::GRAPH
    }

    /// The number of steps along the tour from one corner to another. O(1).
    pub fn distance(self, from: Corner<'a>, to: Corner<'a>) -> usize {
        self.component().distance(&from.0, &to.0) as usize
    }

    /// The first dart of the tree path from one node to another, or `None` if they are the same.
    pub fn step(self, from: Node<'a, S>, to: Node<'a, S>) -> Option<Corner<'a>> {
        (from != to)
            .then(|| Corner::new(self.component().next_corner(S::GRAPH, &from.0, &to.0.first)))
    }

    /// The node that is on all three tree paths between three nodes.
    pub fn meet(self, a: Node<'a, S>, b: Node<'a, S>, c: Node<'a, S>) -> Node<'a, S> {
        Node::new(self.component().meet(S::GRAPH, [&a.0, &b.0, &c.0]))
    }

    /// A corner that a node has in a face. Amortised O(log² n).
    pub fn touch(self, node: Node<'a, S>, face: Node<'a, S::Dual>) -> Option<Corner<'a>> {
        self.component().touch(S::GRAPH, &node.0, &face.0).map(Corner::new)
    }

    /// A corner of `u` and one of `v` in one face. Amortised O(log² n).
    pub fn linkable(self, u: Node<'a, S>, v: Node<'a, S>) -> Option<[Corner<'a>; 2]> {
        Some(self.component().linkable(S::GRAPH, &u.0, &v.0)?.map(Corner::new))
    }

    /// Mark-and-search: the first node on the tree path from `start` to `end` that has a corner in the
    /// face `right` on the path's right and one in the face `left` on its left. Amortised O(log² n).
    ///
    /// The right side is the tour from `start` up to but not including `end`, or all of it if they are
    /// the same; the left side is the rest. The result is the right corner and the left one, each the
    /// nearest to `start`. With one face only it is that face's corner twice, and with none `None`.
    ///
    /// Two different faces must each touch the path on their own side only, as they do where the path
    /// is part of a cycle between them. Otherwise it is unspecified which is accepted on which side.
    pub fn search(
        self,
        start: Corner<'a>,
        end: Corner<'a>,
        right: Option<Node<'a, S::Dual>>,
        left: Option<Node<'a, S::Dual>>,
    ) -> Option<[Corner<'a>; 2]> {
        let [right, left] = [&right, &left].map(|face| face.as_ref().map(|face| &face.0));
        Some(self.component().search(S::GRAPH, [&start.0, &end.0], right, left)?.map(Corner::new))
    }

    fn component(self) -> std::cell::RefMut<'a, Component<'a>> {
        self.survey.component.borrow_mut()
    }
}
