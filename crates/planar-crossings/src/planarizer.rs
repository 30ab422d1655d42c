//! The call that users make, and its result.

use std::fmt;

use planar_search::{Budget, Core, Random, Walk};
use planarity_static::Touched;

use crate::book::Book;
use crate::density::is_too_dense;
use crate::expand::expand;
use crate::start::{Start, first_drawing};
use crate::untangle::untangle;
use crate::walk::least_cost;
use crate::{Error, MAX_CROSSINGS, UNCROSSABLE};

const SIZE_LIMIT: usize = 1 << 28;

/// Looks for a drawing with few crossings.
///
/// The same seed and [steps](Self::steps) give the same result on every machine and any number of
/// threads, though another release may give another.
#[must_use]
pub struct Planarizer<'a> {
    steps: Option<u64>,
    seed: u64,
    budget: Budget,
    outside: Vec<usize>,
    report: Box<dyn FnMut(Progress) -> f64 + 'a>,
}

/// How far a [`Planarizer`] has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// The moves tried so far.
    pub steps: u64,
    /// The share of the search's own steps or seconds that is spent, from 0 to 1.
    pub done: f64,
    /// The crossings of the best drawing so far, once there is one. The result has no more.
    pub crossing_count: Option<usize>,
}

/// Which edges cross, and in what order. With a vertex at each crossing the graph is planar, and has an
/// embedding in which the two edges do cross there.
///
/// No edge crosses itself, an adjacent edge, or another edge twice.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Planarization {
    routes: Vec<Vec<usize>>,
    crossing_count: usize,
    lower_bound: usize,
}

impl Planarization {
    /// The number of crossings.
    pub fn crossing_count(&self) -> usize {
        self.crossing_count
    }

    /// For each edge its crossings, in order from its first end. They are numbered from 0, and each is
    /// on two edges.
    pub fn routes(&self) -> &[Vec<usize>] {
        &self.routes
    }

    /// A number of crossings that every drawing has at least, by Euler's formula for each non-planar part.
    /// It is often far below the fewest.
    ///
    /// ```
    /// let k7: Vec<_> = (0..7).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    /// let drawing = planar_crossings::Planarizer::new().planarize(7, &k7)?;
    /// assert_eq!((drawing.lower_bound(), drawing.crossing_count()), (6, 9));
    /// # Ok::<(), planar_crossings::Error>(())
    /// ```
    pub fn lower_bound(&self) -> usize {
        self.lower_bound
    }

    /// Whether the [lower bound](Self::lower_bound) proves that no drawing has fewer. Otherwise one may or may not have.
    pub fn is_optimal(&self) -> bool {
        self.crossing_count <= self.lower_bound
    }
}

impl Default for Planarizer<'_> {
    fn default() -> Self {
        Self {
            steps: None,
            seed: 0,
            budget: Budget::default(),
            outside: Vec::new(),
            report: Box::new(|_| 0.0),
        }
    }
}

impl fmt::Debug for Planarizer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { steps, seed, .. } = self;
        f.debug_struct("Planarizer")
            .field("steps", steps)
            .field("seed", seed)
            .finish_non_exhaustive()
    }
}

impl<'a> Planarizer<'a> {
    /// A search with the seed 0, and a budget that grows with the non-planar part of the graph: from a
    /// fraction of a second for a hundred edges up to some tens of seconds.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets how many moves are tried. With `u64::MAX` only [`on_progress`](Self::on_progress) ends the
    /// search, and each of rayon's threads searches by itself.
    pub fn steps(self, steps: u64) -> Self {
        Self { steps: Some(steps), ..self }
    }

    /// Sets the seed of the random moves.
    pub fn seed(self, seed: u64) -> Self {
        Self { seed, ..self }
    }

    /// Sets the seconds, the steps and the seed together.
    ///
    /// ```
    /// # use planar_crossings::{Budget, Planarizer};
    /// let k7: Vec<_> = (0..7).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    /// let drawing = Planarizer::new().budget(Budget::new(Some(0.05), None, 0)).planarize(7, &k7)?;
    /// assert!(drawing.crossing_count() >= 9);
    /// # Ok::<(), planar_crossings::Error>(())
    /// ```
    pub fn budget(self, budget: Budget) -> Self {
        Self { steps: budget.steps(), seed: budget.seed(), budget, ..self }
    }

    /// Looks only at the drawings that have all these vertices on the outer face. There always are some.
    ///
    /// ```
    /// let k4 = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
    /// let drawing = planar_crossings::Planarizer::new().outside(&[0, 1, 2, 3]).planarize(4, &k4)?;
    /// assert_eq!(drawing.crossing_count(), 1);
    /// # Ok::<(), planar_crossings::Error>(())
    /// ```
    pub fn outside(self, vertices: &[usize]) -> Self {
        Self { outside: vertices.to_vec(), ..self }
    }

    /// Sets a function to call, on the calling thread, every few milliseconds of the search.
    ///
    /// It returns how much of your own allowance is spent, from 0 to 1, or just 0. The search paces itself
    /// by that, and at 1 it stops with the best so far. If there is none yet, a dense graph is drawn without
    /// a search. A large sparse one has its first drawing finished, which can take some seconds.
    pub fn on_progress(self, report: impl FnMut(Progress) -> f64 + 'a) -> Self {
        Self { report: Box::new(report), ..self }
    }

    /// The best drawing found. Loops, parallel edges and any number of components are allowed.
    /// A planar graph takes linear time.
    ///
    /// # Errors
    ///
    /// [`Error::EndpointOutOfRange`], [`Error::NoSuchVertex`], [`Error::TooLarge`] or [`Error::TooDense`].
    pub fn planarize(
        mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<Planarization, Error> {
        check(vertex_count, edges, &self.outside)?;
        // Vertices share a face exactly if one more vertex, the hub, can be joined to them without a crossing.
        let (touched, own_count) = (Touched::new(vertex_count, edges), edges.len());
        let hub = touched.vertex_count();
        let mut spokes: Vec<_> =
            self.outside.iter().filter_map(|&vertex| Some((touched.place(vertex)?, hub))).collect();
        spokes.sort_unstable();
        spokes.dedup();
        let vertex_count = hub + usize::from(!spokes.is_empty());
        let edges = &[touched.edges(), &spokes].concat();

        let mut routes = vec![Vec::new(); own_count];
        if planarity_static::is_planar(vertex_count, edges) == Ok(true) {
            return Ok(Planarization { routes, crossing_count: 0, lower_bound: 0 });
        }
        if is_too_dense(vertex_count, edges) {
            return Err(Error::TooDense);
        }
        let weight = |edge| if edge < own_count { 1 } else { UNCROSSABLE };
        let cores = planar_search::small_cores(vertex_count, edges, weight, UNCROSSABLE)
            .map_err(|_| Error::TooLarge)?;

        let (mut random, mut limit) = (Random::new(self.seed), MAX_CROSSINGS as u64);
        let mut spent = || self.spent(0, 0.0, None);
        let (mut drawings, mut books) = (Vec::new(), Vec::new());
        for core in &cores {
            match first_drawing(core, limit, &mut random, &mut spent)? {
                Start::Search(drawing) => {
                    limit -= drawing.cost();
                    drawings.push(*drawing);
                }
                Start::Final(book) => {
                    limit -= book.cost;
                    books.push((core, book));
                }
            }
        }
        let in_books: u64 = books.iter().map(|(_, book)| book.cost).sum();
        let drawings = planar_search::anneal(drawings, self.steps, self.seed, |status| {
            self.spent(status.steps, status.done, Some((status.best + in_books) as usize))
        });

        let mut count = 0;
        for drawing in &drawings {
            let book = Book::draw(drawing.core, drawing.best() - 1);
            let best = book.as_ref().map_or(drawing.best_routes(), |book| &book.routes);
            count = expand(drawing.core, best, &mut routes, count);
        }
        for (core, book) in &books {
            count = expand(core, &book.routes, &mut routes, count);
        }
        let crossing_count = untangle(&edges[..own_count], &mut routes, count);
        Ok(Planarization { routes, crossing_count, lower_bound: lower_bound(&cores) })
    }

    /// Reports the progress, and gives the share of the seconds or of the caller's allowance that is spent.
    fn spent(&mut self, steps: u64, done: f64, crossing_count: Option<usize>) -> f64 {
        let time = self.budget.time_spent();
        (self.report)(Progress { steps, done: done.max(time), crossing_count }).max(time)
    }
}

fn lower_bound(cores: &[Core]) -> usize {
    let is_block = |core: &&Core| core.cuts.iter().all(|cut| !cut.is_empty());
    let of_blocks: u64 = cores.iter().filter(is_block).map(least_cost).sum();
    // The bounds of the parts of one block do not add up, as one crossing may serve two of them.
    let of_parts = cores.iter().filter(|core| !is_block(core)).map(|core| core.surplus).max();
    of_blocks as usize + of_parts.unwrap_or(0)
}

fn check(vertex_count: usize, edges: &[(usize, usize)], outside: &[usize]) -> Result<(), Error> {
    if vertex_count.max(edges.len()) > SIZE_LIMIT {
        return Err(Error::TooLarge);
    }
    let highest_ends = edges.iter().map(|&(u, v)| u.max(v));
    if let Some((edge, vertex)) = highest_ends.enumerate().find(|&(_, end)| end >= vertex_count) {
        return Err(Error::EndpointOutOfRange { edge, vertex, vertex_count });
    }
    let absent = outside.iter().find(|&&vertex| vertex >= vertex_count);
    absent.map_or(Ok(()), |&vertex| Err(Error::NoSuchVertex { vertex }))
}
