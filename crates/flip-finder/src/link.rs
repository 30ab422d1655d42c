//! One attempt to bring two vertices u and v into one face.
//!
//! A small graph is left to its plain walks. In any other the [shortcuts](crate::shortcuts) are asked
//! first, and the [paper's procedures](paper) finish what those leave open.
//!
//! The paper's bound on the number of flips holds whichever flips the shortcuts choose, because they
//! may choose only O(log n) in an attempt, which is their *allowance*. A flip changes the potential of
//! Theorem `lazygreedy` by O(1), and an attempt may raise that by O(log n) in any case.

use tree_cotree_embedding::{Dart, Embedding, Error, Place, SeparationFlip, VertexId};

use crate::observe::{Case, Flip, Observer};
use crate::paper::{self, Driver};
use crate::shortcuts::{Context, History, Proposal};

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
    make_linkable_observed(embedding, u, v, &mut ())
}

/// [`make_linkable`], with an observer.
pub fn make_linkable_observed(
    embedding: &mut Embedding,
    u: VertexId,
    v: VertexId,
    observer: &mut dyn Observer,
) -> Result<Option<(Dart, Dart)>, Error> {
    let (shortcuts, history) = (observer.shortcuts(), &mut History::default());
    let context = Context { shortcuts, history, observer };
    match (Attempt { embedding, context, u, v }).make_room()? {
        Some((Place::Corner(at_u), Place::Corner(at_v))) => Ok(Some((at_u, at_v))),
        Some(_) => embedding.linkable(u, v),
        None => Ok(None),
    }
}

/// Whether an edge between two vertices fits. It leaves out the flips that it can.
pub fn is_linkable_observed(
    embedding: &mut Embedding,
    u: VertexId,
    v: VertexId,
    observer: &mut dyn Observer,
) -> Result<bool, Error> {
    let (shortcuts, history) = (observer.shortcuts(), &mut History::default());
    let context = Context { shortcuts, history, observer };
    Attempt { embedding, context, u, v }.has_room()
}

pub(crate) struct Attempt<'a> {
    pub(crate) embedding: &'a mut Embedding,
    pub(crate) context: Context<'a>,
    pub(crate) u: VertexId,
    pub(crate) v: VertexId,
}

impl Attempt<'_> {
    /// Flips until the edge can go in, and returns where. `None` if it does not fit.
    pub(crate) fn make_room(mut self) -> Result<Option<(Place, Place)>, Error> {
        let (u, v) = (self.u, self.v);
        let anywhere = Some((u.into(), v.into()));
        if self.context.shortcuts.walks {
            match self.embedding.flip_by_walks(u, v) {
                Err(Error::NotPlanar) => return Ok(None),
                Err(error) => return Err(error),
                Ok(None) => {}
                Ok(Some(flips)) => {
                    tracing::trace!(flips, "flips by walks");
                    self.context.observer.after_walks(flips);
                    return Ok(anywhere);
                }
            }
        }
        if !self.embedding.connected(u, v)? || u == v {
            return Ok(anywhere);
        }
        let (at_u, at_v) = match self.embedding.linkable(u, v)? {
            Some(corners) => {
                self.context.observer.case(Case::NoFlipNeeded);
                corners
            }
            None if !self.link(false)? => return Ok(None),
            None => self.embedding.linkable(u, v)?.expect("the flips have linked them"),
        };
        Ok(Some((at_u.into(), at_v.into())))
    }

    /// Whether the edge fits. It makes only the flips that it needs to find that out.
    pub(crate) fn has_room(mut self) -> Result<bool, Error> {
        let (u, v) = (self.u, self.v);
        if self.context.shortcuts.walks
            && let Some(fits) = self.embedding.fits_by_walks(u, v)?
        {
            return Ok(fits);
        }
        Ok(!self.embedding.connected(u, v)? || u == v || self.is_linked()? || self.link(true)?)
    }

    /// Whether flips can link u and v, which are in one component and share no face.
    fn link(&mut self, is_query: bool) -> Result<bool, Error> {
        let ends = [self.u, self.v];
        let allowance = self.context.shortcuts.limits.allowance(self.embedding.edge_count());
        match self.context.propose(self.embedding, ends, allowance)? {
            Proposal::Refuse => Ok(false),
            Proposal::Link(_) if is_query => Ok(true),
            Proposal::Link(flips) => self.make_all(&flips).and(Ok(true)),
            Proposal::Advance(flips) => {
                self.make_all(&flips)?;
                let is_linked = !flips.is_empty() && self.is_linked()?;
                let driver = &mut PaperRun { attempt: self, maximal_flips: 0 };
                Ok(is_linked || paper::multi_flip_linkable(driver, ends, is_query)?)
            }
        }
    }

    fn is_linked(&mut self) -> Result<bool, Error> {
        Ok(self.embedding.linkable(self.u, self.v)?.is_some())
    }

    /// Makes flips that are named as the embedding is now, from the last to the first.
    /// Separation flips in a row are nested, and are made in one batch.
    fn make_all(&mut self, flips: &[Flip]) -> Result<(), Error> {
        let is_batch = |a: &Flip, b: &Flip| a.separation().and(b.separation()).is_some();
        for (index, batch) in flips.chunk_by(is_batch).rev().enumerate() {
            // A shortcut takes the first face of a cut vertex that leads on, and another may have been in line.
            if index > 0 && self.is_linked()? {
                break;
            }
            for &flip in batch {
                tracing::trace!(?flip, "flip");
                self.context.observer.before_flip(self.embedding, flip);
            }
            match *batch {
                [Flip::Articulation(flip)] => self.embedding.articulation_flip(flip)?,
                _ => {
                    let nested = Vec::from_iter(batch.iter().filter_map(|flip| flip.separation()));
                    self.embedding.separation_flips(&nested)?;
                }
            }
        }
        Ok(())
    }
}

/// An attempt, while the paper's procedures work on it.
struct PaperRun<'a, 'b> {
    attempt: &'b mut Attempt<'a>,
    maximal_flips: usize,
}

impl Driver for PaperRun<'_, '_> {
    fn embedding(&mut self) -> &mut Embedding {
        self.attempt.embedding
    }

    fn make(&mut self, flip: Flip) -> Result<(), Error> {
        self.attempt.make_all(&[flip])
    }

    /// The flips that the shortcuts add here are the paper's own, so they need no allowance.
    fn make_maximal(&mut self, flip: SeparationFlip) -> Result<(), Error> {
        let Attempt { embedding, context, u, v } = self.attempt;
        self.maximal_flips += 1;
        if !(context.shortcuts.long_runs && self.maximal_flips > context.shortcuts.limits.short_run)
        {
            return self.make(Flip::Separation(flip));
        }
        let run = context.maximal_flips_from(embedding, [*u, *v], flip)?;
        self.attempt.make_all(&run)
    }

    fn case(&mut self, case: Case) {
        self.attempt.context.observer.case(case);
    }
}
