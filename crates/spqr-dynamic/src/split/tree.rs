//! Joins neighbouring triangles into cycles and neighbouring bonds into one: the canonical tree.

use super::paths::Paths;
use super::pieces::{Label, Member, Pieces};
use crate::NodeKind;

/// What a skeleton edge stands for.
#[derive(Clone, Copy)]
pub(crate) enum Role {
    /// The caller's edge with this index.
    Input(u32),
    /// The node at this position in [`Tree::nodes`].
    Child(u32),
    Parent,
}

#[derive(Clone, Copy)]
pub(crate) struct TreeEdge {
    pub(crate) ends: [u32; 2],
    pub(crate) role: Role,
}

/// The SPQR tree of one block. In a series node each edge starts where the one before it ends.
#[derive(Default)]
pub(crate) struct Tree {
    /// The vertex by which the search entered the block.
    pub(crate) head: u32,
    /// Each node's kind and where its edges start and end. Parents come before children.
    nodes: Vec<(NodeKind, usize, usize)>,
    edges: Vec<TreeEdge>,
    /// For each node found so far, its topmost piece and the ends of the edge to its parent.
    tops: Vec<(u32, Option<[u32; 2]>)>,
    pieces_to_join: Vec<u32>,
    /// For each vertex of the cycle being ordered, the edge that leaves it.
    leaving: Vec<TreeEdge>,
}

impl Tree {
    pub(crate) fn nodes(&self) -> impl ExactSizeIterator<Item = (NodeKind, &[TreeEdge])> {
        self.nodes.iter().map(|&(kind, start, end)| (kind, &self.edges[start..end]))
    }

    pub(super) fn assemble(&mut self, pieces: &Pieces, paths: &Paths) {
        self.head = paths.vertices[0].name;
        self.nodes.clear();
        self.edges.clear();
        self.tops.clear();
        self.tops.push((pieces.last(), None));
        self.leaving.resize(paths.vertices.len(), TreeEdge { ends: [0; 2], role: Role::Parent });
        while let Some(&(top, poles)) = self.tops.get(self.nodes.len()) {
            let (kind, start) = (pieces.kind(top), self.edges.len());
            self.edges.extend(poles.map(|ends| TreeEdge { ends, role: Role::Parent }));
            self.collect_edges(pieces, top);
            if kind == NodeKind::Series {
                self.order_cycle(start);
            }
            self.nodes.push((kind, start, self.edges.len()));
        }
        for edge in &mut self.edges {
            edge.ends = edge.ends.map(|end| paths.vertices[end as usize].name);
        }
    }

    fn collect_edges(&mut self, pieces: &Pieces, top: u32) {
        let kind = pieces.kind(top);
        self.pieces_to_join.push(top);
        while let Some(piece) = self.pieces_to_join.pop() {
            for &Member { ends, label } in pieces.members(piece) {
                let role = match label {
                    Label::Input(edge) => Role::Input(edge),
                    Label::Piece(below)
                        if kind != NodeKind::Rigid && pieces.kind(below) == kind =>
                    {
                        self.pieces_to_join.push(below);
                        continue;
                    }
                    Label::Piece(below) => {
                        self.tops.push((below, Some(ends)));
                        Role::Child(self.tops.len() as u32 - 1)
                    }
                };
                self.edges.push(TreeEdge { ends, role });
            }
        }
    }

    /// Orders the edges from `start` on. A depth-first search meets the vertices of a series node
    /// along one tree path, so their numbers rise round the cycle until one edge closes it.
    fn order_cycle(&mut self, start: usize) {
        let cycle = &mut self.edges[start..];
        let ends = cycle.iter().flat_map(|edge| edge.ends);
        let (least, greatest) = ends.fold((u32::MAX, 0), |(a, b), end| (a.min(end), b.max(end)));
        for &TreeEdge { ends: [a, b], role } in &*cycle {
            let rising = [a.min(b), a.max(b)];
            let ends = if rising == [least, greatest] { [greatest, least] } else { rising };
            self.leaving[ends[0] as usize] = TreeEdge { ends, role };
        }
        let mut vertex = least;
        for edge in cycle {
            *edge = self.leaving[vertex as usize];
            vertex = edge.ends[1];
        }
    }
}
