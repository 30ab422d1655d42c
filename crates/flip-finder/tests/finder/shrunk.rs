//! Shrunk cases in which the planner went wrong under low limits. Random ones seldom reach them.

use flip_finder::Embedding;
use flip_finder::observe::{Observer, Shortcuts, make_linkable_observed};
use planarity_oracle::is_planar;

struct LowLimits;

impl Observer for LowLimits {
    fn shortcuts(&self) -> Shortcuts {
        Shortcuts::LOW_LIMITS
    }
}

fn check(edges: &[(usize, usize)], rotations: &[&[usize]], (u, v): (usize, usize)) {
    let mut embedding =
        Embedding::from_rotations(edges, rotations.iter().map(|darts| darts.iter().copied()))
            .unwrap();
    let vertices: Vec<_> = embedding.vertices().collect();
    let corners =
        make_linkable_observed(&mut embedding, vertices[u], vertices[v], &mut LowLimits).unwrap();
    assert_eq!(corners.is_some(), is_planar(vertices.len(), &[edges, &[(u, v)]].concat()));
    embedding.check_invariants();
}

/// v's class at the two hubs then holds the source too, and its curve has one face on both sides.
#[test]
#[rustfmt::skip]
fn the_source_hangs_at_one_of_two_hubs() {
    let edges = [
        (11, 14), (9, 11), (14, 5), (19, 21), (16, 11), (22, 5), (12, 10), (4, 3), (13, 20), (13, 9),
        (16, 20), (1, 18), (2, 3), (15, 11), (7, 19), (17, 18), (10, 21), (22, 17), (22, 13), (12, 0),
        (2, 7), (6, 8), (1, 6), (6, 17), (4, 7), (4, 21), (20, 14), (11, 20), (20, 12),
    ];
    let rotations: [&[usize]; 23] = [
        &[39], &[22, 44], &[40, 24], &[25, 15], &[14, 50, 48], &[5, 11], &[46, 45, 42], &[49, 28, 41],
        &[43], &[19, 2], &[32, 13], &[54, 3, 27, 0, 9], &[38, 12, 57], &[37, 18, 16], &[1, 4, 53], &[26],
        &[8, 20], &[47, 30, 35], &[31, 23], &[6, 29], &[56, 55, 21, 52, 17], &[51, 33, 7], &[36, 34, 10],
    ];
    check(&edges, &rotations, (2, 8));
}

#[test]
#[rustfmt::skip]
fn an_end_of_the_last_curve_is_a_cut_vertex() {
    let edges = [
        (2, 1), (6, 3), (0, 8), (3, 1), (6, 7), (5, 1), (9, 7), (2, 4),
        (1, 7), (9, 0), (0, 7), (5, 3), (7, 2), (9, 8), (6, 2),
    ];
    let rotations: [&[usize]; 10] = [
        &[20, 4, 19], &[16, 7, 11, 1], &[25, 0, 29, 14], &[3, 23, 6], &[15],
        &[22, 10], &[8, 28, 2], &[24, 21, 13, 9, 17], &[27, 5], &[26, 12, 18],
    ];
    check(&edges, &rotations, (8, 5));
}

/// The planner gives up after two curves, each with faces of the source on both sides. So neither shows f_u.
#[test]
#[rustfmt::skip]
fn two_flips_in_a_row_are_needless() {
    let edges = [
        (0, 1), (2, 3), (4, 5), (0, 5), (4, 2), (1, 3), (0, 3), (1, 6), (1, 7), (2, 1), (3, 8), (6, 2),
    ];
    let rotations: [&[usize]; 9] = [
        &[12, 0, 6], &[19, 14, 16, 1, 10], &[23, 18, 2, 9], &[20, 3, 11, 13], &[8, 4], &[7, 5], &[22, 15], &[17], &[21],
    ];
    check(&edges, &rotations, (6, 8));
}
