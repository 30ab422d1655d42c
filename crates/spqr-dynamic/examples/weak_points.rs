//! Finds where a small network could be cut, and adds links until no two failures can cut it.

use spqr_dynamic::{Decomposition, Error, VertexId};

const SITES: [&str; 6] = ["Bath", "Derby", "Ely", "Hull", "Leeds", "York"];
const LINKS: [(usize, usize); 6] = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 1), (4, 5)];

fn name(site: VertexId) -> &'static str {
    SITES[site.index()]
}

/// The one or two sites whose loss would part `u` from `v`.
fn weak_point(network: &Decomposition, u: VertexId, v: VertexId) -> Result<Option<String>, Error> {
    if let Some(site) = network.cut_vertex_between(u, v)? {
        return Ok(Some(name(site).to_owned()));
    }
    let pair = network.separation_pair_between(u, v)?;
    Ok(pair.map(|(a, b)| format!("{} and {}", name(a), name(b))))
}

fn main() -> Result<(), Error> {
    let mut network = Decomposition::from_edges(SITES.len(), &LINKS)?;
    println!("{:?}", network.counts());

    let sites: Vec<_> = network.vertices().collect();
    for &u in &sites {
        for &v in sites.iter().rev().filter(|&&v| v > u) {
            if let Some(lost) = weak_point(&network, u, v)? {
                println!("Losing {lost} would part {} from {}: linking them.", name(u), name(v));
                network.add_edge(u, v)?;
            }
        }
    }

    println!("{:?}", network.counts());
    for node in network.nodes() {
        let sites: Vec<_> = node.vertices().map(name).collect();
        println!("{:?} node of {} edges on {}", node.kind(), node.edge_count(), sites.join(", "));
    }
    Ok(())
}
