//! Runs the real binary, from the folder of samples.

mod replay;

use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::thread;

/// What a run of the binary left behind.
#[derive(Debug)]
struct Run {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

fn spawn(arguments: &[&str]) -> Child {
    Command::new(env!("CARGO_BIN_EXE_dynplanar"))
        .current_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/samples"))
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap()
}

fn finish(mut child: Child, input: impl AsRef<[u8]>) -> Run {
    let (mut stdin, input) = (child.stdin.take().unwrap(), input.as_ref());
    let output = thread::scope(|scope| {
        // The binary may stop before it has read everything.
        scope.spawn(move || _ = stdin.write_all(input));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Run { status: output.status.code(), stdout: text(output.stdout), stderr: text(output.stderr) }
}

/// Runs a command line whose arguments hold no spaces.
fn run(line: &str, input: impl AsRef<[u8]>) -> Run {
    finish(spawn(&line.split_whitespace().collect::<Vec<_>>()), input)
}

/// The output of a run that succeeds and has nothing else to say.
#[track_caller]
fn output(line: &str, input: impl AsRef<[u8]>) -> String {
    let run = run(line, input);
    assert_eq!((run.status, run.stderr.as_str()), (Some(0), ""), "{line}");
    run.stdout
}

/// The message of a run that fails and prints no result.
#[track_caller]
fn refusal(line: &str, input: impl AsRef<[u8]>) -> String {
    let run = run(line, input);
    assert_eq!((run.status, run.stdout.as_str()), (Some(2), ""), "{line}");
    run.stderr
}
