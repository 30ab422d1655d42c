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
    graph::scan::{Parsed, Scanner, quoted, rest_of_line},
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
        if let Some(plain) = self.take(alt((word, html))) {
            return Some(plain.into());
        }
        let mut joined = self.take(quoted('"'))?.to_owned();
        while self.sign("+") {
            joined += self.take(quoted('"'))?;
        }
        Some(joined.replace("\\\n", "").replace("\\\"", "\"").into())
    }

    pub(super) fn expect_id(&mut self) -> Result<Cow<'a, str>> {
        self.id().ok_or_else(|| self.0.unexpected("a name"))
    }

    /// Passes over any lists of attributes, and gives the value of the last that is `wanted`.
    pub(super) fn attributes(&mut self, wanted: Option<&str>) -> Result<Option<Cow<'a, str>>> {
        let mut found = None;
        while self.sign("[") {
            while !self.sign("]") {
                let name = self.expect_id()?;
                let value = self.sign("=").then(|| self.expect_id()).transpose()?;
                if wanted.is_some_and(|wanted| wanted.eq_ignore_ascii_case(&name)) {
                    found = value;
                }
                _ = self.sign(",") || self.sign(";");
            }
        }
        Ok(found)
    }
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
