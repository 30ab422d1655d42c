//! DIMACS `p edge` and `p sp` files, and those of the PACE challenges.

use std::io::Read;

use super::{Edges, Fit, Graph, Opening};
use crate::{
    BothWays, Labels, Options, Setting,
    error::{At, Error, Result, bail, invalid, quote},
    limits,
    number::{count, is_integer, vertex_from_one},
    text::{Text, first_words},
};

/// The problems whose lines are the edges of a graph. Those of hypergraphs and formulas are not.
const PROBLEMS: [&str; 17] = [
    "edge", "edges", "col", "graph", "sp", "max", "asn", "mat", "tw", "td", "tdp", "tww", "ds",
    "vc", "fvs", "cep", "ocr",
];

fn is_comment(line: &str) -> bool {
    matches!(line.as_bytes().trim_ascii_start(), [] | [b'c' | b'#' | b'%', ..])
}

pub(super) fn fit(opening: &Opening) -> Fit {
    let is_problem_line = |line| match first_words(line, 5)[..] {
        ["p", "ocr", ..] => true,
        ["p", kind, vertices, _] => kind.starts_with(char::is_alphabetic) && is_integer(vertices),
        _ => false,
    };
    let mut lines = opening.text.lines().filter(|line| !is_comment(line)).take(16);
    let is_named = opening.is_named(&["gr", "col", "clq", "dimacs"]);
    Fit::Certain.when(lines.any(is_problem_line)).max(Fit::Likely.when(is_named))
}

/// What the `p` line promises.
struct Problem {
    line: u64,
    vertex_count: usize,
    edge_count: usize,
    /// Whether lines of one vertex each give an order of the vertices.
    has_order: bool,
}

pub(super) fn read<R: Read>(mut text: Text<R>, options: &Options) -> Result<Graph> {
    let (mut problem, mut edges) = (None, Edges::new(options));
    while text.advance(limits::LINE_BYTES)? {
        let (line, number) = (text.line(), text.line_number());
        match &problem {
            _ if is_comment(line) => {}
            None => problem = Some(read_problem(line, number).at(number)?),
            Some(problem) => read_edge(line, number, problem, &mut edges).at(number)?,
        }
    }
    let problem = problem
        .ok_or_else(|| Error::invalid("the DIMACS `p` line is missing").see(Setting::Format))?;
    let (promised, listed) = (problem.edge_count, edges.listed().len());
    edges.details().notes.extend(text.note());
    let graph = edges.into_graph(Labels::numbered(1, problem.vertex_count))?;
    // Files that list each edge both ways count either the lines or the edges.
    let kept_pairs = options.both_ways == BothWays::Keep && 2 * promised == listed;
    if promised != listed && promised != graph.edge_count() && !kept_pairs {
        bail!(problem.line, "the `p` line promises {promised} edges, but the file lists {listed}");
    }
    Ok(graph)
}

fn read_problem(line: &str, number: u64) -> Result<Problem> {
    let words = first_words(line, 7);
    let (kind, sides, edges) = match words[..] {
        // Crossing minimisation counts two sides, and may add a cutwidth.
        ["p", "ocr", fixed, free, edges, ..] if words.len() < 7 => ("ocr", [fixed, free], edges),
        ["p", kind, vertices, edges] => (kind, [vertices, "0"], edges),
        _ => {
            let wanted = "a DIMACS line such as `p edge VERTICES EDGES`";
            return Err(invalid!("expected {wanted}, found {}", quote(line)).see(Setting::Format));
        }
    };
    if !PROBLEMS.contains(&kind) {
        bail!("the problem {} is not read; expected edge, sp or tw", quote(kind));
    }
    let (vertex_count, edge_count) =
        (count(sides[0])?.saturating_add(count(sides[1])?), count(edges)?);
    limits::check(vertex_count, limits::VERTICES, "vertices")?;
    limits::check(edge_count, limits::EDGES, "edges")?;
    Ok(Problem { line: number, vertex_count, edge_count, has_order: words.len() == 6 })
}

/// Adds the edge on `line`, unless that describes a vertex.
#[inline]
fn read_edge(line: &str, number: u64, problem: &Problem, edges: &mut Edges) -> Result<()> {
    let mut words = line.split_ascii_whitespace();
    let first = match words.next() {
        Some("e" | "a") => words.next(),
        Some("n" | "v") => return Ok(()),
        Some("p") => bail!("a second `p` line; the first is line {}", problem.line),
        first => first,
    };
    let (Some(u), Some(v), weight, None) = (first, words.next(), words.next(), words.next()) else {
        if problem.has_order && is_integer(line.trim()) {
            return Ok(());
        }
        bail!("expected two vertices and at most a weight, found {}", quote(line));
    };
    let vertex = |word| vertex_from_one(word, problem.vertex_count);
    edges.add((vertex(u)?, vertex(v)?), weight, number)
}
