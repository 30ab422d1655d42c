use planarity_oracle::graphs::{self, Graph};
use planarity_oracle::{check_embedding, check_kuratowski, is_planar, rng};
use serde_json::Value;

use crate::{dimacs, index, items, json, output, refusal, run, sorted, vertex};

/// A triangle and K5.
const TWO_GRAPHS: &str = "Bw\nD~{\n";

#[test]
fn each_graph_gets_one_line() {
    assert_eq!(output("check kite.txt", ""), "planar\n");
    assert_eq!(output("check utilities.csv", ""), "nonplanar\n");
    assert_eq!(output("check -", TWO_GRAPHS), "planar\nnonplanar\n");
    assert_eq!(output("check --format graph6 -", ""), "");
}

#[test]
fn the_oracle_accepts_every_proof() {
    let mut planar_count = 0;
    for seed in 0..40 {
        let graph = graphs::random(14, 12 + seed as usize / 2, &mut rng(seed));
        let report = json(&output("check --embedding --witness --json -", dimacs(&graph)));
        assert_eq!(report["planar"], is_planar(graph.vertex_count, &graph.edges), "seed {seed}");
        if report["planar"] == true {
            assert_embeds(&graph, &report["embedding"], seed);
            planar_count += 1;
        } else {
            assert_refutes(&graph, &report["witness"], seed);
        }
    }
    assert!((5..=35).contains(&planar_count), "{planar_count} of 40 were planar");
}

fn assert_embeds(graph: &Graph, embedding: &Value, seed: u64) {
    let mut is_seen = vec![false; graph.edges.len()];
    let mut rotations = vec![Vec::new(); graph.vertex_count];
    let edges: Vec<_> = graph.edges.iter().copied().map(sorted).collect();
    for entry in items(embedding) {
        let at = vertex(&entry["vertex"]);
        for (edge, neighbour) in items(&entry["edges"]).map(index).zip(items(&entry["neighbours"]))
        {
            assert_eq!(edges[edge], sorted((at, vertex(neighbour))), "seed {seed}");
            // Vertices come in rising order, so an edge's first dart is met first.
            rotations[at].push(2 * edge + usize::from(std::mem::replace(&mut is_seen[edge], true)));
        }
    }
    assert_eq!(check_embedding(&edges, &rotations), Ok(()), "seed {seed}");
}

fn assert_refutes(graph: &Graph, witness: &Value, seed: u64) {
    let mut edges = Vec::new();
    for path in items(&witness["paths"]) {
        let vertices: Vec<_> = items(&path["vertices"]).map(vertex).collect();
        for (edge, step) in items(&path["edges"]).map(index).zip(vertices.windows(2)) {
            assert_eq!(sorted(graph.edges[edge]), sorted((step[0], step[1])), "seed {seed}");
            edges.push(edge);
        }
    }
    let kind = check_kuratowski(&graph.edges, &edges).map(|kind| format!("{kind:?}"));
    assert_eq!(kind, Ok(witness["kind"].as_str().unwrap().replace(',', "")), "seed {seed}");
}

#[test]
fn only_the_proofs_asked_for_are_given() {
    let lines = |flag| output(&format!("check {flag} -"), TWO_GRAPHS).lines().count();
    assert_eq!(["--embedding", "--witness", "--embedding --witness"].map(lines), [5, 13, 16]);
    let expected = r#"{"planar":true,"vertex_count":6,"edge_count":9,"embedding":null,"witness":null,"format":"edgelist"}"#;
    assert_eq!(output("check --json kite.txt", "").trim_end(), expected);
}

#[test]
fn a_witness_in_text_names_the_two_sides() {
    let text = output("check --witness utilities.csv", "");
    assert!(text.starts_with("nonplanar\n  K3,3: Ash Birch Cedar | gas water power\n"), "{text}");
    assert_eq!(text.matches("\n  path: ").count(), 9);
}

#[test]
fn labels_stay_text() {
    let file = "source,target\nNew York,\"a\"\"b\"\n007,007\n";
    let expected = r#"planar
  "New York": "a\"b"
  "a\"b": "New York"
  007: 007 007
"#;
    assert_eq!(output("check --embedding -", file), expected);
    let report = json(&output("check --embedding --json -", file));
    let labels: Vec<_> = items(&report["embedding"]).map(|entry| &entry["vertex"]).collect();
    assert_eq!(labels, ["New York", "a\"b", "007"]);
}

#[test]
fn weights_play_no_part() {
    for rows in ["a,b,1\nb,a,2\n", "a,b,1\nb,c,NA\n"] {
        let file = format!("source,target,weight\n{rows}");
        assert_eq!(run("check -", &file).stdout, "planar\n");
        assert!(refusal("subgraph -", &file).contains("line 3"));
    }
}

#[test]
fn a_damaged_stream_prints_nothing_unless_it_is_streamed() {
    let damaged = format!("{TWO_GRAPHS}D~\n");
    assert!(refusal("check --format graph6 -", &damaged).contains("standard input: line 3: "));
    let run = run("check --stream --format graph6 -", &damaged);
    assert_eq!((run.status, run.stdout.as_str()), (Some(2), "planar\nnonplanar\n"));
}

#[test]
fn verdicts_that_outgrow_memory_all_arrive() {
    let line = output("check --json -", "Bw\n");
    let count = (17 << 20) / line.len();
    assert!(output("check --json -", "Bw\n".repeat(count)) == line.repeat(count));
}
