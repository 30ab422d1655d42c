//! Section 4 of the paper: the flips that bring two vertices u and v into one face.
//!
//! The way from u to v leads through a chain of blocks. Inside a block, [`separation`] flips take in
//! more and more of it until its two cut vertices share a face. At the [`cuts`], articulation flips
//! move u's side and v's side into that face. A block is *in line* if that is so already, and is then
//! skipped.
//!
//! Each flip is found with O(1) queries, and there are amortised O(log n) flips (Theorem
//! `lazygreedy`), also where the edge is then refused. Each function's comment gives its name in the paper.
//! `docs/concepts.md` defines the terms, and follows one insertion through these functions.

mod best;
mod cuts;
mod cycle;
mod far;
mod known;
mod near;
mod separation;
mod slice;

use tree_cotree_embedding::survey::{self, Dual, Primal};
use tree_cotree_embedding::{Embedding, Error, SeparationFlip, VertexId};

pub(crate) use self::best::Search;
pub(crate) use self::cuts::enclosure;
use self::cuts::{do_articulation_flips, find_next_flip_block};
use self::separation::do_separation_flips;
pub(crate) use self::slice::{Slice, class_round};
use crate::observe::{Case, Flip};

pub(crate) type Graph<'a> = survey::View<'a, Primal>;
type Vertex<'a> = survey::Node<'a, Primal>;
type Face<'a> = survey::Node<'a, Dual>;

/// The caller of the procedures, which holds the embedding and makes the flips that they find.
pub(crate) trait Driver {
    fn embedding(&mut self) -> &mut Embedding;

    fn make(&mut self, flip: Flip) -> Result<(), Error>;

    /// Makes a maximal flip that is not the last, whose corner `last[0]` is in f_u. It may go on to make
    /// the maximal flips that follow, as long as it leaves one.
    fn make_maximal(&mut self, flip: SeparationFlip) -> Result<(), Error>;

    /// Notes a branch of the case analysis that has decided something.
    fn case(&mut self, case: Case);
}

/// Flips until u and v share a face. False if no embedding has such a face. The paper's `multi-flip-linkable`.
///
/// They are in one component, and share no face yet. For a query the last flips are left out.
pub(crate) fn multi_flip_linkable(
    driver: &mut impl Driver,
    [u, v]: [VertexId; 2],
    is_query: bool,
) -> Result<bool, Error> {
    // u shares a face with `source`, and with the block after it.
    let mut source = u;
    while let Some((stop, last_flip)) = do_separation_flips(driver, [u, source, v])? {
        if is_query && stop == v {
            return Ok(true);
        }
        last_flip.into_iter().try_for_each(|flip| driver.make(flip))?;
        do_articulation_flips(driver, [u, source, stop, v])?;
        if stop == v || driver.embedding().linkable(u, v)?.is_some() {
            return Ok(true);
        }
        source = find_next_flip_block(driver.embedding(), [u, stop, v])?;
    }
    Ok(false)
}

/// Where the tree path from u to v starts, seen from the dual tree.
#[derive(Clone, Copy)]
struct Fork<'a> {
    /// The faces on the two sides of the path's first dart.
    flanks: [Face<'a>; 2],
    /// A face beside the last dart of the path. Not any face of v will do: if v is on f_v, this one or
    /// the one across that dart hangs from f_v in the dual tree, whatever else is at v.
    goal: Face<'a>,
    /// The face where the dual paths between the flanks and the goal meet.
    face: Face<'a>,
}

impl<'a> Fork<'a> {
    fn new(graph: Graph<'a>, u: Vertex<'a>, v: Vertex<'a>) -> Option<Self> {
        let (first, arrival) = (graph.step(u, v)?, graph.step(v, u)?);
        let (flanks, goal) =
            ([graph.face(first), graph.face(graph.rev(first))], graph.face(arrival));
        Some(Self { flanks, goal, face: graph.dual().meet(flanks[0], flanks[1], goal) })
    }
}
