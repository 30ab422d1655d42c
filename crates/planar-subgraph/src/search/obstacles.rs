//! The lightest edges that stand between two vertices in the present embedding: a shortest path of
//! faces, sought from both ends and no further than it could be worth.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use flip_finder::{EdgeId, Embedding, VertexId};
use planar_search::Random;
use slotmap::SecondaryMap;
use tree_cotree_embedding::rings::{Cursor, Rings};

/// Marks for the darts. The core's edge k has the darts 2k and 2k + 1.
#[derive(Clone, Debug)]
pub(super) struct Obstacles {
    marks: Vec<Mark>,
    /// The searches so far.
    round: u64,
    lightest: u64,
}

/// How the face of a dart was reached.
#[derive(Clone, Copy, Debug, Default)]
struct Mark {
    /// Twice the round, plus the end that it was reached from.
    visit: u64,
    cost: u64,
    crossed: Option<u32>,
}

/// The embedded edges, and which of the core's each is.
#[derive(Clone, Copy)]
pub(super) struct Embedded<'a> {
    pub(super) embedding: &'a Embedding,
    pub(super) numbers: &'a SecondaryMap<EdgeId, u32>,
    pub(super) weights: &'a [u64],
}

/// One search.
struct ObstacleSearch<'a> {
    obstacles: &'a mut Obstacles,
    embedded: Embedded<'a>,
    rings: Rings<'a>,
    random: &'a mut Random,
    /// The greatest cost that is still of interest.
    limit: u64,
    /// The darts between faces reached from different ends, each with the cost of its path.
    meetings: Vec<(u32, u64)>,
    queues: [BinaryHeap<Reverse<(u64, u32, u32)>>; 2],
    /// The darts that the queues refer to by their place here.
    entrances: Vec<Cursor<'a>>,
    work: u64,
}

impl Obstacles {
    pub(super) fn new(weights: &[u64]) -> Self {
        let lightest = weights.iter().copied().min().unwrap_or(0);
        Self { marks: vec![Mark::default(); 2 * weights.len()], round: 0, lightest }
    }

    /// The edges to take out so that the ends share a face, if they weigh at most `limit`, and the work done.
    pub(super) fn between(
        &mut self,
        embedded: Embedded,
        ends: [VertexId; 2],
        limit: u64,
        random: &mut Random,
    ) -> (Option<Vec<u32>>, u64) {
        self.round += 1;
        let rings = embedded.embedding.rings();
        let (queues, entrances) = Default::default();
        let mut search = ObstacleSearch {
            obstacles: self,
            embedded,
            rings,
            random,
            limit,
            meetings: Vec::new(),
            queues,
            entrances,
            work: 0,
        };
        (search.run(ends), search.work)
    }
}

impl<'a> ObstacleSearch<'a> {
    fn run(&mut self, ends: [VertexId; 2]) -> Option<Vec<u32>> {
        for (side, end) in ends.into_iter().enumerate() {
            let mut corner =
                self.embedded.embedding.cursor(end).expect("the subgraph is connected");
            for _ in 0..self.rings.source_degree(corner) {
                if side == 1 && self.mark(self.number(corner)).visit == self.visit(0) {
                    return Some(Vec::new());
                }
                self.reach(side, corner, 0, None);
                corner = self.rings.next_around_vertex(corner);
            }
        }
        // A path that has not been seen passes a face that neither end has reached.
        while let [Some(&Reverse((a, ..))), Some(&Reverse((b, ..)))] =
            self.queues.each_ref().map(BinaryHeap::peek)
            && a + b + u64::from(!self.meetings.is_empty()) <= self.limit
        {
            let side = usize::from(self.queues[1].len() < self.queues[0].len());
            let Reverse((cost, _, place)) = self.queues[side].pop()?;
            let entrance = self.entrances[place as usize];
            self.reach(side, entrance.rev(), cost, Some(self.number(entrance)));
        }
        self.meetings.retain(|&(_, cost)| cost <= self.limit);
        let (meeting, _) = *self.meetings.get(self.random.below(self.meetings.len().max(1)))?;
        let way_back =
            |dart| std::iter::successors(self.mark(dart).crossed, |&dart| self.mark(dart).crossed);
        let crossed = way_back(meeting).chain([meeting]).chain(way_back(meeting ^ 1));
        Some(crossed.map(|dart| dart / 2).collect())
    }

    /// Walks round the face of `first`, unless it has been reached already.
    fn reach(&mut self, side: usize, first: Cursor<'a>, cost: u64, crossed: Option<u32>) {
        if self.mark(self.number(first)).visit >= self.visit(0) {
            return;
        }
        let mut cursor = first;
        loop {
            let dart = self.number(cursor);
            self.obstacles.marks[dart as usize] = Mark { visit: self.visit(side), cost, crossed };
            let (beyond, onward) =
                (self.mark(dart ^ 1), cost + self.embedded.weights[dart as usize / 2]);
            if beyond.visit == self.visit(1 - side) {
                self.meet(dart, onward + beyond.cost);
            } else if onward + self.obstacles.lightest <= self.limit
                && beyond.visit != self.visit(side)
            {
                let tie_break = self.random.below(1 << 16) as u32;
                self.queues[side].push(Reverse((onward, tie_break, self.entrances.len() as u32)));
                self.entrances.push(cursor);
            }
            self.work += 1;
            cursor = self.rings.next_around_face(cursor);
            if cursor == first {
                return;
            }
        }
    }

    /// Paths that differ by less than an edge are all in the draw. Were the lightest always taken, some
    /// edges could never be exchanged.
    fn meet(&mut self, dart: u32, cost: u64) {
        if cost <= self.limit {
            self.limit = self.limit.min(cost + self.obstacles.lightest - 1);
            self.meetings.push((dart, cost));
        }
    }

    fn number(&self, cursor: Cursor<'a>) -> u32 {
        let dart = self.rings.dart(cursor);
        2 * self.embedded.numbers[dart.edge()] + u32::from(dart.is_reversed())
    }

    fn mark(&self, dart: u32) -> Mark {
        self.obstacles.marks[dart as usize]
    }

    fn visit(&self, side: usize) -> u64 {
        2 * self.obstacles.round + side as u64
    }
}
