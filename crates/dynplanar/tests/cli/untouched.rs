//! Graphs with far more vertices than edges, and the end of memory.

use crate::{json, output};

/// K5 on five of `size` vertices.
fn sparse_k5(size: usize) -> String {
    let edges = (1..=5).flat_map(|u| (1..u).map(move |v| format!("e {} {}\n", 400 * v, 400 * u)));
    format!("p edge {size} 10\n") + &edges.collect::<String>()
}

#[test]
fn results_name_the_vertices_of_the_file() {
    let file = sparse_k5(2000);
    assert!(
        output("check --witness -", &file).starts_with("nonplanar\n  K5: 400 800 1200 1600 2000\n")
    );
    assert_eq!(output("subgraph --left-out -", &file), "source,target,weight\n1600,2000,\n");
    let path = "p edge 2000 2\ne 7 1999\ne 1999 30\n";
    let report = json(&output("decompose --json -", path));
    assert_eq!(
        (&report["counts"]["components"], &report["cut_vertices"][0]),
        (&1998.into(), &"1999".into())
    );
    let embedding = output("check --embedding -", path);
    let lines: Vec<_> = embedding.lines().collect();
    assert_eq!(
        (lines.len(), lines[1], lines[7], lines[30]),
        (2001, "  1:", "  7: 1999", "  30: 1999")
    );
}

#[test]
fn verdicts_keep_their_order_around_such_a_graph() {
    assert_eq!(
        output("check -", "D~{\n:~@??\nD~{\n:~@??\n"),
        "nonplanar\nplanar\nnonplanar\nplanar\n"
    );
}

#[cfg(target_os = "linux")]
#[test]
fn they_take_no_memory_and_running_out_is_status_2() {
    let limited = |line| {
        let file = sparse_k5(100_000_000);
        crate::shell(&format!("echo '{file}' > g; ulimit -v 500000; dynplanar {line}"))
    };
    for line in ["check --embedding --witness g", "decompose g", "subgraph --threads 1 g"] {
        assert_eq!(limited(line).status, Some(0), "{line}");
    }
    let embedding = limited("check --embedding - <<END | head -2\np edge 100000000 0\nEND");
    assert_eq!((&*embedding.stdout, &*embedding.stderr), ("planar\n  1:\n", ""));
    let drawing = limited("draw --threads 1 - <<END\np edge 40000000 0\nEND");
    assert!(drawing.status == Some(2) && drawing.stderr.contains("memory"), "{drawing:?}");
}
