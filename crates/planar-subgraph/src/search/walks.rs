//! Chooses the local search, or *walk*, that suits a core.

use planar_search::{Core, Random, Walk};

use super::dense::Dense;
use super::exchange::Exchange;

#[derive(Clone, Debug)]
pub(super) struct CoreWalk<'a> {
    moves: Moves<'a>,
    bound: u64,
}

#[derive(Clone, Debug)]
enum Moves<'a> {
    Exchange(Box<Exchange<'a>>),
    Dense(Box<Dense<'a>>),
}

/// Every planar subgraph of the core lacks as many edges as the surplus, and at best the lightest.
pub(super) fn least_loss(core: &Core) -> u64 {
    core.weights.clone().select_nth_unstable(core.surplus).0.iter().sum()
}

impl<'a> CoreWalk<'a> {
    pub(super) fn new(core: &'a Core) -> Self {
        let moves = match Dense::suits(core) {
            true => Moves::Dense(Box::new(Dense::new(core))),
            false => Moves::Exchange(Box::new(Exchange::new(core))),
        };
        Self { moves, bound: least_loss(core) }
    }

    /// For each edge of the core, whether the best subgraph lacks it.
    pub(super) fn into_best(self) -> Vec<bool> {
        match self.moves {
            Moves::Exchange(walk) => walk.best.is_left_out,
            Moves::Dense(walk) => walk.best_left_out(),
        }
    }
}

impl Walk for CoreWalk<'_> {
    fn size(&self) -> usize {
        match &self.moves {
            Moves::Exchange(walk) => walk.size(),
            Moves::Dense(walk) => walk.size(),
        }
    }

    fn step(&mut self, cooling: f64, random: &mut Random) -> u64 {
        match &mut self.moves {
            Moves::Exchange(walk) => walk.step(cooling, random),
            Moves::Dense(walk) => walk.step(cooling, random),
        }
    }

    fn best(&self) -> u64 {
        match &self.moves {
            Moves::Exchange(walk) => walk.best.loss,
            Moves::Dense(walk) => walk.best_loss,
        }
    }

    fn bound(&self) -> u64 {
        self.bound
    }
}
