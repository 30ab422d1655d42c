//! The calls that users make, and the checks of their input.

use std::fmt;

use flip_finder::SIZE_LIMIT;
use planarity_static::Touched;

use crate::greedy::Candidates;
use crate::pending::Pending;
use crate::{Error, Progress, Ranking, triangle};

/// Chooses a planar subgraph greedily: it tries the edges in order, and accepts each one that
/// leaves the graph planar. No refused edge could be added to the result.
///
/// Each method takes O(n + m log³ n + m log m) time for n vertices and m candidates, and O(log n)
/// for most refusals in a dense graph. Beside the input and the graph it holds about a byte for
/// each candidate. The result does not depend on the number of threads.
///
/// ```
/// use planar_subgraph::{Filter, Ranking};
///
/// let distances = [1.0, 2.0, 3.0, 9.0, 1.0, 2.0, 3.0, 1.0, 2.0, 1.0];
/// let edges = Filter::new()
///     .ranking(Ranking::Distance)
///     .on_progress(|progress| eprintln!("{} edges", progress.accepted))
///     .pmfg(5, &distances)?;
/// assert!(edges.iter().all(|edge| edge.weight < 9.0));
/// # Ok::<(), planar_subgraph::Error>(())
/// ```
#[must_use]
pub struct Filter<'a> {
    pub(crate) ranking: Ranking,
    allows_gaps: bool,
    pub(crate) outside: Vec<usize>,
    report: Box<dyn FnMut(Progress) + 'a>,
}

/// An edge of a planar maximally filtered graph.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct WeightedEdge {
    /// The row of its entry.
    pub source: usize,
    /// The column of its entry, which is greater than the row.
    pub target: usize,
    /// The entry as it was given, whatever the ranking.
    pub weight: f64,
}

impl Default for Filter<'_> {
    fn default() -> Self {
        Self {
            ranking: Ranking::default(),
            allows_gaps: false,
            outside: Vec::new(),
            report: Box::new(|_| ()),
        }
    }
}

impl fmt::Debug for Filter<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Filter").field("ranking", &self.ranking).finish_non_exhaustive()
    }
}

impl<'a> Filter<'a> {
    /// A filter that tries the greatest weight first, and reports to nobody.
    pub fn new() -> Self {
        Self::default()
    }

    /// Sets which weights are tried first.
    pub fn ranking(self, ranking: Ranking) -> Self {
        Self { ranking, ..self }
    }

    /// Takes a weight that is NaN for a pair with no value, which is never an edge. Otherwise it is
    /// an error.
    ///
    /// ```
    /// let edges = planar_subgraph::Filter::new().allow_gaps().pmfg(3, &[0.2, f64::NAN, -0.4])?;
    /// assert_eq!(edges.len(), 2);
    /// # Ok::<(), planar_subgraph::Error>(())
    /// ```
    pub fn allow_gaps(self) -> Self {
        Self { allows_gaps: true, ..self }
    }

    /// Refuses every edge after which these vertices could no longer all lie on the outer face.
    ///
    /// ```
    /// let k4 = [(0, 1), (0, 2), (0, 3), (1, 2), (1, 3), (2, 3)];
    /// assert_eq!(planar_subgraph::Filter::new().outside(&[0, 1, 2, 3]).subgraph(4, &k4)?, [0, 1, 2, 3, 4]);
    /// # Ok::<(), planar_subgraph::Error>(())
    /// ```
    pub fn outside(self, vertices: &[usize]) -> Self {
        Self { outside: vertices.to_vec(), ..self }
    }

    /// Sets a function to call, on the calling thread, about once in a thousand tries and at the end.
    pub fn on_progress(self, report: impl FnMut(Progress) + 'a) -> Self {
        Self { report: Box::new(report), ..self }
    }

    /// The indices of the edges that are accepted when they are tried in the order given.
    ///
    /// Loops are always accepted, and so is an edge parallel to an accepted one.
    ///
    /// ```
    /// let k5: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    /// assert_eq!(planar_subgraph::Filter::new().subgraph(5, &k5)?, [0, 1, 2, 3, 4, 5, 6, 7, 8]);
    /// # Ok::<(), planar_subgraph::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::EndpointOutOfRange`], [`Error::NoSuchVertex`] or [`Error::TooLarge`].
    pub fn subgraph(
        mut self,
        vertex_count: usize,
        edges: &[(usize, usize)],
    ) -> Result<Vec<usize>, Error> {
        let (touched, outside) = checked(vertex_count, edges, &self.outside)?;
        listed(&touched, outside).choose(Pending::all(edges.len()), |_| 0, &mut self.report)
    }

    /// Like [`subgraph`](Self::subgraph), but tries the edges by the [`Ranking`] of their weights.
    /// The indices are in the order accepted.
    ///
    /// ```
    /// let k5: Vec<_> = (0..5).flat_map(|u| (0..u).map(move |v| (u, v))).collect();
    /// let weights = [3.0, 1.0, 4.0, 0.5, 5.0, 9.0, 2.0, 6.0, 5.5, 3.5];
    /// let accepted = planar_subgraph::Filter::new().weighted_subgraph(5, &k5, &weights)?;
    /// assert_eq!(accepted, [5, 7, 8, 4, 2, 9, 0, 6, 1]);
    /// # Ok::<(), planar_subgraph::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`subgraph`](Self::subgraph), [`Error::WeightCount`] unless each edge has a weight,
    /// and [`Error::NotANumber`].
    pub fn weighted_subgraph(
        self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        weights: &[f64],
    ) -> Result<Vec<usize>, Error> {
        let (touched, outside) = checked(vertex_count, edges, &self.outside)?;
        self.choose_by_weight(&listed(&touched, outside), weights, |index| edges[index])
    }

    /// The planar maximally filtered graph of a symmetric matrix with `size` rows, given by its
    /// entries above the diagonal in row-major order.
    ///
    /// From three rows up it has 3 × `size` − 6 edges, unless there are gaps. They are in the order accepted.
    ///
    /// ```
    /// // The entries (0, 1), (0, 2) and (1, 2).
    /// let edges = planar_subgraph::Filter::new().pmfg(3, &[0.2, 0.9, -0.4])?;
    /// assert_eq!((edges[0].source, edges[0].target, edges[0].weight), (0, 2, 0.9));
    /// # Ok::<(), planar_subgraph::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// [`Error::WeightCount`] unless there are `size` × (`size` − 1) / 2 entries,
    /// [`Error::NotANumber`] or [`Error::TooLarge`].
    pub fn pmfg(self, size: usize, upper: &[f64]) -> Result<Vec<WeightedEdge>, Error> {
        let count = triangle::entry_count(size).ok_or(Error::TooLarge)?;
        let ends = |index| triangle::position(size, index);
        check_outside(size, &self.outside)?;
        let outside = self.outside.clone();
        let pairs = Candidates { vertex_count: size, count, ends, is_simple: true, outside };
        let edge = |index| {
            let (source, target) = ends(index);
            WeightedEdge { source, target, weight: upper[index] }
        };
        Ok(self.choose_by_weight(&pairs, upper, ends)?.into_iter().map(edge).collect())
    }

    fn choose_by_weight(
        mut self,
        candidates: &Candidates<impl Fn(usize) -> (usize, usize) + Sync>,
        weights: &[f64],
        original_ends: impl Fn(usize) -> (usize, usize),
    ) -> Result<Vec<usize>, Error> {
        if weights.len() != candidates.count {
            return Err(Error::WeightCount { expected: candidates.count, found: weights.len() });
        }
        let mut pending = Pending::all(weights.len());
        match weights.iter().position(|weight| weight.is_nan()) {
            Some(_) if self.allows_gaps => pending.retain(|index| !weights[index].is_nan()),
            Some(index) => {
                return Err(Error::NotANumber { index, endpoints: original_ends(index) });
            }
            None => {}
        }
        candidates.choose(pending, |index| self.ranking.key(weights[index]), &mut self.report)
    }
}

/// The graph and the vertices wanted outside, without the vertices that no edge touches.
pub(crate) fn checked<'a>(
    vertex_count: usize,
    edges: &'a [(usize, usize)],
    outside: &[usize],
) -> Result<(Touched<'a>, Vec<usize>), Error> {
    for (edge, &(u, v)) in edges.iter().enumerate() {
        if u.max(v) >= vertex_count {
            return Err(Error::EndpointOutOfRange { edge, vertex: u.max(v), vertex_count });
        }
    }
    if vertex_count > SIZE_LIMIT {
        return Err(Error::TooLarge);
    }
    check_outside(vertex_count, outside)?;
    let touched = Touched::new(vertex_count, edges);
    let mut outside: Vec<_> = outside.iter().filter_map(|&vertex| touched.place(vertex)).collect();
    outside.sort_unstable();
    outside.dedup();
    Ok((touched, outside))
}

fn check_outside(vertex_count: usize, outside: &[usize]) -> Result<(), Error> {
    let absent = outside.iter().find(|&&vertex| vertex >= vertex_count);
    absent.map_or(Ok(()), |&vertex| Err(Error::NoSuchVertex { vertex }))
}

fn listed(
    graph: &Touched,
    outside: Vec<usize>,
) -> Candidates<impl Fn(usize) -> (usize, usize) + Sync> {
    let (vertex_count, count) = (graph.vertex_count(), graph.edges().len());
    Candidates { vertex_count, count, ends: |edge| graph.edges()[edge], is_simple: false, outside }
}
