//! The flag `--to` of the commands whose result is a graph.

use super::{Kind, Output, To};

#[derive(Debug, clap::Args)]
pub(crate) struct GraphForm {
    /// Print the graph in this format, in place of CSV
    #[arg(
        long,
        value_name = "dot|graphml|graph6",
        ignore_case = true,
        hide_possible_values = true
    )]
    #[arg(help_heading = None)]
    pub(crate) to: Option<To>,
}

impl GraphForm {
    /// Notes an output whose extension does not fit. If the command has `--json`, `json` says whether it was given.
    pub(crate) fn expect(&self, output: &Output, json: Option<bool>) {
        let mut others = [To::Dot, To::Graphml, To::Graph6].map(Kind::Graph).to_vec();
        others.extend(json.map(|_| Kind::Json));
        output.expect(self.to.map_or(Kind::Csv.or_json(json == Some(true)), Kind::Graph), &others);
    }
}
