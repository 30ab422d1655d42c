//! The fewest edges that a new edge must cross, over all embeddings.
//!
//! A new edge from u to v goes from face to face. Crossing an edge costs one. It passes for free
//! between two faces if a closed curve through just those two separates u from v, since a flip along
//! that curve joins them. To tell such a curve, take any path from u to v. Round each vertex, call the
//! corners on one side of the path *odd*. A curve separates u from v exactly if it passes an odd number
//! of odd corners. So every such curve passes a vertex of the path.
//!
//! The curves are the 4-cycles of the *radial graph*, which joins each face to its vertices. They are
//! listed as in Chiba and Nishizeki, *Arboricity and Subgraph Listing Algorithms*: each from its node
//! with the most corners, so that no hub is gone round again for each of its faces.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;
use std::iter::successors;
use std::ops::Range;

use rustc_hash::{FxHashMap, FxHashSet};
use tree_cotree_embedding::rings::{Cursor, Rings};

use crate::{EdgeId, Error, PlanarGraph, VertexId};

impl PlanarGraph {
    /// The fewest edges that a new edge would have to cross, over all embeddings, in order from `u`
    /// to `v`. Removing them lets it in. There are none if it fits already. Nothing is changed.
    ///
    /// It is **not polylogarithmic**. It searches outwards from `u` and `v` until they meet, and takes
    /// expected O(log n) time at most for each edge that it comes near: O(n log n) at worst.
    ///
    /// ```
    /// # let mut graph = flip_finder::PlanarGraph::new();
    /// # let v: Vec<_> = (0..6).map(|_| graph.add_vertex()).collect::<Result<_, _>>()?;
    /// # for (a, b) in [(0, 3), (0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)] {
    /// #     graph.add_edge(v[a], v[b])?;
    /// # }
    /// // The graph is K3,3 without the edge from v[2] to v[5].
    /// let in_the_way = graph.edges_in_the_way(v[2], v[5])?;
    /// assert_eq!(in_the_way.len(), 1);
    /// graph.remove_edge(in_the_way[0])?;
    /// graph.add_edge(v[2], v[5])?;
    /// # Ok::<(), flip_finder::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::UnknownVertex`] if either vertex is not in the graph.
    pub fn edges_in_the_way(&self, u: VertexId, v: VertexId) -> Result<Vec<EdgeId>, Error> {
        if !self.connected(u, v)? || u == v {
            return Ok(Vec::new());
        }
        let (rings, embedding) = (self.embedding().rings(), self.embedding());
        let ends = [embedding.cursor(u)?, embedding.cursor(v)?];
        let (odd_corners, nodes, corners, neighbours, faces, vertices) = Default::default();
        let mut radial =
            Radial { rings, ends, odd_corners, nodes, corners, neighbours, faces, vertices };
        radial.join_faces_along(&short_path(rings, ends));
        Ok(radial.cheapest_way())
    }
}

/// The darts that leave the source of a dart, from it on.
fn around<'a>(rings: Rings<'a>, first: Cursor<'a>) -> impl Iterator<Item = Cursor<'a>> {
    successors(Some(first), move |&dart| {
        Some(rings.next_around_vertex(dart)).filter(|&next| next != first)
    })
}

/// A breadth-first search from the sources of both `ends`. Each dart points away from the middle of the
/// path, and the edge in the middle has both its darts. So one leaves each inner vertex.
fn short_path<'a>(rings: Rings<'a>, ends: [Cursor<'a>; 2]) -> Vec<Cursor<'a>> {
    // For each vertex, the end that it was reached from, and the dart that leads back.
    let mut reached =
        FxHashMap::from_iter([0, 1].map(|end| (rings.source_index(ends[end]), (end, None))));
    let mut queue = VecDeque::from([(0, ends[0]), (1, ends[1])]);
    loop {
        let (end, first) = queue.pop_front().expect("the ends are connected");
        for dart in around(rings, first) {
            match reached.entry(rings.source_index(dart.rev())) {
                Entry::Vacant(entry) => {
                    entry.insert((end, Some(dart.rev())));
                    queue.push_back((end, dart.rev()));
                }
                Entry::Occupied(entry) if entry.get().0 != end => {
                    let back = |dart: &Cursor<'a>| reached[&rings.source_index(dart.rev())].1;
                    let halves = [dart, dart.rev()].map(|first| successors(Some(first), back));
                    return halves.into_iter().flatten().collect();
                }
                Entry::Occupied(_) => {}
            }
        }
    }
}

/// Whether something is reached by an even corner or path, and by an odd one.
type Parities = [bool; 2];

/// A face or a vertex.
#[derive(Default)]
struct Node<'a> {
    is_face: bool,
    /// Its part of `Radial::corners`, and once that has been asked for, of `Radial::neighbours`.
    corners: Range<usize>,
    neighbours: Option<Range<usize>>,
    /// For a face, others that a new edge can pass to for free.
    joined: Vec<usize>,
    /// How the search has reached a face.
    entrance: Option<Entrance<'a>>,
}

#[derive(Clone, Copy)]
enum Entrance<'a> {
    Start,
    /// From another face, across the edge of a dart or else for free.
    From(usize, Option<Cursor<'a>>),
}

/// As much of the radial graph as the search has come near. It leaves out the ends of the new edge.
struct Radial<'a> {
    rings: Rings<'a>,
    /// A dart that leaves each end.
    ends: [Cursor<'a>; 2],
    odd_corners: FxHashSet<Cursor<'a>>,
    nodes: Vec<Node<'a>>,
    corners: Vec<Cursor<'a>>,
    /// The nodes that share a corner with a node, each once.
    neighbours: Vec<(usize, Parities)>,
    /// The node of each corner's face, and that of each vertex by its index.
    faces: FxHashMap<Cursor<'a>, usize>,
    vertices: FxHashMap<usize, usize>,
}

impl<'a> Radial<'a> {
    /// Finds all separating curves. The largest node of one is a face at the path, or on such a face.
    fn join_faces_along(&mut self, path: &[Cursor<'a>]) {
        let on_path: FxHashSet<_> = path.iter().flat_map(|&dart| [dart, dart.rev()]).collect();
        let mut inner = Vec::from_iter(path.iter().filter(|&&dart| !self.is_at_end(dart)));
        inner.sort_by_key(|&&dart| self.rings.source_index(dart));
        inner.dedup_by_key(|&mut &dart| self.rings.source_index(dart));
        let mut tops = Vec::new();
        for &first in inner {
            let mut is_odd = false;
            for corner in around(self.rings, first) {
                is_odd ^= on_path.contains(&corner);
                self.odd_corners.extend(is_odd.then_some(corner));
                tops.push(self.face(corner));
            }
        }
        tops.sort_unstable();
        tops.dedup();
        for index in 0..tops.len() {
            tops.extend(self.neighbours(tops[index]).map(|at| self.neighbours[at].0));
        }
        tops.sort_unstable();
        tops.dedup();
        let mut paths = Vec::new();
        tops.into_iter().for_each(|top| self.join_faces_below(top, &mut paths));
    }

    /// Joins the faces of each separating curve that goes from `top` through two smaller nodes.
    fn join_faces_below(&mut self, top: usize, paths: &mut Vec<(usize, usize, Parities)>) {
        paths.clear();
        for at in self.neighbours(top) {
            let (middle, first) = self.neighbours[at];
            if (self.nodes[middle].corners.len(), middle) < (self.nodes[top].corners.len(), top) {
                for at in self.neighbours(middle) {
                    planarity_steps::count();
                    let (far, second) = self.neighbours[at];
                    let is =
                        |sum: usize| (0..2).any(|parity| first[parity] && second[parity ^ sum]);
                    paths.push((far, middle, [is(0), is(1)]));
                }
            }
        }
        paths.sort_unstable_by_key(|path| (path.0, path.1));
        for paths in paths.chunk_by(|a, b| a.0 == b.0) {
            if (0..2).all(|parity| paths.iter().any(|path| path.2[parity])) {
                let (far, first_middle, _) = paths[0];
                if self.nodes[top].is_face {
                    self.join(top, far);
                } else {
                    paths.iter().for_each(|&(_, middle, _)| self.join(first_middle, middle));
                }
            }
        }
    }

    fn join(&mut self, a: usize, b: usize) {
        self.nodes[a].joined.push(b);
        self.nodes[b].joined.push(a);
    }

    /// A breadth-first search over the faces, in which free steps go to the front of the queue.
    fn cheapest_way(mut self) -> Vec<EdgeId> {
        let (rings, [start, end]) = (self.rings, self.ends);
        let mut queue =
            VecDeque::from_iter(around(rings, start).map(|corner| (corner, Entrance::Start)));
        loop {
            let (corner, entrance) = queue.pop_front().expect("the ends are connected");
            let mut face = self.face(corner);
            if self.nodes[face].entrance.is_some() {
                continue;
            }
            self.nodes[face].entrance = Some(entrance);
            let corners = &self.corners[self.nodes[face].corners.clone()];
            if corners.iter().any(|&corner| rings.source_index(corner) == rings.source_index(end)) {
                let mut way = VecDeque::new();
                while let Some(Entrance::From(before, crossed)) = self.nodes[face].entrance {
                    crossed.inspect(|&dart| way.push_front(rings.dart(dart).edge()));
                    face = before;
                }
                return way.into();
            }
            for &other in &self.nodes[face].joined {
                queue.push_front((
                    self.corners[self.nodes[other].corners.start],
                    Entrance::From(face, None),
                ));
            }
            queue
                .extend(corners.iter().map(|&dart| (dart.rev(), Entrance::From(face, Some(dart)))));
        }
    }

    fn is_at_end(&self, corner: Cursor<'a>) -> bool {
        self.ends.iter().any(|&end| self.rings.source_index(end) == self.rings.source_index(corner))
    }

    fn neighbours(&mut self, node: usize) -> Range<usize> {
        if let Some(known) = &self.nodes[node].neighbours {
            return known.clone();
        }
        let mut found = Vec::with_capacity(self.nodes[node].corners.len());
        for at in self.nodes[node].corners.clone() {
            let corner = self.corners[at];
            let other = match self.nodes[node].is_face {
                true if self.is_at_end(corner) => continue,
                true => self.vertex(corner),
                false => self.face(corner),
            };
            let is_odd = self.odd_corners.contains(&corner);
            found.push((other, [!is_odd, is_odd]));
        }
        found.sort_unstable_by_key(|&(other, _)| other);
        let start = self.neighbours.len();
        self.neighbours.extend(found.chunk_by(|a, b| a.0 == b.0).map(|corners| {
            (corners[0].0, [0, 1].map(|parity| corners.iter().any(|corner| corner.1[parity])))
        }));
        self.nodes[node].neighbours.insert(start..self.neighbours.len()).clone()
    }

    fn face(&mut self, first: Cursor<'a>) -> usize {
        self.faces.get(&first).copied().unwrap_or_else(|| {
            let rings = self.rings;
            let next = |&dart: &Cursor<'a>| {
                Some(rings.next_around_face(dart)).filter(|&next| next != first)
            };
            let face = self.add(true, successors(Some(first), next));
            self.faces.extend(
                self.corners[self.nodes[face].corners.clone()].iter().map(|&corner| (corner, face)),
            );
            face
        })
    }

    fn vertex(&mut self, first: Cursor<'a>) -> usize {
        let new = self.nodes.len();
        match *self.vertices.entry(self.rings.source_index(first)).or_insert(new) {
            node if node == new => self.add(false, around(self.rings, first)),
            node => node,
        }
    }

    fn add(&mut self, is_face: bool, corners: impl Iterator<Item = Cursor<'a>>) -> usize {
        let start = self.corners.len();
        self.corners.extend(corners);
        self.nodes.push(Node { is_face, corners: start..self.corners.len(), ..Node::default() });
        self.nodes.len() - 1
    }
}
