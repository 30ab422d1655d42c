//! Tables with a row for each vertex of a graph, which gives its group or its position.

use std::io::Read;

use crate::{
    Labels, Note, Options, Setting,
    error::{Result, bail, invalid, quote},
    graph::write::edge_list::formula,
    labels::Interner,
    number::{guess, is_missing, is_number},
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
    let mut vertices = Vertices::new(labels)?;
    let [vertex_column, group_column] = group_columns(&mut table, &vertices, options)?;
    let (mut names, mut row) = (vec![None; labels.len()], Row::default());
    let (mut stray, mut doubtful, mut matches) = (None, None, 0);
    // Among numbered groups, `NA` is a missing one. Among names, it may be North America.
    let filled = || table.column(group_column).filter(|group| !is_missing(group));
    let are_numbered = filled().all(is_number) && filled().count() > 0;
    while table.next(&mut row)? {
        let (cell, group) = (row.get(vertex_column), row.get(group_column));
        let Some(vertex) = vertices.take(cell) else {
            let message = || format!("{} is no vertex; rows like this were skipped", quote(cell));
            stray.get_or_insert_with(|| Note::without_setting(Some(row.line), message()));
            continue;
        };
        matches += 1;
        if !group.is_empty() && is_missing(group) && doubtful.is_none() {
            let fate = if are_numbered { "no group" } else { "a group; an empty cell means none" };
            let message = format!("{} was read as {fate}", quote(group));
            doubtful = Some(Note::without_setting(Some(row.line), message));
        }
        let is_none = group.is_empty() || are_numbered && is_missing(group);
        if !is_none && *names[vertex].get_or_insert_with(|| group.to_owned()) != group {
            bail!(row.line, "{} is in two groups", quote(cell));
        }
    }
    if matches == 0 && !labels.is_empty() {
        bail!("no row names a vertex of the graph, such as {}", labels.quoted(0));
    }
    table.notes.extend(stray.into_iter().chain(doubtful));
    Ok(Groups { names, notes: table.into_notes() })
}

/// The columns of the vertices and of their groups. Any header is taken out of the sample.
fn group_columns(table: &mut Table, vertices: &Vertices, options: &Options) -> Result<[usize; 2]> {
    let first = table.sample.front().cloned().unwrap_or_default();
    let (vertex_heading, group_heading) =
        (first.find(&VERTEX_HEADINGS), first.find(&GROUP_HEADINGS));
    let width = table.sample.iter().map(Row::len).max().unwrap_or(0);
    let matches = |column| table.column(column).filter_map(|cell| vertices.find(cell)).count();
    // A data frame's index is a first column without a heading. It holds row numbers, or the vertices themselves.
    let has_index = width > 2 && first.get(0).is_empty() && group_heading != Some(1);
    let start = usize::from(has_index && matches(1) >= matches(0));
    let other = |column: usize| (width == start + 2).then(|| start + usize::from(column == start));
    let vertex_column = vertex_heading.or(group_heading.and_then(other)).unwrap_or(start);
    let Some(group_column) = group_heading.or(other(vertex_column)) else {
        bail!("expected two columns, or one with the heading \"vertex\" and one with \"group\"");
    };
    let (is_headed, cell) = (vertex_heading.and(group_heading).is_some(), first.get(vertex_column));
    let is_header = options.header.unwrap_or(is_headed || vertices.find(cell).is_none());
    if table.take_header(is_header, false).is_some() && !is_headed && options.header.is_none() {
        let message = format!("{} is no vertex, so this row was taken for a header", quote(cell));
        table.note(Some(first.line), Setting::Header, message);
    }
    Ok([vertex_column, group_column])
}

/// The position of each vertex, as [`read_coordinates`] gives it.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Coordinates {
    /// The x and y of each vertex that has a row, as the table has them.
    pub points: Vec<Option<(f64, f64)>>,
    /// The guesses made in reading.
    pub notes: Vec<Note>,
}

/// Reads a table with the headings `vertex`, `x` and `y`, in expected linear time. The first row of a vertex counts, and
/// rows that name none are skipped. By default no line is a comment, and a lone point or comma in a number is decimal.
///
/// # Errors
///
/// If the input is unreadable, a heading is absent, or a coordinate is not a finite number.
pub fn read_coordinates(
    input: impl Read,
    labels: &Labels,
    options: &Options,
) -> Result<Coordinates> {
    let options = &Options { comments: options.comments.or(Some(false)), ..options.clone() };
    let mut table = Table::open(Text::new(input, options), options)?;
    let columns = |row: &Row| Some([row.find(&["vertex"])?, row.find(&["x"])?, row.find(&["y"])?]);
    let header = table.sample.iter().zip(0..).find_map(|(row, at)| Some((at, columns(row)?)));
    let Some((titles, [name, x, y])) = header else {
        bail!("expected columns with the headings \"vertex\", \"x\" and \"y\"");
    };
    table.skip_titles(0..titles);
    table.take_header(true, false);
    let (mut vertices, mut row) = (Vertices::new(labels)?, Row::default());
    let mut points = vec![None; labels.len()];
    while table.next(&mut row)? {
        let fault = |cell| invalid!("{} is not a finite number", quote(cell)).at(row.line);
        let [x, y] = [row.get(x), row.get(y)].map(|cell| guess(cell).ok_or_else(|| fault(cell)));
        let point = (x?, y?);
        if let Some(vertex) = vertices.take(row.get(name)) {
            points[vertex].get_or_insert(point);
        }
    }
    Ok(Coordinates { points, notes: table.into_notes() })
}

/// Finds the vertex that a cell names. A cell has lost any spaces round its label, and may have an apostrophe in front
/// so that a spreadsheet takes it for text.
#[derive(Default)]
struct Vertices {
    names: Interner,
    /// For each name, the vertices whose labels differ only in those ways, in falling order.
    alike: Vec<Vec<usize>>,
}

impl Vertices {
    fn new(labels: &Labels) -> Result<Self> {
        let mut all = Self::default();
        for (vertex, label) in labels.iter().map(|label| label.to_string()).enumerate().rev() {
            let name = all.names.intern(formula(&label).unwrap_or(&label).trim())?;
            all.alike.resize(all.names.len(), Vec::new());
            all.alike[name].push(vertex);
        }
        Ok(all)
    }

    fn find(&self, cell: &str) -> Option<usize> {
        let name = formula(cell).unwrap_or(cell);
        self.names.find(name).or_else(|| self.names.find(cell.strip_prefix('\'')?))
    }

    /// The vertex of the next row with this `cell`. Vertices that are alike take such rows in turn.
    fn take(&mut self, cell: &str) -> Option<usize> {
        let alike = self.find(cell).map(|name| &mut self.alike[name])?;
        if alike.len() > 1 { alike.pop() } else { Some(alike[0]) }
    }
}
