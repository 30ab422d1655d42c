//! Splits text into paths such as `a -> b -> c`. A *sign* is what joins two names, such as `->`.

use crate::{
    error::{At, Result, bail, invalid, quote},
    graph::{diagrams, scan::unquoted},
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
pub(crate) struct Path<'a> {
    pub(crate) line: u64,
    pub(crate) names: Vec<&'a str>,
    pub(super) weight: Option<&'a str>,
}

/// Where the first arrow or double hyphen of `line` starts.
pub(crate) fn first_sign(line: &str) -> Option<usize> {
    ["--", "->", "<-"].iter().filter_map(|sign| line.find(sign)).min()
}

pub(super) fn is_hyphenated(text: &str) -> bool {
    !content_lines(text).take(16).any(|(_, line)| SIGNS.iter().any(|sign| line.contains(sign)))
}

pub(crate) fn parse(text: &str) -> Result<Vec<Path<'_>>> {
    let signs: &[&str] = if is_hyphenated(text) { &HYPHENS } else { &SIGNS };
    let is_title = |line: &str| {
        let is_prose =
            line.contains(' ') && !line.contains(|c: char| c.is_ascii_digit() || ",;".contains(c));
        is_prose && split(line, signs).len() == 1
    };
    let mut paths = Vec::new();
    let mut lines = content_lines(text).peekable();
    lines.next_if(|(_, line)| diagrams::kind(line).is_some() && first_sign(line).is_none());
    for (line, whole) in lines.skip_while(|(number, line)| *number < 3 && is_title(line)) {
        // A comment may follow, but `Room # 1` is a name.
        let is_comment = |(_, rest): &(&str, &str)| !rest.starts_with(|c: char| c.is_ascii_digit());
        let whole =
            whole.split_once(" # ").filter(is_comment).map_or(whole, |(it, _)| it.trim_end());
        paths.extend(parse_line(whole, line, signs).at(line)?);
    }
    take_weights(&mut paths);
    for path in &mut paths {
        for name in &mut path.names {
            *name = checked(name).at(path.line)?;
        }
    }
    Ok(paths)
}

fn parse_line<'a>(whole: &'a str, line: u64, signs: &[&str]) -> Result<Vec<Path<'a>>> {
    let count = |sign| whole.matches(sign).count();
    if count("-->") > 0 && count("--") > count("-->") + count("<--") + count("---") {
        bail!("a label inside an arrow is not read");
    }
    let statements = unwrapped(without_bullet(whole), signs).split([',', ';']).map(str::trim);
    let mut paths = Vec::<Path>::new();
    for statement in statements.filter(|it| !it.is_empty()).flat_map(|it| split_words(it, signs)) {
        match paths.last_mut().filter(|last| last.weight.is_none() && last.names.len() > 1) {
            Some(last) if is_number(statement) => last.weight = Some(statement),
            _ => paths.push(Path { line, names: split(statement, signs), weight: None }),
        }
    }
    // A vertex may stand alone on its line. Hyphens may be in names, so they draw no paths.
    let is_clear = |path: &Path| match path.names[..] {
        [alone] => paths.len() == 1 && alone.chars().all(|c| c.is_alphanumeric() || c == '_'),
        [_, _] => true,
        _ => signs != HYPHENS,
    };
    if !paths.iter().all(is_clear) {
        bail!("expected edges such as `a -- b`, found {}", quote(whole));
    }
    Ok(paths)
}

/// The name without its quotes, if it has nothing of another notation in it.
fn checked(name: &str) -> Result<&str> {
    let is_odd = name.is_empty()
        || is_ellipsis(name)
        || name.starts_with('-') && !is_number(name)
        || name.contains(['[', ']', '{', '}', ':', '=', '|', '\t', '"', '<', '>'])
        || name.contains('(') != name.contains(')');
    let plain = unquoted(name).or(Some(name).filter(|_| !is_odd));
    plain.ok_or_else(|| invalid!("expected the name of a vertex, found {}", quote(name)))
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
    let before = lead.rfind(['{', '[', '=']).or_else(|| lead.rfind(": "));
    let start = before.or(lead.strip_suffix(':').map(str::len)).map_or(0, |at| at + 1);
    let mut rest = line[start..].trim_end_matches([';', ',']);
    // Options may follow the braces, and attributes an edge.
    if line[..start].ends_with("[{") {
        rest = rest.split_once("},").map_or(rest, |(edges, _)| edges);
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
fn split_words<'a>(statement: &'a str, signs: &[&str]) -> Vec<&'a str> {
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
    // The number in `Room 1 -> Room 2` is part of the name.
    let is_weighed = |names: &[&str]| {
        split_weight(names[names.len() - 1]).is_some() && split_weight(names[0]).is_none()
    };
    if paths.iter().all(|path| path.names.len() == 1 || is_weighed(&path.names)) {
        for Path { names, weight, .. } in paths {
            if let [_, .., last] = &mut names[..]
                && let Some((name, number)) = split_weight(last)
            {
                (*last, *weight) = (name, Some(number));
            }
        }
    }
}

fn split_weight(name: &str) -> Option<(&str, &str)> {
    let name = name.trim_end_matches([')', ']']);
    let (rest, number) = name.rsplit_once([' ', '\t', ':', '(', '[', '='])?;
    let rest = rest.trim_end_matches([' ', '=', ':']);
    let before_key = rest.strip_suffix("weight").filter(|rest| rest.ends_with([' ', '[', '(']));
    let rest = before_key.unwrap_or(rest).trim_end_matches([' ', '\t', ':', '(', '[']);
    is_number(number).then_some((rest, number))
}
