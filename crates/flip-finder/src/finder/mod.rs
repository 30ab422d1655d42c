//! Section 4 of the paper: the flips that bring two vertices u and v into one face.
//!
//! The way from u to v leads through a chain of blocks. Inside a block, [`separation`] flips take in
//! more and more of it until its two cut vertices share a face. At the [`cuts`], articulation flips
//! move u's side and v's side into that face. Blocks that are in line already are skipped.
//!
//! Each flip is found with O(1) queries, and there are amortised O(log n) flips (Theorem
//! `lazygreedy`), also where the edge is then refused.

mod best;
mod cuts;
mod cycle;
mod far;
mod known;
mod near;
mod separation;
mod slice;

use tree_cotree_embedding::survey::{self, Dual, Primal};
use tree_cotree_embedding::{Dart, Embedding, Error, VertexId};

use crate::observe::{Case, Flip, Observer};

type Graph<'a> = survey::View<'a, Primal>;
type Vertex<'a> = survey::Node<'a, Primal>;
type Face<'a> = survey::Node<'a, Dual>;

/// Flips an embedding until two vertices share a face, and returns a corner of each in it.
/// Amortised O(log³ n).
///
/// The result is `None` if no embedding of the graph has such a face: that is, if an edge between
/// them would make it non-planar. Some flips may have been made even so. It is also `None` for
/// vertices in different components or without edges, which [`Embedding::add_edge`] joins as they are.
///
/// The bound on the number of flips holds as long as all flips are made by this function.
///
/// # Errors
///
/// [`Error::UnknownVertex`] if a vertex has been removed.
pub fn make_linkable(
    embedding: &mut Embedding,
    u: VertexId,
    v: VertexId,
) -> Result<Option<(Dart, Dart)>, Error> {
    if !embedding.connected(u, v)? || embedding.degree(u)? == 0 {
        return Ok(None);
    }
    make_linkable_observed(embedding, u, v, &mut ())
}

/// The paper's `multi-flip-linkable`, for two vertices of one component that has edges.
pub fn make_linkable_observed(
    embedding: &mut Embedding,
    u: VertexId,
    v: VertexId,
    observer: &mut dyn Observer,
) -> Result<Option<(Dart, Dart)>, Error> {
    let corners = Finder { embedding, observer, u, v }.link();
    // So that the attempt pays for its own long searches, and not whichever call comes next.
    embedding.straighten();
    corners
}

/// One attempt to link `u` and `v`.
struct Finder<'a> {
    embedding: &'a mut Embedding,
    observer: &'a mut dyn Observer,
    u: VertexId,
    v: VertexId,
}

impl Finder<'_> {
    fn link(&mut self) -> Result<Option<(Dart, Dart)>, Error> {
        let (u, v) = (self.u, self.v);
        if let Some(corners) = self.embedding.linkable(u, v)? {
            self.observer.case(Case::NoFlipNeeded);
            return Ok(Some(corners));
        }
        if self.observer.allows_shortcuts()
            && (self.embedding.is_walled_off(u, v)? || self.embedding.is_walled_off(v, u)?)
        {
            self.observer.case(Case::RefusedWalledOff);
            return Ok(None);
        }
        // u shares a face with `source`, and with the block after it.
        let mut source = u;
        loop {
            let Some(stop) = self.cross_block(source)? else { return Ok(None) };
            self.align_at_cuts(source, stop)?;
            if let Some(corners) = self.embedding.linkable(u, v)? {
                return Ok(Some(corners));
            }
            source = self.next_source(stop)?;
        }
    }

    /// Links u and v by one flip, if a look at their faces finds it. It need not be the flip that the
    /// paper would make: Corollary `lazygreedy-simple` lets the last one be any critical flip.
    fn finish_nearby(&mut self) -> Result<bool, Error> {
        if !self.observer.allows_shortcuts() {
            return Ok(false);
        }
        let Some(flip) = self.embedding.nearby_last_flip(self.u, self.v)? else { return Ok(false) };
        self.observer.case(match flip {
            Flip::Articulation(_) => Case::NearbyArticulation,
            Flip::Separation(_) => Case::NearbySeparation,
        });
        self.flip(flip).map(|()| true)
    }

    fn flip(&mut self, flip: Flip) -> Result<(), Error> {
        tracing::trace!(?flip, "flip");
        self.observer.before_flip(self.embedding, flip);
        match flip {
            Flip::Articulation(flip) => self.embedding.articulation_flip(flip),
            Flip::Separation(flip) => self.embedding.separation_flip(flip),
        }
    }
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
