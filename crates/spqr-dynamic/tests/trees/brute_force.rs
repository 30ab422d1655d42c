//! Blocks and SPQR trees straight from the definitions, by trying every vertex and pair.

use spqr_dynamic::NodeKind;

use crate::shape::{BlockShape, sorted};

/// An edge's ends and name. Virtual edges have names from `VIRTUAL` up, shared by twins.
type Edge = ([usize; 2], usize);

const VIRTUAL: usize = 1 << 20;

/// Groups edges that are joined by a path with none of `removed` inside it.
fn classes(edges: &[Edge], removed: &[usize]) -> Vec<Vec<Edge>> {
    let mut classes: Vec<Vec<Edge>> = Vec::new();
    for &edge in edges {
        let meets =
            |other: &Edge| other.0.iter().any(|v| edge.0.contains(v) && !removed.contains(v));
        let met = classes.extract_if(.., |class| class.iter().any(meets));
        let joined = met.flatten().chain([edge]).collect();
        classes.push(joined);
    }
    classes
}

fn vertices(edges: &[Edge]) -> Vec<usize> {
    let mut vertices = sorted(edges.iter().flat_map(|edge| edge.0));
    vertices.dedup();
    vertices
}

fn blocks(edges: Vec<Edge>) -> Vec<Vec<Edge>> {
    let split_at = |parts: Vec<Vec<Edge>>, v| parts.iter().flat_map(|p| classes(p, &[v])).collect();
    vertices(&edges)
        .into_iter()
        .fold(vec![edges], split_at)
        .into_iter()
        .filter(|b| !b.is_empty())
        .collect()
}

/// A pair of vertices, and two or more edges that it parts from two or more others.
fn separation(edges: &[Edge]) -> Option<([usize; 2], Vec<Edge>)> {
    let vertices = vertices(edges);
    let pairs = vertices
        .iter()
        .flat_map(|&b| vertices.iter().filter(move |&&a| a < b).map(move |&a| [a, b]));
    for pair in pairs {
        let mut classes = classes(edges, &pair);
        classes.sort_by_key(Vec::len);
        let (singles, larger) = classes.split_at(classes.partition_point(|class| class.len() == 1));
        let side = if singles.len() >= 2 { singles[..2].concat() } else { larger[0].clone() };
        if edges.len() - side.len() >= 2 {
            return Some((pair, side));
        }
    }
    None
}

fn kind(edges: &[Edge]) -> NodeKind {
    match vertices(edges).len() {
        2 => NodeKind::Parallel,
        count if count == edges.len() => NodeKind::Series,
        _ => NodeKind::Rigid,
    }
}

fn skeletons(block: Vec<Edge>) -> Vec<Vec<Edge>> {
    let (mut whole, mut split) = (vec![block], Vec::new());
    let mut names = VIRTUAL..VIRTUAL;
    while let Some(mut edges) = whole.pop() {
        if let Some((pair, mut side)) = separation(&edges) {
            edges.retain(|edge| !side.contains(edge));
            edges.push((pair, names.end));
            side.push((pair, names.end));
            names.end += 1;
            whole.extend([edges, side]);
        } else {
            split.push(edges);
        }
    }
    for name in names {
        let twins: Vec<_> =
            split.extract_if(.., |edges| edges.iter().any(|e| e.1 == name)).collect();
        if kind(&twins[0]) == kind(&twins[1]) && kind(&twins[0]) != NodeKind::Rigid {
            split.push(twins.into_iter().flatten().filter(|edge| edge.1 != name).collect());
        } else {
            split.extend(twins);
        }
    }
    split
}

pub(crate) fn shape(edges: &[(usize, usize)]) -> Vec<BlockShape> {
    let named = edges.iter().zip(0..).map(|(&(u, v), name)| ([u.min(v), u.max(v)], name));
    let describe = |edges: Vec<Edge>| {
        (
            kind(&edges),
            sorted(edges.iter().map(|&(ends, name)| (ends, (name < VIRTUAL).then_some(name)))),
        )
    };
    sorted(blocks(named.filter(|([u, v], _)| u != v).collect()).into_iter().map(|block| {
        BlockShape {
            edges: sorted(block.iter().map(|edge| edge.1)),
            nodes: if block.len() < 3 {
                Vec::new()
            } else {
                sorted(skeletons(block).into_iter().map(describe))
            },
        }
    }))
}

/// Is there a path from `u` to `v` that avoids `removed`?
pub(crate) fn reaches(edges: &[(usize, usize)], u: usize, v: usize, removed: &[usize]) -> bool {
    let mut reached = vec![u];
    let mut done = 0;
    while let Some(&vertex) = reached.get(done) {
        done += 1;
        for (from, to) in edges.iter().flat_map(|&(a, b)| [(a, b), (b, a)]) {
            if from == vertex && !reached.contains(&to) && !removed.contains(&to) {
                reached.push(to);
            }
        }
    }
    reached.contains(&v)
}

/// The number of independent paths between distinct vertices, up to 3, by Menger's theorem.
pub(crate) fn connectivity(
    vertex_count: usize,
    edges: &[(usize, usize)],
    u: usize,
    v: usize,
) -> usize {
    let (direct, rest): (Vec<_>, Vec<_>) = edges.iter().partition(|&&e| e == (u, v) || e == (v, u));
    let others = || (0..vertex_count).filter(|&w| w != u && w != v);
    let parts = |removed: &[usize]| !reaches(&rest, u, v, removed);
    let cut = if parts(&[]) {
        0
    } else if others().any(|a| parts(&[a])) {
        1
    } else if others().any(|a| others().any(|b| a < b && parts(&[a, b]))) {
        2
    } else {
        3
    };
    (direct.len() + cut).min(3)
}
