//! Compares a layer, after each rollback, with the copy that was made at its checkpoint.

use std::fmt::Debug;

use flip_finder::{Checkpoint, EdgeId, Error, VertexId};

use super::inspect::listed_faces;
use super::{Layer, Session};
use crate::script::Edge;
use crate::tally::Tally;

pub(super) struct Saved<L> {
    checkpoint: Checkpoint,
    copy: L,
    vertices: Vec<Option<VertexId>>,
    edges: Vec<(EdgeId, Edge)>,
}

/// All that can be read of a layer, in the order in which it is listed.
fn contents<L: Layer>(layer: &L) -> impl Debug + PartialEq + use<L> {
    let vertices = layer.vertices().map(|vertex| {
        let darts = Vec::from_iter(layer.darts_around_vertex(vertex).unwrap());
        let edges = Vec::from_iter(layer.edges_at(vertex).unwrap());
        (vertex, darts, edges, layer.is_component_planar(vertex))
    });
    let edges = layer.edges().map(|edge| (edge, layer.endpoints(edge), layer.is_blocked(edge)));
    (layer.is_planar(), Vec::from_iter(vertices), Vec::from_iter(edges), listed_faces(layer))
}

impl<L: Layer> Session<L> {
    pub(super) fn open_checkpoint(&mut self) {
        let (checkpoint, mut copy) = (self.layer.checkpoint(), self.layer.clone());
        assert_eq!(copy.rollback(checkpoint), Err(Error::UnknownCheckpoint), "in a copy");
        let (vertices, edges) = (self.vertices.clone(), self.edges.clone());
        self.saved.push(Saved { checkpoint, copy, vertices, edges });
    }

    pub(super) fn close_checkpoint(&mut self, depth: usize, undoes: bool, tally: &mut Tally) {
        let Some(index) = self.saved.len().checked_sub(depth + 1) else { return };
        let closed = self.saved.split_off(index);
        let Saved { checkpoint, copy, vertices, edges } = &closed[0];
        if undoes {
            self.layer.rollback(*checkpoint).unwrap();
            assert_eq!(contents(&self.layer), contents(copy), "after a rollback");
            let new_vertex = self.vertices.iter().find(|&vertex| !vertices.contains(vertex));
            let new_edge = self.edges.iter().find(|&edge| !edges.contains(edge));
            self.removed = (new_vertex.copied().flatten(), new_edge.map(|&(edge, _)| edge));
            self.vertices.fill(None);
            self.vertices[..vertices.len()].copy_from_slice(vertices);
            self.edges.clone_from(edges);
            self.non_planar.fill(false);
            self.find_components();
            tally.add("rollbacks", 1);
        } else {
            self.layer.commit(*checkpoint).unwrap();
        }
        for Saved { checkpoint, .. } in closed {
            assert_eq!(self.layer.commit(checkpoint), Err(Error::UnknownCheckpoint), "once closed");
        }
        self.check_state();
        self.check_everything();
    }
}
