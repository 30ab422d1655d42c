//! Makes a failing case small.

use std::time::{Duration, Instant};

use crate::catch::catch;
use crate::script::Step;

/// After this long the case is reported as it stands.
const TIME_LIMIT: Duration = Duration::from_secs(20);

/// A list that makes `check` panic with `message`.
pub(crate) struct Shrinker<T, F> {
    pub(crate) items: Vec<T>,
    pub(crate) message: String,
    check: F,
    started: Instant,
}

impl<T: Clone, F: FnMut(&[T])> Shrinker<T, F> {
    pub(crate) fn new(items: &[T], message: String, check: F) -> Self {
        Self { items: items.to_vec(), message, check, started: Instant::now() }
    }

    fn has_time(&self) -> bool {
        self.started.elapsed() < TIME_LIMIT
    }

    /// Takes the candidate if it fails too.
    fn offer(&mut self, candidate: Vec<T>) -> bool {
        let Err(message) = catch(|| (self.check)(&candidate)) else { return false };
        (self.items, self.message) = (candidate, message);
        true
    }

    /// Drops ever shorter runs of items, from the back, until no single one can go.
    pub(crate) fn drop_items(&mut self) {
        let mut run = self.items.len().div_ceil(2);
        while run > 0 {
            let (before, mut end) = (self.items.len(), self.items.len());
            while end > 0 && self.has_time() {
                let start = end.saturating_sub(run);
                self.offer([&self.items[..start], &self.items[end..]].concat());
                end = start;
            }
            if run > 2 || self.items.len() == before {
                run /= 2;
            }
        }
    }
}

impl<F: FnMut(&[Step])> Shrinker<Step, F> {
    /// Drops steps, contracts edges, and numbers the vertices that are left from 0.
    pub(crate) fn shrink_script(&mut self) {
        self.drop_items();
        while (0..self.items.len()).any(|index| self.has_time() && self.contract(index)) {
            self.drop_items();
        }
        let mut names = rustc_hash::FxHashMap::default();
        let mut name = |vertex| {
            let next = names.len();
            *names.entry(vertex).or_insert(next)
        };
        self.offer(self.items.iter().map(|step| step.renamed(&mut name)).collect());
    }

    fn contract(&mut self, index: usize) -> bool {
        let Some((u, v)) = self.items[index].insertion() else { return false };
        let merged = |step: &Step| step.renamed(|vertex| if vertex == v { u } else { vertex });
        let mut candidate: Vec<Step> = self.items.iter().map(merged).collect();
        candidate.remove(index);
        self.offer(candidate)
    }
}

#[cfg(test)]
mod tests {
    use planarity_oracle::{graphs, is_planar, rng};

    use super::*;

    #[test]
    fn a_non_planar_graph_shrinks_to_k5_or_k33() {
        let check = |script: &[Step]| {
            let edges: Vec<_> = script.iter().filter_map(|step| step.insertion()).collect();
            assert!(is_planar(40, &edges), "{} edges cross", edges.len());
        };
        let edges = graphs::random(40, 90, &mut rng(1)).edges;
        let mut shrinker = Shrinker::new(&Step::add_all(&edges), String::new(), check);
        shrinker.shrink_script();
        let count = shrinker.items.len();
        assert!(matches!(count, 9 | 10), "{:?}", shrinker.items);
        assert!(shrinker.message.starts_with(&format!("{count} edges cross")));
    }
}
