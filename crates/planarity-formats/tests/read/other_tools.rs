//! DOT, GML, GEXF, Pajek, Matrix Market, TGF, SIF and KONECT.

use planarity_formats::{Format, Setting};

use crate::{assert_all, assert_edges, assert_refused, graph, names, options};

#[test]
fn dot_follows_its_grammar() {
    assert_all(
        Format::Dot,
        "a-b a-c b-c",
        &[
            "graph { a -- b; a -- c; b -- c }",
            "/* x */ STRICT Graph \"a {\" {\n# 1 \"cpp\"\n a -- b -- a; a:n -- c:p:s // y -- z\n b -- c [label=\"x -- y\", w=1e-05][z=<<b>]</b>>] }",
            "digraph G { rankdir=LR; node [shape=box] a -> {b c} b -> a; b -> c }",
            "graph { a -- b, c; \"\" + \"b\" -- <c> }",
            "graph { a; subgraph s { b } subgraph s { c } a -- subgraph s {} subgraph { b -- c } }",
        ],
    );
    assert_all(
        Format::Dot,
        "a-b b-a -1.5-say \"x\"",
        &["graph { a -- b -- a; -1.5 -- \"say \\\"x\\\"\" }"],
    );
    assert_all(
        Format::Dot,
        "a-b:1 b-c:3 c-d:0.5 d-e:1",
        &["graph { a -- b { edge [weight=3] b -- c; c -- d [weight=\"0.5\"] } d -- e }"],
    );
    assert_edges(
        "graph { a -- b [len=2, weight=3] }",
        &options(|o| o.weight = Some("len".into())),
        "a-b:2",
    );
    assert_eq!(names(graph("graph { x = y; lone [label=z] }").unwrap().labels()), ["lone"]);
}

/// Each expected value is what Graphviz 2.43 reads.
#[test]
fn dot_agrees_with_graphviz() {
    for (body, expected) in [
        ("strict graph { a -- b; b -- a [weight=9]; b -- c [weight=2] }", "a-b:9 b-c:2"),
        ("strict graph { edge [weight=4] a -- b; edge [weight=5] a -- b }", "a-b:4"),
        ("strict graph { a -- b [weight=1]; a -- b [key=y, weight=2] }", "a-b:1"),
        ("graph { a -- b [key=k]; b -- a [key=k, weight=2]; a -- b [key=j] }", "a-b:2 a-b:1"),
        ("graph { edge [key=k] a -- b; a -- b }", "a-b a-b"),
        ("graph { subgraph s { edge [weight=9] a -- b } subgraph s { b -- c } }", "a-b:9 b-c:9"),
        ("graph { subgraph s { a -- b } edge [weight=3] subgraph s { b -- c } }", "a-b:1 b-c:3"),
        ("graph { subgraph A { subgraph s {a} } subgraph B { x -- subgraph s {b} } }", "x-b"),
        ("graph { subgraph s {a} -- subgraph s {b} }", "a-a a-b b-a b-b"),
        ("graph { a -- b, b; a -- {c c} }", "a-b a-b a-c"),
        ("graph { <a> + \"b\" -- \"c\\\\\n\" }", "ab-c\\\\\n"),
    ] {
        assert_all(Format::Dot, expected, &[body]);
    }
    let opened: String = (0..5000).map(|k| format!("subgraph cluster {{ n{k} }}\n")).collect();
    assert_eq!(
        graph(format!("graph {{ {opened} x -- subgraph cluster {{}} }}")).unwrap().edge_count(),
        5000
    );
}

#[test]
fn dot_says_what_it_drops_or_reads_differently() {
    for (file, said, is_warning) in [
        ("graph {\n a:p1 -- b:p2 }", "line 2: the port \"p1\" and any others were dropped", false),
        ("graph { a -- b [headport=n] }", "line 1: the port \"n\"", false),
        ("graph { 1a -- 10.0.0.1 }", "line 1: \"1a\" was read as one vertex", true),
    ] {
        let graph = graph(file).unwrap();
        let [note] = graph.notes() else { panic!("{:?}", graph.notes()) };
        assert!(note.to_string().starts_with(said) && note.is_warning() == is_warning, "{note}");
    }
}

#[test]
fn gml_gexf_pajek_and_metis_agree_with_their_makers() {
    let gml = |rest| {
        format!(
            "graph [ node [ id 1 label \"Z&uuml;rich\" ] node [ id 02 label \"R&D &amp; S&#xf6;hne\" ] {rest} ]"
        )
    };
    assert_all(
        Format::Gml,
        "Zürich-R&D & Söhne",
        &[
            &gml("edge [ source 1 target 2 ] edge [ source 2 target 1 ] directed 1"),
            &gml("edge [ source +1 target 2 directed 1 ] edge [ source 2 target 1 directed 1 ]"),
            &gml("edge [ source 1 target 2# remark\n value \"friend\" ]"),
        ],
    );
    let gexf = "<gexf><graph defaultedgetype='Directed'><attributes class='edge'>
        <attribute id='0' title='cost'><default> 7 </default></attribute></attributes><edges>
        <edge source='a' target='b' weight=''/><edge source='b' target='a'/>
        <edge source='b' target='c'><attvalues><attvalue id='0' value='2'/><attvalue for='weight' value='3'/></attvalues></edge>
        </edges></graph></gexf>";
    assert_edges(gexf, &options(|o| o.weight = Some("cost".into())), "a-b:7 b-c:2");
    assert_all(Format::Gexf, "a-b:1 b-c:3", &[gexf]);
    assert_all(
        Format::Pajek,
        "1-2 1-3",
        &[
            "A title\n*** of two lines\n*Vertices 3\n*Edgeslist\n1 2 3\n",
            "*Vertices 3 % three\n*Arcslist\n-1 -2 3\n",
        ],
    );
    assert_all(
        Format::Metis,
        "1-2:5 2-3:7",
        &["3 2 1 0\n2 5\n1 5 3 7\n2 7\n", "3 2 001 % counts\n2 5\n1 5 3 7 % middle\n2 7\n"],
    );
    assert_edges("2 1 1\n2 5\n1 5\n", &options(|o| o.file_name = Some("g.graph".into())), "1-2:5");
}

#[test]
fn a_stored_zero_is_an_edge_unless_an_option_says_otherwise() {
    let file = "%%MatrixMarket matrix coordinate real symmetric\n3 3 2\n3 1 1\n2 1 0.0\n";
    let read = graph(file).unwrap();
    assert_eq!((read.edge_count(), read.notes()[0].line()), (2, Some(4)));
    assert_eq!(
        read.notes()[0].choices(),
        ["yes", "no"].map(|it| (Setting::ZeroEdges, it.to_owned()))
    );
    assert_edges(file, &options(|o| o.zero_edges = Some(true)), "3-1:1 2-1:0");
    assert_edges(file, &options(|o| (o.zero_edges, o.ignore_weights) = (Some(false), true)), "3-1");
    let complex = "%%MatrixMarket matrix coordinate complex general\n3 3 2\n1 2 0 1\n2 3 0 0\n";
    assert_edges(complex, &options(|o| o.zero_edges = Some(false)), "1-2");
}

#[test]
fn gml_gexf_pajek_and_tgf_give_labels_and_weights() {
    let expected = "São Paulo-b:0.5 b-c:1";
    assert_all(Format::Gml, expected, &["Creator \"x [\"\ngraph\n[ # remark\n edge [ source 1 target 2 weight 0.5 graphics [ source 9 ] ]
        node [ id 1 label \"S&#227;o Paulo\" ] node [ id 2 label \"b\" ] node [ id 3 label \"c\" ] edge [ source 2 target 3 value 1 ] ]"]);
    assert_all(Format::Gexf, expected, &["<?xml version='1.0'?><gexf><graph><nodes><node id='0' label='São Paulo'>
        <nodes><node id='1' label='b'/></nodes></node><node id='2' label='c'/></nodes>
        <edges><edge source='0' target='1' weight='0.5'/><edge source='1' target='2'/></edges></graph></gexf>"]);
    let vertices = "% remark\n*Network x\n*vertices 3\n1 \"São Paulo\" 0.1 0.2\n2 b\n3 c\n";
    for edges in [
        "*Edges\n1 2 0.5 c Red\n*Arcslist\n2 3\n",
        "*Matrix\n0 0.5 0\n0.5 0 1\n0 1 0\n*Partition p\n*Vertices 3\n1\n1\n2\n",
    ] {
        assert_all(Format::Pajek, expected, &[&format!("{vertices}{edges}")]);
    }
    assert_all(Format::Tgf, expected, &["1 São Paulo\n2 b\n3 c\n#\n1 2 0.5\n2 3 1\n"]);
}

#[test]
fn ids_stand_in_for_labels_that_are_missing_or_repeated() {
    assert_all(
        Format::Gml,
        "1-2",
        &[
            "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] edge [ source 1 target 2 ] ]",
        ],
    );
    assert_all(Format::Pajek, "1-2", &["*Vertices 2\n1 x\n*Arcs\n1 2\n2 1\n"]);
    assert_all(Format::Pajek, "1-3:1", &["*Vertices 3 1\n*Matrix\n0 1\n"]);
    assert_all(Format::Tgf, "1-2", &["1\n2 x\n#\n1 2 knows\n"]);
}

#[test]
fn matrix_market_is_read_in_each_form() {
    assert_all(
        Format::MatrixMarket,
        "2-1:0.5 3-2:2",
        &[
            "%%MatrixMarket matrix coordinate real symmetric\n%\n3 3 2\n2 1 5E-1\n3 2 2\n",
            "%%MatrixMarket matrix coordinate real general\n3 3 4\n2 1 .5\n1 2 .5\n3 2 2\n2 3 2\n",
            "%%MatrixMarket matrix array real symmetric\n3 3\n0\n0.5\n0\n0\n2\n0\n",
            "%%MatrixMarket matrix array real skew-symmetric\n3 3\n0.5\n0\n2\n",
        ],
    );
    assert_all(
        Format::MatrixMarket,
        "1-3 2-5",
        &["%%MatrixMarket matrix coordinate pattern general\n2 3 2\n1 1\n2 3\n"],
    );
}

#[test]
fn sif_and_konect_are_read() {
    assert_all(
        Format::Sif,
        "1-2 1-3 2-3",
        &["1 pp 2 3\n2 pd 3\n4\n", "1\tinteracts with\t2\t3\n2\tpp\t3\n"],
    );
    assert_all(
        Format::Konect,
        "L1-R1 L1-R2 L2-R1",
        &["% bip unweighted\n% 3 2 2\n1 1\n1 2\n2 1\n"],
    );
    assert_all(
        Format::Konect,
        "1-2:5 2-3:1",
        &["% sym positive\n1 2 5 1234567890\n2\t3\t1\t1234567891\n"],
    );
}

#[test]
fn damaged_files_are_refused() {
    for (file, line, cause) in [
        ("graph {\n a -- b", 2, "the end of the file"),
        ("graph {\n a-b -- c }", 2, "expected a name"),
        ("graph { a }\ngraph { b }", 2, "a second graph"),
        ("graph [\n node [ id 1 ]\n edge [ source 1 target 2 ] ]", 3, "not a node"),
        ("graph [\n node [ id 1 ]", 2, "the end of the file"),
        ("<gexf><graph>\n<node id='a'/><node id='a'/></graph></gexf>", 2, "repeated"),
        ("*Vertices 2\n*Edges\n1 3\n", 3, "not between 1 and 2"),
        ("%%MatrixMarket matrix coordinate pattern general\n3 3 2\n1 2\n", 2, "lists 1 entries"),
        ("% sym dynamic\n1 2 +1 5\n1 2 -1 6\n", 1, "add and remove"),
    ] {
        assert_refused(graph(file), line, cause);
    }
}
