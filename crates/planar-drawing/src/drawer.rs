//! The layouts with options: an outer face, a previous drawing, and a limit.

use std::fmt;

use crate::components::simple_edges;
use crate::curved::CurvedLayout;
use crate::curved::boxes::{self, BoxLayout};
use crate::embedding::embed_components;
use crate::error::{Error, marks, validate};
use crate::layout::{Layout, arrange};
use crate::map::PlaneMap;
use crate::orientation::Handedness;
use crate::redraw::{Previous, redraw};
use crate::schedule::Schedule;

/// Makes any of the layouts, with options.
///
/// # Examples
///
/// A cube with a chosen face outside, in at most half a second:
///
/// ```
/// let cube: Vec<_> = (0..4).flat_map(|i| [(i, (i + 1) % 4), (i, i + 4), (i + 4, (i + 1) % 4 + 4)]).collect();
/// let start = std::time::Instant::now();
/// let drawer = planar_drawing::Drawer::new().outside(&[0, 1, 4, 5]);
/// let layout = drawer.on_progress(|_| start.elapsed().as_secs_f64() / 0.5).layout(8, &cube)?;
/// assert_eq!(layout.vertex_count(), 8);
/// # Ok::<(), planar_drawing::Error>(())
/// ```
#[must_use]
pub struct Drawer<'a> {
    outside: &'a [usize],
    previous: Option<&'a [Option<(f64, f64)>]>,
    fixed: &'a [usize],
    report: Box<dyn FnMut(Progress) -> f64 + 'a>,
}

/// How far a [`Drawer`] has come.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Progress {
    /// About the share of the work that is done, from 0 to 1. It never falls.
    pub done: f64,
}

impl Default for Drawer<'_> {
    fn default() -> Self {
        Self { outside: &[], previous: None, fixed: &[], report: Box::new(|_| 0.0) }
    }
}

impl fmt::Debug for Drawer<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Drawer").field("outside", &self.outside).finish_non_exhaustive()
    }
}

impl<'a> Drawer<'a> {
    /// A drawer that chooses the outer face itself, and has no limit.
    pub fn new() -> Self {
        Self::default()
    }

    /// Puts all these vertices on the outer face, which is chosen as in [`PlaneMap::with_outside`].
    pub fn outside(self, vertices: &'a [usize]) -> Self {
        Self { outside: vertices, ..self }
    }

    /// Keeps a straight-line layout as close as it can to these positions, of which there is one for each vertex that
    /// had one. They may be in any units, and may have crossings. Read the result with [`Layout::coordinates`].
    ///
    /// If they are still a clear drawing, nothing moves. Otherwise the vertices at the crossings move, and as many of
    /// those around them as must make room. The embedding, the mirror image and the outer face are those that agree
    /// best with the positions, except that a [map](Self::layout_map) keeps its own embedding. A curved layout
    /// ignores them.
    ///
    /// A small change takes O(n log n) time, most of it to triangulate the positions. Where a large part must move, a
    /// fresh layout is tried too. Positions with many long edges that pass many vertices can take O(n²) time.
    ///
    /// ```
    /// let mut edges = vec![(0, 1), (1, 2), (2, 3), (3, 0), (0, 2)];
    /// let square = [(0.0, 0.0), (1.0, 0.0), (1.0, 1.0), (0.0, 1.0)].map(Some);
    /// let stayed = |edges: &[(usize, usize)]| {
    ///     let layout = planar_drawing::Drawer::new().previous(&square).layout(4, edges)?;
    ///     Ok(layout.coordinates().zip(square).filter(|&(now, before)| Some(now) == before).count())
    /// };
    /// assert_eq!(stayed(&edges)?, 4);
    /// edges.push((1, 3));
    /// assert!(stayed(&edges)? < 4);
    /// # Ok::<(), planar_drawing::Error>(())
    /// ```
    pub fn previous(self, positions: &'a [Option<(f64, f64)>]) -> Self {
        Self { previous: Some(positions), ..self }
    }

    /// Keeps these vertices exactly at their [previous](Self::previous) positions, which they must have. No room is
    /// made between fixed vertices, however close they are.
    pub fn fixed(self, vertices: &'a [usize]) -> Self {
        Self { fixed: vertices, ..self }
    }

    /// Sets a function to call every few milliseconds, or in a large graph each time that all vertices have moved.
    ///
    /// It returns how much of your own allowance, such as of time, is spent, from 0 to 1, or just 0. The layout moves
    /// its vertices less often if it would not end within that. At 1 it only does what a drawing without crossings
    /// needs, which takes O(n log n) time and gives a large graph a rough picture.
    pub fn on_progress(self, report: impl FnMut(Progress) -> f64 + 'a) -> Self {
        Self { report: Box::new(report), ..self }
    }

    /// Draws a planar graph with straight edges, as [`layout`](crate::layout()) does.
    ///
    /// # Errors
    ///
    /// Those of [`PlaneMap::with_outside`]; with previous positions, also [`Error::PositionCount`],
    /// [`Error::BadPosition`] and [`Error::FixedVertices`].
    pub fn layout(self, vertex_count: usize, edges: &[(usize, usize)]) -> Result<Layout, Error> {
        validate(vertex_count, edges)?;
        let schedule = &mut Schedule::new(self.report);
        if let Some(previous) = Previous::new(vertex_count, self.previous, self.fixed)? {
            return redraw(&simple_edges(edges), None, &previous, self.outside, schedule);
        }
        let components = embed_components(vertex_count, edges, self.outside)?;
        // With vertices outside, it is the mirror image that the map of `PlaneMap::with_outside` has.
        let handedness = if self.outside.is_empty() { Handedness::Free } else { Handedness::Kept };
        Ok(arrange(vertex_count, components, handedness, schedule))
    }

    /// Draws a map in its own embedding, as [`PlaneMap::layout`] does.
    ///
    /// # Errors
    ///
    /// [`Error::NoSuchVertex`], and [`Error::NoCommonFace`] if no face of the map has the vertices wanted outside;
    /// and those of [`layout`](Self::layout) for previous positions.
    pub fn layout_map(self, map: &PlaneMap) -> Result<Layout, Error> {
        let schedule = &mut Schedule::new(self.report);
        if let Some(previous) = Previous::new(map.vertex_count(), self.previous, self.fixed)? {
            let (graph, _) = map.simple();
            let edges = Vec::from_iter(graph.edges());
            return redraw(&edges, Some(&graph), &previous, self.outside, schedule);
        }
        let (is_outside, mut components) = (marks(map.vertex_count(), self.outside)?, map.split());
        if !components.iter_mut().all(|component| component.try_put_outside(&is_outside)) {
            return Err(Error::NoCommonFace);
        }
        Ok(arrange(map.vertex_count(), components, Handedness::Kept, schedule))
    }

    /// Draws any graph with the crossings of `routes`, as [`CurvedLayout::new`] does.
    ///
    /// # Errors
    ///
    /// Those of [`CurvedLayout::with_outside`].
    pub fn curved(
        self,
        vertex_count: usize,
        edges: &[(usize, usize)],
        routes: &[impl AsRef<[usize]>],
    ) -> Result<CurvedLayout, Error> {
        let routes: Vec<&[usize]> = routes.iter().map(AsRef::as_ref).collect();
        CurvedLayout::draw(
            vertex_count,
            edges,
            &routes,
            self.outside,
            &mut Schedule::new(self.report),
        )
    }

    /// As [`curved`](Self::curved), with a box of the given width and height for each vertex. No box comes within 11
    /// units of another, or of an edge that does not end at it; the unit is meant to be a point or a pixel. Room is
    /// also made for a label of the given size beside each edge that has one. `label_sizes` may end early.
    ///
    /// It takes expected O(n log n) time, or up to O(n²) if many long, slanting edges pass many boxes.
    ///
    /// ```
    /// let layout = planar_drawing::Drawer::new().boxes(&[(200.0, 40.0); 2], &[(0, 1)], &[[]], &[])?;
    /// assert!((layout.positions[0].0 - layout.positions[1].0).abs() > 211.0);
    /// # Ok::<(), planar_drawing::Error>(())
    /// ```
    ///
    /// # Errors
    ///
    /// Those of [`curved`](Self::curved), and [`Error::BadSize`].
    pub fn boxes(
        self,
        sizes: &[(f64, f64)],
        edges: &[(usize, usize)],
        routes: &[impl AsRef<[usize]>],
        label_sizes: &[Option<(f64, f64)>],
    ) -> Result<BoxLayout, Error> {
        let routes: Vec<&[usize]> = routes.iter().map(AsRef::as_ref).collect();
        boxes::draw(
            sizes,
            edges,
            &routes,
            label_sizes,
            self.outside,
            &mut Schedule::new(self.report),
        )
    }
}
