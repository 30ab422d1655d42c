//! A table that puts the vertices of a graph in groups.

use std::io::Read;

use crate::{
    Labels, Note, Options,
    error::{Result, bail, quote},
    labels::Interner,
    number::is_missing,
    table::{Row, Table},
    text::Text,
};

const VERTEX_HEADINGS: [&str; 6] = ["vertex", "node", "id", "name", "label", "ticker"];
const GROUP_HEADINGS: [&str; 7] =
    ["group", "cluster", "community", "class", "category", "sector", "type"];

/// The group of each vertex, as [`read_groups`] gives it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Groups {
    /// The name of each vertex's group, if it has one.
    pub names: Vec<Option<String>>,
    /// The guesses made in reading, and the rows that name no vertex.
    pub notes: Vec<Note>,
}

/// Reads a table with a vertex and its group on each row, in expected linear time. Of more than two columns, it takes
/// those with the headings `vertex` and `group`, or others of that meaning such as `node` and `cluster`.
///
/// ```
/// use planarity_formats::{Options, read_graph, read_groups};
///
/// let graph = read_graph("a b\nb c\n".as_bytes(), &Options::default())?;
/// let groups = read_groups("Stock;Sector\nc;Energy\na;Banks\n".as_bytes(), graph.labels(), &Options::default())?;
/// assert_eq!(groups.names, [Some("Banks".into()), None, Some("Energy".into())]);
/// # Ok::<(), planarity_formats::Error>(())
/// ```
///
/// # Errors
///
/// If the input is unreadable, the two columns cannot be told, a vertex has two groups, or no row names a vertex.
pub fn read_groups(input: impl Read, labels: &Labels, options: &Options) -> Result<Groups> {
    let mut table = Table::open(Text::new(input, options), options)?;
    let mut vertices = Interner::default();
    labels.iter().try_for_each(|label| vertices.intern(&label.to_string()).map(drop))?;
    // In our own CSV, a label that a spreadsheet would take for a formula has an apostrophe before it.
    let find = |cell: &str| vertices.find(cell).or_else(|| vertices.find(cell.strip_prefix('\'')?));

    let first = table.sample.front().cloned().unwrap_or_default();
    let named = |names: &[&str]| {
        names
            .iter()
            .find_map(|name| first.iter().position(|heading| heading.eq_ignore_ascii_case(name)))
    };
    let (vertex_heading, group_heading) = (named(&VERTEX_HEADINGS), named(&GROUP_HEADINGS));
    let width = table.sample.iter().map(Row::len).max().unwrap_or(0);
    // A data frame's index is a first column without a heading. It holds row numbers, or the vertices themselves.
    let has_row_numbers = width > 2 && first.get(0).is_empty() && {
        let names_vertices =
            |column| table.sample.iter().filter(|row| find(row.get(column)).is_some()).count();
        names_vertices(1) >= names_vertices(0) && group_heading != Some(1)
    };
    let start = usize::from(has_row_numbers);
    let other = |column: usize| (width == start + 2).then(|| start + usize::from(column == start));
    let vertex_column = vertex_heading.or(group_heading.and_then(other)).unwrap_or(start);
    let Some(group_column) = group_heading.or(other(vertex_column)) else {
        bail!("expected two columns, or one with the heading \"vertex\" and one with \"group\"");
    };
    let has_header = vertex_heading.is_some() && group_heading.is_some();
    if options.header.unwrap_or(has_header || find(first.get(vertex_column)).is_none()) {
        table.sample.pop_front();
    }

    let (mut names, mut row) = (vec![None; labels.len()], Row::default());
    let (mut stray, mut matches) = (None, 0);
    while table.next(&mut row)? {
        let (cell, group) = (row.get(vertex_column), row.get(group_column));
        let Some(vertex) = find(cell) else {
            stray.get_or_insert((row.line, quote(cell)));
            continue;
        };
        matches += 1;
        if !group.is_empty()
            && !is_missing(group)
            && *names[vertex].get_or_insert_with(|| group.to_owned()) != group
        {
            bail!(row.line, "{} is in two groups", quote(cell));
        }
    }
    let mut notes = table.into_notes();
    if matches == 0 && !labels.is_empty() {
        bail!("no row names a vertex of the graph, such as {}", quote(&labels.at(0).to_string()));
    }
    notes.extend(stray.map(|(line, name)| {
        Note::without_setting(
            Some(line),
            format!("{name} is no vertex; rows like this were skipped"),
        )
    }));
    Ok(Groups { names, notes })
}
