//! Whether an edge could go in between two vertices of one block.

use super::ancestry::{Ancestry, CommonAncestor};
use super::faces::Faces;
use super::incidence::{Incidence, Port};
use super::rooting::Rooting;
use super::rotations::Rotations;
use crate::forest::Forest;
use crate::{NONE, NodeKind};

/// Where a new edge that heads for the root of an SPQR tree has to stop: at the root, or in a rigid
/// node where it shares no face with the virtual edge to the parent.
#[derive(Clone, Copy, Debug)]
struct Reach {
    /// The depth of that node.
    depth: u32,
    /// Those poles of that node that the edge could still end at, or `NONE`.
    poles: [u32; 2],
}

#[derive(Clone, Copy, Debug)]
struct VertexEntry {
    /// The topmost node that holds the vertex, in the block above it.
    top: u32,
    reach: Reach,
}

#[derive(Clone, Copy, Debug)]
struct NodeEntry {
    is_rigid: bool,
    /// If the parent is rigid, its faces beside the virtual edge to this node.
    faces_in_parent: [u32; 2],
}

#[derive(Clone, Debug)]
pub(super) struct BlockIndex {
    vertices: Vec<VertexEntry>,
    nodes: Vec<NodeEntry>,
    ancestry: Ancestry,
    incidence: Incidence,
}

impl BlockIndex {
    pub(super) fn new(forest: &Forest, rotations: &Rotations) -> Self {
        let rooting = Rooting::new(forest, rotations.vertex_bound());
        let faces = Faces::new(forest, &rooting, rotations);
        let incidence = faces.incidence();
        let parents: Vec<_> = rooting.nodes.iter().map(|rooted| rooted.parent).collect();
        let (ancestry, _) = Ancestry::new(&parents);

        // `onward` has, for each node, the reach of an edge that has got through to its parent.
        let reach_from = |port: Port, position: u32, onward: &[Reach]| {
            let rooted = rooting.nodes[position as usize];
            let is_rigid = forest[rooted.node].kind == NodeKind::Rigid;
            let sees = |other| !is_rigid || incidence.share_face(port, other);
            if rooted.upward.is_some_and(|upward| sees(Port::Edge(faces.beside(upward)))) {
                return onward[position as usize];
            }
            let poles = rooted.poles(forest).map(|pole| match pole {
                Some((pole, slot)) if sees(faces.port_at(forest, slot, pole)) => pole.number(),
                _ => NONE,
            });
            Reach { depth: ancestry.depth(position), poles }
        };
        let nowhere = Reach { depth: 0, poles: [NONE; 2] };
        let mut onward = Vec::with_capacity(parents.len());
        let mut nodes = Vec::with_capacity(parents.len());
        for rooted in &rooting.nodes {
            let beside = rooted.upward.map(|upward| faces.beside(forest.across(upward)));
            onward.push(
                beside.map_or(nowhere, |b| reach_from(Port::Edge(b), rooted.parent, &onward)),
            );
            let is_rigid = forest[rooted.node].kind == NodeKind::Rigid;
            nodes.push(NodeEntry { is_rigid, faces_in_parent: beside.unwrap_or([NONE; 2]) });
        }
        let entry = |(&top, vertex)| {
            let reach =
                if top == NONE { nowhere } else { reach_from(Port::Point(vertex), top, &onward) };
            VertexEntry { top, reach }
        };
        let vertices = rooting.tops.iter().zip(0..).map(entry).collect();
        Self { vertices, nodes, ancestry, incidence }
    }

    /// Could an edge from `vertex` end at `pole` in the node where it has to stop? For the head of
    /// the block above `vertex`, that is whether the two can be joined.
    pub(super) fn reaches_pole(&self, vertex: u32, pole: u32) -> bool {
        self.vertices[vertex as usize].reach.poles.contains(&pole)
    }

    /// The two must be distinct and have the same block above them.
    #[inline]
    pub(super) fn can_join(&self, ends @ [u, v]: [u32; 2]) -> bool {
        // Where one end is a pole on the other's way up, the critical path ends below their common ancestor.
        if self.reaches_pole(u, v) || self.reaches_pole(v, u) {
            return true;
        }
        let [at_u, at_v] = ends.map(|end| self.vertices[end as usize]);
        let CommonAncestor { ancestor, depth, children } =
            self.ancestry.meet([at_u.top, at_v.top]).expect("a block has one tree");
        if at_u.reach.depth.max(at_v.reach.depth) > depth {
            return false;
        }
        let port = |side: usize| match self.nodes.get(children[side] as usize) {
            Some(child) => Port::Edge(child.faces_in_parent),
            None => Port::Point(ends[side]),
        };
        !self.nodes[ancestor as usize].is_rigid || self.incidence.share_face(port(0), port(1))
    }
}
