//! Cut vertices between u and v: finding the next one, and the articulation flips at them.

use tree_cotree_embedding::survey::Corner;
use tree_cotree_embedding::{ArticulationFlip, Embedding, Error, VertexId};

use super::cycle::Cycle;
use super::{Driver, Fork, Graph, Vertex};
use crate::observe::{Case, Flip};

const ON_THE_WAY: &str = "the block just crossed lies between u and v, and its ends share a face";

/// The two corners of `cut` that close most tightly round `inside`: the darts after the second, up to
/// the first, lead there. `None` unless it parts `inside` from `outside`. The paper's `find-bounding-face`.
pub(crate) fn enclosure<'a>(
    graph: Graph<'a>,
    inside: Corner<'a>,
    cut: Vertex<'a>,
    outside: Corner<'a>,
) -> Option<[Corner<'a>; 2]> {
    graph.dual().search(inside, outside, Some(cut), Some(cut))
}

/// The first cut vertex between u and v. It is found whenever it shares a face with u, and else may
/// be missed; until then the separation flips aimed at v are the same as those aimed at it.
///
/// It is known to lie beyond `passed`, a vertex in u's block.
pub(super) fn next_cut<'a>(
    graph: Graph<'a>,
    fork: &Fork<'a>,
    [u, passed, v]: [Vertex<'a>; 3],
) -> Option<(Vertex<'a>, Case)> {
    let (start, face) = (graph.rev(graph.step(passed, v)?), Some(fork.face));
    if let Some([corner, _]) = graph.search(start, v.corner(), face, face) {
        return (!v.has_corner(corner)).then(|| (graph.node(corner), Case::CutOnFork));
    }
    let foot = Cycle::between(graph, fork.face, fork.goal)?.project(v);
    (foot != u && foot != v && enclosure(graph, u.corner(), foot, v.corner()).is_some())
        .then_some((foot, Case::CutOnCycle))
}

/// Moves u's side of `source` and v's side of `stop` into a face of both, by at most two flips.
/// The paper's `do-articulation-flips`.
pub(super) fn do_articulation_flips(
    driver: &mut impl Driver,
    [u, source, stop, v]: [VertexId; 4],
) -> Result<(), Error> {
    if (source, stop) == (u, v) {
        return Ok(());
    }
    let survey = driver.embedding().survey(source)?;
    let graph = survey.view();
    let [u, source, stop, v] =
        [survey.vertex(u)?, survey.vertex(source)?, survey.vertex(stop)?, survey.vertex(v)?];
    let behind =
        (source != u).then(|| enclosure(graph, u.corner(), source, v.corner()).expect(ON_THE_WAY));
    let ahead =
        (stop != v).then(|| enclosure(graph, v.corner(), stop, u.corner()).expect(ON_THE_WAY));

    // A face that holds one side already saves a flip.
    let targets = ahead
        .and_then(|[corner, _]| Some([graph.touch(source, graph.face(corner))?, corner]))
        .or_else(|| {
            behind.and_then(|[corner, _]| Some([corner, graph.touch(stop, graph.face(corner))?]))
        })
        .or_else(|| graph.linkable(source, stop))
        .expect(ON_THE_WAY);
    let flips = [(behind, targets[0]), (ahead, targets[1])].map(|(side, to)| {
        let [last, after] = side.filter(|&[corner, _]| !graph.face(corner).has_corner(to))?;
        Some(ArticulationFlip {
            after: survey.dart(after),
            last: survey.dart(last),
            to: survey.dart(to),
            mirror: false,
        })
    });

    for (flip, case) in flips.into_iter().zip([Case::MoveBehind, Case::MoveAhead]) {
        if let Some(flip) = flip {
            driver.case(case);
            driver.make(Flip::Articulation(flip))?;
        }
    }
    Ok(())
}

/// The last cut vertex on the way to v that is in line with `stop`, and so shares a face with u.
/// The paper's `find-next-flip-block`.
pub(super) fn find_next_flip_block(
    embedding: &mut Embedding,
    [u, stop, v]: [VertexId; 3],
) -> Result<VertexId, Error> {
    let survey = embedding.survey(stop)?;
    let graph = survey.view();
    let [u, stop, v] = [survey.vertex(u)?, survey.vertex(stop)?, survey.vertex(v)?];
    let [corner, _] = enclosure(graph, v.corner(), stop, u.corner()).expect(ON_THE_WAY);
    let face = Some(graph.face(corner));
    let [corner, _] =
        graph.search(v.corner(), u.corner(), face, face).expect("`stop` is such a vertex");
    Ok(survey.vertex_id(graph.node(corner)))
}
