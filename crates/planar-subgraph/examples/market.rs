//! Finds the sectors of a simulated market from its daily returns alone.

use planar_subgraph::{Error, Filter, correlations};
use rand::rngs::SmallRng;
use rand::{Rng, SeedableRng};

const ASSETS: usize = 1000;
const SECTORS: usize = 20;
const DAYS: usize = 250;

fn main() -> Result<(), Error> {
    let mut rng = SmallRng::seed_from_u64(1);
    let mut shock = || rng.random_range(-1.0..1.0);
    let mut returns = Vec::new();
    for _ in 0..DAYS {
        let market = shock();
        let sectors: [f64; SECTORS] = std::array::from_fn(|_| shock());
        returns.extend((0..ASSETS).map(|asset| market + sectors[asset % SECTORS] + 2.0 * shock()));
    }

    let edges = Filter::new()
        .on_progress(|progress| eprint!("\r{} of {} edges", progress.accepted, 3 * ASSETS - 6))
        .pmfg(ASSETS, &correlations(ASSETS, &returns)?)?;
    eprintln!();

    let within = edges.iter().filter(|edge| edge.source % SECTORS == edge.target % SECTORS).count();
    println!("{within} of {} edges stay within one of the {SECTORS} sectors", edges.len());
    Ok(())
}
