//! Finds where an edge list starts, and whether it starts with a header.

use std::io::Read;

use super::headings::{
    common_stem, first_pair, is_index, named_ends, names_ends, surely_names_ends,
};
use crate::{
    Note, Options, Separator, Setting,
    labels::are_distinct,
    number::{counts_up, is_integer, is_missing, is_number, is_word},
    table::{Row, Table},
};

pub(super) struct Header {
    pub(super) row: Row,
    /// Whether it was told from its looks alone.
    pub(super) is_guess: bool,
}

/// Takes the titles and the header out of the sample.
pub(super) fn take<R: Read>(table: &mut Table<R>, options: &Options) -> Option<Header> {
    if let Some(row) = stated(table, options) {
        return Some(Header { row, is_guess: false });
    }
    let may_have_titles = options.skip_lines.is_none();
    let searched = if may_have_titles { table.sample.len() } else { table.sample.len().min(1) };
    let named = (0..searched)
        .find(|&index| options.header != Some(false) && names_columns(table, index, options));
    // Rows above a header are titles, unless they are edges: then the header is just another edge.
    let named = named.filter(|&index| {
        (0..index).all(|above| !shares_vertex(table, above) && !is_numeric(&table.sample[above]))
    });
    if may_have_titles {
        let width = table.usual_width();
        let titles = || {
            (0..table.sample.len().saturating_sub(1))
                .take_while(|&index| is_title(table, index, width))
                .count()
        };
        table.skip_titles(0..named.unwrap_or_else(titles));
    }
    let is_guess = named.is_none() && options.header.is_none();
    let row = (if is_guess { looks_like_header(table) } else { options.header != Some(false) })
        .then(|| table.sample.pop_front());
    let Some(row) = row.flatten() else {
        if is_guess
            && let Some(first) =
                table.sample.front().filter(|first| first.len() == 2 && named_ends(first).is_some())
        {
            let message =
                "read as an edge, as it has a vertex of other rows, though it may be a header";
            table.notes.push(Note::warning(Some(first.line), message, Setting::Header.choices()));
        }
        return None;
    };
    if is_guess {
        table.notes.push(Note::new(Some(row.line), Setting::Header, "taken for a header"));
    }
    Some(Header { row, is_guess })
}

/// The header that a printed table rules off, or that stands in a comment over rows that need one.
fn stated<R: Read>(table: &mut Table<R>, options: &Options) -> Option<Row> {
    if options.header != Some(false) && table.has_header == Some(true) {
        return table.sample.pop_front();
    }
    let (width, first) = (table.usual_width(), table.sample.front()?);
    let is_needed = |row: &Row| {
        let ends = named_ends(row).or_else(|| first_pair(row));
        row.len() == width && ends.is_some_and(|ends| width > 3 || ends[0].max(ends[1]) > 1)
    };
    let is_free = options.header.is_none()
        && options.comments.is_none()
        && !names_ends(first)
        && !looks_like_header(table);
    let row = table.comment_above.take_if(|row| is_free && is_needed(row))?;
    table.notes.push(Note::new(
        Some(row.line),
        Setting::Header,
        "the comment was taken for the header",
    ));
    table.doubtful_comments.retain(|comment| comment.line != row.line);
    Some(row)
}

fn names_columns<R: Read>(table: &Table<R>, index: usize, options: &Options) -> bool {
    let row = &table.sample[index];
    let has =
        |name: &String| !is_number(name) && row.iter().any(|cell| cell.eq_ignore_ascii_case(name));
    let is_asked_for = options.ends.iter().flatten().chain(&options.weight).any(has);
    // `Roads from A to B` is a title, and `start end` an edge where a vertex is called `start`.
    let is_heading = || !shares_vertex(table, index) || (index == 0 && outweighs_vertex(table));
    is_asked_for || (named_ends(row).is_some() && is_heading() && !is_prose(table, index))
}

/// Whether the first row is a header though a vertex has the name of one of its headings.
fn outweighs_vertex<R: Read>(table: &Table<R>) -> bool {
    let first = &table.sample[0];
    let is_vertex = |heading: &&str| {
        table.sample.iter().skip(1).any(|row| row.iter().take(2).any(|end| end == *heading))
    };
    let heads_numbers = is_word(first.get(2)) && table.column(2).skip(1).all(is_number);
    heads_numbers
        || (surely_names_ends(first) && first.iter().take(2).filter(is_vertex).count() < 2)
}

fn is_prose<R: Read>(table: &Table<R>, index: usize) -> bool {
    table.separator == Separator::Space
        && index + 1 < table.sample.len()
        && table.sample[index].len() > table.usual_width()
}

fn is_numeric(row: &Row) -> bool {
    row.iter().take(2).all(is_number)
}

/// Whether one of the row's first two cells is among those of a different row.
fn shares_vertex<R: Read>(table: &Table<R>, index: usize) -> bool {
    let row = &table.sample[index];
    let others = table.sample.iter().filter(|other| !other.iter().eq(row.iter()));
    others
        .flat_map(|other| other.iter().take(2))
        .any(|end| !end.is_empty() && row.iter().take(2).any(|cell| cell == end))
}

fn is_title<R: Read>(table: &Table<R>, index: usize, width: usize) -> bool {
    let (row, next) = (&table.sample[index], &table.sample[index + 1]);
    let could_be_edge = row.len() == 2 || (row.len() == 3 && is_number(row.get(2)));
    let is_unlike_edges = is_word(row.get(0)) && table.sample.back().is_some_and(is_numeric);
    let is_short_header = row.len() + 1 == width
        && row.len() > 1
        && (next.starts_quoted && row.starts_quoted || is_over_numbering(table, index));
    row.len() != width
        && (row.len() < width
            || next.check_width(row.len()).is_err()
            || table.sample.iter().skip(index + 1).all(|other| other.len() < row.len()))
        && !is_short_header
        && !is_numeric(row)
        && !shares_vertex(table, index)
        && (!could_be_edge || is_unlike_edges)
}

/// Whether the rows below this one are numbered, and one cell longer, as a data frame is printed.
fn is_over_numbering<R: Read>(table: &Table<R>, index: usize) -> bool {
    let (row, below) = (&table.sample[index], table.sample.iter().skip(index + 1));
    (row.iter().all(is_word) || row.get(0) == "0" && counts_up(row.iter()))
        && below.len() > 1
        && below.clone().all(|other| other.len() == row.len() + 1)
        && counts_up(below.map(|other| other.get(0)))
}

/// Whether the first row has no cell above the row numbers, as R and pandas print a data frame.
pub(super) fn lacks_corner<R: Read>(table: &Table<R>, header: &Row) -> bool {
    let is_longer = |row: &Row| row.len() == header.len() + 1 && is_integer(row.get(0));
    table.sample.front().is_some_and(|row| is_longer(row) && row.starts_quoted)
        || table.sample.len() > 1
            && table.sample.iter().all(is_longer)
            && are_distinct(table.column(0))
}

fn looks_like_header<R: Read>(table: &Table<R>) -> bool {
    let Some(first) = table.sample.front() else { return false };
    let rest = || table.sample.iter().skip(1);
    let heads_numbers = |column| {
        let mut cells = rest()
            .map(|row| row.get(column))
            .filter(|cell| column < 2 || !is_missing(cell))
            .peekable();
        is_word(first.get(column)) && cells.peek().is_some() && cells.all(is_number)
    };
    let is_over_index =
        first.get(0).is_empty() && first.len() > 2 && rest().all(|row| !row.get(0).is_empty());
    let is_unnamed = first.get(0) == "0"
        && counts_up(first.iter())
        && rest().all(|row| is_word(row.get(0)) && is_word(row.get(1)));
    let is_over_names =
        first.len() > 2 && first.iter().all(is_word) && rest().all(|row| is_word(row.get(2)));
    let has_heading = is_unnamed
        || is_over_names && (heads_numbers(0) || is_index(first.get(0)))
        || (heads_numbers(0) && heads_numbers(1))
        || (2..first.len()).any(heads_numbers);
    let is_a_pair = common_stem(first.get(0), first.get(1)).is_some_and(|stem| {
        !rest().flat_map(|row| row.iter().take(2)).any(|end| end.starts_with(stem))
    });
    let is_over_longer = first_pair(first).is_some()
        && rest().all(|row| {
            row.get(0).len() != first.get(0).len()
                && !row.get(0).starts_with(first.get(0).trim_end_matches(char::is_numeric))
        });
    rest().len() > 0
        && (is_over_index
            || is_over_numbering(table, 0)
            || ((has_heading || is_a_pair || is_over_longer) && !shares_vertex(table, 0)))
}
