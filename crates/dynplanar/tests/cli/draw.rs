use planarity_oracle::graphs;

use crate::{dimacs, output, refusal, run};

#[test]
fn a_planar_graph_is_drawn_whole() {
    let picture = output("draw kite.txt", "");
    assert_eq!(picture.matches("<line ").count(), 9);
    assert!(picture.contains(">6</text>") && !picture.contains("left-out"));
    assert!(!output("draw --no-labels kite.txt", "").contains("<text"));
}

#[test]
fn the_lightest_edge_of_the_utilities_is_set_apart() {
    let run = run("draw utilities.csv", "");
    assert_eq!(run.stderr, "note: utilities.csv: not planar; 1 of 9 edges left out and dashed\n");
    assert!(run.stdout.contains("1 edge left out"));
    let kept = output("subgraph utilities.csv", "");
    assert!(!kept.contains("Birch,water") && !output("draw -", kept).contains("left out"));
}

#[test]
fn the_states_have_their_borders() {
    let picture = output("draw states.txt", "");
    assert_eq!((picture.matches("<circle ").count(), picture.matches("<line ").count()), (48, 105));
}

#[test]
fn the_smallest_graphs_are_drawn() {
    for vertex_count in 0..3 {
        let picture = output("draw -", dimacs(&graphs::complete(vertex_count)));
        assert_eq!(picture.matches("<circle ").count(), vertex_count);
        assert!(picture.ends_with("</svg>\n"));
    }
}

#[test]
fn labels_are_not_markup() {
    let picture = output("draw -", "source,target\n<b>bold</b>,R&D\n");
    assert!(picture.contains("&lt;b") && picture.contains("R&amp;D") && !picture.contains("<b>"));
}

#[test]
fn weights_are_read_only_to_choose_what_is_left_out() {
    assert_eq!(output("draw -", "a,b,1\nb,c,NA\nc,a,\n"), output("draw -", "a,b\nb,c\nc,a\n"));
    let k5 = graphs::complete(5).edges;
    let file: String = k5.iter().map(|(u, v)| format!("{u},{v},NA\n")).collect();
    assert!(refusal("draw -", &file).contains("line 1: column 3: a value is missing"));
    assert!(run("draw --ignore-weights -", &file).stdout.contains("1 edge left out"));
}
