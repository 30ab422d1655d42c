//! Positions and pictures.

use std::num::NonZeroUsize;

use dynamic_planarity::drawing::{self, CurvedLayout, Drawer, PlaneMap, Svg};
use dynamic_planarity::picture;
use pyo3::prelude::*;
use rustc_hash::FxHashMap;

use crate::fixed::{Edge, Fixed};
use crate::search::report_share;
use crate::value_error;
use crate::worker::{self, Job, Running};

/// The neighbours of each vertex, anticlockwise, without loops and repeats.
pub(crate) type Rotations = Vec<Vec<usize>>;

/// The label and the group of each vertex, if a picture has them.
type Marks = (Option<Vec<String>>, Option<Vec<Option<String>>>);

fn start<T: for<'py> IntoPyObject<'py> + Send + 'static>(
    work: impl FnOnce(&Job) -> PyResult<T> + Send + 'static,
) -> PyResult<Running> {
    worker::start(Some(NonZeroUsize::MIN), |job| work(job).inspect(|_| _ = report_share(job, 1.0)))
}

fn drawer(job: &Job) -> Drawer<'_> {
    Drawer::new().on_progress(|now| report_share(job, now.done))
}

/// The map, and its edges.
pub(crate) fn plane_map(rotations: &Rotations) -> PyResult<(PlaneMap, Vec<Edge>)> {
    let (mut numbers, mut edges) = (FxHashMap::default(), Vec::new());
    let mut dart = |u: usize, v: usize| {
        let edge = *numbers.entry((u.min(v), u.max(v))).or_insert_with(|| {
            edges.push((u, v));
            edges.len() - 1
        });
        2 * edge + usize::from(edges[edge].0 != u)
    };
    let ring = |(u, ring): (usize, &Vec<usize>)| Vec::from_iter(ring.iter().map(|&v| dart(u, v)));
    let map = PlaneMap::from_rotations(rotations.iter().enumerate().map(ring));
    let map = map.map_err(|error| match error {
        drawing::Error::MisplacedDart { .. } => value_error("the embedding lacks half of an edge"),
        error => value_error(error),
    })?;
    if map.edge_count() < edges.len() {
        return Err(value_error("the embedding lacks half of an edge"));
    }
    Ok((map, edges))
}

/// The positions, in the units of the `previous` ones if there are any.
#[pyfunction]
pub(crate) fn layout(
    graph: &Fixed,
    rotations: Option<Rotations>,
    outside: Vec<usize>,
    previous: Option<Vec<Option<(f64, f64)>>>,
    fixed: Vec<usize>,
) -> PyResult<Running> {
    let graph = graph.clone();
    start(move |job| {
        let mut drawer = drawer(job).outside(&outside).fixed(&fixed);
        if let Some(previous) = &previous {
            drawer = drawer.previous(previous);
        }
        let layout = match rotations {
            Some(rotations) => drawer.layout_map(&plane_map(&rotations)?.0),
            None => drawer.layout(graph.vertex_count, &graph.edges),
        };
        let layout = layout.map_err(value_error)?;
        Ok(match previous {
            Some(_) => layout.coordinates().collect::<Vec<_>>(),
            None => layout.positions().map(|(x, y)| (x as f64, y as f64)).collect(),
        })
    })
}

/// The positions of the vertices, the points along each edge, and the positions of the crossings.
#[pyfunction]
pub(crate) fn curved_layout(graph: &Fixed, routes: Vec<Vec<usize>>) -> PyResult<Running> {
    let graph = graph.clone();
    start(move |job| {
        let layout = curved(job, &graph, &routes)?;
        Ok((
            layout.positions().collect::<Vec<_>>(),
            layout.polylines().collect::<Vec<_>>(),
            layout.crossings().collect::<Vec<_>>(),
        ))
    })
}

fn curved(job: &Job, graph: &Fixed, routes: &[Vec<usize>]) -> PyResult<CurvedLayout> {
    drawer(job).curved(graph.vertex_count, &graph.edges, routes).map_err(value_error)
}

#[pyfunction]
pub(crate) fn dashed_svg(
    graph: &Fixed,
    weights: Option<Vec<f64>>,
    marks: Marks,
) -> PyResult<Running> {
    let graph = graph.clone();
    start(move |job| {
        let options = picture::Options::new().on_progress(|now| report_share(job, now.done));
        let dashed = options.dashed(graph.vertex_count, &graph.edges, weights.as_deref());
        to_text(dashed.map_err(value_error)?.svg(), marks)
    })
}

#[pyfunction]
pub(crate) fn embedded_svg(
    rotations: Rotations,
    loops: Vec<usize>,
    blocked: Vec<Edge>,
    marks: Marks,
) -> PyResult<Running> {
    start(move |job| {
        let (map, mut edges) = plane_map(&rotations)?;
        edges.extend(loops.iter().map(|&vertex| (vertex, vertex)));
        let layout = drawer(job).layout_map(&map).map_err(value_error)?;
        to_text(Svg::new(&layout, &edges).left_out(&blocked), marks)
    })
}

#[pyfunction]
pub(crate) fn curved_svg(
    graph: &Fixed,
    routes: Vec<Vec<usize>>,
    marks: Marks,
) -> PyResult<Running> {
    let graph = graph.clone();
    start(move |job| to_text(Svg::curved(&curved(job, &graph, &routes)?), marks))
}

fn to_text(mut picture: Svg<'_>, (labels, groups): Marks) -> PyResult<String> {
    if let Some(labels) = labels {
        picture = picture.labels(labels);
    }
    if let Some(groups) = groups {
        picture = picture.groups(groups);
    }
    let mut text = Vec::new();
    picture.write_to(&mut text).map_err(value_error)?;
    String::from_utf8(text).map_err(value_error)
}
