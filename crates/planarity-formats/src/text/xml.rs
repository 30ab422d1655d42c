//! The XML under GraphML, GEXF and OpenDocument: tags and text, with line numbers and bounded memory.
//!
//! A document type is passed over unread, so no entity is ever defined, expanded or fetched.

use std::{
    borrow::Cow,
    io::{self, BufRead, Read},
};

use quick_xml::{
    Reader, XmlVersion,
    escape::resolve_xml_entity,
    events::{BytesRef, BytesStart, Event},
};

use crate::{
    Note,
    error::{Error, Result, bail, invalid, quote},
    limits,
    text::Text,
};

#[derive(Debug)]
pub(crate) struct Xml<R> {
    reader: Reader<Source<R>>,
    buffer: Vec<u8>,
    /// How many elements are open.
    pub(crate) depth: usize,
    /// The line on which the last token started.
    pub(crate) line: u64,
}

pub(crate) enum Token<'a> {
    Open(Tag),
    Close,
    Text(Cow<'a, str>),
    Other,
    End,
}

pub(crate) struct Tag(BytesStart<'static>);

impl<R: Read> Xml<R> {
    pub(crate) fn new(text: Text<R>) -> Self {
        let mut reader = Reader::from_reader(Source { text, token_bytes: 0, failure: None });
        reader.config_mut().expand_empty_elements = true;
        Self { reader, buffer: Vec::new(), depth: 0, line: 1 }
    }

    pub(crate) fn note(&self) -> Option<Note> {
        self.reader.get_ref().text.note()
    }

    pub(crate) fn next(&mut self) -> Result<Token<'_>> {
        self.buffer.clear();
        let source = self.reader.get_mut();
        (self.line, source.token_bytes) = (source.text.line_number() + 1, 0);
        let event = self.reader.read_event_into(&mut self.buffer);
        let failure = &mut self.reader.get_mut().failure;
        Ok(match event.map_err(|error| failure.take().unwrap_or_else(|| malformed(error)))? {
            Event::Start(tag) => {
                self.depth += 1;
                limits::check(self.depth, limits::XML_DEPTH, "nested elements")?;
                Token::Open(Tag(tag.into_owned()))
            }
            Event::End(_) => {
                self.depth -= 1;
                Token::Close
            }
            Event::Text(text) => Token::Text(text.into_inner()),
            Event::CData(text) => Token::Text(text.into_inner()),
            Event::GeneralRef(reference) => Token::Text(resolve(&reference)?),
            Event::Eof if self.depth > 0 => bail!("the file ends inside an element"),
            Event::Eof => Token::End,
            _ => Token::Other,
        })
    }

    /// The next tag that opens before the element at `depth` closes, or with depth 0 before the file ends.
    pub(crate) fn next_tag(&mut self, depth: usize) -> Result<Option<Tag>> {
        while self.depth >= depth {
            match self.next()? {
                Token::Open(tag) => return Ok(Some(tag)),
                Token::End => break,
                _ => {}
            }
        }
        Ok(None)
    }

    /// Passes over the rest of the element that was just opened.
    pub(crate) fn skip(&mut self) -> Result<()> {
        let depth = self.depth;
        while self.next_tag(depth)?.is_some() {}
        Ok(())
    }

    /// The text of the first element called `name` in the rest of the one that was just opened.
    pub(crate) fn text_of(&mut self, name: &str) -> Result<Option<String>> {
        let (depth, mut found) = (self.depth, None);
        while let Some(tag) = self.next_tag(depth)? {
            if tag.name() == name {
                found = found.or(Some(self.text()?).filter(|text| !text.is_empty()));
            }
        }
        Ok(found)
    }

    /// The trimmed text in the rest of the element that was just opened.
    pub(crate) fn text(&mut self) -> Result<String> {
        let (depth, mut all) = (self.depth, String::new());
        while self.depth >= depth {
            if let Token::Text(text) = self.next()? {
                all.push_str(&text);
                limits::check(all.len(), limits::LINE_BYTES, "bytes in a text")?;
            }
        }
        Ok(all.trim().to_owned())
    }
}

impl Tag {
    pub(crate) fn name(&self) -> &str {
        self.0.local_name().into_inner()
    }

    pub(crate) fn required(&self, name: &str) -> Result<Cow<'_, str>> {
        let absent = || invalid!("the `{}` has no `{name}`", self.name());
        self.get(name)?.ok_or_else(absent)
    }

    /// The value of one attribute, which is empty if it is absent.
    pub(crate) fn attribute(&self, name: &str) -> Result<Cow<'_, str>> {
        Ok(self.get(name)?.unwrap_or_default())
    }

    /// The value of an attribute. Its name counts without a prefix that it shares with its element.
    pub(crate) fn get(&self, name: &str) -> Result<Option<Cow<'_, str>>> {
        let mut found = None;
        for attribute in self.0.attributes().with_checks(false) {
            let attribute = attribute.map_err(malformed)?;
            let is_own = attribute.key.prefix() == self.0.name().prefix();
            if name
                == if is_own { attribute.key.local_name().into_inner() } else { attribute.key.0 }
            {
                let value = attribute.normalized_value(XmlVersion::Implicit1_0);
                if found.replace(value.map_err(malformed)?).is_some() {
                    bail!("the attribute `{name}` is repeated");
                }
            }
        }
        Ok(found)
    }
}

/// The name of the first element in `start`, without its prefix, if `start` opens with a tag.
pub(crate) fn root_name(start: &str) -> Option<String> {
    let start = Some(start.trim_start()).filter(|start| start.starts_with('<'))?;
    Some(Xml::new(Text::of(start)).next_tag(0).ok()??.name().to_owned())
}

fn resolve(reference: &BytesRef<'_>) -> Result<Cow<'static, str>> {
    if let Some(character) = reference.resolve_char_ref().map_err(malformed)? {
        return Ok(character.to_string().into());
    }
    let unknown = || {
        invalid!("the entity {} is not expanded; only those of XML itself are", quote(reference))
    };
    resolve_xml_entity(reference).map(Cow::from).ok_or_else(unknown)
}

fn malformed(error: impl ToString) -> Error {
    let cause: String = error.to_string().chars().filter(|c| !c.is_control()).take(200).collect();
    invalid!("bad XML: {cause}")
}

/// Hands text to the parser, and stops a token that grows past the limit.
#[derive(Debug)]
struct Source<R> {
    text: Text<R>,
    token_bytes: usize,
    /// The true cause of the `io::Error` that the parser was given.
    failure: Option<Error>,
}

impl<R: Read> BufRead for Source<R> {
    fn fill_buf(&mut self) -> io::Result<&[u8]> {
        let chunk = limits::check(self.token_bytes, limits::LINE_BYTES, "bytes in a tag or text")
            .and_then(|()| self.text.chunk());
        chunk.map_err(|error| {
            self.failure = Some(error);
            io::ErrorKind::InvalidData.into()
        })
    }

    fn consume(&mut self, bytes: usize) {
        self.token_bytes += bytes;
        self.text.consume(bytes);
    }
}

impl<R: Read> Read for Source<R> {
    fn read(&mut self, out: &mut [u8]) -> io::Result<usize> {
        let bytes = self.fill_buf()?.read(out)?;
        self.consume(bytes);
        Ok(bytes)
    }
}
