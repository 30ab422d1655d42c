//! The stored form of an embedding: its handles and its rotation system.

use serde::de::Error as _;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use slotmap::SlotMap;

use crate::handles::Handles;
use crate::{Dart, EdgeId, Embedding, VertexId};

const VERSION: u32 = 1;

/// Vertices and edges are numbered in the order of their handles.
#[derive(Serialize, Deserialize)]
#[serde(rename = "Embedding")]
struct Stored {
    #[serde(deserialize_with = "known_version")]
    version: u32,
    vertices: SlotMap<VertexId, u32>,
    edges: SlotMap<EdgeId, u32>,
    /// As [`Embedding::from_rotations`] takes them.
    endpoints: Vec<(usize, usize)>,
    rotations: Vec<Vec<usize>>,
}

/// Fails at once on another version, whose other fields may mean anything.
fn known_version<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u32, D::Error> {
    match u32::deserialize(deserializer)? {
        VERSION => Ok(VERSION),
        other => Err(D::Error::custom(format_args!(
            "stored embedding has version {other}; this release reads {VERSION}"
        ))),
    }
}

impl Serialize for Embedding {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (vertices, edges) = (self.vertices.numbered(), self.edges.numbered());
        let number = |dart: Dart| 2 * edges[dart.edge()] as usize + usize::from(dart.is_reversed());
        let endpoints = self.edges().flat_map(|edge| self.endpoints(edge));
        let endpoints =
            endpoints.map(|(u, v)| (vertices[u] as usize, vertices[v] as usize)).collect();
        let rotations = self.vertices().flat_map(|vertex| self.darts_around_vertex(vertex));
        let rotations = rotations.map(|darts| darts.map(number).collect()).collect();
        Stored { version: VERSION, vertices, edges, endpoints, rotations }.serialize(serializer)
    }
}

impl<'de> Deserialize<'de> for Embedding {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let stored = Stored::deserialize(deserializer)?;
        let loaded =
            Self::from_rotations(&stored.endpoints, stored.rotations).map_err(D::Error::custom)?;
        let mismatch = || D::Error::custom("the handles do not match the vertices and edges");
        let vertices =
            Handles::from_numbered(stored.vertices, loaded.vertex_count()).ok_or_else(mismatch)?;
        let edges =
            Handles::from_numbered(stored.edges, loaded.edge_count()).ok_or_else(mismatch)?;
        Ok(Self { vertices, edges, ..loaded })
    }
}
