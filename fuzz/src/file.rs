//! Bytes read as a file, with the options to read it by.

use std::fmt::Debug;
use std::io::{self, Read};

use planarity_formats::{BothWays, Decimal, Format, Options, Separator};

use crate::Choices;

/// An input that starts with this byte chooses its options. Any other is a plain file, so that a
/// seed is just an example of its format.
const OPTIONS_MARK: u8 = 1;
const OPTION_BYTES: usize = 20;

pub struct File<'a> {
    pub bytes: &'a [u8],
    pub options: Options,
    /// How many bytes a slow source gives at a time.
    piece: usize,
}

impl<'a> File<'a> {
    pub fn new(input: &'a [u8]) -> Self {
        let (choices, bytes) = match input {
            [OPTIONS_MARK, rest @ ..] => rest.split_at(rest.len().min(OPTION_BYTES)),
            _ => (&[][..], input),
        };
        let choices = &mut Choices::new(choices);
        Self { bytes, piece: 1 + choices.below(16), options: options(choices) }
    }

    /// What `read` makes of the file. That must not depend on the pieces in which it arrives.
    pub fn read<T: Debug + PartialEq>(&self, read: impl Fn(&mut dyn Read, &Options) -> T) -> T {
        let at_once = read(&mut { self.bytes }, &self.options);
        let in_pieces = read(&mut Slow { rest: self.bytes, piece: self.piece }, &self.options);
        assert_eq!(at_once, in_pieces, "with {:?}", self.options);
        at_once
    }
}

fn options(choices: &mut Choices) -> Options {
    use {Format::*, Separator::*};
    const COLUMNS: [&str; 8] = ["1", "2", "3", "0", "a", "weight", "", "99999999999999999999"];
    const NAMES: [&str; 14] = [
        "a.d2",
        "a.mmd",
        "a.adjlist",
        "a.graph",
        "a.mtx",
        "a.sif",
        "a.tgf",
        "a.csv",
        "a.tsv",
        "a.gr.gz",
        "a.g6",
        "a.s6",
        "a.graphml",
        "a.gml",
    ];
    const ENCODINGS: [&str; 6] = ["utf-8", "latin1", "utf-16le", "utf-16be", "sjis", "iso-2022-jp"];

    let mut options = Options::default();
    options.format = choices.maybe(&[EdgeList, Dimacs, Graph6, Sparse6, GraphMl]);
    options.file_name = choices.maybe(&NAMES).map(Into::into);
    options.encoding = choices.maybe(&ENCODINGS).map(|label| label.parse().unwrap());
    options.separator = choices.maybe(&[Tab, Semicolon, Comma, Bar, Space]);
    options.decimal = choices.maybe(&[Decimal::Point, Decimal::Comma]);
    options.skip_lines = choices.maybe(&[0, 1, 2, u64::MAX]);
    [options.comments, options.header, options.row_labels] =
        [(); 3].map(|()| choices.maybe(&[false, true]));
    let [source, target, weight] = [(); 3].map(|()| choices.maybe(&COLUMNS).map(str::to_owned));
    options.ends = source.zip(target).map(Into::into);
    options.weight = weight;
    options.ignore_weights = choices.flag();
    options.both_ways =
        choices.maybe(&[BothWays::Max, BothWays::Min, BothWays::Keep]).unwrap_or_default();
    options.tolerance = choices.maybe(&[0.0, 0.5, -1.0, f64::INFINITY, f64::NAN]);
    options.series_in_rows = choices.flag();
    options.allow_gaps = choices.flag();
    options.missing = Vec::from_iter(choices.maybe(&["1", "none", "a"]).map(str::to_owned));
    options.zero_edges = choices.maybe(&[false, true]);
    options
}

struct Slow<'a> {
    rest: &'a [u8],
    piece: usize,
}

impl Read for Slow<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = buffer.len().min(self.piece);
        self.rest.read(&mut buffer[..length])
    }
}
