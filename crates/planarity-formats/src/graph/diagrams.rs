//! Mermaid and d2. A diagram of plain arrows is read in the format `arrows`. Any other is refused by
//! name, as its shapes, labels and groups would pass for parts of names.

use rustc_hash::FxHashSet;

use super::{
    Fit, Opening,
    arrows::paths::{first_sign, parse},
    dot, gml,
};
use crate::{
    Separator,
    error::{Error, Result, invalid, quote},
    labels::Interner,
    number::is_number,
    table::{Row, headings::names_ends},
    text::content_lines,
};

/// The kinds of Mermaid diagram in which `a --> b` is an edge.
const GRAPHS: [&str; 4] = ["graph", "flowchart", "stateDiagram", "classDiagram"];
/// The other kinds, except those whose names end in `Diagram`, `Chart`, `Graph` or `-beta` or start with `C4`.
const OTHERS: [&str; 8] =
    ["mindmap", "timeline", "journey", "gantt", "pie", "kanban", "zenuml", "block"];
/// What may follow the kind of diagram on its line.
const OPTIONS: [&str; 7] = ["TB", "TD", "BT", "LR", "RL", "title", "showData"];
/// Links that no list of arrows has.
const LINKS: [&str; 10] =
    ["-.-", ".->", "~~~", "==>", "===", "->>", " --o ", " --x ", " o--o ", " x--x "];

/// The kind of Mermaid diagram, if `line` names one.
pub(super) fn kind(line: &str) -> Option<&str> {
    let mut words = line.split(';').next()?.split([' ', '\t', ':']).filter(|word| !word.is_empty());
    let word = words.next()?.trim_end_matches("-v2").trim_end_matches("-elk");
    let is_kind = GRAPHS.contains(&word)
        || OTHERS.contains(&word)
        || word.starts_with("C4") && word.len() > 7
        || word.starts_with(char::is_lowercase)
            && ["Diagram", "Chart", "Graph", "-beta"].iter().any(|end| word.ends_with(end));
    let is_option = |next: &str| OPTIONS.iter().any(|option| option.eq_ignore_ascii_case(next));
    (is_kind && words.next().is_none_or(is_option)).then_some(word)
}

/// Whether the file says that it is a diagram: by its extension, a fence of Markdown or its first
/// line. It is an error if it does and has more than plain arrows.
pub(super) fn is_declared(opening: &Opening) -> Result<bool> {
    let text = opening.text;
    let is_fenced = |name| text.lines().any(|line| line.trim().strip_prefix("```") == Some(name));
    // Mermaid's settings may stand first, between two lines of `---`.
    let settings = text.trim_start().strip_prefix("---\n").and_then(|it| it.split_once("\n---\n"));
    let first = content_lines(settings.map_or(text, |(_, body)| body)).next().unwrap_or_default().1;
    // DOT and GML start with `graph` too.
    let is_other =
        first.starts_with("graph") && (dot::fit(opening).max(gml::fit(opening)) > Fit::No);
    let kind = kind(first).filter(|_| !is_other);
    let is_d2 = opening.is_named(&["d2"]) || is_fenced("d2");
    let is_said = is_d2 || opening.is_named(&["mmd", "mermaid"]) || is_fenced("mermaid");
    let has_sign = first_sign(if is_said { text } else { first }).is_some();
    let is_sure = has_sign || is_said && kind.is_some();
    if !is_said && kind.is_none() || is_other || !is_sure && is_table(opening) {
        return Ok(false);
    }
    let name = if is_d2 { "d2" } else { "Mermaid" };
    let is_graph = kind.is_none_or(|kind| GRAPHS.contains(&kind));
    let mut lines = content_lines(text)
        .skip(usize::from(kind.is_some() && is_graph && first_sign(first).is_none()));
    if let Some(line) = lines.find(|(_, line)| !is_graph || !is_plain(line)) {
        return Err(refusal(name, line));
    }
    let (mut names, mut folded) = (Interner::default(), Interner::default());
    for path in parse(text).map_err(|error| error.adding(&format!("the file is in {name}")))? {
        for vertex in path.names {
            // To d2, `API` and `api` are one vertex.
            if names.insert(vertex)? != folded.insert(&vertex.to_lowercase())? && is_d2 {
                return Err(refusal(name, (path.line, vertex)));
            }
        }
    }
    Ok(names.len() > 0)
}

/// Refuses a file that has the statements of a diagram, though it does not say that it is one. Labels
/// and shapes count only where the file `has_no_reader` but that of tables, as other formats have the like.
pub(super) fn refuse_undeclared(opening: &Opening, has_no_reader: bool) -> Result<()> {
    let has_link = |line: &str| {
        let link = first_sign(line).or(LINKS.iter().find_map(|link| line.find(link)));
        link.is_some_and(|at| line[..at].contains(char::is_alphanumeric))
    };
    if !opening.lines().any(has_link) {
        return Ok(());
    }
    // In `a(Start) --> b` with `a --> c`, the brackets hold a label.
    let linked = opening.lines().filter(|line| line.contains("-->"));
    let words = || linked.clone().flat_map(|line| line.split([' ', '\t', '-', '>', ';']));
    let stems: FxHashSet<_> = words().filter_map(|word| Some(word.split_once('(')?.0)).collect();
    let has_shapes = words().any(|word| !word.is_empty() && stems.contains(word));
    let is_unparsed = has_no_reader && parse(opening.text).is_err();
    let is_more = |&(number, line): &(u64, &str)| {
        // NetworkX writes the attributes of an edge in braces.
        let bare = unquoted_part(line.split(" {'").next().unwrap_or(line));
        let is_container =
            bare.ends_with(": {") && (number > 1 || !opening.text.trim_end().ends_with('}'));
        is_only_mermaid(&bare)
            || is_container
            || has_shapes && bare.contains('(')
            || has_no_reader
                && (bare.contains(": ") || is_unparsed && bare.contains(['[', '(', '{', '|']))
    };
    let found = content_lines(opening.text).find(is_more).filter(|_| !is_table(opening));
    found.map_or(Ok(()), |line| Err(refusal("Mermaid or d2", line)))
}

/// What stands outside double quotes and before a comment.
fn unquoted_part(line: &str) -> String {
    line.split(" # ").next().unwrap_or(line).split('"').step_by(2).collect::<Vec<_>>().join("x")
}

/// Whether the statement has a group, a list of ends, or a link with a label or an odd shape.
fn is_only_mermaid(line: &str) -> bool {
    let has_link = line.contains("-->") || line.contains("---");
    line.starts_with("subgraph ") && first_sign(line).is_none()
        || has_link && (line.contains(" & ") || line.contains(" -- ") || line.contains(":::"))
        || line.starts_with(char::is_alphanumeric) && LINKS.iter().any(|link| line.contains(link))
}

/// Whether the line is a name alone, or names and arrows with at most a number for a label.
fn is_plain(line: &str) -> bool {
    let bare = unquoted_part(line);
    let bare =
        bare.rsplit_once(": ").filter(|(_, label)| is_number(label)).map_or(&*bare, |it| it.0);
    bare.chars().all(|c| c.is_alphanumeric() || "_.-<>; \t".contains(c))
        && !bare.contains(" - ")
        && !is_only_mermaid(bare)
        && (first_sign(bare).is_some() || !bare.contains([' ', '-']))
}

/// Whether the rows below any titles are those of a table. Between commas or tabs, cells may hold
/// arrows, unless every row starts with one and no header names the ends.
fn is_table(opening: &Opening) -> bool {
    let Some(table) = opening.table() else { return false };
    let mut rows = table.sample.iter().skip((table.sample.len() / 2).min(2));
    let is_mark =
        |cell: &str| cell == "&" || LINKS.contains(&cell) || cell.trim_matches(':') != cell;
    let is_sign = |cell: &str| first_sign(cell).is_some() || is_mark(cell);
    let has_cells = rows.clone().all(|row| row.len() > 1);
    match table.separator {
        Separator::Space | Separator::Bar => has_cells && !rows.flat_map(Row::iter).any(is_sign),
        _ => has_cells && (names_ends(&table.sample[0]) || !rows.all(|row| is_sign(row.get(0)))),
    }
}

fn refusal(language: &str, (number, line): (u64, &str)) -> Error {
    let advice = "only plain arrows such as `a --> b` are read; write the graph so, or in DOT";
    invalid!("{} looks like {language}, of which {advice}", quote(line)).at(number)
}
