//! The everyday families. Each is described at its [`Family`](super::Family).

use std::ops::Range;

use rand::Rng;

use super::Op;
use super::script::{Edge, Script, pair, take};
use crate::{Rng64, graphs};

pub(super) fn mesh(script: &mut Script, n: usize) {
    churn_grid(script, n, 2.0);
}

pub(super) fn sparse(script: &mut Script, n: usize) {
    churn_grid(script, n, 1.1);
}

fn churn_grid(script: &mut Script, n: usize, edges_per_vertex: f64) {
    let side = n.isqrt();
    let grid = graphs::triangulated_grid(side, &mut script.rng);
    let count = (edges_per_vertex * grid.vertex_count as f64) as usize;
    churn(script, grid.edges, count, n, |rng| {
        let reach = [2, 3, 8, side][rng.random_range(0..4)];
        let [(x, near_x), (y, near_y)] = [(); 2].map(|()| {
            let start = rng.random_range(0..side);
            (start, (start + reach * (side - 1) + rng.random_range(0..=2 * reach)) % side)
        });
        (y * side + x, near_y * side + near_x)
    });
}

pub(super) fn hubs(script: &mut Script, n: usize) {
    let mut edges = graphs::complete_bipartite(2, n - 2).edges;
    edges.extend(graphs::cycle(n - 2).edges.iter().map(|&(u, v)| (u + 2, v + 2)));
    let count = edges.len() * 4 / 5;
    let end = |rng: &mut Rng64| {
        let hubs_or_rim = if rng.random() { 0..2 } else { 2..n };
        rng.random_range(hubs_or_rim)
    };
    churn(script, edges, count, n, |rng| (end(rng), end(rng)));
}

/// Keeps `count` of `edges` present, exchanging one and probing a pair in each round.
fn churn(
    script: &mut Script,
    edges: Vec<Edge>,
    count: usize,
    rounds: usize,
    draw: impl Fn(&mut Rng64) -> Edge,
) {
    let mut host = script.build_part(edges, count);
    for _ in 0..rounds {
        script.exchange(&mut host);
        let probe = draw(&mut script.rng);
        script.can(probe);
    }
}

pub(super) fn blocks(script: &mut Script, n: usize) {
    let block = graphs::complete(4).edges;
    let mut graph = graphs::path(1);
    while graph.vertex_count + 3 <= n {
        let count = graph.vertex_count;
        let earliest = if script.rng.random_bool(0.001) { 0 } else { count.saturating_sub(4) };
        let cut_vertex = script.rng.random_range(earliest..count);
        let names = [cut_vertex, graph.add_vertex(), graph.add_vertex(), graph.add_vertex()];
        graph.edges.extend(block.iter().map(|&(u, v)| (names[u], names[v])));
    }
    script.build(graph.edges);
    toggle_pairs(script, 0..graph.vertex_count, n / 10);
}

pub(super) fn toggle_pairs(script: &mut Script, ends: Range<usize>, rounds: usize) {
    for _ in 0..rounds {
        let edge = pair(ends.clone(), &mut script.rng);
        script.add(edge);
        script.del(edge);
    }
}

/// Four separate triangulated grids, and the number of vertices in each.
pub(super) fn four_grids(n: usize, rng: &mut Rng64) -> (Vec<Edge>, usize) {
    let side = (n / 4).isqrt();
    let size = side * side;
    let mut edges = Vec::new();
    for first in (0..4 * size).step_by(size) {
        let grid = graphs::triangulated_grid(side, rng);
        edges.extend(grid.edges.iter().map(|&(u, v)| (first + u, first + v)));
    }
    (edges, size)
}

pub(super) fn crossing(script: &mut Script, n: usize) {
    let (edges, size) = four_grids(n, &mut script.rng);
    let count = edges.len() * 7 / 10;
    let mut host = script.build_part(edges, count);
    let mut added = 0;
    while added < n / 3 {
        let is_large = script.rng.random_ratio(1, 101);
        let length =
            if is_large { n / 500 } else { [1, 2, 3, 4, 6][script.rng.random_range(0..5)] };
        let mut burst = graphs::random(4 * size, length, &mut script.rng).edges;
        burst.iter().for_each(|&edge| script.add(edge));
        added += length;
        for _ in 0..length {
            script.exchange(&mut host);
            script.ask_component(0..4 * size);
            let edge = take(&mut burst, &mut script.rng);
            script.del(edge);
        }
        script.ops.push(Op::Planar);
    }
}

pub(super) fn roads(script: &mut Script, n: usize) {
    let edges = graphs::road_like(n, &mut script.rng).shuffled(&mut script.rng).edges;
    let mut neighbours = vec![Vec::new(); n];
    for &(u, v) in &edges {
        neighbours[u].push(v);
        neighbours[v].push(u);
        script.ops.push(Op::Try(u, v));
    }
    script.end_build();
    for &(start, mut end) in &edges[..edges.len() / 4] {
        for _ in 0..30 {
            end = neighbours[end][script.rng.random_range(0..neighbours[end].len())];
        }
        script.ops.push(Op::Try(start, end));
    }
}

pub(super) fn greedy(script: &mut Script, n: usize) {
    let tree = (1..n).map(|v| (v, script.rng.random_range(0..v))).collect();
    script.build(tree);
    for _ in 0..n / 2 + 200 {
        let (u, v) = pair(0..n, &mut script.rng);
        script.ops.push(Op::Try(u, v));
    }
}
