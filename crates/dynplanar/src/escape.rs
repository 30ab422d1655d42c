//! Keeps the characters of a file from steering the terminal, or from reordering what it shows.

use std::borrow::Cow;
use std::io::{self, Write};

/// Whether it is a control character, sets the direction of text, or breaks a line unseen.
pub(crate) fn is_unsafe(c: char) -> bool {
    c.is_control()
        || matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{206f}')
}

/// The text with each such character but the line feed as `\u009b`, which JSON reads back.
pub(crate) fn text(text: &str) -> Cow<'_, str> {
    let is_escaped = |c| c != '\n' && is_unsafe(c);
    if !text.contains(is_escaped) {
        return text.into();
    }
    let spell = |c| if is_escaped(c) { format!("\\u{:04x}", u32::from(c)) } else { c.to_string() };
    text.chars().map(spell).collect()
}

/// Escapes all that is written through it. No write may end inside such a character.
pub(crate) struct Escaping<W>(pub(crate) W);

impl<W: Write> Write for Escaping<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if bytes.iter().all(|byte| (b' '..=b'~').contains(byte)) {
            return self.0.write(bytes);
        }
        for chunk in bytes.utf8_chunks() {
            self.0.write_all(text(chunk.valid()).as_bytes())?;
            self.0.write_all(chunk.invalid())?;
        }
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_unsafe_characters_change() {
        let mut out = Escaping(Vec::new());
        write!(out, "é,\u{1b}[2J\u{9b}\n\u{202e}שלום").unwrap();
        assert_eq!(out.0, "é,\\u001b[2J\\u009b\n\\u202eשלום".as_bytes());
    }
}
