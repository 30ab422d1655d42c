//! Every answer of the general graph against a static test of a plain list of edges.

use planarity_general::{DynamicGraph, EdgeId, Error, VertexId};
use planarity_oracle::{check_embedding, is_planar};
use quickcheck::{Gen, QuickCheck};

#[derive(Default)]
struct Checked {
    graph: DynamicGraph,
    vertices: Vec<VertexId>,
    edges: Vec<(EdgeId, (usize, usize))>,
}

impl Checked {
    fn pairs(&self) -> Vec<(usize, usize)> {
        self.edges.iter().map(|&(_, pair)| pair).collect()
    }

    /// The vertices that `vertex` reaches, and whether that component is planar.
    fn component(&self, vertex: usize, mut pairs: Vec<(usize, usize)>) -> (Vec<usize>, bool) {
        let mut reached = vec![vertex];
        while let Some(&(u, v)) =
            pairs.iter().find(|(u, v)| reached.contains(u) != reached.contains(v))
        {
            reached.extend([u, v]);
        }
        pairs.retain(|(u, _)| reached.contains(u));
        (reached, is_planar(self.vertices.len(), &pairs))
    }

    fn apply(&mut self, kind: u8, u: usize, v: usize, pick: usize) {
        let (a, b) = (self.vertices[u], self.vertices[v]);
        let fits = self.component(u, [self.pairs(), vec![(u, v)]].concat()).1;
        match kind {
            0..14 => self.edges.push((self.graph.add_edge(a, b).unwrap(), (u, v))),
            14..18 => {
                let result = self.graph.try_add_edge(a, b);
                assert_eq!(result.err(), (!fits).then_some(Error::NotPlanar));
                self.edges.extend(result.map(|edge| (edge, (u, v))));
            }
            18..21 => assert_eq!(self.graph.can_add_edge(a, b), Ok(fits)),
            21 => {
                self.graph.remove_vertex(a).unwrap();
                self.vertices[u] = self.graph.add_vertex().unwrap();
                self.edges.retain(|&(_, (s, t))| s != u && t != u);
                assert_eq!(self.graph.add_edge(a, a), Err(Error::UnknownVertex(a)));
                assert_eq!(self.graph.is_component_planar(a), Err(Error::UnknownVertex(a)));
            }
            _ if self.edges.is_empty() => {}
            _ => {
                let (edge, _) = self.edges.swap_remove(pick % self.edges.len());
                self.graph.remove_edge(edge).unwrap();
                assert_eq!(self.graph.remove_edge(edge), Err(Error::UnknownEdge(edge)));
            }
        }
    }

    fn check(&self, u: usize, v: usize) {
        let graph = &self.graph;
        graph.check_invariants();
        assert_eq!(graph.edge_count(), self.edges.len());
        assert_eq!(graph.is_planar(), is_planar(self.vertices.len(), &self.pairs()));
        for vertex in [u, v] {
            let (reached, planar) = self.component(vertex, self.pairs());
            let degree =
                self.pairs().iter().flat_map(|&(s, t)| [s, t]).filter(|&end| end == vertex).count();
            assert_eq!(graph.is_component_planar(self.vertices[vertex]), Ok(planar));
            assert_eq!(
                graph.connected(self.vertices[vertex], self.vertices[v]),
                Ok(reached.contains(&v))
            );
            assert_eq!(graph.degree(self.vertices[vertex]), Ok(degree));
        }

        let (blocked, embedded): (Vec<_>, Vec<_>) =
            self.edges.iter().partition(|(edge, _)| graph.is_blocked(*edge).unwrap());
        for (edge, _) in blocked {
            assert_eq!(graph.next_around_vertex(edge.dart()), Err(Error::Blocked(edge)));
        }
        let number = |edge| embedded.iter().position(|&(other, _)| other == edge).unwrap();
        let rotation = |&vertex| {
            let darts = graph.darts_around_vertex(vertex).unwrap();
            darts.map(|dart| 2 * number(dart.edge()) + usize::from(dart.is_reversed())).collect()
        };
        let pairs: Vec<_> = embedded.iter().map(|&(_, pair)| pair).collect();
        check_embedding(&pairs, &self.vertices.iter().map(rotation).collect::<Vec<_>>()).unwrap();
    }
}

#[test]
fn any_sequence_of_updates_agrees_with_the_oracle() {
    /// Most edges stay inside one of a few clusters, so that non-planar components split and merge.
    fn property(clusters: u8, operations: Vec<(u8, u8, u8, u8)>) {
        let size = 7 * (usize::from(clusters % 3) + 1);
        let mut checked = Checked::default();
        checked.graph.set_most_listed([0, 2, usize::MAX][usize::from(clusters / 3 % 3)]);
        checked.vertices = (0..size).map(|_| checked.graph.add_vertex().unwrap()).collect();
        for (i, (kind, a, b, pick)) in operations.into_iter().enumerate() {
            let u = usize::from(a) % size;
            let v =
                if b % 16 == 1 { usize::from(b) % size } else { u / 7 * 7 + usize::from(b) % 7 };
            // Deletions take over now and then, so that the piles empty.
            checked.apply(kind % if i / 150 % 2 == 0 { 26 } else { 50 }, u, v, pick.into());
            checked.check(u, v);
        }
    }
    let seed = 1;
    println!("seed {seed}");
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(600, seed))
        .tests(200)
        .quickcheck(property as fn(_, _));
}

#[test]
fn a_path_and_a_star_of_a_million_vertices_overflow_no_stack() {
    for star in [false, true] {
        let mut graph = DynamicGraph::new();
        let v: Vec<_> = (0..1_000_000).map(|_| graph.add_vertex().unwrap()).collect();
        for i in 1..v.len() {
            graph.add_edge(v[if star { 0 } else { i - 1 }], v[i]).unwrap();
        }
        let corners = [0, 250_000, 500_000, 750_000, 999_999].map(|i| v[i]);
        let pairs = (0..5).flat_map(|i| (0..i).map(move |j| (corners[i], corners[j])));
        let clique: Vec<_> = pairs.map(|(a, b)| graph.add_edge(a, b).unwrap()).collect();
        assert!(!graph.is_planar());
        graph.remove_edge(clique[8]).unwrap();
        assert!(graph.is_planar());
    }
}

/// While one half is non-planar, the other's blocked edge may wait although there is room for it.
#[test]
fn both_halves_of_a_split_component_retry_their_piles() {
    let cases = [(0, (0, 5)), (0, (5, 0)), (1, (0, 5)), (1, (5, 0))];
    for ((mended, bridge), most) in cases.into_iter().flat_map(|case| [(case, 0), (case, 2)]) {
        let mut graph = DynamicGraph::new();
        graph.set_most_listed(most);
        let v: Vec<_> = (0..10).map(|_| graph.add_vertex().unwrap()).collect();
        let cliques = [&v[..5], &v[5..]].map(|half| {
            let pairs = (0..5).flat_map(|i| (0..i).map(move |j| (half[i], half[j])));
            pairs.map(|(a, b)| graph.add_edge(a, b).unwrap()).collect::<Vec<_>>()
        });
        let bridge = graph.add_edge(v[bridge.0], v[bridge.1]).unwrap();
        graph.remove_edge(cliques[mended][0]).unwrap();
        graph.remove_edge(bridge).unwrap();
        graph.check_invariants();
        assert_eq!(graph.is_component_planar(v[5 * mended]), Ok(true));
        assert_eq!(graph.is_component_planar(v[5 * (1 - mended)]), Ok(false));
    }
}

/// A K5 on five new vertices. Its last edge, from the fifth to the fourth, is blocked.
fn add_k5(graph: &mut DynamicGraph) -> ([VertexId; 5], Vec<EdgeId>) {
    let v = [(); 5].map(|()| graph.add_vertex().unwrap());
    let pairs = (0..5).flat_map(|i| (0..i).map(move |j| (v[i], v[j])));
    (v, pairs.map(|(a, b)| graph.add_edge(a, b).unwrap()).collect())
}

/// Two copies of K5 are joined, and one vertex of the second then loses all its embedded edges.
fn hanging_by_a_blocked_edge(most_listed: usize) -> (DynamicGraph, [VertexId; 2], Vec<EdgeId>) {
    let mut graph = DynamicGraph::new();
    graph.set_most_listed(most_listed);
    let [(first, first_edges), (second, second_edges)] = [(); 2].map(|()| add_k5(&mut graph));
    graph.add_edge(first[0], second[0]).unwrap();
    for &edge in &second_edges[3..6] {
        graph.remove_edge(edge).unwrap();
        graph.check_invariants();
    }
    (graph, [first[4], second[3]], [first_edges, second_edges].concat())
}

#[test]
fn a_vertex_that_is_left_with_only_a_blocked_edge_stays_in_its_component() {
    for most_listed in [0, 2] {
        let (graph, [u, v], edges) = hanging_by_a_blocked_edge(most_listed);
        assert_eq!((graph.connected(u, v), graph.is_component_planar(v)), (Ok(true), Ok(false)));
        // Only an index lets it wait.
        assert_eq!(graph.is_blocked(edges[19]), Ok(most_listed == 0));
    }
}

#[test]
fn a_rollback_finds_the_index_that_its_blocked_edges_need() {
    let (mut graph, [u, v], edges) = hanging_by_a_blocked_edge(0);
    graph.set_most_listed(2);
    let checkpoint = graph.checkpoint();
    graph.remove_edge(edges[0]).unwrap();
    for _ in 0..1_000 {
        let inner = graph.checkpoint();
        graph.add_edge(u, u).unwrap();
        graph.rollback(inner).unwrap();
    }
    graph.rollback(checkpoint).unwrap();
    graph.check_invariants();
    assert_eq!(graph.connected(u, v), Ok(true));
}

#[test]
fn a_graph_outgrows_its_list() {
    let mut graph = DynamicGraph::new();
    let (v, _) = add_k5(&mut graph);
    for _ in 0..1 << 16 {
        graph.add_edge(v[0], v[0]).unwrap();
    }
    graph.check_invariants();
    assert_eq!(graph.is_component_planar(v[0]), Ok(false));
}
