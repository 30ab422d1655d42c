//! The faces of the rigid skeletons, read off an embedding of the whole graph.
//!
//! The darts that a skeleton's dart stands for lie together round their vertex, as far as their
//! block goes. So any one of them, its *representative*, tells where it belongs in the rotation.

use super::incidence::{Incidence, Port};
use super::rooting::Rooting;
use super::rotations::{Rotations, trace_faces};
use crate::arena::Id;
use crate::forest::{Content, Forest, Slot, Vertex};
use crate::groups::Groups;
use crate::{NONE, NodeKind};

/// The number of the skeleton dart that leaves `vertex` along `slot`.
fn dart(forest: &Forest, slot: Id<Slot>, vertex: Id<Vertex>) -> usize {
    2 * slot.index() + usize::from(forest[slot].ends[0] != vertex)
}

/// A *point* is a vertex as it appears in one rigid skeleton. In the node where a vertex is not a
/// pole, the point has the vertex's own number.
pub(super) struct Faces {
    /// For each dart of a rigid skeleton, the point it leaves; `NONE` for other darts.
    points: Vec<u32>,
    point_count: u32,
    /// For each dart of a rigid skeleton, its face. Faces are numbered on from the points.
    faces: Vec<u32>,
    face_count: u32,
}

impl Faces {
    pub(super) fn new(forest: &Forest, rooting: &Rooting, rotations: &Rotations) -> Self {
        let representatives = representatives(forest, rooting);
        let rigid =
            (0u32..).zip(&rooting.nodes).filter(|(_, r)| forest[r.node].kind == NodeKind::Rigid);
        let slots =
            rigid.flat_map(|(at, r)| forest.ring(r.node).map(move |slot| (at, slot.number())));
        let darts = slots.flat_map(|(at, slot)| [(at, 2 * slot), (at, 2 * slot + 1)]);
        let keyed = darts.map(|(at, dart)| (representatives[dart as usize], (at, dart)));
        let represented = Groups::new(2 * forest.edges.index_bound(), keyed);

        let mut points = vec![NONE; representatives.len()];
        let mut point_count = rotations.vertex_bound() as u32;
        let mut next = vec![NONE; representatives.len()];
        // For each node, the last vertex and dart that were put in order there.
        let mut latest = vec![(NONE, 0); rooting.nodes.len()];
        for vertex in 0..rotations.vertex_bound() as u32 {
            for &(node, dart) in
                rotations.darts_around(vertex).flat_map(|real| represented.get(real))
            {
                let here = dart as usize;
                let (last_vertex, last) =
                    std::mem::replace(&mut latest[node as usize], (vertex, here));
                (points[here], next[here]) = if last_vertex == vertex {
                    (points[last], std::mem::replace(&mut next[last], dart))
                } else if rooting.tops[vertex as usize] == node {
                    (vertex, dart)
                } else {
                    point_count += 1;
                    (point_count - 1, dart)
                };
            }
        }
        let (mut faces, face_count) = trace_faces(&next);
        faces.iter_mut().filter(|face| **face != NONE).for_each(|face| *face += point_count);
        Self { points, point_count, faces, face_count }
    }

    /// Meaningful only in a rigid node.
    pub(super) fn beside(&self, slot: Id<Slot>) -> [u32; 2] {
        [0, 1].map(|side| self.faces[2 * slot.index() + side])
    }

    /// Meaningful only in a rigid node.
    pub(super) fn port_at(&self, forest: &Forest, slot: Id<Slot>, vertex: Id<Vertex>) -> Port {
        Port::Point(self.points[dart(forest, slot, vertex)])
    }

    pub(super) fn incidence(&self) -> Incidence {
        let corners = self.points.iter().zip(&self.faces).filter(|&(&point, _)| point != NONE);
        let corners: Vec<_> = corners.map(|(&point, &face)| [point, face]).collect();
        Incidence::new(self.point_count as usize, self.face_count as usize, &corners)
    }
}

/// For each skeleton dart, one of the graph's darts that it stands for.
fn representatives(forest: &Forest, rooting: &Rooting) -> Vec<u32> {
    let mut representatives = vec![NONE; 2 * forest.slots.index_bound()];
    // The last two representatives seen at each vertex. A node with virtual edges has at least two darts
    // at each of its vertices, so this never needs clearing.
    let mut seen = vec![[NONE; 2]; rooting.tops.len()];

    for rooted in rooting.nodes.iter().rev() {
        for slot in rooted.downward(forest) {
            for end in forest[slot].ends {
                let representative = &mut representatives[dart(forest, slot, end)];
                if let Content::Real(edge) = forest[slot].content {
                    *representative = 2 * edge.number() + u32::from(forest[edge].ends[0] != end);
                }
                seen[end.index()][0] = *representative;
            }
        }
        if let Some(twin) = rooted.upward.map(|upward| forest.across(upward)) {
            for end in forest[twin].ends {
                representatives[dart(forest, twin, end)] = seen[end.index()][0];
            }
        }
    }

    for rooted in &rooting.nodes {
        for slot in forest.ring(rooted.node) {
            for end in forest[slot].ends {
                seen[end.index()] =
                    [representatives[dart(forest, slot, end)], seen[end.index()][0]];
            }
        }
        for slot in rooted.downward(forest) {
            let Some(twin) = forest.twin(slot) else { continue };
            for end in forest[slot].ends {
                let [last, before] = seen[end.index()];
                let own = representatives[dart(forest, slot, end)];
                representatives[dart(forest, twin, end)] = if last == own { before } else { last };
            }
        }
    }
    representatives
}
