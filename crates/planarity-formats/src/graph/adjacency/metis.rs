//! The graphs of METIS, from George Karypis's manual: the counts, and then the neighbours of vertex
//! 1, 2, ..., a line each. A blank line is a vertex without any.

use super::neighbours::{List, Neighbours};
use crate::{
    Labels, Options,
    error::{At, Result, bail, quote},
    graph::{Edges, Fit, Graph, Opening},
    limits,
    number::{count, vertex_from_one},
};

struct Header {
    line: u64,
    vertex_count: usize,
    edge_count: usize,
    /// How many numbers at the start of a line describe the vertex itself.
    own_numbers: usize,
    /// 2 if a weight follows each neighbour, or else 1.
    step: usize,
}

/// The header, and the lines after it with their numbers.
fn split(text: &str) -> Result<(Header, impl Iterator<Item = (u64, &str)> + Clone)> {
    let mut lines = (1..)
        .zip(text.trim_end().lines())
        .filter(|(_, line)| !line.trim_start().starts_with(['%', '#']))
        .map(|(number, line)| (number, line.split(['%', '#']).next().unwrap_or(line)));
    let (line, first) = lines.find(|(_, line)| !line.trim().is_empty()).unwrap_or((1, ""));
    let numbers: Option<Vec<_>> =
        first.split_ascii_whitespace().take(5).map(|word| count(word).ok()).collect();
    let (vertex_count, edge_count, flags, constraints) = match numbers.unwrap_or_default()[..] {
        [n, m] => (n, m, 0, 1),
        [n, m, flags @ (0 | 1 | 10 | 11 | 100 | 101 | 110 | 111), ref rest @ ..]
            if matches!((flags / 10 % 10, rest), (_, [] | [0]) | (1, [..=1024])) =>
        {
            (n, m, flags, rest.first().map_or(1, |&constraints| constraints.max(1)))
        }
        _ => bail!(line, "expected the counts of METIS, found {}", quote(first)),
    };
    limits::check(vertex_count, limits::VERTICES, "vertices").at(line)?;
    let (own_numbers, step) = (flags / 100 + flags / 10 % 10 * constraints, 1 + flags % 10);
    Ok((Header { line, vertex_count, edge_count, own_numbers, step }, lines))
}

pub(in crate::graph) fn fit(opening: &Opening) -> Fit {
    let Ok((header, lines)) = split(opening.text) else { return Fit::No };
    let is_named = opening.is_named(&["graph", "metis", "chaco"]);
    let list = |(vertex, (line, row)): (usize, (u64, _))| {
        let items = str::split_ascii_whitespace(row).skip(header.own_numbers).step_by(header.step);
        List::new(line, vertex.to_string(), items)
    };
    let lists = Neighbours((1..).zip(lines).take(1 << 12).map(list).collect());
    let is_cut = opening.is_cut || lists.0.len() == 1 << 12;
    let is_inside = lists.items().all(|item| vertex_from_one(item, header.vertex_count).is_ok());
    let is_ragged = || lists.0.iter().any(|list| list.items.len() != lists.0[0].items.len());
    // One edge is too few to show symmetry.
    let is_one_edge = header.edge_count == 1
        && lists.items().count() == 2
        && lists.0.iter().all(|list| list.items.len() < 2);
    if !is_inside || lists.0.len() > header.vertex_count {
        Fit::No
    } else if lists.are_symmetric(is_cut) || is_named && is_one_edge {
        Fit::Certain
    } else {
        Fit::Likely.when(is_named && is_ragged())
    }
}

pub(in crate::graph) fn read(text: &str, options: &Options) -> Result<Graph> {
    let (header, lines) = split(text)?;
    let mut edges = Edges::new(options);
    for (vertex, (line, row)) in lines.enumerate() {
        let words: Vec<_> = row.split_ascii_whitespace().skip(header.own_numbers).collect();
        if vertex >= header.vertex_count || words.len() % header.step != 0 {
            bail!(line, "the line does not go with the counts in the first");
        }
        for edge in words.chunks(header.step) {
            let other = vertex_from_one(edge[0], header.vertex_count).at(line)?;
            edges.add((vertex, other), edge.get(1).copied(), line)?;
        }
    }
    // The directed graphs of PACE 2022 list each edge once.
    let (promised, listed) = (header.edge_count, edges.listed().len());
    let is_directed = listed == promised && text.lines().count() > header.vertex_count;
    if listed != promised.saturating_mul(2) && !is_directed {
        bail!(header.line, "this line promises {promised} edges, but the lists have {listed} ends");
    }
    edges.into_symmetric_graph(Labels::numbered(1, header.vertex_count))
}
