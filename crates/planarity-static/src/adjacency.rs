//! The input graph, with its darts grouped by the vertex they leave.

/// A dart and the vertex it leads to.
#[derive(Clone, Copy, Default)]
pub(crate) struct Step {
    pub(crate) head: u32,
    pub(crate) dart: u32,
}

pub(crate) struct Adjacency {
    /// The steps from vertex `v` are `steps[starts[v]..starts[v + 1]]`.
    pub(crate) starts: Vec<u32>,
    pub(crate) steps: Vec<Step>,
}

impl Adjacency {
    pub(crate) fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Self {
        let mut starts = vec![0; vertex_count + 1];
        for &(u, v) in edges {
            starts[u] += 1;
            starts[v] += 1;
        }
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        // Each range is filled from its end, which leaves `starts` at its beginning.
        let mut steps = vec![Step::default(); 2 * edges.len()];
        for (edge, &(u, v)) in edges.iter().enumerate().rev() {
            for (tail, head, dart) in [(v, u, 2 * edge + 1), (u, v, 2 * edge)] {
                starts[tail] -= 1;
                steps[starts[tail] as usize] = Step { head: head as u32, dart: dart as u32 };
            }
        }
        Self { starts, steps }
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.starts.len() - 1
    }

    pub(crate) fn steps_from(&self, vertex: u32) -> &[Step] {
        &self.steps
            [self.starts[vertex as usize] as usize..self.starts[vertex as usize + 1] as usize]
    }
}

/// The vertex that `dart` leaves.
pub(crate) fn tail(edges: &[(usize, usize)], dart: usize) -> usize {
    let (u, v) = edges[dart / 2];
    if dart.is_multiple_of(2) { u } else { v }
}
