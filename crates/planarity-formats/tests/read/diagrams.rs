//! Mermaid and d2 are read correctly or refused by name.

use planarity_formats::{Format, Options, read_graph};

use crate::{assert_all, assert_edges, graph, options};

fn named(name: &str) -> Options {
    options(|o| o.file_name = Some(name.into()))
}

#[test]
fn plain_arrows_are_read() {
    assert_all(
        Format::Arrows,
        "a-b b-c",
        &[
            "stateDiagram\na --> b\nb --> c\n",
            "stateDiagram-v2\n  %% remark\n  a --> b\n  b --> c\n",
            "```mermaid\nflowchart RL\n  a --> b --- c\n```\n",
            "graph TD;\n  a-->b;\n  b-->c;\n",
            "a -> b # first\nb <- c # second\n",
        ],
    );
    assert_edges("a -> b -> c\nb -> c\nc -> a\n", &named("g.d2"), "a-b b-c b-c c-a");
}

#[test]
fn anything_more_is_refused_by_name_whatever_the_options() {
    let mermaid = [
        "a & b --> c & d\n",
        "a --> b & c\nb --> c & d\n",
        "a -- text --- b\n",
        "a -.-> b\nb --> c\n",
        "a ==> b\n",
        "a --o b\n",
        "a ~~~ b\nb --> c\nc --> d\n",
        "a(Start) --> b\na --> c\n",
        "a[Start here] --> b{Is it?}\nb -->|yes| c\n",
        "subgraph one\na --> b\nb --> c\nend\n",
        "graph TD; a-->b; b-->c",
        "flowchart\n  a(Start) --> b(End)\n",
        "---\ntitle: x\n---\nflowchart LR\n  a --> b\n",
        "%%{init: {'theme': 'dark'}}%%\nstateDiagram-v2\n  [*] --> a\n",
        "sequenceDiagram\n  a->>b: hello\n",
        "classDiagram\n  a <|-- b\n",
        "erDiagram\n  a ||--o{ b : has\n",
        "mindmap\n  root\n    leaf\n",
        "pie title Pets\n  \"Dogs\" : 3\n",
        "C4Context\n  Rel(a, b, \"uses\")\n",
    ];
    let d2 = [
        "api -> db: reads\nweb -> api: calls\n",
        "api -> db: reads from\nweb -> api: calls into\n",
        "web -> api\napi: API\ndb: Store\napi -> db\n",
        "api -> db: reads, writes\nweb -> api: calls, waits\n",
        "cloud: {\n  a -> b\n}\ncloud.a -> c\n",
    ];
    let named_d2 = ["a: {shape: circle}\n", "API -> db\nweb -> api\n", "a, b -> c\n", "* -> a\n"];
    let files = (mermaid.map(|file| (file, "g.txt", "Mermaid")).into_iter())
        .chain(d2.map(|file| (file, "g.txt", "d2")))
        .chain(named_d2.map(|file| (file, "g.d2", "d2")));
    for (file, name, language) in files {
        for ends in [None, Some(["1".into(), "3".into()])] {
            let mut options = named(name);
            options.ends = ends;
            let error = read_graph(file.as_bytes(), &options).expect_err(file);
            assert!(
                error.message().contains(language) && error.setting().is_none(),
                "{file}{error}"
            );
        }
    }
    let arrows = options(|o| o.format = Some(Format::Arrows));
    assert!(read_graph("a & b --> c & d\n".as_bytes(), &arrows).is_err());
    let late = "a --> b\n".repeat(40_000) + "a & b --> c\n";
    assert_eq!(graph(late).unwrap_err().line(), Some(40_001));
}

#[test]
fn other_files_may_have_the_same_words_and_signs() {
    for (file, expected) in [
        ("M & S -> Lidl\nLidl -> Spar\n", "M & S-Lidl Lidl-Spar"),
        ("\"a & b\" --> c\nc --> d\n", "a & b-c c-d"),
        ("Roads -- 2024 (draft)\n1 2\n2 3\n", "1-2 2-3"),
        ("f(x) --> f(y)\n", "f(x)-f(y)"),
        ("rule,from,to\na -> b: f(x),a,b\n", "a-b"),
        ("timeline\n1 2\n2 3\n", "1-2 2-3"),
        ("graph\n{\na -- b\n}\n", "a-b"),
        ("from,to,rule\na,b,x & y --> z: w\n", "a-b"),
    ] {
        assert_edges(file, &Options::default(), expected);
    }
}

#[test]
fn a_path_may_be_longer_than_the_sample() {
    for sign in [" -> ", "--", " → "] {
        let names: Vec<_> = (0..3000).map(|vertex| format!("v{vertex}")).collect();
        assert_eq!(graph(names.join(sign) + "\n").unwrap().edge_count(), 2999);
    }
}
