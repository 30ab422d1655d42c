//! One way to drive and inspect both graph types.

use dynamic_planarity::{Dart, DynamicGraph, EdgeId, Graph, PlanarGraph, VertexId};
use planarity_oracle::{check_embedding, is_planar, rng};
use rand::Rng;
use rand::seq::IndexedRandom;
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

/// All that a user can see of a graph.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct View {
    /// Each rotation starts at its least dart.
    pub(crate) rotations: Vec<(VertexId, Vec<Dart>)>,
    pub(crate) edges: Vec<(EdgeId, (VertexId, VertexId))>,
    pub(crate) blocked: Vec<EdgeId>,
}

/// Handles that have been removed.
#[derive(Debug, Default, Serialize, Deserialize)]
pub(crate) struct Stale {
    pub(crate) vertices: Vec<VertexId>,
    pub(crate) edges: Vec<EdgeId>,
}

pub(crate) trait Subject: Graph + Default + Serialize + DeserializeOwned {
    fn view(&self) -> View;
    /// Makes one random change, and checks any refusal against the oracle.
    fn change(&mut self, rng: &mut impl Rng, stale: &mut Stale);
    /// Checks the invariants and the embedding, and that no stale handle names anything.
    fn check(&self, stale: &Stale);

    /// A graph with a history, and the handles that it has lost.
    fn sample(seed: u64, changes: usize) -> (Self, Stale) {
        let (mut graph, mut stale, mut rng) = (Self::default(), Stale::default(), rng(seed));
        (0..changes).for_each(|_| graph.change(&mut rng, &mut stale));
        (graph, stale)
    }

    fn check_and_go_on(&mut self, mut stale: Stale, changes: usize) {
        let mut rng = rng(changes as u64);
        self.check(&stale);
        for _ in 0..changes {
            self.change(&mut rng, &mut stale);
            self.check(&stale);
        }
    }
}

macro_rules! implement_subject {
    ($graph:ty, $blocked:expr) => {
        impl Subject for $graph {
            fn view(&self) -> View {
                let rotation = |vertex| {
                    let mut darts = Vec::from_iter(self.darts_around_vertex(vertex).unwrap());
                    let least = (0..darts.len()).min_by_key(|&place| darts[place]);
                    darts.rotate_left(least.unwrap_or(0));
                    (vertex, darts)
                };
                View {
                    rotations: self.vertices().map(rotation).collect(),
                    edges: self.edges().map(|edge| (edge, self.endpoints(edge).unwrap())).collect(),
                    blocked: $blocked(self),
                }
            }

            fn change(&mut self, rng: &mut impl Rng, stale: &mut Stale) {
                let mut list = self.to_edge_list();
                let n = list.vertices.len();
                match (rng.random_range(0..24), list.edges.choose(rng)) {
                    (choice, _) if n < 6 || choice == 0 => _ = self.add_vertex().unwrap(),
                    (1, _) => {
                        let vertex = *list.vertices.choose(rng).unwrap();
                        stale.edges.extend(self.edges_at(vertex).unwrap());
                        stale.vertices.push(vertex);
                        self.remove_vertex(vertex).unwrap();
                    }
                    (2..6, Some(&edge)) => {
                        stale.edges.push(edge);
                        self.remove_edge(edge).unwrap();
                    }
                    _ => {
                        let (u, v) = (rng.random_range(0..n), rng.random_range(0..n));
                        list.endpoints.push((u, v));
                        let added = self.add_edge(list.vertices[u], list.vertices[v]);
                        assert!(added.is_ok() || !is_planar(n, &list.endpoints));
                    }
                }
            }

            fn check(&self, stale: &Stale) {
                self.check_invariants();
                check_view(&self.view(), self);
                assert!(stale.vertices.iter().all(|&vertex| !self.contains_vertex(vertex)));
                assert!(stale.edges.iter().all(|&edge| !self.contains_edge(edge)));
            }
        }
    };
}

implement_subject!(DynamicGraph, |graph: &DynamicGraph| graph.blocked_edges().collect());
implement_subject!(PlanarGraph, |_| Vec::new());

fn check_view(view: &View, graph: &impl Graph) {
    let list = graph.to_edge_list();
    assert_eq!(view.blocked.is_empty(), is_planar(list.vertices.len(), &list.endpoints));

    let edges = list.edges.iter().copied().zip(list.endpoints.iter().copied());
    let (embedded, ends): (Vec<_>, Vec<_>) =
        edges.filter(|(edge, _)| !view.blocked.contains(edge)).unzip();
    let number = |dart: &Dart| {
        let edge = embedded.iter().position(|&edge| edge == dart.edge()).unwrap();
        2 * edge + usize::from(dart.is_reversed())
    };
    let rotations = view.rotations.iter().map(|(_, darts)| darts.iter().map(number).collect());
    check_embedding(&ends, &Vec::from_iter(rotations)).unwrap();
}
