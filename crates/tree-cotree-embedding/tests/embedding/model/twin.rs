//! A real embedding and a naive one that get the same updates.

use std::collections::HashMap;

use planarity_oracle::Rng64;
use planarity_oracle::plane::{Plane, View};
use rand::Rng;
use rand::seq::IndexedRandom;
use tree_cotree_embedding::{
    ArticulationFlip, Dart, EdgeId, Embedding, Error, Place, SeparationFlip, VertexId,
};

#[derive(Default)]
pub(crate) struct Twin {
    pub(crate) real: Embedding,
    pub(crate) naive: Plane,
    /// The articulation and the separation flips made.
    pub(crate) flips: [usize; 2],
    vertices: Vec<VertexId>,
    edges: Vec<EdgeId>,
    numbers: HashMap<EdgeId, usize>,
}

impl Twin {
    pub(crate) fn new(vertices: usize) -> Self {
        let mut twin = Self::default();
        twin.vertices = (0..vertices).map(|_| twin.real.add_vertex().unwrap()).collect();
        twin
    }

    pub(crate) fn dart(&self, number: usize) -> Dart {
        let dart = self.edges[number / 2].dart();
        if number % 2 == 1 { dart.rev() } else { dart }
    }

    pub(crate) fn number(&self, dart: Dart) -> usize {
        2 * self.numbers[&dart.edge()] + usize::from(dart.is_reversed())
    }

    pub(crate) fn change(&mut self, rng: &mut Rng64) {
        // A flip or a survey builds the tours. With `Walking::Briefly`, these attempts go back to walks.
        for _ in 0..4 {
            self.real.fits_by_walks(self.vertices[0], self.vertices[0]).unwrap();
        }
        let Some(&dart) = self.naive.darts().choose(rng) else { return self.add_edge(rng) };
        match rng.random_range(0..16) {
            0..7 => self.add_edge(rng),
            7..10 => {
                let edge = self.edges[dart / 2];
                self.real.remove_edge(edge).unwrap();
                self.naive.remove_edge(dart / 2);
                assert_eq!(self.real.remove_edge(edge), Err(Error::UnknownEdge(edge)));
            }
            10 => {
                self.real.mirror(self.real.source(self.dart(dart)).unwrap()).unwrap();
                self.naive.mirror(dart);
            }
            kind => {
                for _ in 0..20 {
                    let made = if kind < 13 {
                        self.articulation_flip(rng)
                    } else {
                        self.separation_flip(rng)
                    };
                    if made {
                        return self.flips[usize::from(kind >= 13)] += 1;
                    }
                }
            }
        }
    }

    /// Enough of a view for nodes and faces.
    fn treeless(&self) -> View {
        self.naive.view(|_| false)
    }

    /// A random corner of the same vertex, or of the same face.
    fn round(&self, mut corner: usize, face: bool, rng: &mut Rng64) -> usize {
        let most = *[3, 8, 200].choose(rng).unwrap();
        for _ in 0..rng.random_range(0..most) {
            corner = self.naive.next(corner) ^ usize::from(face);
        }
        corner
    }

    fn add_edge(&mut self, rng: &mut Rng64) {
        let mut places = [0; 2].map(|_| {
            let vertex = *self.vertices.choose(rng).unwrap();
            let darts: Vec<Dart> = self.real.darts_around_vertex(vertex).unwrap().collect();
            darts.choose(rng).map_or(Place::Vertex(vertex), |&dart| Place::Corner(dart))
        });
        if let (Place::Corner(first), true) = (places[0], rng.random()) {
            places[1] = self.dart(self.round(self.number(first), true, rng)).into();
        }
        let corners = places.map(|place| {
            if let Place::Corner(dart) = place { Some(self.number(dart)) } else { None }
        });
        let result = self.real.add_edge(places[0], places[1]);
        if let [Some(a), Some(b)] = corners
            && self.treeless().face(a) != self.treeless().face(b)
            && self.naive.reach([a], &[]).contains(&b)
        {
            return assert_eq!(result, Err(Error::DifferentFaces));
        }
        let new = 2 * self.edges.len();
        self.numbers.insert(result.unwrap(), new / 2);
        self.edges.extend(result);
        self.naive.add_dart(new, corners[0]);
        self.naive.add_dart(new + 1, if places[0] == places[1] { Some(new) } else { corners[1] });
    }

    fn articulation_flip(&mut self, rng: &mut Rng64) -> bool {
        let after = *self.naive.darts().choose(rng).unwrap();
        let [last, to] = [0; 2].map(|_| self.round(after, rng.random_ratio(1, 10), rng));
        let (view, mirror) = (self.treeless(), rng.random());
        let valid = after != last
            && [last, to].map(|corner| view.node(corner)) == [view.node(after); 2]
            && view.face(after) == view.face(last)
            && !self.naive.reach([last], &[after, last]).contains(&to);
        let flip = ArticulationFlip {
            after: self.dart(after),
            last: self.dart(last),
            to: self.dart(to),
            mirror,
        };
        assert_eq!(
            self.real.articulation_flip(flip),
            if valid { Ok(()) } else { Err(Error::InvalidFlip) }
        );
        if valid {
            self.naive.articulation_flip(after, last, to, mirror);
        }
        valid
    }

    fn separation_flip(&mut self, rng: &mut Rng64) -> bool {
        let (view, darts) = (self.treeless(), self.naive.darts());
        let after_s = *darts.choose(rng).unwrap();
        let (last_s, last_t) = (self.round(after_s, false, rng), self.round(after_s, true, rng));
        let mut after_t = last_t;
        for _ in 0..8 {
            if view.face(after_t) != view.face(last_s) {
                after_t = self.round(last_t, false, rng);
            }
        }
        let valid = view.face(after_t) == view.face(last_s)
            && view.face(after_s) != view.face(after_t)
            && view.node(after_s) != view.node(after_t);
        let (after, last) = ([after_s, after_t], [last_s, last_t]);
        let flip =
            SeparationFlip { after: after.map(|d| self.dart(d)), last: last.map(|d| self.dart(d)) };
        assert_eq!(
            self.real.separation_flip(flip),
            if valid { Ok(()) } else { Err(Error::InvalidFlip) }
        );
        if valid {
            self.naive.separation_flip(after, last);
        }
        valid
    }

    pub(crate) fn compare_rotations(&self) {
        let (real, view, darts) = (&self.real, self.treeless(), self.naive.darts());
        assert_eq!(2 * real.edge_count(), darts.len());
        for &number in &darts {
            let dart = self.dart(number);
            assert_eq!(real.next_around_vertex(dart), Ok(self.dart(self.naive.next(number))));
            assert_eq!(real.prev_around_vertex(dart), Ok(self.dart(self.naive.prev(number))));
            assert_eq!(real.prev_around_face(real.next_around_face(dart).unwrap()), Ok(dart));
        }
        for vertex in real.vertices() {
            let ring: Vec<Dart> = real.darts_around_vertex(vertex).unwrap().collect();
            assert_eq!(real.degree(vertex), Ok(ring.len()));
            assert!(ring.windows(2).all(|pair| real.next_around_vertex(pair[0]) == Ok(pair[1])));
            assert!(ring.iter().all(|&dart| real.source(dart) == Ok(vertex)));
        }
        let mut on_faces = Vec::new();
        for face in real.faces() {
            let ring: Vec<Dart> = real.darts_around_face(face).unwrap().collect();
            assert_eq!(ring[0], face);
            assert!(ring.windows(2).all(|pair| real.next_around_face(pair[0]) == Ok(pair[1])));
            assert_eq!(
                view.face(self.number(face)),
                ring.iter().map(|&dart| self.number(dart)).min().unwrap()
            );
            on_faces.extend(ring.into_iter().map(|dart| self.number(dart)));
        }
        on_faces.sort_unstable();
        assert_eq!(on_faces, darts);
    }
}
