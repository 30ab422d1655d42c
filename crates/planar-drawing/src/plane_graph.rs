//! A rotation system that can be edited.

use crate::NONE;

#[derive(Clone, Copy, Debug, Default)]
struct Dart {
    tail: u32,
    /// The neighbouring darts round the tail, anticlockwise and clockwise.
    next: u32,
    previous: u32,
}

/// Edge `k` has the darts `2 * k` and `2 * k + 1`. A dart is either in the ring of its tail, or detached.
#[derive(Clone, Debug)]
pub(crate) struct PlaneGraph {
    darts: Vec<Dart>,
    /// Any dart in each vertex's ring, or `NONE`.
    first: Vec<usize>,
}

impl PlaneGraph {
    /// A graph whose darts are all detached.
    pub(crate) fn new(vertex_count: usize, edge_count: usize) -> Self {
        Self { darts: vec![Dart::default(); 2 * edge_count], first: vec![NONE; vertex_count] }
    }

    /// The graph with these rings, without the edges from `edge_count` up.
    pub(crate) fn restricted(
        edge_count: usize,
        rings: impl Iterator<Item: Iterator<Item = usize>>,
    ) -> Self {
        let mut graph = Self::new(0, edge_count);
        for ring in rings {
            let vertex = graph.add_vertex();
            ring.filter(|dart| dart / 2 < edge_count).for_each(|dart| graph.attach(dart, vertex));
        }
        graph
    }

    pub(crate) fn vertex_count(&self) -> usize {
        self.first.len()
    }

    pub(crate) fn dart_count(&self) -> usize {
        self.darts.len()
    }

    pub(crate) fn tail(&self, dart: usize) -> usize {
        self.darts[dart].tail as usize
    }

    pub(crate) fn head(&self, dart: usize) -> usize {
        self.tail(dart ^ 1)
    }

    pub(crate) fn next_at_tail(&self, dart: usize) -> usize {
        self.darts[dart].next as usize
    }

    pub(crate) fn previous_at_tail(&self, dart: usize) -> usize {
        self.darts[dart].previous as usize
    }

    /// The dart that follows `dart` round the face on its left.
    pub(crate) fn next_in_face(&self, dart: usize) -> usize {
        self.previous_at_tail(dart ^ 1)
    }

    /// The third vertex of the triangle on the left of `dart`.
    pub(crate) fn apex(&self, dart: usize) -> usize {
        self.head(self.next_at_tail(dart))
    }

    /// The ring of `vertex`, anticlockwise.
    pub(crate) fn darts_around(&self, vertex: usize) -> impl Iterator<Item = usize> {
        orbit(self.first[vertex], |dart| self.next_at_tail(dart))
    }

    pub(crate) fn neighbours(&self, vertex: usize) -> impl Iterator<Item = usize> {
        self.darts_around(vertex).map(|dart| self.head(dart))
    }

    pub(crate) fn edges(&self) -> impl ExactSizeIterator<Item = (usize, usize)> + Clone {
        (0..self.darts.len() / 2).map(|edge| (self.tail(2 * edge), self.head(2 * edge)))
    }

    pub(crate) fn degrees(&self) -> Vec<usize> {
        (0..self.vertex_count()).map(|vertex| self.darts_around(vertex).count()).collect()
    }

    /// The component of each vertex, numbered in the order of their lowest vertices, and how many there are.
    pub(crate) fn components(&self) -> (Vec<usize>, usize) {
        let (mut components, mut count) = (vec![NONE; self.vertex_count()], 0);
        let mut pending = Vec::new();
        for start in 0..self.vertex_count() {
            if components[start] == NONE {
                pending.push(start);
                while let Some(vertex) = pending.pop() {
                    if components[vertex] == NONE {
                        components[vertex] = count;
                        pending.extend(self.neighbours(vertex));
                    }
                }
                count += 1;
            }
        }
        (components, count)
    }

    pub(crate) fn face(&self, dart: usize) -> impl Iterator<Item = usize> {
        orbit(dart, |dart| self.next_in_face(dart))
    }

    /// The lowest dart of each face.
    pub(crate) fn faces(&self) -> Vec<usize> {
        let mut seen = vec![false; self.darts.len()];
        let mut faces = Vec::new();
        for start in 0..self.darts.len() {
            if !seen[start] {
                faces.push(start);
                self.face(start).for_each(|dart| seen[dart] = true);
            }
        }
        faces
    }

    pub(crate) fn add_vertex(&mut self) -> usize {
        self.first.push(NONE);
        self.first.len() - 1
    }

    /// Returns the first of the new edge's two detached darts.
    pub(crate) fn add_edge(&mut self) -> usize {
        self.darts.extend([Dart::default(); 2]);
        self.darts.len() - 2
    }

    /// Joins the corners on the left of two darts, and returns the new dart that leaves the first.
    pub(crate) fn add_edge_between(&mut self, from: usize, to: usize) -> usize {
        let dart = self.add_edge();
        self.attach_after(dart ^ 1, to);
        self.attach_after(dart, from);
        dart
    }

    /// Puts a detached dart last in the ring of `vertex`.
    pub(crate) fn attach(&mut self, dart: usize, vertex: usize) {
        if self.first[vertex] == NONE {
            self.first[vertex] = dart;
            self.darts[dart] =
                Dart { tail: vertex as u32, next: dart as u32, previous: dart as u32 };
        } else {
            self.attach_after(dart, self.previous_at_tail(self.first[vertex]));
        }
    }

    /// Puts a detached dart in the corner on the left of `previous`.
    pub(crate) fn attach_after(&mut self, dart: usize, previous: usize) {
        self.darts[dart] = Dart { previous: previous as u32, ..self.darts[previous] };
        self.restore(dart);
    }

    /// Takes a dart out of its ring. It remembers its place.
    pub(crate) fn detach(&mut self, dart: usize) {
        let Dart { tail, next, previous } = self.darts[dart];
        self.darts[previous as usize].next = next;
        self.darts[next as usize].previous = previous;
        self.first[tail as usize] = if next as usize == dart { NONE } else { next as usize };
    }

    /// Makes the edge of `dart`, which lies between two triangles, their other diagonal.
    pub(crate) fn swap(&mut self, dart: usize) {
        for (dart, corner) in [dart, dart ^ 1].map(|dart| (dart, self.next_at_tail(dart) ^ 1)) {
            self.detach(dart);
            self.attach_after(dart, corner);
        }
    }

    /// Reverses the darts of a ring that follow `anchor`, up to and including `last`, and returns them.
    pub(crate) fn reverse_between(&mut self, anchor: usize, last: usize) -> Vec<usize> {
        let end = self.next_at_tail(last);
        let darts: Vec<_> = orbit(anchor, |dart| self.next_at_tail(dart))
            .skip(1)
            .take_while(|&dart| dart != end)
            .collect();
        for &dart in &darts {
            self.detach(dart);
            self.attach_after(dart, anchor);
        }
        darts
    }

    /// Reverses the ring of `vertex`, which must have two darts or more.
    pub(crate) fn mirror(&mut self, vertex: usize) {
        let anchor = self.first[vertex];
        self.reverse_between(anchor, self.previous_at_tail(anchor));
    }

    /// Undoes the last `detach` from a ring that it did not empty.
    pub(crate) fn restore(&mut self, dart: usize) {
        let Dart { next, previous, .. } = self.darts[dart];
        self.darts[previous as usize].next = dart as u32;
        self.darts[next as usize].previous = dart as u32;
    }
}

/// The cycle of the permutation `step` that begins at `start`, which is empty for `NONE`.
pub(crate) fn orbit(start: usize, step: impl Fn(usize) -> usize) -> impl Iterator<Item = usize> {
    let first = (start != NONE).then_some(start);
    std::iter::successors(first, move |&item| Some(step(item)).filter(|&next| next != start))
}
