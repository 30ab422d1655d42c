//! The two graph types, as classes.

use dynamic_planarity::{self as library, explain};
use wasm_bindgen::prelude::*;

use crate::arguments::edge_list;
use crate::error::Result;
use crate::numbered::Numbered;
use crate::values::array;

/// A multigraph that takes every edge, and knows whether it is planar. An edge with no room is kept, *blocked*,
/// until deletions make room.
///
/// Vertices and edges are numbered from 0 as they come, and no number is used again.
#[wasm_bindgen]
#[derive(Debug, Default)]
pub struct DynamicGraph(Numbered<library::DynamicGraph>);

/// A multigraph that stays planar: it flips its embedding to make room for an edge, or throws `NotPlanar`.
///
/// Vertices and edges are numbered from 0 as they come, and no number is used again.
#[wasm_bindgen]
#[derive(Debug, Default)]
pub struct PlanarGraph(Numbered<library::PlanarGraph>);

macro_rules! shared_methods {
    ($class:ident) => {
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
                #[wasm_bindgen(js_name = vertexCount, unchecked_param_type = "number")]
                vertex_count: &JsValue,
                #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
            ) -> Result<Self> {
                Numbered::from_edges(&edge_list(vertex_count, edges)?).map(Self)
            }

            /// The graph with this plane embedding, whose edges keep their numbers. O(n log n).
            #[wasm_bindgen(js_name = fromRotations)]
            pub fn from_rotations(
                #[wasm_bindgen(unchecked_param_type = "Rotations")] rotations: &JsValue,
            ) -> Result<Self> {
                Numbered::from_rotations(rotations).map(Self)
            }

            /// The graph in the embedding of this drawing with straight edges. It throws `InvalidArgument` for a crossing,
            /// two vertices in one place or a vertex on an edge, and names them. O(n log n).
            #[wasm_bindgen(js_name = fromPositions)]
            pub fn from_positions(
                #[wasm_bindgen(unchecked_param_type = "readonly Readonly<Position>[]")]
                positions: &JsValue,
                #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
            ) -> Result<Self> {
                Numbered::from_positions(positions, edges).map(Self)
            }

            /// A copy with the same numbers and embedding, and no checkpoint. Linear time.
            #[wasm_bindgen(js_name = clone)]
            pub fn try_clone(&self) -> Result<Self> {
                self.0.try_clone().map(Self)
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
                self.0.vertex_numbers()
            }

            /// The edges, in order. O(n log n).
            #[wasm_bindgen(unchecked_return_type = "number[]")]
            pub fn edges(&self) -> JsValue {
                self.0.edge_numbers(self.0.graph.edges())
            }

            /// The two ends of an edge, as they were given. O(1).
            #[wasm_bindgen(unchecked_return_type = "[number, number]")]
            pub fn endpoints(
                &self,
                #[wasm_bindgen(unchecked_param_type = "number")] edge: &JsValue,
            ) -> Result<JsValue> {
                self.0.endpoints(edge)
            }

            /// Whether a path joins two vertices. O(log n).
            pub fn connected(
                &self,
                #[wasm_bindgen(unchecked_param_type = "number")] u: &JsValue,
                #[wasm_bindgen(unchecked_param_type = "number")] v: &JsValue,
            ) -> Result<bool> {
                Ok(self.0.graph.connected(self.0.vertex(u)?, self.0.vertex(v)?)?)
            }

            /// The darts of the embedding that leave a vertex, anticlockwise, as in `Rotations`.
            #[wasm_bindgen(js_name = dartsAround, unchecked_return_type = "number[]")]
            pub fn darts_around(
                &self,
                #[wasm_bindgen(unchecked_param_type = "number")] vertex: &JsValue,
            ) -> Result<JsValue> {
                Ok(self.0.dart_numbers(self.0.graph.darts_around_vertex(self.0.vertex(vertex)?)?))
            }

            /// For each face of the embedding, the darts that have it on their left. Linear time.
            #[wasm_bindgen(unchecked_return_type = "number[][]")]
            pub fn faces(&self) -> JsValue {
                let graph = &self.0.graph;
                let faces = graph.faces().flat_map(|dart| graph.darts_around_face(dart));
                array(faces.map(|darts| self.0.dart_numbers(darts)))
            }

            /// Adds a vertex, and returns its number. Amortised O(1).
            #[wasm_bindgen(js_name = addVertex)]
            pub fn add_vertex(&mut self) -> Result<f64> {
                self.0.add_vertex()
            }

            /// Removes a vertex, and each of its edges as `removeEdge` does.
            #[wasm_bindgen(js_name = removeVertex)]
            pub fn remove_vertex(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "number")] vertex: &JsValue,
            ) -> Result<()> {
                self.0.remove_vertex(vertex)
            }

            /// Adds an edge, and returns its number. Amortised O(log³ n).
            #[wasm_bindgen(js_name = addEdge)]
            pub fn add_edge(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "number")] u: &JsValue,
                #[wasm_bindgen(unchecked_param_type = "number")] v: &JsValue,
            ) -> Result<f64> {
                self.0.add_edge([u, v], library::$class::add_edge)
            }

            /// Removes an edge. Amortised O(log³ n).
            #[wasm_bindgen(js_name = removeEdge)]
            pub fn remove_edge(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "number")] edge: &JsValue,
            ) -> Result<()> {
                self.0.remove_edge(edge)
            }

            /// Whether the edge's component would be planar with it. Amortised O(log³ n). It may flip the embedding.
            #[wasm_bindgen(js_name = canAddEdge)]
            pub fn can_add_edge(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "number")] u: &JsValue,
                #[wasm_bindgen(unchecked_param_type = "number")] v: &JsValue,
            ) -> Result<bool> {
                let (u, v) = (self.0.vertex(u)?, self.0.vertex(v)?);
                Ok(self.0.graph.can_add_edge(u, v)?)
            }

            /// Adds each edge in turn if `canAddEdge` says yes. The result has its number, or else `null`.
            #[wasm_bindgen(js_name = tryAddEdges, unchecked_return_type = "(number | null)[]")]
            pub fn try_add_edges(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "Edges")] edges: &JsValue,
            ) -> Result<JsValue> {
                self.0.try_add_edges(edges)
            }

            /// The vertices that are not joined to this one and could be, in order. It changes nothing. O(n log n).
            #[wasm_bindgen(js_name = addableFrom, unchecked_return_type = "number[]")]
            pub fn addable_from(
                &self,
                #[wasm_bindgen(unchecked_param_type = "number")] vertex: &JsValue,
            ) -> Result<JsValue> {
                self.0.addable_from(vertex)
            }

            /// `addableFrom` for all vertices, as a square of 0 and 1, row by row, in the order of `vertices`.
            #[wasm_bindgen(js_name = addableMatrix)]
            pub fn addable_matrix(&self) -> Result<Vec<u8>> {
                self.0.addable_matrix()
            }

            /// The fewest edges that a new edge must cross, from `u` to `v`, and then any other blocked edges of their
            /// components. Removing them lets it in. It changes nothing, and its cost follows the faces between the two.
            #[wasm_bindgen(js_name = edgesInTheWay, unchecked_return_type = "number[]")]
            pub fn edges_in_the_way(
                &self,
                #[wasm_bindgen(unchecked_param_type = "number")] u: &JsValue,
                #[wasm_bindgen(unchecked_param_type = "number")] v: &JsValue,
            ) -> Result<JsValue> {
                self.0.edges_in_the_way(u, v)
            }

            /// Opens a checkpoint, and returns its number for `rollback` or `commit`. Checkpoints nest.
            pub fn checkpoint(&mut self) -> f64 {
                self.0.checkpoint()
            }

            /// Undoes every change since an open checkpoint, and closes it and all later ones. Numbers, the embedding and the
            /// blocked edges are then as they were. It costs what it undoes, but the amortised bounds do not hold across it.
            pub fn rollback(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "number")] checkpoint: &JsValue,
            ) -> Result<()> {
                self.0.close(checkpoint, true)
            }

            /// Keeps the changes since an open checkpoint, and closes it and all later ones.
            pub fn commit(
                &mut self,
                #[wasm_bindgen(unchecked_param_type = "number")] checkpoint: &JsValue,
            ) -> Result<()> {
                self.0.close(checkpoint, false)
            }

            /// Why `canAddEdge` says no, with `null` for that edge; or `undefined` if it says yes. Linear time.
            #[wasm_bindgen(unchecked_return_type = "Witness<number | null> | undefined")]
            pub fn refusal(
                &self,
                #[wasm_bindgen(unchecked_param_type = "number")] u: &JsValue,
                #[wasm_bindgen(unchecked_param_type = "number")] v: &JsValue,
            ) -> Result<JsValue> {
                let (u, v) = (self.0.vertex(u)?, self.0.vertex(v)?);
                self.0.witness(|graph| explain::refusal(graph, u, v))
            }
        }
    };
}

shared_methods!(DynamicGraph);
shared_methods!(PlanarGraph);

#[wasm_bindgen]
impl DynamicGraph {
    /// Whether the whole graph is planar. O(1).
    #[wasm_bindgen(getter, js_name = isPlanar)]
    pub fn is_planar(&self) -> bool {
        self.0.graph.is_planar()
    }

    /// Whether the component of a vertex is planar. O(log n).
    #[wasm_bindgen(js_name = isComponentPlanar)]
    pub fn is_component_planar(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] vertex: &JsValue,
    ) -> Result<bool> {
        Ok(self.0.graph.is_component_planar(self.0.vertex(vertex)?)?)
    }

    /// Adds an edge if its component stays planar, and otherwise throws `NotPlanar`. Amortised O(log³ n).
    #[wasm_bindgen(js_name = tryAddEdge)]
    pub fn try_add_edge(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "number")] u: &JsValue,
        #[wasm_bindgen(unchecked_param_type = "number")] v: &JsValue,
    ) -> Result<f64> {
        self.0.add_edge([u, v], library::DynamicGraph::try_add_edge)
    }

    /// Whether an edge is left out of the embedding for now. O(1).
    #[wasm_bindgen(js_name = isBlocked)]
    pub fn is_blocked(
        &self,
        #[wasm_bindgen(unchecked_param_type = "number")] edge: &JsValue,
    ) -> Result<bool> {
        Ok(self.0.graph.is_blocked(self.0.edge(edge)?)?)
    }

    /// The blocked edges, in order. After deletions, some may wait although there is room. O(n log n).
    #[wasm_bindgen(js_name = blockedEdges, unchecked_return_type = "number[]")]
    pub fn blocked_edges(&self) -> JsValue {
        self.0.edge_numbers(self.0.graph.blocked_edges())
    }

    /// Why the graph is not planar, or `undefined` if it is. Linear time.
    #[wasm_bindgen(unchecked_return_type = "Witness | undefined")]
    pub fn witness(&self) -> Result<JsValue> {
        self.0.witness(|graph| Ok(explain::graph(graph)))
    }
}
