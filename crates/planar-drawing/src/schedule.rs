//! Shares the caller's allowance, such as of time, among the stages of a layout, and reports how far they have come.
//!
//! Stages spend it on *sweeps*, in each of which every vertex moves once.

use std::ops::Range;

use crate::drawer::Progress;

/// So many moves of a vertex are made however little is allowed, which takes a few hundredths of a second. A small
/// graph then gets a fair picture even when a search before it has used up the time.
const FREE_MOVES: usize = 30_000;

/// The moves between two reports.
const REPORT_INTERVAL: usize = 2_000;

/// The share of the allowance that sweeps may use. The rest is for the work after them.
const USABLE: f64 = 0.9;

pub(crate) struct Schedule<'a> {
    report: Box<dyn FnMut(Progress) -> f64 + 'a>,
    /// The share of the caller's allowance that was spent at the start, and at the last report.
    first: f64,
    last: f64,
    /// The part of the whole layout, from 0 to 1, that the present stage has left.
    span: Range<f64>,
    moves: usize,
    reported_moves: usize,
}

impl<'a> Schedule<'a> {
    pub(crate) fn new(mut report: Box<dyn FnMut(Progress) -> f64 + 'a>) -> Self {
        let first = report(Progress { done: 0.0 });
        Self { report, first, last: first, span: 0.0..1.0, moves: 0, reported_moves: 0 }
    }

    /// Does a stage that gets this share of what the present one has left.
    pub(crate) fn stage<T>(&mut self, share: f64, job: impl FnOnce(&mut Self) -> T) -> T {
        let Range { start, end } = self.span;
        let middle = start + share.min(1.0) * (end - start);
        self.span = start..middle;
        let result = job(self);
        self.span = middle..end;
        result
    }

    /// Does a stage for each item, with shares in proportion to their sizes.
    pub(crate) fn stages<I, T>(
        &mut self,
        items: Vec<I>,
        size: impl Fn(&I) -> usize,
        mut job: impl FnMut(&mut Self, I) -> T,
    ) -> Vec<T> {
        let mut left: usize = items.iter().map(&size).sum();
        let stage = |item| {
            let share = size(&item) as f64 / left.max(1) as f64;
            left -= size(&item);
            self.stage(share, |schedule| job(schedule, item))
        };
        items.into_iter().map(stage).collect()
    }

    /// Does a stage for each item, with equal shares.
    pub(crate) fn equal_stages<I, T>(
        &mut self,
        items: impl IntoIterator<Item = I>,
        job: impl FnMut(&mut Self, I) -> T,
    ) -> Vec<T> {
        self.stages(items.into_iter().collect(), |_| 1, job)
    }

    /// Spends the present stage on sweeps that move `size` vertices each: as many as `count` ends at, or where time is
    /// short as few as it starts at. Each is told how many are likely to follow it, and tells whether to go on.
    pub(crate) fn sweeps(
        &mut self,
        count: Range<usize>,
        size: usize,
        mut sweep: impl FnMut(usize) -> bool,
    ) {
        let (Range { start, end }, began) = (self.span.clone(), self.last);
        let deadline = self.first + (1.0 - self.first) * end * USABLE;
        for made in 0..count.end {
            let in_time = if self.last >= deadline {
                0
            } else if self.last > began {
                (made as f64 * (deadline - self.last) / (self.last - began)).ceil() as usize
            } else {
                usize::MAX
            };
            let free = FREE_MOVES as f64 * (end - start) / size.max(1) as f64;
            let fewest = count.start.max(free as usize).saturating_sub(made);
            let left = in_time.max(fewest).min(count.end - made);
            if left == 0 || !sweep(left - 1) {
                break;
            }
            self.moves += size;
            if self.moves >= self.reported_moves + REPORT_INTERVAL {
                let done = start + (end - start) * (made + 1) as f64 / count.end as f64;
                (self.last, self.reported_moves) = ((self.report)(Progress { done }), self.moves);
            }
        }
    }
}
