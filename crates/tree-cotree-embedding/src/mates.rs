//! The rings as they are stored: which edges are next to each other round vertices and faces, with no
//! notion of left and right.
//!
//! A corner pairs two [flags](crate::flag), which are each other's *mates*. Mirroring a part of the
//! graph changes only the pairs on its boundary, so every update here takes O(1).

use std::collections::VecDeque;

use crate::flag::{Flag, Graph};
use crate::prefetch::prefetch;

/// A vertex by its dense index.
pub(crate) type Vertex = u32;

/// The ends of an edge index that is not in use.
const NOWHERE: [Vertex; 2] = [Vertex::MAX; 2];

#[derive(Clone, Copy, Debug, Default)]
struct Edge {
    /// The flag across the corner from each flag. It is at the same vertex, and the relation is mutual.
    mates: [Flag; 4],
    ends: [Vertex; 2],
}

/// The ring of darts round one vertex.
#[derive(Clone, Copy, Debug, Default)]
struct Ring {
    degree: u32,
    /// Any flag at the vertex; meaningless at degree zero.
    anchor: Flag,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Mates {
    edges: Vec<Edge>,
    rings: Vec<Ring>,
}

impl Mates {
    /// One more than the largest edge index ever used.
    pub(crate) fn edge_capacity(&self) -> usize {
        self.edges.len()
    }

    pub(crate) fn has_edge(&self, edge: u32) -> bool {
        self.edges[edge as usize].ends != NOWHERE
    }

    pub(crate) fn edges(&self) -> impl Iterator<Item = u32> {
        (0..self.edges.len() as u32).filter(|&edge| self.has_edge(edge))
    }

    pub(crate) fn vertex_capacity(&self) -> Vertex {
        self.rings.len() as Vertex
    }

    pub(crate) fn reserve_vertex(&mut self, vertex: Vertex) {
        if self.rings.len() <= vertex as usize {
            self.rings.resize(vertex as usize + 1, Ring::default());
        }
    }

    #[inline]
    pub(crate) fn degree(&self, vertex: Vertex) -> usize {
        self.rings[vertex as usize].degree as usize
    }

    pub(crate) fn anchor(&self, vertex: Vertex) -> Option<Flag> {
        let ring = self.rings[vertex as usize];
        (ring.degree > 0).then_some(ring.anchor)
    }

    pub(crate) fn set_anchor(&mut self, vertex: Vertex, anchor: Flag) {
        self.rings[vertex as usize].anchor = anchor;
    }

    #[inline]
    pub(crate) fn vertex(&self, flag: Flag) -> Vertex {
        self.edges[flag.edge() as usize].ends[flag.end()]
    }

    #[inline]
    pub(crate) fn mate(&self, flag: Flag) -> Flag {
        self.edges[flag.edge() as usize].mates[flag.index() % 4]
    }

    #[inline(always)]
    pub(crate) fn prefetch_edge(&self, flag: Flag) {
        prefetch(&self.edges[flag.edge() as usize]);
    }

    /// The vertex of a flag, and the edges on both sides of its own there.
    #[inline(always)]
    pub(crate) fn prefetch_neighbours(&self, flag: Flag) {
        prefetch(&self.rings[self.vertex(flag) as usize]);
        self.prefetch_edge(self.mate(flag));
        self.prefetch_edge(self.mate(flag.far_side()));
    }

    /// The next corner round a node of `graph`: anticlockwise round a vertex, clockwise round a face.
    #[inline]
    pub(crate) fn turn(&self, graph: Graph, corner: Flag) -> Flag {
        self.mate(corner).across(graph)
    }

    /// The inverse of [`Self::turn`].
    #[inline]
    pub(crate) fn turn_back(&self, graph: Graph, corner: Flag) -> Flag {
        self.mate(corner.across(graph))
    }

    /// The corners round a node of `graph`, from `first` on.
    pub(crate) fn around(&self, graph: Graph, first: Flag) -> impl Iterator<Item = Flag> + Clone {
        std::iter::successors(Some(first), move |&corner| {
            planarity_steps::count();
            Some(self.turn(graph, corner)).filter(|&next| next != first)
        })
    }

    /// Adds an edge whose two darts are rings of their own, to be spliced into those of its `ends`.
    pub(crate) fn add_loose_edge(&mut self, edge: u32, ends: [Vertex; 2]) {
        if self.edges.len() <= edge as usize {
            self.edges.resize(edge as usize + 1, Edge::default());
        }
        self.edges[edge as usize].ends = ends;
        for (end, vertex) in ends.into_iter().enumerate() {
            let flag = Flag::new(edge, end);
            self.pair(flag, flag.far_side());
            let ring = &mut self.rings[vertex as usize];
            *ring = Ring { degree: ring.degree + 1, anchor: flag };
        }
    }

    /// Adds an edge after a corner at each end that has one. The corners are both left flags or both
    /// right ones. `on_splice` is told of each [splice](Self::splice).
    #[inline]
    pub(crate) fn add_edge(
        &mut self,
        edge: u32,
        ends: [Vertex; 2],
        mut corners: [Option<Flag>; 2],
        mut on_splice: impl FnMut([Flag; 2]),
    ) {
        if ends[0] == ends[1] && corners[0] == corners[1] {
            corners[1] = Some(Flag::new(edge, 0));
        }
        self.add_loose_edge(edge, ends);
        for (end, corner) in corners.into_iter().enumerate() {
            if let Some(corner) = corner {
                self.splice(corner, Flag::new(edge, end));
                on_splice([corner, Flag::new(edge, end)]);
            }
        }
    }

    /// Removes the edge of a flag. `on_splice` is told of each [splice](Self::splice).
    #[inline]
    pub(crate) fn remove_edge(&mut self, flag: Flag, mut on_splice: impl FnMut([Flag; 2])) {
        for dart in [flag, flag.rev()] {
            let (neighbour, vertex) = (self.turn_back(Graph::Primal, dart), self.vertex(dart));
            self.splice(neighbour, dart);
            on_splice([neighbour, dart]);
            let ring = &mut self.rings[vertex as usize];
            *ring = Ring { degree: ring.degree - 1, anchor: neighbour };
        }
        self.edges[flag.edge() as usize].ends = NOWHERE;
    }

    /// Shows each edge of a spanning forest, by its flag at the child, and returns a flag at each root
    /// that has edges. It goes breadth first, since short tree paths keep later searches local. O(n).
    pub(crate) fn spanning_forest(&self, mut visit: impl FnMut(Flag)) -> Vec<Flag> {
        let mut reached = vec![false; self.rings.len()];
        let (mut roots, mut queue) = (Vec::new(), VecDeque::new());
        for root in (0..self.vertex_capacity()).filter_map(|vertex| self.anchor(vertex)) {
            if !std::mem::replace(&mut reached[self.vertex(root) as usize], true) {
                roots.push(root);
                queue.push_back(root);
            }
            while let Some(first) = queue.pop_front() {
                for up in self.around(Graph::Primal, first).map(Flag::rev) {
                    if !std::mem::replace(&mut reached[self.vertex(up) as usize], true) {
                        visit(up);
                        queue.push_back(up);
                    }
                }
            }
        }
        planarity_steps::count_many(self.rings.len());
        roots
    }

    /// Exchanges what follows two corners, round their vertices and round their faces.
    pub(crate) fn splice(&mut self, a: Flag, b: Flag) {
        let (after_a, after_b) = (self.mate(a), self.mate(b));
        self.pair(a, after_b);
        self.pair(b, after_a);
    }

    /// Reverses the darts between two corners of one vertex.
    pub(crate) fn twist(&mut self, a: Flag, b: Flag) {
        let (after_a, after_b) = (self.mate(a), self.mate(b));
        self.pair(a, b);
        self.pair(after_a, after_b);
    }

    pub(crate) fn pair(&mut self, a: Flag, b: Flag) {
        self.edges[a.edge() as usize].mates[a.index() % 4] = b;
        self.edges[b.edge() as usize].mates[b.index() % 4] = a;
    }

    /// Panics unless each vertex has one ring of its own degree, and there are this many edges.
    pub(crate) fn check(&self, edge_count: usize) {
        let mut darts = 0;
        for vertex in 0..self.vertex_capacity() {
            let Some(anchor) = self.anchor(vertex) else { continue };
            for corner in self.around(Graph::Primal, anchor) {
                assert_eq!(self.mate(self.mate(corner)), corner, "mates are not mutual");
                assert_eq!(self.vertex(corner), vertex, "a ring has two vertices");
            }
            assert_eq!(self.around(Graph::Primal, anchor).count(), self.degree(vertex));
            darts += self.degree(vertex);
        }
        assert_eq!(
            [darts, 2 * self.edges().count()],
            [2 * edge_count; 2],
            "a vertex has two rings"
        );
    }
}
