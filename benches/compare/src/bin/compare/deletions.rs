//! Deletions from SPQR trees, beside building the trees again.

use std::collections::VecDeque;
use std::error::Error;
use std::fs::File;
use std::path::Path;
use std::time::{Duration, Instant};

use planarity_formats::read_graph;
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{Rng64, rng};
use rand::Rng;
use spqr_dynamic::Decomposition;

use crate::heap;
use crate::report::Row;
use crate::timing::seconds;
use crate::units::{bytes, count, ratio, time};

/// An edge is put back this many deletions later, or sooner in a graph with few edges.
const DELAY: usize = 50;

/// A run stops after this many deletions for each edge, or after this long.
const DELETIONS_AN_EDGE: usize = 10;
const LONGEST_RUN: Duration = Duration::from_secs(2);

type Shape = (&'static str, fn(usize, &mut Rng64) -> Graph);

const SHAPES: [Shape; 8] = [
    ("mesh", |n, rng| graphs::mesh(n.isqrt(), rng)),
    ("grid", |n, rng| graphs::triangulated_grid(n.isqrt(), rng)),
    ("roads", graphs::road_like),
    ("random cubic", graphs::random_cubic),
    ("wheel", |n, _| graphs::wheel(n)),
    ("ladder", |n, _| graphs::ladder(n / 2)),
    ("K2,n", |n, _| graphs::complete_bipartite(2, n - 2)),
    ("prism", |n, _| graphs::prism(n / 2)),
];

pub(crate) fn measure_shapes(size: usize, seed: u64) -> [Row; 8] {
    SHAPES.map(|(name, generate)| measure(name, &generate(size, &mut rng(seed)), seed))
}

pub(crate) fn measure_file(path: &Path, seed: u64) -> Result<Row, Box<dyn Error>> {
    let file = read_graph(File::open(path)?, &Default::default())?;
    let graph = Graph { vertex_count: file.vertex_count(), edges: file.edges().to_vec() };
    if graph.edges.is_empty() {
        return Err("it has no edge to delete".into());
    }
    // The name must have nothing that Markdown or a terminal would act on.
    let name = path.file_name().unwrap_or_default().to_string_lossy();
    let name = name.replace(|c: char| !c.is_alphanumeric() && !".- ".contains(c), "-");
    Ok(measure(&name, &graph, seed))
}

fn measure(name: &str, graph: &Graph, seed: u64) -> Row {
    eprintln!("{name:>12} {:>11} vertices: SPQR deletions", count(graph.vertex_count));
    let build = || Decomposition::from_edges(graph.vertex_count, &graph.edges).unwrap();
    let build_seconds = seconds(build);
    // These are allocated first, so that the heap from here on is the trees' alone.
    let mut present = Vec::with_capacity(graph.edges.len());
    let mut absent = VecDeque::with_capacity(DELAY + 1);
    let heap_before = heap::in_use();
    let (mut trees, mut rng) = (build(), rng(seed));
    present.extend(trees.edges());
    let mut delete_and_put_back = || {
        let edge = present.swap_remove(rng.random_range(0..present.len()));
        absent.push_back(trees.endpoints(edge).unwrap());
        trees.remove_edge(edge).unwrap();
        if absent.len() > DELAY.min(present.len())
            && let Some((u, v)) = absent.pop_front()
        {
            present.push(trees.add_edge(u, v).unwrap());
        }
    };

    let (start, mut deletions) = (Instant::now(), 0);
    let heap = [10, 1].map(|divisor| {
        let most = DELETIONS_AN_EDGE * graph.edges.len() / divisor as usize;
        while deletions < most && start.elapsed() < LONGEST_RUN / divisor {
            // Reading the clock costs too much to do each time.
            (0..DELAY).for_each(|_| delete_and_put_back());
            deletions += DELAY;
        }
        heap::in_use() - heap_before
    });
    let update = start.elapsed().as_secs_f64() / deletions as f64;
    let mut row = vec![name.to_owned(), count(graph.vertex_count), count(deletions)];
    row.extend([time(build_seconds), time(update), ratio(build_seconds / update)]);
    row.extend(heap.map(bytes));
    row
}
