//! The stored form of both graph types, in JSON and in postcard.

mod damage;
mod subject;

use dynamic_planarity::{DynamicGraph, PlanarGraph};
use subject::{Stale, Subject, View};

/// A graph as version 1 stores it. These files are never rewritten: they must always load.
struct Fixture {
    json: &'static str,
    postcard: &'static [u8],
    /// The [`View`] of it, and its [`Stale`] handles.
    expected: &'static str,
}

const DYNAMIC: Fixture = Fixture {
    json: include_str!("fixtures/dynamic-v1.json"),
    postcard: include_bytes!("fixtures/dynamic-v1.postcard"),
    expected: include_str!("fixtures/dynamic-v1.expected.json"),
};

const PLANAR: Fixture = Fixture {
    json: include_str!("fixtures/planar-v1.json"),
    postcard: include_bytes!("fixtures/planar-v1.postcard"),
    expected: include_str!("fixtures/planar-v1.expected.json"),
};

/// Gives the number of graphs that had blocked edges.
fn round_trips<G: Subject>(trip: fn(&G) -> G) -> usize {
    let mut non_planar = 0;
    for seed in 0..100 {
        println!("seed {seed}");
        let (graph, stale) = G::sample(seed, 3 * seed as usize);
        let mut loaded = trip(&graph);
        assert_eq!(loaded.view(), graph.view());
        loaded.check_and_go_on(stale, 60);
        non_planar += usize::from(!graph.view().blocked.is_empty());
    }
    non_planar
}

fn through_json<G: Subject>(graph: &G) -> G {
    serde_json::from_str(&serde_json::to_string(graph).unwrap()).unwrap()
}

fn through_postcard<G: Subject>(graph: &G) -> G {
    postcard::from_bytes(&postcard::to_allocvec(graph).unwrap()).unwrap()
}

#[test]
fn a_dynamic_graph_comes_back_the_same_and_goes_on_working() {
    assert!(round_trips::<DynamicGraph>(through_json) > 10);
    assert!(round_trips::<DynamicGraph>(through_postcard) > 10);
}

#[test]
fn a_planar_graph_comes_back_the_same_and_goes_on_working() {
    round_trips::<PlanarGraph>(through_json);
    round_trips::<PlanarGraph>(through_postcard);
}

#[test]
fn handles_and_darts_keep_their_stored_form() {
    let json = r#"{"edge":{"idx":1,"version":1},"is_reversed":true}"#;
    let mut graph = DynamicGraph::new();
    let vertex = graph.add_vertex().unwrap();
    let dart = graph.add_edge(vertex, vertex).unwrap().dart().rev();
    assert_eq!(serde_json::to_string(&dart).unwrap(), json);
    assert_eq!(postcard::to_allocvec(&(vertex, dart)).unwrap(), [1; 5]);
}

#[test]
fn version_1_loads() {
    fn check<G: Subject>(fixture: &Fixture) {
        let from_json: G = serde_json::from_str(fixture.json).unwrap();
        for mut graph in [from_json, postcard::from_bytes(fixture.postcard).unwrap()] {
            let (view, stale): (View, Stale) = serde_json::from_str(fixture.expected).unwrap();
            assert_eq!(graph.view(), view);
            graph.check_and_go_on(stale, 100);
        }
    }
    check::<DynamicGraph>(&DYNAMIC);
    check::<PlanarGraph>(&PLANAR);
}
