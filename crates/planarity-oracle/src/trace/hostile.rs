//! Families on which a method is slow if its cost depends on a degree, a length, a depth or the
//! number of blocked edges. Each is described at its [`Family`](super::Family).

use rand::Rng;

use super::Op;
use super::script::{Script, pair, take};
use super::workloads::four_grids;
use crate::graphs;

pub(super) fn path(script: &mut Script, n: usize) {
    script.build(graphs::path(n).edges);
    for _ in 0..n / 10 {
        // Three chords: a fourth is the first that can be refused.
        let [chords @ .., probe] = [(); 4].map(|()| pair(0..n, &mut script.rng));
        let middle = script.rng.random_range(n / 4..3 * n / 4);
        chords.into_iter().for_each(|chord| script.add(chord));
        script.can(probe);
        script.del((middle, middle + 1));
        chords.into_iter().for_each(|chord| script.del(chord));
        script.can((0, n - 1));
        script.add((middle, middle + 1));
    }
}

pub(super) fn cycle(script: &mut Script, n: usize) {
    script.build(graphs::cycle(n).edges);
    script.slide(n, 2, |rng| {
        let start = rng.random_range(0..n);
        (start, (start + rng.random_range(n / 3..2 * n / 3)) % n)
    });
}

pub(super) fn star(script: &mut Script, n: usize) {
    script.build(graphs::star(n).edges);
    script.slide(n, n / 8, |rng| pair(1..n, rng));
}

pub(super) fn many_blocks(script: &mut Script, n: usize) {
    let graph = graphs::many_blocks(n / 3);
    script.build(graph.edges);
    script.slide(n, n.isqrt(), |rng| pair(1..graph.vertex_count, rng));
}

pub(super) fn many_paths(script: &mut Script, n: usize) {
    let count = n / 2 - 1;
    script.build(graphs::many_paths(count).edges);
    script.slide(n, count.isqrt(), |rng| {
        let (a, b) = pair(1..count + 1, rng);
        (2 * a + rng.random_range(0..2), 2 * b + rng.random_range(0..2))
    });
}

pub(super) fn ladder(script: &mut Script, n: usize) {
    let graph = graphs::ladder(n / 2);
    script.build(graph.edges.clone());
    for _ in 0..n / 5 {
        let [chord, probe] = [(); 2].map(|()| pair(0..graph.vertex_count, &mut script.rng));
        let rung_or_rail = graph.edges[script.rng.random_range(0..graph.edges.len())];
        script.add(chord);
        script.can(probe);
        script.del(rung_or_rail);
        script.del(chord);
        script.add(rung_or_rail);
    }
}

pub(super) fn nested_pairs(script: &mut Script, n: usize) {
    // Level `i` is the pair `4i` and `4i + 1`, joined through `4i + 2` and through `4i + 3`.
    let levels = n / 4;
    let mut edges = Vec::new();
    for s in (0..4 * levels).step_by(4) {
        let t = s + 1;
        edges.extend([(s, s + 2), (s + 2, t), (s, s + 3), (s + 3, t)]);
        if s > 0 {
            edges.extend([(s - 4, s), (t - 4, t)]);
        }
    }
    script.build(edges);
    script.slide(n, 1, |rng| pair(0..4 * levels, rng));
}

pub(super) fn toggle(script: &mut Script, n: usize) {
    let side = n.isqrt();
    let grid = graphs::triangulated_grid(side, &mut script.rng);
    script.build(grid.edges);
    let corner_to_centre = (0, side / 2 * (side + 1));
    for _ in 0..n / 2 {
        script.add(corner_to_centre);
        script.del(corner_to_centre);
    }
}

pub(super) fn pile(script: &mut Script, n: usize) {
    let (edges, size) = four_grids(n, &mut script.rng);
    let grid = |index: usize| index * size..(index + 1) * size;
    let count = edges.len() * 7 / 10;
    let mut host = script.build_part(edges, count);

    // The last grid gets no long edges, so that a split can also leave a planar component.
    let mut long: Vec<_> = (0..n).map(|i| pair(grid(i % 3), &mut script.rng)).collect();
    script.build(long.clone());

    // One edge links each grid to the next, so its deletion always splits them.
    let link = |script: &mut Script, index| {
        let edge = (script.rng.random_range(grid(index)), script.rng.random_range(grid(index + 1)));
        script.add(edge);
        edge
    };
    let mut links = [0, 1, 2].map(|index| link(script, index));

    for _ in 0..n / 7 {
        script.exchange(&mut host);
        let index = script.rng.random_range(0..links.len());
        script.del(links[index]);
        script.ask_component(grid(index));
        let edge = take(&mut long, &mut script.rng);
        script.del(edge);
        script.ask_component(grid(index + 1));
        links[index] = link(script, index);
    }
}

pub(super) fn idle(script: &mut Script, n: usize) {
    script.ops.extend((0..n).map(Op::ComponentPlanar));
    toggle_k5(script, n);
}

pub(super) fn shrunk(script: &mut Script, n: usize) {
    let grid = graphs::triangulated_grid((n / 2).isqrt(), &mut script.rng);
    script.build(grid.edges.clone());
    grid.edges.into_iter().for_each(|edge| script.del(edge));
    toggle_k5(script, n);
}

/// A K5 on the last five vertices, which is whole for one update and then planar for a while.
fn toggle_k5(script: &mut Script, n: usize) {
    let mut edges: Vec<_> =
        graphs::complete(5).edges.iter().map(|(u, v)| (n - 5 + u, n - 5 + v)).collect();
    let last = take(&mut edges, &mut script.rng);
    script.build(edges.clone());
    for _ in 0..n / 40 {
        script.add(last);
        script.del(last);
        for _ in 0..20 {
            let edge = edges[script.rng.random_range(0..edges.len())];
            script.del(edge);
            script.add(edge);
        }
    }
}
