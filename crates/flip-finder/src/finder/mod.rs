//! Section 4 of the paper: the flips that bring two vertices u and v into one face.
//!
//! The way from u to v leads through a chain of blocks. Inside a block, [`separation`] flips take in
//! more and more of it until its two cut vertices share a face. At the [`cuts`], articulation flips
//! move u's side and v's side into that face. Blocks that are in line already are skipped.
//!
//! Each flip is found with O(1) queries, and there are amortised O(log n) flips (Theorem
//! `lazygreedy`), also where the edge is then refused. The [`shortcuts`] find most of them faster.

mod best;
mod curve;
mod cuts;
mod cycle;
mod far;
mod known;
mod last_flip;
mod near;
mod scout;
mod separation;
mod shortcuts;
mod slice;

use tree_cotree_embedding::survey::{self, Dual, Primal};
use tree_cotree_embedding::{Dart, Embedding, Error, VertexId};

pub(crate) use self::scout::Habits;
use self::scout::Supplies;
use self::separation::Crossing;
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

/// [`make_linkable`] for two vertices of one component that has edges.
pub fn make_linkable_observed(
    embedding: &mut Embedding,
    u: VertexId,
    v: VertexId,
    observer: &mut dyn Observer,
) -> Result<Option<(Dart, Dart)>, Error> {
    Finder::new(embedding, [u, v], observer, &mut Habits::default()).make_linkable()
}

/// Whether [`make_linkable_observed`] would succeed. It leaves out the flips that it can.
pub fn is_linkable_observed(
    embedding: &mut Embedding,
    u: VertexId,
    v: VertexId,
    observer: &mut dyn Observer,
) -> Result<bool, Error> {
    Finder::new(embedding, [u, v], observer, &mut Habits::default()).ask()
}

/// One attempt to link `u` and `v`, two vertices of one component that has edges.
pub(crate) struct Finder<'a> {
    embedding: &'a mut Embedding,
    observer: &'a mut dyn Observer,
    u: VertexId,
    v: VertexId,
    /// Whether only the verdict is wanted, so that the last flips need not be made.
    is_query: bool,
    /// `None` if it takes no shortcuts.
    supplies: Option<Supplies<'a>>,
}

impl<'a> Finder<'a> {
    pub(crate) fn new(
        embedding: &'a mut Embedding,
        [u, v]: [VertexId; 2],
        observer: &'a mut dyn Observer,
        habits: &'a mut Habits,
    ) -> Self {
        let supplies = Supplies::new(observer.shortcuts(), embedding.edge_count(), habits);
        Self { embedding, observer, u, v, is_query: false, supplies }
    }

    pub(crate) fn make_linkable(mut self) -> Result<Option<(Dart, Dart)>, Error> {
        if let Some(corners) = self.embedding.linkable(self.u, self.v)? {
            self.observer.case(Case::NoFlipNeeded);
            return Ok(Some(corners));
        } else if !self.link()? {
            return Ok(None);
        }
        Ok(Some(self.embedding.linkable(self.u, self.v)?.expect("the flips have linked them")))
    }

    pub(crate) fn ask(mut self) -> Result<bool, Error> {
        self.is_query = true;
        Ok(self.embedding.linkable(self.u, self.v)?.is_some() || self.link()?)
    }

    /// The paper's `multi-flip-linkable`, once u and v are known to share no face.
    fn link(&mut self) -> Result<bool, Error> {
        // u shares a face with `source`, and with the block after it.
        let mut source = self.u;
        loop {
            let stop = match self.cross_block(source)? {
                Crossing::Refused => return Ok(false),
                Crossing::Reached(stop) if stop == self.v && self.is_query => return Ok(true),
                Crossing::Reached(stop) => stop,
            };
            self.align_at_cuts(source, stop)?;
            if stop == self.v || self.embedding.linkable(self.u, self.v)?.is_some() {
                return Ok(true);
            }
            source = self.next_source(stop)?;
        }
    }

    /// Makes flips that are named as the embedding is now, from the last to the first.
    /// Separation flips in a row are nested, and are made in one batch.
    fn make(&mut self, flips: &[Flip]) -> Result<(), Error> {
        let is_batch = |a: &Flip, b: &Flip| a.separation().and(b.separation()).is_some();
        for (index, batch) in flips.chunk_by(is_batch).rev().enumerate() {
            // A scout takes the first face of a cut vertex that leads on, and another may have been in line.
            if index > 0 && self.embedding.linkable(self.u, self.v)?.is_some() {
                break;
            }
            for &flip in batch {
                tracing::trace!(?flip, "flip");
                self.observer.before_flip(self.embedding, flip);
            }
            match *batch {
                [Flip::Articulation(flip)] => self.embedding.articulation_flip(flip)?,
                _ => {
                    let nested: Vec<_> =
                        batch.iter().filter_map(|flip| flip.separation()).collect();
                    self.embedding.separation_flips(&nested)?;
                }
            }
        }
        Ok(())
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
