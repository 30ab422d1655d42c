//! What the tokenisers of DOT, GML and pasted text share: a place in the text with its line, and quoted strings.

use std::borrow::Cow;

use winnow::{
    Parser,
    ascii::multispace1,
    combinator::{alt, delimited, repeat},
    error::EmptyError,
    token::{any, take_till, take_while},
};

use crate::error::{Error, Result, invalid, quote};

pub(super) type Parsed<T> = winnow::Result<T, EmptyError>;

#[derive(Clone, Debug)]
pub(super) struct Scanner<'a> {
    rest: &'a str,
    /// The line on which the rest starts.
    pub(super) line: u64,
}

impl<'a> Scanner<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        Self { rest: text, line: 1 }
    }

    pub(super) fn is_done(&self) -> bool {
        self.rest.is_empty()
    }

    /// What `parser` finds here. If it finds nothing, nothing is passed over.
    pub(super) fn take<T>(&mut self, mut parser: impl Parser<&'a str, T, EmptyError>) -> Option<T> {
        let mut rest = self.rest;
        let found = parser.parse_next(&mut rest).ok()?;
        let passed = &self.rest[..self.rest.len() - rest.len()];
        self.line += passed.bytes().filter(|&byte| byte == b'\n').count() as u64;
        self.rest = rest;
        Some(found)
    }

    /// As `take`, where nothing but what is `wanted` may stand.
    pub(super) fn expect<T>(
        &mut self,
        wanted: &str,
        parser: impl Parser<&'a str, T, EmptyError>,
    ) -> Result<T> {
        self.take(parser).ok_or_else(|| self.unexpected(wanted))
    }

    /// Passes over white space, and whatever `comment` finds.
    pub(super) fn skip(&mut self, comment: fn(&mut &'a str) -> Parsed<()>) {
        self.take(repeat::<_, _, (), _, _>(0.., alt((multispace1.void(), comment))));
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Error {
        let found = self.rest.lines().next().map_or("the end of the file".to_owned(), quote);
        invalid!("expected {wanted}, found {found}").at(self.line)
    }
}

/// What stands between two of `mark`, where a backslash takes the next character with it.
pub(super) fn quoted<'a>(mark: char) -> impl Parser<&'a str, &'a str, EmptyError> {
    let piece = alt((take_till(1.., [mark, '\\']).void(), ('\\', any).void()));
    delimited(mark, repeat::<_, _, (), _, _>(0.., piece).take(), mark)
}

pub(super) fn rest_of_line(input: &mut &str) -> Parsed<()> {
    take_till(0.., '\n').void().parse_next(input)
}

/// The words of a line, of which one in double quotes may hold spaces.
pub(super) fn words(line: &str) -> impl Iterator<Item = &str> {
    let mut scanner = Scanner::new(line);
    std::iter::from_fn(move || {
        scanner.take(take_while(0.., char::is_whitespace));
        let in_quotes = delimited('"', take_till(0.., '"'), '"');
        scanner.take(alt((in_quotes, take_till(1.., char::is_whitespace))))
    })
}

/// The text of a string of JSON or Python, given what stands between its quotes.
pub(super) fn unescape(text: &str) -> Cow<'_, str> {
    if !text.contains('\\') {
        return text.into();
    }
    unescaped(text).unwrap_or_else(|| text.replace("\\'", "'")).into()
}

/// `None` if an escape is not known, or is half of a character.
fn unescaped(mut text: &str) -> Option<String> {
    // JSON writes a character above U+FFFF as two escapes, one for each of its units in UTF-16.
    let mut units = Vec::new();
    while let Some((plain, escape)) = text.split_once('\\') {
        let hex =
            |digits| Some((u16::from_str_radix(escape.get(1..=digits)?, 16).ok()?, 1 + digits));
        let (unit, length) = match escape.chars().next()? {
            'u' => hex(4)?,
            'x' => hex(2)?,
            letter => (b"\"'\\/\x08\x0c\n\r\t"["\"'\\/bfnrt".find(letter)?].into(), 1),
        };
        units.extend(plain.encode_utf16().chain([unit]));
        text = &escape[length..];
    }
    Some(String::from_utf16(&units).ok()? + text)
}

/// What stands between the quotes, if `name` is in a pair of either kind.
pub(super) fn unquoted(name: &str) -> Option<&str> {
    ['"', '\''].into_iter().find_map(|mark| name.strip_prefix(mark)?.strip_suffix(mark))
}
