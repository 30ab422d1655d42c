//! Writes graph6: the vertex count, and then a bit for each pair of vertices, six to a character.

use std::io::{self, Write};

use super::{Losses, refusal};
use crate::{
    Graph, Label,
    graph::graph6::{ONES, ZERO, matrix_length},
    limits::GRAPH6_LINE_BYTES,
};

pub(super) fn write(graph: &Graph, out: &mut dyn Write) -> io::Result<Losses> {
    let count = graph.vertex_count();
    let mut line = match count {
        ..63 => vec![count as u8],
        _ => vec![ONES - ZERO, (count >> 12) as u8, (count >> 6) as u8 & 63, count as u8 & 63],
    };
    // So the longest form of the count, which starts at 258,048 vertices, is never needed.
    if line.len() as u64 + matrix_length(count) >= GRAPH6_LINE_BYTES as u64 {
        let limit = GRAPH6_LINE_BYTES >> 20;
        return Err(refusal(format!("{count} vertices take more than {limit} MiB in graph6")));
    }
    let start = line.len();
    line.resize(start + matrix_length(count) as usize, 0);
    for &(u, v) in graph.edges() {
        let name = |vertex| graph.labels.quoted(vertex);
        if u == v {
            return Err(refusal(format!("graph6 cannot hold the loop at {}", name(u))));
        }
        let place = u.max(v) * (u.max(v) - 1) / 2 + u.min(v);
        let (digit, bit) = (&mut line[start + place / 6], 32 >> (place % 6));
        if *digit & bit != 0 {
            let [u, v] = [u, v].map(name);
            return Err(refusal(format!("graph6 cannot hold the parallel edges from {u} to {v}")));
        }
        *digit |= bit;
    }
    line.iter_mut().for_each(|digit| *digit += ZERO);
    line.push(b'\n');
    out.write_all(&line)?;

    let is_own_number = |(vertex, label): (usize, Label)| label.to_string() == vertex.to_string();
    let mut losses = Losses::new();
    if !graph.labels.iter().enumerate().all(is_own_number) {
        let fate = "the vertices are numbered from 0, in the order of the input";
        losses.push(format!("graph6 has no labels: {fate}"));
    }
    losses.extend(graph.weights().map(|_| "graph6 has no weights".into()));
    Ok(losses)
}
