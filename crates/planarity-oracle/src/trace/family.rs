//! The named kinds of trace.

use std::fmt;
use std::str::FromStr;

use super::script::Script;
use super::{Op, hostile, nests, workloads};

/// The fewest vertices on which every family can be built.
const MIN_VERTICES: usize = 16;

/// A kind of trace. Each builds its graph edge by edge in random order, and then works on it.
///
/// To *churn* is to delete one edge and add another, again and again. To *probe* a pair is to ask
/// whether an edge would fit there, and to *toggle* an edge is to add it and delete it again.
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

type Generator = fn(&mut Script, usize);

/// Each family with its name and its generator, in the order of their declaration.
const DEFINITIONS: [(Family, &str, Generator); 27] = [
    (Family::Mesh, "mesh", workloads::mesh),
    (Family::Sparse, "sparse", workloads::sparse),
    (Family::Hubs, "hubs", workloads::hubs),
    (Family::Twists, "twists", nests::twists),
    (Family::Chain, "chain", nests::chain),
    (Family::Bundles, "bundles", nests::bundles),
    (Family::Thetas, "thetas", nests::thetas),
    (Family::Retries, "retries", nests::retries),
    (Family::Bridges, "bridges", nests::bridges),
    (Family::Diamonds, "diamonds", nests::diamonds),
    (Family::Parallels, "parallels", nests::parallels),
    (Family::Triangles, "triangles", nests::triangles),
    (Family::Blocks, "blocks", workloads::blocks),
    (Family::Crossing, "crossing", workloads::crossing),
    (Family::Roads, "roads", workloads::roads),
    (Family::Greedy, "greedy", workloads::greedy),
    (Family::Path, "path", hostile::path),
    (Family::Cycle, "cycle", hostile::cycle),
    (Family::Star, "star", hostile::star),
    (Family::ManyBlocks, "many-blocks", hostile::many_blocks),
    (Family::ManyPaths, "many-paths", hostile::many_paths),
    (Family::Ladder, "ladder", hostile::ladder),
    (Family::NestedPairs, "nested-pairs", hostile::nested_pairs),
    (Family::Toggle, "toggle", hostile::toggle),
    (Family::Pile, "pile", hostile::pile),
    (Family::Idle, "idle", hostile::idle),
    (Family::Shrunk, "shrunk", hostile::shrunk),
];

impl Family {
    /// Every family: the everyday workloads, then from [`Family::Path`] on the hostile shapes.
    pub const ALL: [Self; 27] = {
        let (mut all, mut index) = ([Self::Mesh; _], 0);
        while index < all.len() {
            all[index] = DEFINITIONS[index].0;
            assert!(all[index] as usize == index, "the definitions are out of order");
            index += 1;
        }
        all
    };

    /// The name that [`FromStr`] reads and [`Display`](fmt::Display) writes.
    pub fn name(self) -> &'static str {
        DEFINITIONS[self as usize].1
    }

    /// A trace of O(n) operations on about `n` vertices, in O(n log n) time. An `n` below 16 counts
    /// as 16. The same arguments give the same trace, and every deletion finds its edge.
    pub fn generate(self, n: usize, seed: u64) -> Vec<Op> {
        self.generate_in_parts(n, seed).0
    }

    /// The same trace, and how many of its first operations only build the graph.
    pub fn generate_in_parts(self, n: usize, seed: u64) -> (Vec<Op>, usize) {
        let mut script = Script { ops: Vec::new(), rng: crate::rng(seed), built: None };
        DEFINITIONS[self as usize].2(&mut script, n.max(MIN_VERTICES));
        (script.ops, script.built.expect("every family builds a graph"))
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
