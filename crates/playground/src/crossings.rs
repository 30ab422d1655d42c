//! The search for few crossings.

use dynamic_planarity::crossings::{Planarizer, Progress};
use wasm_bindgen::prelude::*;

use crate::arguments::edge_list;
use crate::error::Result;
use crate::options::Options;
use crate::values::{array, object};

/// Searches for a drawing with few crossings, and says which edges cross in it. `layoutCurves` draws that.
#[wasm_bindgen(unchecked_return_type = "Planarization")]
pub fn planarize(
    #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")] vertex_count: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "SearchOptions")] options: &JsValue,
) -> Result<JsValue> {
    let list = edge_list(vertex_count, edges)?;
    let Options { budget, outer, mut reporter, .. } =
        Options::new(options, &["seconds", "steps", "seed"])?;
    let planarizer = Planarizer::new().budget(budget.unwrap_or_default()).outside(&outer);
    let planarizer = planarizer.on_progress(|now| reporter.report(|| progress(now)));
    let found = planarizer.planarize(list.vertex_count, &list.edges);
    let found = reporter.finish(found)?;
    Ok(object([
        ("crossingCount", found.crossing_count().into()),
        ("routes", array(found.routes().iter().map(|route| array(route.iter().copied())))),
        ("isOptimal", found.is_optimal().into()),
    ]))
}

fn progress(now: Progress) -> JsValue {
    object([
        ("steps", (now.steps as f64).into()),
        ("done", now.done.into()),
        ("crossingCount", now.crossing_count.into()),
    ])
}
