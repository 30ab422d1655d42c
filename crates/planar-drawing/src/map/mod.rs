//! A planar graph with its embedding and outer face settled: its faces, its dual and its drawing.

mod choice;
mod faces;
mod maximal;

mod positions;

pub use faces::Faces;
pub use maximal::Triangulation;
pub use positions::PositionError;

use planarity_static::HalfEdgeGraph;

use crate::components::{Component, component_numbers, split, subgraph};
use crate::drawer::Drawer;
use crate::error::{Error, MAX_EDGES, MAX_VERTICES};
use crate::layout::Layout;
use crate::orbit;
use crate::outer_face::roomiest_face;
use crate::triangulation::EdgeSet;

/// A multigraph embedded in the plane: the anticlockwise order of the darts round each vertex, and which face of
/// each component is outside. The components lie side by side, unless the map was made from positions.
///
/// Edge `k` has dart `2 * k`, which leaves its first end, and dart `2 * k + 1`, which leaves its second. So
/// `dart / 2` is a dart's edge and `dart ^ 1` its reverse.
#[derive(Clone, Debug)]
pub struct PlaneMap {
    pub(crate) graph: HalfEdgeGraph,
    /// The component of each vertex. They are numbered in the order of their lowest vertices.
    components: Vec<usize>,
    /// For each component, a dart with the outer face on its left, unless it is an isolated vertex.
    pub(crate) outer: Vec<Option<usize>>,
    /// Empty if the components lie side by side. Otherwise for each, a dart of the inner face that it lies in, if any.
    enclosing: Vec<Option<usize>>,
}

impl PlaneMap {
    /// The map with these darts anticlockwise round each vertex in turn, in linear time. The longest face of each
    /// component is outside.
    ///
    /// # Errors
    ///
    /// [`Error::MisplacedDart`] unless both darts of each edge from 0 up appear just once, [`Error::NotPlane`] if
    /// edges would have to cross to keep these orders, and [`Error::TooLarge`].
    ///
    /// # Examples
    ///
    /// ```
    /// use planar_drawing::PlaneMap;
    ///
    /// // A triangle of the edges 0-1, 1-2 and 2-0, with the edge 0-3 in the face on the left of dart 0.
    /// let map = PlaneMap::from_rotations([vec![0, 6, 5], vec![1, 2], vec![3, 4], vec![7]])?;
    /// let with_3_inside = map.with_outer_darts(&[1])?.layout();
    /// assert_eq!(with_3_inside.vertex_count(), 4);
    /// # Ok::<(), planar_drawing::Error>(())
    /// ```
    pub fn from_rotations(
        rotations: impl IntoIterator<Item: IntoIterator<Item = usize>>,
    ) -> Result<Self, Error> {
        let (mut darts, mut vertex_count) = (Vec::new(), 0);
        for rotation in rotations {
            darts.extend(rotation.into_iter().map(|dart| (dart, vertex_count)));
            vertex_count += 1;
            if vertex_count > MAX_VERTICES || darts.len() > 2 * MAX_EDGES {
                return Err(Error::TooLarge);
            }
        }
        let mut graph = HalfEdgeGraph::new(vertex_count, darts.len() / 2);
        let mut is_placed = vec![false; graph.dart_count()];
        for (dart, vertex) in darts {
            if is_placed.get(dart) != Some(&false) {
                return Err(Error::MisplacedDart { dart });
            }
            is_placed[dart] = true;
            graph.attach(dart, vertex);
        }

        let (components, component_count) = component_numbers(&graph);
        let mut faces = vec![Vec::new(); component_count];
        for start in graph.faces() {
            faces[components[graph.source(start)]].push(start);
        }
        // Euler's formula. A component that breaks it has too few faces, so the sum tells.
        let face_count: usize = faces.iter().map(|faces| faces.len().max(1)).sum();
        if vertex_count + face_count != graph.dart_count() / 2 + 2 * component_count {
            return Err(Error::NotPlane);
        }
        let outer = faces.into_iter().map(|faces| roomiest_face(&graph, faces)).collect();
        Ok(Self { graph, components, outer, enclosing: Vec::new() })
    }

    /// Puts the face on the left of each of `darts` outside its component, in linear time. Other components stay as
    /// they are, and of several darts in one component the last counts. All components then lie side by side.
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchDart`].
    pub fn with_outer_darts(mut self, darts: &[usize]) -> Result<Self, Error> {
        for &dart in darts {
            if dart >= self.graph.dart_count() {
                return Err(Error::NoSuchDart { dart });
            }
            self.outer[self.components[self.graph.source(dart)]] = Some(dart);
            self.enclosing.clear();
        }
        Ok(self)
    }

    /// The number of vertices, in constant time.
    pub fn vertex_count(&self) -> usize {
        self.graph.vertex_count()
    }

    /// The number of edges, in constant time.
    pub fn edge_count(&self) -> usize {
        self.graph.dart_count() / 2
    }

    /// The vertex that `dart` leaves, or `None` if there is no such dart. Constant time.
    pub fn source(&self, dart: usize) -> Option<usize> {
        (dart < self.graph.dart_count()).then(|| self.graph.source(dart))
    }

    /// The darts anticlockwise round each vertex in turn, in constant time each.
    pub fn rotations(&self) -> impl ExactSizeIterator<Item = impl Iterator<Item = usize>> {
        (0..self.vertex_count()).map(|vertex| self.graph.rotation(vertex))
    }

    /// Like [`layout`](crate::layout()), but the outer faces are this map's, and the edges leave each vertex in this
    /// map's order, anticlockwise on a page whose y grows downwards. As a layout has no place for loops, and one line
    /// for parallel edges, it follows one edge of each such bundle.
    pub fn layout(&self) -> Layout {
        Drawer::new().layout_map(self).expect("no vertex is wanted outside")
    }

    /// The graph without its loops, and with one edge of each bundle: one on the outer face, if there is one. With it
    /// comes an outer dart for each component that still has an edge.
    pub(crate) fn simple(&self) -> (HalfEdgeGraph, Vec<Option<usize>>) {
        let (graph, mut pairs) = (&self.graph, EdgeSet::default());
        let mut is_kept = vec![false; self.edge_count()];
        let outer_darts = self.outer.iter().flatten().flat_map(|&dart| graph.face(dart));
        for dart in outer_darts.chain(0..graph.dart_count()) {
            let (u, v) = (graph.source(dart), graph.target(dart));
            is_kept[dart / 2] |= u != v && pairs.insert(u, v);
        }
        let (simple, numbers) = subgraph(graph, &is_kept);
        let clockwise = |dart| orbit(dart, |dart| graph.prev_around_vertex(dart));
        let outer = self.outer.iter().map(|&dart| clockwise(dart?).find_map(|dart| numbers[dart]));
        (simple, outer.collect())
    }

    /// The components of the [`simple`](Self::simple) graph.
    pub(crate) fn split(&self) -> Vec<Component> {
        let (graph, outer) = self.simple();
        split(&graph, &outer)
    }
}
