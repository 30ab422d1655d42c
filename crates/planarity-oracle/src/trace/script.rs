//! The helpers with which the families write their traces.

use std::collections::VecDeque;
use std::ops::Range;

use rand::Rng;
use rand::seq::SliceRandom;

use super::Op;
use crate::Rng64;

pub(super) type Edge = (usize, usize);

/// A trace being written, with its source of randomness.
pub(super) struct Script {
    pub(super) ops: Vec<Op>,
    pub(super) rng: Rng64,
    /// The number of operations that build the graph, once it is built.
    pub(super) built: Option<usize>,
}

/// The edges of a planar graph, of which only some are in the trace's graph. Neither list is empty.
pub(super) struct Host {
    present: Vec<Edge>,
    absent: Vec<Edge>,
}

impl Script {
    pub(super) fn add(&mut self, (u, v): Edge) {
        self.ops.push(Op::Add(u, v));
    }

    pub(super) fn del(&mut self, (u, v): Edge) {
        self.ops.push(Op::Del(u, v));
    }

    pub(super) fn can(&mut self, (u, v): Edge) {
        self.ops.push(Op::Can(u, v));
    }

    /// Asks whether the component of a random one of `vertices` is planar.
    pub(super) fn ask_component(&mut self, vertices: Range<usize>) {
        self.ops.push(Op::ComponentPlanar(self.rng.random_range(vertices)));
    }

    /// Adds `edges` in random order.
    pub(super) fn build(&mut self, mut edges: Vec<Edge>) {
        edges.shuffle(&mut self.rng);
        edges.into_iter().for_each(|edge| self.add(edge));
        self.end_build();
    }

    pub(super) fn end_build(&mut self) {
        self.built.get_or_insert(self.ops.len());
    }

    /// Adds `count` random ones of `edges`.
    pub(super) fn build_part(&mut self, mut edges: Vec<Edge>, count: usize) -> Host {
        edges.shuffle(&mut self.rng);
        let absent = edges.split_off(count);
        edges.iter().for_each(|&edge| self.add(edge));
        self.end_build();
        Host { present: edges, absent }
    }

    /// Deletes one of the host's edges and adds another.
    pub(super) fn exchange(&mut self, host: &mut Host) {
        let (gone, new) =
            (take(&mut host.present, &mut self.rng), take(&mut host.absent, &mut self.rng));
        host.absent.push(gone);
        host.present.push(new);
        self.del(gone);
        self.add(new);
    }

    /// Writes about `lines` operations that add random edges, probe others, and delete the oldest
    /// so that each probe meets `live` of them.
    pub(super) fn slide(&mut self, lines: usize, live: usize, draw: impl Fn(&mut Rng64) -> Edge) {
        let mut window = VecDeque::new();
        for _ in 0..lines / 3 {
            let (edge, probe) = (draw(&mut self.rng), draw(&mut self.rng));
            window.push_back(edge);
            self.add(edge);
            self.can(probe);
            if window.len() == live {
                self.del(window[0]);
                window.pop_front();
            }
        }
    }
}

/// Removes a random edge from a list that is not empty.
pub(super) fn take(edges: &mut Vec<Edge>, rng: &mut Rng64) -> Edge {
    edges.swap_remove(rng.random_range(0..edges.len()))
}

/// Two different numbers from a range of at least two.
pub(super) fn pair(range: Range<usize>, rng: &mut Rng64) -> Edge {
    let u = rng.random_range(range.clone());
    let v = rng.random_range(range.start..range.end - 1);
    (u, v + usize::from(v >= u))
}
