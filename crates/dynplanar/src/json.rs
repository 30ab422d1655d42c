//! Parts for JSON that is written as it is produced, and never held whole.

use std::cell::Cell;
use std::io::{self, Write};

use dynamic_planarity::formats::Labels;
use serde::{Serialize, Serializer};

use crate::escape;

/// Escapes more in a string than JSON demands.
struct SafeStrings;

impl serde_json::ser::Formatter for SafeStrings {
    fn write_string_fragment<W: Write + ?Sized>(
        &mut self,
        out: &mut W,
        fragment: &str,
    ) -> io::Result<()> {
        out.write_all(escape::text(fragment).as_bytes())
    }
}

pub(crate) fn write_line(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    value.serialize(&mut serde_json::Serializer::with_formatter(&mut *out, SafeStrings))?;
    out.write_all(b"\n")
}

/// An array of an iterator's items. It can be written once.
pub(crate) fn array(items: impl IntoIterator<Item: Serialize>) -> impl Serialize {
    struct Array<I>(Cell<Option<I>>);

    impl<I: IntoIterator<Item: Serialize>> Serialize for Array<I> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_seq(self.0.take().expect("an array is written once"))
        }
    }

    Array(Cell::new(Some(items)))
}

/// A string of whatever the value displays as.
pub(crate) fn text(value: impl std::fmt::Display) -> impl Serialize {
    struct Text<T>(T);

    impl<T: std::fmt::Display> Serialize for Text<T> {
        fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
            serializer.collect_str(&self.0)
        }
    }

    Text(value)
}

/// A vertex's label, which is a string even if it is a number.
pub(crate) fn label(labels: &Labels, vertex: usize) -> impl Serialize {
    labels.get(vertex).map(text)
}

pub(crate) fn labels(labels: &Labels, vertices: impl IntoIterator<Item = usize>) -> impl Serialize {
    array(vertices.into_iter().map(|vertex| label(labels, vertex)))
}

/// An object with these keys in this order, whose values may be of types that have no name.
macro_rules! object {
    ($($key:ident: $value:expr),+ $(,)?) => {{
        #[allow(non_camel_case_types, reason = "each field's type is named after it")]
        mod shape {
            #[derive(serde::Serialize)]
            pub(super) struct Object<$($key),+> {
                $(pub(super) $key: $key),+
            }
        }
        shape::Object { $($key: $value),+ }
    }};
}
pub(crate) use object;
