//! `clusters`.

use crate::{items, json, output, refusal, run};

/// The PMFG of two sectors, `a` to `d` and `e` to `h`.
fn network() -> String {
    let pairs = (0..8u8).flat_map(|u| (0..u).map(move |v| (v, u)));
    let row = |(u, v): (u8, u8)| {
        let weight = if u / 4 == v / 4 { 0.8 } else { 0.1 };
        format!("{},{},{weight}\n", char::from(b'a' + u), char::from(b'a' + v))
    };
    output("pmfg -", pairs.map(row).collect::<String>())
}

#[test]
fn the_output_of_pmfg_gives_the_sectors() {
    let sectors = "vertex,cluster\na,0\nb,0\nc,0\nd,0\ne,1\nf,1\ng,1\nh,1\n";
    assert_eq!(output("clusters -", network()), sectors);
    let report = json(&output("clusters --json -", network()));
    assert_eq!((&report["cluster_count"], &report["linkage"][6][2]), (&2.into(), &2.0.into()));
    assert_eq!(items(&report["bubbles"]).count(), items(&report["links"]).count() + 1);

    let counts =
        network().replace("weight", "weight,km").replace("0.8", "80,1.5").replace("0.1", "10,9");
    assert!(
        refusal("clusters -", &counts).contains("80, which is no correlation (see --distance)")
    );
    assert_eq!(output("clusters --distance km -", &counts), sectors);
}

#[test]
fn a_graph_that_is_no_pmfg_of_correlations_is_refused_or_doubted() {
    assert!(refusal("clusters -", "a b 0.5\nb c 0.25\n").contains("not maximal planar"));
    assert!(refusal("clusters -", "a b\nb c\nc a\n").contains("no weights"));
    let distances = network().replace("0.1", "0.9");
    assert!(run("clusters -", distances).stderr.contains("as distances do"));
}
