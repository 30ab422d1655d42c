//! The searches for a large planar subgraph and for few crossings.

use planar_crossings::Planarizer;
use planar_subgraph::{Filter, Search};
use planarity_oracle::nearest::{can_cross, can_remove, check_routes};
use planarity_oracle::{Rng64, graphs, is_planar, rng};
use rand::Rng;

use crate::Suite;
use crate::generate::{flexible_graph, pick};
use crate::script::Edge;
use crate::tally::Tally;
use crate::trial::Trial;

pub(super) static SUITE: Suite = Suite {
    name: "searches",
    about: "large planar subgraphs and few crossings, against exhaustive search on tiny graphs",
    is_endless: true,
    case_count: |_| 600,
    run_case,
    conclude: |_, tally| tally.require(&[SUBGRAPHS, BEST_SUBGRAPHS, DRAWINGS, BEST_DRAWINGS]),
};

const SUBGRAPHS: &str = "maximal subgraphs";
const BEST_SUBGRAPHS: &str = "subgraphs of non-planar graphs shown to be the heaviest";
const DRAWINGS: &str = "good drawings";
const BEST_DRAWINGS: &str = "drawings of non-planar graphs shown to have the fewest crossings";

/// A search must find the best in a tiny graph. The first number of steps is nearly always enough.
const AMPLE_STEPS: [u64; 2] = [2_000, 200_000];
/// Exhaustive search can rule out this many removals, or crossings, in a tiny graph.
const MOST_REMOVED: usize = 3;
const MOST_CROSSED: usize = 2;

fn run_case(trial: &mut Trial<'_>) {
    let (is_tiny, rng) = (trial.number.is_multiple_of(2), &mut trial.rng);
    let mut graph =
        if is_tiny { tiny(rng) } else { flexible_graph(pick(&[8, 12, 20, 40, 100], rng), rng) };
    if !is_tiny {
        // 200 more edges make a small graph dense, and dense graphs are searched in another way.
        let most = if graph.vertex_count < 25 { 200 } else { 60 };
        let extra = pick(&[2, 5, 20, 60, most], rng);
        graph.edges.extend(graphs::random(graph.vertex_count, extra, rng).edges);
    }
    let edges = graph.shuffled(rng).edges;
    // A search that is cut short leaves the most to mend.
    let steps = pick(&[0, 10, 100, 1_000], rng);
    let seed: u64 = rng.random();
    trial.check_graph(&edges, |count, edges, tally| {
        tally.operations += 2;
        let case = Case { count, edges, seed, is_tiny };
        for search in [Case::subgraph, Case::crossings] {
            search(&case, steps, tally);
            let finds_best = |steps| search(&case, steps, tally) != Some(false);
            let is_good = !is_tiny || AMPLE_STEPS.into_iter().any(finds_best);
            assert!(is_good, "there is a better result");
        }
    });
}

/// A dense graph on a few vertices, in which some edges are doubled, or are paths or small planar parts.
fn tiny(rng: &mut Rng64) -> graphs::Graph {
    let mut graph = graphs::complete(rng.random_range(5..=8)).shuffled(rng);
    graph.edges.truncate(2 * graph.vertex_count + rng.random_range(0..=3));
    for _ in 0..rng.random_range(0..=3) {
        let (u, v) = graph.edges.swap_remove(rng.random_range(0..graph.edges.len()));
        let (a, b) = (graph.vertex_count, graph.vertex_count + 1);
        let parts: [&[Edge]; 4] = [
            &[(u, v), (v, u)],
            &[(u, a), (v, a), (a, a)],
            &[(u, a), (a, v), (u, v)],
            &[(u, a), (u, b), (a, b), (a, v), (v, b)],
        ];
        graph.edges.extend(pick(&parts, rng));
        graph.vertex_count += 2;
    }
    graph
}

struct Case<'a> {
    count: usize,
    edges: &'a [Edge],
    seed: u64,
    is_tiny: bool,
}

/// Each method checks a search's result, and says whether it is the best, if exhaustive search can tell.
impl Case<'_> {
    fn subgraph(&self, steps: u64, tally: &mut Tally) -> Option<bool> {
        let Self { count, edges, seed, is_tiny } = *self;
        let rng = &mut rng(seed);
        let range = pick(&[(1, 1), (1, 1), (1, 3), (5, 20)], rng);
        let weights: Vec<u32> = edges.iter().map(|_| rng.random_range(range.0..=range.1)).collect();
        let as_floats: Vec<_> = weights.iter().copied().map(f64::from).collect();
        let total = |kept: &[usize]| kept.iter().map(|&edge| weights[edge]).sum::<u32>();

        let mut promised = f64::INFINITY;
        let search = Search::new().steps(steps).seed(seed).on_progress(|progress| {
            promised = progress.left_out.unwrap_or(promised);
            0.0
        });
        let found = search.weighted_subgraph(count, edges, &as_floats).unwrap();
        let mut kept: Vec<_> = found.kept.iter().map(|&edge| edges[edge]).collect();
        assert!(is_planar(count, &kept), "the subgraph is not planar");
        let left_out: Vec<_> = (0..edges.len()).filter(|edge| !found.kept.contains(edge)).collect();
        assert_eq!(left_out.len() + kept.len(), edges.len(), "an edge is kept twice");
        // The last greedy pass would hide a walk whose subgraph is not planar, or not what it has reported.
        assert!(f64::from(total(&left_out)) <= promised, "the walk's best was not real");
        for &edge in &left_out {
            kept.push(edges[edge]);
            assert!(!is_planar(count, &kept), "there is room for edge {edge}");
            kept.pop();
        }
        let greedy = Filter::new().weighted_subgraph(count, edges, &as_floats).unwrap();
        assert!(total(&found.kept) >= total(&greedy), "the greedy subgraph is heavier");
        tally.add(SUBGRAPHS, 1);

        let less = total(&left_out).checked_sub(1)?;
        (is_tiny && (less / range.0) as usize <= MOST_REMOVED).then(|| {
            let is_best = !can_remove(count, edges, &weights, less);
            assert!(is_best || !found.is_optimal, "the subgraph is not optimal, as it claims");
            tally.add(BEST_SUBGRAPHS, is_best.into());
            is_best
        })
    }

    fn crossings(&self, steps: u64, tally: &mut Tally) -> Option<bool> {
        let Self { count, edges, seed, is_tiny } = *self;
        let found = Planarizer::new().steps(steps).seed(seed).planarize(count, edges).unwrap();
        assert_eq!(check_routes(count, edges, found.routes()), Ok(found.crossing_count()));
        tally.add(DRAWINGS, 1);

        let fewer = found.crossing_count().checked_sub(1)?;
        (is_tiny && fewer <= MOST_CROSSED).then(|| {
            let is_best = !can_cross(count, edges, fewer);
            assert!(is_best || !found.is_optimal(), "the drawing is not optimal, as it claims");
            tally.add(BEST_DRAWINGS, is_best.into());
            is_best
        })
    }
}
