//! `--to`, the layout for Graphviz, and the labels and groups of a picture.

use std::collections::BTreeMap;

use dynamic_planarity::formats::{Options, read_graph};

use crate::{json, output, refusal, run};

/// The edges of a file, by the labels of their ends, with their weights.
fn edges(file: &str) -> Vec<([String; 2], Option<f64>)> {
    let graph = read_graph(file.as_bytes(), &Options::default()).unwrap();
    let label = |vertex| graph.labels().get(vertex).unwrap().to_string();
    let weight = |edge: usize| graph.weights().map(|weights| weights[edge]);
    graph
        .edges()
        .iter()
        .enumerate()
        .map(|(edge, &(u, v))| ([u, v].map(label), weight(edge)))
        .collect()
}

#[test]
fn each_format_holds_the_graph_that_csv_does() {
    for command in
        ["subgraph utilities.csv", "pmfg correlations.csv", "dual kite.txt", "triangulate kite.txt"]
    {
        for format in ["dot", "GraphML"] {
            let written = output(&format!("{command} --to {format}"), "");
            assert_eq!(edges(&written), edges(&output(command, "")), "{command} {format}");
        }
    }
    assert_eq!(output("subgraph --to graph6 -", "D~{\n"), "D~w\n");
    assert!(run("pmfg --to graph6 correlations.csv", "").stderr.contains("graph6 has no weights"));
    assert!(
        refusal("dual --to graph6 -", "a b\n").contains("graph6 cannot hold the loop at \"0\"")
    );
    assert!(refusal("draw --to graph6 kite.txt", "").contains("dot, graphml"));
}

#[test]
fn graphml_has_the_positions_of_the_picture_with_y_upwards() {
    let file = run("draw --to graphml utilities.csv", "").stdout;
    let graph = read_graph(file.as_bytes(), &Options::default()).unwrap();
    let drawing = json(&run("draw --json utilities.csv", "").stdout);
    for (vertex, place) in drawing["vertices"].as_array().unwrap().iter().enumerate() {
        let [x, y] = ["x", "y"].map(|axis| place[axis].as_f64().unwrap());
        assert_eq!(graph.position(vertex), Some((x, -y)));
    }
    assert!(graph.weights().is_some() && file.matches(">true</data>").count() == 1);
    assert!(
        output("draw --crossings --to graphml -", "a b\na b\n").contains("attr.name=\"points\"")
    );
    // The file's own coordinates come back as they were.
    let square = "graph { a [pos=\"0,0\"]; b [pos=\"2,0.5\"]; a -- b }";
    assert!(output("draw --positions --to dot -", square).contains("b [pos=\"2,0.5\"]"));
}

type Point = [f64; 2];

/// The attributes of each statement that we write, by its subject. The values must hold no comma and space.
fn statements(file: &str) -> BTreeMap<&str, BTreeMap<&str, &str>> {
    let lines = file.lines().filter_map(|line| line.trim().strip_suffix("];")?.split_once(" ["));
    let pairs = |list| str::split(list, ", ").filter_map(|pair| pair.split_once('='));
    lines
        .map(|(subject, list)| {
            (subject, pairs(list).map(|(k, v)| (k, v.trim_matches('"'))).collect())
        })
        .collect()
}

fn point(text: &str) -> Point {
    let numbers: Vec<f64> = text.split(',').filter_map(|it| it.parse().ok()).collect();
    numbers.try_into().unwrap()
}

#[test]
fn a_diagram_keeps_its_looks_and_its_edges_end_at_its_boxes() {
    let file = "digraph { layout=dot; splines=ortho; bgcolor=ivory; node [shape=box]
        a [label=\"A rather long label\", color=red]; b [width=3, height=2]; c [shape=circle]
        {a b c} -> {d e f}; d -> a [label=back]; e -> f [dir=both]; f -> f [arrowhead=none] }";
    let written = output("draw --crossings --to dot -", file);
    let all = statements(&written);
    assert_eq!(all["graph"], [("bgcolor", "ivory")].into());
    assert_eq!(
        (all["a"]["color"], all["b"]["width"], all["b"]["height"]),
        ("red", "3.000", "2.000")
    );
    assert!(
        all["a"]["width"].parse::<f64>().unwrap() > 1.7 && all["c"]["width"] == all["c"]["height"]
    );
    assert!(all["d -> a"].contains_key("lp") && all["d -> a"]["pos"] != all["a -> d"]["pos"]);

    // It is 1 on the outline of the vertex.
    let level = |vertex: &str, [x, y]: Point| {
        let [middle_x, middle_y] = point(all[vertex]["pos"]);
        let half = |side| 36.0 * all[vertex][side].parse::<f64>().unwrap();
        let (x, y) = ((x - middle_x) / half("width"), (y - middle_y) / half("height"));
        if vertex == "c" { x.hypot(y) } else { x.abs().max(y.abs()) }
    };
    let arcs: Vec<_> =
        all.iter().filter_map(|(name, it)| Some((name.split_once(" -> ")?, it["pos"]))).collect();
    assert_eq!(arcs.len(), 12);
    for ((tail, head), spline) in arcs {
        let (tips, points): (Vec<_>, Vec<_>) =
            spline.split(' ').partition(|it| it.starts_with(['s', 'e']));
        let marks: String = tips.iter().map(|tip| &tip[..1]).collect();
        assert_eq!(
            marks,
            [("e", "f", "se"), ("f", "f", "")]
                .iter()
                .find(|it| (it.0, it.1) == (tail, head))
                .map_or("e", |it| it.2)
        );
        assert_eq!(points.len() % 3, 1);
        for (vertex, mark, end) in [(tail, 's', points[0]), (head, 'e', points[points.len() - 1])] {
            let tip = tips.iter().find(|tip| tip.starts_with(mark)).map(|tip| point(tip));
            assert!((level(vertex, tip.unwrap_or(point(end))) - 1.0).abs() < 0.01, "{tail} {head}");
            let length = tip.map_or(10.0, |[x, y]| (x - point(end)[0]).hypot(y - point(end)[1]));
            assert!((length - 10.0).abs() < 0.05, "{tail} {head}");
        }
    }
}

#[test]
fn a_diagram_notes_what_it_does_not_honour() {
    let run =
        run("draw --to dot -", "graph { subgraph cluster_x { a:n -- b }; {a b c} -- {d e f} }");
    for note in ["the port \"n\"", "clusters", "1 of 10 edges left out"] {
        assert!(run.stderr.contains(note), "{}", run.stderr);
    }
    assert_eq!(run.stdout.matches("style=dashed").count(), 1);
    assert_eq!(output("draw --to dot -", "graph {}"), "graph {\n}\n");
}

#[test]
fn weights_and_arcs_get_a_note_only_where_they_are_lost() {
    let file = "digraph { a -> b [weight=heavy]; b -> a }";
    let kept = output("draw --to dot -", file);
    assert!(kept.contains("weight=heavy") && kept.contains("b -> a"), "{kept}");
    for (line, file) in [("draw --to graphml -", file), ("draw --to dot -", "a,b,1\nb,a,NA\n")] {
        let notes = run(line, file).stderr;
        assert!(notes.contains("weights were not read") && notes.contains("count once"), "{notes}");
    }
    // The fault comes long before the end of the input, which is still read whole.
    let long = format!("a,b,1\nb,c,NA\n{}c,d,1\n", "# and so on\n".repeat(500_000));
    assert!(run("draw --to dot -", long).stdout.contains("c -- d"));
    let tangled = "graph { {a b c} -- {d e f} [weight=heavy] }";
    assert!(refusal("draw --to dot -", tangled).contains("\"heavy\" is not a number"));
}

#[test]
fn a_picture_shows_labels_where_tables_keep_ids() {
    let file = "graph { gw [label=\"API <gateway>\"]; gw -- db }";
    assert!(output("draw -", file).contains(">API &lt;gateway&gt;</text>"));
    assert!(output("draw --csv -", file).contains("\ngw,"));
}

#[cfg(unix)]
#[test]
fn groups_and_misleading_extensions() {
    let run = crate::shell(
        "printf 'a b\\nb c\\n' > g; printf 'vertex;cluster\\na;left\\nb;right\\nz;left\\n' > groups.csv
         dynplanar draw g --groups groups.csv | grep -c -e '>left<' -e '>right<' -e '>no group<'
         for name in x.svg x.txt x.DOT x.png; do dynplanar draw g -o $name; done
         dynplanar subgraph g -o x.g6; dynplanar subgraph g --to dot -o x.gv; dynplanar faces g -o x.json
         cmp x.svg x.DOT; dynplanar draw g --groups groups.csv -o groups.csv",
    );
    assert_eq!(run.stdout, "3\n");
    let expected = "\
note: groups.csv: line 4: \"z\" is no vertex; rows like this were skipped
note: x.DOT: it gets SVG, whatever its extension (see --to dot)
note: x.png: it gets SVG, whatever its extension (see --to dot, which `neato -n2 -Tpng` draws)
note: x.g6: it gets CSV, whatever its extension (see --to graph6)
note: x.json: it gets plain text, whatever its extension (see --json)
note: groups.csv: it gets SVG, whatever its extension (see --csv)
error: groups.csv: the output would replace the input
";
    assert_eq!(run.stderr, expected);
}
