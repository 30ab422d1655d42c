//! Positions and pictures.

use dynamic_planarity::drawing::{self, CurvedLayout, Svg};
use pyo3::prelude::*;

use crate::fixed::{Edge, Fixed};
use crate::{value_error, worker};

#[pyfunction]
pub(crate) fn layout(py: Python<'_>, graph: &Fixed) -> PyResult<Vec<(i64, i64)>> {
    let graph = graph.clone();
    worker::run_alone(py, move || {
        let layout = drawing::layout(graph.vertex_count, &graph.edges).map_err(value_error)?;
        Ok(layout.positions().collect())
    })
}

#[pyfunction]
pub(crate) fn svg(
    py: Python<'_>,
    graph: &Fixed,
    left_out: Vec<Edge>,
    labels: Option<Vec<String>>,
) -> PyResult<String> {
    let graph = graph.clone();
    worker::run_alone(py, move || {
        let layout = drawing::layout(graph.vertex_count, &graph.edges).map_err(value_error)?;
        to_text(Svg::new(&layout, &graph.edges).left_out(&left_out), labels)
    })
}

#[pyfunction]
pub(crate) fn curved_svg(
    py: Python<'_>,
    graph: &Fixed,
    routes: Vec<Vec<usize>>,
    labels: Option<Vec<String>>,
) -> PyResult<String> {
    let graph = graph.clone();
    worker::run_alone(py, move || {
        let layout = CurvedLayout::new(graph.vertex_count, &graph.edges, &routes);
        to_text(Svg::curved(&layout.map_err(value_error)?), labels)
    })
}

fn to_text(mut picture: Svg<'_>, labels: Option<Vec<String>>) -> PyResult<String> {
    if let Some(labels) = labels {
        picture = picture.labels(labels);
    }
    let mut text = Vec::new();
    picture.write_to(&mut text).map_err(value_error)?;
    String::from_utf8(text).map_err(value_error)
}
