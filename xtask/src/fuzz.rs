//! Runs the targets in `fuzz/` through `cargo fuzz`.

use xshell::{Shell, cmd};

use crate::{CARGO, Result, require};

/// Sanitizers need a nightly compiler, and have little to find in safe code. Assertions stay on.
const BUILD_FLAGS: [&str; 2] = ["--sanitizer=none", "--debug-assertions"];

pub(crate) fn run(sh: &Shell, arguments: &[&str]) -> Result {
    let (mut targets, seconds) = parse(arguments)?;
    let advice = "fuzzing needs cargo-fuzz: run `cargo install cargo-fuzz --locked`";
    require(cmd!(sh, "{CARGO} fuzz --version"), advice)?;
    if cfg!(unix) && sh.var_os("CXX").is_none() {
        require(
            cmd!(sh, "c++ -v"),
            "fuzzing needs a C++ compiler: install g++ or clang, or set CXX",
        )?;
    }
    let known = cmd!(sh, "{CARGO} fuzz list").read()?;
    let known: Vec<_> = known.lines().collect();
    if let Some(unknown) = targets.iter().find(|target| !known.contains(target)) {
        let known = known.join(", ");
        return Err(format!("there is no target `{unknown}`; choose from {known}").into());
    }
    if targets.is_empty() {
        targets = known;
    }
    for target in &targets {
        eprintln!("Fuzzing {target} for {seconds} seconds");
        fuzz(sh, target, seconds)?;
    }
    eprintln!("No fault found in {}", targets.join(", "));
    Ok(())
}

fn parse<'a>(mut arguments: &[&'a str]) -> Result<(Vec<&'a str>, u32)> {
    let (mut targets, mut seconds) = (Vec::new(), 60);
    while let Some(&argument) = arguments.split_off_first() {
        if argument == "--seconds" {
            // To the fuzzer, zero would mean for ever.
            let value = arguments.split_off_first().and_then(|value| value.parse().ok());
            seconds = value.filter(|&n| n > 0).ok_or("--seconds takes a whole number above 0")?;
        } else {
            targets.push(argument);
        }
    }
    Ok((targets, seconds))
}

fn fuzz(sh: &Shell, target: &str, seconds: u32) -> Result {
    // New inputs go to the first folder, so the committed seeds stay as they are.
    let corpus = sh.create_dir(format!("fuzz/corpus/{target}"))?;
    let seeds = format!("fuzz/seeds/{target}");
    let inputs: &[&str] = if sh.path_exists(&seeds) {
        &[&seeds, "--", "-dict=fuzz/files.dict", "-max_len=4096"]
    } else {
        // Two hundred operations, from the start: they take three bytes each.
        &["--", "-max_len=600", "-len_control=0"]
    };
    let run = cmd!(sh, "{CARGO} fuzz run {BUILD_FLAGS...} {target} {corpus} {inputs...}");
    Ok(run.args(["-timeout=60", &format!("-max_total_time={seconds}")]).run()?)
}

#[cfg(test)]
mod tests {
    use super::parse;

    #[test]
    fn seconds_may_stand_anywhere_and_must_be_positive() {
        assert_eq!(parse(&["a", "--seconds", "5", "b"]).unwrap(), (vec!["a", "b"], 5));
        for bad in [&["--seconds"][..], &["--seconds", "0"], &["--seconds", "soon"]] {
            assert!(parse(bad).is_err());
        }
    }
}
