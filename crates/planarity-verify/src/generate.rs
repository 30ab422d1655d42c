//! Graphs that need many flips, and scripts that work on them.

use planarity_oracle::Rng64;
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::trace::{Family, Op};
use quickcheck::{Arbitrary, Gen};
use rand::Rng;
use rand::seq::{IndexedRandom, IteratorRandom};

use crate::script::{Edge, Step};

pub(crate) fn pick<T: Copy>(choices: &[T], rng: &mut Rng64) -> T {
    *choices.choose(rng).expect("there is a choice")
}

/// A script of any kind on about `size` vertices. Unless `crossings`, it keeps its graph planar.
pub(crate) fn script(size: usize, crossings: bool, rng: &mut Rng64) -> Vec<Step> {
    let script = match rng.random_range(0..16) {
        0 => {
            let mut g = Gen::from_size_and_seed(size.min(rng.random_range(1..20)), rng.random());
            (0..400).map(|_| Step::arbitrary(&mut g)).collect()
        }
        1 => {
            pick(&Family::ALL, rng).generate(size, rng.random()).into_iter().map(Step::Op).collect()
        }
        2..6 => query_one_vertex(size, rng),
        _ => work_on(&flexible_graph(size, rng), crossings, rng),
    };
    if crossings { script } else { script.into_iter().map(Step::refusable).collect() }
}

/// The same steps, with checkpoints that open and close among them.
pub(crate) fn with_checkpoints(script: Vec<Step>, rng: &mut Rng64) -> Vec<Step> {
    let (mut steps, gap) = (Vec::new(), pick(&[8, 30, 100], rng));
    for step in script {
        steps.push(step);
        match rng.random_range(0..gap) {
            0 => steps.push(Step::Checkpoint),
            1 | 2 => {
                let undoes = rng.random_ratio(2, 3);
                steps.push(Step::Close { depth: pick(&[0, 0, 1, 2], rng), undoes });
            }
            _ => {}
        }
    }
    steps
}

/// A connected planar multigraph on about `size` vertices, with very many embeddings.
pub(crate) fn flexible_graph(size: usize, rng: &mut Rng64) -> Graph {
    let core = (size * pick(&[1, 2, 3, 4], rng) / 4).max(4);
    let mut graph = match rng.random_range(0..12) {
        0..6 => graphs::nested(core, rng),
        6 | 7 => graphs::random_triangulation(core, rng),
        8 => graphs::triangulated_grid(core.isqrt(), rng),
        9 => graphs::ladder(core / 2),
        10 => graphs::many_paths(core / 2 - 1),
        _ => graphs::cycle(core),
    };
    let hubs = [(); 3].map(|()| rng.random_range(0..graph.vertex_count));
    let (hubs, hub_share) = (&hubs[..rng.random_range(1..=3)], pick(&[0.0, 0.5, 0.9], rng));
    let block_share = pick(&[0.0, 0.0, 0.15, 0.5], rng);
    let window = pick(&[4, 12, usize::MAX], rng);
    while graph.vertex_count < size {
        let (count, hub) = (graph.edges.len(), pick(hubs, rng));
        let at_hub = (0..count).filter(|&i| graph.edges[i].0 == hub || graph.edges[i].1 == hub);
        let index = (at_hub.choose(rng).filter(|_| rng.random_bool(hub_share)))
            .unwrap_or_else(|| rng.random_range(count.saturating_sub(window)..count));
        let (s, t) = graph.edges[index];
        if rng.random_bool(block_share) {
            let tip = graph.vertex_count;
            graph.vertex_count += 1;
            add_part(&mut graph, (pick(&[s, t], rng), tip), rng);
        } else {
            if rng.random() {
                graph.edges.remove(index);
            }
            add_part(&mut graph, (s, t), rng);
        }
    }
    for _ in 0..pick(&[0, 0, 2, size / 3], rng) {
        let (u, v) = pick(&graph.edges, rng);
        graph.edges.push(pick(&[(u, v), (u, v), (u, u), (v, v)], rng));
    }
    graph.shuffled(rng)
}

/// Joins two vertices by a small series, parallel or rigid part.
fn add_part(graph: &mut Graph, (s, t): Edge, rng: &mut Rng64) {
    let [a, b, c] = [0, 1, 2].map(|offset| graph.vertex_count + offset);
    let (vertices, edges): (usize, &[Edge]) = match rng.random_range(0..8) {
        0 => (0, &[(s, t)]),
        1..4 => (1, &[(s, a), (a, t)]),
        4 => (2, &[(s, a), (a, t), (s, b), (b, t)]),
        5 | 6 => (2, &[(s, a), (a, t), (s, b), (b, t), (a, b)]),
        _ => (3, &[(s, a), (a, t), (s, b), (b, t), (a, c), (c, b), (s, c)]),
    };
    graph.vertex_count += vertices;
    graph.edges.extend(edges);
}

/// Adds small parts and blocks at one vertex, and asks for edges to it from everywhere, under one spanning
/// tree and embedding after another. Its tree edges then say little about which of its faces is wanted.
fn query_one_vertex(size: usize, rng: &mut Rng64) -> Vec<Step> {
    let mut graph = flexible_graph((size * 2 / 3).max(6), rng);
    let (target, sources) = (pick(&graph.edges, rng).0, graph.vertex_count);
    for _ in 0..rng.random_range(2..7) {
        let at_target = graph.edges.iter().filter(|&&(u, v)| (u == target) != (v == target));
        let edge = at_target.copied().choose(rng).unwrap_or((target, target));
        let edge = if rng.random_ratio(1, 4) { (target, target) } else { edge };
        add_part(&mut graph, edge, rng);
    }
    let mut script = Step::add_all(&graph.edges);
    for round in 0..200 {
        script.extend((round % 5 == 0).then(|| Step::Reload(rng.random())));
        let source = rng.random_range(0..sources);
        script.push(Step::can(if round % 5 == 4 { (target, source) } else { (source, target) }));
    }
    script
}

/// Builds the graph, and then probes it while it changes slowly enough to keep its character.
fn work_on(graph: &Graph, crossings: bool, rng: &mut Rng64) -> Vec<Step> {
    let mut script = Step::add_all(&graph.edges);
    let hub = (0..graph.vertex_count)
        .max_by_key(|&w| graph.edges.iter().filter(|&&(u, v)| u == w || v == w).count())
        .unwrap_or_default();
    // The end of a random edge is often a vertex of high degree.
    let end = |rng: &mut Rng64| match rng.random_range(0..8) {
        0 => hub,
        1..3 => pick(&graph.edges, rng).0,
        _ => rng.random_range(0..graph.vertex_count),
    };
    let most_extra = pick(if crossings { &[0, 1, 3, 8, 30] } else { &[0, 0, 0, 1, 4] }, rng);
    let (most_missing, reload_share) = (pick(&[0, 1, 4, 20], rng), pick(&[0.0, 0.02, 0.1], rng));
    let (mut present, mut missing, mut extra) = (graph.edges.clone(), Vec::new(), Vec::new());
    let take = |edges: &mut Vec<Edge>, rng: &mut Rng64| {
        edges.swap_remove(rng.random_range(0..edges.len()))
    };
    for _ in 0..250 {
        let (u, v) = (end(rng), end(rng));
        if rng.random_bool(reload_share) {
            script.push(Step::Reload(rng.random()));
        }
        match rng.random_range(0..100) {
            0..50 => script.push(Step::can((u, v))),
            50..78 => {
                script.push(pick(&[Step::add, Step::add, Step::try_add], rng)((u, v)));
                extra.push((u, v));
            }
            78..96 if !present.is_empty() => {
                let edge = take(&mut present, rng);
                script.push(Step::del(edge));
                missing.push(edge);
            }
            96 => {
                script.push(Step::RemoveVertex(u));
                missing.extend(present.extract_if(.., |&mut (a, b)| a == u || b == u));
            }
            97 => script.push(Step::Op(Op::Planar)),
            _ => script.push(Step::Op(Op::ComponentPlanar(u))),
        }
        while extra.len() > most_extra {
            script.push(Step::del(take(&mut extra, rng)));
        }
        while missing.len() > most_missing {
            let edge = take(&mut missing, rng);
            script.push(Step::add(edge));
            present.push(edge);
        }
    }
    script
}
