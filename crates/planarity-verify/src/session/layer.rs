//! What the suites need of a graph type, beyond the facade's [`Graph`].

use dynamic_planarity::{DynamicGraph, Graph, PlanarGraph};

pub(crate) trait Layer: Graph {
    const NAME: &str;
    /// Whether `add_edge` takes every edge, and blocks those that do not fit.
    const BLOCKS_EDGES: bool;

    fn check_invariants(&self);
    fn planar_mut(&mut self) -> &mut PlanarGraph;
    fn set_most_listed(&mut self, _: usize) {}
}

impl Layer for PlanarGraph {
    const NAME: &str = "PlanarGraph";
    const BLOCKS_EDGES: bool = false;

    fn check_invariants(&self) {
        Self::check_invariants(self);
    }

    fn planar_mut(&mut self) -> &mut PlanarGraph {
        self
    }
}

impl Layer for DynamicGraph {
    const NAME: &str = "DynamicGraph";
    const BLOCKS_EDGES: bool = true;

    fn check_invariants(&self) {
        Self::check_invariants(self);
    }

    fn planar_mut(&mut self) -> &mut PlanarGraph {
        self.planar_subgraph_mut()
    }

    fn set_most_listed(&mut self, most: usize) {
        Self::set_most_listed(self, most);
    }
}
