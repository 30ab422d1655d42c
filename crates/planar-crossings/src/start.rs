//! The first drawing of a core: a large planar subgraph, and the other edges across it one by one.

use planar_search::{Core, Random};
use planar_subgraph::{Filter, Search};

use crate::walk::Drawing;
use crate::{Error, MAX_CROSSINGS};

/// A graph is nearly planar if the greedy subgraph lacks less than one edge in this many. Annealing cannot
/// mend a bad start there, so a larger subgraph is sought first.
const NEARLY_PLANAR: usize = 50;
/// That search has this many moves for each edge left out, and this share of the caller's allowance.
const TRIES: u64 = 200;
const SHARE: f64 = 0.3;

/// The edges that are routed before their mean is taken to say where the drawing is heading.
const SAMPLE: usize = 32;

/// `room` is the most that the drawing may cost. `pace` gives the share of the caller's allowance that is spent.
pub(crate) fn first_drawing<'a>(
    core: &'a Core,
    room: u64,
    random: &mut Random,
    pace: &mut dyn FnMut() -> f64,
) -> Result<Drawing<'a>, Error> {
    let planar = planar_subgraph(core, random, pace).map_err(|_| Error::TooLarge)?;
    let mut is_planar = vec![false; core.edges.len()];
    planar.iter().for_each(|&edge| is_planar[edge] = true);
    let others = (0..).zip(is_planar).filter(|&(_, is_planar)| !is_planar);

    let mut drawing = Drawing::new(core, &planar);
    let mut compass = None;
    let (other_count, mut crossed) = (core.edges.len() - planar.len(), 0);
    for (count, (edge, _)) in (1..).zip(others) {
        crossed += drawing.add(edge, &mut compass, random) as u64;
        let expected = crossed * other_count as u64 / count.max(SAMPLE) as u64;
        if drawing.cost().max(expected) > room {
            return Err(Error::TooDense);
        }
    }
    drawing.finish_start();
    Ok(drawing)
}

fn planar_subgraph(
    core: &Core,
    random: &mut Random,
    pace: &mut dyn FnMut() -> f64,
) -> Result<Vec<usize>, planar_subgraph::Error> {
    let greedy = Filter::new().subgraph(core.vertex_count, &core.edges)?;
    let left_out = core.edges.len() - greedy.len();
    if left_out <= core.surplus || left_out * NEARLY_PLANAR > core.edges.len() {
        return Ok(greedy);
    }
    let search = Search::new().steps(TRIES * left_out as u64).seed(random.below(1 << 30) as u64);
    Ok(search.on_progress(|_| pace() / SHARE).subgraph(core.vertex_count, &core.edges)?.kept)
}

/// Whether the crossing lemma, with the constant of Ackerman, shows that there are too many.
pub(crate) fn is_too_dense(vertex_count: usize, edges: &[(usize, usize)]) -> bool {
    let exceeds = |edge_count: usize| {
        let (n, m) = (vertex_count as u128, edge_count as u128);
        m >= 7 * n && m.pow(3) > 29 * n * n * MAX_CROSSINGS as u128
    };
    exceeds(edges.len()) && {
        let pairs = edges.iter().filter(|(u, v)| u != v);
        let mut pairs: Vec<_> = pairs.map(|&(u, v)| (u.min(v) as u32, u.max(v) as u32)).collect();
        pairs.sort_unstable();
        pairs.dedup();
        exceeds(pairs.len())
    }
}
