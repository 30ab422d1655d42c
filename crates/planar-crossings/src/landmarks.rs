//! Quick routes for the first drawing, where thousands of long edges would each search most of the map.
//!
//! The distances of a face from a few landmarks say about how far it is from any other, as in Goldberg and
//! Harrelson, *Computing the shortest path: A\* search meets graph theory*.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::map::{Corner, Map};
use crate::routing::Route;

const LANDMARKS: usize = 8;
/// What is still ahead counts for this much more. A route is then found three times as fast, and after
/// untangling has about 3% more crossings.
const ESTIMATE_WEIGHT: f64 = 1.5;
/// A dart costs a search about this many times what it costs to measure the distances.
const SEARCH_COST: usize = 3;
const FAR: u32 = u32::MAX;

/// A face's distance from each landmark, in segments.
type Distances = [u32; LANDMARKS];

#[derive(Debug, Default)]
pub(crate) struct LandmarkRouter {
    /// The halves of a face inherit its distances, so these fall behind as the drawing grows.
    distances: Vec<Distances>,
    /// For each face, the weight on the way to it and the last dart crossed. Blank between searches.
    ways: Vec<Way>,
    reached: Vec<u32>,
    /// The darts looked at since the distances were measured.
    work: usize,
}

#[derive(Clone, Copy, Debug)]
struct Way {
    weight: u32,
    last: u32,
    is_final: bool,
}

const NO_WAY: Way = Way { weight: FAR, last: FAR, is_final: false };

/// Measuring the distances in a map costs about as much as looking at this many darts.
pub(crate) fn measuring_work(map: &Map) -> usize {
    4 * LANDMARKS * map.face_bound()
}

impl LandmarkRouter {
    /// A route between two vertices with edges. Each must be drawn before the next is asked for, and
    /// nothing else changed.
    pub(crate) fn route(&mut self, map: &Map, [from, to]: [u32; 2], route: &mut Route) {
        if self.distances.is_empty() || SEARCH_COST * self.work > measuring_work(map) {
            self.measure(map);
        }
        self.ways.resize(map.face_bound(), NO_WAY);
        let mut goals: Vec<_> = map.around_node(to).map(|dart| map.face(dart)).collect();
        goals.sort_unstable();
        let last_face = self.search(map, from, &goals);

        let way_back = |face: u32| Some(self.ways[face as usize].last).filter(|&dart| dart != FAR);
        route.crossed.clear();
        route
            .crossed
            .extend(std::iter::successors(way_back(last_face), |&dart| way_back(map.face(dart))));
        route.crossed.reverse();
        let faces: Vec<_> =
            route.crossed.iter().map(|&dart| map.face(dart)).chain([last_face]).collect();
        route.ends = [(from, faces[0]), (to, last_face)].map(|(vertex, face)| {
            let corner = map.around_node(vertex).find(|&dart| map.face(dart) == face);
            Corner::Before(corner.expect("the route ends at the vertex"))
        });

        // Drawing the route splits these faces in turn, and each new half takes the next number.
        faces.into_iter().for_each(|face| self.distances.push(self.distances[face as usize]));
        self.reached.drain(..).for_each(|face| self.ways[face as usize] = NO_WAY);
    }

    /// Returns the first of the `goals` that it reaches.
    fn search(&mut self, map: &Map, from: u32, goals: &[u32]) -> u32 {
        let (mut least, mut most) = ([FAR; LANDMARKS], [0; LANDMARKS]);
        for distance in goals.iter().map(|&face| self.distances[face as usize]) {
            least = std::array::from_fn(|mark| least[mark].min(distance[mark]));
            most = std::array::from_fn(|mark| most[mark].max(distance[mark]));
        }
        let mut queue = BinaryHeap::new();
        let reach =
            |this: &mut Self, queue: &mut BinaryHeap<_>, face: u32, weight: u32, last: u32| {
                let way = &mut this.ways[face as usize];
                if weight < way.weight && !way.is_final {
                    *way = Way { weight, last, is_final: false };
                    let distance = &this.distances[face as usize];
                    let gaps = (0..LANDMARKS).map(|mark| {
                        distance[mark].abs_diff(distance[mark].max(least[mark]).min(most[mark]))
                    });
                    let ahead = (ESTIMATE_WEIGHT * f64::from(gaps.fold(0, u32::max))) as u32;
                    queue.push(Reverse((weight.saturating_add(ahead), ahead, face)));
                    this.reached.push(face);
                }
            };
        map.around_node(from).for_each(|dart| reach(self, &mut queue, map.face(dart), 0, FAR));
        loop {
            let Reverse((_, ahead, face)) = queue.pop().expect("the map is connected");
            if ahead == 0 && goals.binary_search(&face).is_ok() {
                return face;
            }
            let Way { weight, is_final, .. } = self.ways[face as usize];
            if !is_final {
                self.ways[face as usize].is_final = true;
                for dart in map.around_face(face) {
                    self.work += 1;
                    reach(self, &mut queue, map.face(dart ^ 1), weight + map.weight(dart), dart);
                }
            }
        }
    }

    /// Each landmark is the face furthest from those before it.
    fn measure(&mut self, map: &Map) {
        self.work = 0;
        self.distances.resize(map.face_bound(), [0; LANDMARKS]);
        // A table of the dual is read several times faster than the map.
        let (mut starts, mut neighbours) = (vec![0], Vec::new());
        for face in 0..map.face_bound() as u32 {
            neighbours.extend(map.around_face(face).map(|dart| map.face(dart ^ 1)));
            starts.push(neighbours.len());
        }
        let (mut nearest, mut landmark) = (vec![FAR; map.face_bound()], 0);
        for mark in 0..LANDMARKS {
            let (mut distances, mut queue, mut done) =
                (vec![FAR; map.face_bound()], vec![landmark as u32], 0);
            distances[landmark] = 0;
            while let Some(face) = queue.get(done).map(|&face| face as usize) {
                for &beyond in &neighbours[starts[face]..starts[face + 1]] {
                    if distances[beyond as usize] == FAR {
                        distances[beyond as usize] = distances[face] + 1;
                        queue.push(beyond);
                    }
                }
                done += 1;
            }
            for (face, distance) in distances.into_iter().enumerate() {
                self.distances[face][mark] = distance;
                nearest[face] = nearest[face].min(distance);
            }
            landmark = (0..nearest.len()).max_by_key(|&face| nearest[face]).unwrap_or(0);
        }
    }
}
