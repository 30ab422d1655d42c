//! What `draw` writes, and where.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use dynamic_planarity::drawing::Svg;
use dynamic_planarity::formats::{self, Graph, Options};

use super::coordinates::Coordinates;
use crate::failure::Result;
use crate::input::Input;
use crate::output::{Kind, To};
use crate::table::Table;

#[derive(Debug, clap::Args)]
pub(super) struct Form {
    /// Draw the vertices as bare dots
    #[arg(long)]
    no_labels: bool,
    /// Colour the vertices by a table with a vertex and its group on each row
    #[arg(long, value_name = "FILE", conflicts_with_all = ["json", "csv", "to"])]
    groups: Option<PathBuf>,
    /// Print the coordinates of the vertices, edges and crossings as JSON, in place of SVG
    #[arg(long, conflicts_with = "no_labels")]
    json: bool,
    /// Print the coordinates of the vertices as CSV, in place of SVG
    #[arg(long, conflicts_with_all = ["no_labels", "json"])]
    csv: bool,
    /// Print the graph with its positions, in place of SVG. `neato -n2` draws the DOT
    #[arg(long, value_name = "dot|graphml", ignore_case = true, hide_possible_values = true)]
    #[arg(value_parser = formats_with_positions(), conflicts_with_all = ["no_labels", "json", "csv"])]
    pub(super) to: Option<To>,
    #[command(flatten)]
    pub(super) table: Table,
}

fn formats_with_positions() -> impl TypedValueParser<Value = To> {
    PossibleValuesParser::new(["dot", "graphml"])
        .try_map(|name| clap::ValueEnum::from_str(&name, true))
}

/// The name of each vertex's group, if groups were asked for.
pub(super) type Groups = Option<Vec<Option<String>>>;

impl Form {
    /// What is written, and then the others that there are flags for.
    pub(super) fn kinds(&self) -> [Kind; 5] {
        let plain = if self.csv { Kind::Csv } else { Kind::Svg.or_json(self.json) };
        let chosen = self.to.map_or(plain, Kind::Graph);
        [chosen, Kind::Csv, Kind::Json, Kind::Graph(To::Dot), Kind::Graph(To::Graphml)]
    }

    pub(super) fn read_groups(&self, graph: &Graph) -> Result<Groups> {
        let Some(path) = &self.groups else { return Ok(None) };
        let input = Input::new(path.clone(), Options::default(), Default::default());
        self.table.output.check(&input, &[])?;
        // The flags that a reader would advise are those of the graph's file, so none is named.
        let groups = formats::read_groups(input.open()?, graph.labels(), input.options());
        let groups = groups.map_err(|error| input.fault(error))?;
        groups.notes.iter().for_each(|note| input.note(note));
        Ok(Some(groups.names))
    }

    pub(super) fn write(
        &self,
        (input, graph): (&Input, &Graph),
        groups: Groups,
        mut picture: Svg,
        coordinates: impl FnOnce() -> Coordinates,
    ) -> Result {
        let output = &self.table.output;
        if let Some(to) = self.to {
            let placed = coordinates().onto(graph.clone()).map_err(|error| input.fault(error))?;
            return output.write_graph(&placed, to);
        }
        if self.json {
            return output.write(|out| coordinates().write_json(out, graph));
        }
        if self.csv {
            return coordinates().write_csv(&self.table, graph);
        }
        if !self.no_labels {
            let labels = (0..graph.vertex_count()).filter_map(|vertex| graph.shown_label(vertex));
            picture = picture.labels(labels);
        }
        if let Some(groups) = groups {
            picture = picture.groups(groups);
        }
        output.write(|out| picture.write_to(out))
    }
}
