//! Pictures of any graph, planar or not: a search chooses the edges to leave out or to cross, and
//! then the graph is laid out. One budget of time covers both.
//!
//! ```
//! use dynamic_planarity::picture::Options;
//!
//! let k5: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
//! let dashed = Options::new().dashed(5, &k5, None)?;
//! assert_eq!(dashed.left_out(), [9]);
//! dashed.svg().labels('a'..='e').write_to(std::io::sink())?;
//!
//! let curved = Options::new().outside(&[0, 1, 2]).curved(5, &k5)?;
//! assert_eq!(curved.crossings().len(), 1);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

#[cfg(feature = "formats")]
mod diagram;

use std::fmt;

use crate::crossings::{self, Planarization, Planarizer};
use crate::drawing::{self, CurvedLayout, Drawer, Layout, Svg};
use crate::subgraph::{self, Filter, Ranking, Search};
use crate::{Budget, one_off};
#[cfg(feature = "formats")]
pub use diagram::Diagram;

/// The share of the seconds that a search may take. The layout has the rest.
const SEARCH_SHARE: f64 = 0.6;

/// How to make a picture.
#[must_use]
pub struct Options<'a> {
    budget: Option<Budget>,
    ranking: Ranking,
    outside: &'a [usize],
    drawer: Drawer<'a>,
    report: Box<dyn FnMut(Progress) -> f64 + 'a>,
}

/// How far a picture has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// About the share of the whole job that is done, from 0 to 1.
    pub done: f64,
    /// Whether the edges or crossings are still being chosen. The layout follows that.
    pub is_searching: bool,
    /// The crossings of the search's best result so far, or the worth of the edges that it leaves out.
    pub best: Option<f64>,
}

/// Why there is no picture.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The edges to leave out could not be chosen.
    #[error(transparent)]
    Subgraph(#[from] subgraph::Error),
    /// The crossings could not be chosen.
    #[error(transparent)]
    Crossings(#[from] crossings::Error),
    /// The layout failed.
    #[error(transparent)]
    Drawing(#[from] drawing::Error),
}

/// A planar part of a graph, drawn with straight edges, and the edges that are left out of it.
#[derive(Clone, Debug, PartialEq)]
pub struct Dashed {
    layout: Layout,
    left_out: Vec<usize>,
    straight_ends: Vec<(usize, usize)>,
    left_out_ends: Vec<(usize, usize)>,
}

impl Dashed {
    /// The positions of the vertices.
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// The indices of the edges that are left out, in rising order.
    pub fn left_out(&self) -> &[usize] {
        &self.left_out
    }

    /// The picture, in which the edges that are left out are dashed.
    pub fn svg(&self) -> Svg<'_> {
        Svg::new(&self.layout, &self.straight_ends).left_out(&self.left_out_ends)
    }
}

impl Default for Options<'_> {
    fn default() -> Self {
        Self {
            budget: None,
            ranking: Ranking::default(),
            outside: &[],
            drawer: Drawer::new(),
            report: Box::new(|_| 0.0),
        }
    }
}

impl fmt::Debug for Options<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options").field("budget", &self.budget).finish_non_exhaustive()
    }
}

impl<'a> Options<'a> {
    /// No limit, and any outer face.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets the budget of the search. Its seconds cover the layout too.
    pub fn budget(self, budget: Budget) -> Self {
        Self { budget: Some(budget), ..self }
    }

    /// Sets which weights a [dashed](Self::dashed) picture would rather keep.
    pub fn ranking(self, ranking: Ranking) -> Self {
        Self { ranking, ..self }
    }

    /// Puts all these vertices on the outer face. The edges to leave out, or the crossings, are chosen to allow that.
    pub fn outside(self, vertices: &'a [usize]) -> Self {
        Self { outside: vertices, ..self }
    }

    /// Keeps a [dashed](Self::dashed) picture close to these positions, as [`Drawer::previous`] does.
    pub fn previous(self, positions: &'a [Option<(f64, f64)>]) -> Self {
        Self { drawer: self.drawer.previous(positions), ..self }
    }

    /// Keeps these vertices at their previous positions, as [`Drawer::fixed`] does.
    pub fn fixed(self, vertices: &'a [usize]) -> Self {
        Self { drawer: self.drawer.fixed(vertices), ..self }
    }

    /// Sets a function to call every few milliseconds. It returns how much of your own allowance is spent, from 0 to
    /// 1, or just 0. At 1 the picture is finished as quickly as it can be.
    pub fn on_progress(self, report: impl FnMut(Progress) -> f64 + 'a) -> Self {
        Self { report: Box::new(report), ..self }
    }

    /// Draws a planar graph whole. Of any other it draws the subgraph that a [`Filter`] keeps, or with a
    /// [budget](Self::budget) a [`Search`]. Only then are the `weights` read, of which there is one for each edge.
    ///
    /// # Errors
    ///
    /// Those of [`Search::weighted_subgraph`] and [`Drawer::layout`]. A planar graph loses no edge, so it gets
    /// [`NoCommonFace`](drawing::Error::NoCommonFace) if no face can have the vertices that are wanted outside.
    pub fn dashed(
        mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        weights: Option<&[f64]>,
    ) -> Result<Dashed, Error> {
        let (kept, left_out) = self.partition(vertex_count, edges, weights)?;
        let [straight_ends, left_out_ends] = [&kept, &left_out]
            .map(|indices| Vec::from_iter(indices.iter().map(|&edge| edges[edge])));
        let start = if left_out.is_empty() { 0.0 } else { SEARCH_SHARE };
        let layout = self.drawer(start).layout(vertex_count, &straight_ends)?;
        Ok(Dashed { layout, left_out, straight_ends, left_out_ends })
    }

    /// Draws every edge as a smooth curve, with the crossings that a [`Planarizer`] finds.
    ///
    /// # Errors
    ///
    /// Those of [`Planarizer::planarize`] and [`Drawer::curved`].
    pub fn curved(
        mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<CurvedLayout, Error> {
        let found = self.planarize(vertex_count, edges)?;
        Ok(self.drawer(SEARCH_SHARE).curved(vertex_count, edges, found.routes())?)
    }

    fn planarize(
        &mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<Planarization, crossings::Error> {
        let planarizer =
            Planarizer::new().budget(self.budget.unwrap_or_default()).outside(self.outside);
        let report = |now: crossings::Progress| {
            self.report_search(now.done, now.crossing_count.map(|count| count as f64))
        };
        planarizer.on_progress(report).planarize(vertex_count, edges)
    }

    /// The edges to keep and those to leave out, each in rising order.
    fn partition(
        &mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        weights: Option<&[f64]>,
    ) -> Result<(Vec<usize>, Vec<usize>), subgraph::Error> {
        if one_off::is_planar(vertex_count, edges) != Ok(false) {
            return Ok(((0..edges.len()).collect(), Vec::new()));
        }
        let mut is_kept = vec![false; edges.len()];
        self.choose(vertex_count, edges, weights)?.iter().for_each(|&edge| is_kept[edge] = true);
        Ok((0..edges.len()).partition(|&edge| is_kept[edge]))
    }

    fn choose(
        &mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        weights: Option<&[f64]>,
    ) -> Result<Vec<usize>, subgraph::Error> {
        let (ranking, outside) = (self.ranking, self.outside);
        let Some(budget) = self.budget else {
            let filter = Filter::new().ranking(ranking).outside(outside).on_progress(|now| {
                self.report_search(now.decided as f64 / now.candidates as f64, None);
            });
            return match weights {
                Some(weights) => filter.weighted_subgraph(vertex_count, edges, weights),
                None => filter.subgraph(vertex_count, edges),
            };
        };
        let search = Search::new().ranking(ranking).outside(outside).budget(budget);
        let search = search.on_progress(|now| self.report_search(now.done, now.left_out));
        let found = match weights {
            Some(weights) => search.weighted_subgraph(vertex_count, edges, weights),
            None => search.subgraph(vertex_count, edges),
        };
        Ok(found?.kept)
    }

    fn report_search(&mut self, done: f64, best: Option<f64>) -> f64 {
        self.spent(Progress { done: done * SEARCH_SHARE, is_searching: true, best }) / SEARCH_SHARE
    }

    /// A drawer whose work is what is left of the whole after the share `start`.
    fn drawer(mut self, start: f64) -> Drawer<'a> {
        std::mem::take(&mut self.drawer).outside(self.outside).on_progress(move |now| {
            let done = start + (1.0 - start) * now.done;
            self.spent(Progress { done, is_searching: false, best: None })
        })
    }

    /// Reports the progress, and gives the share of the seconds or of the caller's allowance that is spent.
    fn spent(&mut self, progress: Progress) -> f64 {
        let time = self.budget.map_or(0.0, |budget| budget.time_spent());
        (self.report)(Progress { done: progress.done.max(time), ..progress }).max(time)
    }
}
