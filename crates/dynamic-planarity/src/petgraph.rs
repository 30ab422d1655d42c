//! To and from the graphs of `petgraph` 0.8. This module keeps to that version.
//!
//! Any graph with the `visit` traits will do, such as `Graph`, `StableGraph`, `GraphMap` or a
//! filtered view. Directions are ignored, so two opposite edges are parallel.
//!
//! ```
//! use dynamic_planarity::DynamicGraph;
//! use dynamic_planarity::petgraph::{export, import, is_planar};
//! use petgraph::graphmap::UnGraphMap;
//!
//! let roads = UnGraphMap::<_, ()>::from_edges([("Ely", "Diss"), ("Diss", "Eye")]);
//! assert!(is_planar(&roads)?);
//!
//! let mut towns = import::<DynamicGraph, _>(&roads)?;
//! towns.graph.add_edge(towns.vertices["Eye"], towns.vertices["Ely"])?;
//! assert_eq!(export(&towns.graph).edge_count(), 3);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! The other way needs no copy: both graph types have the [`visit`](crate::embedding::visit) traits.
//!
//! ```
//! use dynamic_planarity::{DynamicGraph, Graph};
//! use petgraph::algo::dijkstra;
//! use petgraph::dot::Dot;
//!
//! let path = DynamicGraph::from_edges(3, &[(0, 1), (1, 2)])?;
//! assert_eq!(dijkstra(&path.graph, path.vertices[0], None, |_| 1)[&path.vertices[2]], 2);
//! println!("{:?}", Dot::new(&path.graph));
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

use std::any::type_name;
use std::collections::HashMap;
use std::hash::Hash;

use petgraph::Undirected;
use petgraph::csr;
use petgraph::graph::{NodeIndex, UnGraph};
use petgraph::visit::{EdgeRef, IntoEdgeReferences, IntoNodeIdentifiers, NodeIndexable};

use crate::{EdgeId, EdgeList, Graph, LoadError, Loaded, VertexId, one_off};

/// The result of [`import`], from a graph that names its nodes by `N` and its edges by `E`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Imported<G, N, E> {
    /// The graph.
    pub graph: G,
    /// The handle of each node.
    pub vertices: HashMap<N, VertexId>,
    /// The handle of each edge. Of edges that share a name, the last. An undirected `Csr` has two
    /// names for each edge.
    pub edges: HashMap<E, EdgeId>,
    /// The node that each vertex came from.
    pub vertex_origins: HashMap<VertexId, N>,
    /// The edge that each edge came from.
    pub edge_origins: HashMap<EdgeId, E>,
}

/// Whether the graph is planar, in linear time.
///
/// # Errors
///
/// If it is past the limits of [`one_off::is_planar`].
pub fn is_planar<P>(graph: P) -> Result<bool, one_off::Error>
where
    P: IntoEdgeReferences + NodeIndexable,
{
    let ends = |edge: P::EdgeRef| (graph.to_index(edge.source()), graph.to_index(edge.target()));
    one_off::is_planar(graph.node_bound(), &Vec::from_iter(graph.edge_references().map(ends)))
}

/// A copy of the graph as either graph type, at the cost of [`Graph::from_edges`].
///
/// # Errors
///
/// Those of [`Graph::from_edges`]. Their indices count in the order of `node_identifiers` and of
/// `edge_references`, where an edge that an undirected `Csr` lists twice counts the first time.
pub fn import<G: Graph, P>(source: P) -> Result<Imported<G, P::NodeId, P::EdgeId>, LoadError>
where
    P: IntoNodeIdentifiers + IntoEdgeReferences + NodeIndexable,
    P::NodeId: Eq + Hash,
    P::EdgeId: Eq + Hash,
{
    let nodes: Vec<_> = source.node_identifiers().collect();
    // The source's own indices may have holes.
    let mut numbers = vec![usize::MAX; source.node_bound()];
    for (number, &node) in nodes.iter().enumerate() {
        numbers[source.to_index(node)] = number;
    }
    let number = |node| numbers[source.to_index(node)];
    let (mut names, mut endpoints, mut aliases) = (Vec::new(), Vec::new(), Vec::new());
    let mut listed_once = lists_edges_twice::<P::EdgeRef>().then(HashMap::new);
    for edge in source.edge_references() {
        let (u, v) = (number(edge.source()), number(edge.target()));
        if let Some(listed_once) = &mut listed_once {
            if let Some(index) = listed_once.remove(&(v, u)) {
                aliases.push((edge.id(), index));
                continue;
            }
            listed_once.insert((u, v), names.len());
        }
        names.push(edge.id());
        endpoints.push((u, v));
    }

    let Loaded { graph, vertices, edges } = G::from_edges(nodes.len(), &endpoints)?;
    let mut by_name = pair_off(&names, &edges);
    by_name.extend(aliases.into_iter().map(|(name, index)| (name, edges[index])));
    Ok(Imported {
        graph,
        vertices: pair_off(&nodes, &vertices),
        edges: by_name,
        vertex_origins: pair_off(&vertices, &nodes),
        edge_origins: pair_off(&edges, &names),
    })
}

/// Whether these are the edges of an undirected `Csr`, which alone lists each from both ends, or a view of them.
///
/// Only the name can tell: `import` has no `GraphProp` bound, and one would break callers that lack it.
fn lists_edges_twice<E>() -> bool {
    let of_csr = type_name::<csr::EdgeReference<'_, (), Undirected>>().split('<').next();
    let arguments = of_csr.and_then(|name| type_name::<E>().split_once(name));
    arguments.is_some_and(|(_, arguments)| {
        arguments.contains(&format!(", {}", type_name::<Undirected>()))
    })
}

/// A copy of the graph, blocked edges included, whose weights are its handles. O(n).
pub fn export(graph: &impl Graph) -> UnGraph<VertexId, EdgeId> {
    let EdgeList { vertices, edges, endpoints } = graph.to_edge_list();
    let mut copy = UnGraph::with_capacity(vertices.len(), edges.len());
    for &vertex in &vertices {
        copy.add_node(vertex);
    }
    for (&edge, (u, v)) in edges.iter().zip(endpoints) {
        copy.add_edge(NodeIndex::new(u), NodeIndex::new(v), edge);
    }
    copy
}

fn pair_off<K: Copy + Eq + Hash, V: Copy>(keys: &[K], values: &[V]) -> HashMap<K, V> {
    keys.iter().copied().zip(values.iter().copied()).collect()
}
