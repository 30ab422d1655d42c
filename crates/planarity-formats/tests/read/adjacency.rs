//! Adjacency lists and matrices.

use planarity_formats::{Contents, Format, GraphReader, Options, read_graph};

use crate::{assert_all, assert_edges, assert_refused, describe, graph, options};

/// A triangle with a tail.
const FROM_ONE: &str = "1-2 1-3 2-3 3-4";
const FROM_ZERO: &str = "0-1 0-2 1-2 2-3";
const NAMED: &str = "a-b a-c b-c c-d";

#[test]
fn lists_are_read_in_their_common_spellings() {
    assert_all(
        Format::AdjacencyList,
        NAMED,
        &[
            "a b c\nb c\nc d\nd\n",
            "a,b,c\nb,a,c\nc,a,b,d\nd,c\n",
            "a: b, c\nb: c\nc: d\nd:\n",
            "Adjacency list:\na : b c;\nb : c;\nc : d;\n",
            "a -> b, c\nb -> c\nc -> d\n",
            "a -> b -> c -> NULL\nb -> a -> c -> NULL\nc -> a -> b -> d -> NULL\nd -> c -> NULL\n",
            "a\tb,c\nb\ta,c\nc\ta,b,d\nd\tc\n",
            "a 2\nb {}\nc {}\nb 1\nc {}\nc 1\nd {}\nd 0\n",
            "# a\nb\nc\n# b\nc\n# c\nd\n",
        ],
    );
    assert_all(
        Format::AdjacencyList,
        FROM_ZERO,
        &[
            "N=4\n0: 1 2 -1\n1: 0 2 -1\n2: 0 1 3 -1\n3: 2 -1\n",
            "Vertex 0: 1 2\nVertex 1: 2\nVertex 2: 3\n",
        ],
    );
    assert_all(Format::AdjacencyList, FROM_ONE, &["N=4\n1: 2 3 0\n2: 1 3 0\n3: 1 2 4 0\n4: 3 0\n"]);
    assert_all(
        Format::AdjacencyList,
        "New York-Rio Rio-San José",
        &["New York: Rio\nRio: San José\n"],
    );
    assert_all(
        Format::AdjacencyList,
        "a-b:0.5",
        &["a 1\nb {'weight': 0.5}\nb 0\n", "# a\nb 0.5\n# b\n"],
    );
}

#[test]
fn metis_and_showg_are_read() {
    assert_all(
        Format::Metis,
        FROM_ONE,
        &[
            "4 4\n2 3\n1 3\n1 2 4\n3\n",
            "% two weights a vertex\n4 4 10 2\n7 7 2 3\n7 7 1 3\n7 7 1 2 4\n7 7 3\n",
        ],
    );
    assert_all(Format::Metis, "1-3:5 3-4:6", &["5 2 001\n3 5\n\n1 5 4 6\n3 6\n\n"]);
    assert_all(
        Format::Showg,
        FROM_ZERO,
        &[
            "\nGraph 1, order 4.\n  0 : 1 2;\n  1 : 0 2;\n  2 : 0 1\n    3;\n  3 : 2;\n",
            "4\n  0 : 1 2;\n  1 : 0 2;\n  2 : 0 1 3;\n  3 : 2;\n",
            "4 4\n0 1  0 2  1 2\n2 3\n",
            "4\n0110\n1010\n1101\n0010\n",
            "\nGraph 1, order 4.\n4 4\n0 1  0 2  1 2\n2 3\n",
            "\nGraph 1, order 4.\n0110\n1010\n1101\n0010\n",
        ],
    );
    let two = "Graph 1, order 1.\n0 : ;\nGraph 2, order 2.\n0 : 1;\n1 : 0;\n";
    let mut reader = GraphReader::new(two.as_bytes(), &Options::default()).unwrap();
    assert_eq!(reader.next_graph().unwrap().unwrap().vertex_count(), 1);
    assert_eq!((describe(reader.next_graph().unwrap().unwrap()), reader.line()), ("0-1".into(), 3));
}

#[test]
fn dense_matrices_are_read_with_or_without_labels() {
    assert_all(
        Format::Matrix,
        FROM_ZERO,
        &[
            "0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n",
            "4\n0 1 1 0\n0 0 1 0\n0 0 0 1\n0 0 0 0\n",
            ",0,1,2,3\n0,0,1,1,0\n1,1,0,1,0\n2,1,1,0,1\n3,0,0,1,0\n",
        ],
    );
    assert_all(
        Format::Matrix,
        NAMED,
        &[
            ",a,b,c,d\na,,1,1,\nb,1,,1,\nc,1,1,,1\nd,,,1,\n",
            "  a b c d\na 0 1 1 0\nb 1 0 1 0\nc 1 1 0 1\nd 0 0 1 0\n",
            "a;b;c;d\n0;1;1;0\n1;0;1;0\n1;1;0;1\n0;0;1;0\n",
            "a: 0 1 1 0\nb: 1 0 1 0\nc: 1 1 0 1\nd: 0 0 1 0\n",
        ],
    );
    assert_all(Format::Matrix, "0-1:2.5 1-2:1", &["0 2.5 inf\n2.5 0 1\ninf 1 0\n"]);
    assert_all(Format::Matrix, "c-a b-a", &[",a,b,c\nc,1,0,0\nb,1,0,0\na,0,1,1\n"]);
    assert_all(Format::Matrix, "p-x p-z q-y r-x", &[",x,y,z\np,1,0,1\nq,0,1,0\nr,1,0,0\n"]);
}

#[test]
fn similarities_are_a_graph_only_on_request() {
    let file = ",a,b\na,1,0.2\nb,0.2,1\n";
    assert_eq!(graph(file).unwrap_err().looks_like(), Some(Contents::Matrix));
    assert_edges(file, &options(|o| o.format = Some(Format::Matrix)), "a-a:1 a-b:0.2 b-b:1");
}

#[test]
fn files_longer_than_their_opening_are_told_and_read_whole() {
    // The square of a cycle, in which each vertex has four neighbours.
    let around = |size: usize, v: usize| [1, 2, size - 2, size - 1].map(|step| (v + step) % size);
    let lines = |size, line: &dyn Fn(usize) -> String| {
        (0..size).map(|v| line(v) + "\n").collect::<String>()
    };
    let list =
        |v, first: usize| around(20_000, v).map(|other| (other + first).to_string()).join(" ");
    let row = |v| {
        (0..400).map(|other| if around(400, v).contains(&other) { "1 " } else { "0 " }).collect()
    };
    for (size, file) in [
        (20_000, lines(20_000, &|v| format!("{v} {}", list(v, 0)))),
        (20_000, lines(20_000, &|v| format!("{v}: {}", list(v, 0)))),
        (20_000, lines(20_000, &|v| format!("{v}: {:?}", around(20_000, v)))),
        (20_000, "20000 40000\n".to_owned() + &lines(20_000, &|v| list(v, 1))),
        (400, lines(400, &row)),
    ] {
        let graph = graph(&file).unwrap();
        assert_eq!(
            (graph.vertex_count(), graph.edge_count(), graph.notes()),
            (size, 2 * size, &[][..])
        );
    }
}

#[test]
fn damaged_lists_and_matrices_are_refused() {
    let metis = options(|o| o.format = Some(Format::Metis));
    assert_refused(read_graph("4 4\n2 3\n1 3\n".as_bytes(), &metis), 1, "promises 4 edges");
    assert_refused(graph("a: b (5), c (2)\nb: c (1)\n"), 1, "a neighbour alone");
    assert_refused(graph("Edge 1: 0 1\nEdge 2: 0 2\nEdge 3: 1 2\n"), 1, "an edge of that name");
    assert_refused(graph("a 2\nb {}\n"), 1, "ends before");
    assert!(graph("N=3\n1: 2 0\n2: 1 0\n").unwrap_err().message().contains("promises 3"));
    assert!(graph("0 1 1 0\n1 0 1 0\n1 1 0 1\n").is_err());
}
