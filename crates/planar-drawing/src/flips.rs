//! Turns pieces of a block over, so that their long sides face outwards.
//!
//! Where two faces meet at two vertices, the piece between them can be mirrored, and the faces swap that stretch of
//! their boundaries. Giving the longer stretch to the longer face frees what a short cycle would otherwise enclose.

use planarity_static::HalfEdgeGraph;

use crate::{NONE, orbit};

const ROUNDS: usize = 16;

/// Faces are not paired at a vertex of higher degree, as that takes quadratic time.
const MOST_DEGREE: usize = 12;

/// The steps that all the flips may take, for each dart.
const STEPS_PER_DART: usize = 64;

/// A piece between the sources of two darts, which start along its short and its long side and have it on their right.
struct Piece {
    short_side: usize,
    long_side: usize,
}

/// Improves an embedding whose components are all blocks, in linear time.
pub(crate) fn turn_long_sides_out(blocks: &mut HalfEdgeGraph) {
    let mut steps = 0;
    let mut is_inside = vec![false; blocks.vertex_count()];
    for _ in 0..ROUNDS {
        let pieces = misturned_pieces(blocks);
        if pieces.is_empty() {
            return;
        }
        for piece in pieces {
            if steps > STEPS_PER_DART * blocks.dart_count() {
                return;
            }
            steps += flip(blocks, piece, &mut is_inside);
        }
    }
}

/// The pieces that turn their short side to the longer face.
fn misturned_pieces(graph: &HalfEdgeGraph) -> Vec<Piece> {
    let starts = graph.faces();
    // The face on the left of each dart, and the dart's place in it.
    let mut places = vec![(0, 0); graph.dart_count()];
    let mut lengths = vec![0; starts.len()];
    for (face, &start) in starts.iter().enumerate() {
        for dart in graph.face(start) {
            places[dart] = (face, lengths[face]);
            lengths[face] += 1;
        }
    }
    let distance = |from: usize, to: usize| {
        let length = lengths[places[from].0];
        (places[to].1 + length - places[from].1) % length
    };

    let mut pieces = Vec::new();
    // For each face, where a shorter one last met it: the darts with which the two leave that vertex.
    let mut meetings = vec![(NONE, NONE); starts.len()];
    for (face, &start) in starts.iter().enumerate() {
        // The second lap finds the pieces that span the start.
        for (lap, dart) in
            [0, 1].into_iter().flat_map(|lap| graph.face(start).map(move |dart| (lap, dart)))
        {
            let ring = || graph.rotation(graph.source(dart));
            if ring().nth(MOST_DEGREE).is_some() {
                continue;
            }
            let is_longer = |other: usize| (lengths[other], other) > (lengths[face], face);
            for across in ring().filter(|&across| is_longer(places[across].0)) {
                let (last, last_across) =
                    std::mem::replace(&mut meetings[places[across].0], (dart, across));
                let is_new = |last: usize| lap == 0 || places[last].1 > places[dart].1;
                if last != NONE
                    && places[last].0 == face
                    && is_new(last)
                    && distance(last, dart) > distance(across, last_across)
                {
                    pieces.push(Piece { short_side: across, long_side: last });
                }
            }
        }
    }
    pieces
}

/// Mirrors the piece, unless earlier flips have changed it, and returns the steps taken. `is_inside` is left all false.
fn flip(
    graph: &mut HalfEdgeGraph,
    Piece { short_side, long_side }: Piece,
    is_inside: &mut [bool],
) -> usize {
    let (u, v) = (graph.source(short_side), graph.source(long_side));
    let mut steps = 0;
    let mut walk = |start, end| {
        let mut darts = graph.face(start).inspect(|_| steps += 1).enumerate();
        darts.find(|&(_, dart)| graph.source(dart) == end)
    };
    let (Some((short, after_short)), Some((long, after_long))) =
        (walk(short_side, v), walk(long_side, u))
    else {
        return steps;
    };
    if short >= long || after_long == short_side {
        return steps;
    }

    let at_u = reverse_between(graph, after_long, short_side);
    reverse_between(graph, after_short, long_side);
    let mut inside = Vec::new();
    let mut pending: Vec<usize> = at_u.into_iter().map(|dart| graph.target(dart)).collect();
    while let Some(vertex) = pending.pop() {
        steps += 1;
        if vertex != u && vertex != v && !is_inside[vertex] {
            is_inside[vertex] = true;
            inside.push(vertex);
            pending.extend(graph.neighbours(vertex));
        }
    }
    for vertex in inside {
        is_inside[vertex] = false;
        let first = graph.rotation(vertex).next().expect("it has darts");
        reverse_between(graph, first, graph.prev_around_vertex(first));
    }
    steps
}

/// Reverses the darts that follow `anchor` round its vertex, up to and including `last`, and returns them.
fn reverse_between(graph: &mut HalfEdgeGraph, anchor: usize, last: usize) -> Vec<usize> {
    let end = graph.next_around_vertex(last);
    let following = orbit(anchor, |dart| graph.next_around_vertex(dart)).skip(1);
    let darts = Vec::from_iter(following.take_while(|&dart| dart != end));
    for &dart in &darts {
        graph.detach(dart);
        graph.attach_after(dart, anchor);
    }
    darts
}
