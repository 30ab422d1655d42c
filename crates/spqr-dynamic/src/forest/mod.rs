//! The stored graph, its block-cut forest and its SPQR trees.
//!
//! A *slot* is an edge of a skeleton. The *head* of a block is the vertex above it in the block-cut
//! tree, and the *poles* of a node are the two vertices that it shares with its parent.
//!
//! Both kinds of tree are rooted, and neither lists children. Every record carries a label (a slot
//! its node, a node its block, a vertex its component), so a look-up is O(1) and needs no `&mut`.
//! When two things merge or one splits, the smaller side is relabelled and re-rooted.
//!
//! ```text
//! vertex --top--> block --head--> vertex            up a block-cut tree
//! node --parent--> slot --twin--> slot --> node    up an SPQR tree
//! ```

mod build;
mod chain;
mod components;
mod graph;
mod half_edges;
mod insert;
mod invariants;
mod join;
mod labels;
#[cfg(test)]
mod memory;
mod numbering;
mod path;
mod remove;
mod rigid;
mod skeleton;
mod tree_edits;
mod vertex_removal;

use std::ops::{Index, IndexMut};

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use self::half_edges::HalfEdges;
use self::labels::Label;
use self::numbering::Numbering;
pub(crate) use self::path::BlockStep;
use crate::NodeKind;
use crate::arena::{Arena, Id};

/// Most paths and cycles that an update handles have no more elements than this.
const SHORT: usize = 16;

/// A list that needs no allocation while it is short.
type ShortVec<T> = SmallVec<[T; SHORT]>;

#[derive(Clone, Debug)]
pub(crate) struct Vertex {
    /// Its top slot in the block above it; `None` at the root of a block-cut tree.
    ///
    /// The nodes of a block that hold a vertex form a subtree. The vertex is a pole of all but the
    /// topmost, and its *top slot* in the block is a slot at the vertex in that topmost node.
    top: Option<TopSlot>,
    pub(crate) component: Id<Component>,
    /// Its position among the component's members.
    rank: u32,
    first_dart: Option<Id<Dart>>,
}

#[derive(Clone, Copy, Debug)]
struct TopSlot {
    slot: Id<Slot>,
    /// The slot's block. Having it here halves the cache misses of a walk up the block-cut tree.
    label: Label,
}

#[derive(Clone, Debug)]
pub(crate) struct Edge {
    /// As the user gave them.
    pub(crate) ends: [Id<Vertex>; 2],
    /// `None` for a loop, which is in no block.
    pub(crate) slot: Option<Id<Slot>>,
    darts: [Dart; 2],
}

/// An entry in the list of a vertex. Dart 2k + i leaves end i of edge k; a loop lists only its first.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Dart {
    next: Option<Id<Dart>>,
    previous: Option<Id<Dart>>,
}

/// An edge of a skeleton. It keeps its identity when it moves to another node, and is *loose* while
/// it is in none.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Slot {
    /// In a series node, `ends[1]` is `ends[0]` of the next slot.
    pub(crate) ends: [Id<Vertex>; 2],
    pub(crate) node: Id<Node>,
    pub(crate) content: Content,
    /// The slots of a node form a ring.
    next: Id<Slot>,
    previous: Id<Slot>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Content {
    Real(Id<Edge>),
    Virtual { twin: Id<Slot> },
}

/// A node of an SPQR tree. A block of one or two edges is stored as a parallel node with that many
/// slots, which users never see; every other node has three or more.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Node {
    pub(crate) kind: NodeKind,
    /// Whether its slots have [`half_edges`]. Only a rigid node has them between operations.
    has_halves: bool,
    label: Label,
    pub(crate) len: u32,
    pub(crate) first: Id<Slot>,
    /// The slot whose twin is in the parent. Its ends are the node's *poles*.
    pub(crate) parent: Option<Id<Slot>>,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Block {
    /// The vertex above this block in the block-cut tree.
    pub(crate) head: Id<Vertex>,
    /// The head's top slot in this block.
    pub(crate) head_slot: Id<Slot>,
    pub(crate) edge_count: u32,
    /// In an alias, its block. The fields above then mean nothing; see [`labels`].
    /// An alias outlives a block that is removed, but nothing is labelled with it then.
    target: Option<Id<Block>>,
    /// A block heads the list of its aliases.
    next_alias: Option<Id<Block>>,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Component {
    /// Most components are tiny, and then need no allocation.
    members: SmallVec<[Id<Vertex>; 4]>,
}

/// A rigid node and two vertices, the lesser first.
type RigidKey = (Id<Node>, Id<Vertex>, Id<Vertex>);

#[derive(Clone, Debug, Default)]
pub(crate) struct Forest {
    pub(crate) vertices: Arena<Vertex>,
    pub(crate) edges: Arena<Edge>,
    pub(crate) slots: Arena<Slot>,
    pub(crate) nodes: Arena<Node>,
    /// Blocks and aliases.
    blocks: Arena<Block>,
    alias_count: usize,
    pub(crate) components: Arena<Component>,
    /// Every slot of every rigid node.
    rigid_slots: FxHashMap<RigidKey, Id<Slot>>,
    halves: HalfEdges,
    /// Whether an edge has ever been removed. Until then, insertions do little to prepare for deletions.
    has_shrunk: bool,
    /// A rough count of the time spent, by which [`vertex_removal`] knows when to rebuild a block.
    work: u64,
    /// This and `scratch` are empty between operations, and only keep their memory.
    numbering: Numbering,
    scratch: rigid::Scratch,
    /// Slots that may have to become top slots; see `update_tops`. Empty between operations.
    pending: Vec<Id<Slot>>,
}

macro_rules! index_by_id {
    ($($record:ty => $arena:ident),*) => {$(
        impl Index<Id<$record>> for Forest {
            type Output = $record;

            fn index(&self, id: Id<$record>) -> &$record {
                &self.$arena[id]
            }
        }

        impl IndexMut<Id<$record>> for Forest {
            fn index_mut(&mut self, id: Id<$record>) -> &mut $record {
                &mut self.$arena[id]
            }
        }
    )*};
}

index_by_id! {
    Vertex => vertices, Edge => edges, Slot => slots, Node => nodes, Block => blocks,
    Component => components
}
