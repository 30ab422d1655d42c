//! The same items from JavaScript's `TextDecoder` and `normalize`, which follow the same standards. The tables
//! would be a quarter of a WebAssembly module, and every engine has them already.

use std::borrow::Cow;
use std::cell::RefCell;

use js_sys::{JsString, Object, Reflect};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    type TextDecoder;

    #[wasm_bindgen(constructor, catch)]
    fn new(label: &str, options: &Object) -> Result<TextDecoder, JsValue>;

    #[wasm_bindgen(method, getter)]
    fn encoding(this: &TextDecoder) -> String;

    #[wasm_bindgen(method, catch)]
    fn decode(this: &TextDecoder, bytes: &[u8], options: &Object) -> Result<String, JsValue>;
}

/// An encoding that `TextDecoder` knows by this name.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(crate) struct Encoding(&'static str);

pub(crate) static UTF_8: &Encoding = &Encoding("UTF-8");
pub(crate) static UTF_16BE: &Encoding = &Encoding("UTF-16BE");
pub(crate) static UTF_16LE: &Encoding = &Encoding("UTF-16LE");
pub(crate) static WINDOWS_1252: &Encoding = &Encoding("windows-1252");

thread_local! {
    /// Each encoding is made once, and lives for good. The standard has forty.
    static KNOWN: RefCell<Vec<&'static Encoding>> = RefCell::new(vec![UTF_8, UTF_16BE, UTF_16LE]);
}

impl Encoding {
    pub(crate) fn for_label_no_replacement(label: &[u8]) -> Option<&'static Self> {
        let name = TextDecoder::new(str::from_utf8(label).ok()?, &options(&[])).ok()?.encoding();
        KNOWN.with_borrow_mut(|known| {
            known.iter().copied().find(|known| known.0.eq_ignore_ascii_case(&name)).or_else(|| {
                known.push(Box::leak(Box::new(Self(name.leak()))));
                known.last().copied()
            })
        })
    }

    pub(crate) fn for_bom(bytes: &[u8]) -> Option<(&'static Self, usize)> {
        match bytes {
            [0xef, 0xbb, 0xbf, ..] => Some((UTF_8, 3)),
            [0xfe, 0xff, ..] => Some((UTF_16BE, 2)),
            [0xff, 0xfe, ..] => Some((UTF_16LE, 2)),
            _ => None,
        }
    }

    pub(crate) fn ascii_valid_up_to(bytes: &[u8]) -> usize {
        bytes.iter().take_while(|byte| byte.is_ascii()).count()
    }

    pub(crate) fn name(&self) -> &'static str {
        self.0
    }

    pub(crate) fn output_encoding(&'static self) -> &'static Self {
        if self == UTF_16BE || self == UTF_16LE { UTF_8 } else { self }
    }

    /// The text, and whether a fault in it was replaced.
    pub(crate) fn decode_without_bom_handling<'a>(&self, bytes: &'a [u8]) -> (Cow<'a, str>, bool) {
        let text = if self == UTF_8 {
            String::from_utf8_lossy(bytes)
        } else {
            feed(&self.decoder(&["ignoreBOM"]), bytes, true).unwrap_or_default().into()
        };
        let had_fault = text.contains(char::REPLACEMENT_CHARACTER);
        (text, had_fault)
    }

    pub(crate) fn new_decoder_without_bom_handling(&'static self) -> Decoder {
        let (strict, lenient) =
            (self.decoder(&["ignoreBOM", "fatal"]), self.decoder(&["ignoreBOM"]));
        Decoder { encoding: self, strict, lenient }
    }

    fn decoder(&self, flags: &[&str]) -> TextDecoder {
        TextDecoder::new(self.0, &options(flags)).unwrap_throw()
    }
}

pub(crate) struct Decoder {
    encoding: &'static Encoding,
    strict: TextDecoder,
    /// It follows the strict one, to give the text before a fault, and so the line of the fault.
    lenient: TextDecoder,
}

pub(crate) enum DecoderResult {
    InputEmpty,
    Malformed,
}

impl Decoder {
    pub(crate) fn encoding(&self) -> &'static Encoding {
        self.encoding
    }

    pub(crate) fn decode_to_string_without_replacement(
        &mut self,
        bytes: &[u8],
        text: &mut String,
        is_last: bool,
    ) -> (DecoderResult, usize) {
        let decoded = feed(&self.lenient, bytes, is_last).unwrap_or_default();
        if feed(&self.strict, bytes, is_last).is_some() {
            text.push_str(&decoded);
            return (DecoderResult::InputEmpty, bytes.len());
        }
        text.extend(decoded.split(char::REPLACEMENT_CHARACTER).next());
        (DecoderResult::Malformed, bytes.len())
    }
}

/// Always as a stream: without that, some releases of Node read Windows-1252 as Latin-1.
fn feed(decoder: &TextDecoder, bytes: &[u8], is_last: bool) -> Option<String> {
    let mut text = decoder.decode(bytes, &options(&["stream"])).ok()?;
    if is_last {
        text += &decoder.decode(&[], &options(&[])).ok()?;
    }
    Some(text)
}

/// An object in which these flags are true.
fn options(flags: &[&str]) -> Object {
    let object = Object::new();
    flags.iter().for_each(|&flag| _ = Reflect::set(&object, &flag.into(), &JsValue::TRUE));
    object
}

pub(crate) trait UnicodeNormalization {
    fn nfc(self) -> impl Iterator<Item = char>;
    fn nfkc(self) -> impl Iterator<Item = char>;
}

impl UnicodeNormalization for &str {
    fn nfc(self) -> impl Iterator<Item = char> {
        normalized(self, "NFC")
    }

    fn nfkc(self) -> impl Iterator<Item = char> {
        normalized(self, "NFKC")
    }
}

pub(crate) fn is_nfc(text: &str) -> bool {
    text.nfc().eq(text.chars())
}

fn normalized(text: &str, form: &str) -> std::vec::IntoIter<char> {
    if text.is_ascii() {
        return Vec::from_iter(text.chars()).into_iter();
    }
    Vec::from_iter(String::from(JsString::from(text).normalize(form)).chars()).into_iter()
}
