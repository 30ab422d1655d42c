//! The edges at each vertex, and orders of the vertices that keep neighbours close.

/// The place of a vertex that a search has not reached.
const UNREACHED: usize = usize::MAX;

pub(crate) struct Adjacency(Vec<Vec<(u32, u32)>>);

impl Adjacency {
    pub(crate) fn new(vertex_count: usize, edges: &[(usize, usize)]) -> Self {
        let mut lists = vec![Vec::new(); vertex_count];
        for (edge, &(u, v)) in (0..).zip(edges) {
            lists[u].push((v as u32, edge));
            lists[v].push((u as u32, edge));
        }
        Self(lists)
    }

    pub(crate) fn degree(&self, vertex: usize) -> usize {
        self.0[vertex].len()
    }

    /// Each neighbour, with the edge to it.
    pub(crate) fn at(&self, vertex: usize) -> impl DoubleEndedIterator<Item = (usize, usize)> {
        self.0[vertex].iter().map(|&(neighbour, edge)| (neighbour as usize, edge as usize))
    }

    /// The component of `start`, nearest first, and each vertex's place in that.
    pub(crate) fn breadth_first(&self, start: usize) -> (Vec<usize>, Vec<usize>) {
        let (mut order, mut places, mut done) = (vec![start], vec![UNREACHED; self.0.len()], 0);
        places[start] = 0;
        while let Some(&vertex) = order.get(done) {
            for (neighbour, _) in self.at(vertex) {
                if places[neighbour] == UNREACHED {
                    places[neighbour] = order.len();
                    order.push(neighbour);
                }
            }
            done += 1;
        }
        (order, places)
    }

    /// Each vertex's place in a depth-first search of a connected graph.
    pub(crate) fn depth_first_places(&self) -> Vec<usize> {
        let (mut places, mut pending, mut count) = (vec![UNREACHED; self.0.len()], vec![0], 0);
        while let Some(vertex) = pending.pop() {
            if places[vertex] == UNREACHED {
                places[vertex] = count;
                count += 1;
                pending.extend(self.at(vertex).rev().map(|(neighbour, _)| neighbour));
            }
        }
        places
    }
}
