//! Keeps track of whether a graph is planar, and of an embedding, while edges come and go.
//!
//! A graph is *planar* if it can be drawn without crossings. An *embedding* is the order of the edges
//! round each vertex in such a drawing, and its *faces* are the regions between the edges. A *flip*
//! turns part of the graph over or moves it to another face, to make room for an edge.
//!
//! An update takes amortised O(log³ n) time, by the method of Holm and Rotenberg, *Fully-dynamic
//! Planarity Testing in Polylogarithmic Time*. Here n is the most vertices and edges that the graph
//! has ever had.
//!
//! ```
//! use dynamic_planarity::{DynamicGraph, Graph, Loaded, explain};
//!
//! // Three houses and three wells, with one path still to lay.
//! let paths = [(0, 3), (0, 4), (0, 5), (1, 3), (1, 4), (1, 5), (2, 3), (2, 4)];
//! let Loaded { mut graph, vertices, edges, .. } = DynamicGraph::from_edges(6, &paths)?;
//!
//! graph.add_edge(vertices[2], vertices[5])?;
//! assert!(!graph.is_planar());
//! assert_eq!(explain::graph(&graph).map(|why| why.kind), Some(explain::KuratowskiKind::K33));
//!
//! graph.remove_edge(edges[0])?;
//! assert!(graph.is_planar());
//! assert_eq!(graph.faces().count(), 4);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Which graph type
//!
//! | | [`DynamicGraph`] | [`PlanarGraph`] |
//! | --- | --- | --- |
//! | choose it when | the edges are facts, and planarity is the question | planarity is a rule, and the edges are proposals |
//! | an edge with no room | is kept, *blocked*, until deletions make room | is refused with [`Error::NotPlanar`] |
//! | the embedding holds | the edges that are not blocked | every edge |
//! | removing an edge | may unblock others, and so flip the embedding | never flips it |
//!
//! Both take loops, parallel edges and any number of components, up to [`SIZE_LIMIT`] vertices and
//! as many edges. Both are `Clone + Debug + Default + Send + Sync`. Start with `new` and `add_vertex`,
//! or with [`Graph::from_edges`], which loads a planar graph in linear time. Code that takes either type
//! asks for a [`Graph`].
//!
//! # Handles, and your own data
//!
//! A [`VertexId`] or [`EdgeId`] stays valid until it is removed, and gives an error after that. Use
//! it only with the graph that it came from, or a copy. Keep your own data in a map keyed by it. The
//! handles are keys of `slotmap` 1, so that crate's `SecondaryMap` is the fastest such map.
//!
//! ```
//! use dynamic_planarity::PlanarGraph;
//! use slotmap::SecondaryMap;
//!
//! let (mut roads, mut lengths) = (PlanarGraph::new(), SecondaryMap::new());
//! let [ely, diss, eye] = [roads.add_vertex()?, roads.add_vertex()?, roads.add_vertex()?];
//! lengths.insert(roads.add_edge(ely, diss)?, 70);
//! lengths.insert(roads.add_edge(diss, eye)?, 8);
//! assert_eq!(roads.edges_at(diss)?.map(|road| lengths[road]).sum::<u32>(), 78);
//! # Ok::<(), dynamic_planarity::Error>(())
//! ```
//!
//! # Reading the embedding
//!
//! A [`Dart`] is an edge in one direction, and names the face on its left. Each component has
//! faces of its own, of which none is singled out as the outer one. Reading takes `&self`; `can_add_edge` takes `&mut self`, as it may flip.
//!
//! ```
//! use dynamic_planarity::{Graph, PlanarGraph};
//!
//! let square = PlanarGraph::from_edges(4, &[(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)])?;
//! for face in square.graph.faces() {
//!     for dart in square.graph.darts_around_face(face)? {
//!         print!("{:?} ", square.vertices.index_of(square.graph.source(dart)?));
//!     }
//!     println!();
//! }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Storing a graph
//!
//! With the `serde` feature a graph is stored with its handles and embedding, in a form that every
//! later release loads. Handles can be stored beside it. In JSON they cannot be the keys of a
//! `HashMap`, but a `SecondaryMap` works.
//!
//! ```
//! # #[cfg(feature = "serde")] {
//! use dynamic_planarity::{DynamicGraph, Graph};
//!
//! let path = DynamicGraph::from_edges(3, &[(0, 1), (1, 2)])?;
//! let copy: DynamicGraph = serde_json::from_str(&serde_json::to_string(&path.graph)?)?;
//! assert_eq!(copy.endpoints(path.edges[0])?, (path.vertices[0], path.vertices[1]));
//! # }
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # Which layer
//!
//! | to | use | alone, as the crate |
//! | --- | --- | --- |
//! | follow a graph that changes | [`DynamicGraph`], [`PlanarGraph`] | `planarity-general`, `flip-finder` |
//! | start from your own drawing, or ask about many pairs at once | the methods of [`Graph`] | |
//! | undo changes exactly | [`PlanarGraph::checkpoint`], [`DynamicGraph::checkpoint`] | |
//! | learn why it is not planar | [`explain`] | |
//! | learn what to remove so that an edge fits | [`PlanarGraph::edges_in_the_way`] | `flip-finder` |
//! | test or embed a graph once | [`one_off`] | `planarity-static` |
//! | keep the best edges that fit, or filter and cluster a correlation matrix | [`subgraph`] | `planar-subgraph` |
//! | keep every edge, with few crossings | [`crossings`] | `planar-crossings` |
//! | find cut vertices, separation pairs and triconnected components | [`spqr`] | `spqr-dynamic` |
//! | choose every face and flip yourself | [`Embedding`], and its flips in [`embedding`] | `tree-cotree-embedding` |
//!
//! # Features
//!
//! | feature | adds |
//! | --- | --- |
//! | `parallel` (default) | every core for [`subgraph`] and [`crossings`] |
//! | `petgraph` | that crate's `visit` traits on both graph types, and the module `petgraph`: graphs in and out, and `is_planar` |
//! | `serde` | a versioned stored form of both graph types, which keeps handles and the embedding and is checked on loading |
//! | `formats` | the module `formats`: readers of graph files, matrices and tables, and writers of graphs |
//! | `workbooks` | `.xlsx` and `.ods` in those readers |
//! | `drawing` | the module `drawing`: drawings and SVG, faces, duals and triangulations; and `picture`, which draws graphs that are not planar and, with `formats`, lays them out for Graphviz |
//!
//! Insertions, flips and retries of blocked edges emit `tracing` events, at the level `TRACE`. Those,
//! and the items hidden from these docs, may change in any release.

mod addable;
pub mod explain;
mod graph;
mod handles;
mod load;
#[cfg(feature = "petgraph")]
pub mod petgraph;
#[cfg(feature = "drawing")]
pub mod picture;

pub use flip_finder::{
    Checkpoint, Dart, EdgeId, Embedding, Error, PlanarGraph, SIZE_LIMIT, VertexId,
};
pub use graph::{EdgeList, Graph};
pub use handles::Handles;
pub use load::{LoadError, Loaded};
pub use planar_crossings as crossings;
#[cfg(feature = "drawing")]
pub use planar_drawing as drawing;
pub use planar_subgraph::{self as subgraph, Budget};
#[cfg(feature = "formats")]
pub use planarity_formats as formats;
pub use planarity_general::DynamicGraph;
pub use planarity_static as one_off;
pub use spqr_dynamic as spqr;
pub use tree_cotree_embedding as embedding;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
