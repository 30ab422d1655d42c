//! Lays tracks on one side of a board, and says what is in the way of one that does not fit.

use dynamic_planarity::{Error, Graph, Loaded, PlanarGraph, explain};

const PARTS: [&str; 6] = ["power", "ground", "clock", "processor", "memory", "display"];

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let Loaded { mut graph, vertices, .. } = PlanarGraph::from_edges(PARTS.len(), &[])?;
    let name = |vertex| vertices.index_of(vertex).map_or("?", |index| PARTS[index]);

    let (supplies, chips) = vertices.split_at(3);
    for &supply in supplies {
        for &chip in chips {
            match graph.add_edge(supply, chip) {
                Ok(_) => println!("laid {} - {}", name(supply), name(chip)),
                Err(Error::NotPlanar) => {
                    let why = explain::refusal(&graph, supply, chip)?.ok_or("no witness")?;
                    println!("{} - {} would make {} with:", name(supply), name(chip), why.kind);
                    for track in why.edges().flatten() {
                        let (from, to) = graph.endpoints(track)?;
                        println!("    {} - {}", name(from), name(to));
                    }
                }
                Err(error) => return Err(error.into()),
            }
        }
    }
    Ok(())
}
