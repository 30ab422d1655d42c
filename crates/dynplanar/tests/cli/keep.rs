//! `check --keep` and `check --outerplanar`.

use std::io::{BufRead, BufReader, Write};

use crate::{json, output, refusal, run, spawn};

/// A triangle, K4, K5, and in sparse6 a triangle beside an edge.
const GRAPHS: &str = "Bw\nC~\nD~{\n:Fa@x^\n";

#[test]
fn the_lines_with_a_verdict_are_copied() {
    for (verdict, kept) in [
        ("planar", "Bw\nC~\n:Fa@x^\n"),
        ("nonplanar", "D~{\n"),
        ("outerplanar", "Bw\n:Fa@x^\n"),
        ("nonouterplanar", "C~\nD~{\n"),
    ] {
        let line = format!("check --keep {verdict} -");
        assert_eq!(output(&line, GRAPHS), kept);
        assert_eq!(output(&line, GRAPHS.trim_end().replace('\n', " \r\n\r\n")), kept);
        assert_eq!(output(&line, format!(">>graph6<<{GRAPHS}")), format!(">>graph6<<{kept}"));
        assert_eq!(output(&line, ">>sparse6<<"), ">>sparse6<<");
        assert_eq!(output(&line, ""), "");
    }
    // Files that were joined have further headers, which nauty does not read.
    assert_eq!(output("check --keep planar -", "D~{\n>>graph6<<Bw\n"), "Bw\n");
}

#[test]
fn graphs_are_printed_before_the_input_ends() {
    for (flags, count) in [("--stream --format graph6", 1), ("", 100_000)] {
        let line = format!("check --keep planar {flags} -");
        let mut child = spawn(&line.split_whitespace().collect::<Vec<_>>());
        let (mut stdin, stdout) = (child.stdin.take().unwrap(), child.stdout.take().unwrap());
        // It gives the pipe back, which so stays open.
        let feeder = std::thread::spawn(move || {
            _ = stdin.write_all("Bw\n".repeat(count).as_bytes());
            stdin
        });
        assert_eq!(BufReader::new(stdout).lines().next().unwrap().unwrap(), "Bw");
        drop(feeder.join());
        assert!(child.wait().unwrap().success());
    }
}

#[test]
fn a_fault_ends_the_stream_and_spares_an_output_file() {
    let stopped = run("check --keep planar -", "Bw\n;oN\nBw\n");
    assert_eq!((stopped.status, stopped.stdout.as_str()), (Some(2), "Bw\n"));
    assert!(stopped.stderr.contains("line 2: incremental sparse6"), "{stopped:?}");
    #[cfg(unix)]
    assert_eq!(
        crate::shell(
            "echo Bw | dynplanar check --keep planar -o kept -
             printf 'C~\\nC\\n' | dynplanar check --keep planar -o kept -; ls -A; cat kept"
        )
        .stdout,
        "kept\nBw\n"
    );
}

#[test]
fn a_file_of_one_graph_passes_whole_or_not_at_all() {
    let dot = "// A path\r\ngraph { a [shape=box]; a -- b -- c }\r\n";
    let long = format!("from,to\n{}", "a,b\n".repeat(100_000));
    for file in [dot, &long] {
        assert_eq!(output("check --keep planar -", file), file);
        assert_eq!(output("check --keep nonplanar -", file), "");
    }
    assert!(refusal("check --keep planar -", dot.repeat(2)).contains("line 4: a second graph"));
}

#[test]
fn flags_that_contradict_are_refused() {
    for flags in ["--witness", "--embedding", "--json", "--outerplanar"] {
        assert!(refusal(&format!("check --keep planar {flags} -"), GRAPHS).contains(flags));
    }
    assert_eq!(output("check --outerplanar --keep outerplanar -", "Bw\nC~\n"), "Bw\n");
}

#[test]
fn outerplanarity_is_proved_both_ways() {
    let verdicts = "outerplanar\nnonouterplanar\nnonouterplanar\nouterplanar\n";
    assert_eq!(output("check --outerplanar -", GRAPHS), verdicts);
    let line = "check --outerplanar --embedding --witness -";
    assert!(output(line, "C~\n").starts_with("nonouterplanar\n  K4: 0 1 2 3\n  path: 0 1\n"));
    let k23 = "a x\na y\na z\nb x\nb y\nb z\n";
    assert!(output(line, k23).starts_with("nonouterplanar\n  K2,3: a b | x y z\n  path: a x\n"));
    let chorded = output(line, "a c\na b\nb c\nc d\nd a\n");
    assert!(chorded.contains("  a: b c d\n") || chorded.contains("  a: d c b\n"), "{chorded}");

    let report = json(&output("check --outerplanar --witness --json -", k23));
    assert_eq!((&report["outerplanar"], report.get("planar")), (&false.into(), None));
    assert_eq!(report["witness"]["kind"], "K2,3");
}
