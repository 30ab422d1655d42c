//! A value of JSON, or of a program's source or output.

use std::borrow::Cow;

use crate::error::{Error, Result, invalid, quote};

#[derive(Debug)]
pub(super) struct Value<'a> {
    pub(super) line: u64,
    pub(super) kind: Kind<'a>,
}

/// Values nest no deeper than [`limits::BRACKET_DEPTH`](crate::limits::BRACKET_DEPTH).
#[derive(Debug)]
pub(super) enum Kind<'a> {
    /// A string, a number or a bare word.
    Atom(Cow<'a, str>),
    /// A list, a tuple or a set.
    List(Vec<Value<'a>>),
    Map(Vec<Entry<'a>>),
}

pub(super) type Entry<'a> = (Value<'a>, Value<'a>);

impl<'a> Value<'a> {
    pub(super) fn atom(&self) -> Option<&str> {
        if let Kind::Atom(text) = &self.kind { Some(text) } else { None }
    }

    pub(super) fn list(&self) -> Option<&[Self]> {
        if let Kind::List(items) = &self.kind { Some(items) } else { None }
    }

    pub(super) fn map(&self) -> Option<&[Entry<'a>]> {
        if let Kind::Map(entries) = &self.kind { Some(entries) } else { None }
    }

    /// The items of a list, or the values of a map.
    pub(super) fn values(&self) -> Option<Vec<&Self>> {
        let of_map = || Some(self.map()?.iter().map(|(_, value)| value).collect());
        self.list().map(|items| items.iter().collect()).or_else(of_map)
    }

    /// The value of the first of `keys` that this map has, in any case.
    pub(super) fn get(&self, keys: &[&str]) -> Option<&Self> {
        let is = |key: &Self, wanted: &str| {
            key.atom().is_some_and(|key| key.eq_ignore_ascii_case(wanted))
        };
        let entry =
            keys.iter().find_map(|wanted| self.map()?.iter().find(|(key, _)| is(key, wanted)));
        entry.map(|(_, value)| value)
    }

    /// What a vertex is called that this value stands for. That of a tuple is `(0, 1)`.
    pub(super) fn label(&self) -> Result<Cow<'_, str>> {
        let own = self.get(&["id", "name"]).unwrap_or(self);
        let parts = || own.list()?.iter().map(Self::atom).collect::<Option<Vec<_>>>();
        let tuple = || Some(format!("({})", parts()?.join(", ")).into());
        own.atom().map(Cow::from).or_else(tuple).ok_or_else(|| self.unexpected("a vertex"))
    }

    pub(super) fn unexpected(&self, wanted: &str) -> Error {
        let found = match &self.kind {
            Kind::Atom(text) => quote(text),
            Kind::List(items) => format!("a list of {}", items.len()),
            Kind::Map(_) => "keys and values".to_owned(),
        };
        invalid!("expected {wanted}, found {found}").at(self.line)
    }
}
