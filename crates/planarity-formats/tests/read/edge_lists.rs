use planarity_formats::{BothWays, Decimal, ErrorKind, Options, Separator, Setting, read_graph};

use crate::{assert_edges, assert_refused, graph, options};

#[test]
fn every_spelling_of_a_weighted_list_reads_the_same() {
    for file in [
        "a b 0.5\nb c -2\nc a 1234.25\n",
        "a\tb\t0.5\r\nb\tc\t-2\r\nc\ta\t1234.25",
        "  a   b\t0.5  # near, or so\n\n% remark\nb c -2\n// remark\nc a 1234.25\n",
        "a, b, 0.5\rb, c, -2\rc, a, 1234.25\r",
        "a,\tb,\t0.5\nb,\tc,\t-2\nc,\ta,\t1234.25\n",
        "a|b|5e-1\nb|c|\u{2212}2\nc|a|1 234.25\n",
        "a b 0,5\nb c -2\nc a 1234,25\n",
        "von;nach;Gewicht\na;b;0,5\n;;\nb;c;-2\nc;a;1.234,25\n",
        "sep=;\nSource;Target;Weight\na;b;0,5\nb;c;-2\nc;a;1234,25\n",
        "Roads from here to there\nsource target weight\na b 0.5\nb c -2\nc a 1234.25\n",
        "Roads of 2024,,\n,,\na,b,0.5,,\nb,c,-2,,\nc,a,\"1,234.25\",,\n",
        "Title,,,,\n,from,,to,weight\n,a,,b,0.5\n,b,,c,-2\n,c,,a,1234.25\n",
        "weight,target,source\n0.5,b,a\n-2,c,b\nweight,target,source\n1234.25,a,c\n",
        "Source,Target,Type,Id,Label,Weight\na,b,Undirected,0,,0.5\nb,c,Undirected,1,,-2\nc,a,Undirected,2,,1234.25\n",
        ",0,1,2\n0,a,b,0.5\n1,b,c,-2\n2,c,a,1234.25\n",
        "\"\",\"V1\",\"V2\",\"V3\"\n\"1\",\"a\",\"b\",0.5\n\"2\",\"b\",\"c\",-2\n\"3\",\"c\",\"a\",1234.25\n",
        "\"from\" \"to\" \"w\"\n\"1\" \"a\" \"b\" 0.5\n\"2\" \"b\" \"c\" -2\n\"3\" \"c\" \"a\" 1234.25\n",
        "\"V1\" \"V2\" \"V3\"\n\"1\" \"a\" \"b\" 0.5\n\"2\" \"b\" \"c\" -2\n\"3\" \"c\" \"a\" 1234.25\n",
        "a b {'weight': 0.5, 'k': 1}\nb c {'k': 2, 'weight': -2}\nc a {'weight': np.float64(1234.25), 'k': 3}\n",
    ] {
        assert_edges(file, &Options::default(), "a-b:0.5 b-c:-2 c-a:1234.25");
    }
}

#[test]
fn headers_are_told_from_edges() {
    for (file, expected) in [
        ("u v\n1 2\n2 3\n", "1-2 2-3"),
        ("# Nodes: 3, Edges: 2\n# FromNodeId\tToNodeId\n1\t2\n2\t3\n", "1-2 2-3"),
        ("My small test graph\n1 2\n2 3\n", "1-2 2-3"),
        ("1 2 {}\n2 3 {}\n", "1-2 2-3"),
        ("1\t2\n2 3\n3\t\t4\n", "1-2 2-3 3-4"),
        ("1 2\t0.5\n2 3\t1\n", "1-2:0.5 2-3:1"),
        ("gene1,gene2\nTP53,MDM2\n", "TP53-MDM2"),
        ("gene1,gene2\ngene3,gene4\n", "gene1-gene2 gene3-gene4"),
        ("source target\nsource a\na target\n", "source-target source-a a-target"),
        ("s t\ns 1\n1 t\n", "s-t s-1 1-t"),
        ("p q\nc d\ne f\n", "p-q c-d e-f"),
        ("a|b\nb|c\n", "a-b b-c"),
        ("source,target\n", ""),
    ] {
        assert_edges(file, &Options::default(), expected);
    }
    assert_edges("x,y\na,b\n", &options(|o| o.header = Some(true)), "a-b");
    assert_edges("from,to\na,b\n", &options(|o| o.header = Some(false)), "from-to a-b");
    assert_edges("x y\nz w\na b\n", &options(|o| o.skip_lines = Some(2)), "a-b");
}

#[test]
fn labels_stay_as_they_are() {
    let plain = Options::default();
    assert_edges("New York,St Louis\nNA,new york\n", &plain, "New York-St Louis NA-new york");
    assert_edges("New York\tRio\nRio\tSan José\n", &plain, "New York-Rio Rio-San José");
    assert_edges(
        "\"a,b;c\",\"say \"\"hi\"\"\"\n\"two\n\nlines\",5'6\"\n",
        &plain,
        "a,b;c-say \"hi\" two\n\nlines-5'6\"",
    );
    assert_edges("\"a\n# b\",c\n", &plain, "a\n# b-c");
    assert_edges("007,08\n08,1.10\n1.10,1.1\n", &plain, "007-08 08-1.10 1.10-1.1");
    assert_edges("7,007\n99999999999,7\n", &plain, "7-007 99999999999-7");
    assert_edges("a;b c\n", &options(|o| o.separator = Some(Separator::Space)), "a;b-c");
    assert_eq!(graph("é,a\ne\u{301},b\n").unwrap().vertex_count(), 3);
}

#[test]
fn weights_keep_their_digits() {
    let graph = graph("a;b;1,50\nb;c;12345678901234567890123\nc;d;1E-300\n").unwrap();
    let texts: Vec<_> = (0..4).map(|edge| graph.weight_text(edge)).collect();
    assert_eq!(texts, [Some("1.50"), Some("12345678901234567890123"), Some("1E-300"), None]);
}

#[test]
fn both_directions_count_once_and_parallel_edges_stay() {
    let plain = Options::default();
    assert_edges("b a\nb c\na b\nc b\n", &plain, "b-a b-c");
    assert_edges("a b\na b\nb a\n", &plain, "a-b a-b");
    assert_edges("a a\na a\na b\nb a\n", &plain, "a-a a-a a-b");
    assert_edges("a b 1\na b 2\nb a 2.0\nb a 1\n", &plain, "a-b:1 a-b:2");

    let uneven = "a b 1\nb c 5\nb a 3\n";
    assert_eq!(
        assert_refused(graph(uneven), 3, "other way on line 1").setting(),
        Some(Setting::BothWays)
    );
    assert_edges(uneven, &options(|o| o.both_ways = BothWays::Max), "a-b:3 b-c:5");
    assert_edges(uneven, &options(|o| o.both_ways = BothWays::Min), "a-b:1 b-c:5");
    assert_edges(uneven, &options(|o| o.both_ways = BothWays::Keep), "a-b:1 b-c:5 b-a:3");
    assert_edges(uneven, &options(|o| o.ignore_weights = true), "a-b b-c");
}

#[test]
fn what_is_wrong_gets_its_line_and_cause() {
    for (file, line, cause) in [
        ("1 2\n3\n4 5\n", 2, "end of the edge is missing"),
        ("1\n2 3\n4 5\n", 1, "end of the edge is missing"),
        ("a,b\nb,c\n\nc,d,1,2\nd,e\ne,f\n", 4, "4 cells"),
        ("a,b\nb,c,1\nc,d,2\n", 1, "weight is missing"),
        ("a,b,1\nb,c\nc,d,2\n", 2, "weight is missing"),
        ("a,b,NA\nb,c,1\n", 1, "missing"),
        ("a,b,heavy\nb,c,1\n", 1, "\"heavy\" is not a number"),
        ("a,b,1\nb,c,inf\n", 2, "not a finite number"),
        ("a,b\n\"b,c\nc,d\n", 2, "never closed"),
        ("#DIV/0!,2\n2,3\n", 1, "end of the edge is missing"),
        ("1,2\n2,NA\n", 2, "end of the edge is missing"),
        ("1,2.0\n2,3.0\n", 1, "also written"),
        (",a,b\na,0,1\nb,1,oops\n", 1, "header of a matrix"),
    ] {
        assert_eq!(assert_refused(graph(file), line, cause).kind(), ErrorKind::Invalid);
    }
}

#[test]
fn what_is_ambiguous_names_the_option_that_settles_it() {
    let check = |file: &str, line, setting, change: fn(&mut Options), expected| {
        let error = assert_refused(graph(file), line, "");
        assert_eq!(
            (error.kind(), error.setting()),
            (ErrorKind::Ambiguous, Some(setting)),
            "{error}"
        );
        assert_edges(file, &options(change), expected);
    };
    check(
        "a;b;2\nb;c;1,250\n",
        2,
        Setting::Decimal,
        |o| o.decimal = Some(Decimal::Point),
        "a-b:2 b-c:1250",
    );
    check("a;b;1.250\n", 1, Setting::Decimal, |o| o.decimal = Some(Decimal::Comma), "a-b:1250");
    check(
        "a;b;0,5\nb;c;1.250\n",
        2,
        Setting::Decimal,
        |o| o.decimal = Some(Decimal::Comma),
        "a-b:0.5 b-c:1250",
    );
    check("a likes b\n", 1, Setting::Ends, |o| o.ends = Some(["1".into(), "3".into()]), "a-b");
    check("1 2 0.5 1999\n", 1, Setting::Ends, |o| o.weight = Some("3".into()), "1-2:0.5");
    check(
        "from,to,km,min\na,b,1,2\n",
        1,
        Setting::Weight,
        |o| o.weight = Some("min".into()),
        "a-b:2",
    );
    check("a,b\n#go,b\n", 2, Setting::Comments, |o| o.comments = Some(false), "a-b #go-b");
    check("#go a\na #go\n", 1, Setting::Comments, |o| o.comments = Some(true), "a-#go");
    check(
        "3 4\n0 1\n1 2\n0 2\n0 2\n",
        1,
        Setting::Header,
        |o| o.header = Some(true),
        "0-1 1-2 0-2 0-2",
    );
}

#[test]
fn a_guess_at_the_header_is_checked_against_the_whole_file() {
    let path: String = (1..100).map(|vertex| format!("{vertex} {}\n", vertex + 1)).collect();
    assert_refused(graph(format!("s t\n{path}t 1\n")), 1, "header or an edge");
}

#[test]
fn guesses_are_noted() {
    let notes =
        |file| graph(file).unwrap().notes().iter().map(ToString::to_string).collect::<Vec<_>>();
    assert_eq!(
        notes("Roads\nx,y\n1,2\n2,3\n"),
        ["line 1: skipped as a title", "line 2: taken for a header"]
    );
    assert_eq!(
        notes("town,neighbour\na,b\n"),
        ["line 1: read as an edge, though it may be a header"]
    );
    assert_eq!(notes("source,target,weight\na,b,1\n"), [""; 0]);
}

#[test]
fn names_that_look_alike_stay_apart_with_a_note() {
    for slip in ["BERN", "Bern.", "Ｂｅｒｎ"] {
        let graph = graph(format!("from,to\nBern,Chur\nChur,{slip}\n")).unwrap();
        let [note] = graph.notes() else { panic!("{:?}", graph.notes()) };
        assert_eq!((graph.vertex_count(), note.setting()), (3, None));
        assert_eq!(
            note.to_string(),
            format!("line 3: {slip:?} and \"Bern\" were read as two vertices")
        );
    }
    assert_eq!(graph("from,to\na,A\nCo,CO\n").unwrap().notes(), []);
}

#[test]
fn columns_beside_the_ends_do_not_matter_without_weights() {
    let unweighted = options(|o| o.ignore_weights = true);
    for file in [
        "gene1,gene2,r,p\na,b,0.5,0.01\nb,c,0.4,0.02\n",
        "u v capacity flow\na b 3 1\nb c 4 2\n",
        "a b 5km\nb c -7%\n",
    ] {
        assert_edges(file, &unweighted, "a-b b-c");
    }
    assert_refused(graph("a b 5km\n"), 1, "\"5km\" is not a number");
    for file in ["gene1,gene2,gene3,gene4\n1,2,3,4\n", "1a 2b 3c\n", "a owns 3M\nb owns c\n"] {
        let error = read_graph(file.as_bytes(), &unweighted).unwrap_err();
        assert_eq!(error.setting(), Some(Setting::Ends), "{file:?}");
    }
}

#[test]
fn a_long_list_keeps_its_order_and_reports_its_first_fault() {
    const COUNT: usize = 40_000;
    let name = |vertex: usize| match vertex % 3 {
        _ if vertex % 9_000 == 100 => format!("{vertex}{}", "x".repeat(20_000)),
        0 => format!("v{vertex}"),
        _ => (vertex * 7).to_string(),
    };
    let edges: Vec<_> = (1..COUNT).map(|vertex| (vertex / 2, vertex)).collect();
    let file: String = edges.iter().map(|&(u, v)| format!("{},{}\n", name(u), name(v))).collect();
    assert_eq!(graph(&file).unwrap().edges(), edges);
    assert_refused(graph(file + "a,\n\"never closed\n"), COUNT as u64, "missing");
}
