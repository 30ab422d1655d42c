//! A graph that does not change, and the jobs on it that take about linear time.

use std::fmt::Display;
use std::iter::repeat_n;
use std::sync::Arc;

use dynamic_planarity::formats::rules::pair_arcs;
use dynamic_planarity::{SIZE_LIMIT, one_off};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rustc_hash::FxHashSet;

use crate::files::advised;
use crate::worker::{self, Job, Running, Threads};
use crate::{name_of, value_error};

pub(crate) type Edge = (usize, usize);
/// The neighbours of each vertex, anticlockwise, without loops and repeats.
pub(crate) type Rotations = Vec<Vec<usize>>;
/// The kind, the branch vertices and the paths of a subdivision.
pub(crate) type Witness<V> = (String, Vec<V>, Vec<Vec<V>>);

/// Vertices `0..vertex_count` and edges between them. A clone shares the edges.
#[pyclass(frozen, module = "dynamic_planarity._native")]
#[derive(Clone)]
pub(crate) struct Fixed {
    pub(crate) vertex_count: usize,
    pub(crate) edges: Arc<Vec<Edge>>,
}

impl Fixed {
    /// The first edge between each two vertices, and the first loop at each.
    pub(crate) fn distinct_edges(&self) -> Vec<Edge> {
        let mut seen = FxHashSet::with_capacity_and_hasher(self.edges.len(), <_>::default());
        self.edges.iter().copied().filter(|&(u, v)| seen.insert((u.min(v), u.max(v)))).collect()
    }

    /// Does work of about linear time on a copy. Its error becomes a `ValueError`.
    pub(crate) fn run_linear<T: Send + 'static, E: Display + Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(Self) -> Result<T, E> + Send + 'static,
    ) -> PyResult<T> {
        let (graph, size) = (self.clone(), self.vertex_count + self.edges.len());
        worker::run_linear(py, size, move || work(graph))?.map_err(value_error)
    }

    /// Starts a job on a copy, which reports in per cent and has one result.
    pub(crate) fn start<T: for<'py> IntoPyObject<'py> + Send + 'static>(
        &self,
        threads: Threads,
        work: impl FnOnce(&Job, usize, &[Edge]) -> PyResult<T> + Send + 'static,
    ) -> PyResult<Running> {
        let graph = self.clone();
        worker::start(threads, move |job| {
            let result = work(job, graph.vertex_count, &graph.edges)?;
            job.report_share(1.0);
            job.give(result);
            Ok(())
        })
    }
}

#[pymethods]
impl Fixed {
    #[new]
    pub(crate) fn new(vertex_count: usize, edges: Vec<Edge>) -> PyResult<Self> {
        if vertex_count.max(edges.len()) > SIZE_LIMIT {
            return Err(value_error(dynamic_planarity::Error::TooLarge));
        }
        if edges.iter().any(|&(u, v)| u.max(v) >= vertex_count) {
            return Err(value_error("an edge ends at a node that is not in the graph"));
        }
        Ok(Self { vertex_count, edges: edges.into() })
    }

    /// From the number of neighbours of each vertex, and then all neighbours in turn. An edge that
    /// is not directed is among them twice.
    #[staticmethod]
    fn from_adjacency(
        degrees: Vec<usize>,
        neighbours: Vec<usize>,
        is_directed: bool,
    ) -> PyResult<Self> {
        if degrees.iter().sum::<usize>() != neighbours.len() {
            return Err(PyRuntimeError::new_err("the graph changed size while it was read"));
        }
        let sources = degrees.iter().enumerate().flat_map(|(u, &degree)| repeat_n(u, degree));
        let edges = sources.zip(neighbours).filter(|(u, v)| is_directed || u <= v);
        Self::new(degrees.len(), edges.collect())
    }

    /// Reads the edges as directed, and makes each one and its reverse into one edge. With the new graph
    /// comes, for each of its edges, the old edge whose weight it has.
    fn paired(
        &self,
        weights: Option<Vec<f64>>,
        both_ways: &str,
        labels: &Bound<'_, PyAny>,
    ) -> PyResult<(Self, Vec<usize>)> {
        let (both_ways, name) = (both_ways.parse().map_err(value_error)?, |at| name_of(labels, at));
        let edges = pair_arcs(&self.edges, weights.as_deref(), both_ways, name);
        let edges = edges.map_err(|error| value_error(advised(&error)))?;
        let (ends, sources) =
            edges.iter().map(|edge| (self.edges[edge.arc], edge.weight_from)).unzip();
        Ok((Self::new(self.vertex_count, ends)?, sources))
    }

    fn has_parallel_edges(&self) -> bool {
        self.distinct_edges().len() < self.edges.len()
    }

    fn edge_count(&self) -> usize {
        self.edges.len()
    }

    fn edges(&self) -> &[Edge] {
        &self.edges
    }

    fn is_planar(&self, py: Python<'_>) -> PyResult<bool> {
        self.run_linear(py, |graph| one_off::is_planar(graph.vertex_count, &graph.edges))
    }

    fn is_outerplanar(&self, py: Python<'_>) -> PyResult<bool> {
        self.run_linear(py, |graph| one_off::is_outerplanar(graph.vertex_count, &graph.edges))
    }

    fn rotations(&self, py: Python<'_>) -> PyResult<Option<Rotations>> {
        self.run_linear(py, |graph| {
            let mut edges = graph.distinct_edges();
            edges.retain(|(u, v)| u != v);
            let target = |dart: usize| [edges[dart / 2].1, edges[dart / 2].0][dart % 2];
            one_off::embed(graph.vertex_count, &edges).map(|system| {
                Some(system?.rotations().map(|darts| darts.map(target).collect()).collect())
            })
        })
    }

    fn witness(&self, py: Python<'_>) -> PyResult<Option<Witness<usize>>> {
        let found = self.run_linear(py, |it| one_off::kuratowski(it.vertex_count, &it.edges))?;
        Ok(found.map(|found| witness(found.kind, found.branch_vertices, found.paths)))
    }

    fn outerplanar_obstruction(&self, py: Python<'_>) -> PyResult<Option<Witness<usize>>> {
        let find = |graph: Self| one_off::outerplanar_obstruction(graph.vertex_count, &graph.edges);
        Ok(self.run_linear(py, find)?.map(|it| witness(it.kind, it.branch_vertices, it.paths)))
    }
}

fn witness(kind: impl ToString, branches: Vec<usize>, paths: Vec<one_off::Path>) -> Witness<usize> {
    (kind.to_string(), branches, paths.into_iter().map(|path| path.vertices).collect())
}
