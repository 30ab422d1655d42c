//! The way for one edge: a random one of the lightest paths of faces between its ends.

use planar_search::Random;

use crate::map::{Corner, Map};

const FAR: u32 = u32::MAX;

#[derive(Clone, Debug, Default)]
pub(crate) struct Router {
    /// For each face, the weight between it and the edge's second end. All are `FAR` between searches.
    distances: Vec<u32>,
    /// The faces with a distance, nearest first.
    reached: Vec<usize>,
    /// Faces behind heavy segments, each with the distance at which it is due.
    waiting: Vec<(u32, usize)>,
    /// The darts that the last route crosses, each from its left. It is in no face twice.
    pub(crate) crossed: Vec<usize>,
    /// The darts looked at.
    pub(crate) work: u64,
}

impl Router {
    /// Finds a route, and returns the corners at its ends. An end without edges lies in the face `home`.
    /// It looks at the faces that are nearer to `to` than `from` is.
    pub(crate) fn route(
        &mut self,
        map: &Map,
        [from, to]: [usize; 2],
        home: usize,
        random: &mut Random,
    ) -> [Corner; 2] {
        self.distances.resize(map.face_bound(), FAR);
        if map.graph.rotation(to).next().is_none() {
            self.reach(home, 0);
        }
        map.graph.rotation(to).for_each(|dart| self.reach(map.face(dart), 0));
        // A hub's corners are looked at again for each distance, and may be most of the work.
        let corners = map.graph.rotation(from).count() as u64;
        self.work += self.reached.len() as u64;

        let (mut distance, mut done) = (0, 0);
        let (start, mut face) = loop {
            let is_reached = |face: usize| self.distances[face] != FAR;
            if let Some(found) = corner(map, from, home, random, is_reached) {
                break found;
            }
            let rim = done..self.reached.len();
            done = rim.end;
            self.work += corners;
            distance = self.spread(map, rim, distance);
        };

        self.crossed.clear();
        while distance > 0 {
            let is_nearer = |&dart: &usize| {
                self.distances[map.face(dart ^ 1)].checked_add(map.weight(dart)) == Some(distance)
            };
            let dart =
                any(map.around_face(face).filter(is_nearer), random).expect("the face was reached");
            self.crossed.push(dart);
            (face, distance) = (map.face(dart ^ 1), distance - map.weight(dart));
        }
        let (end, _) =
            corner(map, to, home, random, |other| other == face).expect("the face is at `to`");

        self.reached.drain(..).for_each(|face| self.distances[face] = FAR);
        self.waiting.clear();
        [start, end]
    }

    /// Reaches the next nearest faces after those in the `rim` of `reached`, and returns their distance.
    fn spread(&mut self, map: &Map, rim: std::ops::Range<usize>, distance: u32) -> u32 {
        let reached = rim.end;
        for place in rim {
            for dart in map.around_face(self.reached[place]) {
                self.work += 1;
                match map.weight(dart) {
                    1 => self.reach(map.face(dart ^ 1), distance + 1),
                    weight => self.waiting.push((distance + weight, map.face(dart ^ 1))),
                }
            }
        }
        let first_due =
            || self.waiting.iter().map(|&(due, _)| due).min().expect("the map is connected");
        let distance = if self.reached.len() > reached { distance + 1 } else { first_due() };
        let mut waiting = std::mem::take(&mut self.waiting);
        waiting
            .extract_if(.., |&mut (due, _)| due == distance)
            .for_each(|(_, face)| self.reach(face, distance));
        self.waiting = waiting;
        distance
    }

    fn reach(&mut self, face: usize, distance: u32) {
        if self.distances[face] == FAR {
            self.distances[face] = distance;
            self.reached.push(face);
        }
    }
}

/// A random corner of the vertex in a face that `suits`, and that face.
fn corner(
    map: &Map,
    vertex: usize,
    home: usize,
    random: &mut Random,
    suits: impl Fn(usize) -> bool,
) -> Option<(Corner, usize)> {
    if map.graph.rotation(vertex).next().is_none() {
        return suits(home).then_some((Corner::Alone { vertex, face: home }, home));
    }
    let dart = any(map.graph.rotation(vertex).filter(|&dart| suits(map.face(dart))), random)?;
    Some((Corner::Of(dart), map.face(dart)))
}

fn any(mut darts: impl Iterator<Item = usize>, random: &mut Random) -> Option<usize> {
    let first = darts.next()?;
    let choose = |chosen, (dart, count)| if random.below(count) == 0 { dart } else { chosen };
    Some(darts.zip(2..).fold(first, choose))
}
