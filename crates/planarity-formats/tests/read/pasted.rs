//! What people paste from a program or a question, and JSON.

use planarity_formats::{Format, Options};

use crate::{assert_all, assert_edges, assert_refused, graph, names, options};

const NUMBERED: &str = "0-1 0-2 1-2 2-3";
const NAMED: &str = "a-b a-c b-c";
const WEIGHTED: &str = "a-b:0.5 b-c:2";

#[test]
fn literals_are_read() {
    assert_all(
        Format::Literal,
        NUMBERED,
        &[
            "(0, 1)\n(0, 2)\n(1, 2)\n(2, 3)\n",
            "[(0, 1), (0, 2), (1, 2), (2, 3)]",
            "edges = [\n  [0, 1],  # first\n  [0, 2],\n  [1, 2],\n  [2, 3],\n]",
            "{{0, 1}, {0, 2}, {1, 2}, {2, 3}}",
            "V = {0, 1, 2, 3}\nE = {{0,1}, {0,2}, {1,2}, {2,3}}",
            "[[0 1]\n [0 2]\n [1 2]\n [2 3]]",
            "array([[0, 0, 1, 2],\n       [1, 2, 2, 3]], dtype=int32)",
            ">>> G.edges\nEdgeView([(0, 1), (0, 2), (1, 2), (np.int64(2), np.int64(3))])",
            "G = nx.Graph()\nG.add_edge(0, 1)\nG.add_edge(0, 2)\nG.add_edge(1, 2)\nG.add_edge(2, 3)",
            "(0,\u{a0}1), (“0”, ‘2’), (1, 2), (2, 3)",
            "Edges:\n1. (0, 1)\n2. (0, 2)\n3. (1, 2)\n4. (2, 3)",
            "{0: [1, 2], 1: [0, 2], 2: [0, 1, 3], 3: [2]}",
            "defaultdict(<class 'set'>, {0: {1, 2}, 1: {2}, 2: {3}, 3: set()})",
            "0 [1, 2]\n1 [2]\n2 [3]\n3 []",
            "A = [0 1 1 0; 1 0 1 0; 1 1 0 1; 0 0 1 0];",
        ],
    );
    assert_all(
        Format::Literal,
        WEIGHTED,
        &[
            "('a', 'b', 0.5),\n('b', 'c', 2),",
            "[('a', 'b', {'weight': 0.5, 'tags': []}), ('b', 'c', {'weight': 2})]",
            "{('a', 'b'): 0.5, ('b', 'c'): 2}",
            "{'a': {'b': {'weight': 0.5}}, 'b': {'a': {'weight': 0.5}, 'c': {'weight': 2}}}",
            "{'a': [('b', 0.5)], 'b': [('c', 2)]}",
            "{'a': [(0.5, 'b')], 'b': [(2, 'c')], 'c': []}",
            "g.add_edge('a', 'b', weight=0.5)\ng.add_edge('b', 'c', weight=2)",
            "<COOrdinate sparse array>\n  Coords\tValues\n  (a, b)\t0.5\n  (b, c)\t2",
        ],
    );
    assert_all(
        Format::Literal,
        "(0, 0)-(0, 1) (0, 0)-(1, 0)",
        &[
            "[((0, 0), (0, 1)), ((0, 0), (1, 0))]",
            "(0, 0) (0, 1) {}\n(0, 0) (1, 0) {}",
            "{(0, 0): [(0, 1), (1, 0)], (0, 1): [(0, 0)]}",
        ],
    );
    assert_all(Format::Literal, "it's-é, \"x\"", &[r#"[('it\'s', '\xe9, "x"')]"#]);
}

#[test]
fn arrows_are_read() {
    assert_all(
        Format::Arrows,
        NAMED,
        &[
            "a -- b\na -- c\nb -- c\n",
            "a->b; a->c; b->c",
            "g = Graph[{a <-> b, a \\[UndirectedEdge] c,\n b <-> c}]",
            "Graph[{a -> b, a -> c, b -> c}, VertexLabels -> \"Name\"]",
            "My graph\n- a → b\n- a → c\n- b → c",
            "a -- b\n\"a\" -- c [color=red];\nb -- c",
            "a-b\na-c\nb-c",
            "[a-b, a-c, b-c]",
            "a-b a-c b-c",
        ],
    );
    assert_all(
        Format::Arrows,
        WEIGHTED,
        &[
            "a -> b: 0.5\nb -> c: 2",
            "a - b (0.5)\nb - c (2)",
            "a-b 0.5\nb-c 2",
            "a -- b [weight=0.5]\nb -- c [weight=2]",
        ],
    );
    assert_all(Format::Arrows, "a-b b-c", &["a -> b -> c"]);
    assert_all(
        Format::Arrows,
        "Room 1-Room 2 Room 2-Aix-les-Bains 3",
        &["Room 1 - Room 2\nRoom 2 - Aix-les-Bains 3"],
    );
}

#[test]
fn printed_tables_are_read() {
    assert_all(
        Format::EdgeList,
        NAMED,
        &[
            "| x | y |\n|:--|--:|\n| a | b |\n| a | c |\n| b | c |\n",
            " id | u | v\n----+---+---\n  1 | a | b\n  2 | a | c\n  3 | b | c\n(3 rows)\n",
            "+---+---+\n| p | q |\n+---+---+\n| a | b |\n| a | c |\n| b | c |\n+---+---+\n3 rows in set\n",
            "shape: (3, 2)\n┌─────┬─────┐\n│ u   ┆ v   │\n│ --- ┆ --- │\n│ str ┆ str │\n╞═════╪═════╡\n│ a   ┆ b   │\n│ a   ┆ c   │\n│ b   ┆ c   │\n└─────┴─────┘",
            "  source target\n0      a      b\n1      a      c\n2      b      c\n",
            "   0  1\n0  a  b\n1  a  c\n2  b  c\n",
            "     [,1] [,2]\n[1,] \"a\"  \"b\"\n[2,] \"a\"  \"c\"\n[3,] \"b\"  \"c\"\n",
        ],
    );
    assert_all(
        Format::EdgeList,
        "New York-Rio Rio-San José Rio-Ur",
        &[
            "one       other\n--------  --------\nNew York  Rio\nRio       San José\nRio       Ur\n",
            "     source    target\n0  New York       Rio\n1       Rio  San José\n2       Rio        Ur\n",
        ],
    );
}

#[test]
fn json_is_read_as_each_program_writes_it() {
    assert_all(
        Format::Json,
        WEIGHTED,
        &[
            r#"[["a", "b", 0.5], ["b", "c", 2]]"#,
            r#"{"graph": {}, "nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "edges": [{"weight": 0.5, "source": "a", "target": "b"}, {"source": "b", "target": "c", "weight": 2}]}"#,
            r#"{"nodes": [{"name": "a"}, {"name": "b"}, {"name": "c"}], "links": [{"source": 0, "target": 1, "value": 0.5}, {"source": 1, "target": 2, "value": 2}]}"#,
            r#"{"nodes": [{"id": "a"}, {"id": "b"}, {"id": "c"}], "adjacency": [[{"id": "b", "weight": 0.5}], [{"id": "c", "weight": 2}], []]}"#,
            r#"{"elements": {"nodes": [{"data": {"id": "7", "name": "a"}}, {"data": {"id": "8", "name": "b"}}, {"data": {"id": "9", "name": "c"}}],
            "edges": [{"data": {"source": "7", "target": "8", "weight": 0.5}}, {"data": {"source": "8", "target": "9", "weight": 2}}]}}"#,
            r#"[{"data": {"id": "a"}}, {"data": {"id": "b"}}, {"data": {"source": "a", "target": "b", "weight": 0.5}}, {"data": {"id": "c"}}, {"data": {"source": "b", "target": "c", "weight": 2}}]"#,
            "{\"from\":\"a\",\"to\":\"b\",\"weight\":0.5}\n{\"from\":\"b\",\"to\":\"c\",\"weight\":2}\n",
            r#"{"source": {"0": "a", "1": "b"}, "target": {"0": "b", "1": "c"}, "weight": {"0": 0.5, "1": 2}}"#,
            r#"{"0": {"source": "a", "target": "b", "weight": 0.5}, "1": {"source": "b", "target": "c", "weight": 2}}"#,
            r#"{"columns": ["weight", "u", "v"], "index": [0, 1], "data": [[0.5, "a", "b"], [2, "b", "c"]]}"#,
            r#"{"schema": {}, "data": [{"index": 0, "u": "a", "v": "b", "w": 0.5}, {"index": 1, "u": "b", "v": "c", "w": 2}]}"#,
            r#"{"source": ["a", "b"], "target": ["b", "c"], "weight": [0.5, 2]}"#,
            r#"{"a": {"a": 0, "b": 0.5, "c": 0}, "b": {"a": 0.5, "b": 0, "c": 2}, "c": {"a": 0, "b": 2, "c": 0}}"#,
        ],
    );
    assert_all(
        Format::Json,
        NUMBERED,
        &[
            "[[1, 2], [0, 2], [0, 1, 3], [2]]",
            "[[0, 1, 1, 0], [1, 0, 1, 0], [1, 1, 0, 1], [0, 0, 1, 0]]",
            r#"[{"0": 0, "1": 1}, {"0": 0, "1": 2}, {"0": 1, "1": 2}, {"0": 2, "1": 3}]"#,
        ],
    );
    assert_all(
        Format::Json,
        "r-é r-b",
        &[r#"{"id": "r", "children": [{"id": "\u00e9"}, {"id": "b"}]}"#],
    );
    assert_all(Format::Json, "😀é-a/\"\\b", &[r#"[["\ud83d\ude00\u00E9", "a\/\"\\b"]]"#]);
    assert_all(Format::Literal, r"é'-\ud83d\q", &[r"[('\xe9\'', '\ud83d\q')]"]);
}

#[test]
fn json_keeps_lone_nodes_and_takes_options() {
    let file = r#"{"nodes": [{"id": 5, "size": NaN}, {"id": 6}, {"id": 7}], "links": [{"source": 7, "target": 5, "km": 3, "h": 4}]}"#;
    let by_hours = options(|o| o.weight = Some("h".into()));
    assert_edges(file, &by_hours, "7-5:4");
    assert_eq!(
        names(planarity_formats::read_graph(file.as_bytes(), &by_hours).unwrap().labels()),
        ["5", "6", "7"]
    );
}

#[test]
fn what_is_cut_or_is_no_graph_is_refused() {
    for (file, line, cause) in [
        ("[(0, 1),\n (1, 2)", 1, "never closed"),
        ("[[0 1]\n ...\n [8 9]]", 2, "left a part out"),
        ("   u  v\n0  1  2\n.. .. ..\n9  3  4\n", 3, "left a part out"),
        ("[(0, 1),\n (1, 2, 3, 4)]", 2, "an edge like the others"),
        ("{\"nodes\": [1, 2]}", 1, "no `edges`"),
        ("{\"name\": \"x\", \"version\": 1}", 1, "a list of neighbours"),
        ("V = {A, B, C}\nE = {AB, BC}", 2, "an edge"),
        ("e1 = (0, 1)\ne2 = (0, 2)\ne3 = (1, 2)", 1, "an edge of that name"),
    ] {
        assert_refused(graph(file), line, cause);
    }
    assert_edges(
        r#"[{"p": "...", "q": "a", "r": "b"}]"#,
        &options(|o| o.ends = Some(["q".into(), "r".into()])),
        "a-b",
    );
    let stray = r#"{"nodes": [{"id": "a"}], "links": [{"source": "a", "target": "z"}]}"#;
    assert!(graph(stray).unwrap_err().message().contains("\"z\", which is not a node"));
    for file in [
        "a --5--> b\nb --6--> c",
        "01\n02\n12",
        "a -> b 5\nb -> c\nc -> a",
        "a -- b\nb -- c\nc-a",
        "0 1;\n0 2;\n1 2;",
        "G.add_edge(0, 1)\nG.add_node(2, 3)",
    ] {
        let read = planarity_formats::read_graph(file.as_bytes(), &Options::default());
        assert!(
            read.is_err()
                || read.is_ok_and(|graph| graph.notes().iter().any(|note| note.is_warning())),
            "{file:?}"
        );
    }
}
