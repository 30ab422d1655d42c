//! The tokens that JSON, Python, NumPy and their like have in common.

use std::borrow::Cow;

use winnow::{
    Parser,
    combinator::{alt, delimited, opt, preceded, terminated},
    token::{one_of, take_till, take_until, take_while},
};

use crate::graph::scan::{Parsed, quoted, rest_of_line, unescape};

#[derive(Clone, Debug)]
pub(super) enum Token<'a> {
    /// A bracket, and the name of the function that it follows or `""`.
    Open(&'a str, char),
    Close(char),
    Comma,
    Semicolon,
    /// What stands between a key and its value.
    Colon,
    LineEnd,
    String(Cow<'a, str>),
    Word(&'a str),
    Comment,
}

pub(super) fn token<'a>(input: &mut &'a str) -> Parsed<Token<'a>> {
    let sign = alt((
        '\n'.value(Token::LineEnd),
        ','.value(Token::Comma),
        ';'.value(Token::Semicolon),
        alt((":=", "=>", ":", "=")).value(Token::Colon),
        terminated(one_of([')', ']', '}']), opt('.')).map(Token::Close),
        (alt(("#", "//", "%", "```")), rest_of_line).value(Token::Comment),
    ));
    // Python 2 puts a `u` before a string.
    let curly = |open, close| delimited(open, take_till(0.., close), close);
    let string = alt((quoted('"'), quoted('\''), curly('“', '”'), curly('‘', '’')));
    let string = preceded(opt(one_of(['u', 'b'])), string);
    let class = delimited("<class ", take_until(0..256, '>'), '>');
    let open = (opt(word), one_of(['(', '[', '{']))
        .map(|(name, bracket)| Token::Open(name.unwrap_or(""), bracket));
    let string = string.map(|text| Token::String(unescape(text)));
    let space = || take_while(0.., |c: char| c.is_whitespace() && c != '\n');
    let any = alt((sign, string, class.map(Token::Word), open, word.map(Token::Word)));
    delimited(space(), any, space()).parse_next(input)
}

fn word<'a>(input: &mut &'a str) -> Parsed<&'a str> {
    take_till(1.., |c: char| c.is_whitespace() || "()[]{},;:=\"".contains(c)).parse_next(input)
}
