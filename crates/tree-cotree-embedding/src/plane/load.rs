//! Whole tours at a time: from a rotation system, and back out. Both take linear time.

use super::Plane;
use crate::flag::{Flag, Graph};
use crate::mates::Mates;
use crate::tour::{Step, Tours};

/// The rings given to [`Plane::load_tours`] do not lie in the plane.
#[derive(Clone, Copy, Debug)]
pub(super) struct NotPlane;

impl Plane {
    /// Builds the tours. Of a flag and the one on its far side, `orient` gives the one on the left.
    pub(super) fn load_tours(
        &mut self,
        orient: impl Fn(&Mates, Flag) -> Flag,
    ) -> Result<(), NotPlane> {
        let edge_count = self.mates.edge_capacity();
        self.tours.reserve_edges(edge_count);
        let mut trees = vec![Graph::Dual; edge_count];
        let mut opened = vec![false; edge_count];
        let mut steps = Vec::new();
        for root in self.mates.spanning_forest(|up| trees[up.edge() as usize] = Graph::Primal) {
            self.walk_tour(orient(&self.mates, root), &trees, &mut opened, &mut steps)?;
            self.tours.add_tour(&steps);
            self.tours.gather_tables();
        }
        self.earn(edge_count);
        Ok(())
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
