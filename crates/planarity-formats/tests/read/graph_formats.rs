use planarity_formats::{Format, GraphReader, Options};

use crate::{assert_edges, assert_refused, describe, graph, names, options};

#[test]
fn dimacs_and_pace_read_the_same() {
    for file in [
        "c a path\np edge 4 2\nn 1 7\ne 1 2\ne 2 3\n",
        "p edge 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n",
        "p col 4 4\r\n\r\ne 1 2\r\nc between\r\ne 2 3\r\ne 2 1\r\ne 3 2",
        "p tw 4 2\n1 2\n2 3\n",
        "p tww 4 2\n1 2\n2 3\n",
        "p ocr 1 3 2\n1 2\n2 3\n",
        "p ocr 1 3 2 1\n2\n1\n3\n4\n1 2\n2 3\n",
    ] {
        assert_edges(file, &Options::default(), "1-2 2-3");
        assert_eq!(names(graph(file).unwrap().labels()), ["1", "2", "3", "4"]);
    }
    assert_edges("p sp 3 3\na 1 2 5\na 2 1 5\na 3 2 7\n", &Options::default(), "1-2:5 3-2:7");
}

#[test]
fn bad_dimacs_is_refused() {
    assert_refused(graph("c\np edge 3 2\ne 1 2\n"), 2, "promises 2 edges, but the file lists 1");
    assert_refused(graph("p edge 3 1\ne 1 2\ne 3 2\n"), 1, "promises 1 edges");
    assert_refused(graph("p edge 3 1\ne 0 1\n"), 2, "not between 1 and 3");
    assert_refused(graph("p edge 3 1\ne 1 4\n"), 2, "not between 1 and 3");
    assert_refused(graph("p edge 3 1\ne 1\n"), 2, "expected two vertices");
    assert_refused(graph("p edge 3 0\np edge 3 0\n"), 2, "second `p` line");
    assert_refused(graph("e 1 2\np edge 3 1\n"), 1, "expected a DIMACS line");
    assert_refused(graph("p cnf 3 1\n1 2 0\n"), 1, "\"cnf\" is not read");
}

/// The first of each is the example in McKay's description of the formats.
#[test]
fn graph6_and_sparse6_match_known_lines() {
    let plain = Options::default();
    assert_edges("DQc\n", &plain, "0-2 1-3 0-4 3-4");
    assert_edges(">>graph6<<DQc\r\n", &plain, "0-2 1-3 0-4 3-4");
    assert_edges(":Fa@x^\n", &plain, "0-1 0-2 1-2 5-6");
    assert_edges(">>sparse6<<:An", &plain, "0-1");
    assert_eq!(graph("?").unwrap().vertex_count(), 0);
    assert_eq!(graph(":~~??C?@?").unwrap().vertex_count(), (4 << 18) + 64);
}

#[test]
fn a_stream_gives_its_graphs_and_stops_at_a_bad_line() {
    let mut reader =
        GraphReader::new("Bw\n\n:An\nD~\nBw\n".as_bytes(), &Options::default()).unwrap();
    assert_eq!(describe(reader.next_graph().unwrap().unwrap()), "0-1 0-2 1-2");
    assert_eq!(describe(reader.next_graph().unwrap().unwrap()), "0-1");
    assert_eq!(reader.line(), 3);
    assert_refused(reader.next_graph(), 4, "5 vertices take 2 characters");
    assert_eq!(reader.next_graph().unwrap(), None);

    assert_refused(graph("Bw\nBw\n"), 2, "a second graph");
    assert_refused(graph("Bx\n"), 1, "padding");
    assert_refused(graph("&DI?AO?\n"), 1, "digraph6");
    assert_refused(graph(">>digraph6<<&DI?AO?\n"), 1, "digraph6");
    assert_refused(graph(":B~~~\n"), 1, "past its last vertex");
}

#[test]
fn formats_are_told_from_contents_and_then_names() {
    let format = |file: &str, name: &str| {
        GraphReader::new(file.as_bytes(), &options(|o| o.file_name = Some(name.into())))
            .map(|reader| reader.format())
    };
    for (file, name, expected) in [
        ("c 1\np tw 1 0\n", "x.txt", Format::Dimacs),
        ("c 1\nc 2\np 3\n", "x.txt", Format::EdgeList),
        ("\n<graphml/>", "x.csv", Format::GraphMl),
        (":An\n", "x", Format::Sparse6),
        ("D|s\n", "x", Format::Graph6),
        ("Graphs\n1 2\n", "x", Format::EdgeList),
        ("Bw\n", "x.CSV.gz", Format::EdgeList),
        ("", "x.g6", Format::Graph6),
        ("%%MatrixMarket matrix\n3 3 1\n1 2\n", "x.csv", Format::MatrixMarket),
        ("*Vertices 2\n", "x.csv", Format::Pajek),
        ("graph [\n", "x.csv", Format::Gml),
        ("graph G {\n", "x.csv", Format::Dot),
        ("{\"nodes\": []}", "x.csv", Format::Json),
        ("<g:graphml xmlns:g='x'/>", "x", Format::GraphMl),
        ("1 2\n2 3\n", "x.net", Format::EdgeList),
        ("1 2\n2 3\n", "x.graph", Format::EdgeList),
        ("0 1 2\n1 2 3\n2 3 0\n", "x.adjlist", Format::AdjacencyList),
        ("3 3 2\n2 1 5\n3 2 5\n", "x.mtx", Format::MatrixMarket),
        ("a likes b\n", "x.sif", Format::Sif),
    ] {
        assert_eq!(format(file, name).unwrap(), expected, "{file:?}");
        assert_eq!(expected.to_string().parse::<Format>().unwrap(), expected);
    }
    for (file, cause) in [
        ("", "empty"),
        ("nodedef>name VARCHAR\na\n", "GDF"),
        ("LEDA.GRAPH\nvoid\n", "LEDA"),
        ("DL n=2\nformat = edgelist1\n", "UCINET"),
        ("INSERT INTO e VALUES (1, 2);\n", "SQL"),
    ] {
        assert!(format(file, "x.csv").unwrap_err().message().contains(cause), "{file:?}");
    }
}

fn graphml(keys: &str, edge_default: &str, body: &str) -> String {
    format!("<graphml>{keys}\n<graph edgedefault='{edge_default}'>\n{body}</graph></graphml>")
}

const NODES: &str = "<node id='a'/><node id='b'/>";

#[test]
fn graphml_gives_labels_and_weights() {
    let keys = "<key id='w' for='edge' attr.name='weight'><default>1</default></key>
        <key id='km' for='edge' attr.name='km'/><key id='v' for='node' attr.name='weight'/>";
    let body = "<edge source='a&amp;&#233;' target='b'><data key='w'> <![CDATA[2]]>&#46;5 </data><data key='km'>7</data></edge>
        <node id='a&amp;é'><data key='v'><node id='drawing'/></data><graph><node id='b'/></graph></node>
        <!-- <edge source='b' target='b'/> --><edge source='b' target='b'><data key='km'>8</data></edge>";
    let file = graphml(keys, "undirected", body);
    assert_edges(&file, &Options::default(), "a&é-b:2.5 b-b:1");
    assert_edges(&file, &options(|o| o.weight = Some("km".into())), "a&é-b:7 b-b:8");
    assert_eq!(graph(file).unwrap().vertex_count(), 2);
}

#[test]
fn graphml_names_replace_made_up_ids_if_they_are_distinct() {
    for (second, expected) in [("y", "x-y"), ("x", "n0-n1")] {
        let body = format!(
            "<node id='n0'><data key='k'>x</data></node><node id='n1'><data key='k'>{second}</data></node>
            <edge source='n0' target='n1'/>"
        );
        assert_edges(
            &graphml("<key id='k' for='node' attr.name='name'/>", "undirected", &body),
            &Options::default(),
            expected,
        );
    }
}

#[test]
fn graphml_labels_come_from_one_attribute() {
    let node = |id, data: &[(&str, &str)]| {
        let data: String =
            data.iter().map(|(key, text)| format!("<data key='{key}'>{text}</data>")).collect();
        format!("<node id='{id}'>{data}</node>")
    };
    let named =
        "<key id='n' for='node' attr.name='name'/><key id='l' for='node' attr.name='Label'/>";
    let drawn = "<key id='d' for='node' yfiles.type='nodegraphics'/>";
    let shared = "<key id='s' for='node' attr.name='shared name'/>";
    let shape = |text| {
        format!(
            "<y:ShapeNode><y:Fill/><y:NodeLabel>{text}<y:LabelModel/></y:NodeLabel></y:ShapeNode>"
        )
    };
    for (keys, nodes, expected) in [
        (named, [node("n0", &[("n", "x")]), node("n1", &[("l", "y")])], ["n0", "n1"]),
        (named, [node("n0", &[("n", "x"), ("l", "p")]), node("n1", &[("l", "q")])], ["p", "q"]),
        (named, [node("7", &[("n", "x")]), node("8", &[("n", "y")])], ["7", "8"]),
        (
            drawn,
            [node("n0", &[("d", &shape("x"))]), node("n0::n1", &[("d", &shape("y"))])],
            ["x", "y"],
        ),
        (shared, [node("72", &[("s", "x")]), node("73", &[("s", "y")])], ["x", "y"]),
    ] {
        assert_eq!(
            names(graph(graphml(keys, "undirected", &nodes.concat())).unwrap().labels()),
            expected
        );
    }
}

#[test]
fn graphml_may_have_prefixes_and_a_capital_weight() {
    let file = "<g:graphml xmlns:g='x'><g:key id='k' for='edge' attr.name='Weight'/><g:graph>
        <g:node id='a'/><g:node g:id='b'/><g:edge source='a' target='b'><g:data key='k'>2</g:data></g:edge>
        </g:graph></g:graphml>";
    assert_edges(file, &Options::default(), "a-b:2");
}

#[test]
fn only_directed_graphml_edges_pair() {
    let body = format!("{NODES}<edge source='a' target='b'/><edge source='b' target='a'/>");
    assert_edges(&graphml("", "directed", &body), &Options::default(), "a-b");
    assert_edges(&graphml("", "undirected", &body), &Options::default(), "a-b b-a");
    let mixed = format!("<edge source='b' target='a' directed='false'/>{body}");
    assert_edges(&graphml("", "directed", &mixed), &Options::default(), "b-a a-b");
}

#[test]
fn graphml_may_declare_its_encoding_and_hold_several_graphs() {
    let file = b"<?xml version='1.0' encoding='windows-1251'?><g:graphml xmlns:g='x'><g:graph/>
        <g:graph><g:node id='\xff'/></g:graph></g:graphml>";
    let mut reader = GraphReader::new(&file[..], &Options::default()).unwrap();
    assert_eq!(reader.next_graph().unwrap().unwrap().vertex_count(), 0);
    assert_eq!(names(reader.next_graph().unwrap().unwrap().labels()), ["я"]);
    assert_eq!((reader.line(), reader.next_graph().unwrap()), (2, None));
}

#[test]
fn bad_graphml_is_refused() {
    let body = |body: &str| graph(graphml("", "undirected", &format!("{NODES}\n{body}\n")));
    assert_refused(body("<edge source='a' target='c'/>"), 4, "\"c\", which is not a node");
    assert_refused(body("<node id='a'/>"), 4, "repeated");
    assert_refused(body("<edge source='a'/>"), 4, "no `target`");
    assert_refused(body("<hyperedge/>"), 4, "hyperedges");
    assert_refused(body("<node id='c'></edge>"), 4, "bad XML");
    assert_refused(graph("<graphml><graph>\n<node id='a'/>"), 2, "ends inside");
    assert_refused(graph("<?xml version='1.0'?>\n<svg/>"), 2, "root element");
}

#[test]
fn entities_are_not_expanded() {
    let doctype = "<!DOCTYPE graphml [<!ENTITY x 'text'><!ENTITY y SYSTEM 'other.xml'>]>";
    let read = |body| graph(format!("{doctype}{}", graphml("", "undirected", body)));
    assert_eq!(read(NODES).unwrap().vertex_count(), 2);
    assert_refused(read("<node id='&x;'/>"), 3, "entity");
    assert_refused(read("<desc>&y;</desc>"), 3, "not expanded");
}
