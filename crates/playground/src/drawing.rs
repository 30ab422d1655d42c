//! Layouts: straight lines for a planar graph; and for any other, few crossings and their curves.

use dynamic_planarity::crossings::{Planarizer, Progress};
use dynamic_planarity::drawing::{self, Drawer, Layout, PlaneMap};
use dynamic_planarity::picture;
use js_sys::Number;
use wasm_bindgen::prelude::*;

use crate::arguments::{
    self, Edges, Point, Rotations, edge_list, index, list, number, whole_number,
};
use crate::error::Result;
use crate::options::{Options, limit};
use crate::values::{array, object};

/// A power of two, so that dividing the layout's integers by it loses nothing.
const UNIT: f64 = (1 << 20) as f64;

/// The memory for a curve is that of this many vertices and edges, since its bends count too.
const ITEMS_PER_CURVE: usize = 16;

/// Places the vertices of a planar graph so that no straight edges cross. Expected O(n log n).
#[wasm_bindgen(unchecked_return_type = "Position[]")]
pub fn layout(
    #[wasm_bindgen(js_name = vertexCount)] count: &Number,
    edges: &Edges,
    #[wasm_bindgen(unchecked_optional_param_type = "StraightOptions")] options: &JsValue,
) -> Result<JsValue> {
    let (count, edges) = edge_list(count, edges)?;
    straight(options, &|drawer| drawer.layout(count, &edges))
}

/// As `layout`, but in this embedding, and with the face on the left of each of `outerDarts` outside its component.
#[wasm_bindgen(js_name = layoutRotations, unchecked_return_type = "Position[]")]
pub fn layout_rotations(
    rotations: &Rotations,
    #[wasm_bindgen(js_name = outerDarts, unchecked_param_type = "readonly number[]")]
    darts: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "StraightOptions")] options: &JsValue,
) -> Result<JsValue> {
    let (rotations, edges) = arguments::renumbered(rotations)?;
    let dart = |dart: &JsValue| arguments::renumbered_dart(&edges, whole_number(dart, "a dart")?);
    let darts = list(darts, "the outer darts", dart)?;
    let map = PlaneMap::from_rotations(rotations)?.with_outer_darts(&darts)?;
    straight(options, &|drawer| drawer.layout_map(&map))
}

fn straight(
    options: &JsValue,
    draw: &dyn Fn(Drawer) -> Result<Layout, drawing::Error>,
) -> Result<JsValue> {
    let mut options = Options::new(options)?;
    let (outer, fixed) = (options.vertices("outer")?, options.vertices("fixed")?);
    let previous = options.previous()?;
    let layout = options.run(|report| {
        let mut drawer = Drawer::new().outside(&outer).fixed(&fixed);
        if let Some(previous) = &previous {
            drawer = drawer.previous(previous);
        }
        draw(drawer.on_progress(|now| report(progress(now.done))))
    })?;
    Ok(points(places(&layout, previous)))
}

/// As `layout` for a planar graph. Of any other it draws a maximal planar subgraph, and lists the edges left out.
#[wasm_bindgen(js_name = layoutDashed, unchecked_return_type = "DashedLayout")]
pub fn layout_dashed(
    #[wasm_bindgen(js_name = vertexCount)] count: &Number,
    edges: &Edges,
    #[wasm_bindgen(unchecked_optional_param_type = "DashedOptions")] options: &JsValue,
) -> Result<JsValue> {
    let ((count, edges), mut options) = (edge_list(count, edges)?, Options::new(options)?);
    let (outer, fixed) = (options.vertices("outer")?, options.vertices("fixed")?);
    let weights =
        options.take("weights", |all, name| list(all, name, |it| number(it, "a weight")))?;
    let arc_count = options.take("arcs", limit)?.unwrap_or(0).min(edges.len() as u64) as usize;
    let (previous, budget) = (options.previous()?, options.budget()?);
    let dashed = options.run(|report| {
        let mut picture = picture::Options::new().outside(&outer).fixed(&fixed);
        if let Some(previous) = &previous {
            picture = picture.previous(previous);
        }
        if let Some(budget) = budget {
            picture = picture.budget(budget);
        }
        picture.on_progress(|now| report(progress(now.done))).dashed(
            count,
            &edges,
            weights.as_deref(),
        )
    })?;
    let (places, left_out) = (places(dashed.layout(), previous), dashed.left_out());

    let bent: Vec<_> = left_out.iter().take(arc_count).map(|&edge| edges[edge]).collect();
    let lines = dashed.svg().left_out(&bent).left_out_lines();
    let arcs = lines.iter().zip(&bent).map(|(line, &(u, v))| stretched(line, places[u], places[v]));
    Ok(object([
        ("positions", points(places.iter().copied())),
        ("leftOut", array(left_out.iter().copied())),
        ("arcs", array(arcs)),
    ]))
}

/// A line, shifted and scaled so that it runs between these two points.
fn stretched(line: &[Point], from: Point, to: Point) -> JsValue {
    let [first, bends @ .., last] = line else { return points([from, to]) };
    let scale = (to.0 - from.0).hypot(to.1 - from.1) / (last.0 - first.0).hypot(last.1 - first.1);
    let moved = |(x, y): &Point| (from.0 + (x - first.0) * scale, from.1 + (y - first.1) * scale);
    points([from].into_iter().chain(bends.iter().map(moved)).chain([to]))
}

/// Searches for a drawing with few crossings, and says which edges cross in it. `layoutCurves` draws that.
#[wasm_bindgen(unchecked_return_type = "Planarization")]
pub fn planarize(
    #[wasm_bindgen(js_name = vertexCount)] count: &Number,
    edges: &Edges,
    #[wasm_bindgen(unchecked_optional_param_type = "SearchOptions")] options: &JsValue,
) -> Result<JsValue> {
    let ((count, edges), mut options) = (edge_list(count, edges)?, Options::new(options)?);
    let (outer, budget) = (options.vertices("outer")?, options.budget()?.unwrap_or_default());
    let progress = |now: Progress| {
        object([
            ("steps", (now.steps as f64).into()),
            ("done", now.done.into()),
            ("crossingCount", now.crossing_count.into()),
        ])
    };
    let found = options.run(|report| {
        let planarizer = Planarizer::new().budget(budget).outside(&outer);
        planarizer.on_progress(|now| report(progress(now))).planarize(count, &edges)
    })?;
    Ok(object([
        ("crossingCount", found.crossing_count().into()),
        ("routes", array(found.routes().iter().map(|route| array(route.iter().copied())))),
        ("isOptimal", found.is_optimal().into()),
    ]))
}

/// Draws any graph with smooth edges that cross just as the `routes` of `planarize` say. Expected O(n log n).
#[wasm_bindgen(js_name = layoutCurves, unchecked_return_type = "CurvedLayout")]
pub fn layout_curves(
    #[wasm_bindgen(js_name = vertexCount)] count: &Number,
    edges: &Edges,
    #[wasm_bindgen(unchecked_param_type = "readonly (readonly number[])[]")] routes: &JsValue,
    #[wasm_bindgen(unchecked_optional_param_type = "LayoutOptions")] options: &JsValue,
) -> Result<JsValue> {
    let ((count, edges), mut options) = (edge_list(count, edges)?, Options::new(options)?);
    let names = ["the routes", "a route", "a crossing"];
    let (routes, crossing_count) = arguments::paired_lists(routes, names, index)?;
    arguments::check_memory(ITEMS_PER_CURVE * (count + edges.len() + 2 * crossing_count))?;
    let outer = options.vertices("outer")?;
    let layout = options.run(|report| {
        let drawer = Drawer::new().outside(&outer).on_progress(|now| report(progress(now.done)));
        drawer.curved(count, &edges, &routes)
    })?;
    let curves = layout.polylines().map(|curve| points(curve.into_iter().map(in_units)));
    Ok(object([
        ("positions", points(layout.positions().map(in_units))),
        ("crossings", points(layout.crossings().map(in_units))),
        ("curves", array(curves)),
    ]))
}

/// The positions, in the units of the previous ones if there are any.
fn places(layout: &Layout, previous: Option<Vec<Option<Point>>>) -> Vec<Point> {
    match previous.unwrap_or_default().iter().any(Option::is_some) {
        true => layout.coordinates().collect(),
        false => layout.positions().map(in_units).collect(),
    }
}

fn progress(done: f64) -> JsValue {
    object([("done", done.into())])
}

fn in_units((x, y): (i64, i64)) -> Point {
    (x as f64 / UNIT, y as f64 / UNIT)
}

fn points(points: impl IntoIterator<Item = Point>) -> JsValue {
    array(points.into_iter().map(|(x, y)| array([x, y])))
}
