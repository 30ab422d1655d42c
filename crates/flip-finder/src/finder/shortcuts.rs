//! When the bounded looks at the rings are tried, before the paper's procedures.

use tree_cotree_embedding::{Error, VertexId};

use super::Finder;
use super::last_flip::{Nearby, last_flip};
use super::scout::{Report, Scout};
use crate::observe::{Case, Flip};

impl Finder<'_> {
    /// Scouts from `source` to v. As the first move of an attempt it looks for a last flip before
    /// that, and may scout back from v instead, or as well.
    pub(super) fn try_shortcuts(&mut self, source: VertexId) -> Result<Report, Error> {
        let lost = Report::Lost(Vec::new(), None);
        let Some(supplies) = &mut self.supplies else { return Ok(lost) };
        let survey = self.embedding.survey(source)?;
        let ends @ [at_source, at_v] = [survey.corner_of(source)?, survey.corner_of(self.v)?];
        if source != self.u {
            if !supplies.habits.walks_from_cuts.favour_a_try() {
                return Ok(lost);
            }
            let report = Scout::new(&survey, ends, self.observer, supplies).walk();
            // The paper's procedures find one flip at a cut vertex for less than a walk costs.
            let is_wasted = matches!(&report, Report::Lost(flips, _) if flips.len() < 2);
            supplies.habits.walks_from_cuts.record(!is_wasted);
            return Ok(report);
        }
        let sizes = match last_flip(&survey, ends, supplies.habits) {
            Nearby::Flip(flip) => {
                self.observer.case(match flip {
                    Flip::Articulation(_) => Case::NearbyArticulation,
                    Flip::Separation(_) => Case::NearbySeparation,
                });
                return Ok(Report::Linked(vec![flip]));
            }
            Nearby::Faces(sizes) => Some(sizes),
            Nearby::Hub => None,
        };

        // A scout seldom gets away from a long face, and is done sooner at the end with less round it.
        let [forth, back] = sizes.unwrap_or([Some(0); 2]);
        let mut ways = [(forth, false), (back, true)];
        ways.sort_unstable();
        let mut report = lost;
        for (_, is_back) in ways.into_iter().filter(|(size, _)| size.is_some()) {
            let ends = if is_back { [at_v, at_source] } else { ends };
            let scout = Scout::new(&survey, ends, self.observer, supplies);
            match scout.among_short_faces(sizes.is_some()).walk() {
                // Flips that lead only some of the way back from v are of no use.
                Report::Lost(..) if is_back => {}
                Report::Lost(flips, known) if flips.is_empty() => {
                    report = Report::Lost(flips, known)
                }
                outcome => {
                    if is_back {
                        self.observer.case(Case::ScoutFromV);
                    }
                    return Ok(outcome);
                }
            }
        }
        Ok(report)
    }
}
