//! Writers for the round trips, which follow the formats' descriptions bit by bit.

type Edges = [(usize, usize)];

fn push_bits(bits: &mut Vec<bool>, value: usize, width: usize) {
    bits.extend((0..width).rev().map(|bit| value >> bit & 1 == 1));
}

fn characters(vertex_count: usize, body: &[bool]) -> String {
    let (prefix, width) = match vertex_count {
        0..=62 => ("", 6),
        63..=258_047 => ("~", 18),
        _ => ("~~", 36),
    };
    let mut bits = Vec::new();
    push_bits(&mut bits, vertex_count, width);
    bits.extend(body);
    bits.resize(bits.len().next_multiple_of(6), false);
    let character =
        |six: &[bool]| char::from(63 + six.iter().fold(0, |sum, &bit| 2 * sum + u8::from(bit)));
    prefix.chars().chain(bits.chunks(6).map(character)).collect()
}

pub(crate) fn graph6(vertex_count: usize, edges: &Edges) -> String {
    let bits: Vec<_> =
        (0..vertex_count).flat_map(|v| (0..v).map(move |u| edges.contains(&(u, v)))).collect();
    characters(vertex_count, &bits)
}

/// The edges are `(u, v)` with `u <= v`, in order of `v`.
pub(crate) fn sparse6(vertex_count: usize, edges: &Edges) -> String {
    let width = (0..).find(|&width| 1 << width >= vertex_count).unwrap();
    let (mut bits, mut current) = (Vec::new(), 0);
    for &(u, v) in edges {
        if v > current + 1 {
            bits.push(true);
            push_bits(&mut bits, v, width);
        }
        bits.push(v == current + 1);
        push_bits(&mut bits, u, width);
        current = v;
    }
    // Padding of ones alone would read as a loop on the last vertex.
    if vertex_count == 1 << width && current + 2 == vertex_count && bits.len() % 6 != 0 {
        bits.push(false);
    }
    bits.resize(bits.len().next_multiple_of(6), true);
    format!(":{}", characters(vertex_count, &bits))
}

pub(crate) fn dimacs(vertex_count: usize, edges: &Edges) -> String {
    let lines: String = edges.iter().map(|(u, v)| format!("e {} {}\n", u + 1, v + 1)).collect();
    format!("p edge {vertex_count} {}\n{lines}", edges.len())
}

pub(crate) fn graphml(labels: &[String], edges: &Edges) -> String {
    let id = |vertex: usize| {
        labels[vertex].chars().map(|c| format!("&#{};", u32::from(c))).collect::<String>()
    };
    let nodes: String =
        (0..labels.len()).map(|vertex| format!("<node id='{}'/>", id(vertex))).collect();
    let edges: String = edges
        .iter()
        .map(|&(u, v)| format!("<edge source='{}' target='{}'/>", id(u), id(v)))
        .collect();
    format!("<graphml><graph edgedefault='undirected'>{nodes}{edges}</graph></graphml>")
}

pub(crate) fn quoted(cell: &str) -> String {
    format!("\"{}\"", cell.replace('"', "\"\""))
}
