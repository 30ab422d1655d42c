//! The binary, as a user runs it.

use std::process::Command;

/// The exit status, and all that was written.
fn verify(arguments: &str) -> (Option<i32>, String) {
    let mut command = Command::new(env!("CARGO_BIN_EXE_planarity-verify"));
    let output = command.args(arguments.split(' ')).output().unwrap();
    (output.status.code(), String::from_utf8([output.stdout, output.stderr].concat()).unwrap())
}

#[test]
fn the_suites_are_listed() {
    let (status, text) = verify("--list");
    let names: Vec<_> = text.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(
        names,
        ["differential", "exhaustive", "flips", "layers", "scaling", "searches", "spqr", "static"]
    );
    assert_eq!(status, Some(0));
}

#[test]
fn bad_arguments_are_errors() {
    for arguments in ["diferential", "--vertices 11", "--threads 0", "--seconds 0", "--case 5..5"] {
        assert_eq!(verify(arguments).0, Some(2), "{arguments}");
    }
    let (status, text) = verify("exhaustive --case 5000");
    assert!(status == Some(1) && text.contains("there is no case 5000"), "{text}");
}

#[test]
fn the_census_finds_the_known_counts() {
    let (status, text) = verify("exhaustive --vertices 6");
    assert!(text.contains(" 156  graphs") && text.contains(" 142  planar graphs"), "{text}");
    assert_eq!(status, Some(0));
}

#[test]
fn every_endless_suite_passes_a_short_run() {
    for (suite, cases) in [
        ("differential", 250),
        ("flips", 40),
        ("layers", 20),
        ("searches", 40),
        ("spqr", 20),
        ("static", 100),
    ] {
        let (status, text) = verify(&format!("{suite} --case 0..{cases}"));
        let row = text.lines().rfind(|line| line.split(' ').next() == Some(suite)).unwrap();
        assert_eq!(
            (status, row.split_whitespace().nth(1)),
            (Some(0), Some(&*cases.to_string())),
            "{text}"
        );
    }
}

#[test]
#[cfg(feature = "count-steps")]
fn scaling_passes_where_vertices_far_outnumber_edges() {
    let (status, text) = verify("scaling --case 124 --details");
    assert!(status == Some(0) && text.contains("idle (Tours), add_edge"), "{text}");
}

#[test]
fn a_case_depends_on_its_seed_and_number_alone() {
    let findings = |seed| {
        let (status, text) =
            verify(&format!("differential flips layers static --case 3 --seed {seed}"));
        assert_eq!(status, Some(0), "{text}");
        text[..text.rfind("seed").unwrap()].to_owned()
    };
    assert_eq!(findings(1), findings(1));
    assert_ne!(findings(1), findings(2));
}

#[test]
#[cfg(not(feature = "count-steps"))]
fn scaling_fails_without_the_counters() {
    let (status, text) = verify("scaling");
    assert!(status == Some(1) && text.contains("cannot run without"), "{text}");
}
