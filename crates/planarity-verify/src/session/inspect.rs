//! Compares what a layer shows with the plain graph.

use std::iter::zip;

use flip_finder::{Dart, Error};
use planarity_oracle::components;

use super::{Layer, Session};
use crate::rotations::faces;
use crate::script::Edge;
use crate::shape::sorted;

/// The darts round each face.
pub(super) fn listed_faces(layer: &impl Layer) -> Vec<Vec<Dart>> {
    layer.faces().map(|dart| layer.darts_around_face(dart).unwrap().collect()).collect()
}

/// The next and the previous dart round the vertex, then round the face.
fn neighbours<L: Layer>(layer: &L, dart: Dart) -> [Result<Dart, Error>; 4] {
    [L::next_around_vertex, L::prev_around_vertex, L::next_around_face, L::prev_around_face]
        .map(|step| step(layer, dart))
}

impl<L: Layer> Session<L> {
    /// What is checked after every step.
    pub(super) fn check_state(&mut self) {
        self.check_embedding();
        self.check_components();
    }

    /// Reads the embedding, which must be plane and have every edge that is not blocked and no other.
    fn check_embedding(&mut self) {
        let counts = (self.vertices.iter().flatten().count(), self.edges.len());
        assert_eq!((self.layer.vertex_count(), self.layer.edge_count()), counts, "the counts");
        let Self { layer, rotations, .. } = self;
        let edges =
            self.edges.iter().copied().filter(|&(edge, _)| !layer.is_blocked(edge).unwrap());
        let rings = self.vertices.iter().map(|vertex| {
            vertex.map(|vertex| layer.darts_around_vertex(vertex).unwrap()).into_iter().flatten()
        });
        // The oracle need not see again an embedding that it has just accepted.
        let known = zip(&rotations.handles, &rotations.edges).map(|(&edge, &ends)| (edge, ends));
        let is_proved = edges.clone().eq(known)
            && zip(rings.clone(), &rotations.rings)
                .all(|(darts, ring)| darts.eq(ring.iter().map(|&dart| rotations.dart(dart))));
        if !is_proved {
            rotations.read(edges, rings);
        }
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
    fn check_components(&mut self) {
        let any_is_blocked = self.rotations.edges.len() < self.edges.len();
        for &(edge, (u, v)) in self.edges.iter().take_while(|_| any_is_blocked) {
            if !self.non_planar[self.components[u]] && self.is_blocked(edge) {
                assert!(!self.is_planar_with((u, v)), "{u}-{v} is blocked in a planar component");
                self.non_planar[self.components[u]] = true;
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
        assert_eq!(self.layer.is_planar(), self.is_planar(), "planarity of the graph");
        for name in [u, v] {
            let verdict = self.layer.is_component_planar(self.vertex(name));
            assert_eq!(verdict, Ok(!self.non_planar[name]), "planarity of {name}'s component");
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
            if self.is_blocked(edge) {
                assert_eq!(neighbours(&self.layer, edge.dart()), [Err(Error::Blocked(edge)); 4]);
            }
            edges_at[u].push(edge);
            edges_at[v].push(edge);
        }
        let mut previous = None;
        for (name, edges) in edges_at.into_iter().enumerate() {
            let Some(vertex) = self.vertices[name] else { continue };
            assert_eq!(self.layer.degree(vertex), Ok(edges.len()), "the degree of {name}");
            let listed = self.layer.edges_at(vertex).unwrap();
            assert_eq!(sorted(listed), sorted(edges), "the edges at {name}");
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
            let found = neighbours(&self.layer, rotations.dart(dart));
            assert_eq!(found, expected, "a dart's neighbours");
        }
        let listed = listed_faces(&self.layer).into_iter().map(|face| {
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
                assert_eq!(self.add_edge([u, v], false).err(), error);
                assert_eq!(self.add_edge([u, v], true).err(), error);
                assert_eq!(self.can_add_edge([u, v]).err(), error);
                assert_eq!(self.layer.connected(u, v).err(), error);
            }
            assert_eq!(self.layer.degree(gone).err(), error);
            assert_eq!(self.layer.remove_vertex(gone).err(), error);
        }
        if let Some(gone) = self.removed.1 {
            let error = Error::UnknownEdge(gone);
            assert_eq!(self.layer.endpoints(gone), Err(error));
            assert_eq!(neighbours(&self.layer, gone.dart()), [Err(error); 4]);
            assert_eq!(self.layer.remove_edge(gone), Err(error));
        }
    }
}
