//! A [local](super::nearby) proof that no flips can bring two vertices u and v into one face.
//!
//! The first flip that helps is at a vertex, or a pair of vertices, that lies on a face of u and parts
//! u from v. In most of a mesh or a road map there is none, and a walk round the faces nearby shows it.

use arrayvec::ArrayVec;

use super::nearby::{SMALL_FACE, SMALL_VERTEX};
use super::{Component, Plane};
use crate::flag::{Flag, Graph};
use crate::rings::{Rings, Vertex};
use crate::tour::Spot;

/// The most steps to take round the faces beyond those of u. A look at the tour counts as several.
const STEPS: usize = 800;
const STEPS_FOR_A_CURVE: usize = 16;

impl Plane {
    /// Whether a bounded scan shows that u is walled off from another vertex v, in its component.
    /// Amortised O(log² n).
    pub(crate) fn is_walled_off(&mut self, u: Vertex, v: Vertex) -> bool {
        let (Ok(corners), Some(at_v)) = (self.corners_of(u), self.rings.anchor(v)) else {
            return false;
        };
        let corners: ArrayVec<Flag, SMALL_VERTEX> = corners.collect();
        if corners
            .iter()
            .any(|&corner| self.rings.around(Graph::Dual, corner).nth(SMALL_FACE).is_some())
        {
            return false;
        }
        let [(at_u, root), (at_v, other_root)] = [corners[0], at_v].map(|at| self.tours.locate(at));
        if root != other_root {
            return false;
        }
        let is_mirrored = at_u.flag != corners[0];
        let mut wall = Wall {
            component: self.component(root),
            u,
            v,
            ranks: [at_u.rank, at_v.rank],
            is_mirrored,
            steps: 0,
        };
        let mut hubs: ArrayVec<Vertex, SMALL_VERTEX> = ArrayVec::new();
        for corner in corners {
            let Ok(last) = wall.check_face(corner) else { return false };
            if last != u && !hubs.contains(&last) {
                hubs.push(last);
            }
        }
        hubs.into_iter().all(|hub| !wall.component.is_cut_between(hub, [&at_u, &at_v]))
    }
}

impl Component<'_> {
    /// Whether a bounded scan shows that no separation flip through the face of a corner of u parts
    /// u from the vertex of another corner. O(log n).
    pub(crate) fn is_dead_end(&mut self, at_u: &Spot, at_v: &Spot) -> bool {
        let rings = &self.plane.rings;
        let face = || rings.around(Graph::Dual, at_u.flag);
        if self.plane.budget.is_frozen || face().nth(SMALL_FACE).is_some() {
            return false;
        }
        let [u, v] = [at_u, at_v].map(|corner| rings.vertex(corner.flag));
        let others = face().filter(|&corner| rings.vertex(corner) != u);
        // The largest vertex comes last, so that nothing goes round it.
        let Some(last) = others.max_by_key(|&corner| rings.degree(rings.vertex(corner))) else {
            return true;
        };
        let first = rings.turn(Graph::Dual, last);
        let component = Component { plane: self.plane, root: self.root };
        let ranks = [at_u.rank, at_v.rank];
        Wall { component, u, v, ranks, is_mirrored: false, steps: 0 }
            .check_all_but_last(first)
            .is_ok()
    }

    /// Whether a vertex with edges parts those of two corners. Amortised O(log² n).
    fn is_cut_between(&mut self, vertex: Vertex, corners: [&Spot; 2]) -> bool {
        let anchor = self.plane.rings.anchor(vertex).expect("the vertex is on a face");
        let corner = self.locate(anchor);
        let cut = self.node(Graph::Primal, &corner);
        self.search(Graph::Dual, corners, Some(&cut), Some(&cut)).is_some()
    }
}

/// The wall may have a way through, or is too large to tell.
struct Unproved;

/// The faces round u.
struct Wall<'a> {
    component: Component<'a>,
    u: Vertex,
    v: Vertex,
    /// The places on the tour of a corner of u and one of v.
    ranks: [u32; 2],
    /// Whether the scan sees a mirror image.
    is_mirrored: bool,
    steps: usize,
}

impl Wall<'_> {
    /// Checks that v is not on the face of this corner of u, nor beyond one or two of its vertices.
    /// Returns the vertex that has been checked only as part of a pair: u, or one too large to go round.
    fn check_face(&mut self, at_u: Flag) -> Result<Vertex, Unproved> {
        let rings = self.rings();
        // A pair is found from its earlier vertex, so one large vertex is no obstacle if it comes last.
        let is_large = |&corner: &Flag| rings.degree(rings.vertex(corner)) > SMALL_VERTEX;
        let last = rings.around(Graph::Dual, at_u).find(is_large).unwrap_or(at_u);
        let (vertex, first) = (rings.vertex(last), rings.turn(Graph::Dual, last));
        self.check_all_but_last(first).map(|()| vertex)
    }

    /// Checks the corners of a small face from `first` on. The last counts only as part of a pair.
    fn check_all_but_last(&mut self, first: Flag) -> Result<(), Unproved> {
        let corners: ArrayVec<Flag, SMALL_FACE> = self.rings().around(Graph::Dual, first).collect();
        let vertices: ArrayVec<Vertex, SMALL_FACE> =
            corners.iter().map(|&corner| self.rings().vertex(corner)).collect();
        if vertices.contains(&self.v) {
            return Err(Unproved);
        }
        for i in 0..corners.len() - 1 {
            if vertices[i] != self.u {
                self.check_vertex(corners[i], &corners[i + 1..], &vertices[i + 1..])?;
            }
        }
        Ok(())
    }

    /// Checks the vertex of `start`, alone and with the vertices of the `later` corners of its face.
    fn check_vertex(
        &mut self,
        start: Flag,
        later: &[Flag],
        vertices: &[Vertex],
    ) -> Result<(), Unproved> {
        let s = self.rings().vertex(start);
        let later_at = |vertex| {
            later
                .iter()
                .zip(vertices)
                .filter(move |&(_, &other)| other == vertex)
                .map(|(&end, _)| end)
        };
        later_at(s).try_for_each(|end| self.check_curve([start, end]))?;

        match self.rings().degree(s) {
            // A vertex of degree two is in no pair that the ends of its chain do not stand for.
            0..=2 => return Ok(()),
            3..=SMALL_VERTEX => {}
            _ => return Err(Unproved),
        }
        let first = self.rings().turn(Graph::Primal, start);
        let mut out = first;
        while out != start {
            // The first face round s runs along this one. Until they part, there is nothing between them.
            let mut alongside = if out == first { later } else { &[] };
            let mut back = self.rings().turn_back(Graph::Dual, out);
            let most_steps = self.steps + 2 * SMALL_FACE;
            // A face of u is checked in its own turn, and a flip between two of them does not help.
            while back != out && self.rings().vertex(back) != self.u {
                self.take_steps(1)?;
                if self.steps > most_steps {
                    return Err(Unproved);
                }
                let t = self.rings().vertex(back);
                if alongside
                    .first()
                    .is_some_and(|&beside| beside == self.rings().turn(Graph::Primal, back))
                {
                    alongside = &alongside[1..];
                } else {
                    alongside = &[];
                    if t == s {
                        self.check_curve([out, back])?;
                    } else if vertices.contains(&t) {
                        later_at(t)
                            .try_for_each(|end| self.check_curve([start, out, back, end]))?;
                    }
                }
                back = self.rings().turn_back(Graph::Dual, back);
            }
            self.take_steps(1)?;
            out = self.rings().turn(Graph::Primal, out);
        }
        Ok(())
    }

    /// Checks that the tour from u to v crosses the closed curve through these corners an even number of times.
    fn check_curve<const N: usize>(&mut self, corners: [Flag; N]) -> Result<(), Unproved> {
        self.take_steps(STEPS_FOR_A_CURVE)?;
        let [from, to] = self.ranks;
        let crossings = corners.into_iter().filter(|&corner| {
            let corner = if self.is_mirrored { self.rings().mate(corner) } else { corner };
            let rank = self.component.locate(corner).rank;
            (from < rank) != (to < rank)
        });
        if crossings.count() % 2 == 0 { Ok(()) } else { Err(Unproved) }
    }

    fn take_steps(&mut self, steps: usize) -> Result<(), Unproved> {
        step_count::count();
        self.steps += steps;
        if self.steps <= STEPS { Ok(()) } else { Err(Unproved) }
    }

    fn rings(&self) -> &Rings {
        &self.component.plane.rings
    }
}
