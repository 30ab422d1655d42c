//! The calls for a changing graph that has an embedding.

use dynamic_planarity::{Dart, DynamicGraph, EdgeId, Embedding, Error, Graph, VertexId, explain};
use pyo3::prelude::*;
use pyo3::types::PyByteArray;
use rustc_hash::FxHashSet;
use slotmap::{Key, KeyData};

use super::{Changing, Id, Plane, pair};
use crate::drawing::plane_map;
use crate::fixed::{Fixed, Rotations, Witness};
use crate::{name_of, value_error, worker};

pub(super) fn id(handle: impl Key) -> Id {
    handle.data().as_ffi()
}

fn ids(handles: &[VertexId]) -> Vec<Id> {
    handles.iter().copied().map(id).collect()
}

pub(super) fn handle<H: Key>(id: Id) -> H {
    KeyData::from_ffi(id).into()
}

pub(super) fn ends(graph: &DynamicGraph, edge: EdgeId) -> (Id, Id) {
    graph.endpoints(edge).map(|(u, v)| (id(u), id(v))).expect("the edge is in the graph")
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

/// The graph, and the id of each vertex in the graph's own order.
fn loaded(graph: DynamicGraph) -> (Changing, Vec<Id>) {
    let vertices = graph.vertices().map(id).collect();
    (Changing::new(Plane(graph.into())), vertices)
}

impl Changing {
    fn plane(&mut self) -> &mut DynamicGraph {
        let Plane(graph) = &mut self.graph else { unreachable!("the graph has no embedding") };
        graph
    }

    /// Reads the graph without the GIL.
    fn read<T: Send>(
        &self,
        py: Python<'_>,
        read: impl FnOnce(&DynamicGraph) -> Result<T, Error> + Send,
    ) -> PyResult<T> {
        let Plane(graph) = &self.graph else { unreachable!("the graph has no embedding") };
        py.detach(|| read(graph)).map_err(value_error)
    }
}

#[pymethods]
impl Fixed {
    /// A graph with any embedding, and the id of each vertex.
    fn load(&self, py: Python<'_>) -> PyResult<(Changing, Vec<Id>)> {
        self.run_linear(py, |graph| {
            let edges = graph.distinct_edges();
            DynamicGraph::from_edges(graph.vertex_count, &edges).map(|it| loaded(it.graph))
        })
    }

    /// As `load`, in a given embedding of all but the loops.
    fn load_rotations(
        &self,
        py: Python<'_>,
        rotations: Rotations,
    ) -> PyResult<(Changing, Vec<Id>)> {
        let (mut graph, vertices) = self.run_linear(py, move |_| {
            let (map, edges) = plane_map(&rotations)?;
            let embedding = Embedding::from_rotations(&edges, map.rotations());
            embedding.map(|embedding| loaded(embedding.into())).map_err(|error| error.to_string())
        })?;
        for &(vertex, _) in self.edges.iter().filter(|(u, v)| u == v) {
            graph.add_edge(vertices[vertex], vertices[vertex], false)?;
        }
        Ok((graph, vertices))
    }

    /// As `load`, in the embedding of a drawing.
    fn load_drawing(
        &self,
        positions: Vec<(f64, f64)>,
        labels: &Bound<'_, PyAny>,
    ) -> PyResult<(Changing, Vec<Id>)> {
        let edges = self.distinct_edges();
        let outcome = worker::run_linear(labels.py(), positions.len() + edges.len(), move || {
            DynamicGraph::from_positions(&positions, &edges).map(|it| loaded(it.graph))
        })?;
        outcome.map_err(|error| value_error(error.naming(|vertex| name_of(labels, vertex))))
    }
}

#[pymethods]
impl Changing {
    fn has_vertex(&mut self, vertex: Id) -> bool {
        self.plane().contains_vertex(handle(vertex))
    }

    fn is_planar(&mut self) -> bool {
        self.plane().is_planar()
    }

    fn can_add_edge(&mut self, u: Id, v: Id) -> PyResult<bool> {
        self.plane().can_add_edge(handle(u), handle(v)).map_err(value_error)
    }

    fn try_add_edge(&mut self, u: Id, v: Id) -> PyResult<bool> {
        if self.has_edge(u, v) {
            return self.can_add_edge(u, u);
        }
        match self.plane().try_add_edge(handle(u), handle(v)) {
            Err(Error::NotPlanar) => return Ok(false),
            edge => self.record(pair(u, v), id(edge.map_err(value_error)?)),
        }
        Ok(true)
    }

    /// `try_add_edge` for each two of these ends in turn.
    fn try_add_edges(&mut self, py: Python<'_>, ends: Vec<Id>) -> PyResult<Vec<bool>> {
        py.detach(|| ends.as_chunks().0.iter().map(|&[u, v]| self.try_add_edge(u, v)).collect())
    }

    fn open_trial(&mut self) {
        let checkpoint = self.plane().checkpoint();
        self.trials.push((checkpoint, self.undos.len()));
    }

    /// Ends the last trial.
    fn close_trial(&mut self, undoes: bool) -> PyResult<()> {
        let (checkpoint, start) =
            self.trials.pop().ok_or_else(|| value_error("no trial is open"))?;
        if !undoes {
            if self.trials.is_empty() {
                self.undos.clear();
            }
            return self.plane().commit(checkpoint).map_err(value_error);
        }
        for (ends, edge) in self.undos.drain(start..).rev() {
            match edge {
                Some(edge) => self.edges.insert(ends, edge),
                None => self.edges.remove(&ends),
            };
        }
        self.plane().rollback(checkpoint).map_err(value_error)
    }

    /// The library's stored form of the graph and of these vertices, as JSON.
    fn store(&self, py: Python<'_>, vertices: Vec<Id>) -> PyResult<String> {
        let vertices: Vec<VertexId> = vertices.into_iter().map(handle).collect();
        self.read(py, |graph| Ok(serde_json::to_string(&(graph, vertices))))?.map_err(value_error)
    }

    #[staticmethod]
    fn restore(py: Python<'_>, stored: &str) -> PyResult<(Self, Vec<Id>)> {
        let damaged = |cause| value_error(format!("the stored graph is damaged: {cause}"));
        py.detach(|| {
            let (graph, vertices): (DynamicGraph, Vec<VertexId>) =
                serde_json::from_str(stored).map_err(|error| damaged(error.to_string()))?;
            let named: FxHashSet<_> = vertices.iter().copied().collect();
            let is_sound = named.len() == vertices.len()
                && vertices.iter().all(|&vertex| graph.contains_vertex(vertex))
                && graph.vertices().all(|at| named.contains(&at) || graph.degree(at) == Ok(0));
            let changing = Self::new(Plane(graph.into()));
            if !is_sound || !changing.parallel.is_empty() {
                return Err(damaged("its nodes and edges do not match".into()));
            }
            Ok((changing, ids(&vertices)))
        })
    }

    fn blocked_edges(&self, py: Python<'_>) -> PyResult<Vec<(Id, Id)>> {
        self.read(py, |graph| Ok(graph.blocked_edges().map(|edge| ends(graph, edge)).collect()))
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
        let Some(&edge) = self.edges.get(&pair(u, v)) else { return Ok(None) };
        self.read(py, |graph| {
            let edge: EdgeId = handle(edge);
            let dart = if ends(graph, edge).0 == u { edge.dart() } else { edge.dart().rev() };
            (!graph.is_blocked(edge)?).then(|| face_on_right(graph, dart)).transpose()
        })
    }

    fn edges_in_the_way(&self, py: Python<'_>, u: Id, v: Id) -> PyResult<Vec<(Id, Id)>> {
        self.read(py, |graph| {
            let way = graph.edges_in_the_way(handle(u), handle(v))?;
            Ok(way.into_iter().map(|edge| ends(graph, edge)).collect())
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
