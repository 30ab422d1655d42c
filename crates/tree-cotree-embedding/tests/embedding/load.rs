//! Embeddings from rotation systems, good and bad.

use tree_cotree_embedding::{Embedding, Error};

const K4: [(usize, usize); 6] = [(0, 1), (0, 2), (0, 3), (1, 2), (2, 3), (3, 1)];
const K4_ROTATIONS: [[usize; 3]; 4] = [[0, 2, 4], [6, 1, 11], [8, 3, 7], [10, 5, 9]];

#[test]
fn the_rotations_come_back_as_they_went_in() {
    let embedding = Embedding::from_rotations(&K4, K4_ROTATIONS).unwrap();
    embedding.check_invariants();
    let edges: Vec<_> = embedding.edges().collect();
    let dart =
        |number: usize| [edges[number / 2].dart(), edges[number / 2].dart().rev()][number % 2];
    for (vertex, [a, b, c]) in embedding.vertices().zip(K4_ROTATIONS) {
        assert_eq!(embedding.source(dart(a)), Ok(vertex));
        assert_eq!(embedding.next_around_vertex(dart(a)), Ok(dart(b)));
        assert_eq!(embedding.prev_around_vertex(dart(a)), Ok(dart(c)));
    }
    assert_eq!(embedding.faces().count(), 4);
}

#[test]
fn bad_rotations_are_errors() {
    let load = |first: &[usize]| {
        let rotations = [first].into_iter().chain(K4_ROTATIONS[1..].iter().map(|ring| &ring[..]));
        Embedding::from_rotations(&K4, rotations.map(<[usize]>::to_vec)).err()
    };
    assert_eq!(load(&[0, 4, 2]), Some(Error::CrossingRotations));
    for wrong in [&[0, 2][..], &[0, 2, 2], &[0, 2, 5], &[0, 2, 4, 12], &[0, 2, usize::MAX]] {
        assert_eq!(load(wrong), Some(Error::InvalidRotations), "{wrong:?}");
    }
}
