//! All that needs Unicode's tables: decoding and normalisation.

#[cfg(all(feature = "js", target_family = "wasm"))]
mod javascript;
#[cfg(all(feature = "js", target_family = "wasm"))]
pub(crate) use javascript::*;
#[cfg(not(all(feature = "js", target_family = "wasm")))]
pub(crate) use {
    encoding_rs::{Decoder, DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE, WINDOWS_1252},
    unicode_normalization::{UnicodeNormalization, is_nfc},
};
