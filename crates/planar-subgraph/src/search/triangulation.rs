//! A triangulation of the sphere, with the moves that keep it one. Each move takes O(1).

use planarity_static::HalfEdgeGraph;

#[derive(Clone, Debug)]
pub(super) struct Triangulation {
    pub(super) graph: HalfEdgeGraph,
    /// A square table: whether two vertices are neighbours.
    is_edge: Vec<bool>,
}

impl Triangulation {
    /// The two faces of a triangle, which have the darts 0 and 1. The other vertices are still to be inserted.
    pub(super) fn new(vertex_count: usize, [a, b, c]: [usize; 3]) -> Self {
        let graph = HalfEdgeGraph::from_edges(vertex_count, &[(a, b), (b, c), (c, a)]);
        let mut this = Self { graph, is_edge: vec![false; vertex_count * vertex_count] };
        (0..3).for_each(|edge| this.set_edge(2 * edge, true));
        this
    }

    /// The vertices of a dart's triangle, from its source on.
    pub(super) fn corners(&self, dart: usize) -> [usize; 3] {
        [self.graph.source(dart), self.graph.target(dart), self.graph.apex(dart)]
    }

    pub(super) fn has_edge(&self, a: usize, b: usize) -> bool {
        self.is_edge[a * self.graph.vertex_count() + b]
    }

    /// The darts that leave a vertex, if it has three.
    pub(super) fn only_three_darts(&self, vertex: usize) -> Option<[usize; 3]> {
        let mut darts = self.graph.rotation(vertex);
        Some([darts.next()?, darts.next()?, darts.next()?]).filter(|_| darts.next().is_none())
    }

    /// Replaces the edge of a dart by the other diagonal of its two triangles, which is not an edge yet.
    pub(super) fn flip(&mut self, dart: usize) {
        self.set_edge(dart, false);
        self.graph.swap_diagonal(dart);
        self.set_edge(dart, true);
    }

    /// Takes out the vertex whose only darts are `spokes`.
    pub(super) fn remove(&mut self, spokes: [usize; 3]) {
        for spoke in spokes {
            self.set_edge(spoke, false);
            self.graph.detach(spoke);
            self.graph.detach(spoke ^ 1);
        }
    }

    /// Joins a vertex to the corners of a dart's triangle by detached `spokes`, which then lie in the three new triangles.
    pub(super) fn insert(&mut self, vertex: usize, spokes: [usize; 3], dart: usize) {
        let sides =
            [dart, self.graph.next_around_face(dart), self.graph.next_around_vertex(dart) ^ 1];
        for (spoke, side) in spokes.into_iter().zip(sides) {
            self.graph.attach(spoke, vertex);
            self.graph.attach_after(spoke ^ 1, side);
            self.set_edge(spoke, true);
        }
    }

    fn set_edge(&mut self, dart: usize, is_edge: bool) {
        let (a, b) = (self.graph.source(dart), self.graph.target(dart));
        self.is_edge[a * self.graph.vertex_count() + b] = is_edge;
        self.is_edge[b * self.graph.vertex_count() + a] = is_edge;
    }
}
