//! Times traces once their graphs are built, ours line by line and the peer's by sampling.

use std::time::{Duration, Instant};

use planarity_compare::{Replay, WrongAnswer, price_retesting};
use planarity_oracle::rng;
use planarity_oracle::trace::{Family, Op};

use crate::report::Row;
use crate::units::{bytes, count, ratio, time};
use crate::{heap, timing};

/// A small graph has a short trace, so as many are pooled as have this many vertices in all.
const POOLED_VERTICES: usize = 10_000;

/// The figures for one family at one size. Times are in seconds.
pub(crate) struct Updates {
    pub(crate) family: Family,
    pub(crate) size: usize,
    /// Those after the build, which are all that is timed.
    lines: usize,
    /// Our mean time for a line.
    pub(crate) line: f64,
    /// The peer's mean time for a line.
    pub(crate) static_line: f64,
    /// The 99.9th percentile of our lines.
    tail: f64,
    slowest: f64,
    peak_bytes: usize,
}

struct Run {
    answers: Vec<bool>,
    seconds: Vec<f64>,
    peak_bytes: usize,
}

impl Updates {
    pub(crate) fn measure(
        family: Family,
        size: usize,
        samples: usize,
        seed: u64,
        on_top_trees: bool,
    ) -> Result<Self, WrongAnswer> {
        let seeds =
            (0..(POOLED_VERTICES / size).max(1)).map(|offset| seed.wrapping_add(offset as u64));
        let traces = Vec::from_iter(seeds.map(|seed| family.generate_in_parts(size, seed)));
        let replay_all = || {
            Vec::from_iter(traces.iter().map(|(trace, built)| replay(trace, *built, on_top_trees)))
        };
        let total = |runs: &Vec<Run>| runs.iter().flat_map(|run| &run.seconds).sum::<f64>();
        let runs = timing::median_run(replay_all, total);

        let (mut retesting, samples, rng) =
            (Duration::ZERO, samples.div_ceil(traces.len()), &mut rng(seed));
        for ((trace, built), run) in traces.iter().zip(&runs) {
            retesting += price_retesting(trace, &run.answers, *built, samples, rng)?;
        }
        let peak_bytes = runs.iter().map(|run| run.peak_bytes).sum::<usize>() / runs.len();
        let mut seconds = Vec::from_iter(runs.iter().flat_map(|run| run.seconds.iter().copied()));
        seconds.sort_unstable_by(f64::total_cmp);
        let lines = seconds.len();
        Ok(Self {
            family,
            size,
            lines,
            line: total(&runs) / lines as f64,
            static_line: retesting.as_secs_f64() / lines as f64,
            tail: seconds[lines - 1 - lines / 1000],
            slowest: seconds[lines - 1],
            peak_bytes,
        })
    }

    pub(crate) fn speed_up(&self) -> f64 {
        self.static_line / self.line
    }

    pub(crate) fn row(&self) -> Row {
        let mut row = vec![self.family.to_string(), count(self.size), count(self.lines)];
        row.extend([time(self.line), time(self.static_line), ratio(self.speed_up())]);
        row.extend([time(self.tail), time(self.slowest)]);
        row.extend([bytes(self.peak_bytes), bytes(self.peak_bytes / self.size)]);
        row
    }
}

fn replay(trace: &[Op], built: usize, on_top_trees: bool) -> Run {
    // Made ahead, so that they count as neither our memory nor our time.
    let (mut answers, mut seconds) =
        (Vec::with_capacity(trace.len()), vec![f64::NAN; trace.len() - built]);
    let peak_bytes = heap::peak_during(|| {
        let mut graph = Replay::default();
        answers.extend(trace[..built].iter().map(|&op| graph.apply(op)));
        if on_top_trees {
            graph.force_top_trees();
        }
        let mut last = Instant::now();
        for (seconds, &op) in seconds.iter_mut().zip(&trace[built..]) {
            answers.push(graph.apply(op));
            let now = Instant::now();
            (*seconds, last) = ((now - last).as_secs_f64(), now);
        }
    });
    Run { answers, seconds, peak_bytes }
}
