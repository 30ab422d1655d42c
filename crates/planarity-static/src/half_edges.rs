//! An embedding that can be edited.

use crate::NONE;

#[derive(Clone, Copy, Debug)]
struct Dart {
    source: u32,
    /// The neighbouring darts round the source, anticlockwise and clockwise.
    next: u32,
    previous: u32,
}

const DETACHED: Dart = Dart { source: NONE, next: NONE, previous: NONE };

/// A multigraph with an anticlockwise order of the darts round each vertex, which can be walked and edited.
///
/// Darts are numbered as in a [`RotationSystem`](crate::RotationSystem). A dart is either *attached* to the vertex that
/// it leaves, or *detached*, so an edge is put in or moved one end at a time. Nothing checks that the result is plane.
///
/// It holds up to 2³¹ − 1 vertices and as many edges. Each method, and each step of an iterator, takes constant time
/// unless it says otherwise.
///
/// # Panics
///
/// As with a slice, a method panics if it is given a vertex or a dart that does not exist. It also panics if it is to
/// attach a dart that is attached, or to detach or walk past one that is not. Any other answer about a detached dart
/// means nothing.
///
/// # Examples
///
/// ```
/// use planarity_static::{HalfEdgeGraph, embed};
///
/// let square = embed(4, &[(0, 1), (1, 2), (2, 3), (3, 0)])?.expect("a cycle is planar");
/// let mut graph = HalfEdgeGraph::from_rotations(square.edge_count(), square.rotations());
/// let sides: Vec<usize> = graph.face(0).collect();
/// let diagonal = graph.add_edge_between(sides[0], sides[2]);
/// assert_eq!((graph.source(diagonal), graph.target(diagonal), graph.faces().len()), (0, 2, 3));
/// # Ok::<(), planarity_static::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct HalfEdgeGraph {
    darts: Vec<Dart>,
    /// The dart that each vertex's rotation starts with, or `NONE`.
    first: Vec<u32>,
}

impl HalfEdgeGraph {
    /// A graph whose darts are all detached, in linear time.
    pub fn new(vertex_count: usize, edge_count: usize) -> Self {
        Self { darts: vec![DETACHED; 2 * edge_count], first: vec![NONE; vertex_count] }
    }

    /// The graph in which each vertex has its darts in the order of `edges`, in linear time.
    pub fn from_edges(vertex_count: usize, edges: &[(usize, usize)]) -> Self {
        let mut graph = Self::new(vertex_count, edges.len());
        let sources = edges.iter().flat_map(|&(u, v)| [u, v]);
        sources.enumerate().for_each(|(dart, source)| graph.attach(dart, source));
        graph
    }

    /// The graph with these darts round each vertex in turn, in linear time. Edges from `edge_count` up are left out.
    pub fn from_rotations(
        edge_count: usize,
        rotations: impl IntoIterator<Item: IntoIterator<Item = usize>>,
    ) -> Self {
        let mut graph = Self::new(0, edge_count);
        for rotation in rotations {
            let vertex = graph.add_vertex();
            let darts = rotation.into_iter().filter(|dart| dart / 2 < edge_count);
            darts.for_each(|dart| graph.attach(dart, vertex));
        }
        graph
    }

    /// The number of vertices.
    pub fn vertex_count(&self) -> usize {
        self.first.len()
    }

    /// The number of darts, attached or not, which is twice the number of edges.
    pub fn dart_count(&self) -> usize {
        self.darts.len()
    }

    /// The vertex that `dart` leaves.
    #[inline]
    pub fn source(&self, dart: usize) -> usize {
        self.darts[dart].source as usize
    }

    /// The vertex that `dart` leads to.
    #[inline]
    pub fn target(&self, dart: usize) -> usize {
        self.source(dart ^ 1)
    }

    /// The next dart anticlockwise round the source of `dart`.
    #[inline]
    pub fn next_around_vertex(&self, dart: usize) -> usize {
        self.darts[dart].next as usize
    }

    /// The next dart clockwise round the source of `dart`.
    #[inline]
    pub fn prev_around_vertex(&self, dart: usize) -> usize {
        self.darts[dart].previous as usize
    }

    /// The dart that follows `dart` round the face on its left.
    #[inline]
    pub fn next_around_face(&self, dart: usize) -> usize {
        self.prev_around_vertex(dart ^ 1)
    }

    /// The vertex before the source of `dart` in the face on its left. In a triangle, that is the third corner.
    #[inline]
    pub fn apex(&self, dart: usize) -> usize {
        self.target(self.next_around_vertex(dart))
    }

    /// The darts that leave `vertex`, anticlockwise.
    #[inline]
    pub fn rotation(&self, vertex: usize) -> impl Iterator<Item = usize> + Clone {
        let first = self.first[vertex];
        cycle((first != NONE).then_some(first as usize), |dart| self.next_around_vertex(dart))
    }

    /// The targets of the darts that leave `vertex`, anticlockwise.
    #[inline]
    pub fn neighbours(&self, vertex: usize) -> impl Iterator<Item = usize> + Clone {
        self.rotation(vertex).map(|dart| self.target(dart))
    }

    /// The darts round the face on the left of `dart`, starting with that one.
    #[inline]
    pub fn face(&self, dart: usize) -> impl Iterator<Item = usize> + Clone {
        cycle(Some(dart), |dart| self.next_around_face(dart))
    }

    /// The lowest dart of each face, rising, in linear time. Each component has an outer face of its own.
    pub fn faces(&self) -> Vec<usize> {
        let (mut faces, mut is_seen) = (Vec::new(), vec![false; self.darts.len()]);
        for start in 0..self.darts.len() {
            if !is_seen[start] {
                faces.push(start);
                self.face(start).for_each(|dart| is_seen[dart] = true);
            }
        }
        faces
    }

    /// The two ends of each edge.
    pub fn edges(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + Clone {
        (0..self.darts.len() / 2).map(|edge| (self.source(2 * edge), self.target(2 * edge)))
    }

    /// For each of the `roots` that has not been reached from an earlier one, its component, in linear time in all.
    /// That is a list of vertices in breadth-first order, each with its distance from the root.
    pub fn breadth_first(
        &self,
        roots: impl IntoIterator<Item = usize>,
    ) -> Vec<Vec<(usize, usize)>> {
        let mut is_seen = vec![false; self.vertex_count()];
        let mut is_new = |vertex: usize| !std::mem::replace(&mut is_seen[vertex], true);
        let search = |root| {
            let (mut order, mut done) = (is_new(root).then(|| vec![(root, 0)])?, 0);
            while let Some(&(vertex, distance)) = order.get(done) {
                let new = self.neighbours(vertex).filter(|&other| is_new(other));
                order.extend(new.map(|other| (other, distance + 1)));
                done += 1;
            }
            Some(order)
        };
        roots.into_iter().filter_map(search).collect()
    }

    /// Adds a vertex, and returns it.
    pub fn add_vertex(&mut self) -> usize {
        self.first.push(NONE);
        self.first.len() - 1
    }

    /// Adds an edge whose darts are detached, and returns the first of them.
    pub fn add_edge(&mut self) -> usize {
        self.darts.extend([DETACHED; 2]);
        self.darts.len() - 2
    }

    /// Adds an edge whose first dart, which it returns, is [attached after](Self::attach_after) `from`, and whose second
    /// is after `to`. If those have the same face on their left, a plane graph stays plane.
    pub fn add_edge_between(&mut self, from: usize, to: usize) -> usize {
        let dart = self.add_edge();
        self.attach_after(dart ^ 1, to);
        self.attach_after(dart, from);
        dart
    }

    /// Puts a detached dart last in the rotation of `vertex`.
    #[inline]
    pub fn attach(&mut self, dart: usize, vertex: usize) {
        if self.first[vertex] != NONE {
            let last = self.prev_around_vertex(self.first[vertex] as usize);
            return self.attach_after(dart, last);
        }
        assert!(self.darts[dart].next == NONE, "the dart is attached already");
        self.first[vertex] = dart as u32;
        self.darts[dart] = Dart { source: vertex as u32, next: dart as u32, previous: dart as u32 };
    }

    /// Makes a detached dart the next one anticlockwise after `previous`, and so puts it in the face on that one's left.
    #[inline]
    pub fn attach_after(&mut self, dart: usize, previous: usize) {
        assert!(self.darts[dart].next == NONE, "the dart is attached already");
        let Dart { source, next, .. } = self.darts[previous];
        self.darts[next as usize].previous = dart as u32;
        self.darts[previous].next = dart as u32;
        self.darts[dart] = Dart { source, next, previous: previous as u32 };
    }

    /// Takes a dart out of its rotation, which then starts with the dart after it.
    #[inline]
    pub fn detach(&mut self, dart: usize) {
        let Dart { source, next, previous } = self.darts[dart];
        self.darts[previous as usize].next = next;
        self.darts[next as usize].previous = previous;
        self.first[source as usize] = if next as usize == dart { NONE } else { next };
        self.darts[dart] = DETACHED;
    }

    /// Makes the edge of `dart`, which lies between two triangles, their other diagonal.
    pub fn swap_diagonal(&mut self, dart: usize) {
        for (dart, corner) in [dart, dart ^ 1].map(|it| (it, self.next_around_vertex(it) ^ 1)) {
            self.detach(dart);
            self.attach_after(dart, corner);
        }
    }
}

/// The cycle of the permutation `step` that begins at `start`, if there is one.
fn cycle(
    start: Option<usize>,
    step: impl Fn(usize) -> usize + Clone,
) -> impl Iterator<Item = usize> + Clone {
    std::iter::successors(start, move |&dart| Some(step(dart)).filter(|&next| Some(next) != start))
}
