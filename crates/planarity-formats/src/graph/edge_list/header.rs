//! Finds where an edge list starts, and whether it starts with a header.

use crate::{
    Note, Options, Separator, Setting,
    labels::are_distinct,
    number::{is_integer, is_number, is_word},
    table::{
        Row, Table,
        headings::{ends_of, named_ends, names_ends, surely_names_ends},
    },
};

pub(crate) struct Header {
    pub(crate) row: Row,
    /// Whether it was told from its looks alone.
    pub(super) is_guess: bool,
}

/// Takes the titles and the header out of the sample.
pub(crate) fn take(table: &mut Table, options: &Options) -> Option<Header> {
    // A printed table rules its header off.
    if options.header != Some(false) && table.has_header == Some(true)
        || options.header.is_none() && table.restore_commented_header(options, is_needed)
    {
        return table.sample.pop_front().map(|row| Header { row, is_guess: false });
    }
    let may_have_titles = options.skip_lines.is_none();
    let searched = if may_have_titles { table.sample.len() } else { table.sample.len().min(1) };
    let named = (0..searched)
        .find(|&index| options.header != Some(false) && names_columns(table, index, options));
    // Rows above a header are titles, unless they are edges: then the header is just another edge.
    let named = named.filter(|&index| {
        (0..index).all(|above| !table.shares_vertex(above) && !is_numeric(&table.sample[above]))
    });
    if may_have_titles {
        let width = table.usual_width();
        let above_last = 0..table.sample.len().saturating_sub(1);
        let titles = || above_last.take_while(|&index| is_title(table, index, width)).count();
        table.skip_titles(0..named.unwrap_or_else(titles));
    }
    let is_guess = named.is_none() && options.header.is_none();
    let is_header =
        named.is_some() || options.header.unwrap_or_else(|| table.has_header_over_names());
    let first = table.sample.front()?;
    if is_guess && !is_header && first.len() == 2 && named_ends(first).is_some() {
        let message =
            "read as an edge, as it has a vertex of other rows, though it may be a header";
        table.notes.push(Note::warning(Some(first.line), message, Setting::Header.choices()));
    }
    table.take_header(is_header, is_guess).map(|row| Header { row, is_guess })
}

/// Whether a `comment` names ends that the rows below it would not show, having no header of their own.
fn is_needed(table: &Table, comment: &Row) -> bool {
    let (width, ends) = (table.usual_width(), ends_of(comment));
    comment.len() == width
        && ends.is_some_and(|ends| width > 3 || ends[0].max(ends[1]) > 1)
        && table.sample.front().is_some_and(|first| !names_ends(first))
        && !table.has_header_over_names()
}

fn names_columns(table: &Table, index: usize, options: &Options) -> bool {
    let row = &table.sample[index];
    let has = |name: &String| !is_number(name) && row.find(&[name]).is_some();
    let is_asked_for = options.ends.iter().flatten().chain(&options.weight).any(has);
    // `Roads from A to B` is a title, and `start end` an edge where a vertex is called `start`.
    let is_heading = || !table.shares_vertex(index) || (index == 0 && outweighs_vertex(table));
    let is_spaced = table.separator == Separator::Space && index + 1 < table.sample.len();
    let is_prose = || is_spaced && row.len() > table.usual_width();
    is_asked_for || named_ends(row).is_some() && is_heading() && !is_prose()
}

/// Whether the first row is a header though a vertex has the name of one of its headings.
fn outweighs_vertex(table: &Table) -> bool {
    let first = &table.sample[0];
    let ends = || table.sample.iter().skip(1).flat_map(|row| row.iter().take(2));
    let is_vertex = |heading: &&str| ends().any(|end| end == *heading);
    let heads_numbers = is_word(first.get(2)) && table.column(2).skip(1).all(is_number);
    heads_numbers
        || (surely_names_ends(first) && first.iter().take(2).filter(is_vertex).count() < 2)
}

fn is_numeric(row: &Row) -> bool {
    row.iter().take(2).all(is_number)
}

fn is_title(table: &Table, index: usize, width: usize) -> bool {
    let (row, next) = (&table.sample[index], &table.sample[index + 1]);
    let could_be_edge = row.len() == 2 || (row.len() == 3 && is_number(row.get(2)));
    let is_unlike_edges = is_word(row.get(0)) && table.sample.back().is_some_and(is_numeric);
    let is_short_header = row.len() + 1 == width
        && row.len() > 1
        && (next.starts_quoted && row.starts_quoted || table.is_over_numbering(index));
    row.len() != width
        && (row.len() < width
            || !next.has_width(row.len())
            || table.sample.iter().skip(index + 1).all(|other| other.len() < row.len()))
        && !is_short_header
        && !is_numeric(row)
        && !table.shares_vertex(index)
        && (!could_be_edge || is_unlike_edges)
}

/// Whether the first row has no cell above the row numbers, as R and pandas print a data frame.
pub(super) fn lacks_corner(table: &Table, header: &Row) -> bool {
    let is_longer = |row: &Row| row.len() == header.len() + 1 && is_integer(row.get(0));
    table.sample.front().is_some_and(|row| is_longer(row) && row.starts_quoted)
        || table.sample.len() > 1
            && table.sample.iter().all(is_longer)
            && are_distinct(table.column(0))
}
