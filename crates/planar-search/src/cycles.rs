//! The shortest cycle through each edge, as far as a linear amount of work can tell.
//!
//! An edge on no short cycle is likely to be the stray one in a graph that is nearly planar.

/// The darts that the first round may look at for each edge. Each round has four times as many.
const FIRST_ALLOWANCE: usize = 32;
/// No round starts that could look at more darts than this for each edge of the graph.
const LARGEST_ROUND: usize = 256;

/// For each edge of a simple biconnected graph, a length that no cycle through it is shorter than.
pub(crate) fn shortest(vertex_count: usize, edges: &[(usize, usize)]) -> Vec<usize> {
    let mut balls = Balls::new(vertex_count, edges);
    let mut lengths = vec![3; edges.len()];
    let (mut open, mut allowance) = (Vec::from_iter(0..edges.len()), FIRST_ALLOWANCE);
    while !open.is_empty() && open.len().saturating_mul(allowance) / LARGEST_ROUND <= edges.len() {
        open.retain(|&edge| {
            let (length, is_exact) = balls.grow(edges[edge], allowance);
            lengths[edge] = length.max(3);
            !is_exact
        });
        allowance = allowance.saturating_mul(4);
    }
    lengths
}

/// Breadth-first searches from both ends of an edge.
struct Balls {
    neighbours: Vec<Vec<u32>>,
    /// The ball that each vertex was last in. Each search has two new numbers.
    owner: Vec<u64>,
    last_ball: u64,
    rims: [Vec<u32>; 2],
    next_rim: Vec<u32>,
}

impl Balls {
    fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Self {
        let mut neighbours = vec![Vec::new(); vertex_count];
        for &(u, v) in edges {
            neighbours[u].push(v as u32);
            neighbours[v].push(u as u32);
        }
        let (rims, next_rim) = Default::default();
        Self { neighbours, owner: vec![0; vertex_count], last_ball: 0, rims, next_rim }
    }

    /// The least length that a cycle through the edge can have, and whether one has it.
    fn grow(&mut self, (u, v): (usize, usize), mut allowance: usize) -> (usize, bool) {
        let balls = [self.last_ball + 1, self.last_ball + 2];
        self.last_ball += 2;
        for (side, end) in [u, v].into_iter().enumerate() {
            self.owner[end] = balls[side];
            self.rims[side].clear();
            self.rims[side].push(end as u32);
        }
        let is_end = |vertex: u32| vertex as usize == u || vertex as usize == v;
        let mut length = 2;
        loop {
            let side = usize::from(self.rims[1].len() < self.rims[0].len());
            self.next_rim.clear();
            for &vertex in &self.rims[side] {
                let neighbours = &self.neighbours[vertex as usize];
                let Some(left) = allowance.checked_sub(neighbours.len()) else {
                    return (length, false);
                };
                allowance = left;
                for &neighbour in neighbours {
                    let owner = &mut self.owner[neighbour as usize];
                    if *owner < balls[0] {
                        *owner = balls[side];
                        self.next_rim.push(neighbour);
                    } else if *owner != balls[side] && !(is_end(vertex) && is_end(neighbour)) {
                        return (length, true);
                    }
                }
            }
            std::mem::swap(&mut self.rims[side], &mut self.next_rim);
            length += 1;
        }
    }
}
