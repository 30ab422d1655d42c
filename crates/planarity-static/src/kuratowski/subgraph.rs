//! A subgraph that is gathered edge by edge, and then cut into paths between its branch vertices.

use super::Path;
use crate::search::Forest;

/// An edge of the graph, with its ends numbered in preorder.
#[derive(Clone, Copy)]
pub(super) struct Link {
    pub(super) ends: [u32; 2],
    /// Either of the edge's darts.
    pub(super) dart: u32,
}

pub(super) struct Subgraph {
    /// All distinct. Link `k` has the two *tips* `2 * k` and `2 * k + 1`, one at each end.
    links: Vec<Link>,
}

/// The tips at one vertex. Their exclusive or turns either of two into the other.
#[derive(Clone, Copy, Default)]
struct Tips {
    degree: u32,
    tips: u32,
}

impl Subgraph {
    pub(super) fn new(forest: &Forest) -> Self {
        // A subdivision of K5 has five more edges than vertices.
        Self { links: Vec::with_capacity(forest.vertices.len() + 5) }
    }

    pub(super) fn add(&mut self, links: &[Link]) {
        self.links.extend(links);
    }

    /// Adds the tree path between two vertices, and returns its highest vertex.
    pub(super) fn add_tree_path(&mut self, forest: &Forest, mut u: u32, mut v: u32) -> u32 {
        while u != v {
            let lower = u.max(v);
            (u, v) = (u.min(v), forest[lower].parent);
            self.links.push(Link { ends: [lower, v], dart: forest[lower].tree_dart });
        }
        u
    }

    /// The subgraph must be a subdivision of K5 or K3,3.
    pub(super) fn into_paths(self, forest: &Forest) -> Vec<Path> {
        let vertex_at = |tip: u32| self.links[tip as usize / 2].ends[tip as usize % 2];
        let tips = 0..2 * self.links.len() as u32;
        let mut at_vertex = vec![Tips::default(); forest.vertices.len()];
        for tip in tips.clone() {
            let entry = &mut at_vertex[vertex_at(tip) as usize];
            entry.degree += 1;
            entry.tips ^= tip;
        }
        let tips_at = |tip| at_vertex[vertex_at(tip) as usize];
        let mut starts = Vec::with_capacity(20);
        starts.extend(tips.filter(|&tip| tips_at(tip).degree > 2));

        let mut paths = Vec::with_capacity(starts.len() / 2);
        let mut walk = Vec::with_capacity(self.links.len());
        while let Some(mut tip) = starts.pop() {
            walk.clear();
            walk.push(tip);
            while tips_at(tip ^ 1).degree == 2 {
                tip = tips_at(tip ^ 1).tips ^ tip ^ 1;
                walk.push(tip);
            }
            starts.retain(|&start| start != tip ^ 1);
            let vertices = walk.iter().copied().chain([tip ^ 1]).map(vertex_at);
            paths.push(Path {
                vertices: vertices.map(|vertex| forest[vertex].original as usize).collect(),
                edges: walk.iter().map(|&t| self.links[t as usize / 2].dart as usize / 2).collect(),
            });
        }
        paths
    }
}
