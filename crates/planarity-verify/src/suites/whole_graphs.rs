//! The crates that take a whole graph at once.

use planar_subgraph::{Filter, Ranking};
use planarity_formats::{BothWays, Options, TraceReader, read_graph, read_matrix};
use planarity_oracle::{check_embedding, graphs, is_planar, rng};
use planarity_static::KuratowskiKind;
use rand::Rng;

use super::loading::{self, LOADED, REFUSALS, assert_subdivision};
use crate::generate::{flexible_graph, pick};
use crate::script::{Edge, Step, to_trace};
use crate::tally::Tally;
use crate::trial::Trial;
use crate::{Suite, writers};

pub(super) static SUITE: Suite = Suite {
    name: "static",
    about: "static embeddings and witnesses, maximal planar subgraphs, drawings and file formats",
    is_endless: true,
    case_count: |_| 6_000,
    run_case,
    conclude: |_, tally| {
        tally.require(&[EMBEDDINGS, K5, K33, SUBGRAPHS, PMFGS, DRAWINGS, FILES, LOADED, REFUSALS])
    },
};

const EMBEDDINGS: &str = "embeddings";
const K5: &str = "subdivisions of K5";
const K33: &str = "subdivisions of K3,3";
const SUBGRAPHS: &str = "greedy subgraphs";
const PMFGS: &str = "filtered matrices";
const DRAWINGS: &str = "drawings without a crossing";
const FILES: &str = "files read back";

fn run_case(trial: &mut Trial<'_>) {
    let (number, rng) = (trial.number, &mut trial.rng);
    let mut graph = flexible_graph(pick(&[5, 8, 12, 20, 40, 100], rng), rng);
    let extra = graphs::random(graph.vertex_count, pick(&[0, 0, 1, 2, 5, 60], rng), rng);
    graph.edges.extend(extra.edges);
    graph.edges.drain(..pick(&[0, 0, graph.edges.len() / 3], rng));
    let edges = graph.shuffled(rng).edges;
    let seed: u64 = rng.random();
    trial.check_graph(&edges, |count, edges, tally| {
        tally.operations += 1;
        proofs(count, edges, tally);
        match number % 40 {
            0 => drawing(count, edges, tally),
            1 | 2 => pmfg(count.min(30), seed, tally),
            3..10 => subgraph(count, edges, seed, tally),
            10..20 => round_trips(count, edges, tally),
            _ => loading::check(count, edges, tally),
        }
    });
}

fn proofs(count: usize, edges: &[Edge], tally: &mut Tally) {
    let planar = is_planar(count, edges);
    assert_eq!(planarity_static::is_planar(count, edges), Ok(planar), "the static verdict");
    let embedding = planarity_static::embed(count, edges).unwrap();
    let witness = planarity_static::kuratowski(count, edges).unwrap();
    assert_eq!((embedding.is_some(), witness.is_none()), (planar, planar), "which proof there is");
    if let Some(embedding) = embedding {
        let rings: Vec<Vec<usize>> = embedding.rotations().map(Vec::from_iter).collect();
        assert_eq!(check_embedding(edges, &rings), Ok(()));
        tally.add(EMBEDDINGS, 1);
    }
    if let Some(witness) = witness {
        assert_subdivision(edges, witness.edges(), witness.kind);
        let label = if witness.kind == KuratowskiKind::K5 { K5 } else { K33 };
        tally.add(label, 1);
    }
}

/// Weights with many ties, a ranking, and the edges that one oracle test for each keeps.
fn greedy(count: usize, edges: &[Edge], seed: u64) -> (Vec<f64>, Ranking, Vec<usize>) {
    let rng = &mut rng(seed);
    let spread = pick(&[0, 3, 1000], rng);
    let weights: Vec<i32> = edges.iter().map(|_| rng.random_range(-spread..=spread)).collect();
    let ranking = pick(&[Ranking::Weight, Ranking::AbsoluteWeight, Ranking::Distance], rng);
    let (mut order, mut kept) = (Vec::from_iter(0..edges.len()), Vec::new());
    order.sort_by_key(|&edge| match ranking {
        Ranking::Weight => -weights[edge],
        Ranking::AbsoluteWeight => -weights[edge].abs(),
        _ => weights[edge],
    });
    order.retain(|&edge| {
        kept.push(edges[edge]);
        is_planar(count, &kept) || kept.pop().is_none()
    });
    (weights.into_iter().map(f64::from).collect(), ranking, order)
}

fn subgraph(count: usize, edges: &[Edge], seed: u64, tally: &mut Tally) {
    let (weights, ranking, expected) = greedy(count, edges, seed);
    let found = Filter::new().ranking(ranking).weighted_subgraph(count, edges, &weights);
    assert_eq!(found.unwrap(), expected, "the greedy subgraph by {ranking:?}");
    tally.add(SUBGRAPHS, 1);
}

fn pmfg(size: usize, seed: u64, tally: &mut Tally) {
    let pairs: Vec<Edge> = (0..size).flat_map(|u| (u + 1..size).map(move |v| (u, v))).collect();
    let (weights, ranking, expected) = greedy(size, &pairs, seed);
    let found = Filter::new().ranking(ranking).pmfg(size, &weights).unwrap();
    let found = found.iter().map(|edge| ((edge.source, edge.target), edge.weight));
    let expected = expected.into_iter().map(|edge| (pairs[edge], weights[edge]));
    assert!(found.eq(expected), "the PMFG of {size} series by {ranking:?}");
    tally.add(PMFGS, 1);
}

fn drawing(count: usize, edges: &[Edge], tally: &mut Tally) {
    let layout = planar_drawing::layout(count, edges);
    if !is_planar(count, edges) {
        return assert_eq!(layout, Err(planar_drawing::Error::NotPlanar));
    }
    let layout = layout.unwrap();
    let delta = |from, to| {
        let [(x, y), (to_x, to_y)] = [from, to].map(|vertex| layout.position(vertex).unwrap());
        (i128::from(to_x - x), i128::from(to_y - y))
    };
    let turn = |a, b, c| (delta(a, b).0 * delta(a, c).1 - delta(a, b).1 * delta(a, c).0).signum();
    // A vertex counts as an edge of no length, so that two in one place are found too.
    for (a, b) in edges.iter().copied().chain((0..count).map(|v| (v, v))) {
        for w in (0..count).filter(|&w| w != a && w != b) {
            let is_between = delta(w, a).0 * delta(w, b).0 + delta(w, a).1 * delta(w, b).1 <= 0;
            assert!(turn(a, b, w) != 0 || !is_between, "{w} lies on {a}-{b}");
        }
        for &(c, d) in edges {
            let cross = turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
            assert!(!cross, "{a}-{b} crosses {c}-{d}");
        }
    }
    tally.add(DRAWINGS, 1);
}

fn round_trips(count: usize, edges: &[Edge], tally: &mut Tally) {
    let mut options = Options::default();
    options.both_ways = BothWays::Keep;
    let mut sorted: Vec<Edge> = edges.iter().map(|&(u, v)| (u.min(v), u.max(v))).collect();
    sorted.sort_by_key(|&(u, v)| (v, u));
    let mut simple = sorted.clone();
    simple.retain(|(u, v)| u != v);
    simple.dedup();
    let labels: Vec<String> = (0..count).map(|v| format!("é \"{v}\", <&>;")).collect();
    for (file, expected) in [
        (writers::graph6(count, &simple), &simple[..]),
        (writers::sparse6(count, &sorted), &sorted),
        (writers::dimacs(count, edges), edges),
        (writers::graphml(&labels, edges), edges),
    ] {
        let read = read_graph(file.as_bytes(), &options).unwrap();
        assert_eq!((read.vertex_count(), read.edges()), (count, expected), "{file}");
    }

    let cell = |vertex: usize| writers::quoted(&labels[vertex]);
    let rows = edges.iter().map(|&(u, v)| format!("{},{},{u}.5\n", cell(u), cell(v)));
    let file = "source,target,weight\n".to_owned() + &rows.collect::<String>();
    let read = read_graph(file.as_bytes(), &options).unwrap();
    let label = |vertex| read.labels().get(vertex).unwrap().to_string();
    let found = read.edges().iter().map(|&(u, v)| [label(u), label(v)]);
    assert!(found.eq(edges.iter().map(|&(u, v)| [u, v].map(|w| labels[w].clone()))), "{file}");
    let weights = read.weights().unwrap_or_default().iter().copied();
    assert!(weights.eq(edges.iter().map(|&(u, _)| u as f64 + 0.5)), "{file}");

    let entry =
        |u: usize, v: usize| if simple.contains(&(u.min(v), u.max(v))) { -0.5 } else { 0.25 };
    let row = |u| Vec::from_iter((0..count).map(|v| entry(u, v).to_string())).join(",") + "\n";
    let file: String = (0..count).map(row).collect();
    let upper = (0..count).flat_map(|u| (u + 1..count).map(move |v| entry(u, v)));
    let read = read_matrix(file.as_bytes(), &options).unwrap();
    assert_eq!(read.upper(), upper.collect::<Vec<f64>>(), "{file}");

    let file = to_trace(&Step::add_all(&edges[..edges.len().min(20)]));
    let mut reader = TraceReader::new(file.as_bytes(), &options);
    for (u, v) in edges.iter().take(20).map(|(u, v)| (u.to_string(), v.to_string())) {
        let (_, operation) = reader.next_operation().unwrap().expect("there is another line");
        assert_eq!(operation, planarity_formats::Operation::Add(&u, &v));
    }
    tally.add(FILES, 7);
}
