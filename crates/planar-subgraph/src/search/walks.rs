//! The walk that suits a core.

use planar_search::{Core, Random, Walk};

use super::dense::Dense;
use super::exchange::Exchange;

#[derive(Clone, Debug)]
pub(super) enum CoreWalk<'a> {
    Exchange(Box<Exchange<'a>>),
    Dense(Box<Dense<'a>>),
}

/// Every planar subgraph of the core lacks as many edges as the surplus, and at best the lightest.
pub(super) fn least_loss(core: &Core) -> u64 {
    core.weights.clone().select_nth_unstable(core.surplus).0.iter().sum()
}

impl<'a> CoreWalk<'a> {
    pub(super) fn new(core: &'a Core) -> Self {
        let bound = least_loss(core);
        if Dense::suits(core) {
            Self::Dense(Box::new(Dense::new(core, bound)))
        } else {
            Self::Exchange(Box::new(Exchange::new(core, bound)))
        }
    }

    /// For each edge of the core, whether the best subgraph lacks it.
    pub(super) fn into_best(self) -> Vec<bool> {
        match self {
            Self::Exchange(walk) => walk.into_best(),
            Self::Dense(walk) => walk.best_left_out(),
        }
    }
}

impl Walk for CoreWalk<'_> {
    fn size(&self) -> usize {
        match self {
            Self::Exchange(walk) => walk.size(),
            Self::Dense(walk) => walk.size(),
        }
    }

    fn step(&mut self, cooling: f64, random: &mut Random) -> u64 {
        match self {
            Self::Exchange(walk) => walk.step(cooling, random),
            Self::Dense(walk) => walk.step(cooling, random),
        }
    }

    fn best(&self) -> u64 {
        match self {
            Self::Exchange(walk) => walk.best(),
            Self::Dense(walk) => walk.best(),
        }
    }

    fn bound(&self) -> u64 {
        match self {
            Self::Exchange(walk) => walk.bound(),
            Self::Dense(walk) => walk.bound(),
        }
    }
}
