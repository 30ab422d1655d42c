//! Finds a map for a list of edges.

use planarity_static::HalfEdgeGraph;
use rustc_hash::FxHashMap;

use super::PlaneMap;
use crate::components::Component;
use crate::embedding::embed_components;
use crate::error::{Error, validate_map};
use crate::outer_face::face_lengths;

impl PlaneMap {
    /// Embeds a planar graph as [`layout`](crate::layout()) does, up to mirror images, with a roomy face outside.
    /// Parallel edges lie next to each other, and loops enclose nothing. Takes expected O(n log n) time for n vertices
    /// and edges.
    ///
    /// # Errors
    ///
    /// As for [`layout`](crate::layout()).
    pub fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Result<Self, Error> {
        Self::with_outside(vertex_count, edges, &[])
    }

    /// Like [`new`](Self::new), with all the vertices in `outside` on the outer face.
    ///
    /// In each component, the outer face is the one of `new`'s faces that has just those vertices, or else the longest
    /// that has them all. If there is none, the component is embedded in another way.
    ///
    /// # Errors
    ///
    /// As for `new`; also [`Error::NoSuchVertex`], and [`Error::NoCommonFace`] if no embedding has such a face.
    ///
    /// # Examples
    ///
    /// ```
    /// use planar_drawing::{Error, PlaneMap};
    ///
    /// let cube: Vec<_> = (0..4).flat_map(|i| [(i, (i + 1) % 4), (i, i + 4), (i + 4, (i + 1) % 4 + 4)]).collect();
    /// let layout = PlaneMap::with_outside(8, &cube, &[0, 1, 4, 5])?.layout();
    /// assert_eq!(PlaneMap::with_outside(8, &cube, &[0, 6]).err(), Some(Error::NoCommonFace));
    /// # Ok::<(), Error>(())
    /// ```
    pub fn with_outside(
        vertex_count: usize,
        edges: &[(usize, usize)],
        outside: &[usize],
    ) -> Result<Self, Error> {
        validate_map(vertex_count, edges)?;
        let components = embed_components(vertex_count, edges, outside)?;
        Ok(Self::with_repeats(vertex_count, edges, &components))
    }

    /// Puts the parallel edges and the loops back. A loop goes into the longest face at its vertex, or the outer one.
    fn with_repeats(vertex_count: usize, edges: &[(usize, usize)], parts: &[Component]) -> Self {
        // The first edge between each pair of vertices, and the next after each edge.
        let (mut firsts, mut nexts) = (FxHashMap::default(), vec![None; edges.len()]);
        for (edge, &(u, v)) in edges.iter().enumerate().rev() {
            nexts[edge] = firsts.insert((u.min(v), u.max(v)), edge);
        }
        let bundle = |u: usize, v: usize| {
            std::iter::successors(firsts.get(&(u.min(v), u.max(v))).copied(), |&edge| nexts[edge])
        };

        let mut map = Self {
            graph: HalfEdgeGraph::new(vertex_count, edges.len()),
            components: vec![0; vertex_count],
            outer: vec![None; parts.len()],
            enclosing: Vec::new(),
        };
        let mut darts = Vec::new();
        for (component, Component { vertices, graph, outer }) in parts.iter().enumerate() {
            let lengths = face_lengths(graph);
            let merit = |&dart: &usize| (lengths[dart] == lengths[*outer], lengths[dart].0);
            for (number, &u) in vertices.iter().enumerate() {
                map.components[u] = component;
                let loops = || bundle(u, u).flat_map(|edge| [2 * edge, 2 * edge + 1]);
                let roomiest = graph.rotation(number).max_by_key(merit);
                darts.clear();
                for dart in graph.rotation(number) {
                    let (v, start) = (vertices[graph.target(dart)], darts.len());
                    let own_dart = |edge: usize| 2 * edge + usize::from(edges[edge].0 != u);
                    darts.extend(bundle(u, v).map(own_dart));
                    if u > v {
                        darts[start..].reverse();
                    }
                    if dart == *outer {
                        map.outer[component] = darts.last().copied();
                    }
                    if Some(dart) == roomiest {
                        darts.extend(loops());
                    }
                }
                if roomiest.is_none() {
                    darts.extend(loops());
                    map.outer[component] = darts.last().copied();
                }
                darts.iter().for_each(|&dart| map.graph.attach(dart, u));
            }
        }
        map
    }
}
