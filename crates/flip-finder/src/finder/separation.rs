//! Separation flips inside one block.
//!
//! A *u-flip* goes through a face f_u of u and a face f_v that is not, and parts u from v. The
//! *maximal* one leaves v the smallest side. If the edge can go in, making it again and again gets there.

use tree_cotree_embedding::{Error, VertexId};

use super::best::{Candidate, Search};
use super::cuts::next_cut;
use super::scout::{Progress, Report, Scout};
use super::{Finder, Fork};
use crate::observe::{Case, Flip};

/// How far the flips from one source lead.
pub(super) enum Crossing {
    /// The source shares a face with this vertex: v, or a cut vertex on the way.
    Reached(VertexId),
    Refused,
}

/// What the flips so far settle for the next in the same block.
struct Settled {
    /// v, or the first cut vertex before it.
    stop: VertexId,
    /// The next cut vertex lies beyond this one.
    passed: VertexId,
    /// Whether the source is known to share no face with the stop.
    is_apart: bool,
    progress: Option<Progress>,
}

/// What one round of the paper's procedure finds.
enum Round {
    /// The maximal flip, and how a scout has fared from there.
    Scouted(Option<Flip>, Report),
    /// The stop is reached, by this flip if it takes one.
    AtStop(Option<Flip>),
}

impl Finder<'_> {
    /// Flips until `source` shares a face with v or a cut vertex before it. A query may leave out
    /// flips that reach v. The paper's `do-separation-flips`.
    pub(super) fn cross_block(&mut self, source: VertexId) -> Result<Crossing, Error> {
        let afresh = |v, is_apart| Settled { stop: v, passed: source, is_apart, progress: None };
        // The caller has tried its own u and v.
        let mut settled = afresh(self.v, source == self.u);
        let mut round = Round::Scouted(None, self.try_shortcuts(source)?);
        loop {
            match round {
                Round::AtStop(flip) => return self.reach(settled.stop, flip.as_slice()),
                Round::Scouted(_, Report::Linked(flips)) => return self.reach(self.v, &flips),
                Round::Scouted(_, Report::Refused) => return Ok(Crossing::Refused),
                Round::Scouted(own, Report::Lost(flips, progress)) => {
                    self.make(&flips)?;
                    // A scout may have passed a cut vertex, or come to v, unawares.
                    if flips != own.as_slice() {
                        settled = afresh(self.v, false);
                    }
                    settled.progress = progress;
                }
            }
            round = self.next_round(source, &mut settled)?;
        }
    }

    fn reach(&mut self, stop: VertexId, flips: &[Flip]) -> Result<Crossing, Error> {
        if !(self.is_query && stop == self.v) {
            self.make(flips)?;
        }
        Ok(Crossing::Reached(stop))
    }

    fn next_round(&mut self, source: VertexId, settled: &mut Settled) -> Result<Round, Error> {
        let survey = self.embedding.survey(source)?;
        let (graph, u, mut v) =
            (survey.view(), survey.vertex(source)?, survey.vertex(settled.stop)?);
        let mut fork = Fork::new(graph, u, v).expect("the source comes before the stop");
        let cut = next_cut(graph, &fork, [u, survey.vertex(settled.passed)?, v]);
        if let Some((cut, case)) = cut {
            self.observer.case(case);
            (v, settled.stop) = (cut, survey.vertex_id(cut));
            fork = Fork::new(graph, u, v).expect("the source comes before the stop");
        }
        if (cut.is_some() || !settled.is_apart) && graph.linkable(u, v).is_some() {
            return Ok(Round::AtStop(None));
        }

        let in_near = settled.progress.map(|known| survey.corner(known.in_near)).transpose()?;
        let search = Search::new(graph, [u, v], in_near.map(|corner| graph.face(corner)));
        let size_left = settled.progress.map_or(usize::MAX, |known| known.size_left);
        let best = match maximal_flip(search, &fork, size_left) {
            Ok(best) => best,
            Err(refusal) => {
                self.observer.case(refusal);
                return Ok(Round::Scouted(None, Report::Refused));
            }
        };
        best.cases.into_iter().for_each(|case| self.observer.case(case));
        let curve = best.slice.curve_facing(&survey, best.near);
        let flip = Flip::Separation(curve.flip(survey.rings()));
        if best.reaches_v {
            return Ok(Round::AtStop(Some(flip)));
        }
        (settled.passed, settled.is_apart) = (survey.vertex_id(best.slice.ends[0]), true);
        let in_near = in_near.or_else(|| graph.touch(u, best.near)).expect("f_u is a face of u");
        let Some(supplies) = &mut self.supplies else {
            let progress = Progress { in_near: survey.dart(in_near), size_left: best.slice.size() };
            return Ok(Round::Scouted(Some(flip), Report::Lost(vec![flip], Some(progress))));
        };
        let ends = [in_near, survey.corner_of(self.v)?];
        let mut scout = Scout::new(&survey, ends, self.observer, supplies);
        Ok(Round::Scouted(Some(flip), scout.go_on(curve)))
    }
}

/// The maximal u-flip if it leaves v less than `size_left`, or why the edge cannot go in.
/// The paper's `find-first-separation-flip`.
fn maximal_flip<'a>(
    mut search: Search<'a>,
    fork: &Fork<'a>,
    size_left: usize,
) -> Result<Candidate<'a>, Case> {
    let _ = search.guess_near_faces(fork);
    match search.best.ok_or(Case::RefusedNoFlip)? {
        best if best.reaches_v => Ok(best),
        best if best.slice.size() >= size_left => Err(Case::RefusedNoProgress),
        best if is_locally_maximal(&mut search, &best) => Ok(best),
        _ => Err(Case::RefusedNotMaximal),
    }
}

/// Whether f_v bounds v's own separation class at the pair (Definition `locally-maximal`).
fn is_locally_maximal<'a>(search: &mut Search<'a>, flip: &Candidate<'a>) -> bool {
    search.class_at(flip.slice.ends).is_some_and(|class| class.ends.contains(&flip.far))
}
