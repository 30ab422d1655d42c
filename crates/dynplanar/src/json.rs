//! Parts for JSON that is written as it is produced, and never held whole.

use std::cell::Cell;
use std::io::{self, Write};

use dynamic_planarity::formats::Labels;
use serde::{Serialize, Serializer};

use crate::escape::Escaping;

/// It escapes more in a string than JSON demands.
pub(crate) fn write_line(out: &mut impl Write, value: &impl Serialize) -> io::Result<()> {
    serde_json::to_writer(Escaping(&mut *out), value)?;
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

/// A vertex's label, which is a string even if it is a number.
pub(crate) fn label(labels: &Labels, vertex: usize) -> impl Serialize {
    labels.get(vertex).map(|label| label.to_string())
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
