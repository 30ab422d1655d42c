//! Writes numbers and the user's text into XML.

use std::fmt::{self, Display, Formatter, Write};

use crate::geometry::{PIXEL, Point, UNIT, Vector};

/// The pixels in a vector of length one.
pub(super) const PIXELS: f64 = UNIT as f64 / PIXEL as f64;

/// A coordinate of the grid in pixels, exactly.
pub(super) struct Exact(pub(super) i64);

impl Display for Exact {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let sign = if self.0 < 0 { "-" } else { "" };
        let (whole, mut fraction) = (self.0.unsigned_abs() / PIXEL, self.0.unsigned_abs() % PIXEL);
        if fraction == 0 {
            return write!(f, "{sign}{whole}");
        }
        let mut digits = PIXEL.ilog10() as usize;
        while fraction.is_multiple_of(10) {
            (fraction, digits) = (fraction / 10, digits - 1);
        }
        write!(f, "{sign}{whole}.{fraction:0digits$}")
    }
}

/// A length in pixels, rounded towards zero to a tenth unless it is smaller than that.
pub(super) fn pixels(length: f64) -> Exact {
    let steps = (Point::ORIGIN + Vector::new(length, 0.0)).x;
    let tenth = PIXEL as i64 / 10;
    Exact(if steps.abs() < tenth { steps } else { steps - steps % tenth })
}

/// A point as path data.
pub(super) struct Pair(pub(super) Point);

impl Display for Pair {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} {}", Exact(self.0.x), Exact(self.0.y))
    }
}

/// Character data. What XML cannot hold in any form becomes U+FFFD.
pub(super) struct Escaped<'a>(pub(super) &'a str);

impl Display for Escaped<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.0.chars().try_for_each(|character| match character {
            '&' => f.write_str("&amp;"),
            '<' => f.write_str("&lt;"),
            '>' => f.write_str("&gt;"),
            '\t' | '\n' | '\r' => write!(f, "&#{};", u32::from(character)),
            '\0'..='\x1f' | '\u{fffe}' | '\u{ffff}' => f.write_char(char::REPLACEMENT_CHARACTER),
            _ => f.write_char(character),
        })
    }
}

/// A guess at the width of `text` in a sans-serif font of size one.
pub(super) fn width(text: &str) -> f64 {
    let width = |character| match character {
        'A'..='Z' | 'm' | 'w' => 0.75,
        '\u{2e80}'.. => 1.0,
        _ => 0.6,
    };
    text.chars().map(width).sum()
}
