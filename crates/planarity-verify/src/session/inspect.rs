//! Compares what a layer shows with the plain graph.

use std::iter::zip;

use flip_finder::Error;
use planarity_oracle::check_embedding;

use super::{Layer, Session};
use crate::components::components;
use crate::rotations::faces;
use crate::script::Edge;

fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort_unstable();
    items
}

impl<L: Layer> Session<L> {
    /// Reads the embedding, which must be plane and have every edge that is not blocked and no other.
    pub(super) fn check_embedding(&mut self) {
        let counts = (self.vertices.iter().flatten().count(), self.edges.len());
        assert_eq!(self.layer.counts(), counts, "vertex and edge counts");
        if self.shows_proved_embedding() {
            return;
        }
        let Self { layer, rotations, .. } = self;
        rotations.reset(self.vertices.len());
        for &(edge, ends) in self.edges.iter().filter(|&&(edge, _)| !layer.is_blocked(edge)) {
            rotations.add_edge(edge, ends);
        }
        for (name, &vertex) in self.vertices.iter().enumerate() {
            let Some(vertex) = vertex else { continue };
            layer.darts_around_vertex(vertex).for_each(|dart| rotations.add_dart(name, dart));
        }
        if let Err(error) = check_embedding(&rotations.edges, &rotations.rings) {
            panic!("the embedding of {} is wrong: {error}", L::NAME);
        }
    }

    /// Whether the layer shows, dart for dart, the embedding that the oracle last accepted.
    fn shows_proved_embedding(&self) -> bool {
        let Self { layer, rotations, .. } = self;
        let embedded = self.edges.iter().copied().filter(|&(edge, _)| !layer.is_blocked(edge));
        embedded.eq(zip(&rotations.handles, &rotations.edges).map(|(&edge, &ends)| (edge, ends)))
            && zip(&self.vertices, &rotations.rings).all(|(&vertex, ring)| {
                let Some(vertex) = vertex else { return ring.is_empty() };
                layer.darts_around_vertex(vertex).eq(ring.iter().map(|&dart| rotations.dart(dart)))
            })
    }

    /// Finds the components afresh. One that has taken in a non-planar one is non-planar.
    pub(super) fn find_components(&mut self) {
        self.components = components(self.vertices.len(), self.ends());
        for (name, &least) in self.components.iter().enumerate() {
            self.non_planar[least] |= self.non_planar[name];
        }
    }

    /// A component without blocked edges is planar, as its embedding shows; the oracle must find each
    /// of the others non-planar.
    pub(super) fn check_components(&mut self) {
        if self.rotations.edges.len() < self.edges.len() {
            for &(edge, (u, v)) in &self.edges {
                if !self.non_planar[self.components[u]] && self.layer.is_blocked(edge) {
                    let is_wrong = self.is_planar_with((u, v));
                    assert!(!is_wrong, "{u}-{v} is blocked in a component that is planar");
                    self.non_planar[self.components[u]] = true;
                }
            }
        }
        for (name, &least) in self.components.iter().enumerate() {
            self.non_planar[name] = self.non_planar[least];
        }
    }

    /// Asks the layer about two vertices.
    pub(super) fn check_answers(&self, (u, v): Edge) {
        let connected = self.layer.connected(self.vertex(u), self.vertex(v));
        assert_eq!(connected, Ok(self.components[u] == self.components[v]), "connected {u} {v}");
        for name in [u, v] {
            if let Some(verdicts) = self.layer.verdicts(self.vertex(name)) {
                let expected = (self.is_planar(), !self.non_planar[name]);
                assert_eq!(verdicts, expected, "planarity of the graph and of {name}'s component");
            }
        }
    }

    /// Reads all that can be read, tries the removed handles, and has the layer check itself.
    pub(super) fn check_everything(&mut self) {
        self.check_removed_handles();
        self.layer.check_invariants();
        assert_eq!(sorted(self.layer.vertices()), sorted(self.vertices.iter().flatten().copied()));
        assert_eq!(sorted(self.layer.edges()), sorted(self.edges.iter().map(|&(edge, _)| edge)));
        let mut edges_at = vec![Vec::new(); self.vertices.len()];
        for &(edge, (u, v)) in &self.edges {
            assert_eq!(self.layer.endpoints(edge), Ok((self.vertex(u), self.vertex(v))));
            if self.layer.is_blocked(edge) {
                assert_eq!(self.layer.neighbours(edge.dart()), [Err(Error::Blocked(edge)); 4]);
            }
            edges_at[u].push(edge);
            edges_at[v].push(edge);
        }
        let mut previous = None;
        for (name, edges) in edges_at.into_iter().enumerate() {
            let Some(vertex) = self.vertices[name] else { continue };
            assert_eq!(self.layer.degree(vertex), Ok(edges.len()), "the degree of {name}");
            assert_eq!(sorted(self.layer.edges_at(vertex)), sorted(edges), "the edges at {name}");
            self.check_answers((name, previous.replace(name).unwrap_or(name)));
        }
        self.check_faces();
    }

    fn check_faces(&self) {
        let (rotations, turns) = (&self.rotations, self.rotations.turns());
        let mut back = vec![0; turns.len()];
        turns.iter().enumerate().for_each(|(dart, &next)| back[next] = dart);
        for dart in 0..turns.len() {
            let expected = [turns[dart], back[dart], back[dart ^ 1], turns[dart] ^ 1];
            let expected = expected.map(|number| Ok(rotations.dart(number)));
            assert_eq!(
                self.layer.neighbours(rotations.dart(dart)),
                expected,
                "a dart's neighbours"
            );
        }
        let listed = self.layer.faces().into_iter().map(|face| {
            let face: Vec<usize> =
                face.iter().map(|&dart| rotations.number(dart).unwrap()).collect();
            let mut pairs = face.iter().zip(face.iter().cycle().skip(1));
            assert!(pairs.all(|(&dart, &next)| back[dart ^ 1] == next), "a face is out of order");
            face.into_iter().min().expect("a face has a dart")
        });
        let mut expected = sorted(faces(&turns));
        expected.dedup();
        assert_eq!(sorted(listed), expected, "the list of faces");
    }

    fn check_removed_handles(&mut self) {
        if let Some(gone) = self.removed.0 {
            let error = Some(Error::UnknownVertex(gone));
            let other = self.vertices.iter().flatten().copied().next().unwrap_or(gone);
            for (u, v) in [(gone, other), (other, gone), (gone, gone)] {
                assert_eq!(self.layer.add_edge(u, v).err(), error);
                assert_eq!(self.layer.try_add_edge(u, v).err(), error);
                assert_eq!(self.layer.can_add_edge(u, v).err(), error);
                assert_eq!(self.layer.connected(u, v).err(), error);
            }
            assert_eq!(self.layer.degree(gone).err(), error);
            assert_eq!(self.layer.remove_vertex(gone).err(), error);
        }
        if let Some(gone) = self.removed.1 {
            let error = Error::UnknownEdge(gone);
            assert_eq!(self.layer.endpoints(gone), Err(error));
            assert_eq!(self.layer.neighbours(gone.dart()), [Err(error); 4]);
            assert_eq!(self.layer.remove_edge(gone), Err(error));
        }
    }
}
