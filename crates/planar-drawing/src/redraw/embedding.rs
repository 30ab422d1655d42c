//! Finds the embedding of a graph that agrees best with a drawing in which some edges cross.
//!
//! The triangulation of the drawing goes into a dynamic planar graph, where its dummy edges hold every part in place.
//! They are removed near the crossing edges, further and further out, until those go in. Then as many as fit are put
//! back, the furthest first. So what has flipped in the end is small, and near the crossing edges.

use std::cmp::Reverse;
use std::collections::VecDeque;

use flip_finder::{Dart, EdgeId, Embedding, PlanarGraph, VertexId};
use planarity_static::HalfEdgeGraph;
use slotmap::SecondaryMap;

use crate::NONE;
use crate::components::subgraph;
use crate::error::Error;
use crate::mesh::Mesh;

struct Dynamic {
    graph: PlanarGraph,
    vertices: Vec<VertexId>,
    /// The number that each edge has in the mesh, or `NONE` for one that joins an outside vertex to the frame.
    numbers: SecondaryMap<EdgeId, usize>,
}

/// An embedding of `edges`, of which `mesh` lacks the `missing` ones. The vertices in `outside` can share a face.
pub(super) fn nearest(
    mesh: &Mesh,
    edges: &[(usize, usize)],
    missing: &[usize],
    outside: &[usize],
    is_fixed: &[bool],
) -> Result<HalfEdgeGraph, Error> {
    let (old, frame) = (&mesh.graph, mesh.vertex_count());
    let mut dynamic = Dynamic::load(mesh, missing)?;
    let mut wanted: Vec<_> = missing.iter().map(|&edge| (edges[edge], edge)).collect();
    wanted.extend(outside.iter().map(|&vertex| ((vertex, frame), NONE)));

    let distances = distances(mesh, wanted.iter().flat_map(|&((u, v), _)| [u, v]));
    let ends = |edge: usize| (old.source(2 * edge), old.target(2 * edge));
    let rank = |edge: usize| match ends(edge) {
        (u, v) if is_fixed.get(u) == Some(&true) && is_fixed.get(v) == Some(&true) => (NONE, NONE),
        (u, v) => (distances[u].min(distances[v]), distances[u].max(distances[v])),
    };
    let mut dummies: Vec<_> = (dynamic.numbers.iter())
        .filter(|&(_, &edge)| !mesh.is_fixed(2 * edge))
        .map(|(handle, &edge)| (rank(edge), edge, handle))
        .collect();

    let (mut removed, mut radius) = (Vec::new(), 1);
    while !wanted.is_empty() {
        if dummies.is_empty() {
            let is_planar = planarity_static::is_planar(frame, edges) == Ok(true);
            return Err(if is_planar { Error::NoCommonFace } else { Error::NotPlanar });
        }
        let last = if radius > frame { NONE } else { radius };
        for (rank, edge, handle) in dummies.extract_if(.., |(rank, ..)| rank.0 <= last) {
            dynamic.graph.remove_edge(handle).expect("the edge is there");
            removed.push((Reverse(rank), edge));
        }
        wanted.retain(|&(ends, edge)| !dynamic.try_add(ends, edge));
        radius *= 2;
    }
    removed.sort_unstable();
    removed.into_iter().for_each(|(_, edge)| _ = dynamic.try_add(ends(edge), edge));
    Ok(dynamic.real_part(mesh))
}

/// The fewest edges from any of the `starts` to each vertex, on paths that do not pass through the frame.
fn distances(mesh: &Mesh, starts: impl Iterator<Item = usize>) -> Vec<usize> {
    let mut distances = vec![mesh.points.len(); mesh.points.len()];
    let mut queue: VecDeque<_> = starts.filter(|&start| !mesh.is_frame(start)).collect();
    queue.iter().for_each(|&start| distances[start] = 0);
    while let Some(vertex) = queue.pop_front() {
        for neighbour in mesh.graph.neighbours(vertex).filter(|&other| !mesh.is_frame(other)) {
            if distances[neighbour] > distances[vertex] + 1 {
                distances[neighbour] = distances[vertex] + 1;
                queue.push_back(neighbour);
            }
        }
    }
    distances
}

impl Dynamic {
    fn load(mesh: &Mesh, missing: &[usize]) -> Result<Self, Error> {
        let mut is_present = vec![true; mesh.graph.dart_count() / 2];
        missing.iter().for_each(|&edge| is_present[edge] = false);
        let present = (0..is_present.len()).filter(|&edge| is_present[edge]);
        let (old, _) = subgraph(&mesh.graph, &is_present);
        let rotations = (0..old.vertex_count()).map(|vertex| old.rotation(vertex));
        let embedding = Embedding::from_rotations(&Vec::from_iter(old.edges()), rotations);
        let graph = PlanarGraph::from(embedding.map_err(|_| Error::TooLarge)?);
        let (vertices, numbers) =
            (graph.vertices().collect(), graph.edges().zip(present).collect());
        Ok(Self { graph, vertices, numbers })
    }

    fn try_add(&mut self, (u, v): (usize, usize), number: usize) -> bool {
        let added = self.graph.add_edge(self.vertices[u], self.vertices[v]);
        added.map(|handle| self.numbers.insert(handle, number)).is_ok()
    }

    /// The embedding of the graph's own edges, in the mirror image that agrees more with the mesh.
    fn real_part(&self, mesh: &Mesh) -> HalfEdgeGraph {
        let (mut rings, mut agreement) = (Vec::new(), 0);
        for &vertex in &self.vertices[..mesh.vertex_count()] {
            let darts = self.graph.darts_around_vertex(vertex).expect("no vertex is removed");
            let number = |dart: Dart| match self.numbers[dart.edge()] {
                NONE => None,
                edge => Some(2 * edge + usize::from(dart.is_reversed())),
            };
            let ring = Vec::from_iter(darts.filter_map(number));
            for pair in ring.windows(2) {
                agreement += isize::from(mesh.graph.next_around_vertex(pair[0]) == pair[1]);
                agreement -= isize::from(mesh.graph.prev_around_vertex(pair[0]) == pair[1]);
            }
            rings.push(ring);
        }
        if agreement < 0 {
            rings.iter_mut().for_each(|ring| ring.reverse());
        }
        HalfEdgeGraph::from_rotations(mesh.real_darts / 2, rings)
    }
}
