//! A graph whose handles are plain numbers, as JavaScript wants them.

use std::sync::atomic::{AtomicU64, Ordering};

use dynamic_planarity::{Checkpoint, Dart, DynamicGraph, EdgeId, Error, VertexId, explain};
use rustc_hash::FxHashMap;
use slotmap::{Key, SecondaryMap};
use wasm_bindgen::JsValue;

use crate::arguments::{check_memory, check_size, whole_number};
use crate::error::{Exception, Result};
use crate::values::{self, array};

/// A graph that grows checks the memory each time it gains this many vertices and edges.
const ITEMS_PER_CHECK: usize = 1 << 14;

/// Numbers for the handles of one kind. They count up from 0 and are never used again.
///
/// A handle keeps its number when it is removed, as a rollback may bring it back. It is gone for good once a newer
/// handle has its slot, and `numbers` then forgets it by itself.
#[derive(Clone, Debug, Default)]
pub(crate) struct Numbers<K: Key> {
    numbers: SecondaryMap<K, u64>,
    /// The inverse of `numbers`, and at most as many handles that are gone for good.
    handles: FxHashMap<u64, K>,
    next: u64,
}

impl<K: Key> Numbers<K> {
    /// The handles with these numbers, which must rise.
    fn new(handles: impl IntoIterator<Item = K>, numbers: impl IntoIterator<Item = u64>) -> Self {
        let mut all = Self::default();
        for (handle, number) in handles.into_iter().zip(numbers) {
            all.next = number;
            all.add(handle);
        }
        all
    }

    pub(crate) fn add(&mut self, handle: K) -> f64 {
        self.numbers.insert(handle, self.next);
        self.handles.insert(self.next, handle);
        if self.handles.len() > 2 * self.numbers.len() {
            self.handles.retain(|_, &mut handle| self.numbers.contains_key(handle));
        }
        self.next += 1;
        self.of(handle)
    }

    pub(crate) fn of(&self, handle: K) -> f64 {
        self.numbers[handle] as f64
    }

    pub(crate) fn list(&self, handles: impl IntoIterator<Item = K>) -> JsValue {
        array(handles.into_iter().map(|handle| self.of(handle)))
    }

    pub(crate) fn sorted(&self, handles: impl IntoIterator<Item = K>) -> Vec<K> {
        let mut numbers: Vec<_> = handles.into_iter().map(|handle| self.numbers[handle]).collect();
        numbers.sort_unstable();
        numbers.iter().map(|number| self.handles[number]).collect()
    }

    fn find(
        &self,
        value: &JsValue,
        [what, code]: [&str; 2],
        is_there: impl Fn(K) -> bool,
    ) -> Result<K> {
        let number = whole_number(value, what)?;
        let handle = self.handles.get(&number).copied().filter(|&handle| is_there(handle));
        handle.ok_or_else(|| Exception::new(code, &format!("{number} is not {what} of the graph")))
    }
}

/// It serves JavaScript's `PlanarGraph` too, which blocks no edge.
#[derive(Clone, Debug, Default)]
pub(crate) struct Numbered {
    pub(crate) graph: DynamicGraph,
    pub(crate) vertices: Numbers<VertexId>,
    pub(crate) edges: Numbers<EdgeId>,
    /// The open checkpoints with their numbers, oldest first.
    pub(crate) checkpoints: Vec<(u64, Checkpoint)>,
    /// The size up to which the memory has been checked.
    checked_size: usize,
}

impl Numbered {
    /// The vertices are numbered in the graph's own order.
    pub(crate) fn new(
        graph: DynamicGraph,
        edges: &[EdgeId],
        numbers: impl IntoIterator<Item = u64>,
    ) -> Self {
        let (vertices, edges) =
            (Numbers::new(graph.vertices(), 0..), Numbers::new(edges.iter().copied(), numbers));
        Self { graph, vertices, edges, ..Self::default() }
    }

    pub(crate) fn vertex(&self, value: &JsValue) -> Result<VertexId> {
        self.vertices
            .find(value, ["a vertex", "UnknownVertex"], |it| self.graph.contains_vertex(it))
    }

    pub(crate) fn edge(&self, value: &JsValue) -> Result<EdgeId> {
        self.edges.find(value, ["an edge", "UnknownEdge"], |it| self.graph.contains_edge(it))
    }

    pub(crate) fn darts(&self, darts: impl Iterator<Item = Dart>) -> JsValue {
        array(darts.map(|dart| 2.0 * self.edges.of(dart.edge()) + f64::from(dart.is_reversed())))
    }

    pub(crate) fn witness<E: Copy + Into<Option<EdgeId>>>(
        &self,
        found: explain::Witness<E>,
    ) -> JsValue {
        let edge = |edge: E| edge.into().map_or(JsValue::NULL, |edge| self.edges.of(edge).into());
        let paths = found.paths.into_iter();
        let paths = paths
            .map(|it| (self.vertices.list(it.vertices), array(it.edges.into_iter().map(edge))));
        values::witness(found.kind, self.vertices.list(found.branch_vertices), paths)
    }

    pub(crate) fn add_edge(&mut self, u: &JsValue, v: &JsValue, may_block: bool) -> Result<f64> {
        let (u, v) = (self.vertex(u)?, self.vertex(v)?);
        self.check_growth(self.graph.edge_count() + 1)?;
        let edge =
            if may_block { self.graph.add_edge(u, v) } else { self.graph.try_add_edge(u, v) };
        Ok(self.edges.add(edge?))
    }

    pub(crate) fn checkpoint(&mut self) -> f64 {
        // Shared by all graphs, so that none takes another's checkpoint for its own.
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let number = NEXT.fetch_add(1, Ordering::Relaxed);
        self.checkpoints.push((number, self.graph.checkpoint()));
        number as f64
    }

    /// Takes a checkpoint and all later ones off the list of those that are open.
    pub(crate) fn close(&mut self, checkpoint: &JsValue) -> Result<Checkpoint> {
        let number = whole_number(checkpoint, "a checkpoint")?;
        let depth = self.checkpoints.binary_search_by_key(&number, |open| open.0);
        Ok(self.checkpoints.split_off(depth.map_err(|_| Error::UnknownCheckpoint)?)[0].1)
    }

    /// Checks that there is memory for work on the whole graph.
    pub(crate) fn check_memory(&self) -> Result<()> {
        check_memory(self.graph.vertex_count() + self.graph.edge_count())
    }

    /// Checks that the vertices, or the edges, may grow to this `count`.
    pub(crate) fn check_growth(&mut self, count: usize) -> Result<()> {
        let size = self.graph.vertex_count() + self.graph.edge_count();
        if size >= self.checked_size + ITEMS_PER_CHECK {
            check_memory(size)?;
            self.checked_size = size;
        }
        check_size(count)
    }
}
