//! A view of the finder at work, for the verification suites. Not part of the stable API.

use tree_cotree_embedding::{ArticulationFlip, Embedding, SeparationFlip};

pub use crate::link::{is_linkable_observed, make_linkable_observed};
pub use crate::shortcuts::{Limits, Shortcuts};

/// A flip of either kind.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flip {
    Articulation(ArticulationFlip),
    Separation(SeparationFlip),
}

impl Flip {
    pub(crate) fn separation(self) -> Option<SeparationFlip> {
        if let Self::Separation(flip) = self { Some(flip) } else { None }
    }
}

/// Told of each flip before it is made, and of each case that decides something.
pub trait Observer {
    fn before_flip(&mut self, _embedding: &Embedding, _flip: Flip) {}

    /// Plain walks tell only how many flips they have made.
    fn after_walks(&mut self, _flips: usize) {}

    fn case(&mut self, _case: Case) {}

    fn shortcuts(&self) -> Shortcuts {
        Shortcuts::ALL
    }
}

impl Observer for () {}

macro_rules! cases {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// A branch of the finder's case analysis.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
        pub enum Case {
            $($(#[$doc])* $name,)*
        }

        impl Case {
            pub const ALL: &[Self] = &[$(Self::$name,)*];
        }
    };
}

cases! {
    /// The ends share a face as they are.
    NoFlipNeeded,
    /// A look round both ends finds an articulation flip that links them.
    NearbyArticulation,
    /// The same, for a separation flip.
    NearbySeparation,
    /// The planner finds the smallest curve round v through a face.
    PlannerAcrossChord,
    /// The planner finds a cut vertex.
    PlannerAcrossCut,
    /// In a long run of the paper's flips, a scan finds the next.
    PlannerInLongRun,
    /// The planner looks between two hubs.
    PlannerBetweenHubs,
    /// The planner passes a hub from both sides.
    PlannerAtHub,
    /// The planner that set out from v gave the verdict.
    PlannerFromV,
    /// The planner asks the tour where a long face comes back.
    PlannerOnLongFace,
    /// The planner takes the first smaller curve that the paper's guesses find.
    PlannerGuesses,
    /// The next cut vertex touches the fork on both sides of the tree path.
    CutOnFork,
    /// The next cut vertex is where v's tree path meets the cycle round the fork.
    CutOnCycle,
    /// An articulation flip moves u's side of a cut vertex.
    MoveBehind,
    /// An articulation flip moves v's side of a cut vertex.
    MoveAhead,
    /// f_u is found from a cycle through u.
    NearOnCycleThroughU,
    /// f_u is the fork, and the first cycle round it parts it from f_v.
    NearIsFork,
    /// f_u is the fork, and it takes a second cycle.
    NearIsForkSecondCycle,
    /// v lies beyond a gap in f_u's contact with the cycle, and the flip ends at a rigid node.
    FarRigidInGap,
    /// The same, at a parallel node.
    FarParallelInGap,
    /// v hangs from a vertex of f_u, and f_v is at that vertex.
    FarAtContact,
    /// v hangs from a vertex of f_u with a gap beside it, and the flip ends at a rigid node.
    FarRigidBesideContact,
    /// The same, at a parallel node.
    FarParallelBesideContact,
    /// v hangs from a vertex of f_u, and f_v is where the dual paths from there and from v meet.
    FarIsFork,
    /// v lies under a chord from a vertex of f_u, and the flip ends at a rigid node.
    FarRigidUnderChord,
    /// The same, at a parallel node.
    FarParallelUnderChord,
    /// Refused: a look round one end shows that no flip can free it.
    RefusedAtSource,
    /// Refused: the planner finds no smaller curve inside the last one.
    RefusedInsideCurve,
    /// Refused: there is no flip at all.
    RefusedNoFlip,
    /// Refused: the largest flip is not locally maximal.
    RefusedNotMaximal,
    /// Refused: the largest flip is no larger than the one before.
    RefusedNoProgress,
}
