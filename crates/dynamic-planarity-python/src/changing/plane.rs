//! A changing graph with an embedding. It serves Python's `PlanarGraph` too, which blocks no edge.

use dynamic_planarity::{Dart, DynamicGraph, EdgeId, Embedding, Error, Graph, VertexId, explain};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;
use rustc_hash::FxHashSet;
use slotmap::{Key, KeyData};

use super::multigraph::{Id, Multigraph};
use super::{Changing, key};
use crate::drawing::{Rotations, plane_map};
use crate::fixed::{Fixed, Witness};
use crate::{name_of, value_error};

fn id(handle: impl Key) -> Id {
    handle.data().as_ffi()
}

fn ids(handles: &[VertexId]) -> Vec<Id> {
    handles.iter().copied().map(id).collect()
}

pub(super) fn handle<H: Key>(id: Id) -> H {
    KeyData::from_ffi(id).into()
}

impl Multigraph for DynamicGraph {
    fn boxed_clone(&self) -> Box<dyn Multigraph> {
        Box::new(self.clone())
    }

    fn add_vertex(&mut self) -> PyResult<Id> {
        self.add_vertex().map(id).map_err(value_error)
    }

    fn remove_vertex(&mut self, vertex: Id) -> PyResult<()> {
        self.remove_vertex(handle(vertex)).map_err(value_error)
    }

    fn add_edge(&mut self, u: Id, v: Id) -> PyResult<Id> {
        self.add_edge(handle(u), handle(v)).map(id).map_err(value_error)
    }

    fn remove_edge(&mut self, edge: Id) -> PyResult<()> {
        self.remove_edge(handle(edge)).map_err(value_error)
    }

    fn neighbours(&self, vertex: Id) -> PyResult<Vec<Id>> {
        let edges = self.edges_at(handle(vertex)).map_err(value_error)?;
        let far_end = |(u, v)| if id(u) == vertex { id(v) } else { id(u) };
        Ok(edges.flat_map(|edge| self.endpoints(edge)).map(far_end).collect())
    }

    fn edges(&self) -> Vec<(Id, (Id, Id))> {
        let with_ends = |edge| self.endpoints(edge).map(|(u, v)| (id(edge), (id(u), id(v))));
        self.edges().flat_map(with_ends).collect()
    }
}

pub(super) fn can_add_edge(graph: &mut DynamicGraph, u: Id, v: Id) -> PyResult<bool> {
    graph.can_add_edge(handle(u), handle(v)).map_err(value_error)
}

pub(super) fn try_add_edge(graph: &mut DynamicGraph, u: Id, v: Id) -> PyResult<Option<Id>> {
    match graph.try_add_edge(handle(u), handle(v)) {
        Err(Error::NotPlanar) => Ok(None),
        added => added.map(|edge| Some(id(edge))).map_err(value_error),
    }
}

/// The vertices round the face on the right of a dart, from its source, as NetworkX lists them.
fn face_on_right(graph: &DynamicGraph, dart: Dart) -> Result<Vec<Id>, Error> {
    let darts = graph.darts_around_face(dart.rev())?;
    let mut vertices =
        darts.map(|dart| graph.source(dart).map(id)).collect::<Result<Vec<_>, _>>()?;
    // The walk went the other way round, from the dart's target.
    vertices.reverse();
    let first_two = vertices.len().min(2);
    vertices.rotate_right(first_two);
    Ok(vertices)
}

/// Makes, stores and reads a [`Changing`] that has an embedding.
#[pyclass(frozen, module = "dynamic_planarity._native")]
pub(crate) struct PlaneView(Py<Changing>);

impl PlaneView {
    /// Reads the graph without the GIL.
    fn read<T: Send>(
        &self,
        py: Python<'_>,
        read: impl FnOnce(&DynamicGraph) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        let changing = self.0.try_borrow(py)?;
        let graph = changing.graph()?;
        py.detach(|| read(graph)).map_err(value_error)
    }
}

#[pymethods]
impl PlaneView {
    #[new]
    fn new(graph: Py<Changing>) -> Self {
        Self(graph)
    }

    /// The graph, and the id of each vertex.
    #[staticmethod]
    fn load(py: Python<'_>, graph: &Fixed) -> PyResult<(Changing, Vec<Id>)> {
        graph.run_linear(py, |graph| {
            let loaded = DynamicGraph::from_edges(graph.vertex_count, &graph.distinct_edges());
            let loaded = loaded.map_err(value_error)?;
            Ok((Changing::new(loaded.graph), ids(&loaded.vertices)))
        })
    }

    /// As `load`, in a given embedding of all but the loops.
    #[staticmethod]
    fn load_rotations(
        py: Python<'_>,
        graph: &Fixed,
        rotations: Rotations,
    ) -> PyResult<(Changing, Vec<Id>)> {
        graph.run_linear(py, move |given| {
            let (map, edges) = plane_map(&rotations)?;
            let embedding = Embedding::from_rotations(&edges, map.rotations());
            let mut graph = Changing::new(DynamicGraph::from(embedding.map_err(value_error)?));
            let vertices: Vec<_> = graph.graph::<DynamicGraph>()?.vertices().map(id).collect();
            for &(vertex, _) in given.edges.iter().filter(|(u, v)| u == v) {
                graph.add_edge(vertices[vertex], vertices[vertex])?;
            }
            Ok((graph, vertices))
        })
    }

    /// As `load`, in the embedding of a drawing.
    #[staticmethod]
    fn load_drawing(
        graph: &Fixed,
        positions: Vec<(f64, f64)>,
        labels: &Bound<'_, PyAny>,
    ) -> PyResult<(Changing, Vec<Id>)> {
        let loaded = graph.run_linear(labels.py(), move |graph| {
            let loaded = DynamicGraph::from_positions(&positions, &graph.distinct_edges());
            Ok(loaded.map(|loaded| (Changing::new(loaded.graph), ids(&loaded.vertices))))
        })?;
        loaded.map_err(|error| value_error(error.naming(|vertex| name_of(labels, vertex))))
    }

    /// The library's stored form of the graph and of these vertices, as JSON.
    fn store(&self, py: Python<'_>, vertices: Vec<Id>) -> PyResult<String> {
        let vertices: Vec<VertexId> = vertices.into_iter().map(handle).collect();
        self.read(py, |graph| Ok(serde_json::to_string(&(graph, vertices))))?.map_err(value_error)
    }

    #[staticmethod]
    fn restore(py: Python<'_>, stored: &str) -> PyResult<(Changing, Vec<Id>)> {
        let damaged = |cause| value_error(format!("the stored graph is damaged: {cause}"));
        py.detach(|| {
            let (graph, vertices): (DynamicGraph, Vec<VertexId>) =
                serde_json::from_str(stored).map_err(|error| damaged(error.to_string()))?;
            let named: FxHashSet<_> = vertices.iter().copied().collect();
            let is_sound = named.len() == vertices.len()
                && vertices.iter().all(|&vertex| graph.contains_vertex(vertex))
                && graph.vertices().all(|at| named.contains(&at) || graph.degree(at) == Ok(0));
            let changing = Changing::new(graph);
            if !is_sound || !changing.parallel.is_empty() {
                return Err(damaged("its nodes and edges do not match".into()));
            }
            Ok((changing, ids(&vertices)))
        })
    }

    fn blocked_edges(&self, py: Python<'_>) -> PyResult<Vec<(Id, Id)>> {
        self.read(py, |graph| {
            let ends = |edge| graph.endpoints(edge).map(|(u, v)| (id(u), id(v)));
            graph.blocked_edges().map(ends).collect()
        })
    }

    fn anticlockwise(&self, py: Python<'_>, vertex: Id) -> PyResult<Vec<Id>> {
        self.read(py, |graph| {
            let darts = graph.darts_around_vertex(handle(vertex))?;
            darts.map(|dart| graph.target(dart).map(id)).collect()
        })
    }

    fn faces(&self, py: Python<'_>) -> PyResult<Vec<Vec<Id>>> {
        self.read(py, |graph| graph.faces().map(|dart| face_on_right(graph, dart.rev())).collect())
    }

    /// The face on the right of an edge, or `None` if the embedding has no such edge.
    fn face(&self, py: Python<'_>, u: Id, v: Id) -> PyResult<Option<Vec<Id>>> {
        let Some(&edge) = self.0.try_borrow(py)?.edges.get(&key(u, v)) else { return Ok(None) };
        self.read(py, |graph| {
            if graph.is_blocked(handle(edge))? {
                return Ok(None);
            }
            let dart = handle::<EdgeId>(edge).dart();
            let dart = if id(graph.source(dart)?) == u { dart } else { dart.rev() };
            face_on_right(graph, dart).map(Some)
        })
    }

    fn edges_in_the_way(&self, py: Python<'_>, u: Id, v: Id) -> PyResult<Vec<(Id, Id)>> {
        self.read(py, |graph| {
            let ends = |edge| graph.endpoints(edge).map(|(u, v)| (id(u), id(v)));
            graph.edges_in_the_way(handle(u), handle(v))?.into_iter().map(ends).collect()
        })
    }

    fn addable_from(&self, py: Python<'_>, vertex: Id) -> PyResult<Vec<Id>> {
        self.read(py, |graph| Ok(ids(&graph.addable_from(handle(vertex))?)))
    }

    /// A byte for each pair of these vertices.
    fn addable_matrix<'py>(
        &self,
        py: Python<'py>,
        vertices: Vec<Id>,
    ) -> PyResult<Bound<'py, PyByteArray>> {
        let vertices: Vec<VertexId> = vertices.into_iter().map(handle).collect();
        PyByteArray::new_with(py, vertices.len().pow(2), |bytes| {
            let matrix = self.read(py, |graph| graph.addable_matrix(&vertices))?;
            bytes.iter_mut().zip(matrix).for_each(|(byte, entry)| *byte = entry.into());
            Ok(())
        })
    }

    /// Why the edge cannot be added.
    fn refusal(&self, py: Python<'_>, u: Id, v: Id) -> PyResult<Option<Witness<Id>>> {
        self.read(py, |graph| {
            Ok(explain::refusal(graph, handle(u), handle(v))?.map(|found| {
                let paths = found.paths.iter().map(|path| ids(&path.vertices)).collect();
                (found.kind.to_string(), ids(&found.branch_vertices), paths)
            }))
        })
    }
}
