//! Whether two things in a rigid skeleton share a face, in constant time at worst.
//!
//! A planar graph can be oriented so that few edges leave any vertex, and then adjacency is a look
//! at two short lists. That is done for the graph of points and faces, and again for the pairs of
//! points that one face lists, after Kowalik and Kurowski, *Oracles for Bounded-Length Shortest
//! Paths in Planar Graphs*.

use crate::NONE;
use crate::groups::{Groups, both_ways};

/// Where a new edge enters or leaves a rigid skeleton.
#[derive(Clone, Copy)]
pub(super) enum Port {
    Point(u32),
    /// A virtual edge, by the faces on its two sides.
    Edge([u32; 2]),
}

/// Each list is padded with its owner.
#[derive(Clone, Debug)]
pub(super) struct Incidence {
    /// Of a point and a face that it is on, one lists the other. Faces are numbered after points.
    lists: Vec<[u32; 3]>,
    /// Of two points that one face lists, one lists the other.
    point_lists: Vec<[u32; 5]>,
}

impl Incidence {
    /// Each corner is a point and a face that it is on.
    pub(super) fn new(point_count: usize, face_count: usize, corners: &[[u32; 2]]) -> Self {
        // A simple planar graph has a vertex of degree at most 5, or at most 3 if it is bipartite.
        let lists = orient::<3>(point_count + face_count, corners);
        let pairs = lists[point_count..].iter().flat_map(|&[a, b, c]| [[a, b], [b, c], [c, a]]);
        let are_points = |pair: &[u32; 2]| pair.iter().all(|&end| (end as usize) < point_count);
        let point_lists = orient::<5>(point_count, &pairs.filter(are_points).collect::<Vec<_>>());
        Self { lists, point_lists }
    }

    #[inline]
    pub(super) fn share_face(&self, a: Port, b: Port) -> bool {
        match (a, b) {
            (Port::Edge(faces), Port::Edge(others)) => overlap(faces, others),
            (Port::Point(point), Port::Edge(faces)) | (Port::Edge(faces), Port::Point(point)) => {
                overlap(self.list(point), faces) | self.any_lists(faces, point)
            }
            (Port::Point(a), Port::Point(b)) => {
                overlap(self.list(a), self.list(b))
                    | self.any_lists(self.list(a), b)
                    | self.any_lists(self.list(b), a)
                    | overlap(self.point_lists[a as usize], [b])
                    | overlap(self.point_lists[b as usize], [a])
            }
        }
    }

    fn list(&self, owner: u32) -> [u32; 3] {
        planarity_steps::count();
        self.lists[owner as usize]
    }

    fn any_lists<const N: usize>(&self, faces: [u32; N], point: u32) -> bool {
        faces.into_iter().fold(false, |any, face| any | overlap(self.list(face), [point]))
    }
}

/// Without branches, since which comparison succeeds cannot be predicted.
fn overlap<const A: usize, const B: usize>(a: [u32; A], b: [u32; B]) -> bool {
    a.into_iter().fold(false, |any, x| b.into_iter().fold(any, |any, y| any | (x == y)))
}

/// Lists each edge at one of its ends, by removing vertices that have at most `K` neighbours
/// left. Every subgraph must have such a vertex. Parallel edges count once.
fn orient<const K: usize>(vertex_count: usize, edges: &[[u32; 2]]) -> Vec<[u32; K]> {
    let adjacency = Groups::new(vertex_count, both_ways(edges).map(|(v, (w, _))| (v, w)));
    let vertices = 0..vertex_count as u32;
    let mut last_seen_from = vec![NONE; vertex_count];
    let count_neighbours = |v: u32| {
        let is_new = |&&w: &&u32| std::mem::replace(&mut last_seen_from[w as usize], v) != v;
        adjacency.get(v).iter().filter(is_new).count() as u32
    };
    let mut degrees: Vec<_> = vertices.clone().map(count_neighbours).collect();
    let mut lists: Vec<_> = vertices.clone().map(|v| [v; K]).collect();
    let mut removed: Vec<_> = vertices.filter(|&v| degrees[v as usize] <= K as u32).collect();
    for position in 0..vertex_count {
        let vertex = removed[position];
        degrees[vertex as usize] = NONE;
        let list = &mut lists[vertex as usize];
        let mut len = 0;
        for &neighbour in adjacency.get(vertex) {
            let degree = &mut degrees[neighbour as usize];
            if *degree != NONE && !list.contains(&neighbour) {
                list[len] = neighbour;
                len += 1;
                *degree -= 1;
                if *degree == K as u32 {
                    removed.push(neighbour);
                }
            }
        }
    }
    lists
}
