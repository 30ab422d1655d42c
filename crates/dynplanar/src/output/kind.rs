//! The kinds of text that commands write, the flag `--to`, and a note for a file whose name promises another.

use std::path::Path;

use dynamic_planarity::formats::Format;

use crate::failure::say;

/// Extensions that promise nothing.
const NEUTRAL: [&str; 6] = ["txt", "text", "out", "dat", "log", "tmp"];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Text,
    Csv,
    Json,
    Svg,
    Graph(To),
}

/// The formats that `--to` names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum To {
    Dot,
    Graphml,
    Graph6,
}

impl To {
    pub(crate) fn format(self) -> Format {
        match self {
            Self::Dot => Format::Dot,
            Self::Graphml => Format::GraphMl,
            Self::Graph6 => Format::Graph6,
        }
    }
}

impl Kind {
    /// What a command writes that has `--json`.
    pub(crate) fn or_json(self, is_json: bool) -> Self {
        if is_json { Self::Json } else { self }
    }

    /// Its name, its extensions, and the flag that asks for it.
    fn facts(self) -> (&'static str, &'static [&'static str], &'static str) {
        match self {
            Self::Text => ("plain text", &[], ""),
            Self::Csv => ("CSV", &["csv", "edges", "edgelist"], "--csv"),
            Self::Json => ("JSON", &["json", "jsonl", "ndjson"], "--json"),
            Self::Svg => ("SVG", &["svg", "xml"], ""),
            Self::Graph(To::Dot) => ("DOT", &["dot", "gv"], "--to dot"),
            Self::Graph(To::Graphml) => ("GraphML", &["graphml", "xml"], "--to graphml"),
            Self::Graph(To::Graph6) => ("graph6", &["g6", "graph6"], "--to graph6"),
        }
    }

    /// Says so if `path` is named for another kind. The command has flags for the `others`.
    pub(super) fn note_mismatch(self, path: &Path, others: &[Self]) {
        let extension = path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        let fits = |kind: &Self| kind.facts().1.contains(&&*extension);
        let is_neutral = NEUTRAL.contains(&&*extension) || !extension.contains(char::is_alphabetic);
        if fits(&self) || is_neutral {
            return;
        }
        let advice = match others.iter().copied().find(fits) {
            Some(other) => format!(" (see {})", other.facts().2),
            None if self == Self::Svg && ["png", "pdf", "jpg", "eps"].contains(&&*extension) => {
                format!(" (see --to dot, which `neato -n2 -T{extension}` draws)")
            }
            None => String::new(),
        };
        let (path, name) = (path.display(), self.facts().0);
        say(format_args!("note: {path}: it gets {name}, whatever its extension{advice}"));
    }
}

#[derive(Debug, clap::Args)]
pub(crate) struct GraphForm {
    /// Print the graph in this format, in place of CSV
    #[arg(long, value_name = "dot|graphml|graph6", help_heading = None)]
    #[arg(ignore_case = true, hide_possible_values = true)]
    pub(crate) to: Option<To>,
}

impl GraphForm {
    /// What the command writes, and then the others that it has flags for. If it has `--json`, `json` says whether that was given.
    pub(crate) fn kinds(&self, json: Option<bool>) -> Vec<Kind> {
        let chosen = self.to.map_or(Kind::Csv.or_json(json == Some(true)), Kind::Graph);
        let others = [To::Dot, To::Graphml, To::Graph6].map(Kind::Graph);
        [chosen].into_iter().chain(others).chain(json.map(|_| Kind::Json)).collect()
    }
}
