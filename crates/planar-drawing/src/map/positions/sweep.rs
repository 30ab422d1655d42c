//! A line that sweeps a drawing from left to right, as in Shamos and Hoey, *Geometric Intersection Problems*.
//!
//! It keeps the edges that it meets in order from the bottom up. The first two edges to cross are neighbours in that
//! order before the line gets to their crossing, so only neighbours are compared, and the order is never wrong.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::ops::Bound::{Excluded, Unbounded};

use planarity_static::HalfEdgeGraph;

use super::{PositionError, Site};
use crate::NONE;

/// An edge from its earlier end to its later one, or a single point.
#[derive(Clone, Copy, Debug)]
struct Segment {
    from: Site,
    to: Site,
    dart: usize,
}

impl Segment {
    fn crosses(&self, other: &Self) -> bool {
        let parts = |line: &Self, edge: &Self| {
            let [a, b] = [edge.from, edge.to].map(|end| end.side_of(line.from, line.to));
            a.is_ne() && a == b.reverse()
        };
        parts(self, other) && parts(other, self)
    }
}

/// The order of two segments that the line meets at once. They are equal if one starts on the other, or they start
/// together in one direction.
impl Ord for Segment {
    fn cmp(&self, other: &Self) -> Ordering {
        match self.from.order(other.from) {
            Ordering::Greater => self.from.side_of(other.from, other.to),
            Ordering::Less => other.from.side_of(self.from, self.to).reverse(),
            Ordering::Equal => self.to.side_of(other.from, other.to),
        }
    }
}

impl PartialOrd for Segment {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for Segment {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Segment {}

/// For each vertex, the nearest edge below it, if any, as the dart that has the vertex on its left. The vertices
/// are at distinct `sites`, and come in their `order`.
pub(super) fn darts_below(
    graph: &HalfEdgeGraph,
    sites: &[Site],
    order: &[usize],
) -> Result<Vec<Option<usize>>, PositionError> {
    let segment =
        |dart| Segment { from: sites[graph.source(dart)], to: sites[graph.target(dart)], dart };
    let ends = |Segment { dart, .. }: &Segment| (graph.source(dart & !1), graph.target(dart & !1));
    let (mut met, mut darts_below) = (BTreeSet::<Segment>::new(), vec![None; sites.len()]);
    for &vertex in order {
        let site = sites[vertex];
        let darts = || graph.rotation(vertex).map(segment);
        for backward in darts().filter(|edge| edge.to < site) {
            met.remove(&segment(backward.dart ^ 1));
        }
        let point = Segment { from: site, to: site, dart: NONE };
        if let Some(edge) = met.get(&point) {
            return Err(PositionError::VertexOnEdge { vertex, edge: ends(edge) });
        }
        let mut neighbours = Vec::from_iter(met.range(..point).next_back().copied());
        let above = met.range((Excluded(point), Unbounded)).next().copied();
        darts_below[vertex] = neighbours.first().map(|edge| edge.dart);

        // Of parallel edges the last stays, which has what is above them on its left.
        for edge in darts().filter(|edge| edge.to > site) {
            if let Some(shorter) = met.replace(edge).filter(|earlier| earlier.to != edge.to) {
                let vertex = graph.target(shorter.dart);
                return Err(PositionError::VertexOnEdge { vertex, edge: ends(&edge) });
            }
            neighbours.push(edge);
        }
        neighbours.extend(above);
        if let Some([a, b]) = neighbours.array_windows().find(|[a, b]| a.crosses(b)) {
            let edges = if a.dart < b.dart { [a, b] } else { [b, a] }.map(ends);
            return Err(PositionError::Crossing { edges });
        }
    }
    Ok(darts_below)
}
