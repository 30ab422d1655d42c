//! From the drawing of a core to routes for the graph's own edges.
//!
//! An edge of a core stands for a cut of the graph, whose edges run side by side along it. What lies on either side
//! of the cut is drawn small, near its end. So a crossing of the core becomes a grid of crossings.

use planar_search::Core;

use crate::counts::Passage;

/// Numbers the core's crossings from `count` on, and writes them into `routes`. Returns the new count.
pub(crate) fn expand(
    core: &Core,
    drawing: &[Vec<Passage>],
    routes: &mut [Vec<usize>],
    mut count: usize,
) -> usize {
    let node_bound = drawing.iter().flatten().map(|passage| passage.node + 1).max();
    let mut grids = vec![None; node_bound.unwrap_or(0)];
    for (cut, passages) in core.cuts.iter().zip(drawing).filter(|it| !it.1.is_empty()) {
        for passage in passages {
            let (width, other_width) = (cut.len(), core.cuts[passage.other_edge].len());
            let grid = *grids[passage.node].get_or_insert_with(|| {
                count += width * other_width;
                count - width * other_width
            });
            // A cut is numbered from the left. The cut that comes from the other's left gives the rows of the grid.
            for (own, dart) in cut.iter().enumerate() {
                routes[dart / 2].extend((0..other_width).map(|step| {
                    match passage.other_comes_from_left {
                        true => grid + (other_width - 1 - step) * width + own,
                        false => grid + own * other_width + step,
                    }
                }));
            }
        }
        cut.iter().filter(|&dart| dart % 2 == 1).for_each(|dart| routes[dart / 2].reverse());
    }
    count
}
