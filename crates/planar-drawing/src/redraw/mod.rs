//! Draws a graph as close as it can to a previous drawing.
//!
//! 1. `delaunay` triangulates the previous positions, with the edges that do not cross.
//! 2. `embedding` finds the nearest embedding that has the other edges too, unless the graph has its own.
//! 3. `dummy_edges` triangulates that embedding in nearly the same way. Where the two differ, triangles turn clockwise.
//! 4. `untangle` moves the vertices of those triangles until every triangle is sound, so that nothing crosses.
//! 5. `settle` makes room round them, and brings back what can come back.
//!
//! If that moves much of the picture or leaves it cramped, fresh layouts are turned to fit and settled in the same way,
//! and the best is taken.

mod delaunay;
mod dummy_edges;
mod embedding;
mod previous;
mod settle;
mod start;
mod untangle;

use planarity_static::HalfEdgeGraph;

use crate::embedding::embed_components;
use crate::error::{Error, marks};
use crate::geometry::Point;
use crate::layout::{Layout, arrange};
use crate::map::PlaneMap;
use crate::mesh::Mesh;
use crate::orbit;
use crate::orientation::Handedness;
use crate::schedule::Schedule;
use crate::sorting::{cheapest, quantile};
pub(crate) use previous::Previous;

/// A vertex is cramped if its clearance is less than this share of the usual one.
const CRAMPED: f64 = 0.28;

/// The usual clearance is the median one, within these numbers of spacings.
const USUAL: (f64, f64) = (0.002, 0.55);

/// The gap that vertices which move keep from edges, as a share of the usual clearance: that of the previous drawing
/// after a small change, and that of a fresh one after a large change.
const GAP: (f64, f64) = (0.85, 0.75);

/// After a small change, the picture is scaled back only if its width is off by more than this share.
const WIDTH_TOLERANCE: f64 = 0.04;

/// When drawings are compared, each counts as having moved its vertices this many spacings further than it has.
const MOVE_ALLOWANCE: f64 = 0.7;

/// A change is small if it moves no more than this share of the vertices.
const SMALL_SHARE: f64 = 0.15;

/// Draws a simple graph in its `given` embedding, or else in the one that suits the previous drawing best.
pub(crate) fn redraw(
    edges: &[(usize, usize)],
    given: Option<&HalfEdgeGraph>,
    previous: &Previous,
    outside: &[usize],
    schedule: &mut Schedule,
) -> Result<Layout, Error> {
    // A map is anticlockwise with y downwards, and a mesh with y upwards.
    let mirrored = given.map(|graph| {
        let reversed = |vertex| Vec::from_iter(graph.rotation(vertex)).into_iter().rev();
        HalfEdgeGraph::from_rotations(edges.len(), (0..graph.vertex_count()).map(reversed))
    });
    Redrawing { edges, previous, outside }.draw(mirrored, schedule)
}

struct Redrawing<'a> {
    edges: &'a [(usize, usize)],
    previous: &'a Previous<'a>,
    outside: &'a [usize],
}

impl Redrawing<'_> {
    fn draw(&self, given: Option<HalfEdgeGraph>, schedule: &mut Schedule) -> Result<Layout, Error> {
        let Self { edges, previous, outside } = self;
        let count = previous.homes.len();
        let is_outside = marks(count, outside)?;
        let (old, missing) = delaunay::triangulate(start::guess(previous, edges), edges);
        let usual = self.usual_clearance(&old);

        let is_given = given.is_some();
        let triangulate = |real: &HalfEdgeGraph| dummy_edges::triangulate(real, &old, &is_outside);
        let nearest = || embedding::nearest(&old, edges, &missing, outside, &previous.is_fixed);
        let graph = match given {
            Some(real) => triangulate(&real)?,
            None if missing.is_empty() => {
                let rotations = (0..count).map(|vertex| old.graph.rotation(vertex));
                let drawn = HalfEdgeGraph::from_rotations(edges.len(), rotations);
                triangulate(&drawn).or_else(|_| triangulate(&nearest()?))?
            }
            None => triangulate(&nearest()?)?,
        };

        let mesh = Mesh { graph: graph.clone(), ..old };
        let mended = match schedule.stage(0.3, |schedule| self.mend(mesh, usual, schedule)) {
            Some((mesh, true)) => return Ok(previous.layout(&mesh)),
            mended => mended.map(|(mesh, _)| mesh),
        };

        // An embedding that follows edit after edit gets deeply nested, so the one that draws best is tried too.
        let embeddings = [Some(&graph), None][..if is_given { 1 } else { 2 }].to_vec();
        let fresh = schedule.stage(0.5, |schedule| {
            schedule.equal_stages(embeddings, |schedule, graph| self.fresh(graph, schedule))
        });
        let fresh = fresh.into_iter().collect::<Result<Vec<_>, _>>()?;
        // A fresh layout also tells how much room the graph can have, which the previous one may have lost.
        let gap = |mesh| GAP.1 * self.usual_clearance(mesh);
        let gaps =
            Vec::from_iter(mended.iter().map(|_| gap(&fresh[0])).chain(fresh.iter().map(gap)));
        let meshes = mended.into_iter().chain(fresh).zip(gaps);
        let meshes = schedule.equal_stages(meshes, |schedule, (mut mesh, gap)| {
            settle::settle(&mut mesh, previous, (0..count).collect(), gap, schedule);
            previous.restore_width(&mut mesh, 0.005);
            mesh
        });
        let allowed = meshes.into_iter().filter(|mesh| self.keeps_fixed(mesh));
        let best = cheapest(allowed.map(|mesh| (self.cost(&mesh), mesh)));
        Ok(previous.layout(&best.ok_or(Error::FixedVertices)?))
    }

    /// The mesh without crossings, and whether it is clear and has changed so little that nothing else need be tried.
    fn mend(&self, mut mesh: Mesh, usual: f64, schedule: &mut Schedule) -> Option<(Mesh, bool)> {
        let (previous, vertices) = (self.previous, 0..mesh.vertex_count());
        let mut awake = untangle::untangle(&mut mesh, previous)?;
        let was_tangled = !awake.is_empty();
        let least = CRAMPED * usual;
        // Fixed vertices may be as close to each other as the caller likes.
        let is_fixed = |vertex: usize| previous.is_fixed.get(vertex) != Some(&false);
        let can_gain_room = |v: usize| !is_fixed(v) || !mesh.graph.neighbours(v).all(is_fixed);
        awake.extend(vertices.clone().filter(|&v| {
            previous.homes[v].is_none() || can_gain_room(v) && mesh.clearance(v, least) < least
        }));
        if awake.is_empty() {
            return Some((mesh, true));
        }
        settle::settle(&mut mesh, previous, awake, GAP.0 * usual, schedule);
        let moved = vertices.clone().filter(|&vertex| !previous.is_home(&mesh, vertex)).count();
        let is_small = !was_tangled || moved as f64 <= 2.0 + SMALL_SHARE * vertices.len() as f64;
        let is_among_fixed = |v: usize| {
            is_fixed(v) && mesh.graph.neighbours(v).any(|w| !mesh.is_frame(w) && is_fixed(w))
        };
        let is_clear = |v: usize| is_among_fixed(v) || mesh.clearance(v, least) >= least / 2.0;
        let is_enough = is_small && self.keeps_fixed(&mesh) && vertices.clone().all(is_clear);
        previous.restore_width(&mut mesh, WIDTH_TOLERANCE);
        Some((mesh, is_enough))
    }

    /// A layout that is made without regard to the previous one but for the embedding of `triangulation`, and then
    /// turned to fit it.
    fn fresh(
        &self,
        triangulation: Option<&HalfEdgeGraph>,
        schedule: &mut Schedule,
    ) -> Result<Mesh, Error> {
        let Self { edges, previous, outside } = self;
        let count = previous.homes.len();
        let components = match triangulation {
            Some(graph) => self.map_within(graph)?.split(),
            None => embed_components(count, edges, outside)?,
        };
        let layout = arrange(count, components, Handedness::Kept, schedule);
        let points = start::aligned(&layout.points, previous, triangulation.is_none());
        let (mesh, missing) = delaunay::triangulate(points, edges);
        if missing.is_empty() && mesh.is_valid() {
            return Ok(mesh);
        }
        // Rounding has spoilt a drawing that was too tight to be turned, so it is taken as it is.
        let upright = layout.points.iter().map(|at| Point { x: at.x, y: -at.y });
        Ok(delaunay::triangulate(upright.collect(), edges).0)
    }

    /// The graph as it is embedded in a triangulation, where the outer face of a component is the one towards the frame.
    fn map_within(&self, graph: &HalfEdgeGraph) -> Result<PlaneMap, Error> {
        let (count, real_darts) = (self.previous.homes.len(), 2 * self.edges.len());
        let ring = |vertex| graph.rotation(vertex).filter(|&dart| dart < real_darts);
        let (reached, mut depths) = (graph.breadth_first([count]).concat(), vec![0; count + 3]);
        reached.iter().for_each(|&(vertex, depth)| depths[vertex] = depth);
        // The vertex of a component that is nearest to the frame comes last, and so counts.
        let corner = |&(vertex, depth): &(usize, usize)| {
            let back = graph.rotation(vertex).find(|&dart| depths[graph.target(dart)] < depth)?;
            orbit(back, |dart| graph.prev_around_vertex(dart)).find(|&dart| dart < real_darts)
        };
        let outer: Vec<_> = reached.iter().rev().filter_map(corner).collect();
        PlaneMap::from_rotations((0..count).map(ring))?.with_outer_darts(&outer)
    }

    fn clearances(&self, mesh: &Mesh) -> Vec<f64> {
        let limit = USUAL.1 * self.previous.spacing;
        (0..mesh.vertex_count()).map(|vertex| mesh.clearance(vertex, limit)).collect()
    }

    fn usual_clearance(&self, mesh: &Mesh) -> f64 {
        quantile(self.clearances(mesh), 2).max(USUAL.0 * self.previous.spacing)
    }

    fn keeps_fixed(&self, mesh: &Mesh) -> bool {
        (0..mesh.vertex_count())
            .all(|v| !self.previous.is_fixed[v] || self.previous.is_home(mesh, v))
    }

    /// The mean movement, over the clearance of the tightest places.
    fn cost(&self, mesh: &Mesh) -> f64 {
        let Previous { homes, spacing, .. } = self.previous;
        let moves =
            homes.iter().zip(&mesh.points).filter_map(|(&old, &new)| Some((old? - new).length()));
        let clearances = self.clearances(mesh);
        let least = clearances.iter().copied().fold(f64::INFINITY, f64::min);
        (moves.sum::<f64>() / homes.len() as f64 + MOVE_ALLOWANCE * spacing)
            / (least * quantile(clearances, 10)).sqrt()
    }
}
