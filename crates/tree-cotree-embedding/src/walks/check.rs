//! That the names of the faces and the forest agree with the rings, for tests.

use super::Walks;
use crate::flag::{Flag, Graph};
use crate::mates::Mates;

impl Walks {
    /// Panics unless this describes the plane graph in the rings.
    pub(crate) fn check(&self, mates: &Mates) {
        let climb = |flag| self.read(mates.vertex(flag));
        let orient = |flag| self.orient(mates, flag);
        let fresh = Self::new(mates, orient).expect("the rings lie in the plane");
        let mut named = vec![None; self.faces.len()];
        for dart in mates.edges().flat_map(|edge| [0, 1].map(|end| orient(Flag::new(edge, end)))) {
            let next = mates.turn(Graph::Primal, dart);
            assert_eq!(
                [next, dart.rev()].map(orient),
                [next, dart.rev()],
                "left and right disagree"
            );
            assert_eq!(climb(dart).root, climb(dart.rev()).root, "a component has two trees");
            let (face, real) = (self.face(dart) as usize, fresh.face(dart));
            assert_eq!(*named[face].get_or_insert(real), real, "two faces have one name");
            assert_eq!(self.faces[face].len, fresh.faces[real as usize].len, "a face's length");
        }
        assert_eq!(named.iter().flatten().count(), fresh.faces.len(), "a face has two names");
        assert_eq!(self.faces.len(), fresh.faces.len() + self.unused_faces.len(), "a name is lost");
        for (vertex, node) in (0..).zip(&self.nodes).filter(|(_, node)| !node.is_root()) {
            let ends = [0, 1].map(|end| mates.vertex(Flag::new(node.edge, end)));
            assert!(
                ends == [vertex, node.parent] || ends == [node.parent, vertex],
                "a parent's edge"
            );
        }
    }
}
