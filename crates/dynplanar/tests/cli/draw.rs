use planarity_oracle::graphs;

use crate::{dimacs, items, json, output, refusal, run};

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
    assert_eq!(
        run.stderr,
        "note: utilities.csv: not planar; 1 of 9 edges left out and dashed (see --crossings)\n"
    );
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

type Point = [f64; 2];

fn points(array: &serde_json::Value) -> Vec<Point> {
    serde_json::from_value(array.clone()).unwrap()
}

/// How often the lines of different edges cross, away from their ends.
fn crossings_in(drawing: &serde_json::Value) -> usize {
    let lines: Vec<_> = items(&drawing["edges"]).map(|edge| points(&edge["points"])).collect();
    let is_left = |line: &[Point], [x, y]: Point| {
        (line[1][0] - line[0][0]) * (y - line[0][1]) > (line[1][1] - line[0][1]) * (x - line[0][0])
    };
    let parts = |a: &[Point], b: &[Point]| is_left(a, b[0]) != is_left(a, b[1]);
    let vertices: Vec<_> = lines.iter().flat_map(|line| [line[0], line[line.len() - 1]]).collect();
    let cross = |a: &[Point], b: &[Point]| {
        parts(a, b) && parts(b, a) && !a.iter().any(|end| b.contains(end) && vertices.contains(end))
    };
    let pairs = lines.iter().enumerate().flat_map(|(i, a)| lines[..i].iter().map(move |b| (a, b)));
    pairs
        .flat_map(|(a, b)| a.windows(2).map(|a| b.windows(2).filter(|b| cross(a, b)).count()))
        .sum()
}

#[test]
fn with_crossings_every_edge_is_drawn_and_crosses_as_counted() {
    for (graph, count) in
        [(graphs::complete_bipartite(3, 4), 2), (graphs::complete(6), 3), (graphs::complete(4), 0)]
    {
        let file = dimacs(&graph);
        assert!(
            crate::run("planarize -", &file).stdout.starts_with(&format!("crossings {count}\n"))
        );
        let drawing = json(&output("draw --crossings --json -", &file));
        assert_eq!((crossings_in(&drawing), points(&drawing["crossings"]).len()), (count, count));
        let picture = output("draw --crossings -", &file);
        assert_eq!(picture.matches("<path ").count(), graph.edges.len());
    }
    assert!(refusal("draw --crossings --rank distance utilities.csv", "").contains("--rank"));
}

#[test]
fn coordinates_are_those_of_the_picture() {
    for flags in
        ["kite.txt", "--outer 1,2,3 kite.txt", "utilities.csv", "--crossings utilities.csv"]
    {
        let [picture, table, report] =
            ["", "--csv", "--json"].map(|form| run(&format!("draw {form} {flags}"), "").stdout);
        let (report, mut rows) = (json(&report), table.lines());
        assert_eq!((rows.next(), rows.clone().count()), (Some("vertex,x,y"), 6));
        for (row, entry) in rows.zip(items(&report["vertices"])) {
            let [x, y] = ["x", "y"].map(|key| entry[key].as_f64().unwrap());
            assert_eq!(row, format!("{},{x},{y}", entry["vertex"].as_str().unwrap()));
            assert!(picture.contains(&format!("<circle cx=\"{x}\" cy=\"{y}\"")), "{flags}: {row}");
        }
        let left_out = items(&report["edges"]).filter(|edge| edge["left_out"] == true);
        assert_eq!(left_out.count(), usize::from(flags == "utilities.csv"));
    }
    assert!(run("draw --csv -", "source,target\n=1+1,b\n").stdout.contains("\n'=1+1,"));
}

#[test]
fn the_vertex_that_is_not_named_outside_lies_within() {
    for flag in ["", "--crossings"] {
        for (outer, inner) in [("2,3,4", 0), ("1,3,4", 1), ("1,2,4", 2), ("1,2,3", 3)] {
            let line = format!("draw {flag} --json --outer {outer} -");
            let drawing = json(&output(&line, dimacs(&graphs::complete(4))));
            for axis in ["x", "y"] {
                let at: Vec<_> = items(&drawing["vertices"]).map(|v| v[axis].as_f64()).collect();
                assert!(at.iter().any(|&a| a < at[inner]) && at.iter().any(|&a| a > at[inner]));
            }
        }
    }
}

#[test]
fn the_searches_leave_room_for_the_outer_face() {
    let k5 = dimacs(&graphs::complete(5));
    for (a, b) in graphs::complete(5).edges {
        let outer: Vec<_> =
            (0..5).filter(|v| ![a, b].contains(v)).map(|v| (v + 1).to_string()).collect();
        let draw = |flags| {
            let line = format!("draw {flags} --json --outer {} -", outer.join(","));
            json(&run(&line, &k5).stdout)
        };
        assert_eq!(points(&draw("--crossings")["crossings"]).len(), 1);
        for drawing in ["", "--steps 50"].map(draw) {
            assert_eq!(items(&drawing["edges"]).filter(|edge| edge["left_out"] == true).count(), 1);
        }
    }
    assert!(refusal("draw --outer 1,2,3,4 kite.txt", "").contains("no face can have"));
    output("draw --crossings --outer 1,2,3,4 kite.txt", "");
}

#[test]
fn a_drawing_follows_the_one_before() {
    let folder = tempfile::tempdir().unwrap();
    let follow = |before: &str, flags: &str, graph: &str| {
        let path = folder.path().join("before");
        std::fs::write(&path, before).unwrap();
        run(&format!("draw --from {} {flags} -", path.display()), graph)
    };
    let square = "source,target\n=a,b\nb,c\nc,d\nd,=a\n=a,c\n";
    let [table, report, picture] =
        ["--csv", "--json", ""].map(|form| run(&format!("draw {form} -"), square).stdout);
    let resaved = format!(
        "\u{feff}{};;\n",
        table.replace(',', ";").replace('.', ",").replace("x;x;y", "x;X;Y")
    );
    for before in [&table, &report, &resaved] {
        assert_eq!(follow(before, "--csv", square).stdout, table);
    }
    assert_eq!(follow(&table, "", square).stdout, picture);

    let k4 = format!("{square}b,d\n");
    let after = follow(&table, "--csv --fixed b,c,d", &k4).stdout;
    let moved: Vec<_> = after.lines().filter(|row| !table.contains(row)).collect();
    assert!(moved.len() == 1 && moved[0].starts_with("'=a,"), "{after}");
    assert_eq!(crossings_in(&json(&follow(&table, "--json", &k4).stdout)), 0);

    assert!(follow(&table, "--fixed =a,b,c,d", &k4).stderr.contains("keeps the fixed vertices"));
    assert!(follow("vertex,x,y\nb,1,2\n", "--fixed c", &k4).stderr.contains("position for \"c\""));
    assert!(follow("vertex,x,y\nb,1,nan\n", "", &k4).stderr.contains("line 2: \"nan\" is not"));
    assert!(follow(&picture, "", &k4).stderr.contains("--from takes the output"));
    assert!(follow("vertex,x,y\nz,1,2\n", "", &k4).stderr.starts_with("warning:"));
}
