//! The count of a drawing's crossings, and a copy of the best drawing so far.

/// An edge's passage through a crossing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Passage {
    /// The number of the crossing, which is the same for both edges.
    pub(crate) node: usize,
    pub(crate) other_edge: usize,
    pub(crate) other_comes_from_left: bool,
}

#[derive(Clone, Copy, Debug, Default)]
struct EdgeCount {
    crossings: usize,
    /// Its place in `crossed`, if it has crossings.
    place: usize,
    is_stale: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Counts {
    edges: Vec<EdgeCount>,
    /// The edges that have crossings.
    pub(crate) crossed: Vec<usize>,
    count: u64,
    /// Each crossing costs the product of its edges' weights.
    pub(crate) cost: u64,
    pub(crate) best_cost: u64,
    pub(crate) best_routes: Vec<Vec<Passage>>,
    /// The edges whose crossings have changed since the best drawing.
    stale: Vec<usize>,
}

impl Counts {
    pub(crate) fn new(edge_count: usize) -> Self {
        Self {
            edges: vec![EdgeCount::default(); edge_count],
            crossed: Vec::new(),
            count: 0,
            cost: 0,
            best_cost: u64::MAX,
            best_routes: vec![Vec::new(); edge_count],
            stale: Vec::new(),
        }
    }

    pub(crate) fn is_crossed(&self, edge: usize) -> bool {
        self.edges[edge].crossings > 0
    }

    /// About what a crossing costs. The temperature is a multiple of this. It is based on the best drawing, since
    /// otherwise a worse drawing would raise the temperature and get worse still.
    pub(crate) fn mean_cost(&self) -> f64 {
        (self.best_cost as f64 / self.count as f64).max(1.0)
    }

    pub(crate) fn add_crossing(&mut self, edges: [usize; 2], cost: u64) {
        self.count += 1;
        self.cost += cost;
        for edge in edges {
            let entry = &mut self.edges[edge];
            if entry.crossings == 0 {
                entry.place = self.crossed.len();
                self.crossed.push(edge);
            }
            entry.crossings += 1;
            self.make_stale(edge);
        }
    }

    pub(crate) fn remove_crossing(&mut self, edges: [usize; 2], cost: u64) {
        self.count -= 1;
        self.cost -= cost;
        for edge in edges {
            let entry = &mut self.edges[edge];
            entry.crossings -= 1;
            if let EdgeCount { crossings: 0, place, .. } = *entry {
                self.crossed.swap_remove(place);
                if let Some(&moved) = self.crossed.get(place) {
                    self.edges[moved].place = place;
                }
            }
            self.make_stale(edge);
        }
    }

    /// If the drawing is the best yet, copies the routes that have changed.
    pub(crate) fn keep_if_best<R: Iterator<Item = Passage>>(&mut self, route: impl Fn(usize) -> R) {
        if self.cost < self.best_cost {
            self.best_cost = self.cost;
            for edge in self.stale.drain(..) {
                self.edges[edge].is_stale = false;
                self.best_routes[edge].clear();
                self.best_routes[edge].extend(route(edge));
            }
        }
    }

    fn make_stale(&mut self, edge: usize) {
        if !std::mem::replace(&mut self.edges[edge].is_stale, true) {
            self.stale.push(edge);
        }
    }
}
