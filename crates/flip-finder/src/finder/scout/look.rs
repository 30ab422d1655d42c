//! What lies between one stretch of a face and v.

use tree_cotree_embedding::rings::Cursor;

use super::Scout;
use super::scan::Scan;
use super::shore::Stretch;
use super::sight::Sight;
use crate::finder::curve::Fan;
use crate::observe::Case;

impl<'a> Scout<'a, '_> {
    /// Looks along all of a stretch, or gives `None` if it is too long.
    pub(super) fn look_along(&mut self, stretch: Stretch<'a>) -> Option<Sight<'a>> {
        match self.shore.list(&self.sides, stretch, stretch.start(), self.limits.stops) {
            Ok(is_whole) => is_whole.then(|| self.scan()),
            Err(sight) => Some(sight),
        }
    }

    /// Looks along the part of a long stretch that is nearest to v. Amortised O(log² n).
    ///
    /// v's bridge of the face is attached where the tree path from v first meets the face. If the
    /// bridge has its other attachments near there, a scan of that window finds the chord round it.
    pub(super) fn look_near_v(&mut self, stretch: Stretch<'a>) -> Sight<'a> {
        let (sides, graph) = (self.sides, self.sides.graph);
        let face = graph.face(sides.corner(stretch.start().last));
        let contacts = [[Some(face), None], [None, Some(face)]]
            .map(|[right, left]| Some(graph.search(sides.v, sides.source, right, left)?[0]));
        let centre = match contacts {
            [Some(right), Some(left)] => {
                let (on_right, on_left) = (graph.node(right), graph.node(left));
                let first = graph.meet(graph.node(sides.v), on_right, on_left);
                if first == on_right { right } else { left }
            }
            [Some(contact), None] | [None, Some(contact)] => contact,
            [None, None] => return Sight::Unsure,
        };
        let [centre, v, source] = [centre, sides.v, sides.source].map(Cursor::from);
        let is_at = |other| sides.rings.source_index(centre) == sides.rings.source_index(other);
        if is_at(v) {
            return Sight::Target;
        } else if is_at(source) {
            return Sight::Nothing;
        } else if !self.is_on(stretch, centre) {
            return Sight::Unsure;
        }
        for radius in self.limits.radii {
            let start = self.go_back(stretch, centre, radius);
            let sight = match self.shore.list(&sides, stretch, start, 2 * radius + 1) {
                Ok(_) => self.scan(),
                Err(sight) => sight,
            };
            match sight {
                Sight::Nothing => {}
                // The face may come back to the window from beyond it.
                Sight::Chord(chord)
                    if sides.share_a_face(chord.near_corner(), chord.far_corner()) =>
                {
                    break;
                }
                sight => {
                    self.observer.case(Case::ScoutInWindow);
                    return sight;
                }
            }
        }
        Sight::Unsure
    }

    /// Whether a corner of its face is on a stretch, or on another from the source, which does as well.
    fn is_on(&self, stretch: Stretch<'a>, corner: Cursor<'a>) -> bool {
        let Stretch::Inside(curve) = stretch else { return true };
        // The tour meets the corners of a face clockwise.
        let [start, end] = curve.near_corners(self.sides.rings).map(|at| self.sides.corner(at));
        let graph = self.sides.graph;
        graph.distance(end, self.sides.corner(corner)) <= graph.distance(end, start)
    }

    /// The stop up to `count` corners before this one on a stretch.
    fn go_back(&self, stretch: Stretch<'a>, mut corner: Cursor<'a>, count: usize) -> Fan<'a> {
        let rings = self.sides.rings;
        let source = rings.source_index(self.sides.source.into());
        for passed in 0.. {
            if corner == stretch.start().last {
                return stretch.start();
            } else if rings.source_index(corner) == source {
                return Stretch::FromSource(corner).start();
            } else if passed == count {
                break;
            }
            corner = rings.prev_around_face(corner);
        }
        Fan { first: rings.next_around_vertex(corner), last: corner }
    }

    fn scan(&mut self) -> Sight<'a> {
        let Self { sides, shore, limits, observer, .. } = self;
        let bounds = [0, shore.stops.len() - 1];
        let mut scan = Scan {
            sides,
            shore,
            limits,
            observer: *observer,
            bounds,
            best: None,
            steps: 0,
            most_degree: limits.degree,
        };
        match scan.run() {
            Ok(chord) => chord.map_or(Sight::Nothing, Sight::Chord),
            Err(sight) => sight,
        }
    }
}
