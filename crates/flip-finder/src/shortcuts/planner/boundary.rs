//! The part of a face that a scan looks at, listed as a path of *stops* that repeats no vertex.

use arrayvec::ArrayVec;
use tree_cotree_embedding::rings::Cursor;

use super::Finding;
use super::sides::Sides;
use crate::shortcuts::Limits;
use crate::shortcuts::curve::{Curve, Fan};

/// A part of a face that the source can be brought to.
#[derive(Clone, Copy)]
pub(super) enum Stretch<'a> {
    /// From a dart of the source until it comes back there.
    FromSource(Cursor<'a>),
    /// The part of a curve's near face that lies inside it.
    Inside(Curve<'a>),
}

/// A vertex of a boundary.
#[derive(Clone, Copy)]
pub(super) struct Stop<'a> {
    /// The darts away from the face, from the one back along the boundary to the one on along it.
    /// A scan narrows it to those that are left to look at.
    pub(super) fan: Fan<'a>,
    /// Its corner in the face, which is on the left of the dart on along the boundary.
    pub(super) corner: Cursor<'a>,
    /// The dart back along the boundary.
    back: Cursor<'a>,
}

/// A stop by its position, and a dart that leaves it.
pub(super) type Landing<'a> = (usize, Cursor<'a>);

/// The vertices along a face, without what hangs into the face from any one of them.
#[derive(Default)]
pub(super) struct Boundary<'a> {
    pub(super) stops: ArrayVec<Stop<'a>, { Limits::USUAL.stops }>,
    /// The curve that it lies inside, if any.
    pub(super) border: Option<Curve<'a>>,
    vertices: ArrayVec<u32, { Limits::USUAL.stops }>,
}

impl<'a> Boundary<'a> {
    /// Lists a stretch for at most `most` corners, and tells whether that reached its end.
    /// It breaks off where it meets v, or a hanging part that holds v.
    pub(super) fn list(
        &mut self,
        sides: &Sides<'a>,
        stretch: Stretch<'a>,
        most: usize,
    ) -> Result<bool, Finding<'a>> {
        let start;
        (start, self.border) = match stretch {
            Stretch::FromSource(dart) => (Fan { first: dart, last: dart }, None),
            Stretch::Inside(curve) => (curve.ends[0], Some(curve)),
        };
        self.stops.clear();
        self.vertices.clear();
        self.push(sides.rings.source_index(start.last), start);
        self.list_on(sides, most - 1)
    }

    /// The same for up to `more` corners after those listed.
    pub(super) fn list_on(&mut self, sides: &Sides<'a>, more: usize) -> Result<bool, Finding<'a>> {
        let rings = sides.rings;
        let [source, v] = [sides.source, sides.v].map(|at| rings.source_index(at.into()));
        let mut forth = self.stops.last().expect("it has a start").corner;
        for _ in 0..more {
            let back = forth.rev();
            forth = rings.prev_around_vertex(back);
            let vertex = rings.source_index(back);
            sides.survey.prefetch(back);
            if vertex == source {
                return Ok(true);
            } else if vertex == v {
                return Err(Finding::Target);
            }
            match self.position(vertex) {
                None => self.push(vertex, Fan { first: back, last: forth }),
                Some(position) => {
                    self.drop_loop(sides, position, Fan { first: back, last: forth })?
                }
            }
            if let Some(Curve { ends: [_, end] }) = self.border
                && back == end.first
            {
                self.stops.last_mut().expect("it has a start").fan.last = end.last;
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The curve round two darts, the part of the boundary between their stops, and all between those.
    pub(super) fn chord(&self, (start, first): Landing<'a>, (end, last): Landing<'a>) -> Curve<'a> {
        Curve {
            ends: [
                Fan { first, last: self.stops[start].corner },
                Fan { first: self.stops[end].back, last },
            ],
        }
    }

    #[inline]
    pub(super) fn position(&self, vertex: usize) -> Option<usize> {
        self.vertices.iter().position(|&other| other as usize == vertex)
    }

    fn push(&mut self, vertex: usize, fan: Fan<'a>) {
        self.vertices.push(vertex as u32);
        self.stops.push(Stop { fan, corner: fan.last, back: fan.first });
    }

    /// Forgets what was passed since the stop that the face has now come back to, unless v is in there.
    fn drop_loop(
        &mut self,
        sides: &Sides<'a>,
        position: usize,
        now: Fan<'a>,
    ) -> Result<(), Finding<'a>> {
        let earlier = self.stops[position].corner;
        // Beyond a bridge, v would be on the face or in a loop that has closed already.
        if earlier != now.first
            && let Some(part) = sides.part_between(earlier, now.last)
        {
            return Err(Finding::Cut { part, corner: earlier });
        }
        self.stops.truncate(position + 1);
        self.vertices.truncate(position + 1);
        let stop = &mut self.stops[position];
        (stop.fan.last, stop.corner) = (now.last, now.last);
        Ok(())
    }
}
