//! The first drawing of a core: a large planar subgraph, and the other edges across it one by one.

use planar_search::{Core, Random};
use planar_subgraph::{Filter, Search};

use crate::book::Book;
use crate::landmarks::LandmarkRouter;
use crate::sweep::sweep;
use crate::walk::Drawing;
use crate::{Error, UNCROSSABLE};

/// A graph is nearly planar if the greedy subgraph lacks less than one edge in this many. Annealing cannot
/// mend a bad start there, so a larger subgraph is sought first.
const NEARLY_PLANAR: usize = 50;
/// That search has this many moves for each edge left out, and this share of the caller's allowance.
const TRIES: u64 = 200;
const SHARE: f64 = 0.3;
/// With fewer edges than this, annealing undoes any fold in the greedy subgraph.
const SMALL: usize = 400;

/// The forecast goes by about this many of the latest routes.
const SAMPLE: usize = 32;
/// A drawing with this many crossings has taken a tenth of a second or so, and a book may then take its place.
const SLOW: usize = 20_000;
/// Annealing cannot catch up with a book from a drawing that is this many times as costly.
const HOPELESS: f64 = 1.25;

/// What a core starts from.
pub(crate) enum Start<'a> {
    Search(Box<Drawing<'a>>),
    /// There is no time for a search, or nothing to gain by one.
    Final(Book),
}

/// `limit` is the most that the drawing may cost. `spent` gives the share of the caller's allowance that is spent.
pub(crate) fn first_drawing<'a>(
    core: &'a Core,
    limit: u64,
    random: &mut Random,
    spent: &mut dyn FnMut() -> f64,
) -> Result<Start<'a>, Error> {
    let mut partial = PartialDrawing::new(core, random, spent)?;
    let mut book = None;
    while partial.add_edge(random) {
        let forecast = partial.forecast();
        if forecast > limit || partial.crossed > SLOW {
            let book = book.get_or_insert_with(|| Book::draw(core, limit));
            let is_better = |book: &mut Book| {
                forecast > limit || forecast as f64 > HOPELESS * book.cost as f64 || spent() >= 1.0
            };
            if let Some(book) = book.take_if(is_better) {
                return Ok(Start::Final(book));
            } else if forecast > limit {
                return Err(Error::TooDense);
            }
        }
    }
    partial.drawing.finish_start();
    Ok(Start::Search(Box::new(partial.drawing)))
}

/// A first drawing that still lacks some edges.
pub(crate) struct PartialDrawing<'a> {
    drawing: Drawing<'a>,
    landmarks: Option<LandmarkRouter>,
    missing: std::vec::IntoIter<usize>,
    /// The edges routed so far, and the segments that they cross.
    routed: usize,
    crossed: usize,
    /// The mean number that the latest routes cross.
    length: f64,
}

impl<'a> PartialDrawing<'a> {
    pub(crate) fn new(
        core: &'a Core,
        random: &mut Random,
        spent: &mut dyn FnMut() -> f64,
    ) -> Result<Self, Error> {
        let planar =
            planar_subgraph(core, random, spent).and_then(|planar| with_uncrossable(core, planar));
        let planar = planar.ok_or(Error::TooLarge)?;
        let mut is_missing = vec![true; core.edges.len()];
        planar.iter().for_each(|&edge| is_missing[edge] = false);
        let missing = (0..core.edges.len()).filter(|&edge| is_missing[edge]);
        let (drawing, missing) = (Drawing::new(core, &planar), Vec::from_iter(missing).into_iter());
        Ok(Self { drawing, landmarks: None, missing, routed: 0, crossed: 0, length: 0.0 })
    }

    /// False if none is missing.
    pub(crate) fn add_edge(&mut self, random: &mut Random) -> bool {
        let Some(edge) = self.missing.next() else { return false };
        let crossed = self.drawing.add(edge, &mut self.landmarks, random);
        (self.routed, self.crossed) = (self.routed + 1, self.crossed + crossed);
        self.length += (crossed as f64 - self.length) / SAMPLE as f64;
        true
    }

    /// A low estimate of what the whole drawing will cost.
    pub(crate) fn forecast(&self) -> u64 {
        // Each crossing adds a face, and the length of a route grows as the root of their number. That
        // gives the second term, of which half is counted.
        let ahead = self.length * self.missing.len() as f64;
        let crowding = ahead * ahead / (4.0 * self.drawing.face_count() as f64);
        self.drawing.cost().saturating_add((ahead + crowding / 2.0) as u64)
    }
}

/// As many of the `planar` edges as fit beside all those that must not be crossed. These form a forest, so every
/// other edge has a route round them.
fn with_uncrossable(core: &Core, planar: Vec<usize>) -> Option<Vec<usize>> {
    let mut ranks: Vec<u8> =
        core.weights.iter().map(|&weight| if weight >= UNCROSSABLE { 0 } else { 2 }).collect();
    let count = ranks.iter().filter(|&&rank| rank == 0).count();
    if planar.iter().filter(|&&edge| ranks[edge] == 0).count() == count {
        return Some(planar);
    }
    planar.iter().for_each(|&edge| ranks[edge] = ranks[edge].min(1));
    let weights: Vec<_> = ranks.iter().map(|&rank| -f64::from(rank)).collect();
    Filter::new().weighted_subgraph(core.vertex_count, &core.edges, &weights).ok()
}

/// `None` if the core is too large.
fn planar_subgraph(
    core: &Core,
    random: &mut Random,
    spent: &mut dyn FnMut() -> f64,
) -> Option<Vec<usize>> {
    let greedy = Filter::new().subgraph(core.vertex_count, &core.edges).ok()?;
    let left_out = core.edges.len() - greedy.len();
    if left_out * NEARLY_PLANAR > core.edges.len() {
        let swept = if core.edges.len() < SMALL { None } else { sweep(core, 2 * left_out).ok()? };
        return Some(swept.filter(|swept| swept.len() > greedy.len()).unwrap_or(greedy));
    } else if left_out <= core.surplus {
        return Some(greedy);
    }
    let search = Search::new().steps(TRIES * left_out as u64).seed(random.below(1 << 30) as u64);
    let found = search.on_progress(|_| spent() / SHARE).subgraph(core.vertex_count, &core.edges);
    Some(found.ok()?.kept)
}
