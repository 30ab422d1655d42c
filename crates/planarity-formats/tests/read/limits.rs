use std::{
    fmt::Debug,
    io::{self, Read},
};

use planarity_formats::{
    Error, ErrorKind, Options, TraceReader, limits, read_graph, read_matrix, read_observations,
};

use crate::{graph, gzip};

#[track_caller]
fn assert_too_large<T: Debug>(result: Result<T, Error>, cause: &str) {
    let error = result.unwrap_err();
    assert!(error.kind() == ErrorKind::TooLarge && error.message().contains(cause), "{error}");
}

#[test]
fn a_header_cannot_claim_too_much() {
    assert_too_large(graph("p edge 1000000000000 0\n"), "vertices");
    assert_too_large(graph("p edge 1 99999999999999999999999999\n"), "edges");
    assert_too_large(graph("~~~~~~~~\n"), "vertices");
    assert_too_large(graph(":~~~~~~~~\n"), "vertices");
    let wide = "1,".repeat(limits::SERIES + 1);
    assert_too_large(read_matrix(wide.as_bytes(), &Options::default()), "columns");
    assert_too_large(read_observations(wide.as_bytes(), &Options::default()), "series");
    assert_too_large(graph("1,".repeat(limits::CELLS + 1)), "cells");
    assert_too_large(graph(format!("a,{}", "b".repeat(limits::LABEL_BYTES + 1))), "label");
}

#[test]
fn the_largest_vertex_count_is_read() {
    let last = limits::VERTICES;
    let graph = graph(format!("p tw {last} 2\n1 {last}\n{last} 1\n")).unwrap();
    assert_eq!((graph.vertex_count(), graph.edges()), (last, &[(0, last - 1)][..]));
}

#[test]
fn endless_input_is_refused() {
    let plain = Options::default();
    let endless = |start: &'static str, byte| start.as_bytes().chain(io::repeat(byte));
    assert_too_large(TraceReader::new(endless("add ", b'a'), &plain).next_operation(), "line");
    assert_too_large(read_graph(endless("1 2\n", b'1'), &plain), "line");
    assert_too_large(read_graph(endless("p edge 1 0\n", b' '), &plain), "line");
    assert_too_large(read_graph(endless("<graphml><graph id='", b'a'), &plain), "tag or text");
    assert_too_large(read_matrix(endless("", b'1'), &plain), "line");
    assert!(
        read_graph(endless("a,b\n\"", b'\n'), &plain)
            .unwrap_err()
            .message()
            .contains("never closed")
    );
    assert_too_large(graph(format!("<graphml>{}", "<a>".repeat(limits::XML_DEPTH))), "nested");
}

#[test]
fn a_gzip_bomb_is_refused_early() {
    let member = gzip(format!("#{}\n", " ".repeat(1023)).repeat(4096).as_bytes());
    let bomb = member.repeat(1000);
    let mut unread = &bomb[..];
    assert_too_large(TraceReader::new(&mut unread, &Options::default()).next_operation(), "gzip");
    assert!(unread.len() > bomb.len() * 9 / 10);
}

#[test]
fn nesting_and_growth_are_bounded() {
    assert_too_large(graph("[(".repeat(100_000)), "nested");
    assert_too_large(graph(format!("graph {}", "{".repeat(100_000))), "nested");
    assert_eq!(
        graph(format!("graph [ {}{}]", "a [ ".repeat(100_000), "] ".repeat(100_000)))
            .unwrap()
            .vertex_count(),
        0
    );
    let side: String = (0..3000).map(|vertex| format!("{vertex} ")).collect();
    assert_too_large(graph(format!("graph {{ {{{side}}} -- {{{side}}} }}")), "subgraphs");
    for header in
        ["*Vertices 1000000000\n", "%%MatrixMarket matrix coordinate\n1000000000 1000000000 0\n"]
    {
        assert_too_large(graph(header), "vertices");
    }
    assert_eq!(
        graph("*Vertices 100000000\n100000000 last\n").unwrap().vertex_count(),
        limits::VERTICES
    );
}
