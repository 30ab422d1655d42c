//! The heaviest edge on a path, and the diameter of a tree, while edges come and go.

use toptree::{Cluster, Error, Forest, Port, Side};

#[derive(Clone, Copy, Default)]
struct Distances {
    /// The length of the path, and its longest edge.
    length: u32,
    longest_edge: u32,
    /// How far one can get from the start, and from the end.
    reach: [u32; 2],
    diameter: u32,
}

impl Distances {
    fn of_edge(length: u32) -> Self {
        Self { length, longest_edge: length, reach: [length; 2], diameter: length }
    }
}

impl Cluster for Distances {
    fn compress(&self, next: &Self) -> Self {
        Self {
            length: self.length + next.length,
            longest_edge: self.longest_edge.max(next.longest_edge),
            reach: [
                self.reach[0].max(self.length + next.reach[0]),
                next.reach[1].max(next.length + self.reach[1]),
            ],
            diameter: self.diameter.max(next.diameter).max(self.reach[1] + next.reach[0]),
        }
    }

    fn rake(&self, _: Side) -> Self {
        Self { length: 0, longest_edge: 0, reach: [self.reach[0]; 2], diameter: self.diameter }
    }

    fn reverse(&mut self) {
        self.reach.reverse();
    }

    fn mirror(&mut self) {}
}

/// Adds an edge, with all of its length on one half.
fn add_road(
    forest: &mut Forest<Distances>,
    from: Port,
    to: Port,
    length: u32,
) -> Result<(), Error> {
    let near = forest.add_port(from, Distances::of_edge(length))?;
    let far = forest.add_port(to, Distances::default())?;
    forest.link(near, far)
}

fn main() -> Result<(), Error> {
    let mut forest = Forest::new();
    let towns: Vec<Port> = (0..6).map(|_| forest.add_vertex(Distances::default())).collect();
    for (from, to, length) in [(0, 1, 4), (1, 2, 9), (2, 3, 2), (1, 4, 7), (2, 5, 6)] {
        add_road(&mut forest, towns[from], towns[to], length)?;
    }

    let path = *forest.expose(towns[0], towns[3])?;
    println!("from 0 to 3: length {}, longest road {}", path.length, path.longest_edge);
    println!("diameter: {}", path.diameter);

    // Replace that longest road by a shorter one elsewhere.
    if let Some((road, _)) =
        forest.search(towns[0], towns[3], |so_far| so_far.longest_edge == path.longest_edge)?
    {
        let other_end = forest.cut(road)?;
        forest.remove_port(road)?;
        forest.remove_port(other_end)?;
        add_road(&mut forest, towns[0], towns[3], 1)?;
    }
    println!("diameter without the longest road: {}", forest.expose(towns[0], towns[0])?.diameter);
    Ok(())
}
