//! The flip finder on a bare embedding, with a count of its cases and, if asked, an audit of its flips.

mod audit;
mod search;

use flip_finder::observe::{
    Case, Flip, Observer, Shortcuts, is_linkable_observed, make_linkable_observed,
};
use flip_finder::{Dart, EdgeId, Embedding, Error, VertexId};

use self::audit::Audit;
pub(crate) use self::audit::{COMPARED, CRITICAL};
use crate::tally::Tally;

#[derive(Default)]
pub(crate) struct Finder {
    shortcuts: Shortcuts,
    is_audited: bool,
    /// That of the attempt under way.
    audit: Option<Audit>,
    queries: u64,
    pub(crate) flips: u64,
    pub(crate) tally: Tally,
}

impl Finder {
    pub(crate) fn new(shortcuts: Shortcuts) -> Self {
        Self { shortcuts, ..Self::default() }
    }

    pub(crate) fn audited(shortcuts: Shortcuts) -> Self {
        Self { is_audited: true, ..Self::new(shortcuts) }
    }

    pub(crate) fn name(&self) -> &'static str {
        match self.shortcuts {
            Shortcuts::NONE => "the finder without shortcuts",
            Shortcuts::LOW_LIMITS => "the finder with low limits",
            _ => "the bare finder",
        }
    }

    pub(crate) fn add_edge(
        &mut self,
        embedding: &mut Embedding,
        [u, v]: [VertexId; 2],
    ) -> Result<EdgeId, Error> {
        if !embedding.connected(u, v)? || u == v {
            return embedding.add_edge(u, v);
        }
        let (at_u, at_v) = self.make_linkable(embedding, [u, v])?.ok_or(Error::NotPlanar)?;
        embedding.add_edge(at_u, at_v)
    }

    pub(crate) fn can_add_edge(
        &mut self,
        embedding: &mut Embedding,
        [u, v]: [VertexId; 2],
    ) -> Result<bool, Error> {
        if !embedding.connected(u, v)? || u == v {
            return Ok(true);
        }
        // Most queries make all their flips, since those are what is checked.
        self.queries += 1;
        if !self.queries.is_multiple_of(4) {
            return Ok(self.make_linkable(embedding, [u, v])?.is_some());
        }
        self.audit = self.is_audited.then(|| Audit::begin(embedding, [u, v]));
        is_linkable_observed(embedding, u, v, self)
    }

    fn make_linkable(
        &mut self,
        embedding: &mut Embedding,
        [u, v]: [VertexId; 2],
    ) -> Result<Option<(Dart, Dart)>, Error> {
        self.audit = self.is_audited.then(|| Audit::begin(embedding, [u, v]));
        let corners = make_linkable_observed(embedding, u, v, self)?;
        self.audit.iter().for_each(|audit| audit.end(corners.is_some(), &mut self.tally));
        Ok(corners)
    }
}

impl Observer for Finder {
    fn before_flip(&mut self, embedding: &Embedding, flip: Flip) {
        self.flips += 1;
        self.audit.iter_mut().for_each(|audit| audit.before_flip(embedding, flip));
    }

    fn after_walks(&mut self, flips: usize) {
        self.flips += flips as u64;
        self.audit.iter_mut().for_each(|audit| audit.after_walks(flips));
    }

    fn case(&mut self, case: Case) {
        *self.tally.finder_cases.entry(case).or_default() += 1;
    }

    fn shortcuts(&self) -> Shortcuts {
        self.shortcuts
    }
}
