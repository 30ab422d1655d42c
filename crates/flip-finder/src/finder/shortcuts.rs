//! When the bounded looks at the rings are tried, before the paper's procedures.

use tree_cotree_embedding::{Error, VertexId};

use super::Finder;
use super::last_flip::last_flip;
use super::scout::{Limits, Report, Scout};
use crate::observe::{Case, Flip};

impl Finder<'_> {
    /// Scouts from `source` to v. If that is the first move of an attempt and leads nowhere, it tries
    /// for a last flip, and then scouts back from v.
    pub(super) fn try_shortcuts(&mut self, source: VertexId) -> Result<Report, Error> {
        let nowhere = Report::Lost(Vec::new(), None);
        let Some(limits) = Limits::of(self.observer.shortcuts()) else { return Ok(nowhere) };
        let survey = self.embedding.survey(source)?;
        let ends = [survey.corner_of(source)?, survey.corner_of(self.v)?];
        let report = Scout::new(&survey, ends, limits, self.observer, &mut self.allowance).walk();
        if source != self.u || !matches!(&report, Report::Lost(flips, _) if flips.is_empty()) {
            return Ok(report);
        }
        if let Some(flip) = last_flip(&survey, ends) {
            self.observer.case(match flip {
                Flip::Articulation(_) => Case::NearbyArticulation,
                Flip::Separation(_) => Case::NearbySeparation,
            });
            return Ok(Report::Linked(vec![flip]));
        }
        let back = [ends[1], ends[0]];
        Ok(match Scout::new(&survey, back, limits, self.observer, &mut self.allowance).walk() {
            Report::Lost(..) => nowhere,
            report => report,
        })
    }
}
