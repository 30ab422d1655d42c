//! A graph that does not change, and the jobs on it that take about linear time.

use std::iter::repeat_n;
use std::sync::Arc;

use dynamic_planarity::formats::rules::pair_arcs;
use dynamic_planarity::{SIZE_LIMIT, one_off};
use pyo3::exceptions::PyRuntimeError;
use pyo3::prelude::*;
use rustc_hash::FxHashSet;

use crate::files::advised;
use crate::{name_of, value_error, worker};

pub(crate) type Edge = (usize, usize);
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
    pub(crate) fn size(&self) -> usize {
        self.vertex_count + self.edges.len()
    }

    /// The first edge between each two vertices, and the first loop at each.
    pub(crate) fn distinct_edges(&self) -> Vec<Edge> {
        let mut seen = FxHashSet::with_capacity_and_hasher(self.edges.len(), <_>::default());
        self.edges.iter().copied().filter(|&(u, v)| seen.insert((u.min(v), u.max(v)))).collect()
    }

    pub(crate) fn run_linear<T: Send + 'static>(
        &self,
        py: Python<'_>,
        work: impl FnOnce(Self) -> PyResult<T> + Send + 'static,
    ) -> PyResult<T> {
        let graph = self.clone();
        worker::run_linear(py, self.size(), move || work(graph))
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

    /// Takes the edges for arcs and pairs them. With the graph comes the arc that gives each edge
    /// its weight.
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
        self.run_linear(py, |graph| {
            one_off::is_planar(graph.vertex_count, &graph.edges).map_err(value_error)
        })
    }

    /// The neighbours of each vertex anticlockwise, without loops and repeats.
    fn rotations(&self, py: Python<'_>) -> PyResult<Option<Vec<Vec<usize>>>> {
        self.run_linear(py, |graph| {
            let mut edges = graph.distinct_edges();
            edges.retain(|(u, v)| u != v);
            let target = |dart: usize| [edges[dart / 2].1, edges[dart / 2].0][dart % 2];
            let system = one_off::embed(graph.vertex_count, &edges).map_err(value_error)?;
            Ok(system.map(|system| {
                system.rotations().map(|darts| darts.map(target).collect()).collect()
            }))
        })
    }

    fn witness(&self, py: Python<'_>) -> PyResult<Option<Witness<usize>>> {
        self.run_linear(py, |graph| {
            let found =
                one_off::kuratowski(graph.vertex_count, &graph.edges).map_err(value_error)?;
            Ok(found.map(|found| witness(found.kind, found.branch_vertices, found.paths)))
        })
    }

    fn is_outerplanar(&self, py: Python<'_>) -> PyResult<bool> {
        self.run_linear(py, |graph| {
            one_off::is_outerplanar(graph.vertex_count, &graph.edges).map_err(value_error)
        })
    }

    fn outerplanar_obstruction(&self, py: Python<'_>) -> PyResult<Option<Witness<usize>>> {
        self.run_linear(py, |graph| {
            let found = one_off::outerplanar_obstruction(graph.vertex_count, &graph.edges);
            Ok(found.map_err(value_error)?.map(|it| witness(it.kind, it.branch_vertices, it.paths)))
        })
    }
}

fn witness(kind: impl ToString, branches: Vec<usize>, paths: Vec<one_off::Path>) -> Witness<usize> {
    (kind.to_string(), branches, paths.into_iter().map(|path| path.vertices).collect())
}
