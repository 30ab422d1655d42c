//! Separation flips inside one block.
//!
//! A *u-flip* goes through a face f_u of u and a face f_v that is not, and parts u from v. The
//! *maximal* one leaves v the smallest side. If the edge can go in, making it again and again gets there.

use tree_cotree_embedding::{Error, SeparationFlip, VertexId};

use super::best::{Candidate, Search};
use super::cuts::next_cut;
use super::scout::{Curve, Limits, Progress, Report, Scout};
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

impl Finder<'_> {
    /// Flips until `source` shares a face with v or a cut vertex before it. A query may leave out
    /// flips that reach v. The paper's `do-separation-flips`.
    pub(super) fn cross_block(&mut self, source: VertexId) -> Result<Crossing, Error> {
        let afresh = |v, is_apart| Settled { stop: v, passed: source, is_apart, progress: None };
        // The caller has tried its own u and v.
        let mut settled = afresh(self.v, source == self.u);
        let (mut report, mut own_flips) = (self.try_shortcuts(source)?, 0);
        loop {
            match report {
                Report::Refused => return Ok(Crossing::Refused),
                Report::Linked(_) if self.is_query => return Ok(Crossing::Reached(self.v)),
                Report::Linked(flips) => {
                    return self.make(&flips).map(|()| Crossing::Reached(self.v));
                }
                Report::Lost(flips, progress) => {
                    self.make(&flips)?;
                    if flips.len() != own_flips || progress.is_none() && own_flips > 0 {
                        settled = afresh(self.v, false);
                    }
                    settled.progress = progress;
                }
            }
            own_flips = 1;
            report = match self.next_flip(source, &mut settled)? {
                Ok(report) => report,
                Err(flip) => {
                    self.make(flip.as_slice())?;
                    return Ok(Crossing::Reached(settled.stop));
                }
            };
        }
    }

    /// Finds the maximal flip and scouts on from it; or else the flip, if it takes one, that reaches
    /// a stop short of v.
    fn next_flip(
        &mut self,
        source: VertexId,
        settled: &mut Settled,
    ) -> Result<Result<Report, Option<Flip>>, Error> {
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
            return Ok(Err(None));
        }

        let in_near = settled.progress.map(|known| survey.corner(known.in_near)).transpose()?;
        let search = Search::new(graph, [u, v], in_near.map(|corner| graph.face(corner)));
        let size_left = settled.progress.map_or(usize::MAX, |known| known.size_left);
        let best = match maximal_flip(search, &fork, size_left) {
            Ok(best) => best,
            Err(refusal) => {
                self.observer.case(refusal);
                return Ok(Ok(Report::Refused));
            }
        };
        best.cases.into_iter().for_each(|case| self.observer.case(case));
        let mut borders = best.slice.borders();
        let [after, last] = borders.map(|corners| corners.map(|corner| survey.dart(corner)));
        let flip = Flip::Separation(SeparationFlip { after, last });
        if best.reaches_v {
            return Ok(if settled.stop == self.v {
                Ok(Report::Linked(vec![flip]))
            } else {
                Err(Some(flip))
            });
        }
        (settled.passed, settled.is_apart) = (survey.vertex_id(best.slice.ends[0]), true);
        let in_near = in_near.or_else(|| graph.touch(u, best.near)).expect("f_u is a face of u");
        let Some(limits) = Limits::of(self.observer.shortcuts()) else {
            let progress = Progress { in_near: survey.dart(in_near), size_left: best.slice.size() };
            return Ok(Ok(Report::Lost(vec![flip], Some(progress))));
        };
        if !best.near.has_corner(borders[1][0]) {
            borders.iter_mut().for_each(|corners| corners.reverse());
        }
        let curve = Curve::new(survey.rings(), borders.map(|corners| corners.map(Into::into)));
        let ends = [in_near, survey.corner_of(self.v)?];
        let mut scout = Scout::new(&survey, ends, limits, self.observer, &mut self.allowance);
        Ok(Ok(scout.go_on(curve, in_near.into())))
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
