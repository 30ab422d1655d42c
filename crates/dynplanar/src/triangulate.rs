//! `dynplanar triangulate`: adds edges to a planar graph until every face is a triangle.

use dynamic_planarity::drawing::PlaneMap;
use rustc_hash::FxHashSet;

use crate::embedding::unfit;
use crate::failure::Result;
use crate::flags::GraphFile;
use crate::json::{self, array, object};
use crate::output::GraphForm;
use crate::progress;
use crate::table::Table;

const EXAMPLES: &str = "\
The result is CSV: the file's edges without loops and repeats, and then the new
ones, which makes 3n - 6 for n vertices from 3 up. Weights are not read.

Examples:
  dynplanar triangulate borders.csv
  dynplanar triangulate --added borders.csv
  dynplanar triangulate --json mesh.gr | jq .triangles";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES)]
pub(crate) struct Arguments {
    /// Print only the new edges
    #[arg(long)]
    added: bool,
    /// Print the new edges and the triangles as JSON
    #[arg(long, conflicts_with_all = ["added", "raw_labels", "to"])]
    json: bool,
    #[command(flatten)]
    form: GraphForm,
    #[command(flatten)]
    table: Table,
    #[command(flatten)]
    file: GraphFile,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let input = arguments.file.unweighted();
    arguments.table.output.check(&input, &arguments.form.kinds(Some(arguments.json)))?;
    let graph = input.read_graph()?;
    let triangulate = || Ok(PlaneMap::new(graph.vertex_count(), graph.edges())?.triangulation());
    let result =
        progress::during("triangulating", triangulate).map_err(|error| unfit(&input, error))?;

    let labels = graph.labels();
    if arguments.json {
        let report = object! {
            added: array(result.added.iter().map(|&(u, v)| json::labels(labels, [u, v]))),
            triangles: array(result.triangles.iter().map(|&corners| json::labels(labels, corners))),
        };
        return arguments.table.output.write(|out| json::write_line(out, &report));
    }
    let mut edges = Vec::new();
    if !arguments.added {
        let mut seen = FxHashSet::default();
        let mut is_new = |(u, v): (usize, usize)| u != v && seen.insert((u.min(v), u.max(v)));
        edges.extend((0..graph.edge_count()).filter(|&edge| is_new(graph.edges()[edge])));
        if let count @ 1.. = graph.edge_count() - edges.len() {
            input.note(format_args!("loops and repeated edges left out: {count}"));
        }
    }
    let whole = graph.with_only_edges(&edges).and_then(|kept| kept.with_more_edges(&result.added));
    arguments.table.write_graph(&whole.map_err(|error| input.fault(error))?, &arguments.form)
}
