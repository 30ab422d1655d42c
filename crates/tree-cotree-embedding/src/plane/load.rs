//! Whole tours at a time: from a rotation system, and back out. Both take linear time.

use super::Plane;
use crate::flag::{Flag, Graph};
use crate::mates::{Mates, Vertex};
use crate::tour::{Step, Tours};

/// The rings given to [`Plane::load_tours`] do not lie in the plane.
#[derive(Clone, Copy, Debug)]
pub(crate) struct NotPlane;

impl Plane {
    /// Builds the tours for rings in which no edge is mirrored.
    pub(crate) fn load_tours(&mut self) -> Result<(), NotPlane> {
        let edge_count = self.mates.edge_capacity();
        self.tours.reserve_edges(edge_count);
        let mut trees = vec![Graph::Dual; edge_count];
        let mut reached = vec![false; self.mates.vertex_capacity() as usize];
        let mut opened = vec![false; edge_count];
        let mut steps = Vec::new();
        for root in 0..self.mates.vertex_capacity() {
            if let Some(anchor) = self.mates.anchor(root).filter(|_| !reached[root as usize]) {
                self.grow_tree(root, anchor, &mut reached, &mut trees);
                self.walk_tour(anchor, &trees, &mut opened, &mut steps)?;
                self.tours.add_tour(&steps);
                self.tours.gather_tables();
            }
        }
        self.earn(edge_count);
        Ok(())
    }

    /// Breadth first, since short tree paths keep later queries local.
    fn grow_tree(&self, root: Vertex, anchor: Flag, reached: &mut [bool], trees: &mut [Graph]) {
        reached[root as usize] = true;
        let mut queue = std::collections::VecDeque::from([anchor]);
        while let Some(first) = queue.pop_front() {
            for dart in self.mates.around(Graph::Primal, first) {
                if !std::mem::replace(&mut reached[self.mates.vertex(dart.rev()) as usize], true) {
                    trees[dart.edge() as usize] = Graph::Primal;
                    queue.push_back(dart.rev());
                }
            }
        }
    }

    /// The rings lie in the plane exactly if the edges that the tour steps over nest like brackets.
    fn walk_tour(
        &self,
        start: Flag,
        trees: &[Graph],
        opened: &mut [bool],
        steps: &mut Vec<Step>,
    ) -> Result<(), NotPlane> {
        steps.clear();
        let (mut corner, mut open_chords) = (start, Vec::new());
        loop {
            let origin = self.mates.mate(corner);
            let (edge, tree) = (origin.edge(), trees[origin.edge() as usize]);
            let opens = !std::mem::replace(&mut opened[edge as usize], true);
            if tree == Graph::Dual && opens {
                open_chords.push(edge);
            } else if tree == Graph::Dual && open_chords.pop() != Some(edge) {
                return Err(NotPlane);
            }
            corner = origin.across(tree.other());
            steps.push(Step { corner, tree, opens });
            if corner == start {
                return Ok(());
            }
        }
    }
}

/// Shows the steps of each component's tour in turn. It looks at no vertex, as there may be far more of those.
pub(super) fn for_each_tour(mates: &Mates, tours: &mut Tours, mut visit: impl FnMut(&[Step])) {
    let mut visited = vec![false; mates.edge_capacity()];
    let mut steps = Vec::new();
    for edge in 0..mates.edge_capacity() as u32 {
        planarity_steps::count();
        if mates.has_edge(edge) && !visited[edge as usize] {
            steps.clear();
            tours.collect(tours.root(Flag::new(edge, 0)), &mut steps);
            steps.iter().for_each(|step| visited[step.corner.edge() as usize] = true);
            visit(&steps);
        }
    }
}
