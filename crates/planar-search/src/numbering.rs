//! A part of a graph as a graph of its own.

/// Numbers the vertices of one part after another from 0, in time linear in the part.
pub(crate) struct Numbering {
    numbers: Vec<Option<u32>>,
    numbered: Vec<usize>,
}

impl Numbering {
    pub(crate) fn new(vertex_count: usize) -> Self {
        Self { numbers: vec![None; vertex_count], numbered: Vec::new() }
    }

    /// The number of vertices at these edges, and the edges between their new numbers.
    pub(crate) fn part(
        &mut self,
        edges: impl Iterator<Item = (usize, usize)>,
    ) -> (usize, Vec<(usize, usize)>) {
        self.numbered.drain(..).for_each(|vertex| self.numbers[vertex] = None);
        let edges = edges.map(|(u, v)| (self.number(u), self.number(v))).collect();
        (self.numbered.len(), edges)
    }

    fn number(&mut self, vertex: usize) -> usize {
        *self.numbers[vertex].get_or_insert_with(|| {
            self.numbered.push(vertex);
            self.numbered.len() as u32 - 1
        }) as usize
    }
}
