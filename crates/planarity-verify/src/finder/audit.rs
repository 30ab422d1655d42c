//! Checks each flip before it is made, and afterwards that there were not too many.

use flip_finder::observe::Flip;
use flip_finder::{Embedding, VertexId};

use super::search::{fewest_flips, part};
use crate::rotations::Rotations;
use crate::tally::Tally;

/// The finder may make this many flips for each one that is needed.
const MOST_FLIPS_FOR_ONE: u64 = 4;
/// The most edges for which the fewest flips are sought.
const MOST_EDGES: usize = 26;

pub(crate) const CRITICAL: &str = "flips found critical";
pub(crate) const COMPARED: &str = "searches of several flips compared with the fewest possible";

/// One attempt at an edge between two connected vertices.
pub(super) struct Audit {
    start: Rotations,
    u: usize,
    v: usize,
    flips: u64,
    /// Plain walks do not show their flips one by one.
    has_walked: bool,
}

fn read(embedding: &Embedding) -> (Rotations, impl Fn(VertexId) -> usize) {
    let number = |vertex| embedding.vertices().position(|other| other == vertex).unwrap();
    let edges = embedding.edges().map(|edge| {
        let (u, v) = embedding.endpoints(edge).unwrap();
        (edge, (number(u), number(v)))
    });
    let rings = embedding.vertices().map(|vertex| embedding.darts_around_vertex(vertex).unwrap());
    let mut rotations = Rotations::default();
    rotations.read(edges, rings);
    (rotations, number)
}

impl Audit {
    pub(super) fn begin(embedding: &Embedding, [u, v]: [VertexId; 2]) -> Self {
        let (start, number) = read(embedding);
        Self { start, u: number(u), v: number(v), flips: 0, has_walked: false }
    }

    pub(super) fn before_flip(&mut self, embedding: &Embedding, flip: Flip) {
        let (now, _) = read(embedding);
        assert!(!now.share_a_face(self.u, self.v), "a flip, although the ends share a face");
        let [after, last] = match flip {
            Flip::Articulation(flip) => [vec![flip.after], vec![flip.last]],
            Flip::Separation(flip) => [flip.after.to_vec(), flip.last.to_vec()],
        }
        .map(|darts| darts.into_iter().map(|dart| now.number(dart).unwrap()).collect::<Vec<_>>());
        let inside = part(&now.turns(), &after, &last);
        let lies = |vertex: usize, side| now.rings[vertex].iter().all(|&dart| inside[dart] == side);
        let is_critical =
            [true, false].into_iter().any(|side| lies(self.u, side) && lies(self.v, !side));
        assert!(is_critical, "a flip does not part the ends of the edge: {flip:?}");
        self.flips += 1;
    }

    pub(super) fn after_walks(&mut self, flips: usize) {
        let needs_none = self.start.share_a_face(self.u, self.v);
        assert_eq!(flips == 0, needs_none, "the walks made {flips} flips");
        (self.flips, self.has_walked) = (flips as u64, true);
    }

    pub(super) fn end(&self, is_linked: bool, tally: &mut Tally) {
        tally.add(CRITICAL, if self.has_walked { 0 } else { self.flips });
        if !is_linked || self.flips < 2 || self.start.edges.len() > MOST_EDGES {
            return;
        }
        let flips = self.flips;
        let Some(fewest) = fewest_flips(&self.start, self.u, self.v, flips) else {
            return tally.add("searches with too many embeddings to compare", 1);
        };
        assert!(flips <= MOST_FLIPS_FOR_ONE * fewest, "{flips} flips where {fewest} would do");
        tally.add(COMPARED, 1);
        let (ratio, place) = (flips as f64 / fewest as f64, format!("{flips} for {fewest}"));
        tally.peak("most flips for each one needed", ratio, place);
    }
}
