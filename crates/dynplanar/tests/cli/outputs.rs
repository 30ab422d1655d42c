//! `--output` loses nothing.

use std::fs;

use crate::conventions::JOBS;
#[cfg(unix)]
use crate::shell;
use crate::{finish, refusal, spawn};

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
        assert_eq!(fs::read_to_string(path).unwrap(), finish(spawn(&[command, sample]), "").stdout);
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

#[cfg(unix)]
#[test]
fn a_log_behind_a_descriptor_is_added_to() {
    for (path, redirection) in [("/dev/stdout", ">>"), ("/dev/stderr", "2>>"), ("/dev/fd/3", "3>>")]
    {
        let script = format!(
            "echo old > log; echo a b | dynplanar check - -o {path} {redirection} log; cat log"
        );
        assert_eq!(shell(&script).stdout, "old\nplanar\n", "{path}");
    }
    let script =
        "{ echo before; echo a b | dynplanar check - -o /dev/stdout; echo after; } > log; cat log";
    assert_eq!(shell(script).stdout, "before\nplanar\nafter\n");
}

#[cfg(unix)]
#[test]
fn links_of_both_kinds_survive() {
    let dangling = "ln -s new link; echo a b | dynplanar check - -o link; readlink link; cat new";
    assert_eq!(shell(dangling).stdout, "new\nplanar\n");
    let hard =
        "echo something longer > one; ln one two; echo a b | dynplanar check - -o one; cat two";
    assert_eq!(shell(hard).stdout, "planar\n");
}

#[cfg(unix)]
#[test]
fn the_input_is_safe_when_it_comes_through_standard_input() {
    for name in ["-", "/dev/stdin"] {
        let run = shell(&format!("echo a b > g; dynplanar check {name} -o g < g; cat g"));
        assert_eq!(run.stdout, "a b\n");
        assert!(run.stderr.contains("would replace the input"), "{run:?}");
    }
}

/// Only the superuser can give a file away. Anyone else tries their last group.
#[cfg(unix)]
#[test]
fn an_output_file_keeps_its_owner() {
    let run = shell(
        "touch out; chown 12:34 out || chgrp $(id -G | awk '{print $NF}') out
         owner() { ls -n out | awk '{print $3, $4}'; }
         owner; echo a b | dynplanar check - -o out; owner; cat out",
    );
    let lines: Vec<_> = run.stdout.lines().collect();
    assert_eq!(lines[1..], [lines[0], "planar"]);
}
