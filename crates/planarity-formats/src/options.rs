//! What the caller can say about a file where its contents leave room for doubt.

use std::{path::PathBuf, str::FromStr};

use crate::{
    Format,
    error::{Error, invalid, quote},
    number::is_integer,
};

/// How to read a file. By default everything is told from the file itself, and a reader ignores the
/// fields that mean nothing to its format.
///
/// ```
/// use planarity_formats::{Decimal, Options, Setting, read_graph};
///
/// let file = "a;b;1,250\n";
/// let mut options = Options::default();
/// let error = read_graph(file.as_bytes(), &options).unwrap_err();
/// assert_eq!(error.setting(), Some(Setting::Decimal));
///
/// options.decimal = Some(Decimal::Comma);
/// assert_eq!(read_graph(file.as_bytes(), &options)?.weights(), Some(&[1.25][..]));
/// # Ok::<(), planarity_formats::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The format of a graph file.
    pub format: Option<Format>,
    /// The name of a graph file, whose extension helps to tell the format. It is never opened.
    pub file_name: Option<PathBuf>,
    /// The encoding of a file without a byte-order mark.
    pub encoding: Option<Encoding>,
    /// What separates the cells of a table.
    pub separator: Option<Separator>,
    /// The decimal mark in a table. The other mark may then group thousands.
    pub decimal: Option<Decimal>,
    /// How many lines stand above a table and its header. No other line is then taken for a title.
    pub skip_lines: Option<u64>,
    /// Whether the lines of a table that start with `#`, `%` or `//` are comments.
    pub comments: Option<bool>,
    /// Whether the first row of a table names its columns.
    pub header: Option<bool>,
    /// Whether the first column of a matrix, or of observations, names the rows.
    pub row_labels: Option<bool>,
    /// Reads observations with one row a series, as tables of gene expression have them.
    pub series_in_rows: bool,
    /// The columns of an edge list that hold the two ends, each a name or a number from 1.
    pub ends: Option<[String; 2]>,
    /// The column of an edge list (a name, or a number from 1) or the attribute of an edge that holds
    /// the weight.
    pub weight: Option<String>,
    /// Reads a graph without its weights, so that none can be missing, malformed or in conflict.
    pub ignore_weights: bool,
    /// What becomes of an edge that is listed in both directions.
    pub both_ways: BothWays,
    /// Whether an entry that a sparse Matrix Market file stores as zero is an edge. By default it is
    /// one, with a warning.
    pub zero_edges: Option<bool>,
    /// How far an entry of a matrix may be from its mirror image, as a fraction of the largest
    /// magnitude among the two and the first row. The default is 2 × 10⁻⁶; infinity accepts any matrix.
    pub tolerance: Option<f64>,
    /// The sheet of a workbook, by name or by number from 1.
    pub sheet: Option<String>,
    /// Reads a missing value in a matrix or in observations as NaN, where it would be an error.
    pub allow_gaps: bool,
    /// Codes that stand for a missing value in a matrix or in observations, such as `-99.99`. With
    /// `none` among them, no other number is suspected of being one.
    pub missing: Vec<String>,
}

impl Options {
    /// The name of the attribute that holds an edge's weight, if weights are read.
    pub(crate) fn weight_name(&self) -> Option<&str> {
        (!self.ignore_weights).then(|| self.weight.as_deref().unwrap_or("weight"))
    }

    /// Whether they say how the text splits into cells.
    pub(crate) fn has_cells(&self) -> bool {
        self.separator.is_some() || self.skip_lines.is_some()
    }

    /// Whether they say anything that only a table has.
    pub(crate) fn has_columns(&self) -> bool {
        let numbers_weight = self.weight.as_deref().is_some_and(is_integer);
        self.has_cells() || self.ends.is_some() || self.header.is_some() || numbers_weight
    }

    pub(crate) fn names_weight(&self, attribute: &str) -> bool {
        self.weight_name().is_some_and(|name| name.eq_ignore_ascii_case(attribute))
    }
}

/// What becomes of `u v` and `v u` in one graph, unless its format says that they are undirected.
///
/// Each listing pairs with at most one in the other direction, so `u v` twice is two parallel edges,
/// with or without `v u` twice. Loops never pair. A pair keeps the place and direction of its first
/// listing.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BothWays {
    /// They are one edge. It is an error if their weights differ.
    #[default]
    Merge,
    /// They are one edge, with the greater weight.
    Max,
    /// They are one edge, with the lesser weight.
    Min,
    /// They are two parallel edges.
    Keep,
}

/// The mark between the whole and the fractional part of a number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Decimal {
    /// `1,234.5`
    Point,
    /// `1.234,5`
    Comma,
}

/// What separates the cells of a row.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Separator {
    /// One tab.
    Tab,
    /// One `;`.
    Semicolon,
    /// One `,`.
    Comma,
    /// One `|`.
    Bar,
    /// Any run of spaces and tabs.
    Space,
}

/// A character encoding, parsed from a label of the WHATWG Encoding Standard such as `latin1`,
/// `windows-1251`, `shift_jis` or `utf-16le`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Encoding(pub(crate) &'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = Error;

    fn from_str(label: &str) -> Result<Self, Error> {
        // The standard does not list these names, which Windows and Graphviz use.
        let standard = match label.to_ascii_lowercase().as_str() {
            "cp932" => "shift_jis",
            "cp936" => "gbk",
            "cp949" => "euc-kr",
            "cp950" | "big-5" => "big5",
            "latin-1" => "latin1",
            _ => label,
        };
        let found = encoding_rs::Encoding::for_label_no_replacement(standard.as_bytes());
        found.map(Self).ok_or_else(|| invalid!("{} is not a known encoding", quote(label)))
    }
}

/// Looks up `name`, in any case, among the `choices` of an option.
pub(crate) fn choose<T: Copy>(name: &str, choices: &[(&str, T)]) -> Result<T, Error> {
    let found = choices.iter().find(|choice| choice.0.eq_ignore_ascii_case(name));
    found.map(|choice| choice.1).ok_or_else(|| {
        let names: Vec<_> = choices.iter().map(|choice| choice.0).collect();
        invalid!("{} is not one of {}", quote(name), names.join(", "))
    })
}

/// Parses `merge`, `max`, `min` or `keep`.
impl FromStr for BothWays {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        use BothWays::{Keep, Max, Merge, Min};
        choose(name, &[("merge", Merge), ("max", Max), ("min", Min), ("keep", Keep)])
    }
}

/// Parses `point`, `comma` or the mark itself.
impl FromStr for Decimal {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        match name {
            "." => Ok(Self::Point),
            "," => Ok(Self::Comma),
            _ => choose(name, &[("point", Self::Point), ("comma", Self::Comma)]),
        }
    }
}

/// Parses `tab`, `semicolon`, `comma`, `bar`, `space` or the character itself.
impl FromStr for Separator {
    type Err = Error;

    fn from_str(name: &str) -> Result<Self, Error> {
        let choices = SEPARATORS.map(|(name, separator, _)| (name, separator));
        let written_out = SEPARATORS.iter().find(|choice| name.as_bytes() == [choice.2]);
        written_out.map_or_else(|| choose(name, &choices), |choice| Ok(choice.1))
    }
}

/// The name and the character of each, in the order of their declaration.
const SEPARATORS: [(&str, Separator, u8); 5] = [
    ("tab", Separator::Tab, b'\t'),
    ("semicolon", Separator::Semicolon, b';'),
    ("comma", Separator::Comma, b','),
    ("bar", Separator::Bar, b'|'),
    ("space", Separator::Space, b' '),
];

impl Separator {
    pub(crate) fn byte(self) -> u8 {
        SEPARATORS[self as usize].2
    }
}
