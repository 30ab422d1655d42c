//! The rings as they are stored: who is next to whom, round vertices and faces, with no notion of left and right.
//!
//! A corner pairs two flags. Mirroring a part of the graph changes only the pairs on its boundary,
//! so every update here takes O(1).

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

#[derive(Clone, Copy, Debug, Default)]
struct Hub {
    degree: u32,
    /// Any flag at the vertex; meaningless at degree zero.
    anchor: Flag,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Mates {
    edges: Vec<Edge>,
    hubs: Vec<Hub>,
}

impl Mates {
    /// One more than the largest edge index ever used.
    pub(crate) fn edge_capacity(&self) -> usize {
        self.edges.len()
    }

    pub(crate) fn has_edge(&self, edge: u32) -> bool {
        self.edges[edge as usize].ends != NOWHERE
    }

    pub(crate) fn vertex_capacity(&self) -> Vertex {
        self.hubs.len() as Vertex
    }

    pub(crate) fn reserve_vertex(&mut self, vertex: Vertex) {
        if self.hubs.len() <= vertex as usize {
            self.hubs.resize(vertex as usize + 1, Hub::default());
        }
    }

    #[inline]
    pub(crate) fn degree(&self, vertex: Vertex) -> usize {
        self.hubs[vertex as usize].degree as usize
    }

    pub(crate) fn anchor(&self, vertex: Vertex) -> Option<Flag> {
        let hub = self.hubs[vertex as usize];
        (hub.degree > 0).then_some(hub.anchor)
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
        prefetch(&self.hubs[self.vertex(flag) as usize]);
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
            let hub = &mut self.hubs[vertex as usize];
            *hub = Hub { degree: hub.degree + 1, anchor: flag };
        }
    }

    /// Forgets an edge, once both its darts are forgotten.
    pub(crate) fn remove_loose_edge(&mut self, edge: u32) {
        self.edges[edge as usize].ends = NOWHERE;
    }

    /// Takes a dart off the books of its vertex, where it has just been spliced out from after `neighbour`.
    pub(crate) fn forget_dart(&mut self, dart: Flag, neighbour: Flag) {
        let vertex = self.vertex(dart);
        let hub = &mut self.hubs[vertex as usize];
        *hub = Hub { degree: hub.degree - 1, anchor: neighbour };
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
}
