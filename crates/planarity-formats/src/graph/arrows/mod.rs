//! Edges that are drawn with signs, as in a question or in Mathematica: `a -- b`, `a -> b -> c`,
//! `{1 <-> 2, 2 <-> 3}`, `a-b`.

pub(super) mod paths;

use super::{Edges, Fit, Graph, Opening, diagrams};
use crate::{
    Options,
    error::{At, Result},
    labels::{Interner, are_distinct, overlap},
    text::content_lines,
};
use paths::{is_hyphenated, parse};

/// So much of the opening shows its signs.
const SAMPLE_BYTES: usize = 16 << 10;

pub(super) fn fit(opening: &Opening) -> Fit {
    let mut text = &opening.text[..opening.text.floor_char_boundary(SAMPLE_BYTES)];
    if text.len() < opening.text.len() {
        // One path may be longer than the sample, and is then cut after a name.
        let end = text.rfind(['\n', ',', ';']).filter(|&end| 2 * end > text.len());
        let up_to_name = text.trim_end_matches(|c: char| !c.is_alphanumeric());
        text = end.map_or(up_to_name, |end| &text[..end]);
    }
    let Ok(paths) = parse(text) else { return Fit::No };
    let edges = paths.iter().filter(|path| path.names.len() > 1);
    let firsts = edges.clone().map(|path| path.names[0]);
    let lasts = edges.clone().map(|path| path.names[path.names.len() - 1]);
    let phrases = lasts.clone().filter(|name| name.contains(' '));
    // The words of `\draw a -- b` and `a -> b c` are more than names.
    let has_extra_words = match firsts.clone().filter(|name| name.contains(' ')).count() {
        0 => overlap(firsts.clone(), phrases.flat_map(|name| name.split(' '))),
        count => phrases.count() == 0 && count == edges.clone().count(),
    };
    if 2 * edges.count() <= paths.len() || has_extra_words {
        return Fit::No;
    }

    // `HLA-A,HLA-B` and `HLA-A 5` are rows of an edge list, whose names, unlike edges, recur.
    let is_in_columns = paths.chunk_by(|a, b| a.line == b.line).all(|line| line.len() == 2)
        && !text.contains(['>', '{', '[']);
    let has_second_column = is_hyphenated(text) && paths.iter().any(|path| path.weight.is_some());
    let separators: &[char] =
        if is_hyphenated(text) { &[' ', '\t', ',', ';'] } else { &['\t', ',', ';'] };
    let cells = content_lines(text).flat_map(|(_, line)| line.split(separators));
    let are_new = are_distinct(cells.map(str::trim).filter(|cell| cell.contains('-')));
    match (is_in_columns, has_second_column) {
        (true, _) => Fit::Possible.when(are_new && overlap(firsts, lasts)),
        (_, true) => Fit::likely_if(overlap(firsts, lasts)).when(are_new && paths.len() > 1),
        _ => Fit::Likely,
    }
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    let whole = Opening::new(text, false, options);
    if !diagrams::is_declared(&whole)? {
        diagrams::refuse_undeclared(&whole, false)?;
    }
    let (mut names, mut edges) = (Interner::default(), Edges::new(options));
    for path in parse(text)? {
        let vertices = path.names.iter().map(|name| names.intern(name)).collect::<Result<Vec<_>>>();
        for pair in vertices.at(path.line)?.windows(2) {
            edges.add((pair[0], pair[1]), path.weight, path.line)?;
        }
    }
    edges.into_graph(names.into_labels())
}
