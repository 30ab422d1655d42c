//! Separation flips inside one block.
//!
//! A *u-flip* goes through a face f_u of u and a face f_v that is not, and parts u from v. The
//! *maximal* one leaves v the smallest side. If the edge can go in, repeating it brings v into f_u.

use arrayvec::ArrayVec;
use tree_cotree_embedding::{Dart, Embedding, Error, SeparationFlip, VertexId};

use super::best::{Candidate, Search};
use super::cuts::next_cut;
use super::{Driver, Fork};
use crate::observe::{Case, Flip};

/// Flips until at most one more flip brings `source` into a face with the *stop*, which is v or the first
/// cut vertex before it. Returns the stop and that last flip, or `None` if the edge cannot go in.
/// The paper's `do-separation-flips`.
pub(super) fn do_separation_flips(
    driver: &mut impl Driver,
    [u, source, v]: [VertexId; 3],
) -> Result<Option<(VertexId, Option<Flip>)>, Error> {
    let mut progress = Progress {
        stop: v,
        passed: source,
        is_apart: source == u,
        in_near: None,
        size_left: usize::MAX,
    };
    loop {
        let mut cases = Cases::new();
        let next = progress.find_next(driver.embedding(), source, &mut cases)?;
        cases.into_iter().for_each(|case| driver.case(case));
        match next {
            Next::Flip(flip) => driver.make_maximal(flip)?,
            Next::LastFlip(flip) => return Ok(Some((progress.stop, flip))),
            Next::Refusal => return Ok(None),
        }
    }
}

/// The cases that found the stop, f_u and f_v, or that refused the edge.
type Cases = ArrayVec<Case, 3>;

enum Next {
    Flip(SeparationFlip),
    /// After this flip, if it takes one, the source shares a face with the stop.
    LastFlip(Option<Flip>),
    Refusal,
}

/// What the flips so far settle for the next one in the same block.
struct Progress {
    /// v, until a cut vertex before it is found. The first of those lies beyond `passed`.
    stop: VertexId,
    passed: VertexId,
    /// Whether the source is known to share no face with the stop.
    is_apart: bool,
    /// The corner of the source in f_u, which stays the same face from one flip to the next.
    in_near: Option<Dart>,
    /// The size of v's side of the last flip, which must shrink.
    size_left: usize,
}

impl Progress {
    fn find_next(
        &mut self,
        embedding: &mut Embedding,
        source: VertexId,
        cases: &mut Cases,
    ) -> Result<Next, Error> {
        let survey = embedding.survey(source)?;
        let (graph, u, mut v) = (survey.view(), survey.vertex(source)?, survey.vertex(self.stop)?);
        let mut fork = Fork::new(graph, u, v).expect("the source comes before the stop");
        if let Some((cut, case)) = next_cut(graph, &fork, [u, survey.vertex(self.passed)?, v]) {
            cases.push(case);
            (v, self.stop, self.is_apart) = (cut, survey.vertex_id(cut), false);
            fork = Fork::new(graph, u, v).expect("the source comes before the stop");
        }
        if !self.is_apart && graph.linkable(u, v).is_some() {
            return Ok(Next::LastFlip(None));
        }

        let in_near = self.in_near.map(|dart| survey.corner(dart)).transpose()?;
        let search = Search::new(graph, [u, v], in_near.map(|corner| graph.face(corner)));
        let best = match find_first_separation_flip(search, &fork, self.size_left) {
            Ok(best) => best,
            Err(refusal) => {
                cases.push(refusal);
                return Ok(Next::Refusal);
            }
        };
        cases.extend(best.cases);
        let flip = best.slice.flip(&survey, best.near);
        if best.reaches_v {
            return Ok(Next::LastFlip(Some(Flip::Separation(flip))));
        }
        let in_near = in_near.or_else(|| graph.touch(u, best.near)).expect("f_u is a face of u");
        (self.passed, self.is_apart) = (survey.vertex_id(best.slice.ends[0]), true);
        (self.in_near, self.size_left) = (Some(survey.dart(in_near)), best.slice.size());
        Ok(Next::Flip(flip))
    }
}

/// The maximal u-flip if it leaves v less than `size_left`, or why the edge cannot go in.
/// The paper's `find-first-separation-flip`.
fn find_first_separation_flip<'a>(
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
