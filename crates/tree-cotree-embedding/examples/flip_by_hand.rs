//! Two vertices that share no face, and the articulation flip that gives them one.

use tree_cotree_embedding::{ArticulationFlip, Embedding, Error};

fn main() -> Result<(), Error> {
    // A triangle, with one leaf inside it and one outside, both at the same corner.
    let mut plane = Embedding::new();
    let [hub, b, c] = [plane.add_vertex()?, plane.add_vertex()?, plane.add_vertex()?];
    let [inner, outer] = [plane.add_vertex()?, plane.add_vertex()?];
    let to_b = plane.add_edge(hub, b)?.dart();
    plane.add_edge(b, c)?;
    let to_c = plane.add_edge(hub, c)?.dart();
    let to_inner = plane.add_edge(to_b, inner)?.dart();
    plane.add_edge(to_c, outer)?;
    println!("the leaves share a face: {}", plane.linkable(inner, outer)?.is_some());

    let flip = ArticulationFlip { after: to_b, last: to_inner, to: to_c, mirror: false };
    plane.articulation_flip(flip)?;
    plane.add_edge(inner, outer)?;
    println!("after one flip they do, and their edge makes {} faces", plane.faces().count());
    Ok(())
}
