//! The base case for small graphs, which answers every question by walking round vertices and faces.
//!
//! Beside the [rings](crate::mates) it keeps a name on each [face](faces), and a parent pointer on each
//! vertex for a spanning [forest]. That is enough to make [updates](update), and to [search] for the
//! [flips] that let an edge in. A step costs a few instructions, but one call may take a step for
//! every edge. So every loop counts its steps, and the caller builds the tour when they cost too much.

mod check;
mod faces;
mod flips;
mod forest;
mod search;
mod update;

use self::faces::Face;
use self::flips::Flip;
use self::forest::{Node, RootCache};
use crate::flag::{Flag, Graph};
use crate::mates::{Mates, Vertex};

/// The most edges, and the most vertices, of a graph that has no tour.
pub(crate) const MOST_ITEMS: usize = 1 << 16;

#[derive(Clone, Debug, Default)]
pub(crate) struct Walks {
    edges: Vec<Edge>,
    nodes: Vec<Node>,
    faces: Vec<Face>,
    unused_faces: Vec<u32>,
    roots: RootCache,
    /// How often that has been emptied.
    changes: u32,
    /// What the last search found, to be made in this order.
    plan: Vec<Flip>,
    has_scanned: bool,
    /// The corners in one face that a search last came upon, which an insertion may want next.
    last_link: Option<[Flag; 2]>,
    /// Each pass over the graph takes a new time, and marks what it has seen with that. No mark is later.
    clock: u32,
    /// Those taken since [`Self::take_steps`] was last called.
    steps: usize,
}

#[derive(Clone, Copy, Debug, Default)]
struct Edge {
    /// The name of the face on each side.
    faces: [u32; 2],
    /// When a climb through the forest last marked it.
    climbed: u32,
    /// For each end, see [`Walks::handedness`].
    is_reversed: [bool; 2],
}

impl Edge {
    #[inline]
    fn face(&self, flag: Flag) -> u32 {
        self.faces[flag.half(Graph::Dual)]
    }
}

impl Walks {
    /// For the graph in some rings, in O(n). Of a flag and the one on its far side, `orient` gives
    /// the one on the left. `None` if the rings do not lie in the plane.
    pub(crate) fn new(mates: &Mates, orient: impl Fn(Flag) -> Flag) -> Option<Self> {
        let mut walks = Self::default();
        walks.reserve_vertices(mates);
        walks.edges.resize(mates.edge_capacity(), Edge { faces: [u32::MAX; 2], ..Edge::default() });
        let mut cycles = 0;
        for edge in mates.edges() {
            let left = orient(Flag::new(edge, 0));
            walks.edge_mut(left).is_reversed = [left.is_mirrored(); 2];
            for side in [left, left.far_side()] {
                if walks.face(side) == u32::MAX {
                    let face = walks.new_face();
                    walks.name_sides(mates, [side, mates.mate(side)], face);
                }
            }
            cycles += 1;
        }
        let roots = mates.spanning_forest(|up| {
            walks.hang(mates.vertex(up), up.edge(), mates.vertex(up.rev()));
            cycles -= 1;
        });
        // Euler's formula.
        (walks.faces.len() == cycles + roots.len()).then_some(Self { steps: 0, ..walks })
    }

    pub(crate) fn reserve_vertices(&mut self, mates: &Mates) {
        self.nodes.resize(mates.vertex_capacity() as usize, Node::ROOT);
        self.roots.resize(self.nodes.len());
    }

    /// The steps taken since the last call.
    pub(crate) fn take_steps(&mut self) -> usize {
        planarity_steps::count_many(self.steps);
        std::mem::take(&mut self.steps)
    }

    /// Clears all marks before the clock can overflow. No call moves it by 2³¹.
    pub(crate) fn rewind_clock(&mut self) {
        if self.clock > u32::MAX / 2 {
            self.edges.iter_mut().for_each(|edge| edge.climbed = 0);
            self.faces.iter_mut().for_each(Face::clear_marks);
            self.clock = 0;
        }
    }

    /// A new time. It is even, so that a mark can keep one more bit.
    fn tick(&mut self) -> u32 {
        self.clock += 2;
        self.clock
    }

    #[inline]
    fn edge(&self, flag: Flag) -> &Edge {
        &self.edges[flag.edge() as usize]
    }

    #[inline]
    fn edge_mut(&mut self, flag: Flag) -> &mut Edge {
        &mut self.edges[flag.edge() as usize]
    }

    #[inline]
    fn node(&self, vertex: Vertex) -> Node {
        self.nodes[vertex as usize]
    }

    /// The name of the face that a flag is in.
    #[inline]
    fn face(&self, flag: Flag) -> u32 {
        self.edge(flag).face(flag)
    }

    /// Sorts the flags at one vertex into the two kinds, left and right. Which is which, the [forest] knows.
    fn handedness(&self, flag: Flag) -> bool {
        flag.is_mirrored() ^ self.edge(flag).is_reversed[flag.end()]
    }
}

#[cfg(test)]
mod tests {
    use crate::Embedding;

    #[test]
    fn no_mark_outlives_the_clock() {
        // A theta whose paths have the middle vertices 2 to 5, in that order.
        let edges = Vec::from_iter((2..6).flat_map(|middle| [(0, middle), (middle, 1)]));
        let poles = [vec![0, 4, 8, 12], vec![15, 11, 7, 3]];
        let middles = (0..4).map(|path| vec![4 * path + 1, 4 * path + 2]);
        let mut theta =
            Embedding::from_rotations(&edges, poles.into_iter().chain(middles)).unwrap();
        let v = Vec::from_iter(theta.vertices());
        // The faces of 2 are marked at the very time at which those of 5 are after the rewind.
        assert!(theta.linkable(v[2], v[3]).unwrap().is_some());
        theta.plane.walks.as_mut().unwrap().clock = u32::MAX / 2 + 1;
        theta.plane.pay_for_walks(0);
        assert_eq!(theta.plane.walks.as_ref().unwrap().clock, 0);
        assert_eq!(theta.linkable(v[5], v[3]), Ok(None));
    }
}
