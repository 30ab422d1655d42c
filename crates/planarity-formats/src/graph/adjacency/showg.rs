//! What nauty's `showg` and `listg` print: `Graph 1, order 5.` over lists, pairs or a matrix.
//! With `-q`, the order stands alone over the lists.

use crate::{
    Labels, Options,
    error::{At, Error, Result, bail, quote},
    graph::{Edges, Fit, Graph, Graphs, Opening},
    limits,
    number::count,
    text::{AnyText, filled_lines},
};

/// The number of vertices, if `title` opens a graph whose first line is `next`.
fn order(title: &str, next: &str) -> Option<usize> {
    let has_first_list = next.starts_with("0 :") || next.starts_with("1 :");
    let titled = || title.strip_prefix("Graph ")?.split_once(", order ")?.1.strip_suffix('.');
    titled().or(has_first_list.then_some(title))?.parse().ok()
}

pub(in crate::graph) fn fit(opening: &Opening) -> Fit {
    let [title, next] = [0, 1].map(|index| opening.lines().nth(index).unwrap_or_default());
    let has_ends = title.starts_with('G') || opening.text.contains(';');
    Fit::Certain.when(has_ends && order(title, next).is_some())
}

pub(in crate::graph) fn read(text: &mut AnyText, options: &Options) -> Result<Graphs> {
    let text = text.take_rest()?;
    let (numbers, lines): (Vec<_>, Vec<_>) = filled_lines(&text).unzip();
    let order_at = |at: usize| order(lines[at], lines.get(at + 1).unwrap_or(&""));
    let (mut start, mut graphs) = (0, Vec::new());
    while let Some(&line) = numbers.get(start) {
        let cause = || format!("expected `Graph 1, order N.`, found {}", quote(lines[start]));
        let size = order_at(start).ok_or_else(|| Error::invalid(cause()).at(line))?;
        let end =
            (start + 1..lines.len()).find(|&at| order_at(at).is_some()).unwrap_or(lines.len());
        let body = &lines[std::mem::replace(&mut start, end) + 1..end];
        graphs.push((line, read_body(body, size, options).at(line)?));
    }
    Ok(graphs)
}

fn read_body(body: &[&str], size: usize, options: &Options) -> Result<Graph> {
    limits::check(size, limits::VERTICES, "vertices")?;
    let joined = body.join(" ");
    let numbers = |text: &str| -> Result<Vec<_>> {
        text.split([' ', ':']).filter(|word| !word.is_empty()).map(count).collect()
    };
    let bits = || joined.bytes().filter(|&byte| byte != b' ');
    let mut pairs = Vec::new();
    let is_whole = if joined.contains(':') {
        let lists = joined.split_terminator(';').map(numbers).collect::<Result<Vec<_>>>()?;
        pairs.extend(
            lists.iter().flat_map(|list| list.iter().skip(1).map(|&other| (list[0], other))),
        );
        lists.len() == size && joined.ends_with(';')
    } else if body.len() == size
        && Some(bits().count()) == size.checked_mul(size)
        && bits().all(|bit| bit == b'0' || bit == b'1')
    {
        let ones = bits().enumerate().filter(|&(_, bit)| bit == b'1');
        pairs.extend(ones.map(|(at, _)| (at / size, at % size)));
        true
    } else {
        let numbers = numbers(&joined)?;
        pairs.extend(numbers.chunks_exact(2).skip(1).map(|pair| (pair[0], pair[1])));
        numbers.len() % 2 == 0 && numbers.starts_with(&[size, pairs.len()])
    };
    // The option `-o1` numbers from 1.
    let ends = || pairs.iter().flat_map(|&(u, v)| [u, v]);
    let first = usize::from(ends().any(|end| end == size));
    if !is_whole || !ends().all(|end| (first..first + size).contains(&end)) {
        bail!("the lines below are not the lists, edges or matrix of such a graph");
    }
    let mut edges = Edges::new(options);
    pairs.iter().try_for_each(|&(u, v)| edges.add((u - first, v - first), None, 1))?;
    edges.into_symmetric_graph(Labels::numbered(first, size))
}
