//! The face for a vertex that has been taken out. A face costs the sum of its distances to the neighbours.
//!
//! A shortest-path search runs from each neighbour, its *source*. They all advance together, with a bit for each. One
//! stops when no face that it has still to reach could be cheap enough.

use planar_search::Random;

use crate::map::Map;

/// A set of sources.
type Sources = u64;

pub(crate) const MOST_NEIGHBOURS: usize = Sources::BITS as usize;

#[derive(Clone, Copy, Debug, Default)]
struct FaceCost {
    reached_by: Sources,
    /// Those of `reached_by` that have not been counted yet.
    arriving: Sources,
    /// The cost and the weight of the edges to the neighbours that have been counted.
    cost: u64,
    weight: u64,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct FaceSearch {
    /// For each face. All are blank between searches.
    faces: Vec<FaceCost>,
    touched: Vec<usize>,
    /// The faces that searches are arriving at, and those that they last arrived at.
    coming: Vec<usize>,
    frontier: Vec<(usize, Sources)>,
    /// Searches behind heavy segments, with the distance at which they are due at a face.
    waiting: Vec<(u64, usize, Sources)>,
    /// The faces that may yet prove cheap enough, and those that have, with their costs.
    open: Vec<usize>,
    cheap: Vec<(usize, u64)>,
    /// The darts and faces looked at.
    pub(crate) work: u64,
}

impl FaceSearch {
    /// A random face of those within `slack` of the cheapest, given that some face costs at most `known`.
    /// Each neighbour comes with the weight of the edge to it.
    pub(crate) fn choose(
        &mut self,
        map: &Map,
        neighbours: &[(usize, u64)],
        known: u64,
        slack: u64,
        random: &mut Random,
    ) -> usize {
        self.faces.resize(map.face_bound(), FaceCost::default());
        for (source, &(neighbour, _)) in neighbours.iter().enumerate() {
            for dart in map.graph.rotation(neighbour) {
                self.work += 1;
                self.reach(map.face(dart), 1 << source);
            }
        }
        let total_weight: u64 = neighbours.iter().map(|&(_, weight)| weight).sum();
        let (mut limit, mut distance) = (known + slack, 0);
        loop {
            self.count_arrivals(neighbours, distance);
            self.work += (self.open.len() + self.waiting.len()) as u64;
            let mut needed = if total_weight * (distance + 1) <= limit { Sources::MAX } else { 0 };
            self.open.retain(|&face| {
                let entry = self.faces[face];
                let missing = total_weight - entry.weight;
                if entry.cost + missing * (distance + 1) > limit {
                    return false;
                }
                if missing == 0 {
                    self.cheap.push((face, entry.cost));
                    limit = limit.min(entry.cost + slack);
                } else {
                    needed |= !entry.reached_by;
                }
                missing > 0
            });
            match self.spread(map, needed, distance) {
                Some(further) => distance = further,
                None => break,
            }
        }
        self.cheap.retain(|&(_, cost)| cost <= limit);
        let (face, _) = self.cheap[random.below(self.cheap.len())];

        self.touched.drain(..).for_each(|face| self.faces[face] = FaceCost::default());
        self.open.clear();
        self.cheap.clear();
        self.waiting.clear();
        face
    }

    fn count_arrivals(&mut self, neighbours: &[(usize, u64)], distance: u64) {
        self.frontier.clear();
        for face in self.coming.drain(..) {
            let entry = &mut self.faces[face];
            if entry.weight == 0 {
                self.touched.push(face);
                self.open.push(face);
            }
            let mut sources = std::mem::take(&mut entry.arriving);
            self.frontier.push((face, sources));
            while sources != 0 {
                let (_, weight) = neighbours[sources.trailing_zeros() as usize];
                entry.weight += weight;
                entry.cost += weight * distance;
                sources &= sources - 1;
            }
        }
    }

    /// Moves the searches from the `needed` sources on to the next nearest faces, and returns their distance, if there are any.
    fn spread(&mut self, map: &Map, needed: Sources, distance: u64) -> Option<u64> {
        if needed == 0 {
            return None;
        }
        for place in 0..self.frontier.len() {
            let (face, sources) = self.frontier[place];
            let sources = sources & needed;
            if sources == 0 {
                continue;
            }
            for dart in map.around_face(face) {
                self.work += 1;
                let beyond = map.face(dart ^ 1);
                match u64::from(map.weight(dart)) {
                    1 => self.reach(beyond, sources),
                    weight => self.waiting.push((distance + weight, beyond, sources)),
                }
            }
        }
        let first_due = || self.waiting.iter().map(|&(due, ..)| due).min();
        let distance = if self.coming.is_empty() { first_due()? } else { distance + 1 };
        let mut waiting = std::mem::take(&mut self.waiting);
        waiting
            .extract_if(.., |&mut (due, ..)| due == distance)
            .for_each(|(_, face, sources)| self.reach(face, sources));
        self.waiting = waiting;
        Some(distance)
    }

    fn reach(&mut self, face: usize, sources: Sources) {
        let entry = &mut self.faces[face];
        let new = sources & !entry.reached_by;
        if new != 0 {
            if entry.arriving == 0 {
                self.coming.push(face);
            }
            entry.arriving |= new;
            entry.reached_by |= new;
        }
    }
}
