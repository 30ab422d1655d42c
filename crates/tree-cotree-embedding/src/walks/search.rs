//! The search for the flips that bring two vertices u and v into one face.
//!
//! It marks any path from u to v. Where two faces meet at a vertex, the meeting is *odd* if an odd
//! number of the path's edges lie between their two corners. A closed curve through two faces and two
//! of their meetings parts u from v exactly if one meeting is odd and the other even. If the two are at
//! different vertices, the curve is that of a separation flip. If they are at one, that is a cut vertex.
//!
//! ```text
//!     u ●───●───●───●───●───●    the scanned face lies above
//!           │   ╰─v─╯   │
//!           ╰───────────╯
//! ```
//!
//! A *scan* goes along a face, and round each vertex on the way. The curves round v are nested, so the
//! first that closes is the smallest. The search goes on along the part of its other face that lies
//! inside it, since the flip would bring that part to u. From a cut vertex it starts again, by any face of
//! the next block. It ends in a face of v, or where a scan finds nothing: then no embedding has room.

use super::faces::Face;
use super::flips::{Fan, Flip};
use super::{Edge, Walks};
use crate::flag::{Flag, Graph};
use crate::mates::{Mates, Vertex};

/// The search has taken all the steps that it was allowed.
#[derive(Clone, Copy, Debug)]
pub(crate) struct OutOfSteps;

/// How a scan ends.
#[derive(Clone, Copy)]
enum Found {
    /// v is on the face.
    Target,
    /// The smallest curve round v. At both its vertices the fan starts in the scanned face.
    /// The second field says whether the meeting at the first vertex is odd.
    Curve([Fan; 2], bool),
    /// A cut vertex, with the fan of the next block, and the flag by which the scan arrived.
    Cut(Fan, Flag),
    /// It arrived at its end by this flag.
    Nothing(Flag),
    OutOfSteps,
}

struct Search<'a> {
    mates: &'a Mates,
    edges: &'a [Edge],
    faces: &'a mut [Face],
    plan: &'a mut Vec<Flip>,
    /// The times that mark the faces of v, the edges of the path, and the faces that this scan has met.
    target: u32,
    path: u32,
    scan: u32,
    steps: usize,
    most_steps: usize,
}

impl Walks {
    /// Whether an edge between two vertices would keep the graph planar. If so, the plan has the flips.
    pub(crate) fn search(
        &mut self,
        mates: &Mates,
        ends: [Vertex; 2],
        most_steps: usize,
    ) -> Result<bool, OutOfSteps> {
        self.plan.clear();
        self.has_scanned = false;
        if ends[0] == ends[1] || ends.iter().any(|&end| mates.degree(end) == 0) {
            return Ok(true);
        }
        let shared = self.shared_face(mates, ends);
        self.last_link = shared.ok();
        let Err(marked) = shared else { return Ok(true) };
        if !self.mark_path(ends) {
            return Ok(true);
        }
        // The first scans go along the faces of u, so it is the end where those are shorter.
        let u = usize::from(marked[1].len < marked[0].len);
        let (target, path) = (marked[1 - u].time, self.clock);
        let mut round_u =
            mates.anchor(ends[u]).into_iter().flat_map(|at| mates.around(Graph::Primal, at));
        let first =
            round_u.find(|&at| self.edge(at).climbed == path).expect("the path starts at u");

        let Self { edges, faces, plan, steps, .. } = self;
        let mut search = Search {
            mates,
            edges,
            faces,
            plan,
            target,
            path,
            scan: path,
            steps: *steps,
            most_steps,
        };
        let fits = search.run(first);
        (self.clock, self.steps, self.has_scanned) = (search.scan, search.steps, true);
        fits
    }

    /// The number of flips that the last search has found, also if it went on to refuse the edge.
    /// `None` if it had no need to scan.
    pub(crate) fn flips_found(&self) -> Option<usize> {
        self.has_scanned.then_some(self.plan.len())
    }
}

impl Search<'_> {
    fn run(&mut self, first: Flag) -> Result<bool, OutOfSteps> {
        let (mut found, _) = self.scan_block(first);
        loop {
            found = match found {
                Found::Target => return Ok(true),
                Found::Nothing(_) => return Ok(false),
                Found::OutOfSteps => return Err(OutOfSteps),
                Found::Curve(curve, is_odd) => {
                    self.plan.push(Flip::Separation(curve));
                    self.scan_inside(curve, is_odd)
                }
                Found::Cut(fan, to) => {
                    let (found, opening) = self.scan_block(fan.first);
                    if self.face(opening) != self.face(to) {
                        self.plan.push(Flip::Articulation { fan, to, opening });
                    }
                    found
                }
            };
        }
    }

    /// Scans the faces that the block of a flag has at its vertex, until one leads on. Returns also
    /// the flag by which that scan left.
    fn scan_block(&mut self, first: Flag) -> (Found, Flag) {
        let (start, mut leaving) = (self.mates.vertex(first), first);
        loop {
            let found = self.start_scan(leaving).unwrap_or_else(|| self.scan_to(start, leaving));
            match found {
                Found::Nothing(arrival) if arrival.far_side() != first => {
                    leaving = arrival.far_side()
                }
                _ => return (found, leaving),
            }
        }
    }

    /// Scans the part of a curve's far face that lies inside it, from one end to the other.
    fn scan_inside(&mut self, [start, end]: [Fan; 2], is_odd: bool) -> Found {
        if let Some(found) = self.start_scan(start.last) {
            return found;
        }
        // Nothing closes at the start: the last scan has been round these edges.
        _ = self.go_round(start.first, is_odd, self.face(start.last));
        match self.scan_to(self.mates.vertex(end.last), start.last) {
            Found::Nothing(arrival) => {
                let found = self.note_meetings(arrival, arrival, false, self.face(end.first));
                found.err().unwrap_or(Found::Nothing(arrival))
            }
            found => found,
        }
    }

    /// Forgets the meetings so far, unless v is on the face of this flag and no scan is needed.
    fn start_scan(&mut self, flag: Flag) -> Option<Found> {
        self.scan += 2;
        let face = self.faces[self.face(flag) as usize];
        (face.at_end == self.target).then_some(Found::Target)
    }

    /// Scans along a face, and stops before it goes round the vertex `end`.
    fn scan_to(&mut self, end: Vertex, mut leaving: Flag) -> Found {
        let face = self.face(leaving);
        while self.steps <= self.most_steps {
            let arrival = leaving.far_end();
            if self.mates.vertex(arrival) == end {
                return Found::Nothing(arrival);
            }
            leaving = match self.go_round(arrival, false, face) {
                Ok(leaving) => leaving,
                Err(found) => return found,
            };
        }
        Found::OutOfSteps
    }

    /// Goes round a vertex from the flag `arrival` until it comes to the face `stop` with an even
    /// meeting. Returns its last flag, by which the scan leaves.
    ///
    /// That skips whatever else hangs into the scanned face here, unless v is in there.
    #[inline(always)]
    fn go_round(&mut self, arrival: Flag, is_odd: bool, stop: u32) -> Result<Flag, Found> {
        match self.note_meetings(arrival, arrival, is_odd, stop)? {
            (leaving, false) => Ok(leaving),
            (last, true) => Err(self.find_hanging_part(arrival, last, stop)),
        }
    }

    /// After an odd meeting with the scanned face itself, v is in what hangs there up to the next even one.
    #[inline(never)]
    fn find_hanging_part(&mut self, arrival: Flag, mut last: Flag, stop: u32) -> Found {
        loop {
            let first = self.mates.mate(last);
            match self.note_meetings(arrival, first, true, stop) {
                Ok((next, true)) => last = next,
                Ok((last, false)) => return Found::Cut(Fan { first, last }, arrival),
                Err(found) => return found,
            }
        }
    }

    /// Notes each meeting round a vertex from `flag` to the face `stop`. Returns the flag there, and
    /// whether that meeting is odd. The scan came to the vertex by `arrival`.
    #[inline(always)]
    fn note_meetings(
        &mut self,
        arrival: Flag,
        mut flag: Flag,
        mut is_odd: bool,
        stop: u32,
    ) -> Result<(Flag, bool), Found> {
        loop {
            self.steps += 1;
            flag = flag.far_side();
            is_odd ^= self.is_on_path(flag);
            let face = self.face(flag);
            if face == stop {
                return Ok((flag, is_odd));
            }
            let onward = self.mates.mate(flag);
            let (face, met) = (&mut self.faces[face as usize], self.scan + u32::from(is_odd));
            let earlier = std::mem::replace(&mut face.flag, onward);
            if std::mem::replace(&mut face.met, met) == met ^ 1 {
                return Err(self.close(earlier, Fan { first: arrival, last: flag }));
            }
            flag = onward;
        }
    }

    /// The curve through two meetings with one face: at the flag `earlier`, and at the last of a fan.
    fn close(&mut self, earlier: Flag, end: Fan) -> Found {
        if self.mates.vertex(earlier) == self.mates.vertex(end.last) {
            return Found::Cut(Fan { first: earlier, last: end.last }, end.first);
        }
        let (scanned, mut first, mut is_odd) = (self.face(end.first), earlier, false);
        loop {
            self.steps += 1;
            first = first.far_side();
            is_odd ^= self.is_on_path(first);
            if self.face(first) == scanned {
                return Found::Curve([Fan { first, last: earlier }, end], is_odd);
            }
            first = self.mates.mate(first);
        }
    }

    #[inline]
    fn face(&self, flag: Flag) -> u32 {
        self.edges[flag.edge() as usize].face(flag)
    }

    #[inline]
    fn is_on_path(&self, flag: Flag) -> bool {
        self.edges[flag.edge() as usize].climbed == self.path
    }
}
