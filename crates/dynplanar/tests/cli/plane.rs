//! `faces`, `dual` and `triangulate`.

use std::collections::BTreeSet;

use planarity_oracle::graphs::{self, Graph};

use crate::{dimacs, index, items, json, output, refusal, run, sorted, vertex};

/// A square with a diagonal, a double edge, a loop and a tail; a triangle; an isolated vertex.
fn medley() -> Graph {
    let mut graph = graphs::complete(0);
    graph.vertex_count = 9;
    graph.edges = vec![(0, 1), (1, 2), (2, 3), (0, 3), (0, 2), (0, 1), (2, 2), (3, 4)];
    graph.edges.extend([(5, 6), (6, 7), (5, 7)]);
    graph
}

#[test]
fn faces_are_closed_walks_that_pass_each_edge_once_each_way() {
    let graph = medley();
    let report = json(&output("faces --json -", dimacs(&graph)));
    assert_eq!(report["face_count"], 11 - 9 + 3 + 1);
    assert_eq!(items(&report["faces"][0]["walks"]).count(), 2);
    let mut passes = vec![0; graph.edges.len()];
    for (face, entry) in items(&report["faces"]).enumerate() {
        for walk in items(&entry["walks"]) {
            let corners: Vec<_> = items(&walk["vertices"]).map(vertex).collect();
            for (step, edge) in items(&walk["edges"]).map(index).enumerate() {
                let (from, to) = (corners[step], corners[(step + 1) % corners.len()]);
                assert_eq!(sorted((from, to)), graph.edges[edge]);
                let side = if from < to { "left" } else { "right" };
                assert!(from == to || report["edges"][edge][side] == face);
                passes[edge] += 1;
            }
        }
    }
    assert_eq!(passes, [2; 11]);
}

#[test]
fn the_outer_face_can_be_chosen() {
    let square = "a b\nb c\nc d\nd a\na c\n";
    let outside = |flags: &str| {
        let text = output(&format!("faces {flags} -"), square);
        assert!(text.starts_with("faces 3\n  0: "), "{text}");
        text.lines()
            .nth(1)
            .unwrap()
            .split(' ')
            .skip(3)
            .collect::<BTreeSet<_>>()
            .into_iter()
            .collect::<String>()
    };
    assert_eq!(outside(""), "abcd");
    assert_eq!(outside("--outer a,b,c"), "abc");
    assert_eq!(outside("--outer a,c --outer d"), "acd");
    assert!(refusal("faces --outer a,z -", square).contains("no vertex \"z\" (see --outer)"));
    assert!(refusal("faces --outer 1,2,3,4 kite.txt", "").contains("no face can have"));
    output("faces --outer x,y -", "source,target\n\"x,y\",z\n");
}

#[test]
fn the_dual_has_an_edge_across_each_edge_with_its_weight() {
    let dual = output("dual -", "source,target,weight\na,b,1\nb,c,2.50\nc,a,3\nc,d,4\n");
    assert_eq!(dual, "source,target,weight\n0,1,1\n0,1,2.50\n0,1,3\n0,0,4\n");
    // The states are connected, so the dual's faces are the states.
    assert!(run("faces -", output("dual states.txt", "")).stdout.starts_with("faces 48\n"));
}

#[test]
fn a_triangulation_is_planar_and_has_no_room_left() {
    let file = dimacs(&medley());
    let whole = run("triangulate -", &file);
    assert_eq!(whole.stderr, "note: standard input: loops and repeated edges left out: 2\n");
    let report = json(&output("check --json -", &whole.stdout));
    assert_eq!((&report["planar"], &report["edge_count"]), (&true.into(), &21.into()));

    let added = output("triangulate --added -", &file);
    assert!(added.lines().count() == 1 + 12 && whole.stdout.ends_with(&added[21..]));
    let report = json(&output("triangulate --json -", &file));
    assert_eq!((items(&report["added"]).count(), items(&report["triangles"]).count()), (12, 14));
}

#[test]
fn a_graph_that_is_not_planar_is_sent_to_subgraph() {
    for command in ["faces", "dual", "triangulate"] {
        let message = refusal(&format!("{command} utilities.csv"), "");
        assert!(message.contains("not planar") && message.contains("dynplanar subgraph"));
    }
}

/// A square room with a pillar in it.
const PLAN: &str = r#"graph {
    a [pos="0,0"] b [pos="9,0"] c [pos="9,9"] d [pos="0,9"] p [pos="4,4"] q [pos="5,4"] r [pos="4,5"]
    p -- q -- r -- p; a -- b -- c -- d -- a
}"#;

#[test]
fn a_files_coordinates_give_its_own_faces() {
    let faces = "faces 3\n  0: b a d c\n  1: p q r\n  2: a b c d\n  2: q p r\n";
    assert_eq!(output("faces --positions -", PLAN), faces);
    assert!(output("dual --positions -", PLAN).ends_with("1,2,\n0,2,\n0,2,\n0,2,\n0,2,\n"));
    assert!(crate::run("faces -", PLAN).stderr.contains("not used (see --positions)"));
    for (edges, cause) in [
        ("b -- p; q -- a", r#"the edges ("b", "p") and ("q", "a") cross"#),
        ("a -- c", r#"the vertex "p" lies on the edge ("a", "c")"#),
        ("z", r#"the vertex "z" has no coordinates"#),
    ] {
        let message = refusal("faces --positions -", PLAN.replace('}', &format!("{edges} }}")));
        assert!(message.contains(cause), "{message}");
    }
}

#[test]
fn a_drawing_keeps_a_files_coordinates() {
    let rows = "vertex,x,y\na,0,0\nb,9,0\nc,9,-9\nd,0,-9\np,4,-4\nq,5,-4\nr,4,-5\n";
    assert_eq!(output("draw --positions --csv -", PLAN), rows);
    assert!(
        refusal("draw --positions -", PLAN.replace('}', "a -- c }")).contains("lies on the edge")
    );
}
