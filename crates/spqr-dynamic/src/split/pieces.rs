//! The split components of a block: triangles, triple bonds and triconnected graphs.

use crate::NodeKind;

/// What an edge stands for.
#[derive(Clone, Copy)]
pub(super) enum Label {
    /// The caller's edge with this index.
    Input(u32),
    /// The piece with this index, which was cut off here.
    Piece(u32),
}

#[derive(Clone, Copy)]
pub(super) struct Member {
    pub(super) ends: [u32; 2],
    pub(super) label: Label,
}

/// Pieces in the order they were cut off. Each but the last is a member of exactly one later
/// piece, so they form a tree whose root is the last.
#[derive(Default)]
pub(super) struct Pieces {
    /// Each piece's kind, and where its members start and end.
    pieces: Vec<(NodeKind, u32, u32)>,
    members: Vec<Member>,
    /// Where the members of the piece being gathered start.
    gathering: u32,
}

impl Pieces {
    pub(super) fn clear(&mut self) {
        self.pieces.clear();
        self.members.clear();
        self.gathering = 0;
    }

    /// Adds an edge to the piece being gathered.
    pub(super) fn gather(&mut self, member: Member) {
        planarity_steps::count();
        self.members.push(member);
    }

    /// Makes a piece of the gathered edges, and returns the label of the edge that replaces them.
    pub(super) fn cut_off(&mut self) -> Label {
        // A triconnected piece has six edges or more, one of which may be the replacement.
        let is_rigid = self.members.len() - self.gathering as usize >= 5;
        self.cut_off_as(if is_rigid { NodeKind::Rigid } else { NodeKind::Series })
    }

    pub(super) fn cut_off_as(&mut self, kind: NodeKind) -> Label {
        let end = self.members.len() as u32;
        self.pieces.push((kind, self.gathering, end));
        self.gathering = end;
        Label::Piece(self.last())
    }

    /// Cuts off two parallel edges. Nothing else may be being gathered.
    pub(super) fn bundle(&mut self, ends: [u32; 2], labels: [Label; 2]) -> Label {
        self.members.extend(labels.map(|label| Member { ends, label }));
        self.cut_off_as(NodeKind::Parallel)
    }

    pub(super) fn last(&self) -> u32 {
        self.pieces.len() as u32 - 1
    }

    pub(super) fn kind(&self, piece: u32) -> NodeKind {
        self.pieces[piece as usize].0
    }

    pub(super) fn members(&self, piece: u32) -> &[Member] {
        let (_, start, end) = self.pieces[piece as usize];
        &self.members[start as usize..end as usize]
    }
}
