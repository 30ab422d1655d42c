//! The one way from bytes to text, which every format reads through.
//!
//! Bytes go through [`unpack`], which undoes gzip, and then [`decode`]. If the text is [interactive](Text::interactive),
//! neither step keeps a whole line back, so the input is read only when every line that has come has been used.

mod decode;
mod unpack;
pub(crate) mod xml;

use std::{
    io::{self, Read},
    ops::Range,
};

use crate::{
    Note, Options, Setting,
    error::{Error, Result},
    limits,
};
use decode::Decoder;
use unpack::Unpacker;

/// The lines of `text` that hold something, trimmed, each with its number from 1.
pub(crate) fn filled_lines(text: &str) -> impl Iterator<Item = (u64, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty())
}

/// As [`filled_lines`], without comments and the fences of Markdown.
pub(crate) fn content_lines(text: &str) -> impl Iterator<Item = (u64, &str)> + Clone {
    let is_remark = |line: &str| ["#", "%", "//", "```"].iter().any(|mark| line.starts_with(mark));
    filled_lines(text).filter(move |(_, line)| !is_remark(line))
}

/// At most so many words of `line`, to be matched against a pattern.
pub(crate) fn first_words(line: &str, most: usize) -> Vec<&str> {
    line.split_ascii_whitespace().take(most).collect()
}

/// Decoded input, in which every line ends with `\n` or with the input.
#[derive(Debug)]
pub(crate) struct Text<R: ?Sized> {
    decoder: Decoder,
    /// Unpacked bytes that are not decoded yet.
    bytes: Vec<u8>,
    /// All the unpacked bytes so far, while a reader may still want to [decode them again](Self::decode_again).
    pub(crate) copy: Option<Vec<u8>>,
    buffer: String,
    /// The current line is `buffer[line]`, and `buffer[unread..]` follows it.
    line: Range<usize>,
    unread: usize,
    /// How many lines lie before `unread`, which is the number of the current line.
    line_number: u64,
    ended: bool,
    /// What stopped the input. It is reported once the text before it has been read.
    failure: Option<Error>,
    unpacker: Unpacker<R>,
}

/// What is called ahead of each read of the input, which may wait.
type Callback<'a> = &'a mut dyn FnMut() -> io::Result<()>;

/// A text from any source.
pub(crate) type AnyText<'a> = Text<dyn Read + 'a>;

impl Text<io::Empty> {
    /// Text that is decoded already.
    pub(crate) fn of(text: &str) -> Self {
        Self { buffer: text.to_owned(), ended: true, ..Self::new(io::empty(), &Options::default()) }
    }
}

impl<R: Read> Text<R> {
    pub(crate) fn new(input: R, options: &Options) -> Self {
        Self {
            unpacker: Unpacker::new(input),
            decoder: Decoder::new(options.encoding),
            bytes: Vec::new(),
            copy: None,
            buffer: String::new(),
            line: 0..0,
            unread: 0,
            line_number: 0,
            ended: false,
            failure: None,
        }
    }

    /// For input that may wait for the answer to each line before it sends the next.
    pub(crate) fn interactive(mut self) -> Self {
        self.decoder.is_interactive = true;
        self
    }
}

impl<R: Read + ?Sized> Text<R> {
    #[inline]
    pub(crate) fn line(&self) -> &str {
        &self.buffer[self.line.clone()]
    }

    pub(crate) fn line_number(&self) -> u64 {
        self.line_number
    }

    /// Says so if the encoding was guessed.
    pub(crate) fn note(&self) -> Option<Note> {
        let name = self.decoder.guess?.name().replace("windows", "Windows");
        let message = format!("the file is not UTF-8, and was read as {name}");
        Some(Note::new(None, Setting::Encoding, message))
    }

    /// The whole text in the encoding that it has turned out to declare, if another was guessed and there is a `copy`.
    pub(crate) fn decode_again(&mut self, label: &str) -> Option<String> {
        let bytes = self.copy.take().filter(|_| self.decoder.guess.is_some())?;
        let options = Options { encoding: Some(label.parse().ok()?), ..Options::default() };
        let text = Text::new(&bytes[..], &options).take_rest().ok()?;
        self.decoder.guess = None;
        Some(text)
    }

    /// Moves to the next line, of at most `limit` bytes, and says whether there is one.
    #[inline]
    pub(crate) fn advance(&mut self, limit: usize) -> Result<bool> {
        self.advance_with(limit, &mut || Ok(()))
    }

    /// As `advance`, and calls `before_read` ahead of each read of the input.
    #[inline]
    pub(crate) fn advance_with(&mut self, limit: usize, before_read: Callback) -> Result<bool> {
        let mut length = 0;
        loop {
            let rest = &self.buffer.as_bytes()[self.unread + length..];
            let newline = memchr::memchr(b'\n', rest);
            length += newline.unwrap_or(rest.len());
            if let Err(error) = limits::check(length, limit, "bytes in a line") {
                (self.unread, self.ended, self.failure) = (self.buffer.len(), true, None);
                return Err(error.at(self.line_number + 1));
            }
            if newline.is_none() {
                if self.refill(before_read) {
                    continue;
                }
                self.report_failure()?;
                if length == 0 {
                    return Ok(false);
                }
            }
            self.line = self.unread..self.unread + length;
            self.unread = self.line.end + usize::from(newline.is_some());
            self.line_number += 1;
            return Ok(true);
        }
    }

    /// The unread text, which is at least `bytes` long unless the input ends first. The current line is lost.
    pub(crate) fn peek(&mut self, bytes: usize) -> Result<&str> {
        while self.buffer.len() - self.unread < bytes {
            if !self.refill(&mut || Ok(())) {
                self.report_failure()?;
                break;
            }
        }
        Ok(&self.buffer[self.unread..])
    }

    /// All the unread text, for a format that cannot be read line by line.
    pub(crate) fn take_rest(&mut self) -> Result<String> {
        let length = self.peek(limits::DOCUMENT_BYTES + 1)?.len();
        limits::check(length, limits::DOCUMENT_BYTES, "bytes in a file of this format")?;
        self.buffer.drain(..self.unread);
        (self.line, self.unread) = (0..0, 0);
        Ok(std::mem::take(&mut self.buffer))
    }

    /// The whole input, if it is a zip archive and none of it has been read as text.
    #[cfg(feature = "workbooks")]
    pub(crate) fn take_archive(&mut self) -> Result<Option<Vec<u8>>> {
        self.unpacker.take_archive().inspect(|archive| self.ended |= archive.is_some())
    }

    /// Unread bytes for a parser that has no use for lines; none at the end of the input.
    pub(crate) fn chunk(&mut self) -> Result<&[u8]> {
        while self.unread == self.buffer.len() && self.refill(&mut || Ok(())) {}
        if self.unread == self.buffer.len() {
            self.report_failure()?;
        }
        Ok(&self.buffer.as_bytes()[self.unread..])
    }

    /// Passes over the first `bytes` of the chunk.
    pub(crate) fn consume(&mut self, bytes: usize) {
        let passed = &self.buffer.as_bytes()[self.unread..][..bytes];
        self.line_number += passed.iter().filter(|&&byte| byte == b'\n').count() as u64;
        self.unread += bytes;
    }

    /// Takes one more step through the input, or says that none is left.
    fn refill(&mut self, before_read: Callback) -> bool {
        if self.ended {
            return false;
        }
        self.buffer.drain(..self.unread);
        (self.line, self.unread) = (0..0, 0);
        let old = self.bytes.len();
        let unpacked = self.unpacker.unpack(&mut self.bytes, before_read);
        self.copy.iter_mut().for_each(|copy| copy.extend_from_slice(&self.bytes[old..]));
        let last = matches!(unpacked, Ok(false));
        let decoded = self.decoder.decode(&mut self.bytes, last, &mut self.buffer);
        let line = || self.line_number + 1 + self.buffer.matches('\n').count() as u64;
        self.failure = unpacked.err().or_else(|| decoded.err().map(|error| error.at(line())));
        self.ended = last || self.failure.is_some();
        true
    }

    fn report_failure(&mut self) -> Result<()> {
        let Some(error) = self.failure.take() else { return Ok(()) };
        self.unread = self.buffer.len();
        Err(error)
    }
}
