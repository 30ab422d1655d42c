//! `dynplanar draw`: a picture, or its coordinates.

mod coordinates;
mod form;
mod previous;

use std::path::PathBuf;

use dynamic_planarity::drawing::{self, Svg};
use dynamic_planarity::formats::Graph;
use dynamic_planarity::{one_off, picture};

use crate::embedding::{Embedding, named, unfit};
use crate::failure::Result;
use crate::greedy::RankedGraph;
use crate::output::To;
use crate::search::{self, SearchFlags};
use crate::words::quoted;
use coordinates::Coordinates;
use form::Form;

const EXAMPLES: &str = "\
A graph that is not planar is drawn as the subgraph that `dynplanar subgraph`
keeps, with the other edges as dashed orange arcs. Only then are weights read.
With --crossings it is drawn whole, with the crossings of `dynplanar planarize`.

Examples:
  dynplanar draw network.csv --output network.svg
  dynplanar draw --crossings circuit.csv --output circuit.svg
  dynplanar draw --crossings --to dot services.dot | neato -n2 -Tsvg
  dynplanar draw --groups clusters.csv network.csv --output network.svg
  dynplanar draw --outer a,b,c --csv mesh.gr > coordinates.csv
  dynplanar draw --from coordinates.csv edited.gr --output edited.svg
  dynplanar pmfg correlations.csv | dynplanar draw - --output pmfg.svg";

#[derive(Debug, clap::Args)]
#[command(after_help = EXAMPLES, mut_arg("raw_labels", |flag| flag.requires("csv")))]
#[command(mut_arg("positions", |flag| flag.conflicts_with_all(["crossings", "from"])))]
pub(crate) struct Arguments {
    /// Draw every edge as a smooth line, with few crossings
    #[arg(long, conflicts_with_all = ["rank", "weight"])]
    crossings: bool,
    /// Stay close to an earlier drawing, which --csv or --json wrote to this file
    #[arg(long, value_name = "FILE", conflicts_with = "crossings")]
    from: Option<PathBuf>,
    /// Keep these vertices exactly where --from has them. The flag may be repeated
    #[arg(long, value_name = "A,B,C", allow_hyphen_values = true, requires = "from")]
    fixed: Vec<String>,
    #[command(flatten)]
    embedding: Embedding,
    #[command(flatten)]
    form: Form,
    #[command(flatten)]
    graph: RankedGraph,
    #[command(flatten)]
    search: SearchFlags,
}

pub(crate) fn run(arguments: Arguments) -> Result {
    let Arguments { crossings, from, fixed, embedding, form, graph, search } = arguments;
    let budget = search.start();
    let (input, greedy) = graph.prepare(&form.table.output, &form.kinds())?;
    let graph = input.read_graph_to_draw(form.to, |graph| !crossings && is_nonplanar(graph))?;
    let groups = form.read_groups(&graph)?;
    let outside = embedding.outer_vertices(&input, &graph)?;
    let mut fixed = named(&fixed, "--fixed", &input, &graph)?;
    let mut previous = from.map(|path| previous::read(&path, graph.labels())).transpose()?;
    let (vertex_count, edges) = (graph.vertex_count(), graph.edges());
    if !crossings && previous.is_none() && embedding.as_drawn(&input, &graph)?.is_some() {
        let on_page = |vertex| graph.position(vertex).map(|(x, y)| (x, 0.0 - y));
        fixed = (0..vertex_count).collect();
        previous = Some((0..vertex_count).map(on_page).collect());
    }
    if !crossings && greedy.rank.is_some() && is_nonplanar(&graph) {
        greedy.weights(&input, &graph)?;
    }

    let mut options = picture::Options::new().ranking(greedy.ranking()).outside(&outside);
    if let Some(budget) = budget {
        options = options.budget(budget);
    }
    if let Some(previous) = &previous {
        options = options.previous(previous).fixed(&fixed);
    }
    let options = options.on_progress(search::watch_picture(&graph, crossings));
    let refusal = |error| match error {
        picture::Error::Subgraph(error) => search::refusal(&input, error),
        picture::Error::Drawing(drawing::Error::BadPosition { vertex, .. }) => {
            let name = quoted(&graph, vertex);
            input.fault(format_args!("--from has no usable position for {name}"))
        }
        picture::Error::Drawing(error) => unfit(&input, error),
        error => input.fault(error),
    };
    let note_left_out = |count: usize, all: usize| {
        if count > 0 {
            let fate = "edges left out and dashed (see --crossings)";
            input.note(format_args!("not planar; {count} of {all} {fate}"));
        }
    };
    if form.to == Some(To::Dot) && previous.is_none() {
        let diagram =
            if crossings { options.curved_diagram(&graph) } else { options.dashed_diagram(&graph) };
        let diagram = diagram.map_err(refusal)?;
        note_left_out(diagram.left_out.len(), diagram.graph.edge_count());
        return form.table.output.write_graph(&diagram.graph, To::Dot);
    }
    if crossings {
        let layout = options.curved(vertex_count, edges).map_err(refusal)?;
        let coordinates = || Coordinates::curved(&layout);
        return form.write((&input, &graph), groups, Svg::curved(&layout), coordinates);
    }
    let dashed = options.dashed(vertex_count, edges, graph.weights()).map_err(refusal)?;
    note_left_out(dashed.left_out().len(), edges.len());
    form.write((&input, &graph), groups, dashed.svg(), || Coordinates::straight(&dashed, edges))
}

fn is_nonplanar(graph: &Graph) -> bool {
    one_off::is_planar(graph.vertex_count(), graph.edges()) == Ok(false)
}
