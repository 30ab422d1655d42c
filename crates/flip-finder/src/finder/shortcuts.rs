//! When the bounded looks at the rings are tried, before the paper's procedures.

use tree_cotree_embedding::{Error, VertexId};

use super::Finder;
use super::last_flip::last_flip;
use super::scout::{Limits, Report, Scout};
use crate::observe::{Case, Flip, Observer};

impl Finder<'_> {
    /// Scouts from `source` to v. As the first move of an attempt it also tries for a last flip, and
    /// scouts back from v if all that leads nowhere.
    pub(super) fn try_shortcuts(&mut self, source: VertexId) -> Result<Report, Error> {
        let nowhere = Report::Lost(Vec::new(), None);
        let Some(limits) = Limits::of(self.observer.shortcuts()) else { return Ok(nowhere) };
        let survey = self.embedding.survey(source)?;
        let ends @ [at_source, at_v] = [survey.corner_of(source)?, survey.corner_of(self.v)?];
        let mut scout = |ends, observer: &mut dyn Observer| {
            Scout::new(&survey, ends, limits, observer, &mut self.allowance).walk()
        };
        if source != self.u {
            return Ok(scout(ends, self.observer));
        }

        // A scout needs searches to get past hubs, and the look for a last flip does not.
        let scouts_first = !limits.is_beside_hub(survey.rings(), at_source.into());
        for scouts in [scouts_first, !scouts_first] {
            if scouts {
                match scout(ends, self.observer) {
                    Report::Lost(flips, _) if flips.is_empty() => {}
                    report => return Ok(report),
                }
            } else if let Some(flip) = last_flip(&survey, ends) {
                self.observer.case(match flip {
                    Flip::Articulation(_) => Case::NearbyArticulation,
                    Flip::Separation(_) => Case::NearbySeparation,
                });
                return Ok(Report::Linked(vec![flip]));
            }
        }
        Ok(match scout([at_v, at_source], self.observer) {
            Report::Lost(..) => nowhere,
            report => report,
        })
    }
}
