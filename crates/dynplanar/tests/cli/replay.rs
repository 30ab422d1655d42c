use std::io::{BufRead, BufReader, Write};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use planarity_oracle::trace::{Family, Referee};

use crate::{finish, output, refusal, run, spawn};

#[test]
fn the_sample_answers_as_its_comments_say() {
    assert_eq!(output("replay k5.trace", ""), "yes\n".repeat(9) + "no\nno\nyes\n");
}

#[test]
fn explaining_the_sample_blames_the_k5() {
    let explained = output("replay --explain k5.trace", "");
    let mut last: Vec<_> = explained.lines().skip(8).collect();
    // The triangle lies between d and e, and any one of its edges will do.
    let way = last.remove(2).trim_start().strip_prefix("in its way: ");
    assert!(matches!(way, Some("a b" | "a c" | "b c")), "{explained}");
    assert_eq!(
        last,
        [
            "add c e        yes  the graph is planar",
            "can d e        no   the edge would complete a K5 on a b c d e",
            "add d e        no   the graph holds a K5 on a b c d e",
            "del a b        yes  the graph is planar",
        ]
    );
}

#[test]
fn an_explanation_gives_the_long_paths_and_keeps_names_harmless() {
    let edges =
        ["a x", "a y", "a z", "b x", "b y", "b z", "c x", "c y", "c m\u{202e}", "m\u{202e} z"];
    let trace =
        edges.map(|edge| format!("add {edge}\n")).concat() + "try a a\nplanar a\nplanar q\n";
    let explained = output("replay --explain -", trace);
    assert!(!explained.contains('\u{202e}'), "{explained}");
    assert_eq!(explained.matches("a K3,3 between a b c and x y z\n").count(), 3, "{explained}");
    assert_eq!(explained.matches("with the path c m\\u202e z\n").count(), 3, "{explained}");
    for line in ["try a a        no   its component already holds", "planar q       yes  its"] {
        assert!(explained.contains(line), "{explained}");
    }
}

#[test]
fn every_family_agrees_with_the_referee() {
    for (seed, family) in (0..).zip(Family::ALL) {
        let (mut trace, mut expected, mut referee) = (String::new(), String::new(), Referee::new());
        for operation in family.generate(40, seed) {
            trace += &format!("{operation}\n");
            expected += if referee.apply(operation).unwrap() { "yes\n" } else { "no\n" };
        }
        assert!(output("replay -", trace) == expected, "{family}, seed {seed}");
    }
}

#[test]
fn each_deletion_takes_one_parallel_edge_and_a_bad_line_keeps_the_answers_above_it() {
    let run = run("replay -", "add a b\nadd b a\n\nadd a a\ndel a b\ndel a b\ndel a a\ndel b a\n");
    assert_eq!((run.status, run.stdout), (Some(2), "yes\n".repeat(6)));
    let cause = r#"there is no edge between "b" and "a" to delete"#;
    assert_eq!(run.stderr, format!("error: standard input: line 8: {cause}\n"));
}

#[test]
fn names_that_look_alike_are_different_vertices() {
    for (one, other) in
        [("7", "007"), ("a", "A"), ("1234567", "12345678"), ("long-one", "long-two")]
    {
        let run = run("replay -", format!("add x {one}\ndel x {other}\n"));
        assert_eq!(run.status, Some(2), "{one} and {other}");
    }
    assert_eq!(output("replay -", "add Genève long-name\ndel long-name Genève"), "yes\nyes\n");
}

#[test]
fn a_malformed_line_or_a_missing_file_is_named() {
    assert!(refusal("replay -", "# start\nadd a\n").contains("line 2: `add` takes two vertices"));
    assert!(refusal("replay absent.trace", "").starts_with("error: absent.trace: "));
}

#[test]
fn it_answers_each_line_before_the_next_is_sent() {
    let mut child = spawn(&["replay", "-"]);
    let (sender, answers) = mpsc::channel();
    let lines = BufReader::new(child.stdout.take().unwrap()).lines();
    thread::spawn(move || lines.map(Result::unwrap).try_for_each(|line| sender.send(line)));
    for question in ["add a b\n", "# a comment\ncan a c\npla", "nar\n"] {
        child.stdin.as_ref().unwrap().write_all(question.as_bytes()).unwrap();
        assert_eq!(answers.recv_timeout(Duration::from_secs(60)).unwrap(), "yes");
    }
    assert!(child.wait().unwrap().success());
}

#[test]
fn a_closed_pipe_ends_it_quietly() {
    let mut child = spawn(&["replay", "-"]);
    child.stdout = None;
    let run = finish(child, "planar\n".repeat(100_000));
    assert_eq!((run.status, run.stderr.as_str()), (Some(0), ""));
}

#[test]
fn stats_go_to_standard_error() {
    let timed = run("replay --stats k5.trace", "");
    assert_eq!(timed.stdout, output("replay k5.trace", ""));
    let names: Vec<_> = timed.stderr.lines().filter_map(|line| line.split(' ').next()).collect();
    assert_eq!(names, ["operations", "flips", "time", "mean", "median", "p99.9", "slowest"]);
    assert!(timed.stderr.starts_with("operations 12\n"));
    assert!(run("replay --stats -", "").stderr.starts_with("operations 0\nflips 0\n"));
}
