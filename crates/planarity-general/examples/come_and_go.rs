//! One component becomes non-planar and recovers, while another looks on.

use planarity_general::{DynamicGraph, Error};

fn main() -> Result<(), Error> {
    let mut graph = DynamicGraph::new();
    let v = (0..7).map(|_| graph.add_vertex()).collect::<Result<Vec<_>, _>>()?;
    let bystander = graph.add_vertex()?;
    let pairs = (0..7).flat_map(|a| (0..a).map(move |b| (a, b)));
    let edges = pairs.map(|(a, b)| graph.add_edge(v[a], v[b])).collect::<Result<Vec<_>, _>>()?;

    println!("K7 is planar: {}", graph.is_component_planar(v[0])?);
    println!("the other component is: {}", graph.is_component_planar(bystander)?);
    for edge in edges {
        println!("{} edges, {} blocked", graph.edge_count(), graph.blocked_edges().count());
        if graph.is_planar() {
            break;
        }
        graph.remove_edge(edge)?;
    }
    Ok(())
}
