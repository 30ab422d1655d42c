//! Adds the frame and the dummy edges, which turn a connected plane graph into a simple triangulation.

use std::collections::VecDeque;

use planarity_static::HalfEdgeGraph;
use rustc_hash::FxHashSet;

use crate::NONE;
use crate::sorting::sort_by_number;

/// The pairs of vertices that are joined.
#[derive(Default)]
pub(crate) struct EdgeSet(FxHashSet<(u32, u32)>);

impl EdgeSet {
    pub(crate) fn new(edges: impl Iterator<Item = (usize, usize)>) -> Self {
        Self(edges.map(|(u, v)| Self::key(u, v)).collect())
    }

    fn key(u: usize, v: usize) -> (u32, u32) {
        (u.min(v) as u32, u.max(v) as u32)
    }

    pub(crate) fn contains(&self, u: usize, v: usize) -> bool {
        self.0.contains(&Self::key(u, v))
    }

    /// Returns whether the pair is new.
    pub(crate) fn insert(&mut self, u: usize, v: usize) -> bool {
        self.0.insert(Self::key(u, v))
    }

    pub(crate) fn remove(&mut self, u: usize, v: usize) {
        self.0.remove(&Self::key(u, v));
    }
}

/// Cuts the faces of a connected graph of three or more vertices into triangles. The face on the left of `outer` gets
/// the frame first, which is then the last three vertices, clockwise.
pub(crate) fn triangulate(graph: &mut HalfEdgeGraph, outer: Option<usize>) {
    let (faces, outer) = (graph.faces(), outer.and_then(|dart| graph.face(dart).min()));
    let mut edges = EdgeSet::new(graph.edges());
    // How often the present face passes each vertex.
    let mut visits = vec![0_u32; graph.vertex_count()];
    let mut face = VecDeque::new();
    for start in faces {
        face.clear();
        face.extend(graph.face(start));
        if Some(start) == outer {
            shorten_outer_face(graph, &mut face, &mut edges);
        }
        let mut distinct = 0;
        for &dart in &face {
            distinct += usize::from(visits[graph.source(dart)] == 0);
            visits[graph.source(dart)] += 1;
        }
        // A vertex that is passed twice separates its two neighbours in the face, so they are not yet joined.
        cut_corners(graph, &mut face, distinct, |from, corner, to| {
            let repeated = visits[corner] > 1 && edges.insert(from, to);
            visits[corner] -= u32::from(repeated);
            repeated
        });
        face.iter().for_each(|&dart| visits[graph.source(dart)] = 0);
        if Some(start) == outer {
            add_frame(graph, face.make_contiguous());
        } else {
            // Of two corners in a row one can be cut, or else two edges would cross outside the face.
            cut_corners(graph, &mut face, 3, |from, _, to| edges.insert(from, to));
        }
    }
}

/// Shortens a ragged outer face, such as a tree's, to about the rim of a disc that holds the graph. Corners are cut
/// from the graph's centre outwards, so that the dummy edges lie in rings and the branches point away.
fn shorten_outer_face(graph: &mut HalfEdgeGraph, face: &mut VecDeque<usize>, edges: &mut EdgeSet) {
    let depths = depths_from_centre(graph);
    let radius = depths.iter().copied().max().unwrap_or(0);
    let rim = 6 * radius.max(graph.vertex_count().isqrt());
    // The face as a ring of its places, in which a cut corner's chord takes the place of the arriving dart.
    let mut length = face.len();
    let mut before: Vec<usize> = (0..length).map(|place| (place + length - 1) % length).collect();
    let mut after: Vec<usize> = (0..length).map(|place| (place + 1) % length).collect();
    // Among equals every other corner goes first, and so on, which keeps the degrees low.
    let mut corners: Vec<usize> = (0..length).collect();
    let depth = |place: usize| depths[graph.source(face[place])];
    sort_by_number(&mut corners, |&place| depth(place) as f64);
    let mut order: Vec<_> = (1_usize..).zip(corners).collect();
    sort_by_number(&mut order, |&(rank, place)| {
        64.0 * depth(place) as f64 + f64::from(rank.trailing_zeros())
    });
    for (_, place) in order {
        let (previous, next) = (before[place], after[place]);
        let (from, to) = (graph.source(face[previous]), graph.source(face[next]));
        if length > rim && from != to && edges.insert(from, to) {
            face[previous] = graph.add_edge_between(face[previous], face[next]);
            face[place] = NONE;
            (after[previous], before[next], length) = (next, previous, length - 1);
        }
    }
    face.retain(|&dart| dart != NONE);
}

/// The distance of each vertex from the middle of a long shortest path.
fn depths_from_centre(graph: &HalfEdgeGraph) -> Vec<usize> {
    let search = |start: usize| {
        let (order, mut depths) =
            (graph.breadth_first([start]).concat(), vec![0; graph.vertex_count()]);
        order.iter().for_each(|&(vertex, depth)| depths[vertex] = depth);
        (depths, order[order.len() - 1].0)
    };
    let (from_one_end, other_end) = search(search(0).1);
    let from_other_end = search(other_end).0;
    let centre = (0..graph.vertex_count())
        .min_by_key(|&vertex| from_one_end[vertex].max(from_other_end[vertex]));
    search(centre.unwrap_or(0)).0
}

/// Goes round and round the face, cutting off every other corner that `accept` agrees to, until `length` darts
/// are left. That keeps the new edges short and the degrees low.
fn cut_corners(
    graph: &mut HalfEdgeGraph,
    face: &mut VecDeque<usize>,
    length: usize,
    mut accept: impl FnMut(usize, usize, usize) -> bool,
) {
    while face.len() > length {
        let (arriving, leaving) = (face[0], face[1]);
        if accept(graph.source(arriving), graph.source(leaving), graph.target(leaving)) {
            let chord = graph.add_edge_between(arriving, face[2]);
            face.pop_front();
            face[0] = chord;
        }
        face.rotate_left(1);
    }
}

/// Joins each third of the outer cycle to one corner of the frame.
fn add_frame(graph: &mut HalfEdgeGraph, cycle: &[usize]) {
    let corners = [(); 3].map(|()| graph.add_vertex());
    let sides = [(); 3].map(|()| graph.add_edge());
    for third in 0..3 {
        let arc = &cycle[third * cycle.len() / 3..(third + 1) * cycle.len() / 3];
        let last_corner = graph.prev_around_vertex(arc[arc.len() - 1] ^ 1);
        for &dart in arc.iter().chain([&last_corner]) {
            let spoke = graph.add_edge();
            graph.attach_after(spoke, dart);
            graph.attach(spoke ^ 1, corners[third]);
        }
        graph.attach(sides[third], corners[third]);
        graph.attach(sides[(third + 2) % 3] ^ 1, corners[third]);
    }
}
