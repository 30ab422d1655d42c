//! What the headings of a table mean.

use crate::{labels::is_among, number::is_word, table::Row};

/// Headings of the two ends, the likeliest first, as `simplify` leaves them.
const END_NAMES: [[&str; 2]; 14] = [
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
    ["subject", "object"],
    ["origin", "dest"],
];
/// The first so many of those are seldom the names of vertices.
const SURE_NAMES: usize = 7;

/// Headings of the weight, the likeliest first.
pub(crate) const WEIGHT_NAMES: [&str; 11] = [
    "weight",
    "weights",
    "w",
    "value",
    "score",
    "similarity",
    "correlation",
    "distance",
    "length",
    "cost",
    "combinedscore",
];
/// Plain headings of a column that numbers or names the rows.
const INDEX_NAMES: [&str; 17] = [
    "id", "index", "idx", "key", "row", "rowid", "no", "nr", "num", "number", "seq", "unnamed0",
    "edge", "edgeid", "edgeno", "link", "linkid",
];
/// Headings of numbers that are no weight.
pub(crate) const OTHER_NAMES: [&str; 8] =
    ["", "key", "index", "type", "label", "year", "time", "timestamp"];

/// Headings under which a column of numbers labels the rows of observations.
const ROW_LABEL_NAMES: [&str; 26] = [
    "date",
    "time",
    "datetime",
    "timestamp",
    "year",
    "month",
    "week",
    "day",
    "period",
    "id",
    "index",
    "row",
    "sample",
    "unnamed: 0",
    "id_ref",
    "quarter",
    "qtr",
    "hour",
    "minute",
    "second",
    "weekday",
    "yr",
    "yyyymm",
    "yyyymmdd",
    "obs",
    "#",
];

pub(crate) fn names_row_labels(heading: &str) -> bool {
    heading.is_empty() || is_among(heading, &ROW_LABEL_NAMES)
}

/// A heading in lower case, without punctuation.
fn plain(heading: &str) -> String {
    heading.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// A plain heading without the likes of `node` and `id`.
fn simplify(heading: &str) -> String {
    let fillers = ["node", "vertex", "edge", "name", "id"];
    fillers.iter().fold(plain(heading), |plain, filler| plain.replace(filler, ""))
}

pub(crate) fn is_index(heading: &str) -> bool {
    heading == "#" || INDEX_NAMES.contains(&plain(heading).as_str())
}

pub(crate) fn is_named(heading: &str, names: &[&str]) -> bool {
    names.contains(&simplify(heading).as_str())
}

/// The columns whose headings say that they hold the ends.
pub(crate) fn named_ends(header: &Row) -> Option<[usize; 2]> {
    named_among(header, &END_NAMES)
}

/// Whether the headings would hardly be the ends of an edge.
pub(crate) fn surely_names_ends(header: &Row) -> bool {
    named_among(header, &END_NAMES[..SURE_NAMES]).is_some()
}

fn named_among(header: &Row, names: &[[&str; 2]]) -> Option<[usize; 2]> {
    let cells = header.iter().take(256).map(|cell| (plain(cell), simplify(cell)));
    let (plain, simple): (Vec<_>, Vec<_>) = cells.unzip();
    let find = |name: &str| simple.iter().position(|heading| heading == name);
    // `source_id` goes with `target_id` rather than with `target_name`.
    let twin = |column: usize, [u, v]: [&str; 2]| {
        let wanted = plain[column].replacen(u, v, 1);
        Some([column, plain.iter().position(|heading| *heading == wanted)?])
    };
    let exact = names.iter().find_map(|&[u, v]| {
        let (firsts, sources) =
            ([find(u)?, find(v)?], (0..simple.len()).filter(|&it| simple[it] == u));
        let mut twins = sources.filter_map(|column| twin(column, [u, v]));
        twins.find(|ends| ends[0] != ends[1]).or(Some(firsts))
    });
    // `from_city` and `to_city`.
    let has_word = |column: usize, word: &str| {
        let mut words = header.get(column).split(['_', ' ', '.']);
        words.any(|each| each.eq_ignore_ascii_case(word))
            && !plain[column].contains(|c: char| c.is_ascii_digit())
    };
    let qualified = |&[u, v]: &[&str; 2]| {
        (0..plain.len()).filter(|&it| has_word(it, u)).find_map(|it| twin(it, [u, v]))
    };
    exact.or_else(|| names.iter().take(SURE_NAMES).find_map(qualified))
}

/// The first two neighbouring columns that are headed as a pair, such as `u v` or `gene1 gene2`,
/// which no third one continues.
pub(crate) fn first_pair(header: &Row) -> Option<[usize; 2]> {
    let is_pair = |&first: &usize| {
        let (u, v) = (header.get(first), header.get(first + 1));
        let later = header.iter().skip(first + 2).filter(|heading| heading.len() == u.len());
        let continues = |stem| later.clone().any(|heading| heading.starts_with(stem));
        let usual = [("u", "v"), ("U", "V"), ("i", "j"), ("row", "col"), ("level_0", "level_1")];
        usual.contains(&(u, v)) || common_stem(u, v).is_some_and(|stem| !continues(stem))
    };
    (0..header.len().min(16)).find(is_pair).map(|first| [first, first + 1])
}

/// The columns whose headings say, by name or as a pair, that they hold the ends.
pub(crate) fn ends_of(header: &Row) -> Option<[usize; 2]> {
    named_ends(header).or_else(|| first_pair(header))
}

pub(crate) fn names_ends(header: &Row) -> bool {
    ends_of(header).is_some()
}

/// The `gene` of `gene1` and `gene2`, or the `protein_` of `protein_a` and `protein_b`.
pub(crate) fn common_stem<'a>(u: &'a str, v: &str) -> Option<&'a str> {
    let stem_for = |(a, b)| u.strip_suffix(a).filter(|&stem| v.strip_suffix(b) == Some(stem));
    let stem = [('1', '2'), ('a', 'b'), ('A', 'B')].into_iter().find_map(stem_for)?;
    (stem == "V" || stem == "Var" || (stem.len() >= 4 && is_word(stem))).then_some(stem)
}
