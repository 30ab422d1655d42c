//! The named kinds of trace.

use std::fmt;
use std::str::FromStr;

use super::script::Script;
use super::{Op, hostile, nests, workloads};

/// The fewest vertices on which every family can be built.
const MIN_VERTICES: usize = 16;

/// A kind of trace. Each builds its graph edge by edge in random order, and then works on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Family {
    /// Two thirds of a triangulated grid, churned: a rigid core where most probes are refused.
    Mesh,
    /// A grid just above percolation, churned: huge faces and long chains of cut vertices.
    Sparse,
    /// Most of a cycle between two vertices of linear degree, churned: one huge parallel node.
    Hubs,
    /// A balanced tree of rigid nodes with leaves joined: flips for each insertion grow as log n.
    Twists,
    /// A path of rigid nodes with leaves joined: few flips, far apart.
    Chain,
    /// Parallel nodes nested at one pole, with leaves probed.
    Bundles,
    /// A balanced tree of K2,4 blocks with leaves probed: both kinds of flip at every level.
    Thetas,
    /// Three or four long edges over [`Family::Twists`]: deletions retry the pile, with flips.
    Retries,
    /// Three random edges over nested Wheatstone bridges: hubs, long faces and a pile together.
    Bridges,
    /// Edges replaced by two paths again and again, with leaves joined: long faces between hubs at every level.
    Diamonds,
    /// The same with three paths, and leaves probed.
    Parallels,
    /// A balanced tree of triangles with leaves joined: one long face runs past every parallel node.
    Triangles,
    /// A deep tree of K4 blocks with random edges toggled: articulation flips along long paths.
    Blocks,
    /// Four meshes that bursts of long edges join, make non-planar and leave again.
    Crossing,
    /// A street plan, then bypasses tried between nearby junctions.
    Roads,
    /// A random tree, then random edges tried: nearly every attempt crosses many blocks and is refused.
    Greedy,
    /// A path, with chords toggled and middle edges cut and rejoined.
    Path,
    /// A cycle with two long chords that keep moving, and a third probed.
    Cycle,
    /// A star, with edges between leaves coming and going.
    Star,
    /// Many K4s at one vertex, with edges between them coming and going.
    ManyBlocks,
    /// Many paths between two vertices, with edges between them coming and going.
    ManyPaths,
    /// A ladder, with chords toggled and rungs and rails cut and rejoined.
    Ladder,
    /// Separation pairs nested to linear depth, with edges between levels toggled.
    NestedPairs,
    /// A triangulated grid, and one edge that breaks its planarity toggled for ever.
    Toggle,
    /// Four linked meshes with n long edges. Edges of both kinds are deleted, and non-planar
    /// components are split, queried and rejoined.
    Pile,
    /// Isolated vertices, and a K5 whose last edge comes seldom enough for the piles to be dropped.
    Idle,
    /// The same K5, after a large mesh has been taken apart.
    Shrunk,
}

impl Family {
    /// Every family: the everyday workloads, then from [`Family::Path`] on the hostile shapes.
    pub const ALL: [Self; 27] = [
        Self::Mesh,
        Self::Sparse,
        Self::Hubs,
        Self::Twists,
        Self::Chain,
        Self::Bundles,
        Self::Thetas,
        Self::Retries,
        Self::Bridges,
        Self::Diamonds,
        Self::Parallels,
        Self::Triangles,
        Self::Blocks,
        Self::Crossing,
        Self::Roads,
        Self::Greedy,
        Self::Path,
        Self::Cycle,
        Self::Star,
        Self::ManyBlocks,
        Self::ManyPaths,
        Self::Ladder,
        Self::NestedPairs,
        Self::Toggle,
        Self::Pile,
        Self::Idle,
        Self::Shrunk,
    ];

    /// The name that [`FromStr`] reads and [`Display`](fmt::Display) writes.
    pub fn name(self) -> &'static str {
        self.definition().0
    }

    /// A trace of O(n) operations on about `n` vertices, in O(n log n) time. An `n` below 16 counts
    /// as 16. The same arguments give the same trace, and every deletion finds its edge.
    pub fn generate(self, n: usize, seed: u64) -> Vec<Op> {
        self.generate_in_parts(n, seed).0
    }

    /// The same trace, and how many of its first operations only build the graph.
    pub fn generate_in_parts(self, n: usize, seed: u64) -> (Vec<Op>, usize) {
        let mut script = Script { ops: Vec::new(), rng: crate::rng(seed), built: None };
        self.definition().1(&mut script, n.max(MIN_VERTICES));
        (script.ops, script.built.expect("every family builds a graph"))
    }

    fn definition(self) -> (&'static str, fn(&mut Script, usize)) {
        match self {
            Self::Mesh => ("mesh", workloads::mesh),
            Self::Sparse => ("sparse", workloads::sparse),
            Self::Hubs => ("hubs", workloads::hubs),
            Self::Twists => ("twists", nests::twists),
            Self::Chain => ("chain", nests::chain),
            Self::Bundles => ("bundles", nests::bundles),
            Self::Thetas => ("thetas", nests::thetas),
            Self::Retries => ("retries", nests::retries),
            Self::Bridges => ("bridges", nests::bridges),
            Self::Diamonds => ("diamonds", nests::diamonds),
            Self::Parallels => ("parallels", nests::parallels),
            Self::Triangles => ("triangles", nests::triangles),
            Self::Blocks => ("blocks", workloads::blocks),
            Self::Crossing => ("crossing", workloads::crossing),
            Self::Roads => ("roads", workloads::roads),
            Self::Greedy => ("greedy", workloads::greedy),
            Self::Path => ("path", hostile::path),
            Self::Cycle => ("cycle", hostile::cycle),
            Self::Star => ("star", hostile::star),
            Self::ManyBlocks => ("many-blocks", hostile::many_blocks),
            Self::ManyPaths => ("many-paths", hostile::many_paths),
            Self::Ladder => ("ladder", hostile::ladder),
            Self::NestedPairs => ("nested-pairs", hostile::nested_pairs),
            Self::Toggle => ("toggle", hostile::toggle),
            Self::Pile => ("pile", hostile::pile),
            Self::Idle => ("idle", hostile::idle),
            Self::Shrunk => ("shrunk", hostile::shrunk),
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

/// No [`Family`] has this name.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[error("there is no family `{0}`; choose from {names}", names = Family::ALL.map(Family::name).join(", "))]
pub struct UnknownFamily(String);

impl FromStr for Family {
    type Err = UnknownFamily;

    fn from_str(name: &str) -> Result<Self, UnknownFamily> {
        let family = Self::ALL.into_iter().find(|family| family.name() == name);
        family.ok_or_else(|| UnknownFamily(name.to_owned()))
    }
}
