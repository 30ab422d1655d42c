//! Estimates what a trace would cost someone who re-ran the static peer.

use std::time::Duration;

use planarity_oracle::components;
use planarity_oracle::graphs::Graph;
use planarity_oracle::trace::Op;
use rand::Rng;
use rustc_hash::FxHashMap;

use crate::peer;
use crate::replay::key;

/// The peer contradicted an answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[error("the peer disagrees with our answer to line {line}, `{op}`")]
pub struct WrongAnswer {
    line: usize,
    op: Op,
}

/// The time that the peer would take over a trace from line `first` on, given our `answers` to all of it.
///
/// The peer pays only for a line whose answer it could not know, and only for that line's component.
/// So it pays nothing for a loop, a parallel edge or a bridge, for a deletion from a planar graph or
/// a question about one, or for an insertion into a graph that is not planar. Finding the component
/// and loading it are free too.
///
/// The lines that may cost something are cut into `samples` equal runs, and one is timed at random
/// in each. The peer's verdicts on those lines check ours.
pub fn price_retesting(
    trace: &[Op],
    answers: &[bool],
    first: usize,
    samples: usize,
    rng: &mut impl Rng,
) -> Result<Duration, WrongAnswer> {
    let mut uncertain = uncertain_lines(trace, answers);
    uncertain.retain(|&line| line >= first);
    let runs = uncertain.chunks(uncertain.len().div_ceil(samples).max(1));
    let (mut graph, mut done, mut total) = (Multigraph::default(), 0, Duration::ZERO);
    for run in runs {
        let line = run[rng.random_range(0..run.len())];
        for earlier in done..line {
            graph.apply(trace[earlier], answers[earlier]);
        }
        let (op, answer) = (trace[line], answers[line]);
        done = line;
        let component = match op {
            Op::Add(u, v) | Op::Try(u, v) | Op::Can(u, v) => graph.component_closed_by(u, v),
            Op::Del(u, _) | Op::ComponentPlanar(u) => {
                graph.apply(op, answer);
                done += 1;
                Some(graph.component(u).0)
            }
            Op::Planar => None,
        };
        if let Some((is_planar, time)) = component.as_ref().map(best_test) {
            // After a deletion, some other component may be what is not planar.
            if is_planar != answer && !(is_planar && matches!(op, Op::Del(..))) {
                return Err(WrongAnswer { line: line + 1, op });
            }
            total += time * run.len() as u32;
        }
    }
    Ok(total)
}

/// A sample stands for many lines, so an interruption in a short one would be charged many times.
fn best_test(graph: &Graph) -> (bool, Duration) {
    let repeats = if graph.vertex_count < 20_000 { 2 } else { 0 };
    (0..repeats).fold(peer::fastest_test(graph), |best, _| best.min(peer::fastest_test(graph)))
}

/// The lines whose answers do not follow from whether the graph was planar before them.
fn uncertain_lines(trace: &[Op], answers: &[bool]) -> Vec<usize> {
    let mut is_planar = true;
    let is_uncertain = |&line: &usize| match trace[line] {
        Op::Add(..) => std::mem::replace(&mut is_planar, answers[line]),
        Op::Del(..) => !std::mem::replace(&mut is_planar, answers[line]),
        Op::Try(..) | Op::Can(..) => true,
        Op::ComponentPlanar(_) => !is_planar,
        Op::Planar => false,
    };
    (0..trace.len()).filter(is_uncertain).collect()
}

#[derive(Default)]
struct Multigraph {
    /// How many edges join each pair. Loops are left out.
    copies: FxHashMap<(u32, u32), u32>,
    vertex_count: usize,
}

impl Multigraph {
    fn apply(&mut self, op: Op, answer: bool) {
        match (op, answer) {
            (Op::Add(u, v), _) | (Op::Try(u, v), true) if u != v => {
                self.vertex_count = self.vertex_count.max(u.max(v) + 1);
                *self.copies.entry(key(u, v)).or_default() += 1;
            }
            (Op::Del(u, v), _) => {
                if let Some(count @ 2..) = self.copies.remove(&key(u, v)) {
                    self.copies.insert(key(u, v), count - 1);
                }
            }
            _ => {}
        }
    }

    /// The component of `u` with a new edge, unless that is a loop, a parallel edge or a bridge.
    fn component_closed_by(&self, u: usize, v: usize) -> Option<Graph> {
        if u == v || self.copies.contains_key(&key(u, v)) {
            return None;
        }
        let (mut component, numbers) = self.component(u);
        component.edges.push((numbers[u]?, (*numbers.get(v)?)?));
        Some(component)
    }

    /// The component of a vertex as a simple graph, and each vertex's number in that.
    fn component(&self, vertex: usize) -> (Graph, Vec<Option<usize>>) {
        let edges = self.copies.keys().map(|&(u, v)| (u as usize, v as usize));
        let components = components(self.vertex_count.max(vertex + 1), edges.clone());
        let mut unused = 0..;
        let number =
            |&least: &usize| if least == components[vertex] { unused.next() } else { None };
        let numbers: Vec<_> = components.iter().map(number).collect();
        let mut edges: Vec<_> = edges.filter_map(|(u, v)| numbers[u].zip(numbers[v])).collect();
        // As from adjacency lists. The order of a hash table would cost the peer cache misses.
        edges.sort_unstable();
        (Graph { vertex_count: unused.start, edges }, numbers)
    }
}

#[cfg(test)]
mod tests {
    use planarity_oracle::trace::{Family, Referee};
    use planarity_oracle::{graphs, rng};

    use super::*;
    use crate::Replay;

    fn price_every_line(trace: &[Op], answers: &[bool]) -> Result<Duration, WrongAnswer> {
        price_retesting(trace, answers, 0, usize::MAX, &mut rng(1))
    }

    #[test]
    fn the_replay_the_referee_and_the_peer_agree_on_every_family() {
        for family in Family::ALL {
            println!("{family}, seed 1");
            let (trace, mut replay, mut referee) =
                (family.generate(64, 1), Replay::default(), Referee::new());
            let answers: Vec<_> = trace.iter().map(|&op| replay.apply(op)).collect();
            assert!(trace.iter().map(|&op| referee.apply(op).unwrap()).eq(answers.iter().copied()));
            price_every_line(&trace, &answers).unwrap();
        }
    }

    #[test]
    fn what_the_peer_could_know_is_free() {
        let mut trace: Vec<_> = (0..9).map(|v| Op::Add(v, v + 1)).collect();
        trace.extend([Op::Add(3, 3), Op::Add(4, 3), Op::Del(3, 4), Op::Can(3, 4), Op::Can(0, 20)]);
        trace.extend([Op::ComponentPlanar(0), Op::Planar]);
        // The edge closes a cycle, but in a component too small to need a test.
        trace.extend([Op::Del(2, 3), Op::Try(0, 2)]);
        assert_eq!(price_every_line(&trace, &vec![true; trace.len()]), Ok(Duration::ZERO));
    }

    #[test]
    fn the_build_is_left_out() {
        let (trace, built) = Family::Twists.generate_in_parts(64, 1);
        let (build, answers) = (&trace[..built], vec![true; built]);
        assert!(price_every_line(build, &answers).unwrap() > Duration::ZERO);
        assert_eq!(price_retesting(build, &answers, built, 100, &mut rng(1)), Ok(Duration::ZERO));
    }

    #[test]
    fn a_wrong_answer_is_caught() {
        let edges = graphs::complete_bipartite(3, 3).edges;
        let trace: Vec<_> = edges.iter().map(|&(u, v)| Op::Add(u, v)).collect();
        let error = WrongAnswer { line: 9, op: trace[8] };
        assert_eq!(price_every_line(&trace, &[true; 9]), Err(error));
    }
}
