use std::collections::HashSet;

use planarity_oracle::{graphs, rng};

use crate::{dimacs, index, items, json, output, refusal, sorted, vertex};

#[test]
fn the_kite_has_a_node_of_each_kind() {
    let expected = "components 1\nblocks 2\nseries 1\nparallel 1\nrigid 1\n";
    assert_eq!(output("decompose kite.txt", ""), expected);
    assert_eq!(json(&output("decompose --json kite.txt", ""))["cut_vertices"], json(r#"["5"]"#));
}

#[test]
fn the_json_holds_whole_trees() {
    for seed in 0..10 {
        let graph = graphs::road_like(150, &mut rng(seed));
        let report = json(&output("decompose --json -", dimacs(&graph)));
        let mut edges = Vec::new();
        for block in items(&report["blocks"]) {
            edges.extend(items(&block["edges"]).map(index));
            let (mut real_count, mut links) = (0, HashSet::new());
            for node in items(&block["nodes"]) {
                for edge in items(&node["skeleton"]) {
                    let ends = sorted((vertex(&edge["ends"][0]), vertex(&edge["ends"][1])));
                    if edge["edge"].is_null() {
                        links.insert((index(&node["id"]), index(&edge["twin_node"]), ends));
                    } else {
                        assert_eq!(sorted(graph.edges[index(&edge["edge"])]), ends, "seed {seed}");
                        real_count += 1;
                    }
                }
            }
            assert!(links.iter().all(|&(a, b, ends)| links.contains(&(b, a, ends))), "seed {seed}");
            if items(&block["edges"]).count() >= 3 {
                assert_eq!(real_count, items(&block["edges"]).count(), "seed {seed}");
                assert_eq!(links.len() / 2 + 1, items(&block["nodes"]).count(), "seed {seed}");
            }
        }
        edges.sort_unstable();
        assert!(edges.into_iter().eq(0..graph.edges.len()), "seed {seed}");
        for kind in ["series", "parallel", "rigid"] {
            let nodes = items(&report["blocks"]).flat_map(|block| items(&block["nodes"]));
            assert_eq!(report["counts"][kind], nodes.filter(|node| node["kind"] == kind).count());
        }
    }
}

#[test]
fn a_second_graph_is_refused() {
    assert!(refusal("decompose -", "Bw\nBw\n").contains("line 2: a second graph"));
}
