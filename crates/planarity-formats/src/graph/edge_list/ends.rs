//! Decides which columns of an edge list hold the ends, and says so if others might.

use crate::{
    Note, Setting,
    error::{Choice, Error, Result},
    labels::{are_distinct, is_among, overlap},
    number::{counts_up, guess, is_measurement, is_number, is_word},
    table::{
        Row, Table,
        headings::{WEIGHT_NAMES, ends_of, first_pair, is_index, is_named, named_ends},
    },
};

type Ends = [usize; 2];

/// What may open each row only to say that it is an edge.
const TAGS: [&str; 9] = ["e", "a", "edge", "arc", "link", "add", "-", "*", "•"];

/// The `header` has a cell over every column.
pub(super) fn with_header(table: &mut Table, header: &Row) -> Result<Ends> {
    if let Some(named) = named_ends(header) {
        // In `node1,node2,from,to` the last two may be years.
        let before = Row::of(0, header.iter().take(named[0].min(named[1])));
        let fit_better = before.len() > 1 && is_graph(table, [0, 1]) && !are_shared(table, named);
        let rival = ends_of(&before).or(fit_better.then_some([0, 1]));
        let is_plain = is_named(header.get(named[0]), &["source", "src"]);
        return Ok(doubt(table, header, named, rival.filter(|_| !is_plain)));
    }
    let is_numbered = is_index(header.get(0)) && are_distinct(table.column(0));
    let is_weight = |column| is_named(header.get(column), &WEIGHT_NAMES);
    let skips_first = match header.get(0) {
        "" => !header.get(1).is_empty() && (header.len() > 2 || table.usual_width() > 2),
        _ if header.len() < 3 || is_weight(2) && header.len() == 3 => false,
        _ => is_numbered && is_graph(table, [1, 2]) && !is_tree(header) || is_weight(0),
    };
    let left = usize::from(skips_first);
    // pandas heads the row numbers and the first two columns `,0,1`, and R `V1 V2`.
    let is_last = |pair: Ends| pair[0] + 2 == header.len() && are_shared(table, pair);
    if let Some(pair) = first_pair(header).filter(|&pair| pair[0] <= left + 1 || is_last(pair)) {
        return Ok(pair);
    }
    if header.len() > left + 3 && !is_weight(left + 2) {
        return Err(undecided(
            table,
            header,
            "the header does not say which columns hold the ends",
        ));
    }
    // Each row of `id,name,group` describes a vertex.
    let are_vertices = is_numbered && are_distinct(table.column(1)) && !are_shared(table, [1, 2]);
    let rival = match skips_first {
        true => (are_vertices && table.sample.len() > 2).then_some([0, 1]),
        false => rival(table).filter(|_| !is_weight(2)),
    };
    Ok(doubt(table, header, [left, left + 1], rival))
}

/// Whether the table is the likes of `id,parent,depth`, whose first column is an end after all.
fn is_tree(header: &Row) -> bool {
    let is_link = |column| {
        let heading = header.get(column).to_ascii_lowercase();
        ["parent", "manager", "next", "prev"].iter().any(|word| heading.contains(word))
            || heading.ends_with("_id")
    };
    is_link(1) != is_link(2)
}

/// `has_weight` says that the caller has named the column of the weight.
pub(super) fn without_header(table: &mut Table, has_weight: bool) -> Result<Ends> {
    let width = table.usual_width();
    let is_tag = |cell: &str| is_among(cell, &TAGS) && cell == table.sample[0].get(0);
    let is_long = table.sample.len() > 2;
    let is_numbered = is_long
        && counts_up(table.column(0))
        && (table.column(2).all(is_word) || table.column(0).all(|cell| cell.ends_with(['.', ')'])));
    let is_tagged = is_long
        && table.column(0).all(is_tag)
        && (are_shared(table, [1, 2]) || !are_distinct(table.column(1)) || !is_tag("a"));
    let has_room = matches!(width, 3 | 4) && !has_weight;
    if (is_tagged || is_numbered) && has_room && is_graph(table, [1, 2]) {
        let verb = if is_tagged { "marks" } else { "counts" };
        table.note(None, Setting::Ends, format!("the first column only {verb} the rows"));
        return Ok([1, 2]);
    }
    // An adjacency list, a matrix or `a likes b` would be misread as an edge and some extras.
    if !has_weight && (width > 3 || has_third_word(table) && !has_edge_labels(table)) {
        let cause = format!("the rows have {width} cells, and no header says which hold the ends");
        return Err(undecided(table, &Row::default(), &cause));
    }
    let rival = (!has_weight).then(|| rival(table)).flatten();
    Ok(doubt(table, &Row::default(), [0, 1], rival))
}

pub(super) fn has_third_word(table: &Table) -> bool {
    table.column(2).all(|cell| is_word(cell) && !cell.starts_with('{'))
        && !table.sample.iter().all(has_quantity)
}

/// Whether the first two columns share vertices, and the third has none of them: `a b red`.
fn has_edge_labels(table: &Table) -> bool {
    are_shared(table, [0, 1]) && !are_shared(table, [0, 2]) && !are_shared(table, [1, 2])
}

/// Whether the third cell, unlike the first two, is a number with a unit: `5km`, `7%`.
fn has_quantity(row: &Row) -> bool {
    let has_digit =
        |cell: &str| cell.trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit());
    let is_quantity = |column| is_word(row.get(column)) && has_digit(row.get(column));
    is_quantity(2) && !is_quantity(0) && !is_quantity(1)
}

/// Two columns that may hold the ends just as well as the first two.
fn rival(table: &Table) -> Option<Ends> {
    let rows = table.sample.len();
    // A path counts upwards too.
    let steps = table.sample.iter().zip(table.sample.iter().skip(1));
    let joined = steps.filter(|(row, next)| row.get(1) == next.get(0) || row.get(0) == next.get(1));
    let is_path = 2 * joined.count() >= rows;
    let is_constant = |column| table.column(column).all(|cell| cell == table.sample[0].get(column));
    let is_star = is_constant(1) && !are_distinct(table.column(2));
    let has_loops = table.sample.iter().any(|row| row.get(1) == row.get(2));
    // A star would not list a leaf twice.
    let is_constant = is_constant(0) && !are_distinct(table.column(1));
    let is_measured = table.column(0).filter_map(guess).any(|value| value.fract() != 0.0);
    let counts = counts_up(table.column(0)) && !is_path && !is_star && !has_loops;
    let is_marked = table.column(0).all(|cell| cell.len() == 1 && "evnat".contains(cell))
        && table.column(1).all(is_number);
    let is_apart = !are_shared(table, [0, 1]);
    let are_words = |column| table.column(column).all(is_word);
    if rows < 3 {
        None
    } else if is_apart && are_shared(table, [0, 2]) && (are_words(2) || counts && are_words(1)) {
        Some([0, 2])
    } else {
        let fits = (counts || is_apart && (is_constant || is_measured)) && is_graph(table, [1, 2])
            || is_apart && are_shared(table, [1, 2]) && (are_words(2) || is_marked);
        fits.then_some([1, 2])
    }
}

fn are_shared(table: &Table, [u, v]: Ends) -> bool {
    overlap(table.column(u), table.column(v))
}

/// Whether both columns hold names, or both whole numbers.
fn is_graph(table: &Table, [u, v]: Ends) -> bool {
    let is_end = |cell: &str| !cell.is_empty() && !is_measurement(cell) && !cell.starts_with('{');
    let are_alike = table.sample.iter().all(|row| is_number(row.get(u)) == is_number(row.get(v)));
    table.column(u).chain(table.column(v)).all(is_end) && (are_alike || are_shared(table, [u, v]))
}

fn choice(header: &Row, [u, v]: Ends) -> Choice {
    Setting::Ends.to(format_args!("{},{}", name_of(header, u), name_of(header, v)))
}

fn doubt(table: &mut Table, header: &Row, ends: Ends, rival: Option<Ends>) -> Ends {
    if let Some(rival) = rival {
        let [[u, v], [x, y]] = [ends, rival].map(|ends| ends.map(|column| column + 1));
        let message =
            format!("columns {u} and {v} were taken for the ends, though {x} and {y} fit as well");
        let choices = vec![choice(header, ends), choice(header, rival)];
        table.notes.push(Note::warning(None, message, choices));
    }
    ends
}

fn undecided(table: &Table, header: &Row, cause: &str) -> Error {
    let pairs = [[0, 1], [0, 2], [1, 2]].into_iter().filter(|&ends| is_graph(table, ends));
    Error::ambiguous(Setting::Ends, cause).between(pairs.map(|it| choice(header, it)).collect())
}

/// How an option names this column: by its number, unless that is the heading of another.
pub(super) fn name_of(header: &Row, column: usize) -> String {
    let number = (column + 1).to_string();
    if header.iter().any(|heading| heading == number) { header.get(column).into() } else { number }
}
