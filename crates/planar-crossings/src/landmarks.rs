//! Quick routes for the first drawing, where thousands of long edges would each search most of the map.
//!
//! The distances of a face from a few landmarks say about how far it is from any other, as in Goldberg and
//! Harrelson, *Computing the shortest path: A\* search meets graph theory*.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::map::{Corner, Map};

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
    reached: Vec<usize>,
    /// The darts looked at since the distances were measured.
    work: usize,
}

#[derive(Clone, Copy, Debug)]
struct Way {
    weight: u32,
    last: Option<u32>,
    is_final: bool,
}

const NO_WAY: Way = Way { weight: FAR, last: None, is_final: false };

/// Measuring the distances in a map costs about as much as looking at this many darts.
pub(crate) fn measuring_work(map: &Map) -> usize {
    4 * LANDMARKS * map.face_bound()
}

impl LandmarkRouter {
    /// Finds a route between two vertices with edges, as `Router::route` does. Each must be drawn before the next is
    /// asked for, and nothing else changed.
    pub(crate) fn route(
        &mut self,
        map: &Map,
        [from, to]: [usize; 2],
        crossed: &mut Vec<usize>,
    ) -> [Corner; 2] {
        if self.distances.is_empty() || SEARCH_COST * self.work > measuring_work(map) {
            self.measure(map);
        }
        self.ways.resize(map.face_bound(), NO_WAY);
        let mut goals: Vec<_> = map.graph.rotation(to).map(|dart| map.face(dart)).collect();
        goals.sort_unstable();
        let last_face = self.search(map, from, &goals);

        let way_back = |face: usize| self.ways[face].last.map(|dart| dart as usize);
        *crossed =
            std::iter::successors(way_back(last_face), |&dart| way_back(map.face(dart))).collect();
        crossed.reverse();
        let faces = Vec::from_iter(crossed.iter().map(|&dart| map.face(dart)).chain([last_face]));
        // Drawing the route splits these faces in turn, and each new half takes the next number.
        faces.iter().for_each(|&face| self.distances.push(self.distances[face]));
        self.reached.drain(..).for_each(|face| self.ways[face] = NO_WAY);
        [(from, faces[0]), (to, last_face)].map(|(vertex, face)| {
            let corner = map.graph.rotation(vertex).find(|&dart| map.face(dart) == face);
            Corner::Of(corner.expect("the route ends at the vertex"))
        })
    }

    /// Returns the first of the `goals` that it reaches.
    fn search(&mut self, map: &Map, from: usize, goals: &[usize]) -> usize {
        let (mut least, mut most) = ([FAR; LANDMARKS], [0; LANDMARKS]);
        for distance in goals.iter().map(|&face| self.distances[face]) {
            least = std::array::from_fn(|mark| least[mark].min(distance[mark]));
            most = std::array::from_fn(|mark| most[mark].max(distance[mark]));
        }
        let mut queue = BinaryHeap::new();
        let reach = |this: &mut Self, queue: &mut BinaryHeap<_>, face: usize, weight, last| {
            let way = &mut this.ways[face];
            if weight < way.weight && !way.is_final {
                *way = Way { weight, last, is_final: false };
                let distance = &this.distances[face];
                let gaps = (0..LANDMARKS).map(|mark| {
                    distance[mark].abs_diff(distance[mark].max(least[mark]).min(most[mark]))
                });
                let ahead = (ESTIMATE_WEIGHT * f64::from(gaps.fold(0, u32::max))) as u32;
                queue.push(Reverse((weight.saturating_add(ahead), ahead, face)));
                this.reached.push(face);
            }
        };
        map.graph.rotation(from).for_each(|dart| reach(self, &mut queue, map.face(dart), 0, None));
        loop {
            let Reverse((_, ahead, face)) = queue.pop().expect("the map is connected");
            if ahead == 0 && goals.binary_search(&face).is_ok() {
                return face;
            }
            let Way { weight, is_final, .. } = self.ways[face];
            if !is_final {
                self.ways[face].is_final = true;
                for dart in map.around_face(face) {
                    self.work += 1;
                    let (beyond, weight) = (map.face(dart ^ 1), weight + map.weight(dart));
                    reach(self, &mut queue, beyond, weight, Some(dart as u32));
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
        for face in 0..map.face_bound() {
            neighbours.extend(map.around_face(face).map(|dart| map.face(dart ^ 1)));
            starts.push(neighbours.len());
        }
        let (mut nearest, mut landmark) = (vec![FAR; map.face_bound()], 0);
        for mark in 0..LANDMARKS {
            let (mut distances, mut queue, mut done) =
                (vec![FAR; map.face_bound()], vec![landmark], 0);
            distances[landmark] = 0;
            while let Some(&face) = queue.get(done) {
                for &beyond in &neighbours[starts[face]..starts[face + 1]] {
                    if distances[beyond] == FAR {
                        distances[beyond] = distances[face] + 1;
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
