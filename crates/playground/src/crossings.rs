//! The search for few crossings.

use dynamic_planarity::crossings::{Planarizer, Progress};
use js_sys::Function;
use wasm_bindgen::prelude::*;

use crate::arguments::{self, edge_list, whole_number};
use crate::error::{Exception, Result};
use crate::values::{array, object};

/// Searches for a drawing with few crossings, and says which edges cross in it. `layoutCurves` draws that.
#[wasm_bindgen(unchecked_return_type = "Planarization")]
pub fn planarize(
    #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")] vertex_count: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SearchOptions")] options: &JsValue,
) -> Result<JsValue> {
    let list = edge_list(vertex_count, edges)?;
    let (mut callback, mut thrown) = (None, None);
    let mut planarizer = Planarizer::new();
    for (name, value) in arguments::options(options)? {
        match name.as_str() {
            "steps" if value == f64::INFINITY => planarizer = planarizer.steps(u64::MAX),
            "steps" => planarizer = planarizer.steps(whole_number(&value, &name)?),
            "seed" => planarizer = planarizer.seed(whole_number(&value, &name)?),
            "onProgress" => {
                let refusal = |_| Exception::invalid("onProgress must be a function");
                callback = Some(value.dyn_into::<Function>().map_err(refusal)?);
            }
            _ => return Err(arguments::unknown_option(&name)),
        }
    }
    let pace = |progress| match &callback {
        Some(_) if thrown.is_some() => 1.0,
        Some(callback) => report(callback, progress).unwrap_or_else(|exception| {
            thrown = Some(exception);
            1.0
        }),
        None => 0.0,
    };
    let found = planarizer.on_progress(pace).planarize(list.vertex_count, &list.edges);
    let found = thrown.map_or(Ok(found?), Err)?;
    Ok(object([
        ("crossingCount", found.crossing_count().into()),
        ("routes", array(found.routes().iter().map(|route| array(route.iter().copied())))),
        ("isOptimal", found.is_optimal().into()),
    ]))
}

fn report(callback: &Function, progress: Progress) -> Result<f64> {
    let progress = object([
        ("steps", (progress.steps as f64).into()),
        ("done", progress.done.into()),
        ("crossingCount", progress.crossing_count.into()),
    ]);
    let spent = callback.call1(&JsValue::UNDEFINED, &progress).map_err(Exception)?;
    let spent = if spent.is_undefined() { Some(0.0) } else { spent.as_f64() };
    spent.ok_or_else(|| Exception::invalid("onProgress must return a number, or nothing"))
}
