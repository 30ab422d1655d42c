//! The darts round each vertex and root, as edge addition arranges them.

use crate::NONE;
use crate::edge_addition::Recorder;
use crate::port::Port;
use crate::search::{BackEdge, Forest};

/// A list of darts for each vertex and root, running from one of its ports to the other. The lists have no
/// direction, so two can be joined either way round in constant time.
pub(crate) struct DartLists {
    /// The dart at each port, or `NONE` for an empty list. At a vertex on the outer face of its block, these are
    /// the two darts along that face.
    ends: Vec<u32>,
    /// For a listed dart, the exclusive or of its two neighbours, with `NONE` beyond the ends. For an announced
    /// dart, the one announced before it for the same descendant.
    links: Vec<u32>,
    /// For each vertex, the last dart announced towards it and not yet listed.
    announced: Vec<u32>,
    /// For each vertex, whether its block was mirrored when its root was merged into the parent.
    pub(crate) mirrored: Vec<bool>,
}

impl DartLists {
    /// Lists the tree edges.
    pub(crate) fn new(forest: &Forest, edge_count: usize) -> Self {
        let vertex_count = forest.vertices.len();
        let ends = forest.vertices.iter().map(|vertex| match vertex.tree_dart {
            NONE => [NONE; 4],
            down => [down ^ 1, down ^ 1, down, down],
        });
        Self {
            ends: ends.collect::<Vec<_>>().into_flattened(),
            links: vec![0; 2 * edge_count],
            announced: vec![NONE; vertex_count],
            mirrored: vec![false; vertex_count],
        }
    }

    pub(crate) fn end(&self, port: Port) -> u32 {
        self.ends[port.index()]
    }

    /// The darts from `port` to its opposite.
    pub(crate) fn darts_from(&self, port: Port) -> impl Iterator<Item = u32> {
        let (mut previous, mut dart) = (NONE, self.end(port));
        std::iter::from_fn(move || {
            (dart != NONE).then(|| {
                (previous, dart) = (dart, self.links[dart as usize] ^ previous);
                previous
            })
        })
    }

    pub(crate) fn push(&mut self, port: Port, dart: u32) {
        self.links[dart as usize] = 0;
        self.extend(port, dart, dart);
    }

    /// Attaches the list with the ends `near` and `far` at `port`.
    fn extend(&mut self, port: Port, near: u32, far: u32) {
        match std::mem::replace(&mut self.ends[port.index()], far) {
            NONE => self.ends[port.opposite().index()] = near,
            end => {
                self.links[end as usize] ^= NONE ^ near;
                self.links[near as usize] ^= NONE ^ end;
            }
        }
    }
}

impl Recorder for DartLists {
    fn announce(&mut self, edge: BackEdge) {
        self.links[edge.dart as usize] =
            std::mem::replace(&mut self.announced[edge.descendant as usize], edge.dart);
    }

    fn add_edges(&mut self, root: Port, end: Port) {
        let mut dart = std::mem::replace(&mut self.announced[end.owner() as usize], NONE);
        while dart != NONE {
            let parallel = self.links[dart as usize];
            self.push(root, dart);
            self.push(end, dart ^ 1);
            dart = parallel;
        }
    }

    fn merge(&mut self, entry: Port, exit: Port) {
        self.extend(entry, self.end(exit), self.end(exit.opposite()));
        self.mirrored[exit.owner() as usize] = entry.side() == exit.side();
    }
}
