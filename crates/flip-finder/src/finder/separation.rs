//! Separation flips inside one block.
//!
//! A *u-flip* goes through a face f_u of u and a face f_v that is not, and parts u from v. The
//! *maximal* one leaves v the smallest side. If the edge can go in, making it again and again gets there.

use tree_cotree_embedding::{Dart, Error, SeparationFlip, VertexId};

use super::best::{Candidate, Search};
use super::cuts::next_cut;
use super::{Finder, Fork};
use crate::observe::{Case, Flip};

/// What one flip settles for the next in the same block.
#[derive(Clone, Copy)]
struct Settled {
    /// A corner of f_u, which stays the same face.
    in_near: Dart,
    /// A vertex of the separation pair: the next cut vertex lies beyond it.
    passed: VertexId,
    /// The size of v's side, which must shrink.
    size_left: usize,
}

impl Finder<'_> {
    /// Flips until `source` shares a face with v or the first cut vertex before it, and returns that
    /// vertex; `None` if it never can. The paper's `do-separation-flips`.
    pub(super) fn cross_block(&mut self, source: VertexId) -> Result<Option<VertexId>, Error> {
        let mut stop = self.v;
        let mut settled: Option<Settled> = None;
        loop {
            if (source, stop) == (self.u, self.v) && self.finish_nearby()? {
                return Ok(Some(stop));
            }
            let survey = self.embedding.survey(source)?;
            let (graph, u, mut v) = (survey.view(), survey.vertex(source)?, survey.vertex(stop)?);
            let mut fork = Fork::new(graph, u, v).expect("the source comes before the stop");
            let passed = settled.map_or(Ok(u), |settled| survey.vertex(settled.passed))?;
            let cut = next_cut(graph, &fork, [u, passed, v]);
            if let Some((cut, case)) = cut {
                self.observer.case(case);
                (v, stop) = (cut, survey.vertex_id(cut));
            }
            // The caller has tried its own u and v, and a flip says whether it reaches the stop.
            if cut.is_some() || (source != self.u && settled.is_none()) {
                if graph.linkable(u, v).is_some() {
                    return Ok(Some(stop));
                }
                fork = Fork::new(graph, u, v).expect("the source comes before the stop");
            }

            let near = settled
                .map(|settled| survey.corner(settled.in_near))
                .transpose()?
                .map(|corner| graph.face(corner));
            let size_left = settled.map_or(usize::MAX, |settled| settled.size_left);
            let best = match maximal_flip(Search::new(graph, [u, v], near), &fork, size_left) {
                Ok(best) => best,
                Err(refusal) => {
                    self.observer.case(refusal);
                    return Ok(None);
                }
            };
            settled = (!best.reaches_v).then(|| Settled {
                in_near: survey.dart(graph.touch(u, best.near).expect("f_u is a face of u")),
                passed: survey.vertex_id(best.slice.ends[0]),
                size_left: best.slice.size(),
            });
            best.cases.into_iter().for_each(|case| self.observer.case(case));
            let [after, last] =
                best.slice.borders().map(|corners| corners.map(|corner| survey.dart(corner)));
            self.flip(Flip::Separation(SeparationFlip { after, last }))?;
            if settled.is_none() {
                return Ok(Some(stop));
            }
        }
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
