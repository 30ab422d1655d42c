//! The figures of `--stats`, kept in constant memory.

use std::time::{Duration, Instant};

use hdrhistogram::Histogram;

#[derive(Debug)]
pub(super) struct Stats {
    started: Instant,
    /// Nanoseconds for each operation, to within 1%.
    times: Histogram<u64>,
    busy: Duration,
    slowest: Duration,
    slowest_line: u64,
}

impl Stats {
    pub(super) fn start() -> Self {
        Self {
            times: Histogram::new_with_max(u64::MAX, 2).expect("the bounds are valid"),
            busy: Duration::ZERO,
            slowest: Duration::ZERO,
            slowest_line: 0,
            started: Instant::now(),
        }
    }

    /// Runs and times the operation on a line.
    pub(super) fn time<T>(&mut self, line: u64, operation: impl FnOnce() -> T) -> T {
        let started = Instant::now();
        let answer = operation();
        self.record(line, started.elapsed());
        answer
    }

    pub(super) fn report(&self, flips: u64) -> String {
        let count = self.times.len();
        let mut lines = vec![
            format!("operations {count}"),
            format!("flips {flips}"),
            format!("time {:.6} s", self.started.elapsed().as_secs_f64()),
        ];
        if count > 0 {
            lines.extend([
                format!("mean {:.2} us", microseconds(self.busy) / count as f64),
                format!("median {:.2} us", microseconds(self.quantile(0.5))),
                format!("p99.9 {:.2} us", microseconds(self.quantile(0.999))),
                format!("slowest {:.2} us, line {}", microseconds(self.slowest), self.slowest_line),
            ]);
        }
        lines.join("\n")
    }

    fn record(&mut self, line: u64, time: Duration) {
        self.times.saturating_record(time.as_nanos().try_into().unwrap_or(u64::MAX));
        self.busy += time;
        if time >= self.slowest {
            (self.slowest, self.slowest_line) = (time, line);
        }
    }

    /// The histogram rounds up, so its figure is capped by the exact maximum.
    fn quantile(&self, fraction: f64) -> Duration {
        Duration::from_nanos(self.times.value_at_quantile(fraction)).min(self.slowest)
    }
}

fn microseconds(time: Duration) -> f64 {
    time.as_secs_f64() * 1e6
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn percentiles_are_within_one_percent_and_the_slowest_is_exact() {
        let mut stats = Stats::start();
        stats.record(7, Duration::from_secs(3));
        (1..10_000).for_each(|time| stats.record(7 + time, Duration::from_micros(time)));
        for (fraction, exact) in [(0.5, 5_000.0), (0.999, 9_990.0)] {
            assert!((microseconds(stats.quantile(fraction)) / exact - 1.0).abs() < 0.01);
        }
        assert!(stats.report(0).ends_with("slowest 3000000.00 us, line 7"));
    }
}
