//! Shows why the Petersen graph is not planar, then removes edges of witnesses until it can be embedded.

use planarity_static::{Error, embed, kuratowski};

fn main() -> Result<(), Error> {
    let mut edges: Vec<_> =
        (0..5).flat_map(|i| [(i, (i + 1) % 5), (i, i + 5), (i + 5, (i + 2) % 5 + 5)]).collect();

    while let Some(witness) = kuratowski(10, &edges)? {
        println!("{} on {:?}", witness.kind, witness.branch_vertices);
        for path in &witness.paths {
            println!("  {:?}", path.vertices);
        }
        println!("removing {:?}", edges.remove(witness.paths[0].edges[0]));
    }

    let embedding = embed(10, &edges)?.expect("no witness is left");
    for (vertex, darts) in embedding.rotations().enumerate() {
        let neighbours = darts.map(|dart| match edges[dart / 2] {
            (u, v) if u == vertex => v,
            (u, _) => u,
        });
        println!("round {vertex}: {:?}", neighbours.collect::<Vec<_>>());
    }
    Ok(())
}
