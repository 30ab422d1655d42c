//! The fewest edges that a new edge must cross, over all embeddings.
//!
//! A new edge from u to v goes from face to face. Crossing an edge costs one. It passes for free
//! between two faces if a closed curve through just those two separates u from v, since a flip along
//! that curve joins them. To tell such a curve, take any path from u to v. Round each vertex, call the
//! corners on one side of the path *odd*. A curve separates u from v exactly if it passes an odd number
//! of odd corners.
//!
//! The curves are the 4-cycles of the *radial graph*, which joins each face to its vertices. They are
//! listed as in Chiba and Nishizeki, *Arboricity and Subgraph Listing Algorithms*: each from its node
//! with the most corners, so that no hub is gone round again for each of its faces.

use std::collections::VecDeque;
use std::collections::hash_map::Entry;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Dart, EdgeId, Embedding, Error, PlanarGraph, VertexId};

impl PlanarGraph {
    /// The fewest edges that a new edge would have to cross, over all embeddings, in order from `u`
    /// to `v`. Removing them lets it in. There are none if it fits already. Nothing is changed.
    ///
    /// It is **not polylogarithmic**. It searches outwards from `u` and `v` until they meet, and takes
    /// expected O(log n) time for each vertex and face that it comes near: O(n log n) at worst.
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
        let odd_corners = odd_corners(self.embedding(), [u, v])?;
        let (nodes, faces, vertices) = Default::default();
        let embedding = self.embedding();
        Radial { embedding, ends: [u, v], odd_corners, nodes, faces, vertices }.cheapest_way()
    }
}

/// The odd corners for a short path between two vertices of one component.
fn odd_corners(embedding: &Embedding, ends: [VertexId; 2]) -> Result<FxHashSet<Dart>, Error> {
    let path = short_path(embedding, ends)?;
    let on_path: FxHashSet<_> = path.iter().map(|dart| dart.edge()).collect();
    let mut odd = FxHashSet::default();
    // These darts leave each vertex of the path once, but for its ends.
    let inner = path.iter().flat_map(|&dart| embedding.source(dart));
    for vertex in inner.filter(|vertex| !ends.contains(vertex)) {
        let mut is_odd = false;
        for corner in embedding.darts_around_vertex(vertex)? {
            is_odd ^= on_path.contains(&corner.edge());
            odd.extend(is_odd.then_some(corner));
        }
    }
    Ok(odd)
}

/// A breadth-first search from both ends. Each dart points away from the middle of the path, and the
/// edge in the middle has both its darts.
fn short_path(embedding: &Embedding, ends: [VertexId; 2]) -> Result<Vec<Dart>, Error> {
    // For each vertex, the end that it was reached from, and the dart that leads back.
    let mut reached = FxHashMap::from_iter([(ends[0], (0, None)), (ends[1], (1, None))]);
    let mut queue = VecDeque::from(ends);
    loop {
        let vertex = queue.pop_front().expect("the ends are connected");
        let (side, _) = reached[&vertex];
        for dart in embedding.darts_around_vertex(vertex)? {
            planarity_steps::count();
            match reached.entry(embedding.target(dart)?) {
                Entry::Vacant(entry) => {
                    queue.push_back(*entry.key());
                    entry.insert((side, Some(dart.rev())));
                }
                Entry::Occupied(entry) if entry.get().0 != side => {
                    let back = |dart: &Dart| reached[&embedding.target(*dart).ok()?].1;
                    let halves =
                        [dart, dart.rev()].map(|first| std::iter::successors(Some(first), back));
                    return Ok(halves.into_iter().flatten().collect());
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
struct Node {
    is_face: bool,
    corners: Rc<[Dart]>,
    /// Each node that shares a corner with this one, once it has been asked for.
    neighbours: Option<Rc<[(usize, Parities)]>>,
    has_listed_curves: bool,
    /// For a face, others that a new edge can pass to for free.
    joined: Vec<usize>,
    /// Whether the search has been here. For a face, see `entrance`.
    is_reached: bool,
    /// The face before this one on the cheapest way, and the edge between them if one is crossed.
    entrance: Option<(usize, Option<EdgeId>)>,
}

/// As much of the radial graph as the search has come near. It leaves out the ends of the new edge.
struct Radial<'a> {
    embedding: &'a Embedding,
    ends: [VertexId; 2],
    odd_corners: FxHashSet<Dart>,
    nodes: Vec<Node>,
    /// The node of each corner's face.
    faces: FxHashMap<Dart, usize>,
    vertices: FxHashMap<VertexId, usize>,
}

impl Radial<'_> {
    /// A breadth-first search over the faces, in which free steps go to the front of the queue.
    fn cheapest_way(mut self) -> Result<Vec<EdgeId>, Error> {
        let (embedding, mut queue) = (self.embedding, VecDeque::new());
        queue.extend(embedding.darts_around_vertex(self.ends[0])?.map(|corner| (corner, None)));
        loop {
            let (corner, entrance) = queue.pop_front().expect("the ends are connected");
            let face = self.face(corner)?;
            if std::mem::replace(&mut self.nodes[face].is_reached, true) {
                continue;
            }
            self.nodes[face].entrance = entrance;
            let corners = self.nodes[face].corners.clone();
            if corners.iter().any(|&corner| embedding.source(corner) == Ok(self.ends[1])) {
                let steps = std::iter::successors(entrance, |&(face, _)| self.nodes[face].entrance);
                let mut way: Vec<_> = steps.filter_map(|(_, crossed)| crossed).collect();
                way.reverse();
                return Ok(way);
            }
            self.list_curves_through(face)?;
            for &other in &self.nodes[face].joined {
                queue.push_front((self.nodes[other].corners[0], Some((face, None))));
            }
            queue.extend(corners.iter().map(|dart| (dart.rev(), Some((face, Some(dart.edge()))))));
        }
    }

    /// The largest node of such a curve is one of the face's vertices, or a face at one of those.
    fn list_curves_through(&mut self, face: usize) -> Result<(), Error> {
        for &(vertex, _) in &*self.neighbours(face)? {
            if !std::mem::replace(&mut self.nodes[vertex].is_reached, true) {
                self.list_curves(vertex)?;
                self.neighbours(vertex)?
                    .iter()
                    .try_for_each(|&(face, _)| self.list_curves(face))?;
            }
        }
        Ok(())
    }

    /// Joins the faces of each separating curve that goes from `top` through two smaller nodes.
    fn list_curves(&mut self, top: usize) -> Result<(), Error> {
        if std::mem::replace(&mut self.nodes[top].has_listed_curves, true) {
            return Ok(());
        }
        let mut paths = Vec::new();
        for &(middle, first) in &*self.neighbours(top)? {
            if (self.nodes[middle].corners.len(), middle) < (self.nodes[top].corners.len(), top) {
                for &(far, second) in &*self.neighbours(middle)? {
                    planarity_steps::count();
                    let is =
                        |sum: usize| (0..2).any(|parity| first[parity] && second[parity ^ sum]);
                    paths.push((far, middle, [is(0), is(1)]));
                }
            }
        }
        paths.sort_unstable();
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
        Ok(())
    }

    fn join(&mut self, a: usize, b: usize) {
        self.nodes[a].joined.push(b);
        self.nodes[b].joined.push(a);
    }

    fn neighbours(&mut self, node: usize) -> Result<Rc<[(usize, Parities)]>, Error> {
        if let Some(known) = &self.nodes[node].neighbours {
            return Ok(known.clone());
        }
        let mut found = Vec::new();
        for &corner in &*self.nodes[node].corners.clone() {
            let (vertex, is_odd) =
                (self.embedding.source(corner)?, self.odd_corners.contains(&corner));
            if !self.nodes[node].is_face {
                found.push((self.face(corner)?, [!is_odd, is_odd]));
            } else if !self.ends.contains(&vertex) {
                found.push((self.vertex(vertex)?, [!is_odd, is_odd]));
            }
        }
        found.sort_unstable();
        let merge = |same: &[(usize, Parities)]| {
            (same[0].0, [0, 1].map(|parity| same.iter().any(|(_, is)| is[parity])))
        };
        let merged = found.chunk_by(|a, b| a.0 == b.0).map(merge).collect();
        Ok(self.nodes[node].neighbours.insert(merged).clone())
    }

    fn face(&mut self, corner: Dart) -> Result<usize, Error> {
        if let Some(&face) = self.faces.get(&corner) {
            return Ok(face);
        }
        let face = self.add(true, self.embedding.darts_around_face(corner)?.collect());
        self.faces.extend(self.nodes[face].corners.iter().map(|&corner| (corner, face)));
        Ok(face)
    }

    fn vertex(&mut self, vertex: VertexId) -> Result<usize, Error> {
        if let Some(&node) = self.vertices.get(&vertex) {
            return Ok(node);
        }
        let node = self.add(false, self.embedding.darts_around_vertex(vertex)?.collect());
        self.vertices.insert(vertex, node);
        Ok(node)
    }

    fn add(&mut self, is_face: bool, corners: Vec<Dart>) -> usize {
        planarity_steps::count_many(corners.len());
        self.nodes.push(Node { is_face, corners: corners.into(), ..Node::default() });
        self.nodes.len() - 1
    }
}
