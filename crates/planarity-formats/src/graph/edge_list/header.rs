//! Finds where an edge list starts, and whether it starts with a header.

use std::io::Read;

use crate::{
    Note, Options, Separator, Setting,
    number::{is_number, is_word},
    table::{Row, Table},
};

/// Headings of the two ends, as `simplify` leaves them.
const END_NAMES: [[&str; 2]; 12] = [
    ["source", "target"],
    ["source", "destination"],
    ["source", "dest"],
    ["from", "to"],
    ["src", "dst"],
    ["src", "dest"],
    ["src", "tgt"],
    ["start", "end"],
    ["tail", "head"],
    ["origin", "destination"],
    ["parent", "child"],
    ["sender", "receiver"],
];

/// A heading in lower case, without punctuation and the likes of `node` and `id`.
pub(super) fn simplify(heading: &str) -> String {
    let plain: String =
        heading.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
    ["node", "vertex", "edge", "name", "id"]
        .iter()
        .fold(plain, |plain, filler| plain.replace(filler, ""))
}

/// The columns whose headings say that they hold the ends.
pub(crate) fn named_ends(header: &Row) -> Option<[usize; 2]> {
    let headings: Vec<_> = header.iter().map(simplify).collect();
    let find = |name| headings.iter().position(|heading| heading == name);
    END_NAMES.iter().find_map(|[u, v]| Some([find(*u)?, find(*v)?]))
}

pub(super) struct Header {
    pub(super) row: Row,
    /// Whether it was told from its looks alone.
    pub(super) is_guess: bool,
}

/// Takes the titles and the header out of the sample.
pub(super) fn take<R: Read>(table: &mut Table<R>, options: &Options) -> Option<Header> {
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
        .then(|| table.sample.pop_front())??;
    if is_guess {
        table.notes.push(Note::new(Some(row.line), Setting::Header, "taken for a header"));
    }
    Some(Header { row, is_guess })
}

fn names_columns<R: Read>(table: &Table<R>, index: usize, options: &Options) -> bool {
    let row = &table.sample[index];
    let has =
        |name: &String| !is_number(name) && row.iter().any(|cell| cell.eq_ignore_ascii_case(name));
    let is_asked_for = options.ends.iter().flatten().chain(&options.weight).any(has);
    // `Roads from A to B` is a title, and `start end` an edge where a vertex is called `start`.
    is_asked_for
        || (named_ends(row).is_some() && !shares_vertex(table, index) && !is_prose(table, index))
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
    let is_short_header =
        row.len() + 1 == width && next.starts_quoted && row.starts_quoted && row.len() > 1;
    row.len() != width
        && !is_short_header
        && !is_numeric(row)
        && !shares_vertex(table, index)
        && (!could_be_edge || is_unlike_edges)
}

fn looks_like_header<R: Read>(table: &Table<R>) -> bool {
    let Some(first) = table.sample.front() else { return false };
    let rest = || table.sample.iter().skip(1);
    let heads_numbers =
        |column| is_word(first.get(column)) && rest().all(|row| is_number(row.get(column)));
    let is_over_index =
        first.get(0).is_empty() && first.len() > 2 && rest().all(|row| !row.get(0).is_empty());
    let has_heading = (heads_numbers(0) && heads_numbers(1)) || (2..first.len()).any(heads_numbers);
    let is_a_pair = common_stem(first.get(0), first.get(1)).is_some_and(|stem| {
        !rest().flat_map(|row| row.iter().take(2)).any(|end| end.starts_with(stem))
    });
    rest().len() > 0 && (is_over_index || ((has_heading || is_a_pair) && !shares_vertex(table, 0)))
}

/// Whether the first two headings are a pair, such as `u v` or `gene1 gene2`, that no third one continues.
pub(super) fn starts_with_pair(headings: &[&str]) -> bool {
    match headings {
        ["u", "v", ..] | ["U", "V", ..] => true,
        [u, v, rest @ ..] => common_stem(u, v).is_some_and(|stem| {
            let continues = |heading: &&str| heading.len() == u.len() && heading.starts_with(stem);
            !rest.iter().any(continues)
        }),
        _ => false,
    }
}

/// The `gene` of `gene1` and `gene2`, or the `protein_` of `protein_a` and `protein_b`.
fn common_stem<'a>(u: &'a str, v: &str) -> Option<&'a str> {
    let stem_for = |(first, second)| {
        u.strip_suffix(first).filter(|&stem| v.strip_suffix(second) == Some(stem))
    };
    let stem = [('1', '2'), ('a', 'b'), ('A', 'B')].into_iter().find_map(stem_for)?;
    (stem == "V" || (stem.len() >= 4 && is_word(stem))).then_some(stem)
}
