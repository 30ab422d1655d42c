//! The census and the static test, against the known counts (OEIS A000088 and A005470).

use planarity_oracle::{census, is_planar};

/// The numbers of graphs and of planar graphs.
fn counts(n: usize) -> (usize, usize) {
    let (mut all, mut planar) = (0, 0);
    census::for_each(n, |edges| {
        all += 1;
        planar += usize::from(is_planar(n, edges));
    });
    (all, planar)
}

#[test]
fn counts_up_to_eight_vertices() {
    let known = [
        (1, 1),
        (1, 1),
        (2, 2),
        (4, 4),
        (11, 11),
        (34, 33),
        (156, 142),
        (1044, 822),
        (12_346, 6966),
    ];
    assert_eq!(Vec::from_iter((0..=8).map(counts)), known);
}

#[test]
#[ignore = "visits twelve million graphs"]
fn counts_on_nine_and_ten_vertices() {
    assert_eq!(counts(9), (274_668, 79_853));
    assert_eq!(counts(10), (12_005_168, 1_140_916));
}

#[test]
fn the_parts_make_up_the_whole() {
    for (n, parts) in [(0, 2), (3, 5), (7, 3)] {
        let (mut whole, mut pieces) = (Vec::new(), Vec::new());
        census::for_each(n, |edges| whole.push(edges.to_vec()));
        for part in 0..parts {
            census::for_each_in_part(n, part, parts, |edges| pieces.push(edges.to_vec()));
        }
        whole.sort();
        pieces.sort();
        assert_eq!(pieces, whole);
    }
}

#[test]
#[should_panic(expected = "at most 10 vertices")]
fn eleven_vertices_are_too_many() {
    census::for_each(11, |_| {});
}
