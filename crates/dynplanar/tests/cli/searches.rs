//! `planarize`, and `subgraph` with a search.

use planarity_oracle::nearest::check_routes;
use planarity_oracle::{graphs, rng};

use crate::{dimacs, index, items, json, output, refusal, run, sorted, vertex};

#[test]
fn planarize_names_the_edges_that_cross() {
    assert_eq!(output("planarize kite.txt", ""), "crossings 0\n");
    // Only the two single edges are cheap to cross.
    let doubled = ["a y", "a z", "\"b b\" x", "\"b b\" z", "c x", "c y", "c z"]
        .map(|edge| format!("{edge}\n{edge}\n"));
    let table = format!("source,target\na x\n\"b b\" y\n{}", doubled.concat());
    let table = table.replace(" x", ",x").replace(" y", ",y").replace(" z", ",z");
    let found = run("planarize -", table);
    assert_eq!(found.stdout, "crossings 1\n  a x | \"b b\" y\n");
    assert!(found.stderr.ends_with(": proved the best; every drawing has at least 1 crossing\n"));
}

#[test]
fn planarize_treats_each_of_several_graphs_as_if_it_were_alone() {
    // K7, a triangle, K6 and K5.
    let graphs = ["F~~~w\n", "Bw\n", "E~~w\n", "D~{\n"];
    for line in ["planarize --steps 300 -", "planarize --steps 300 --json -"] {
        let found = run(line, graphs.concat());
        assert_eq!(found.stdout, graphs.map(|graph| run(line, graph).stdout).concat());
        assert!(found.stderr.contains("proved the best for 2 of 3 non-planar graphs"), "{found:?}");
    }
    let reports = run("planarize --json --seconds 0.1 -", graphs.concat()).stdout;
    let bounds = reports.lines().map(json).map(|report| index(&report["lower_bound"]));
    assert_eq!(Vec::from_iter(bounds), [6, 0, 3, 1]);
    assert_eq!(json(&output("planarize --json -", graphs[0]))["is_optimal"], false);
    assert!(run("planarize -v -", graphs[0]).stderr.contains("not proved the best; every drawing"));
    assert!(refusal("planarize -", "D~{\nD~\n").contains("line 2"));
}

#[test]
fn subgraph_gives_its_loss_and_the_bound() {
    let k33 = "a x 1.5\na y 2\na z 3\nb x 4\nb y 5\nb z 6\nc x 7\nc y 8\nc z 9\n";
    for line in ["subgraph --json -", "subgraph --json --steps 10 -"] {
        let found = run(line, k33);
        assert!(
            found.stderr.contains(": proved the best; ")
                && found.stderr.contains("worth at least 1.5")
        );
        let report = json(&found.stdout);
        assert_eq!(report["left_out"], json(r#"[{"edge":0,"ends":["a","x"],"weight":1.5}]"#));
        assert!(items(&report["kept"]).map(|edge| index(&edge["edge"])).eq((1..9).rev()));
        assert!(
            report["loss"] == 1.5 && report["lower_bound"] == 1.5 && report["is_optimal"] == true
        );
    }
    let verbose = run("subgraph -v --ignore-weights utilities.csv", "");
    assert_eq!(verbose.stdout, output("subgraph --ignore-weights utilities.csv", ""));
    assert!(verbose.stderr.ends_with("every planar subgraph leaves out at least 1 edge\n"));
}

#[test]
fn planarize_gives_routes_in_file_order_whatever_the_threads() {
    let graph = graphs::random(30, 70, &mut rng(1));
    let run = |flags| output(&format!("planarize --json {flags} -"), dimacs(&graph));
    let text = run("--threads 1 --steps 500 --seed 3");
    assert_eq!(text, run("--threads 2 --steps 500 --seed 3"));
    assert_ne!(text, run("--steps 500 --seed 4"));

    for report in [text, run("--seconds 0"), run("--seconds 0.05")].map(|text| json(&text)) {
        let ends = items(&report["edges"])
            .map(|edge| (vertex(&edge["ends"][0]), vertex(&edge["ends"][1])));
        let ends: Vec<_> = ends.collect();
        assert!(graph.edges.iter().copied().map(sorted).eq(ends.iter().copied()));
        let routes =
            items(&report["edges"]).map(|edge| items(&edge["crossings"]).map(index).collect());
        assert_eq!(
            check_routes(30, &ends, &Vec::from_iter(routes)),
            Ok(index(&report["crossing_count"]))
        );
    }
}

#[test]
fn a_search_keeps_more_edges_in_the_same_table() {
    let file = dimacs(&graphs::random(40, 100, &mut rng(2)));
    let rows = |flags| output(&format!("subgraph {flags} -"), &file).lines().count() - 1;
    assert!(rows("--steps 5000") > rows(""));
    assert_eq!(rows("--steps 5000") + rows("--steps 5000 --left-out"), 100);
    // The bound ends it long before the time does.
    assert_eq!(
        run("subgraph --seconds 1e6 utilities.csv", "").stdout,
        output("subgraph utilities.csv", "")
    );
}

#[test]
fn bad_budgets_and_dense_graphs_are_refused() {
    for flag in ["--seconds=-1", "--seconds nan", "--seconds inf", "--steps 1.5", "--seed x"] {
        assert!(refusal(&format!("planarize {flag} kite.txt"), "").contains("invalid value"));
    }
    assert!(
        refusal("planarize -", dimacs(&graphs::complete(150)))
            .contains("more than 500000 crossings")
    );
}

#[test]
#[cfg(target_os = "linux")]
fn ctrl_c_gives_the_best_so_far() {
    use std::io::Write;

    for (job, start) in [("planarize", "crossings "), ("subgraph", "source,target,weight\n")] {
        let mut child = crate::spawn(&[job, "--seconds", "1e6", "-"]);
        let file = dimacs(&graphs::random(40, 100, &mut rng(3)));
        child.stdin.take().unwrap().write_all(file.as_bytes()).unwrap();
        let catches_interrupts = || {
            let status = std::fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
            let caught = status.lines().find_map(|line| line.strip_prefix("SigCgt:\t")).unwrap();
            u64::from_str_radix(caught, 16).unwrap() & 2 != 0
        };
        while !catches_interrupts() {
            std::thread::yield_now();
        }
        assert_eq!(crate::shell(&format!("kill -INT {}", child.id())).status, Some(0));
        let run = child.wait_with_output().unwrap();
        assert!(run.status.success() && run.stdout.starts_with(start.as_bytes()), "{run:?}");
        assert!(String::from_utf8(run.stderr).unwrap().contains("best so far"));
    }
}
