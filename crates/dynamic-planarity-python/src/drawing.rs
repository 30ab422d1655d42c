//! Positions and pictures.

use std::collections::BTreeSet;

use dynamic_planarity::drawing::{self, Drawer, PlaneMap, Svg};
use dynamic_planarity::picture;
use pyo3::prelude::*;
use rustc_hash::FxHashMap;

use crate::fixed::{Edge, Fixed, Rotations};
use crate::value_error;
use crate::worker::{Job, ONE_THREAD, Running};

/// The label and the group of each vertex, if a picture has them.
type Marks = (Option<Vec<String>>, Option<Vec<Option<String>>>);

#[pymethods]
impl Fixed {
    /// Gives the positions, in the units of the `previous` ones if there are any.
    fn layout(
        &self,
        rotations: Option<Rotations>,
        outside: Vec<usize>,
        previous: Option<Vec<Option<(f64, f64)>>>,
        fixed: Vec<usize>,
    ) -> PyResult<Running> {
        self.start(ONE_THREAD, move |job, count, edges| {
            let mut drawer = drawer(job).outside(&outside).fixed(&fixed);
            if let Some(previous) = &previous {
                drawer = drawer.previous(previous);
            }
            let layout = match rotations {
                Some(rotations) => {
                    drawer.layout_map(&plane_map(&rotations).map_err(value_error)?.0)
                }
                None => drawer.layout(count, edges),
            };
            let layout = layout.map_err(value_error)?;
            Ok(match previous {
                Some(_) => layout.coordinates().collect::<Vec<_>>(),
                None => layout.positions().map(|(x, y)| (x as f64, y as f64)).collect(),
            })
        })
    }

    /// Gives the positions of the vertices, the points along each edge, and the positions of the crossings.
    fn curved_layout(&self, routes: Vec<Vec<usize>>) -> PyResult<Running> {
        self.start(ONE_THREAD, move |job, count, edges| {
            let layout = drawer(job).curved(count, edges, &routes).map_err(value_error)?;
            let curves = Vec::from_iter(layout.polylines());
            Ok((Vec::from_iter(layout.positions()), curves, Vec::from_iter(layout.crossings())))
        })
    }

    fn curved_svg(&self, routes: Vec<Vec<usize>>, marks: Marks) -> PyResult<Running> {
        self.start(ONE_THREAD, move |job, count, edges| {
            let layout = drawer(job).curved(count, edges, &routes).map_err(value_error)?;
            to_text(Svg::curved(&layout), marks)
        })
    }

    fn dashed_svg(&self, weights: Option<Vec<f64>>, marks: Marks) -> PyResult<Running> {
        self.start(ONE_THREAD, move |job, count, edges| {
            let options = picture::Options::new().on_progress(|now| job.report_share(now.done));
            let dashed = options.dashed(count, edges, weights.as_deref()).map_err(value_error)?;
            to_text(dashed.svg(), marks)
        })
    }

    fn embedded_svg(
        &self,
        rotations: Rotations,
        blocked: Vec<Edge>,
        marks: Marks,
    ) -> PyResult<Running> {
        self.start(ONE_THREAD, move |job, _, edges| {
            let (map, mut solid) = plane_map(&rotations).map_err(value_error)?;
            let mut loops = BTreeSet::from_iter(edges.iter().filter(|(u, v)| u == v));
            blocked.iter().for_each(|edge| _ = loops.remove(edge));
            solid.extend(loops);
            let layout = drawer(job).layout_map(&map).map_err(value_error)?;
            to_text(Svg::new(&layout, &solid).left_out(&blocked), marks)
        })
    }
}

fn drawer(job: &Job) -> Drawer<'_> {
    Drawer::new().on_progress(|now| job.report_share(now.done))
}

/// The map, and its edges.
pub(crate) fn plane_map(rotations: &Rotations) -> Result<(PlaneMap, Vec<Edge>), String> {
    let (mut numbers, mut edges) = (FxHashMap::default(), Vec::new());
    let mut dart = |u: usize, v: usize| {
        let edge = *numbers.entry((u.min(v), u.max(v))).or_insert_with(|| {
            edges.push((u, v));
            edges.len() - 1
        });
        2 * edge + usize::from(edges[edge].0 != u)
    };
    let ring = |(u, ring): (usize, &Vec<usize>)| Vec::from_iter(ring.iter().map(|&v| dart(u, v)));
    match PlaneMap::from_rotations(rotations.iter().enumerate().map(ring)) {
        Ok(map) if map.edge_count() == edges.len() => Ok((map, edges)),
        Ok(_) | Err(drawing::Error::MisplacedDart { .. }) => {
            Err("the embedding lacks half of an edge".into())
        }
        Err(error) => Err(error.to_string()),
    }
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
