//! Families of parts nested in a balanced tree, where an edge between two leaves takes many flips.
//! Each is described at its [`Family`](super::Family).

use std::collections::VecDeque;
use std::ops::Range;

use super::script::{Edge, Script, pair};
use super::workloads::toggle_pairs;
use crate::graphs;

/// What takes the place of a pair of vertices, which it numbers 0 and 1. Its own are from 2 on.
struct Piece {
    edges: &'static [Edge],
    /// The pairs whose place the next pieces take.
    pairs: &'static [Edge],
}

/// A K4, whose two pairs lie on opposite sides of it. Any two leaves can be joined, after enough flips.
const RIGID: Piece = Piece { edges: &[(1, 2), (1, 3), (2, 3)], pairs: &[(2, 0), (3, 0)] };
const BUNDLE: Piece = Piece { edges: &[(0, 1), (0, 2), (0, 3)], pairs: &[(2, 1), (3, 1)] };
const DIAMOND: Piece = Piece { edges: &[], pairs: &[(0, 2), (2, 1), (0, 3), (3, 1)] };
const BRIDGE: Piece = Piece { edges: &[(2, 3)], pairs: DIAMOND.pairs };
const TRIANGLE: Piece = Piece { edges: &[(0, 1)], pairs: &[(0, 2), (2, 1)] };
const THREE_PATHS: Piece =
    Piece { edges: &[], pairs: &[(0, 2), (2, 1), (0, 3), (3, 1), (0, 4), (4, 1)] };

pub(super) fn twists(script: &mut Script, n: usize) {
    let leaves = nest(script, n, &RIGID, VecDeque::pop_front);
    toggle_pairs(script, leaves, n / 10);
}

pub(super) fn chain(script: &mut Script, n: usize) {
    let leaves = nest(script, n, &RIGID, VecDeque::pop_back);
    toggle_pairs(script, leaves, n / 10);
}

pub(super) fn bundles(script: &mut Script, n: usize) {
    let leaves = nest(script, n, &BUNDLE, VecDeque::pop_front);
    probe_pairs(script, leaves, n / 10);
}

pub(super) fn diamonds(script: &mut Script, n: usize) {
    let leaves = nest(script, n, &DIAMOND, VecDeque::pop_front);
    toggle_pairs(script, leaves, n / 5);
}

pub(super) fn triangles(script: &mut Script, n: usize) {
    let leaves = nest(script, n, &TRIANGLE, VecDeque::pop_front);
    toggle_pairs(script, leaves, n / 10);
}

pub(super) fn parallels(script: &mut Script, n: usize) {
    let leaves = nest(script, n, &THREE_PATHS, VecDeque::pop_front);
    probe_pairs(script, leaves, n / 3);
}

pub(super) fn retries(script: &mut Script, n: usize) {
    let leaves = nest(script, n, &RIGID, VecDeque::pop_front);
    keep_last_three(script, leaves, n / 10);
}

pub(super) fn bridges(script: &mut Script, n: usize) {
    let leaves = nest(script, n, &BRIDGE, VecDeque::pop_front);
    keep_last_three(script, 0..leaves.end, (n / 10).max(100));
}

/// Adds random edges, and deletes each when three more have come.
fn keep_last_three(script: &mut Script, ends: Range<usize>, rounds: usize) {
    let long: Vec<Edge> = (0..rounds).map(|_| pair(ends.clone(), &mut script.rng)).collect();
    for (index, &edge) in long.iter().enumerate() {
        script.add(edge);
        if let Some(oldest) = index.checked_sub(3) {
            script.del(long[oldest]);
        }
    }
}

pub(super) fn thetas(script: &mut Script, n: usize) {
    let (mut graph, mut tips) = (graphs::path(1), VecDeque::from([0]));
    while graph.vertex_count + 5 <= n
        && let Some(cut_vertex) = tips.pop_front()
    {
        let [north, south, middle @ ..] = [(); 5].map(|()| graph.add_vertex());
        let spokes = middle.into_iter().chain([cut_vertex]).flat_map(|v| [(north, v), (south, v)]);
        graph.edges.extend(spokes.chain([(north, south)]));
        tips.extend(middle);
    }
    script.build(graph.edges);
    for _ in 0..n / 10 {
        let (a, b) = pair(0..tips.len(), &mut script.rng);
        script.can((tips[a], tips[b]));
    }
}

/// Builds pieces in pairs, and gives each pair that is left over a leaf. Returns the leaves.
fn nest(
    script: &mut Script,
    n: usize,
    piece: &Piece,
    next_pair: fn(&mut VecDeque<Edge>) -> Option<Edge>,
) -> Range<usize> {
    let (mut graph, mut open) = (graphs::path(2), VecDeque::from([(0, 1)]));
    let size = piece.pairs.iter().map(|&(u, v)| u.max(v) + 1).fold(2, usize::max);
    while graph.vertex_count + open.len() < n
        && let Some((s, t)) = next_pair(&mut open)
    {
        let names = Vec::from_iter([s, t].into_iter().chain((2..size).map(|_| graph.add_vertex())));
        graph.edges.extend(piece.edges.iter().map(|&(u, v)| (names[u], names[v])));
        open.extend(piece.pairs.iter().map(|&(u, v)| (names[u], names[v])));
    }
    let first_leaf = graph.vertex_count;
    for (s, t) in open {
        let leaf = graph.add_vertex();
        graph.edges.extend([(s, leaf), (leaf, t)]);
    }
    script.build(graph.edges);
    first_leaf..graph.vertex_count
}

fn probe_pairs(script: &mut Script, ends: Range<usize>, rounds: usize) {
    for _ in 0..rounds {
        let probe = pair(ends.clone(), &mut script.rng);
        script.can(probe);
    }
}
