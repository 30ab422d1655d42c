//! `dynplanar draw`: a picture, or its coordinates.

mod coordinates;

use dynamic_planarity::drawing::{self, CurvedLayout, PlaneMap, Svg};
use dynamic_planarity::formats::Graph;
use dynamic_planarity::one_off;

use crate::failure::{Result, say};
use crate::greedy::{self, Greedy, RankedGraph};
use crate::input::Input;
use crate::outer::{Outer, unfit};
use crate::progress;
use crate::search::SearchFlags;
use crate::table::Table;
use coordinates::Coordinates;

const EXAMPLES: &str = "\
A graph that is not planar is drawn as the subgraph that `dynplanar subgraph`
keeps, with the other edges as dashed orange arcs. Only then are weights read.
With --crossings it is drawn whole, with the crossings of `dynplanar planarize`.

Examples:
  dynplanar draw network.csv --output network.svg
  dynplanar draw --crossings circuit.csv --output circuit.svg
  dynplanar draw --outer a,b,c --csv mesh.gr > coordinates.csv
  dynplanar pmfg correlations.csv | dynplanar draw - --output pmfg.svg";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("raw_labels", |flag| flag.requires("csv")))]
pub(crate) struct Arguments {
    /// Draw every edge as a smooth line, with few crossings
    #[arg(long, conflicts_with_all = ["rank", "weight"])]
    crossings: bool,
    #[command(flatten)]
    outer: Outer,
    #[command(flatten)]
    form: Form,
    #[command(flatten)]
    graph: RankedGraph,
    #[command(flatten)]
    search: SearchFlags,
}

/// What is written, and where.
#[derive(Debug, clap::Args)]
struct Form {
    /// Draw the vertices as bare dots
    #[arg(long)]
    no_labels: bool,
    /// Print the coordinates of the vertices, edges and crossings as JSON, in place of SVG
    #[arg(long, conflicts_with = "no_labels")]
    json: bool,
    /// Print the coordinates of the vertices as CSV, in place of SVG
    #[arg(long, conflicts_with_all = ["no_labels", "json"])]
    csv: bool,
    #[command(flatten)]
    table: Table,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let Arguments { crossings, outer, form, graph, search } = arguments;
    let (input, greedy) = graph.prepare(&form.table.output)?;
    let graph = input.read_graph_weighted_if(|graph| !crossings && is_nonplanar(graph))?;
    let outside = outer.vertices(&input, &graph)?;
    let (vertex_count, edges) = (graph.vertex_count(), graph.edges());

    if crossings {
        let found = search.planarize(&input, &graph)?;
        let lay_out = || CurvedLayout::with_outside(vertex_count, edges, found.routes(), &outside);
        let layout =
            progress::during("laying out", lay_out).map_err(|error| unfit(&input, error))?;
        return form.write(&graph, Svg::curved(&layout), || Coordinates::curved(&layout));
    }

    let (kept, refused) = split(&input, &graph, &greedy, &search)?;
    let ends = |indices: &[usize]| indices.iter().map(|&edge| edges[edge]).collect::<Vec<_>>();
    let (planar, left_out) = (ends(&kept), ends(&refused));
    let lay_out = || match outside[..] {
        [] => drawing::layout(vertex_count, &planar),
        _ => Ok(PlaneMap::with_outside(vertex_count, &planar, &outside)?.layout()),
    };
    let layout = progress::during("laying out", lay_out).map_err(|error| unfit(&input, error))?;
    let picture = Svg::new(&layout, &planar).left_out(&left_out);
    form.write(&graph, picture, || Coordinates::straight(&layout, edges, &kept))
}

fn is_nonplanar(graph: &Graph) -> bool {
    one_off::is_planar(graph.vertex_count(), graph.edges()) == Ok(false)
}

/// The indices of the edges that are drawn straight, and of those left out.
fn split(
    input: &Input,
    graph: &Graph,
    greedy: &Greedy,
    search: &SearchFlags,
) -> Result<(Vec<usize>, Vec<usize>)> {
    let total = graph.edge_count();
    if !is_nonplanar(graph) {
        return Ok(((0..total).collect(), Vec::new()));
    }
    let kept = search.choose(input, graph, greedy)?;
    let refused = greedy::left_out(total, &kept);
    say(format_args!(
        "note: {input}: not planar; {} of {total} edges left out and dashed (see --crossings)",
        refused.len()
    ));
    Ok((kept, refused))
}

impl Form {
    fn write(
        &self,
        graph: &Graph,
        mut picture: Svg,
        coordinates: impl FnOnce() -> Coordinates,
    ) -> Result {
        if self.json {
            return self.table.output.write(|out| coordinates().write_json(out, graph));
        }
        if self.csv {
            return coordinates().write_csv(&self.table, graph);
        }
        if !self.no_labels {
            picture = picture.labels(graph.labels().iter());
        }
        self.table.output.write(|out| picture.write_to(out))
    }
}
