//! Builds a flyover across a town, and closes the streets in its way until it needs no bridge.

use dynamic_planarity::{DynamicGraph, Graph, Loaded, explain};

const SIDE: usize = 8;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let junction = |row, column| row * SIDE + column;
    let steps = (0..SIDE).flat_map(|line| (1..SIDE).map(move |step| (line, step)));
    let streets: Vec<_> = steps
        .flat_map(|(line, step)| {
            let across = (junction(line, step - 1), junction(line, step));
            [across, (junction(step - 1, line), junction(step, line))]
        })
        .collect();
    let Loaded { mut graph, vertices, edges, .. } =
        DynamicGraph::from_edges(SIDE * SIDE, &streets)?;
    println!("the town has {} blocks", graph.faces().count() - 1);

    graph.add_edge(vertices[junction(2, 2)], vertices[junction(5, 5)])?;
    while let Some(why) = explain::graph(&graph) {
        let street = why.edges().find_map(|edge| edges.index_of(edge)).ok_or("no street")?;
        println!("found {}; closing the street {:?}", why.kind, streets[street]);
        graph.remove_edge(edges[street])?;
    }
    println!("planar again, with {} roads", graph.edge_count());
    Ok(())
}
