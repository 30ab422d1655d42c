//! The first depth-first search: low points, blocks, and the order in which to follow arcs.

use crate::NONE;
use crate::groups::{Groups, both_ways};

/// An edge directed down the search tree (a tree arc) or up to an ancestor (a frond).
#[derive(Clone, Copy, Default)]
pub(super) struct PalmArc {
    pub(super) source: u32,
    pub(super) target: u32,
    pub(super) edge: u32,
}

pub(super) struct PalmVertex {
    /// The caller's number for this vertex.
    pub(super) name: u32,
    pub(super) is_root: bool,
    /// The two least vertices among this one and the targets of fronds from its subtree.
    pub(super) low: [u32; 2],
    /// The vertices of its subtree that are in the block of the arc that enters it.
    pub(super) size: u32,
}

impl PalmVertex {
    fn reaches(&mut self, target: u32) {
        let [lowest, second] = self.low;
        if target < lowest {
            self.low = [target, lowest];
        } else if target > lowest {
            self.low[1] = second.min(target);
        }
    }
}

/// A depth-first forest with its fronds. Vertices are numbered in preorder; loops are left out.
pub(crate) struct PalmTree {
    pub(super) vertices: Vec<PalmVertex>,
    /// The arcs out of each vertex, lowest reaching first, without the block entries.
    pub(super) arcs: Groups<PalmArc>,
    /// The first tree arc of each block.
    pub(super) block_entries: Vec<PalmArc>,
}

impl PalmTree {
    pub(crate) fn new(vertex_count: usize, edges: &[[u32; 2]]) -> Self {
        let adjacency = Groups::new(vertex_count, both_ways(edges));
        let mut numbers = vec![NONE; vertex_count];
        let mut vertices: Vec<PalmVertex> = Vec::with_capacity(vertex_count);
        let mut ranked_arcs = Vec::with_capacity(edges.len());
        let mut block_entries = Vec::new();
        let mut open = Vec::new();

        for root in 0..vertex_count as u32 {
            let mut discovered = (numbers[root as usize] == NONE).then_some((root, NONE, NONE));
            loop {
                if let Some((name, source, edge)) = discovered.take() {
                    let target = vertices.len() as u32;
                    numbers[name as usize] = target;
                    let is_root = source == NONE;
                    vertices.push(PalmVertex { name, is_root, low: [target; 2], size: 1 });
                    open.push((PalmArc { source, target, edge }, adjacency.get(name).iter()));
                }
                let Some((entering, neighbours)) = open.last_mut() else { break };
                let (entering, source) = (*entering, entering.target);
                for &(name, edge) in neighbours {
                    let target = numbers[name as usize];
                    if target == NONE {
                        discovered = Some((name, source, edge));
                        break;
                    } else if target < source && edge != entering.edge {
                        vertices[source as usize].reaches(target);
                        ranked_arcs.push((3 * target + 1, PalmArc { source, target, edge }));
                    }
                }
                if discovered.is_none() {
                    open.pop();
                    if entering.source != NONE {
                        match retreat(&mut vertices, entering) {
                            Some(rank) => ranked_arcs.push((rank, entering)),
                            None => block_entries.push(entering),
                        }
                    }
                }
            }
        }

        drop(adjacency);
        let by_rank = Groups::new(3 * vertex_count, ranked_arcs.iter().copied()).into_sorted();
        let arcs = Groups::new(vertex_count, by_rank.iter().map(|&arc| (arc.source, arc)));
        Self { vertices, arcs, block_entries }
    }

    /// The vertices one component after another, each with whether it is its component's first.
    pub(crate) fn vertices_by_component(&self) -> impl Iterator<Item = (u32, bool)> {
        self.vertices.iter().map(|vertex| (vertex.name, vertex.is_root))
    }
}

/// Passes what a finished subtree reaches up the tree arc `arc`, and returns the arc's rank (φ in
/// the papers), or `None` if the arc enters a block.
fn retreat(vertices: &mut [PalmVertex], arc: PalmArc) -> Option<u32> {
    let PalmVertex { low: [lowest, second], size, .. } = vertices[arc.target as usize];
    if lowest >= arc.source {
        return None;
    }
    let parent = &mut vertices[arc.source as usize];
    parent.reaches(lowest);
    parent.reaches(second);
    parent.size += size;
    Some(3 * lowest + if second < arc.source { 0 } else { 2 })
}
