//! Turns bytes into text with `\n` line endings. `chardetng` tells an encoding that nothing names,
//! and `encoding_rs` decodes it.

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::{
    Setting,
    error::{Error, ErrorKind, Result},
};

/// How many bytes an encoding is told from, starting at the first word outside ASCII.
const SAMPLE_BYTES: usize = 64 << 10;
/// Bytes that are rare in Western European text, and common letters in the languages to the east.
const EASTERN: &[u8] = b"\x81\x8d\x8f\x90\x9d\x9f\xa5\xaf\xb3\xb9\xbe\xd0\xdd\xde\xf0\xfd\xfe";

#[derive(Debug, Default)]
pub(super) struct Decoder {
    /// `None` while nothing names the encoding and all the text is ASCII.
    decoder: Option<encoding_rs::Decoder>,
    /// The encoding, if it was guessed and is not UTF-8.
    pub(super) guess: Option<&'static Encoding>,
    /// Whether each line must be passed on as soon as it is whole, so that one line is the sample.
    pub(super) is_interactive: bool,
    has_started: bool,
    /// Decoded text with its line endings as they came.
    raw: String,
    after_return: bool,
}

impl Decoder {
    pub(super) fn new(given: Option<crate::Encoding>) -> Self {
        Self { decoder: given.map(|given| given.0.new_decoder()), ..Self::default() }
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
            let cause = "a NUL character: the file is binary, or its encoding is not marked";
            result = Err(undecodable(cause));
        }
        // Files that were joined end to end have byte-order marks in the middle too.
        if !self.raw.is_ascii() && self.raw.contains('\u{feff}') {
            self.raw.retain(|character| character != '\u{feff}');
        }
        self.unify_line_endings(out);
        result
    }

    fn convert(&mut self, bytes: &mut Vec<u8>, last: bool) -> Result<()> {
        if self.decoder.is_none() {
            self.decoder = self.choose(bytes, last)?.map(Encoding::new_decoder);
        }
        let Some(decoder) = &mut self.decoder else { return Ok(()) };
        // No byte turns into more than three; the rest is for a character left unfinished.
        self.raw.reserve(3 * bytes.len() + 16);
        let (result, _) = decoder.decode_to_string_without_replacement(bytes, &mut self.raw, last);
        bytes.clear();
        match result {
            DecoderResult::InputEmpty => Ok(()),
            _ => Err(undecodable(format!("the text is not valid {}", decoder.encoding().name()))),
        }
    }

    /// Passes on leading ASCII, and gives the encoding once enough bytes have come to tell it.
    fn choose(&mut self, bytes: &mut Vec<u8>, last: bool) -> Result<Option<&'static Encoding>> {
        let line_end = |bytes: &[u8]| memchr::memchr2(b'\n', b'\r', bytes);
        let is_full = |bytes: &[u8]| last || bytes.len() >= SAMPLE_BYTES;
        if !self.has_started {
            self.has_started = is_full(bytes) || bytes.len() > 1 && line_end(bytes).is_some();
            let marked = if self.has_started { marked(bytes)? } else { return Ok(None) };
            if marked.is_some() {
                return Ok(marked);
            }
        }
        let ascii = &bytes[..Encoding::ascii_valid_up_to(bytes)];
        let words = ascii.iter().rposition(|byte| !byte.is_ascii_alphabetic());
        let passed = words.map_or(0, |end| end + 1);
        self.raw.push_str(&UTF_8.decode_without_bom_handling(&bytes[..passed]).0);
        bytes.drain(..passed);

        let line = line_end(bytes).map(|end| &bytes[..end]);
        if line.is_some_and(|line| str::from_utf8(line).is_ok()) {
            return Ok(Some(UTF_8));
        }
        let line = line.filter(|_| self.is_interactive).map(|line| &bytes[..=line.len()]);
        let sample = line.or(is_full(bytes).then(|| &bytes[..bytes.len().min(SAMPLE_BYTES)]));
        let guess = sample.map(|sample| detect(sample, last && line.is_none()));
        self.guess = guess.filter(|&guess| guess != UTF_8);
        Ok(guess)
    }

    /// A `\r` ends its line at once, without waiting to see whether a `\n` follows.
    fn unify_line_endings(&mut self, out: &mut String) {
        for piece in self.raw.split_inclusive('\r') {
            let piece = piece.strip_prefix('\n').filter(|_| self.after_return).unwrap_or(piece);
            self.after_return = piece.ends_with('\r');
            out.push_str(piece.trim_end_matches('\r'));
            out.extend(self.after_return.then_some('\n'));
        }
    }
}

fn detect(sample: &[u8], last: bool) -> &'static Encoding {
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(sample, last && sample.len() < SAMPLE_BYTES);
    // Without the hint of a Western domain, a short list of names gives `Genčve` for `Genève`.
    let is_western = !sample.iter().any(|byte| EASTERN.contains(byte));
    detector.guess(is_western.then_some(b"fr"), Utf8Detection::Allow)
}

/// The encoding that the `start` of a file shows: by a byte-order mark, by the NUL that UTF-16 puts
/// beside an ASCII character, or in an XML declaration.
fn marked(start: &[u8]) -> Result<Option<&'static Encoding>> {
    Ok(match (Encoding::for_bom(start), start, declared_label(start)) {
        (Some((encoding, _)), ..) => Some(encoding),
        (_, [1..=255, 0, ..], _) => Some(UTF_16LE),
        (_, [0, 1..=255, ..], _) => Some(UTF_16BE),
        (_, _, Some(label)) => {
            let declared = label.parse::<crate::Encoding>();
            // A declaration that can be read as ASCII is wrong if it says UTF-16.
            Some(declared.map_err(|error| undecodable(error.message()))?.0.output_encoding())
        }
        _ => None,
    })
}

fn declared_label(start: &[u8]) -> Option<&str> {
    let declaration = start.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    str::from_utf8(declaration).ok()?.split_once("encoding")?.1.split(['"', '\'']).nth(1)
}

fn undecodable(cause: impl Into<String>) -> Error {
    Error::new(ErrorKind::Encoding, cause).see(Setting::Encoding)
}
