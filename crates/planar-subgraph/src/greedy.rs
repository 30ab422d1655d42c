//! The greedy method, in rounds: try the best few candidates in order, then drop all the others
//! that are known by now to have no room. Most are dropped so, and are never sorted.

use flip_finder::SIZE_LIMIT;

use crate::Error;
use crate::growing::{GrowingGraph, most_edges};
use crate::pending::Pending;

/// The first round tries up to this many candidates for each vertex, and each later one twice as
/// many. After fewer the graph is still so loose that a pass over the rest drops little.
const FIRST_ROUND: usize = 32;
/// No round has more than this share of the candidates, which bounds its memory.
const LARGEST_ROUND_DIVISOR: usize = 32;
/// Any round may have this many for each vertex, since the graph takes more memory than they do.
const SMALLEST_ROUND: usize = 4;
/// The candidates tried between two reports.
const REPORT_INTERVAL: usize = 1 << 10;

/// How far a [`Filter`](crate::Filter) has come. No count ever falls.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The edges accepted so far. This is the steadier measure of the time spent.
    pub accepted: usize,
    /// The candidates accepted or refused so far. In the last report it equals `candidates`.
    pub decided: usize,
    /// The number of edges given, or of entries above the diagonal.
    pub candidates: usize,
}

/// Edges to choose from, numbered from 0.
pub(crate) struct Candidates<E> {
    pub(crate) vertex_count: usize,
    pub(crate) count: usize,
    /// The two vertices of a candidate, which are below `vertex_count`.
    pub(crate) ends: E,
    /// Whether there are surely no loops or parallel edges, which even a full graph accepts.
    pub(crate) is_simple: bool,
    /// The vertices that must be able to share a face.
    pub(crate) outside: Vec<usize>,
}

impl<E: Fn(usize) -> (usize, usize) + Sync> Candidates<E> {
    /// The `pending` candidates that are accepted when they are tried by rising key, and then by number.
    pub(crate) fn choose(
        &self,
        mut pending: Pending,
        key: impl Fn(usize) -> u64,
        report: &mut dyn FnMut(Progress),
    ) -> Result<Vec<usize>, Error> {
        let Self { vertex_count: hub, count, ref ends, is_simple, ref outside } = *self;
        // Vertices can share a face exactly if one more vertex, the hub, can be joined to them all.
        let vertex_count = hub.saturating_add(usize::from(!outside.is_empty()));
        if vertex_count > SIZE_LIMIT
            || most_edges(vertex_count).min(count + outside.len()) > SIZE_LIMIT
        {
            return Err(Error::TooLarge);
        }
        let mut report =
            |accepted, decided| report(Progress { accepted, decided, candidates: count });
        let mut graph = GrowingGraph::new(vertex_count);
        outside.iter().for_each(|&vertex| _ = graph.offer((vertex, hub)));
        let (mut accepted, mut decided) = (Vec::new(), count - pending.count());
        let largest_round = (SMALLEST_ROUND * vertex_count).max(count / LARGEST_ROUND_DIVISOR);
        let mut round = largest_round.min(FIRST_ROUND.saturating_mul(vertex_count));

        'rounds: while decided < count {
            for candidate in pending.take_least(round, &key) {
                if decided % REPORT_INTERVAL == 0 {
                    report(accepted.len(), decided);
                }
                decided += 1;
                if graph.offer(ends(candidate)) {
                    accepted.push(candidate);
                    if is_simple && graph.is_full() {
                        break 'rounds;
                    }
                }
            }
            let is_refused = graph.known_refusals();
            pending.retain(|candidate| !is_refused(ends(candidate)));
            decided = count - pending.count();
            round = largest_round.min(2 * round);
        }
        report(accepted.len(), count);
        Ok(accepted)
    }
}
