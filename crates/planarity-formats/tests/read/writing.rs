//! Whatever is written reads back as the same graph.

use std::io::ErrorKind;

use planarity_formats::{
    Format, Graph, read_coordinates, read_graph, read_groups, rules::csv_cell, write_graph,
};

use crate::{describe, graph, names, options, properties::check};

/// The text, and the notes.
fn written(graph: &Graph, format: Format) -> Result<(String, Vec<String>), String> {
    let mut file = Vec::new();
    match write_graph(graph, format, &mut file) {
        Ok(notes) => {
            Ok((String::from_utf8(file).unwrap(), notes.iter().map(|it| it.to_string()).collect()))
        }
        Err(error) => {
            assert_eq!((error.kind(), file.len()), (ErrorKind::InvalidInput, 0));
            Err(error.to_string())
        }
    }
}

fn shown(graph: &Graph) -> Vec<String> {
    (0..graph.vertex_count()).map(|vertex| graph.shown_label(vertex).unwrap()).collect()
}

fn positions(graph: &Graph) -> Vec<Option<(f64, f64)>> {
    (0..graph.vertex_count()).map(|vertex| graph.position(vertex)).collect()
}

/// Distinct labels, made of what means something in one of the formats.
fn awkward_labels(salt: &[Vec<u8>]) -> Vec<String> {
    const PIECES: [&str; 30] = [
        "\"", "\\", "\\N", "<", ">", "&", "&amp;", " ", "\n", "\t", "node", "Graph", "--", "->",
        "é", "東", "1", "0.5", "-", ":", ";", "{", "]", "#", "//", "/*", "%", "'", "n1", "+",
    ];
    let label =
        |picks: &Vec<u8>| picks.iter().take(4).map(|&it| PIECES[usize::from(it) % 30]).collect();
    let mut labels: Vec<String> = salt.iter().map(label).chain(["n0".into()]).collect();
    labels.sort();
    labels.dedup();
    labels
}

fn ends(count: usize, pairs: &[(u8, u8, f64)]) -> Vec<(usize, usize)> {
    pairs.iter().map(|&(u, v, _)| (usize::from(u) % count, usize::from(v) % count)).collect()
}

#[test]
fn dot_and_graphml_read_back_with_labels_weights_and_positions() {
    fn property(salt: Vec<Vec<u8>>, pairs: Vec<(u8, u8, f64)>, is_weighted: bool, is_placed: bool) {
        let labels = awkward_labels(&salt);
        let mut original = Graph::new(&labels, &ends(labels.len(), &pairs)).unwrap();
        let numbers: Vec<_> =
            pairs.iter().map(|it| if it.2.is_finite() { it.2 } else { -1e-7 }).collect();
        if is_weighted {
            original = original.with_weights(&numbers).unwrap();
        }
        if is_placed {
            let place = |vertex| (*numbers.get(vertex).unwrap_or(&0.1), -(vertex as f64) / 3.0);
            original =
                original.with_positions(&Vec::from_iter((0..labels.len()).map(place))).unwrap();
        }
        for format in [Format::Dot, Format::GraphMl] {
            let (text, notes) = match written(&original, format) {
                Ok(written) => written,
                Err(cause) => {
                    let has_both =
                        |label: &String| label.contains('\\') && label.contains(['<', '>']);
                    assert!(format == Format::Dot && labels.iter().any(has_both), "{cause}");
                    continue;
                }
            };
            let read = graph(&text).unwrap_or_else(|error| panic!("{error}\n{text}"));
            assert_eq!((&read, &notes[..]), (&original, &[][..]), "{text}");
            assert_eq!(positions(&read), positions(&original), "{text}");
            let trimmed =
                |graph| Vec::from_iter(shown(graph).iter().map(|it| it.trim_end().to_owned()));
            assert_eq!(trimmed(&read), trimmed(&original), "{text}");
        }
    }
    check(1000, 8, property as fn(_, _, _, _));
}

#[test]
fn graph6_is_what_its_description_says() {
    fn property(count: u8, pairs: Vec<(u8, u8, f64)>) {
        let count = usize::from(count % 80) + 1;
        let mut edges: Vec<_> = ends(count, &pairs).into_iter().filter(|(u, v)| u < v).collect();
        edges.sort_by_key(|&(u, v)| (v, u));
        edges.dedup();
        let (text, notes) =
            written(&Graph::new(0..count, &edges).unwrap(), Format::Graph6).unwrap();
        assert_eq!(
            (text.trim_end(), notes.len()),
            (crate::writers::graph6(count, &edges).trim_end(), 0)
        );
        let read = graph(&text).unwrap();
        assert_eq!((read.vertex_count(), read.edges()), (count, &edges[..]));
    }
    check(200, 60, property as fn(_, _));
}

#[test]
fn an_edge_list_keeps_parallel_edges_and_names_its_losses() {
    let original = Graph::new(["a;b", "=c", "lone"], &[(0, 1), (1, 0), (1, 1)]).unwrap();
    let (text, notes) =
        written(&original.with_weights(&[1.0, 2.0, 1e-9]).unwrap(), Format::EdgeList).unwrap();
    assert_eq!(describe(&graph(text).unwrap()), "a;b-'=c:1 a;b-'=c:2 '=c-'=c:0.000000001");
    assert!(
        notes[0].contains("without edges, such as \"lone\"") && notes[1].contains("\"=c\""),
        "{notes:?}"
    );
}

#[test]
fn what_a_format_cannot_hold_is_named() {
    let refusal = |labels: [&str; 2], edges: &[_], format| {
        written(&Graph::new(labels, edges).unwrap(), format)
    };
    let cases = [
        (refusal(["a", "b"], &[(1, 1)], Format::Graph6), "the loop at \"b\""),
        (
            refusal(["a", "b"], &[(0, 1), (1, 0)], Format::Graph6),
            "parallel edges from \"b\" to \"a\"",
        ),
        (refusal(["a", "b\u{1}"], &[], Format::GraphMl), "GraphML cannot hold the text \"b"),
        (refusal(["a", "<b\\"], &[], Format::Dot), "DOT cannot hold the text \"<b"),
        (refusal(["a", "b"], &[], Format::Gml), "gml is read, but not written"),
        (written(&graph("p edge 9000000 0").unwrap(), Format::Graph6), "more than 256 MiB"),
    ];
    for (result, cause) in cases {
        assert!(result.as_ref().is_err_and(|error| error.contains(cause)), "{result:?}");
    }
    assert_eq!(written(&graph("a,b,2.5\n").unwrap(), Format::Graph6).unwrap().1.len(), 2);
    assert!(Graph::new(["a", "a"], &[]).is_err() && Graph::new(["a"], &[(0, 1)]).is_err());
}

#[test]
fn a_dot_file_keeps_its_attributes_and_both_directions() {
    let file = r#"strict digraph "my shop" { rankdir=LR; a; node [shape=box]; edge [color=red]
        subgraph cluster_x { node [shape=circle, style=bold]; b [label=<<b>B</b>>] }
        a -> b [label="say \"hi\""]; b -> c; b -> a [color=blue]; a -> b [weight=1]; a [label="x\ly"] }"#;
    let read = graph(file).unwrap();
    let (text, notes) = written(&read.clone().with_only_edges(&[0]).unwrap(), Format::Dot).unwrap();
    let expected = r#"digraph "my shop" {
  graph [rankdir=LR];
  a [label="x\ly"];
  b [shape=circle, style=bold, label=<<b>B</b>>];
  c [shape=box];
  a -> b [color=red, label="say \"hi\"", weight=1];
  b -> a [color=blue];
}
"#;
    assert_eq!(text, expected);
    assert!(notes[0].starts_with("clusters"), "{notes:?}");

    let (text, _) = written(&read, Format::GraphMl).unwrap();
    let kept =
        read_graph(text.as_bytes(), &options(|it| it.both_ways = "keep".parse().unwrap())).unwrap();
    assert_eq!((describe(&kept), shown(&kept)), ("a-b:1 b-a:1 b-c:1".into(), shown(&read)));
    assert!(text.contains(">circle</data>"), "{text}");
}

#[test]
fn a_long_text_is_split_for_graphviz() {
    let original = Graph::new(["\\\\é".repeat(10_000)], &[]).unwrap();
    let (text, _) = written(&original, Format::Dot).unwrap();
    assert!(text.lines().all(|line| line.len() < 16_300));
    assert_eq!(graph(text).unwrap(), original);
}

#[test]
fn pictures_show_labels_that_cannot_be_names() {
    let files = [
        r#"graph { node [label="Hub \N"]; 1; 2 [label="Hub 1"] }"#,
        r#"graph { 1 [shape=record, label="<p> Hub 1"]; 2 [label=<<i>Hub</i>   &#49;>] }"#,
        r#"graph [ node [ id 1 label "Hub 1" ] node [ id 2 label "Hub 1" ] ]"#,
        "*Vertices 2\n1 \"Hub 1\"\n2 \"Hub 1\"\n*Edges\n1 2\n",
        r#"{"nodes": [{"id": 1, "label": "Hub 1"}, {"id": 2, "label": "Hub 1"}], "links": [{"source": 1, "target": 2}]}"#,
        r#"<graphml><key id="k" for="node" attr.name="label"/><graph><node id="1"><data key="k">Hub 1</data></node>
           <node id="2"><data key="k">Hub 1</data></node></graph></graphml>"#,
    ];
    for file in files {
        let read = graph(file).unwrap();
        for format in [Format::Dot, Format::GraphMl] {
            let again = graph(written(&read, format).unwrap().0).unwrap();
            for each in [&read, &again] {
                assert_eq!(names(each.labels()), ["1", "2"], "{file}");
                assert_eq!(shown(each), ["Hub 1"; 2], "{file}");
            }
        }
    }
}

#[test]
fn groups_are_read_as_people_save_them() {
    let labelled = Graph::new(["a", "=b", "c"], &[]).unwrap();
    let read = |file: &str| read_groups(file.as_bytes(), labelled.labels(), &options(|_| ()));
    let files = [
        "vertex,cluster\na,1\n'=b,2\n",
        "a 1\n=b 2\n",
        "\u{feff}Groups of 2020\r\n\r\nStock;Branch\r\na;1\r\n=b;2\r\nc;\r\n",
        "\"\",\"gene\",\"k\"\n\"1\",\"a\",1\n\"2\",\"=b\",2\n\"3\",\"c\",NA\n",
        "Group\tsize\tNode\n2\t7\t=b\n1\t9\ta\n1\t9\ta\n",
        ",size,cluster\na,5,1\n=b,6,2\n",
        "cluster,gene\n1,a\n2,=b\n",
    ];
    for file in files {
        let names = read(file).map(|groups| groups.names).map_err(|error| error.to_string());
        assert_eq!(names, Ok(vec![Some("1".into()), Some("2".into()), None]), "{file:?}");
    }
    assert!(
        read("a,1\nz,2\n").unwrap().notes[0].to_string().starts_with("line 2: \"z\" is no vertex")
    );
    for (file, cause) in
        [("a,1\na,2\n", "two groups"), ("x,1\ny,2\n", "no row"), ("a,1,2\n", "two columns")]
    {
        assert!(read(file).unwrap_err().to_string().contains(cause), "{file:?}");
    }
}

#[test]
fn an_arc_is_written_with_the_reverse_that_has_its_weight() {
    let file =
        "digraph { a -> b [weight=1]; a -> b [weight=2]; b -> a [weight=2]; b -> a [weight=1] }";
    let mut written = Vec::new();
    write_graph(&graph(file).unwrap().with_only_edges(&[0]).unwrap(), Format::Dot, &mut written)
        .unwrap();
    let written = String::from_utf8(written).unwrap();
    assert!(written.contains("a -> b [weight=1];\n  b -> a [weight=1];"), "{written}");
}

#[test]
fn no_group_and_no_row_is_dropped_in_silence() {
    let labelled = Graph::new(["a", "b", "c"], &[]).unwrap();
    for (file, groups, note) in [
        ("a,EU\nb,NA\nc,\n", ["EU", "NA", ""], "line 2: \"NA\" was read as a group"),
        ("a,None\n", ["None", "", ""], "line 1: \"None\" was read as a group"),
        ("a,1\nb,NA\nc,2\n", ["1", "", "2"], "line 2: \"NA\" was read as no group"),
        ("z,1\na,1\nb,2\n", ["1", "2", ""], "line 1: \"z\" is no vertex, so this row was taken"),
    ] {
        let read = read_groups(file.as_bytes(), labelled.labels(), &options(|_| ())).unwrap();
        assert_eq!(read.names, groups.map(|name| (!name.is_empty()).then(|| name.into())));
        assert!(read.notes.len() == 1 && read.notes[0].to_string().starts_with(note), "{read:?}");
    }
}

#[test]
fn each_label_finds_the_coordinates_that_were_written_for_it() {
    let rooms = ["Room A # 1", "Room A # 2", "Room A # 3"];
    for labels in [&["'=a", "=a", " b", "b", "#c", "", "NA", "d;e", "f,\"g\"\nh"][..], &rooms] {
        let labelled = Graph::new(labels, &[]).unwrap();
        let points: Vec<_> = (0..labels.len()).map(|x| Some((x as f64, 1.125))).collect();
        for (separator, y, guard) in
            [(",", "1.125", true), (";", "1,125", true), ("\t", "1.125", false)]
        {
            let row =
                |(x, label)| [csv_cell(label, guard).0, format!("{x}"), y.into()].join(separator);
            let rows: Vec<_> = labels.iter().copied().enumerate().map(row).collect();
            let file = format!("{}\n{}\n", ["Vertex", "X", "Y"].join(separator), rows.join("\n"));
            let read = read_coordinates(file.as_bytes(), labelled.labels(), &options(|_| ()));
            assert_eq!(read.unwrap().points, points, "{file}");
        }
    }
}

/// The sizes are what Graphviz 2.43 gave with the font DejaVu Sans, which is among the widest.
#[test]
fn a_box_is_estimated_at_a_little_over_its_size() {
    let cases = [
        (r#"shape=box, label="Product catalogue\nitems""#, (141.0, 38.0)),
        (r#"label="Wide WORDS""#, (143.0, 36.0)),
        (r#"shape=diamond, label="Product catalogue\nitems""#, (282.0, 76.0)),
        (r#"shape=doublecircle, label=closed"#, (87.0, 87.0)),
        (r#"shape=box, label="long label", width=0.5, fixedsize=true"#, (36.0, 36.0)),
        (r#"shape=record, label="<l>|<m> G|||{a|b|c}|<r>""#, (137.0, 70.0)),
        (
            r#"shape=plain, label=<<table><tr><td>a long name</td><td>int</td></tr><tr><td>id</td><td>a long type</td></tr></table>>"#,
            (186.0, 50.0),
        ),
    ];
    for (attributes, (width, height)) in cases {
        let read = graph(format!("graph {{ a [fontname=Verdana, {attributes}] }}")).unwrap();
        let (x, y) = planarity_formats::Boxes::new(&read).sizes()[0];
        let is_close = |estimate: f64, size: f64| (0.97 * size..1.3 * size).contains(&estimate);
        assert!(is_close(x, width) && is_close(y, height), "{attributes}: {x} by {y}");
    }
}
