//! The count of a drawing's crossings, and a copy of the best drawing so far.

/// An edge's passage through a crossing.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Passage {
    /// The same for both edges.
    pub(crate) node: u32,
    pub(crate) other_edge: u32,
    pub(crate) other_comes_from_left: bool,
}

#[derive(Clone, Copy, Debug, Default)]
struct EdgeCount {
    crossings: u32,
    /// Its place in `crossed`, if it has crossings.
    place: u32,
    is_stale: bool,
}

#[derive(Clone, Debug)]
pub(crate) struct Counts {
    edges: Vec<EdgeCount>,
    /// The edges that have crossings.
    pub(crate) crossed: Vec<u32>,
    count: u64,
    /// Each crossing costs the product of its edges' weights.
    pub(crate) cost: u64,
    pub(crate) best_cost: u64,
    pub(crate) best_routes: Vec<Vec<Passage>>,
    /// The edges whose crossings have changed since the best drawing.
    stale: Vec<u32>,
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

    pub(crate) fn is_crossed(&self, edge: u32) -> bool {
        self.edges[edge as usize].crossings > 0
    }

    /// About what a crossing costs. It goes by the best drawing, so that heat cannot feed on itself.
    pub(crate) fn mean_cost(&self) -> f64 {
        (self.best_cost as f64 / self.count as f64).max(1.0)
    }

    pub(crate) fn add_crossing(&mut self, edges: [u32; 2], cost: u64) {
        self.count += 1;
        self.cost += cost;
        for edge in edges {
            let entry = &mut self.edges[edge as usize];
            if entry.crossings == 0 {
                entry.place = self.crossed.len() as u32;
                self.crossed.push(edge);
            }
            entry.crossings += 1;
            self.make_stale(edge);
        }
    }

    pub(crate) fn remove_crossing(&mut self, edges: [u32; 2], cost: u64) {
        self.count -= 1;
        self.cost -= cost;
        for edge in edges {
            let entry = &mut self.edges[edge as usize];
            entry.crossings -= 1;
            if let EdgeCount { crossings: 0, place, .. } = *entry {
                self.crossed.swap_remove(place as usize);
                if let Some(&moved) = self.crossed.get(place as usize) {
                    self.edges[moved as usize].place = place;
                }
            }
            self.make_stale(edge);
        }
    }

    /// If the drawing is the best yet, copies the routes that have changed.
    pub(crate) fn keep_if_best<R: Iterator<Item = Passage>>(&mut self, route: impl Fn(u32) -> R) {
        if self.cost < self.best_cost {
            self.best_cost = self.cost;
            for edge in self.stale.drain(..) {
                self.edges[edge as usize].is_stale = false;
                self.best_routes[edge as usize].clear();
                self.best_routes[edge as usize].extend(route(edge));
            }
        }
    }

    fn make_stale(&mut self, edge: u32) {
        if !std::mem::replace(&mut self.edges[edge as usize].is_stale, true) {
            self.stale.push(edge);
        }
    }
}
