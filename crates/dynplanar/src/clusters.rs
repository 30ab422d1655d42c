//! `dynplanar clusters`: the DBHT clusters of a maximal planar graph.

use std::io::{self, Write};

use dynamic_planarity::formats::Graph;
use dynamic_planarity::subgraph::clusters::{Clustering, Dbht, Error};

use crate::failure::Result;
use crate::flags::{GraphFile, READING, WeightFlags};
use crate::json::{self, array, object};
use crate::output::Kind;
use crate::progress;
use crate::table::Table;
use crate::threads::Threads;

const EXAMPLES: &str = "\
It takes a maximal planar graph whose weights are similarities, as `pmfg` prints
it, and finds the clusters of its directed bubble hierarchical tree (DBHT). The
result is CSV with the header vertex,cluster. An edge of correlation r is
sqrt(2(1 - r)) long, unless --distance says otherwise.

Examples:
  dynplanar pmfg correlations.csv | dynplanar clusters -
  dynplanar clusters --weight similarity --distance km --json network.csv";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("ignore_weights", |flag| flag.hide(true)))]
pub(crate) struct Arguments {
    /// Print the clusters, the bubbles and the hierarchy as JSON
    #[arg(long, conflicts_with = "raw_labels")]
    json: bool,
    #[command(flatten)]
    table: Table,
    #[command(flatten)]
    threads: Threads,
    #[command(flatten)]
    file: GraphFile,
    #[command(flatten)]
    weights: WeightFlags,
    /// The column or attribute that holds each edge's length
    #[arg(long, value_name = "COLUMN", help_heading = READING)]
    distance: Option<String>,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let (input, table) = (arguments.file.weighted(arguments.weights), arguments.table);
    table.output.check(&input, &[Kind::Csv.or_json(arguments.json), Kind::Json])?;
    arguments.threads.start()?;
    let (graph, lengths) = input.read_graph_and_column(arguments.distance)?;
    if graph.weights().is_none() && graph.edge_count() > 0 {
        return Err(input.fault("the edges have no weights (see --weight)"));
    }

    let bar = progress::share();
    let show = move |done| progress::show_share(&bar, done, "clustering".into());
    let mut dbht = Dbht::new().on_progress(show);
    if let Some(lengths) = &lengths {
        dbht = dbht.distances(lengths.weights().unwrap_or_default());
    }
    let found =
        dbht.cluster(graph.vertex_count(), graph.edges(), graph.weights().unwrap_or_default());
    let found = found.map_err(|error| {
        let advice = match error {
            Error::NotCorrelation { .. } => " (see --distance)",
            Error::EdgeCount { .. } | Error::NotPlanar => " (see `dynplanar pmfg`)",
            _ => "",
        };
        input.fault(error.naming(|vertex| crate::words::quoted(&graph, vertex)) + advice)
    })?;
    if found.looks_like_distances {
        input.warn(
            "the weights rise from the first edge to the last, as distances do, but were taken for \
             correlations (see --distance)",
        )?;
    }
    if arguments.json {
        return table.output.write(|out| write_json(out, &graph, &found));
    }
    let rows = found.labels.iter().enumerate().map(|(vertex, cluster)| ([vertex], cluster));
    table.write("vertex,cluster", graph.labels(), rows)
}

fn write_json(mut out: &mut dyn Write, graph: &Graph, found: &Clustering) -> io::Result<()> {
    let labels = graph.labels();
    let vertices = found.labels.iter().enumerate();
    let vertices = vertices
        .map(|(vertex, cluster)| object! { vertex: json::label(labels, vertex), cluster: cluster });
    let bubbles =
        found.tree.bubbles().iter().map(|bubble| json::labels(labels, bubble.iter().copied()));
    let links = found.tree.links().iter().map(|link| {
        object! { from: link.from, to: link.to, triangle: json::labels(labels, link.triangle) }
    });
    let merges = found.merges.iter();
    let report = object! {
        cluster_count: found.labels.iter().max().map_or(0, |last| last + 1),
        vertices: array(vertices),
        bubbles: array(bubbles),
        links: array(links),
        linkage: array(merges.map(|merge| (merge.parts[0], merge.parts[1], merge.height, merge.size))),
    };
    json::write_line(&mut out, &report)
}
