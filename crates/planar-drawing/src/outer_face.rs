//! Chooses the face that goes outside. A face is given by a dart that has it on its left.

use planarity_static::HalfEdgeGraph;
use rustc_hash::FxHashMap;

use crate::NONE;
use crate::components::Component;

/// The longest face and, among those, the one whose vertices have the most edges, as hubs need room.
pub(crate) fn roomiest_face(graph: &HalfEdgeGraph, faces: Vec<usize>) -> Option<usize> {
    let length = |&start: &usize| graph.face(start).count();
    let (longest, mut degrees) = (faces.iter().map(length).max()?, FxHashMap::default());
    let mut degree =
        |vertex| *degrees.entry(vertex).or_insert_with(|| graph.rotation(vertex).count());
    let faces = faces.into_iter().filter(|start| length(start) == longest);
    faces.max_by_key(|&start| {
        graph.face(start).map(|dart| degree(graph.source(dart))).sum::<usize>()
    })
}

/// For each dart, the length and the lowest dart of its face.
pub(crate) fn face_lengths(graph: &HalfEdgeGraph) -> Vec<(usize, usize)> {
    let mut lengths = vec![(0, 0); graph.dart_count()];
    for start in graph.faces() {
        let length = graph.face(start).count();
        graph.face(start).for_each(|dart| lengths[dart] = (length, start));
    }
    lengths
}

impl Component {
    /// Puts outside the face that has just the marked vertices, or else the roomiest with them all. It returns false if
    /// there is none. The marks are for the caller's numbers.
    pub(crate) fn try_put_outside(&mut self, is_outside: &[bool]) -> bool {
        let Self { vertices, graph, outer } = self;
        let count = vertices.iter().filter(|&&vertex| is_outside[vertex]).count();
        if count == 0 || vertices.len() <= 2 {
            return true;
        }
        let corners = |start| graph.face(start).map(|dart| graph.source(dart));
        let is_marked = |corner: usize| is_outside[vertices[corner]];
        let (mut faces, mut last_face) = (graph.faces(), vec![NONE; vertices.len()]);
        faces.retain(|&start| {
            let is_new =
                |&corner: &usize| std::mem::replace(&mut last_face[corner], start) != start;
            corners(start).filter(|&corner| is_marked(corner)).filter(is_new).count() == count
        });
        let exact = faces.iter().copied().filter(|&start| corners(start).all(is_marked)).collect();
        let best = roomiest_face(graph, exact).or_else(|| roomiest_face(graph, faces));
        best.map(|dart| *outer = dart).is_some()
    }
}
