//! The `dynplanar` command.

use std::process::ExitCode;

fn main() -> ExitCode {
    dynplanar::run(std::env::args_os()).into()
}
