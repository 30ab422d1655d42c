//! Runs the real binary, from the folder of samples.

mod check;
mod clusters;
mod conventions;
mod decompose;
mod draw;
mod filters;
mod gaps;
mod keep;
mod outputs;
mod plane;
mod replay;
mod searches;
mod untouched;
mod writers;

use std::io::Write;
use std::process::{Child, Command, Stdio};
use std::thread;

use planarity_oracle::graphs::Graph;

/// What a run of the binary left behind.
#[derive(Debug)]
struct Run {
    status: Option<i32>,
    stdout: String,
    stderr: String,
}

fn spawn(arguments: &[&str]) -> Child {
    let samples = concat!(env!("CARGO_MANIFEST_DIR"), "/samples");
    piped(Command::new(env!("CARGO_BIN_EXE_dynplanar")).current_dir(samples).args(arguments))
}

fn piped(command: &mut Command) -> Child {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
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

/// Runs a script in an empty folder, with the binary on its path.
#[cfg(unix)]
fn shell(script: &str) -> Run {
    let folder = tempfile::tempdir().unwrap();
    let mut command = Command::new("sh");
    command.current_dir(&folder).env("BINARY", env!("CARGO_BIN_EXE_dynplanar"));
    command.arg("-c").arg(format!("dynplanar() {{ \"$BINARY\" \"$@\"; }}\n{script}"));
    finish(piped(&mut command), "")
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

/// The graph in PACE's form, which keeps isolated vertices. Vertex `v` gets the label `v + 1`.
/// Each edge names its lesser end first, so that no two count as one edge listed both ways.
fn dimacs(graph: &Graph) -> String {
    let edges = graph.edges.iter().map(|&(u, v)| format!("{} {}\n", u.min(v) + 1, u.max(v) + 1));
    format!("p tw {} {}\n", graph.vertex_count, graph.edges.len()) + &edges.collect::<String>()
}

fn json(text: &str) -> serde_json::Value {
    serde_json::from_str(text).unwrap()
}

fn items(array: &serde_json::Value) -> impl Iterator<Item = &serde_json::Value> {
    array.as_array().unwrap().iter()
}

fn index(number: &serde_json::Value) -> usize {
    number.as_u64().unwrap() as usize
}

/// The vertex that [`dimacs`] gave this label.
fn vertex(label: &serde_json::Value) -> usize {
    label.as_str().unwrap().parse::<usize>().unwrap() - 1
}

fn sorted((u, v): (usize, usize)) -> (usize, usize) {
    (u.min(v), u.max(v))
}
