//! Searches that take a leap for each corner of a vertex: what bounds them, and what shortens them.

use tree_cotree_embedding::{Embedding, Shortcuts, VertexId, Walking};

/// Two poles on opposite sides of a cycle. The spanning tree takes a spoke from each in turn.
fn woven_bipyramid(rim: usize) -> (Embedding, [VertexId; 2]) {
    let mut graph = Embedding::new();
    graph.set_shortcuts(Shortcuts { walks: Walking::Never, ..Shortcuts::ALL });
    let poles = [(); 2].map(|()| graph.add_vertex().unwrap());
    let rim: Vec<VertexId> = (0..rim).map(|_| graph.add_vertex().unwrap()).collect();
    let mut spokes = [0, 1].map(|side| graph.add_edge(poles[side], rim[0]).unwrap().dart());
    for (i, pair) in rim.windows(2).enumerate() {
        let (first, second) = (i % 2, 1 - i % 2);
        // Round one pole the spokes come anticlockwise, and round the other clockwise.
        let outer = |graph: &Embedding, side: usize, spoke| match side {
            0 => spoke,
            _ => graph.prev_around_vertex(spoke).unwrap(),
        };
        let corner = outer(&graph, first, spokes[first]);
        spokes[first] = graph.add_edge(corner, pair[1]).unwrap().dart();
        let from = outer(&graph, second, spokes[second]);
        let is_new = |dart: &_| graph.source(*dart) == Ok(pair[1]);
        let to = graph.darts_around_face(from).unwrap().find(is_new).unwrap();
        spokes[second] = graph.add_edge(from, to).unwrap().dart();
        let (a, b) = graph.linkable(pair[0], pair[1]).unwrap().unwrap();
        graph.add_edge(a, b).unwrap();
    }
    let (a, b) = graph.linkable(rim[0], rim[rim.len() - 1]).unwrap().unwrap();
    graph.add_edge(a, b).unwrap();
    (graph, poles)
}

fn spokes_in_tree(graph: &mut Embedding, poles: [VertexId; 2]) -> usize {
    let spokes: Vec<_> =
        poles.into_iter().flat_map(|pole| graph.darts_around_vertex(pole).unwrap()).collect();
    let survey = graph.survey(poles[0]).unwrap();
    spokes
        .into_iter()
        .filter(|&dart| survey.view().is_in_tree(survey.corner(dart).unwrap()))
        .count()
}

#[test]
fn a_long_search_straightens_the_tree_and_moves_no_edge() {
    let (mut graph, poles) = woven_bipyramid(2_000);
    let rotations = |graph: &Embedding| -> Vec<Vec<_>> {
        graph
            .vertices()
            .map(|vertex| graph.darts_around_vertex(vertex).unwrap().collect())
            .collect()
    };
    let before = rotations(&graph);
    assert!(spokes_in_tree(&mut graph, poles) > 2_000);
    for _ in 0..3 {
        assert_eq!(graph.linkable(poles[0], poles[1]), Ok(None));
    }
    assert!(spokes_in_tree(&mut graph, poles) < 50);
    graph.check_invariants();
    assert_eq!(rotations(&graph), before);
}

/// Within one survey the tree cannot be straightened.
#[cfg(feature = "count-steps")]
#[test]
fn long_searches_in_one_survey_move_to_the_top_trees() {
    let rim = 20_000;
    let (mut graph, poles) = woven_bipyramid(rim);
    let survey = graph.survey(poles[0]).unwrap();
    let [north, south] = poles.map(|pole| survey.vertex(pole).unwrap());
    let search = |_| {
        let before = planarity_steps::total();
        assert_eq!(survey.view().linkable(north, south), None);
        planarity_steps::total() - before
    };
    let costs: Vec<u64> = (0..200).map(search).collect();
    assert!(costs[0] > rim as u64, "the search is not long: {costs:?}");
    assert!(costs[150..].iter().all(|&cost| cost < 4 * 16 * 16), "{costs:?}");

    assert!(spokes_in_tree(&mut graph, poles) < rim / 10);
    graph.check_invariants();
}

#[cfg(feature = "count-steps")]
#[test]
fn building_the_top_trees_looks_at_no_idle_vertex() {
    let [few, many] = [0, 100_000].map(|idle| {
        let (mut graph, poles) = woven_bipyramid(20);
        (0..idle).for_each(|_| _ = graph.add_vertex().unwrap());
        graph.force_top_trees(true);
        let before = planarity_steps::total();
        assert_eq!(graph.linkable(poles[0], poles[1]), Ok(None));
        planarity_steps::total() - before
    });
    assert_eq!(few, many);
}
