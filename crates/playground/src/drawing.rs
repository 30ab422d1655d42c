//! Layouts: straight lines for a planar graph, and curves for one with crossings.

use dynamic_planarity::drawing::{self, Drawer, Layout, PlaneMap, Svg};
use dynamic_planarity::picture;
use wasm_bindgen::prelude::*;

use crate::arguments::{self, Rotations, edge_list, list, whole_number};
use crate::error::Result;
use crate::options::{Options, Reporter};
use crate::values::{array, object};

/// A power of two, so that dividing the layout's integers by it loses nothing.
const UNIT: f64 = (1 << 20) as f64;

/// Places the vertices of a planar graph so that no straight edges cross. Expected O(n log n).
#[wasm_bindgen(unchecked_return_type = "Position[]")]
pub fn layout(
    #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")] vertex_count: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "StraightOptions")] options: &JsValue,
) -> Result<JsValue> {
    let list = edge_list(vertex_count, edges)?;
    straight(options, |drawer| drawer.layout(list.vertex_count, &list.edges))
}

/// As `layout` for a planar graph. Of any other it draws a maximal planar subgraph, and lists the edges left out.
#[wasm_bindgen(js_name = layoutDashed, unchecked_return_type = "DashedLayout")]
pub fn layout_dashed(
    #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")] vertex_count: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "DashedOptions")] options: &JsValue,
) -> Result<JsValue> {
    let list = edge_list(vertex_count, edges)?;
    let Options { budget, outer, previous, fixed, weights, arcs: arc_count, mut reporter } =
        Options::new(
            options,
            &["seconds", "steps", "seed", "weights", "previous", "fixed", "arcs"],
        )?;
    let mut options = picture::Options::new().outside(&outer).fixed(&fixed);
    if let Some(previous) = &previous {
        options = options.previous(previous);
    }
    if let Some(budget) = budget {
        options = options.budget(budget);
    }
    let options = options.on_progress(|now| reporter.report(|| progress(now.done)));
    let dashed = options.dashed(list.vertex_count, &list.edges, weights.as_deref());
    let dashed = reporter.finish(dashed)?;
    let (layout, left_out) = (dashed.layout(), dashed.left_out());
    let places = layout_positions(layout, previous.as_deref());

    let is_solid = |&(edge, _): &(usize, _)| left_out.binary_search(&edge).is_err();
    let solid = list.edges.iter().copied().enumerate().filter(is_solid).map(|(_, ends)| ends);
    let bent: Vec<_> = left_out.iter().take(arc_count).map(|&edge| list.edges[edge]).collect();
    let lines = Svg::new(layout, &Vec::from_iter(solid)).left_out(&bent).left_out_lines();
    let lines =
        lines.iter().zip(&bent).map(|(line, &(u, v))| stretched(line, places[u], places[v]));
    Ok(object([
        ("positions", points(places.iter().copied())),
        ("leftOut", array(left_out.iter().copied())),
        ("arcs", array(lines)),
    ]))
}

/// A line, shifted and scaled so that it runs between these two points.
fn stretched(line: &[(f64, f64)], from: (f64, f64), to: (f64, f64)) -> JsValue {
    let [first, bends @ .., last] = line else { return points([from, to]) };
    let scale = (to.0 - from.0).hypot(to.1 - from.1) / (last.0 - first.0).hypot(last.1 - first.1);
    let moved =
        |(x, y): &(f64, f64)| (from.0 + (x - first.0) * scale, from.1 + (y - first.1) * scale);
    points([from].into_iter().chain(bends.iter().map(moved)).chain([to]))
}

/// As `layout`, but in this embedding, and with the face on the left of each of `outerDarts` outside its component.
#[wasm_bindgen(js_name = layoutRotations, unchecked_return_type = "Position[]")]
pub fn layout_rotations(
    #[wasm_bindgen(unchecked_param_type = "Rotations")] rotations: &JsValue,
    #[wasm_bindgen(js_name = outerDarts, unchecked_param_type = "readonly number[]")]
    outer_darts: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "StraightOptions")] options: &JsValue,
) -> Result<JsValue> {
    let rotations = Rotations::new(rotations)?;
    let dart = |dart: &JsValue| rotations.dart(whole_number(dart, "a dart")?);
    let outer_darts = list(outer_darts, "the outer darts", dart)?;
    let map = PlaneMap::from_rotations(rotations.darts)?;
    let map = map.with_outer_darts(&outer_darts)?;
    straight(options, |drawer| drawer.layout_map(&map))
}

/// Draws any graph with smooth edges that cross just as the `routes` of `planarize` say. Expected O(n log n).
#[wasm_bindgen(js_name = layoutCurves, unchecked_return_type = "CurvedLayout")]
pub fn layout_curves(
    #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")] vertex_count: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
    #[wasm_bindgen(unchecked_param_type = "readonly (readonly number[])[]")] routes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "LayoutOptions")] options: &JsValue,
) -> Result<JsValue> {
    let list = edge_list(vertex_count, edges)?;
    let routes = arguments::routes(routes, &list)?;
    let Options { outer, mut reporter, .. } = Options::new(options, &[])?;
    let layout = drawer(&outer, &mut reporter).curved(list.vertex_count, &list.edges, &routes);
    let layout = reporter.finish(layout)?;
    Ok(object([
        ("positions", positions(layout.positions())),
        ("crossings", positions(layout.crossings())),
        ("curves", array(layout.polylines().map(positions))),
    ]))
}

fn straight(
    options: &JsValue,
    draw: impl FnOnce(Drawer) -> std::result::Result<Layout, drawing::Error>,
) -> Result<JsValue> {
    let Options { outer, previous, fixed, mut reporter, .. } =
        Options::new(options, &["previous", "fixed"])?;
    let mut drawer = drawer(&outer, &mut reporter).fixed(&fixed);
    if let Some(previous) = &previous {
        drawer = drawer.previous(previous);
    }
    let layout = draw(drawer);
    Ok(points(layout_positions(&reporter.finish(layout)?, previous.as_deref())))
}

/// In the units of the previous positions, if there are any.
fn layout_positions(layout: &Layout, previous: Option<&[Option<(f64, f64)>]>) -> Vec<(f64, f64)> {
    match previous.unwrap_or_default().iter().any(Option::is_some) {
        true => layout.coordinates().collect(),
        false => layout.positions().map(in_units).collect(),
    }
}

fn drawer<'a>(outer: &'a [usize], reporter: &'a mut Reporter) -> Drawer<'a> {
    Drawer::new().outside(outer).on_progress(|now| reporter.report(|| progress(now.done)))
}

fn progress(done: f64) -> JsValue {
    object([("done", done.into())])
}

fn in_units((x, y): (i64, i64)) -> (f64, f64) {
    (x as f64 / UNIT, y as f64 / UNIT)
}

fn positions(steps: impl IntoIterator<Item = (i64, i64)>) -> JsValue {
    points(steps.into_iter().map(in_units))
}

fn points(points: impl IntoIterator<Item = (f64, f64)>) -> JsValue {
    array(points.into_iter().map(|(x, y)| array([x, y])))
}
