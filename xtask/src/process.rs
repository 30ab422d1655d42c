//! Running other programs, with errors that say which one failed.

use std::ffi::OsStr;
use std::path::Path;
use std::process::{Command, Stdio};

use crate::Result;

/// The cargo that started us, to be run in `folder` with these space-separated `words`.
pub(crate) fn cargo(folder: &Path, words: &str) -> Command {
    let mut command = Command::new(std::env::var_os("CARGO").unwrap_or("cargo".into()));
    command.current_dir(folder).args(words.split(' '));
    command
}

pub(crate) trait Run {
    /// Runs the command with its output shown. It must succeed.
    fn run(&mut self) -> Result;

    /// Runs the command and returns its standard output. It must succeed.
    fn read(&mut self) -> Result<String>;

    /// Whether the command exists and succeeds. Nothing is shown.
    fn works(&mut self) -> bool;

    /// The command, for a message.
    fn spelled(&self) -> String;
}

impl Run for Command {
    fn run(&mut self) -> Result {
        self.stdout(Stdio::inherit()).read().map(drop)
    }

    fn read(&mut self) -> Result<String> {
        let output = self.stderr(Stdio::inherit()).output();
        let output = output.map_err(|error| format!("cannot run `{}`: {error}", self.spelled()))?;
        if !output.status.success() {
            return Err(format!("`{}` ended with {}", self.spelled(), output.status).into());
        }
        Ok(String::from_utf8(output.stdout)?)
    }

    fn works(&mut self) -> bool {
        self.output().is_ok_and(|output| output.status.success())
    }

    fn spelled(&self) -> String {
        let words = Path::new(self.get_program()).file_name().into_iter().chain(self.get_args());
        words.map(OsStr::to_string_lossy).collect::<Vec<_>>().join(" ")
    }
}
