//! Builds values from tokens, with a stack of the brackets that are open.
//!
//! JSON goes through here too. It is a part of this grammar, Python writes `NaN` into it, and the
//! lines and the digits of numbers are needed.

use std::mem;

use super::{
    group::{Group, join_lines},
    tokens::{Token, token},
    value::{Kind, Value},
};
use crate::{
    error::{At, Result, bail},
    graph::scan::Scanner,
    limits,
    number::{is_ellipsis, is_integer},
    table::cut_short,
};

/// The value of the whole `text`. If that `is_cut`, whatever is open at its end is closed.
pub(super) fn parse(text: &str, is_cut: bool) -> Result<Value<'_>> {
    let (mut scanner, mut stack) = (Scanner::new(text), Stack::default());
    while !scanner.is_done() {
        let line = scanner.line;
        match scanner.take(token) {
            Some(token) => stack.take(token, line).at(line)?,
            None if is_cut => break,
            None => bail!(line, "a quote is never closed"),
        }
    }
    let Stack { mut outer, mut group, mut lines, .. } = stack;
    while let Some(parent) = outer.pop() {
        if !is_cut {
            bail!(group.line, "this bracket is never closed");
        }
        let closed = mem::replace(&mut group, parent);
        group.push(closed.into_value()?);
    }
    lines.push(group);
    join_lines(lines)
}

#[derive(Default)]
struct Stack<'a> {
    group: Group<'a>,
    outer: Vec<Group<'a>>,
    /// The finished lines outside all brackets, and the function that they call.
    lines: Vec<Group<'a>>,
    function: Option<&'a str>,
}

impl<'a> Stack<'a> {
    fn take(&mut self, token: Token<'a>, line: u64) -> Result<()> {
        let (group, is_outside) = (&mut self.group, self.outer.is_empty());
        match token {
            Token::Open(name, bracket) => {
                self.outer.push(mem::replace(group, Group::open(line, name, bracket)));
                limits::check(self.outer.len(), limits::BRACKET_DEPTH, "nested brackets")?;
            }
            Token::Close(bracket) => self.close(bracket)?,
            Token::Word(word) if is_ellipsis(word) => return Err(cut_short()),
            Token::Word(word) if is_outside && is_filler(word) => {}
            Token::Word(word) => group.push(Value { line, kind: Kind::Atom(word.into()) }),
            Token::String(text) => group.push(Value { line, kind: Kind::Atom(text) }),
            Token::Colon => group.take_key(is_outside)?,
            Token::Semicolon if group.bracket == '[' => group.end_row(),
            Token::Comma | Token::Semicolon => group.has_comma = true,
            Token::LineEnd if is_outside && group.key.is_none() => {
                self.lines.push(mem::take(group))
            }
            Token::LineEnd | Token::Comment => {}
        }
        Ok(())
    }

    fn close(&mut self, bracket: char) -> Result<()> {
        let is_match =
            matches!((self.group.bracket, bracket), ('(', ')') | ('[', ']') | ('{', '}'));
        let parent = self.outer.pop().filter(|_| is_match && self.group.key.is_none());
        let Some(parent) = parent else { bail!("the brackets do not match") };
        let closed = mem::replace(&mut self.group, parent);
        if self.outer.is_empty() {
            // The likes of `G = nx.Graph()` say nothing of edges.
            if closed.is_empty() && !["", "set"].contains(&closed.name) {
                self.group.key = None;
                return Ok(());
            }
            if self.group.key.is_none() && *self.function.get_or_insert(closed.name) != closed.name
            {
                bail!("calls of different functions are not read");
            }
        }
        self.group.push(closed.into_value()?);
        Ok(())
    }
}

/// Whether the word is the mark or the number of a list's item, or `new`.
fn is_filler(word: &str) -> bool {
    ["-", "*", "•", "new"].contains(&word) || word.strip_suffix('.').is_some_and(is_integer)
}
