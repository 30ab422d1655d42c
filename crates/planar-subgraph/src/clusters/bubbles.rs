//! The directed tree of bubbles.
//!
//! Every triangle has two *sides*, and a side that is not a face of the graph is a face of one bubble.
//! The triangles on one edge are nested, and between each two in turn lies one bubble. That joins up the
//! faces of each bubble, and no bubble is ever cut out.

use planarity_static::HalfEdgeGraph;

use super::triangles::Triangulation;
use super::{Error, error, exact_scale};

/// Weights are added as whole numbers of so many bits, so that no sum depends on its order.
const WEIGHT_BITS: i32 = 90;

/// The pieces into which its separating triangles cut a maximal planar graph, and how they hang together.
#[derive(Clone, Debug, PartialEq)]
pub struct BubbleTree {
    bubbles: Vec<Vec<usize>>,
    links: Vec<Link>,
    /// The strength of each vertex of each bubble.
    pub(super) strengths: Vec<Vec<f64>>,
}

/// An edge of a [`BubbleTree`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Link {
    /// The bubble that it leaves.
    pub from: usize,
    /// The bubble on the side to which the triangle is joined by more weight.
    pub to: usize,
    /// The three vertices that the two share, rising.
    pub triangle: [usize; 3],
}

impl BubbleTree {
    /// The tree of a maximal planar graph, in linear time. A graph of one to four vertices is one bubble.
    ///
    /// ```
    /// use planar_subgraph::clusters::BubbleTree;
    ///
    /// // A triangle, with vertex 3 on one side of it and vertex 4 on the other.
    /// let edges = [(0, 1), (1, 2), (2, 0), (3, 0), (3, 1), (3, 2), (4, 0), (4, 1), (4, 2)];
    /// let tree = BubbleTree::new(5, &edges, &[0.5, 0.5, 0.5, 0.2, 0.2, 0.2, 0.7, 0.7, 0.7])?;
    /// assert_eq!(tree.bubbles()[tree.links()[0].to], [0, 1, 2, 4]);
    /// # Ok::<(), planar_subgraph::clusters::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If the graph is not simple and maximal planar, or has not one finite weight for each edge.
    pub fn new(
        vertex_count: usize,
        edges: &[(usize, usize)],
        weights: &[f64],
    ) -> Result<Self, Error> {
        let graph = Triangulation::new(vertex_count, edges)?;
        error::check_count(edges.len(), weights.len())?;
        if let Some(edge) = weights.iter().position(|weight| !weight.is_finite()) {
            return Err(Error::InvalidWeight { ends: edges[edge] });
        }
        if vertex_count < 4 {
            let bubbles = Vec::from_iter((vertex_count > 0).then(|| (0..vertex_count).collect()));
            let strengths = vec![vec![0.0; vertex_count]; bubbles.len()];
            return Ok(Self { bubbles, links: Vec::new(), strengths });
        }
        let scale = exact_scale(weights, WEIGHT_BITS);
        let weights: Vec<_> =
            graph.edges.iter().map(|&edge| scale(weights[edge]) as i128).collect();
        let sides = Sides::new(&graph);
        let (bubble_of, count) = sides.bubbles();
        let (bubbles, strengths) = sides.members(&bubble_of, count, &weights);
        Ok(Self { bubbles, strengths, links: sides.links(&bubble_of, &weights) })
    }

    /// The vertices of each bubble, rising. O(1).
    pub fn bubbles(&self) -> &[Vec<usize>] {
        &self.bubbles
    }

    /// The edges of the tree, one for each separating triangle. O(1).
    pub fn links(&self) -> &[Link] {
        &self.links
    }

    /// The bubbles that no link leaves, rising. Linear time.
    pub fn converging(&self) -> Vec<usize> {
        let mut is_left = vec![false; self.bubbles.len()];
        self.links.iter().for_each(|link| is_left[link.from] = true);
        (0..is_left.len()).filter(|&bubble| !is_left[bubble]).collect()
    }
}

struct Sides<'a> {
    graph: &'a Triangulation,
    /// The three darts that have each side on their left. Those of one triangle are `2k` and `2k + 1`.
    darts: Vec<[usize; 3]>,
}

impl<'a> Sides<'a> {
    fn new(graph: &'a Triangulation) -> Self {
        let both = |[a, b, c]: [usize; 3]| [[a, b, c], [c, b, a].map(|dart| graph.reverses[dart])];
        Self { graph, darts: graph.triangles().into_iter().flat_map(both).collect() }
    }

    /// At each vertex of a side, the two darts of the triangle: the side is anticlockwise from the first
    /// to the second.
    fn corners(&self, side: usize) -> [(usize, usize); 3] {
        let darts = self.darts[side];
        [0, 1, 2].map(|at| (darts[at], self.graph.reverses[darts[(at + 2) % 3]]))
    }

    /// The pairs of sides that share an edge in a bubble. A face of the graph is in none.
    fn neighbours(&self) -> Vec<(usize, usize)> {
        let mut by_second = vec![Vec::new(); self.graph.sources.len()];
        for side in 0..self.darts.len() {
            for (first, second) in self.corners(side) {
                by_second[second].push((first, side));
            }
        }
        // For each dart, the sides on its left from the smallest up: those whose second darts follow it
        // round its vertex, and then those whose second darts are before it.
        let mut nests = vec![Vec::new(); by_second.len()];
        for follows in [true, false] {
            for (second, corners) in by_second.iter().enumerate() {
                let corners = corners.iter().filter(|&&(first, _)| (first < second) == follows);
                corners.for_each(|&(first, side)| nests[first].push(side));
            }
        }
        let in_turn = nests.iter().flat_map(|nest| nest.array_windows());
        in_turn.map(|&[inner, outer]| (outer, inner ^ 1)).collect()
    }

    /// The bubble of each side that is in one, and the number of bubbles.
    fn bubbles(&self) -> (Vec<Option<usize>>, usize) {
        let (count, mut bubble_of) = (self.darts.len(), vec![None; self.darts.len()]);
        let mut bubbles =
            HalfEdgeGraph::from_edges(count, &self.neighbours()).breadth_first(0..count);
        bubbles.retain(|sides| sides.len() > 1);
        for (bubble, sides) in bubbles.iter().enumerate() {
            sides.iter().for_each(|&(side, _)| bubble_of[side] = Some(bubble));
        }
        (bubble_of, bubbles.len())
    }

    /// The vertices of each bubble, and their strengths. Each dart of a bubble is in one of its sides.
    fn members(
        &self,
        bubble_of: &[Option<usize>],
        count: usize,
        weights: &[i128],
    ) -> (Vec<Vec<usize>>, Vec<Vec<f64>>) {
        let mut bubbles_of_darts = vec![Vec::new(); weights.len()];
        for (darts, &bubble) in self.darts.iter().zip(bubble_of) {
            darts.iter().for_each(|&dart| bubbles_of_darts[dart].extend(bubble));
        }
        let mut members: Vec<Vec<(usize, i128)>> = vec![Vec::new(); count];
        for (dart, bubbles) in bubbles_of_darts.into_iter().enumerate() {
            let vertex = self.graph.sources[dart];
            for bubble in bubbles {
                match members[bubble].last_mut() {
                    Some((last, sum)) if *last == vertex => *sum += weights[dart],
                    _ => members[bubble].push((vertex, weights[dart])),
                }
            }
        }
        let split = |members: Vec<(usize, i128)>| {
            let edge_count = (3 * members.len() - 6) as f64;
            members.into_iter().map(|(vertex, sum)| (vertex, sum as f64 / edge_count)).unzip()
        };
        members.into_iter().map(split).unzip()
    }

    fn links(&self, bubble_of: &[Option<usize>], weights: &[i128]) -> Vec<Link> {
        let mut sums = vec![0];
        weights.iter().for_each(|weight| sums.push(sums[sums.len() - 1] + weight));
        let between = |(first, second): (usize, usize)| {
            let ring = self.graph.darts(self.graph.sources[first]);
            let turn = if first < second { 0 } else { sums[ring.end] - sums[ring.start] };
            sums[second] - sums[first + 1] + turn
        };
        let link = |side: usize| {
            let pull = |side: usize| {
                let weight: i128 = self.corners(side).into_iter().map(between).sum();
                Some((-weight, bubble_of[side]?))
            };
            let pulls = [pull(side)?, pull(side + 1)?];
            let mut triangle = self.darts[side].map(|dart| self.graph.sources[dart]);
            triangle.sort_unstable();
            Some(Link { from: pulls[0].max(pulls[1]).1, to: pulls[0].min(pulls[1]).1, triangle })
        };
        (0..self.darts.len()).step_by(2).filter_map(link).collect()
    }
}
