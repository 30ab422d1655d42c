//! Missing values and constant series: the flags for them, and what is said of them.

use dynamic_planarity::formats::Labels;
use dynamic_planarity::subgraph::{
    Error, correlations, default_min_overlap, pairwise_correlations,
};

use crate::failure::Result;
use crate::input::{Input, Noun, counted};
use crate::progress;

pub(super) const PAIRS: Noun = ["pair", "pairs"];
/// A note names no more series than this.
const MOST_NAMED: usize = 20;

#[derive(Debug, clap::Args)]
#[command(next_help_heading = "Gaps")]
pub(super) struct Gaps {
    /// A code that stands for a missing value, such as -99.99; give it once for each. With `none`,
    /// no number is suspected of being one
    #[arg(long, value_name = "CODE", allow_hyphen_values = true)]
    pub(super) missing: Vec<String>,
    /// The fewest rows that two series must share to have a correlation [default: 10, or half the
    /// rows of a short table]
    #[arg(long, value_name = "N", requires = "observations")]
    min_overlap: Option<usize>,
    /// Stop at a missing value
    #[arg(long)]
    pub(super) refuse_gaps: bool,
    /// Stop at a series that never changes, instead of leaving it out
    #[arg(long, requires = "observations")]
    refuse_constant: bool,
}

impl Gaps {
    /// The correlations above the diagonal, with NaN for a pair that has none.
    pub(super) fn correlate(
        &self,
        input: &Input,
        labels: &Labels,
        values: &[f64],
    ) -> Result<Vec<f64>> {
        let (count, rows) = (labels.len(), values.len() / labels.len());
        if self.min_overlap.is_none_or(|least| least <= rows) {
            match progress::during("correlating", || correlations(count, values)) {
                Err(Error::NotFinite { .. } | Error::ConstantSeries { .. }) => {}
                whole => return whole.map_err(|error| input.fault(error)),
            }
        }
        let kept = count - self.note_constant(input, labels, values)?;
        let missing = values.iter().filter(|value| value.is_nan()).count();
        if missing > 0 {
            input.note(format_args!("{} missing; each pair is correlated over the rows that both have (see --refuse-gaps)",
                counted(missing, ["value is", "values are"])));
        }
        let least = self.min_overlap.unwrap_or(default_min_overlap(rows));
        let upper = progress::during("correlating", || pairwise_correlations(count, values, least));
        let upper = upper.map_err(|error| input.fault(error))?;
        let of_constants = upper.len() - kept * kept.saturating_sub(1) / 2;
        let lack =
            format!("fewer than {least} rows in common (see --min-overlap), or no change in them");
        note_unknown(input, &upper, of_constants, &lack);
        Ok(upper)
    }

    /// Names the series that never change, and counts them.
    fn note_constant(&self, input: &Input, labels: &Labels, values: &[f64]) -> Result<usize> {
        let is_constant = |series: usize| {
            let mut present =
                values[series..].iter().step_by(labels.len()).filter(|value| !value.is_nan());
            present.next().is_none_or(|first| present.all(|value| value == first))
        };
        let constant = labels.iter().enumerate().filter(|&(series, _)| is_constant(series));
        let names: Vec<_> = constant.map(|(_, label)| format!("{:?}", label.to_string())).collect();
        let Some(name) = names.first() else { return Ok(0) };
        if self.refuse_constant {
            return Err(input.fault(format!("series {name} never changes, so has no correlations")));
        }
        let mut list = names[..names.len().min(MOST_NAMED)].join(", ");
        if names.len() > MOST_NAMED {
            list += &format!(" and {} more", names.len() - MOST_NAMED);
        }
        input.note(format!("left out as constant or empty: {list} (see --refuse-constant)"));
        Ok(names.len())
    }
}

/// Says how many pairs have this `lack`, beyond those that are `explained` already.
pub(super) fn note_unknown(input: &Input, upper: &[f64], explained: usize, lack: &str) {
    let unknown = upper.iter().filter(|value| value.is_nan()).count() - explained;
    if unknown > 0 {
        input.note(format_args!("no edge for {} with {lack}", counted(unknown, PAIRS)));
    }
}
