//! The second depth-first search: renumbers one block and lists its arcs path by path.

use super::palm::{PalmArc, PalmTree};
use super::pieces::{Label, Member, Pieces};
use crate::NONE;

#[derive(Clone, Copy, Default)]
pub(super) struct PathVertex {
    pub(super) name: u32,
    pub(super) low: [u32; 2],
    /// The subtree is the `size` vertices from this one on.
    pub(super) size: u32,
    /// Counts live arcs only.
    pub(super) degree: u32,
    pub(super) tree_arc: u32,
    /// The list of fronds into this vertex in the order visited, dead ones among them.
    pub(super) first_frond: u32,
    last_frond: u32,
}

/// A tree arc if `source < target`, otherwise a frond.
#[derive(Clone, Copy)]
pub(super) struct PathArc {
    pub(super) source: u32,
    pub(super) target: u32,
    pub(super) label: Label,
    pub(super) next_frond: u32,
    pub(super) starts_path: bool,
    /// False once the arc has been cut off in a piece.
    pub(super) is_live: bool,
}

impl PathArc {
    pub(super) fn member(self) -> Member {
        Member { ends: [self.source, self.target], label: self.label }
    }
}

/// A block without parallel edges. Its root is vertex 0, whose only child is vertex 1; a vertex is
/// numbered below its descendants, and the child visited first has the highest numbers.
#[derive(Default)]
pub(super) struct Paths {
    pub(super) vertices: Vec<PathVertex>,
    /// In the order visited.
    pub(super) arcs: Vec<PathArc>,
    open: Vec<Visit>,
}

#[derive(Clone, Copy)]
struct Visit {
    palm_vertex: u32,
    arcs_followed: u32,
    /// Children yet to be visited take their numbers from just below this.
    number_limit: u32,
}

impl Paths {
    /// Lays out the block that `entry` enters, starting `pieces` afresh with its parallel edges.
    /// `numbers` is scratch space with a place for each vertex of `palm`.
    pub(super) fn lay_out(
        &mut self,
        palm: &PalmTree,
        entry: PalmArc,
        numbers: &mut [u32],
        pieces: &mut Pieces,
    ) {
        let vertex_count = palm.vertices[entry.target as usize].size + 1;
        let blank = PathVertex { first_frond: NONE, ..PathVertex::default() };
        pieces.clear();
        self.arcs.clear();
        self.vertices.clear();
        self.vertices.resize(vertex_count as usize, blank);
        self.vertices[0].name = palm.vertices[entry.source as usize].name;
        numbers[entry.source as usize] = 0;
        self.descend(palm, entry, 1, numbers);

        while let Some(visit) = self.open.last_mut() {
            let Some(&arc) = palm.arcs.get(visit.palm_vertex).get(visit.arcs_followed as usize)
            else {
                self.open.pop();
                continue;
            };
            visit.arcs_followed += 1;
            if arc.source < arc.target {
                visit.number_limit -= palm.vertices[arc.target as usize].size;
                let number = visit.number_limit;
                self.descend(palm, arc, number, numbers);
            } else {
                let [source, target] = [arc.source, arc.target].map(|end| numbers[end as usize]);
                self.add_frond(source, target, Label::Input(arc.edge), pieces);
            }
        }
    }

    fn descend(&mut self, palm: &PalmTree, arc: PalmArc, number: u32, numbers: &mut [u32]) {
        let child = &palm.vertices[arc.target as usize];
        numbers[arc.target as usize] = number;
        let tree_arc = self.add_arc(numbers[arc.source as usize], number, Label::Input(arc.edge));
        let vertex = &mut self.vertices[number as usize];
        vertex.name = child.name;
        vertex.low = child.low.map(|low| numbers[low as usize]);
        vertex.size = child.size;
        vertex.tree_arc = tree_arc;
        let number_limit = number + child.size;
        self.open.push(Visit { palm_vertex: arc.target, arcs_followed: 0, number_limit });
    }

    fn add_frond(&mut self, source: u32, target: u32, label: Label, pieces: &mut Pieces) {
        // Parallel fronds have equal rank, so they come one after another.
        for earlier in [self.vertices[source as usize].tree_arc as usize, self.arcs.len() - 1] {
            let arc = &mut self.arcs[earlier];
            if [[source, target], [target, source]].contains(&[arc.source, arc.target]) {
                arc.label = pieces.bundle([source, target], [arc.label, label]);
                return;
            }
        }
        let frond = self.add_arc(source, target, label);
        let vertex = &mut self.vertices[target as usize];
        match vertex.first_frond {
            NONE => vertex.first_frond = frond,
            _ => self.arcs[vertex.last_frond as usize].next_frond = frond,
        }
        vertex.last_frond = frond;
    }

    fn add_arc(&mut self, source: u32, target: u32, label: Label) -> u32 {
        let starts_path = self.arcs.last().is_none_or(|last| last.source > last.target);
        let next_frond = NONE;
        self.arcs.push(PathArc { source, target, label, next_frond, starts_path, is_live: true });
        self.vertices[source as usize].degree += 1;
        self.vertices[target as usize].degree += 1;
        self.arcs.len() as u32 - 1
    }

    pub(super) fn parent(&self, vertex: u32) -> u32 {
        self.arcs[self.vertices[vertex as usize].tree_arc as usize].source
    }

    /// The source of the first live frond into `vertex`, or 0 (`high` in the papers).
    pub(super) fn first_frond_source(&mut self, vertex: u32) -> u32 {
        let first = &mut self.vertices[vertex as usize].first_frond;
        while let Some(frond) = self.arcs.get(*first as usize) {
            if frond.is_live {
                return frond.source;
            }
            *first = frond.next_frond;
        }
        0
    }
}
