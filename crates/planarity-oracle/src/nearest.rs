//! How far a graph is from planar, by exhaustive search, and a check of a drawing with crossings.

use std::collections::HashSet;

use crate::is_planar;

type Edge = (usize, usize);

/// Whether removing edges that weigh at most `budget` in all can make the graph planar.
pub fn can_remove(vertex_count: usize, edges: &[Edge], weights: &[u32], budget: u32) -> bool {
    if weights.iter().all(|&weight| weight > budget) {
        return is_planar(vertex_count, edges);
    }
    let Some(minimal) = obstruction(vertex_count, edges) else { return true };
    minimal.into_iter().filter(|&edge| weights[edge] <= budget).any(|edge| {
        let (mut edges, mut weights) = (edges.to_vec(), weights.to_vec());
        edges.swap_remove(edge);
        let budget = budget - weights.swap_remove(edge);
        can_remove(vertex_count, &edges, &weights, budget)
    })
}

/// Whether the graph can be drawn with at most `budget` crossings.
pub fn can_cross(vertex_count: usize, edges: &[Edge], budget: usize) -> bool {
    if budget == 0 {
        return is_planar(vertex_count, edges);
    }
    let Some(minimal) = obstruction(vertex_count, edges) else { return true };
    let mut pairs = minimal.iter().flat_map(|&a| minimal.iter().map(move |&b| (a, b)));
    // In any drawing, two edges of an obstruction that share no end cross.
    pairs.any(|(a, b)| {
        a < b && !are_adjacent(edges[a], edges[b]) && {
            let mut crossed = edges.to_vec();
            for edge in [a, b] {
                crossed.push((vertex_count, edges[edge].1));
                crossed[edge].1 = vertex_count;
            }
            can_cross(vertex_count + 1, &crossed, budget - 1)
        }
    })
}

/// The number of crossings, given for each edge its crossings in order from its first end.
///
/// # Errors
///
/// Unless they are numbered from 0, each is on two edges that share no end and no other crossing, and a
/// drawing exists in which the two do cross there.
pub fn check_routes(
    vertex_count: usize,
    edges: &[Edge],
    routes: &[Vec<usize>],
) -> Result<usize, String> {
    if routes.len() != edges.len() {
        return Err(format!("{} routes for {} edges", routes.len(), edges.len()));
    }
    let count = routes.iter().flatten().max().map_or(0, |last| last + 1);
    // Each crossing becomes a wheel, so that its edges cannot merely touch.
    let hub = |crossing: usize| vertex_count + 5 * crossing;
    let spokes = (0..count).flat_map(|crossing| (0..4).map(move |spoke| (hub(crossing), spoke)));
    let mut plane: Vec<_> = spokes
        .flat_map(|(hub, spoke)| [hub, hub + 1 + (spoke + 1) % 4].map(|end| (hub + 1 + spoke, end)))
        .collect();
    let mut edges_at = vec![Vec::new(); count];
    for (edge, (&(mut from, to), route)) in edges.iter().zip(routes).enumerate() {
        for &crossing in route {
            let entrance = hub(crossing) + 1 + edges_at[crossing].len() % 2;
            plane.push((std::mem::replace(&mut from, entrance + 2), entrance));
            edges_at[crossing].push(edge);
        }
        plane.push((from, to));
    }
    let mut pairs = HashSet::new();
    for (crossing, pair) in edges_at.iter().enumerate() {
        match pair[..] {
            [a, b] if are_adjacent(edges[a], edges[b]) => {
                return Err(format!("the adjacent edges {a} and {b} cross"));
            }
            [a, b] if !pairs.insert((a, b)) => {
                return Err(format!("edges {a} and {b} cross twice"));
            }
            [_, _] => {}
            _ => return Err(format!("crossing {crossing} is on {} edges", pair.len())),
        }
    }
    if is_planar(hub(count), &plane) {
        Ok(count)
    } else {
        Err("no drawing has just these crossings".into())
    }
}

fn are_adjacent((a, b): Edge, (c, d): Edge) -> bool {
    a == c || a == d || b == c || b == d
}

/// A minimal set of edges that is not planar, if there is one.
fn obstruction(vertex_count: usize, edges: &[Edge]) -> Option<Vec<usize>> {
    if is_planar(vertex_count, edges) {
        return None;
    }
    let mut rest = edges.to_vec();
    let is_needed = |&edge: &usize| {
        rest[edge] = (0, 0);
        let is_needed = is_planar(vertex_count, &rest);
        if is_needed {
            rest[edge] = edges[edge];
        }
        is_needed
    };
    Some((0..edges.len()).filter(is_needed).collect())
}
