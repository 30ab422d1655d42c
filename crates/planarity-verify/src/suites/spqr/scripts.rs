//! Scripts that take edges out of a graph and put them back.

use std::collections::VecDeque;

use planarity_oracle::Rng64;
use planarity_oracle::graphs::{self, Graph};
use rand::Rng;

use crate::generate::pick;
use crate::script::Step;

/// Each takes about how many vertices to have.
const SHAPES: [fn(usize, &mut Rng64) -> Graph; 12] = [
    graphs::nested,
    graphs::road_like,
    graphs::random_triangulation,
    graphs::random_cubic,
    |n, rng| graphs::mesh(n.isqrt(), rng),
    |n, rng| graphs::random(n, 2 * n, rng),
    |n, _| graphs::wheel(n),
    |n, _| graphs::prism(n / 2),
    |n, _| graphs::complete_bipartite(3, n / 2),
    |n, rng| with_hubs(graphs::nested(n, rng), rng),
    |n, rng| with_hubs(graphs::ladder(n / 2), rng),
    ring_of_cliques,
];

/// One to three more vertices, each joined to many of the others.
fn with_hubs(mut graph: Graph, rng: &mut Rng64) -> Graph {
    for _ in 0..rng.random_range(1..=3) {
        let (hub, share) = (graph.vertex_count, rng.random_range(0.1..0.7));
        graph.edges.extend((0..hub).filter(|_| rng.random_bool(share)).map(|v| (hub, v)));
        graph.vertex_count += 1;
    }
    graph
}

/// A closed chain of cliques, planar and not, each of which shares two vertices with the next or
/// is joined to it by two edges. It is rigid, but many of its edges are all that make it so.
fn ring_of_cliques(n: usize, rng: &mut Rng64) -> Graph {
    let mut graph = graphs::complete(4);
    while graph.vertex_count < n {
        let (size, end) = (rng.random_range(3..=6), graph.vertex_count);
        let start = if rng.random() { end - 2 } else { end };
        if start == end {
            graph.edges.extend([(end - 2, end), (end - 1, end + 1)]);
        }
        let clique = graphs::complete(size).edges;
        graph.edges.extend(clique.into_iter().map(|(u, v)| (start + u, start + v)));
        graph.vertex_count = start + size;
    }
    graph.edges.push((0, graph.vertex_count - 1));
    graph
}

/// Inserts the edges of a graph, and carries on from a fresh build of it.
pub(crate) fn loading(graph: &Graph) -> Vec<Step> {
    [Step::add_all(&graph.edges), vec![Step::Reload(0)]].concat()
}

/// Deletes `count` random edges, and puts each back `delay` deletions later. The graph must have
/// more edges than that.
pub(crate) fn churn(graph: &Graph, count: usize, delay: usize, rng: &mut Rng64) -> Vec<Step> {
    let (mut present, mut absent, mut script) = (graph.edges.clone(), VecDeque::new(), Vec::new());
    for _ in 0..count {
        let edge = present.swap_remove(rng.random_range(0..present.len()));
        script.push(Step::del(edge));
        absent.push_back(edge);
        if absent.len() > delay {
            present.extend(absent.front());
            script.extend(absent.pop_front().map(Step::add));
        }
    }
    script
}

/// Churn on one of the shapes, with other updates now and then.
pub(super) fn draw(case: u64, rng: &mut Rng64) -> Vec<Step> {
    let size = pick(&[9, 16, 16, 30, 30, 60, 60, 150], rng);
    let graph = SHAPES[case as usize % SHAPES.len()](size, rng).shuffled(rng);
    let mut script = loading(&graph);
    if rng.random() {
        // Trees that have grown are stored differently from those that were built.
        script.pop();
    }
    let delay = pick(&[0, 2, graph.edges.len() / 8, graph.edges.len() / 3], rng);
    for step in churn(&graph, 200, delay, rng) {
        script.push(step);
        let [u, v] = [(); 2].map(|()| rng.random_range(0..graph.vertex_count));
        match rng.random_range(0..100) {
            0..3 => {
                let edges = graph.edges.iter().filter(|&&(a, b)| a == u || b == u);
                script.push(Step::RemoveVertex(u));
                script.extend(edges.copied().map(Step::add));
            }
            3..8 => script.extend([Step::add((u, v)), Step::del((u, v))]),
            8 => script.push(Step::add((u, v))),
            _ => {}
        }
    }
    script
}
