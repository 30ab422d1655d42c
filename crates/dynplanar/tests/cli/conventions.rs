//! What all the commands have in common.

use std::fs;

use crate::{finish, json, output, refusal, run, spawn};

/// Each command but `replay`, with a sample that it reads.
pub(crate) const JOBS: [[&str; 2]; 9] = [
    ["check", "kite.txt"],
    ["decompose", "kite.txt"],
    ["subgraph", "utilities.csv"],
    ["pmfg", "correlations.csv"],
    ["planarize", "utilities.csv"],
    ["draw", "kite.txt"],
    ["faces", "kite.txt"],
    ["dual", "kite.txt"],
    ["triangulate", "kite.txt"],
];

#[test]
fn every_help_has_examples() {
    for command in ["", "replay"].into_iter().chain(JOBS.map(|[command, _]| command)) {
        let help = output(&format!("{command} --help"), "");
        assert!(help.contains(&format!("Examples:\n  dynplanar {command}")), "{help}");
    }
}

#[test]
fn bad_usage_and_missing_files_give_status_2() {
    assert!(refusal("", "").contains("Usage"));
    assert!(refusal("check --format png -", "").contains("graphml"));
    assert!(refusal("pmfg --threads 0 -", "").contains("--threads"));
    for [command, _] in JOBS {
        assert!(refusal(&format!("{command} absent"), "").starts_with("error: absent: "));
    }
}

#[test]
fn an_error_names_the_flag_that_settles_it() {
    for (command, flag, value, file) in [
        ("subgraph", "--decimal", "comma", &b"a;b;1,250\n"[..]),
        ("subgraph", "--both-ways", "max", b"a b 1\nb a 3\n"),
        ("subgraph", "--weight", "km", b"source,target,km,hours\na,b,1,2\n"),
        ("check", "--ends", "1,3", b"a likes b\nb likes c\n"),
        ("check", "--format", "graph6", b""),
        ("check", "--encoding", "windows-1251", b"a \xd0\xb0\nb \xe0\n"),
        (
            "check --strict",
            "--zero-edges",
            "no",
            b"%%MatrixMarket matrix coordinate real\n2 2 1\n2 1 0\n",
        ),
        ("pmfg", "--weight", "3", b"x,y,r,p\na,b,0.1,0.7\na,c,0.2,0.8\nb,c,0.3,0.9\n"),
        ("pmfg", "--tolerance", "inf", b",a,b\na,1,0.5\nb,0.6,1\n"),
    ] {
        let message = refusal(&format!("{command} -"), file);
        assert!(message.contains(&format!("(see {flag}")), "{message}");
        assert_eq!(run(&format!("{command} {flag} {value} -"), file).status, Some(0), "{flag}");
    }
}

#[test]
fn a_guess_is_noted_and_can_be_overruled() {
    let file = "u v\n1 2\n2 3\n";
    let note = run("decompose -", file).stderr;
    assert!(note.starts_with("note: standard input: line 1: ") && note.contains("--header"));
    assert!(output("decompose --header no -", file).starts_with("components 2\n"));
}

#[test]
fn a_closed_pipe_ends_every_command_quietly() {
    for [command, sample] in JOBS {
        let mut child = spawn(&[command, "-"]);
        child.stdout = None;
        let run = finish(child, fs::read(format!("samples/{sample}")).unwrap());
        assert_eq!((run.status, run.stderr.as_str()), (Some(0), ""), "{command}");
    }
}

#[test]
fn what_was_read_is_said_on_request() {
    let said = |line| run(line, "Bw\nD~{\n").stderr;
    assert_eq!(
        said("subgraph --verbose utilities.csv"),
        "read: utilities.csv: edgelist, ends in columns \"source\" and \"target\", weight in \"weight\"; 6 vertices, 9 edges\n\
         note: utilities.csv: proved the best; every planar subgraph leaves out edges worth at least 2.0\n"
    );
    assert_eq!(
        said("check -v -"),
        "read: standard input: graph6; 2 graphs, 8 vertices, 13 edges\n"
    );
    for [command, sample] in JOBS {
        let said = run(&format!("{command} -v {sample}"), "").stderr;
        let lines = said.lines().filter(|line| !line.contains(": proved the best; "));
        assert!(said.starts_with("read: ") && lines.count() == 1, "{said}");
    }
}

#[test]
fn a_doubt_is_a_warning_that_names_a_flag_for_each_reading() {
    let file = "0 1 2\n1 2 3\n2 3 0\n";
    let doubt = "standard input: read in the format edgelist, though adjlist fits as well \
                 (see --format edgelist or --format adjlist)\n";
    for command in ["check", "decompose", "subgraph", "draw"] {
        let run = run(&format!("{command} -"), file);
        assert_eq!((run.status, run.stderr), (Some(0), format!("warning: {doubt}")));
        assert_eq!(refusal(&format!("{command} --strict -"), file), format!("error: {doubt}"));
    }
    for (format, edges) in [("edgelist", 3), ("adjlist", 5)] {
        let report = json(&output(&format!("check --json --strict --format {format} -"), file));
        assert_eq!((&report["format"], &report["edge_count"]), (&format.into(), &edges.into()));
    }
}

#[test]
fn control_and_direction_characters_are_escaped() {
    let (label, escaped) = ("a\u{9b}\u{202e}", r"a\u009b\u202e");
    let file = format!("source,target\n{label},b\n");
    for line in ["check --embedding -", "check --embedding --json -", "decompose --json -"] {
        assert!(output(line, &file).contains(&format!("\"{escaped}\"")), "{line}");
    }
    assert!(refusal(&format!("check {label}"), "").starts_with(&format!("error: {escaped}: ")));
    assert!(refusal("replay -", format!("del {label} b\n")).is_ascii());
    assert!(output("subgraph -", &file).contains(label), "CSV in a pipe is data");
}

#[test]
fn a_sheet_is_read_like_its_text() {
    let choices = refusal("pmfg markets.xlsx", "");
    assert!(choices.ends_with("(see --sheet returns or --sheet correlations)\n"), "{choices}");
    assert_eq!(output("pmfg --sheet 2 markets.xlsx", ""), output("pmfg correlations.csv", ""));
    let workbook = fs::read("samples/markets.xlsx").unwrap();
    let from_sheet = run("pmfg --observations --sheet Returns -", workbook);
    assert_eq!(from_sheet.stdout, run("pmfg --observations returns.csv", "").stdout);
    assert_eq!(from_sheet.stdout.lines().count(), 13);
}

#[test]
fn a_hint_names_a_flag_that_exists() {
    let zero = "%%MatrixMarket matrix coordinate real general\n2 2 1\n1 2 0\n";
    for (file, flag) in [("a b 1\nb a 3\n", "--both-ways max"), (zero, "--zero-edges yes")] {
        assert!(crate::run("subgraph -", file).stderr.contains(&format!("(see {flag} or")));
        assert_eq!(crate::run(&format!("subgraph {flag} -"), file).status, Some(0));
    }
}
