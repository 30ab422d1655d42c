//! Routes as many of a list of wires as fit on one layer of a board, first come first served.

use flip_finder::{Error, PlanarGraph};

fn main() -> Result<(), Error> {
    let mut board = PlanarGraph::new();
    let pads = (0..40).map(|_| board.add_vertex()).collect::<Result<Vec<_>, _>>()?;
    let wires =
        [1, 7, 11, 2].into_iter().flat_map(|gap| (0..40).map(move |pad| (pad, (pad + gap) % 40)));

    let mut left_over = 0;
    for (from, to) in wires {
        match board.add_edge(pads[from], pads[to]) {
            Ok(_) => {}
            Err(Error::NotPlanar) => left_over += 1,
            Err(other) => return Err(other),
        }
    }
    println!("{} wires fit, after {} flips", board.edge_count(), board.flip_count());
    println!("{left_over} need another layer");
    Ok(())
}
