//! The stored form of a graph: the embedding of its planar subgraph, and all its edges.

use std::borrow::Cow;

use flip_finder::PlanarGraph;
use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use slotmap::SlotMap;

use crate::edges::Edge;
use crate::{DynamicGraph, EdgeId, SIZE_LIMIT};

const VERSION: u32 = 1;

#[derive(Serialize, Deserialize)]
#[serde(rename = "DynamicGraph")]
struct Stored<'a> {
    /// Of this record and its `edges`. The embedding has a version of its own.
    #[serde(deserialize_with = "known_version")]
    version: u32,
    embedding: Cow<'a, PlanarGraph>,
    edges: SlotMap<EdgeId, Edge>,
}

fn known_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    let version = u32::deserialize(deserializer)?;
    let unknown = format_args!("stored graph has version {version}; this release reads {VERSION}");
    if version == VERSION { Ok(version) } else { Err(D::Error::custom(unknown)) }
}

impl Serialize for DynamicGraph {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (embedding, edges) = (Cow::Borrowed(&self.planar), self.edges.clone().slots);
        Stored { version: VERSION, embedding, edges }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for DynamicGraph {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Stored::deserialize(deserializer)?;
        restore(stored.embedding.into_owned(), stored.edges).map_err(D::Error::custom)
    }
}

fn restore(
    planar: PlanarGraph,
    edges: SlotMap<EdgeId, Edge>,
) -> Result<DynamicGraph, &'static str> {
    if edges.len() > SIZE_LIMIT {
        return Err("there are more edges than a graph can have");
    }
    // Unknown handles go no further, as a map would grow to hold them.
    let is_known = |edge: &Edge| {
        edge.ends.iter().all(|&end| planar.contains_vertex(end))
            && edge.embedded.is_none_or(|id| planar.contains_edge(id))
    };
    if !edges.values().all(is_known) {
        return Err("an edge refers to a vertex or edge that is not in the embedding");
    }
    let mut graph = DynamicGraph::new();
    graph.owners = edges.iter().filter_map(|(id, edge)| Some((edge.embedded?, id))).collect();
    (graph.planar, graph.edges) = (planar, edges.into());
    if !graph.edges_match_embedding() {
        return Err("the edges do not match the embedding");
    }

    let blocked: Vec<_> = graph.blocked_edges().map(|id| graph.edges[id].ends).collect();
    if !blocked.is_empty() {
        // The ends of these edges may be apart in the embedding, which a list does not allow.
        graph.build_pile_index();
        // On a copy, since trying an edge may flip the embedding.
        let mut trial = graph.clone();
        if !blocked
            .iter()
            .all(|&[end, _]| trial.retry_pile(end).and(trial.is_component_planar(end)) == Ok(false))
        {
            return Err("an edge is blocked in a component that is planar");
        }
    }
    Ok(graph)
}
