//! Deletions from SPQR trees, beside building the trees again.

use std::collections::VecDeque;
use std::error::Error;
use std::fmt::{self, Display, Formatter};
use std::fs::File;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use planarity_formats::read_graph;
use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{Rng64, rng};
use rand::Rng;
use spqr_dynamic::{Decomposition, EdgeId, VertexId};

use crate::heap;
use crate::timing::seconds;
use crate::units::{bytes, count, ratio, time};

const HEADING: &str = "\
## Deletions from SPQR trees

A random edge is deleted, and put back 50 deletions later. The time is the mean for a deletion and an
insertion, from the first after `from_edges`. The heap is what is in use after a tenth of the run, and
at its end.

| graph | vertices | deletions | `from_edges` | a deletion and an insertion | speed-up | heap early | heap late |
| --- | ---: | ---: | ---: | ---: | ---: | ---: | ---: |";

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

#[derive(clap::Args)]
pub(crate) struct Options {
    /// Time only the deletions from SPQR trees
    #[arg(long, conflicts_with = "updates_only")]
    pub(crate) deletions_only: bool,
    /// Also time those deletions on the graph in this file; may be repeated
    #[arg(long = "graph", value_name = "FILE", conflicts_with = "updates_only")]
    graphs: Vec<PathBuf>,
}

struct Row {
    name: String,
    vertex_count: usize,
    deletions: usize,
    /// In seconds, as is `update`.
    build: f64,
    update: f64,
    heap: [usize; 2],
}

/// The rows so far. It shows as Markdown.
#[derive(Default)]
pub(crate) struct Deletions(Vec<Row>);

impl Deletions {
    pub(crate) fn measure_shapes(&mut self, size: usize, seed: u64) {
        for (name, generate) in SHAPES {
            self.measure(name.to_owned(), &generate(size, &mut rng(seed)), seed);
        }
    }

    pub(crate) fn measure_files(&mut self, options: &Options, seed: u64) -> Result<(), String> {
        for path in &options.graphs {
            let graph = read(path).map_err(|error| format!("{}: {error}", path.display()))?;
            self.measure(
                as_cell(&path.file_name().unwrap_or_default().to_string_lossy()),
                &graph,
                seed,
            );
        }
        Ok(())
    }

    fn measure(&mut self, name: String, graph: &Graph, seed: u64) {
        eprintln!("{name:>12} {:>11} vertices: SPQR deletions", count(graph.vertex_count));
        let build = || Decomposition::from_edges(graph.vertex_count, &graph.edges).unwrap();
        let build_seconds = seconds(build);
        let mut churn = Churn::with_room_for(graph, seed);
        let heap_before = heap::in_use();
        let mut trees = build();
        churn.present.extend(trees.edges());

        let start = Instant::now();
        let heap = [10, 1].map(|divisor| {
            let deletions = DELETIONS_AN_EDGE * graph.edges.len() / divisor as usize;
            while churn.deletions < deletions && start.elapsed() < LONGEST_RUN / divisor {
                // Reading the clock costs too much to do each time.
                (0..DELAY).for_each(|_| churn.advance(&mut trees));
            }
            heap::in_use() - heap_before
        });
        let (vertex_count, deletions) = (graph.vertex_count, churn.deletions);
        let update = start.elapsed().as_secs_f64() / deletions as f64;
        self.0.push(Row { name, vertex_count, deletions, build: build_seconds, update, heap });
    }
}

struct Churn {
    present: Vec<EdgeId>,
    /// The longest absent first.
    absent: VecDeque<(VertexId, VertexId)>,
    deletions: usize,
    rng: Rng64,
}

impl Churn {
    /// Allocates all that it will need, so that the heap from here on is the trees' alone.
    fn with_room_for(graph: &Graph, seed: u64) -> Self {
        let present = Vec::with_capacity(graph.edges.len());
        Self { present, absent: VecDeque::with_capacity(DELAY + 1), deletions: 0, rng: rng(seed) }
    }

    fn advance(&mut self, trees: &mut Decomposition) {
        let edge = self.present.swap_remove(self.rng.random_range(0..self.present.len()));
        self.absent.push_back(trees.endpoints(edge).unwrap());
        trees.remove_edge(edge).unwrap();
        self.deletions += 1;
        if self.absent.len() > DELAY.min(self.present.len())
            && let Some((u, v)) = self.absent.pop_front()
        {
            self.present.push(trees.add_edge(u, v).unwrap());
        }
    }
}

fn read(path: &Path) -> Result<Graph, Box<dyn Error>> {
    let file = read_graph(File::open(path)?, &Default::default())?;
    let graph = Graph { vertex_count: file.vertex_count(), edges: file.edges().to_vec() };
    if graph.edges.is_empty() {
        return Err("it has no edge to delete".into());
    }
    Ok(graph)
}

/// A file's name, without anything that Markdown or a terminal would act on.
fn as_cell(name: &str) -> String {
    name.replace(|c: char| !c.is_alphanumeric() && !".- ".contains(c), "-")
}

impl Display for Deletions {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        if !self.0.is_empty() {
            writeln!(f, "\n{HEADING}")?;
        }
        for Row { name, vertex_count, deletions, build, update, heap } in &self.0 {
            let counts = [*vertex_count, *deletions].map(count).join(" | ");
            let times = [time(*build), time(*update), ratio(build / update)].join(" | ");
            writeln!(f, "| {name} | {counts} | {times} | {} |", heap.map(bytes).join(" | "))?;
        }
        Ok(())
    }
}
