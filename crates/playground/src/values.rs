//! Results as plain JavaScript arrays and objects.

use dynamic_planarity::one_off::KuratowskiKind;
use js_sys::{Array, Object, Reflect};
use wasm_bindgen::JsValue;

pub(crate) fn array<T: Into<JsValue>>(items: impl IntoIterator<Item = T>) -> JsValue {
    items.into_iter().map(Into::into).collect::<Array>().into()
}

pub(crate) fn object<const N: usize>(fields: [(&str, JsValue); N]) -> JsValue {
    let object = Object::new().into();
    for (key, value) in &fields {
        set(&object, key, value);
    }
    object
}

pub(crate) fn set(object: &JsValue, key: &str, value: &JsValue) {
    // It fails only on an object that is frozen, and ours are not.
    _ = Reflect::set(object, &key.into(), value);
}

/// A `Witness`, from the vertices and the edges of each path.
pub(crate) fn witness(
    kind: KuratowskiKind,
    branches: JsValue,
    paths: impl Iterator<Item = (JsValue, JsValue)>,
) -> JsValue {
    let paths = paths.map(|(vertices, edges)| object([("vertices", vertices), ("edges", edges)]));
    object([
        ("kind", kind.to_string().into()),
        ("branchVertices", branches),
        ("paths", array(paths)),
    ])
}
