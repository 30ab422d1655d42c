//! Tells the format of a graph file from its name and contents.

use std::{fmt, io::Read, path::Path, str::FromStr};

use super::{dimacs, graph6};
use crate::{
    Setting,
    error::{Error, Result},
    options::choose,
    text::Text,
};

const PEEK_BYTES: usize = 256 << 10;
const PEEK_LINES: usize = 16;

/// A format of graph files. It parses from, and displays as, its name in lower case.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Format {
    /// A table with one edge a row.
    EdgeList,
    /// DIMACS `p edge` and `p sp`, and PACE `p tw`.
    Dimacs,
    /// Nauty's format for small or dense graphs. Lines of sparse6 among them are read too.
    Graph6,
    /// Nauty's format for sparse graphs. Lines of graph6 among them are read too.
    Sparse6,
    /// GraphML.
    GraphMl,
}

impl Format {
    fn name(self) -> &'static str {
        match self {
            Self::EdgeList => "edgelist",
            Self::Dimacs => "dimacs",
            Self::Graph6 => "graph6",
            Self::Sparse6 => "sparse6",
            Self::GraphMl => "graphml",
        }
    }
}

impl fmt::Display for Format {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(self.name())
    }
}

impl FromStr for Format {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self> {
        let all = [Self::EdgeList, Self::Dimacs, Self::Graph6, Self::Sparse6, Self::GraphMl];
        choose(name, &all.map(|format| (format.name(), format)))
    }
}

/// Contents that only one format allows come first, then the name, and an edge list is what remains.
pub(super) fn detect<R: Read>(text: &mut Text<R>, name: Option<&Path>) -> Result<Format> {
    let start = text.peek(PEEK_BYTES)?;
    let is_cut = start.len() >= PEEK_BYTES;
    let start = start.trim_start();
    let lines = || start.lines().map(str::trim).filter(|line| !line.is_empty());
    let named = name.and_then(by_extension);
    if let Some(other) = foreign_format(start) {
        let cause = format!(
            "this looks like {other}; the formats read are edge lists, DIMACS, graph6, sparse6 and GraphML"
        );
        return Err(Error::invalid(cause).see(Setting::Format));
    }
    if ["<?xml", "<graphml", "<!"].iter().any(|mark| start.starts_with(mark)) {
        return Ok(Format::GraphMl);
    }
    if lines()
        .filter(|line| !dimacs::is_comment(line))
        .take(PEEK_LINES)
        .any(dimacs::is_problem_line)
    {
        return Ok(Format::Dimacs);
    }
    // A row of an edge list has a separator, and of those only the bar is a character of graph6.
    let is_graph6 = lines().take(PEEK_LINES).all(graph6::has_alphabet)
        && lines().next().is_some_and(|first| {
            !first.contains('|') || is_cut && first.len() > 1000 || graph6::is_whole(first)
        });
    match named {
        Some(format @ (Format::Graph6 | Format::Sparse6)) => Ok(format),
        _ if start.is_empty() => Err(Error::invalid("the file is empty").see(Setting::Format)),
        Some(format) => Ok(format),
        None if is_graph6 && (start.starts_with(':') || start.starts_with(">>sparse6")) => {
            Ok(Format::Sparse6)
        }
        None if is_graph6 => Ok(Format::Graph6),
        None => Ok(Format::EdgeList),
    }
}

fn by_extension(path: &Path) -> Option<Format> {
    let name = path.file_name()?.to_string_lossy().to_ascii_lowercase();
    match name.strip_suffix(".gz").unwrap_or(&name).rsplit_once('.')?.1 {
        "csv" | "tsv" | "edges" | "edgelist" | "el" => Some(Format::EdgeList),
        "gr" | "col" | "clq" | "dimacs" => Some(Format::Dimacs),
        "g6" | "graph6" => Some(Format::Graph6),
        "s6" | "sparse6" => Some(Format::Sparse6),
        "graphml" | "graphmlz" => Some(Format::GraphMl),
        _ => None,
    }
}

/// Formats that might otherwise pass for an edge list.
fn foreign_format(start: &str) -> Option<&'static str> {
    let head = start[..start.floor_char_boundary(200)].to_ascii_lowercase();
    let words: Vec<_> = head.split_ascii_whitespace().take(6).collect();
    match words[..] {
        ["%%matrixmarket", ..] => Some("Matrix Market"),
        ["*vertices" | "*network", ..] => Some("Pajek"),
        ["graph" | "creator", ..] if words.contains(&"[") => Some("GML"),
        ["graph" | "digraph" | "strict", ..] if words.iter().any(|word| word.ends_with('{')) => {
            Some("DOT")
        }
        ["{" | "[", ..] => Some("JSON"),
        [first, ..] if first.starts_with("{\"") => Some("JSON"),
        _ => None,
    }
}
