//! A naive plane graph. It follows the definitions and is slow, so tests can compare the real one with it.
//!
//! Edge `k` has the darts `2k` and `2k + 1`. Corner `d` lies between dart `d` and the next dart
//! anticlockwise, so on the left of `d`. Methods panic on darts that are not in the graph.

use std::collections::{BTreeMap, BTreeSet};

/// A rotation system under insertions, deletions and flips.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Plane {
    /// The next dart anticlockwise round the same vertex.
    turn: BTreeMap<usize, usize>,
}

impl Plane {
    /// All darts, in rising order.
    pub fn darts(&self) -> Vec<usize> {
        self.turn.keys().copied().collect()
    }

    /// The next dart anticlockwise round the same vertex.
    pub fn next(&self, dart: usize) -> usize {
        self.turn[&dart]
    }

    /// The next dart clockwise round the same vertex.
    pub fn prev(&self, dart: usize) -> usize {
        *self.turn.iter().find(|&(_, &next)| next == dart).expect("the dart is in the graph").0
    }

    /// Adds one dart in a corner, or at a vertex of its own.
    pub fn add_dart(&mut self, dart: usize, corner: Option<usize>) {
        self.turn.insert(dart, dart);
        self.splice(dart, corner.unwrap_or(dart));
    }

    /// Removes both darts of an edge.
    pub fn remove_edge(&mut self, edge: usize) {
        for dart in [2 * edge, 2 * edge + 1] {
            self.splice(self.prev(dart), dart);
            self.turn.remove(&dart);
        }
    }

    /// Reverses the rotation at every vertex that can be reached from a dart.
    pub fn mirror(&mut self, dart: usize) {
        let old = self.turn.clone();
        for dart in self.reach([dart], &[]) {
            self.turn.insert(old[&dart], dart);
        }
    }

    /// Moves the darts that follow `after`, up to `last`, into the corner `to`, with all that hangs on them.
    pub fn articulation_flip(&mut self, after: usize, last: usize, to: usize, mirror: bool) {
        let first = self.next(after);
        self.splice(after, last);
        if mirror {
            self.mirror(last);
        }
        self.splice(if mirror { first } else { last }, to);
    }

    /// Mirrors the darts that follow `after[i]`, up to `last[i]`, at two vertices, with all between them.
    pub fn separation_flip(&mut self, after: [usize; 2], last: [usize; 2]) {
        let old = self.turn.clone();
        let inside = self.reach(last, &[after, last].concat());
        for dart in inside.into_iter().filter(|dart| !last.contains(dart)) {
            self.turn.insert(old[&dart], dart);
        }
        for (after, last) in after.into_iter().zip(last) {
            self.turn.insert(after, last);
            self.turn.insert(old[&after], old[&last]);
        }
    }

    /// The darts that can be reached from `seeds` without passing through one of the corners `barriers`.
    pub fn reach(
        &self,
        seeds: impl IntoIterator<Item = usize>,
        barriers: &[usize],
    ) -> BTreeSet<usize> {
        let mut reached = BTreeSet::new();
        let mut fringe: Vec<usize> = seeds.into_iter().collect();
        while let Some(dart) = fringe.pop() {
            if reached.insert(dart) {
                let prev = self.prev(dart);
                fringe.push(dart ^ 1);
                fringe.extend((!barriers.contains(&dart)).then(|| self.next(dart)));
                fringe.extend((!barriers.contains(&prev)).then_some(prev));
            }
        }
        reached
    }

    /// The graph, with the spanning forest of the edges for which `in_tree` holds.
    pub fn view(&self, in_tree: impl Fn(usize) -> bool) -> View {
        View { turn: self.turn.clone(), tree: edges_where(&self.turn, in_tree) }
    }

    fn splice(&mut self, a: usize, b: usize) {
        let (after_a, after_b) = (self.next(a), self.next(b));
        self.turn.insert(a, after_b);
        self.turn.insert(b, after_a);
    }
}

/// A plane graph or its dual, with a spanning forest. A node or a face is named by its least corner.
#[derive(Clone, Debug)]
pub struct View {
    turn: BTreeMap<usize, usize>,
    tree: BTreeSet<usize>,
}

impl View {
    /// The same darts and corners, with nodes and faces exchanged.
    #[must_use]
    pub fn dual(&self) -> Self {
        let turn = self.turn.iter().map(|(&dart, next)| (dart, next ^ 1)).collect();
        Self { turn, tree: edges_where(&self.turn, |edge| !self.tree.contains(&edge)) }
    }

    /// The node that a corner is at.
    pub fn node(&self, corner: usize) -> usize {
        orbit(corner, |corner| self.turn[&corner]).into_iter().fold(corner, usize::min)
    }

    /// The face that a corner is in.
    pub fn face(&self, corner: usize) -> usize {
        orbit(corner, |corner| self.turn[&corner] ^ 1).into_iter().fold(corner, usize::min)
    }

    /// The corners from `start` on, following tree edges and stepping over the others.
    pub fn tour(&self, start: usize) -> Vec<usize> {
        orbit(start, |corner| {
            let dart = self.turn[&corner];
            if self.tree.contains(&(dart / 2)) { dart ^ 1 } else { dart }
        })
    }

    /// Steps along the tour, or `None` between components.
    pub fn distance(&self, from: usize, to: usize) -> Option<usize> {
        self.tour(from).iter().position(|&corner| corner == to)
    }

    /// The darts of the tree path between the nodes of two corners.
    pub fn path(&self, from: usize, to: usize) -> Vec<usize> {
        let mut path = Vec::new();
        for corner in self.tour(from).into_iter().take_while(|&corner| corner != to) {
            let dart = self.turn[&corner];
            if path.last() == Some(&(dart ^ 1)) {
                path.pop();
            } else if self.tree.contains(&(dart / 2)) {
                path.push(dart);
            }
        }
        path
    }

    /// The node on all three tree paths between the nodes of three corners.
    pub fn meet(&self, a: usize, b: usize, c: usize) -> usize {
        let shared =
            self.path(a, b).into_iter().zip(self.path(a, c)).take_while(|(x, y)| x == y).last();
        self.node(shared.map_or(a, |(dart, _)| dart ^ 1))
    }

    /// The first node on the tree path with a corner in the face `right` on its right, and one in the
    /// face `left` on its left; those corners, each the nearest to `start`. With one face, its corner twice.
    ///
    /// The right side is the tour from `start` up to `end`, or all of it if they are equal.
    pub fn search(
        &self,
        start: usize,
        end: usize,
        right: Option<usize>,
        left: Option<usize>,
    ) -> Option<[usize; 2]> {
        let mut right_side = self.tour(start);
        let cut = self.distance(start, end).filter(|&steps| steps > 0).unwrap_or(right_side.len());
        let left_side: Vec<usize> = right_side.drain(cut..).rev().collect();
        let mut nodes =
            [start].into_iter().chain(self.path(start, end).into_iter().map(|dart| dart ^ 1));
        let sought: Vec<Vec<usize>> = [(right, right_side), (left, left_side)]
            .into_iter()
            .filter_map(|(face, side)| {
                let in_face = orbit(face?, |corner| self.turn[&corner] ^ 1);
                Some(side.into_iter().filter(|corner| in_face.contains(corner)).collect())
            })
            .collect();
        nodes.find_map(|node| {
            let at_node = orbit(node, |corner| self.turn[&corner]);
            let nearest =
                |side: &Vec<usize>| side.iter().copied().find(|corner| at_node.contains(corner));
            Some([nearest(sought.first()?)?, nearest(sought.last()?)?])
        })
    }
}

fn edges_where(turn: &BTreeMap<usize, usize>, holds: impl Fn(usize) -> bool) -> BTreeSet<usize> {
    turn.keys().map(|dart| dart / 2).filter(|&edge| holds(edge)).collect()
}

fn orbit(first: usize, next: impl Fn(usize) -> usize) -> Vec<usize> {
    std::iter::successors(Some(first), |&item| Some(next(item)).filter(|&item| item != first))
        .collect()
}
