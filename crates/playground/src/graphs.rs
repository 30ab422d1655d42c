//! The two graph types, as classes; and the test of a graph that does not change.

use dynamic_planarity::{self as library, Embedding, Graph, explain, one_off};
use js_sys::Number;
use wasm_bindgen::prelude::*;

use crate::arguments::{self, Edges, Rotations, edge_list, list, pair};
use crate::error::Result;
use crate::numbered::Numbered;
use crate::values::{self, array};

/// Tests a graph once, in linear time: why it is not planar, or `undefined` if it is.
#[wasm_bindgen(js_name = findWitness, unchecked_return_type = "Witness | undefined")]
pub fn find_witness(
    #[wasm_bindgen(js_name = vertexCount)] count: &Number,
    edges: &Edges,
) -> Result<JsValue> {
    let (count, edges) = edge_list(count, edges)?;
    let Some(found) = one_off::kuratowski(count, &edges)? else { return Ok(JsValue::UNDEFINED) };
    let paths = found.paths.into_iter().map(|path| (array(path.vertices), array(path.edges)));
    Ok(values::witness(found.kind, array(found.branch_vertices), paths))
}

/// A multigraph that takes every edge, and knows whether it is planar. An edge with no room is kept, *blocked*,
/// until deletions make room.
///
/// Vertices and edges are numbered from 0 as they come, and no number is used again.
#[wasm_bindgen]
#[derive(Debug, Default)]
pub struct DynamicGraph(Numbered);

/// A multigraph that stays planar: it flips its embedding to make room for an edge, or throws `NotPlanar`.
///
/// Vertices and edges are numbered from 0 as they come, and no number is used again.
#[wasm_bindgen]
#[derive(Debug, Default)]
pub struct PlanarGraph(Numbered);

fn from_edges(count: &Number, edges: &Edges, may_block: bool) -> Result<Numbered> {
    let (count, edges) = edge_list(count, edges)?;
    if may_block {
        let loaded = library::DynamicGraph::from_edges(count, &edges)?;
        return Ok(Numbered::new(loaded.graph, &loaded.edges, 0..));
    }
    Ok(from_embedding(library::PlanarGraph::from_edges(count, &edges)?.graph.into(), 0..))
}

fn from_embedding(embedding: Embedding, edge_numbers: impl IntoIterator<Item = u64>) -> Numbered {
    let graph = library::DynamicGraph::from(embedding);
    let edges = Vec::from_iter(graph.edges());
    Numbered::new(graph, &edges, edge_numbers)
}

macro_rules! shared_methods {
    ($class:ident, may_block = $may_block:literal) => {
        #[wasm_bindgen]
        impl $class {
            /// An empty graph. Call `free` when you are done with it.
            #[wasm_bindgen(constructor)]
            pub fn new() -> Self {
                Self::default()
            }

            /// The graph with these edges, which keep their numbers. Linear time, if it is planar.
            #[wasm_bindgen(js_name = fromEdges)]
            pub fn from_edges(
                #[wasm_bindgen(js_name = vertexCount)] count: &Number,
                edges: &Edges,
            ) -> Result<Self> {
                from_edges(count, edges, $may_block).map(Self)
            }

            /// The graph with this plane embedding, whose edges keep their numbers. O(n log n).
            #[wasm_bindgen(js_name = fromRotations)]
            pub fn from_rotations(rotations: &Rotations) -> Result<Self> {
                let (rotations, numbers) = arguments::renumbered(rotations)?;
                let mut ends = vec![[0; 2]; numbers.len()];
                for (vertex, darts) in rotations.iter().enumerate() {
                    darts.iter().for_each(|dart| ends[dart / 2][dart % 2] = vertex);
                }
                let edges: Vec<_> = ends.into_iter().map(Into::into).collect();
                Ok(Self(from_embedding(Embedding::from_rotations(&edges, rotations)?, numbers)))
            }

            /// The graph in the embedding of this drawing with straight edges. It throws `InvalidArgument` for a crossing,
            /// two vertices in one place or a vertex on an edge, and names them. O(n log n).
            #[wasm_bindgen(js_name = fromPositions)]
            pub fn from_positions(
                #[wasm_bindgen(unchecked_param_type = "readonly Readonly<Position>[]")]
                positions: &JsValue,
                edges: &Edges,
            ) -> Result<Self> {
                // On a page y grows downwards.
                let upright = |it: &JsValue| arguments::position(it).map(|(x, y)| (x, -y));
                let positions = list(positions, "the positions", upright)?;
                let (_, edges) = edge_list(&positions.len().into(), edges)?;
                let loaded = library::DynamicGraph::from_positions(&positions, &edges)?;
                Ok(Self(Numbered::new(loaded.graph, &loaded.edges, 0..)))
            }

            /// A copy with the same numbers and embedding, and no checkpoint. Linear time.
            #[wasm_bindgen(js_name = clone)]
            pub fn try_clone(&self) -> Result<Self> {
                self.0.check_memory()?;
                let mut copy = self.0.clone();
                copy.checkpoints.clear();
                Ok(Self(copy))
            }

            /// How many vertices there are.
            #[wasm_bindgen(getter, js_name = vertexCount)]
            pub fn vertex_count(&self) -> usize {
                self.0.graph.vertex_count()
            }

            /// How many edges there are.
            #[wasm_bindgen(getter, js_name = edgeCount)]
            pub fn edge_count(&self) -> usize {
                self.0.graph.edge_count()
            }

            /// The flips made so far. While it stays the same, so does the order of the edges round each vertex.
            #[wasm_bindgen(getter, js_name = flipCount)]
            pub fn flip_count(&self) -> f64 {
                self.0.graph.flip_count() as f64
            }

            /// The vertices, in order. O(n log n).
            #[wasm_bindgen(unchecked_return_type = "number[]")]
            pub fn vertices(&self) -> JsValue {
                self.0.vertices.list(self.0.vertices.sorted(self.0.graph.vertices()))
            }

            /// The edges, in order. O(n log n).
            #[wasm_bindgen(unchecked_return_type = "number[]")]
            pub fn edges(&self) -> JsValue {
                self.0.edges.list(self.0.edges.sorted(self.0.graph.edges()))
            }

            /// The two ends of an edge, as they were given. O(1).
            #[wasm_bindgen(unchecked_return_type = "[number, number]")]
            pub fn endpoints(&self, edge: &Number) -> Result<JsValue> {
                let (u, v) = self.0.graph.endpoints(self.0.edge(edge)?)?;
                Ok(self.0.vertices.list([u, v]))
            }

            /// Whether a path joins two vertices. O(log n).
            pub fn connected(&self, u: &Number, v: &Number) -> Result<bool> {
                Ok(self.0.graph.connected(self.0.vertex(u)?, self.0.vertex(v)?)?)
            }

            /// The darts of the embedding that leave a vertex, anticlockwise, as in `Rotations`.
            #[wasm_bindgen(js_name = dartsAround, unchecked_return_type = "number[]")]
            pub fn darts_around(&self, vertex: &Number) -> Result<JsValue> {
                Ok(self.0.darts(self.0.graph.darts_around_vertex(self.0.vertex(vertex)?)?))
            }

            /// For each face of the embedding, the darts that have it on their left. Linear time.
            #[wasm_bindgen(unchecked_return_type = "number[][]")]
            pub fn faces(&self) -> JsValue {
                let faces = self.0.graph.faces().flat_map(|it| self.0.graph.darts_around_face(it));
                array(faces.map(|darts| self.0.darts(darts)))
            }

            /// Adds a vertex, and returns its number. Amortised O(1).
            #[wasm_bindgen(js_name = addVertex)]
            pub fn add_vertex(&mut self) -> Result<f64> {
                self.0.check_growth(self.vertex_count() + 1)?;
                Ok(self.0.vertices.add(self.0.graph.add_vertex()?))
            }

            /// Removes a vertex, and each of its edges as `removeEdge` does.
            #[wasm_bindgen(js_name = removeVertex)]
            pub fn remove_vertex(&mut self, vertex: &Number) -> Result<()> {
                Ok(self.0.graph.remove_vertex(self.0.vertex(vertex)?)?)
            }

            /// Adds an edge, and returns its number. Amortised O(log³ n).
            #[wasm_bindgen(js_name = addEdge)]
            pub fn add_edge(&mut self, u: &Number, v: &Number) -> Result<f64> {
                self.0.add_edge(u, v, $may_block)
            }

            /// Removes an edge. Amortised O(log³ n).
            #[wasm_bindgen(js_name = removeEdge)]
            pub fn remove_edge(&mut self, edge: &Number) -> Result<()> {
                Ok(self.0.graph.remove_edge(self.0.edge(edge)?)?)
            }

            /// Whether the edge's component would be planar with it. Amortised O(log³ n). It may flip the embedding.
            #[wasm_bindgen(js_name = canAddEdge)]
            pub fn can_add_edge(&mut self, u: &Number, v: &Number) -> Result<bool> {
                Ok(self.0.graph.can_add_edge(self.0.vertex(u)?, self.0.vertex(v)?)?)
            }

            /// Adds each edge in turn if `canAddEdge` says yes. The result has its number, or else `null`.
            #[wasm_bindgen(js_name = tryAddEdges, unchecked_return_type = "(number | null)[]")]
            pub fn try_add_edges(&mut self, edges: &Edges) -> Result<JsValue> {
                let ends = |edge: &JsValue| pair(edge, "an edge", |end| self.0.vertex(end));
                let pairs = list(edges, "the edges", ends)?;
                arguments::check_size(self.edge_count() + pairs.len())?;
                arguments::check_memory(pairs.len())?;
                let added = self.0.graph.try_add_edges(&pairs)?.into_iter();
                Ok(array(
                    added.map(|it| it.map_or(JsValue::NULL, |it| self.0.edges.add(it).into())),
                ))
            }

            /// The vertices that are not joined to this one and could be, in order. It changes nothing. O(n log n).
            #[wasm_bindgen(js_name = addableFrom, unchecked_return_type = "number[]")]
            pub fn addable_from(&self, vertex: &Number) -> Result<JsValue> {
                self.0.check_memory()?;
                let addable = self.0.graph.addable_from(self.0.vertex(vertex)?)?;
                Ok(self.0.vertices.list(self.0.vertices.sorted(addable)))
            }

            /// `addableFrom` for all vertices, as a square of 0 and 1, row by row, in the order of `vertices`.
            #[wasm_bindgen(js_name = addableMatrix)]
            pub fn addable_matrix(&self) -> Result<Vec<u8>> {
                arguments::check_bytes(self.vertex_count().saturating_pow(2).saturating_mul(3))?;
                let order = self.0.vertices.sorted(self.0.graph.vertices());
                Ok(self.0.graph.addable_matrix(&order)?.into_iter().map(u8::from).collect())
            }

            /// The fewest edges that a new edge must cross, from `u` to `v`, and then any other blocked edges of their
            /// components. Removing them lets it in. It changes nothing, and its cost follows the faces between the two.
            #[wasm_bindgen(js_name = edgesInTheWay, unchecked_return_type = "number[]")]
            pub fn edges_in_the_way(&self, u: &Number, v: &Number) -> Result<JsValue> {
                let way = self.0.graph.edges_in_the_way(self.0.vertex(u)?, self.0.vertex(v)?)?;
                Ok(self.0.edges.list(way))
            }

            /// Opens a checkpoint, and returns its number for `rollback` or `commit`. Checkpoints nest.
            pub fn checkpoint(&mut self) -> f64 {
                self.0.checkpoint()
            }

            /// Undoes every change since an open checkpoint, and closes it and all later ones. Numbers, the embedding and the
            /// blocked edges are then as they were. It costs what it undoes, but the amortised bounds do not hold across it.
            pub fn rollback(&mut self, checkpoint: &Number) -> Result<()> {
                let checkpoint = self.0.close(checkpoint)?;
                Ok(self.0.graph.rollback(checkpoint)?)
            }

            /// Keeps the changes since an open checkpoint, and closes it and all later ones.
            pub fn commit(&mut self, checkpoint: &Number) -> Result<()> {
                let checkpoint = self.0.close(checkpoint)?;
                Ok(self.0.graph.commit(checkpoint)?)
            }

            /// Why `canAddEdge` says no, with `null` for that edge; or `undefined` if it says yes. Linear time.
            #[wasm_bindgen(unchecked_return_type = "Witness<number | null> | undefined")]
            pub fn refusal(&self, u: &Number, v: &Number) -> Result<JsValue> {
                self.0.check_memory()?;
                let found = explain::refusal(&self.0.graph, self.0.vertex(u)?, self.0.vertex(v)?)?;
                Ok(found.map(|found| self.0.witness(found)).into())
            }
        }
    };
}

shared_methods!(DynamicGraph, may_block = true);
shared_methods!(PlanarGraph, may_block = false);

#[wasm_bindgen]
impl DynamicGraph {
    /// Whether the whole graph is planar. O(1).
    #[wasm_bindgen(getter, js_name = isPlanar)]
    pub fn is_planar(&self) -> bool {
        self.0.graph.is_planar()
    }

    /// Whether the component of a vertex is planar. O(log n).
    #[wasm_bindgen(js_name = isComponentPlanar)]
    pub fn is_component_planar(&self, vertex: &Number) -> Result<bool> {
        Ok(self.0.graph.is_component_planar(self.0.vertex(vertex)?)?)
    }

    /// Adds an edge if its component stays planar, and otherwise throws `NotPlanar`. Amortised O(log³ n).
    #[wasm_bindgen(js_name = tryAddEdge)]
    pub fn try_add_edge(&mut self, u: &Number, v: &Number) -> Result<f64> {
        self.0.add_edge(u, v, false)
    }

    /// Whether an edge is left out of the embedding for now. O(1).
    #[wasm_bindgen(js_name = isBlocked)]
    pub fn is_blocked(&self, edge: &Number) -> Result<bool> {
        Ok(self.0.graph.is_blocked(self.0.edge(edge)?)?)
    }

    /// The blocked edges, in order. After deletions, some may wait although there is room. O(n log n).
    #[wasm_bindgen(js_name = blockedEdges, unchecked_return_type = "number[]")]
    pub fn blocked_edges(&self) -> JsValue {
        self.0.edges.list(self.0.edges.sorted(self.0.graph.blocked_edges()))
    }

    /// Why the graph is not planar, or `undefined` if it is. Linear time.
    #[wasm_bindgen(unchecked_return_type = "Witness | undefined")]
    pub fn witness(&self) -> Result<JsValue> {
        self.0.check_memory()?;
        Ok(explain::graph(&self.0.graph).map(|found| self.0.witness(found)).into())
    }
}
