//! Nested separation flips, with one cut and one assembly of the tour for all of them.
//!
//! The corners of k flips cut the tour into 4k + 1 *segments*. The flips reorder and mirror a run
//! that stands for each segment, as if that were a node, and the result is handed down at the end.

use arrayvec::ArrayVec;

use super::run::{self, Node, Run, Unmatched};
use super::{Root, Spot, Tours};

/// The most flips at once. The work on segments grows as its square.
pub(crate) const MOST_TWISTS: usize = 24;
const MOST_SEGMENTS: usize = 4 * MOST_TWISTS + 1;

/// The two arcs of the tour that pass what a separation flip mirrors.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arcs {
    /// The start and end of one and then of the other, in order round the tour.
    ranks: [u32; 4],
    /// Whether the ends of each arc share a face, and not a vertex. The two then change places.
    change_places: bool,
}

/// Rises round the tour from `start`, as the distance does.
fn ahead(start: u32, rank: u32) -> u32 {
    rank.wrapping_sub(start)
}

impl Arcs {
    /// From the corners after which the mirrored darts start at each vertex, and those where they end.
    pub(crate) fn new(after: [Spot; 2], last: [Spot; 2]) -> Self {
        let ([a, c], [b, d]) = (after.map(|spot| spot.rank), last.map(|spot| spot.rank));
        let change_places = ahead(a, d) < ahead(a, b);
        Self { ranks: if change_places { [a, d, c, b] } else { [a, b, c, d] }, change_places }
    }

    pub(crate) fn contain(&self, inner: &Self) -> bool {
        inner.ranks.as_chunks().0.iter().all(|&[from, to]| {
            self.ranks.as_chunks().0.iter().any(|&[start, end]| {
                ahead(start, from) < ahead(start, to) && ahead(start, to) <= ahead(start, end)
            })
        })
    }
}

/// One of the four corners of a flip. They sort as they lie: at one rank, so that the arcs nest.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Border(u64);

impl Border {
    fn new(rank: u32, flip: usize, corner: usize) -> Self {
        let nesting = if corner.is_multiple_of(2) { flip } else { MOST_TWISTS - flip };
        Self(u64::from(rank) << 32 | (nesting << 16 | flip << 2 | corner) as u64)
    }

    fn rank(self) -> u32 {
        (self.0 >> 32) as u32
    }

    fn flip_and_corner(self) -> (usize, usize) {
        (usize::from(self.0 as u16) / 4, self.0 as usize % 4)
    }
}

/// A flip by the numbers of segments before its four corners.
struct Twist {
    borders: [usize; 4],
    change_places: bool,
}

impl Tours {
    /// Mirrors what each pair of arcs passes, where each pair contains the next. O(log n) for each.
    pub(crate) fn twist(&mut self, root: Root, flips: impl Iterator<Item = Arcs>) {
        let mut twists = ArrayVec::<Twist, MOST_TWISTS>::new();
        let mut borders = ArrayVec::<Border, MOST_SEGMENTS>::new();
        for (flip, Arcs { ranks, change_places }) in flips.enumerate() {
            twists.push(Twist { borders: [0; 4], change_places });
            borders.extend((0..4).map(|corner| Border::new(ranks[corner], flip, corner)));
        }
        borders.sort_unstable();
        for (before, border) in (1..).zip(&borders) {
            let (flip, corner) = border.flip_and_corner();
            twists[flip].borders[corner] = before;
        }

        self.with_row(|tours, row| {
            // Segment i is the runs `starts[i]..starts[i + 1]`.
            let mut starts = ArrayVec::<usize, { MOST_SEGMENTS + 1 }>::from_iter([0]);
            let after = borders.iter().map(|border| border.rank() + 1);
            tours.cut_each(root, after, row, |cut| starts.push(cut));
            starts.push(row.len());
            let runs = |segment: u32| starts[segment as usize]..starts[segment as usize + 1];

            let (mut segments, mut rises) =
                (ArrayVec::<Run, MOST_SEGMENTS>::new(), [[0; 2]; MOST_SEGMENTS]);
            for index in 0..=borders.len() {
                segments.push(summary(index as u32, &row[runs(index as u32)]));
                rises[index] = segments[index].unmatched.map(|unmatched| unmatched.rise);
            }
            rearrange(&mut segments, &mut twists);
            for segment in segments.iter().filter(|segment| segment.is_pending()) {
                let index = segment.node.index;
                run::hand_down(segment, rises[index as usize], &mut row[runs(index)]);
            }
            tours.assemble(segments.iter().map(|segment| &row[runs(segment.node.index)]));
        });
    }
}

/// The run that stands for a segment.
fn summary(segment: u32, row: &[Run]) -> Run {
    let unmatched = row.iter().fold([Unmatched::default(); 2], |all, run| {
        [0, 1].map(|tree| {
            let (all, next) = (all[tree], run.unmatched[tree]);
            Unmatched { closes: all.closes.max(next.closes - all.rise), rise: all.rise + next.rise }
        })
    });
    Run { node: Node::leaf(segment), unmatched, ..Run::default() }
}

/// Makes the flips on the segments, the innermost first.
fn rearrange(segments: &mut [Run], mut twists: &mut [Twist]) {
    let [a, b, c, d] = twists[0].borders;
    if a.min(c) > b.min(d) {
        // An arc passes the start of the tour, so the tour starts with that arc instead.
        let (start, len) = (a.max(c), segments.len());
        segments.rotate_left(start);
        let (first, second) = segments.split_at_mut(len - start);
        run::face_each_other(first, second);
        for border in twists.iter_mut().flat_map(|twist| &mut twist.borders) {
            *border = if *border < start { *border + len - start } else { *border - start };
        }
    }
    while let Some(twist) = twists.split_off_last_mut() {
        planarity_steps::count();
        let [a, b, c, d] = twist.borders;
        let [a, mut b, mut c, d] = if a < c { [a, b, c, d] } else { [c, d, a, b] };
        if twist.change_places {
            let (first, second) = (b - a, d - c);
            segments[a..d].rotate_left(first);
            segments[a..d - first].rotate_right(second);
            let outer = twists.iter_mut().flat_map(|twist| &mut twist.borders);
            for border in outer.filter(|border| (b..=c).contains(border)) {
                *border = *border + second - first;
            }
            (b, c) = (a + second, d - first);
        }
        let [first, second] = segments.get_disjoint_mut([a..b, c..d]).expect("the borders rise");
        run::mirror(first);
        run::mirror(second);
        run::face_each_other(first, second);
    }
}
