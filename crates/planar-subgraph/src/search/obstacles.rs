//! The lightest edges that stand between two vertices in the present embedding: a shortest path of
//! faces, sought from both ends and no further than it could be worth.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use flip_finder::{EdgeId, Embedding, VertexId};
use planar_search::Random;
use slotmap::SecondaryMap;
use tree_cotree_embedding::rings::{Cursor, Rings};

/// What the searches keep between them. The core's edge k has the darts 2k and 2k + 1.
#[derive(Clone, Debug)]
pub(super) struct Obstacles<'c> {
    weights: &'c [u64],
    lightest: u64,
    marks: Vec<Mark>,
    /// The searches so far.
    round: u64,
}

/// How the face of a dart was reached.
#[derive(Clone, Copy, Debug, Default)]
struct Mark {
    /// Twice the round, plus the end that it was reached from.
    visit: u64,
    cost: u64,
    crossed: Option<u32>,
}

/// One search.
struct ObstacleSearch<'a, 'c> {
    obstacles: &'a mut Obstacles<'c>,
    /// The number that each embedded edge has in the core.
    numbers: &'a SecondaryMap<EdgeId, usize>,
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

impl<'c> Obstacles<'c> {
    pub(super) fn new(weights: &'c [u64]) -> Self {
        let lightest = weights.iter().copied().min().unwrap_or(0);
        Self { weights, lightest, marks: vec![Mark::default(); 2 * weights.len()], round: 0 }
    }

    /// The edges to take out so that the ends share a face, if they weigh at most `limit`, and the work done.
    pub(super) fn between(
        &mut self,
        embedding: &Embedding,
        numbers: &SecondaryMap<EdgeId, usize>,
        ends: [VertexId; 2],
        limit: u64,
        random: &mut Random,
    ) -> (Option<Vec<usize>>, u64) {
        self.round += 1;
        let (rings, (meetings, queues, entrances, work)) = (embedding.rings(), Default::default());
        let mut search = ObstacleSearch {
            obstacles: self,
            numbers,
            rings,
            random,
            limit,
            meetings,
            queues,
            entrances,
            work,
        };
        let corners = ends.map(|end| embedding.cursor(end).expect("the subgraph is connected"));
        (search.run(corners), search.work)
    }
}

impl<'a> ObstacleSearch<'a, '_> {
    fn run(&mut self, corners: [Cursor<'a>; 2]) -> Option<Vec<usize>> {
        for (side, mut corner) in corners.into_iter().enumerate() {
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
        Some(crossed.map(|dart| dart as usize / 2).collect())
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
                (self.mark(dart ^ 1), cost + self.obstacles.weights[dart as usize / 2]);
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
        2 * self.numbers[dart.edge()] as u32 + u32::from(dart.is_reversed())
    }

    fn mark(&self, dart: u32) -> Mark {
        self.obstacles.marks[dart as usize]
    }

    fn visit(&self, side: usize) -> u64 {
        2 * self.obstacles.round + side as u64
    }
}
