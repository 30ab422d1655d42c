//! Every simple graph on up to ten vertices, once up to isomorphism.
//!
//! This is orderly generation (Read, *Every One a Winner*). A labelled graph's *code* lists, for
//! each vertex in turn, which earlier vertices it is joined to. The labelling with the greatest code
//! is *canonical*. It stays so when its last vertex is removed, so canonical graphs are grown a
//! vertex at a time and none need be remembered. Recursion is bounded by [`MAX_VERTICES`].

/// The greatest number of vertices that [`for_each`] accepts.
pub const MAX_VERTICES: usize = 10;

/// Calls `visit` with the edges of each simple graph on `vertex_count` vertices, in constant memory.
///
/// There are 12,346 graphs on 8 vertices, 274,668 on 9 and 12,005,168 on 10.
///
/// # Panics
///
/// If `vertex_count` exceeds [`MAX_VERTICES`].
///
/// # Examples
///
/// ```
/// use planarity_oracle::{census, is_planar};
///
/// let mut planar = 0;
/// census::for_each(6, |edges| planar += usize::from(is_planar(6, edges)));
/// assert_eq!(planar, 142);
/// ```
pub fn for_each(vertex_count: usize, visit: impl FnMut(&[(usize, usize)])) {
    for_each_in_part(vertex_count, 0, 1, visit);
}

/// Like [`for_each`], for one of `parts` disjoint shares that together hold every graph.
///
/// Each call repeats the census for two vertices fewer, and deals out those graphs in turn.
///
/// # Panics
///
/// If `vertex_count` exceeds [`MAX_VERTICES`], or `part` is not below `parts`.
pub fn for_each_in_part(
    vertex_count: usize,
    part: usize,
    parts: usize,
    mut visit: impl FnMut(&[(usize, usize)]),
) {
    assert!(vertex_count <= MAX_VERTICES, "a census has at most {MAX_VERTICES} vertices");
    assert!(part < parts, "there is no part {part} among {parts}");
    let mut edges = Vec::new();
    let mut turn = 0;
    SmallGraph::default().grow(vertex_count.saturating_sub(2), &mut |prefix| {
        if turn == part {
            prefix.grow(vertex_count, &mut |graph| {
                edges.clear();
                edges.extend(graph.edges());
                visit(&edges);
            });
        }
        turn = (turn + 1) % parts;
    });
}

/// A set of vertices, with bit `v` for vertex `v`.
type Set = u16;

fn first_vertices(count: usize) -> Set {
    (1 << count) - 1
}

fn members(mut set: Set) -> impl Iterator<Item = usize> {
    std::iter::from_fn(move || {
        let least = (set != 0).then(|| set.trailing_zeros() as usize)?;
        set &= set - 1;
        Some(least)
    })
}

#[derive(Clone, Copy, Default)]
struct SmallGraph {
    vertex_count: usize,
    neighbours: [Set; MAX_VERTICES],
}

impl SmallGraph {
    /// Visits the canonical graphs on `target` vertices that begin with this canonical graph.
    fn grow(&self, target: usize, visit: &mut impl FnMut(&Self)) {
        if self.vertex_count == target {
            return visit(self);
        }
        for neighbours in 0..=first_vertices(self.vertex_count) {
            if !self.is_outranked_by(neighbours) {
                let larger = self.with_vertex(neighbours);
                if larger.is_canonical() {
                    larger.grow(target, visit);
                }
            }
        }
    }

    /// A quick refusal: would a new vertex give a greater code in the place of an old one?
    fn is_outranked_by(&self, neighbours: Set) -> bool {
        (0..self.vertex_count).rev().any(|v| {
            let differences = (neighbours ^ self.neighbours[v]) & first_vertices(v);
            let first_difference = differences & differences.wrapping_neg();
            neighbours & first_difference != 0
        })
    }

    fn with_vertex(mut self, neighbours: Set) -> Self {
        for v in members(neighbours) {
            self.neighbours[v] |= 1 << self.vertex_count;
        }
        self.neighbours[self.vertex_count] = neighbours;
        self.vertex_count += 1;
        self
    }

    fn is_canonical(&self) -> bool {
        !self.has_greater_code(&mut [0; MAX_VERTICES], 0, first_vertices(self.vertex_count))
    }

    /// Can a relabelling whose first `placed` vertices tie with this code go on to beat it?
    /// `chosen` holds the neighbours of those vertices, and `unplaced` is the other vertices.
    fn has_greater_code(
        &self,
        chosen: &mut [Set; MAX_VERTICES],
        placed: usize,
        unplaced: Set,
    ) -> bool {
        if unplaced == 0 {
            return false;
        }
        let mut tied = unplaced;
        for (position, &adjacent) in chosen[..placed].iter().enumerate() {
            if self.neighbours[placed] >> position & 1 == 1 {
                tied &= adjacent;
            } else if tied & adjacent != 0 {
                return true;
            }
        }
        members(tied).any(|v| {
            chosen[placed] = self.neighbours[v];
            // Exchanging twins is an automorphism, so only the first need be tried.
            !members(tied & first_vertices(v)).any(|u| self.are_twins(u, v))
                && self.has_greater_code(chosen, placed + 1, unplaced & !(1 << v))
        })
    }

    fn are_twins(&self, u: usize, v: usize) -> bool {
        (self.neighbours[u] ^ self.neighbours[v]) & !(1 << u | 1 << v) == 0
    }

    fn edges(&self) -> impl Iterator<Item = (usize, usize)> {
        (0..self.vertex_count)
            .flat_map(|v| members(self.neighbours[v] & first_vertices(v)).map(move |u| (u, v)))
    }
}
