//! What a suite found, in words.

use std::fmt::Write;
use std::fs;
use std::time::Duration;

use flip_finder::observe::Case;

use crate::script::{Step, to_trace};
use crate::tally::Tally;
use crate::{Settings, Suite};

/// The longest trace that is printed as well as saved.
const LONGEST_PRINTED: usize = 60;

/// The result of running one suite.
#[derive(Clone, Debug)]
pub struct Outcome {
    suite: &'static Suite,
    pub(crate) settings: Settings,
    pub(crate) cases: u64,
    pub(crate) tally: Tally,
    pub(crate) elapsed: Duration,
    /// Whether too little was run for the checks on the suite as a whole.
    pub(crate) is_partial: bool,
    failure: Option<Failure>,
}

#[derive(Clone, Debug)]
struct Failure {
    /// `None` if the run failed as a whole.
    case: Option<u64>,
    message: String,
    /// The smallest script found that shows it. Empty if no script is to blame.
    script: Vec<Step>,
}

impl Outcome {
    pub(crate) fn new(suite: &'static Suite, settings: &Settings) -> Self {
        let (settings, tally, elapsed) = (settings.clone(), Tally::default(), Duration::ZERO);
        Self { suite, settings, cases: 0, tally, elapsed, is_partial: false, failure: None }
    }

    /// Keeps the failure of the earliest case, which does not depend on the threads' timing.
    pub(crate) fn fail(&mut self, case: Option<u64>, message: String, script: Vec<Step>) {
        if self.failure.as_ref().is_none_or(|other| case < other.case) {
            self.failure = Some(Failure { case, message, script });
        }
    }

    /// Whether nothing failed.
    pub fn passed(&self) -> bool {
        self.failure.is_none()
    }

    /// If the suite failed: saves the trace, and says what went wrong and how to see it again.
    pub fn save_failure(&self) -> Option<String> {
        let Failure { case, message, script } = self.failure.as_ref()?;
        let (name, command) = (self.suite.name, self.command(*case));
        let mut report = format!("{name} FAILED: {message}\n");
        if let (Some(case), false) = (case, script.is_empty()) {
            let (trace, folder) = (to_trace(script), &self.settings.failures);
            if trace.lines().count() <= LONGEST_PRINTED {
                trace.lines().for_each(|line| _ = writeln!(report, "    {line}"));
            }
            let header =
                message.lines().chain([command.as_str()]).map(|line| format!("# {line}\n"));
            let text: String = header.chain([trace]).collect();
            let path = folder.join(format!("{name}-{}-{case}.trace", self.settings.seed));
            _ = match fs::create_dir_all(folder).and_then(|()| fs::write(&path, text)) {
                Ok(()) => writeln!(report, "  replay: dynplanar replay {}", path.display()),
                Err(error) => writeln!(report, "  could not save {}: {error}", path.display()),
            };
        }
        _ = writeln!(report, "  repeat: {command}");
        Some(report)
    }

    fn command(&self, case: Option<u64>) -> String {
        let Settings { seed, seconds, operations, vertices, path, .. } = self.settings;
        let mut command = format!("cargo xtask verify {} --seed {seed}", self.suite.name);
        command.extend(path.map(|path| format!(" --path {path:?}").to_lowercase()));
        let options = [
            ("case", case),
            ("seconds", seconds.filter(|_| case.is_none())),
            ("operations", operations.filter(|_| case.is_none())),
            ("vertices", (vertices != Settings::default().vertices).then_some(vertices.into())),
        ];
        for (name, value) in options {
            command.extend(value.map(|value| format!(" --{name} {value}")));
        }
        command
    }

    /// The counts and measurements of the suite, one a line.
    pub fn findings(&self) -> String {
        let (tally, mut text) = (&self.tally, String::new());
        for (label, &count) in &tally.counts {
            _ = writeln!(text, "{:>14}  {label}", grouped(count));
        }
        for (label, (value, place)) in &tally.peaks {
            _ = writeln!(text, "{value:>14.2}  {label} ({place})");
        }
        for case in Case::ALL.iter().filter(|_| !tally.finder_cases.is_empty()) {
            let count = tally.finder_cases.get(case).copied().unwrap_or_default();
            _ = writeln!(text, "{:>14}  finder case {case:?}", grouped(count));
        }
        if self.settings.details {
            let mut details: Vec<_> = tally.details.iter().collect();
            details.sort();
            details.into_iter().for_each(|line| _ = writeln!(text, "  {line}"));
        }
        text
    }
}

/// The closing table, with a row for each suite.
pub fn table(outcomes: &[Outcome]) -> String {
    let row = |[suite, cases, operations, seconds, result]: [&str; 5]| {
        format!("{suite:<13}{cases:>10}{operations:>16}{seconds:>9}  {result}\n")
    };
    let mut text = row(["suite", "cases", "operations", "seconds", "result"]);
    for outcome in outcomes {
        let result = match (outcome.passed(), outcome.is_partial) {
            (false, _) => "FAILED",
            (true, true) => "ok, but only in part",
            (true, false) => "ok",
        };
        let [cases, operations] = [outcome.cases, outcome.tally.operations].map(grouped);
        let seconds = format!("{:.1}", outcome.elapsed.as_secs_f64());
        text += &row([outcome.suite.name, &cases, &operations, &seconds, result]);
    }
    text
}

fn grouped(number: u64) -> String {
    match number {
        ..1000 => number.to_string(),
        _ => format!("{},{:03}", grouped(number / 1000), number % 1000),
    }
}
