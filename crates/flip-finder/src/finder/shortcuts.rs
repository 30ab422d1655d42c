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
            return Ok(Scout::new(&survey, ends, self.observer, supplies).walk());
        }
        let sizes = match last_flip(&survey, ends) {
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
        let is_back_first = back.is_some_and(|back| forth.is_none_or(|forth| back < forth));
        let mut scout = |is_back: bool| {
            let ends = if is_back { [at_v, at_source] } else { ends };
            let scout = Scout::new(&survey, ends, self.observer, supplies);
            let report = scout.among_short_faces(sizes.is_some()).walk();
            // Flips that lead only some of the way back from v are of no use.
            match report {
                Report::Lost(..) if is_back => return None,
                _ if is_back => self.observer.case(Case::ScoutFromV),
                _ => {}
            }
            Some(report)
        };
        if is_back_first && let Some(verdict) = scout(true) {
            return Ok(verdict);
        }
        let report = forth.and_then(|_| scout(false)).unwrap_or(lost);
        let is_stuck = matches!(&report, Report::Lost(flips, _) if flips.is_empty());
        let tries_back = is_stuck && back.is_some() && !is_back_first;
        Ok(tries_back.then(|| scout(true)).flatten().unwrap_or(report))
    }
}
