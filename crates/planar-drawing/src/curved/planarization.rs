//! Checks the routes, and embeds the graph that has a node for each crossing.

use rustc_hash::FxHashMap;

use super::component::Planarized;
use super::path::{EdgePath, Node};
use crate::components::Component;
use crate::error::{Error, marks, validate};
use crate::map::PlaneMap;

/// The bends that a loop starts with.
const LOOP_BENDS: usize = 3;

/// The components of a simple plane graph whose nodes are the vertices, the crossings, and the bends that keep loops
/// and parallel edges apart.
pub(super) fn planarize(
    vertex_count: usize,
    edges: &[(usize, usize)],
    routes: &[&[usize]],
    outside: &[usize],
) -> Result<Vec<Planarized>, Error> {
    validate(vertex_count, edges)?;
    if routes.len() != edges.len() {
        return Err(Error::RouteCount { routes: routes.len(), edges: edges.len() });
    }
    let is_outside = marks(vertex_count, outside)?;
    let crossing_count = count_crossings(routes)?;
    let segments = embed_segments(vertex_count, crossing_count, edges, routes, outside)?;
    let (map, paths) = with_bends(&segments, routes)?;

    let node = |node: usize| match node.checked_sub(vertex_count) {
        None => Node::Vertex(node),
        Some(crossing) if crossing < crossing_count => Node::Crossing(crossing),
        Some(_) => Node::Bend,
    };
    // The component that holds each node, and its number there.
    let (mut places, mut components) = (vec![(0, 0); map.vertex_count()], Vec::new());
    for Component { vertices, graph, outer } in map.split() {
        (0..).zip(&vertices).for_each(|(number, &at)| places[at] = (components.len(), number));
        let nodes = vertices.iter().copied().map(node).collect();
        let is_outer_given = vertices.iter().any(|&at| is_outside.get(at) == Some(&true));
        let (paths, points, clearances) = Default::default();
        components.push(Planarized {
            graph,
            outer,
            nodes,
            paths,
            is_outer_given,
            points,
            clearances,
        });
    }
    for (edge, path) in paths.into_iter().enumerate() {
        let nodes = path.iter().map(|&node| places[node].1).collect();
        components[places[path[0]].0].paths.push(EdgePath { edge, nodes });
    }
    Ok(components)
}

fn count_crossings(routes: &[&[usize]]) -> Result<usize, Error> {
    let mut passes = routes.concat();
    passes.sort_unstable();
    for (crossing, run) in passes.chunk_by(|a, b| a == b).enumerate() {
        let passes = if run[0] == crossing { run.len() } else { 0 };
        if passes != 2 {
            return Err(Error::UnpairedCrossing { crossing, passes });
        }
    }
    Ok(passes.len() / 2)
}

/// The map of the vertices and crossings whose edges are the stretches between them, edge by edge.
///
/// A plain node could let two edges touch and turn back. So each crossing is embedded as a wheel of four spokes, which
/// has only one embedding, and which each edge enters and leaves at opposite points.
fn embed_segments(
    vertex_count: usize,
    crossing_count: usize,
    edges: &[(usize, usize)],
    routes: &[&[usize]],
    outside: &[usize],
) -> Result<PlaneMap, Error> {
    let node_count = vertex_count + crossing_count;
    let rim = |crossing: usize, place: usize| node_count + 4 * crossing + place % 4;
    let mut links = Vec::new();
    // The dart of a segment at each point of a rim.
    let mut rim_darts = vec![0; 4 * crossing_count];
    let mut is_passed = vec![false; crossing_count];
    for (&(mut from, to), route) in edges.iter().zip(routes) {
        for &crossing in *route {
            let place = usize::from(std::mem::replace(&mut is_passed[crossing], true));
            rim_darts[4 * crossing + place] = 2 * links.len() + 1;
            links.push((from, rim(crossing, place)));
            rim_darts[4 * crossing + place + 2] = 2 * links.len();
            from = rim(crossing, place + 2);
        }
        links.push((from, to));
    }
    let segment_darts = 2 * links.len();
    for (crossing, place) in (0..4 * crossing_count).map(|point| (point / 4, point % 4)) {
        let point = rim(crossing, place);
        links.extend([(vertex_count + crossing, point), (point, rim(crossing, place + 1))]);
    }
    let wheeled = match PlaneMap::with_outside(node_count + rim_darts.len(), &links, outside) {
        Err(Error::NotPlanar) => Err(Error::ImpossibleRoutes),
        other => other,
    }?;

    let graph = &wheeled.graph;
    let rotations = (0..node_count).map(|node| {
        graph.rotation(node).map(|dart| match dart < segment_darts {
            true => dart,
            false => rim_darts[graph.target(dart) - node_count],
        })
    });
    let outer = wheeled.outer.iter().flatten();
    let outer = outer.filter_map(|&dart| graph.face(dart).find(|&dart| dart < segment_darts));
    PlaneMap::from_rotations(rotations)?.with_outer_darts(&outer.collect::<Vec<_>>())
}

/// Subdivides the segments that are loops or parallel, and lists the nodes of each edge.
fn with_bends(
    segments: &PlaneMap,
    routes: &[&[usize]],
) -> Result<(PlaneMap, Vec<Vec<usize>>), Error> {
    let graph = &segments.graph;
    let mut copies = FxHashMap::<_, usize>::default();
    graph.edges().for_each(|(u, v)| *copies.entry((u.min(v), u.max(v))).or_default() += 1);

    let (mut bends, mut paths) = (Vec::new(), Vec::new());
    // What each dart of a segment becomes.
    let mut darts = Vec::with_capacity(graph.dart_count());
    let (mut ends, mut piece) = (graph.edges(), 0);
    for route in routes {
        let mut nodes = vec![graph.source(darts.len())];
        for (u, v) in ends.by_ref().take(route.len() + 1) {
            darts.push(2 * piece);
            let is_parallel = copies[&(u.min(v), u.max(v))] > 1;
            for _ in 0..if u == v { LOOP_BENDS } else { usize::from(is_parallel) } {
                nodes.push(graph.vertex_count() + bends.len());
                bends.push(vec![2 * piece + 1, 2 * piece + 2]);
                piece += 1;
            }
            nodes.push(v);
            darts.push(2 * piece + 1);
            piece += 1;
        }
        paths.push(nodes);
    }
    let ring = |node| graph.rotation(node).map(|dart| darts[dart]).collect();
    let map = PlaneMap::from_rotations((0..graph.vertex_count()).map(ring).chain(bends))?;
    let outer = Vec::from_iter(segments.outer.iter().flatten().map(|&dart| darts[dart]));
    Ok((map.with_outer_darts(&outer)?, paths))
}
