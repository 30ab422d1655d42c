//! DOT, GML, GEXF, Pajek, Matrix Market, TGF, SIF and KONECT.

use planarity_formats::Format;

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
