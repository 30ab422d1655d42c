//! What nauty's `showg` and `listg` print: `Graph 1, order 5.` over lists, pairs or a matrix.
//! With `-q`, the title is only the order, or the counts above the pairs.

use crate::{
    Labels, Options,
    error::{At, Error, Result, bail, quote},
    graph::{Edges, Fit, Graph, Graphs, Opening},
    limits,
    number::{count, is_integer},
    text::{AnyText, filled_lines},
};

/// The number of vertices, if `title` opens a graph whose first line is `next`.
fn order(title: &str, next: &str) -> Option<usize> {
    let titled = || title.strip_prefix("Graph ")?.split_once(", order ")?.1.strip_suffix('.');
    // With `-q`, only the look of the next line shows a title.
    let is_list = next.starts_with("0 :") || next.starts_with("1 :");
    let is_bits = next.trim_matches(['0', '1']).is_empty() && next.len().to_string() == title;
    let is_pair =
        |text: &str| text.split_once(' ').is_some_and(|(u, v)| is_integer(u) && is_integer(v));
    let is_pairs = is_pair(title) && next.contains("  ") && next.split("  ").all(is_pair);
    let quiet =
        title.split(' ').next().filter(|&first| is_pairs || first == title && (is_list || is_bits));
    titled().or(quiet)?.parse().ok()
}

pub(in crate::graph) fn fit(opening: &Opening) -> Fit {
    let [title, next] = [0, 1].map(|index| opening.lines().nth(index).unwrap_or_default());
    let lacks_ends = is_integer(title) && next.contains(':') && !opening.text.contains(';');
    Fit::Certain.when(!lacks_ends && title.len() + next.len() > 2 && order(title, next).is_some())
}

pub(in crate::graph) fn read(text: &mut AnyText, options: &Options) -> Result<Graphs> {
    let text = text.take_rest()?;
    let (numbers, lines): (Vec<_>, Vec<_>) = filled_lines(&text).unzip();
    let is_quiet = !text.trim_start().starts_with('G');
    let order_at =
        |at: usize| order(lines[at], lines.get(at + 1).filter(|_| is_quiet).unwrap_or(&""));
    let (mut start, mut graphs) = (0, Vec::new());
    while let Some(&line) = numbers.get(start) {
        let cause = || format!("expected `Graph 1, order N.`, found {}", quote(lines[start]));
        let size = order_at(start).ok_or_else(|| Error::invalid(cause()).at(line))?;
        let end =
            (start + 1..lines.len()).find(|&at| order_at(at).is_some()).unwrap_or(lines.len());
        let has_counts = is_quiet && lines[start].contains(' ');
        let body = &lines[std::mem::replace(&mut start, end) + usize::from(!has_counts)..end];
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
