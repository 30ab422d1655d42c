//! Each layer alone. A benchmark leaves its graph as it found it, so that it can run for any time.

use std::time::Duration;

use criterion::{Bencher, BenchmarkId, Criterion};
use flip_finder::PlanarGraph;
use planarity_compare::grow_decomposition;
use planarity_general::DynamicGraph;
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{Rng64, rng};
use rand::Rng;
use rand::seq::IndexedRandom;
use spqr_dynamic::Decomposition;
use toptree::{Cluster, Forest, Port, Side};
use tree_cotree_embedding::Embedding;

type Benchmark = fn(&mut Bencher<'_>, usize, &mut Rng64);

const BENCHMARKS: [(&str, &str, Benchmark); 14] = [
    ("toptree", "expose", expose),
    ("toptree", "cut and link", cut_and_link),
    ("embedding", "linkable", linkable),
    ("embedding", "remove and add", remove_and_add_across_face),
    ("finder", "ask in a grid", |bencher, n, rng| ask(bencher, &grid(n, rng), rng)),
    ("finder", "ask in a nest", |bencher, n, rng| ask(bencher, &graphs::nested(n, rng), rng)),
    ("general", "remove and add", remove_and_add),
    ("general", "add and remove a crossing", add_and_remove_crossing),
    ("spqr", "build", |bencher, n, rng| {
        let graph = roads(n, rng);
        bencher.iter(|| Decomposition::from_edges(graph.vertex_count, &graph.edges).unwrap());
    }),
    ("spqr", "insert roads", |bencher, n, rng| {
        let graph = roads(n, rng);
        bencher.iter(|| grow_decomposition(&graph));
    }),
    ("spqr", "insert a ladder", |bencher, n, rng| {
        let graph = graphs::ladder(n / 2).shuffled(rng);
        bencher.iter(|| grow_decomposition(&graph));
    }),
    ("static", "test", |bencher, n, rng| {
        let graph = grid(n, rng);
        bencher.iter(|| planarity_static::is_planar(graph.vertex_count, &graph.edges).unwrap());
    }),
    ("static", "embed", |bencher, n, rng| {
        let graph = grid(n, rng);
        bencher.iter(|| planarity_static::embed(graph.vertex_count, &graph.edges).unwrap());
    }),
    ("static", "witness", |bencher, n, rng| {
        let Graph { vertex_count, mut edges } = grid(n, rng);
        edges.push((0, vertex_count / 2 + n.isqrt() / 3));
        bencher.iter(|| planarity_static::kuratowski(vertex_count, &edges).unwrap().unwrap());
    }),
];

fn main() {
    let mut criterion = Criterion::default()
        .sample_size(10)
        .warm_up_time(Duration::from_millis(500))
        .configure_from_args();
    for (layer, name, benchmark) in BENCHMARKS {
        let mut group = criterion.benchmark_group(layer);
        for size in [1_000, 30_000] {
            let id = BenchmarkId::new(name, size);
            group.bench_function(id, |bencher| benchmark(bencher, size, &mut rng(1)));
        }
    }
    criterion.final_summary();
}

fn grid(n: usize, rng: &mut Rng64) -> Graph {
    graphs::triangulated_grid(n.isqrt(), rng)
}

fn roads(n: usize, rng: &mut Rng64) -> Graph {
    graphs::road_like(n, rng).shuffled(rng)
}

fn any<T: Copy>(items: &[T], rng: &mut Rng64) -> T {
    *items.choose(rng).unwrap()
}

#[derive(Clone)]
struct Length(u32);

impl Cluster for Length {
    fn compress(&self, next: &Self) -> Self {
        Self(self.0 + next.0)
    }

    fn rake(&self, _: Side) -> Self {
        Self(0)
    }

    fn reverse(&mut self) {}

    fn mirror(&mut self) {}
}

/// A tree with long paths, and a port of each edge.
fn deep_tree(n: usize, rng: &mut Rng64) -> (Forest<Length>, Vec<Port>) {
    let mut forest = Forest::new();
    let mut ports = vec![forest.add_vertex(Length(0))];
    for count in 1..n {
        let parent = ports[rng.random_range(count.saturating_sub(8)..count)];
        let near = forest.add_port(parent, Length(1)).unwrap();
        ports.push(forest.add_vertex(Length(0)));
        forest.link(near, ports[count]).unwrap();
    }
    (forest, ports.split_off(1))
}

fn expose(bencher: &mut Bencher<'_>, n: usize, rng: &mut Rng64) {
    let (mut forest, ports) = deep_tree(n, rng);
    bencher.iter(|| forest.expose(any(&ports, rng), any(&ports, rng)).unwrap().0);
}

fn cut_and_link(bencher: &mut Bencher<'_>, n: usize, rng: &mut Rng64) {
    let (mut forest, ports) = deep_tree(n, rng);
    bencher.iter(|| {
        let port = any(&ports, rng);
        let twin = forest.cut(port).unwrap();
        forest.link(port, twin).unwrap();
    });
}

fn embedded(Graph { vertex_count, edges }: &Graph) -> Embedding {
    let system = planarity_static::embed(*vertex_count, edges).unwrap().unwrap();
    Embedding::from_rotations(edges, system.rotations()).unwrap()
}

fn linkable(bencher: &mut Bencher<'_>, n: usize, rng: &mut Rng64) {
    let mut plane = embedded(&roads(n, rng));
    let vertices: Vec<_> = plane.vertices().collect();
    bencher.iter(|| plane.linkable(any(&vertices, rng), any(&vertices, rng)).unwrap());
}

fn remove_and_add_across_face(bencher: &mut Bencher<'_>, n: usize, rng: &mut Rng64) {
    let mut plane = embedded(&grid(n, rng));
    let mut edges: Vec<_> = plane.edges().collect();
    bencher.iter(|| {
        let edge = edges.swap_remove(rng.random_range(0..edges.len()));
        let darts = [edge.dart(), edge.dart().rev()];
        let [at_u, at_v] = darts.map(|dart| plane.prev_around_vertex(dart).unwrap());
        plane.remove_edge(edge).unwrap();
        edges.push(plane.add_edge(at_u, at_v).unwrap());
    });
}

fn ask(bencher: &mut Bencher<'_>, graph: &Graph, rng: &mut Rng64) {
    let mut graph = PlanarGraph::from(embedded(graph));
    let vertices: Vec<_> = graph.vertices().collect();
    bencher.iter(|| graph.can_add_edge(any(&vertices, rng), any(&vertices, rng)).unwrap());
}

fn general(graph: &Graph) -> DynamicGraph {
    let mut general = DynamicGraph::new();
    let vertices: Vec<_> = (0..graph.vertex_count).map(|_| general.add_vertex().unwrap()).collect();
    for &(u, v) in &graph.edges {
        general.add_edge(vertices[u], vertices[v]).unwrap();
    }
    general
}

fn remove_and_add(bencher: &mut Bencher<'_>, n: usize, rng: &mut Rng64) {
    let mut graph = general(&roads(n, rng));
    let mut edges: Vec<_> = graph.edges().collect();
    bencher.iter(|| {
        let edge = edges.swap_remove(rng.random_range(0..edges.len()));
        let (u, v) = graph.endpoints(edge).unwrap();
        graph.remove_edge(edge).unwrap();
        edges.push(graph.add_edge(u, v).unwrap());
    });
}

fn add_and_remove_crossing(bencher: &mut Bencher<'_>, n: usize, rng: &mut Rng64) {
    let mut graph = general(&grid(n, rng));
    let vertices: Vec<_> = graph.vertices().collect();
    bencher.iter(|| {
        let edge = graph.add_edge(any(&vertices, rng), any(&vertices, rng)).unwrap();
        graph.remove_edge(edge).unwrap();
    });
}
