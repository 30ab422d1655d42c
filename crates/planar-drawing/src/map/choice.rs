//! Finds a map for a list of edges.

use planarity_static::HalfEdgeGraph;
use rustc_hash::FxHashMap;

use super::PlaneMap;
use crate::NONE;
use crate::components::{Component, split};
use crate::error::{Error, MAX_EDGES, marks, validate};
use crate::layout::Part;
use crate::triangulation::roomiest_face;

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
        validate(vertex_count, edges)?;
        if edges.len() > MAX_EDGES {
            return Err(Error::TooLarge);
        }
        let is_outside = marks(vertex_count, outside)?;
        let components = split(vertex_count, edges);
        let mut parts: Vec<_> = components.iter().map(Part::embed).collect::<Result<_, _>>()?;
        for (part, component) in parts.iter_mut().zip(components) {
            let is_named: Vec<bool> = part.vertices.iter().map(|&v| is_outside[v]).collect();
            if part.vertices.len() > 2 && is_named.contains(&true) {
                match common_face(&part.graph, &is_named) {
                    Some(outer) => part.outer = outer,
                    None => *part = embed_round_a_hub(component, &is_named)?,
                }
            }
        }
        Ok(Self::of_parts(vertex_count, edges, &parts))
    }

    /// Like `simple_parts`, with a face outside that has all the vertices in `outside`.
    pub(crate) fn simple_parts_with_outside(&self, outside: &[usize]) -> Result<Vec<Part>, Error> {
        let (is_outside, mut parts) = (marks(self.vertex_count(), outside)?, self.simple_parts());
        for part in &mut parts {
            let is_named: Vec<bool> = part.vertices.iter().map(|&v| is_outside[v]).collect();
            if part.vertices.len() > 2 && is_named.contains(&true) {
                part.outer = common_face(&part.graph, &is_named).ok_or(Error::NoCommonFace)?;
            }
        }
        Ok(parts)
    }

    /// Puts the parallel edges and the loops back.
    fn of_parts(vertex_count: usize, edges: &[(usize, usize)], parts: &[Part]) -> Self {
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
        for (component, Part { vertices, graph, outer }) in parts.iter().enumerate() {
            let mut rooms = vec![0; graph.dart_count()];
            for start in graph.faces() {
                let length = graph.face(start).count();
                graph.face(start).for_each(|dart| rooms[dart] = length);
            }
            if *outer != NONE {
                graph.face(*outer).for_each(|dart| rooms[dart] = usize::MAX);
            }

            for (number, &u) in vertices.iter().enumerate() {
                map.components[u] = component;
                let loops = || bundle(u, u).flat_map(|edge| [2 * edge, 2 * edge + 1]);
                let roomiest = graph.rotation(number).max_by_key(|&dart| rooms[dart]);
                darts.clear();
                for dart in graph.rotation(number) {
                    let (v, start) = (vertices[graph.target(dart)], darts.len());
                    darts.extend(
                        bundle(u, v).map(|edge| 2 * edge + usize::from(edges[edge].0 != u)),
                    );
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

/// The face with just the named vertices, or else the roomiest with them all.
fn common_face(graph: &HalfEdgeGraph, is_named: &[bool]) -> Option<usize> {
    let named_count = is_named.iter().filter(|&&is_named| is_named).count();
    let mut last_face = vec![NONE; graph.vertex_count()];
    let mut faces = graph.faces();
    faces.retain(|&start| {
        let named = graph.face(start).map(|dart| graph.source(dart)).filter(|&v| is_named[v]);
        named.filter(|&v| std::mem::replace(&mut last_face[v], start) != start).count()
            == named_count
    });
    let has_no_other = |&start: &usize| graph.face(start).all(|dart| is_named[graph.source(dart)]);
    let exact = faces.iter().copied().filter(has_no_other).collect();
    roomiest_face(graph, exact).or_else(|| roomiest_face(graph, faces))
}

/// Embeds the component with one more vertex, joined to the named ones, and takes that out again.
fn embed_round_a_hub(mut component: Component, is_named: &[bool]) -> Result<Part, Error> {
    let (hub, edge_count) = (component.vertices.len(), component.edges.len());
    component.vertices.push(NONE);
    component.edges.extend((0..hub).filter(|&vertex| is_named[vertex]).map(|vertex| (vertex, hub)));
    let mut part = Part::embed(&component).map_err(|_| Error::NoCommonFace)?;
    part.outer = part.graph.previous_around_vertex(2 * edge_count);
    part.graph =
        HalfEdgeGraph::from_rotations(edge_count, (0..hub).map(|v| part.graph.rotation(v)));
    part.vertices.pop();
    Ok(part)
}
