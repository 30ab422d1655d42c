//! A triangulation of the sphere, with the moves that keep it one.
//!
//! Triangle t has the darts 3t, 3t + 1 and 3t + 2, anticlockwise. Each move takes O(1).

use planar_search::Random;

/// A dart, by its number.
type Dart = usize;

const FEW_DARTS: usize = 12;

#[derive(Clone, Debug)]
pub(super) struct Triangulation {
    vertex_count: usize,
    /// For each dart, the vertex that it leaves, and the opposite dart.
    sources: Vec<u32>,
    twins: Vec<u32>,
    /// For each vertex, a dart that leaves it.
    anchors: Vec<u32>,
    /// A square table: whether two vertices are neighbours.
    is_edge: Vec<bool>,
}

pub(super) fn next(dart: Dart) -> Dart {
    if dart % 3 == 2 { dart - 2 } else { dart + 1 }
}

fn prev(dart: Dart) -> Dart {
    next(next(dart))
}

impl Triangulation {
    /// The two faces of a triangle. The other vertices are still to be [added](Self::add).
    pub(super) fn new(vertex_count: usize, [a, b, c]: [usize; 3]) -> Self {
        let mut this = Self {
            vertex_count,
            sources: vec![0; 6],
            twins: vec![0; 6],
            anchors: vec![0; vertex_count],
            is_edge: vec![false; vertex_count * vertex_count],
        };
        this.write(0, [a, b, c], [3, 5, 4]);
        this.write(1, [b, a, c], [0, 2, 1]);
        this
    }

    pub(super) fn dart_count(&self) -> usize {
        self.sources.len()
    }

    pub(super) fn sources(&self) -> &[u32] {
        &self.sources
    }

    fn source(&self, dart: Dart) -> usize {
        self.sources[dart] as usize
    }

    pub(super) fn twin(&self, dart: Dart) -> Dart {
        self.twins[dart] as usize
    }

    /// The vertices of a dart's triangle, from its source on.
    pub(super) fn corners(&self, dart: Dart) -> [usize; 3] {
        [dart, next(dart), prev(dart)].map(|dart| self.source(dart))
    }

    pub(super) fn has_edge(&self, a: usize, b: usize) -> bool {
        self.is_edge[a * self.vertex_count + b]
    }

    /// The darts that leave a vertex of degree three, anticlockwise.
    pub(super) fn only_three_darts(&self, vertex: usize) -> Option<[Dart; 3]> {
        let first = self.anchors[vertex] as usize;
        let darts = [first, self.turn(first), self.turn(self.turn(first))];
        (self.turn(darts[2]) == first).then_some(darts)
    }

    /// One of the first few darts that leave a vertex. The moves keep changing which those are.
    pub(super) fn random_dart(&self, vertex: usize, random: &mut Random) -> Dart {
        let first = self.anchors[vertex] as usize;
        (0..random.below(FEW_DARTS)).fold(first, |dart, _| self.turn(dart))
    }

    /// Joins a new vertex to the corners of a dart's triangle.
    pub(super) fn add(&mut self, vertex: usize, dart: Dart) {
        let count = self.dart_count();
        self.sources.resize(count + 6, 0);
        self.twins.resize(count + 6, 0);
        self.split(dart, vertex, [count / 3, count / 3 + 1]);
    }

    /// Replaces the edge of a dart by the other diagonal of its two triangles, which is not an edge yet.
    pub(super) fn flip(&mut self, dart: Dart) {
        let twin = self.twin(dart);
        let ([a, b, c], [_, _, d]) = (self.corners(dart), self.corners(twin));
        let [bc, ca, ad, db] =
            [next(dart), prev(dart), next(twin), prev(twin)].map(|side| self.twin(side));
        self.set_edge(a, b, false);
        self.write(dart / 3, [d, c, a], [twin / 3 * 3, ca, ad]);
        self.write(twin / 3, [c, d, b], [dart / 3 * 3, db, bc]);
    }

    /// Moves a vertex, whose only darts are `spokes`, into the triangle of a dart, where it is no corner.
    pub(super) fn shift(&mut self, spokes: [Dart; 3], to: Dart) {
        let (vertex, rim) = (self.source(spokes[0]), spokes.map(next));
        let corners = rim.map(|dart| self.source(dart));
        corners.into_iter().for_each(|corner| self.set_edge(vertex, corner, false));
        self.write(spokes[0] / 3, corners, rim.map(|dart| self.twin(dart)));
        self.split(to, vertex, [spokes[1] / 3, spokes[2] / 3]);
    }

    /// Makes three triangles round a vertex, of a dart's own and two spare ones.
    fn split(&mut self, dart: Dart, vertex: usize, [second, third]: [usize; 2]) {
        let (corners, triangles) = (self.corners(dart), [dart / 3, second, third]);
        let beyond = [dart, next(dart), prev(dart)].map(|side| self.twin(side));
        for i in 0..3 {
            let twins = [beyond[i], 3 * triangles[next(i)] + 2, 3 * triangles[prev(i)] + 1];
            self.write(triangles[i], [corners[i], corners[next(i)], vertex], twins);
        }
    }

    /// Sets the corners of a triangle, and the darts opposite its own.
    fn write(&mut self, triangle: usize, corners: [usize; 3], twins: [Dart; 3]) {
        for (i, dart) in (3 * triangle..3 * triangle + 3).enumerate() {
            self.sources[dart] = corners[i] as u32;
            self.anchors[corners[i]] = dart as u32;
            (self.twins[dart], self.twins[twins[i]]) = (twins[i] as u32, dart as u32);
            self.set_edge(corners[i], corners[next(i)], true);
        }
    }

    /// The next dart anticlockwise round its source.
    fn turn(&self, dart: Dart) -> Dart {
        self.twin(prev(dart))
    }

    fn set_edge(&mut self, a: usize, b: usize, is_edge: bool) {
        self.is_edge[a * self.vertex_count + b] = is_edge;
        self.is_edge[b * self.vertex_count + a] = is_edge;
    }
}
