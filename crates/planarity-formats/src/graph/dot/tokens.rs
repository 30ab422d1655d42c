//! The words of the DOT language.

use std::borrow::Cow;

use winnow::{
    Parser,
    combinator::{alt, opt},
    error::EmptyError,
    token::{take_until, take_while},
};

use crate::{
    error::Result,
    graph::{
        attributes::Attribute,
        scan::{Parsed, Scanner, quoted, rest_of_line},
    },
};

/// Always stands at a token, or at the end.
#[derive(Clone)]
pub(super) struct Tokens<'a>(pub(super) Scanner<'a>);

impl<'a> Tokens<'a> {
    pub(super) fn new(text: &'a str) -> Self {
        let mut scanner = Scanner::new(text);
        scanner.skip(comment);
        Self(scanner)
    }

    fn take<T>(&mut self, parser: impl Parser<&'a str, T, EmptyError>) -> Option<T> {
        self.0.take(parser).inspect(|_| self.0.skip(comment))
    }

    pub(super) fn sign(&mut self, sign: &'static str) -> bool {
        self.take(sign).is_some()
    }

    pub(super) fn keyword(&mut self, keyword: &str) -> bool {
        self.take(word.verify(|word: &str| word.eq_ignore_ascii_case(keyword))).is_some()
    }

    pub(super) fn id(&mut self) -> Option<Cow<'a, str>> {
        if let Some(plain) = self.take(word) {
            return Some(plain.into());
        }
        let unescape = |text: &str| text.replace("\\\n", "").replace("\\\"", "\"");
        // Two backslashes stay as they are, and escape nothing.
        let string = |text: &str| text.split("\\\\").map(unescape).collect::<Vec<_>>().join("\\\\");
        let piece = || alt((quoted('"').map(string), html.map(str::to_owned)));
        let mut joined = self.take(piece())?;
        while self.sign("+") {
            joined += &self.take(piece())?;
        }
        Some(joined.into())
    }

    /// Whether the next word is the likes of `1a` or `10.0.0.1`, which are two to Graphviz.
    pub(super) fn is_at_badly_delimited_number(&self) -> bool {
        let is_bad = |word: &str| {
            let is_numeral = |c: char| c.is_ascii_digit() || ".-".contains(c);
            word.starts_with(is_numeral)
                && (!word.chars().all(is_numeral) || word.matches('.').count() > 1)
        };
        self.0.clone().take(word).is_some_and(is_bad)
    }

    pub(super) fn expect_id(&mut self) -> Result<Cow<'a, str>> {
        self.id().ok_or_else(|| self.0.unexpected("a name"))
    }

    /// Reads the value of the attribute `name`, after its `=`.
    pub(super) fn value_of(&mut self, name: Cow<'a, str>) -> Result<Assignment<'a>> {
        let is_html = self.0.clone().take('<').is_some();
        Ok(Assignment { name, value: Some(self.expect_id()?), is_html })
    }

    /// Reads any lists of attributes.
    pub(super) fn attributes(&mut self) -> Result<Vec<Assignment<'a>>> {
        let mut found = Vec::new();
        while self.sign("[") {
            while !self.sign("]") {
                let name = self.expect_id()?;
                found.push(match self.sign("=") {
                    true => self.value_of(name)?,
                    false => Assignment { name, value: None, is_html: false },
                });
                _ = self.sign(",") || self.sign(";");
            }
        }
        Ok(found)
    }
}

/// `name=value`, or a name alone.
pub(super) struct Assignment<'a> {
    name: Cow<'a, str>,
    value: Option<Cow<'a, str>>,
    is_html: bool,
}

impl Assignment<'_> {
    pub(super) fn attribute(&self) -> Attribute<'_> {
        let value = self.value.as_deref().unwrap_or("true");
        Attribute { name: &self.name, value, is_html: self.is_html }
    }
}

/// The last value that is given to `name`, in any case.
pub(super) fn last_value<'a>(assignments: &'a [Assignment], name: &str) -> Option<&'a str> {
    assignments.iter().rfind(|it| it.name.eq_ignore_ascii_case(name))?.value.as_deref()
}

fn comment(input: &mut &str) -> Parsed<()> {
    alt(((alt(("//", "#")), rest_of_line).void(), ("/*", take_until(0.., "*/"), "*/").void()))
        .parse_next(input)
}

fn word<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    let is_letter = |c: char| c.is_ascii_alphanumeric() || "_.".contains(c) || !c.is_ascii();
    let digits = || take_while(1.., ('0'..='9', '.'));
    let tiny = (opt('-'), digits(), alt(("e-", "e+")), digits()).take();
    alt((tiny, ('-', digits()).take(), take_while(1.., is_letter))).parse_next(input)
}

/// What stands between `<` and the `>` that balances it.
fn html<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    let (inside, mut depth) = (input.strip_prefix('<').ok_or(EmptyError)?, 1);
    let closes = |c| {
        depth += i64::from(c == '<') - i64::from(c == '>');
        depth == 0
    };
    let (text, rest) = inside.split_once(closes).ok_or(EmptyError)?;
    *input = rest;
    Ok(text)
}
