//! Layouts: straight lines for a planar graph, and curves for one with crossings.

use dynamic_planarity::drawing::{self, CurvedLayout, PlaneMap};
use wasm_bindgen::prelude::*;

use crate::arguments::{self, edge_list, index, list};
use crate::error::Result;
use crate::values::{array, object};

/// A power of two, so that dividing the layout's integers by it loses nothing.
const UNIT: f64 = (1 << 20) as f64;

/// Places the vertices of a planar graph so that no straight edges cross. Expected O(n log n).
#[wasm_bindgen(unchecked_return_type = "Position[]")]
pub fn layout(
    #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")] vertex_count: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
) -> Result<JsValue> {
    let list = edge_list(vertex_count, edges)?;
    Ok(positions(drawing::layout(list.vertex_count, &list.edges)?.positions()))
}

/// As `layout`, but in this embedding, and with the face on the left of each of `outerDarts` outside its component.
#[wasm_bindgen(js_name = layoutRotations, unchecked_return_type = "Position[]")]
pub fn layout_rotations(
    #[wasm_bindgen(unchecked_param_type = "Rotations")] rotations: &JsValue,
    #[wasm_bindgen(js_name = outerDarts, unchecked_param_type = "readonly number[]")]
    outer_darts: &JsValue,
) -> Result<JsValue> {
    let outer_darts = list(outer_darts, "the outer darts", |dart| index(dart, "a dart"))?;
    let map = PlaneMap::from_rotations(arguments::rotations(rotations)?)?;
    Ok(positions(map.with_outer_darts(&outer_darts)?.layout().positions()))
}

/// Draws any graph with smooth edges that cross just as the `routes` of `planarize` say. Expected O(n log n).
#[wasm_bindgen(js_name = layoutCurves, unchecked_return_type = "CurvedLayout")]
pub fn layout_curves(
    #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")] vertex_count: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly (readonly number[])[]")] routes: &JsValue,
) -> Result<JsValue> {
    let list = edge_list(vertex_count, edges)?;
    let routes = arguments::routes(routes, &list)?;
    let layout = CurvedLayout::new(list.vertex_count, &list.edges, &routes)?;
    Ok(object([
        ("positions", positions(layout.positions())),
        ("crossings", positions(layout.crossings())),
        ("curves", array(layout.polylines().map(positions))),
    ]))
}

fn positions(points: impl IntoIterator<Item = (i64, i64)>) -> JsValue {
    array(points.into_iter().map(|(x, y)| array([x as f64 / UNIT, y as f64 / UNIT])))
}
