//! From the drawing of a core to routes for the graph's own edges.
//!
//! The edges of a cut run side by side, as *strands*, all along the core's edge. What lies on either side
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
    let node_bound = drawing.iter().flatten().map(|passage| passage.node as usize + 1).max();
    let mut grids = vec![None; node_bound.unwrap_or(0)];
    for (strands, passages) in
        core.cuts.iter().zip(drawing).filter(|(_, passages)| !passages.is_empty())
    {
        for passage in passages {
            let (width, other_width) =
                (strands.len(), core.cuts[passage.other_edge as usize].len());
            let grid = *grids[passage.node as usize].get_or_insert_with(|| {
                count += width * other_width;
                count - width * other_width
            });
            // Strands are numbered from their edge's left. The edge from the left of the other names the rows.
            for (strand, dart) in strands.iter().enumerate() {
                let route = &mut routes[dart / 2];
                if passage.other_comes_from_left {
                    route.extend((0..other_width).rev().map(|row| grid + row * width + strand));
                } else {
                    route.extend(
                        (0..other_width).map(|column| grid + strand * other_width + column),
                    );
                }
            }
        }
        strands.iter().filter(|&dart| dart % 2 == 1).for_each(|dart| routes[dart / 2].reverse());
    }
    count
}
