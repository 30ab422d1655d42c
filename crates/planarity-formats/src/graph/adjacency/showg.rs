//! What nauty's `showg` and `listg` print: `Graph 1, order 5.` over lists, pairs or a matrix.

use crate::{
    Labels, Options,
    error::{Error, Result, quote},
    graph::{
        Graph,
        edges::Edges,
        opening::{Fit, Opening},
    },
    limits,
    number::count,
    text::filled_lines,
};

fn order(title: &str) -> Option<usize> {
    title.strip_prefix("Graph ")?.split_once(", order ")?.1.strip_suffix('.')?.parse().ok()
}

pub(in crate::graph) fn fit(opening: &Opening) -> Fit {
    Fit::Certain.when(opening.lines().next().and_then(order).is_some())
}

pub(in crate::graph) fn read(text: &str, options: &Options) -> Result<Vec<(u64, Graph)>> {
    let (mut lines, mut graphs) = (filled_lines(text).peekable(), Vec::new());
    while let Some((line, title)) = lines.next() {
        let expected = || {
            Error::invalid(format!("expected `Graph 1, order N.`, found {}", quote(title))).at(line)
        };
        let size = order(title).ok_or_else(expected)?;
        let body: Vec<_> = std::iter::from_fn(|| lines.next_if(|(_, line)| order(line).is_none()))
            .map(|(_, line)| line)
            .collect();
        graphs.push((line, read_body(&body, size, options).map_err(|error| error.at(line))?));
    }
    Ok(graphs)
}

fn read_body(body: &[&str], size: usize, options: &Options) -> Result<Graph> {
    limits::check(size, limits::VERTICES, "vertices")?;
    let joined = body.join(" ");
    let numbers = |text: &str| {
        text.split([' ', ':'])
            .filter(|word| !word.is_empty())
            .map(count)
            .collect::<Result<Vec<_>>>()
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
        pairs.extend(
            bits()
                .enumerate()
                .filter(|&(_, bit)| bit == b'1')
                .map(|(at, _)| (at / size, at % size)),
        );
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
        return Err(Error::invalid(
            "the lines below are not the lists, edges or matrix of such a graph",
        ));
    }
    let mut edges = Edges::new(options);
    pairs.iter().try_for_each(|&(u, v)| edges.add((u - first, v - first), None, 1))?;
    edges.into_symmetric_graph(Labels::numbered(first, size))
}
