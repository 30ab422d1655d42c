//! The face for a vertex that has been taken out. A face costs the sum of its distances to the neighbours.
//!
//! Waves spread from all the neighbours together, a bit for each. A wave stops when no face that it has
//! still to reach could be cheap enough.

use planar_search::Random;

use crate::map::Map;

/// A set of waves.
type Waves = u64;

pub(crate) const MOST_NEIGHBOURS: usize = Waves::BITS as usize;

#[derive(Clone, Copy, Debug, Default)]
struct Site {
    reached_by: Waves,
    /// Those of `reached_by` that have not been counted yet.
    arriving: Waves,
    /// The cost and the weight of the edges to the neighbours that have been counted.
    cost: u64,
    weight: u64,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Siting {
    /// For each face. All are blank between searches.
    sites: Vec<Site>,
    touched: Vec<u32>,
    /// The faces with waves arriving, and those that they last arrived at.
    coming: Vec<u32>,
    rim: Vec<(u32, Waves)>,
    /// Waves behind heavy segments, with the distance at which they are due at a face.
    waiting: Vec<(u64, u32, Waves)>,
    /// The faces that may yet prove cheap enough, and those that have, with their costs.
    open: Vec<u32>,
    cheap: Vec<(u32, u64)>,
    /// The darts and faces looked at.
    pub(crate) work: u64,
}

impl Siting {
    /// A random face of those within `slack` of the cheapest, given that some face costs at most `known`.
    /// Each neighbour comes with the weight of the edge to it.
    pub(crate) fn choose(
        &mut self,
        map: &Map,
        neighbours: &[(u32, u64)],
        known: u64,
        slack: u64,
        random: &mut Random,
    ) -> u32 {
        self.sites.resize(map.face_bound(), Site::default());
        for (wave, &(neighbour, _)) in neighbours.iter().enumerate() {
            for dart in map.around_node(neighbour) {
                self.work += 1;
                self.reach(map.face(dart), 1 << wave);
            }
        }
        let total_weight: u64 = neighbours.iter().map(|&(_, weight)| weight).sum();
        let (mut limit, mut distance) = (known + slack, 0);
        loop {
            self.count_arrivals(neighbours, distance);
            self.work += (self.open.len() + self.waiting.len()) as u64;
            let mut needed = if total_weight * (distance + 1) <= limit { Waves::MAX } else { 0 };
            self.open.retain(|&face| {
                let site = self.sites[face as usize];
                let missing = total_weight - site.weight;
                if site.cost + missing * (distance + 1) > limit {
                    return false;
                }
                if missing == 0 {
                    self.cheap.push((face, site.cost));
                    limit = limit.min(site.cost + slack);
                } else {
                    needed |= !site.reached_by;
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

        self.touched.drain(..).for_each(|face| self.sites[face as usize] = Site::default());
        self.open.clear();
        self.cheap.clear();
        self.waiting.clear();
        face
    }

    fn count_arrivals(&mut self, neighbours: &[(u32, u64)], distance: u64) {
        self.rim.clear();
        for face in self.coming.drain(..) {
            let site = &mut self.sites[face as usize];
            if site.weight == 0 {
                self.touched.push(face);
                self.open.push(face);
            }
            let mut waves = std::mem::take(&mut site.arriving);
            self.rim.push((face, waves));
            while waves != 0 {
                let (_, weight) = neighbours[waves.trailing_zeros() as usize];
                site.weight += weight;
                site.cost += weight * distance;
                waves &= waves - 1;
            }
        }
    }

    /// Moves the `needed` waves on to the next nearest faces, and returns their distance, if there are any.
    fn spread(&mut self, map: &Map, needed: Waves, distance: u64) -> Option<u64> {
        if needed == 0 {
            return None;
        }
        for place in 0..self.rim.len() {
            let (face, waves) = self.rim[place];
            let waves = waves & needed;
            if waves == 0 {
                continue;
            }
            for dart in map.around_face(face) {
                self.work += 1;
                match map.weight(dart) {
                    1 => self.reach(map.face(dart ^ 1), waves),
                    weight => {
                        self.waiting.push((distance + u64::from(weight), map.face(dart ^ 1), waves))
                    }
                }
            }
        }
        let first_due = || self.waiting.iter().map(|&(due, ..)| due).min();
        let distance = if self.coming.is_empty() { first_due()? } else { distance + 1 };
        let mut waiting = std::mem::take(&mut self.waiting);
        waiting
            .extract_if(.., |&mut (due, ..)| due == distance)
            .for_each(|(_, face, waves)| self.reach(face, waves));
        self.waiting = waiting;
        Some(distance)
    }

    fn reach(&mut self, face: u32, waves: Waves) {
        let site = &mut self.sites[face as usize];
        let new = waves & !site.reached_by;
        if new != 0 {
            if site.arriving == 0 {
                self.coming.push(face);
            }
            site.arriving |= new;
            site.reached_by |= new;
        }
    }
}
