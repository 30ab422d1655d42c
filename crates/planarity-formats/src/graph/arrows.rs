//! Edges that are drawn with signs, as in a question or in Mathematica: `a -- b`, `a -> b -> c`,
//! `{1 <-> 2, 2 <-> 3}`, `a-b`.

use super::{
    Graph,
    edges::Edges,
    opening::{Fit, Opening},
};
use crate::{
    Options,
    error::{Error, Result, quote},
    interner::Interner,
    labels::{are_distinct, overlap},
    number::{is_ellipsis, is_integer, is_number},
    text::content_lines,
};

/// A sign comes before those that are part of it.
const SIGNS: [&str; 22] = [
    "\\[UndirectedEdge]",
    "\\[DirectedEdge]",
    "<-->",
    "<->",
    "<=>",
    "-->",
    "<--",
    "---",
    "--",
    "->",
    "<-",
    "=>",
    " - ",
    " ~ ",
    "↔",
    "→",
    "←",
    "⟷",
    "⟶",
    "—",
    "\u{f3d4}",
    "\u{f3d5}",
];
/// These join two ends only where no other sign does, as names hold them too.
const HYPHENS: [&str; 2] = ["-", "–"];

/// A path, which is most often one edge, or a vertex alone.
struct Path<'a> {
    line: u64,
    names: Vec<&'a str>,
    weight: Option<&'a str>,
}

pub(super) fn fit(opening: &Opening) -> Fit {
    let text = &opening.text[..opening.text.floor_char_boundary(16 << 10)];
    let text = if text.len() < opening.text.len() {
        &text[..text.rfind(['\n', ',']).unwrap_or(0)]
    } else {
        text
    };
    let Ok(paths) = parse(text) else { return Fit::No };
    let edges = || paths.iter().filter(|path| path.names.len() > 1);
    let lines = || paths.chunk_by(|a, b| a.line == b.line);
    let is_mixed = |line: &[Path]| line.len() > 1 && line.iter().any(|path| path.names.len() == 1);
    if 2 * edges().count() <= paths.len() || lines().any(is_mixed) {
        return Fit::No;
    }
    let (firsts, lasts) =
        (edges().map(|path| path.names[0]), edges().map(|path| path.names[path.names.len() - 1]));
    let is_in_columns = lines().all(|line| line.len() == 2);
    let are_all_new = || {
        are_distinct(
            content_lines(text).flat_map(|(_, line)| line.split(['\t', ',', ';'])).map(str::trim),
        )
    };
    // The likes of `\draw a -- b` have more than a name before the sign.
    if firsts.clone().all(|name| name.contains(' '))
        && !lasts.clone().any(|name| name.contains(' '))
    {
        return Fit::No;
    }
    if signs(text) == SIGNS && is_in_columns && !text.contains(['>', '{', '[']) {
        return Fit::Possible.when(are_all_new() && overlap(firsts, lasts));
    }
    if signs(text) == SIGNS {
        // In `a -> b c` the words may be two neighbours.
        let has_lists = lasts.clone().any(|name| name.contains(' '))
            && !firsts.clone().any(|name| name.contains(' '));
        let are_words_vertices =
            has_lists && overlap(firsts, lasts.flat_map(|name| name.split(' ').skip(1)));
        return Fit::Likely.when(!are_words_vertices);
    }
    let is_connected = overlap(firsts, lasts);
    let are_all_new = are_distinct(
        content_lines(text)
            .flat_map(|(_, line)| line.split([' ', '\t', ',', ';']))
            .filter(|word| word.contains(HYPHENS[0])),
    );
    match paths.iter().any(|path| path.weight.is_some()) {
        _ if paths.iter().any(|path| path.names.len() != 2) => Fit::No,
        _ if is_in_columns => Fit::Possible.when(is_connected && are_all_new),
        true => Fit::likely_if(is_connected).when(are_all_new && paths.len() > 1),

        false => Fit::Likely,
    }
}

pub(super) fn read(text: &str, options: &Options) -> Result<Graph> {
    let (mut names, mut edges) = (Interner::default(), Edges::new(options));
    let is_hyphenated = signs(text) == HYPHENS;
    for Path { line, names: path, weight } in parse(text)? {
        if is_hyphenated && path.len() > 2 {
            return Err(Error::invalid(
                "with several hyphens, it is not clear which joins the ends",
            )
            .at(line));
        }
        let path = path.iter().map(|name| names.intern(name)).collect::<Result<Vec<_>>>();
        for pair in path.map_err(|error| error.at(line))?.windows(2) {
            edges.add((pair[0], pair[1]), weight, line)?;
        }
    }
    edges.into_graph(names.into_labels())
}

fn signs(text: &str) -> &'static [&'static str] {
    let has_sign = |(_, line): (u64, &str)| SIGNS.iter().any(|sign| line.contains(sign));
    if content_lines(text).take(16).any(has_sign) { &SIGNS } else { &HYPHENS }
}

fn parse(text: &str) -> Result<Vec<Path<'_>>> {
    let (signs, mut paths) = (signs(text), Vec::<Path>::new());
    let is_title = |line: &str| {
        line.contains(' ')
            && !line.contains([',', ';'])
            && split(line, signs).len() == 1
            && !line.contains(|c: char| c.is_ascii_digit())
    };
    for (line, whole) in
        content_lines(text).skip_while(|(number, line)| *number < 3 && is_title(line))
    {
        if signs == SIGNS
            && whole.matches("--").count()
                > whole.matches("-->").count() + whole.matches("<--").count()
            && whole.contains("-->")
        {
            return Err(Error::invalid("a label inside an arrow is not read").at(line));
        }
        let statements = unwrapped(without_bullet(whole), signs)
            .split([',', ';'])
            .map(str::trim)
            .filter(|statement| !statement.is_empty());
        for statement in statements.flat_map(|statement| part_at_spaces(statement, signs)) {
            match paths.last_mut().filter(|last| last.line == line && last.weight.is_none()) {
                Some(last) if is_number(statement) => last.weight = Some(statement),
                _ => paths.push(Path { line, names: split(statement, signs), weight: None }),
            }
        }
    }
    take_weights(&mut paths);
    for path in &mut paths {
        for name in &mut path.names {
            let bare = ['"', '\'']
                .into_iter()
                .find_map(|mark| name.strip_prefix(mark)?.strip_suffix(mark));
            let is_odd = name.is_empty()
                || name.starts_with("-") && !is_number(name)
                || is_ellipsis(name)
                || name.contains(['[', ']', '{', '}', ':', '=', '|', '\t', '"', '<', '>'])
                || name.contains('(') != name.contains(')');
            if bare.is_none() && is_odd {
                return Err(Error::invalid(format!(
                    "expected the name of a vertex, found {}",
                    quote(name)
                ))
                .at(path.line));
            }
            *name = bare.unwrap_or(name);
        }
    }
    Ok(paths)
}

/// The line without the mark or the number of a list's item.
fn without_bullet(line: &str) -> &str {
    let is_bullet = |word: &str| {
        ["-", "*", "•"].contains(&word) || word.strip_suffix(['.', ')']).is_some_and(is_integer)
    };
    line.split_once(' ').filter(|(word, _)| is_bullet(word)).map_or(line, |(_, rest)| rest)
}

/// The line without the likes of `edges = Graph[{` and `}];` around it.
fn unwrapped<'a>(line: &'a str, signs: &[&str]) -> &'a str {
    let first_sign = signs.iter().filter_map(|sign| line.find(sign)).min().unwrap_or(line.len());
    let lead = &line[..first_sign];
    let start = lead
        .rfind(['{', '[', '='])
        .or_else(|| lead.rfind(": "))
        .or(lead.strip_suffix(':').map(str::len));
    let mut rest = line[start.map_or(0, |at| at + 1)..].trim_end_matches([';', ',']);
    // Options may follow the braces, and attributes an edge.
    if line[..start.map_or(0, |at| at + 1)].ends_with("[{")
        && let Some((edges, _)) = rest.split_once("},")
    {
        rest = edges;
    }
    if let Some((edge, attributes)) = rest.strip_suffix(']').and_then(|rest| rest.rsplit_once('['))
        && attributes.contains('=')
        && !attributes.contains("weight")
        && !edge.contains(['[', ';'])
    {
        rest = edge;
    }
    let mut unopened =
        rest.matches([']', '}']).count().saturating_sub(rest.matches(['[', '{']).count());
    while unopened > 0
        && let Some(shorter) = rest.trim_end().strip_suffix([']', '}'])
    {
        (rest, unopened) = (shorter, unopened - 1);
    }
    rest
}

/// `a-b c-d` is two edges, and `a-b 5` an edge and its weight.
fn part_at_spaces<'a>(statement: &'a str, signs: &[&str]) -> Vec<&'a str> {
    let words = statement.split_ascii_whitespace();
    let is_edge = |word| matches!(split(word, signs)[..], [u, v] if !u.is_empty() && !v.is_empty());
    let are_whole = words.clone().next().is_some_and(is_edge)
        && words.clone().all(|word| is_edge(word) || is_number(word));
    if are_whole { words.collect() } else { vec![statement] }
}

fn split<'a>(statement: &'a str, signs: &[&str]) -> Vec<&'a str> {
    let (mut names, mut start) = (Vec::new(), 0);
    for (at, _) in statement.char_indices().filter(|(_, c)| !c.is_alphanumeric()) {
        if at >= start
            && let Some(sign) = signs.iter().find(|sign| statement[at..].starts_with(**sign))
        {
            names.push(statement[start..at].trim());
            start = at + sign.len();
        }
    }
    names.push(statement[start..].trim());
    names
}

/// Moves a number after each edge to its weight: `b 5`, `b: 5`, `b (5)`, `b [weight=5]`.
fn take_weights(paths: &mut [Path]) {
    fn split_off(name: &str) -> Option<(&str, &str)> {
        let (rest, number) =
            name.trim_end_matches([')', ']']).rsplit_once([' ', '\t', ':', '(', '[', '='])?;
        let rest = rest.trim_end_matches([' ', '=', ':']);
        let rest = rest
            .strip_suffix("weight")
            .filter(|rest| rest.ends_with([' ', '[', '(']))
            .unwrap_or(rest);
        is_number(number).then(|| (rest.trim_end_matches([' ', '\t', ':', '(', '[']), number))
    }
    let edges = || paths.iter().filter(|path| path.names.len() > 1);
    // The number in `Room 1 -> Room 2` is part of the name.
    if edges().all(|path| {
        path.names.last().is_some_and(|last| split_off(last).is_some())
            && split_off(path.names[0]).is_none()
    }) {
        for path in paths.iter_mut().filter(|path| path.names.len() > 1) {
            if let Some(last) = path.names.last_mut()
                && let Some((name, weight)) = split_off(last)
            {
                (*last, path.weight) = (name, Some(weight));
            }
        }
    }
}
