//! Proofs that a graph is not planar.

use dynamic_planarity::one_off::{self, KuratowskiKind};
use wasm_bindgen::prelude::*;

use crate::arguments::edge_list;
use crate::error::Result;
use crate::values::{array, object};

/// Tests a graph once, in linear time: why it is not planar, or `undefined` if it is.
#[wasm_bindgen(js_name = findWitness, unchecked_return_type = "Witness | undefined")]
pub fn find_witness(
    #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")] vertex_count: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
) -> Result<JsValue> {
    let list = edge_list(vertex_count, edges)?;
    let numbers = |list: &[usize]| array(list.iter().copied());
    let found = one_off::kuratowski(list.vertex_count, &list.edges)?;
    Ok(found.map_or(JsValue::UNDEFINED, |found| {
        let paths = found.paths.iter().map(|path| (numbers(&path.vertices), numbers(&path.edges)));
        value(found.kind, numbers(&found.branch_vertices), paths)
    }))
}

/// A `Witness`, from the vertices and the edges of each path.
pub(crate) fn value(
    kind: KuratowskiKind,
    branch_vertices: JsValue,
    paths: impl Iterator<Item = (JsValue, JsValue)>,
) -> JsValue {
    let paths = paths.map(|(vertices, edges)| object([("vertices", vertices), ("edges", edges)]));
    object([
        ("kind", kind.to_string().into()),
        ("branchVertices", branch_vertices),
        ("paths", array(paths)),
    ])
}
