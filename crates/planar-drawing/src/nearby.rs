//! Lists of the vertices that are near each segment, which serve for several sweeps.

use crate::geometry::Point;
use crate::kd_tree::KdTree;

/// The lists are made once in this many sweeps.
pub(crate) const LIST_SWEEPS: usize = 5;

/// They reach this much further than the forces do, as the vertices move meanwhile.
const MARGIN: f64 = 0.15;

/// The most vertices in a list. Where there are more, the nearest do nearly all of the pushing.
const LONGEST_LIST: usize = 16;

/// Where a list was full, the next search reaches less far, which saves a fifth of the time on a triangulation. The
/// range grows again by this factor each time that the list has room.
const REGROWTH: f64 = 1.2;

pub(crate) struct Nearby {
    /// For each segment, how far its next search reaches at most.
    ranges: Vec<f64>,
    /// A segment and a vertex near it.
    pairs: Vec<(u32, u32)>,
    found: Vec<(f64, u32)>,
}

impl Nearby {
    pub(crate) fn new(segment_count: usize) -> Self {
        Self { ranges: vec![f64::INFINITY; segment_count], pairs: Vec::new(), found: Vec::new() }
    }

    pub(crate) fn clear(&mut self) {
        self.pairs.clear();
    }

    /// Lists the wanted vertices within `range` of a segment, whose ends may be the same point.
    pub(crate) fn add(
        &mut self,
        tree: &KdTree,
        segment: usize,
        (a, b): (Point, Point),
        range: f64,
        is_wanted: impl Fn(usize) -> bool,
    ) {
        let (found, range) = (&mut self.found, self.ranges[segment].min(range + MARGIN));
        tree.near(a, b, range, |vertex, squared_gap| {
            if is_wanted(vertex) {
                found.push((squared_gap, vertex as u32));
            }
        });
        self.ranges[segment] = range * REGROWTH;
        if found.len() > LONGEST_LIST {
            let (_, next, _) =
                found.select_nth_unstable_by(LONGEST_LIST, |a, b| a.0.total_cmp(&b.0));
            self.ranges[segment] = next.0.sqrt() * REGROWTH;
            found.truncate(LONGEST_LIST);
        }
        self.pairs.extend(found.drain(..).map(|(_, vertex)| (segment as u32, vertex)));
    }

    /// Each segment with each vertex of its list.
    pub(crate) fn pairs(&self) -> impl Iterator<Item = (usize, usize)> {
        self.pairs.iter().map(|&(segment, vertex)| (segment as usize, vertex as usize))
    }
}
