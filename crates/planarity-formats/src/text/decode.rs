//! Turns bytes into text with `\n` line endings, whatever their encoding.

use std::fmt;

use crate::{
    Note, Setting,
    error::{Error, ErrorKind, Result},
    unicode::{self, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252},
};

/// An XML declaration that is longer than this is not waited for.
const DECLARATION_BYTES: usize = 256;

enum State {
    /// Too few bytes have come to look for a byte-order mark.
    Start(Option<&'static Encoding>),
    /// Nothing names the encoding, and every byte so far is ASCII.
    Ascii,
    Known(unicode::Decoder),
    /// The first bytes outside ASCII were not UTF-8.
    Western(WesternCheck),
}

pub(super) struct Decoder {
    state: State,
    /// Decoded text with its line endings as they came.
    raw: String,
    after_return: bool,
}

impl fmt::Debug for Decoder {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Decoder").finish_non_exhaustive()
    }
}

impl Decoder {
    pub(super) fn new(given: Option<crate::Encoding>) -> Self {
        Self {
            state: State::Start(given.map(|encoding| encoding.0)),
            raw: String::new(),
            after_return: false,
        }
    }

    pub(super) fn note(&self) -> Option<Note> {
        let message = "the file is not UTF-8, and was read as Windows-1252";
        matches!(self.state, State::Western(_)).then(|| Note::new(None, Setting::Encoding, message))
    }

    /// Moves what it can of `bytes` to `out`. On an error, `out` has the text up to the fault.
    pub(super) fn decode(
        &mut self,
        bytes: &mut Vec<u8>,
        last: bool,
        out: &mut String,
    ) -> Result<()> {
        self.raw.clear();
        let mut result = self.convert(bytes, last);
        if let Some(nul) = memchr::memchr(0, self.raw.as_bytes()) {
            self.raw.truncate(nul);
            result = Err(undecodable(
                "a NUL character: the file is binary, or its encoding is not marked",
            ));
        }
        // Files that were joined end to end have byte-order marks in the middle too.
        if !self.raw.is_ascii() && self.raw.contains('\u{feff}') {
            self.raw.retain(|character| character != '\u{feff}');
        }
        self.unify_line_endings(out);
        result
    }

    fn convert(&mut self, bytes: &mut Vec<u8>, last: bool) -> Result<()> {
        loop {
            match &mut self.state {
                State::Start(_) if !last && is_too_short(bytes) => return Ok(()),
                State::Start(given) => {
                    self.state = marked_encoding(bytes, *given)?.map_or(State::Ascii, known)
                }
                State::Ascii => {
                    let ascii = Encoding::ascii_valid_up_to(bytes);
                    self.raw.push_str(&UTF_8.decode_without_bom_handling(&bytes[..ascii]).0);
                    bytes.drain(..ascii);
                    self.state = match str::from_utf8(&bytes[..bytes.len().min(4)]) {
                        Ok("") => return Ok(()),
                        Err(fault) if fault.valid_up_to() == 0 => match fault.error_len() {
                            None if !last => return Ok(()),
                            _ => State::Western(WesternCheck::default()),
                        },
                        _ => known(UTF_8),
                    };
                }
                State::Known(decoder) => {
                    // No byte turns into more than three; the rest is for a character left unfinished.
                    self.raw.reserve(3 * bytes.len() + 16);
                    let (result, _) =
                        decoder.decode_to_string_without_replacement(bytes, &mut self.raw, last);
                    bytes.clear();
                    return match result {
                        DecoderResult::InputEmpty => Ok(()),
                        _ => Err(undecodable(format!(
                            "the text is not valid {}",
                            decoder.encoding().name()
                        ))),
                    };
                }
                State::Western(check) => {
                    let foreign = bytes.iter().position(|&byte| !check.accepts(byte));
                    let western = &bytes[..foreign.unwrap_or(bytes.len())];
                    self.raw.push_str(&WINDOWS_1252.decode_without_bom_handling(western).0);
                    bytes.clear();
                    let cause = "the text is neither UTF-8 nor Western European, and its code page is not marked";
                    return foreign.map_or(Ok(()), |_| Err(undecodable(cause)));
                }
            }
        }
    }

    /// A `\r` ends its line at once, without waiting to see whether a `\n` follows.
    fn unify_line_endings(&mut self, out: &mut String) {
        let mut rest = self.raw.as_str();
        while !rest.is_empty() {
            if std::mem::take(&mut self.after_return) {
                rest = rest.strip_prefix('\n').unwrap_or(rest);
            }
            let Some(end) = memchr::memchr(b'\r', rest.as_bytes()) else {
                return out.push_str(rest);
            };
            out.push_str(&rest[..end]);
            out.push('\n');
            (rest, self.after_return) = (&rest[end + 1..], true);
        }
    }
}

fn known(encoding: &'static Encoding) -> State {
    State::Known(encoding.new_decoder_without_bom_handling())
}

fn undecodable(cause: impl Into<String>) -> Error {
    Error::new(ErrorKind::Encoding, cause).see(Setting::Encoding)
}

/// Whether more bytes could change what `start` says of the encoding. Never so for a line with a word in it.
fn is_too_short(start: &[u8]) -> bool {
    let in_declaration = start.iter().zip(b"<?xml").all(|(a, b)| a == b)
        && start.len() < DECLARATION_BYTES
        && !start.iter().any(|byte| b">\r\n".contains(byte));
    start.len() < 2 || start == b"\xef\xbb" || in_declaration
}

fn marked_encoding(
    start: &[u8],
    given: Option<&'static Encoding>,
) -> Result<Option<&'static Encoding>> {
    if let Some(encoding) = Encoding::for_bom(start).map(|(encoding, _)| encoding).or(given) {
        return Ok(Some(encoding));
    }
    match start {
        [1..=255, 0, ..] => Ok(Some(UTF_16LE)),
        [0, 1..=255, ..] => Ok(Some(UTF_16BE)),
        _ => declared_label(start)
            .map(|label| {
                label.parse::<crate::Encoding>().map_err(|error| undecodable(error.message()))
            })
            .transpose()
            // A declaration that can be read as ASCII is wrong if it says UTF-16.
            .map(|declared| declared.map(|encoding| encoding.0.output_encoding())),
    }
}

fn declared_label(start: &[u8]) -> Option<&str> {
    let declaration = start.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

/// Watches that text taken for Windows-1252 goes on looking Western European.
#[derive(Default)]
struct WesternCheck {
    previous: u8,
    /// How many bytes outside ASCII the text ends with.
    run: usize,
}

impl WesternCheck {
    fn accepts(&mut self, byte: u8) -> bool {
        self.run = if byte.is_ascii() { 0 } else { self.run + 1 };
        let previous = std::mem::replace(&mut self.previous, byte);
        let is_other_script = self.run > 3;
        let is_utf8 = matches!((previous, byte), (0xc2..=0xc5 | 0xe2, 0x80..=0xbf));
        // Central European letters fall on the gaps and rare signs of Windows-1252.
        let is_central = b"\x81\x8d\x8f\x90\x9d\x9f\xa5\xaf\xb3\xb9\xbe".contains(&byte);
        !(is_other_script || is_utf8 || is_central)
    }
}
