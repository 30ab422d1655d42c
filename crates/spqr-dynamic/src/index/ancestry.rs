//! Lowest common ancestors in a static forest, by heavy paths.

use crate::NONE;
use crate::groups::Groups;

#[derive(Clone, Copy, Debug)]
struct Element {
    depth: u32,
    /// The child with the largest subtree, which continues this element's path; or `NONE`.
    heavy_child: u32,
    path_top: u32,
    path_top_depth: u32,
    /// The parent of `path_top`, or `NONE`.
    above_path: u32,
}

#[derive(Clone, Debug)]
pub(super) struct Ancestry {
    elements: Vec<Element>,
}

/// The lowest common ancestor of two elements.
pub(super) struct CommonAncestor {
    pub(super) ancestor: u32,
    pub(super) depth: u32,
    /// Its child towards each of the two; `NONE` for one that is the ancestor itself.
    pub(super) children: [u32; 2],
}

impl Ancestry {
    /// Takes each element's parent or `NONE`. Also returns the elements, parents before children.
    pub(super) fn new(parents: &[u32]) -> (Self, Vec<u32>) {
        let numbered = parents.iter().copied().zip(0u32..);
        let children = Groups::new(parents.len(), numbered.clone().filter(|&(p, _)| p != NONE));
        let mut top_down: Vec<_> = numbered.filter(|&(p, _)| p == NONE).map(|(_, e)| e).collect();
        for position in 0..parents.len() {
            top_down.extend(children.get(top_down[position]));
        }
        let mut sizes = vec![1u32; parents.len()];
        for &element in top_down.iter().rev() {
            let below: u32 = children.get(element).iter().map(|&c| sizes[c as usize]).sum();
            sizes[element as usize] += below;
        }

        let root = |path_top| Element {
            depth: 0,
            heavy_child: NONE,
            path_top,
            path_top_depth: 0,
            above_path: NONE,
        };
        let mut elements: Vec<_> = (0..parents.len() as u32).map(root).collect();
        for &parent in &top_down {
            let children = children.get(parent);
            let heavy = children.iter().copied().max_by_key(|&child| sizes[child as usize]);
            let above = elements[parent as usize];
            let depth = above.depth + 1;
            for &child in children {
                elements[child as usize] = if heavy == Some(child) {
                    Element { depth, ..above }
                } else {
                    Element { depth, path_top_depth: depth, above_path: parent, ..root(child) }
                };
            }
            elements[parent as usize].heavy_child = heavy.unwrap_or(NONE);
        }
        (Self { elements }, top_down)
    }

    pub(super) fn depth(&self, element: u32) -> u32 {
        self.elements[element as usize].depth
    }

    /// `None` if the two are in different trees. O(log n): each jump doubles a subtree.
    #[inline]
    pub(super) fn meet(&self, mut climbers: [u32; 2]) -> Option<CommonAncestor> {
        let mut children = [NONE; 2];
        loop {
            planarity_steps::count();
            let at = climbers.map(|climber| &self.elements[climber as usize]);
            if at[0].path_top == at[1].path_top {
                let higher = usize::from(at[1].depth < at[0].depth);
                if climbers[0] != climbers[1] {
                    children[1 - higher] = at[higher].heavy_child;
                }
                return Some(CommonAncestor {
                    ancestor: climbers[higher],
                    depth: at[higher].depth,
                    children,
                });
            }
            let lower = usize::from(at[1].path_top_depth > at[0].path_top_depth);
            if at[lower].above_path == NONE {
                return None;
            }
            children[lower] = at[lower].path_top;
            climbers[lower] = at[lower].above_path;
        }
    }
}
