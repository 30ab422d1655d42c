//! When the bounded looks at the rings are tried, before the paper's procedures.

use tree_cotree_embedding::{Error, VertexId};

use super::Finder;
use super::last_flip::last_flip;
use super::scout::{Report, Scout};
use crate::observe::{Case, Flip};

impl Finder<'_> {
    /// Scouts from `source` to v. As the first move of an attempt it looks for a last flip before
    /// that, and scouts back from v if neither leads anywhere.
    pub(super) fn try_shortcuts(&mut self, source: VertexId) -> Result<Report, Error> {
        let Some(supplies) = &mut self.supplies else { return Ok(Report::Lost(Vec::new(), None)) };
        let survey = self.embedding.survey(source)?;
        let ends @ [at_source, at_v] = [survey.corner_of(source)?, survey.corner_of(self.v)?];
        let is_first_move = source == self.u;
        if is_first_move && let Some(flip) = last_flip(&survey, ends) {
            self.observer.case(match flip {
                Flip::Articulation(_) => Case::NearbyArticulation,
                Flip::Separation(_) => Case::NearbySeparation,
            });
            return Ok(Report::Linked(vec![flip]));
        }
        let mut scout = |ends| Scout::new(&survey, ends, self.observer, supplies).walk();
        Ok(match scout(ends) {
            Report::Lost(flips, known) if is_first_move && flips.is_empty() => {
                match scout([at_v, at_source]) {
                    Report::Lost(..) => Report::Lost(flips, known),
                    verdict => verdict,
                }
            }
            report => report,
        })
    }
}
