//! Triangulates a plane graph with as many as it can of the dummy edges of its previous drawing.
//!
//! Each of their darts goes into the corner where that drawing has it. The components and the frame are then joined at
//! the faces that most dummy edges join, which settles the outer face and what lies inside what. Any other dummy edge is
//! kept if it lies within one face and crosses nothing there.

use planarity_static::HalfEdgeGraph;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::components::{component_numbers, subgraph};
use crate::error::Error;
use crate::mesh::Mesh;
use crate::sorting::sort_by_number;
use crate::triangulation::{self, EdgeSet};
use crate::{NONE, orbit};

/// A simple triangulation that holds `real` and the frame of `old`, with the marked vertices on the outer face of `real`.
pub(super) fn triangulate(
    real: &HalfEdgeGraph,
    old: &Mesh,
    is_outside: &[bool],
) -> Result<HalfEdgeGraph, Error> {
    let mut all = overlay(real, old);
    let mut is_kept =
        Vec::from_iter((0..all.dart_count()).step_by(2).map(|dart| old.is_fixed(dart)));
    join_components(&mut all, &mut is_kept, real, is_outside)?;
    keep_chords(&all, &mut is_kept);

    let (mut graph, _) = subgraph(&all, &is_kept);
    triangulation::triangulate(&mut graph, None);
    Ok(graph)
}

/// The rings of `real`, in which each dart is followed by the dummy darts that follow it in the drawing. This need not
/// be plane.
fn overlay(real: &HalfEdgeGraph, old: &Mesh) -> HalfEdgeGraph {
    let mut all = HalfEdgeGraph::new(old.points.len(), old.graph.dart_count() / 2);
    let mut drawn = Vec::new();
    for vertex in 0..old.points.len() {
        drawn.clear();
        drawn.extend(old.graph.rotation(vertex));
        if old.is_frame(vertex) || real.rotation(vertex).next().is_none() {
            drawn.iter().for_each(|&dart| all.attach(dart, vertex));
            continue;
        }
        real.rotation(vertex).for_each(|dart| all.attach(dart, vertex));
        // An edge that is not in the drawing has no place among its darts, so they are then ordered by direction.
        let real_count = drawn.iter().filter(|&&dart| old.is_real(dart)).count();
        if real_count < real.rotation(vertex).count() {
            drawn.retain(|&dart| !old.is_real(dart));
            drawn.extend(real.rotation(vertex));
            let angle = |dart: usize| {
                let head =
                    if old.is_real(dart) { real.target(dart) } else { old.graph.target(dart) };
                let way = old.points[head] - old.points[vertex];
                way.to_angle()
            };
            sort_by_number(&mut drawn, |&dart| angle(dart));
        }
        let first = drawn.iter().position(|&dart| old.is_real(dart)).unwrap_or(0);
        drawn.rotate_left(first);
        for pair in drawn.windows(2).filter(|pair| !old.is_real(pair[1])) {
            all.attach_after(pair[1], pair[0]);
        }
    }
    all
}

/// For each face of the kept edges, all darts in it: those that have it on their left, and those in its corners. A vertex
/// without kept edges has a face to itself.
fn faces(all: &HalfEdgeGraph, is_kept: &[bool]) -> (Vec<Vec<usize>>, Vec<usize>) {
    let step =
        |dart: usize| all.prev_around_vertex(if is_kept[dart / 2] { dart ^ 1 } else { dart });
    let (mut walks, mut faces) = (Vec::new(), vec![NONE; all.dart_count()]);
    for start in 0..all.dart_count() {
        if faces[start] == NONE {
            walks.push(orbit(start, step).inspect(|&dart| faces[dart] = walks.len()).collect());
        }
    }
    (walks, faces)
}

/// Keeps one dummy edge for each component, so that all are connected.
fn join_components(
    all: &mut HalfEdgeGraph,
    is_kept: &mut Vec<bool>,
    real: &HalfEdgeGraph,
    is_outside: &[bool],
) -> Result<(), Error> {
    let (mut components, frame) = component_numbers(real);
    components.extend([frame; 3]);
    let (walks, faces) = faces(all, is_kept);
    let mut votes = FxHashMap::<_, (usize, usize)>::default();
    for (edge, (u, v)) in
        all.edges().enumerate().filter(|&(_, (u, v))| components[u] != components[v])
    {
        let dart = 2 * edge + usize::from(components[u] > components[v]);
        votes.entry((faces[dart], faces[dart ^ 1])).or_insert((0, dart)).0 += 1;
    }
    let mut links: Vec<(usize, usize)> = votes.into_values().collect();
    links.sort_unstable();
    sort_by_number(&mut links, |&(votes, _)| -(votes as f64));
    let mut links: Vec<_> = links.into_iter().map(|(_, dart)| dart).collect();

    // A component with vertices that are wanted outside is first joined to the frame, at a face that has them all.
    let mut wanted = vec![0; frame + 1];
    (0..is_outside.len()).filter(|&v| is_outside[v]).for_each(|v| wanted[components[v]] += 1);
    if wanted.iter().any(|&count| count > 0) {
        let has_all = |walk: &Vec<usize>| {
            let corners = walk.iter().map(|&dart| all.source(dart));
            let marked: FxHashSet<_> =
                corners.filter(|&v| is_outside.get(v) == Some(&true)).collect();
            !marked.is_empty() && marked.len() == wanted[components[all.source(walk[0])]]
        };
        let has_all: Vec<bool> = walks.iter().map(has_all).collect();
        let spokes: Vec<_> =
            links.iter().copied().filter(|&dart| components[all.target(dart)] == frame).collect();
        let inside_frame = spokes[0] ^ 1;
        let others = walks.iter().map(|walk| (walk[0], false));
        let mut first = Vec::new();
        for (dart, is_spoke) in spokes.iter().map(|&dart| (dart, true)).chain(others) {
            if has_all[faces[dart]] && std::mem::take(&mut wanted[components[all.source(dart)]]) > 0
            {
                first.push(if is_spoke { dart } else { all.add_edge_between(dart, inside_frame) });
            }
        }
        if wanted.iter().any(|&count| count > 0) {
            return Err(Error::NoCommonFace);
        }
        is_kept.resize(all.dart_count() / 2, false);
        links.splice(..0, first);
    }

    let mut parents = Vec::from_iter(0..=frame);
    for dart in links {
        let [a, b] =
            [all.source(dart), all.target(dart)].map(|end| root(&mut parents, components[end]));
        (parents[a], is_kept[dart / 2]) = (b, is_kept[dart / 2] || a != b);
    }
    Ok(())
}

fn root(parents: &mut [usize], mut item: usize) -> usize {
    while parents[item] != item {
        parents[item] = parents[parents[item]];
        item = parents[item];
    }
    item
}

/// Keeps the edges that have both ends in one face. Where two of them cross, neither is kept.
fn keep_chords(all: &HalfEdgeGraph, is_kept: &mut [bool]) {
    let (walks, faces) = faces(all, is_kept);
    let mut joined =
        EdgeSet::new(all.edges().zip(&*is_kept).filter(|(_, kept)| **kept).map(|(ends, _)| ends));
    // An edge is open from its first dart in a face, until its second or until one that it crosses closes.
    let (mut is_seen, mut is_open, mut open) =
        (vec![false; is_kept.len()], vec![false; is_kept.len()], Vec::new());
    for dart in walks.into_iter().flatten().filter(|&dart| faces[dart] == faces[dart ^ 1]) {
        let edge = dart / 2;
        if !is_kept[edge] && !std::mem::replace(&mut is_seen[edge], true) {
            is_open[edge] = true;
            open.push(edge);
        } else if is_open[edge] {
            let innermost = std::iter::from_fn(|| open.pop()).find(|&other| is_open[other]);
            let innermost = innermost.expect("this edge is open");
            (is_open[edge], is_open[innermost]) = (false, false);
            is_kept[edge] = innermost == edge && joined.insert(all.source(dart), all.target(dart));
        }
    }
}
