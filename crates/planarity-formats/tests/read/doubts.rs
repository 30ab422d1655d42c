//! Which columns of an edge list are its ends, and when a reading is in doubt.

use planarity_formats::{Format, Options, Setting, read_graph, read_matrix, read_observations};

use crate::{assert_all, assert_edges, describe, graph, options};

#[test]
fn the_ends_are_found_beside_other_columns() {
    assert_all(
        Format::EdgeList,
        "1-2 1-3 2-3",
        &[
            "id,node1,node2\n1,1,2\n2,1,3\n3,2,3\n",
            "index,u,v\n0,1,2\n1,1,3\n2,2,3\n",
            "Nr;von;nach\n101;1;2\n102;1;3\n103;2;3\n",
            "source_name,target_id,source_id\nx,2,1\nx,3,1\ny,3,2\n",
            "road,from_city,to_city\nA,1,2\nB,1,3\nC,2,3\n",
            "#node1\tnode2\tname\tkind\n1\t2\tx\ty\n1\t3\tx\ty\n2\t3\tx\ty\n",
            "e 1 2\ne 1 3\ne 2 3\n",
            "1. 1 2\n2. 1 3\n3. 2 3\n",
            "1 2 red\n1 3 red\n2 3 blue\n",
        ],
    );
    assert_all(
        Format::EdgeList,
        "a-b a-c b-c",
        &["0,1\na,b\na,c\nb,c\n", "0,a,b\n1,a,c\n2,b,c\n", "No.,x,y\n1,a,b\n2,a,c\n3,b,c\n"],
    );
    assert_all(Format::EdgeList, "source-a a-b", &["source,target\nsource,a\na,b\n"]);
    assert_all(Format::EdgeList, "2-1:5 3-1:6 4-2:7", &["id,parent,age\n2,1,5\n3,1,6\n4,2,7\n"]);
    assert_edges("2 1\n2 1\n", &options(|o| o.header = Some(true)), "2-1");
}

#[test]
fn ordinary_lists_raise_no_doubt() {
    for (file, expected) in [
        ("0 1 5\n1 2 7\n2 3 1\n", "0-1:5 1-2:7 2-3:1"),
        ("1 2 1\n2 3 1\n3 1 1\n", "1-2:1 2-3:1 3-1:1"),
        ("HLA-A,HLA-B\nHLA-B,IL-6\n", "HLA-A-HLA-B HLA-B-IL-6"),
        ("0-0 0-1\n0-0 1-0\n", "0-0-0-1 0-0-1-0"),
        ("GO:1,p\nGO:2,p\n", "GO:1-p GO:2-p"),
        ("f(x) [y]\n[y] <z>\n", "f(x)-[y] [y]-<z>"),
        ("A - B\tC - D\nC - D\tE - F\n", "A - B-C - D C - D-E - F"),
        ("0 | 1\n0 | 2\n1 | 2\n", "0-1 0-2 1-2"),
        ("a b\n#b c\n#\nc a\n", "a-b c-a"),
        ("# 1\n1 2\n1 3\n# 2\n2 3\n", "1-2 1-3 2-3"),
        ("f(a,b)\tx\ng\tx\n", "f(a,b)-x g-x"),
        ("# edges\n1 2\n2 3\n", "1-2 2-3"),
    ] {
        assert_all(Format::EdgeList, expected, &[file]);
    }
}

fn choose(options: &mut Options, (setting, value): &(Setting, String)) {
    match setting {
        Setting::Format => options.format = value.parse().ok(),
        Setting::Ends => options.ends = value.split_once(',').map(|(u, v)| [u.into(), v.into()]),
        Setting::Header => options.header = Some(value == "yes"),
        Setting::Weight => options.weight = Some(value.clone()),
        _ => options.comments = Some(value == "yes"),
    }
}

#[test]
fn a_second_reading_gets_a_warning_and_each_choice_gives_one() {
    for (file, kept, other) in [
        ("1,5,6\n2,5,7\n3,6,7\n", "1-5 2-5 3-6", "5-6 5-7 6-7"),
        ("0 1 2\n1 2 3\n2 3 0\n", "0-1 1-2 2-3", "0-1 0-2 1-2 1-3 2-3"),
        ("node1,node2,from,to\na,b,1990,1995\nb,c,1991,1999\n", "1990-1995 1991-1999", "a-b b-c"),
        ("4 3\n1 2\n1 3\n1 4\n", "4-3 1-2 1-3 1-4", "1-2 1-3 1-4"),
        ("9 2\n1 2\n1 3\n", "9-2 1-2 1-3", "1-2 1-3"),
        ("3 3 2\n2 1 9\n3 2 9\n", "3-3 2-1 3-2", "2-1 3-2"),
        (
            "person,friend\nAl,Bo\nBo,Cy\nCy,Al\n",
            "person-friend Al-Bo Bo-Cy Cy-Al",
            "Al-Bo Bo-Cy Cy-Al",
        ),
        ("1 likes 4\n2 likes 5\n3 likes 6\n", "1-likes 2-likes 3-likes", "1-4 2-5 3-6"),
        ("#go b\nb c\n", "b-c", "#go-b b-c"),
    ] {
        let read = |choice: Option<&_>| {
            let mut options = options(|o| o.ignore_weights = true);
            choice.into_iter().for_each(|choice| choose(&mut options, choice));
            read_graph(file.as_bytes(), &options).unwrap()
        };
        let graph = read(None);
        assert_eq!(describe(&graph), kept);
        let warning = graph.notes().iter().find(|note| note.is_warning()).expect(file);
        let mut readings: Vec<_> =
            warning.choices().iter().map(|choice| describe(&read(Some(choice)))).collect();
        readings.sort_by_key(|reading| reading != kept);
        assert_eq!(readings, [kept, other], "{file:?}");
    }
}

#[test]
fn labels_from_another_notation_get_a_warning() {
    for file in [
        "<0, 1>\n<1, 2>\n",
        "0 1\t0 2\t5\n1 2\t2 3 4\t6\n",
        "a,\"b,c\"\nb,c\n",
        "from=1 to=2\n",
        "0 1\n1 1\n1 0\n0 0\n",
    ] {
        assert!(graph(file).unwrap().notes().iter().any(|note| note.is_warning()), "{file:?}");
        let given = read_graph(file.as_bytes(), &options(|o| o.format = Some(Format::EdgeList)));
        assert!(!given.unwrap().notes().iter().any(|note| note.is_warning()), "{file:?}");
    }
}

#[test]
fn two_new_readings_are_an_error() {
    let error = graph("a -> b -> c\nb -> c\nc -> a\n").unwrap_err();
    assert_eq!(
        error.choices(),
        ["adjlist", "arrows"].map(|name| (Setting::Format, name.to_owned()))
    );
}

#[test]
fn the_summary_names_the_columns_and_does_not_count_in_equality() {
    let (bare, headed) = (graph("a b 1\n").unwrap(), graph("to,w,from\nb,1,a\n").unwrap());
    assert_eq!(bare.summary(), "edgelist, ends in columns 1 and 2, weight in 3");
    assert_eq!(headed.summary(), "edgelist, ends in columns \"from\" and \"to\", weight in \"w\"");
    assert_eq!(bare, headed);
}

#[test]
fn equality_sees_the_data_and_the_notes_but_not_what_only_some_formats_hold() {
    let drawn = graph(r#"graph { a [pos="1,2", label=A, color=red]; a -- b }"#).unwrap();
    assert_eq!(drawn, graph("a b\n").unwrap());
    for other in ["a c\n", "a b\na b\n", "a b 1\n", "a b\nb a\n"] {
        assert_ne!(drawn, graph(other).unwrap(), "{other:?}");
    }
    let matrix = |file: &str| read_matrix(file.as_bytes(), &Options::default()).unwrap();
    let square = matrix("1 .1 .2\n.1 1 .4\n.2 .4 1\n");
    assert_eq!(square, matrix("0\n.1 0\n.2 .4 0\n"));
    assert_ne!(square, matrix("0\n.1 0\n.2 .5 0\n"));
    assert_ne!(square, matrix("1 0 0\n.1 1 0\n.2 .4 1\n"));
}

#[test]
fn each_summary_says_how_its_file_was_read() {
    let plain = Options::default();
    for (file, summary) in [
        ("Bw\n", "graph6"),
        (":Fa@x^\n", "sparse6"),
        ("graph { a }", "dot"),
        ("p edge 2 1\ne 1 2\n", "dimacs"),
        ("<graphml><graph/></graphml>", "graphml"),
        ("<gexf><graph/></gexf>", "gexf"),
        ("graph [ node [ id 1 ] ]", "gml"),
        ("*Vertices 2\n", "pajek"),
        ("%%MatrixMarket matrix coordinate\n2 2 0\n", "mtx"),
        ("% sym unweighted\n1 2\n", "konect"),
        ("1 a\n2 b\n#\n1 2\n", "tgf"),
        ("a pp b\n", "sif"),
        ("a -> b -> c\n", "arrows"),
        ("a: b, c\nb: a\nc: a\n", "adjlist"),
        ("3 2\n2\n1 3\n2\n", "metis"),
        ("Graph 1, order 2.\n0 : 1;\n1 : 0;\n", "showg"),
        ("0 1 1\n1 0 0\n1 0 0\n", "matrix"),
        (r#"[{"to": "b", "from": "a"}]"#, "json, ends in columns \"from\" and \"to\""),
        ("[(0, 1), (1, 2)]", "literal, ends in columns 1 and 2"),
        ("|x|y|\n|-|-|\n|a|b|\n", "edgelist, a printed table, ends in columns \"x\" and \"y\""),
    ] {
        assert_eq!(graph(file).unwrap().summary(), summary);
    }
    for (file, summary) in [
        (",a,b\na,1,0.5\nb,0.5,1\n", "a matrix with a header and row labels"),
        ("1 0.5\n0.5 1\n", "a matrix without labels"),
        ("1\n.1 1\n.2 .4 1\n", "one triangle of a matrix"),
        ("a,b,.1\na,c,.2\nb,c,.3\n", "a matrix in long form, ends in columns 1 and 2, weight in 3"),
    ] {
        assert_eq!(read_matrix(file.as_bytes(), &plain).unwrap().summary(), summary);
    }
    let table = read_observations("a,b\n1.5,2\n".as_bytes(), &plain).unwrap();
    assert_eq!(table.summary(), "series in columns with a header");
    let in_rows = crate::options(|options| options.series_in_rows = true);
    let table = read_observations("a,1.5,2\nb,2.5,3\n".as_bytes(), &in_rows).unwrap();
    assert_eq!(table.summary(), "series in rows with row labels");
    assert_ne!(graph("a b 1\n").unwrap(), graph("a b 2\n").unwrap());
}

#[test]
fn the_advice_for_a_long_table_with_two_values_leads_to_its_matrix() {
    let named = "a,b,0.1,0.7\na,c,0.2,0.8\nb,c,0.3,0.9\n";
    let numbered = "1,2,.1,.7\n1,3,.2,.8\n1,4,.3,.9\n2,3,.4,.7\n2,4,.5,.8\n3,4,.6,.9\n";
    for (file, steps) in [
        (named.to_owned(), &[Setting::Weight][..]),
        (format!("x,y,r,p\n{named}"), &[Setting::Weight]),
        (format!("x,y,r,p,n\n{}", named.replace('\n', ",50\n")), &[Setting::Weight]),
        // The headings are numbers too, and an option takes a heading first.
        (format!("0,1,2,3\n{named}"), &[Setting::Weight]),
        (numbered.to_owned(), &[Setting::Ends, Setting::Weight]),
    ] {
        let mut options = Options::default();
        for &setting in steps {
            let error = read_matrix(file.as_bytes(), &options).expect_err(&file);
            assert_eq!(error.setting(), Some(setting), "{file}{error}");
            choose(&mut options, &error.choices()[0]);
        }
        let matrix = read_matrix(file.as_bytes(), &options).expect(&file);
        assert_eq!(matrix.upper()[..3], [0.1, 0.2, 0.3], "{file}");
    }
}
