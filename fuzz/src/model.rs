//! Bytes read as updates to a graph, and the plain list of edges that they lead to.

use planarity_oracle::{check_embedding, components, graphs, is_planar, rng};

use crate::Choices;

/// A multigraph on `0..vertex_count`. Removing an edge moves the last one into its place.
pub struct Model {
    pub vertex_count: usize,
    pub edges: Vec<(usize, usize)>,
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    Add(usize, usize),
    /// Adds the edge if its component stays planar.
    Try(usize, usize),
    Ask(usize, usize),
    /// Removes the edge with this index.
    Remove(usize),
    /// Removes a vertex, and gives its number to a new one.
    Replace(usize),
}

impl Model {
    /// Starts from isolated vertices, or from a nest of separation pairs, in which edges need flips
    /// and which mutation alone would rarely reach.
    pub fn new(choices: &mut Choices) -> Self {
        let (size, seed) = (1 + choices.below(64), choices.below(256));
        if seed % 4 == 0 {
            return Self { vertex_count: size, edges: Vec::new() };
        }
        let rng = &mut rng(seed as u64);
        let nest = graphs::nested(size, rng).shuffled(rng);
        Self { vertex_count: nest.vertex_count, edges: nest.edges }
    }

    /// The next step, which takes three bytes whatever it is.
    pub fn choose(&self, choices: &mut Choices) -> Step {
        let [kind, a, b] = [16, 256, 256].map(|bound| choices.below(bound));
        let (u, v) = (a % self.vertex_count, b % self.vertex_count);
        match kind {
            0..4 => Step::Add(u, v),
            4..8 => Step::Try(u, v),
            8 => Step::Replace(u),
            9..14 if !self.edges.is_empty() => {
                Step::Remove(self.edges.len() - 1 - a % self.edges.len())
            }
            _ => Step::Ask(u, v),
        }
    }

    /// Removes the edges at a vertex, and with them their `handles`.
    pub fn isolate<H>(&mut self, vertex: usize, handles: &mut Vec<H>) {
        let stays = |&(u, v): &(usize, usize)| u != vertex && v != vertex;
        let mut edges = self.edges.iter();
        handles.retain(|_| edges.next().is_some_and(stays));
        self.edges.retain(stays);
    }

    /// Which vertices `start` reaches without entering any that are `avoided`.
    pub fn reach(&self, start: usize, avoided: &[usize]) -> Vec<bool> {
        let is_open = |(u, v): &(usize, usize)| !avoided.contains(u) && !avoided.contains(v);
        let component = components(self.vertex_count, self.edges.iter().copied().filter(is_open));
        component.iter().map(|&other| other == component[start]).collect()
    }

    pub fn is_planar(&self) -> bool {
        is_planar(self.vertex_count, &self.edges)
    }

    /// Whether the component that would hold this edge would be planar.
    pub fn fits(&self, u: usize, v: usize) -> bool {
        let mut with = Self { edges: [&self.edges, &[(u, v)][..]].concat(), ..*self };
        let reached = with.reach(u, &[]);
        with.edges.retain(|&(end, _)| reached[end]);
        with.is_planar()
    }

    /// Panics unless these are the rotations of a planar embedding.
    pub fn check_rotations<R: Iterator<Item = usize>>(&self, rotation: impl Fn(usize) -> R) {
        let rotations: Vec<_> = (0..self.vertex_count).map(|v| rotation(v).collect()).collect();
        check_embedding(&self.edges, &rotations).unwrap();
    }
}
