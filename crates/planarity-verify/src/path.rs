//! The ways in which the engine can answer. Left to itself, it would keep every small graph by walks.

use clap::ValueEnum;
use flip_finder::Embedding;
use tree_cotree_embedding::{Shortcuts, Walking};

/// How a script's graph is kept.
#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
#[non_exhaustive]
pub enum Path {
    /// By plain walks alone
    Walks,
    /// By walks and by tours in turn, for a few calls each
    Switching,
    /// By tours, as a large graph is
    Tours,
    /// By tours with no shortcut, so that the paper's procedures find every flip
    #[value(skip)]
    Paper,
    /// The same, with every search on the top trees
    #[value(skip)]
    TopTrees,
}

impl Path {
    pub(crate) fn set(self, embedding: &mut Embedding) {
        let with = |walks| Shortcuts { walks, ..Shortcuts::ALL };
        embedding.set_shortcuts(match self {
            Self::Walks => with(Walking::Always),
            Self::Switching => with(Walking::Briefly),
            Self::Tours => with(Walking::Never),
            Self::Paper | Self::TopTrees => Shortcuts::NONE,
        });
        // A reload makes flips, and so has built the tours. Enough attempts take it back to walks.
        while self == Self::Walks && !embedding.has_walks() {
            let Some(any) = embedding.vertices().next() else { break };
            embedding.fits_by_walks(any, any).expect("the vertex is in the graph");
        }
        if self == Self::TopTrees {
            embedding.force_top_trees(true);
        }
    }

    /// How many blocked edges need no index. A large graph has one for the first.
    pub(crate) fn most_listed(self) -> usize {
        match self {
            Self::Walks => usize::MAX,
            Self::Switching => 2,
            Self::Tours | Self::Paper | Self::TopTrees => 0,
        }
    }

    pub(crate) fn has_shortcuts(self) -> bool {
        !matches!(self, Self::Paper | Self::TopTrees)
    }
}
