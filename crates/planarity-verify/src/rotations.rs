//! An embedding as plain numbers, which the oracle can check.

use flip_finder::{Dart, EdgeId, Embedding, VertexId};
use planarity_oracle::{Rng64, check_embedding};
use rand::Rng;
use rand::seq::SliceRandom;
use slotmap::SecondaryMap;
use tree_cotree_embedding::{ArticulationFlip, Place, SeparationFlip};

use crate::script::Edge;

/// Edge `k` has dart `2k`, which leaves its first end, and dart `2k + 1`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Rotations {
    pub(crate) edges: Vec<Edge>,
    pub(crate) handles: Vec<EdgeId>,
    /// The darts that leave each vertex, anticlockwise.
    pub(crate) rings: Vec<Vec<usize>>,
    /// The inverse of `handles`.
    numbers: SecondaryMap<EdgeId, usize>,
}

impl Rotations {
    /// Takes these edges and the darts round each vertex, and panics unless the oracle finds them plane.
    pub(crate) fn read(
        &mut self,
        edges: impl Iterator<Item = (EdgeId, Edge)>,
        rings: impl ExactSizeIterator<Item = impl Iterator<Item = Dart>>,
    ) {
        self.edges.clear();
        self.handles.clear();
        self.numbers.clear();
        for (handle, ends) in edges {
            self.numbers.insert(handle, self.edges.len());
            self.edges.push(ends);
            self.handles.push(handle);
        }
        self.rings.resize(rings.len(), Vec::new());
        for (vertex, darts) in rings.enumerate() {
            self.rings[vertex].clear();
            for dart in darts {
                let number = self.number(dart).expect("a rotation has a stray edge");
                assert!(self.rings[vertex].len() < 2 * self.edges.len(), "a rotation is endless");
                self.rings[vertex].push(number);
            }
        }
        if let Err(error) = check_embedding(&self.edges, &self.rings) {
            panic!("the embedding is wrong: {error}");
        }
    }

    pub(crate) fn number(&self, dart: Dart) -> Option<usize> {
        Some(2 * self.numbers.get(dart.edge())? + usize::from(dart.is_reversed()))
    }

    pub(crate) fn dart(&self, number: usize) -> Dart {
        direct(self.handles[number / 2], number)
    }

    /// The next dart anticlockwise after each dart.
    pub(crate) fn turns(&self) -> Vec<usize> {
        let mut turns = vec![0; 2 * self.edges.len()];
        for ring in &self.rings {
            for (&dart, &next) in ring.iter().zip(ring.iter().cycle().skip(1)) {
                turns[dart] = next;
            }
        }
        turns
    }

    pub(crate) fn share_a_face(&self, u: usize, v: usize) -> bool {
        share_a_face(&self.turns(), &self.rings[u], &self.rings[v])
    }

    /// Whether the edges that both have go round each vertex in the same order.
    pub(crate) fn agrees_with(&self, other: &Self) -> bool {
        let shared = |of: &Self, with: &Self, vertex: usize| {
            let darts = of.rings[vertex].iter().map(|&number| of.dart(number));
            let mut ring: Vec<Dart> = darts.filter(|&dart| with.number(dart).is_some()).collect();
            let least = (0..ring.len()).min_by_key(|&place| ring[place]).unwrap_or_default();
            ring.rotate_left(least);
            ring
        };
        (0..self.rings.len().min(other.rings.len()))
            .all(|vertex| shared(self, other, vertex) == shared(other, self, vertex))
    }

    /// The same graph with another spanning tree, and often another embedding. Loops may be left out.
    /// With it come the ends of its edges, in the order of their handles.
    pub(crate) fn rebuild(&self, rng: &mut Rng64) -> (Embedding, Vec<Edge>) {
        let (mut embedding, edges) = if rng.random_ratio(1, 3) {
            let rings = self.rings.iter().map(|ring| {
                let (front, back) = ring.split_at(rng.random_range(0..=ring.len()));
                back.iter().chain(front).copied()
            });
            let embedding = Embedding::from_rotations(&self.edges, rings);
            (embedding.expect("the rotations have been checked"), self.edges.clone())
        } else {
            self.insert_in_random_order(rng)
        };
        let darts: Vec<Dart> =
            embedding.edges().flat_map(|edge| [edge.dart(), edge.dart().rev()]).collect();
        for _ in 0..darts.len() * rng.random_range(0..3) / 2 {
            let after = darts[rng.random_range(0..darts.len())];
            try_random_flip(&mut embedding, after, rng);
        }
        (embedding, edges)
    }

    fn insert_in_random_order(&self, rng: &mut Rng64) -> (Embedding, Vec<Edge>) {
        let mut embedding = Embedding::new();
        let vertices: Vec<VertexId> =
            self.rings.iter().map(|_| embedding.add_vertex().unwrap()).collect();
        let mut order: Vec<usize> = (0..self.edges.len()).collect();
        order.retain(|&edge| self.edges[edge].0 != self.edges[edge].1);
        order.shuffle(rng);
        let mut handles = vec![None; self.edges.len()];
        for &edge in &order {
            let (u, v) = self.edges[edge];
            let [at_u, at_v] = [(u, 2 * edge), (v, 2 * edge + 1)].map(|(vertex, dart)| {
                let backwards = self.rings[vertex].iter().rev().cycle();
                let before = backwards.skip_while(|&&other| other != dart);
                before
                    .take(self.rings[vertex].len())
                    .find_map(|&other| Some(Place::Corner(direct(handles[other / 2]?, other))))
                    .unwrap_or(Place::Vertex(vertices[vertex]))
            });
            let handle = embedding.add_edge(at_u, at_v);
            handles[edge] = Some(handle.expect("a part of a plane graph is plane"));
        }
        (embedding, order.into_iter().map(|edge| self.edges[edge]).collect())
    }
}

/// The dart of `edge` with the direction of a numbered one.
fn direct(edge: EdgeId, number: usize) -> Dart {
    if number % 2 == 1 { edge.dart().rev() } else { edge.dart() }
}

/// The least dart of the face on the left of each dart.
pub(crate) fn faces(turns: &[usize]) -> Vec<usize> {
    let mut faces = vec![usize::MAX; turns.len()];
    for first in 0..turns.len() {
        let mut dart = first;
        while faces[dart] == usize::MAX {
            faces[dart] = first;
            dart = turns[dart] ^ 1;
        }
    }
    faces
}

/// Whether a dart of one ring and a dart of another have the same face on their left.
pub(crate) fn share_a_face(turns: &[usize], ring: &[usize], other: &[usize]) -> bool {
    let face = faces(turns);
    ring.iter().any(|&a| other.iter().any(|&b| face[a] == face[b]))
}

/// Guesses a flip that starts at a corner. The embedding refuses the guesses that are not flips.
fn try_random_flip(embedding: &mut Embedding, after: Dart, rng: &mut Rng64) {
    let source = |dart| embedding.source(dart).unwrap();
    let face = |first| {
        Vec::from_iter(embedding.darts_around_face(first).unwrap().map(|dart| (source(dart), dart)))
    };
    let vertex = source(after);
    let place = rng.random_range(0..embedding.degree(vertex).unwrap());
    let other = embedding.darts_around_vertex(vertex).unwrap().nth(place).unwrap();
    let left = face(after);
    if rng.random()
        && let Some(last) = choose(leaving(vertex, &left[1..]), rng)
    {
        let flip = ArticulationFlip { after, last, to: other, mirror: rng.random() };
        _ = embedding.articulation_flip(flip);
        return;
    }
    let right = face(other);
    let far = left.iter().filter(|&&(far, _)| far != vertex);
    let pairs = far.flat_map(|&(far, a)| leaving(far, &right).map(move |b| (a, b)));
    if let Some((last, far_after)) = choose(pairs, rng) {
        let flip = SeparationFlip { after: [after, far_after], last: [other, last] };
        _ = embedding.separation_flip(flip);
    }
}

fn leaving(vertex: VertexId, face: &[(VertexId, Dart)]) -> impl Iterator<Item = Dart> + Clone {
    face.iter().filter(move |&&(source, _)| source == vertex).map(|&(_, dart)| dart)
}

/// A uniform choice. Counting first is cheaper than tossing a coin for each item, as `rand` does.
fn choose<T>(mut items: impl Iterator<Item = T> + Clone, rng: &mut Rng64) -> Option<T> {
    let count = items.clone().count();
    items.nth((count > 0).then(|| rng.random_range(0..count))?)
}
