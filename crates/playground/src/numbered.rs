//! A graph whose handles are plain numbers, as JavaScript wants them.

use std::sync::atomic::{AtomicU64, Ordering};

use dynamic_planarity::{Checkpoint, Dart, EdgeId, Embedding, Error, Graph, VertexId, explain};
use wasm_bindgen::JsValue;

use crate::arguments::{
    self, EdgeList, Rotations, check_bytes, check_memory, check_size, whole_number,
};
use crate::error::{Exception, Result};
use crate::numbers::Numbers;
use crate::values::array;
use crate::witness;

/// A graph that grows checks the memory each time it gains this many vertices and edges.
const ITEMS_PER_CHECK: usize = 1 << 14;

#[derive(Clone, Debug, Default)]
pub(crate) struct Numbered<G> {
    pub(crate) graph: G,
    vertices: Numbers<VertexId>,
    edges: Numbers<EdgeId>,
    /// The open checkpoints, oldest first, each with its number and the marks of `vertices` and `edges`.
    checkpoints: Vec<(u64, Checkpoint, [usize; 2])>,
    /// The size up to which the memory has been checked.
    checked_size: usize,
}

impl<G: Graph + From<Embedding>> Numbered<G> {
    fn new(graph: G, vertices: Numbers<VertexId>, edges: Numbers<EdgeId>) -> Self {
        Self { graph, vertices, edges, checkpoints: Vec::new(), checked_size: 0 }
    }

    pub(crate) fn from_edges(list: &EdgeList) -> Result<Self> {
        let loaded = G::from_edges(list.vertex_count, &list.edges)?;
        Ok(Self::new(loaded.graph, Numbers::of(loaded.vertices), Numbers::of(loaded.edges)))
    }

    pub(crate) fn from_rotations(rotations: &JsValue) -> Result<Self> {
        let Rotations { darts: rotations, edges: numbers } = Rotations::new(rotations)?;
        let mut ends = vec![[0; 2]; numbers.len()];
        for (vertex, darts) in rotations.iter().enumerate() {
            for dart in darts {
                ends[dart / 2][dart % 2] = vertex;
            }
        }
        let edges: Vec<_> = ends.into_iter().map(Into::into).collect();
        let graph = G::from(Embedding::from_rotations(&edges, rotations)?);
        let (vertices, mut edges) = (Numbers::of(graph.vertices()), Numbers::default());
        for (edge, number) in graph.edges().zip(numbers) {
            edges.next = number;
            edges.add(edge);
        }
        Ok(Self::new(graph, vertices, edges))
    }

    pub(crate) fn from_positions(positions: &JsValue, edges: &JsValue) -> Result<Self> {
        let positions = arguments::positions(positions)?;
        let list = arguments::edge_list(&positions.len().into(), edges)?;
        // On a page y grows downwards.
        let positions: Vec<_> = positions.into_iter().map(|(x, y)| (x, -y)).collect();
        let loaded = G::from_positions(&positions, &list.edges).map_err(Exception::invalid)?;
        Ok(Self::new(loaded.graph, Numbers::of(loaded.vertices), Numbers::of(loaded.edges)))
    }

    pub(crate) fn try_clone(&self) -> Result<Self> {
        check_memory(self.size())?;
        let mut copy = self.clone();
        copy.keep_checkpoints(0);
        Ok(copy)
    }

    pub(crate) fn checkpoint(&mut self) -> f64 {
        // Shared by all graphs, so that none takes another's checkpoint for its own.
        static NEXT: AtomicU64 = AtomicU64::new(0);
        let (number, marks) =
            (NEXT.fetch_add(1, Ordering::Relaxed), [self.vertices.mark(), self.edges.mark()]);
        self.checkpoints.push((number, self.graph.checkpoint(), marks));
        number as f64
    }

    pub(crate) fn close(&mut self, checkpoint: &JsValue, undoes: bool) -> Result<()> {
        let number = whole_number(checkpoint, "a checkpoint")?;
        let depth = self.checkpoints.binary_search_by_key(&number, |&(number, ..)| number);
        let depth = depth.map_err(|_| Error::UnknownCheckpoint)?;
        let (_, checkpoint, marks) = self.checkpoints[depth];
        if undoes {
            self.graph.rollback(checkpoint)?;
            self.vertices.go_back(marks[0], |vertex| self.graph.contains_vertex(vertex));
            self.edges.go_back(marks[1], |edge| self.graph.contains_edge(edge));
        } else {
            self.graph.commit(checkpoint)?;
        }
        self.keep_checkpoints(depth);
        Ok(())
    }

    fn keep_checkpoints(&mut self, count: usize) {
        self.checkpoints.truncate(count);
        if count == 0 {
            (self.vertices.changed, self.edges.changed) = (None, None);
        }
    }

    pub(crate) fn vertex(&self, value: &JsValue) -> Result<VertexId> {
        self.vertices.key(value, "a vertex", "UnknownVertex")
    }

    pub(crate) fn edge(&self, value: &JsValue) -> Result<EdgeId> {
        self.edges.key(value, "an edge", "UnknownEdge")
    }

    pub(crate) fn vertex_numbers(&self) -> JsValue {
        self.vertices.sorted(self.graph.vertices())
    }

    pub(crate) fn edge_numbers(&self, edges: impl Iterator<Item = EdgeId>) -> JsValue {
        self.edges.sorted(edges)
    }

    pub(crate) fn dart_numbers(&self, darts: impl Iterator<Item = Dart>) -> JsValue {
        array(
            darts.map(|dart| 2.0 * self.edges.number(dart.edge()) + f64::from(dart.is_reversed())),
        )
    }

    pub(crate) fn endpoints(&self, edge: &JsValue) -> Result<JsValue> {
        let (u, v) = self.graph.endpoints(self.edge(edge)?)?;
        Ok(array([u, v].map(|end| self.vertices.number(end))))
    }

    pub(crate) fn add_vertex(&mut self) -> Result<f64> {
        self.make_room(self.graph.vertex_count())?;
        Ok(self.vertices.add(self.graph.add_vertex()?))
    }

    pub(crate) fn add_edge(
        &mut self,
        [u, v]: [&JsValue; 2],
        add: fn(&mut G, VertexId, VertexId) -> std::result::Result<EdgeId, Error>,
    ) -> Result<f64> {
        let (u, v) = (self.vertex(u)?, self.vertex(v)?);
        self.make_room(self.graph.edge_count())?;
        Ok(self.edges.add(add(&mut self.graph, u, v)?))
    }

    pub(crate) fn try_add_edges(&mut self, pairs: &JsValue) -> Result<JsValue> {
        let pair = |pair: &JsValue| arguments::pair(pair, "an edge", |end| self.vertex(end));
        let pairs = arguments::list(pairs, "the edges", pair)?;
        check_size(self.graph.edge_count() + pairs.len())?;
        check_memory(pairs.len())?;
        let added = self.graph.try_add_edges(&pairs)?.into_iter();
        Ok(array(added.map(|edge| edge.map_or(JsValue::NULL, |edge| self.edges.add(edge).into()))))
    }

    pub(crate) fn edges_in_the_way(&self, u: &JsValue, v: &JsValue) -> Result<JsValue> {
        let way = self.graph.edges_in_the_way(self.vertex(u)?, self.vertex(v)?)?;
        Ok(array(way.into_iter().map(|edge| self.edges.number(edge))))
    }

    pub(crate) fn addable_from(&self, vertex: &JsValue) -> Result<JsValue> {
        check_memory(self.size())?;
        Ok(self.vertices.sorted(self.graph.addable_from(self.vertex(vertex)?)?.into_iter()))
    }

    pub(crate) fn addable_matrix(&self) -> Result<Vec<u8>> {
        let size = self.graph.vertex_count();
        check_bytes(size.saturating_mul(size).saturating_mul(3))?;
        let mut order: Vec<_> = self.graph.vertices().collect();
        order.sort_by_cached_key(|&vertex| self.vertices.numbers[vertex]);
        Ok(self.graph.addable_matrix(&order)?.into_iter().map(u8::from).collect())
    }

    pub(crate) fn remove_vertex(&mut self, vertex: &JsValue) -> Result<()> {
        let vertex = self.vertex(vertex)?;
        self.graph.edges_at(vertex)?.for_each(|edge| self.edges.remove(edge));
        self.vertices.remove(vertex);
        Ok(self.graph.remove_vertex(vertex)?)
    }

    pub(crate) fn remove_edge(&mut self, edge: &JsValue) -> Result<()> {
        let edge = self.edge(edge)?;
        self.edges.remove(edge);
        Ok(self.graph.remove_edge(edge)?)
    }

    pub(crate) fn witness<E: Copy + Into<Option<EdgeId>>>(
        &self,
        find: impl FnOnce(&G) -> std::result::Result<Option<explain::Witness<E>>, Error>,
    ) -> Result<JsValue> {
        check_memory(self.size())?;
        let Some(found) = find(&self.graph)? else { return Ok(JsValue::UNDEFINED) };
        let vertices = |list: &[VertexId]| array(list.iter().map(|&v| self.vertices.number(v)));
        let edge = |&edge: &E| edge.into().map_or(JsValue::NULL, |e| self.edges.number(e).into());
        let paths = found.paths.iter();
        let paths =
            paths.map(|path| (vertices(&path.vertices), array(path.edges.iter().map(edge))));
        Ok(witness::value(found.kind, vertices(&found.branch_vertices), paths))
    }

    fn size(&self) -> usize {
        self.graph.vertex_count() + self.graph.edge_count()
    }

    /// Checks that there may be one more than `count` vertices, or edges.
    fn make_room(&mut self, count: usize) -> Result<()> {
        check_size(count + 1)?;
        if self.size() >= self.checked_size + ITEMS_PER_CHECK {
            check_memory(self.size())?;
            self.checked_size = self.size();
        }
        Ok(())
    }
}
