//! Every answer of the planar graph against a static test, on graphs that need many flips.

use flip_finder::observe::Shortcuts;
use flip_finder::{EdgeId, Embedding, Error, PlanarGraph, VertexId, make_linkable};
use planarity_oracle::{graphs, is_planar, rng};
use quickcheck::{Gen, QuickCheck};
use rand::Rng;

struct Checked {
    graph: PlanarGraph,
    vertices: Vec<VertexId>,
    edges: Vec<(usize, usize)>,
    handles: Vec<EdgeId>,
    refused: usize,
}

impl Checked {
    fn new(vertex_count: usize, on_top_trees: bool) -> Self {
        let mut embedding = Embedding::new();
        embedding.force_top_trees(on_top_trees);
        let mut graph = PlanarGraph::from(embedding);
        let vertices = (0..vertex_count).map(|_| graph.add_vertex().unwrap()).collect();
        Self { graph, vertices, edges: Vec::new(), handles: Vec::new(), refused: 0 }
    }

    /// Takes each setting of the shortcuts in turn, as the seed rises.
    fn with_shortcuts(mut self, seed: u64) -> Self {
        let settings =
            [Shortcuts::ALL, Shortcuts::ON_TOURS, Shortcuts::NONE, Shortcuts::LOW_LIMITS];
        self.graph.set_shortcuts(settings[seed as usize % 4]);
        self
    }

    fn add(&mut self, u: usize, v: usize) -> bool {
        self.edges.push((u, v));
        let planar = is_planar(self.vertices.len(), &self.edges);
        let result = self.graph.add_edge(self.vertices[u], self.vertices[v]);
        assert_eq!(result.err(), (!planar).then_some(Error::NotPlanar), "edge {u}-{v}");
        self.handles.extend(result);
        self.edges.truncate(self.handles.len());
        self.refused += usize::from(!planar);
        self.graph.check_invariants();
        planar
    }

    fn remove(&mut self, index: usize) {
        let flips = self.graph.flip_count();
        self.edges.swap_remove(index);
        self.graph.remove_edge(self.handles.swap_remove(index)).unwrap();
        assert_eq!(self.graph.flip_count(), flips);
        self.graph.check_invariants();
    }
}

fn try_edges_on_nested_graphs(seeds: std::ops::Range<u64>, on_top_trees: bool) {
    let (mut flips, mut refused) = (0, 0);
    for seed in seeds.clone() {
        println!("seed {seed}");
        let rng = &mut rng(seed);
        let nest = graphs::nested([8, 14, 24, 40, 120][seed as usize % 5], rng).shuffled(rng);
        let mut checked = Checked::new(nest.vertex_count, on_top_trees).with_shortcuts(seed);
        for &(u, v) in &nest.edges {
            assert!(checked.add(u, v));
        }
        for _ in 0..150 {
            if checked
                .add(rng.random_range(0..nest.vertex_count), rng.random_range(0..nest.vertex_count))
            {
                let newest = checked.edges.len() - 1;
                checked.remove(if rng.random_bool(0.95) {
                    newest
                } else {
                    rng.random_range(0..=newest)
                });
            }
        }
        flips += checked.graph.flip_count();
        refused += checked.refused as u64;
    }
    assert!(
        flips.min(refused) > 10 * (seeds.end - seeds.start),
        "{flips} flips and {refused} refusals are too few"
    );
}

#[test]
fn nested_graphs_agree_with_the_oracle() {
    try_edges_on_nested_graphs(0..1500, false);
}

#[test]
fn nested_graphs_agree_with_the_oracle_on_the_top_trees() {
    try_edges_on_nested_graphs(2000..2020, true);
}

#[test]
fn any_sequence_of_updates_agrees_with_the_oracle() {
    fn property(size: u8, operations: Vec<(u8, u8, u8)>) {
        let size = usize::from(size % 16) + 1;
        let mut checked = Checked::new(size, false).with_shortcuts(operations.len() as u64);
        for (kind, a, b) in operations {
            if kind % 4 != 0 {
                checked.add(usize::from(a) % size, usize::from(b) % size);
            } else if !checked.edges.is_empty() {
                checked.remove(usize::from(a) % checked.edges.len());
            }
        }
    }
    let seed = 1;
    println!("seed {seed}");
    QuickCheck::new()
        .rng(Gen::from_size_and_seed(120, seed))
        .tests(1000)
        .quickcheck(property as fn(_, _));
}

#[test]
fn removed_handles_are_errors() {
    let mut graph = PlanarGraph::new();
    let [u, v] = [0; 2].map(|_| graph.add_vertex().unwrap());
    let edge = graph.add_edge(u, v).unwrap();
    graph.remove_vertex(v).unwrap();
    let successor = graph.add_vertex().unwrap();
    let kept = graph.add_edge(u, successor).unwrap();

    assert_eq!(graph.add_edge(u, v), Err(Error::UnknownVertex(v)));
    assert_eq!(graph.can_add_edge(v, v), Err(Error::UnknownVertex(v)));
    assert_eq!(graph.remove_vertex(v), Err(Error::UnknownVertex(v)));
    assert_eq!(graph.remove_edge(edge), Err(Error::UnknownEdge(edge)));
    assert_eq!(graph.embedding().edges().collect::<Vec<_>>(), [kept]);
}

#[test]
fn vertices_without_a_common_component_have_no_face_to_share() {
    let mut embedding = Embedding::new();
    let [a, b, c, alone] = [0; 4].map(|_| embedding.add_vertex().unwrap());
    let edge = embedding.add_edge(a, b).unwrap();
    embedding.add_edge(c, c).unwrap();
    assert_eq!(make_linkable(&mut embedding, a, b), Ok(Some((edge.dart(), edge.dart().rev()))));
    assert_eq!(make_linkable(&mut embedding, a, c), Ok(None));
    assert_eq!(make_linkable(&mut embedding, alone, alone), Ok(None));
}

#[test]
fn a_leaf_that_hangs_in_a_neighbouring_face_is_not_refused() {
    let mut checked = Checked::new(6, false);
    for (u, v) in
        [(0, 1), (2, 3), (1, 2), (1, 3), (2, 4), (3, 4), (3, 0), (4, 3), (5, 3), (4, 0), (5, 1)]
    {
        assert!(checked.add(u, v));
    }
}

/// One face runs along both sides of a strip, so the search for cut vertices is long.
#[test]
fn long_strips_with_a_few_gaps_agree_with_the_oracle() {
    for seed in 0..40 {
        println!("seed {seed}");
        let rng = &mut rng(seed);
        let mut checked = Checked::new(240, false).with_shortcuts(seed);
        let strip = (0..178).flat_map(|i| [(i, i + 1), (i, i + 2)]);
        let ears = (0..60).flat_map(|k| [(180 + k, 3 * k), (180 + k, 3 * k + 1 + k % 2)]);
        for (u, v) in strip.chain(ears) {
            if rng.random_ratio(100 - seed as u32 % 4 * 2, 100) {
                assert!(checked.add(u, v));
            }
        }
        for _ in 0..100 {
            if checked.add(rng.random_range(0..240), rng.random_range(0..240)) {
                checked.remove(checked.edges.len() - 1);
            }
        }
        assert!(checked.graph.flip_count() > 50);
    }
}

/// No separation flip frees the leaf, and its cut vertex is far along the strip.
#[test]
fn a_cut_vertex_beyond_a_long_strip_is_found() {
    let mut edges = graphs::triangulated_grid(4, &mut rng(1)).edges;
    let strip: Vec<usize> = [1, 2].into_iter().chain(16..200).collect();
    edges.extend(strip.windows(3).flat_map(|three| [(three[1], three[2]), (three[0], three[2])]));
    let mut checked = Checked::new(201, false);
    assert!(edges.iter().all(|&(u, v)| checked.add(u, v)));
    let (far_end, leaf) = (checked.vertices[199], checked.vertices[200]);
    assert_eq!(checked.graph.can_add_edge(far_end, checked.vertices[15]), Ok(true));

    for stalk in 0..16 {
        let fits = is_planar(201, &[&edges[..], &[(stalk, 200), (200, 199)]].concat());
        for corner in checked.graph.darts_around_vertex(checked.vertices[stalk]).unwrap() {
            let mut embedding = checked.graph.embedding().clone();
            embedding.set_shortcuts(tree_cotree_embedding::Shortcuts::NONE);
            embedding.add_edge(corner, leaf).unwrap();
            assert_eq!(make_linkable(&mut embedding, far_end, leaf).unwrap().is_some(), fits);
            embedding.check_invariants();
        }
    }
}

/// A tour is kept in blocks of up to 63 steps, two for each edge, under branches of up to 16 children.
#[test]
fn a_graph_whose_tour_needs_three_levels_of_branches_agrees_with_the_oracle() {
    let seed = 1;
    println!("seed {seed}");
    let rng = &mut rng(seed);
    let nest = graphs::nested(7_000, rng).shuffled(rng);
    assert!(2 * nest.edges.len() > 16 * 16 * 63);
    let mut checked = Checked::new(nest.vertex_count, false);
    checked.graph.set_shortcuts(Shortcuts::ON_TOURS);
    for (i, &(u, v)) in nest.edges.iter().enumerate() {
        let edge = checked.graph.add_edge(checked.vertices[u], checked.vertices[v]).unwrap();
        checked.handles.push(edge);
        if i % 100 == 0 {
            checked.graph.check_invariants();
        }
    }
    checked.edges = nest.edges;
    let first = checked.vertices[0];
    assert!(checked.vertices.iter().all(|&v| checked.graph.connected(first, v) == Ok(true)));

    let flips = checked.graph.flip_count();
    for round in 0..400 {
        checked.graph.set_shortcuts(if round < 300 {
            Shortcuts::NONE
        } else {
            Shortcuts::ON_TOURS
        });
        checked.add(rng.random_range(0..nest.vertex_count), rng.random_range(0..nest.vertex_count));
        checked.remove(rng.random_range(0..checked.edges.len()));
    }
    assert!(checked.graph.flip_count() > flips + 100 && checked.refused > 100);
    while !checked.handles.is_empty() {
        let edge = checked.handles.swap_remove(rng.random_range(0..checked.handles.len()));
        checked.graph.remove_edge(edge).unwrap();
        if checked.handles.len().is_multiple_of(100) {
            checked.graph.check_invariants();
        }
    }
}
