//! What all the commands have in common.

use std::fs;

use crate::{finish, output, refusal, run, spawn};

/// Each command but `replay`, with a sample that it reads.
const JOBS: [[&str; 2]; 5] = [
    ["check", "kite.txt"],
    ["decompose", "kite.txt"],
    ["subgraph", "utilities.csv"],
    ["pmfg", "correlations.csv"],
    ["draw", "kite.txt"],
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
    assert!(refusal("check --format dot -", "").contains("graphml"));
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
        ("check", "--encoding", "windows-1251", b"\xcc\xee\xf1\xea\xe2\xe0 \xd2\xf3\xeb\xe0\n"),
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
fn an_output_file_is_replaced_only_by_a_run_that_succeeds() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("result");
    let path = path.to_str().unwrap();
    for [command, sample] in JOBS {
        let run = |file, input| finish(spawn(&[command, file, "--output", path]), input);
        assert_eq!(run(sample, "").stdout, "");
        assert_eq!(run("-", "p edge 2 1\ne 1 3\n").status, Some(2));
        assert!(run(path, "").stderr.contains("would replace the input"));
        assert_eq!(fs::read_to_string(path).unwrap(), output(&format!("{command} {sample}"), ""));
        assert_eq!(fs::read_dir(&folder).unwrap().count(), 1);
    }
}

#[test]
fn an_unwritable_output_is_found_before_the_input_is_read() {
    assert!(refusal("pmfg - --output absent/result", "").contains("absent/result: cannot write"));
}

#[cfg(unix)]
#[test]
fn an_output_file_keeps_its_links_and_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};

    let folder = tempfile::tempdir().unwrap();
    let [file, link] = ["file", "link"].map(|name| folder.path().join(name));
    fs::write(&file, "old").unwrap();
    fs::set_permissions(&file, PermissionsExt::from_mode(0o640)).unwrap();
    symlink(&file, &link).unwrap();
    finish(spawn(&["check", "kite.txt", "--output", link.to_str().unwrap()]), "");
    assert_eq!(fs::read_to_string(&file).unwrap(), "planar\n");
    assert_eq!(file.metadata().unwrap().permissions().mode() & 0o777, 0o640);
}
