//! A graph reduced to the parts in which there is a choice to make.

use planar_search::Core;

use super::values::EdgeValues;
use super::walks::least_loss;
use crate::Error;
use crate::filter::checked;

pub(super) struct Reduced {
    /// The edges that gain something. The cuts of the cores name them by their places here.
    pub(super) edges: Vec<usize>,
    /// The non-planar cores of the graph of those edges.
    pub(super) cores: Vec<Core>,
}

impl Reduced {
    pub(super) fn new(
        vertex_count: usize,
        edges: &[(usize, usize)],
        outside: &[usize],
        values: &EdgeValues,
    ) -> Result<Self, Error> {
        let (touched, outside) = checked(vertex_count, edges, outside)?;
        let (vertex_count, edges) = (touched.vertex_count(), touched.edges());
        let wanted: Vec<_> = (0..edges.len()).filter(|&edge| values.gain(edge) > 0).collect();
        let mut ends: Vec<_> = wanted.iter().map(|&edge| edges[edge]).collect();
        let mut gains: Vec<_> = wanted.iter().map(|&edge| values.gain(edge) as u64).collect();

        // A hub keeps the outside vertices on one face. It is better to drop all of a vertex's edges than its spoke.
        let mut at_vertex = vec![1; vertex_count];
        for (&(u, v), gain) in ends.iter().zip(&gains) {
            at_vertex[u] += gain;
            at_vertex[v] += gain;
        }
        ends.extend(outside.iter().map(|&vertex| (vertex, vertex_count)));
        gains.extend(outside.iter().map(|&vertex| at_vertex[vertex]));
        let with_hub = vertex_count + usize::from(!outside.is_empty());
        let cores = planar_search::cores(with_hub, &ends, |edge| gains[edge]);
        Ok(Self { edges: wanted, cores: cores.map_err(|_| Error::TooLarge)? })
    }

    /// Every planar subgraph leaves out at least this much of the gains of those edges.
    pub(super) fn least_loss(&self) -> u64 {
        self.cores.iter().map(least_loss).sum()
    }
}
